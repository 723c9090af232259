package notation

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/grammar"
)

func anyToken(rules []rawRule, found func(token) bool) bool {
	return slices.ContainsFunc(rules, func(r rawRule) bool { return slices.ContainsFunc(r.body, found) })
}

func allShortHeads(rules []rawRule) bool {
	return !slices.ContainsFunc(rules, func(r rawRule) bool { return !isShortName(r.name) })
}

// dropTerminators removes a mark that ends every rule. One that ends only some
// is a terminal.
func dropTerminators(rules []rawRule, separated bool, d *draft) {
	if len(rules) == 0 {
		return
	}
	quotes, letters := anyToken(rules, func(t token) bool { return t.kind == quoted }), allShortHeads(rules)
	for _, mark := range []string{";", ".", ","} {
		ends := func(r rawRule) bool { return len(r.body) > 0 && r.body[len(r.body)-1].is(mark) }
		ending, inside, endsAlternative := 0, 0, false
		for _, r := range rules {
			for i, t := range r.body {
				if t.is(mark) && i+1 < len(r.body) {
					inside++
					endsAlternative = endsAlternative || r.body[i+1].isBar()
				}
			}
			if ends(r) {
				ending++
			}
		}
		last := rules[len(rules)-1]
		all, allButLast := ending == len(rules), ending == len(rules)-1 && !ends(last)
		sure := quotes && inside == 0 || !last.family.strong() && len(rules) > 1 || letters && (ending > 1 || mark == ",") && inside == 0 || separated && mark == ";"
		switch {
		case ending == 0 || endsAlternative || slices.Contains(d.options.Terminals, mark):
			continue
		case separated && mark == ";" && inside == 0, all && (mark != "," || ending > 1), allButLast && (quotes || letters && (ending > 1 || mark == ",")) && (inside == 0 || mark == ","):
		case mark == "." && ending == 1 && ends(last) && letters && inside == 0 && last.body[len(last.body)-1].gap == 0 && len(last.body) > 1 && !last.body[len(last.body)-2].isBar():
			sure = false
		default:
			continue
		}
		if !sure {
			d.note("the closing %s is read as ending its rule; quote it, or pass terminals=[%q], if it is a terminal", mark, mark)
		}
		for i, r := range rules {
			if ends(r) {
				rules[i].body = r.body[:len(r.body)-1]
			}
		}
	}
}

// slashesToBars reads S -> xS / y in a text that has no other way to give a choice.
func slashesToBars(rules []rawRule, d *draft) {
	isSlash := func(t token) bool { return t.is("/") }
	if !anyToken(rules, isSlash) || anyToken(rules, token.isBar) || slices.Contains(d.options.Terminals, "/") {
		return
	}
	seen := map[string]bool{}
	for _, r := range rules {
		if seen[r.name] || len(r.body) > 0 && isSlash(r.body[0]) {
			return
		}
		seen[r.name] = true
	}
	if known := d.options.Known; known != nil {
		if _, ok := known.LookupTerminal("/"); ok {
			return
		}
	}
	d.note(`/ is read as parting alternatives; pass terminals=["/"] if it is a terminal`)
	for _, r := range rules {
		for i, t := range r.body {
			if isSlash(t) {
				r.body[i].text = "|"
			}
		}
	}
}

// alternatives cuts a body at its bars. Two bars between symbols are the operator ||.
func alternatives(body []token, d *draft) [][]token {
	var all [][]token
	from := 0
	for i := 0; i < len(body); i++ {
		if !body[i].isBar() {
			continue
		}
		if i+1 < len(body) && body[i+1].isBar() && body[i+1].line != body[i].line && i > from {
			all, from = append(all, body[from:i]), i+2 // one bar ends a line and another starts the next
			i++
		} else if i+1 < len(body) && body[i+1].isBar() && body[i+1].gap == 0 && (i+2 < len(body) || i == from) {
			d.note("|| is read as a terminal; write | ε | for an empty alternative")
			i++
		} else {
			all, from = append(all, body[from:i]), i+1
		}
	}
	return append(all, body[from:])
}

