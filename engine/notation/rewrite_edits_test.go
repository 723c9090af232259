package notation_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/notation"
	"grepl/engine/transform"
)

// An edit changes a grammar that was read from a yacc file.
type edit func(*testing.T, *grammar.Grammar) *grammar.Grammar

// removing takes rules by their numbers, from 1.
func removing(numbers ...int) edit {
	return func(_ *testing.T, g *grammar.Grammar) *grammar.Grammar {
		var indexes []int
		for _, number := range numbers {
			indexes = append(indexes, number-1)
		}
		return g.Remove(indexes)
	}
}

func adding(rules string) edit {
	return func(t *testing.T, g *grammar.Grammar) *grammar.Grammar {
		more, err := notation.Read(rules, notation.Options{Known: g})
		if err != nil {
			t.Fatal(err)
		}
		return g.Add(more)
	}
}

func startingAt(name string) edit {
	return func(_ *testing.T, g *grammar.Grammar) *grammar.Grammar {
		a, _ := g.Nonterminal(name)
		return g.WithStart(a)
	}
}

// declaring replaces the levels, each written as "left + -", and the %prec of rules by their indexes.
func declaring(precs map[int]string, levels ...string) edit {
	return func(_ *testing.T, g *grammar.Grammar) *grammar.Grammar {
		spec := g.Spec()
		spec.Levels = nil
		for _, level := range levels {
			words := strings.Fields(level)
			spec.Levels = append(spec.Levels, grammar.Level{Assoc: grammar.Assoc(words[0]), Terminals: words[1:]})
		}
		for i, prec := range precs {
			spec.Rules[i].Prec = prec
		}
		return spec.Build()
	}
}

func inlining(name string) edit {
	return func(t *testing.T, g *grammar.Grammar) *grammar.Grammar { return inlined(t, g, name) }
}

func removingLeftRecursion(t *testing.T, g *grammar.Grammar) *grammar.Grammar {
	r, err := transform.RemoveLeftRecursion(t.Context(), g, transform.Removal{Method: transform.Textbook, Suffix: transform.DefaultSuffix})
	if err != nil {
		t.Fatal(err)
	}
	return r.Grammar
}

// A rewriting is a file, some edits, and the parts of its text that they change: old, new, old, new and so on.
type rewriting struct {
	name, file string
	edits      []edit
	changes    []string
}

func checkRewritings(t *testing.T, cases []rewriting) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			read := readYacc(t, c.file)
			g := read
			for _, change := range c.edits {
				g = change(t, g)
			}
			text, _ := rewritten(t, g.EditOf(read))
			if want := strings.NewReplacer(c.changes...).Replace(c.file); text != want {
				t.Errorf("got\n%s\nwant\n%s", text, want)
			}
		})
	}
}

func TestAFileKeepsItsStartSymbol(t *testing.T) {
	const rules = "%%\ns : 'a' t ;\nt : 'b' ;\ns : 'c' t ;\n"
	checkRewritings(t, []rewriting{
		{"its first group goes", rules, []edit{removing(1)},
			[]string{"%%\ns : 'a' t ;", "%start s\n%%\n// grepl: this rule of line 2 is gone:\n//   s : 'a' t\n"}},
		{"a later group goes", rules, []edit{removing(3)},
			[]string{"s : 'c' t ;", "// grepl: this rule of line 4 is gone:\n//   s : 'c' t\n"}},
		{"another start", rules, []edit{startingAt("t")}, []string{"%%", "%start t\n%%"}},
		{"another than was declared", "%start t\n" + rules, []edit{startingAt("s")},
			[]string{"%start t\n", "/* grepl: no longer applies: %start t */\n%start s\n"}},
		{"as declared", "%start t\n" + rules, []edit{declaring(nil, "left b")}, []string{"%%", "%left 'b'\n%%"}},
		{"several", "%start s t\n" + rules, []edit{declaring(nil, "left b")}, []string{"%%", "%left 'b'\n%%"}},
	})
}

