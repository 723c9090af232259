package induction

// A typ is a symbol of either grammar, or a run of symbols within a body.
// It stands for the non-empty words that it derives.
type typ int16

// mostTypes bounds the grammars that the search takes on.
const mostTypes = 384

// A typeList numbers the types. A symbol's type has the symbol's number.
type typeList struct {
	forms []form
	index map[form]typ
}

// A runs says which runs of symbols within a body are types. Fewer make a weaker search, of larger grammars.
type runs int

const (
	everyRun runs = iota
	prefixesAndSuffixes
	suffixes
)

func (r runs) includes(from, to, length int) bool {
	return r == everyRun || to == length || r == prefixesAndSuffixes && from == 0
}

// listTypes takes as many of the bodies' runs as there is room for.
func (u *union) listTypes(bodies []form) (*typeList, bool) {
	for _, which := range []runs{everyRun, prefixesAndSuffixes, suffixes} {
		list := &typeList{index: map[form]typ{}}
		for x := range u.symbols {
			list.add(single(byte(x)))
		}
		for _, body := range bodies {
			for from := 0; from < len(body) && len(list.forms) <= mostTypes; from++ {
				for to := from + 2; to <= len(body); to++ {
					if which.includes(from, to, len(body)) {
						list.add(body[from:to])
					}
				}
			}
		}
		if len(list.forms) <= mostTypes {
			return list, true
		}
	}
	return nil, false
}

func (l *typeList) add(f form) {
	if _, known := l.index[f]; !known {
		l.index[f] = typ(len(l.forms))
		l.forms = append(l.forms, f)
	}
}
