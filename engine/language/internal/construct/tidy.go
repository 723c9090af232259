package construct

import (
	"fmt"
	"slices"
	"strings"
)

// tidy gives a draft in which the start derives the same words by fewer rules. It drops
// those that derive nothing, merges nonterminals that are alike, and inlines where that adds nothing.
func (d *draft) tidy(start symbol) *draft {
	t := &draft{d.meter, d.letters, slices.Clone(d.bodies)}
	t.dropUnproductive(start)
	t.mergeAlike(start)
	for d.meter.Err() == nil && (t.inlineOne(start) || t.joinLoops(start)) {
	}
	t.mergeAlike(start)
	for _, a := range t.reachable(start) {
		// Recursion first and ε last, as on a board.
		rank := func(symbols body) int {
			if slices.Contains(symbols, a) {
				return 0
			}
			return 2 - min(len(symbols), 1)
		}
		t.bodies[a] = slices.SortedStableFunc(slices.Values(t.bodies[a]), func(x, y body) int { return rank(x) - rank(y) })
	}
	return t
}

// replace gives a nonterminal other bodies. The old list may be another draft's, so it is not changed.
func (d *draft) replace(a symbol, bodies []body) {
	d.bodies[a] = nil
	for _, symbols := range bodies {
		d.add(a, symbols...)
	}
}

func (d *draft) dropUnproductive(start symbol) {
	heads, derives := d.reachable(start), map[symbol]bool{}
	isUnproductive := func(symbols body) bool {
		return slices.ContainsFunc(symbols, func(x symbol) bool { return !x.IsTerminal() && !derives[x] })
	}
	for grew := true; grew && d.meter.Spend(5*len(heads)); {
		grew = false
		for _, a := range slices.Backward(heads) {
			if !derives[a] && slices.ContainsFunc(d.bodies[a], func(symbols body) bool { return !isUnproductive(symbols) }) {
				derives[a], grew = true, true
			}
		}
	}
	for _, a := range heads {
		d.replace(a, slices.DeleteFunc(slices.Clone(d.bodies[a]), isUnproductive))
	}
}

// mergeAlike splits the nonterminals into classes until those of a class have the same bodies, class by class.
func (d *draft) mergeAlike(start symbol) {
	heads, leader := d.reachable(start), map[symbol]symbol{}
	for _, a := range heads {
		leader[a] = start
	}
	for classes := 1; d.meter.Spend(100 * len(heads)); {
		first, finer := map[string]symbol{}, map[symbol]symbol{}
		for _, a := range heads {
			var bodies []string
			for _, symbols := range d.bodies[a] {
				bodies = append(bodies, fmt.Sprint(renamed(symbols, leader)))
			}
			slices.Sort(bodies)
			key := fmt.Sprint(leader[a], slices.Compact(bodies))
			if _, ok := first[key]; !ok {
				first[key] = a
			}
			finer[a] = first[key]
		}
		leader = finer
		if len(first) == classes {
			break
		}
		classes = len(first)
	}
	for _, a := range heads {
		var bodies []body
		for _, symbols := range d.bodies[a] {
			bodies = append(bodies, renamed(symbols, leader))
		}
		d.replace(a, bodies)
	}
}

// joinLoops finds A -> B | C, where B and C are used nowhere else, and have the same rules B -> α B β.
// Then B can end as C does, and C can go. It reports false if there is no such pair.
func (d *draft) joinLoops(start symbol) bool {
	heads, uses := d.reachable(start), map[symbol]int{start: 1}
	for _, a := range heads {
		for _, x := range slices.Concat(d.bodies[a]...) {
			if x != a {
				uses[x]++
			}
		}
	}
	for _, a := range heads {
		first := map[string]symbol{}
		for i, symbols := range d.bodies[a] {
			if len(symbols) != 1 || symbols[0].IsTerminal() || uses[symbols[0]] != 1 || !d.meter.Spend(100) {
				continue
			}
			loops, ends := d.loops(symbols[0])
			if earlier, ok := first[loops]; ok && loops != "" {
				d.replace(earlier, slices.Concat(d.bodies[earlier], ends))
				d.replace(a, slices.Concat(d.bodies[a][:i], d.bodies[a][i+1:]))
				return true
			}
			first[loops] = symbols[0]
		}
	}
	return false
}

// loops gives a key for a nonterminal's rules A -> α A β, and its other bodies. The key is empty if a body has it twice.
func (d *draft) loops(a symbol) (key string, ends []body) {
	var keys []string
	for _, symbols := range d.bodies[a] {
		switch at := slices.Index(symbols, a); {
		case at < 0:
			ends = append(ends, symbols)
		case slices.Contains(symbols[at+1:], a):
			return "", nil
		default:
			keys = append(keys, fmt.Sprint(symbols[:at], symbols[at+1:]))
		}
	}
	slices.Sort(keys)
	return strings.Join(keys, ""), ends
}

func size(bodies []body) int { return len(bodies) + len(slices.Concat(bodies...)) }

// inlineOne takes away one nonterminal, and reports false if none can go without the rules growing.
func (d *draft) inlineOne(start symbol) bool {
	heads := d.reachable(start)
	users := map[symbol][]symbol{}
	for _, a := range heads {
		d.meter.Spend(10 * size(d.bodies[a]))
		for _, x := range slices.Concat(d.bodies[a]...) {
			if !x.IsTerminal() && !slices.Contains(users[x], a) {
				users[x] = append(users[x], a)
			}
		}
	}
	if only := d.bodies[start]; len(only) == 1 && len(only[0]) == 1 && !only[0][0].IsTerminal() {
		// S -> A alone: S takes A's place.
		d.bodies[start] = d.bodies[only[0][0]]
		for _, a := range heads {
			d.replace(a, inlined(d.bodies[a], only[0][0], []body{{start}}))
		}
		return true
	}
	for _, x := range slices.Backward(heads[1:]) {
		if !slices.Contains(users[x], x) && d.inlineIfSmall(x, users[x]) {
			return true
		}
	}
	return false
}

func (d *draft) inlineIfSmall(x symbol, users []symbol) bool {
	const perHead = 2
	saving := perHead + size(d.bodies[x])
	after := make([][]body, len(users))
	for i, a := range users {
		for _, symbols := range d.bodies[a] {
			if at := slices.Index(symbols, x); at >= 0 && len(d.bodies[x]) > 1 && slices.Contains(symbols[at+1:], x) {
				return false
			}
		}
		after[i] = inlined(d.bodies[a], x, d.bodies[x])
		saving += size(d.bodies[a]) - size(after[i])
		d.meter.Spend(size(after[i]))
	}
	if saving < 0 {
		return false
	}
	for i, a := range users {
		d.replace(a, after[i])
	}
	return true
}

// inlined puts each of some bodies for each x.
func inlined(bodies []body, x symbol, own []body) (all []body) {
	for _, symbols := range bodies {
		at := slices.Index(symbols, x)
		if at < 0 {
			all = append(all, symbols)
			continue
		}
		for _, middle := range own {
			for _, rest := range inlined([]body{symbols[at+1:]}, x, own) {
				all = append(all, slices.Concat(symbols[:at], middle, rest))
			}
		}
	}
	return all
}
