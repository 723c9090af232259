package task

// The item sets of an LR automaton, in any order. Each set is one entry.

import (
	"context"
	"maps"
	"slices"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/marking/answer"
)

var items = &Task{
	Name: "items", Shape: answer.ItemsShape, Options: Options{Partial: true, Parsers: lr.Kinds},
	Ask: func(p Problem) display.Line {
		lookaheads := display.Line(nil)
		if p.hasLookaheads() {
			lookaheads = display.Text(" Give the lookaheads too, with $ for the end of the input.")
		}
		return display.F("Add a new start symbol to this grammar, and give the item sets of its %s automaton, each with its closure.%s", p.className(), lookaheads)
	},
	Judge: eitherWay(judgeItemSets), Solve: solveItemSets,
	Exercise: Generator{patterns: bottomUpPatterns, suits: lrKind(lr.LALR).suits},
	Title:    "LR item sets",
}

func (p Problem) hasLookaheads() bool { return p.Parser == lr.LALR || p.Parser == lr.LR1 }

func bodyOf(g *grammar.Grammar, it lr.Item) []grammar.Symbol {
	if it.Rule == lr.AddedRule {
		return []grammar.Symbol{g.Start()}
	}
	return g.Rule(it.Rule).Body
}

func itemAnswer(g *grammar.Grammar, it lr.Item) answer.Item {
	if it.Rule != lr.AddedRule {
		return answer.Item{Rule: answer.RuleOf(g, it.Rule), Dot: it.Dot}
	}
	head := g.Name(g.Start())
	for taken := true; taken; _, taken = g.Lookup(head) {
		head += "'"
	}
	return answer.Item{Rule: answer.Rule{Head: head, Body: []string{g.Name(g.Start())}}, Dot: it.Dot}
}

// itemOf finds a written item. The added rule may have any new head, and may end in $ as in some books.
func itemOf(g *grammar.Grammar, written answer.Item) (lr.Item, bool) {
	_, isTaken := g.Lookup(written.Head)
	start := g.Name(g.Start())
	if !isTaken && (slices.Equal(written.Body, []string{start}) || slices.Equal(written.Body, []string{start, grammar.EndMarker})) {
		return lr.Item{Rule: lr.AddedRule, Dot: written.Dot}, written.Dot != answer.NoDot
	}
	rule := written.Index(g)
	return lr.Item{Rule: rule, Dot: written.Dot}, rule >= 0 && written.Dot != answer.NoDot
}

// pastTheEnd is S' -> S $ •, to which some books give a state.
var pastTheEnd = lr.Item{Rule: lr.AddedRule, Dot: 2}

func solveItemSets(ctx context.Context, p Problem) (*Solution, error) {
	table, err := lr.BuildUnsettled(ctx, p.Grammar, p.Parser, false)
	if err != nil {
		return nil, err
	}
	truth, err := table.ItemSets(ctx)
	if err != nil {
		return nil, err
	}
	sets := make(answer.ItemSets, len(truth))
	for n, set := range truth {
		for _, it := range set.Items {
			written := itemAnswer(p.Grammar, it)
			if p.hasLookaheads() {
				written.Lookaheads = lookaheadNames(p.Grammar, set.Lookaheads[it])
			}
			sets[n].Items = append(sets[n].Items, written)
		}
	}
	return solved(sets, p, table.ExplainItemSets(ctx)), ctx.Err()
}

func lookaheadNames(g *grammar.Grammar, symbols []grammar.Symbol) []string {
	names := []string{}
	for _, t := range symbols {
		names = append(names, g.LookaheadName(t))
	}
	return names
}

// A givenSet is a set of the answer. An item that is written with no lookaheads has nil.
type givenSet struct {
	lookaheads map[lr.Item][]string
	order      []lr.Item
	others     []answer.Item // that are no items of the grammar
}

