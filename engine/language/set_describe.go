package language

import (
	"context"
	"unicode/utf8"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/describe"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/meaning"
	"grepl/engine/limit"
)

// A description of more than a few lines is no help, and a large grammar is unlikely to have a short one.
const (
	longestDescription = 300
	longestAside       = 120
	largestDescribed   = 400
)

// Describe gives a short formula that is proved to have a grammar's language, or nil if it finds none.
func Describe(ctx context.Context, g *grammar.Grammar) (*Set, error) {
	return describeAs(ctx, g, false)
}

// describeAs is [Describe]. An aside is a remark that no one has asked for, so it gets less work and less room.
func describeAs(ctx context.Context, g *grammar.Grammar, isAside bool) (*Set, error) {
	const mostTried, shareOfAside = 3, 20
	if g.Size() > largestDescribed {
		return nil, nil
	}
	own := Of(g)
	in, longest := interpreter(ctx, own.alphabet), longestDescription
	if isAside {
		in, longest = meaning.New(ctx, limit.SetWork.Share(ctx, shareOfAside), own.alphabet), longestAside
	}
	guesses := describe.Guesses(in, g, func(g *grammar.Grammar, maxLength int) ([][]string, bool) {
		words, err := wordsOf(ctx, g, maxLength, Unbounded)
		return words, err == nil
	})
	for _, e := range guesses[:min(len(guesses), mostTried)] {
		if utf8.RuneCountInString(e.String()) > longest {
			continue
		}
		if s, err := proved(ctx, own, e, isAside); s != nil || err != nil {
			return s, err
		}
	}
	return nil, in.Err()
}

// proved gives the set that a formula's text reads back as, if that is proved equal to another.
func proved(ctx context.Context, own *Set, e *formula.Expr, isQuick bool) (*Set, error) {
	s, err := ReadSet(e.String(), nil)
	if err != nil {
		return nil, nil
	}
	c, err := compareSets(ctx, own, s, Unbounded, isQuick)
	if err != nil || c.Verdict != Equal {
		return nil, err
	}
	return s, nil
}

// RegularExpression gives one that is proved to have a grammar's language, or nil if it finds none.
func RegularExpression(ctx context.Context, g *grammar.Grammar) (*Set, error) {
	described, err := Describe(ctx, g)
	if err != nil || described != nil && described.IsRegularExpression() {
		return described, err
	}
	own := Of(g)
	in := interpreter(ctx, own.alphabet)
	d := own.automaton(ctx, in)
	if d == nil && described != nil {
		d = described.automaton(ctx, in)
	}
	if d == nil {
		return nil, in.Err()
	}
	e := describe.Regex(in, d)
	if e == nil {
		return nil, in.Err()
	}
	return proved(ctx, own, e, false)
}
