package display

import (
	"reflect"
	"testing"
)

// form makes a nonterminal of each name that starts with a capital.
func form(names ...string) Line {
	return Join(Each(names, func(name string) Line {
		if 'A' <= name[0] && name[0] <= 'Z' {
			return Line{{name, Nonterminal}}
		}
		return Line{{name, Terminal}}
	}), Text(" "))
}

func TestNotationRespellsSignsAndLeavesSymbols(t *testing.T) {
	n := Notation{Arrow: "::=", Epsilon: "λ", End: "#", Brackets: true}
	for want, line := range map[string]Line{
		"<S> ::= λ #":                            F("%s %s %s %s", form("S"), Mark(Arrow), Mark(Epsilon), Mark(End)),
		"'λ' '#' '::=' $ 'ε'":                    form("λ", "#", "::=", "$", "'ε'"),
		"In A ::= α, drop λ-rules (λ) before #.": Text("In A -> α, drop ε-rules (ε) before $."),
		"$x$ costs $5, a->b and 'ε'":             Text("$x$ costs $5, a->b and 'ε'"),
		`g.add("A -> ε")`:                        Code(`g.add("A -> ε")`),
	} {
		if got := n.Line(line).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestCompactClosesUpOnlyWhatCutsBack(t *testing.T) {
	for want, line := range map[string]Line{
		"aSb":        form("a", "S", "b"),
		"+TE'":       form("+", "T", "E'"),
		"id*id T'":   form("id", "*", "id", "T'"),
		"if c then":  form("if", "c", "then"),
		"i d, or id": F("%s, or %s", form("i", "d"), form("id")),
		"a - > b":    form("a", "-", ">", "b"),
		"a '|' b":    form("a", "'|'", "b"),
	} {
		if got := (Notation{Compact: true}).Line(line).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestNotationReachesFilmsAndGraphs(t *testing.T) {
	film := &Film{Input: []Line{Mark(End)}, Nodes: []FilmNode{{Label: Mark(Epsilon)}}, Shots: []Shot{{Says: Mark(Arrow)}}}
	graph := Graph(func() ([]Node, []Edge) { return []Node{{Lines: []Line{Mark(Arrow)}}}, []Edge{{Label: Mark(End)}} })
	d := Notation{Arrow: "=", Epsilon: "λ", End: "#"}.Apply(Doc{Table{Film: func() *Film { return film }}, graph})
	f := d[0].(Table).Film()
	nodes, edges := d[1].(Graph)()
	if got := Join([]Line{f.Input[0], f.Nodes[0].Label, f.Shots[0].Says, nodes[0].Lines[0], edges[0].Label, film.Input[0]}, nil).String(); got != "#λ==#$" {
		t.Errorf("got %q", got)
	}
}

func TestEachSettingWorksByItself(t *testing.T) {
	line := F("%s %s %s %s", Line{{"<A>", Nonterminal}, {"<B", Nonterminal}, {"C'>", Nonterminal}}, Mark(Arrow), Mark(Epsilon), Mark(End))
	for n, want := range map[Notation]string{
		{Arrow: "="}: "<A><BC'> = ε $", {Epsilon: "λ"}: "<A><BC'> -> λ $", {End: "#"}: "<A><BC'> -> ε #", {Brackets: true}: "<A><<B><C'>> -> ε $",
	} {
		if got := n.Line(line).String(); got != want {
			t.Errorf("%+v gives %q, not %q", n, got, want)
		}
	}
	film := &Film{Table: &Table{}, TableOf: func(style Cells) *Table { return &Table{Head: Headings(string(style))} }}
	if got := (Notation{Cells: NumberCells}).Film(film).Table.Head; len(got) != 1 || got[0].String() != "numbers" {
		t.Errorf("the film's table has %v", got)
	}
	if got := (Notation{Arrow: "="}).Film(film).Table.Head; got != nil {
		t.Errorf("with no style for cells, the film's table has %v", got)
	}
}

func TestCompactClosesUpNothingButSymbolsAndTheEndMarker(t *testing.T) {
	gap := Text(" ")
	for want, line := range map[string]Line{
		"<S>a#":   Join([]Line{form("S", "a"), Mark(End)}, gap),
		"a | b":   Join([]Line{form("a"), Mark("|"), form("b")}, gap),
		"a # b ":  Join([]Line{form("a"), Code("#"), form("b"), nil}, gap),
		"a <E>1":  F("%s%s", form("a", "E"), Mark("1")),
		"<Sum>ab": F("%s%s", form("Sum", "a", "b"), Mark("")),
	} {
		if got := (Notation{Compact: true, Brackets: true, End: "#"}).Line(line).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestNotationReachesEveryBlockButAUsersOwnText(t *testing.T) {
	in := func(sign string) Doc {
		line := Mark(sign)
		para := Doc{Para(line)}
		return Doc{
			Section(line), Heading(line), Lines{line}, Items{line}, Indent(para), Ending(para), Columns{para}, Steps{para},
			Table{Head: []Line{line}, Rows: [][]Line{{line, nil}}}, &Tree{Label: line, Children: []*Tree{{Label: line}}},
			Rules{{Head: line, Bodies: []Line{line}}}, Source(Epsilon), Output(Epsilon),
		}
	}
	if got := (Notation{Epsilon: "λ"}).Apply(in(Epsilon)); !reflect.DeepEqual(got, in("λ")) {
		t.Errorf("got %v", got)
	}
}

func TestAVaryingBlockAndAFilmsTableAreInTheNotation(t *testing.T) {
	n := Notation{End: "#"}
	varying := Varying(func(n Notation) Doc { return Doc{Output(n.End)} })
	if got := n.Apply(Doc{varying}); !reflect.DeepEqual(got, Doc{Output("#")}) {
		t.Errorf("got %v", got)
	}
	if got := n.Film(&Film{Table: &Table{Head: []Line{Mark(End)}}}).Table.Head[0]; got.String() != "#" {
		t.Errorf("the table has %s", got)
	}
}
