// Copy propagation within a rule (Dragon Book, section 9.1.5), to be rid of the locals that steps make.

package scheme

import "slices"

// simplified takes out each copy to or from a local that nothing needs.
func simplified(statements []Statement) []Statement {
	for i := 0; i < len(statements); i++ {
		to, from, ok := statements[i].asCopy()
		var gone, kept Ref
		switch {
		case ok && to.Owner == local && canReadSource(statements, i, to, from):
			gone, kept = to, from
		case ok && from.Owner == local && canSetTarget(statements, i, to, from):
			gone, kept = from, to
		default:
			continue
		}
		statements = rewritten(slices.Concat(statements[:i], statements[i+1:]), 0, func(ref Ref) Ref {
			if ref == gone {
				return kept
			}
			return ref
		})
		i = -1
	}
	return statements
}

// canReadSource reports whether all who read a local after a copy to it could read the source instead.
func canReadSource(statements []Statement, at int, to, from Ref) bool {
	laterSet := refsIn(statements[at+1:], sets)
	isStillToCome := from.Owner > statements[at].After // that symbol's own rules may set it
	eitherChanges := slices.Contains(laterSet, to) || slices.Contains(laterSet, from)
	return !isStillToCome && !eitherChanges && !mentionedIn(statements[:at], to)
}

// canSetTarget reports whether the action that works out a local could use the target of its last copy instead.
func canSetTarget(statements []Statement, at int, to, from Ref) bool {
	first := slices.IndexFunc(statements, func(s Statement) bool { return s.mentions(func(ref Ref) bool { return ref == from }) })
	isInSameAction := first < at && statements[first].After == statements[at].After
	return isInSameAction && !mentionedIn(statements[first:at], to) && !mentionedIn(statements[at+1:], from)
}

func mentionedIn(statements []Statement, ref Ref) bool {
	return slices.Contains(refsIn(statements, anyUse), ref)
}
