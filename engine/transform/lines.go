// Choosing precedence lines for some shift/reduce conflicts. What is declared already stays, and each
// new operator goes where it usually stands among the others.

package transform

import (
	"context"
	"maps"
	"slices"

	"grepl/engine/analysis/lr"
	"grepl/engine/grammar"
)

// The ranks around those of usualLevels.
const (
	greedyRank   = -2 // if c then S, which takes all that it can
	danglingRank = -1 // else
)

var applicationRank, prefixRank, postfixRank = len(usualLevels) - 1, len(usualLevels), len(usualLevels) + 1

// A lineWriter adds to the declarations of a grammar.
type lineWriter struct {
	*editor
	Declarations
	ranks map[string]int // of the names whose usual place is known
}

// UsualDeclarations gives a level to the token and the rules of each conflict.
// It fails on E op E, where one rule would need a level for each operator.
func UsualDeclarations(ctx context.Context, g *grammar.Grammar, conflicts []lr.Conflict) (Declarations, bool) {
	w := &lineWriter{edit(ctx, g), Declarations{slices.Clone(g.Levels()), map[int]string{}}, map[string]int{}}
	for _, t := range g.Terminals() {
		if rank := w.usualLevelOf(t); usualLevels[rank].spellings != "" && w.isBinary(t) {
			w.ranks[g.Bare(t)] = rank
		}
	}
	dangles := map[int]bool{} // for each rule that is reduced, whether it clashes with a token such as else
	for _, c := range conflicts {
		if c.Shifts() == nil {
			continue
		}
		rank := w.tokenRank(c)
		w.place(g.Bare(c.Terminal), rank)
		for _, rule := range c.Rules() {
			dangles[rule] = dangles[rule] || rank == danglingRank
		}
	}
	for _, rule := range slices.Sorted(maps.Keys(dangles)) {
		b := g.Rule(rule).Body
		if isInfix(b) && !b[1].IsTerminal() {
			return Declarations{}, false
		}
		w.placeRule(rule, dangles[rule])
	}
	return w.Declarations, true
}

func (w *lineWriter) isBinary(t symbol) bool {
	return slices.ContainsFunc(w.from.Rules(), func(r grammar.Rule) bool {
		shape, front, _ := shapeOf(r.Head, r.Body)
		return shape == binary && front == t || isInfix(r.Body) && r.Body[1] == t
	})
}

// isInfix reports whether a body is E x E. Its head may be another nonterminal, as in Sum -> E + E.
func isInfix(b body) bool { return len(b) == 3 && b[0] == b[2] && !b[0].IsTerminal() }

func (w *lineWriter) tokenRank(c lr.Conflict) int {
	if w.isBinary(c.Terminal) {
		return w.usualLevelOf(c.Terminal)
	}
	rank := danglingRank
	for _, item := range c.Kernel() {
		r := w.from.Rule(item.Rule)
		shape, front, _ := shapeOf(r.Head, r.Body)
		switch {
		case item.Dot != 1: // the token is not right after a left operand
		case shape == postfix && slices.Contains(w.leadingTerminals(front, deepestOperator), c.Terminal):
			return postfixRank
		case front == Juxtaposition && c.Shifts()[0].Dot == 0: // it starts the argument
			rank = applicationRank
		}
	}
	return rank
}

// placeRule gives a rule its level by its last terminal, as yacc does, or else by %prec.
// One that has a level keeps it, unless it must give way to an else.
func (w *lineWriter) placeRule(rule int, dangles bool) {
	r := w.from.Rule(rule)
	own := r.Prec
	for _, x := range r.Body {
		if x.IsTerminal() && r.Prec == "" {
			own = w.name(x)
		}
	}
	name, rank := w.ruleRank(r)
	if dangles && rank == prefixRank && r.Prec == "" { // it looks like a prefix operation, as in S -> if_part S
		name, rank = w.unusedName("LOWEST"), greedyRank
	}
	if levelOf(w.from.Levels(), own) >= 0 {
		if !dangles || r.Prec != "" {
			return
		}
		name, rank = w.unusedName("LOWEST"), greedyRank
	}
	w.place(name, rank)
	if name != own {
		w.Precs[rule] = name
	}
}

// ruleRank gives the terminal whose level a rule should have, or a new name that only %prec will use.
func (w *lineWriter) ruleRank(r grammar.Rule) (name string, rank int) {
	shape, front, _ := shapeOf(r.Head, r.Body)
	role, _ := w.usualRole(r.Head, r.Body)
	n := len(r.Body)
	hasSign := n > 1 && r.Body[n-2].IsTerminal() // just before the last operand
	switch {
	case r.Prec != "":
		return r.Prec, prefixRank
	case front == Juxtaposition:
		return w.unusedName("APPLY"), applicationRank
	case shape == binary && front.IsTerminal(), isInfix(r.Body) && hasSign: // E + E, or Sum -> E + E
		return w.name(r.Body[1]), w.usualLevelOf(r.Body[1])
	case shape == prefix && n == 2 && hasSign && w.isBinary(front), // - E, beside E - E
		role == prefix && (n > 2 || !hasSign): // ( type ) E, or op E
		return w.unusedName("UNARY"), prefixRank
	case role == prefix: // ! E
		return w.name(front), prefixRank
	case hasSign && (isWord(w.name(r.Body[n-2])) || n == 3): // if c then S, or V = E
		return w.name(r.Body[n-2]), greedyRank
	}
	return w.unusedName("LOWEST"), greedyRank
}

// unusedName gives one that is no symbol of the grammar.
func (w *lineWriter) unusedName(name string) string {
	for w.taken[name] {
		name += "_"
	}
	return name
}

// levelOf gives -1 for a name that is on no line.
func levelOf(levels []grammar.Level, name string) int {
	return slices.IndexFunc(levels, func(l grammar.Level) bool { return slices.Contains(l.Terminals, name) })
}

// place puts a name on the line of its rank, or on a new line before the first of a higher rank.
func (w *lineWriter) place(name string, rank int) {
	if levelOf(w.Levels, name) >= 0 {
		return
	}
	w.ranks[name] = rank
	at := len(w.Levels)
	for i, level := range slices.Backward(w.Levels) {
		other, isKnown := w.rankOf(level)
		if isKnown && other == rank {
			w.Levels[i].Terminals = append(slices.Clip(level.Terminals), name)
			return
		}
		if isKnown && other < rank || !isKnown && rank == postfixRank {
			break
		}
		at = i
	}
	w.Levels = slices.Insert(w.Levels, at, grammar.Level{Assoc: assocOf(rank), Terminals: []string{name}})
}

func (w *lineWriter) rankOf(level grammar.Level) (int, bool) {
	for _, name := range level.Terminals {
		if rank, ok := w.ranks[name]; ok {
			return rank, true
		}
	}
	return 0, false
}

func assocOf(rank int) grammar.Assoc {
	if rank >= 0 && rank < len(usualLevels) {
		return grammar.Assoc(usualLevels[rank].kind)
	}
	if rank == postfixRank {
		return grammar.Left
	}
	return grammar.Right
}
