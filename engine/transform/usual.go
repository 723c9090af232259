// The levels that operators usually have, for a grammar that does not give them any.

package transform

import (
	"context"
	"slices"
	"strings"

	"grepl/engine/grammar"
)

// A usualLevel is a level of binary operators, as most programming languages have it.
type usualLevel struct{ name, kind, spellings string }

// usualLevels are loosest first. The one with no spelling takes the operators that are not known.
var usualLevels = []usualLevel{
	{"sequence", LeftTier, "; ,"},
	{"assign", RightTier, ":= <- ← += -= *= /= assign assignop"},
	{"choice", RightTier, "? -> => ::"},
	{"or", LeftTier, "|| or | xor ∨"},
	{"and", LeftTier, "&& and & ∧"},
	{"equality", LeftTier, "== != <> = ≠ ~= eq ne neq equal equals"},
	{"comparison", LeftTier, "< <= > >= ≤ ≥ lt le gt ge leq geq less greater relop"},
	{"other", LeftTier, ""},
	{"shift", LeftTier, "<< >> >>>"},
	{"sum", LeftTier, "+ - − plus minus add sub addop"},
	{"term", LeftTier, "* / % × ÷ div mod times mul mult divide multiply star slash mulop"},
	{"power", RightTier, "^ ** ↑ pow power"},
	{"application", LeftTier, " "}, // juxtaposition
}

// UsualTiers gives tiers for the operators that make g ambiguous, or nil if it has none. Binary ones follow
// its %left lines if those cover them. The names are for the new nonterminals, and are nil where primes will do.
func UsualTiers(ctx context.Context, g *grammar.Grammar) (tiers []Tier, names []string, isDeclared bool) {
	return edit(ctx, g).namedUsualTiers()
}

// UsualTiersForLR also gives juxtaposition a tier. Towards LL(1), E -> E E is better treated as a list.
func UsualTiersForLR(ctx context.Context, g *grammar.Grammar) (tiers []Tier, names []string, isDeclared bool) {
	e := edit(ctx, g)
	e.juxtaposes = true
	return e.namedUsualTiers()
}

func (e *editor) namedUsualTiers() (tiers []Tier, names []string, isDeclared bool) {
	e.suffix = e.usualSuffix()
	tiers, isDeclared = e.usualTiers()
	if tiers == nil || e.layerOperators(tiers, nil) != nil {
		return nil, nil, false
	}
	if e.suffix == "" {
		names = e.names.Nonterminals[e.from.NumNonterminals():]
	}
	return tiers, names, isDeclared
}

// layerUsualOperators does nothing if the operators are of no kind that tiers can describe.
func (e *editor) layerUsualOperators() {
	tiers, isDeclared := e.usualTiers()
	t := e.trial()
	if tiers == nil || t.layerOperators(tiers, nil) != nil {
		return
	}
	*e = *t
	hasSeveral := len(tiers) > 1 || len(tiers[0].Operators) > 1
	if hasSeveral && !isDeclared {
		e.noteUsualOrder(tiers)
	}
}

func (e *editor) usualTiers() (tiers []Tier, isDeclared bool) {
	found := e.ambiguousOperators()
	binaryTiers, isDeclared := declaredFor(e.from, found[binary])
	if !isDeclared {
		for level, usual := range usualLevels {
			isElsewhere := func(x symbol) bool { return e.usualLevelOf(x) != level }
			binaryTiers = append(binaryTiers, Tier{usual.kind, slices.DeleteFunc(slices.Clone(found[binary]), isElsewhere)})
		}
	}
	loosest := []Tier{{GreedyTier, found[GreedyTier]}}
	tightest := []Tier{{PrefixTier, found[prefix]}, {PostfixTier, found[postfix]}}
	for _, tier := range slices.Concat(loosest, binaryTiers, tightest) {
		if len(tier.Operators) > 0 {
			tiers = append(tiers, tier)
		}
	}
	return tiers, isDeclared
}

// ambiguousOperators lists those of the nonterminals that have rival operators, by their shape or under GreedyTier.
func (e *editor) ambiguousOperators() map[string][]symbol {
	t, roots := e.trial(), e.roots()
	t.quiet = true
	found := map[string][]symbol{}
	order, binaries := t.expressions()
	for _, a := range order {
		if binaries[a] > 0 && t.inUse(roots)[a] {
			t.exposeOperations(a, symbol.IsTerminal)
		}
		if !hasRivalOperators(a, t.alts[a]) || !t.inUse(roots)[a] {
			continue
		}
		for _, b := range t.alts[a] {
			shape, operators := t.usualRole(a, b)
			for _, x := range operators {
				if !slices.Contains(found[shape], x) {
					found[shape] = append(found[shape], x)
				}
			}
		}
	}
	return found
}

