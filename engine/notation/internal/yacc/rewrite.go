// Writing a grammar into the yacc file that it was made from. All that has not changed keeps its text.
// This file changes the rules, and rewrite_declarations.go what stands before them.
// rewrite_names.go spells the symbols, and rewrite_ancestors.go finds the old action of a new rule.

package yacc

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/notation/internal/draft"
	"grepl/engine/notation/internal/export"
	"grepl/engine/notation/internal/strict"
)

// An edit puts text in the place of a span.
type edit struct {
	span
	text string
}

type rewriter struct {
	*reader
	g       *grammar.Grammar
	heads   map[string]bool   // those of the file
	spelt   map[string]string // each terminal, as the file writes it
	namer   export.Namer
	renamed map[grammar.Symbol]string // the nonterminals that the file lacks

	kept    map[int]int // for each rule of the draft that stays, its index in g
	written []bool      // by rule of g: the file has it
	removed []alternativeLayout
	cited   map[int]bool // the rules of the draft that some new rule carries in its comment

	edits     []edit
	firstHead string // of the first group that still has a rule, which is yacc's default start
}

// Rewrite gives a file's text with the rules and the precedence of g. Its notes say what needs the user's hand.
// It gives "" if the text is no whole file, or cannot hold g.
func Rewrite(text string, g *grammar.Grammar) (file string, notes []string, err error) {
	g, _, err = export.Exportable(g, "bison")
	if err != nil {
		return "", nil, err
	}
	y := newReader(text, &draft.Draft{})
	y.read()
	if y.Err != nil || y.rulesAt < 0 || len(y.groups) == 0 {
		return "", nil, nil
	}
	w := &rewriter{reader: y, g: g, heads: y.d.Heads(), renamed: map[grammar.Symbol]string{}, cited: map[int]bool{}}
	w.learnNames()
	w.matchRules()
	if joint, ok := w.nonterminal(jointStart); ok && len(w.additions(joint)) > 0 {
		return "", nil, nil // a file can only list its start symbols
	}
	w.rewriteRules()
	w.rewriteDeclarations()
	withActions := slices.DeleteFunc(slices.Clone(w.removed), func(old alternativeLayout) bool { return !old.hasAction })
	if len(withActions) > 0 {
		notes = append(notes, fmt.Sprintf("%s changed or went, with the action kept in a comment that starts %q; write the new actions from those",
			display.Count(len(withActions), "rule"), strings.TrimSpace(commentMark)))
	}
	return w.edited(span{0, len(text)}, w.edits), notes, nil
}

// edited gives a part of the text, after edits that lie within it.
func (w *rewriter) edited(part span, edits []edit) string {
	slices.SortStableFunc(edits, func(x, y edit) int { return cmp.Or(x.from-y.from, x.to-y.to) })
	var b strings.Builder
	at := part.from
	for _, e := range edits {
		b.WriteString(w.Text[at:e.from] + e.text)
		at = e.to
	}
	return b.String() + w.Text[at:part.to]
}

func (w *rewriter) textOf(s span) string { return w.Text[s.from:s.to] }

func (w *rewriter) isTerminal(x strict.Symbol) bool {
	return x.Role == strict.Terminal || x.Role != strict.Nonterminal && !w.heads[x.Name]
}

func (w *rewriter) nonterminal(name string) (grammar.Symbol, bool) {
	at := slices.IndexFunc(w.g.Nonterminals(), func(a grammar.Symbol) bool { return w.g.Bare(a) == name })
	return grammar.Symbol(at), at >= 0 && len(w.g.RulesOf(grammar.Symbol(at))) > 0
}

// find gives the index in g of a rule of the draft, or -1.
func (w *rewriter) find(r strict.Rule) int {
	a, ok := w.nonterminal(r.Head)
	if !ok {
		return -1
	}
	same := func(x grammar.Symbol, y strict.Symbol) bool {
		return w.g.Bare(x) == y.Name && x.IsTerminal() == w.isTerminal(y)
	}
	for _, i := range w.g.RulesOf(a) {
		if slices.EqualFunc(w.g.Rule(i).Body, r.Body, same) {
			return i
		}
	}
	return -1
}

// matchRules sorts the file's alternatives into those that stay and those that go.
func (w *rewriter) matchRules() {
	w.kept, w.written = map[int]int{}, make([]bool, len(w.g.Rules()))
	for _, group := range w.groups {
		for _, old := range group.alternatives {
			i := w.find(w.d.Rules[old.rule])
			if i < 0 || w.written[i] && !slices.Contains(w.g.Repeated(), i) || !w.keepsMidRules(i) {
				w.removed = append(w.removed, old)
				continue
			}
			w.kept[old.rule], w.written[i] = i, true
			for _, x := range w.g.Rule(i).Body {
				if !x.IsTerminal() && isMidRule(w.g.Bare(x)) {
					w.written[w.g.RulesOf(x)[0]] = true
				}
			}
		}
	}
	for _, r := range w.d.Rules {
		if r.Head == jointStart && w.find(r) >= 0 {
			w.written[w.find(r)] = true
		}
	}
}

