// The walk reads both members of a pair from left to right, in step. Its state is the set of forms that
// each may still derive. It unfolds the nonterminals that lead them until both sets lead with the same
// terminals and pairs, and then goes on past each of those. If no state is new, the pair holds.
// It is the subset construction on both at once, and so ends if all that nests is paired.

package pairs

import (
	"encoding/binary"
	"maps"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/internal/bitset"
)

// A form is a string of symbols, by its number in a walk. Equal strings have one number.
type form int32

const empty form = 0

type cell struct {
	first symbol
	rest  form
}

// A state is what each side may still derive, after the symbols that led to it.
type state struct {
	forms [2][]form
	from  *state
	read  pair // the symbol that was read last, as each side has it
}

type walker struct {
	sides   [2]*side
	method  method
	cells   []cell
	numbers map[cell]form
	work    int

	// Of the state in hand:
	leading  [2]map[symbol][]form // what follows each symbol that leads a form
	met      [2]map[form]bool
	unfolded [2]map[symbol]bool
}

func (c *comparison) walk(p pair, how method) *outcome {
	const mostStrays = 24
	allowed := min(c.workPerWalk, c.work)
	w := &walker{sides: c.sides, method: how, cells: []cell{empty: {}}, numbers: map[cell]form{}, work: allowed}
	first := &state{}
	for i, s := range c.sides {
		w.leading[i], w.met[i], w.unfolded[i] = map[symbol][]form{}, map[form]bool{}, map[symbol]bool{}
		for _, rule := range s.g.RulesOf(p[i]) {
			first.forms[i] = append(first.forms[i], w.before(i, s.g.Rule(rule).Body, empty))
		}
	}
	o := &outcome{method: how}
	queue, seen := []*state{first}, map[string]bool{}
	for ; len(queue) > 0 && w.work > 0 && len(o.strays[0])+len(o.strays[1]) < mostStrays; queue = queue[1:] {
		for _, next := range w.step(queue[0], o) {
			if key := next.key(); !seen[key] {
				seen[key], queue = true, append(queue, next)
			}
		}
	}
	c.work -= allowed - w.work
	o.holds = len(queue) == 0 && w.work > 0 && o.strays[0] == nil && o.strays[1] == nil
	return o
}

// step gives the states after one. It notes in the outcome the pairs that it reads, and what only one side can do.
func (w *walker) step(s *state, o *outcome) (next []*state) {
	w.align(s)
	if w.work <= 0 {
		return nil
	}
	for i, own := range w.sides {
		if w.met[i][empty] && !w.met[1-i][empty] {
			o.strays[i] = append(o.strays[i], s.path(i))
		}
		for _, x := range slices.Sorted(maps.Keys(w.leading[i])) {
			switch {
			case !w.isMatched(i, x):
				o.strays[i] = append(o.strays[i], slices.Concat(s.path(i), []symbol{x}, w.shortestOf(i, w.leading[i][x])))
			case i == 0:
				read := pair{x, own.partner[x]}
				next = append(next, &state{[2][]form{w.leading[0][x], w.leading[1][read[1]]}, s, read})
				if !x.IsTerminal() && !slices.Contains(o.reliesOn, read) {
					o.reliesOn = append(o.reliesOn, read)
				}
			}
		}
	}
	return next
}

// align unfolds a state's forms until every nonterminal that leads one has its partner leading on the other side.
func (w *walker) align(s *state) {
	for i := range w.sides {
		clear(w.leading[i])
		clear(w.met[i])
		clear(w.unfolded[i])
		for _, f := range s.forms[i] {
			w.add(i, f)
		}
	}
	for w.work > 0 {
		chosen := w.toUnfold()
		if len(chosen) == 0 {
			return
		}
		for _, p := range chosen {
			for i, a := range p {
				rests := w.leading[i][a]
				delete(w.leading[i], a)
				w.unfolded[i][a] = true
				for _, rest := range rests {
					w.unfold(i, a, rest)
				}
			}
		}
	}
}

// add puts a form in the state in hand. A nonterminal with no partner cannot stay at its front.
func (w *walker) add(i int, f form) {
	w.work--
	if w.work <= 0 || w.met[i][f] {
		return
	}
	w.met[i][f] = true
	switch x, rest := w.cells[f].first, w.cells[f].rest; {
	case f == empty:
	case x.IsTerminal() || w.sides[i].isPaired(x) && !w.unfolded[i][x]:
		w.leading[i][x] = append(w.leading[i][x], rest)
	default:
		w.unfold(i, x, rest)
	}
}