// clearlyEmpty reports whether a name means ε wherever it stands.
func clearlyEmpty(name string) bool {
	switch name {
	case grammar.Epsilon, "ϵ", "ɛ", "Є", "є", "ԑ", "Ɛ", "ℇ", "ℰ", "%empty":
		return true
	}
	return strings.EqualFold(name, "eps") || strings.EqualFold(name, "epsilon")
}

// perhapsEmpty lists, clearest first, what means ε only if it always stands alone.
// Those before "lambda" are so usual that they need no note.
var perhapsEmpty = []string{"λ", "Λ", "∈", "€", "lambda", "empty", "EMPTY", "Empty", "nil", "null", "NULL", "#", "@", "^", "&", "$", "?", "_", "e", "E"}

// settleEmpty removes the text's spellings of ε and ∅ from its bodies.
func settleEmpty(d *draft, declared map[string]bool) {
	bare := func(x ref) bool { return x.role == byName && !declared[x.name] }
	alone, inCompany := map[string]bool{}, map[string]bool{}
	clear := false
	for i := range d.productions {
		p := &d.productions[i]
		p.body = slices.DeleteFunc(p.body, func(x ref) bool { return bare(x) && clearlyEmpty(x.name) })
		clear = clear || len(p.body) == 0
		for _, x := range p.body {
			if len(x.name) <= 6 && slices.Contains(perhapsEmpty, x.name) {
				alone[x.name], inCompany[x.name] = true, inCompany[x.name] || len(p.body) > 1 || !bare(x)
			}
		}
		if len(p.body) == 1 && bare(p.body[0]) && (p.body[0].name == "∅" || p.body[0].name == "Ø") {
			p.body, p.noRule = nil, true
		}
	}
	noteEmptySets(d)
	for rank, name := range perhapsEmpty {
		usual := rank < slices.Index(perhapsEmpty, "lambda")
		if !alone[name] || inCompany[name] {
			continue
		}
		isIt := func(p production) bool { return len(p.body) == 1 && p.body[0].name == name }
		if clear && usual {
			d.note("%s is read as a terminal, because ε is written another way here; write ε throughout if it is not", name)
		}
		if clear || !usual && amongItsKind(d, name, isIt) {
			continue
		}
		if clear = true; !usual {
			d.note("%s is read as ε; pass terminals=[%q] if it is a terminal", name, name)
		}
		for i, p := range d.productions {
			if isIt(p) {
				d.productions[i].body = nil
			}
		}
	}
}

// noteEmptySets warns that ∅ beside other alternatives adds nothing.
func noteEmptySets(d *draft) {
	for i, p := range d.productions {
		if p.noRule && (i > 0 && d.productions[i-1].head == p.head || i+1 < len(d.productions) && d.productions[i+1].head == p.head) {
			d.note("∅ among the alternatives of %s is read as no rule at all; write ε for the empty string", p.head)
		}
	}
}

// amongItsKind reports whether a would-be ε is plainly one of a list of
// terminals, as in + | - | ^ and c | d | e, or is all that its head has.
func amongItsKind(d *draft, name string, isIt func(production) bool) bool {
	heads := map[string]bool{}
	for _, p := range d.productions {
		heads[p.head] = heads[p.head] || isIt(p)
	}
	isSign := func(name string) bool { return !isNameRune(firstRune(name)) }
	siblings, signs := 0, 0
	for _, p := range d.productions {
		if !heads[p.head] || isIt(p) {
			continue
		}
		if siblings++; len(p.body) != 1 || p.body[0].role == nonterminal {
			continue
		}
		other := p.body[0].name
		if len(name) == 1 && unicode.IsLetter(rune(name[0])) && len(other) == 1 && (other[0] == name[0]-1 || other[0] == name[0]+1) ||
			len(name) > 1 && (strings.EqualFold(other, "true") || strings.EqualFold(other, "false")) {
			return true
		}
		if isSign(other) {
			signs++
		}
	}
	if siblings == 0 || isSign(name) && signs == siblings {
		if name != "^" && name != "&" && name != "E" || siblings == 0 && name != "E" {
			d.note("%s is read as a terminal; write ε if it means the empty string", name)
		}
		return true
	}
	return false
}
