package classes

import (
	"slices"
	"strings"
	"unicode/utf8"

	"grepl/engine/grammar"
	"grepl/engine/internal/charset"
	"grepl/engine/notation/internal/draft"
	"grepl/engine/notation/internal/strict"
)

// mostClasses bounds the work of parting classes, which is cubic in their number at worst.
const mostClasses = 400

// An atom is the characters that belong to just the same classes and literals.
type atom struct {
	set     charset.Set
	classes []int
}

// Separate sees that each character is matched by one terminal only, since an input is cut
// into tokens before it is parsed. A class that shares characters with another, or with
// a literal, becomes a nonterminal, whose alternatives are its atoms.
func Separate(d *draft.Draft) {
	classes := slices.Clone(d.Classes)
	if len(classes) == 0 {
		return
	}
	if len(classes) > mostClasses {
		d.Doubt("there are too many classes of characters to part those that overlap, so a character matches only the first that has it")
		return
	}
	sets := make([]charset.Set, len(classes))
	for i, name := range classes {
		sets[i], _ = Parse(name[1 : len(name)-1]) // it was read once already
	}
	characters, words := literals(d)
	noteWords(words, sets, d)

	parts := make([][]atom, len(classes))
	for _, a := range atoms(sets, characters) {
		for _, i := range a.classes {
			parts[i] = append(parts[i], a)
		}
	}
	parted := map[string]bool{}
	for i, name := range classes {
		parted[name] = parts[i][0].owner(sets) != i
	}
	for _, r := range d.Rules {
		for k, x := range r.Body {
			if x.Role == strict.Terminal && parted[x.Name] {
				r.Body[k].Role = strict.Nonterminal
			}
		}
	}
	d.Classes = slices.DeleteFunc(d.Classes, func(name string) bool { return parted[name] })
	d.Patterns = slices.DeleteFunc(d.Patterns, func(p grammar.Pattern) bool { return parted[p.Terminal] })
	for i, name := range classes {
		if !parted[name] {
			continue
		}
		for _, a := range parts[i] {
			x := strict.Symbol{Role: strict.Terminal}
			if owner := a.owner(sets); owner >= 0 && !parted[classes[owner]] {
				x.Name = classes[owner]
			} else {
				x = a.terminal(d)
			}
			d.Add(strict.Rule{Head: name, Body: []strict.Symbol{x}})
		}
	}
}

// owner gives the first class that is just this atom, and so can stay a terminal; or -1.
func (a atom) owner(sets []charset.Set) int {
	return slices.IndexFunc(sets, func(set charset.Set) bool { return slices.Equal(set, a.set) })
}

func (a atom) terminal(d *draft.Draft) strict.Symbol {
	if s := a.set[0]; len(a.set) == 1 && s.Low == s.High {
		return strict.Symbol{Name: string(s.Low), Role: strict.Terminal}
	}
	return Terminal(nameOf(a.set), a.set, d)
}

// literals gives the terminals of one character, and the longer quoted ones.
func literals(d *draft.Draft) (characters map[rune]bool, words []string) {
	characters = map[rune]bool{}
	for _, r := range d.Rules {
		for _, x := range r.Body {
			if x.Role == strict.Nonterminal {
				continue
			}
			if c, size := utf8.DecodeRuneInString(x.Name); size == len(x.Name) {
				characters[c] = true
			} else if x.Role == strict.Terminal && !slices.Contains(d.Classes, x.Name) {
				words = append(words, x.Name)
			}
		}
	}
	return characters, words
}

// noteWords names the literals that classes could also spell, a character at a time.
func noteWords(words []string, sets []charset.Set, d *draft.Draft) {
	all := charset.NewSet(slices.Concat(sets...)...)
	words = slices.DeleteFunc(words, func(w string) bool { return strings.ContainsFunc(w, func(r rune) bool { return !all.Has(r) }) })
	d.NoteAll(words, "%s is always one token in an input, though classes of characters could spell it too",
		"%s are always single tokens in an input, though classes of characters could spell them too")
}

// atoms cuts the characters wherever a set or a literal starts or ends, and joins the pieces that no set tells apart.
func atoms(sets []charset.Set, characters map[rune]bool) []atom {
	var cuts []rune
	for _, s := range slices.Concat(sets...) {
		cuts = append(cuts, s.Low, s.High+1)
	}
	for c := range characters {
		cuts = append(cuts, c, c+1)
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	var all []atom
	for k := 1; k < len(cuts); k++ {
		piece := charset.Range{Low: cuts[k-1], High: cuts[k] - 1}
		var classes []int
		for i, set := range sets {
			if set.Has(piece.Low) {
				classes = append(classes, i)
			}
		}
		same := -1
		if !characters[piece.Low] {
			same = slices.IndexFunc(all, func(a atom) bool { return !characters[a.set[0].Low] && slices.Equal(a.classes, classes) })
		}
		if same >= 0 {
			all[same].set = charset.NewSet(append(all[same].set, piece)...)
		} else {
			all = append(all, atom{charset.Set{piece}, classes})
		}
	}
	return all
}
