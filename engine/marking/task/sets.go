package task

// The tasks nullable, FIRST and FOLLOW. Each nonterminal is one entry.

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/marking/answer"
)

var nullable = &Task{
	Name: "nullable", Shape: answer.NamesShape, Topic: "nullable", Options: Options{Partial: true, Only: true},
	Ask:      askingOnly("Say which %s are nullable.", "nonterminals of this grammar", "of "),
	Judge:    judgeNullable,
	Solve:    solveSets(analysis.NullableSet),
	Exercise: Generator{patterns: nullablePatterns},
	Title:    "Nullable symbols",
}

var first = &Task{
	Name: "first", Shape: answer.SetsShape, Topic: "first", Options: Options{Partial: true, Only: true, RestsOn: inTurn[:1]},
	Ask:      askingOnly("Give FIRST of %s. Include ε where the nonterminal is nullable.", "each nonterminal of this grammar", ""),
	Judge:    judgeSets("FIRST", (*setJudge).first),
	Solve:    solveSets(analysis.FirstSets),
	Exercise: Generator{patterns: nullablePatterns},
	Title:    "FIRST sets",
}

var follow = &Task{
	Name: "follow", Shape: answer.SetsShape, Topic: "follow", Options: Options{Partial: true, Only: true, RestsOn: inTurn[:2]},
	Ask:      askingOnly("Give FOLLOW of %s. Write $ for the end of the input.", "each nonterminal of this grammar", ""),
	Judge:    judgeSets("FOLLOW", (*setJudge).follow),
	Solve:    solveSets(analysis.FollowSets),
	Exercise: Generator{patterns: nullablePatterns},
	Title:    "FOLLOW sets",
}

func solveSets(which string) func(context.Context, Problem) (*Solution, error) {
	return func(ctx context.Context, p Problem) (*Solution, error) {
		sets, err := analysis.FindSets(p.Grammar)
		if err != nil {
			return nil, err
		}
		table := analysis.SetTable{Sets: sets, Epsilon: true, Only: which}
		working, err := table.Working(ctx)
		result := table.Doc()
		return &Solution{answer.Text(render.Plain(result)), slices.Concat(display.Doc{working, display.Say("Answer:")}, result, p.onlyRemark())}, err
	}
}

func derivationLine(d *trees.Derivation, err error) display.Line {
	if d == nil || err != nil {
		return display.Text("by a derivation too long to show")
	}
	return d.Line()
}

// noNonterminal is an entry of its own, which is wrong.
func (j *judge) noNonterminal(name string) {
	j.Entries++
	j.fault(about(name), "%s is no nonterminal of the grammar.", display.Text(name))
}

func judgeNullable(ctx context.Context, p Problem, v answer.Value) (answer.Judgement, error) {
	j, g := &judge{Problem: p, ctx: ctx}, p.Grammar
	sets, err := analysis.FindSets(g)
	if err != nil {
		return j.Judgement, err
	}
	given := map[grammar.Symbol]bool{}
	for _, name := range v.(answer.Names) {
		if a, err := g.Nonterminal(name); err == nil {
			given[a] = true
		} else {
			j.noNonterminal(name)
		}
	}
	for _, a := range p.Asked() {
		j.Entries++
		at, name := about(g.Name(a)), g.Show().Symbol(a)
		if sets.Nullable.Has(a) && !given[a] {
			j.Add(at, func() display.Line {
				return display.F("%s is missing: it is nullable, as %s.", name, derivationLine(sets.WhyNullable(a)))
			})
		} else if given[a] && !sets.Nullable.Has(a) {
			j.fault(at, "%s is not nullable: each of its bodies holds a terminal, or a nonterminal that is not nullable.", name)
		}
	}
	return j.Judgement, nil
}

// A setJudge marks the set of one nonterminal at a time.
type setJudge struct {
	judge
	sets     *analysis.Sets
	own      *analysis.Sets // see [Problem.supposed]
	of       grammar.Symbol
	name     display.Line // such as FIRST(A)
	has      map[grammar.Symbol]bool
	hasEmpty bool
}

func judgeSets(title string, judgeOne func(*setJudge)) judgeFunc {
	return eitherWay(func(ctx context.Context, p Problem, v answer.Value) (answer.Judgement, error) {
		g := p.Grammar
		sets, err := analysis.FindSets(g)
		if err != nil {
			return answer.Judgement{}, err
		}
		j, given := &setJudge{judge: judge{Problem: p, ctx: ctx}, sets: sets, own: p.supposed(sets)}, map[grammar.Symbol][]string{}
		for _, row := range v.(answer.Sets).Rows {
			if x, ok := g.Lookup(row.Of); ok {
				given[x] = append(given[x], row.Members...)
			} else {
				j.noNonterminal(row.Of)
			}
		}
		for _, a := range p.Asked() {
			j.Entries++
			j.of, j.name = a, display.F("%s(%s)", display.Text(title), g.Show().Symbol(a))
			if members, ok := given[a]; ok {
				j.take(members)
				judgeOne(j)
			} else {
				j.Unfinished = true
				j.fault(j.at(), "%s is not given.", j.name)
			}
		}
		return j.Judgement, nil
	})
}

