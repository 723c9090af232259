// Package construct builds a grammar for a formula's language.
//
// Each construction keeps the language exactly, and records a [Step] that says why.
//
//	construct.go  union, concatenation, star, reversal and difference
//	blocks.go     a bounded language, as nested rules A -> u A v; the result is decided again
//	product.go    a regular language, and the intersection with one
//	counter.go    a condition on the counts of letters
//	words.go      set-builders with variables for words, and mirror images
//	rewrite.go    conditions that relate two words, as patterns
//	powers.go     words of which only a length or a count matters, as powers
//
// The rules are gathered in a draft (draft.go), which tidy.go then makes small.
package construct

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/automaton"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/meaning"
)

// A Construction is a grammar for a language, with its working.
type Construction struct {
	Grammar *grammar.Grammar
	steps   []Step
	draft   *draft // before it was tidied
	start   symbol // of the draft
	names   []string
}

// A Step gives a nonterminal the rules by which it derives a set.
type Step struct {
	method  method
	set     *formula.Expr
	heads   []symbol // the first derives the set, and the others help
	source  symbol   // whose rules were copied, in a reversal or a product
	weights []int    // of the letters, in a count
	totals  []int    // of the words of each head, in a count
}

type method uint8

const (
	byUnion method = iota
	byConcatenation
	byRepeating
	byReversal
	byRules
	byRewriting
	byBlocks
	byAutomaton
	byProduct
	byMirror
	byBalance
	byTotals
	byPrefixes
)

// none is what a construction gives if it fails.
const none symbol = -1 << 30

type builder struct {
	meaning.Interpreter
	*draft
	steps []Step
	built map[string]symbol
	plain bool // use the general construction where there is also a shorter one
}

// Build gives a grammar for a language, or nil if it finds none. If plain is set, it leaves
// out some short cuts. That gives a second grammar, against which another proof may succeed.
func Build(in meaning.Interpreter, e *formula.Expr, plain bool) *Construction {
	b := newBuilder(in)
	b.plain = plain
	return b.finish(b.language(e))
}

// Regular gives the right-linear grammar of a language's automaton, or nil if the meter stops.
func Regular(in meaning.Interpreter, e *formula.Expr, d *automaton.DFA) *Construction {
	b := newBuilder(in)
	return b.finish(b.regular(e, d))
}

func newBuilder(in meaning.Interpreter) *builder {
	return &builder{Interpreter: in, draft: &draft{meter: in.Meter, letters: slices.Clone(in.Letters)}, built: map[string]symbol{}}
}

func (b *builder) finish(start symbol) *Construction {
	if start == none || b.Err() != nil {
		return nil
	}
	// The working keeps the steps that the start needs, and those whose rules they copied.
	used := b.reachable(start)
	for _, s := range slices.Backward(b.steps) {
		if (s.method == byReversal || s.method == byProduct) && slices.Contains(used, s.heads[0]) {
			used = append(used, b.reachable(s.source)...)
		}
	}
	steps := slices.DeleteFunc(b.steps, func(s Step) bool { return !slices.Contains(used, s.heads[0]) })
	tidied := b.tidy(start)
	names := b.names(slices.Concat(tidied.reachable(start), used))
	c := &Construction{tidied.grammar(start, names), steps, b.draft, start, names}
	if b.Err() != nil {
		return nil
	}
	return c
}

// language gives a nonterminal that derives a language, or none.
func (b *builder) language(e *formula.Expr) symbol {
	key := e.String()
	if a, ok := b.built[key]; ok {
		return a
	}
	b.built[key] = none // until it is known, so that no rewriting goes round in a circle
	if !b.Spend(500 + len(key)) {
		return none
	}
	b.built[key] = b.construct(e)
	return b.built[key]
}

func (b *builder) record(s Step) symbol {
	b.steps = append(b.steps, s)
	return s.heads[0]
}

func (b *builder) construct(e *formula.Expr) symbol {
	switch e.Op {
	case formula.Union:
		return b.alternatives(byUnion, e, e.Parts)
	case formula.Letter, formula.Concat:
		return b.alternatives(byConcatenation, e, []*formula.Expr{e})
	case formula.Star, formula.Plus:
		return b.repeated(e)
	case formula.Power:
		return b.blocks(e, formula.SetOf(e))
	case formula.Reverse:
		return b.reversal(e, b.language(e.Part()))
	case formula.Intersection, formula.Difference:
		return b.intersectionOrDifference(e)
	case formula.Builder:
		return b.set(e)
	case formula.Derived:
		return b.record(Step{method: byRules, set: e, heads: b.take(e.Grammar)})
	}
	return none
}

