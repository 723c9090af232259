package notation

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/notation/internal/draft"
	"grepl/engine/notation/internal/source"
	"grepl/engine/notation/internal/strict"
)

// A NamedRule is a rule as a script writes it.
type NamedRule struct {
	Head string
	Body []string
}

// FromRules makes a grammar from names, as Grammar.Name gives them.
func FromRules(rules []NamedRule, o Options) (*grammar.Grammar, error) {
	d, names := &draft.Draft{Options: o.forDraft()}, map[string]bool{}
	for _, r := range rules {
		names[r.Head] = true
	}
	for i, r := range rules {
		if r.Head == "" || r.Head == grammar.Epsilon || slices.Contains(r.Body, "") {
			return nil, fmt.Errorf("rule %d has a symbol with no name; write an empty body as []", i+1)
		}
		p := strict.Rule{Head: strings.ToValidUTF8(r.Head, "\ufffd")}
		for _, name := range r.Body {
			inner := strings.TrimSuffix(strings.TrimPrefix(name, "'"), "'")
			switch {
			case name == grammar.Epsilon:
			case !names[name] && len(inner) == len(name)-2 && (names[inner] || inner == grammar.Epsilon):
				p.Body = append(p.Body, strict.Symbol{Name: strings.ToValidUTF8(inner, "\ufffd"), Role: strict.Terminal})
			default:
				p.Body = append(p.Body, strict.Symbol{Name: strings.ToValidUTF8(name, "\ufffd"), Role: strict.ByName})
			}
		}
		d.Add(p)
	}
	g, err := d.Build("", "")
	if e, ok := err.(*source.Fault); ok {
		return nil, errors.New(e.Message) // there is no text for its place to point into
	}
	return g, err
}