func TestLevelsAreWrittenIntoAFile(t *testing.T) {
	const rules = "%%\ne : e '+' e | e '*' e | e POW e | '-' e %prec NEG | N ;\n"
	const file = "%token N\n%left '+'\n%left '*'\n%right POW NEG\n%expect-rr 0\n" + rules
	const stale, staleCount = "%expect-rr 0", "/* grepl: no longer applies: %expect-rr 0 */"
	asTheyWere := []string{"left +", "left *", "right POW NEG"}
	checkRewritings(t, []rewriting{
		{"one in between", file, []edit{declaring(nil, "left +", "nonassoc -", "left *", "right POW NEG")},
			[]string{"%left '*'", "%nonassoc '-'\n%left '*'", stale, staleCount}},
		{"a character's goes", file, []edit{declaring(nil, "left *", "right POW NEG")},
			[]string{"%left '+'", "/* grepl: no longer applies: %left '+' */", stale, staleCount}},
		{"names stay declared", file, []edit{declaring(nil, "left +", "left *")},
			[]string{"%right POW", "%token POW", stale, staleCount}},
		{"another side", file, []edit{declaring(nil, "left +", "right *", "right POW NEG")},
			[]string{"%left '*'", "%right '*'\n/* grepl: no longer applies: %left '*' */", stale, staleCount}},
		{"a %prec goes", file, []edit{declaring(map[int]string{3: ""}, asTheyWere...)}, []string{"%prec NEG", "", stale, staleCount}},
		{"a %prec changes", file, []edit{declaring(map[int]string{3: "*"}, asTheyWere...)}, []string{"%prec NEG", "%prec '*'", stale, staleCount}},
		{"only what nothing else declares", "%token N POW\n%left '+' POW NEG <n> '*'\n" + rules, []edit{declaring(nil)},
			[]string{"%left '+' POW NEG", "%token   NEG"}},
		{"an alias", "%token N PLUS \"+\"\n%left \"+\"\n%%\ne : e \"+\" e | N ;\n", []edit{declaring(nil, "right PLUS")},
			[]string{"%left \"+\"", "%right \"+\"\n/* grepl: no longer applies: %left \"+\" */"}},
		{"among the rules", "%token N\n%%\n%left '*' ;\ne : e '+' e | e '*' e | N ;\n", []edit{declaring(nil, "left +", "left *")},
			[]string{"%left '*' ;", "%left '+' ;\n%left '*' ;"}},
		{"%prec before an action", "%left '+'\n%%\ne : e e { f(); }[act] | %empty | 'n' ;\n", []edit{declaring(map[int]string{0: "+"}, "left +")},
			[]string{"e e {", "e e %prec '+' {"}},
		{"no default", "%no-default-prec\n%left '+'\n%%\ne : e '+' e | 'n' ;\n", []edit{declaring(map[int]string{0: ""}, "left +")}, nil},
	})
}

