package overlap

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language/internal/automaton"
)

// Doc sets out the two ways to be ambiguous, and why each place has neither.
func (p *Proof) Doc() display.Doc {
	show := p.g.Show()
	choices := display.Table{Head: display.Headings("Of", "These", "and these", "share no word, as")}
	cuts := display.Table{Head: display.Headings("In", "The cut", "has one place, as")}
	plain := 0
	for _, f := range p.findings {
		q := f.question
		if q.isCut {
			cut := display.F("%s %s %s", show.Form(q.first), display.Mark("•"), show.Form(q.second))
			cuts.Rows = append(cuts.Rows, []display.Line{show.Symbol(q.head), cut, p.whyOneCut(f)})
		} else if f.beginApart() {
			plain++
		} else {
			choices.Rows = append(choices.Rows, []display.Line{show.Symbol(q.head), show.Form(q.first), show.Form(q.second), p.whyApart(f)})
		}
	}
	d := display.Doc{display.Say("If a sentence had two trees, take a highest node at which they part. There they either use different alternatives for one word, or use one alternative and cut the word differently among its symbols.")}
	for _, e := range p.exempt {
		d = append(d, display.Say("Neither happens at or below %s: taken as a grammar of its own, %s.", show.Symbol(e.head), display.Text(e.reason)))
	}
	if len(p.exempt) > 0 {
		d = append(d, display.Say("What follows is about the other nonterminals."))
	}
	switch {
	case len(choices.Rows) == 0:
		d = append(d, display.Say("No two alternatives share a word: no letter begins words of both, and at most one derives ε."))
	case plain == 0:
		d = append(d, display.Say("No two alternatives share a word."), display.Indent{choices})
	default:
		d = append(d, display.Say("No two alternatives share a word. Some pairs begin with different letters, and at most one of them derives ε. These are the others:"), display.Indent{choices})
	}
	if len(cuts.Rows) > 0 {
		d = append(d, display.Say("No word is cut in two ways. Only a cut between a nonterminal and a later one could move."), display.Indent{cuts})
	} else {
		d = append(d, display.Say("No word is cut in two ways: that takes a body with two nonterminals."))
	}
	if slices.ContainsFunc(p.findings, func(f finding) bool { return f.bounds != nil }) {
		d = append(d, display.Say("Here #a counts the a's in a word. Each bound follows from the rules, by induction on the height of a tree."))
	}
	return append(d, display.Say("So no sentence has two trees."))
}

// outerLetters marks the letters that a word can begin with, or else end with.
func outerLetters(d *automaton.DFA, atEnd bool) []bool {
	has := make([]bool, len(d.Next[0]))
	for s, row := range d.Next {
		for letter, to := range row {
			if to != automaton.Stuck && (atEnd && d.Accepts[to] || !atEnd && s == 0) {
				has[letter] = true
			}
		}
	}
	return has
}

// continuations lists the letters that can follow a whole word within a longer one.
func continuations(d *automaton.DFA) []bool {
	has := make([]bool, len(d.Next[0]))
	for s, row := range d.Next {
		for letter, to := range row {
			has[letter] = has[letter] || to != automaton.Stuck && d.Accepts[s]
		}
	}
	return has
}

func meet(a, b []bool) bool {
	for i := range a {
		if a[i] && b[i] {
			return true
		}
	}
	return false
}

func (f finding) beginApart() bool {
	return f.bounds == nil && !meet(outerLetters(f.first, false), outerLetters(f.second, false))
}

func (p *Proof) whyApart(f finding) display.Line {
	a, b := f.first, f.second
	switch {
	case f.bounds != nil:
		return p.counted(f.bounds, display.Text("no word with the pattern of both"))
	case f.modulus == 2:
		return display.Text("one has only words of even length, and the other of odd")
	case f.modulus > 0:
		return display.F("their lengths always differ modulo %s", display.Int(f.modulus))
	case !meet(outerLetters(a, true), outerLetters(b, true)):
		return display.Text("they end differently")
	}
	if n, ok := lengthLacking(f.question.first, b); ok {
		return display.F("the second is never of length %s", display.Int(n))
	}
	if n, ok := lengthLacking(f.question.second, a); ok {
		return display.F("the first is never of length %s", display.Int(n))
	}
	return display.Text("finite automata that accept their words, and more, have none in common")
}

// lengthLacking gives the length of a string of terminals, if an automaton accepts no word of that length.
func lengthLacking(symbols []grammar.Symbol, d *automaton.DFA) (int, bool) {
	states := map[int32]bool{0: true}
	for range symbols {
		next := map[int32]bool{}
		for s := range states {
			for _, to := range d.Next[s] {
				next[to] = true
			}
		}
		delete(next, automaton.Stuck)
		states = next
	}
	for s := range states {
		if d.Accepts[s] {
			return 0, false
		}
	}
	return len(symbols), !hasNonterminal(symbols)
}

func (p *Proof) whyOneCut(f finding) display.Line {
	more := continuations(f.first)
	switch {
	case f.bounds != nil:
		return p.counted(f.bounds, display.Text("no word whose pattern allows two cuts"))
	case !slices.Contains(more, true):
		return display.Text("no word of the left side begins another")
	case !meet(more, outerLetters(f.second, false)):
		return display.Text("no letter that lengthens a word of the left side begins one of the right")
	}
	return display.Text("finite automata that accept the two sides, and more, allow no second place")
}

// counted states the bounds that matter.
func (p *Proof) counted(bounds []bound, suspect display.Line) display.Line {
	var stated []display.Line
	for _, b := range bounds {
		if !slices.ContainsFunc(b.weights, func(w int64) bool { return w != 0 }) {
			continue
		}
		line := display.F("every word of %s has %s", p.g.Show().Form(b.symbols), p.inequality(b))
		if !slices.ContainsFunc(stated, func(other display.Line) bool { return slices.Equal(line, other) }) {
			stated = append(stated, line)
		}
	}
	return display.F("%s; %s can meet that", display.And(stated), suspect)
}

// inequality writes a bound with no negative number, as in 2#a ≥ #b + 1.
func (p *Proof) inequality(b bound) display.Line {
	divisor := b.least
	for _, w := range b.weights {
		divisor = gcd(divisor, w)
	}
	var sides [2][]display.Line
	put := func(n int64, unit display.Line) {
		side := 0
		if n < 0 {
			side, n = 1, -n
		}
		n /= divisor
		if n > 1 || n == 1 && unit == nil {
			sides[side] = append(sides[side], display.F("%s%s", display.Int(int(n)), unit))
		} else if n == 1 {
			sides[side] = append(sides[side], unit)
		}
	}
	for letter, w := range b.weights {
		put(w, display.F("#%s", p.g.Show().Symbol(grammar.Terminal(letter))))
	}
	put(-b.least, nil)
	sum := func(terms []display.Line) display.Line {
		if terms == nil {
			return display.Int(0)
		}
		return display.Join(terms, display.Text(" + "))
	}
	return display.F("%s %s %s", sum(sides[0]), display.Mark("≥"), sum(sides[1]))
}
