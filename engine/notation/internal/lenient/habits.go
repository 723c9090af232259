package lenient

import (
	"strings"
	"unicode/utf8"

	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
)

// habits are the conventions that a whole text keeps. What follows one of them is sure.
type habits struct {
	heads     map[string]bool // all of them
	bareHeads map[string]bool // those that may be written with no angle brackets
	letters   bool            // most heads are single capitals, as in a textbook
	spaced    bool            // some alternative has a space between two symbols

	quotes        map[string]bool // the terminals that are quoted somewhere
	quoting       bool            // every terminal that is a sign is quoted
	mostlyQuoting bool            // or all but a sign or two
	hasClasses    bool            // some brackets hold a class of characters
	commas        bool            // a comma stands between any two symbols, as in ISO's EBNF

	postfix  bool            // * + and ? are used as EBNF
	extended bool            // brackets are
	opens    map[string]bool // the kinds of bracket that some pair shows to be notation
	nullable map[string]bool // the heads that have an empty alternative
	lists    map[string]bool // those, and the heads that repeat
	plainBNF bool            // it writes options and lists with ε and recursion
	hasEmpty bool            // some alternative is ε, by a sign for it or by being empty

	described map[string]bool   // the heads that turned out to be terminals
	uses      map[string]int    // how often each token stands in a body
	near      map[string]string // what nearHead has found
	cutter    *symbols.Cutter
}

// prefersTerminals reports whether a bare sign is a terminal unless it is plainly notation.
func (d *reading) prefersTerminals() bool { return d.printed || d.letters || d.Options.Known != nil }

func (d *reading) seeHeads(rules []rawRule) {
	d.heads, d.bareHeads = map[string]bool{}, map[string]bool{}
	for _, r := range rules {
		d.heads[r.name] = true
		if !r.angled {
			d.bareHeads[r.name] = true
		}
	}
	if known := d.Options.Known; known != nil {
		for _, a := range known.Nonterminals() {
			name := known.Bare(a)
			if _, shared := known.LookupTerminal(name); !d.heads[name] || !shared {
				d.bareHeads[name] = true
			}
			d.heads[name] = true
		}
	}
	short := 0
	for name := range d.bareHeads {
		if symbols.IsShort(name) {
			short++
		}
	}
	d.letters = 2*short >= len(d.heads)
}

// isHead reports whether a token is a name that has a rule.
func (d *reading) isHead(t token) bool {
	return t.kind == word && d.bareHeads[t.text] || t.kind == angled && d.heads[t.text]
}

// survey finds the habits of the bodies. The words are known to be terminals.
func (d *reading) survey(rules []rawRule, words []string) {
	d.quotes = map[string]bool{}
	for _, r := range rules {
		for _, t := range r.body {
			if t.kind == quoted {
				d.quotes[t.text] = true
			}
		}
	}
	d.quoting = d.quotesItsTerminals(rules)
	needless, _, bare := d.countQuotes(rules)
	d.mostlyQuoting = d.quoting || needless > 0 && bare <= min(needless, phrase)
	d.seeLists(rules)
	d.seePostfix(rules)
	d.seeBrackets(rules)
	d.cutter = symbols.NewCutter(d.vocabulary(words))
	for _, r := range rules {
		for i, t := range r.body {
			if t.gap > 0 && !t.isBar() && !at(r.body, i-1).isBar() {
				d.spaced = true
				d.cutter.SeeSpace()
			}
			if t.kind == word {
				d.cutter.SeeWord(t.text)
			}
		}
	}
}

func (d *reading) vocabulary(words []string) symbols.Vocabulary {
	v := symbols.Vocabulary{Heads: d.bareHeads, Declared: map[string]bool{}, Hinted: map[string]bool{},
		Closed: len(d.Options.Terminals) > 0, Letters: d.letters, Style: d.Options.Style}
	for _, name := range d.Options.Terminals {
		v.Declared[name] = true
	}
	for _, name := range words {
		v.Hinted[name] = true
		if utf8.RuneCountInString(name) == 1 && !symbols.ClearlyEmpty(name) && name != "λ" {
			v.Declared[name] = true
		}
	}
	if known := d.Options.Known; known != nil {
		for _, t := range known.Terminals() {
			if name := known.Bare(t); name != grammar.Epsilon {
				v.Declared[name] = true
			}
		}
	}
	return v
}

