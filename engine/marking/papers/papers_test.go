package papers

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/marking"
	"grepl/engine/marking/answer"
	"grepl/engine/marking/task"
	"grepl/engine/notation"
	"grepl/engine/parse"
	"grepl/engine/transform"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func question(name, rules string) marking.Question {
	problem := task.Problem{Grammar: must(notation.Read(rules, notation.Options{}))}
	return marking.Question{Problem: marking.Problem{Task: must(task.Named(name)), Problem: problem}, Number: 1, Points: 1}
}

// mark hands in some members of "answers", and any further fields.
func mark(t *testing.T, q marking.Question, answers, more string) *marking.Verdict {
	return must(must(ReadHandIn(`{"grepl": 1, "answers": {`+answers+`}`+more+`}`)).Mark(t.Context(), q))
}

func TestADamagedFileIsRefusedWithItsReason(t *testing.T) {
	for text, reason := range map[string]string{
		`{"grepl": 1, "answers": {"1": "S -`:                       "damaged",
		`{"grepl": 1, "answers": {}} {}`:                           "damaged",
		`[]`:                                                       "should be an object",
		`{"answers": {}}`:                                          "does not give its version",
		`{"grepl": "1", "answers": {}}`:                            "does not give its version",
		`{"grepl": 2, "answers": 7}`:                               "from a later grepl",
		`{"grepl": 1}`:                                             `in "answers"`,
		`{"grepl": 1, "answers": null}`:                            `in "answers"`,
		`{"grepl": 1, "student": 7, "answers": {}}`:                "is no name",
		`{"grepl": 1, "answers": {}, "answers": {}}`:               "comes twice",
		`{"grepl": 1, "answers": {"2b": "x", "2(b)": "y"}}`:        "comes twice",
		`{"grepl": 1, "answers": {}, "questions": {"1": 5}}`:       "wrong kind",
		`{"grepl": 1, "answers": {}, "set_on": {"1": ["S", "a"]}}`: "wrong kind",
	} {
		if _, err := ReadHandIn(text); err == nil || !strings.Contains(err.Error(), reason) || !IsHandIn("a.json", text) && text != "[]" {
			t.Errorf("%s gives %v", text, err)
		}
	}
	if IsHandIn("a.json", `{"S": ["aS", "b"]}`) || IsHandIn("a.txt", `I wrote "answers": here`) {
		t.Error("a document is taken for a hand-in file")
	}
}

func TestNoMarkRestsOnAGuess(t *testing.T) {
	const recursive, sums, right, wrong, unread = "S -> S a | b", "E -> E + T | T; T -> id", marking.Right, marking.Wrong, marking.Unread
	const table = `{"0": {"a": "s2", "b": "s3", "S": "1"}, "1": {"$": "acc"}, "2": {%s}, "3": {%s}}`
	for _, c := range []struct {
		task, rules, answer string
		want                marking.Status
	}{
		{"left_recursion", recursive, `"S→bS'\nS'→aS'|λ"`, right},
		{"left_recursion", recursive, `"S -> b { a }"`, right},
		{"left_recursion", recursive, `"S -> b R\nR -> a R"`, wrong},
		{"left_recursion", recursive, `"S -> b R\nR -> a R | c"`, wrong},
		{"left_recursion", recursive, `"S -> b R\nR -> a R | e"`, unread},
		{"left_recursion", recursive, `"S -> b R\nR -> a R | ε\nbut I doubt it"`, unread},
		{"left_recursion", recursive, `"S -> b R  done\nR -> a R | ε"`, unread},
		{"left_recursion", recursive, `"R -> a R | ε\nS -> b R"`, unread},
		{"left_recursion", sums, `"E -> T R\nR -> + T R | ε"`, unread},
		{"left_recursion", "S -> S * a * | b", `"S -> b R\nR -> *a*R | ε"`, right},
		{"left_recursion", "S -> S '</b>' | b", `"S -> b R\nR -> '</b>' R | ε"`, right},
		{"left_recursion", recursive, `"no idea"`, unread},
		{"left_recursion", recursive, `true`, unread},
		{"describe", "S -> a S | b S | ε", `"(a + b)*"`, right},
		{"describe", "S -> a S | b S | ε", `"a*"`, wrong},
		{"describe", "S -> a S | b S | ε", `"(a+b)"`, unread},
		{"first", "S -> a | ε", `{"S": ["a", "ε"]}`, right},
		{"first", "S -> a | ε", `{"S": ["a", "e"]}`, unread},
		{"first", "S -> a | ε", `{"S": ["a"], "S": ["ε"]}`, unread},
		{"first", "S -> a | ε", `["a", "ε"]`, unread},
		{"nullable", "S -> a", `[]`, right},
		{"conflict", "S -> a", `"none"`, right},
		{"slr_table", "S -> a | b", fmt.Sprintf(table, `"$": "r1"`, `"$": "r2"`), right},
		{"slr_table", "S -> a | b", fmt.Sprintf(table, `"$": "r2"`, `"$": "r1"`), wrong}, // the paper numbers the rules
		{"lr0_table", "S -> a | b", fmt.Sprintf(table, `"a": "r1"`, `"a": "r2"`), wrong}, // and has a box for each cell
	} {
		if v := mark(t, question(c.task, c.rules), `"1": `+c.answer, ""); v.Status != c.want {
			t.Errorf("%s: %s is not %s:\n%s", c.task, c.answer, c.want, render.Plain(v.Doc()))
		}
	}
}

