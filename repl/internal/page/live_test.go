package page

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

const lecture = `# Title

# Words.
g = grammar("S -> a")
g.first("S")
q = question("first", g); q.solution
args
# The end.
`

// play runs the lecture with another first statement, and gives a way to ask what a cell shows.
func (v *visitor) play(first string) (find func(cell int, text string) (Reply, bool)) {
	cells := v.ask(v.t.Context(), Request{Do: doOpen, Name: "l.star", Text: lecture}).Cells
	if len(cells) != 5 || !strings.Contains(cells[0].Narration, "<h1>Title</h1>") || cells[3].Code != "args" || cells[4].Code != "" {
		v.t.Fatalf("the cells are %+v", cells)
	}
	v.ask(v.t.Context(), Request{Do: doPlay, Name: "Jo", Texts: []string{first, cells[1].Code, cells[2].Code, cells[3].Code}})
	replies := v.replies
	return func(cell int, text string) (Reply, bool) {
		at := slices.IndexFunc(replies, func(r Reply) bool { return r.Cell == cell && strings.Contains(r.HTML, text) })
		if at < 0 {
			return Reply{}, false
		}
		return replies[at], true
	}
}

func TestALiveScriptFollowsItsEditsButItsQuestionsStayAsSet(t *testing.T) {
	v := visit(t)
	find := v.play("S -> zebra")
	for cell, text := range []string{"has 1 rule", "zebra", "stays as it was set", "Jo"} {
		if r, ok := find(cell, text); !ok || r.Stale {
			t.Errorf("cell %d lacks %q: %s", cell, text, v.seen())
		}
	}
	_, isChanged := find(2, "zebra")
	_, isFolded := find(2, "<details>")
	if question, _ := find(2, "Question 1"); question.Question != 1 || isChanged || !isFolded {
		t.Errorf("it shows %+v", v.replies)
	}
	for answer, want := range map[string]string{`{"S": ["a"]}`: "right 1 []", `{"S": ["zebra"]}`: "wrong 0 [S S]", `"FIRST(S) = { }"`: "wrong 0 [S]", "null": "wrong 0 []"} {
		reply := v.ask(t.Context(), Request{Do: doMark, Question: 1, Text: `{"grepl": 1, "answers": {"1": ` + answer + `}}`, Name: "Jo"})
		var rows []string
		for _, f := range reply.Findings {
			rows = append(rows, f.Row)
		}
		if got := fmt.Sprint(reply.Status, " ", *reply.Points, " ", rows); got != want || !strings.Contains(v.seen(), "of 1 point") {
			t.Errorf("%s is %s, with %q", answer, got, v.seen())
		}
	}
	if v.ask(t.Context(), Request{Do: doMark, Question: 2, Text: "x"}); v.seen() != "" {
		t.Errorf("a question that was never set gets %q", v.seen())
	}
	if _, noted := v.play(`g = grammar("S -> a")  # the same`)(2, "stays as it was set"); noted {
		t.Errorf("an edit that changes no question gets a note: %s", v.seen())
	}
}

func TestATypoGivesOneErrorAndTheRestIsStale(t *testing.T) {
	v := visit(t)
	find := v.play(`g = gramar("S -> a")`)
	result, _ := find(1, "a")
	question, _ := find(2, "Question 1")
	if strings.Count(v.html(), `class="error"`) != 1 || !result.Stale || question.Stale || question.Question != 1 {
		t.Errorf("it shows %+v", v.replies)
	}
}

func TestEachNameAndEachScriptGetsItsOwnQuestions(t *testing.T) {
	v := visit(t)
	for _, c := range []struct{ opened, student, want string }{
		{"question('first', grammar('S -> ' + args[0]))", "ann", "ann"},
		{"", "bob", "bob"},
		{"question('first', grammar('S -> zebra'))", "bob", "zebra"},
	} {
		if c.opened != "" {
			v.ask(t.Context(), Request{Do: doOpen, Name: "l.star", Text: c.opened})
		}
		if v.ask(t.Context(), Request{Do: doPlay, Name: c.student, Texts: []string{"1"}}); !strings.Contains(v.seen(), c.want) {
			t.Errorf("%+v shows %s", c, v.seen())
		}
	}
}

func TestQuestionsAndSolutionsStayAsSetWhereverTheyStand(t *testing.T) {
	v := visit(t)
	v.ask(t.Context(), Request{Do: doOpen, Name: "l.star", Text: "q = question('first', grammar('S -> a'))\nq.solution"})
	v.ask(t.Context(), Request{Do: doPlay, Texts: []string{"q = question('first', grammar('S -> zebra'))", "q.solution", "6 * 7"}})
	if seen := v.seen(); strings.Contains(seen, "zebra") || strings.Count(seen, "stays as it was set") != 2 || !strings.Contains(seen, "42") {
		t.Errorf("it shows %s", seen)
	}
}

func TestAFindingIsSaidOnlyAtItsPlace(t *testing.T) {
	v := visit(t)
	v.play("S -> a")
	reply := v.ask(t.Context(), Request{Do: doMark, Question: 1, Text: `{"grepl": 1, "answers": {"1": {"S": []}}}`, Name: "Jo"})
	if len(reply.Findings) != 1 || strings.Contains(v.seen(), "FIRST") {
		t.Errorf("got %+v, under %q", reply.Findings, v.seen())
	}
}
