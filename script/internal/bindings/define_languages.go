package bindings

import (
	"fmt"

	"go.starlark.net/starlark"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/limit"
)

var (
	ambiguityKind  = new(kind[*language.Ambiguity])
	comparisonKind = new(kind[comparison])
)

// A comparison keeps the call that made it, in whose session its mend is found when that is asked for.
type comparison struct {
	*language.Comparison
	call *call
}

func (c *call) comparison(of *language.Comparison) starlark.Value {
	return comparisonKind.wrap(comparison{of, c})
}

func (c comparison) mend() starlark.Value { return c.call.mended(c.Mend(c.call.ctx)) }

// mended gives the grammar of a mend, with a note if it is not proved. A search that was cut short has found none.
func (c *call) mended(mend *language.Mend, err error) starlark.Value {
	if limit.Met(err) {
		c.note(fmt.Sprintf("not every edit was tried: the search stopped at the %s limit", limit.SetWork.Name))
		return starlark.None
	}
	if must(mend, err) == nil {
		return starlark.None
	}
	if !mend.IsProved {
		c.note("a search found no fault in the mended grammar, but that is not a proof")
	}
	return newGrammar(mend.Grammar)
}

// sentences gives a list of lists that shows as a sentence a line.
func (c *call) sentences(g *cachedGrammar, sentences []language.Sentence) starlark.Value {
	names := map[grammar.Symbol]starlark.Value{}
	for _, t := range g.Terminals() {
		names[t] = text(g.Name(t))
	}
	list := listOf(sentences, func(s language.Sentence) starlark.Value {
		return listOf(s, func(t grammar.Symbol) starlark.Value { return names[t] })
	})
	return c.captioned(list, func() display.Doc {
		shown := sentences[:min(len(sentences), limit.PrintedRows.Max)]
		d := display.Doc{display.Lines(display.Each(shown, g.Show().Form))}
		if len(shown) == 0 {
			return display.Doc{display.Say("There is no such sentence.")}
		} else if len(shown) < len(sentences) {
			d = append(d, display.Cut(len(shown), len(sentences), "sentence", "_"))
		}
		return d
	})
}

func defineLanguages() {
	k := grammarKind
	k.group = "Languages"
	k.method("sentences(max_length=None, limit=20)", "", "Different sentences as lists, shortest first. `limit=None` gives all up to the length.", nested+"g.sentences(limit=4)",
		func(c *call, g *cachedGrammar) starlark.Value {
			return c.sentences(g, must(language.Sentences(c.ctx, g.Grammar, c.bound("max_length", language.Unbounded), c.bound("limit", language.Unbounded))))
		})
	k.method("sample(count, length, seed=0)", "", "Random sentences of a length, the same for the same seed. It gives none if the language has none of that length.", sums+"g.sample(3, 9)",
		func(c *call, g *cachedGrammar) starlark.Value {
			found := must(language.Sample(c.ctx, g.Grammar, c.count("count"), c.count("length"), c.seed()))
			if len(found) == 0 && c.count("count") > 0 {
				c.note(fmt.Sprintf("the language has no sentence of length %d", c.count("length")))
			}
			return c.sentences(g, found)
		})
	k.method("ambiguity(max_length=None)", "ambiguity", "Looks for a sentence with two trees, or for a proof that there is none.", operators+"g.ambiguity()",
		func(c *call, g *cachedGrammar) starlark.Value {
			return ambiguityKind.wrap(must(language.FindAmbiguity(c.ctx, g.Grammar, c.bound("max_length", language.Unbounded))))
		})
	k.method("compare(other, max_length=None)", "comparison",
		"Looks for a sentence that tells two languages apart, or for a proof that they are equal. `other` is a grammar, a language, or a function from a list of terminals to a bool.",
		nested+`g.compare(grammar("S -> a S b | a b"))`, (*call).compare)

	sentence := func(w *language.Witness) starlark.Value {
		if w == nil {
			return starlark.None
		}
		return symbolList(w.Grammar, w.Sentence)
	}
	type ambiguity = *language.Ambiguity
	a := ambiguityKind
	a.define("ambiguity", "What is known of whether a grammar is ambiguous.", operators+"g.ambiguity()", ambiguity.Doc)
	a.field("verdict", "", "`\"ambiguous\"`, `\"unambiguous\"` or `\"unknown\"`. Finding nothing is never a proof.", func(a ambiguity) starlark.Value { return text(a.Verdict) })
	a.field("sentence", "", "A sentence with two trees, or `None`.", func(a ambiguity) starlark.Value { return sentence(a.Witness) })
	a.field("trees", "[tree]", "Those two trees.", func(a ambiguity) starlark.Value { return treeKind.list(a.Trees) })
	a.field("reason", "", "The proof that it is unambiguous, or `None`.", func(a ambiguity) starlark.Value { return textOrNone(a.Reason) })
	a.field("checked_length", "", "The length up to which every sentence was tried.", func(a ambiguity) starlark.Value { return number(a.Checked) })
	a.method("explain()", "page", "The proof as a lecturer would write it, the sentence with its two derivations, or what was searched.", `grammar("S -> a S a | b S b | ε").ambiguity().explain()`,
		func(c *call, a ambiguity) starlark.Value { return pageKind.wrap(a.Explain()) })

	c := comparisonKind
	c.define("comparison", "What is known of whether two languages are the same.", nested+`grammar("S -> a S b | a b").compare(g)`, comparison.Doc)
	c.field("verdict", "", "`\"different\"`, `\"equal\"` or `\"unknown\"`. Finding nothing is never a proof.", func(c comparison) starlark.Value { return text(c.Verdict) })
	c.field("sentence", "", "A sentence that only one has, or `None`.", func(c comparison) starlark.Value { return sentence(c.Only[c.Side()]) })
	c.field("only_in", "", "`\"first\"`, `\"second\"` or `None`.", func(c comparison) starlark.Value {
		if c.Verdict != language.Different {
			return starlark.None
		}
		return text([]string{"first", "second"}[c.Side()])
	})
	c.field("reason", "", "The proof that they are equal, or `None`.", func(c comparison) starlark.Value { return textOrNone(c.Reason) })
	c.field("checked_length", "", "The length up to which every string was compared.", func(c comparison) starlark.Value { return number(c.Checked) })
	c.field("mend", "grammar", "If they differ: the first grammar after one small edit that makes them agree, or `None`.", comparison.mend)
	c.method("explain()", "page", "The proof as a lecturer would write it, the sentence with its derivation, or what was searched.", `grammar("E -> E + n | n").compare(grammar("E -> n + E | n")).explain()`,
		func(c *call, of comparison) starlark.Value { return pageKind.wrap(must(of.Explain(c.ctx))) })
}

func (c *call) compare(g *cachedGrammar) starlark.Value {
	maxLength := c.bound("max_length", language.Unbounded)
	switch other := c.arg("other").(type) {
	case *grammarValue:
		return c.comparison(must(language.Compare(c.ctx, g.Grammar, other.of().Grammar, maxLength)))
	case *languageValue:
		return c.comparison(must(language.CompareSets(c.ctx, language.Of(g.Grammar), other.of(), maxLength)))
	case starlark.Callable:
		described := func(s language.Sentence) (bool, error) { return c.ask(other, symbolList(g.Grammar, s)) }
		return c.comparison(must(language.CompareWith(c.ctx, g.Grammar, described, maxLength)))
	}
	c.wrongType("other", "a grammar or a language, as grammar(text) and language(text) give, or a function")
	return nil
}