func TestALaterQuestionIsMarkedOnTheRulesThatThePaperOffered(t *testing.T) {
	q := must(question("left_recursion", "S -> S a | b").FollowUp(t.Context()))
	q.Task, q.Number, q.Points = must(task.Named("nullable")), 2, 1
	const answers = `"1": "S -> b R\nR -> a R | a", "2": []`
	for more, want := range map[string]marking.Status{
		"": marking.Right,
		`, "set_on": {"2": [["R", "a"], ["S", "b", "R"], ["R", "a", "R"]]}`: marking.Right,
		`, "set_on": {"2": [["S", "bR"], ["R", "a", "R"], ["R", "a"]]}`:     marking.Unread,
	} {
		if v := mark(t, q, answers, more); v.Status != want {
			t.Errorf("with %q it is %s", more, v.Status)
		}
	}
	if v := mark(t, q, `"2": []`, ""); v.Status != marking.Unread {
		t.Errorf("with no grammar it is %s", v.Status)
	}
}

func TestASlipInEarlierSetsCostsOnce(t *testing.T) {
	q := must(question("first", "S -> A B c; A -> a | ε; B -> b | ε").FollowUp(t.Context()))
	q.Task, q.Number, q.Points = must(task.Named("follow")), 2, 1
	const follow = `"2": {"S": ["$"], "A": ["b"], "B": ["c"]}`
	for first, want := range map[string]marking.Status{
		`"1": {"S": ["a", "b", "c"], "A": ["a", "ε"], "B": ["b"]}, `:      marking.Right,
		`"1": {"S": ["a", "b", "c"], "A": ["a", "ε"], "B": ["b", "ε"]}, `: marking.Wrong,
		"": marking.Wrong,
	} {
		if v := mark(t, q, first+follow, ""); v.Status != want {
			t.Errorf("after %q it is %s", first, v.Status)
		}
	}
}

