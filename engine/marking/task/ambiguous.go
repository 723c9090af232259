package task

// A proof of ambiguity: two trees of one sentence, or two derivations that cannot have the same tree.

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/language"
	"grepl/engine/limit"
	"grepl/engine/marking/answer"
)

var ambiguous = &Task{
	Name: "ambiguous", Shape: answer.PairShape, Options: Options{Input: true},
	Ask: func(p Problem) display.Line {
		sentence := display.Text("one sentence")
		if p.Input != nil {
			sentence = p.inputLine()
		}
		return display.F("Show that this grammar is ambiguous: give two parse trees of %s, or two leftmost derivations.", sentence)
	},
	Fit: mayBeAmbiguous, Judge: judgePair, Solve: solvePair,
	Exercise: Generator{patterns: ambiguousPatterns},
	Title:    "Two trees for one sentence",
}

func mayBeAmbiguous(ctx context.Context, p Problem) error {
	if p.Input != nil {
		found, err := treesOf(ctx, p.Grammar, *p.Input, 2)
		if err == nil && len(found) < 2 {
			return fmt.Errorf("this input has %s, so no answer could be right", display.Count(len(found), "parse tree"))
		}
		return err
	}
	a, err := language.FindAmbiguity(ctx, p.Grammar, language.Unbounded)
	if err == nil && a.Verdict == language.Unambiguous {
		return errors.New("the grammar is unambiguous, so no answer could be right")
	}
	return err
}

func solvePair(ctx context.Context, p Problem) (*Solution, error) {
	two, err := p.twoTrees(ctx)
	if len(two) < 2 || err != nil {
		return nil, err
	}
	working := display.Doc{
		display.Say("The sentence %s has these two leftmost derivations:", p.Grammar.Show().Form(two[0].Yield())),
		display.Indent(trees.Derivation{Tree: two[0]}.Doc()), display.Say("and"), display.Indent(trees.Derivation{Tree: two[1]}.Doc()),
		display.Say("So it has two parse trees:"), display.Columns{two[0].Doc(), two[1].Doc()},
	}
	return solved(answer.Pair{TreeAnswer(two[0]), TreeAnswer(two[1])}, p, working), nil
}

func (p Problem) twoTrees(ctx context.Context) ([]trees.Tree, error) {
	if p.Input != nil {
		return treesOf(ctx, p.Grammar, *p.Input, 2)
	}
	a, err := language.FindAmbiguity(ctx, p.Grammar, language.Unbounded)
	if err != nil {
		return nil, err
	}
	return a.Trees, nil
}

// A half is one tree or derivation that is right by itself.
type half struct {
	sentence []grammar.Symbol
	tree     *trees.Node        // nil for a derivation
	forms    [][]grammar.Symbol // from the start symbol on
	isFrom   map[side]bool
}

func judgePair(ctx context.Context, p Problem, v answer.Value) (answer.Judgement, error) {
	j := &judge{Problem: p, ctx: ctx}
	pair := v.(answer.Pair)
	a, b := j.half(pair[0], 0), j.half(pair[1], 1)
	if !j.OK() {
		return j.Judgement, nil
	}
	if show := p.Grammar.Show(); !slices.Equal(a.sentence, b.sentence) {
		j.fault(anywhere, "The first gives %s, and the second %s. Ambiguity needs two trees of one sentence.", show.Form(a.sentence), show.Form(b.sentence))
		return j.Judgement, nil
	}
	return j.Judgement, j.differ(a, b)
}

// half judges one of the pair, and puts its findings in their place.
func (j *judge) half(v answer.Value, place int) (h half) {
	own, kind := &judge{Problem: j.Problem, ctx: j.ctx}, "tree"
	if forms, ok := v.(answer.Forms); ok {
		kind = "derivation"
		h.sentence = own.derivation(forms, anySide)
		h.forms, h.isFrom = j.symbolsOf(forms), map[side]bool{}
		for _, s := range []side{fromLeft, fromRight} {
			_, h.isFrom[s] = (&judge{Problem: j.Problem}).steps(forms, s)
		}
	} else {
		h.tree = own.tree(v.(answer.Tree))
	}
	if h.tree != nil {
		h.sentence = h.tree.Yield()
	}
	for _, f := range own.Findings {
		j.fault(at(answer.InPair(place, f.Place)), "The %s: %s", display.Text([]string{"first ", "second "}[place]+kind), f.Says)
	}
	return h
}

func (j *judge) symbolsOf(forms answer.Forms) [][]grammar.Symbol {
	g := j.Grammar
	all := [][]grammar.Symbol{{g.Start()}}
	for i, names := range forms {
		form := make([]grammar.Symbol, len(names))
		for k, name := range names {
			form[k], _ = g.Lookup(name)
		}
		if i > 0 || !slices.Equal(form, all[0]) {
			all = append(all, form)
		}
	}
	return all
}

// differ finds fault with two halves that could have one tree.
func (j *judge) differ(a, b half) error {
	if a.forms != nil && slices.EqualFunc(a.forms, b.forms, slices.Equal) {
		j.fault(anywhere, "The two derivations are the same.")
		return nil
	}
	if a.isFrom[fromLeft] && b.isFrom[fromLeft] || a.isFrom[fromRight] && b.isFrom[fromRight] {
		return nil // a tree has only one derivation from each side
	}
	ofA, err := j.possibleTrees(a)
	if err != nil {
		return err
	}
	ofB, err := j.possibleTrees(b)
	if err != nil || !slices.ContainsFunc(ofB, func(key string) bool { return slices.Contains(ofA, key) }) {
		return err
	}
	const remedy = "The order of the steps does not matter to a tree, so give two leftmost derivations, or two trees."
	switch {
	case a.tree != nil && b.tree != nil:
		j.fault(anywhere, "The two trees are the same.")
	case a.isFrom[fromLeft] && b.isFrom[fromRight] || a.isFrom[fromRight] && b.isFrom[fromLeft]:
		j.fault(anywhere, "A leftmost and a rightmost derivation show no ambiguity, and these two can come from one tree. %s", display.Text(remedy))
	default:
		j.fault(anywhere, "The two can come from one tree. %s", display.Text(remedy))
	}
	return nil
}

// possibleTrees lists each tree that a half could have, by the rules of its leftmost derivation.
// A derivation has several if a step, such as S S => S S S, does not show which symbol it expands.
func (j *judge) possibleTrees(h half) (keys []string, err error) {
	if h.tree != nil {
		return []string{fmt.Sprint(h.tree.Rules(false))}, nil
	}
	root := trees.Leaf(j.Grammar.Start())
	var follow func(step int, leaves []*trees.Node) error
	follow = func(step int, leaves []*trees.Node) error {
		if step == len(h.forms) {
			keys = append(keys, fmt.Sprint(root.Rules(false)))
			return limit.DerivedTrees.Check(len(keys))
		}
		for at, leaf := range leaves {
			rule := ruleAt(j.Grammar, h.forms[step-1], h.forms[step], at)
			if rule < 0 {
				continue
			}
			leaf.Expand(j.Grammar, rule)
			if err := follow(step+1, root.Frontier()); err != nil {
				return err
			}
			*leaf = trees.Leaf(leaf.Symbol)
		}
		return j.ctx.Err()
	}
	err = follow(1, []*trees.Node{&root})
	return keys, err
}