func (j *setJudge) at(members ...string) answer.Finding {
	return about(j.Grammar.Name(j.of), members...)
}

func (j *setJudge) take(members []string) {
	j.has, j.hasEmpty = map[grammar.Symbol]bool{}, false
	for _, name := range members {
		if name == grammar.Epsilon {
			j.hasEmpty = true
		} else if t, err := j.Grammar.Lookahead(name); err == nil {
			j.has[t] = true
		} else {
			j.fault(j.at(name), "%s should not hold %s, which is no terminal of the grammar.", j.name, display.Text(name))
		}
	}
}

// members finds each lookahead that is missing from the set, or should not be in it.
func (j *setJudge) members(want func(int) bool, missing, extra func(grammar.Symbol) display.Line) {
	for _, t := range j.Grammar.Lookaheads() {
		if want(t.Index()) == j.has[t] {
			continue
		}
		finding, says := j.at(j.Grammar.LookaheadName(t)), extra
		if !j.has[t] {
			finding.Omission, says = true, missing
		}
		j.Add(finding, func() display.Line { return says(t) })
	}
}

// holdsJust reports whether the given set has just these lookaheads, and ε or not.
func (j *setJudge) holdsJust(set analysis.Set, withEmpty bool) bool {
	return j.hasEmpty == withEmpty && !slices.ContainsFunc(j.Grammar.Lookaheads(), func(t grammar.Symbol) bool { return set.Has(t.Index()) != j.has[t] })
}

func (j *setJudge) first() {
	before := len(j.Findings)
	j.members(j.sets.First[j.of].Has, j.missingFromFirst, j.notInFirst)
	switch isNullable := j.sets.Nullable.Has(j.of); {
	case j.hasEmpty && !isNullable:
		j.fault(j.at(grammar.Epsilon), "%s should not hold ε: no body of %s is wholly nullable.", j.name, j.Grammar.Show().Symbol(j.of))
	case !j.hasEmpty && isNullable:
		j.fault(j.at(grammar.Epsilon), "%s is missing ε: %s.", j.name, derivationLine(j.sets.WhyNullable(j.of)))
	}
	if j.own != nil && j.holdsJust(j.own.First[j.of], j.own.Nullable.Has(j.of)) {
		j.pardon(before, j.name)
	}
}

func (j *setJudge) missingFromFirst(t grammar.Symbol) display.Line {
	return display.F("%s is missing %s as a member: %s.", j.name, j.Grammar.ShowLookahead(t), derivationLine(j.sets.WhyFirst(j.of, t)))
}

func (j *setJudge) notInFirst(t grammar.Symbol) display.Line {
	g := j.Grammar
	starts := display.Each(g.RulesOf(j.of), func(i int) display.Line {
		from := j.sets.NewSet()
		empty := j.sets.AddFirst(from, g.Rule(i).Body)
		return display.F("%s gives %s", g.ShowRule(i), j.sets.ShowSet(from, empty))
	})
	return display.F("%s should not hold %s: nothing that %s derives starts with it (%s).", j.name, g.ShowLookahead(t), g.Show().Symbol(j.of), display.And(starts))
}

func (j *setJudge) follow() {
	before := len(j.Findings)
	j.members(j.sets.Follow[j.of].Has, j.missingFromFollow, j.notInFollow)
	if j.hasEmpty {
		j.fault(j.at(grammar.Epsilon), "%s should not hold ε: a FOLLOW set holds only terminals and $.", j.name)
	}
	if j.own != nil && j.holdsJust(j.own.Follow[j.of], false) {
		j.pardon(before, j.name)
	}
}

func (j *setJudge) missingFromFollow(t grammar.Symbol) display.Line {
	g := j.Grammar
	switch isEnd := t == g.End() && !g.OwnsEnd(); {
	case isEnd && j.of == g.Start():
		return display.F("%s is missing $, which always follows the start symbol.", j.name)
	case isEnd:
		return display.F("%s is missing $, as %s can come last: %s.", j.name, g.Show().Symbol(j.of), derivationLine(j.sets.WhyFollow(j.of, t)))
	}
	return display.F("%s is missing %s as a member: %s.", j.name, g.ShowLookahead(t), derivationLine(j.sets.WhyFollow(j.of, t)))
}

func (j *setJudge) notInFollow(t grammar.Symbol) display.Line {
	g := j.Grammar
	var users []display.Line
	for i, r := range g.Rules() {
		if slices.Contains(r.Body, j.of) {
			users = append(users, g.ShowRule(i))
		}
	}
	if users == nil {
		return display.F("%s should not hold %s: %s stands in no body.", j.name, g.ShowLookahead(t), g.Show().Symbol(j.of))
	}
	return display.F("%s should not hold %s: %s stands only in %s, and it cannot come next there.", j.name, g.ShowLookahead(t), g.Show().Symbol(j.of), display.And(users))
}