// keepsMidRules reports whether each action in the middle of a rule is still an ε-rule that only this rule uses.
func (w *rewriter) keepsMidRules(rule int) bool {
	return !slices.ContainsFunc(w.g.Rule(rule).Body, func(x grammar.Symbol) bool {
		return !x.IsTerminal() && isMidRule(w.g.Bare(x)) && (len(w.g.RulesWith(x)) != 2 || len(w.g.Rule(w.g.RulesOf(x)[0]).Body) > 0)
	})
}

// additions lists the rules of a nonterminal that the file lacks.
func (w *rewriter) additions(a grammar.Symbol) []int {
	return slices.DeleteFunc(slices.Clone(w.g.RulesOf(a)), func(i int) bool { return w.written[i] })
}

// rewriteRules puts new rules in the first group of their head, and a new nonterminal after the one before it.
func (w *rewriter) rewriteRules() {
	added, following := make([][]int, len(w.groups)), make([][]grammar.Symbol, len(w.groups))
	at := 0
	for _, a := range w.g.Nonterminals() {
		own := slices.IndexFunc(w.groups, func(group groupLayout) bool { return group.head == w.g.Bare(a) })
		if own >= 0 {
			at, added[own] = own, w.additions(a)
		} else if len(w.additions(a)) > 0 {
			following[at] = append(following[at], a)
		}
	}
	for i, isWritten := range w.written {
		if old, ok := w.ancestor(i); ok && !isWritten {
			w.cited[old.rule] = true
		}
	}
	for k, group := range w.groups {
		if w.rewriteGroup(group, added[k]) {
			w.firstHead = cmp.Or(w.firstHead, group.head)
		}
		for _, a := range following[k] {
			w.firstHead = cmp.Or(w.firstHead, w.symbol(a))
			var bodies []string
			for _, i := range w.additions(a) {
				bodies = append(bodies, w.newAlternative(i))
			}
			w.edits = append(w.edits, edit{span{group.to, group.to}, "\n\n" + export.Group(w.symbol(a), bodies)})
		}
	}
}

const commentMark = "// grepl: "

// rewriteGroup reports whether the group has any alternative left.
func (w *rewriter) rewriteGroup(group groupLayout, added []int) bool {
	type alternative struct {
		rule int
		text string
	}
	var alternatives []alternative
	var inPlace []edit
	var comments []string
	for _, old := range group.alternatives {
		if i, stays := w.kept[old.rule]; stays {
			edits := w.precEdits(old, w.g.Rule(i).Prec)
			inPlace = append(inPlace, edits...)
			alternatives = append(alternatives, alternative{i, strings.TrimSpace(w.edited(old.span, edits))})
		} else if !w.cited[old.rule] {
			comments = append(comments, w.comment("this rule of line %d is gone", old, ""))
		}
	}
	if len(added) == 0 && len(alternatives) == len(group.alternatives) {
		w.edits = append(w.edits, inPlace...)
		return true
	}
	for _, i := range added {
		alternatives = append(alternatives, alternative{i, w.newAlternative(i)})
	}
	slices.SortStableFunc(alternatives, func(x, y alternative) int { return x.rule - y.rule })
	var bodies []string
	for _, a := range alternatives {
		bodies = append(bodies, a.text)
	}
	head := strings.TrimSpace(w.Text[group.from:group.colon])
	w.edits = append(w.edits, edit{group.span, strings.Join(append(comments, export.Group(head, bodies)), "\n")})
	return len(bodies) > 0
}

// precEdits gives an alternative that stays the %prec that its rule has now.
func (w *rewriter) precEdits(old alternativeLayout, prec string) []edit {
	switch {
	case prec == w.d.Rules[old.rule].Prec, prec == "" && old.prec == span{}:
		return nil
	case prec == "":
		return []edit{{old.prec, ""}}
	case old.prec == span{}:
		return []edit{{span{old.symbolsEnd, old.symbolsEnd}, " %prec " + w.token(prec)}}
	}
	return []edit{{old.prec, "%prec " + w.token(prec)}}
}

// newAlternative has no action of its own. The old one is in a comment, since its $1 and $2 may now mean other symbols.
func (w *rewriter) newAlternative(rule int) string {
	r := w.g.Rule(rule)
	text := alternativeText(r, "/* empty */", w.symbol, w.token)
	tag := w.tagOf(r.Head)
	passesValueUp := len(r.Body) == 1 && w.tagOf(r.Body[0]) == tag // by bison's default action, $$ = $1
	if tag != "" && !passesValueUp {
		text += " { /* set $$ */ }"
	}
	if old, ok := w.ancestor(rule); ok {
		text += "\n" + w.comment("changed from line %d", old, export.Indent+"  ")
	}
	return text
}

// comment quotes an alternative whole, in line comments, which nothing in an action can close.
func (w *rewriter) comment(what string, old alternativeLayout, margin string) string {
	was := w.d.Rules[old.rule]
	text := margin + commentMark + fmt.Sprintf(what, was.Line) + ":"
	for line := range strings.Lines(was.Head + " : " + strings.TrimSpace(w.textOf(old.span))) {
		text += "\n" + margin + "//   " + strings.TrimRight(line, " \n")
	}
	return text
}
