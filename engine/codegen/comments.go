package codegen

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"grepl/engine/display"
	"grepl/engine/grammar"
)

// notes says where the parser departs from the grammar as written.
func (m *model) notes() []string {
	var notes []string
	g, useless := m.Grammar, len(m.leftOut())
	if len(g.Rules()) == 0 {
		notes = append(notes, "the grammar derives no sentence, so its parser rejects every input")
	} else if useless > 0 {
		notes = append(notes, display.F("the parser leaves out %s that no sentence uses", display.Count(useless, "rule")).String())
	}
	for c := range m.Conflicts(g.Nonterminals()...) {
		notes = append(notes, display.F("%s is a dangling else; the parser gives each %s to the nearest statement that can take it, as the table and the traces do after %s",
			c.Name(), g.ShowLookahead(c.Terminal), c.Preference()).String())
	}
	if unproved := m.Unproved(); len(unproved) > 0 {
		notes = append(notes, display.F("a preference decides %s, so the parser may reject some sentences", unproved[0].Name()).String())
	}
	return append(notes, m.respellings()...)
}

func (m *model) respellings() []string {
	var lines []string
	for _, t := range m.Grammar.Terminals() {
		if word := m.words[t.Index()]; word != m.Grammar.Bare(t) {
			lines = append(lines, fmt.Sprintf("in the input, write %s as %s", m.show(t), inComment(word)))
		}
	}
	return lines
}

func (m *model) show(x symbol) string { return inComment(m.Grammar.Show()(x).Text) }

// describeGrammar lists the rules, at the head of the file.
func (w *writer) describeGrammar() {
	depth := w.depth
	w.depth = 0
	list := func(rules []int) {
		digits := len(strconv.Itoa(len(w.written.Rules())))
		for _, i := range rules {
			w.remark(fmt.Sprintf("  %*d. %s", digits, i+1, w.showRule(i)))
		}
	}
	list(w.origin)
	if useless := w.leftOut(); len(useless) > 0 {
		w.remark("These rules have no code, since no sentence uses them:")
		list(useless)
	}
	for _, line := range w.respellings() {
		w.remark("Note: " + line)
	}
	w.depth = depth
}

// showRule writes a rule of the grammar as written.
func (w *writer) showRule(i int) string {
	r, show := w.written.Rule(i), w.written.Show()
	pieces := []string{inComment(show(r.Head).Text), "->"}
	for _, x := range r.Body {
		pieces = append(pieces, inComment(show(x).Text))
	}
	if len(r.Body) == 0 {
		pieces = append(pieces, w.epsilon)
	}
	return strings.Join(pieces, " ")
}

// describeBranch gives a branch its rule and its lookahead set.
func (w *writer) describeBranch(b branch) {
	const gap = "  "
	pieces := slices.Concat([]string{w.showRule(w.origin[b.rule]) + gap, "on {"}, w.members(b.lookahead))
	pieces[len(pieces)-1] += " }"
	for i, line := range w.fill(pieces) {
		if i > 0 {
			line = gap + line
		}
		w.remark(line)
	}
	if len(b.yielded) > 0 {
		var words []string
		for _, t := range b.yielded {
			words = append(words, grammar.Quote(w.Grammar.Bare(t)))
		}
		w.remark(fmt.Sprintf("A dangling else: %s is taken above, so it goes with the nearest if.", strings.Join(words, " or ")))
	}
}

// members writes the terminals of a set.
func (w *writer) members(terminals []symbol) []string {
	var names []string
	for _, t := range terminals {
		names = append(names, inComment(w.Grammar.ShowLookahead(t).String()))
	}
	return separated(names, ",")
}

// separated ends each item but the last with a separator.
func separated(items []string, separator string) []string {
	for i := range len(items) - 1 {
		items[i] += separator
	}
	return items
}
