package bindings

import (
	"errors"
	"fmt"
	"slices"

	"go.starlark.net/starlark"

	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/limit"
	"grepl/engine/parse"
)

var handleKind = new(kind[*parse.Handle])

// form reads an argument as a sentential form.
func (c *call) form(g *cachedGrammar, name string) parse.Form {
	f := convert(c, name, func(v starlark.Value) parse.Form {
		lexer := g.lexer().Until(c.ctx)
		if _, ok := v.(starlark.String); ok {
			return lexer.FormText(asName(v))
		}
		var names []string
		for _, item := range itemsOf(v, "text or a list of symbols") {
			names = append(names, asText(item))
		}
		return lexer.FormList(names)
	})
	if t, ok := f.Doubtful(); ok {
		c.note(fmt.Sprintf("%s is no nonterminal of the grammar, so it is read as %s", t.Text, g.Name(t.Symbol)))
	}
	return f
}

// noteNonterminal is for a word of the input that names a nonterminal, and is no terminal. The input may be meant as a form.
func (c *call) noteNonterminal(g *cachedGrammar, input parse.Input) {
	for _, t := range input.Tokens {
		x, named := g.Lookup(t.Text)
		switch {
		case !named || x.IsTerminal():
		case t.Symbol == parse.Unknown:
			c.note("the input holds a nonterminal; for a sentential form, add form=True")
			return
		case g.Bare(t.Symbol) != t.Text:
			c.note(fmt.Sprintf("%s is read as %s, and not as the nonterminal; for a sentential form, add form=True", t.Text, g.Name(t.Symbol)))
			return
		}
	}
}

func (c *call) formTree(g *cachedGrammar) trees.Tree {
	tree, err := c.form(g, "input").Tree(c.ctx)
	c.blameInput(err)
	return tree
}

func (c *call) formDerivation(g *cachedGrammar, rightmost bool) trees.Tree {
	d, strict, err := c.form(g, "input").Derivation(c.ctx, rightmost)
	c.blameInput(err)
	if !strict {
		side := "leftmost"
		if rightmost {
			side = "rightmost"
		}
		c.note(fmt.Sprintf("no %s derivation gives this form; this one passes over the nonterminals that the form keeps", side))
	}
	return d.Tree
}

func (c *call) handle(g *cachedGrammar) starlark.Value {
	f := c.form(g, "form")
	if h := must(f.Handle(c.ctx)); h != nil {
		return handleKind.wrap(h)
	}
	if c.Interpreter.AtTopLevel() {
		c.Unshown = c.whyNoHandle(g, f)
	}
	return starlark.None
}

func (c *call) whyNoHandle(g *cachedGrammar, f parse.Form) string {
	if symbols, _ := f.Symbols(); slices.Equal(symbols, []grammar.Symbol{g.Start()}) {
		return "no handle: the start symbol is where a derivation begins, so nothing is left to reduce"
	}
	_, err := f.Tree(c.ctx)
	if fault, ok := errors.AsType[*parse.Error](err); ok {
		return "no handle, as this is no sentential form: " + fault.Line().String()
	}
	check(err)
	return "no handle: this is a sentential form, but no rightmost derivation gives it; parse(…, form=True) shows its tree"
}

// phraseList gives the symbols of each phrase, or of each simple one.
func phraseList(h *parse.Handle, onlySimple bool) starlark.Value {
	form, size := h.Tree.Yield(), 0
	var phrases []starlark.Value
	for _, p := range h.Phrases() {
		if p.Simple || !onlySimple {
			size += p.End - p.Start
			check(limit.ListSize.Check(size))
			phrases = append(phrases, symbolList(h.Tree.Grammar, form[p.Start:p.End]))
		}
	}
	return starlark.NewList(phrases)
}

func defineForms() {
	const example = sums + `g.handle("E + ( id )")`
	grammarKind.method("handle(form)", "handle",
		"The handle of a right-sentential form, shown with its tree and phrases. `None` for any other input, and for the start symbol alone.",
		example, (*call).handle)

	type handle = *parse.Handle
	h := handleKind
	h.define("handle", "What a bottom-up parser reduces next. Where an ambiguous grammar gives a form several, the one that ends first.", example, handle.Doc)
	h.field("rule", "", "The number of the rule by which it is reduced.", func(h handle) starlark.Value { return ruleNumber(h.Rule) })
	h.field("start", "", "The number of symbols before it.", func(h handle) starlark.Value { return number(h.Start) })
	h.field("end", "", "Where it ends, as in a slice. For an ε-rule that is `start`.", func(h handle) starlark.Value { return number(h.End) })
	h.field("tree", "tree", "The form's tree.", func(h handle) starlark.Value { return treeKind.wrap(h.Tree) })
	h.field("phrases", "", "The tree's phrases in the order of their reduction, each a list of symbols.", func(h handle) starlark.Value { return phraseList(h, false) })
	h.field("simple_phrases", "", "Those that one step derives.", func(h handle) starlark.Value { return phraseList(h, true) })
	h.field("others", "", "The form's other handles, each as `(rule, start, end)`.", func(h handle) starlark.Value {
		return listOf(h.Others, func(p parse.Phrase) starlark.Value {
			return starlark.Tuple{ruleNumber(p.Rule), number(p.Start), number(p.End)}
		})
	})
}
