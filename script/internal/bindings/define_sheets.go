package bindings

import (
	"errors"
	"fmt"
	"slices"

	"go.starlark.net/starlark"

	"grepl/engine/display"
	"grepl/engine/marking"
	"grepl/engine/marking/answer"
	"grepl/engine/marking/task"
)

// A question is one of the sheet's, in the session that set it.
type question struct {
	marking.Question
	env *Env
}

var (
	questionKind = new(kind[question])
	solutionKind = new(kind[*task.Solution])
)

const sampleQuestion = `question("follow", grammar("S -> A b; A -> a A | ε"), points=2)`

func defineQuestionFunction() {
	function("question(task, problem, points=1, input=None, order=None, text=None, partial=False, keep_empty=True, label=None, form=None, parser=None, levels=None, only=None, solution=None)", "question",
		"Sets the sheet's next question, which `grepl export` prints and `grepl grade` marks. `task` and its options are as for `check`; one that asks for a tree, a trace or the like, and is given no `input`, gets a short one. "+
			"The problem is a grammar or a language; for `design`, a grammar is a hidden key, and needs `text`. It may also be an earlier question, and is then each student's own grammar or sets. "+
			"`solution` is your model answer, which is checked where it can be. "+
			"`text` replaces the standard wording. `partial` gives points by the share of right entries in sets or a table, and half to a grammar that is one edit from right. "+
			"`label`, such as `\"2b\"`, stands in place of its number. The task `\"by_hand\"` always goes to a person; it needs `text`, and its problem may be `None`.",
		sampleQuestion, (*call).question)
}

func defineSheets() {
	k := questionKind
	k.define("question", "A question of a sheet. It prints as a student should see it.", sampleQuestion, question.Doc)
	k.field("number", "", "Its place on the sheet, from 1.", func(q question) starlark.Value { return number(q.Number) })
	k.field("label", "", "Its name on the paper, in the work and in the marks; by default its number.", func(q question) starlark.Value { return text(q.Name()) })
	k.field("solution", "solution", "The model solution with its working, or `None` where grepl has none.", func(q question) starlark.Value {
		if s := must(q.Solve(q.env.ctx)); s != nil {
			return solutionKind.wrap(s)
		}
		return starlark.None
	})
	k.fieldOf(`question("trace", grammar("S -> a S b | ε"))`, "input", "", "Its input or form, as a list of symbols, or `None`.", func(q question) starlark.Value {
		switch {
		case q.Sentential != nil:
			return texts(q.Grammar.Names(q.Symbols()))
		case q.Input != nil:
			return texts(q.Input.Texts(0, len(q.Input.Tokens)))
		}
		return starlark.None
	})
	k.method("check(answer, earlier=None)", "verdict", "Marks an answer to it, and gives the points. If it is set on an earlier question, `earlier` is the student's answer to that or its verdict, or where it rests on several a list of their verdicts; without it, the model solution stands in.", sampleQuestion+`.check("FOLLOW(S) = { $ }  FOLLOW(A) = { b }")`,
		func(c *call, q question) starlark.Value {
			if c.given("earlier") {
				q.Question = c.givenEarlier(q.Question)
			}
			return verdictKind.wrap(must(q.Check(c.ctx, c.answerTo(q.Question, "answer"))))
		})

	s := solutionKind
	s.define("solution", "A question's model solution, with its working.", sampleQuestion+".solution", (*task.Solution).Doc)
	s.field("answer", "", "The answer alone: a grammar, text, or the list or dict that `check` takes.", func(s *task.Solution) starlark.Value { return answerValue(s.Answer, false) })
}

func (c *call) answerTo(q marking.Question, name string) answer.Data {
	return convert(c, name, func(v starlark.Value) answer.Data { return c.asAnswer(v, q.Task.Name, 0) })
}

