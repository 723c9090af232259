package task

// A problem as its task has it.

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language"
)

// Stated gives the problem as the task has it, with its usual parser if none is named. A language's problem has a grammar too, which has only its
// terminals. If the task takes a grammar as a key, that becomes the language, so no reader or paper can see its rules.
func (t *Task) Stated(p Problem) Problem {
	if p.Parser == "" && t.Options.Parsers != nil {
		p.Parser = t.Options.Parsers[0]
	}
	if p.Language == nil && t.Options.Key {
		p.Language = language.Of(p.Grammar)
	}
	if p.Language != nil {
		p.Grammar = onlyTerminals(p.Language.Alphabet())
	}
	return p
}

// onlyTerminals has the usual start symbol with no rule, and the terminals in a rule that no one would write.
func onlyTerminals(alphabet []string) *grammar.Grammar {
	start := "S"
	for slices.Contains(alphabet, start) {
		start += "'"
	}
	var b grammar.Builder
	b.Declare(b.Nonterminal(start))
	all := grammar.Rule{Head: b.Nonterminal("all the terminals")}
	for _, name := range alphabet {
		all.Body = append(all.Body, b.Terminal(name))
	}
	b.Add(all)
	return b.Build()
}

// set gives the problem's language, however that was given.
func (p Problem) set() *language.Set {
	if p.Language != nil {
		return p.Language
	}
	return language.Of(p.Grammar)
}
