package script

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"grepl/engine/display"
	"grepl/engine/extract"
	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/notation"
	"grepl/script/internal/bindings"
	"grepl/script/internal/lex"
)

// openDocument gives the entry that opens a document with several grammars in it, or nil for any other file.
func openDocument(path string) *Entry {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() { // a pipe can be read only once
		return nil
	}
	if info.Size() > int64(limit.AnswerSize.Max) && !bindings.HasDocumentEnding(path) {
		return nil // a large grammar, which should not be read twice
	}
	text, err := extract.ReadFile(path, "", limit.Markup)
	if err != nil || notation.IsToolFile(text) || len(text) > limit.AnswerSize.Max && !strings.Contains(text, "</") {
		return nil
	}
	g, err := notation.Read(text, notation.Options{FileName: path})
	found := bindings.AsDocument(text, path, g, err)
	if len(found) < 2 {
		return nil
	}
	call := "grammars(read(" + lex.Quote(filepath.ToSlash(path)) + "))"
	e := Typed("gs = " + call + "; g = gs[0]")
	e.notes = []string{fmt.Sprintf("this document has %d grammars, now in the list gs, and g is the first. The others are:\n%s", len(found), contentsOf(found))}
	return e
}

func contentsOf(found []*grammar.Grammar) string {
	const most = 20
	var lines []string
	for i, g := range found[1:min(len(found), most)] {
		opening := display.Mark("∅")
		if len(g.Rules()) > 0 {
			opening = g.ShowRule(0)
		}
		lines = append(lines, fmt.Sprintf("  gs[%d]  %s, from %s", i+1, display.Count(len(g.Rules()), "rule"), opening))
	}
	if len(found) > most {
		lines = append(lines, fmt.Sprintf("  … up to gs[%d]", len(found)-1))
	}
	return strings.Join(lines, "\n")
}
