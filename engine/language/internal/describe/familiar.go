package describe

import (
	"fmt"
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/formula"
)

// sampleLengths say how long the words of a sample are, by the number of letters. Each gives some hundreds.
var sampleLengths = []int{0, 0, 8, 5, 4}

// A sample is every short word over a grammar's letters, the shortest first.
type sample struct {
	letters []string
	words   [][]string
	has     []bool
}

func (d *describer) sampleOf(g *grammar.Grammar) (s sample, ok bool) {
	for _, t := range g.Terminals() {
		s.letters = append(s.letters, g.Bare(t))
	}
	slices.Sort(s.letters)
	if len(s.letters) < 2 || len(s.letters) >= len(sampleLengths) {
		return s, false
	}
	longest := sampleLengths[len(s.letters)]
	sentences, ok := d.list(g, longest)
	has := map[string]bool{}
	for _, sentence := range sentences {
		has[strings.Join(sentence, "\x00")] = true
	}
	s.words = [][]string{nil}
	for i := 0; i < len(s.words); i++ {
		s.has = append(s.has, has[strings.Join(s.words[i], "\x00")])
		for _, letter := range s.letters {
			if len(s.words[i]) < longest {
				s.words = append(s.words, append(slices.Clip(s.words[i]), letter))
			}
		}
	}
	return s, ok && len(sentences) > 0 && d.Spend(20*len(s.words))
}

// familiar gives the textbook sets that agree with a grammar on short words.
func (d *describer) familiar(g *grammar.Grammar) (found []*formula.Expr) {
	s, ok := d.sampleOf(g)
	if !ok {
		return nil
	}
	w := wordVariable(d.Letters)
	all := formula.All(s.letters)
	for _, c := range slices.Concat(s.byCounts(d, w), s.byOrder(w)) {
		// The condition may be right for every word but ε, so Σ⁺ is tried too.
		for _, words := range []*formula.Expr{all, formula.Make(formula.Plus, all.Part())} {
			if e := formula.SetOf(w, formula.Related(w, formula.Member, words), c); d.agrees(e, s) {
				if len(c.Clauses()) == 0 {
					e = words
				}
				found = append(found, e)
				break
			}
		}
	}
	for _, e := range s.mirrors(w) {
		if d.agrees(e, s) {
			found = append(found, e)
		}
	}
	return found
}

// mirrors lists { w wᴿ | … } and { w c wᴿ | … }.
func (s sample) mirrors(w *formula.Expr) (sets []*formula.Expr) {
	add := func(middle *formula.Expr, letters []string) {
		for _, op := range []formula.Op{formula.Star, formula.Plus} {
			words := formula.Make(op, formula.OneOf(letters...))
			sets = append(sets, formula.SetOf(formula.Make(formula.Concat, w, middle, w.Mirror()), formula.Related(w, formula.Member, words)))
		}
	}
	add(formula.Word(), s.letters)
	for i, letter := range s.letters {
		add(formula.Word(letter), slices.Concat(s.letters[:i], s.letters[i+1:]))
	}
	return sets
}

func (d *describer) agrees(e *formula.Expr, s sample) bool {
	for i, word := range s.words {
		if d.Accepts(e, word) != s.has[i] {
			return false
		}
	}
	return true
}

// byCounts guesses conditions on the counts of letters, if nothing else seems to matter.
func (s sample) byCounts(d *describer, w *formula.Expr) (conditions []*formula.Condition) {
	var in, out []point
	has := map[string]bool{}
	for i, word := range s.words[1:] {
		counts := make(point, len(s.letters))
		for _, letter := range word {
			counts[slices.Index(s.letters, letter)]++
		}
		key, isIn := fmt.Sprint(counts), s.has[i+1]
		before, isSeen := has[key]
		switch {
		case isSeen && before != isIn:
			return nil
		case isSeen:
		case isIn:
			in = append(in, counts)
		default:
			out = append(out, counts)
		}
		has[key] = isIn
	}
	if s.has[0] {
		in = append(in, make(point, len(s.letters)))
	}
	var counts Variables
	for _, letter := range s.letters {
		counts = append(counts, formula.CountOf(w, letter))
	}
	for _, g := range guesses(d.Meter, in, out) {
		conditions = append(conditions, formula.Join(formula.And, g.conditions(counts)...))
	}
	return conditions
}

// byOrder lists the usual conditions in which the order of the letters matters.
func (s sample) byOrder(w *formula.Expr) []*formula.Condition {
	const longestPart = 3
	palindrome := formula.Related(w, formula.Same, w.Mirror())
	conditions := []*formula.Condition{palindrome, palindrome.Negated()}
	u := wordVariable(append(slices.Clone(s.letters), w.Name))
	for _, up := range s.letters {
		for _, down := range s.letters {
			if up == down {
				continue
			}
			ahead := formula.Compared(formula.CountOf(u, up), "≥", formula.CountOf(u, down))
			every := &formula.Condition{Relation: formula.EveryPrefix, Name: u.Name, Word: w, Parts: []*formula.Condition{ahead}}
			level := formula.Compared(formula.CountOf(w, up), "=", formula.CountOf(w, down))
			conditions = append(conditions, every, formula.Join(formula.And, level, every))
		}
	}
	for _, part := range s.words[1:] {
		if len(part) > longestPart {
			break
		}
		contains := formula.Related(w, formula.Contains, formula.Word(part...))
		if s.has[0] {
			contains = contains.Negated()
		}
		conditions = append(conditions, contains)
	}
	return conditions
}
