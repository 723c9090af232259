package bindings

import (
	"slices"
	"sync"
	"weak"

	"grepl/engine/advise"
	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/notation"
	"grepl/engine/parse"
	"grepl/engine/scheme"
	"grepl/engine/transform"
	"grepl/script/internal/host"
)

// A cachedGrammar is a grammar with how it was made, and with all that has been worked out about it.
type cachedGrammar struct {
	*grammar.Grammar
	previous *cachedGrammar
	made     *transform.Result // nil after an edit by hand
	design   *language.Design  // if it was built for a language
	call     string            // that made it from the previous
	scheme   *scheme.Scheme    // nil unless it has actions
	sees     *host.Globals     // the names that those see
	printed  func() display.Doc
	sets     func() (*analysis.Sets, error)
	lexer    func() *parse.Lexer
	parser   func() (*parse.Parser, error)
	tables   map[string]*lrTable
	moves    map[advise.Goal][]advise.Move
}

type grammarValue = table[*cachedGrammar]

func newCachedGrammar(g *grammar.Grammar) *cachedGrammar {
	return &cachedGrammar{
		Grammar: g,
		printed: sync.OnceValue(func() display.Doc { return slices.Clip(notation.Print(g)) }),
		sets:    sync.OnceValues(func() (*analysis.Sets, error) { return analysis.FindSets(g) }),
		lexer:   sync.OnceValue(func() *parse.Lexer { return parse.NewLexer(g) }),
		parser:  sync.OnceValues(func() (*parse.Parser, error) { return parse.New(g) }),
		tables:  map[string]*lrTable{},
		moves:   map[advise.Goal][]advise.Move{},
	}
}

func newGrammar(g *grammar.Grammar) *grammarValue { return newCachedGrammar(g).value() }

func (g *cachedGrammar) value() *grammarValue {
	return &grammarValue{grammarKind.holding(g), (*cachedGrammar).bodies}
}

// passingGrammar gives a grammar that is built when it is used, and takes no memory between uses.
// A script can thus keep the grammar of every step of a large transform.
func passingGrammar(build func() *cachedGrammar) *grammarValue {
	var built weak.Pointer[cachedGrammar]
	of := func() *cachedGrammar {
		g := built.Value()
		if g == nil {
			g = build()
			built = weak.Make(g)
		}
		return g
	}
	return &grammarValue{object[*cachedGrammar]{kind: grammarKind, of: of}, (*cachedGrammar).bodies}
}

// asTyped gives the latest grammar in g's past that was read from a text, or else the first.
func (g *cachedGrammar) asTyped() *grammar.Grammar {
	for g.Source() == nil && g.previous != nil {
		g = g.previous
	}
	return g.Grammar
}

// derived wraps a grammar that a method made from g.
func (c *call) derived(g *cachedGrammar, h *grammar.Grammar) *grammarValue {
	c.noteInNotation(h.Notes())
	v := newGrammar(h)
	v.of().previous, v.of().call = g, c.String()
	return v
}

func (c *call) noteInNotation(notes []string) {
	for _, note := range notes {
		c.note(c.Notation.Prose(note))
	}
}

// relabelled is derived for a grammar whose rules keep their numbers, and so their actions.
func (c *call) relabelled(g *cachedGrammar, h *grammar.Grammar) *grammarValue {
	v := c.derived(g, h)
	if g.scheme != nil {
		v.of().setScheme(g.scheme.Renumbered(h), g.sees)
	}
	return v
}

// edited is derived for a change by hand, after which a preference may do harm.
func (c *call) edited(g *cachedGrammar, h *grammar.Grammar) *grammarValue {
	v := c.derived(g, h.WithNotes(slices.Concat(h.Notes(), transform.PreferenceNotes(h))))
	if g.scheme != nil {
		v.of().setScheme(scheme.Edited(v.of().Grammar, g.scheme), g.sees)
	}
	return v
}
