package marking

import (
	"testing"

	"grepl/engine/marking/answer"
)

func TestASetInADictMayBeText(t *testing.T) {
	p := setOn(grammarOf(t, "S -> a | ',' | '}' | ε"), "first")
	for text, faults := range map[string]string{
		"{ a, ,, }, ε }":    "",
		"[a ',' \"}\" eps]": "",
		"a, }, ε, ,":        "",
		"a, }, ε":           "is missing ','",
		"∅":                 "missing a & missing ',' & missing '}' & missing ε",
		"{}":                "missing a & missing ',' & missing '}' & missing ε",
		"aa, }, ε, ,":       "aa, which is no terminal & missing a",
	} {
		wantFaults(t, p, Entries{{Key: []string{"S"}, Value: Text(text)}}, faults)
	}
}

func TestAFormInAListMayBeUnspaced(t *testing.T) {
	p := setOn(grammarOf(t, "S -> A id B; A -> ε; B -> + num"), "leftmost")
	wantFaults(t, p, listOf("S", "AidB", "εidB", "id+42"), "")
	wantFaults(t, p, listOf("S", "A id B", "eps id B", "id + num"), "")
	wantFaults(t, p, listOf("S", "Aid?B"), "? in it, which is no symbol")
	wantUnread(t, p, listOf(), "should be a list of forms")
	wantUnread(t, p, dictOf("S: a"), "should be a list of forms")
}

func TestASetOfTheWrongTypeIsUnread(t *testing.T) {
	p := setOn(grammarOf(t, "S -> ε"), "first")
	first := func(value Answer) Entries {
		return Entries{{Key: []string{"S"}, Value: value}}
	}
	wantFaults(t, p, first(listOf("")), "")
	wantUnread(t, p, first(List{listOf("a")}), "a list of names")
	wantUnread(t, p, first(dictOf("S: a")), "a list of names")
}

func TestAStepInAListHasAllTheReadingsOfItsText(t *testing.T) {
	p := problemOf(t, "L -> L a | c", "left_recursion")
	for _, text := range []string{"L -> c R\nR -> a R | a\nR -> ε", "L -> L a | c | c a\nL -> c R\nR -> a R | ε"} {
		alone, listed := mark(t, p, Text(text)), mark(t, p, answer.List{Text(text)})
		if listed.Status != alone.Status || listed.Status == Wrong {
			t.Errorf("%s\nis %s alone, and %s in a list", text, alone.Status, listed.Status)
		}
	}
}
