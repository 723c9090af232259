package render

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/limit"
)

func TestTheLimitOnRowsCountsThemAfterWrapping(t *testing.T) {
	const count = 2000
	text := display.Text(strings.Repeat("word ", 19) + "word") // one row of 100 columns, or five of 20
	table := display.Table{Stepped: true, Rows: slices.Repeat([][]display.Line{{text}}, count)}
	steps := slices.Repeat(display.Steps{{display.Para(text)}}, count)
	for _, block := range []display.Block{table, steps} {
		if wide := (Page{Width: 100}).Text(display.Doc{block}); strings.Count(wide, "word") != 20*count {
			t.Errorf("a %T that fits is cut", block)
		}
		narrow := Page{Width: 20}.Text(display.Doc{block, display.Cut(count, 9000, "step", ".steps"), display.Say("Accepted.")})
		const want = "word Cut here, at the printed output limit of 5,000 rows. All 9,000 steps are in .steps. Accepted."
		if rows := strings.Count(narrow, "\n"); rows < limit.PrintedRows.Max || rows > limit.PrintedRows.Max+20 || !strings.HasSuffix(strings.Join(strings.Fields(narrow), " "), want) {
			t.Errorf("a %T takes %d rows, and ends %q", block, rows, narrow[len(narrow)-200:])
		}
	}
}

func TestTheLastStepIsPrintedEvenPastTheLimit(t *testing.T) {
	lines := func(n int) display.Doc { return display.Doc{display.Output(strings.Repeat("\n", n-1))} }
	most, working, result := limit.PrintedRows.Max, display.Doc{say("Working.")}, display.Doc{say("Result.")}
	for _, c := range []struct {
		doc  display.Doc
		want string
	}{
		{display.Doc{display.Steps{lines(most + 1), result}}, "Result."},
		{display.Doc{display.Steps{lines(most), working, result}}, "Working.\n\nResult."},
		{display.Doc{display.Steps{lines(most + 1), working, result}, say("After.")},
			"Cut here, at the printed output limit of 5,000 rows. The value's fields hold the\nrest.\n\nAfter."},
	} {
		wantText(t, Plain(c.doc), c.want)
	}
}
