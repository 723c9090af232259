package semilinear

import (
	"slices"

	"grepl/engine/grammar"
)

// In a grammar whose language is bounded, all that A ⇒* u A v can put on the left are powers of
// one word, and likewise on the right (Ginsburg and Spanier, 1964). So what a derivation puts
// round a nonterminal, before it leaves A's recursive group, is fixed by two lengths, and
// Parikh's image gives those. If A ⇒* … A … A …, a word of A is fixed by its own length.

// A deriver finds the patterns of a grammar's nonterminals, from the bottom up.
type deriver struct {
	Finder
	g        *grammar.Grammar
	group    []int32    // of each nonterminal
	sample   [][]string // a word of each, which is not empty if it need not be
	shortest [][]string
	lengths  []Set
	patterns [][]Pattern
}

// Derive gives what each nonterminal of a reduced grammar derives. It reports false if it
// sees that the language is not bounded. It may fail to see that, and then its patterns are wrong.
func (f Finder) Derive(g *grammar.Grammar) ([][]Pattern, bool) {
	groups := g.Uses().Components()
	d := &deriver{Finder: f, g: g, group: groups.Of, patterns: make([][]Pattern, g.NumNonterminals())}
	d.findSamples()
	left, right := make([]Block, g.NumNonterminals()), make([]Block, g.NumNonterminals())
	for _, a := range g.Nonterminals() {
		var leftFits, rightFits bool
		left[a], leftFits = d.pump(a, false)
		right[a], rightFits = d.pump(a, true)
		if !leftFits || !rightFits || f.Err() != nil {
			return nil, false
		}
	}
	d.lengths = f.Parikh(g, 1, func(grammar.Symbol) Vector { return Vector{1} })
	for _, members := range groups.Members {
		for _, a := range members {
			d.patterns[a] = f.TidyPatterns(d.derive(grammar.Symbol(a), members, left[a], right[a]))
		}
	}
	return d.patterns, f.Err() == nil
}

func (d *deriver) findSamples() {
	d.shortest, d.sample = make([][]string, d.g.NumNonterminals()), make([][]string, d.g.NumNonterminals())
	known := make([]bool, d.g.NumNonterminals())
	isUnknown := func(x grammar.Symbol) bool { return !x.IsTerminal() && !known[x] }
	for grew := true; grew && d.Spend(d.g.Size()); {
		grew = false
		for _, r := range d.g.Rules() {
			if slices.ContainsFunc(r.Body, isUnknown) {
				continue
			}
			if word := d.spell(r.Body, d.shortest); !known[r.Head] || len(word) < len(d.shortest[r.Head]) {
				d.shortest[r.Head], known[r.Head], grew = word, true, true
			}
			if word := d.spell(r.Body, d.sample); len(word) > 0 && len(d.sample[r.Head]) == 0 {
				d.sample[r.Head], grew = word, true
			}
		}
	}
}

// spell puts a word for each nonterminal.
func (d *deriver) spell(symbols []grammar.Symbol, words [][]string) []string {
	var word []string
	for _, x := range symbols {
		if x.IsTerminal() {
			word = append(word, d.g.Bare(x))
		} else if d.Spend(1 + len(words[x])) {
			word = append(word, words[x]...)
		}
	}
	return word
}

func (d *deriver) together(a, x grammar.Symbol) bool {
	return !x.IsTerminal() && d.group[x] == d.group[a]
}

// A step is a place in a body at which one member of a group leads to another.
type step struct {
	from, to grammar.Symbol
	word     []string // that it puts on one side, from the outside inwards
}

// steps lists those of a's group, each with two choices of words for the symbols on one side.
func (d *deriver) steps(a grammar.Symbol, onRight bool) (steps []step) {
	for _, r := range d.g.Rules() {
		for at, x := range r.Body {
			if !d.Spend(1) || !d.together(a, r.Head) || !d.together(a, x) {
				continue
			}
			for _, words := range [][][]string{d.sample, d.shortest} {
				word := d.spell(r.Body[:at], words)
				if onRight {
					word = reversed(d.spell(r.Body[at+1:], words))
				}
				steps = append(steps, step{r.Head, x, word})
			}
		}
	}
	return steps
}

