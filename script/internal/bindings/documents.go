package bindings

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/notation"
	"grepl/script/internal/host"
	"grepl/script/internal/lex"
)

func (c *call) grammars() starlark.Value {
	text := c.withBackslashes(c.text("text"))
	found := must(host.Interruptible(c.ctx, func() (notation.Found, error) { return notation.ReadAll(text) }))
	c.note(found.Notes...)
	return listOf(found.Grammars, func(g *grammar.Grammar) starlark.Value { return newGrammar(g) })
}

// HasDocumentEnding reports whether a file's name says that it is a document.
func HasDocumentEnding(file string) bool {
	endings := []string{".md", ".markdown", ".tex", ".html", ".htm", ".docx", ".rtf"}
	return slices.Contains(endings, strings.ToLower(filepath.Ext(file)))
}

// AsDocument gives the grammars of a text that was read as one, with the result g or err, if it is better read as a document.
func AsDocument(text, file string, g *grammar.Grammar, err error) []*grammar.Grammar {
	isDocument := HasDocumentEnding(file)
	clean := err == nil && len(g.Notes()) == 0
	hasMarkup := strings.Contains(text, "```") || strings.Contains(text, `\begin{`) || strings.Contains(text, "</")
	mayBeDocument := (!clean || hasMarkup) && len(text) <= limit.AnswerSize.Max && strings.Contains(text, "\n")
	if len(text) > limit.Markup.Max || !isDocument && !mayBeDocument || notation.IsToolFile(text) {
		return nil
	}
	found, _ := notation.ReadAll(text) // with none, the first reading stands
	if len(found.Grammars) == 1 {
		readsAlike := err == nil && grammar.Equal(g, found.Grammars[0])
		if !isDocument || clean || readsAlike {
			return nil
		}
	}
	return found.Grammars
}

// inDocument settles a text that was read as one grammar, with the result g or err, and that may be a document.
// The one grammar of a document is read by itself. If there are several, the note or the error says so.
func inDocument(text string, o notation.Options, g *grammar.Grammar, err error) (*grammar.Grammar, error) {
	found := AsDocument(text, o.FileName, g, err)
	if len(found) == 0 {
		return g, err
	}
	if len(found) == 1 {
		return notation.Read(found[0].Source().Text, o)
	}
	call := "grammars(text)"
	if o.FileName != "" {
		call = "grammars(read(" + lex.Quote(filepath.ToSlash(o.FileName)) + "))"
	}
	advice := fmt.Sprintf("this is a document with %s in it, which %s gives one by one", display.Count(len(found), "grammar"), call)
	if fault, ok := errors.AsType[*notation.Error](err); ok {
		fault.Message += "; " + advice
	}
	if err != nil {
		return nil, err
	}
	return g.WithNotes(append([]string{advice + "; here all its rules are read as one"}, g.Notes()...)), nil
}
