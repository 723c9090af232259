// An action can wait until after a symbol if no one could tell: it does not use the symbol's
// attributes, and either it only copies, or no action runs within the symbol.

package scheme

import "slices"

// delayed takes the statements that stand between two places of a body, and moves them
// as near to the later place as they can go. They keep their order.
func (f flow) delayed(r rule, from, to int) rule {
	r.actions = slices.Clone(r.actions)
	for i := range slices.Backward(r.actions) {
		s := &r.actions[i]
		if s.After < from || s.After > to {
			continue
		}
		for s.After < to && f.canWait(r, *s) {
			s.After++
		}
		to = s.After
	}
	return r
}

func (f flow) canWait(r rule, s Statement) bool {
	next := s.After + 1
	_, _, isCopy := s.asCopy()
	return !s.mentions(func(ref Ref) bool { return ref.Owner == next }) && (isCopy || f.isSilent(r.symbol(next)))
}
