package listing

import "testing"

func TestAMarginIsBulletsAndNumbers(t *testing.T) {
	for text, want := range map[string]string{
		"  - 1. S -> a": "S -> a", "(iv) S -> a": "S -> a", "R1: S -> a": "S -> a", "② S": "S",
		"-> a": "-> a", "2. --> a": "--> a", "R1 -> a": "R1 -> a", "3. P2 := a": "P2 := a", "1 -> a": "-> a", "R1 a": "a",
	} {
		if got := WithoutMargin(text); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestTheNameThatEndsAText(t *testing.T) {
	for text, want := range map[string]string{
		"so S": "S", "E''": "E''", "2.A_1": "A_1", "1S": "S", "if-stmt": "if-stmt", "- A₁": "A₁", "so 12": "",
		"<a b>": "<a b>", "so ⟨a⟩": "⟨a⟩", "a>": "", "< | >": "",
		"[AB]": "[AB]", "so [q0,A]": "[q0,A]", "a[B]": "", "[a b]": "", "[a] S": "S", "[S": "S", "S]": "",
		"so T_+": "T_+", "_+": "", "T+": "", "so T_a": "T_a", "a X_1": "X_1",
		"所以S": "S", "so 表达式'": "表达式'", "S表达式": "表达式",
	} {
		if got := text[len(text)-NameBefore(text):]; got != want {
			t.Errorf("%q ends in %q, want %q", text, got, want)
		}
	}
}

func TestASetTagIsAColonAndBraces(t *testing.T) {
	for text, want := range map[string]bool{": { a, b }": true, "{ a }": false, ": a }": false, ": { a": false} {
		if IsSetTag(text) != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}
