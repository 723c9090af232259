package lenient

import (
	"slices"
	"strings"

	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/classes"
	"grepl/engine/notation/internal/expr"
	"grepl/engine/notation/internal/strict"
)

// runLength counts the bare tokens that touch the first, up to a bar or a change of font. Any other token stands alone.
func runLength(tokens []token) int {
	n := 1
	for n < len(tokens) && tokens[0].isBare() && tokens[n].isBare() && tokens[n].gap == 0 && !tokens[n].isBar() {
		if tokens[n].fonts != tokens[n-1].fonts && tokens[n].kind == word && tokens[n-1].kind == word {
			break
		}
		n++
	}
	return n
}

// symbols appends the symbols of some tokens, among which there is no notation.
func (d *reading) symbols(parts []expr.Expr, tokens []token, amongSpaces bool) ([]expr.Expr, error) {
	for len(tokens) > 0 {
		t, n := tokens[0], runLength(tokens)
		from := len(parts)
		switch t.kind {
		case quoted, plain:
			d.hasEmpty = d.hasEmpty || t.text == ""
			if t.text != "" {
				parts = append(parts, expr.Literal(t.text))
			}
		case class:
			set, _ := classes.Parse(t.text[1 : len(t.text)-1]) // the tokeniser has seen it parse
			if len(set) == 1 && set[0].Low == set[0].High {
				parts = append(parts, expr.Literal(string(set[0].Low)))
				break
			}
			parts = append(parts, expr.Expr{Op: expr.Class, Ref: classes.Terminal(t.text, set, d.Draft), Pattern: classes.Pattern(set)})
		case angled:
			parts = d.angledSymbol(parts, t, amongSpaces)
		default:
			if t.is("'", `"`) && n > 1 && !d.cutter.Declared[t.text] && d.Options.Style == "" && d.letters {
				return nil, t.Errorf("this quotation is never closed; end it with %s", t.text)
			}
			parts = d.run(parts, spelt(tokens[:n]), t.Line, amongSpaces)
		}
		for i := from; i < len(parts); i++ {
			parts[i].Line = t.Line
		}
		tokens = tokens[n:]
	}
	return parts, nil
}

func nonterminal(name string) expr.Expr {
	return expr.Expr{Op: expr.Symbol, Ref: strict.Symbol{Name: name, Role: strict.Nonterminal}}
}

func (d *reading) angledSymbol(parts []expr.Expr, t token, amongSpaces bool) []expr.Expr {
	written := "<" + t.text + ">"
	switch {
	case d.heads[t.text] && !(d.bareHeads[t.text] && symbols.IsEmptyWord(t.text)):
		return append(parts, nonterminal(t.text))
	case symbols.ClearlyEmpty(t.text) || symbols.IsEmptyWord(t.text) || strings.EqualFold(t.text, "null"):
		d.hasEmpty = true
		return parts
	case !symbols.IsNameRune(symbols.First(t.text)) && !strings.HasPrefix(t.text, "/"):
		return d.run(parts, written, t.Line, amongSpaces)
	case strings.Contains(t.text, "/") || slices.ContainsFunc(d.lines, func(l string) bool { return strings.Contains(l, "</"+t.text+">") }):
		d.Decide(wholeWord, t.Line, written) // a tag
		return append(parts, expr.Literal(written))
	}
	if meant := d.nearHead(t.text); meant != "" {
		d.Decide(likelyTypo, t.Line, written+" (did you mean <"+meant+">?)")
	} else if !d.isTerminal(t.text) && !d.described[t.text] && !d.isTokenName(t.text) {
		d.Decide(nameAsTerminal, t.Line, written)
	}
	return append(parts, expr.Literal(t.text))
}

// isTokenName reports whether a <name> is plainly a token's, in a text whose heads have no brackets.
func (d *reading) isTokenName(name string) bool {
	return len(d.bareHeads) == len(d.heads) && (name == strings.ToUpper(name) || symbols.IsKeyword(name) || d.quotes[";"])
}

