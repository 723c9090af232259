package transform

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
	"grepl/engine/limit"
	"grepl/engine/limit/advice"
)

// The size of a substitution is foretold, so that one too large is never built. It must be the true size.
func TestASubstitutionFitsExactlyItsOwnSize(t *testing.T) {
	for _, text := range []string{"S -> A x | y\nA -> a | b c", "S -> A x A | z A A A\nA -> a | b c | d e f"} {
		for _, everywhere := range []bool{false, true} {
			g := read(t, text)
			r, err := Substitute(ctx, g, 0, 1, everywhere)
			if err != nil {
				t.Fatal(err)
			}
			for _, short := range []int{0, 1} {
				e := edit(ctx, g)
				e.maxSize = r.Grammar.Size() - short
				places := func(b body) (at []int) {
					for i, x := range b {
						if x == 1 && (everywhere || i == 0) {
							at = append(at, i)
						}
					}
					return at
				}
				if e.fitsSubstitution(e.alts[0], e.alts[1], places) != (short == 0) || limit.Met(e.err) != (short == 1) {
					t.Errorf("%s, with room for %d: %v", text, e.maxSize, e.err)
				}
			}
		}
	}
}

func TestWhatWouldNotFitIsRefusedBeforeItIsBuilt(t *testing.T) {
	g := read(t, "S -> a b c d | x")
	long, short := g.Rule(0).Body, g.Rule(1).Body
	for name, c := range map[string]struct {
		needs int
		fits  func(*editor) bool
	}{
		"eight versions, half as long": {5 + 8*2, func(e *editor) bool { return e.fitsVersions(5, long, 3) }},
		"three copies, with tails":     {3 * (6 + 2), func(e *editor) bool { return e.fitsCopies([]symbol{0}, 3) }},
		"a longer body":                {3, func(e *editor) bool { return e.affords([]body{short}, []body{long}) }},
	} {
		for _, room := range []int{c.needs, c.needs - 1} {
			e := edit(ctx, g)
			e.maxSize = g.Size() + room
			if c.fits(e) != (room == c.needs) {
				t.Errorf("%s, with room for %d: %v", name, room, e.err)
			}
		}
	}
	e := edit(ctx, g)
	if !e.charge(limit.TransformWork.Max) || e.trial().err == nil || e.charge(0) {
		t.Error("the work of a trial should count towards the limit")
	}
}

func TestOnlyWhatSavesSymbolsPays(t *testing.T) {
	for _, c := range []struct {
		prefix, sharing int
		want            bool
	}{{1, 2, false}, {2, 2, true}, {1, 3, true}, {9, 1, false}} {
		if paysToFactor(make(body, c.prefix), c.sharing) != c.want {
			t.Errorf("factoring %+v gives the opposite", c)
		}
	}
	// Two bodies of one symbol cost 4 a copy. Named, they cost 3, and 2 a copy.
	for _, c := range []struct {
		bodies, copies int
		want           bool
	}{{2, 1, false}, {2, 2, true}, {3, 1, false}, {4, 1, true}, {1, 9, false}} {
		if paysToGroup(slices.Repeat([]body{{0}}, c.bodies), c.copies) != c.want {
			t.Errorf("grouping %+v gives the opposite", c)
		}
	}
}

func doublingChain(t *testing.T, n int) *grammar.Grammar { return read(t, doublingText(n)) }

// doublingText grows twofold with each nonterminal, in the order in which it is written.
func doublingText(n int) string {
	text := "A0 -> 0 | 1\n"
	for i := range n - 1 {
		text += fmt.Sprintf("A%d -> A%d 0 | A%d 1\n", i+1, i, i)
	}
	return text
}

func TestGrowthIsNotedWithBetterWays(t *testing.T) {
	for n, want := range map[int]string{
		4: "",
		8: "from 38 to 3,594 symbols; " + advice.Order.With("A7, A6, A5, A4, A3, A2, A1, A0") + " gives 38, ",
		9: advice.BestOrder.String() + " gives at most 43, " + advice.Method.With(Minimal) + " gives 43 and " + advice.Method.With(LeftCorner) + " gives 43",
	} {
		r, err := RemoveLeftRecursion(ctx, doublingChain(t, n), Removal{Method: Textbook, Suffix: "'"})
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(r.Grammar.Notes(), "\n"); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%d nonterminals: %s\nwant %s", n, got, want)
		}
	}
}

