package notation

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/limit"
)

func mustRead(t *testing.T, text string) *grammar.Grammar {
	t.Helper()
	g, err := Read(text, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// readingOf gives the words of a reading, without the line under the table's headings.
func readingOf(g *grammar.Grammar) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(render.Plain(Reading(g)), "─", "")), " ")
}

func TestAReadingShowsEachLineBesideItsRules(t *testing.T) {
	const sure, table = " The text left nothing open.", " Line Text Read as "
	for text, want := range map[string]string{
		"Title\n\nS -> a | A; A -> b\n| c": "Read as 4 rules, with the start symbol S." + sure + table +
			"1 Title no rule starts here 3 S -> a | A; A -> b S -> a | A A -> b 4 | c A -> c",
		"S -> a | a": "Read as 1 rule, with the start symbol S. A ? marks what the text left open: 1 decision." + table +
			"1 S -> a | a S -> a ? the rule S -> a is repeated, and counts once",
		"s ::= [a-b] 'a'": "Read as 3 rules, with the start symbol s." + sure + table + "1 s ::= [a-b] 'a' s -> [a-b] a [a-b] -> a | b",
		"S -> a\nT → b": "Read as 2 rules, with the start symbol S." + sure + table +
			"1 S -> a S -> a 2 T → b T -> b Of the whole text: - T (line 2) cannot be reached from S",
		"s ::= 'a'\n  'b'?\n  | ( 'c'\n  | 'd' )": "Read as 5 rules, with the start symbol s. A ? marks what the text left open: 1 decision." + table +
			"1 s ::= 'a' s -> a b_opt 2 'b'? b_opt -> b | ε ? a line with no | is read as going on with the one above; start it with | if it is another alternative " +
			"3 | ( 'c' s -> c 4 | 'd' ) s -> d",
	} {
		if got := readingOf(mustRead(t, text)); got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestALongReadingIsCut(t *testing.T) {
	defer func(most int) { limit.PrintedRows.Max = most }(limit.PrintedRows.Max)
	g := mustRead(t, "S -> a\nS -> b\nS -> c")
	for most, isWhole := range map[int]bool{2: false, 3: true} {
		limit.PrintedRows.Max = most
		if got := readingOf(g); strings.Contains(got, "S -> c") != isWhole || strings.Contains(got, "3 rows") == isWhole {
			t.Errorf("with room for %d rows: %s", most, got)
		}
	}
}

func TestANoteListsOnlyTheFirstOfManyDecisions(t *testing.T) {
	// Each of the lines gives its rule twice.
	text := func(lines int) (text string) {
		for i := range lines {
			text += fmt.Sprintf("S -> %c | %c | %c\n", 'a'+i, 'a'+i, 'a'+i)
		}
		return text
	}
	const repeated, each = " are repeated, and each counts once", " (the grammar's reading shows each)"
	for lines, want := range map[int]string{
		4:  "lines 1, 2, 3 and 4: the rules S -> a, S -> b, S -> c and S -> d" + repeated,
		5:  "lines 1, 2, 3, 4 and 5: the rules S -> a, S -> b, S -> c and 2 more" + repeated + each,
		13: "lines 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 and 2 more: the rules S -> a, S -> b, S -> c and 10 more" + repeated + each,
	} {
		g := mustRead(t, text(lines))
		if got := strings.Join(g.Notes(), "\n"); got != want || len(g.Source().Decisions) != lines || g.Doubts() != nil {
			t.Errorf("%d lines give %d decisions and\n%s", lines, len(g.Source().Decisions), got)
		}
	}
	for text, want := range map[string]string{
		strings.Repeat("S -> a\n", 13): "lines 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 and 13: the rule S -> a is repeated, and counts once",
		strings.Repeat("S -> a\n", 14): "lines 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 and 2 more: the rule S -> a is repeated, and counts once" + each,
		"S -> a | b\nS -> a | b":       "line 2: the rules S -> a and S -> b" + repeated,
		"S ~> a\nS ~> b\nS ~> c":       "~> is read as the arrow of a rule",
		"%token A\n%%\ns : B B A ;":    "B has no rule and no %token line, and is read as a terminal",
	} {
		if got := strings.Join(mustRead(t, text).Notes(), "\n"); got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestThereAreAtMostTwentyRemarks(t *testing.T) {
	notes := mustRead(t, "%%\ns : 'a'"+strings.Repeat("\n%?{ ok } 'a'", 25)+" ;").Notes()
	if len(notes) != 21 || !strings.HasPrefix(notes[20], "there were more guesses") {
		t.Errorf("the notes are %q", notes)
	}
}
