package yacc

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/notation/internal/strict"
)

// rewriteDeclarations runs after the rules are rewritten, and so knows each new name.
func (w *rewriter) rewriteDeclarations() {
	hasNewRules := len(w.edits) > 0
	newLevels := w.rewriteLevels()
	start := w.symbol(w.g.Start())
	hasNewStart := w.g.Bare(w.g.Start()) != cmp.Or(w.d.Start, w.firstHead)
	for _, d := range w.declarations {
		switch d.directive {
		case "type", "nterm", "destructor", "printer":
			w.dropNames(d, func(name nameLayout) bool {
				_, stays := w.nonterminal(name.name)
				return w.heads[name.name] && !stays
			})
		case "start":
			if hasNewStart {
				w.commentOut(d)
			}
		case "expect", "expect-rr":
			if hasNewRules || newLevels {
				w.commentOut(d) // bison refuses a file whose count is wrong
			}
		}
	}
	if undeclared := w.undeclared(); undeclared != nil {
		w.insertLine(w.rulesAt, "%token "+strings.Join(undeclared, " "))
	}
	for _, a := range slices.Sorted(maps.Keys(w.renamed)) {
		if tag := w.tagOf(a); tag != "" {
			w.insertLine(w.rulesAt, "%type "+tag+" "+w.renamed[a])
		}
	}
	if hasNewStart {
		w.insertLine(w.rulesAt, "%start "+start)
	}
}

// insertLine adds a declaration. Among the rules, one needs a semicolon.
func (w *rewriter) insertLine(at int, line string) {
	if at > w.rulesAt {
		line += " ;"
	}
	w.edits = append(w.edits, edit{span{at, at}, line + "\n"})
}

func (w *rewriter) commentOut(d declarationLayout) {
	text := strings.ReplaceAll(w.textOf(d.span), "*/", "* /")
	w.edits = append(w.edits, edit{d.span, "/* grepl: no longer applies: " + text + " */"})
}

// dropNames takes some names out of a declaration, and reports whether any is left.
func (w *rewriter) dropNames(d declarationLayout, goes func(nameLayout) bool) bool {
	left := slices.DeleteFunc(slices.Clone(d.names), goes)
	if len(left) == 0 && len(d.names) > 0 {
		w.commentOut(d)
		return false
	}
	for _, name := range d.names {
		if goes(name) {
			w.edits = append(w.edits, edit{name.span, ""})
		}
	}
	return true
}

// undeclared lists the named terminals that no line declares.
func (w *rewriter) undeclared() []string {
	var names []string
	for _, t := range w.g.Terminals() {
		if spelt := w.symbol(t); !w.tokens[spelt] && !isLiteral(spelt) {
			names = append(names, spelt)
		}
	}
	return names
}

// tagOf gives the <type> of a symbol's values, or "". A new nonterminal has that of its stem.
func (w *rewriter) tagOf(x grammar.Symbol) string {
	stem := w.stem(x)
	for _, d := range w.declarations {
		for _, name := range d.names {
			if name.name == stem && name.tag != "" {
				return name.tag
			}
		}
	}
	return ""
}

// levelLines gives the declaration of each level of the draft.
func (w *rewriter) levelLines() []declarationLayout {
	return slices.DeleteFunc(slices.Clone(w.declarations), func(d declarationLayout) bool {
		_, isLevel := strict.AssocOf(d.directive)
		return !isLevel || len(d.names) == 0
	})
}

// rewriteLevels keeps each line that a level of g starts with, and reports whether it changed anything.
func (w *rewriter) rewriteLevels() bool {
	before, lines, old := len(w.edits), w.levelLines(), w.d.Levels
	next := 0 // the first of the lines that is not dealt with
	for _, level := range w.g.Levels() {
		skipped := slices.IndexFunc(old[next:], func(l grammar.Level) bool {
			return l.Assoc == level.Assoc && slices.Equal(l.Terminals, level.Terminals[:min(len(l.Terminals), len(level.Terminals))])
		})
		if skipped < 0 {
			at := w.rulesAt
			if next < len(lines) {
				at = lines[next].from
			} else if next > 0 {
				at = lines[next-1].next
			}
			w.insertLine(at, levelLine(level, w.token))
			continue
		}
		for _, d := range lines[next : next+skipped] {
			w.dropLevel(d)
		}
		next += skipped + 1
		if more := level.Terminals[len(old[next-1].Terminals):]; len(more) > 0 {
			end := lines[next-1].to
			w.edits = append(w.edits, edit{span{end, end}, tokenList(more, w.token)})
		}
	}
	for _, d := range lines[next:] {
		w.dropLevel(d)
	}
	return len(w.edits) > before
}

// dropLevel leaves a %token line for the names that only this line declares, or gives a type.
func (w *rewriter) dropLevel(d declarationLayout) {
	needsNoLine := func(name nameLayout) bool {
		hasTokenLine := slices.ContainsFunc(w.declarations, func(other declarationLayout) bool {
			return other.directive == "token" && slices.ContainsFunc(other.names, func(n nameLayout) bool { return n.name == name.name })
		})
		return name.name[0] == '"' || name.tag == "" && (hasTokenLine || name.name[0] == '\'')
	}
	if w.dropNames(d, needsNoLine) {
		w.edits = append(w.edits, edit{d.word, "%token"})
	}
}