func TestABetterWayIsMeasuredInTheFormThatWasAskedFor(t *testing.T) {
	g := read(t, doublingText(8)+"L -> L x y z | w")
	asked := Removal{Method: Textbook, Suffix: "'", NoEpsilon: true}
	grown, errGrown := RemoveLeftRecursion(ctx, g, asked)
	asked.Method = Minimal
	small, errSmall := RemoveLeftRecursion(ctx, g, asked)
	if errGrown != nil || errSmall != nil {
		t.Fatal(errGrown, errSmall)
	}
	want := fmt.Sprintf("%s gives %d ", advice.Method.With(Minimal), small.Grammar.Size())
	if got := strings.Join(grown.Grammar.Notes(), "\n"); !strings.Contains(got, want) {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func TestOrdersAreRankedAndCut(t *testing.T) {
	for seed := range 20 {
		ranking, err := Orders(ctx, naive.Random(seed), AllOrders)
		if err != nil || !ranking.Exhaustive || !slices.IsSortedFunc(ranking.Orders, func(a, b Order) int { return a.Size - b.Size }) {
			t.Fatalf("seed %d: %+v, %v", seed, ranking, err)
		}
	}
	ranking, err := Orders(ctx, doublingChain(t, 4), 2)
	if err != nil || len(ranking.Orders) != 2 || ranking.Tried != 24 || ranking.Orders[0].Size != 18 {
		t.Errorf("got %+v, %v", ranking, err)
	}
	ranking, _ = Orders(ctx, doublingChain(t, 4), AllOrders)
	shown := render.Plain(ranking.Doc())
	const heading, best, gap, worst = 2, 8, 1, 1
	table, verdict, _ := strings.Cut(shown, "\n\n")
	if len(strings.Split(table, "\n")) != heading+best+gap+worst || !strings.HasSuffix(table, "A0, A1, A2, A3 (as written)") || !strings.Contains(verdict, "Tried all orders: 24.") {
		t.Errorf("the ranking is\n%s", shown)
	}
}

func TestManyNonterminalsGetASearchOfOrders(t *testing.T) {
	const n = 8
	text := ""
	for i := range n {
		text += fmt.Sprintf("A%d -> A%d x | y%s\n", i, (i+1)%n, strings.Repeat(" y", i*5%n))
	}
	g := read(t, text)
	ranking, err := Orders(ctx, g, AllOrders)
	if err != nil || ranking.Exhaustive || ranking.Tried < 20 || ranking.Tried > 305 {
		t.Fatalf("%d orders were tried; %v", ranking.Tried, err)
	}
	for _, o := range ranking.Orders {
		if !slices.Equal(slices.Sorted(slices.Values(o.Nonterminals)), g.Nonterminals()) {
			t.Fatalf("%v is no order", o.Nonterminals)
		}
	}
	want := [][]symbol{{3, 1, 0, 2}, {3, 2, 0, 1}, {3, 0, 1, 2}, {3, 2, 1, 0}}
	if got := promisingOrders(read(t, "A -> B a | a\nB -> C b\nC -> A c | c | d\nS -> A")); !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("the promising orders are %v", got)
	}
}

func TestLongListsInAStepAreCut(t *testing.T) {
	show := edit(ctx, read(t, "S -> a")).show()
	for n, last := range map[int]string{shownBodies: "S", shownBodies + 3: "… 3 more"} {
		lines := show.forms(slices.Repeat([]body{{0}}, n))
		var w rewriting
		for range n {
			w.add(lines[0], "becomes", lines[0])
		}
		if len(lines) != min(n, shownBodies+1) || len(w) != len(lines) || lines[len(lines)-1].String() != last {
			t.Errorf("%d bodies give %d lines and %d rows", n, len(lines), len(w))
		}
	}
	for n, whole := range map[int]bool{smallGrammar: true, smallGrammar + 1: false} {
		r, err := Substitute(ctx, doublingChain(t, n), 1, 0, false)
		if err != nil {
			t.Fatal(err)
		}
		if shown := render.Plain(r.Steps[0].Doc()); strings.Contains(shown, "A9") != whole || strings.Count(shown, "*") != 1 {
			t.Errorf("a step among %d nonterminals shows\n%s", n, shown)
		}
	}
}

func TestAnOrderIsShownWithItsSize(t *testing.T) {
	g := doublingChain(t, 13)
	for want, o := range map[string]Order{
		"A1, A0: size 7": {g, []symbol{1, 0}, 7},
		"A0, A1 (as written): size over 2,000,000": {g, []symbol{0, 1}, TooLarge},
		"A11 (as written): size 7":                 {g, g.Nonterminals()[:12], 7},
		"A11, … (as written): size 7":              {g, g.Nonterminals(), 7},
	} {
		if got := render.Plain(o.Doc()); !strings.HasSuffix(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestEveryOrderOfSevenIsTried(t *testing.T) {
	ranking, err := Orders(ctx, read(t, "A -> a\nB -> a\nC -> a\nD -> a\nF -> a\nG -> a\nH -> a"), 1)
	if err != nil || !ranking.Exhaustive || ranking.Tried != AllOrders {
		t.Errorf("%d orders were tried; %v", ranking.Tried, err)
	}
}

func TestALongSolutionIsCutAndSaysHowMuchIsShown(t *testing.T) {
	for n, cut := range map[int]bool{100: false, 500: true} {
		text := ""
		for i := range n {
			text += fmt.Sprintf("A%d -> A%d x | y\n", i, i)
		}
		r, err := RemoveLeftRecursion(ctx, read(t, text), Removal{Method: Textbook, Suffix: "'"})
		if err != nil {
			t.Fatal(err)
		}
		shown := render.Plain(r.Explain())
		if strings.Contains(shown, fmt.Sprintf("Step %d.", n)) == cut || strings.Contains(shown, "Done in") == cut || !strings.Contains(shown, "Step 100.") {
			t.Errorf("%d steps end in\n%s", n, shown[len(shown)-300:])
		}
	}
}
