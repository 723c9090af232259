package lr

import (
	"context"
	"slices"
	"strconv"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/limit/advice"
)

// Explain gives the construction as a student would hand it in: each closure and goto,
// the lookaheads of each reduction, and then the table.
func (t *Table) Explain(ctx context.Context) (display.Doc, error) {
	plain := t
	if t.Resolved > 0 {
		var err error
		plain, err = BuildUnsettled(ctx, t.g, t.Kind, t.LeftOut() == nil)
		if err != nil {
			return nil, err
		}
	}
	steps := display.Steps{t.introduction("table")}
	if len(plain.states) > printedStates {
		first := collection{plain, "I"}.steps(statesOfALargeTable)
		return append(display.Doc{append(steps, first...), display.Cut(len(first), len(plain.states), "state", advice.State.String())}, t.largeTable()...), nil
	}
	steps = append(steps, plain.itemSets(ctx)...)
	steps = append(steps, plain.reductionSteps()...)
	if plain != t {
		steps = append(steps, t.settled(plain))
	}
	last := slices.Concat(display.Doc{gridHeading, display.Say(howToFill), t.Grid()}, t.drawing(), t.conclusion())
	return display.Doc{append(steps, last)}, ctx.Err()
}

// statesOfALargeTable is enough to see how it goes on.
const statesOfALargeTable = 12

const howToFill = "A goto on a terminal is a shift, and one on a nonterminal goes into GOTO. Each reduction goes under its lookaheads. Rule 0 complete, with $ next, is acc."

func (t *Table) introduction(built string) display.Doc {
	added := display.RuleRow{Margin: "0.", Head: t.startName(), Bodies: []display.Line{t.g.Show().Symbol(t.g.Start())}}
	d := display.Doc{
		display.Heading(display.F("Building the %s %s", display.Text(ClassName(t.Kind)), display.Text(built))),
		display.Say("Add rule 0, so that the parser knows when it has finished."),
		display.Indent{append(display.Rules{added}, t.g.Key(func(int) bool { return len(t.states) <= printedStates })...)},
	}
	if left := t.LeftOut(); left != nil {
		d = append(d, display.Say("Left out, as they can never finish: %s. A textbook would keep their items, and so may have more states.", display.And(display.Each(left, t.g.ShowRule))))
	}
	return append(d, display.Say("A state is a set of items. Its closure adds the rules of each nonterminal that stands after a dot. Its goto on a symbol moves the dot over that symbol, and takes the closure again."))
}

// itemSets builds the states. For LALR(1) it builds those of LR(1) and merges them, if they are few.
func (t *Table) itemSets(ctx context.Context) display.Steps {
	if t.Kind != LALR {
		return collection{t, "I"}.steps(len(t.states))
	}
	const work = 1_000_000 // items, far more than a printed collection holds
	canonical, err := construct(ctx, t.g, LR1, options{items: work, whole: t.LeftOut() == nil, noPrecedence: true})
	if err != nil || len(canonical.states) > printedStates {
		note := display.Doc{display.Say("The LR(1) states are too many to print and merge. Merging would give the LR(0) states, so those are built, and their lookaheads are found afterwards.")}
		return append(display.Steps{note}, collection{t, "I"}.steps(len(t.states))...)
	}
	note := display.Doc{display.Say("First build the LR(1) states, here called J0, J1, …, in which each item has lookaheads.")}
	return slices.Concat(display.Steps{note}, collection{canonical, "J"}.steps(len(canonical.states)), display.Steps{t.merging(canonical)})
}

// A collection is the states of a table, with the letter that they go by.
type collection struct {
	*Table
	letter string
}

func (c collection) name(state int32) display.Line {
	return display.Text(c.letter + strconv.Itoa(int(state)))
}

// steps explains the first so many states, or fewer if they pass the limit on printed output.
func (c collection) steps(states int) (steps display.Steps) {
	made := map[int32]transition{0: {}} // how each state was first reached: on a symbol, from the state in to
	for n, rows := int32(0), 0; int(n) < states && rows < limit.PrintedRows.Max; n++ {
		heading := display.F("%s = closure of the first item", c.name(n))
		if n > 0 {
			heading = display.F("%s = %s", c.name(n), c.showGoto(made[n].to, made[n].symbol))
		}
		items := c.closureTable(n, made[n])
		step := display.Doc{display.Heading(heading), display.Indent{items}}
		if gotos := c.gotoLines(n, made); gotos != nil {
			step = append(step, display.Indent{gotos})
		}
		steps = append(steps, step)
		rows += len(items.Rows)
	}
	return steps
}

func (c collection) showGoto(from int32, x grammar.Symbol) display.Line {
	return display.F("goto(%s, %s)", c.name(from), c.g.Show().Symbol(x))
}

