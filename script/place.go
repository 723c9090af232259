package script

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"go.starlark.net/syntax"
)

// lastNode finds the latest node of a type that ran from a source and passes a test.
func lastNode[T syntax.Node](in *source, passes func(T) bool) (found T, ok bool) {
	for _, file := range slices.Backward(in.ran) {
		syntax.Walk(file, func(n syntax.Node) bool {
			if node, isT := n.(T); isT && passes(node) {
				found, ok = node, true
			}
			return true
		})
		if ok {
			break
		}
	}
	return found, ok
}

func (in *source) callAt(at syntax.Position) *syntax.CallExpr {
	call, _ := lastNode(in, func(c *syntax.CallExpr) bool { return c.Lparen.Line == at.Line && c.Lparen.Col == at.Col })
	return call
}

// blamed picks the part of a call to point at: the argument at fault, or the function's name.
func blamed(call *syntax.CallExpr, err error) syntax.Node {
	if fault, ok := errors.AsType[argumentError](err); ok {
		for i, arg := range call.Args {
			if named, ok := arg.(*syntax.BinaryExpr); ok && named.Op == syntax.EQ {
				if named.X.(*syntax.Ident).Name == fault.name {
					return named.Y
				}
			} else if i == fault.index {
				return arg
			}
		}
	}
	if member, ok := call.Fn.(*syntax.DotExpr); ok {
		return member.Name
	}
	return call.Fn
}

// literalOf finds where a string was written, if it was written whole.
func (s *Session) literalOf(text string) (*source, *syntax.Literal) {
	for _, name := range slices.Sorted(maps.Keys(s.sources)) {
		if literal, ok := lastNode(s.sources[name], func(l *syntax.Literal) bool { return l.Value == text }); ok {
			return s.sources[name], literal
		}
	}
	return nil, nil
}

// placeInText moves an error from the call that read a grammar into the grammar's own text.
func (s *Session) placeInText(t *textError, call *Error) *Error {
	fault := t.fault
	if t.file != "" {
		e := &Error{file: t.file, line: fault.Line, column: fault.Column, source: fault.Source, message: fault.Message}
		if call.file != "" {
			e.callers = []string{"read at " + call.place()}
		}
		return e
	}
	if in, literal := s.literalOf(t.text); literal != nil && in.name != "" {
		line, column := placeInLiteral(literal, fault.Line, fault.Column)
		return in.errorAt(line, column, fault.Message)
	}
	call.message = fmt.Sprintf("in the grammar's text, %v\n%s", fault, strings.Join(pointAt(fault.Source, fault.Column), "\n"))
	return call
}

// placeInLiteral turns a place in a string's value into a place in its script.
func placeInLiteral(literal *syntax.Literal, wantLine, wantColumn int) (line, column int) {
	raw := []rune(literal.Raw)
	isRaw := raw[0] == 'r'
	i := slices.IndexFunc(raw, func(r rune) bool { return r == '"' || r == '\'' }) + 1
	if len(raw) >= i+5 && raw[i] == raw[i-1] && raw[i+1] == raw[i-1] {
		i += 2
	}
	line, column = int(literal.TokenPos.Line), int(literal.TokenPos.Col)+i
	for valueLine, valueColumn := 1, 1; i < len(raw)-1 && (valueLine < wantLine || valueLine == wantLine && valueColumn < wantColumn); {
		width, char := 1, raw[i]
		if char == '\\' && !isRaw {
			width = max(2, map[rune]int{'x': 4, 'u': 6, 'U': 10}[raw[i+1]])
			char = map[rune]rune{'n': '\n', '\n': -1}[raw[i+1]]
		}
		if char == '\n' {
			valueLine, valueColumn = valueLine+1, 1
		} else if char != -1 {
			valueColumn++
		}
		if i, column = min(i+width, len(raw)), column+width; raw[i-1] == '\n' {
			line, column = line+1, 1
		}
	}
	return line, column
}
