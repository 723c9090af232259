package transform

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"grepl/engine/analysis"
	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/limit"
)

// ToCNF gives Chomsky normal form: A -> B C or A -> a, and perhaps S -> ε.
func ToCNF(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	e := edit(ctx, g)
	e.simplify()
	e.wrapTerminals(func(b body, _ int) bool { return len(b) > 1 }, "A body of two or more symbols may hold only nonterminals.")
	e.splitLong(func(body) bool { return true }, doc.Say("A body may hold only two nonterminals, so a new one stands for all but the first."))
	return e.finish(doc.Text("Converting to Chomsky normal form"))
}

// simplify removes ε-rules, unit rules and useless symbols, as both normal forms need.
func (e *editor) simplify() {
	const fewNullable = 4 // long bodies are cut in the end anyway
	e.removeEpsilon(true, fewNullable)
	e.removeUnits()
	e.removeUselessIfAny()
}

// wrapTerminals puts a nonterminal for each terminal at a place that passes.
func (e *editor) wrapTerminals(pass func(b body, at int) bool, reason string) {
	order, wrapper := e.order(), map[symbol]symbol{}
	for _, a := range order {
		alts := followedBy(e.alts[a])
		for _, b := range alts {
			for at, x := range b {
				if !x.IsTerminal() || !pass(b, at) {
					continue
				}
				if _, ok := wrapper[x]; !ok {
					wrapper[x] = e.fresh(order[len(order)-1], "X_"+wordFor(e.name(x), len(wrapper)+1))
					e.set(wrapper[x], []body{{x}})
				}
				b[at] = wrapper[x]
			}
		}
		e.set(a, alts)
	}
	e.step(titled("Give terminals nonterminals of their own"), func() doc.Doc { return doc.Doc{doc.Say(reason)} })
}

// wordFor spells a terminal so that it can be part of a name.
func wordFor(name string, number int) string {
	if !strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' }) {
		return name
	}
	words := strings.Fields("+ plus - minus * times / slash ( open ) close [ lbrack ] rbrack { lbrace } rbrace , comma ; semi . dot = eq < lt > gt ^ hat $ end")
	if at := slices.Index(words, name); at >= 0 {
		return words[at+1]
	}
	return "sign" + strconv.Itoa(number)
}

// splitLong cuts the chosen bodies into pairs. Equal tails share a nonterminal.
func (e *editor) splitLong(chosen func(body) bool, reason doc.Para) {
	pairs := map[[2]symbol]symbol{}
	for _, a := range e.order() {
		alts, count := slices.Clone(e.alts[a]), 0
		for i, b := range alts {
			if len(b) <= 2 || !chosen(b) || !e.fits(2*len(b)) {
				continue
			}
			known, tail := len(b)-1, b[len(b)-1] // tail stands for b[known:]
			for ; known > 1; known-- {
				longer, ok := pairs[[2]symbol{b[known-1], tail}]
				if !ok {
					break
				}
				tail = longer
			}
			links := make([]symbol, known+1) // links[k] stands for b[k:]
			for k := 1; k < known; k++ {
				for count++; e.taken[e.name(a)+"_"+strconv.Itoa(count)]; {
					count++
				}
				links[k] = e.fresh(a, e.name(a)+"_"+strconv.Itoa(count))
			}
			links[known] = tail
			for k := 1; k < known; k++ {
				pairs[[2]symbol{b[k], links[k+1]}] = links[k]
				e.set(links[k], []body{{b[k], links[k+1]}})
			}
			alts[i] = body{b[0], links[1]}
		}
		e.set(a, alts)
	}
	e.step(titled("Split long bodies"), func() doc.Doc { return doc.Doc{reason} })
}

// ToGNF gives Greibach normal form: A -> a B C …, and perhaps S -> ε. It goes
// the textbook's way unless that explodes, and then by left corners
// (Rosenkrantz and Lewis, 1970), which is polynomial.
func ToGNF(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	e := edit(ctx, g)
	e.simplify()
	byHand := func(most int) *editor {
		t := e.trial()
		t.maxSize = min(most, e.maxSize)
		t.textbook(t.order(), true, func(ai, aj symbol) bool { return true })
		t.exposeTerminals()
		t.maxSize = e.maxSize
		return t
	}
	best := byHand(20*e.size + 1000)
	if limit.Met(best.err) {
		corners := e.trial()
		corners.say("The textbook's substitutions would make this grammar very large, so it is converted by left corners.")
		corners.cornersEverywhere()
		corners.exposeTerminals()
		if best = corners; limit.Met(best.err) {
			best = byHand(e.maxSize)
		}
	}
	*e = *best
	e.removeUselessIfAny()
	e.wrapTerminals(func(_ body, at int) bool { return at > 0 }, "Only the first symbol of a body may be a terminal.")
	return e.finish(doc.Text("Converting to Greibach normal form"))
}

// exposeTerminals substitutes, left corners first, until every body starts with a terminal.
func (e *editor) exposeTerminals() {
	if e.err != nil {
		return
	}
	e.say("No left recursion is left. Working back from the nonterminals whose rules all start with terminals, substitute for each leading nonterminal.")
	for _, members := range analysis.FindCorners(e.snapshot()).Members {
		for a := symbol(members[0]); e.err == nil; {
			at := slices.IndexFunc(e.alts[a], func(b body) bool { return len(b) > 0 && !b[0].IsTerminal() })
			if at < 0 {
				break
			}
			e.substitute(a, e.alts[a][at][0], false, nil)
		}
	}
}

// cornersEverywhere is the left-corner transform over the whole grammar.
func (e *editor) cornersEverywhere() {
	order, old := e.order(), map[symbol][]body{}
	for _, a := range order {
		old[a] = e.alts[a]
	}
	for _, a := range order {
		members, seen := []symbol{a}, map[symbol]bool{a: true}
		for i := 0; i < len(members) && e.charge(len(old[members[i]])); i++ {
			for _, b := range old[members[i]] {
				if len(b) > 0 && !b[0].IsTerminal() && !seen[b[0]] {
					seen[b[0]], members = true, append(members, b[0])
				}
			}
		}
		if e.err == nil {
			e.cornersOf(a, members, old, func(x symbol) bool { return seen[x] }, true)
		}
	}
	e.step(titled("Start each nonterminal at its leftmost terminal"), func() doc.Doc {
		return doc.Doc{doc.Say("A_B is what remains of an A once a B has been seen at its left edge.")}
	})
	e.removeUselessIfAny()
}

// IsChomsky reports whether a rule has one of the shapes of Chomsky normal form.
func IsChomsky(g *grammar.Grammar, r grammar.Rule) bool {
	b := r.Body
	return len(b) == 1 && b[0].IsTerminal() || len(b) == 2 && !b[0].IsTerminal() && !b[1].IsTerminal() || OnlyForEmptySentence(g, r)
}

// OnlyForEmptySentence reports whether a rule is S -> ε, for a start symbol that stands in no body.
func OnlyForEmptySentence(g *grammar.Grammar, r grammar.Rule) bool {
	return len(r.Body) == 0 && r.Head == g.Start() && !slices.ContainsFunc(g.Rules(), func(other grammar.Rule) bool { return slices.Contains(other.Body, r.Head) })
}
