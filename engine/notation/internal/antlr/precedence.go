// In a left-recursive rule, ANTLR binds an earlier alternative tighter than a later one. Here that becomes
// yacc's declarations: a level for each alternative, which holds the tokens that start its operator.

package antlr

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/notation/internal/draft"
	"grepl/engine/notation/internal/expr"
	"grepl/engine/notation/internal/strict"
)

// An operator is a rule that starts or ends with its own head.
type operator struct {
	rule              int
	alternative       int // of the ANTLR rule
	groupsRight       bool
	hasLeft, hasRight bool     // it has an operand on that side
	tokens            []string // that can follow the left operand
}

// leveller hands out levels, loosest first.
type leveller struct {
	d       *draft.Draft
	g       *grammar.Grammar
	levelOf map[string]int
	taken   map[string]bool
}

func declarePrecedence(f file, d *draft.Draft) {
	recursive := slices.DeleteFunc(slices.Clone(f.parser), func(r parserRule) bool { return !hasOperators(r) })
	if len(recursive) == 0 {
		return
	}
	g := d.SoFar()
	if g == nil {
		return
	}
	sets, err := analysis.FindSets(g)
	if err != nil {
		d.Note("the precedence of alternatives is not kept: %v", err)
		return
	}
	l := leveller{d: d, g: g, levelOf: map[string]int{}, taken: f.names()}
	for _, t := range g.Terminals() {
		l.taken[g.Bare(t)] = true
	}
	rulesOf := map[string][]int{}
	for i, r := range d.Rules {
		rulesOf[r.Head] = append(rulesOf[r.Head], i)
	}
	var unkept []string
	for _, r := range recursive {
		operators := l.operatorsOf(r, rulesOf[r.Head], sets)
		l.declare(r.Head, operators)
		if !l.agrees(operators) {
			unkept = append(unkept, r.Head)
		}
	}
	const note = "the precedence of the alternatives of %s is kept only in part, since an LR table gives a token one level"
	d.NoteAll(unkept, note, note)
}

// operands reports whether an alternative starts with its head, and whether it ends with it.
func operands(head string, alternative expr.Expr) (left, right bool) {
	parts := alternative.Parts
	if len(parts) < 2 {
		return false, false
	}
	isHead := func(e expr.Expr) bool { return isName(&e) && e.Ref.Name == head }
	return isHead(parts[0]), isHead(parts[len(parts)-1])
}

// hasOperators reports whether precedence can matter in a rule. In a plain list it cannot.
func hasOperators(r parserRule) bool {
	var anyLeft, anyRight bool
	for _, alternative := range r.Body.Parts {
		left, right := operands(r.Head, alternative)
		anyLeft, anyRight = anyLeft || left, anyRight || right
	}
	return anyLeft && anyRight
}

// operatorsOf pairs alternatives with the draft's rules. An operator is a sequence, so it was lowered to one rule.
func (l *leveller) operatorsOf(r parserRule, rules []int, sets *analysis.Sets) (operators []operator) {
	isHead := func(x strict.Symbol) bool { return x.Name == r.Head && x.Role != strict.Terminal }
	for k, alternative := range r.Body.Parts {
		left, right := operands(r.Head, alternative)
		if !left && !right {
			continue
		}
		at := slices.IndexFunc(rules, func(i int) bool {
			body := l.d.Rules[i].Body
			return len(body) > 1 && isHead(body[0]) == left && isHead(body[len(body)-1]) == right
		})
		if at < 0 {
			continue
		}
		op := operator{rule: rules[at], alternative: k, groupsRight: r.right[k], hasLeft: left, hasRight: right}
		rules = rules[at+1:]
		if left {
			op.tokens = l.firstAfterOperand(op.rule, sets)
		}
		operators = append(operators, op)
	}
	return operators
}

func (l *leveller) firstAfterOperand(rule int, sets *analysis.Sets) (tokens []string) {
	var rest []grammar.Symbol
	for _, x := range l.d.Rules[rule].Body[1:] {
		symbol, isTerminal := l.g.LookupTerminal(x.Name)
		if !isTerminal || x.Role != strict.Terminal {
			symbol, _ = l.g.Lookup(x.Name)
		}
		rest = append(rest, symbol)
	}
	for _, t := range l.g.Terminals() {
		if sets.Starts(rest, t) {
			tokens = append(tokens, l.g.Bare(t))
		}
	}
	return tokens
}

// declare adds the levels of one rule. A token that two operators share goes to the tighter.
func (l *leveller) declare(head string, operators []operator) {
	owner := map[string]int{}
	for _, op := range slices.Backward(operators) {
		for _, token := range op.tokens {
			owner[token] = op.rule
		}
	}
	for _, op := range slices.Backward(operators) {
		own := slices.DeleteFunc(slices.Clone(op.tokens), func(token string) bool { return owner[token] != op.rule })
		fresh := slices.DeleteFunc(slices.Clone(own), func(token string) bool { return l.levelOf[token] > 0 })
		if len(own) == 0 && op.hasRight {
			// As with yacc's UMINUS, the level needs a name that is no token.
			own = []string{unused(strings.ToUpper(head)+"_"+strconv.Itoa(op.alternative+1), l.taken, underscored)}
			fresh = own
		}
		if len(fresh) > 0 {
			level := grammar.Level{Assoc: grammar.Left, Terminals: fresh}
			if op.groupsRight || !op.hasLeft {
				level.Assoc = grammar.Right
			}
			l.d.Levels = append(l.d.Levels, level)
			for _, token := range fresh {
				l.levelOf[token] = len(l.d.Levels)
			}
		}
		if op.hasRight && (len(own) > 1 || l.lastTerminal(op.rule) != own[0]) {
			l.d.Rules[op.rule].Prec = own[0]
		}
	}
}

func (l *leveller) lastTerminal(rule int) string {
	for _, x := range slices.Backward(l.d.Rules[rule].Body) {
		if x.Role == strict.Terminal {
			return x.Name
		}
	}
	return ""
}

// agrees reports whether the levels settle each choice between two operators as ANTLR does.
func (l *leveller) agrees(operators []operator) bool {
	for _, first := range operators {
		if !first.hasRight {
			continue
		}
		level := l.levelOf[cmp.Or(l.d.Rules[first.rule].Prec, l.lastTerminal(first.rule))]
		for _, second := range operators {
			shifts := second.alternative < first.alternative || second.alternative == first.alternative && first.groupsRight
			for _, token := range second.tokens {
				other := l.levelOf[token]
				if shifts != (other > level || other == level && l.d.Levels[level-1].Assoc == grammar.Right) {
					return false
				}
			}
		}
	}
	return true
}