func (w *walker) unfold(i int, a symbol, rest form) {
	g := w.sides[i].g
	for _, rule := range g.RulesOf(a) {
		w.add(i, w.before(i, g.Rule(rule).Body, rest))
	}
}

func (w *walker) isMatched(i int, x symbol) bool {
	y, paired := w.sides[i].partner[x]
	return paired && w.leading[1-i][y] != nil
}

// toUnfold chooses the pairs that lead on one side only, and those that the method does not trust.
// Those that stand highest go first, as they may turn into the others.
func (w *walker) toUnfold() []pair {
	var chosen []pair
	for i, own := range w.sides {
		for _, a := range slices.Sorted(maps.Keys(w.leading[i])) {
			var p pair
			p[i], p[1-i] = a, own.partner[a]
			switch {
			case a.IsTerminal():
			case !w.isMatched(i, a),
				w.method >= byLookingAhead && i == 0 && !w.continuesAlike(p),
				w.method >= byCarefulWalk && w.overlaps(i, a):
				chosen = append(chosen, p)
			}
		}
	}
	w.work -= len(chosen) * len(chosen) / 8
	highest := slices.DeleteFunc(slices.Clone(chosen), func(p pair) bool {
		return slices.ContainsFunc(chosen, func(q pair) bool {
			return q != p && (w.sides[0].startsWith(q[0], p[0]) || w.sides[1].startsWith(q[1], p[1]))
		})
	})
	if len(highest) == 0 {
		return chosen
	}
	return highest
}

// continuesAlike reports whether the same terminals can follow a leading pair on both sides.
func (w *walker) continuesAlike(p pair) bool {
	var next [2]bitset.Set
	var ends [2]bool
	for i, own := range w.sides {
		next[i] = bitset.New(own.g.NumNonterminals() + own.g.NumTerminals())
		for _, f := range w.leading[i][p[i]] {
			for ; f != empty; f = w.cells[f].rest {
				w.work--
				x := w.cells[f].first
				next[i].Add(own.place(x))
				if !x.IsTerminal() {
					next[i].Union(own.corners[x])
				}
				if own.shortest.Length(x) > 0 {
					break
				}
			}
			ends[i] = ends[i] || f == empty
		}
	}
	for i, own := range w.sides {
		for place := range next[i].All() {
			if n := place - own.g.NumNonterminals(); n >= 0 {
				if t, ok := own.partner[grammar.Terminal(n)]; !ok || !next[1-i].Has(w.sides[1-i].place(t)) {
					return false
				}
			}
		}
	}
	return ends[0] == ends[1]
}

// overlaps reports whether a leading nonterminal may vanish, or start as another leading symbol does.
func (w *walker) overlaps(i int, a symbol) bool {
	own := w.sides[i]
	w.work -= len(w.leading[i])
	for _, t := range own.g.Terminals() {
		if !own.startsWith(a, t) {
			continue
		}
		for x := range w.leading[i] {
			if x != a && own.startsWith(x, t) {
				return true
			}
		}
	}
	return own.shortest.Length(a) == 0
}

// before gives the form that has some symbols before another. A list twice over is that list,
// and the two trees of it join into one that is no larger.
func (w *walker) before(i int, symbols []symbol, rest form) form {
	w.work -= len(symbols)
	for _, x := range slices.Backward(symbols) {
		if rest != empty && w.cells[rest].first == x && w.sides[i].isList(x) {
			continue
		}
		c := cell{x, rest}
		rest = w.numbers[c]
		if rest == empty {
			rest = form(len(w.cells))
			w.numbers[c], w.cells = rest, append(w.cells, c)
		}
	}
	return rest
}

// shortestOf gives the symbols of the form that has the shortest word.
func (w *walker) shortestOf(i int, forms []form) []symbol {
	var all [][]symbol
	for _, f := range forms {
		var symbols []symbol
		for ; f != empty; f = w.cells[f].rest {
			symbols = append(symbols, w.cells[f].first)
		}
		w.work -= len(symbols)
		all = append(all, symbols)
	}
	length := w.sides[i].shortest.Length
	return slices.MinFunc(all, func(a, b []symbol) int { return length(a...) - length(b...) })
}

// path gives the symbols that led to a state, as one side has them.
func (s *state) path(i int) []symbol {
	symbols := []symbol{}
	for ; s.from != nil; s = s.from {
		symbols = append(symbols, s.read[i])
	}
	slices.Reverse(symbols)
	return symbols
}

func (s *state) key() string {
	var key []byte
	for _, forms := range s.forms {
		slices.Sort(forms)
		key = binary.AppendUvarint(key, uint64(len(forms)))
		for _, f := range forms {
			key = binary.AppendUvarint(key, uint64(f))
		}
	}
	return string(key)
}
