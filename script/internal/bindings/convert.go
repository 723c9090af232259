package bindings

import (
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"grepl/engine/extract/decode"
	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/parse"
)

func listOf[T any](items []T, convert func(T) starlark.Value) *starlark.List {
	values := make([]starlark.Value, len(items))
	for i, item := range items {
		values[i] = convert(item)
	}
	return starlark.NewList(values)
}

// dictOfLists makes so many entries, unless their lists together are too large.
func dictOfLists(entries int, entry func(i int) (key string, list *starlark.List)) *starlark.Dict {
	dict, members := starlark.NewDict(entries), 0
	for i := range entries {
		key, list := entry(i)
		members += list.Len()
		check(limit.ListSize.Check(members))
		check(dict.SetKey(text(key), list))
	}
	return dict
}

func text[S ~string](s S) starlark.Value { return starlark.String(s) }

func texts[S ~string](items []S) *starlark.List { return listOf(items, text) }

func textOrNone(s string) starlark.Value {
	if s == "" {
		return starlark.None
	}
	return text(s)
}

func number(n int) starlark.Value { return starlark.MakeInt(n) }

// ruleNumber turns an index into the number that users see, or None.
func ruleNumber(index int) starlark.Value {
	if index < 0 {
		return starlark.None
	}
	return number(index + 1)
}

func symbolList(g *grammar.Grammar, symbols []grammar.Symbol) *starlark.List {
	return listOf(symbols, func(x grammar.Symbol) starlark.Value { return text(g.Name(x)) })
}

// itemsOf lists a list, a tuple, a set or a range.
func itemsOf(v starlark.Value, want string) []starlark.Value {
	iterable, ok := v.(starlark.Iterable)
	if !ok {
		refuse("this should be %s, not %s", want, Article(v.Type()))
	}
	check(limit.Items.Check(starlark.Len(v)))
	return slices.Collect(starlark.Elements(iterable))
}

func asText(v starlark.Value) string {
	s, ok := v.(starlark.String)
	if !ok {
		refuse("a symbol should be a string, not %s", Article(v.Type()))
	}
	return string(s)
}

func asName(v starlark.Value) string { return decode.Tidy(asText(v)) }

// asNames reads a list of names, or a string of them parted by spaces or commas.
// A name that is known is never cut, so a comma can be one.
func asNames(v starlark.Value, known func(string) bool) []string {
	names := []string{}
	if _, isText := v.(starlark.String); !isText {
		for _, item := range itemsOf(v, "a list of symbols") {
			names = append(names, asName(item))
		}
		return names
	}
	if exact := asText(v); strings.TrimSpace(exact) == "" && known(exact) { // a terminal may be a space or a newline
		return []string{exact}
	}
	whole := strings.TrimSpace(asName(v))
	if known(whole) {
		return []string{whole}
	}
	parts := strings.Split(whole, ",")
	for i := range parts {
		parts[i] = strings.TrimSpace(parts[i])
	}
	allKnown := !slices.ContainsFunc(parts, func(part string) bool { return !known(part) })
	hasLoneComma := slices.Contains(strings.Fields(whole), ",")
	if len(parts) > 1 && allKnown && !hasLoneComma {
		return parts
	}
	for _, word := range strings.Fields(whole) {
		if known(word) {
			names = append(names, word)
		} else {
			names = append(names, strings.FieldsFunc(word, func(r rune) bool { return r == ',' })...)
		}
	}
	return names
}

func asSymbols(g *grammar.Grammar, v starlark.Value) []grammar.Symbol {
	symbols := []grammar.Symbol{}
	for _, name := range asNames(v, func(name string) bool { _, ok := g.Lookup(name); return ok }) {
		x, err := g.Symbol(name)
		if err == nil {
			symbols = append(symbols, x)
		} else if name == grammar.EndMarker {
			symbols = append(symbols, g.End())
		} else if name != grammar.Epsilon && name != "" {
			symbols = append(symbols, unglued(g, name, v, err)...)
		}
	}
	return symbols
}

// unglued cuts TE' into T and E', where it stands in a string and longest match leaves nothing over.
func unglued(g *grammar.Grammar, word string, in starlark.Value, unknown error) (symbols []grammar.Symbol) {
	const longest = 40
	if _, isText := in.(starlark.String); !isText || len(word) > longest {
		check(unknown)
	}
	for word != "" {
		x, length := longestSymbol(g, word)
		if length == 0 {
			check(unknown)
		}
		symbols = append(symbols, x)
		word = word[length:]
	}
	return symbols
}

// longestSymbol finds the longest name that a word starts with. The length is 0 if there is none.
func longestSymbol(g *grammar.Grammar, word string) (x grammar.Symbol, length int) {
	for length = len(word); length > 0; length-- {
		if x, ok := g.Lookup(word[:length]); ok {
			return x, length
		}
	}
	return x, 0
}

func asNonterminals(g *grammar.Grammar, v starlark.Value) []grammar.Symbol {
	symbols := []grammar.Symbol{}
	for _, name := range asNames(v, func(name string) bool { _, err := g.Nonterminal(name); return err == nil }) {
		symbols = append(symbols, must(g.Nonterminal(name)))
	}
	return symbols
}

func (c *call) nonterminal(g *cachedGrammar, name string) grammar.Symbol {
	return convert(c, name, func(v starlark.Value) grammar.Symbol { return must(g.Nonterminal(asName(v))) })
}

// nonterminals gives nil for None.
func (c *call) nonterminals(g *cachedGrammar, name string) []grammar.Symbol {
	if !c.given(name) {
		return nil
	}
	return convert(c, name, func(v starlark.Value) []grammar.Symbol { return asNonterminals(g.Grammar, v) })
}

func (c *call) input(g *cachedGrammar) parse.Input {
	return convert(c, "input", func(v starlark.Value) parse.Input {
		if s, ok := v.(starlark.String); ok {
			return g.lexer().Until(c.ctx).Text(string(s))
		}
		items := itemsOf(v, "text or a list of terminals")
		names := make([]string, len(items))
		for i, item := range items {
			names[i] = asText(item)
		}
		return g.lexer().Until(c.ctx).List(names)
	})
}

// pair reads the key of table[row, column].
func pair(key starlark.Value, example string) (row, column starlark.Value) {
	parts, ok := key.(starlark.Tuple)
	if !ok || len(parts) != 2 {
		refuse("a cell needs a row and a column, as in %s", example)
	}
	return parts[0], parts[1]
}

func entriesOf(v starlark.Value, example string) []starlark.Tuple {
	dict, ok := v.(*starlark.Dict)
	if !ok {
		refuse("this should be a dict, such as %s, not %s", example, Article(v.Type()))
	}
	return dict.Items()
}

func asCachedGrammar(v starlark.Value) *cachedGrammar {
	g, ok := v.(*grammarValue)
	if !ok {
		refuse("want a grammar, not %s", Summary(v))
	}
	return g.of()
}
