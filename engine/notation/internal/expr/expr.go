// Package expr holds the right sides of EBNF (expr.go), and turns them into plain rules
// (lower.go) or into the regular expressions of terminals (lexical.go).
package expr

import (
	"cmp"

	"grepl/engine/notation/internal/strict"
)

// An Operation says what an Expr makes of its parts.
type Operation uint8

const (
	Sequence Operation = iota
	Choice
	Option
	Star
	Plus
	Symbol
	Class  // of characters: a terminal whose regular expression is in pattern
	Opaque // something that no regular expression here can stand for
)

// An Expr is the right side of a rule in any of the extended notations.
type Expr struct {
	Op      Operation
	Line    int32 // on which it starts; 0 for that of what it is in
	Parts   []Expr
	Ref     strict.Symbol
	Pattern string
	Prec    string // of an alternative, the terminal that its %prec names
}

// Wrapped applies an operation to one part.
func Wrapped(op Operation, e Expr) Expr { return Expr{Op: op, Line: e.Line, Parts: []Expr{e}} }

// PostfixOp gives the meaning of ?, * or +.
func PostfixOp(sign byte) Operation {
	switch sign {
	case '?':
		return Option
	case '*':
		return Star
	}
	return Plus
}

// A Definition is a rule in an extended notation.
type Definition struct {
	Head string
	Body Expr
}

// Each visits e and all that is in it, parents first.
func (e *Expr) Each(visit func(*Expr)) {
	visit(e)
	for i := range e.Parts {
		e.Parts[i].Each(visit)
	}
}

// bare looks through brackets that hold one thing.
func (e Expr) bare() Expr {
	for (e.Op == Sequence || e.Op == Choice) && len(e.Parts) == 1 {
		inner := e.Parts[0]
		inner.Line, inner.Prec = cmp.Or(inner.Line, e.Line), cmp.Or(inner.Prec, e.Prec)
		e = inner
	}
	return e
}

// Literal stands for a quoted terminal, or for ε if that is empty.
func Literal(text string) Expr {
	if text == "" {
		return Expr{}
	}
	return Expr{Op: Symbol, Ref: strict.Symbol{Name: text, Role: strict.Terminal}}
}