// givenEarlier reads an answer to the question just before, or the verdicts on all that lead up to this one.
func (c *call) givenEarlier(q marking.Question) marking.Question {
	sources := q.Sources()
	if sources == nil {
		c.blame("earlier", errors.New("this question is not set on an earlier one"))
	}
	items, isList := contents(c.arg("earlier"))
	if !isList {
		items = []starlark.Value{c.arg("earlier")}
	}
	var verdicts []*marking.Verdict
	for _, item := range items {
		if v, ok := item.(*object[*marking.Verdict]); ok {
			verdicts = append(verdicts, v.of())
		}
	}
	if verdicts == nil && len(sources) == 1 {
		verdicts = append(verdicts, must(sources[0].Check(c.ctx, c.answerTo(*sources[0], "earlier"))))
	}
	if len(verdicts) != len(sources) {
		names := display.Each(sources, func(source *marking.Question) display.Line { return display.Text(source.Name()) })
		c.blame("earlier", fmt.Errorf("give a list with a verdict for each question that this one rests on: %s", display.And(names)))
	}
	return q.Given(c.ctx, func(source marking.Question) *marking.Verdict {
		return verdicts[slices.IndexFunc(sources, func(s *marking.Question) bool { return s.Number == source.Number })]
	})
}

// unnumbered gives a question with only its problem, which may be the answer to an earlier one.
func (c *call) unnumbered() marking.Question {
	earlier, follows := c.arg("problem").(*object[question])
	if !follows {
		return marking.Question{Problem: c.questionProblem()}
	}
	q := must(earlier.of().FollowUp(c.ctx))
	if c.arg("task") == starlark.String(task.ByHand.Name) {
		q.Task = c.byHand()
	} else {
		q.Problem = c.problem(newCachedGrammar(q.Grammar))
	}
	return q
}

func (c *call) byHand() *task.Task {
	if slices.ContainsFunc([]string{"input", "order", "form", "parser", "levels", "only"}, c.given) || !c.flag("keep_empty") {
		c.blame("task", errors.New("a question that a person marks takes no input, order or other option of a task; say it in text="))
	}
	if !c.given("text") || c.text("text") == "" {
		c.blame("task", errors.New("a question that a person marks needs its wording; give text="))
	}
	return task.ByHand
}

// questionProblem reads what a question is set on. One that a person marks needs no grammar.
func (c *call) questionProblem() marking.Problem {
	g, isGrammar := c.arg("problem").(*grammarValue)
	isByHand := c.arg("task") == starlark.String(task.ByHand.Name)
	if l, ok := c.arg("problem").(*languageValue); ok && !isByHand {
		p := c.problem(newCachedGrammar(l.of().Letters()))
		p.Language = l.of()
		return c.stated(p.Problem)
	}
	if !isGrammar && !(isByHand && c.arg("problem") == starlark.None) {
		c.wrongType("problem", "a grammar, as grammar(text) or exercise(…) gives, a language, or an earlier question")
	}
	if !isByHand {
		return c.problem(g.of())
	}
	p := marking.Problem{Task: c.byHand()}
	if isGrammar {
		p.Grammar = g.of().Grammar
	}
	return p
}

func (c *call) question() starlark.Value {
	q := c.unnumbered()
	q.Number, q.Partial, q.Notation = len(c.Questions)+1, c.flag("partial"), c.Notation
	q.Problem.Problem = must(q.Task.WithInput(c.ctx, q.Problem.Problem))
	if c.given("label") {
		q.Label = c.text("label")
	}
	check(q.ValidateLabel(c.Questions))
	var ok bool
	q.Points, ok = starlark.AsFloat(c.arg("points"))
	if !ok {
		c.wrongType("points", "a number")
	}
	if c.given("text") {
		q.Text = c.text("text")
	}
	check(q.Validate())
	misfit := q.Fit(c.ctx)
	if c.given("input") {
		c.blame("input", misfit)
	}
	check(misfit)
	if c.given("solution") {
		q = c.withModel(q)
	}
	if warning := q.Warning(); warning != "" {
		c.note(warning)
	}
	c.Questions = append(c.Questions, q)
	return questionKind.wrap(question{q, c.Env})
}

func (c *call) withModel(q marking.Question) marking.Question {
	q, isChecked, err := q.WithModel(c.ctx, c.answerTo(q, "solution"))
	c.blame("solution", err)
	if !isChecked && !q.IsByHand() {
		c.note("the solution could not be checked, and is shown as it stands")
	}
	return q
}

// IsOfSheet reports whether a value is a question or a solution, which a sheet's handout sets itself.
func IsOfSheet(v starlark.Value) bool {
	switch v.(type) {
	case *object[question], *object[*task.Solution]:
		return true
	}
	return false
}
