// Names that are not one token: those with spaces or hyphens, those in angle brackets, and those in quotes.

package lenient

import (
	"slices"
	"strings"

	"grepl/engine/extract/markup"
	"grepl/engine/grammar/symbols"
)

// joinNames makes one token of each use of a head that is several words, or has hyphens.
func (d *reading) joinNames(rules []rawRule) {
	const mostTokens = 15
	compound := false
	for name := range d.bareHeads {
		compound = compound || strings.ContainsAny(name, " -")
	}
	if !compound || d.letters {
		return
	}
	for k, r := range rules {
		var body []token
		for i := 0; i < len(r.body); i++ {
			t, end := r.body[i], i+1
			inName := t.gap == 0 && at(r.body, i-1).is("-") && at(r.body, i-1).gap == 0 && at(r.body, i-2).kind == word
			for n := i + 1; t.kind == word && !inName && n < min(len(r.body), i+mostTokens) && (r.body[n].kind == word || r.body[n].is("-")); n++ {
				goesOn := at(r.body, n+1).is("-") && at(r.body, n+1).gap == 0 && at(r.body, n+2).kind == word && at(r.body, n+2).gap == 0
				if name := strings.ReplaceAll(spelt(r.body[i:n+1]), "- ", "-"); r.body[n].kind == word && !goesOn && d.bareHeads[name] {
					t.text, end = name, n+1
				}
			}
			body, i = append(body, t), end-1
		}
		rules[k].body = body
	}
}

// settleAngles reads <a name> in a text whose heads are bare. It is an option, as in the manual of
// Decaf, if it holds a head and heads are more often used without. Otherwise it is a name.
func (d *reading) settleAngles(rules []rawRule) {
	if len(d.bareHeads) < len(d.heads) || d.Options.Known != nil {
		return
	}
	holdsHead := func(t token) bool {
		isHead := func(w string) bool { return d.bareHeads[w] }
		return t.kind == angled && !symbols.IsEmptyWord(t.text) && slices.ContainsFunc(strings.Fields(t.text), isHead)
	}
	for _, r := range rules {
		d.anglesToGroups(r.body)
	}
	bareUses, angledUses := 0, 0
	for _, r := range rules {
		bareUses += count(r.body, func(t token) bool { return t.kind == word && d.bareHeads[t.text] })
		angledUses += count(r.body, func(t token) bool { return t.kind == angled && d.heads[t.text] })
	}
	// Where that is the habit, so is <extends ident>, which holds only terminals.
	hasOptions := bareUses > 2*angledUses && anyToken(rules, holdsHead)
	isOption := func(t token) bool {
		return hasOptions && (holdsHead(t) || t.kind == angled && strings.Contains(t.text, " ") && !symbols.IsEmptyWord(t.text))
	}
	for k, r := range rules {
		if !slices.ContainsFunc(r.body, holdsHead) && !slices.ContainsFunc(r.body, isOption) {
			continue
		}
		var body []token
		for _, t := range r.body {
			switch {
			case isOption(t):
				d.Decide(anglesAsOption, t.Line, "<"+t.text+">")
				body = append(body, d.enclosed(t, token{text: "[", kind: sign, notation: true}, token{text: "]", kind: sign})...)
				continue
			case t.kind == angled && d.heads[t.text] && !symbols.IsEmptyWord(t.text) && (bareUses > 0 || angledUses < 3):
				d.Decide(anglesAsName, t.Line, "<"+t.text+">")
			}
			body = append(body, t)
		}
		rules[k].body = body
	}
}

// anglesToGroups reads < , item >* as a group that repeats.
func (d *reading) anglesToGroups(body []token) {
	open := -1
	for i, t := range body {
		switch {
		case t.isBar():
			open = -1
		case t.is("<") && t.gap > 0:
			open = i
		case t.is(">") && open >= 0 && i > open+1 && at(body, i+1).is("*", "+", "?") && !d.prefersTerminals() && (body[i+1].gap == 0 || at(body, i+2).isBar()):
			d.Decide(bracketsAsEBNF, t.Line, excerpt(body[open:i+2]))
			body[open].text, body[open].notation, body[i].text, body[i+1].gap = "(", true, ")", 0
			open = -1
		}
	}
}

// enclosed cuts the text of a token into tokens of its own, and sets two others round them.
func (d *reading) enclosed(t, open, close token) []token {
	inner := (&tokeniser{d: d, spelling: spelling{angles: len(d.bareHeads) < len(d.heads)}}).cut(markup.Line{Number: t.Line, Text: t.text})
	open.Place, open.gap, close.Place, close.gap = t.Place, t.gap, t.Place, 1
	return slices.Concat([]token{open}, inner, []token{close})
}

// settleQuotes reads the quote marks of " chars " as terminals, if a head stands between them.
func (d *reading) settleQuotes(rules []rawRule) {
	for k, r := range rules {
		for i := 0; i < len(r.body); i++ {
			t := r.body[i]
			if t.kind != quoted || d.printed && d.mark(t) == "'" || len(t.text) < len("<a>") {
				continue
			}
			name := strings.TrimSpace(t.text)
			stem := strings.TrimRight(name, "*+")
			isSpacedName := name != t.text && len(d.bareHeads) == 0 && strings.HasPrefix(stem, "<") && strings.HasSuffix(stem, ">")
			isRepeated := strings.HasPrefix(t.text, " ") && strings.HasSuffix(t.text, "* ") && len(name) > len("(a)*")
			holdsSymbols := isSpacedName || isRepeated || strings.Contains(name, "<") && d.heads[strings.Trim(stem, "{}<> ")]
			if mark := (token{text: d.mark(t), kind: quoted}); name != t.text && d.bareHeads[strings.Trim(stem, "{} ")] || holdsSymbols {
				d.Decide(quotesAsTerminals, t.Line, mark.text+t.text+mark.text)
				r.body = slices.Replace(slices.Clone(r.body), i, i+1, d.enclosed(t, mark, mark)...)
				rules[k].body = r.body
			} else if inner, ok := classAt(t.text); ok && d.mark(t) == `"` && inner != "" {
				d.Decide(patternInQuotes, t.Line, t.text)
			}
		}
	}
}

// mark gives the straight form of the quote mark with which a token was typed.
func (d *reading) mark(t token) string {
	line := []rune(d.lines[t.Line-1])
	if int(t.Column) <= len(line) && symbols.IsPrime(line[t.Column-1]) {
		return "'"
	}
	return `"`
}
