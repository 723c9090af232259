package transform

import (
	"strconv"

	"grepl/engine/display"
)

var chomskyTitle = titled("Converting to Chomsky normal form")

const (
	onlyNonterminals sentence = "A body of two or more symbols may hold only nonterminals."
	onlyPairs        sentence = "A body may hold only two nonterminals, so a new one stands for all but the first."
)

func (wrapStep) title(speller) display.Line {
	return display.Text("Give terminals nonterminals of their own")
}
func (pairStep) title(speller) display.Line { return display.Text("Split long bodies") }

// wordFor spells a terminal so that it can be part of a name.
func wordFor(name string, number int) string {
	if isIdentifier(name) {
		return name
	}
	if word, ok := wrapperNames[name]; ok {
		return word
	}
	return "sign" + strconv.Itoa(number)
}

// wrapperNames differ for each sign, as each gets a nonterminal of its own.
var wrapperNames = map[string]string{
	"+": "plus", "-": "minus", "*": "times", "/": "slash", "^": "hat", "=": "eq", "<": "lt", ">": "gt",
	"(": "open", ")": "close", "[": "lbrack", "]": "rbrack", "{": "lbrace", "}": "rbrace",
	",": "comma", ";": "semi", ".": "dot", "$": "end",
}
