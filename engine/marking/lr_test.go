package marking

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
)

func tableOf(t *testing.T, g *grammar.Grammar, task string) *lr.Table {
	t.Helper()
	table, err := lr.Build(t.Context(), g, strings.TrimSuffix(task, "_table"))
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestLRTablesThatGreplPrintsAreRightInEveryFormat(t *testing.T) {
	t.Parallel()
	for i, g := range testGrammars(t, 24) {
		p := setOn(g, lrTasks[i%len(lrTasks)])
		table := tableOf(t, g, p.Task.Name)
		working, err := table.Explain(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		for _, d := range []display.Doc{table.Doc(), working} {
			inEveryFormat(t, d, func(text string) {
				if v := mark(t, p, Text(text)); !v.OK() && table.NumStates() <= 40 {
					t.Fatalf("%s on\n%s\nfails with\n%s\n%s", p.Task.Name, printed(g), text[max(len(text)-900, 0):], render.Plain(v.Doc()))
				}
			})
		}
	}
}

// disguised gives a table as a dict, with its states renamed and reordered and its rules renumbered.
func disguised(table *lr.Table, random *rand.Rand) (entries Entries) {
	g := table.Grammar()
	names, numbers := random.Perm(table.NumStates()), random.Perm(len(g.Rules()))
	name := func(n int) string { return "q" + strconv.Itoa(names[n]) }
	order := random.Perm(table.NumStates())
	for _, n := range append([]int{0}, slices.DeleteFunc(order, func(n int) bool { return n == 0 })...) {
		entries = append(entries, Entry{Key: []string{name(n), g.LookaheadName(g.End())}, Value: List{}}) // so that an empty row is there too
		for _, x := range g.Lookaheads() {
			for _, a := range table.Actions(n, x) {
				text := map[lr.Move]string{lr.Shift: "s", lr.Reduce: "r", lr.Accept: "acc"}[a.Move]
				if a.Move == lr.Shift {
					text += name(a.Target)
				} else if a.Move == lr.Reduce {
					text += strconv.Itoa(numbers[a.Target] + 1)
				}
				entries = append(entries, Entry{Key: []string{name(n), g.LookaheadName(x)}, Value: Text(text)})
			}
		}
		for _, a := range g.Nonterminals() {
			if to := table.Goto(n, a); to >= 0 {
				entries = append(entries, Entry{Key: []string{name(n), g.Name(a)}, Value: Text(name(to))})
			}
		}
	}
	return entries
}

func TestLRTablesPassUnderAnyNamesAndFailForAnyOneCell(t *testing.T) {
	t.Parallel()
	slips, namedAlone := 0, 0
	for seed, g := range testGrammars(t, 160) {
		random := rand.New(rand.NewPCG(uint64(seed), 1))
		p := setOn(g, lrTasks[seed%len(lrTasks)])
		table := tableOf(t, g, p.Task.Name)
		right := disguised(table, random)
		if v := mark(t, p, right); !v.OK() {
			t.Fatalf("%s on\n%s\n%v\n%s", p.Task.Name, printed(g), right, faults(v))
		}
		if table.LeftOut() != nil || len(g.RulesOf(g.Start())) == 1 {
			continue // these have a second right table
		}
		for range 4 {
			wrong, at := slices.Clone(right), random.IntN(len(right))
			old, _ := wrong[at].Value.(Text)
			other := right[random.IntN(len(right))].Key[0]
			if old == "" || strings.HasSuffix(string(old), other) {
				continue
			}
			if wrong[at].Value = Text(other); random.IntN(2) == 0 {
				wrong[at].Value = List{}
			}
			v := mark(t, p, wrong)
			if v.Status != Wrong {
				t.Fatalf("%s on\n%s\n%v for %s is %s", p.Task.Name, printed(g), wrong[at], old, v.Status)
			}
			slips++
			if len(v.Faults) == 1 && strings.Contains(faults(v), fmt.Sprintf("[%s, ", wrong[at].Key[0])) {
				namedAlone++
			}
		}
	}
	if slips < 150 || 100*namedAlone < 95*slips {
		t.Errorf("of %d slips, %d were named as the only fault", slips, namedAlone)
	}
}

func TestWhatIsNoLRTableIsUnread(t *testing.T) {
	p := setOn(grammarOf(t, "S -> a"), "slr_table")
	for _, answer := range []Answer{List{Text("s1")}, Entries{}, Entries{{Key: []string{"0"}, Value: Text("s1")}}, Text("see the photo")} {
		if v := mark(t, p, answer); v.Status != Unread {
			t.Errorf("%v is %s", answer, v.Status)
		}
	}
}

func TestAnLRTableEarnsItsShareOfCells(t *testing.T) {
	p := setOn(grammarOf(t, "S -> ( S ) | x"), "slr_table")
	// The true table has 12 entries. This lacks one, and has one too many.
	v := mark(t, p, Text(",(,),x,$,S\n0,s2,,s3,,1\n1,,,,acc,\n2,s2,,s3,,4\n3,,r2,,,\n4,,s5,,,\n5,r1,r1,,r1,"))
	if got := shareOf(v); got != (share{11, 13}) {
		t.Errorf("got %v", got)
	}
}

func TestAFewRowsOfAHugeTableAreOneFault(t *testing.T) {
	p := setOn(grammarOf(t, "S ->"+strings.Repeat(" a", 600)), "slr_table")
	v := mark(t, p, Entries{{Key: []string{"0", "a"}, Value: Text("s1")}})
	if want := "It has 1 state, but the SLR(1) automaton has 602."; v.Status != Wrong || strings.TrimSpace(faults(v)) != want {
		t.Errorf("got %s: %s", v.Status, faults(v))
	}
	wantFaults(t, setOn(p.Grammar, "items"), List{listOf("S' -> S .")}, "It has 1 set, but the LR(0) automaton has 602.")
}

// Two wrong cells explain each of these tables. The pairing of states is a search, which can miss that where a state has lost its only way in.
func TestTwoSlipsInAnLRTableSeldomCostMoreThanTwoCells(t *testing.T) {
	g := grammarOf(t, sumsAndProducts)
	p, table := setOn(g, "slr_table"), tableOf(t, g, "slr_table")
	random := rand.New(rand.NewPCG(1, 1))
	right := disguised(table, random)
	var moves []int
	for i, e := range right {
		if text, _ := e.Value.(Text); strings.Contains(string(text), "q") {
			moves = append(moves, i)
		}
	}
	tries, overcharged := 0, 0
	for k, a := range moves {
		for _, b := range moves[:k] {
			if right[a].Key[0] != right[b].Key[0] && random.IntN(4) > 0 {
				continue
			}
			wrong := slices.Clone(right)
			wrong[a].Value, wrong[b].Value = right[b].Value, right[a].Value
			if tries%3 == 0 {
				wrong[a].Value = List{}
			}
			tries++
			if len(mark(t, p, wrong).Findings) > 2 {
				overcharged++
			}
		}
	}
	if 100*overcharged > 3*tries {
		t.Errorf("%d of %d tables lose more than two cells", overcharged, tries)
	}
}