// run appends the symbols of text that has no space in it. A name that is no head is left by name, for settleNames.
func (d *reading) run(parts []expr.Expr, text string, line int32, amongSpaces bool) []expr.Expr {
	if stem := d.optionalStem(text); stem != "" {
		d.Decide(suffixAsOption, line, text)
		parts = d.run(parts, stem, line, amongSpaces)
		parts[len(parts)-1] = expr.Wrapped(expr.Option, parts[len(parts)-1])
		return parts
	}
	if stem := d.indexedStem(text); stem != "" && amongSpaces {
		d.Decide(indexAsHead, line, text)
		return append(parts, nonterminal(stem))
	}
	cut := d.cutter.Cut(text, amongSpaces)
	for _, name := range cut.Names {
		switch {
		case d.bareHeads[name]:
			parts = append(parts, nonterminal(name))
		case d.heads[name] && d.mostlyQuoting && !d.printed && !d.cutter.Declared[name] && !d.hasBareKeyword(name):
			d.Decide(bareNameOfHead, line, name)
			parts = append(parts, nonterminal(name))
		case symbols.ClearlyEmpty(name) && !d.cutter.Declared[name]:
			d.hasEmpty = true
		default:
			parts = append(parts, expr.Expr{Op: expr.Symbol, Ref: strict.Symbol{Name: name, Role: strict.Unquoted}})
		}
	}
	for _, w := range cut.Split {
		d.Decide(splitWord, line, w)
	}
	d.checkCutSigns(cut.Names, line)
	for _, w := range cut.Kept {
		if !d.described[w] {
			d.Decide(wholeWord, line, w)
		}
	}
	return parts
}

// checkCutSigns records the operator signs that touch and were cut apart, as ~= may be one terminal. That is
// sure if the user has named them or set a style, and in a grammar of single letters that never has a space.
func (d *reading) checkCutSigns(names []string, line int32) {
	if d.Options.Style != "" || d.letters && !d.spaced {
		return
	}
	isOperator := func(name string) bool {
		return strings.Trim(name, `+-*/%<>=!&^~?:@\`) == "" && !d.cutter.Declared[name]
	}
	for from := 0; from < len(names); from++ {
		to := from
		for to < len(names) && isOperator(names[to]) {
			to++
		}
		if to > from+1 {
			d.Decide(splitSigns, line, strings.Join(names[from:to], ""))
		}
		from = to
	}
}

// optionalStem gives the head before the "opt" that the manuals of C and Java set as a subscript, or "".
func (d *reading) optionalStem(text string) string {
	stem, found := strings.CutSuffix(text, "opt")
	stem = strings.TrimSuffix(stem, "_")
	if !found || d.prefersTerminals() || d.heads[text] || !d.heads[stem] && !symbols.IsIdentifier(stem) {
		return ""
	}
	return stem
}

// indexedStem gives the head for which a word stands, as t1 and t2 do for t in if t1 then t2; or "".
func (d *reading) indexedStem(text string) string {
	stem := strings.TrimRight(text, "0123456789₀₁₂₃₄₅₆₇₈₉_")
	if stem == text || !d.bareHeads[stem] || d.heads[text] || d.printed || d.Options.Known != nil {
		return ""
	}
	for _, pair := range [][2]string{{"1", "2"}, {"₁", "₂"}, {"_1", "_2"}} {
		if d.uses[stem+pair[0]] > 0 && d.uses[stem+pair[1]] > 0 && d.uses[pair[0]]+d.uses[pair[1]] == 0 && !d.heads[stem+pair[0]] {
			return stem
		}
	}
	return ""
}

// hasBareKeyword reports whether a name is a keyword, in a text that quotes none.
func (d *reading) hasBareKeyword(name string) bool {
	for terminal := range d.quotes {
		if symbols.IsKeyword(terminal) {
			return false
		}
	}
	return symbols.IsKeyword(name)
}
