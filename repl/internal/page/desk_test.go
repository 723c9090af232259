package page

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/notation"
)

const statements = `# statements
stmt -> id = expr | call | if expr then stmt
call -> id ( )
expr -> expr + term | term
term -> id | num`

// look gives the parts of the desk by their names. With a text, they are of that draft.
func (v *visitor) look(draft string) map[string]Reply {
	v.ask(v.t.Context(), Request{Do: doLook, Text: draft, Draft: draft != ""})
	parts := map[string]Reply{}
	for _, r := range v.replies {
		parts[r.Part] = r
	}
	return parts
}

// bind makes a text g, as the page does before it types a call.
func (v *visitor) bind(text string) *State {
	return v.run(v.ask(v.t.Context(), Request{Do: doBind, Text: text}).Text).State
}

func TestTheBestMovesLeadToLL1AndTheHistoryLeadsBack(t *testing.T) {
	v := visit(t)
	desk := v.look(statements)
	if v.run("1").State.HasG {
		t.Error("looking at a draft has bound it")
	}
	v.bind(statements)
	for made := 0; desk[partMoves].Moves != nil; made++ {
		move := desk[partMoves].Moves[0]
		v.run("g = " + move.Call)
		v.expect("len(g.ll1().conflicts), len(g.rules)", fmt.Sprintf("(%d, %d)", move.Conflicts, move.Rules))
		desk = v.look("")
		if made > 5 || !strings.Contains(desk[partChanges].HTML, "down from") || desk[partEdit].HTML != "" {
			t.Fatalf("after %s the desk shows %s", move.Call, v.seen())
		}
		v.expect(desk[partChanges].Text, "Step 1.")
	}
	history := desk[partHistory].Versions
	if !strings.Contains(desk[partMoves].HTML, "no conflict to mend") || len(history) < 3 || history[len(history)-1].Conflicts != 0 {
		t.Fatalf("at the end the desk is %+v", desk)
	}
	for _, version := range history {
		v.expect("len("+version.Call+".ll1().conflicts), len("+version.Call+".rules)", fmt.Sprintf("(%d, %d)", version.Conflicts, version.Rules))
	}
	if got := v.run("g = " + history[0].Call).State.Grammar; got != statements {
		t.Errorf("going back puts this in the box:\n%s", got)
	}
	if desk = v.look(""); desk[partChanges].HTML != "" || len(desk[partHistory].Versions) != 1 {
		t.Errorf("after going back the desk shows %s", v.seen())
	}
}

func TestAnEditGoesOnWithTheHistoryAndAnotherGrammarStartsItsOwn(t *testing.T) {
	v := visit(t)
	v.bind(statements)
	edited := strings.Replace(statements, "id | num", "id", 1)
	for _, draft := range []string{edited, ""} { // the desk is the same before it is bound, and after
		if desk := v.look(draft); len(desk[partHistory].Versions) != 2 || !strings.Contains(desk[partEdit].HTML, "The language changed") {
			t.Errorf("the desk shows %s", v.seen())
		}
		if draft != "" {
			v.bind(draft)
		}
	}
	if desk := v.look("A -> a"); len(desk[partHistory].Versions) != 1 || desk[partEdit].HTML != "" {
		t.Errorf("the desk shows %s", v.seen())
	}
	v.bind("A -> a")
	v.expect("g.previous == None", "True")
}

func TestWhatTheReaderSaysNamesTheLinesOfTheBox(t *testing.T) {
	const text = "S -> a T\nT -> b | null"
	v := visit(t)
	v.bind(text)
	for _, draft := range []string{text, ""} {
		if notes := v.look(draft)[partReading].Notes; len(notes) != 1 || !strings.HasPrefix(notes[0], "line 2: null") {
			t.Errorf("the notes are %q", notes)
		}
	}
	if desk := v.look("S -> a\nA B -> c"); !strings.HasPrefix(desk[partUnread].Text, "line 2") || desk[partReport].HTML != "" {
		t.Errorf("the desk is %+v", desk)
	}
}

func TestTheBoxAlwaysReadsAsG(t *testing.T) {
	v := visit(t)
	for _, code := range []string{
		`g = grammar("S -> a T\nT -> b", start="T")`,
		`g = grammar("S -> aSb | ε", style="spaced")`,
		`g = grammar("<a long   name> -> '  ->' S\nS -> " + " | ".join(["word%d" % i for i in range(40)])).remove_useless()`,
	} {
		box := v.run(code).State.Grammar
		if read, err := notation.Read(box, notation.Options{}); err != nil || !grammar.Equal(read, v.prompt.g) {
			t.Errorf("after %s the box holds\n%s", code, box)
		}
	}
	if state := v.run("g = grammar('S ->' + ' a' * 20000)").State; !state.NewG || state.Grammar != "" || v.look("")[partLarge].Part == "" {
		t.Error("a very large grammar is boxed, or looked at")
	}
}

