package marking

// Questions on a student's own earlier answer.

import (
	"strings"
	"testing"
)

func followUp(t *testing.T, earlier Question, name string) Question {
	t.Helper()
	q, err := earlier.FollowUp(ctx)
	if err != nil {
		t.Fatal(err)
	}
	q.Task, q.Number, q.Points = setOn(nil, name).Task, earlier.Number+1, 2
	return q
}

func marked(t *testing.T, q Question, text string) *Verdict {
	t.Helper()
	v, err := q.Check(ctx, Text(text))
	if err != nil {
		t.Fatal(err)
	}
	return v
}

// standing gives the points, or else why there are none.
func standing(v *Verdict) string {
	if v.Points == nil {
		return v.WhyReview().String()
	}
	return FormatPoints(*v.Points)
}

func TestAQuestionIsMarkedOnTheStudentsOwnGrammar(t *testing.T) {
	const cannot = "The answer cannot be marked: it cannot be set on the answer to question 1: "
	// The model solution has four rules.
	first := Question{Problem: posed(t, "left_recursion", "L -> L a | L b | c", ""), Number: 1, Points: 2}
	const own, otherOrder = "L -> c R; R -> a R | b R | ε", "L -> R; R -> b | a | c"
	for _, c := range [][5]string{ // a task and its options, the two answers, and the standing of the second
		{"leftmost", "input=c a", own, "L => c R => c a R => c a", "2"},
		{"leftmost", "input=c", otherOrder, "L => R => c", "2"},
		{"leftmost", "input=c a", otherOrder, "L => R => c", cannot + "the grammar does not derive this input"},
		{"first", "only=L", own, "FIRST(L) = {c}", "2"},
		{"first", "only=L'", own, "FIRST(L) = {c}", cannot},
		{"first", "", "L -> c | a", "FIRST(L) = {a, c}", "2"},
		{"first", "", "L -> c", "FIRST(L) = {c}", "The mark is in doubt: it is set on the answer to question 1, which is wrong and has less than half"},
		{"first", "", "L -> c", "FIRST(L) = {a}", "0"},
		{"first", "", "no idea", "FIRST(L) = {c}", "The answer cannot be marked: it is set on the answer to question 1, which has not been read."},
	} {
		q := followUp(t, first, c[0])
		q.Problem = withOptions(q.Problem, []string{c[1]})
		q = q.Given(ctx, func(Question) *Verdict { return marked(t, first, c[2]) })
		if got := standing(marked(t, q, c[3])); !strings.HasPrefix(got, c[4]) {
			t.Errorf("%q gets %s", c, got)
		}
	}
}

func TestOnlyTheStudentsOwnGrammarIsShownWithALaterQuestion(t *testing.T) {
	first := Question{Problem: posed(t, "left_recursion", "L -> L a | c", ""), Number: 1}
	q := followUp(t, first, "nullable")
	const wording = "Take the grammar that you gave for question 1. Say which nonterminals of this grammar are nullable."
	if got := oneLine(q.Statement()); got != wording {
		t.Errorf("the paper says %s", got)
	}
	if got := oneLine(q.After(ctx, marked(t, first, "L -> c | c a")).Statement()); got != wording+" L -> c | c a" {
		t.Errorf("the feedback says %s", got)
	}
}

func TestAQuestionOnAnAnswerThatHasNoModelWaitsForTheStudents(t *testing.T) {
	first := Question{Problem: posed(t, "unambiguous", "S -> S S | a", ""), Number: 1}
	q := followUp(t, first, "cyk_table")
	q.Problem = withOptions(q.Problem, []string{"input=a b"})
	s, err := q.Solve(ctx)
	if s != nil || err != nil || q.Fit(ctx) != nil {
		t.Errorf("it has the solution %v (%v), and fits with %v", s, err, q.Fit(ctx))
	}
	if got := standing(marked(t, q, "Length 1: {S}")); !strings.HasSuffix(got, "it is set on the answer to question 1, which is not given.") {
		t.Errorf("got %s", got)
	}
}

