package parse

import (
	"context"
	"maps"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/internal/naive"
	"grepl/engine/notation"
)

// The steps that a brute-force derivation may take.
const (
	anywhere = iota
	leftmostOnly
	rightmostOnly
)

func formKey(g *grammar.Grammar, form []grammar.Symbol) string {
	return strings.Join(g.Names(form), " ")
}

// bruteForms gives the forms that derivations reach through short forms, each with the last steps that made it.
func bruteForms(g *grammar.Grammar, steps int) map[string]map[Phrase]bool {
	const longest = 4
	start := []grammar.Symbol{g.Start()}
	forms := map[string]map[Phrase]bool{formKey(g, start): {}}
	for todo := [][]grammar.Symbol{start}; len(todo) > 0; todo = todo[1:] {
		form := todo[0]
		for at, a := range form {
			if a.IsTerminal() || steps == leftmostOnly && hasNonterminal(form[:at]) || steps == rightmostOnly && hasNonterminal(form[at+1:]) {
				continue
			}
			for _, rule := range g.RulesOf(a) {
				body := g.Rule(rule).Body
				next := slices.Concat(form[:at], body, form[at+1:])
				if len(next) > longest {
					continue
				}
				key := formKey(g, next)
				if forms[key] == nil {
					forms[key] = map[Phrase]bool{}
					todo = append(todo, next)
				}
				forms[key][Phrase{rule, at, at + len(body), true}] = true
			}
		}
	}
	return forms
}

func hasNonterminal(form []grammar.Symbol) bool {
	return slices.ContainsFunc(form, func(x grammar.Symbol) bool { return !x.IsTerminal() })
}

// replay takes a derivation's steps by hand, and gives its last form. If strict,
// each must be on the leftmost or rightmost nonterminal.
func replay(t *testing.T, d trees.Derivation, strict bool) string {
	g := d.Grammar
	valid := d.Symbol == g.Start()
	d.Walk(false, func(n *trees.Node) {
		var body []grammar.Symbol
		for _, child := range n.Children {
			body = append(body, child.Symbol)
		}
		if n.Rule != trees.NoRule {
			valid = valid && g.Rule(int(n.Rule)).Head == n.Symbol && slices.Equal(g.Rule(int(n.Rule)).Body, body)
		}
	})
	if strict {
		again, err := trees.Apply(g, d.Rules(), d.Rightmost)
		valid = valid && err == nil && slices.Equal(again.Yield(), d.Yield())
	}
	if !valid {
		t.Fatalf("no derivation:\n%s\n%s", render.Plain(d.Doc()), naive.Text(g))
	}
	return formKey(g, d.Yield())
}