// body gives the symbols for a concatenation, or false.
func (b *builder) body(e *formula.Expr) (body, bool) {
	symbols := body{}
	for _, item := range e.Items() {
		if item.Op == formula.Letter {
			symbols = append(symbols, b.terminal(item.Name))
		} else {
			symbols = append(symbols, b.language(item))
		}
	}
	return symbols, !slices.Contains(symbols, none)
}

func (b *builder) alternatives(how method, e *formula.Expr, parts []*formula.Expr) symbol {
	a := b.nonterminal()
	for _, part := range parts {
		symbols, ok := b.body(part)
		if !ok {
			return none
		}
		b.add(a, symbols...)
	}
	return b.record(Step{method: how, set: e, heads: []symbol{a}})
}

func (b *builder) repeated(e *formula.Expr) symbol {
	parts := []*formula.Expr{e.Part()}
	if e.Part().Op == formula.Union {
		parts = e.Part().Parts
	}
	a := b.nonterminal()
	var last []body
	for _, part := range parts {
		symbols, ok := b.body(part)
		if !ok {
			return none
		}
		b.add(a, append(slices.Clone(symbols), a)...)
		last = append(last, symbols)
	}
	if e.Op == formula.Star {
		last = []body{{}}
	}
	for _, symbols := range last {
		b.add(a, symbols...)
	}
	return b.record(Step{method: byRepeating, set: e, heads: []symbol{a}})
}

// reversal builds a set whose words are those of a nonterminal, backwards.
func (b *builder) reversal(e *formula.Expr, a symbol) symbol {
	if a == none {
		return none
	}
	return b.record(Step{method: byReversal, set: e, heads: b.reverse(a), source: a})
}

// rewritten builds a set by way of another that has the same words.
func (b *builder) rewritten(e, as *formula.Expr) symbol {
	a := b.language(as)
	if a == none {
		return none
	}
	return b.record(Step{method: byRewriting, set: e, heads: []symbol{a}})
}

// intersectionOrDifference builds an intersection or a difference.
func (b *builder) intersectionOrDifference(e *formula.Expr) symbol {
	if a := b.bounded(e, e, nil); a != none {
		return a
	}
	if d := b.Automaton(e); d != nil {
		return b.regular(e, d)
	}
	first, second := e.Parts[0], e.Parts[1]
	if e.Op == formula.Intersection && b.automaton(first) != nil {
		first, second = second, first
	}
	if d := b.automaton(second); d != nil {
		if e.Op == formula.Difference {
			d = d.Complement()
		}
		return b.filtered(e, b.language(first), d)
	}
	if as := b.withoutOperator(e.Op, first, second); as != nil {
		return b.rewritten(e, as)
	}
	return none
}

// automaton also finds that of a set such as { aⁿ bᵐ | n is even }, by way of its grammar.
func (b *builder) automaton(e *formula.Expr) *automaton.DFA {
	if d := b.Automaton(e); d != nil {
		return d
	}
	if e.Op == formula.Derived {
		return nil
	}
	if c := Build(b.Interpreter, e, false); c != nil {
		return b.Automaton(&formula.Expr{Op: formula.Derived, Grammar: c.Grammar})
	}
	return nil
}

// withoutOperator writes an intersection or a difference with a language that is not regular in another way, or gives nil.
func (b *builder) withoutOperator(op formula.Op, first, second *formula.Expr) *formula.Expr {
	if second.Op == formula.Builder && second.Part().Op == formula.Variable && len(second.Where.Free().Numbers) == 0 {
		w, where := second.Part(), second.Where
		if op == formula.Difference {
			where = where.Negated()
		}
		if first.Op == formula.Builder && first.Part().Op == formula.Variable && first.Part().Name == w.Name {
			return formula.SetOf(w, first.Where, where)
		}
		return formula.SetOf(w, formula.Related(w, formula.Member, first), where)
	}
	if op == formula.Intersection || b.automaton(first) == nil {
		return nil
	}
	if set, ok := b.Bounded(second); ok {
		frame := meaning.Frame(set)
		inside := formula.Make(formula.Difference, formula.Make(formula.Intersection, frame, first), second)
		return formula.Make(formula.Union, formula.Make(formula.Difference, first, frame), inside)
	}
	if others := b.differentHalves(second); others != nil {
		return formula.Make(formula.Intersection, first, others)
	}
	return nil
}
