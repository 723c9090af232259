package language

import "grepl/engine/limit"

// What the searches for a difference and for an ambiguity share: their verdicts and their budgets.

// A Verdict is the outcome of a search.
type Verdict string

// A Comparison is Equal, Different or Unknown; an Ambiguity is one of the last three.
const (
	Equal       Verdict = "equal"
	Different   Verdict = "different"
	Ambiguous   Verdict = "ambiguous"
	Unambiguous Verdict = "unambiguous"
	Unknown     Verdict = "unknown"
)

// The budgets of a search whose length the user has left open: a few hundredths of a second each.
const (
	openLength = 24
	openWork   = 400_000
	probeCount = 900
	probeWork  = 4_000_000
	deepWork   = 8_000_000
	glanceWork = 10_000 // a first look, which finds most faults before any proof is tried
)

// bounds gives the length and the work to which an exhaustive search goes.
func bounds(maxLength int) (length, work int) {
	if maxLength == Unbounded {
		return openLength, openWork
	}
	return min(maxLength, limit.SentenceLength.Max), limit.SentenceWork.Max / 2
}

// lengthToList gives the length up to which every sentence is tried. If the user has left that
// open, a finite language is listed to its end.
func lengthToList(maxLength, longest int) int {
	if maxLength == Unbounded && longest < limit.SentenceLength.Max {
		return longest
	}
	length, _ := bounds(maxLength)
	return min(length, longest)
}
