// A line such as "%prefer T -> else S" names a rule of the grammar, so it is read after the rules, in their symbols.

package notation

import (
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/notation/internal/lenient"
	"grepl/engine/notation/internal/source"
)

const preferDirective = "%prefer"

// A preference is the rule that a line names.
type preference struct {
	rule string
	source.Place
}

// cutPreferences empties those lines, so that the others keep their numbers.
func cutPreferences(text string) (rest string, found []preference) {
	if !strings.Contains(text, preferDirective) {
		return text, nil
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if !strings.Contains(line, preferDirective) {
			continue // as taking out the markup is slow
		}
		rule, ok := strings.CutPrefix(strings.TrimSpace(line), preferDirective+" ")
		if !ok {
			rule, ok = strings.CutPrefix(strings.TrimSpace(lenient.Unmarked(line)), preferDirective+" ")
		}
		if ok && !strings.HasPrefix(strings.TrimSpace(rule), "->") {
			lines[i], found = "", append(found, preference{rule, source.Place{Line: int32(i + 1), Column: 1}})
		}
	}
	return strings.Join(lines, "\n"), found
}

// withPreferences marks the rules. In an edit, they may be those of the known grammar.
func withPreferences(g *grammar.Grammar, preferences []preference, known *grammar.Grammar) (*grammar.Grammar, error) {
	all := g
	if known != nil {
		all = known.Add(g)
	}
	var b grammar.Builder
	for _, p := range preferences {
		named, _, err := read(p.rule, Options{Known: all, Format: FormatPlain})
		if err != nil || len(named.Rules()) == 0 {
			return nil, p.Errorf("%%prefer needs a rule, as in %%prefer T -> else S")
		}
		for i, r := range named.Rules() {
			if all.Find(named, r) < 0 {
				return nil, p.Errorf("the grammar has no rule %s", named.ShowRule(i))
			}
			r.Preferred = true
			b.Add(b.ImportRule(named, r))
		}
	}
	preferred := b.Build()
	if known != nil {
		return g.Add(preferred).WithNotes(g.Notes()), nil
	}
	spec := g.Spec()
	spec.Notes, spec.Source, spec.Repeated = g.Notes(), g.Source(), g.Repeated()
	for _, r := range preferred.Rules() {
		spec.Rules[g.Find(preferred, r)].Preferred = true
	}
	return spec.Build(), nil
}
