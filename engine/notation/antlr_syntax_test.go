package notation_test

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/notation"
)

// A sample is a text, inputs parted by · that its grammar takes and rejects, and a part of its note.
// With no note given, there must be none.
type sample struct{ text, takes, rejects, note string }

func (c sample) check(t *testing.T, g *grammar.Grammar, err error) {
	t.Helper()
	if err != nil {
		t.Errorf("%s: %v", c.text, err)
		return
	}
	if notes := strings.Join(g.Notes(), "\n"); !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
		t.Errorf("%s: the notes are %q, want %q", c.text, notes, c.note)
	}
	for input := range strings.SplitSeq(c.takes, "·") {
		if !accepts(t, g, input) {
			t.Errorf("%s rejects %q", c.text, input)
		}
	}
	for input := range strings.SplitSeq(c.rejects, "·") {
		if accepts(t, g, input) {
			t.Errorf("%s takes %q", c.text, input)
		}
	}
}

func checkG4(t *testing.T, samples []sample) {
	t.Helper()
	for _, c := range samples {
		g, err := readG4("grammar g; " + c.text)
		c.check(t, g, err)
	}
}

func TestANTLRCharacters(t *testing.T) {
	checkG4(t, []sample{
		{`s : A ; A : '\u{1F600}' 'x' ;`, "😀x", "😁x·x", ""},
		{`s : A ; A : '\uD83D\uDE00' ;`, "😀", "😁", ""},
		{`s : A ; A : [\u{61}-\u0063] ;`, "a·c", "d·u·`", ""},
		{`s : A ; A : [a\u{10FFFF}] ;`, "a·\U0010FFFF", "u", ""},
		{`s : A ; A : [\-0042] ;`, "-·4", "B", ""},
		{`s : A ; A : [\p{Nd}\p{Lu}] ;`, "1·A·Į", "p·{·į", ""},
		{`s : A ; A : [+-] ;`, "+·-", ",", ""},
		{`s : A ; A : [a-a] ;`, "a", "b", ""},
		{`s : A ; A : [z-ab] ;`, "b", "z·a·m", ""},
		{`s : A ; A : 'a\tb\\' ;`, "a\tb\\", `atb\`, ""},
		{`s : A ; A : [\P{L}] ;`, "1·+", "a·é", ""},
		{`s : A ; A : [\p{Script=Greek}] ;`, "α", "a", ""},
		{`s : A ; A : [\p{sc=Cyrillic}] ;`, "ж", "α", ""},
		{`s : A ; A : [\p{gc=Nd}] ;`, "7·٣", "a", ""},
		{`s : A ; A : [\p{General_Category=Uppercase_Letter}] ;`, "B·Ā·Ă·𝐀", "a·ā", ""},
		{`s : A ; A : [x\p{Block=Greek}] ;`, "x", "α", "unknown Unicode property"},
		{`s : A ; A : [\p{Alpha}] ;`, "a·Ⅷ", "1", ""},
		{`s : A ; A : [\p{Lower}] ;`, "a·ª", "B", ""},
		{`s : A ; A : [\p{Upper}] ;`, "B·Ⅷ", "a", ""},
		{`s : A ; A : [\p{ID_Start}] [\p{ID_Continue}]* ;`, "a1_·é", "1a·_a·a-", ""},
		{`s : A ; A : [\p{Hex_Digit}] ;`, "f·9", "g", ""},
	})
}

func TestANTLRSyntaxThatLeavesTheLanguageAlone(t *testing.T) {
	checkG4(t, []sample{
		{`channels { NOTES } s : 'a' ;`, "a", "NOTES", ""},
		{`s : 'a' t ; catch [Exception e] { f(); } finally { g(); } t : 'b' ;`, "ab", "a", ""},
		{`options { language = 'Java'; x = { f(); }; y = a.b; } s : 'a' ;`, "a", "b", ""},
		{`s : (options { greedy = false; } : 'a' | 'b') 'c' ;`, "ac·bc", "c", ""},
		{`s : ({ f(); } 'a') (b { g(); }) ; b : 'b' ;`, "ab", "a", ""},
		{`s :` + strings.Repeat(" ('a' | 'b')?", 210) + ` ;`, "a", "c", ""},
		{`s : A ; A :` + strings.Repeat(" 'a'?", 300) + ` ;`, "a", "b", ""},
		{`s : 'a'<assoc=right>+ ;`, "a·aa", "", ""},
		{`s : t[1, x[2]] ; t[int n, int m] returns [int v] : 'a' ;`, "a", "", ""},
		{`s : A ; A : first='a' 'b'<x=y> ;`, "ab", "a", ""},
		{`s : A B ; A : 'a' ; mode DEFAULT_MODE; B : 'b' ;`, "ab", "a", ""},
		{`tokens { X = 'x'; } s : 'a' ;`, "a", "x", ""},
		{`options { superClass = Base; } s : 'a' ;`, "a", "b", ""},
		{`s : A+ ; A : 'a' -> channel(0) ; B : 'b' -> channel(1) ;`, "aba", "b", ""},
		{`s : A+ ; A : 'a' -> channel(DEFAULT_TOKEN_CHANNEL) ; B : 'b' -> skip, channel(0) ;`, "aba", "b", ""},
	})
}

func TestANTLRNotesWhatIsNotHonoured(t *testing.T) {
	checkG4(t, []sample{
		{`s : 'a' . ; B : 'b' ;`, "aa·ab", "a·abb", "wildcard"},
		{`s : 'a'*? 'b' ;`, "b·aab", "a", "the non-greedy loop in s is"},
		{`s : t u ; t : 'a'+? ; u : 'b'?? ;`, "a·aab", "b", "the non-greedy loops in t and u are"},
		{`s : 'a' rest ;`, "a rest", "a", "the parser rule rest is not in this file"},
		{`s : { p() }? 'a' ;`, "a", "b", "semantic predicates"},
		{`s : A ; A : 'a' -> popMode ;`, "a", "b", "the lexer rule A changes mode"},
	})
	files := func(string) (string, error) { return "lexer grammar L; options { superClass = Base; } A : 'a' ;", nil }
	c := sample{"parser grammar P; options { tokenVocab = L; } s : A ;", "a", "b", "base class Base is not run"}
	g, err := notation.Read(c.text, notation.Options{FileName: "P.g4", Open: files})
	c.check(t, g, err)
}

func TestANTLRStartRules(t *testing.T) {
	checkG4(t, []sample{
		{`word : 'a' ; pair : word word ; file : word EOF ;`, "a", "aa", "has EOF"},
		{`a : 'a' ; b : 'b' c ; c : 'c' ;`, "bc", "a", "taken to be b"},
		{`a : 'a' b ; b : 'b' a? ;`, "ab", "b", ""},
		{`line : 'a' (';' | EOF) ; file : line line EOF ;`, "a;a", "a;", "taken to be file"},
	})
}

func TestAnImportBringsItsTokensAndItsNotes(t *testing.T) {
	open := func(string) (string, error) {
		return "parser grammar I; tokens { INDENT } t : { p() }? 'a'*? INDENT ;", nil
	}
	for _, note := range []string{"semantic predicates", "the non-greedy loop in t", "never hands INDENT"} {
		c := sample{"grammar g; import I; s : t ; B : 'b' ;", "a INDENT", "a indent", note}
		g, err := notation.Read(c.text, notation.Options{FileName: "g.g4", Open: open})
		c.check(t, g, err)
	}
	if g, err := readG4("grammar g; import Gone; s : A B ; A : 'a' ;"); err != nil || len(g.Notes()) != 1 {
		t.Errorf("the note on the missing file should be the only one: %v", err)
	}
}

func TestANTLRNamesDoNotClash(t *testing.T) {
	for rules, want := range map[string]string{
		`s : '+' PLUS '-' ; PLUS : '+' ; MINUS : '-' ;`: "PLUS -",
		`s : A 'a' ; A : 'a' -> channel(0) | 'b' ;`:     "A a",
		`s : 'OTHER' . ;`: "OTHER OTHER_",
	} {
		g, err := readG4("grammar g; " + rules)
		if err != nil || strings.Join(g.Names(g.Terminals()), " ") != want {
			t.Errorf("%s: the terminals of\n%v\nshould be %s (%v)", rules, g, want, err)
		}
	}
	if got := levelsOf(mustRead(t, `grammar g; e : '-' e | e '+' e | e | 'E_1' ;`)); got != "left +; right E_1_" {
		t.Errorf("the levels are %s", got)
	}
}

func TestAnOperatorHasAPrecOnlyIfItsLastTokenIsNotItsLevel(t *testing.T) {
	g := mustRead(t, `grammar g; e : 'n' '!' | e '*' e | e '?' e ':' e | e ('<' | '>') e ;`)
	if got := []string{g.Rule(0).Prec, g.Rule(1).Prec, g.Rule(2).Prec, g.Rule(3).Prec}; !slices.Equal(got, []string{"", "", "?", "<"}) {
		t.Errorf("got %q", got)
	}
}

func TestANTLRSyntaxErrors(t *testing.T) {
	for rules, want := range map[string]string{
		`@header s : 'a' ;`:                "expected {",
		`tokens { A, 'b' } s : 'a' ;`:      "a name or }",
		`A : 'a' ;`:                        "only lexer rules",
		`s : ~~'a' ;`:                      "a token or a set",
		`s : A ; A : ~('a' | 'bc') ;`:      "after ~",
		`s : A ; A : 'a'..'bc' ;`:          "one character",
		"s : " + strings.Repeat("(", 5000): "nesting",
	} {
		if _, err := readG4("grammar g; " + rules); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60s: got %v, want %q", rules, err, want)
		}
	}
}

func TestAnOperatorMayBeSpeltLikeARule(t *testing.T) {
	for rules, want := range map[string]string{
		`e : e 'n' e | n ; n : 'x' ;`:                                     "left n",
		`e : e n e | 'n' ; n : '+' ;`:                                     "left +",
		`e : 'e' '+' e | e '!' 'e' | 'n' | e '*' e ;`:                     "left *; left !; right E_1",
		`e : 'n' | 'a' 'b' | e '*' e | e '+' e ;`:                         "left +; left *",
		`e : 'n' '!' e '?' | '-' e | 'n' e '!' | e '!' | e '*' e | 'n' ;`: "left *; left !; right E_2",
		`e : e | e '+' e | 'n' ;`:                                         "left +",
		`e : e '*' e | e '*' '!' | 'n' ;`:                                 "left *",
	} {
		if got := levelsOf(mustRead(t, "grammar g; "+rules)); got != want {
			t.Errorf("%s has the levels %s, want %s", rules, got, want)
		}
	}
}

func TestAnImportedLexerIsCaselessIfItsImporterIs(t *testing.T) {
	checkG4(t, []sample{{`options { caseInsensitive = true; } import Digits; s : WORD ;`, "OverRidden", "over", ""}})
}

func TestARecursiveTokenHasOnlyItsNameForAPattern(t *testing.T) {
	p := mustRead(t, `grammar g; s : NEST ; NEST : '<' NEST? '>' ;`).Patterns()[0]
	if p.Text != "NEST" || !p.Literal {
		t.Errorf("got %+v", p)
	}
}

func TestTheRulesOfAnotherModeGetOneNote(t *testing.T) {
	if notes := mustRead(t, `grammar g; s : A ; A : 'a' ; mode M; B : 'b' { f(); } -> popMode ;`).Notes(); len(notes) != 1 {
		t.Errorf("the notes are %q", notes)
	}
}

func TestALexerCanBeReadOnlyBesideAFile(t *testing.T) {
	open := func(string) (string, error) { return "lexer grammar L; A : 'a' ;", nil }
	for _, o := range []notation.Options{{FileName: "P.g4"}, {Open: open}} {
		c := sample{"parser grammar P; options { tokenVocab = L; } s : A ;", "A", "a", "this grammar was not read from a file"}
		g, err := notation.Read(c.text, o)
		c.check(t, g, err)
	}
}
