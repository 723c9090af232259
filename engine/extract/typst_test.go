package extract

import (
	"slices"
	"strings"
	"testing"
)

func TestTypstTables(t *testing.T) {
	for source, want := range map[string][][]string{
		`#table(columns: 2, align: center, [], [FIRST], [S], ['(', #epsilon, \#])`:                                     {{"", "FIRST"}, {"S", "'(', ε, #"}},
		"#figure(table(columns: (auto, 1fr), table.header([*A*], $a$), // x, y\n \"B\", $B -> (b, c$,))":               {{"A", "a"}, {"B", "B -> (b, c"}},
		`#table(columns: (1fr,) * 3, table.cell(rowspan: 2)[N], table.cell(colspan: 2, [T]), table.hline(), [a], [b])`: {{"N", "T", ""}, {"", "a", "b"}},
		`#align(center)[#grid(columns: 2, row-gutter: 1em, [N], [$a$], grid.cell([S]), [$s_2$])]`:                      {{"N", "a"}, {"S", "s_2"}},
	} {
		d, err := Parse(source, "hw.typ")
		at := slices.IndexFunc(d, func(b Block) bool { return b.Kind == Table })
		if err != nil || at < 0 || !slices.EqualFunc(d[at].Rows, want, slices.Equal) {
			t.Errorf("%s: got %+v, %v", source, d, err)
		}
	}
}

func TestATypstTableCutShortLosesNothingBeforeIt(t *testing.T) {
	const whole = `#table(columns: 2, table.cell(colspan: 2)[a], $b$, "c", [#table(columns: 1, [d])])`
	for n := range whole {
		d, err := Parse("before\n\n"+whole[:n], "hw.typ")
		if err != nil || !strings.HasPrefix(d.String(), "before") {
			t.Errorf("%s: got %q, %v", whole[:n], d, err)
		}
	}
}

func TestTypstMarkup(t *testing.T) {
	wantOutlines(t, "hw.typ", [][2]string{
		{`S -> a #strike[| [x] $y$]#hide[z]| b`, "P:S -> a | b"},
		{`#image("tree.png", width: 50%)`, "X:?"},
		{`see https://a.b #sym.arrow #foo # c // d`, "P:see https://a.b → #foo # c"},
		{`timetable(a)`, "P:timetable(a)"},
		{"$\nS -> a\n$ b", "P:S -> a\nP:b"},
		{`#table(columns: 2, $a, \$$, [b \] $]$])`, "T:a, $¦b ] ]"},
		{`#tablex(columns: 2, [a], cellx(rowspan: 2)[b], [c], [d], [e])`, "T:a¦b / c¦ / d¦e"},
		{"#table(columns: 2, [a], // [x], \n [b])", "T:a¦b"},
		{`S -> a /**/b \`, "P:S -> a b"},
	})
}
