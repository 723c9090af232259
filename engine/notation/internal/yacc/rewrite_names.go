// How a rewritten file spells its symbols: as the old file did, where that had them.

package yacc

import (
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/notation/internal/export"
)

// learnNames notes how the file spells each terminal, and which names it has taken.
func (w *rewriter) learnNames() {
	w.spelt, w.namer = map[string]string{}, export.NewNamer(reservedNames)
	for name := range w.heads {
		w.namer[name] = true
	}
	for i, d := range w.levelLines() {
		for k, name := range d.names {
			w.spelt[w.d.Levels[i].Terminals[k]] = w.textOf(name.span)
		}
	}
	for _, group := range w.groups {
		for _, old := range group.alternatives {
			for k, x := range w.d.Rules[old.rule].Body {
				if w.isTerminal(x) {
					w.spelt[x.Name], w.namer[x.Name] = w.textOf(old.symbols[k]), true
				}
			}
		}
	}
	for name := range w.tokens {
		w.namer[name] = true
	}
}

// token spells a terminal as the file does, and otherwise as bison allows.
func (w *rewriter) token(name string) string {
	switch {
	case w.spelt[name] != "":
	case w.tokens[name]:
		w.spelt[name] = name
	default:
		w.spelt[name] = newToken(name, w.namer)
	}
	return w.spelt[name]
}

func isMidRule(name string) bool { return strings.HasPrefix(name, midRulePrefix) }

func (w *rewriter) symbol(x grammar.Symbol) string {
	name := w.g.Bare(x)
	switch {
	case x.IsTerminal():
		return w.token(name)
	case w.heads[name] && !isMidRule(name):
		return name
	case w.renamed[x] == "":
		w.renamed[x] = w.namer.Fresh(strings.Replace(name, midRulePrefix, "action_", 1))
	}
	return w.renamed[x]
}
