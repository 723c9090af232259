package notation

import (
	"fmt"
	"strings"
	"testing"
)

func TestAMarkOfAnotherNotationCountsOnlyOutsideQuotesAndComments(t *testing.T) {
	const refusal = `: "{%" shows that this is a nearley grammar, which grepl does not read; rewrite its rules in EBNF`
	for text, place := range map[string]string{
		"s -> \"é\" {% id %}":             "line 1, column 10",
		"s -> 'a' {% id %} 'b'":           "line 1, column 10",
		"s -> E' {% id %} T'":             "line 1, column 9",
		"s -> E'' {% id %} T'":            "line 1, column 10",
		"s -> a ' {% id %}\nt -> '":       "line 1, column 10",
		"/* one\n two */ s -> a {% id %}": "line 2, column 16",
		"/* it's */ s -> a {% id %} '":    "line 1, column 19",
		"# it's\ns -> a//b {% id %}":      "line 2, column 11",
		"s -> \"{% id %}\"":               "",
		"s -> ('{%' id '%}')":             "",
		"s -> a /* {% id %} */":           "",
		"s -> a // not {% this %}":        "",
		"# not {% this %}\ns -> a":        "",
	} {
		_, err := Read(text, Options{})
		if place == "" && err != nil || place != "" && fmt.Sprint(err) != place+refusal {
			t.Errorf("%s\ngives %v", text, err)
		}
	}
}

func TestARefusalQuotesOneLine(t *testing.T) {
	_, err := Read("s <- a\n  / b", Options{})
	if !strings.HasPrefix(fmt.Sprint(err), `line 1, column 1: "s <- a" shows that this is a parsing expression grammar`) {
		t.Errorf("got %v", err)
	}
}

func TestWhatIsPrintedIsReadWhateverItsFileIsCalled(t *testing.T) {
	for text, isRead := range map[string]bool{"S -> a S | b": true, "S -> aS | b": false, "start: a | b": false} {
		if _, err := Read(text, Options{FileName: "g.lark"}); (err == nil) != isRead {
			t.Errorf("%s gives %v", text, err)
		}
	}
}

func TestAFormatIsKnownByTheFilesEnding(t *testing.T) {
	for name, want := range map[string]string{
		"g.JFF": FormatJFLAP, "g.jflap": FormatJFLAP, "g.g4": FormatANTLR, "g.yy": FormatYacc, "g.ebnf": FormatEBNF, "g.pcfg": FormatNLTK, "g.txt": "",
	} {
		if got := formatOf("S -> 'a'", Options{FileName: name}); got != want {
			t.Errorf("%s is taken for %q", name, got)
		}
	}
}

func TestAnANTLRFileMayHaveTheMarksOfOtherNotations(t *testing.T) {
	const rules = "unit : PARSER_BEGIN ;"
	for name, text := range map[string]string{"": "grammar javacc; " + rules, "javacc.g4": rules} {
		if _, err := Read(text, Options{FileName: name}); err != nil {
			t.Errorf("%s: %v", text, err)
		}
	}
}
