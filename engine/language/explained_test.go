package language_test

import (
	"context"
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"

	"grepl/engine/analysis"
	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
	"grepl/engine/language"
	"grepl/engine/notation"
)

var updateExplanations = flag.Bool("update-explanations", false, "record the explanations in testdata")

// An entry is "=== " with a heading, and then what is said of it. The heading is one grammar, or two
// sides parted by " against ", or "design " and a set. A student checks a proof line by line, so each line is held.
func TestExplanationsAreThoseRecorded(t *testing.T) { holdRecorded(t, "testdata/explanations.txt") }

func TestWhatIsSaidOfSetsIsAsRecorded(t *testing.T) { holdRecorded(t, "testdata/sets.txt") }

func holdRecorded(t *testing.T, path string) {
	const opener = "=== "
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var recorded []string
	for _, entry := range strings.Split("\n"+string(data), "\n"+opener)[1:] {
		heading, want, _ := strings.Cut(entry, "\n")
		got := strings.TrimSpace(explanationOf(t, heading))
		if !*updateExplanations && got != strings.TrimSpace(want) {
			t.Errorf("%s:\n%s\n\nwant\n%s", heading, got, want)
		}
		recorded = append(recorded, opener+heading+"\n"+got+"\n")
	}
	if *updateExplanations {
		if err := os.WriteFile(path, []byte(strings.Join(recorded, "\n")), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func explanationOf(t *testing.T, heading string) string {
	if first, second, isPair := strings.Cut(heading, " against "); isPair {
		c, err := language.CompareSets(t.Context(), sideFrom(t, first), sideFrom(t, second), language.Unbounded)
		if err != nil {
			t.Fatal(err)
		}
		return textOf(t, c.Explain)
	}
	if text, isDesign := strings.CutPrefix(heading, "design "); isDesign {
		design, err := setFrom(t, text).Design(t.Context())
		if design == nil {
			t.Fatalf("%s has no grammar: %v", text, err)
		}
		return textOf(t, design.Explain)
	}
	a, err := language.FindAmbiguity(t.Context(), grammarOf(t, heading), language.Unbounded)
	if err != nil {
		t.Fatal(err)
	}
	return render.Plain(a.Explain())
}

func textOf(t *testing.T, explain func(context.Context) (display.Doc, error)) string {
	d, err := explain(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return render.Plain(d)
}

func TestAProofThatIsNoInductionShowsWhatItRestsOn(t *testing.T) {
	// So many symbols that can vanish are beyond the induction.
	const first, second = "S -> ( S ) | N N N N N N N; N -> n | ε", "T -> ( T ) | M M M M M M M; M -> n | ε"
	if got := joined(explained(t, first, second)); !strings.HasPrefix(got, "Equal, by proof") || strings.Contains(got, "⊆") {
		t.Errorf("got %s", got)
	}
	if got := joined(explained(t, first, "T -> ( T ) | U; U -> M M M M M M M; M -> n | ε")); !strings.Contains(got, "They turn the first grammar into:") {
		t.Errorf("got %s", got)
	}
}

// Each method proves more than the tests of its own can list, and a search says how far it went.
// So this holds the verdicts on grammars that nobody chose. Their truth is tested elsewhere.
func TestVerdictsReachAsFarAsRecorded(t *testing.T) {
	t.Parallel()
	const path = "testdata/verdicts.txt"
	var b strings.Builder
	oneLine := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	say := func(g *grammar.Grammar, verdict, explanation display.Doc) {
		fmt.Fprintf(&b, "%s\n    %s [%d lines]\n", oneLine(strings.ReplaceAll(render.Plain(notation.Print(g)), "\n", "; ")),
			oneLine(render.Plain(verdict[:1])), 1+strings.Count(render.Plain(explanation), "\n"))
	}
	for seed, g := range naive.Grammars(260) {
		g, _ = analysis.Reduced(g)
		if table, err := lr.Build(t.Context(), g, lr.LR1); err != nil || table.OK() {
			continue
		}
		if a, err := language.FindAmbiguity(t.Context(), g, language.Unbounded); err != nil {
			t.Fatal(err)
		} else if a.Verdict != language.Ambiguous {
			say(g, a.Doc(), a.Explain())
		}
		if seed%5 != 0 {
			continue
		}
		// With its last rule gone, a grammar is often the same language, and otherwise nearly.
		spec := g.Spec()
		spec.Rules = spec.Rules[:len(spec.Rules)-1]
		c, err := language.Compare(t.Context(), g, spec.Build(), language.Unbounded)
		if err != nil {
			t.Fatal(err)
		}
		explanation, err := c.Explain(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		say(g, c.Doc(), explanation)
	}
	if *updateExplanations {
		if err := os.WriteFile(path, []byte(b.String()), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if want, err := os.ReadFile(path); err != nil || string(want) != b.String() {
		t.Errorf("%v\n%s", err, diff.Diff(path, want, "now", []byte(b.String())))
	}
}