func TestNewRulesAreWrittenIntoAFile(t *testing.T) {
	const typed = "%token <n> N\n%type <n> e\n%%\ns : e ;\ne : e '+' N { add(); }\n  | N { one(); }\n  ;\n"
	checkRewritings(t, []rewriting{
		{"a new token and a new head", "%token N\n%%\ns : N ; // all\n", []edit{adding("s -> ( list ) | '<='\nlist -> s list | ε")},
			[]string{"%%", "%token u3cu3d\n%%", "s : N ;",
				"s\n    : N\n    | '(' list ')'\n    | u3cu3d\n    ;\n\nlist\n    : s list\n    | /* empty */\n    ;"}},
		{"tokens are spelt as the file has them", "%token IF \"if\"\n%left '\\x2b'\n%%\ns : \"if\" ;\n", []edit{adding("s -> IF IF"), declaring(nil, "right +")},
			[]string{"%left '\\x2b'", "%right '\\x2b'\n/* grepl: no longer applies: %left '\\x2b' */", "s : \"if\" ;", "s\n    : \"if\"\n    | \"if\" \"if\"\n    ;"}},
		{"a nonterminal with no rule goes, with its uses", "%%\ns : 'a' | t ;\nt : 'b' ;\n", []edit{removing(3)},
			[]string{"s : 'a' | t ;", "// grepl: this rule of line 2 is gone:\n//   s : t\ns\n    : 'a'\n    ;", "t : 'b' ;", "// grepl: this rule of line 3 is gone:\n//   t : 'b'\n"}},
		{"a tail is no part of the likeness", "%%\ns : 'a' { f(); } | 'a' s { g(); } ;\n", []edit{adding("s -> a s_1\ns_1 -> ε"), removing(1, 2)},
			[]string{"s : 'a' { f(); } | 'a' s { g(); } ;", `// grepl: this rule of line 2 is gone:
//   s : 'a' s { g(); }
s
    : 'a' s_1
      // grepl: changed from line 2:
      //   s : 'a' { f(); }
    ;

s_1
    : /* empty */
    ;`}},
		{"a token that was unused", "%token N M\n%%\ns : N ;\n", []edit{adding("s -> M")}, []string{"s : N ;", "s\n    : N\n    | M\n    ;"}},
		{"new names avoid the old", "%token N s_p\n%%\ns : N s_p_2 ;\ns_p_2 : N ;\n", []edit{adding("s_p_2 -> s'\ns' -> N")},
			[]string{"s_p_2 : N ;", "s_p_2\n    : N\n    | s_p_3\n    ;\n\ns_p_3\n    : N\n    ;"}},
		{"a value is passed up only between equal types", "%token <n> N M\n%token <s> S\n%type <n> e\n%%\ne : N ;\n", []edit{adding("e -> M | S | M M")},
			[]string{"e : N ;", "e\n    : N\n    | M\n    | S { /* set $$ */ }\n    | M M { /* set $$ */ }\n    ;"}},
		{"left recursion", typed, []edit{removingLeftRecursion},
			[]string{"%%", "%type <n> e_p\n%%", typed[strings.Index(typed, "e : e"):], `e
    : N e_p { /* set $$ */ }
      // grepl: changed from line 6:
      //   e : N { one(); }
    ;

e_p
    : '+' N e_p { /* set $$ */ }
      // grepl: changed from line 5:
      //   e : e '+' N { add(); }
    | /* empty */ { /* set $$ */ }
    ;
`}},
		{"a level that only leads to the next has no old action", "%%\ne : e '+' e { add(); } | 'n' { one(); } ;\n",
			[]edit{adding("e -> e + e_1 | e_1\ne_1 -> n"), removing(1, 2)},
			[]string{"e : e '+' e { add(); } | 'n' { one(); } ;", `e
    : e '+' e_1
      // grepl: changed from line 2:
      //   e : e '+' e { add(); }
    | e_1
    ;

e_1
    : 'n'
      // grepl: changed from line 2:
      //   e : 'n' { one(); }
    ;`}},
		{"a longer name is not named after the head", "%type <n> e\n%%\ns : e ;\ne : 'n' ;\n", []edit{adding("s -> each\neach -> m")},
			[]string{"s : e ;", "s\n    : e\n    | each\n    ;", "e : 'n' ;", "e : 'n' ;\n\neach\n    : 'm'\n    ;"}},
		{"the likest old rule is cited", "%%\ns : 'a' 'b' 'c' 'd' { f(); } | 'a' 'b' { g(); } | 'b' 'a' { h(); } | 'z' ;\n",
			[]edit{adding("s -> a b x | y"), removing(1, 2, 3)},
			[]string{"s : 'a' 'b' 'c' 'd' { f(); } | 'a' 'b' { g(); } | 'b' 'a' { h(); } | 'z' ;", `// grepl: this rule of line 2 is gone:
//   s : 'a' 'b' 'c' 'd' { f(); }
// grepl: this rule of line 2 is gone:
//   s : 'b' 'a' { h(); }
s
    : 'z'
    | 'a' 'b' 'x'
      // grepl: changed from line 2:
      //   s : 'a' 'b' { g(); }
    | 'y'
    ;`}},
		{"a type goes with its head", "%type <n> t\n%destructor { free($$); } <s>\n%printer { p(); } t N\n%token N\n%%\ns : t ;\nt : N ;\n", []edit{inlining("t")},
			[]string{"%type <n> t", "/* grepl: no longer applies: %type <n> t */", "} t N", "}  N",
				"s : t ;", "// grepl: this rule of line 6 is gone:\n//   s : t\ns\n    : N\n    ;",
				"t : N ;", "// grepl: this rule of line 7 is gone:\n//   t : N\n"}},
		{"an action in the middle stays with its rule", "%%\ns : 'a' { f(); } 'b' ;\n", []edit{adding("s -> c")},
			[]string{"s : 'a' { f(); } 'b' ;", "s\n    : 'a' { f(); } 'b'\n    | 'c'\n    ;"}},
		{"an action in the middle that two rules share", "%%\ns : t { f(); } 'c' ;\nt : 'a' | 'b' ;\n", []edit{inlining("t")},
			[]string{"s : t { f(); } 'c' ;", `s
    : 'a' action_1 'c'
      // grepl: changed from line 2:
      //   s : t { f(); } 'c'
    | 'b' action_1 'c'
      // grepl: changed from line 2:
      //   s : t { f(); } 'c'
    ;

action_1
    : /* empty */
    ;`, "t : 'a' | 'b' ;", "// grepl: this rule of line 3 is gone:\n//   t : 'a'\n// grepl: this rule of line 3 is gone:\n//   t : 'b'\n"}},
	})
}

