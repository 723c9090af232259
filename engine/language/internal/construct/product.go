package construct

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/automaton"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/meaning"
)

// regular gives a nonterminal for each live state of an automaton.
func (b *builder) regular(e *formula.Expr, d *automaton.DFA) symbol {
	heads := b.walk(d, func(letter, next symbol) body { return body{letter, next} }, body{})
	return b.record(Step{method: byAutomaton, set: e, heads: heads})
}

// walk makes a rule of each move of an automaton, and one with the last body of each accepting state.
func (d *draft) walk(a *automaton.DFA, move func(letter, next symbol) body, last body) (heads []symbol) {
	of := map[int32]symbol{}
	for state := range int32(len(a.Next)) {
		if state == 0 || !a.IsDead(state) {
			of[state] = d.nonterminal()
			heads = append(heads, of[state])
		}
	}
	for state, row := range a.Next {
		for letter, to := range row {
			if !a.IsDead(to) {
				d.add(of[int32(state)], move(grammar.Terminal(letter), of[to])...)
			}
		}
		if a.Accepts[state] {
			d.add(of[int32(state)], last...)
		}
	}
	return heads
}

// filtered gives the words of a nonterminal that an automaton accepts.
func (b *builder) filtered(e *formula.Expr, a symbol, d *automaton.DFA) symbol {
	if a == none || d == nil {
		return none
	}
	return b.record(Step{method: byProduct, set: e, heads: b.reachable(b.product(a, d)), source: a})
}

// Intersect gives a grammar for the sentences that an automaton accepts.
func Intersect(in meaning.Interpreter, g *grammar.Grammar, a *automaton.DFA) *grammar.Grammar {
	d := &draft{meter: in.Meter, letters: slices.Clone(in.Letters)}
	start := d.product(d.take(g)[0], a)
	return d.grammar(start, d.names(d.reachable(start)))
}

// A crossing is a symbol, for those of its words that take an automaton from one state to another.
type crossing struct {
	symbol   symbol
	from, to int32
}

// product is the construction of Bar-Hillel, Perles and Shamir (1961), with a nonterminal for each crossing that has words.
func (d *draft) product(start symbol, a *automaton.DFA) symbol {
	start = d.withShortBodies(start)
	after := d.moves(start, a)
	made := map[crossing]symbol{}
	var todo []crossing
	symbolOf := func(c crossing) symbol {
		if c.symbol.IsTerminal() {
			return c.symbol
		}
		if _, ok := made[c]; !ok {
			made[c], todo = d.nonterminal(), append(todo, c)
		}
		return made[c]
	}
	var finish func(whole crossing, rest body, state int32, path []crossing)
	finish = func(whole crossing, rest body, state int32, path []crossing) {
		if len(rest) > 0 && d.meter.Spend(5) {
			for _, to := range after(rest[0], state) {
				finish(whole, rest[1:], to, append(path, crossing{rest[0], state, to}))
			}
		} else if state == whole.to {
			var symbols body
			for _, c := range path {
				symbols = append(symbols, symbolOf(c))
			}
			d.add(made[whole], symbols...)
		}
	}
	top := d.nonterminal()
	for _, to := range after(start, 0) {
		if a.Accepts[to] {
			d.add(top, symbolOf(crossing{start, 0, to}))
		}
	}
	for ; len(todo) > 0 && d.meter.Err() == nil; todo = todo[1:] {
		for _, symbols := range d.bodies[todo[0].symbol] {
			finish(todo[0], symbols, todo[0].from, nil)
		}
	}
	return top
}

// withShortBodies copies some rules so that no body has more than two nonterminals, which keeps the product cubic.
func (d *draft) withShortBodies(start symbol) symbol {
	originals, copies := d.reachable(start), map[symbol]symbol{}
	for _, a := range originals {
		copies[a] = d.nonterminal()
	}
	for _, a := range originals {
		for _, symbols := range d.bodies[a] {
			symbols = renamed(symbols, copies)
			for places := nonterminalPlaces(symbols); len(places) > 2; places = places[:len(places)-1] {
				tail, cut := d.nonterminal(), places[len(places)-2]
				d.add(tail, symbols[cut:]...)
				symbols = append(symbols[:cut], tail)
			}
			d.add(copies[a], symbols...)
		}
	}
	return copies[start]
}

func nonterminalPlaces(symbols body) (places []int) {
	for at, x := range symbols {
		if !x.IsTerminal() {
			places = append(places, at)
		}
	}
	return places
}

// moves finds the live states to which the words of each symbol can lead from each state.
func (d *draft) moves(start symbol, a *automaton.DFA) func(symbol, int32) []int32 {
	heads, reached := d.reachable(start), map[crossing][]int32{}
	after := func(x symbol, from int32) []int32 {
		if !x.IsTerminal() {
			return reached[crossing{symbol: x, from: from}]
		}
		if move := a.Next[from][x.Index():][:1]; !a.IsDead(move[0]) {
			return move
		}
		return nil
	}
	through := func(symbols body, from int32) []int32 {
		states := []int32{from}
		for _, x := range symbols {
			var next []int32
			for _, state := range states {
				next = append(next, after(x, state)...)
			}
			d.meter.Spend(5 + len(next))
			slices.Sort(next)
			states = slices.Compact(next)
		}
		return states
	}
	for grew := true; grew; {
		grew = false
		for _, head := range slices.Backward(heads) {
			for from := int32(0); int(from) < len(a.Next) && d.meter.Spend(5); from++ {
				key := crossing{symbol: head, from: from}
				all := slices.Clone(reached[key])
				for _, symbols := range d.bodies[head] {
					all = append(all, through(symbols, from)...)
				}
				slices.Sort(all)
				all = slices.Compact(all)
				grew = grew || len(all) > len(reached[key])
				reached[key] = all
			}
		}
	}
	return after
}