// asJSON writes an answer as a paper would.
func asJSON(data answer.Data) string {
	var parts []string
	switch data := data.(type) {
	case answer.Grammar:
		return asJSON(answer.Text(render.Plain(notation.Print(data.Grammar))))
	case answer.List:
		for _, item := range data {
			parts = append(parts, asJSON(item))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	case answer.Entries:
		rows := map[string]answer.Entries{}
		for _, e := range data {
			rows[e.Key[0]] = append(rows[e.Key[0]], answer.Entry{Key: e.Key[1:], Value: e.Value})
		}
		for _, e := range data {
			if row := rows[e.Key[0]]; row != nil && len(e.Key) > 1 {
				e.Value = row
			} else if row == nil {
				continue
			}
			delete(rows, e.Key[0])
			parts = append(parts, asJSON(answer.Text(e.Key[0]))+": "+asJSON(e.Value))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	}
	return string(must(json.Marshal(data)))
}

// A model solution has passed the reader of documents, which shares no way of finding an answer with a hand-in file.
func TestEveryTaskHasAControlAndItsSolutionCanBeHandedIn(t *testing.T) {
	stamps := map[string]bool{}
	for _, each := range task.All {
		q := marking.Question{Problem: marking.Problem{Task: each}, Number: 1, Points: 1}
		if each.DrawsLanguage() {
			q.Language = must(each.DrawLanguage(7, 1))
		} else {
			q.Grammar = must(each.Draw(t.Context(), 7, 1))
		}
		q.Problem.Problem = must(each.WithInput(t.Context(), q.Problem.Problem))
		control := ControlOf(q)
		if !strings.Contains(staticFile("answers.js"), " "+string(control.Shape)+": ") || strings.Contains(string(must(json.Marshal(control))), ":null") || stamps[control.Stamp] {
			t.Errorf("%s has no control, a nil list, or another's stamp: %+v", each.Name, control)
		}
		stamps[control.Stamp] = true
		solution := must(q.Solve(t.Context()))
		if solution == nil {
			continue
		}
		data := asJSON(must(q.Check(t.Context(), solution.Answer)).Answer)
		if v := mark(t, q, `"1": `+data, ""); !v.OK() {
			t.Errorf("%s: %s\n%s", each.Name, data, render.Plain(v.Doc()))
		}
	}
}

func TestAControlIsInTheSheetsNotation(t *testing.T) {
	q := question("ll1_table", "S -> a S | ε")
	q.Notation = display.Notation{Arrow: "::=", Epsilon: "λ", End: "#", Brackets: true}
	c := ControlOf(q)
	got := fmt.Sprint(c.Signs.Arrow, c.Signs.Epsilon, c.Symbols, c.Lookaheads)
	if want := "::=λ[{S S <S> false} {a a a true}] [{a a a true} {$ $ # true}]"; got != want {
		t.Errorf("got %s", got)
	}
	q.Points, q.Text, q.Notation = 5, "Reworded.", display.Notation{}
	if plain := ControlOf(q); plain.Stamp != c.Stamp || plain.Signs.Arrow != "→" {
		t.Errorf("got %+v", plain)
	}
}

func TestAWrongLookaheadIsNamedOnce(t *testing.T) {
	q := question("items", "S -> a")
	q.Parser = "lr1"
	v := mark(t, q, `"1": [["S' -> • S  { $ }", "S -> • a  { $ }"], ["S' -> S •  { $ }"], ["S -> a •  { a }"]]`, "")
	if got := v.Faults[0].String(); !strings.Contains(got, "the lookaheads { a },") || v.Findings[0].Place != answer.State(2) {
		t.Error(got)
	}
}

func TestAControlHasWhatTheStudentMaySee(t *testing.T) {
	first := question("left_recursion", "L -> L a | c")
	later := must(first.FollowUp(t.Context()))
	later.Task, later.Number = must(task.Named("first")), 2
	form, input := question("handle", "S -> a S | b"), question("trace", "S -> num S | b")
	form.Sentential = new(parse.NewLexer(form.Grammar).FormList([]string{"a", "S"}))
	input.Input = new(parse.NewLexer(input.Grammar).Text("7 z"))
	for _, c := range []struct {
		q    marking.Question
		want string
	}{
		{first, `start L, rules [{L [L a]} {L [c]}], follows "" [], input []`},
		{later, `start L, rules [], follows "1" [1], input []`},
		{question("design", "S -> a"), `start , rules [], follows "" [], input []`},
		{form, `start S, rules [{S [a S]} {S [b]}], follows "" [], input [{a a a true} {S S S false}]`},
		{input, `start S, rules [{S [num S]} {S [b]}], follows "" [], input [{num num 7 true} {z z z true}]`},
	} {
		control := ControlOf(c.q)
		got := fmt.Sprintf("start %s, rules %v, follows %q %v, input %v", control.Start, control.Rules, control.Follows, control.Sources, control.Input)
		if got != c.want {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}
}

func TestAControlsSignsAreNoneOfItsSymbols(t *testing.T) {
	q := question("first", "S -> nil S | ε; S -> 'lam'")
	q.Notation = display.Notation{Arrow: display.Arrow, Epsilon: "lam"}
	if signs := ControlOf(q).Signs; signs.Arrow != "→" || signs.Epsilon != "ε" {
		t.Errorf("got %+v", signs)
	}
}

func TestAPaperHasItsTitleOnceAndEachGrammarOnce(t *testing.T) {
	sheet := Sheet{Student: "Jo", Doc: display.Doc{display.Title("Week three")}}
	for i, rules := range []string{"S -> a", "T -> b", "S -> a"} {
		q := question("first", rules)
		q.Number = i + 1
		from := len(sheet.Doc)
		sheet.Doc = append(sheet.Doc, q.Doc()...)
		sheet.Asked = append(sheet.Asked, Asked{q, from, len(sheet.Doc)})
	}
	page := must(sheet.HTML("paper"))
	for text, want := range map[string]int{"Week three": 1, `"Student":"Jo"`: 1, `"Start":`: 2, `"GrammarAt":0`: 2, `"GrammarAt":1`: 1} {
		if got := strings.Count(page, text); got != want {
			t.Errorf("%s comes %d times, not %d", text, got, want)
		}
	}
	if strings.Index(page, "Week three") > strings.Index(page, "Sheet for") {
		t.Error("the title is not at the top")
	}
	if assets := Assets(); assets["answers.js"] == "" || assets["controls.css"] == "" {
		t.Error("a page that has the controls lacks their files")
	}
}

func TestOtherLevelsMakeAnotherQuestion(t *testing.T) {
	g := must(notation.Read("E -> E + E | E * E | id", notation.Options{}))
	plus, times := g.Terminals()[:1], g.Terminals()[1:2]
	stamps := map[string]bool{}
	for _, levels := range [][]transform.Tier{
		{{Kind: "left", Operators: plus}, {Kind: "left", Operators: times}},
		{{Kind: "left", Operators: times}, {Kind: "left", Operators: plus}},
		{{Kind: "right", Operators: []grammar.Symbol{transform.Juxtaposition}}, {Kind: "left", Operators: times}},
	} {
		q := marking.Question{Problem: marking.Problem{Task: must(task.Named("precedence"))}}
		q.Grammar, q.Levels = g, levels
		stamps[Stamp(q)] = true
	}
	if len(stamps) != 3 {
		t.Errorf("three questions have the stamps %v", stamps)
	}
}
