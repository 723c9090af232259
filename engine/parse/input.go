package parse

import (
	"fmt"
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/limit/advice"
)

// Unknown is the symbol of a token that is no terminal of the grammar.
const Unknown grammar.Symbol = 0

// A Token is a piece of input, and the terminal that it matches.
type Token struct {
	Text   string
	Symbol grammar.Symbol
	offset int32 // in bytes, or -1 if the input was not text
}

// An Input is a sequence of tokens. If the grammar writes its own end marker, that is the last.
type Input struct {
	Tokens []Token
	text   string
}

// lineOf gives the number of a token's line, or 0 unless the input is a text of several lines.
func (in Input) lineOf(i int) int {
	if in.Tokens[i].offset < 0 || !strings.Contains(strings.TrimSpace(in.text), "\n") {
		return 0
	}
	return 1 + strings.Count(in.text[:in.Tokens[i].offset], "\n")
}

// WithoutEndMarker takes off the marker that textbooks write after a trace's input, unless it is a terminal.
func (in Input) WithoutEndMarker() Input {
	if last := len(in.Tokens) - 1; last >= 0 && in.Tokens[last].Symbol == Unknown && in.Tokens[last].Text == grammar.EndMarker {
		in.Tokens = in.Tokens[:last]
	}
	return in
}

// Sentence makes an input of exactly these terminals.
func Sentence(g *grammar.Grammar, terminals []grammar.Symbol) Input {
	in := Input{Tokens: make([]Token, len(terminals))}
	for i, t := range terminals {
		in.Tokens[i] = Token{Symbol: t, offset: -1}
		if t != Unknown {
			in.Tokens[i].Text = g.Bare(t)
		}
	}
	return in
}

// Texts lists what the tokens from one index up to another matched.
func (in Input) Texts(from, to int) []string {
	texts := make([]string, to-from)
	for i := range texts {
		texts[i] = in.Tokens[from+i].Text
	}
	return texts
}

// Match gives the terminals of a derivation the texts of the input. It fails if those
// at the finished end of the last form are not the input's.
func (in Input) Match(d trees.Derivation) error {
	form, tokens := d.Frontier(), in.Tokens
	if d.Rightmost {
		tokens = slices.Clone(tokens)
		slices.Reverse(form)
		slices.Reverse(tokens)
	}
	for i := range max(len(form), len(tokens)) {
		if i < len(form) && !form[i].Symbol.IsTerminal() {
			break
		}
		if i >= min(len(form), len(tokens)) || form[i].Symbol != tokens[i].Symbol {
			return fmt.Errorf("these rules give %s, which does not match the input; %v shows where", d.Last(), advice.TraceChoices)
		}
		form[i].Text = tokens[i].Text
	}
	return nil
}