func TestWhatOnlyOneGrammarHasCannotBeAskedOfAStudentsOwn(t *testing.T) {
	first := Question{Problem: posed(t, "left_recursion", "L -> L a | c", ""), Number: 1}
	for _, c := range [][2]string{{"design", ""}, {"precedence", ""}, {"handle", "sentential=c"}, {"left_recursion", "order=L"}} {
		q := followUp(t, first, c[0])
		q.Problem, q.Text = withOptions(q.Problem, []string{c[1]}), "Do it."
		if err := q.Validate(); err == nil || !strings.Contains(err.Error(), "names what only one grammar has") {
			t.Errorf("%q gives %v", c, err)
		}
	}
}

func TestPointsThatRestOnEarlierSets(t *testing.T) {
	const doubt = "The mark is in doubt: "
	const trueFollow, ownFollow = "FOLLOW(S) = {$}\nFOLLOW(A) = {b}\nFOLLOW(B) = {$}", "FOLLOW(S) = {$}\nFOLLOW(A) = {a}\nFOLLOW(B) = {$}"
	first := Question{Problem: posed(t, "first", "S -> A B; A -> a; B -> b", ""), Number: 1}
	for _, c := range [][3]string{
		{"FIRST(S) = {a}\nFIRST(A) = {a}\nFIRST(B) = {a}", ownFollow, "2"},
		{"FIRST(S) = {a}\nFIRST(A) = {a}\nFIRST(B) = {b}", ownFollow, "0"},
		{"FIRST(S) = {a}\nFIRST(A) = {}\nFIRST(B) = {a}", ownFollow, doubt + "it follows from the answer to question 1, whose sets have more faults than members."},
		{"FIRST(S) = {a}\nFIRST(A) = {}\nFIRST(B) = {a}", trueFollow, "2"},
		{"FIRST(S) = {a, b}\nFIRST(A) = {a, b}\nFIRST(B) = {a, ε}", "FOLLOW(S) = {$}\nFOLLOW(A) = {a, $}\nFOLLOW(B) = {$}", "2"},
		{"FIRST(S) = {a, b}\nFIRST(A) = {a}\nFIRST(B) = {a}", ownFollow, "2"},
		{"FIRST(S) = {b}\nFIRST(A) = {a, b, $}\nFIRST(B) = {a, ε}", ownFollow, "0"},
		{"FIRST(S) = {a, b}\nFIRST(A) = {a}\nFIRST(B) = {}", "FOLLOW(S) = {$}\nFOLLOW(A) = {}\nFOLLOW(B) = {$}", "2"},
		{"no idea", ownFollow, doubt + "it may follow from the answer to question 1, which has not been read."},
		{"no idea", trueFollow, "2"},
	} {
		q := followUp(t, first, "follow")
		q = q.Given(ctx, func(Question) *Verdict { return marked(t, first, "FIRST(S) = {a}\nFIRST(A) = {a}\nFIRST(B) = {a}") })
		q = q.Given(ctx, func(Question) *Verdict { return marked(t, first, c[0]) }) // which forgets the sets before
		if got := standing(marked(t, q, c[1])); got != c[2] {
			t.Errorf("%q gets %s", c, got)
		}
	}
}

func TestAnEntryThatIsPardonedSaysSo(t *testing.T) {
	first := Question{Problem: posed(t, "first", "S -> A b; A -> a", ""), Number: 1}
	q := followUp(t, first, "ll1_table").Given(ctx, func(Question) *Verdict { return marked(t, first, "FIRST(S) = {a}\nFIRST(A) = {b}") }) // as many faults as members, which is not too many
	v := marked(t, q, "M[S, b] = S -> A b\nM[A, a] = A -> a")
	const pardon = " is not the true one, but follows from the answer to question 1, so it loses nothing."
	if got := oneLine(v.Doc()); standing(v) != "2" || !strings.Contains(got, "M[S, a]"+pardon) || !strings.Contains(got, "M[S, b]"+pardon) {
		t.Errorf("it gets %s: %s", standing(v), got)
	}
}
