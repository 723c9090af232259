package bindings

import (
	"errors"

	"go.starlark.net/starlark"

	"grepl/engine/display"
	"grepl/engine/language"
	"grepl/engine/marking"
	"grepl/engine/marking/answer"
	"grepl/engine/marking/task"
	"grepl/engine/transform"
)

var verdictKind = new(kind[*marking.Verdict])

func defineAnswers() {
	grammarKind.group = "Checking answers"
	grammarKind.method("check(task, answer, input=None, order=None, keep_empty=True, form=None, parser=None, levels=None, only=None)", "verdict",
		"Marks an answer to a task on this grammar. Text may be a whole document, in which the answer is found. Any right answer passes; with `order`, it must be what the textbook algorithm gives in that order. "+
			"With `keep_empty=False`, an answer to "+tasksWhere(func(t *task.Task) bool { return t.Options.DropEmpty })+" may drop the empty sentence. "+formsOfTasks+optionsOfTasks()+shapesOfAnswers(),
		sums+`g.check("left_recursion", "E -> T R; R -> + T R; T -> ( E ) | id")`,
		func(c *call, g *cachedGrammar) starlark.Value {
			return c.check(c.problem(g))
		})
	languageKind.method("check(task, answer, form=None)", "verdict", "Marks an answer to "+tasksWhere(func(t *task.Task) bool { return t.Options.Language })+" on this language, as for a grammar.",
		powers+`L.check("design", "S -> a S b | a S b b b | ε")`, func(c *call, s *language.Set) starlark.Value {
			return c.check(c.stated(task.Problem{Language: s}))
		})

	type verdict = *marking.Verdict
	v := verdictKind
	v.define("verdict", "The mark for one answer.", lists+`question("first", g).check("FIRST(L) = { id }  FIRST(R) = { ε }")`, verdict.Doc)
	v.truth = verdict.OK
	v.field("ok", "", "Whether the answer is right.", func(v verdict) starlark.Value { return starlark.Bool(v.OK()) })
	v.field("status", "", "`\"right\"`, `\"wrong\"`, or `\"unread\"` where there is no telling what the answer is.", func(v verdict) starlark.Value { return text(v.Status) })
	v.field("suggested", "", "`\"right\"` or `\"wrong\"`: the status, or for an unread answer what its likeliest reading would get. `None` if there is no reading.", func(v verdict) starlark.Value {
		if v.Suggested == "" {
			return starlark.None
		}
		return text(v.Suggested)
	})
	v.field("points", "", "From a question's `check`: the points earned, or `None` if a person must look.", func(v verdict) starlark.Value {
		if v.Points == nil {
			return starlark.None
		}
		if whole := int(*v.Points); float64(whole) == *v.Points {
			return number(whole)
		}
		return starlark.Float(*v.Points)
	})
	v.field("proved", "", "Whether the mark is certain, rather than resting on a search that found nothing.", func(v verdict) starlark.Value { return starlark.Bool(v.Proved()) })
	v.field("answer", "", "What was marked: a grammar, or the list or dict that `check` would take; `None` if unread.", func(v verdict) starlark.Value { return answerValue(v.Answer, false) })
	v.field("faults", "", "What is wrong, in sentences that a student can act on; or why the answer is unread.", func(v verdict) starlark.Value { return lineList(v.Faults) })
	v.field("notes", "", "The guesses made in reading the answer.", func(v verdict) starlark.Value { return texts(v.Notes) })
	v.field("basis", "", "What the mark rests on: a proof, or the length up to which languages were compared.", func(v verdict) starlark.Value { return lineList(v.Basis) })
	v.fieldOf(powers+`L.check("design", "S -> a S b | ε")`, "mend", "grammar", "For a wrong `design`: the answer after one small edit that gives it the language, or `None`. The verdict says only where the edit lies.", func(v verdict) starlark.Value {
		if v.Mend == nil {
			return starlark.None
		}
		return newGrammar(v.Mend)
	})
}

const formsOfTasks = "`form` asks `design` for a grammar that is `\"ll1\"`, `\"unambiguous\"`, `\"cnf\"`, `\"gnf\"` or `\"regular\"`, and `describe` for a `\"regular\"` expression."

func optionsOfTasks() string {
	return " `parser` says which one " + tasksWhere(func(t *task.Task) bool { return t.Options.Parsers != nil }) + " are about: by default `\"ll1\"`, or for `items` `\"lr0\"`. " +
		"`levels` are for `precedence`, as in `with_precedence`. `only` lists the nonterminals that " + tasksWhere(func(t *task.Task) bool { return t.Options.Only }) + " ask about."
}