func givenSetOf(g *grammar.Grammar, set answer.ItemSet) givenSet {
	given := givenSet{lookaheads: map[lr.Item][]string{}}
	for _, written := range set.Items {
		it, ok := itemOf(g, written)
		if !ok {
			given.others = append(given.others, written)
			continue
		}
		earlier, isRepeated := given.lookaheads[it]
		if isRepeated {
			given.lookaheads[it] = slices.Concat(earlier, written.Lookaheads)
		} else {
			given.order, given.lookaheads[it] = append(given.order, it), written.Lookaheads
		}
	}
	return given
}

type itemsJudge struct {
	*judge
	table *lr.Table
	truth []lr.ItemSet
	given []givenSet
}

func judgeItemSets(ctx context.Context, p Problem, v answer.Value) (answer.Judgement, error) {
	sets := v.(answer.ItemSets)
	return underEitherAutomaton(ctx, p, func(own *judge, table *lr.Table) (err error) {
		j := &itemsJudge{judge: own, table: table}
		if table.NumStates() > manyStates && len(sets) < table.NumStates()/2 {
			j.fault(anywhere, "It has %s, but the %s automaton has %s.", display.Count(len(sets), "set"), p.className(), display.Int(table.NumStates()))
			return nil
		}
		if j.truth, err = table.ItemSets(ctx); err != nil {
			return err
		}
		for _, set := range sets {
			j.given = append(j.given, givenSetOf(p.Grammar, set))
		}
		j.allowOwnStart()
		return j.compare(sets)
	})
}

// allowOwnStart lets a grammar that has its own S' -> S go without another.
func (j *itemsJudge) allowOwnStart() {
	isAdded := func(it lr.Item) bool { return it.Rule == lr.AddedRule }
	if !isAugmented(j.Grammar) || slices.ContainsFunc(j.given, func(s givenSet) bool { return slices.ContainsFunc(s.order, isAdded) }) {
		return
	}
	for n := range j.truth {
		j.truth[n].Items = slices.DeleteFunc(j.truth[n].Items, isAdded)
	}
}

func (j *itemsJudge) compare(sets answer.ItemSets) error {
	partners := j.pairOff()
	for i, given := range j.given {
		if slices.Equal(given.order, []lr.Item{pastTheEnd}) && given.others == nil {
			continue
		}
		j.Entries++
		state, isPaired := partners[i]
		j.judgeSet(i, sets, state, isPaired)
	}
	missing := 0
	paired := slices.Collect(maps.Values(partners))
	for state, set := range j.truth {
		if len(set.Items) == 0 || slices.Contains(paired, state) {
			continue
		}
		j.Entries++
		j.Add(at(answer.MissingState(missing)), func() display.Line {
			return display.F("A set is missing: the one %s, which holds %s.", j.whereIs(state), itemAnswer(j.Grammar, set.Items[0]).In(j.Grammar))
		})
		missing++
	}
	return j.ctx.Err()
}

// pairOff gives each set of the answer the state that it stands for: first those that are right, and then those that are nearest.
func (j *itemsJudge) pairOff() map[int]int {
	partners, taken := map[int]int{}, map[int]bool{}
	for _, mustBeRight := range []bool{true, false} {
		for i, given := range j.given {
			if _, isPaired := partners[i]; isPaired {
				continue
			}
			best, bestScore := -1, 0
			for state, set := range j.truth {
				if taken[state] || mustBeRight && !sameCore(given, set) {
					continue
				}
				if score := j.likeness(given, set); score > bestScore && (!mustBeRight || j.difference(given, state) == nil) {
					best, bestScore = state, score
				}
			}
			if best >= 0 {
				partners[i], taken[best] = best, true
			}
		}
	}
	return partners
}

// likeness is 0 unless the two share an item of the kernel. Otherwise it grows with what they share.
func (j *itemsJudge) likeness(given givenSet, set lr.ItemSet) (score int) {
	sharesKernel := false
	for k, it := range set.Items {
		if names, has := given.lookaheads[it]; has {
			sharesKernel = sharesKernel || it.Dot > 0 || k == 0 || set.Items[0].Dot == 0
			score += 2
			if j.hasLookaheads() && sameNames(names, lookaheadNames(j.Grammar, set.Lookaheads[it])) {
				score++
			}
		}
	}
	if !sharesKernel {
		return 0
	}
	return score
}

