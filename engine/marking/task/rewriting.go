package task

// What the tasks in grammars.go share: how each is asked, solved and judged.

import (
	"context"
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/marking/answer"
	"grepl/engine/transform"
)

// A rewriting is what sets one of these tasks apart from the others.
type rewriting struct {
	name, title, wording string
	options              Options
	form                 func(*judge, *grammar.Grammar) error                      // nil for any form
	solve                func(context.Context, Problem) (*transform.Result, error) // nil if only the teacher knows what is wanted
	patterns             patterns
	uselessCounts        bool // a symbol with no rule is useless, and does not stand for itself
	normalForm           bool // such a symbol may stand where a terminal or a nonterminal may
}

func byTransform(f func(context.Context, *grammar.Grammar) (*transform.Result, error)) func(context.Context, Problem) (*transform.Result, error) {
	return func(ctx context.Context, p Problem) (*transform.Result, error) { return f(ctx, p.Grammar) }
}

func (r rewriting) task() *Task {
	t := &Task{Name: r.name, Title: r.title, Shape: answer.GrammarShape, Topic: r.name, Options: r.options, Ask: r.ask, Judge: r.judge}
	t.Options.Partial = true
	t.Exercise = Generator{patterns: r.patterns, suits: r.needsDoing, withUseless: r.uselessCounts}
	if r.solve != nil {
		t.Solve = r.solution
	}
	return t
}

func (r rewriting) ask(p Problem) display.Line {
	switch wording := display.Text(r.wording); {
	case p.Order != nil:
		return display.F("%s Use the textbook algorithm, with the nonterminals in the order %s.", wording, display.Commas(p.Grammar.Show().Each(p.Order)))
	case p.DropEmpty:
		return display.F("%s You may drop the empty sentence.", wording)
	default:
		return wording
	}
}

func (r rewriting) needsDoing(ctx context.Context, g *grammar.Grammar) bool {
	if r.form == nil {
		return true
	}
	j := &judge{Problem: Problem{Grammar: g}, ctx: ctx}
	return r.form(j, g) == nil && !j.OK()
}

func (r rewriting) solution(ctx context.Context, p Problem) (*Solution, error) {
	if !r.uselessCounts {
		p = p.withTokens()
	}
	result, err := r.solve(ctx, p)
	if err != nil {
		return nil, ctx.Err() // a transform that refuses this grammar gives no solution
	}
	g := result.Grammar
	return &Solution{answer.Grammar{Grammar: g}, append(result.Working(), display.Say("Answer:"), display.Indent{g.Show().Grammar(g)})}, nil
}

// judge lets each symbol that has no rule in the problem stand for itself.
func (r rewriting) judge(ctx context.Context, p Problem, v answer.Value) (answer.Judgement, error) {
	working, tokens := v.(answer.Working), ruleless(p.Grammar)
	if r.uselessCounts || len(tokens) == 0 {
		return r.judgeWorking(ctx, p, working, nil)
	}
	meant, err := r.judgeWorking(ctx, p.withTokens(), working, tokens)
	if err != nil || meant.OK() {
		return meant, err
	}
	p.Brief = true
	literal, err := r.judgeWorking(ctx, p, working, nil)
	if literal.OK() {
		meant.Doubt = "it is right only because the problem has no rule for " + display.And(display.Headings(tokens...)).String()
	}
	return meant, err
}

// judgeWorking marks the last step. If the working is strict, it stops at the first step that changes the language.
func (r rewriting) judgeWorking(ctx context.Context, p Problem, w answer.Working, tokens []string) (answer.Judgement, error) {
	j := &workingJudge{judge: judge{Problem: p, ctx: ctx}, rewriting: r, tokens: tokens, previous: p.Grammar}
	last := len(w.Steps) - 1
	if !w.Strict {
		err := j.step(w.Steps[last], true)
		if err == nil && j.changed && !p.Brief {
			err = j.nameFirstWrongStep(w.Steps)
		}
		return j.Judgement, err
	}
	for i, step := range w.Steps {
		if err := j.step(step, i == last); err != nil {
			return j.Judgement, err
		}
		if !j.OK() {
			j.nameStep(step, len(w.Steps))
			break
		}
	}
	return j.Judgement, nil
}

type workingJudge struct {
	judge
	rewriting rewriting
	tokens    []string         // the problem's symbols that have no rule
	previous  *grammar.Grammar // the last step that was right
	changed   bool             // the language is not the problem's
}

func (j *workingJudge) nameStep(step answer.Step, steps int) {
	for i, f := range j.Findings {
		if steps > 1 && f.Says != nil {
			j.Findings[i].Says = display.F("Step %s: %s", display.Int(step.Number), f.Says)
		}
	}
}

// step marks one grammar of the working, which becomes the answer so far.
func (j *workingJudge) step(step answer.Step, last bool) error {
	if j.Brief && last {
		if err := j.form(step.Grammars[0]); err != nil || !j.OK() {
			return err
		}
	}
	written, comparison, err := j.bestStart(step)
	if err != nil {
		return err
	}
	j.Marked = answer.Only(written)
	if written != step.Grammars[0] {
		j.Notes = append(j.Notes, written.Name(written.Start())+" is taken as the start symbol")
	}
	if last && !j.Brief {
		if err := j.form(written); err != nil {
			return err
		}
	}
	g := withTokens(written, j.tokens)
	if err := j.language(g, comparison, last); err != nil {
		return err
	}
	j.previous = g
	if j.OK() && j.Order != nil && last {
		return j.followsOrder(g)
	}
	return nil
}

func (j *workingJudge) form(written *grammar.Grammar) error {
	r := j.rewriting
	if r.form == nil {
		return nil
	}
	if r.normalForm && slices.ContainsFunc(ruleless(written), func(name string) bool { return slices.Contains(j.tokens, name) }) {
		asWritten := judge{Problem: j.Problem, ctx: j.ctx}
		if err := r.form(&asWritten, written); err != nil || asWritten.OK() {
			return err
		}
	}
	err := r.form(&j.judge, withTokens(written, j.tokens))
	j.Unfinished = !j.OK()
	return err
}
