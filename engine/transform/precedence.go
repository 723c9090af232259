package transform

import (
	"cmp"
	"context"
	"math"
	"slices"

	"grepl/engine/grammar"
)

// A Tier is one level of operators.
type Tier struct {
	Kind      string // one of the constants below
	Operators []symbol
}

// Juxtaposition is the operator of E -> E E. It passes for a terminal whose name is "".
const Juxtaposition symbol = math.MinInt32

// Names gives those of a tier's operators.
func (t Tier) Names(g *grammar.Grammar) []string {
	names := make([]string, len(t.Operators))
	for i, op := range t.Operators {
		if op != Juxtaposition {
			names[i] = g.Name(op)
		}
	}
	return names
}

// The kinds of Tier.
const (
	LeftTier     = "left"
	RightTier    = "right"
	NonassocTier = "nonassoc"
	PrefixTier   = "prefix"
	PostfixTier  = "postfix"
	// A GreedyTier lists the words of forms such as if E then E. They stay among the operands and
	// take any expression on their right, so the grammar stays ambiguous there.
	GreedyTier = "greedy"
)

func (t Tier) shape() string {
	if t.Kind == prefix || t.Kind == postfix || t.Kind == GreedyTier {
		return t.Kind
	}
	return binary
}

// DeclaredTiers reads the tiers from a grammar's %left, %right and %nonassoc lines.
func DeclaredTiers(g *grammar.Grammar) (tiers []Tier) {
	for _, level := range g.Levels() {
		tier := Tier{Kind: string(level.Assoc)}
		for _, name := range level.Terminals {
			if t, ok := g.LookupTerminal(name); ok {
				tier.Operators = append(tier.Operators, t)
			}
		}
		if tier.Operators != nil {
			tiers = append(tiers, tier)
		}
	}
	return tiers
}

// WithPrecedence gives each tier a nonterminal, loosest first. The names, if there are any, are for the new ones in that order.
func WithPrecedence(ctx context.Context, g *grammar.Grammar, tiers []Tier, names []string) (*Result, error) {
	e := edit(ctx, g)
	if err := cmp.Or(checkTiers(g, tiers), e.checkNames(names)); err != nil {
		return nil, err
	}
	if err := e.layerOperators(tiers, names); err != nil {
		return nil, err
	}
	if made := len(e.alts) - g.NumNonterminals(); made < len(names) && e.err == nil {
		return nil, tooManyNames(len(names), made)
	}
	return e.finish(precedenceTitle)
}

func (e *editor) layerOperators(tiers []Tier, names []string) error {
	table, roots := operatorTable{tiers, map[operator]bool{}}, e.roots()
	order, binaries := e.expressions()
	hadRivals := false
	for _, a := range order {
		if !e.alive[a] {
			continue
		}
		t := e.trial()
		if binaries[a] > 0 {
			t.exposeOperations(a, table.lists)
		}
		t.exposeOperators(a, table.lists)
		operations, operands, misfits := table.sortRules(a, t.alts[a])
		hasRivals := hasRivalOperators(a, t.alts[a])
		// Once an expression has its levels, a list such as Type -> Type [ ] is left alone, though it uses a listed sign.
		if len(operations) == 0 || hadRivals && !hasRivals {
			continue
		}
		hadRivals = hasRivals
		if len(misfits) > 0 {
			return misfitError(e.from, a, misfits[0])
		}
		*e = *t
		e.dropStranded(roots)
		names = e.stratify(a, tiers, operations, operands, names)
	}
	for i, t := range tiers {
		for _, op := range t.Operators {
			if !table.used[operator{i, op}] && e.err == nil {
				return unusedError(e.from, t, op)
			}
		}
	}
	return nil
}

type (
	// A tierStep leaves a nonterminal only the rules of one tier, and a unit rule down to the next.
	tierStep struct {
		tier       Tier
		here, next symbol
	}
	// A layersStep makes all the layers at once, where they are no chain.
	layersStep struct{ layers []symbol }
)

// stratify splits a into one nonterminal for each layer. It gives back the names that it did not need.
func (e *editor) stratify(a symbol, tiers []Tier, operations []operation, operands []body, names []string) []string {
	slices.SortStableFunc(operations, func(x, y operation) int { return x.tier - y.tier })
	var bindings []binding
	for _, op := range operations {
		if !slices.Contains(bindings, op.binding) {
			bindings = append(bindings, op.binding)
		}
		if tiers[op.tier].Kind == NonassocTier && !e.otherLanguage {
			e.otherLanguage = true
			e.note(chainsDropped)
		}
	}
	layers, symbols := findLayers(bindings), []symbol{a}
	for _, l := range layers[1:] {
		name := e.name(a)
		if len(names) > 0 {
			name, names = names[0], names[1:]
		} else if e.suffix == "" {
			name = e.layerName(a, l, operations)
		}
		symbols = append(symbols, e.fresh(a, name))
	}
	e.writeLayers(layers, symbols, tiers, operations, operands)
	return names
}

// writeLayers gives the nonterminal of each layer its rules.
func (e *editor) writeLayers(layers []layer, symbols []symbol, tiers []Tier, operations []operation, operands []body) {
	symbolOf := func(layer int) symbol { return symbols[layer] }
	own := func(l layer) []body {
		if l.below == none {
			return operands
		}
		return append(bodiesOf(l, operations, symbolOf), body{symbols[l.below]})
	}
	if !isChain(layers) {
		for i, l := range layers {
			e.set(symbols[i], own(l))
		}
		e.record(layersStep{symbols})
		return
	}
	// A step for each tier. The rules of tighter ones move down to the next nonterminal, still ambiguous.
	for i, l := range layers[:len(layers)-1] {
		var tighter []body
		for _, lower := range layers[i+1:] {
			tighter = append(tighter, bodiesOf(lower, operations, func(int) symbol { return symbols[i+1] })...)
		}
		e.set(symbols[i], own(l))
		e.set(symbols[i+1], append(tighter, operands...))
		e.record(tierStep{tierOf(l, tiers, operations), symbols[i], symbols[i+1]})
	}
}

// bodiesOf writes a layer's operations with the nonterminals of their operands.
func bodiesOf(l layer, operations []operation, symbolOf func(layer int) symbol) []body {
	var bodies []body
	for _, r := range l.rules {
		for _, op := range operations {
			if op.binding != r.binding {
				continue
			}
			b := slices.Clone(op.body)
			if r.leftLayer != none {
				b[0] = symbolOf(r.leftLayer)
			}
			if r.rightLayer != none {
				b[len(b)-1] = symbolOf(r.rightLayer)
			}
			bodies = append(bodies, b)
		}
	}
	return bodies
}

// tierOf gathers the tiers of a layer's operations. Neighbouring prefix tiers share one, as - ! x is a sentence.
func tierOf(l layer, tiers []Tier, operations []operation) (all Tier) {
	for _, op := range operations {
		isHere := slices.ContainsFunc(l.rules, func(r layerRule) bool { return r.binding == op.binding })
		t := tiers[op.tier]
		if isHere && t.Kind != GreedyTier && !slices.Contains(all.Operators, t.Operators[0]) {
			all = Tier{t.Kind, slices.Concat(all.Operators, t.Operators)}
		}
	}
	return all
}
