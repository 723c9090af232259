package transform

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/doc"
	"grepl/engine/grammar"
)

// Direct holds the choices for RemoveDirectLeftRecursion.
type Direct struct {
	Only      []symbol // nil for every nonterminal
	Name      string   // of the new nonterminal, if there is one
	Suffix    string
	NoEpsilon bool
}

// RemoveDirectLeftRecursion turns A -> A α | β into A -> β A' and A' -> α A' | ε.
func RemoveDirectLeftRecursion(ctx context.Context, g *grammar.Grammar, o Direct) (*Result, error) {
	e := edit(ctx, g)
	if err := e.useSuffix(o.Suffix); err != nil {
		return nil, err
	}
	asked := o.Only
	if asked == nil {
		asked = g.Nonterminals()
	}
	recursive := slices.DeleteFunc(slices.Clone(asked), func(a symbol) bool { return !slices.ContainsFunc(e.alts[a], startsWith(a)) })
	if e.taken[o.Name] {
		return nil, fmt.Errorf("the name %s is taken; choose another, or leave name= out", o.Name)
	}
	if o.Name != "" && len(recursive) > 1 {
		return nil, fmt.Errorf("name= can name only one new nonterminal, and %s are directly left-recursive; say which", doc.And(g.Show().Each(recursive)))
	}
	for _, a := range recursive {
		e.removeDirect(a, o.Name, o.NoEpsilon, nil)
	}
	if len(recursive) == 0 {
		subject := doc.Text("the grammar")
		if len(asked) == 1 {
			subject = g.Show().Symbol(asked[0])
		}
		if slices.ContainsFunc(asked, analysis.FindCorners(g).Recursive) {
			e.note("%s has no direct left recursion, so nothing changes; substitute() makes indirect recursion direct", subject)
		} else {
			e.note("%s has no left recursion, so nothing changes", subject)
		}
	}
	for _, r := range analysis.LeftRecursion(e.snapshot()) {
		if int(r.Nonterminal) >= g.NumNonterminals() && len(e.notes) < 3 {
			e.note("the new nonterminal is left-recursive itself, as an α is nullable: %s; remove_left_recursion() handles that", r.Line())
		}
	}
	return e.finish(doc.Text("Removing direct left recursion"))
}

func (e *editor) useSuffix(suffix string) error {
	if suffix == "" {
		return errors.New("the suffix cannot be empty, or new names would never be free")
	}
	e.suffix = suffix
	return nil
}

// removeDirect makes one step, and reports whether there was anything to do.
func (e *editor) removeDirect(a symbol, name string, noEpsilon bool, turn func() doc.Line) bool {
	recursive, betas := filter(e.alts[a], startsWith(a))
	if len(recursive) == 0 {
		return false
	}
	loops, alphas := filter(after(recursive, 1), func(alpha body) bool { return len(alpha) == 0 })
	rest := a
	switch {
	case len(betas) == 0:
		e.set(a, nil)
		e.note("every rule of %s starts with %s, so it derives nothing and is left with no rule", e.show().Symbol(a), e.show().Symbol(a))
	case len(alphas) == 0:
		e.set(a, betas)
	default:
		if name == "" {
			name = e.name(a)
		}
		if rest = e.fresh(a, name); noEpsilon {
			e.set(a, slices.Concat(betas, followedBy(betas, rest)))
			e.set(rest, slices.Concat(alphas, followedBy(alphas, rest)))
		} else {
			e.set(a, followedBy(betas, rest))
			e.set(rest, append(followedBy(alphas, rest), nil))
		}
	}
	show := e.show()
	return e.step(func() doc.Line {
		if turn != nil {
			return doc.F("%s: remove the direct left recursion of %s", turn(), show.Symbol(a))
		}
		return doc.F("Remove the direct left recursion of %s", show.Symbol(a))
	}, func() doc.Doc {
		head, to, bar := show.Symbol(a), doc.Mark("->"), doc.Mark("|")
		if len(betas) == 0 {
			return doc.Doc{doc.Say("There is no β: every rule starts with %s, so none can ever finish.", head)}
		}
		var d doc.Doc
		if len(loops) > 0 {
			d = append(d, doc.Say("%s adds nothing, and goes.", alternatives(show, a, body{a})))
		}
		if len(alphas) == 0 {
			return d
		}
		alpha, beta, tail := doc.Mark("α"), doc.Mark("β"), show.Symbol(rest)
		scheme := doc.F("%s %s %s %s and %s %s %s %s %s %s", head, to, beta, tail, tail, to, alpha, tail, bar, doc.Mark(grammar.Epsilon))
		if noEpsilon {
			scheme = doc.F("%s %s %s %s %s %s and %s %s %s %s %s %s", head, to, beta, bar, beta, tail, tail, to, alpha, bar, alpha, tail)
		}
		list := func(alts []body) doc.Line { return doc.Join(forms(show, alts), doc.F(" %s ", bar)) }
		return append(d, doc.Say("%s %s %s %s %s %s becomes %s, with", head, to, head, alpha, bar, beta, scheme),
			doc.Indent{doc.Lines{doc.F("%s = %s", alpha, list(alphas)), doc.F("%s = %s", beta, list(betas))}})
	})
}
