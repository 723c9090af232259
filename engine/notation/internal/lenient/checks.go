package lenient

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/grammar/symbols"
	"grepl/engine/limit/advice"
	"grepl/engine/notation/internal/source"
)

var remarkLabels = strings.Fields("note hint example question answer exercise source")

// dropTitles removes "Grammar:", which has the shape of an ε-rule.
func (l *layout) dropTitles() {
	if l.family.IsStrong() || len(l.rules) < 2 {
		return
	}
	heads := map[string]int{}
	for _, r := range l.rules {
		heads[r.name]++
	}
	l.rules = slices.DeleteFunc(l.rules, func(r rawRule) bool {
		if l.declaresSymbols(r) {
			l.d.Decide(remarkLine, r.Line, source.Excerpt(r.name+": "+excerpt(r.body)))
			return true
		}
		if !symbols.SoundsLikeWord(r.name) || heads[r.name] > 1 || l.uses()[r.name] > 0 || slices.ContainsFunc(r.body, token.isBar) {
			return false
		}
		remark := slices.Contains(remarkLabels, strings.ToLower(r.name)) && unicode.IsUpper(symbols.First(r.name))
		if remark && len(r.body) > 0 {
			l.d.Decide(remarkLine, r.Line, source.Excerpt(r.name+": "+excerpt(r.body)))
		}
		return remark || len(r.body) == 0
	})
}

// checkStrays refuses a broken rule, notes what might have been one, and lets titles pass.
func (l *layout) checkStrays() error {
	for _, tokens := range l.strays {
		first := tokens[min(marginLength(tokens), len(tokens)-1)]
		hasBar := slices.ContainsFunc(tokens, token.isBar)
		isSymbol := first.kind == angled || first.kind == word && (l.lineHeads[first.text] || symbols.IsShort(first.text) && l.uses()[first.text] > 2)
		hasArrow := slices.ContainsFunc(tokens, func(t token) bool { return t.arrow.IsStrong() })
		sentence := countProse(tokens) >= phrase && !hasBar
		switch {
		case hasArrow && !sentence && countProse(tokens) <= phrase:
			return first.Errorf("this rule needs one name before its arrow, as in S -> a S b")
		case len(l.rules) == 0 && (hasBar || len(l.strays) == 1):
			return first.Errorf("there is no rule here: it has no arrow. A rule looks like S -> a S b | ε")
		case len(l.rules) == 0:
		case isSymbol && !sentence && len(tokens) > 1 && (hasBar || tokens[1].is("-", ">", "<", "~")):
			return first.Errorf("this looks like a rule for %s with no arrow; write %s -> …, or start the line with | to go on with the rule above", first.text, first.text)
		case first.Line > l.rules[0].Line || hasBar || hasArrow || l.mentionsHead(tokens) || isSymbol && !sentence:
			l.d.Decide(strayLine, first.Line, source.Excerpt(excerpt(tokens)))
		}
	}
	return nil
}

// checkHeads refuses heads such as aB and CB in a grammar of single letters.
func (l *layout) checkHeads() error {
	if len(l.rules) == 0 || l.d.Options.Style == symbols.Spaced {
		return nil
	}
	if first := l.rules[0].name; !symbols.IsShort(first) && len(first) > 3 {
		return nil
	}
	for _, r := range l.rules {
		parts := symbols.Units(r.name)
		fewParts := len(parts) >= 2 && len(parts) <= 4 && strings.ContainsFunc(r.name, unicode.IsUpper)
		if !fewParts || r.angled || symbols.IsShort(r.name) || symbols.SoundsLikeWord(r.name) {
			continue
		}
		inBodies := func(text string) bool {
			return slices.ContainsFunc(l.rules, func(r rawRule) bool {
				return slices.ContainsFunc(r.body, func(t token) bool { return t.kind == word && strings.Contains(t.text, text) })
			})
		}
		apart := !slices.ContainsFunc(parts, func(part string) bool { return symbols.IsShort(part) && !inBodies(part) })
		startsWithTerminal := !unicode.IsUpper(symbols.First(r.name)) && symbols.First(r.name) != '_'
		inContext := l.uses()[r.name] == 0 || len(parts) == 2 && symbols.IsShort(l.rules[0].name) || l.lineHeads[parts[len(parts)-1]]
		onlyUsedApart := r.name != l.rules[0].name && apart && !inBodies(r.name)
		if startsWithTerminal && inContext || onlyUsedApart {
			return r.Errorf("the head %s reads as the %d symbols %s, and a context-free rule has just one; if it is one name, pass %s",
				r.name, len(parts), strings.Join(parts, " "), advice.Style.With("spaced"))
		}
	}
	return nil
}

// declaresSymbols knows "variables: P, Q" and "start: P" above rules that have the same arrow.
func (l *layout) declaresSymbols(r rawRule) bool {
	name := strings.ToLower(r.name)
	if l.uses()[r.name] > 0 || slices.ContainsFunc(r.body, token.isBar) || len(r.body) == 0 {
		return false
	}
	if name == "start" && len(r.body) == 1 && symbols.IsShort(r.body[0].text) && l.lineHeads["terminals"] {
		l.d.Start, l.d.StartAt = r.body[0].text, r.body[0].Place
		return true
	}
	return slices.Contains([]string{"variables", "terminals", "nonterminals"}, name)
}

// mentionsHead reports whether a line above the first rule names a long head after an arrow, as no title does.
func (l *layout) mentionsHead(tokens []token) bool {
	arrow := slices.IndexFunc(tokens, token.isArrow)
	return arrow >= 0 && slices.ContainsFunc(names(tokens[arrow+1:]), func(name string) bool { return l.lineHeads[name] && !symbols.IsShort(name) })
}
