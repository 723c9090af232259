package language

import (
	"context"

	"grepl/engine/grammar"
	"grepl/engine/limit"
)

// A Sentence is a string of terminals of some grammar.
type Sentence = []grammar.Symbol

// An enumerator lists a language one length after another. It builds only the
// strings that are short enough to be part of a sentence of the length in hand.
type enumerator struct {
	*shape
	alphabet *alphabet
	keep     int          // of each part and length, only the first so many
	words    [][]wordList // by part and length
	lengths  [][]int      // by part, those that have words
	length   int          // the next to be listed
	room     int          // work left
	work     int          // that it had at first
}

// lettersPerStep is how many letters can be copied for one unit of work.
const lettersPerStep = 32

func newEnumerator(s *shape, a *alphabet, keep, work int) *enumerator {
	return &enumerator{shape: s, alphabet: a, keep: keep, words: make([][]wordList, len(s.parts)), lengths: make([][]int, len(s.parts)), room: work, work: work}
}

func (e *enumerator) spent() int { return e.work - e.room }

// next returns the sentences of the next length, or false if the work ran out.
func (e *enumerator) next(ctx context.Context) (wordList, bool) {
	total := e.length
	e.length++
	if total == 0 {
		if e.hasEmpty {
			return wordList{count: 1}, true
		}
		return wordList{}, true
	}
	for _, i := range e.order {
		e.room--
		if e.parts[i].context < total && !e.fill(ctx, i, total-e.parts[i].context) {
			e.room = -1
			return wordList{}, false
		}
	}
	return e.at(e.of(e.g.Start()), total), true
}

func (e *enumerator) at(part, length int) wordList {
	if length < 1 || length > len(e.words[part]) {
		return wordList{}
	}
	return e.words[part][length-1]
}

func (e *enumerator) fill(ctx context.Context, i, length int) bool {
	p := e.parts[i]
	var runs []wordList
	for _, t := range p.terminals {
		if length == 1 {
			letter := e.alphabet.encode(e.alphabet.codes[e.g.Bare(t)])
			runs = append(runs, wordList{letter, len(letter), 1})
		}
	}
	for _, other := range p.includes {
		if words := e.at(other, length); words.count > 0 {
			runs = append(runs, words)
		}
	}
	for _, pair := range p.joins {
		for _, cut := range e.lengths[pair[0]] {
			lefts, rights := e.at(pair[0], cut), e.at(pair[1], length-cut)
			count := min(lefts.count*rights.count, e.keep)
			e.room -= 1 + count*(1+length/lettersPerStep)
			if e.room < 0 || count > 1000 && ctx.Err() != nil {
				return false
			}
			if count > 0 {
				runs = append(runs, product(lefts, rights, count))
			}
		}
	}
	for len(runs) > 1 {
		e.room -= (runs[0].count + runs[1].count) / 2
		if e.room < 0 || ctx.Err() != nil {
			return false
		}
		runs = append(runs[2:], merge(runs[0], runs[1], e.keep))
	}
	e.words[i] = append(e.words[i], wordList{})
	if len(runs) == 1 {
		e.words[i][length-1] = runs[0]
		e.lengths[i] = append(e.lengths[i], length)
	}
	return e.room >= 0
}

// Unbounded stands for a length or a count that the user has left open.
const Unbounded = -1

// countToList gives the number of sentences to look for. One more than the limit is enough to show that it is passed.
func countToList(most int) int {
	if most == Unbounded || most > limit.Sentences.Max {
		return limit.Sentences.Max + 1
	}
	return most
}

// Sentences lists up to most different sentences, shortest first, and within a
// length in the order of the grammar's terminals.
func Sentences(ctx context.Context, g *grammar.Grammar, maxLength, most int) ([]Sentence, error) {
	s := newShape(g)
	if longest := s.longest(); maxLength == Unbounded || maxLength > longest {
		maxLength = longest
	}
	most = countToList(most)
	e := newEnumerator(s, newAlphabet(g), most, limit.SentenceWork.Max)
	var words []word
	for symbols := 0; e.length <= maxLength && len(words) < most; {
		if err := limit.SentenceLength.Check(e.length); err != nil {
			return nil, err
		}
		e.keep = most - len(words)
		more, ok := e.next(ctx)
		for i := range more.count {
			words = append(words, more.at(i))
		}
		symbols += more.count * e.length
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if !ok || symbols > limit.SentenceWork.Max {
			return nil, limit.SentenceWork.Err()
		}
	}
	if err := limit.Sentences.Check(len(words)); err != nil {
		return nil, err
	}
	sentences := make([]Sentence, min(len(words), most))
	for i := range sentences {
		sentences[i] = e.alphabet.decode(g, words[i])
	}
	return sentences, nil
}