// quotesItsTerminals reports whether the text quotes even what needs no quotes, and leaves
// no sign bare that EBNF has no use for. A long text may slip now and then.
func (d *reading) quotesItsTerminals(rules []rawRule) bool {
	const slipsIn = 8 // quoted signs
	needless, quotedSigns, bare := d.countQuotes(rules)
	return needless > 0 && (bare == 0 || !d.printed && bare*slipsIn <= quotedSigns)
}

// countQuotes counts the terminals that are quoted with no need, the signs among those, and the signs that are bare terminals.
func (d *reading) countQuotes(rules []rawRule) (needless, quotedSigns, bare int) {
	for _, r := range rules {
		for i, t := range r.body {
			switch {
			case t.kind == class:
				d.hasClasses = true
				needless++
			case t.kind == quoted && !d.needsQuotes(t.text):
				needless++
				if !symbols.IsNameRune(symbols.First(t.text)) {
					quotedSigns++
				}
			case t.kind == plain, t.kind == sign && !d.isNotation(r.body, i):
				bare++
			}
		}
	}
	return needless, quotedSigns, bare
}

// needsQuotes reports whether a terminal would, or might, be taken for notation if it were bare.
func (d *reading) needsQuotes(name string) bool {
	n, arrow := symbols.ArrowAt(name)
	isEnder := d.letters && (name == ";" || name == "*")
	return name == "" || strings.ContainsAny(name, `|'" `) || n == len(name) && arrow == symbols.Pointed || symbols.ClearlyEmpty(name) || isEnder
}

// isNotation reports whether some EBNF has a use for the sign at i.
func (d *reading) isNotation(body []token, i int) bool {
	t, before, after := body[i], at(body, i-1), at(body, i+1)
	joinsWords := t.gap == 0 && after.gap == 0 && t.is("-", ".")
	isBetweenOperands := (before.isOperand() || before.is("*", "+", "?")) && (after.isQuoted() || after.kind == class || after.is("("))
	isException := t.is("-") && !d.printed && isBetweenOperands
	followsGroup := t.is("-") && t.gap == 0 && before.isCloser()
	return strings.Contains("|()[]{}*+?%∅", t.text) || t.inRange || joinsWords || isException || followsGroup
}

// seeLists finds the heads that can be empty or that repeat, and whether the text writes those without EBNF.
func (d *reading) seeLists(rules []rawRule) {
	const longestList = 3 // symbols, as in list , item
	d.lists, d.nullable = map[string]bool{}, map[string]bool{}
	for _, r := range rules {
		for from, to := range alternatives(r.body) {
			body := r.body[from:to]
			all := names(body)
			isEmpty := len(all) == 0 || len(all) == 1 && body[0].kind != quoted && symbols.MeansEmpty(all[0])
			recurs := len(all) > 1 && (all[0] == r.name) != (all[len(all)-1] == r.name)
			isList := recurs && len(all) <= longestList && (all[0] == r.name || d.heads[all[0]]) && !containsAny(strings.ToLower(r.name), "exp", "term")
			last := lastOf(body)
			endsInBraces := last.is("}") && len(body) <= longestRemark && body[0].text != "{"
			isRepetition := len(body) > 1 && (last.is("*", "+") || endsInBraces)
			d.lists[r.name] = d.lists[r.name] || isEmpty || isList || isRepetition && to-from == len(r.body)
			d.nullable[r.name] = d.nullable[r.name] || isEmpty
			d.plainBNF = d.plainBNF || isEmpty || recurs
		}
	}
}
