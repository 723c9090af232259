package trace

import (
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/limit"
)

// earley builds the item sets as a textbook shows them: with no lookahead and no
// shortcut but the one for nullable symbols. Package parse has the fast version.
func (t *Trace) earley() error {
	g, n := t.Grammar, len(t.Input.Tokens)
	if err := limit.TableTokens.Check(n); err != nil {
		return err
	}
	type item struct{ rule, dot, origin int }
	type set struct {
		items   []item
		actions []Action
		has     map[item]bool
		waiting map[grammar.Symbol][]item
	}
	nullable, sets := analysis.Nullable(g), make([]set, n+1)
	for i := range sets {
		sets[i] = set{has: map[item]bool{}, waiting: map[grammar.Symbol][]item{}}
	}
	add := func(at int, action Action, it item) {
		if s := &sets[at]; !s.has[it] {
			s.has[it], s.items, s.actions = true, append(s.items, it), append(s.actions, action)
		}
	}
	show := func(it item) doc.Line {
		return g.Show().Item(g.Show().Symbol(g.Rule(it.rule).Head), g.Rule(it.rule).Body, it.dot)
	}
	for _, rule := range g.RulesOf(g.Start()) {
		add(0, predict, item{rule, 0, 0})
	}
	work := 0
	for at := 0; at <= n && (at == 0 || len(sets[at].items) > 0); at++ {
		t.end.Position = at
		for i := 0; i < len(sets[at].items) && t.running(); i++ {
			it := sets[at].items[i]
			t.record(sets[at].actions[i], it.rule, func() doc.Line { return doc.F("%s from %s", show(it), doc.Int(it.origin)) })
			r, advanced := g.Rule(it.rule), item{it.rule, it.dot + 1, it.origin}
			switch {
			case it.dot == len(r.Body):
				for _, w := range sets[it.origin].waiting[r.Head] {
					work += 10
					add(at, complete, w)
				}
			case r.Body[it.dot].IsTerminal():
				if at < n && r.Body[it.dot] == t.next() {
					add(at+1, scan, advanced)
				}
			default:
				a := r.Body[it.dot]
				if sets[at].waiting[a] == nil {
					for _, rule := range g.RulesOf(a) {
						add(at, predict, item{rule, 0, at})
					}
				}
				if sets[at].waiting[a] = append(sets[at].waiting[a], advanced); nullable.Has(a) {
					add(at, complete, advanced)
				}
			}
		}
		if err := limit.ParserWork.Check(work); err != nil {
			return err
		}
	}
	t.row = t.chartRow
	t.layout = func() doc.Doc {
		set, k := -1, 0
		return t.table([]string{"Set", "Item", "From", "By"}, nil, func(i int, _ Step) []doc.Line {
			s, name := t.Steps[i], doc.Line(nil)
			if s.Action == accept || s.Action == fail {
				return nil
			}
			if k++; s.Position != set {
				if set, k, name = s.Position, 0, doc.Int(s.Position); set > 0 {
					name = doc.F("%s, after %s", name, t.token(set-1))
				}
			}
			return []doc.Line{name, show(sets[set].items[k]), doc.Int(sets[set].items[k].origin), doc.Dim(string(s.Action))}
		})
	}
	finished := func(it item) bool {
		return it.origin == 0 && g.Rule(it.rule).Head == g.Start() && it.dot == len(g.Rule(it.rule).Body)
	}
	switch at := slices.IndexFunc(sets[n].items, finished); {
	case !t.running():
	case t.end.Position < n:
		t.stop(rejected, doc.F("no item of set %s can scan it", doc.Int(t.end.Position)))
	case at < 0:
		t.stop(rejected, doc.F("the last set has no finished %s from 0", g.Show().Symbol(g.Start())))
	default:
		rules, _, err := rightChoices(t)
		t.accept()
		t.Rules, t.verdict = rules, doc.F("Accepted: the last set has %s from 0.", show(sets[n].items[at]))
		t.growTree()
		return err
	}
	return nil
}
