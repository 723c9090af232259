package trace

import (
	"slices"
	"strconv"

	"grepl/engine/derive"
	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/lr"
	"grepl/engine/parse"
)

// shiftReduce drives an LR table, and grows a tree for each symbol on the stack.
func (t *Trace) shiftReduce(kind string) error {
	g := t.Grammar
	table, err := lr.Build(t.ctx, g, kind)
	if err != nil {
		return err
	}
	var trees []derive.Node
	t.bottomUp, t.row = true, t.bottomUpRow
	t.layout = func() doc.Doc { return t.bottomUpTable(trees) }
	state := func() int {
		if t.end.stack == nil {
			return 0
		}
		return int(t.end.stack.level)
	}
	made := map[cell]bool{} // by the reductions since the last shift
	for t.running() {
		next := t.next()
		var actions []lr.Action
		if next != parse.Unknown {
			actions = table.Actions(state(), next)
		}
		switch {
		case len(actions) > 1:
			t.stop(inConflict, doc.F("state %s holds %s", doc.Int(state()), doc.And(doc.Each(actions, func(a lr.Action) doc.Line {
				if a.Move == lr.Reduce {
					return doc.F("reduce by %s", g.ShowRule(a.Target))
				}
				return doc.Text(string(a.Move))
			}))))
			t.verdict = doc.F("%s The grammar is not %s.", t.verdict, doc.Text(lr.ClassName(kind)))
		case len(actions) == 0 || actions[0].Move == lr.Shift && t.end.Position == len(t.Input.Tokens):
			options := slices.DeleteFunc(g.Lookaheads(), func(x grammar.Symbol) bool { return len(table.Actions(state(), x)) == 0 })
			if len(options) == 0 {
				t.stop(rejected, doc.F("state %s has no action", doc.Int(state())))
			} else {
				t.stop(rejected, doc.F("state %s needs %s", doc.Int(state()), doc.Or(doc.Each(options, g.ShowLookahead))))
			}
		case actions[0].Move == lr.Accept && t.end.Position < len(t.Input.Tokens):
			t.stop(rejected, doc.Text("the input goes on after its end marker"))
		case actions[0].Move == lr.Accept:
			t.accept()
			t.Tree = &trees[0]
		case actions[0].Move == lr.Shift:
			t.record(shift, derive.NoRule, nil)
			trees = append(trees, derive.Node{Symbol: next, Rule: derive.NoRule, Text: t.Input.Tokens[t.end.Position].Text})
			t.end.stack = &cell{symbol: next, level: int32(actions[0].Target), below: t.end.stack}
			t.end.Position++
			clear(made)
		default:
			rule := actions[0].Target
			t.record(reduce, rule, nil)
			t.Rules = append(t.Rules, rule)
			r := g.Rule(rule)
			for range r.Body {
				t.end.stack = t.end.stack.below
			}
			from := len(trees) - len(r.Body)
			trees = append(trees[:from], derive.Node{Symbol: r.Head, Rule: int32(rule), Children: slices.Clone(trees[from:])})
			t.end.stack = &cell{symbol: r.Head, level: int32(table.Goto(state(), r.Head)), below: t.end.stack}
			if goesRound(t.end.stack, made) {
				t.Outcome = loops
				t.verdict = doc.F("%s: state %s comes back with no token read, so the reductions would never end. The grammar has a cycle, or hidden left recursion.", doc.Bad("Loops"), doc.Int(state()))
			}
		}
	}
	return nil
}

// goesRound reports whether a new top of the stack repeats one made since the
// last shift: in the same place, or above it.
func goesRound(top *cell, made map[cell]bool) bool {
	repeats := made[*top]
	for c := top.below; c != nil && made[*c]; c = c.below {
		repeats = repeats || c.level == top.level
	}
	made[*top] = true
	return repeats
}

func (t *Trace) bottomUpRow(i int) doc.Line {
	switch s := t.Steps[i]; s.Action {
	case shift:
		return doc.F("shift %s", t.token(s.Position))
	case reduce:
		return doc.F("reduce %s", t.Grammar.ShowRule(s.Rule))
	}
	return t.topDownRow(i)
}

// bottomUpTable shows the moves, and then the trees that stand on the stack.
func (t *Trace) bottomUpTable(trees []derive.Node) doc.Doc {
	d := t.table([]string{"States", "Symbols", "Input", "Action"}, nil, func(i int, _ Step) []doc.Line {
		s, states := t.Steps[i], []doc.Line{}
		c := s.stack
		for ; c != nil && len(states) < shown; c = c.below {
			states = append(states, doc.Text(strconv.Itoa(int(c.level))))
		}
		states = append(states, map[bool]doc.Line{true: doc.Text("0"), false: doc.Mark("…")}[c == nil])
		slices.Reverse(states)
		return []doc.Line{spaced(states), t.stack(s.stack), t.unread(s.Position, true), t.bottomUpRow(i)}
	})
	const small = 200 // steps, for which the trees fit a page
	if len(trees) == 0 || len(t.Steps) > small {
		return d
	}
	// Each inner node carries the number of the reduction that made it.
	count := 0
	var draw func(n *derive.Node) *doc.Tree
	draw = func(n *derive.Node) *doc.Tree {
		if n.Rule == derive.NoRule {
			return derive.Tree{Grammar: t.Grammar, Node: n}.Doc()[0].(*doc.Tree)
		}
		out := &doc.Tree{}
		for i := range n.Children {
			out.Children = append(out.Children, draw(&n.Children[i]))
		}
		if count++; len(n.Children) == 0 {
			out.Children = []*doc.Tree{{Label: doc.Mark(grammar.Epsilon)}}
		}
		out.Label = doc.F("%s%s", t.Grammar.Show().Symbol(n.Symbol), doc.Dim("("+strconv.Itoa(count)+")"))
		return out
	}
	var columns doc.Columns
	for i := range trees {
		columns = append(columns, doc.Doc{draw(&trees[i])})
	}
	return append(d, doc.Say("The tree grows from its leaves, a node for each reduction, in this order:"), columns)
}
