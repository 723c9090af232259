// Package recorded holds what a test prints against a file. Run the test with -update to write
// the file, and read the change before you keep it.
package recorded

import (
	"flag"
	"os"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
)

var update = flag.Bool("update", false, "record the outputs in testdata")

const beforeTitle = "==== "

// Outputs are documents, each under a title that says how it was made.
type Outputs []string

// Add appends one.
func (o *Outputs) Add(title string, d display.Doc) {
	*o = append(*o, strings.ReplaceAll(title, "\n", " ⏎ ")+"\n"+render.Plain(d)+"\n\n")
}

// Check reports each output that differs from the one at its place in the file.
func (o Outputs) Check(t *testing.T, path string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, []byte(beforeTitle+strings.Join(o, beforeTitle)), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	want := strings.Split(string(data), beforeTitle)[1:]
	if len(want) != len(o) {
		t.Fatalf("%s holds %d outputs, and the test has %d", path, len(want), len(o))
	}
	for i, got := range o {
		if got != want[i] {
			t.Errorf("got %s%s holds %s", got, path, want[i])
		}
	}
}
