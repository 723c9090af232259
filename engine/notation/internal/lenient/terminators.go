package lenient

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
)

// dropTerminators removes a mark that ends every rule. One that ends only some
// is a terminal.
func dropTerminators(rules []rawRule, separator string, d *reading) {
	if len(rules) == 0 {
		return
	}
	quotes := anyToken(rules, token.isQuoted)
	letters := !slices.ContainsFunc(rules, func(r rawRule) bool { return !symbols.IsShort(r.name) })
	if last := &rules[len(rules)-1]; separator == ";" && quotes && lastOf(last.body).is(".") {
		last.body[len(last.body)-1].text = ";" // ISO allows either
	}
	for _, mark := range []string{";", ".", ","} {
		use := markUse{mark: mark, rules: rules, quotes: quotes, letters: letters, separates: mark == separator, printed: d.printed}
		use.count()
		if use.ending == 0 || slices.Contains(d.Options.Terminals, mark) {
			continue
		}
		if !quotes && !use.separates && len(rules) < manyLines && endsARuleOf(d.Options.Known, mark) {
			continue // a few rules in that grammar's own symbols, as an edit is given
		}
		mayClose := !use.endsAlternative || use.ending == len(rules) && len(rules) >= manyLines
		closes := mayClose && use.closesRules()
		if !closes && !(mayClose && use.closesSentence()) {
			use.doubt(d)
			continue
		}
		for i, r := range rules {
			if !use.ends(r) {
				continue
			}
			rules[i].body = r.body[:len(r.body)-1]
			if !closes || !use.isSure() {
				d.Decide(closingMark, r.body[len(r.body)-1].Line, mark)
			}
		}
		if closes && mark != "," && use.ending == len(rules) {
			return
		}
	}
}

// endsARuleOf is false if there is no grammar.
func endsARuleOf(g *grammar.Grammar, mark string) bool {
	if g == nil {
		return false
	}
	terminal, ok := g.LookupTerminal(mark)
	return ok && slices.ContainsFunc(g.Rules(), func(r grammar.Rule) bool { return len(r.Body) > 0 && r.Body[len(r.Body)-1] == terminal })
}

// A markUse is how a text uses a mark that may close its rules.
type markUse struct {
	mark      string
	rules     []rawRule
	quotes    bool // the text quotes terminals
	letters   bool // its heads are single letters
	printed   bool
	separates bool // the mark parts rules on one line

	ending, inside  int // the rules that it ends, and its other places
	endsAlternative bool
}

func (u *markUse) ends(r rawRule) bool {
	n := len(r.body)
	return n > 0 && r.body[n-1].is(u.mark) && !r.body[n-1].inRange
}

func (u *markUse) count() {
	for _, r := range u.rules {
		for i, t := range r.body {
			if t.is(u.mark) && i+1 < len(r.body) && !t.inRange {
				u.inside++
				u.endsAlternative = u.endsAlternative || r.body[i+1].isBar()
			}
		}
		if u.ends(r) {
			u.ending++
		}
	}
}

// doubt says that a mark which ends most rules stays a terminal.
func (u *markUse) doubt(d *reading) {
	heads := map[string]bool{}
	for _, r := range u.rules {
		if u.ends(r) {
			heads[r.name] = true
		}
	}
	if len(heads) <= phrase || 2*len(heads) <= len(d.heads) || d.Options.Known != nil {
		return
	}
	for _, r := range u.rules {
		if u.ends(r) {
			d.Decide(closingTerminal, r.body[len(r.body)-1].Line, u.mark)
		}
	}
}

func (u *markUse) last() rawRule { return u.rules[len(u.rules)-1] }

// punctuatesLetters knows the list of a slide: S -> aA, A -> b.
func (u *markUse) punctuatesLetters() bool { return u.letters && (u.ending > 1 || u.mark == ",") }

func (u *markUse) closesRules() bool {
	switch {
	case u.separates && u.inside == 0:
		return true
	case u.ending == len(u.rules):
		return u.mark != "," || u.ending > 1
	case u.ending == len(u.rules)-1 && !u.ends(u.last()) && (u.quotes || u.punctuatesLetters()) && (u.inside == 0 || u.mark == ","):
		return true
	}
	// A few rules may lack the mark by a slip.
	if u.quotes && u.inside == 0 && !u.printed {
		return 2*u.ending > len(u.rules) || anyToken(u.rules, func(t token) bool { return t.kind == quoted && t.text == u.mark })
	}
	return len(u.rules) >= manyLines && 4*u.ending >= 3*len(u.rules) && !u.printed
}

// closesSentence knows the full stop that touches the last rule alone.
func (u *markUse) closesSentence() bool {
	body := u.last().body
	if u.mark != "." || u.ending != 1 || u.inside > 0 || !u.letters || !u.ends(u.last()) {
		return false
	}
	return len(body) > 1 && body[len(body)-1].gap == 0 && !body[len(body)-2].isBar()
}

// isSure reports whether a closing mark could not be a terminal, so that it needs no note.
func (u *markUse) isSure() bool {
	if u.separates || !u.last().family.IsStrong() && len(u.rules) > 1 && u.ending == len(u.rules) {
		return true
	}
	return u.inside == 0 && (u.quotes || u.punctuatesLetters())
}
