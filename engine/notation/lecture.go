package notation

import (
	"slices"
	"strings"

	"grepl/engine/limit"
)

var closerOf = map[string]string{"(": ")", "[": "]", "{": "}"}

// A reach says how far ahead of a token its closing bracket and the next bar stand; 0 if there is none.
type reach struct{ closer, bar int }

func (r reach) holdsBar() bool { return r.bar > 0 && r.bar < r.closer }

// reaches measures all the tokens in one pass, so that deep brackets cost no more than shallow ones.
func reaches(tokens []token) []reach {
	all := make([]reach, len(tokens))
	var closers [3][]int
	bar := 0
	for i, t := range slices.Backward(tokens) {
		if all[i].bar = max(bar-i, 0); t.isBar() {
			bar = i
		} else if t.is(")", "]", "}") {
			kind := strings.Index(")]}", t.text)
			closers[kind] = append(closers[kind], i)
		} else if t.is("(", "[", "{") {
			if waiting := &closers[strings.Index("([{", t.text)]; len(*waiting) > 0 {
				last := len(*waiting) - 1
				all[i].closer, *waiting = (*waiting)[last]-i, (*waiting)[:last]
			}
		}
	}
	return all
}

// quotesItsTerminals reports whether the text quotes even what needs no quotes,
// and leaves no sign bare that EBNF has no use for.
func quotesItsTerminals(rules []rawRule) bool {
	return anyToken(rules, func(t token) bool {
		return t.kind == quoted && t.text != "" && t.text != "|" && !clearlyEmpty(t.text) && !strings.ContainsAny(t.text, `'" →`) && t.text != "->"
	}) && !anyToken(rules, func(t token) bool {
		return t.kind == sign && !strings.Contains("|()[]{}*+?%∅", t.text) && !(t.text == "-" && t.gap == 0)
	})
}

// isPostfix reports whether the sign at i repeats what is before it, or makes it optional.
func isPostfix(tokens []token, i int, quoting bool) bool {
	if i == 0 || !tokens[i].is("*", "+", "?") || tokens[i-1].kind == sign && !tokens[i-1].is(")", "]", "}") {
		return false
	}
	return quoting || tokens[i].gap == 0 && (i+1 == len(tokens) || tokens[i+1].gap > 0 || tokens[i+1].is("|", ")", "]", "}"))
}

// usesEBNF decides whether brackets are notation or terminals.
func usesEBNF(rules []rawRule, d *draft) bool {
	if slices.ContainsFunc(d.options.Terminals, func(name string) bool { return strings.Contains("()[]{}*+?", name) }) || d.options.Known != nil && !quotesItsTerminals(rules) {
		return false
	}
	quoting, heads := quotesItsTerminals(rules), map[string]bool{}
	for _, r := range rules {
		heads[r.name] = true
	}
	var doubt token
	for _, r := range rules {
		ahead := reaches(r.body)
		for i, t := range r.body {
			if t.kind != sign {
				continue
			}
			if quoting && isPostfix(r.body, i, false) {
				return true
			}
			end := ahead[i].closer
			if end < 2 {
				continue
			}
			inner := r.body[i+1 : i+end]
			bar := ahead[i].bar - 1
			last := len(inner) - 1
			holdsChoice := bar > 0 && bar < last && !inner[last].isBar()
			repeats := (t.is("{") || i+end+1 < len(r.body) && r.body[i+end+1].is("*")) && i > 0 && last > 0 && inner[last].text == r.body[i-1].text && inner[last].kind != sign && !heads[inner[0].text]
			switch {
			case quoting && (!t.is("(") || holdsChoice || isPostfix(r.body, min(i+end+1, len(r.body)-1), true)):
				return true
			case repeats, holdsChoice && (i > 0 && !r.body[i-1].isBar() && t.gap > 0 && heads[r.body[i-1].text] && i+end+1 < len(r.body) && heads[r.body[i+end+1].text] || t.is("{", "[") && inner[0].gap == 0 && inner[bar-1].kind == sign):
				d.note(`line %d: brackets are read as EBNF, with { } for repetition and [ ] for an option; pass format="plain" if they are terminals`, t.line)
				return true
			case doubt.line == 0 && (holdsChoice && inner[0].gap == 0 || !t.is("(") && r.family != pointed && i > 0 && last > 0 && !heads[inner[0].text]):
				doubt = t
			}
		}
	}
	if doubt.line > 0 {
		d.note(`line %d: %s %s are read as terminals; pass format="ebnf" if they are EBNF`, doubt.line, doubt.text, closerOf[doubt.text])
	}
	return false
}

// A lecture reads the EBNF of lecture notes, in which terminals need no quotes.
type lecture struct {
	*splitter
	quoting bool
}

func lowerLecture(rules []rawRule, s *splitter, d *draft) error {
	l := lecture{s, quotesItsTerminals(rules) || anyToken(rules, func(t token) bool { return t.kind == quoted && t.text == "(" })}
	definitions := make([]definition, len(rules))
	for i, r := range rules {
		body, err := l.choice(r.body, reaches(r.body), 0)
		if err != nil {
			return err
		}
		definitions[i] = definition{r.name, body}
	}
	return lower(definitions, d)
}

func (l lecture) choice(tokens []token, ahead []reach, depth int) (expr, error) {
	e := expr{op: choice, parts: []expr{{}}}
	from := 0
	current := func() *expr { return &e.parts[len(e.parts)-1] }
	flush := func(to int) {
		for _, x := range l.split(tokens[from:to]) {
			if !clearlyEmpty(x.name) || x.role != byName {
				current().parts = append(current().parts, expr{op: symbol, ref: x})
			}
		}
		from = to + 1
	}
	for i := 0; i < len(tokens); i++ {
		switch t := tokens[i]; {
		case t.isBar():
			flush(i)
			e.parts = append(e.parts, expr{})
		case isPostfix(tokens, i, l.quoting):
			if flush(i); len(current().parts) > 0 {
				last := &current().parts[len(current().parts)-1]
				*last = wrapped(postfixOp(t.text[0]), *last)
			}
		case t.is("(", "[", "{"):
			end := ahead[i].closer
			unclosed := end == 0 || i+end >= len(tokens)
			if unclosed && (l.quoting || !t.is("(")) {
				return e, t.errorf("this %s is never closed; quote it if it is a terminal", t.text)
			}
			if t.is("(") && !l.quoting && (unclosed || !ahead[i].holdsBar() && !(i+end+1 < len(tokens) && isPostfix(tokens, i+end+1, false))) {
				l.d.note("( ) around no choice or repetition are read as terminals; quote the terminals to make them a group")
				continue
			}
			if depth >= limit.Nesting.Max {
				return e, t.errorf("%v", limit.Nesting.Err())
			}
			flush(i)
			inner, err := l.choice(tokens[i+1:i+end], ahead[i+1:i+end], depth+1)
			if err != nil {
				return e, err
			}
			if i, from = i+end, i+end+1; t.is("{") && i+1 < len(tokens) && tokens[i+1].is("+") && tokens[i+1].gap == 0 {
				t.text = "(" // { x }+ is one or more
			}
			current().parts = append(current().parts, wrapped(map[string]operation{"(": sequence, "[": option, "{": star}[t.text], inner))
		case t.is("]", "}") || t.is(")") && l.quoting:
			return e, t.errorf("this %s closes nothing; quote it if it is a terminal", t.text)
		}
	}
	flush(len(tokens))
	return e, nil
}
