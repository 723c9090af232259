package grammar_test

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/grammar"
)

func TestANameIsBareUnlessThatWouldMislead(t *testing.T) {
	for name, want := range map[string]string{
		"id": "id", "a'": "a'", ",": ",", "=>": "=>", `\n`: `\n`,
		"|": "'|'", "a b": "'a b'", "->": "'->'", "→": "'→'", "∅": "'∅'", "•": "'•'", "ε": "'ε'", `\`: `'\\'`,
		`"`: `'"'`, "'": `"'"`, `'"`: `"'\u0022"`, "\n\t\r": `'\n\t\r'`, "\x00": `'\u0000'`, "\uffff": `'\uffff'`, "\U000e0001": `'\U000e0001'`,
	} {
		if got := grammar.Spell(name, true); got != (display.Span{Text: want, Kind: display.Terminal}) {
			t.Errorf("the terminal %q is %v, not %s", name, got, want)
		}
	}
	for name, want := range map[string]string{"E'": "E'", "a b": "<a b>", "<a|b>": `<\u003ca\u007cb\u003e>`} {
		if got := grammar.Spell(name, false); got != (display.Span{Text: want, Kind: display.Nonterminal}) {
			t.Errorf("the nonterminal %q is %v, not %s", name, got, want)
		}
	}
}

func TestALookaheadIsQuotedIfItLooksLikeThePunctuationOfASet(t *testing.T) {
	g := build("S { $ , `S ( }")
	if got := display.Set(display.Each(g.Lookaheads(), g.ShowLookahead)).String(); got != "{ '{', '$', ',', 'S', (, '}', $ }" {
		t.Errorf("the lookaheads are %s", got)
	}
	spec := g.Spec()
	for _, show := range []grammar.Speller{g.Show(), spec.Show()} {
		if got := show.Rule(g.Rule(0)).String(); got != "S -> { $ , 'S' ( }" {
			t.Errorf("the rule is %s", got)
		}
	}
	if added, own := g.ShowEnd()[0], build("S a $").ShowEnd()[0]; added.Kind != display.Sign || own.Kind != display.Terminal {
		t.Errorf("the end markers are %v and %v", added, own)
	}
}

func TestRowsKeepTheOrderOfRulesAndShowHeadsWithNone(t *testing.T) {
	g := build("S A B C; S; A a; B b; S c; C c").Remove([]int{2, 5})
	var rows []string
	for _, row := range g.Show().Grammar(g) {
		rows = append(rows, row.Line().String())
	}
	if got := strings.Join(rows, "; "); got != "S -> A B C | ε; A -> ∅; B -> b; S -> c; C -> ∅" {
		t.Errorf("got %s", got)
	}
}

func TestTheKeyOfALargeGrammarHasOnlyTheRulesThatAreCited(t *testing.T) {
	for size, want := range map[int]int{24: 24, 25: 1} {
		var rules []string
		for i := range size {
			rules = append(rules, fmt.Sprint("S a", i))
		}
		key := build(strings.Join(rules, ";")).Key(func(rule int) bool { return rule == 23 })
		if len(key) != want || key[len(key)-1].Margin != "24." {
			t.Errorf("the key of %d rules is %v", size, key)
		}
	}
}