// hasRivalOperators reports whether an operand can stand between two operators of a, which is an ambiguity.
func hasRivalOperators(a symbol, alts []body) bool {
	return slices.ContainsFunc(alts, func(b body) bool { return len(b) > 1 && b[0] == a }) &&
		slices.ContainsFunc(alts, func(b body) bool { return len(b) > 1 && b[len(b)-1] == a })
}

// usualRole says in which kind of tier a rule belongs, and by which operators.
func (e *editor) usualRole(a symbol, b body) (shape string, operators []symbol) {
	shape, front, back := shapeOf(a, b)
	isSign := func(x symbol) bool {
		return !x.IsTerminal() || strings.EqualFold(e.name(x), "not") || !isWord(e.name(x))
	}
	isAssignment := len(b) > 2 && back.IsTerminal() && (e.name(back) == "=" || usualLevels[e.usualLevelOf(back)].name == "assign")
	switch {
	case front == Juxtaposition && e.juxtaposes:
		return binary, []symbol{front}
	case shape == "" || front == a || front == Juxtaposition:
		return "", nil
	case shape == binary && len(b) > 4 && isAssignment, // E . id := E
		shape == prefix && len(b) > 2 && !front.IsTerminal(), // V := E
		shape == prefix && len(b) == 3 && isAssignment:       // id := E
		return GreedyTier, []symbol{back}
	case shape == prefix && !isSign(front): // if E then E
		return GreedyTier, []symbol{front}
	case shape == binary && !front.IsTerminal(): // E op E
		return binary, e.leadingTerminals(front, deepestOperator)
	}
	return shape, []symbol{front}
}

// leadingTerminals lists the symbols that x can start with, looking at most so many rules down.
func (e *editor) leadingTerminals(x symbol, depth int) (terminals []symbol) {
	if x.IsTerminal() || depth == 0 {
		return []symbol{x}
	}
	for _, b := range without(e.alts[x], isEmpty) {
		terminals = append(terminals, e.leadingTerminals(b[0], depth-1)...)
	}
	return terminals
}

func (e *editor) usualLevelOf(x symbol) int {
	if x == Juxtaposition {
		return len(usualLevels) - 1
	}
	name := strings.ToLower(e.name(x))
	for _, mark := range []string{"t_", "tok_", "token_", "tk_", "op_"} {
		name = strings.TrimPrefix(name, mark)
	}
	if _, hasEquality := e.from.LookupTerminal("=="); name == "=" && hasEquality {
		name = "assign"
	}
	level := slices.IndexFunc(usualLevels, func(l usualLevel) bool { return slices.Contains(strings.Fields(l.spellings), name) })
	if level < 0 {
		return slices.IndexFunc(usualLevels, func(l usualLevel) bool { return l.spellings == "" })
	}
	return level
}

// declaredFor gives g's own tiers for some binary operators, if it has one for each. One that would forbid
// chains groups to the left instead, since the language must stay.
func declaredFor(g *grammar.Grammar, operators []symbol) (tiers []Tier, ok bool) {
	covered := 0
	for _, t := range DeclaredTiers(g) {
		t.Operators = slices.DeleteFunc(t.Operators, func(x symbol) bool { return !slices.Contains(operators, x) })
		if t.Kind != RightTier {
			t.Kind = LeftTier
		}
		tiers, covered = append(tiers, t), covered+len(t.Operators)
	}
	if covered == 0 || covered < len(operators) {
		return nil, false
	}
	return tiers, true
}

// layerName describes what a layer holds.
func (e *editor) layerName(a symbol, l layer, operations []operation) string {
	if len(l.rules) == 0 {
		return e.name(a) + "_primary"
	}
	op := operations[slices.IndexFunc(operations, func(op operation) bool { return op.binding == l.rules[0].binding })]
	switch {
	case op.left == 0:
		return e.name(a) + "_unary"
	case op.right == 0:
		return e.name(a) + "_postfix"
	}
	_, front, _ := shapeOf(a, op.body)
	return e.name(a) + "_" + usualLevels[e.usualLevelOf(front)].name
}