// numbersIn says where some items stand in a closure: "item 2", or "items 1 and 3".
func numbersIn(closure []int32, items ...int32) display.Line {
	numbers := display.Each(items, func(item int32) display.Line { return display.Int(slices.Index(closure, item) + 1) })
	if len(items) == 1 {
		return display.F("item %s", numbers[0])
	}
	return display.F("items %s", display.And(numbers))
}

// closureTable lists a state's items, each beside what put it there.
func (c collection) closureTable(n int32, made transition) display.Table {
	earlier := c.closure(&c.states[made.to], nil)
	s := &c.states[n]
	items := c.closure(s, nil) // last, as lookahead reads the latest closure
	var table display.Table
	for i, item := range items {
		var why display.Line
		switch {
		case item == startItem:
			why = display.Text("the start")
		case i < len(s.kernel):
			why = display.F("%s of %s, past %s", numbersIn(earlier, item-1), c.name(made.to), c.g.Show().Symbol(made.symbol))
		default:
			why = c.whyAdded(items, item)
		}
		row := []display.Line{display.Dim(strconv.Itoa(i+1) + "."), c.showItem(item)}
		if c.canonical {
			row = append(row, c.sets.ShowSet(c.lookahead(s, i, item), false))
		}
		table.Rows = append(table.Rows, append(row, why))
	}
	return table
}

// whyAdded names the item that brought another into a closure, and in LR(1) each that gives it lookaheads.
func (c collection) whyAdded(items []int32, item int32) display.Line {
	head := c.g.Rule(int(c.dots[item].rule)).Head
	if item != c.starts[head][0] {
		return display.Dim("likewise")
	}
	causes := c.itemsBefore(head, items)
	if !c.canonical {
		return display.F("%s has %s before %s", numbersIn(items, causes[0]), display.Mark("•"), c.g.Show().Symbol(head))
	}
	gifts := display.Each(causes, func(cause int32) display.Line {
		rest := c.rest(cause + 1)
		switch {
		case len(rest) == 0:
			return display.F("%s, which passes on its lookaheads", numbersIn(items, cause))
		case c.sets.Nullable.All(rest):
			return display.F("%s, which gives FIRST(%s) and, as that can be empty, its lookaheads", numbersIn(items, cause), c.g.Show().Form(rest))
		}
		return display.F("%s, which gives FIRST(%s)", numbersIn(items, cause), c.g.Show().Form(rest))
	})
	return display.F("%s before %s in %s", display.Mark("•"), c.g.Show().Symbol(head), display.Join(gifts, display.Text("; and in ")))
}

// gotoLines lists a state's gotos, and notes each new state in made.
func (c collection) gotoLines(n int32, made map[int32]transition) (lines display.Lines) {
	items := c.closure(&c.states[n], nil)
	for _, tr := range c.states[n].transitions {
		outcome := "a state that we have already"
		if _, known := made[tr.to]; !known {
			made[tr.to], outcome = transition{tr.symbol, n}, "a new state"
		}
		lines = append(lines, display.F("%s = %s, from %s: %s", c.showGoto(n, tr.symbol), c.name(tr.to), numbersIn(items, c.itemsBefore(tr.symbol, items)...), display.Text(outcome)))
	}
	return lines
}

// settled lists the cells that precedence changes in the plain table.
func (t *Table) settled(plain *Table) display.Doc {
	d := display.Doc{display.Heading(display.Text("Precedence")), display.Say("Where a cell has a shift and a reduction, the tighter of the terminal and the rule wins. On one level, left reduces, right shifts, and nonassoc is an error.")}
	if len(t.states) < len(plain.states) {
		return append(d, display.Say("That leaves %s out of reach, so the table numbers the rest again.", display.Count(len(plain.states)-len(t.states), "state")))
	}
	table := display.Table{Head: display.Headings("State", "Next", "Had", "Keeps")}
	for _, c := range plain.Conflicts {
		had, keeps := plain.Actions(c.State, c.Terminal), t.Actions(c.State, c.Terminal)
		if len(keeps) < len(had) {
			kept := showActions(keeps)
			if len(keeps) == 0 {
				kept = display.Text("error")
			}
			table.Rows = append(table.Rows, []display.Line{display.Int(c.State), t.g.ShowLookahead(c.Terminal), showActions(had), kept})
		}
	}
	return append(d, table)
}

// ExplainItemSets is the first half of Explain: each closure and goto, and for LALR(1) the lookaheads.
func (t *Table) ExplainItemSets(ctx context.Context) display.Doc {
	if len(t.states) > printedStates {
		first := collection{t, "I"}.steps(statesOfALargeTable)
		return display.Doc{append(display.Steps{t.introduction("automaton")}, first...), display.Cut(len(first), len(t.states), "state", advice.State.String())}
	}
	steps := append(display.Steps{t.introduction("automaton")}, t.itemSets(ctx)...)
	if t.Kind == LALR {
		steps = append(steps, t.reductionSteps()...)
	}
	return display.Doc{steps}
}