// Whatever brute force finds must be found. Whatever else is found must come with a
// derivation that holds, as brute force misses those that pass through long forms.
func TestFormsAndHandlesAgreeWithBruteForce(t *testing.T) {
	ctx := context.Background()
	ambiguous, empty := 0, 0
	for seed, g := range naive.Grammars(40) {
		lexer := NewLexer(g)
		all, left, right := bruteForms(g, anywhere), bruteForms(g, leftmostOnly), bruteForms(g, rightmostOnly)
		inputs := slices.Sorted(maps.Keys(all))
		inputs = inputs[:min(len(inputs), 60)]
		symbols := slices.Concat(g.Nonterminals(), g.Terminals())
		for _, x := range symbols {
			for _, y := range symbols {
				inputs = append(inputs, formKey(g, []grammar.Symbol{x, y}))
			}
		}
		for _, input := range inputs {
			f := lexer.FormText(input)
			form, _ := f.Symbols()
			key := formKey(g, form)
			fail := func(what string) { t.Fatalf("seed %d: %q, read as %q: %s\n%s", seed, input, key, what, naive.Text(g)) }
			if key != input && (all[input] != nil || key != input+" $") {
				fail("misread")
			}
			for rightmost, strictForms := range map[bool]map[string]map[Phrase]bool{false: left, true: right} {
				d, strict, err := f.Derivation(ctx, rightmost)
				switch {
				case err != nil && all[key] != nil:
					fail(err.Error())
				case err == nil && replay(t, d, strict) != key:
					fail("the derivation is of another form")
				case !strict && strictForms[key] != nil:
					fail("a leftmost or rightmost derivation was missed")
				}
			}
			h, err := f.Handle(ctx)
			if err != nil {
				fail(err.Error())
			}
			var handles []Phrase
			if h != nil {
				handles = append(handles, h.Phrase)
				handles = append(handles, h.Others...)
				if replay(t, trees.Derivation{Tree: h.Tree, Rightmost: true}, true) != key || h.Phrases()[0] != h.Phrase {
					fail("the handle is not its tree's:\n" + render.Plain(h.Doc()))
				}
				ambiguous += min(len(h.Others), 1)
			}
			for p := range right[key] {
				if !slices.Contains(handles, p) {
					fail("a handle was missed")
				}
			}
			for _, p := range handles {
				before := Form{g, f.extended, f.reduced(p)}
				d, strict, err := before.Derivation(ctx, true)
				if err != nil || !strict || hasNonterminal(form[p.End:]) || !slices.Equal(form[p.Start:p.End], g.Rule(p.Rule).Body) ||
					replay(t, d, true) != formKey(g, slices.Concat(form[:p.Start], []grammar.Symbol{g.Rule(p.Rule).Head}, form[p.End:])) {
					fail("a handle is false")
				}
				if p.Start == p.End {
					empty++
				}
			}
		}
	}
	if ambiguous < 20 || empty < 20 {
		t.Errorf("only %d forms had two handles, and %d handles were empty", ambiguous, empty)
	}
}

func TestFormsAreReadAsTheyAreTyped(t *testing.T) {
	for _, c := range []struct{ grammar, typed, want string }{
		{"E -> T E'; E' -> + T E' | ε; T -> id", "id+TE'", "id + T E'"},
		{"E -> T E'; E' -> + T E' | ε; T -> id", "Total + T", "id + T"},
		{"<list> ::= <an item> | <list> , <an item>\n<an item> ::= x", "<list> , <an item>", "list , an item"},
		{"S -> 'S' S | x", "'S' S", "'S' S"},
		{"S -> E $; E -> E + a | a", "E + a", "E + a $"},
		{"S -> E $; E -> E + a | a", "S", "S"},
		{"S -> E $; E -> E + a | a", "E $", "E $"},
		{"S -> E $; E -> E + a | a", "", "$"},
		{"S -> a T; T -> b U; U -> c $", "a b U", "a b U"},
		{"S -> id S | id", "ab S", "id S"},
		{"S -> id S | a | b", "ab S", "id S"},
	} {
		g, err := notation.Read(c.grammar, notation.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if form, _ := NewLexer(g).FormText(c.typed).Symbols(); formKey(g, form) != c.want {
			t.Errorf("%q is read as %q, want %q", c.typed, formKey(g, form), c.want)
		}
	}
}

func TestAFormMayBeAListOfNames(t *testing.T) {
	g := read(t, "S -> id S | 'S'")
	lexer := NewLexer(g)
	if form, _ := lexer.FormList([]string{"id", "<S>", "S", "'S'"}).Symbols(); formKey(g, form) != "id S S 'S'" {
		t.Errorf("got %s", formKey(g, form))
	}
	if got := terminalsIn(g, lexer.List([]string{"<S>"})); got != "?<S>" {
		t.Errorf("after a form, a sentence has the terminals %s", got)
	}
}

func TestADerivationTakesTheTextsOfAForm(t *testing.T) {
	g := read(t, "S -> id S | num")
	for form, want := range map[string]string{"x S": "x", "x y S": "no match", "x ?": "no match"} {
		d, _ := trees.Apply(g, []int{0}, false)
		got := "no match"
		if NewLexer(g).FormText(form).Match(d) == nil {
			got = d.Frontier()[0].Text
		}
		if got != want {
			t.Errorf("%s gives %s", form, got)
		}
	}
}
