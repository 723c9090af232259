package listing

import (
	"strings"
	"testing"

	"grepl/engine/extract"
)

func parse(t *testing.T, text string) extract.Document {
	t.Helper()
	d, err := extract.Parse(text, "")
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// linesIn parts the lines of a document with semicolons.
func linesIn(d extract.Document) string {
	var texts []string
	for _, block := range d {
		for _, line := range block.Lines {
			texts = append(texts, line.Text)
		}
	}
	return strings.Join(texts, "; ")
}

func TestDataIsWrittenOutAsRules(t *testing.T) {
	const rules = "S -> aB | b; B -> bB | ε"
	const heading = "| Head | Bodies |\n|---|---|\n"
	for text, want := range map[string]string{
		`{'S': ['aB', 'b'], 'B': ['bB', '']}`:                                  "…; " + rules,
		`{"S":["aB","b"],"B":["bB",""]}`:                                       "…; " + rules,
		`{S=[aB, b], B=[bB, ε]}`:                                               "…; " + rules,
		"So:\n{'S': {'aB', 'b'},\n'B': ['bB', ''],\n'C': []}":                  "So:; …; " + rules,
		"{'S': ['aB', 'b'], 'B': ['bB', '']},\nand so on":                      "…; " + rules + "; and so on",
		`{'S': ["aS'"], "S'": [',', 'a, b']}`:                                  "…; S -> aS'; S' -> , | a, b",
		heading + "| S | aB, b |\n| B | bB, ε |":                               rules,
		"| LHS | RHS |\n|---|---|\n| S | aB, b |\n| B | bB, ε |":               rules,
		"| Nonterminal | Its rules |\n|---|---|\n| S | aB, b |\n| B | bB, ε |": rules,
		"| S | stop |\n|---|---|\n| B | bB |":                                  "S -> stop; B -> bB",
		"| S | aB \\| b |\n|---|---|\n| B | bB \\| ε |":                        rules,
	} {
		if got := linesIn(WithDataAsRules(parse(t, text), 2)); got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestOtherDataIsLeftAsItIs(t *testing.T) {
	const heading = "| Head | Bodies |\n|---|---|\n"
	for _, text := range []string{
		`{'S': ['a', 'b'], 'B': ['b', 'S']}`, // sets
		`{'S': ['aS', 'b']}`,
		"S = [aB, b]\nB = [bB]",
		heading + "| S | aS, b |",
		heading + "| S | a, b |\n| B | b |",
		heading + "| S | aB |\n| B | B -> b |",
		heading + "| S | aB |\n| B | {b} |",
		heading + "| S | aB |\n| B | this one was never needed |",
		heading + "| S | aB |\n| Prefix | b |",
		heading + "| S | aB |\n| a B | b |",
		heading + "| S | aB |\n| | b |",
		heading + "| S | aB |\n| Total | 2 |\n| B | b |",
		"| Head | Bodies | Why |\n|---|---|---|\n| S | aB | x |\n| B | b | y |",
	} {
		if got, want := linesIn(WithDataAsRules(parse(t, text), 2)), linesIn(parse(t, text)); got != want {
			t.Errorf("%s\nbecomes %s", text, got)
		}
	}
}
