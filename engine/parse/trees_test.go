package parse

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"strings"
	"testing"

	"grepl/engine/grammar/trees"
	"grepl/engine/limit"
)

// bracketed writes a tree's texts, with brackets round each node that has several children.
func bracketed(n trees.Node) string {
	text := n.Text
	for _, child := range n.Children {
		text += bracketed(child)
	}
	if len(n.Children) > 1 {
		return "(" + text + ")"
	}
	return text
}

func TestTheFirstTreePrefersEarlierRulesAndGroupsToTheLeft(t *testing.T) {
	for _, c := range []struct{ rules, text, want string }{
		{"E -> E + E | id", "a+b+c+d", "(((a+b)+c)+d)"},
		{"E -> E + E | E * E | id", "a*b+c", "((a*b)+c)"},
		{"E -> E + E | E * E | id", "a+b*c", "(a+(b*c))"},
		{"E -> E * E | E + E | id", "a+b*c", "((a+b)*c)"},
		{"S -> i S | i S e S | a", "iiaea", "(i(iaea))"},
		{"S -> i S e S | i S | a", "iiaea", "(i(ia)ea)"},
		{"S -> A A; A -> a | a a", "aaa", "((aa)a)"},
		{"%left +\n%left *\nE -> E * E | E + E | id", "a+b*c", "((a+b)*c)"},
		{"grammar g; e : e '*' e | e '+' e | N ; N : [0-9] ;", "1+2*3+4", "((1+(2*3))+4)"},
		{"grammar g; e : <assoc=right> e '?' e ':' e | e '+' e | N ; N : [0-9] ;", "1?2:3?4:5", "(1?2:(3?4:5))"},
		{"grammar g; e : <assoc=right> e ('=' | '<') e | N ; N : [0-9] ;", "1=2<3", "(1=(2<3))"},
		{"grammar g; e : <assoc=right> e '^' e | N ; N : [0-9] ;", "1^2^3", "(1^(2^3))"},
		{"grammar g; s : e ';' e ; e : e '[' e ']' | e '*' e | e '+' e | N ; N : [0-9] ;", "1+2*3;4[5+6*7]", "((1+(2*3));(4[(5+(6*7))]))"},
		{"grammar g; e : e '*' e | e '+' e | t '!' e | e '?' t | N ; t : '<' e '>' ; N : [0-9] ;", "<1+2*3>!4?<5+6*7>", "(((<(1+(2*3))>)!4)?(<(5+(6*7))>))"},
		{"grammar g; e : '-' e | e '!' | e '+' e | N ; N : [0-9] ;", "-1!+2!", "(((-1)!)+(2!))"},
	} {
		tree, err := run(t, read(t, c.rules), c.text).Tree(t.Context())
		if err != nil || bracketed(*tree.Node) != c.want {
			t.Errorf("%s gives %s for %s; %v", c.rules, bracketed(*tree.Node), c.text, err)
		}
	}
}

func TestAsManyTreesAsAreAskedFor(t *testing.T) {
	ambiguous := run(t, read(t, "S -> S S | a"), "aaaa")
	long := run(t, read(t, "S -> S a | a"), strings.Repeat("a", 300))
	for _, most := range []int{0, 1, 4, 9} {
		found, _ := ambiguous.Trees(t.Context(), most)
		only, _ := long.Trees(t.Context(), most)
		if len(found) != min(most, 5) || len(only) != min(most, 1) {
			t.Errorf("asked for %d, got %d and %d", most, len(found), len(only))
		}
	}
}

func TestCountsPassSixtyFourBits(t *testing.T) {
	for _, n := range []int64{36, 37, 38, 45} {
		catalan := new(big.Int).Binomial(2*n, n)
		catalan.Div(catalan, big.NewInt(n+1))
		if got, err := run(t, read(t, "S -> S S | a"), strings.Repeat("a", int(n)+1)).Count(t.Context()); err != nil || got.Cmp(catalan) != 0 {
			t.Errorf("%d letters have %v trees, want %v; %v", n+1, got, catalan, err)
		}
	}
	// Each half has 3^n trees. With n = 30 only their product is large, and with n = 50 each is.
	g := read(t, "S -> L , L; L -> L A | ε; A -> a | B | C; B -> a; C -> a")
	for _, n := range []int{30, 50} {
		half := strings.Repeat("a", n)
		want := new(big.Int).Exp(big.NewInt(3), big.NewInt(int64(2*n)), nil)
		if got, err := run(t, g, half+","+half).Count(t.Context()); err != nil || got.Cmp(want) != 0 {
			t.Errorf("got %v trees, want %v; %v", got, want, err)
		}
	}
}

func TestEachLimitStopsTheParser(t *testing.T) {
	g := read(t, "S -> S S | a")
	long := NewLexer(g).Text(strings.Repeat("a", 100))
	for _, bound := range []*limit.Limit{&limit.ChartSize, &limit.ParserWork} {
		usual := bound.Max
		bound.Max = 20_000
		p, _ := New(g)
		if _, err := p.Run(t.Context(), long); err == nil || err.Error() != bound.Err().Error() {
			t.Errorf("got %v, want %v", err, bound.Err())
		}
		bound.Max = usual
	}
	defer func(most int) { limit.TreeSize.Max = most }(limit.TreeSize.Max)
	limit.TreeSize.Max = 50
	_, byChart := run(t, g, strings.Repeat("a", 60)).Tree(t.Context())
	_, byTable := run(t, read(t, "S -> S a | a"), strings.Repeat("a", 300)).Tree(t.Context())
	_, counting := run(t, g, strings.Repeat("a", 60)).Count(t.Context())
	if i := slices.Index([]error{byChart, byTable, counting}, nil); i >= 0 {
		t.Errorf("way %d passes the limit on trees", i+1)
	}
}

func TestAnInterruptStopsTheParser(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for _, rules := range []string{"S -> S S | a", "S -> S a | a"} {
		g := read(t, rules)
		p, _ := New(g)
		p.shortcut = newShortcut(t.Context(), g)
		if _, err := p.Run(stopped, NewLexer(g).Text(strings.Repeat("a", 300))); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", rules, err)
		}
	}
	forest := run(t, read(t, "S -> S S | a"), strings.Repeat("a", 130))
	_, building := forest.Tree(stopped)
	_, counting := forest.Count(stopped)
	if !errors.Is(building, context.Canceled) || !errors.Is(counting, context.Canceled) {
		t.Errorf("got %v and %v", building, counting)
	}
}
