package lenient

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/draft"
	"grepl/engine/notation/internal/strict"
)

// A rereading is another way to take some names. It gives the changed form, and what it decided.
type rereading func(g *grammar.Grammar, form strict.Form) (strict.Form, []choice)

type choice struct {
	kind *draft.Kind
	line int32
	text string
}

// reread tries the likeliest few other readings, and keeps each in which more symbols are useful.
func (d *reading) reread() {
	if d.prefersTerminals() {
		return
	}
	d.declaringKeywords()
	g := d.SoFar()
	for _, other := range []rereading{keywordsLikeHeads, d.bareNamesOfHeads, d.widerStart} {
		if g == nil || useless(g) == 0 {
			return
		}
		form, choices := other(g, d.Form)
		if len(choices) == 0 {
			continue
		}
		if h := form.Grammar(d.Options.Start); h != nil && useless(h) < useless(g) {
			d.Form, g = form, h
			for _, c := range choices {
				d.Decide(c.kind, c.line, c.text)
			}
		}
	}
}

// useless counts the nonterminals that derive nothing, and those that cannot be reached.
func useless(g *grammar.Grammar) int {
	return len(analysis.Terminating(g).Others()) + len(analysis.Reachable(g).Others())
}

// withRoles gives a form in which some symbols have other roles.
func withRoles(form strict.Form, roleOf func(r strict.Rule, i int) strict.Role) strict.Form {
	form.Rules = slices.Clone(form.Rules)
	for k, r := range form.Rules {
		form.Rules[k].Body = slices.Clone(r.Body)
		for i := range r.Body {
			form.Rules[k].Body[i].Role = roleOf(r, i)
		}
	}
	return form
}

// keywordsLikeHeads reads program -> program id ; with a keyword, where every rule of a head starts with it.
// A name such as stmts or arg-list is likelier a list that lacks its last rule.
func keywordsLikeHeads(g *grammar.Grammar, form strict.Form) (strict.Form, []choice) {
	keywords := map[string]bool{}
	for _, a := range analysis.Terminating(g).Others() {
		name := g.Bare(a)
		isWord := strings.TrimFunc(name, unicode.IsLetter) == "" && !strings.ContainsFunc(name[1:], unicode.IsUpper) || name == strings.ToUpper(name)
		isList := strings.HasSuffix(name, "s") && !strings.HasSuffix(name, "ss") || containsAny(strings.ToLower(name), "list", "seq", "exp", "term")
		keywords[name] = isWord && !isList && !slices.ContainsFunc(g.RulesOf(a), func(i int) bool {
			return len(g.Rule(i).Body) == 0 || g.Rule(i).Body[0] != a
		})
	}
	var choices []choice
	return withRoles(form, func(r strict.Rule, i int) strict.Role {
		if x := r.Body[i]; x.Name != r.Head || x.Role != strict.Nonterminal || !keywords[x.Name] {
			return x.Role
		}
		choices = append(choices, choice{keywordLikeHead, r.Line, r.Head})
		return strict.Terminal
	}), choices
}

// bareNamesOfHeads reads a bare word as the <head> of that name, where nothing else uses that head.
func (d *reading) bareNamesOfHeads(g *grammar.Grammar, form strict.Form) (strict.Form, []choice) {
	unreached := map[string]bool{}
	for _, a := range analysis.Reachable(g).Others() {
		unreached[g.Bare(a)] = true
	}
	var choices []choice
	return withRoles(form, func(r strict.Rule, i int) strict.Role {
		x := r.Body[i]
		if x.Role != strict.Unquoted || !unreached[x.Name] || x.Name == r.Head {
			return x.Role
		}
		choices = append(choices, choice{bareNameOfHead, r.Line, x.Name})
		return strict.Nonterminal
	}), choices
}

// widerStart takes another head for the start symbol, if the first is a small part of it.
// That is the way of a long text that defines its letters and digits first.
func (d *reading) widerStart(g *grammar.Grammar, form strict.Form) (strict.Form, []choice) {
	const longText = 8 // heads
	if form.Start != "" || d.Options.Start != "" || len(d.heads) < longText {
		return form, nil
	}
	best, reached := analysis.WidestStart(g)
	own := len(analysis.Reachable(g).Members())
	if 2*own > reached || !analysis.Reachable(g.WithStart(best)).Has(g.Start()) {
		return form, nil
	}
	form.Start = g.Bare(best)
	line := form.Rules[slices.IndexFunc(form.Rules, func(r strict.Rule) bool { return r.Head == form.Start })].Line
	return form, []choice{{otherStart, line, form.Start + ", since the first head is only a small part of it"}}
}

// declaringKeywords reads the first type of type-decl -> type id = type as a keyword. Both readings are useful,
// but a declaration that is named after a keyword opens with it.
func (d *reading) declaringKeywords() {
	const shortest = 4 // symbols
	for _, r := range d.Rules {
		if len(r.Body) < shortest || r.Body[0].Role != strict.Nonterminal || !d.bareHeads[r.Body[0].Name] || len(d.quotes) > 0 {
			continue
		}
		first := r.Body[0].Name
		rest, isNamedAfter := strings.CutPrefix(strings.ToLower(r.Head), first)
		declares := isNamedAfter && containsAny(rest, "dec", "def") && symbols.IsKeyword(first)
		if declares && containsAny(strings.ToLower(r.Body[1].Name), "id", "name") && slices.Contains([]string{"=", ":=", ":"}, r.Body[2].Name) {
			r.Body[0].Role = strict.Terminal
			d.Decide(declaringKeyword, r.Line, first)
		}
	}
}
