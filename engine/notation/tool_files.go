// Writing a grammar for another tool.

package notation

import (
	"grepl/engine/grammar"
	"grepl/engine/notation/internal/antlr"
	"grepl/engine/notation/internal/yacc"
)

// Yacc writes a grammar file that bison accepts.
func Yacc(g *grammar.Grammar) (string, error) { return yacc.Write(g) }

// YaccFile is Yacc, but a grammar that was made from a yacc file keeps all of that file that it has not changed.
// The notes say what needs the user's hand.
func YaccFile(g *grammar.Grammar) (text string, notes []string, err error) {
	if read := g.AsRead(); read != nil && read.Source().Format == FormatYacc {
		text, notes, err = yacc.Rewrite(read.Source().Text, g)
	}
	if text == "" && err == nil {
		text, err = Yacc(g)
	}
	return text, notes, err
}

// ANTLR writes a combined grammar of that name, with the start rule first. Its
// notes say what ANTLR will refuse, or will read otherwise.
func ANTLR(g *grammar.Grammar, name string) (text string, notes []string, err error) {
	return antlr.Write(g, name)
}
