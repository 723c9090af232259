package language

import (
	"context"
	"iter"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/formula"
	"grepl/engine/limit"
)

// Words lists up to most different words, shortest first, and within a length in the order of the alphabet.
func (s *Set) Words(ctx context.Context, maxLength, most int) ([]Word, error) {
	g, err := s.grammar(ctx)
	if g != nil {
		return wordsOf(ctx, withLetters(g, s.alphabet), maxLength, most)
	}
	if isFatal(err) {
		return nil, err
	}
	words, err := s.wordsByDefinition(ctx, maxLength, countToList(most))
	if err == nil {
		err = limit.Sentences.Check(len(words))
	}
	return words, err
}

// wordsByDefinition is for a language with no grammar. If that is bounded, its exponents give the words. Else every string is tried.
func (s *Set) wordsByDefinition(ctx context.Context, maxLength, most int) (words []Word, err error) {
	in := interpreter(ctx, s.alphabet)
	if set, _ := s.bounded(ctx); set != nil {
		for length := 0; len(words) < most; length++ {
			next, ok := in.NextLength(*set, length)
			if !ok || maxLength != Unbounded && next > maxLength {
				break
			}
			length = next
			if err := limit.SentenceLength.Check(length); err != nil {
				return nil, err
			}
			more := in.OfLength(*set, length)
			slices.SortFunc(more, s.order)
			words = append(words, slices.CompactFunc(more, slices.Equal)...)
		}
		return words[:min(len(words), most)], in.Err()
	}
	for word := range allWords(s.alphabet, maxLength) {
		if len(words) == most || !in.Spend(len(word)) {
			break
		}
		if in.Accepts(s.expr, word) {
			words = append(words, slices.Clone(word))
		}
	}
	return words, in.Err()
}

func (s *Set) order(v, w Word) int {
	return slices.CompareFunc(v, w, func(a, b string) int { return slices.Index(s.alphabet, a) - slices.Index(s.alphabet, b) })
}

// Others gives the words over the alphabet that the language lacks.
func (s *Set) Others() *Set {
	return newSet(formula.Make(formula.Difference, formula.All(s.alphabet), s.expr), s.alphabet)
}

// allWords yields every string up to a length, in order. It uses one slice again and again.
func allWords(alphabet []string, maxLength int) iter.Seq[Word] {
	return func(yield func(Word) bool) {
		var fill func(word Word, at int) bool
		fill = func(word Word, at int) bool {
			if at == len(word) {
				return yield(word)
			}
			for _, word[at] = range alphabet {
				if !fill(word, at+1) {
					return false
				}
			}
			return true
		}
		for length := 0; maxLength == Unbounded || length <= maxLength; length++ {
			if !fill(make(Word, length), 0) || len(alphabet) == 0 {
				return
			}
		}
	}
}

func wordsOf(ctx context.Context, g *grammar.Grammar, maxLength, most int) ([]Word, error) {
	sentences, err := Sentences(ctx, g, maxLength, most)
	words := make([]Word, len(sentences))
	for i, sentence := range sentences {
		words[i] = bareNames(g, sentence)
	}
	return words, err
}

// withLetters gives a grammar of the same language whose terminals start with those of an alphabet, in its order.
func withLetters(g *grammar.Grammar, alphabet []string) *grammar.Grammar {
	// A rule that nothing uses names the letters first, and so fixes their order.
	var b grammar.Builder
	b.Declare(b.Import(g, g.Start()))
	unused := "_"
	for slices.ContainsFunc(g.Nonterminals(), func(a grammar.Symbol) bool { return g.Bare(a) == unused }) {
		unused += "_"
	}
	all := grammar.Rule{Head: b.Nonterminal(unused)}
	for _, letter := range alphabet {
		all.Body = append(all.Body, b.Terminal(letter))
	}
	b.Add(all)
	for _, r := range g.Rules() {
		b.Add(b.ImportRule(g, r))
	}
	return b.Build()
}
