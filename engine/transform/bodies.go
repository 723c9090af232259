package transform

import (
	"slices"
	"strings"

	"grepl/engine/grammar"
)

// A bodySet holds bodies without regard to order.
type bodySet map[uint64][]body

// add reports whether b is new.
func (s bodySet) add(b body) bool {
	if s.has(b) {
		return false
	}
	key := grammar.Hash(0, b)
	s[key] = append(s[key], b)
	return true
}

func (s bodySet) has(b body) bool { return holds(s[grammar.Hash(0, b)], b) }

func holds(alts []body, b body) bool { return indexOf(alts, b) >= 0 }

func distinct(alts []body) []body {
	out := make([]body, 0, len(alts))
	const few = 16 // up to which searching is quicker than hashing
	isNew := func(b body) bool { return !holds(out, b) }
	if len(alts) > few {
		isNew = make(bodySet, len(alts)).add
	}
	for _, b := range alts {
		if isNew(b) {
			out = append(out, b)
		}
	}
	return out
}

// filter returns the bodies that pass, and those that do not.
func filter(alts []body, pass func(body) bool) (yes, no []body) {
	for _, b := range alts {
		if pass(b) {
			yes = append(yes, b)
		} else {
			no = append(no, b)
		}
	}
	return yes, no
}

func startsWith(x symbol) func(body) bool {
	return func(b body) bool { return len(b) > 0 && b[0] == x }
}

// followedBy returns each body with more symbols after it.
func followedBy(alts []body, tail ...symbol) []body {
	out := make([]body, len(alts))
	for i, b := range alts {
		out[i] = slices.Concat(b, tail)
	}
	return out
}

// after returns each body without its first n symbols.
func after(alts []body, n int) []body {
	out := make([]body, len(alts))
	for i, b := range alts {
		out[i] = b[n:]
	}
	return out
}

// missing lists the bodies of one list that the other lacks.
func missing(from, in []body) []body {
	set := make(bodySet, len(in))
	for _, b := range in {
		set.add(b)
	}
	return without(from, set.has)
}

func isEmpty(b body) bool { return len(b) == 0 }

func isUnit(b body) bool { return len(b) == 1 && !b[0].IsTerminal() }

func mentions(x symbol) func(body) bool {
	return func(b body) bool { return slices.Contains(b, x) }
}

// without returns the bodies that do not pass.
func without(alts []body, pass func(body) bool) []body {
	_, rest := filter(alts, pass)
	return rest
}

// copies returns bodies that may be changed.
func copies(alts []body) []body { return followedBy(alts) }

// empty is the body ε.
var empty body

// keyOf is the same for the same set of bodies.
func keyOf(bodies ...body) string {
	keys := make([]string, len(bodies))
	for i, b := range bodies {
		key := appendSymbol(nil, symbol(len(b)))
		for _, x := range b {
			key = appendSymbol(key, x)
		}
		keys[i] = string(key)
	}
	slices.Sort(keys)
	return strings.Join(keys, "")
}

func appendSymbol(key []byte, x symbol) []byte {
	return append(key, byte(x), byte(x>>8), byte(x>>16), byte(x>>24))
}

// indexOf gives -1 if no alternative is b.
func indexOf(alts []body, b body) int {
	return slices.IndexFunc(alts, func(other body) bool { return slices.Equal(other, b) })
}

func endsWith(x symbol) func(body) bool {
	return func(b body) bool { return len(b) > 0 && b[len(b)-1] == x }
}

// matching returns the bodies that pass.
func matching(alts []body, pass func(body) bool) []body {
	passing, _ := filter(alts, pass)
	return passing
}

func hasPrefix(prefix body) func(body) bool {
	return func(b body) bool { return len(b) >= len(prefix) && slices.Equal(b[:len(prefix)], prefix) }
}

// renamed returns the bodies with some symbols replaced.
func renamed(alts []body, names map[symbol]symbol) []body {
	alts = copies(alts)
	for _, b := range alts {
		for at, x := range b {
			if y, ok := names[x]; ok {
				b[at] = y
			}
		}
	}
	return alts
}
