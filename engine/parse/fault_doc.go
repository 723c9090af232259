package parse

import (
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
	"grepl/engine/grammar"
)

// Place names a token by its number, and in a program by its line too.
func (in Input) Place(i int) display.Line {
	if line := in.lineOf(i); line > 0 {
		return display.F("token %s on line %s", display.Int(i+1), display.Int(line))
	}
	return display.F("token %s", display.Int(i+1))
}

// Line says what is wrong, without the picture.
func (e *Error) Line() display.Line {
	g := e.grammar
	if len(e.expected) == 0 && e.at == 0 {
		return display.Text("the grammar has no sentence at all")
	}
	options := display.Or(display.Each(e.expected, func(t grammar.Symbol) display.Line {
		if t == g.End() {
			return display.Text("the end of the input")
		}
		return g.Show().Symbol(t)
	}))
	if len(options) == 0 {
		options = display.Text("nothing more")
	}
	isAtOwnEnd := g.OwnsEnd() && e.at == len(e.input.Tokens)-1 && (!e.inForm || e.input.Tokens[e.at].Symbol == g.End())
	if e.at == len(e.input.Tokens) || isAtOwnEnd {
		return display.F("the input ends too soon; expected %s", options)
	}
	t := e.input.Tokens[e.at]
	found := display.Text(`""`)
	if t.Text != "" {
		found = display.Line{grammar.Spell(t.Text, true)}
	}
	if t.Symbol == Unknown && e.inForm {
		return display.F("%s, %s, is no symbol of the grammar; expected %s", e.input.Place(e.at), found, options)
	}
	if t.Symbol == Unknown {
		return display.F("%s, %s, is no terminal of the grammar; expected %s", e.input.Place(e.at), found, options)
	}
	return display.F("%s, %s, cannot come here; expected %s", e.input.Place(e.at), found, options)
}

// Error shows the input around the token, with a mark under it.
func (e *Error) Error() string {
	const around = 12
	tokens, text := e.input.Tokens, e.input.text
	from, to := max(e.at-around, 0), min(e.at+around, len(tokens))
	before, after := strings.Join(append(e.input.Texts(from, e.at), ""), " "), strings.Join(e.input.Texts(e.at, to), " ")
	if text != "" && len(tokens) > 0 {
		offset := func(i int) int {
			if i == len(tokens) || tokens[i].offset < 0 {
				return len(text)
			}
			return int(tokens[i].offset)
		}
		before, after = text[offset(from):offset(e.at)], text[offset(e.at):offset(to)]
	}
	if from > 0 {
		before = "… " + before
	}
	if after == "" {
		before = strings.TrimRight(before, "\r\n")
	}
	before = before[strings.LastIndex(before, "\n")+1:]
	after, _, _ = strings.Cut(after, "\n")
	flat := strings.NewReplacer("\t", " ", "\r", " ")
	before, after = flat.Replace(before), flat.Replace(after)
	if before+after == "" {
		return e.Line().String()
	}
	return e.Line().String() + "\n  " + strings.TrimRight(before+after, " ") + "\n  " + strings.Repeat(" ", monospace.Width(before)) + "^"
}