func (c *call) check(problem marking.Problem) starlark.Value {
	given := convert(c, "answer", func(v starlark.Value) answer.Data { return c.asAnswer(v, problem.Task.Name, 0) })
	return verdictKind.wrap(must(problem.Check(c.ctx, given)))
}

// problem reads the arguments that check and question share.
func (c *call) problem(g *cachedGrammar) marking.Problem {
	p := task.Problem{Grammar: g.Grammar, Order: c.nonterminals(g, "order"), DropEmpty: !c.flag("keep_empty")}
	if c.given("input") && must(task.Named(c.choice("task"))).Options.Sentential {
		p.Sentential = new(c.form(g, "input"))
	} else if c.given("input") {
		p.Input = new(c.input(g))
	}
	if c.given("parser") {
		p.Parser = c.choice("parser")
	}
	if c.given("levels") {
		p.Levels = convert(c, "levels", func(v starlark.Value) []transform.Tier { return asTiers(g.Grammar, v) })
	}
	if c.given("only") {
		p.Only = g.Names(c.nonterminals(g, "only"))
		if len(p.Only) == 0 {
			c.blame("only", errors.New("name at least one nonterminal"))
		}
	}
	return c.stated(p)
}

// stated gives a problem its task and its form.
func (c *call) stated(p task.Problem) marking.Problem {
	t := must(task.Named(c.choice("task")))
	p.Form = c.choice("form")
	return marking.Problem{Task: t, Problem: t.Stated(p)}
}

// dataOfShapes says what a script hands in for each shape of answer.
var dataOfShapes = map[answer.Shape]string{
	answer.GrammarShape:  "a grammar or its text, or a list of them for working shown step by step",
	answer.NamesShape:    "a list of nonterminals, or text",
	answer.SetsShape:     "a dict of lists, or text such as `FIRST(A) = { a, ε }`",
	answer.TableShape:    "a table, a dict of rows, or a dict from `(nonterminal, terminal)` to rules or their numbers",
	answer.TreeShape:     "a tree, a list such as `[\"S\", \"a\", [\"S\"], \"b\"]`, or text such as `[S a [S ε] b]`",
	answer.PairShape:     "a list of two trees, or of two derivations that cannot have the same tree",
	answer.ClashShape:    "`\"none\"`, or `{\"on\": \"a\", \"between\": [x, y]}` with two rules for LL(1) and else two items",
	answer.ActionsShape:  "a trace, or a list of actions such as `\"S -> a S b\"`, `\"match a\"`, `\"backtrack\"`, `\"shift\"`, `\"reduce S -> ε\"`, `\"accept\"` and `\"error\"`",
	answer.ItemsShape:    "a list of sets, each a list of items such as `\"S -> a . S b\"` or `\"S -> a . S b, $\"`",
	answer.TriangleShape: "a list with a row for each length from 1, a cell for each start, and a list of nonterminals in each",
	answer.HandleShape:   "a handle, or `{\"rule\": \"T -> id\", \"start\": 2}`, where `input` is a form and the start counts from 0",
	answer.RuleSetsShape: "a dict from a rule's text to its lookaheads",
	answer.FormsShape:    "the forms of a derivation of `input`",
	answer.LanguageShape: "a language, or its text",
	answer.WordsShape:    "a dict with three words for `\"in\"` and three for `\"out\"`, or two lines that start with `in:` and `out:`",
	answer.LRShape:       "a table, a dict of rows, or a dict from `(state, symbol)` to `\"s4\"`, `\"r2\"`, `\"acc\"` or a goto's `\"3\"`; states may have any names, and the first is the start",
}

// shapesOfAnswers gives a sentence for each shape, with the tasks that have it.
func shapesOfAnswers() (sentences string) {
	said := map[answer.Shape]bool{}
	for _, t := range task.All {
		if !said[t.Shape] {
			said[t.Shape] = true
			sentences += " For " + tasksWhere(func(other *task.Task) bool { return other.Shape == t.Shape }) + ", the answer is " + dataOfShapes[t.Shape] + "."
		}
	}
	return sentences
}

func tasksWhere(pass func(*task.Task) bool) string {
	return display.And(display.Each(task.NamesWhere(pass), func(name string) display.Line { return display.Text("`" + name + "`") })).String()
}
