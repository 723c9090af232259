package script

import (
	"strings"

	"grepl/script/internal/lex"
)

// Quoted writes a text as a Starlark string that is easy to read.
func Quoted(text string) string {
	if strings.Contains(text, "\n") {
		return blockQuote(text)
	}
	return lex.Quote(text)
}

// blockQuote writes a string on lines of its own, as it stands if it can.
func blockQuote(text string) string {
	if !strings.Contains(text, `"""`) && !strings.HasSuffix(text, `\`) && !strings.Contains(text, "\\\n") {
		block := `"""` + "\n" + text + "\n" + `"""`
		if strings.Contains(text, `\`) {
			return "r" + block
		}
		return block
	}
	return `"""` + "\n" + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(text) + "\n" + `"""`
}
