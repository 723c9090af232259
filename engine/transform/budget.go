package transform

import (
	"cmp"

	"grepl/engine/limit"
)

// A transform is held to two limits: the size of the grammar, which is checked before it
// is built, and the work done, in symbols written. Other work is priced in those.
const (
	bytesPerWrite   = 8 // of a new name
	scansPerWrite   = 8 // alternatives that are only looked at
	copiesPerWrite  = 4 // symbols of a snapshot
	writesPerRule   = 3 // beyond its symbols
	writesPerSearch = 4 // for each nonterminal that a search reaches
)

// mostMendingWork is where the search for an LL(1) grammar takes up no new conflict.
const mostMendingWork = 1_500_000

// charge counts work, and reports whether the transform may go on.
func (e *editor) charge(work int) bool {
	*e.written += work
	if e.err == nil {
		e.err = cmp.Or(limit.TransformWork.Check(*e.written), e.ctx.Err())
	}
	return e.err == nil
}

// fits reports whether so many more symbols may be written, before they are.
func (e *editor) fits(symbols int) bool {
	if e.err == nil && e.size+symbols > e.maxSize {
		e.err = limit.GrammarSize.Err()
	}
	return e.err == nil
}

// sizeOf counts the symbols of a head's rules, with the head counted once.
func sizeOf(alts []body) int {
	size := min(len(alts), 1)
	for _, b := range alts {
		size += len(b)
	}
	return size
}

// affords charges for replacing some alternatives by others, and reports whether the result fits.
func (e *editor) affords(old, alts []body) bool {
	return e.charge(sizeOf(alts)+writesPerRule*len(alts)) && e.fits(sizeOf(alts)-sizeOf(old))
}

// fitsSubstitution reports whether there is room to put the bodies in with at each of the places of each alternative.
func (e *editor) fitsSubstitution(alts, with []body, places func(body) []int) bool {
	growth, inserted, tooMany := 0, max(sizeOf(with)-1, 0), e.maxSize+1
	for _, alt := range alts {
		// After each place, the alternative has become so many versions, with so many symbols in all.
		versions, symbols := 1, len(alt)
		for range places(alt) {
			kept := (symbols - versions) * len(with)
			symbols = min(kept+versions*inserted, tooMany)
			versions = min(versions*len(with), tooMany)
			symbols = max(symbols, versions-1)
		}
		growth += symbols - len(alt)
	}
	return e.fits(growth)
}

// fitsVersions reports whether there is room for a body with each choice of so many symbols left out.
func (e *editor) fitsVersions(written int, b body, nullable int) bool {
	return e.fits(written + len(b)<<nullable/2)
}

// fitsCopies reports whether there is room for so many more copies of the rules of some nonterminals.
func (e *editor) fitsCopies(heads []symbol, copies int) bool {
	size := 0
	for _, a := range heads {
		size += sizeOf(e.alts[a]) + len(e.alts[a])
	}
	return e.fits(size * copies)
}

// tolerableSize is how large Greibach form may grow by the textbook's method before another is tried.
func (e *editor) tolerableSize() int { return 20*e.size + 1000 }

// chaseSize is how large the grammar may grow while one LL(1) conflict is chased.
func (e *editor) chaseSize() int { return min(e.maxSize, 2*e.size+500) }

// grewMuch reports whether the result is so large that a better way is worth looking for.
func (e *editor) grewMuch() bool { return e.size > 3*e.from.Size()+100 }

// paysToFactor reports whether taking a prefix out of so many alternatives saves more than the two symbols that it adds.
func paysToFactor(prefix body, sharing int) bool { return (sharing-1)*(len(prefix)+1) > 2 }

// paysToGroup reports whether naming some bodies costs less than copying each, with a symbol added.
func paysToGroup(bodies []body, copies int) bool {
	size := sizeOf(bodies)
	copied, named := copies*(size-1+len(bodies)), 2*copies+size
	return named < copied
}
