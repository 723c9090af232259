// The arguments of calls, in the words of package advice.

package advise

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
	"grepl/engine/notation"
	"grepl/engine/transform"
)

func listed(items []string) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = advice.Item.With(item)
	}
	return strings.Join(words, ", ")
}

func precedenceWords(g *grammar.Grammar, tiers []transform.Tier, names []string) string {
	var levels []string
	for _, t := range tiers {
		levels = append(levels, advice.WholeTier.With(t.Kind, listed(t.Names(g))))
	}
	if len(names) == 0 {
		return advice.WithTiers.With(strings.Join(levels, ", "))
	}
	return advice.WithNamedTiers.With(strings.Join(levels, ", "), listed(names))
}

func removalWords(method, suffix string) string {
	if suffix == transform.DefaultSuffix {
		return advice.RemoveRecursionBy.With(method)
	}
	return advice.RemoveRecursionAs.With(method, suffix)
}

// preferWords gives a rule as text if that reads back, and otherwise the rules' numbers.
func preferWords(g *grammar.Grammar, rules []int) string {
	if len(rules) == 1 && readsBack(g, rules[0]) {
		return advice.Prefer.With(g.ShowRule(rules[0]).String())
	}
	var numbers []string
	for _, i := range rules {
		numbers = append(numbers, strconv.Itoa(i+1))
	}
	return advice.PreferNumbers.With(strings.Join(numbers, ", "))
}

func readsBack(g *grammar.Grammar, rule int) bool {
	h, err := notation.Read(g.ShowRule(rule).String(), notation.Options{Known: g})
	return err == nil && len(h.Rules()) == 1 && len(h.Notes()) == 0 && g.Find(h, h.Rule(0)) == rule
}

func declareWords(g *grammar.Grammar, d transform.Declarations) string {
	var levels, precs []string
	for _, level := range d.Levels {
		levels = append(levels, advice.WholeTier.With(string(level.Assoc), listed(level.Terminals)))
	}
	for _, rule := range slices.Sorted(maps.Keys(d.Precs)) {
		precs = append(precs, advice.RulePrec.With(ruleWords(g, rule), d.Precs[rule]))
	}
	if precs == nil {
		return advice.Declare.With(strings.Join(levels, ", "))
	}
	return advice.DeclareWithPrecs.With(strings.Join(levels, ", "), strings.Join(precs, ", "))
}

// ruleWords gives a rule as text if that reads back, and otherwise its number.
func ruleWords(g *grammar.Grammar, rule int) string {
	if readsBack(g, rule) {
		return advice.Item.With(g.ShowRule(rule).String())
	}
	return strconv.Itoa(rule + 1)
}
