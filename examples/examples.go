// Package examples holds the scripts that are built into the binary. Each has its
// output recorded beside it, which the tests of cmd/grepl compare.
package examples

import (
	"embed"
	"strings"
)

//go:embed *.star
var scripts embed.FS

// Names lists the examples, the tour first.
func Names() []string {
	names := []string{"tour"}
	files, _ := scripts.ReadDir(".") // the root of an embedded folder is always there
	for _, file := range files {
		if name := strings.TrimSuffix(file.Name(), ".star"); name != names[0] {
			names = append(names, name)
		}
	}
	return names
}

// Source gives the text of an example.
func Source(name string) (string, bool) {
	text, err := scripts.ReadFile(strings.TrimSuffix(name, ".star") + ".star")
	return string(text), err == nil
}

// Title gives an example's first line.
func Title(name string) string {
	text, _ := Source(name)
	title, _, _ := strings.Cut(strings.TrimPrefix(text, "# "), "\n")
	return strings.TrimSpace(title)
}
