package induction

import "math/bits"

// A set of types is a value, unlike a bitset.Set, so that it can be the key of a map.
type set [mostTypes / 64]uint64

func only(x typ) (s set) {
	s[x/64] = 1 << (x % 64)
	return s
}

func (s *set) has(x typ) bool { return s[x/64]&(1<<(x%64)) != 0 }

func (s *set) empty() bool {
	var all uint64
	for _, word := range s {
		all |= word
	}
	return all == 0
}

func (s *set) add(t *set) {
	for i := range s {
		s[i] |= t[i]
	}
}

func (s *set) put(x typ) { s[x/64] |= 1 << (x % 64) }

func (s *set) remove(x typ) { s[x/64] &^= 1 << (x % 64) }

func (s *set) keep(t *set) {
	for i := range s {
		s[i] &= t[i]
	}
}

func (s *set) drop(t *set) {
	for i := range s {
		s[i] &^= t[i]
	}
}

// all yields the members in ascending order.
func (s *set) all(yield func(typ) bool) {
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			if !yield(typ(64*i + bits.TrailingZeros64(word))) {
				return
			}
		}
	}
}
