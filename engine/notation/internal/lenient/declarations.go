package lenient

import (
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/strict"
)

// directiveAt gives the name of the yacc directive that starts the text, if it is
// one that plain text may hold.
func directiveAt(text string) string {
	for _, name := range []string{"start", "left", "right", "nonassoc", "precedence", "token", "prec", "prefer", "empty"} {
		if rest, ok := strings.CutPrefix(text, "%"+name); ok && !symbols.IsNameRune(symbols.First(rest)) {
			return name
		}
	}
	return ""
}

func (l *layout) directive(tokens []token) (bool, error) {
	if len(tokens) < 2 || !tokens[0].is("%") || tokens[1].gap > 0 {
		return false, nil
	}
	name, args := tokens[1].text, tokens[2:]
	if n := len(args); n > 1 && args[n-1].is(";") {
		args = args[:n-1]
	}
	list := names(args)
	switch assoc, isLevel := strict.AssocOf(name); {
	case isLevel && slices.Contains(list, ""):
		return true, tokens[0].Errorf("empty quotes are ε, which has no precedence")
	case isLevel && len(list) > 0:
		l.d.Levels = append(l.d.Levels, grammar.Level{Assoc: assoc, Terminals: list})
	case isLevel:
		return true, tokens[0].Errorf("%%%s needs the terminals that share the level, as in %%%s + -", name, name)
	case name == "start" && len(list) != 1:
		return true, tokens[0].Errorf("%%start needs one nonterminal, as in %%start S")
	case name == "start":
		l.d.Start, l.d.StartAt = list[0], args[0].Place
	case name == "token":
		l.terminals = append(l.terminals, list...)
	default:
		return false, nil
	}
	return true, nil
}

// declares reports whether a line such as V = {S, A} defines a set or a tuple.
func declares(tokens []token, h head) bool {
	body := tokens[h.arrow+1:]
	if len(body) == 0 || !tokens[h.arrow].is("=") || len(symbols.Units(h.name)) > 2 && !isTuplePart(h.name) {
		return false
	}
	isSet := body[0].is("{") && !slices.ContainsFunc(body, token.isBar)
	isTuple := body[0].is("(", "<", "⟨") && slices.ContainsFunc(body, func(t token) bool { return t.is(",") })
	return isSet || isTuple
}

// isTuplePart knows the names that are spelt out for the parts of G = (V, Σ, R, S).
func isTuplePart(name string) bool {
	parts := "sigma gamma delta alphabet terminals nonterminals non-terminals variables vars rules productions grammar"
	return slices.Contains(strings.Fields(parts), strings.ToLower(name)) && (name != strings.ToLower(name) || name == "sigma")
}

// declaration takes in a line that says something about the grammar, or nothing at all.
func (l *layout) declaration(tokens []token) bool {
	var words []string
	for _, t := range tokens {
		if t.kind != sign {
			words = append(words, t.text)
		}
	}
	said := " " + strings.ToLower(strings.Join(words, " ")) + " "
	h, hasHead := lineHead(tokens, weakArrow)
	pending := l.awaitsMore() || l.adjoins && tokens[0].Column > l.last().Column
	// Right under a rule with long names, such a word may well be the end of that rule.
	isFrame := (said == " begin " || said == " end ") && (!l.adjoins || symbols.IsShort(l.last().name))
	equalsHead := len(tokens) == 3 && tokens[1].is("=") && l.lineHeads[tokens[2].text] // S = expr, beside a tuple
	switch {
	case pending:
		return false
	case hasHead && len(l.tuple) > 0 && equalsHead && !l.lineHeads[h.name]:
		l.d.Start, l.d.StartAt = tokens[2].text, tokens[2].Place
	case hasHead && declares(tokens, h), tokens[0].is("{", "(") && len(l.rules) == 0 && !slices.ContainsFunc(tokens, token.isBar):
		l.tuple = append(l.tuple, tokens...)
		l.inSet = tokens[len(tokens)-1].is("{")
	case len(words) == 0, len(words) == 1 && (tokens[0].isNumber() && len(l.rules) == 0 || isFrame):
	case strings.HasPrefix(said, " terminal"):
		l.terminals = append(l.terminals, words[1:]...)
	case strings.HasPrefix(said, " nonterminal"), strings.HasPrefix(said, " non terminal"), strings.HasPrefix(said, " variables "),
		said == " rules ", said == " productions ", said == " production rules ":
	case strings.Contains(said, " start ") || strings.Contains(said, " starting ") || strings.Contains(said, " axiom "):
		named := slices.DeleteFunc(slices.Clone(words), func(w string) bool {
			isName := l.lineHeads[w] || len(words) == 2 && w == words[1]
			isArticle := w == "A" && words[0] == w && len(words) > 6
			return !isName || isArticle || strings.EqualFold(w, "start")
		})
		if len(named) != 1 {
			return false
		}
		l.d.Start, l.d.StartAt = named[0], tokens[len(tokens)-1].Place
	default:
		return false
	}
	return true
}

// readTuple finds the start symbol and the terminals in G = ({S, T}, {x, y}, P, S).
func (l *layout) readTuple() {
	heads := map[string]bool{}
	for _, r := range l.rules {
		heads[r.name] = true
	}
	namesRules := func(name string) bool { return name == "P" || name == "R" }
	var set []string
	inSet, position, start := false, -1, ""
	for _, t := range l.tuple {
		switch {
		case t.is("{"):
			inSet, set = true, nil
		case t.is("}"):
			inSet = false
			if !slices.ContainsFunc(set, func(name string) bool { return heads[name] }) {
				l.terminals = append(l.terminals, set...)
			}
		case inSet && !t.is(","):
			set = append(set, t.text)
		case inSet:
		case t.is("(", "<", "⟨"):
			position = 0
		case t.is(")", ">", "⟩"):
			position = -1
		case t.is(",") && position >= 0:
			position++
		case position >= 2 && heads[t.text] && (start == "" || namesRules(start) || !namesRules(t.text)):
			start = t.text
		}
	}
	if l.d.Start == "" {
		l.d.Start = start
	}
}
