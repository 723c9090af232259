package task

// The run of a parser, which is marked at its first wrong action.

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/marking/answer"
	"grepl/engine/trace"
)

var run = &Task{
	Name: "trace", Shape: answer.ActionsShape,
	Options: Options{Input: true, NeedsInput: true, Parsers: slices.Concat([]string{trace.ParserLL1}, lr.Kinds, []string{trace.ParserOracle, trace.ParserBacktrack})},
	Ask:     askRun,
	Fit: func(ctx context.Context, p Problem) error {
		_, err := p.run(ctx)
		return err
	},
	Judge: judgeRun, Solve: solveRun,
	Exercise: Generator{patterns: predictivePatterns, suits: func(ctx context.Context, g *grammar.Grammar) bool {
		return isLL1(ctx, g) && lrKind(lr.SLR).suits(ctx, g)
	}},
	Title: "A parser's trace",
}

func askRun(p Problem) display.Line {
	switch p.Parser {
	case trace.ParserOracle:
		return display.F("Give the actions of a top-down parser that always chooses the right rule, on %s: each is a rule, match, or accept.", p.inputLine())
	case trace.ParserBacktrack:
		return display.F("Give the actions of a top-down parser that tries the rules in order, on %s: each is a rule, match, backtrack, accept or error.", p.inputLine())
	case trace.ParserLL1:
		return display.F("Give the actions of the LL(1) parser on %s: each is a rule, match, accept or error.", p.inputLine())
	}
	return display.F("Give the actions of the %s parser on %s: each is shift, reduce with its rule, accept or error.", p.className(), p.inputLine())
}

// run gives grepl's own run, or says why the parser has none to ask for.
func (p Problem) run(ctx context.Context) (*trace.Trace, error) {
	t, err := trace.Run(ctx, p.Grammar, *p.Input, trace.Options{Parser: p.Parser})
	switch {
	case err != nil:
		return nil, err
	case t.Outcome == trace.InConflict:
		return nil, fmt.Errorf("the %s parser meets a conflict on this input, so it has no one run", p.className())
	case t.Outcome == trace.Rejected && p.Parser == trace.ParserOracle:
		return nil, errors.New("the grammar does not derive this input, so the oracle has no right rule to choose")
	case t.Outcome != trace.Accepted && t.Outcome != trace.Rejected:
		return nil, errors.New("the parser does not come to an end on this input, so no answer could be right")
	}
	return t, nil
}

// RunAnswer gives one of grepl's runs as an answer.
func RunAnswer(t *trace.Trace) (actions answer.Actions) {
	for _, s := range t.Steps {
		a := answer.Action{Verb: answer.Verb(s.Action)}
		switch s.Action {
		case trace.Expand, trace.Reduce:
			a.Rule = answer.RuleOf(t.Grammar, s.Rule)
		case trace.Match, trace.Shift:
			a.Token = t.Grammar.Name(t.Input.Tokens[s.Position].Symbol)
		}
		actions = append(actions, a)
	}
	return actions
}

func solveRun(ctx context.Context, p Problem) (*Solution, error) {
	t, err := p.run(ctx)
	if err != nil {
		return nil, err
	}
	return &Solution{RunAnswer(t).Data(), t.Doc()}, nil
}

