// The warning that removing left recursion has made the trees of an operator lean right.

package transform

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/limit/advice"
)

// regrouping warns of the first operator that grouped to the left until a step removed its recursion.
func (r *Result) regrouping() display.Doc {
	corners := analysis.FindCorners(r.previous)
	for _, entry := range r.editor.log {
		for _, c := range entry.changes {
			for _, b := range c.old {
				if r.editor.isOperation(b) && turnsRight(entry.step, c.head, b[0]) && !r.editor.groupsEitherWay(corners, c.head, b) {
					return say("%s grouped to the left, but the new trees lean right; %s restores a tree's grouping.",
						r.editor.show().rules(c.head, b), display.Code(advice.MapBack.String()))
				}
			}
		}
	}
	return nil
}

// turnsRight reports whether a step makes right recursion of the rules of a head that start with a symbol.
func turnsRight(s step, head, first symbol) bool {
	switch s := s.(type) {
	case directStep:
		return first == head && s.tail != head
	case cornerStep:
		return slices.Contains(s.members, first)
	case allCornersStep:
		return first == head
	}
	return false
}

// groupsEitherWay reports whether the right operand could itself start with the operation, as in E - E.
// Such a rule of the source has no grouping to lose.
func (e *editor) groupsEitherWay(corners *analysis.Corners, head symbol, b body) bool {
	operand := b[len(b)-1]
	if operand.IsTerminal() {
		return false
	}
	x, y, own := e.stem(head), e.stem(operand), symbol(e.from.NumNonterminals())
	return x == y || x < own && y < own && corners.Together(x, y)
}

// isOperation reports whether a body looks like E - T or E - num.
func (e *editor) isOperation(b body) bool {
	if len(b) < 3 {
		return false
	}
	isSign := func(x symbol) bool { return x.IsTerminal() && !isWord(e.name(x)) }
	isNumeral := func(x symbol) bool { return strings.ContainsFunc(e.name(x), unicode.IsDigit) }
	operator, operand := b[1], b[len(b)-1]
	if !operand.IsTerminal() {
		return len(b) == 3 || isSign(operator)
	}
	return isSign(operator) && !isNumeral(operator) && (!isSign(operand) || isNumeral(operand))
}
