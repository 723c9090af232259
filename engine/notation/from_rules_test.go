package notation

import (
	"fmt"
	"testing"
)

func TestAGrammarIsMadeFromNames(t *testing.T) {
	for want, rules := range map[string][]NamedRule{
		"S: a S; S:":    {{"S", []string{"a", "S"}}, {"S", []string{"ε"}}},
		"S: 'S' 'ε' S'": {{"S", []string{"'S'", "'ε'", "S'"}}},
		"S: 'a'":        {{"S", []string{"'a'"}}},
	} {
		if g, err := FromRules(rules, Options{}); err != nil || outline(g) != want {
			t.Errorf("%v does not give %s; %v", rules, want, err)
		}
	}
	g, err := FromRules([]NamedRule{{"S", []string{"'S'", "'ε'"}}}, Options{})
	if err != nil || g.Bare(g.Rule(0).Body[0]) != "S" || g.Bare(g.Rule(0).Body[1]) != "ε" {
		t.Errorf("the quotes round a terminal that needs them became a part of it; %v", err)
	}
	g, err = FromRules([]NamedRule{{"S", []string{"'S'"}}, {"'S'", nil}}, Options{})
	if err != nil || g.NumTerminals() > 0 {
		t.Errorf("a head whose name has quotes became a terminal; %v", err)
	}
}

func TestEverySymbolNeedsAName(t *testing.T) {
	for _, r := range []NamedRule{{"", nil}, {"ε", nil}, {"S", []string{""}}} {
		if _, err := FromRules([]NamedRule{r}, Options{}); fmt.Sprint(err) != "rule 1 has a symbol with no name; write an empty body as []" {
			t.Errorf("%v: got %v", r, err)
		}
	}
	if _, err := FromRules(nil, Options{}); fmt.Sprint(err) != "there is no rule here; a rule looks like S -> a S b | ε" {
		t.Errorf("got %v", err)
	}
}