func judgeRun(ctx context.Context, p Problem, v answer.Value) (answer.Judgement, error) {
	j, given := &judge{Problem: p, ctx: ctx}, v.(answer.Actions)
	t, err := p.run(ctx)
	if err == nil && p.Parser == trace.ParserOracle {
		t, err = p.oracleLike(ctx, given)
	}
	if err != nil {
		return j.Judgement, err
	}
	want, done := RunAnswer(t), 0
	for i, a := range given {
		switch {
		case done == len(want):
			j.fault(at(answer.Move(i)), "The run ends with %s, so action %s, %s, is one too many.", want[done-1].In(j.Grammar), display.Int(i+1), a.In(j.Grammar))
			return j.Judgement, nil
		case isSameAction(a, want[done]):
			done++
		case a.Verb == answer.Backtrack && done > 0 && want[done-1].Verb == answer.Backtrack:
			// Some books undo one rule at a time.
		case a.Verb == answer.Accept && onlyEndIsLeft(t, done):
			done = len(want)
		case want[done].Verb == answer.Accept && j.isLastFormality(a):
		default:
			j.fault(at(answer.Move(i)), "Action %s, %s, is wrong. %s%s", display.Int(i+1), a.In(j.Grammar), stateOf(t, done), j.whyNot(a, want[done]))
			return j.Judgement, nil
		}
	}
	if done < len(want) {
		j.fault(at(answer.Move(len(given))), "The run stops after %s, but a run ends with accept or error. %s", display.Count(len(given), "action"), stateOf(t, done))
	}
	return j.Judgement, nil
}

func isSameAction(a, want answer.Action) bool {
	return a.Verb == want.Verb && (a.Token == "" || a.Token == want.Token) && a.Rule.Head == want.Rule.Head && slices.Equal(a.Rule.Body, want.Rule.Body)
}

// isLastFormality knows the actions that some books put just before accept: to read the end marker, and to reduce by the added rule.
func (j *judge) isLastFormality(a answer.Action) bool {
	it, isItem := itemOf(j.Grammar, answer.Item{Rule: a.Rule})
	return a.Token == grammar.EndMarker && !j.Grammar.OwnsEnd() || a.Verb == answer.Reduce && isItem && it.Rule == lr.AddedRule
}

// onlyEndIsLeft reports whether the parser is about to read a grammar's own $, at which some books accept.
func onlyEndIsLeft(t *trace.Trace, step int) bool {
	s := t.Steps[step]
	reads := s.Action == trace.Match || s.Action == trace.Shift
	return t.Outcome == trace.Accepted && t.Grammar.OwnsEnd() && reads && s.Position == len(t.Input.Tokens)-1
}

// stateOf says where the parser stands before a step.
func stateOf(t *trace.Trace, step int) display.Line {
	s, show := t.Steps[step], t.Grammar.Show()
	next := display.Text("the input is all read")
	if s.Position < len(t.Input.Tokens) {
		next = display.F("the next token is %s", display.Text(t.Input.Tokens[s.Position].Text))
	}
	stack := t.Stack(s)
	if focus, ok := t.Focus(s); ok {
		return display.F("There, %s is on top of the stack, and %s.", show.Symbol(focus), next)
	}
	if len(stack) == 0 {
		return display.F("There, the stack is empty, and %s.", next)
	}
	slices.Reverse(stack)
	return display.F("There, the stack holds %s, and %s.", show.Form(stack), next)
}

// whyNot gives the sentence that follows the parser's state.
func (j *judge) whyNot(a, want answer.Action) display.Line {
	switch {
	case a.Rule.Head != "" && a.Rule.Index(j.Grammar) < 0:
		return display.F(" The grammar has no rule %s.", a.Rule.In(j.Grammar))
	case want.Verb == answer.Fail:
		return display.Text(" The parser has no move, so it reports an error.")
	case want.Verb == answer.Backtrack:
		return display.Text(" That is a dead end, so the parser backtracks.")
	case want.Verb == answer.Match:
		return display.F(" A terminal on top is matched before anything else: %s.", want.In(j.Grammar))
	case j.Parser == trace.ParserOracle && a.Verb == answer.Expand && a.Rule.Head == want.Rule.Head:
		return display.Text(" After that rule, the rest of the input can no longer be derived.")
	case j.Parser == trace.ParserBacktrack && want.Verb == answer.Expand:
		return display.F(" The rules are tried in order, and the next is %s.", want.In(j.Grammar))
	case a.Verb == answer.Shift && want.Verb == answer.Reduce:
		return display.F(" A handle is on top, so the parser must first %s.", want.In(j.Grammar))
	}
	return display.F(" So the action is %s.", want.In(j.Grammar))
}