// pump gives the word whose powers a puts on one side of itself, or none if it puts nothing there.
// It reports false if it finds two that are not powers of one word.
func (d *deriver) pump(a grammar.Symbol, onRight bool) (Block, bool) {
	steps := d.steps(a, onRight)
	// The word of some way from a down to each member, and of some way back. With them, each step makes a cycle.
	down, back := map[grammar.Symbol][]string{a: nil}, map[grammar.Symbol][]string{a: nil}
	for grew := true; grew && d.Spend(len(steps)); {
		grew = false
		for _, s := range steps {
			if word, ok := down[s.from]; ok && !has(down, s.to) {
				down[s.to], grew = slices.Concat(word, s.word), true
			}
			if word, ok := back[s.to]; ok && !has(back, s.from) {
				back[s.from], grew = slices.Concat(s.word, word), true
			}
		}
	}
	var root Block
	for _, s := range steps {
		round := Root(slices.Concat(down[s.from], s.word, back[s.to]))
		if len(root) == 0 {
			root = round
		} else if len(round) > 0 && !slices.Equal(root, round) {
			return nil, false
		}
	}
	if onRight {
		root = reversed(root)
	}
	return root, true
}

func has(words map[grammar.Symbol][]string, a grammar.Symbol) bool {
	_, ok := words[a]
	return ok
}

func reversed(word []string) []string {
	word = slices.Clone(word)
	slices.Reverse(word)
	return word
}

// derive gives the patterns of a, once those of the groups below it are known.
func (d *deriver) derive(a grammar.Symbol, members []int32, left, right Block) []Pattern {
	// The unknowns are the pairs of lengths that a derivation from a can put round each member.
	equations := []equation{{head: slices.Index(members, int32(a)), known: zero(2)}}
	exits := make([][]Pattern, len(members))
	for from, b := range members {
		for _, i := range d.g.RulesOf(grammar.Symbol(b)) {
			body := d.g.Rule(i).Body
			isMember := func(x grammar.Symbol) bool { return d.together(a, x) }
			at := slices.IndexFunc(body, isMember)
			if at < 0 {
				exits[from] = append(exits[from], d.patternsOf(body)...)
				continue
			}
			if slices.ContainsFunc(body[at+1:], isMember) {
				return d.byLength(a, left)
			}
			round := d.sum(d.lengthsOf(body[:at], Vector{1, 0}), d.lengthsOf(body[at+1:], Vector{0, 1}))
			equations = append(equations, equation{slices.Index(members, int32(body[at])), round, []int{from}})
		}
	}
	var patterns []Pattern
	for b, rounds := range d.solve(equations, len(members), 2) {
		for _, round := range rounds {
			for _, exit := range exits[b] {
				d.Spend(10)
				patterns = append(patterns, surround(left, exit, right, round))
			}
		}
	}
	return patterns
}

func (d *deriver) byLength(a grammar.Symbol, pump Block) []Pattern {
	var patterns []Pattern
	for _, lengths := range d.lengthsOf([]grammar.Symbol{a}, Vector{1, 0}) {
		patterns = append(patterns, surround(pump, Pattern{}, nil, lengths))
	}
	return patterns
}

func (d *deriver) patternsOf(symbols []grammar.Symbol) []Pattern {
	patterns := []Pattern{{}}
	for _, x := range symbols {
		if x.IsTerminal() {
			patterns = d.concat(patterns, []Pattern{Literal([]string{d.g.Bare(x)})})
		} else {
			patterns = d.concat(patterns, d.patterns[x])
		}
	}
	return patterns
}

// lengthsOf gives the lengths of the words of some symbols, as multiples of a unit.
func (d *deriver) lengthsOf(symbols []grammar.Symbol, unit Vector) Set {
	total := zero(2)
	scaled := func(length Vector) Vector { return Vector{0, 0}.Plus(length[0], unit) }
	for _, x := range symbols {
		own := Set{{Base: unit}}
		if !x.IsTerminal() {
			own = nil
			for _, part := range d.lengths[x] {
				own = append(own, part.Map(scaled))
			}
		}
		total = d.sum(total, own)
	}
	return total
}

// surround puts the start of left left left … before a pattern, and the end of … right right right after it.
func surround(left Block, inner Pattern, right Block, lengths Linear) Pattern {
	leftSize, rightSize := max(len(left), 1), max(len(right), 1)
	// What is left over from the whole copies of each block is spelt out.
	leftRest, rightRest := left[:lengths.Base[0]%leftSize], right[len(right)-lengths.Base[1]%rightSize:]
	inner = Literal(leftRest).then(inner).then(Literal(rightRest))
	p := power(left, 0).then(inner).then(power(right, 0))
	outer := lengths.Map(func(v Vector) Vector {
		copies := make(Vector, len(p.Blocks))
		if len(left) > 0 {
			copies[0] = v[0] / len(left)
		}
		if len(right) > 0 {
			copies[len(copies)-1] = v[1] / len(right)
		}
		return copies
	})
	p.Base, p.Periods = p.Base.Plus(1, outer.Base), append(p.Periods, outer.Periods...)
	return p
}
