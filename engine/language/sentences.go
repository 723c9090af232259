package language

import (
	"context"
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/limit"
)

// A Sentence is a string of terminals of some grammar.
type Sentence = []grammar.Symbol

// An alphabet writes each terminal as a character, by name, so that sentences
// of two grammars can be compared and sorted as strings.
type alphabet struct {
	names []string
	codes map[string]rune
}

func newAlphabet(grammars ...*grammar.Grammar) *alphabet {
	a := &alphabet{codes: map[string]rune{}}
	for _, g := range grammars {
		for _, t := range g.Terminals() {
			if _, ok := a.codes[g.Bare(t)]; !ok {
				a.codes[g.Bare(t)], a.names = code(len(a.names)), append(a.names, g.Bare(t))
			}
		}
	}
	return a
}

// The surrogates are no characters, so codes step over them.
const firstSurrogate, surrogates = 0xd800, 0x800

func code(i int) rune { return rune(i + min(i/firstSurrogate, 1)*surrogates) }

func (a *alphabet) decode(g *grammar.Grammar, word string) Sentence {
	sentence := make(Sentence, 0, len(word))
	for _, r := range word {
		t, _ := g.LookupTerminal(a.names[int(r)-min(int(r)/firstSurrogate, 1)*surrogates])
		sentence = append(sentence, t)
	}
	return sentence
}

// An enumerator lists a language one length after another. It builds only the
// strings that are short enough to be part of a sentence of the length in hand.
type enumerator struct {
	*shape
	alphabet *alphabet
	keep     int          // of each part and length, only the first so many
	words    [][][]string // by part and length, sorted
	lengths  [][]int      // by part, those that have words
	length   int          // the next to be listed
	room     int          // work left
}

func newEnumerator(s *shape, a *alphabet, keep, work int) *enumerator {
	return &enumerator{shape: s, alphabet: a, keep: keep, words: make([][][]string, len(s.parts)), lengths: make([][]int, len(s.parts)), room: work}
}

// next returns the sentences of the next length, or false if the work ran out.
func (e *enumerator) next(ctx context.Context) ([]string, bool) {
	total := e.length
	if e.length++; total == 0 {
		if e.hasEmpty {
			return []string{""}, true
		}
		return nil, true
	}
	for _, i := range e.order {
		if e.room--; e.parts[i].context < total && !e.fill(ctx, i, total-e.parts[i].context) {
			e.room = -1
			return nil, false
		}
	}
	return e.at(e.of(e.g.Start()), total), true
}

func (e *enumerator) at(part, length int) []string {
	if length < 1 || length > len(e.words[part]) {
		return nil
	}
	return e.words[part][length-1]
}

func (e *enumerator) fill(ctx context.Context, i, length int) bool {
	p := e.parts[i]
	var runs [][]string // each sorted
	for _, t := range p.terminals {
		if length == 1 {
			runs = append(runs, []string{string(e.alphabet.codes[e.g.Bare(t)])})
		}
	}
	for _, other := range p.includes {
		if words := e.at(other, length); len(words) > 0 {
			runs = append(runs, words)
		}
	}
	for _, pair := range p.joins {
		for _, cut := range e.lengths[pair[0]] {
			lefts, rights := e.at(pair[0], cut), e.at(pair[1], length-cut)
			count := min(len(lefts)*len(rights), e.keep)
			if e.room -= 1 + count*(1+length/32); e.room < 0 || count > 1000 && ctx.Err() != nil {
				return false
			}
			if count > 0 {
				runs = append(runs, product(lefts, rights, count))
			}
		}
	}
	for len(runs) > 1 {
		if e.room -= (len(runs[0]) + len(runs[1])) / 2; e.room < 0 || ctx.Err() != nil {
			return false
		}
		runs = append(runs[2:], merge(runs[0], runs[1], e.keep))
	}
	if e.words[i] = append(e.words[i], nil); len(runs) == 1 {
		e.words[i][length-1], e.lengths[i] = runs[0], append(e.lengths[i], length)
	}
	return e.room >= 0
}

// product joins the first so many pairs. All lefts have one length, so they come out sorted.
func product(lefts, rights []string, count int) []string {
	words := make([]string, count)
	var text strings.Builder
	text.Grow(count * (len(lefts[0]) + len(rights[0])))
	for k := range words {
		from := text.Len()
		text.WriteString(lefts[k/len(rights)])
		text.WriteString(rights[k%len(rights)])
		words[k] = text.String()[from:]
	}
	return words
}

func merge(a, b []string, most int) []string {
	out := make([]string, 0, min(len(a)+len(b), most))
	for len(a) > 0 && len(b) > 0 && len(out) < most {
		order := strings.Compare(a[0], b[0])
		if order <= 0 {
			out, a = append(out, a[0]), a[1:]
		} else {
			out = append(out, b[0])
		}
		if order >= 0 {
			b = b[1:]
		}
	}
	out = append(append(out, a[:min(len(a), most)]...), b[:min(len(b), most)]...)
	return slices.Clip(out[:min(len(out), most)])
}

// Unbounded stands for a length or a count that the user has left open.
const Unbounded = -1

// Sentences lists up to most different sentences, shortest first, and within a
// length in the order of the grammar's terminals.
func Sentences(ctx context.Context, g *grammar.Grammar, maxLength, most int) ([]Sentence, error) {
	s := newShape(g)
	if longest := s.longest(); maxLength == Unbounded || maxLength > longest {
		maxLength = longest
	}
	if most == Unbounded || most > limit.Sentences.Max {
		most = limit.Sentences.Max + 1
	}
	e := newEnumerator(s, newAlphabet(g), most, limit.SentenceWork.Max)
	var words []string
	for symbols := 0; e.length <= maxLength && len(words) < most; {
		if err := limit.SentenceLength.Check(e.length); err != nil {
			return nil, err
		}
		e.keep = most - len(words)
		more, ok := e.next(ctx)
		if words, symbols = append(words, more...), symbols+len(more)*e.length; ctx.Err() != nil {
			return nil, ctx.Err()
		} else if !ok || symbols > limit.SentenceWork.Max {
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