func TestOnlyLostActionsAreCounted(t *testing.T) {
	g := readYacc(t, "%%\ns : 'a' { f(); } | 'b' | 'c' ;\n")
	for rule, want := range map[int]string{1: "[1 rule changed or went", 2: "[]"} {
		if _, notes := rewritten(t, removing(rule)(t, g).EditOf(g)); !strings.HasPrefix(fmt.Sprint(notes), want) {
			t.Errorf("without rule %d the notes are %q", rule, notes)
		}
	}
}

func TestAFileThatCannotHoldTheGrammarIsWrittenAfresh(t *testing.T) {
	several := readYacc(t, "%start s t\n%%\ns : 'a' { f(); } ;\nt : 'b' ;\n")
	for _, g := range []*grammar.Grammar{readYacc(t, "s : 'a' { $$ = 1; } ;"), inlining("s")(t, several), mustRead(t, "S -> a S | b")} {
		want, err := notation.Yacc(g)
		if text, _ := rewritten(t, g); err != nil || text != want {
			t.Errorf("got\n%s\nwant\n%s%v", text, want, err)
		}
	}
}

func TestARenamedTokenKeepsItsPrecedence(t *testing.T) {
	for _, text := range []string{
		"%left '$'\n%%\ns : e '$' ;\ne : '-' e %prec '$' | 'n' ;",
		"%token END 0\n%left END\n%%\ns : e END ;\ne : '-' e %prec END | 'n' ;",
		"%token END 0\n%left END\n%%\ns : e END | e ;\ne : '-' e %prec END | 'n' ;",
	} {
		g := readYacc(t, text)
		token := g.Bare(g.Rule(0).Body[1])
		if prec := g.Rule(len(g.Rules()) - 2).Prec; prec != token || !slices.Equal(g.Levels()[0].Terminals, []string{token}) {
			t.Errorf("%s\nhas the token %s, but %%prec %s and the levels %s", text, token, prec, levelsOf(g))
		}
	}
}
