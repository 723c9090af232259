// What all the steps do to statements: writing copies, moving attributes, and naming them.

package scheme

import (
	"slices"
	"strconv"
	"strings"
)

// assignSign is := in a scheme that is written with that.
func (s *Scheme) assignSign() string {
	for _, statement := range slices.Concat(s.actions...) {
		if len(statement.Parts) > 1 && statement.Parts[0].Sets {
			sign := pattern().assignment.FindStringSubmatch(statement.Parts[1].Text)
			if sign != nil && sign[1][0] != '=' {
				return sign[1]
			}
		}
	}
	return "="
}

// copy writes to = from, after so many symbols.
func (c *carrier) copy(after int, to, from Ref) Statement {
	return Statement{After: after, Parts: []Part{{Ref: to, Sets: true}, {Text: " " + c.assign + " "}, {Ref: from, Reads: true}}}
}

// asCopy reports whether a statement only copies one attribute to another.
func (s Statement) asCopy() (to, from Ref, ok bool) {
	if len(s.Parts) != 3 || !s.Parts[0].Sets || !s.Parts[2].Reads {
		return Ref{}, Ref{}, false
	}
	return s.Parts[0].Ref, s.Parts[2].Ref, slices.Contains([]string{"=", ":=", "←"}, strings.TrimSpace(s.Parts[1].Text))
}

// rewritten gives statements that stand later by some symbols, with each attribute changed.
func rewritten(statements []Statement, later int, change func(Ref) Ref) []Statement {
	out := slices.Clone(statements)
	for i := range out {
		s := &out[i]
		s.After, s.Parts = s.After+later, slices.Clone(s.Parts)
		for k, p := range s.Parts {
			if p.isRef() {
				s.Parts[k].Ref = change(p.Ref)
			}
		}
	}
	return out
}

// shifted moves an attribute of the body on by some places. Those of the head and locals stay.
func (r Ref) shifted(by int) Ref {
	if r.Owner > head {
		r.Owner += by
	}
	return r
}

// A namer hands out names, each once.
type namer map[string]bool

func (n namer) free(wanted string) string {
	name := wanted
	for i := 2; n[name]; i++ {
		name = wanted + strconv.Itoa(i)
	}
	n[name] = true
	return name
}

// holdersIn gives a namer for new locals beside those of some statements.
func holdersIn(statements []Statement) namer {
	taken := namer{}
	for _, ref := range refsIn(statements, anyUse) {
		taken[ref.Holder] = true
	}
	return taken
}

// word gives a symbol's name as a part of an identifier.
func (c *Carried) word(x symbol) string {
	word := strings.Trim(strings.Map(func(r rune) rune {
		if isWordPart(r) {
			return r
		}
		return '_'
	}, plainName(c.name(x))), "_0123456789")
	if word == "" {
		return "x"
	}
	return word
}

// describe names an attribute after its owner, for when another symbol has to hold it: T_val.
func (c *Carried) describe(r rule, ref Ref) string {
	if ref.Owner == local {
		return ref.Holder[1:] + "_" + ref.Attribute
	}
	return c.word(r.symbol(ref.Owner)) + "_" + ref.Attribute
}
