package transform

import (
	"context"

	"grepl/engine/grammar"
)

// SplitByContext gives each place that uses a, after the first, a copy of it. LALR(1) then keeps their states apart.
func SplitByContext(ctx context.Context, g *grammar.Grammar, a symbol) (*Result, error) {
	e := edit(ctx, g)
	e.suffix, e.keepsLevels = e.usualSuffix(), true
	s := splitStep{original: a}
	isFirst := a != e.start
	for _, user := range e.otherUsers(a) {
		alts := copies(e.alts[user])
		for _, b := range alts {
			for at, x := range b {
				if x == a && !isFirst {
					b[at] = e.copyOf(a, user)
					s.copies = append(s.copies, b[at])
				}
				isFirst = isFirst && x != a
			}
		}
		e.set(user, alts)
	}
	if s.copies == nil {
		return nil, nothingToSplit(g, a)
	}
	e.record(s)
	return e.finish(splitTitle(g, a))
}

func (e *editor) copyOf(a, user symbol) symbol {
	made := e.named(a, "", e.name(a)+"_in_"+e.word(user))
	e.set(made, renamed(e.alts[a], map[symbol]symbol{a: made}))
	return made
}

// A splitStep makes copies of a nonterminal.
type splitStep struct {
	original symbol
	copies   []symbol
}

func (s splitStep) undo(t *workTree, _ []change) {
	for _, a := range s.copies {
		t.relabel(a, s.original)
	}
}