func TestTheSampleIsASentence(t *testing.T) {
	for text, want := range map[string]string{"S -> a S | b": "a a b", "S -> a S": ""} {
		if got := visit(t).look(text)[partSample].Text; got != want {
			t.Errorf("the sample of %s is %q", text, got)
		}
	}
}

func TestEachOrderHasTheSizeOfItsResult(t *testing.T) {
	v := visit(t)
	v.bind("S -> A a | B b | c\nA -> S d | B e | f\nB -> A g | h")
	orders := v.ask(t.Context(), Request{Do: doOrders}).Orders
	own := v.ask(t.Context(), Request{Do: doOrder}).Orders[0]
	chosen := v.ask(t.Context(), Request{Do: doOrder, Texts: []string{"A", "S", "B"}}).Orders[0]
	written := slices.IndexFunc(orders, func(o Order) bool { return o.Label == "as written" })
	if written < 0 || orders[written].Call != own.Call || orders[0].Size >= orders[len(orders)-1].Size || !slices.Equal(chosen.Names, []string{"A", "S", "B"}) {
		t.Errorf("got %+v, %+v and %+v", orders, own, chosen)
	}
	for _, o := range append(orders, own, chosen) {
		v.expect("['size', "+o.Call+".size]", fmt.Sprintf(`["size", %d]`, o.Size))
	}
}

func TestAStoppedLookSendsNoHalfResult(t *testing.T) {
	v := visit(t)
	ctx, stop := context.WithCancel(t.Context())
	v.sent = func(Reply) { stop() }
	if last := v.ask(ctx, Request{Do: doLook, Text: statements, Draft: true}); !last.Stopped || len(v.replies) != 2 {
		t.Errorf("it sends %+v", v.replies)
	}
}

func TestTheBoxTakesRulesWithoutTheirAlignment(t *testing.T) {
	const printed = "Stmt -> a\n      | b\nE    -> c\n\n%left  +"
	if got, want := unaligned(printed), "Stmt -> a\n  | b\nE -> c\n\n%left  +"; got != want {
		t.Errorf("got %q", got)
	}
}

func TestTheGoalIsTheGrammarsOwnUnlessOneIsChosen(t *testing.T) {
	const yacc = "%%\ns: 'a' 'b' | 'a' 'c';\n"
	for _, c := range []struct{ text, chosen, want string }{{statements, "", "ll1"}, {statements, "lalr", "lalr"}, {yacc, "", "lalr"}, {yacc, "ll1", "ll1"}} {
		v := visit(t)
		v.ask(t.Context(), Request{Do: doLook, Text: c.text, Draft: true, Goal: c.chosen})
		if v.replies[0].Text != c.want {
			t.Errorf("%+v: got %q", c, v.replies[0].Text)
		}
	}
}

func TestOnlyALargeChangeIsFoldedAway(t *testing.T) {
	for added, isFolded := range map[string]bool{"a | b | c | d | e | f | h | i": false, "a | b | c | d | e | f | h | i | j": true} {
		v := visit(t)
		v.bind(statements)
		v.run(fmt.Sprintf("g = g.add(%q)", "term -> "+added))
		if got := v.look("")[partEdit].HTML; got == "" || strings.Contains(got, "Every changed rule") != isFolded {
			t.Errorf("%s: got %s", added, got)
		}
	}
}

func TestAnEmptyLanguageHasNoSample(t *testing.T) {
	desk := visit(t).look("S -> a S")
	if sample, came := desk[partSample]; !came || sample.Text != "" || desk[partEdit].Part == "" {
		t.Errorf("got %+v", desk)
	}
}

func TestPicksAreKeptForAReload(t *testing.T) {
	v := visit(t)
	v.run("g = grammar('S -> a S | b')\n:derive a b")
	v.run("1")
	if !slices.ContainsFunc(v.replies, func(r Reply) bool { return r.Ran == "1\n" }) {
		t.Errorf("got %+v", v.replies)
	}
}

func TestTheBestFourOrdersComeWithTheOwnAndTheWorst(t *testing.T) {
	v := visit(t)
	const rules = "A -> B a | B b | c; B -> C d | C e | C f; C -> D g | h; D -> A i | j"
	reply := v.ask(t.Context(), Request{Do: doOrders, Text: rules, Draft: true})
	v.bind(rules)
	v.run("all = [o.order for o in g.orders()]")
	var got []string
	for _, o := range reply.Orders {
		got = append(got, strings.Join(o.Names, ""))
	}
	v.expect(fmt.Sprintf("%q == ' '.join([''.join(o) for o in all if o in all[:4] + all[-1:] + [g.nonterminals]])", strings.Join(got, " ")), "True")
	if !strings.HasPrefix(reply.Text, "Every order was tried") {
		t.Errorf("it says %q", reply.Text)
	}
}

func TestTheGoalOfAFixLastsForTheHistory(t *testing.T) {
	v := visit(t)
	v.run("g = grammar('S -> a')\n:fix lalr")
	v.expect(":history", "LALR(1) conflicts")
}
