// Writing a tighter nonterminal for a looser one, as where Factor -> - Expr was meant to be Factor -> - Factor.

package transform

import (
	"cmp"
	"context"
	"slices"

	"grepl/engine/grammar"
)

// Narrow gives a rule a new body, in which some nonterminals stand for others that derive them by unit rules.
// That can only lose sentences, so it needs a proof that it loses none.
func Narrow(ctx context.Context, g *grammar.Grammar, rule int, narrower body, proves Prover) (*Result, error) {
	e := edit(ctx, g)
	e.keepsLevels = true
	r := g.Rule(rule)
	if len(narrower) != len(r.Body) {
		return nil, otherLength(g, rule)
	}
	s := narrowStep{rule: r, narrower: narrower}
	levels := []symbol{r.Head}
	for i, x := range r.Body {
		chain := e.unitChain(x, narrower[i])
		if chain == nil {
			return nil, notNarrower(g, x, narrower[i])
		}
		s.chains = append(s.chains, chain)
		if len(chain) > 1 {
			levels = slices.Concat(levels, chain, e.unitChain(x, r.Head))
		}
	}
	alts, roots := slices.Clone(e.alts[r.Head]), e.roots()
	alts[indexOf(alts, r.Body)] = narrower
	before := e.trial()
	e.set(r.Head, alts)
	if e.record(s) && !e.derivesSameAs(before, levels, proves) {
		return nil, cmp.Or(ctx.Err(), notProvedNarrow(g, rule, narrower))
	}
	e.dropStranded(roots)
	return e.finish(narrowTitle)
}

// TighterOperands lists the nonterminals that could be written at one place of a rule: those on the chain
// of unit rules from the symbol there down to the rule's own head. The tightest comes first.
func TighterOperands(g *grammar.Grammar, rule, place int) []symbol {
	r := g.Rule(rule)
	chain := initial(g).unitChain(r.Body[place], r.Head)
	if chain == nil {
		return nil
	}
	slices.Reverse(chain)
	return chain[:len(chain)-1]
}

// unitChain lists the symbols on the way by unit rules from one to another, with both ends. It is nil if there is none.
func (s state) unitChain(from, to symbol) []symbol {
	chain := []symbol{from}
	if !from.IsTerminal() {
		chain = unitPath(s.alts, from, func(a symbol) bool { return a == to })
	}
	if chain[len(chain)-1] != to {
		return nil
	}
	return chain
}

// derivesSameAs needs a part of the grammar outside which no rule has changed. It is enough that each nonterminal by which
// the part is entered derives the same forms as before, so the proof is as small in a large grammar as in a small one.
func (e *editor) derivesSameAs(before *editor, part []symbol, proves Prover) bool {
	isOutside := func(a symbol) bool { return !slices.Contains(part, a) }
	for _, a := range e.order() {
		isEntry := !isOutside(a) && (a == e.start || slices.ContainsFunc(e.users(a), isOutside))
		if isEntry && !isProvedSame(before.partFrom(a, part), e.partFrom(a, part), proves) {
			return false
		}
	}
	return true
}

// partFrom builds a grammar of the rules of some nonterminals. Each other nonterminal is a terminal in it.
func (e *editor) partFrom(start symbol, part []symbol) *grammar.Grammar {
	spec := grammar.Spec{Nonterminals: e.names.Nonterminals, Terminals: e.from.Names(e.from.Terminals()), Start: start}
	asTerminal := map[symbol]symbol{}
	for _, a := range e.from.Nonterminals() {
		if !slices.Contains(part, a) {
			asTerminal[a] = grammar.Terminal(len(spec.Terminals))
			spec.Terminals = append(spec.Terminals, e.name(a))
		}
	}
	for _, a := range e.from.Nonterminals() {
		if slices.Contains(part, a) {
			for _, b := range renamed(e.alts[a], asTerminal) {
				spec.Rules = append(spec.Rules, grammar.Rule{Head: a, Body: b})
			}
		}
	}
	return spec.Build()
}

// A narrowStep has a chain of unit rules for each place of the rule, from the old symbol to the new.
type narrowStep struct {
	rule     grammar.Rule
	narrower body
	chains   [][]symbol
}

// undo hangs each child from its chain.
func (s narrowStep) undo(t *workTree, changes []change) {
	t.repairAll(changes, func(symbol, body) repair {
		return func(n *node) {
			for i, chain := range s.chains {
				n.children[i] = t.under(chain[:len(chain)-1], []*node{n.children[i]})[0]
			}
		}
	})
}