func sameNames(a, b []string) bool {
	return slices.Equal(slices.Compact(slices.Sorted(slices.Values(a))), slices.Sorted(slices.Values(b)))
}

func (j *itemsJudge) judgeSet(i int, sets answer.ItemSets, state int, isPaired bool) {
	place, title := at(answer.State(i)), display.Text(sets.Title(i))
	if isPaired {
		if fault := j.difference(j.given[i], state); fault != nil {
			j.fault(place, "%s %s.", title, fault)
		}
		return
	}
	for state := range j.truth {
		if len(j.given[i].order) > 0 && j.difference(j.given[i], state) == nil {
			j.fault(place, "%s is the same as an earlier set, and equal sets are one state.", title)
			return
		}
	}
	if j.Parser == lr.LALR && slices.ContainsFunc(j.truth, func(set lr.ItemSet) bool { return sameCore(j.given[i], set) }) {
		j.fault(place, "%s has the same items as another set, but for their lookaheads, so LALR(1) merges the two.", title)
		return
	}
	j.fault(place, "%s is no further state of the %s automaton.", title, j.className())
}

func sameCore(given givenSet, set lr.ItemSet) bool {
	return len(given.order) == len(set.Items) && !slices.ContainsFunc(set.Items, func(it lr.Item) bool { return !slices.Contains(given.order, it) })
}

func (j *itemsJudge) whereIs(state int) display.Line {
	if state == 0 {
		return display.Text("at the start")
	}
	return display.F("after %s", j.Grammar.Show().Form(j.table.Prefix(state)))
}

// difference gives the first thing that is wrong with a set as some state, or nil.
func (j *itemsJudge) difference(given givenSet, state int) display.Line {
	g, set := j.Grammar, j.truth[state]
	if given.others != nil {
		return display.F("holds %s, which is no item of the grammar", given.others[0].In(g))
	}
	for _, it := range set.Items {
		if _, has := given.lookaheads[it]; has {
			continue
		}
		if it.Dot == 0 && it.Rule != lr.AddedRule {
			return display.F("is missing %s: the closure adds each rule of %s, as a dot stands before it", itemAnswer(g, it).In(g), g.Show().Symbol(g.Rule(it.Rule).Head))
		}
		return display.F("is missing %s, which is in the kernel of the set %s", itemAnswer(g, it).In(g), j.whereIs(state))
	}
	for _, it := range given.order {
		if !slices.Contains(set.Items, it) {
			return display.F("should not hold %s, which is not in the set %s", itemAnswer(g, it).In(g), j.whereIs(state))
		}
	}
	for _, it := range set.Items {
		if fault := j.lookaheadFault(it, given.lookaheads[it], lookaheadNames(g, set.Lookaheads[it])); fault != nil {
			return fault
		}
	}
	return nil
}

// lookaheadFault lets the added rule go without lookaheads, and in LALR(1) each item that does not reduce.
func (j *itemsJudge) lookaheadFault(it lr.Item, given, want []string) display.Line {
	g := j.Grammar
	isOptional := it.Rule == lr.AddedRule || j.Parser == lr.LALR && it.Dot < len(bodyOf(g, it))
	switch {
	case given == nil && (isOptional || !j.hasLookaheads()):
		return nil
	case !j.hasLookaheads():
		return display.F("gives %s lookaheads, but the items of an %s automaton have none", itemAnswer(g, it).In(g), j.className())
	case sameNames(given, want):
		return nil
	case given == nil:
		return display.F("gives %s no lookaheads", itemAnswer(g, it).In(g))
	}
	return display.F("gives %s the lookaheads %s, and they should be %s", itemAnswer(g, it).In(g), display.Set(display.Headings(given...)), display.Set(display.Headings(want...)))
}
