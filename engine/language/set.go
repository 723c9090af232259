package language

import (
	"context"
	"fmt"
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language/internal/bounded"
	"grepl/engine/language/internal/construct"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/meaning"
	"grepl/engine/limit"
)

// A Word is a string of terminals, by name.
type Word = []string

// A Set is a language as a value: a set-builder, a regular expression, a grammar, a function,
// or some of those put together. It never changes, and is safe for concurrent use.
type Set struct {
	expr         *formula.Expr
	alphabet     []string
	notes        []string
	pieces       remembered[*bounded.Set]
	short, plain remembered[*construct.Construction] // with the short cuts, and without
}

func newSet(e *formula.Expr, alphabets ...[]string) *Set {
	own := e.Alphabet()
	if e.Op != formula.Derived {
		slices.Sort(own)
	}
	return &Set{expr: e, alphabet: united(append(alphabets, own)...)}
}

func united(alphabets ...[]string) []string {
	all, seen := []string{}, map[string]bool{}
	for _, letter := range slices.Concat(alphabets...) {
		if !seen[letter] {
			all, seen[letter] = append(all, letter), true
		}
	}
	return all
}

// ReadSet reads set-builder text or a regular expression. The alphabet may be nil.
// A fault in the text is a [*notation.Error].
func ReadSet(text string, alphabet []string) (*Set, error) {
	reading, err := formula.Read(text, alphabet)
	if err != nil {
		return nil, err
	}
	s := newSet(reading.Expr, reading.Alphabet)
	s.notes = reading.Notes
	return s, nil
}

// Over gives the language of a grammar, over an alphabet that may have more letters. That may be nil.
func Over(g *grammar.Grammar, alphabet []string) (*Set, error) {
	s := newSet(&formula.Expr{Op: formula.Derived, Grammar: g}, alphabet)
	if alphabet != nil && len(s.alphabet) > len(united(alphabet)) {
		return nil, fmt.Errorf("the grammar's terminal %s is not in the alphabet", grammar.Quote(s.alphabet[len(s.alphabet)-1]))
	}
	return s, nil
}

// Of gives the language of a grammar.
func Of(g *grammar.Grammar) *Set { return newSet(&formula.Expr{Op: formula.Derived, Grammar: g}) }

// SetWhere gives the words over an alphabet that pass a test.
func SetWhere(name string, alphabet []string, test func(Word) (bool, error)) *Set {
	letters := formula.Word(alphabet...).Items()
	return newSet(&formula.Expr{Op: formula.Described, Name: name, Parts: letters, Test: test}, alphabet)
}

// An Operator makes a language of one or two others.
type Operator = formula.Op

// The operators.
const (
	Union         = formula.Union
	Intersection  = formula.Intersection
	Difference    = formula.Difference
	Concatenation = formula.Concat
	Star          = formula.Star
	Reversal      = formula.Reverse
)

// Apply gives the result of an operator, over the letters of all its operands.
func Apply(op Operator, operands ...*Set) (*Set, error) {
	var parts []*formula.Expr
	var alphabets [][]string
	for _, s := range operands {
		parts, alphabets = append(parts, s.expr), append(alphabets, s.alphabet)
	}
	e := formula.Make(op, parts...)
	if err := limit.SetText.Check(e.Size()); err != nil {
		return nil, err
	}
	return newSet(e, alphabets...), nil
}

// Alphabet lists the terminals.
func (s *Set) Alphabet() []string { return s.alphabet }

// Notes gives the choices that were made in reading the text.
func (s *Set) Notes() []string { return s.notes }

// IsRegularExpression reports whether the language is written with no more than union, concatenation and repetition.
func (s *Set) IsRegularExpression() bool { return s.expr.IsRegular() }

// HasGrammar reports whether the language, or a part of it, is written as a grammar.
func (s *Set) HasGrammar() bool {
	return s.expr.Has(func(e *formula.Expr) bool { return e.Op == formula.Derived })
}

// HasFunction reports whether the language, or a part of it, is given by a function.
func (s *Set) HasFunction() bool {
	return s.expr.Has(func(e *formula.Expr) bool { return e.Op == formula.Described })
}

// rules gives the grammar that the language was given as, or nil.
func (s *Set) rules() *grammar.Grammar { return s.expr.Grammar }

// Letters gives a grammar of all the words over the alphabet, whose terminals can spell and cut them.
func (s *Set) Letters() *grammar.Grammar { return everything(s.alphabet) }

func everything(alphabet []string) *grammar.Grammar {
	name := "S"
	for slices.Contains(alphabet, name) {
		name += "'"
	}
	spec := grammar.Spec{Nonterminals: []string{name}, Terminals: alphabet, Rules: []grammar.Rule{{}}}
	for i := range alphabet {
		spec.Rules = append(spec.Rules, grammar.Rule{Body: []grammar.Symbol{0, grammar.Terminal(i)}})
	}
	return spec.Build()
}

// Line writes the language so that [ReadSet] reads it back.
func (s *Set) Line() display.Line {
	line := s.expr.Line()
	if len(s.alphabet) > len(s.expr.Alphabet()) {
		letters := display.Each(s.alphabet, func(letter string) display.Line { return formula.Word(letter).Line() })
		line = display.F("%s over {%s}", line, display.Commas(letters))
	}
	return line
}

// Doc is the line, which is not wrapped.
func (s *Set) Doc() display.Doc { return display.Doc{display.Lines{s.Line()}} }

func interpreter(ctx context.Context, letters []string) meaning.Interpreter {
	return meaning.New(ctx, limit.SetWork.Meter(ctx), letters)
}

// Accepts reports whether the language has a word, by its definition.
func (s *Set) Accepts(ctx context.Context, word Word) (bool, error) {
	in := interpreter(ctx, s.alphabet)
	accepts := in.Accepts(s.expr, word)
	return accepts, in.Err()
}
