package report

import (
	"context"
	"strings"
	"testing"

	"grepl/engine/internal/naive"
	"grepl/engine/render"
)

func TestAReportFitsAScreenAndAgreesWithTheNaiveAnswers(t *testing.T) {
	for seed := range 150 {
		g := naive.Random(seed)
		d, err := Report(context.Background(), g)
		if err != nil {
			t.Fatal(err)
		}
		text := render.Plain(d)
		if says := strings.Contains(text, "Left recursion"); says != (len(naive.LeftRecursive(g)) > 0) {
			t.Errorf("wrong about left recursion in\n%s\n%s", naive.Text(g), text)
		}
		for _, sentence := range naive.Sentences(g, 3) {
			if naive.Trees(g, sentence, 8, 2) > 1 && !strings.Contains(text, "Ambiguous") {
				t.Errorf("%q has two trees in\n%s\n%s", sentence, naive.Text(g), text)
			}
		}
		if lines := strings.Count(text, "\n") + 1; lines > 24 {
			t.Errorf("%d lines:\n%s", lines, text)
		}
	}
}
