package read

// A page may answer several questions. These are the signs that some of it is another question's.

import (
	"slices"
	"strings"

	"grepl/engine/extract"
	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
	"grepl/engine/notation/listing"
)

// restates reports whether a listing is the problem's grammar.
func (s *shown) restates(problem *ruleSet) bool {
	return len(s.heads) == len(problem.heads) && s.isAsIn(problem)
}

// isForeign reports whether most of a listing's terminals are not the problem's.
func (s *shown) isForeign() bool {
	strange, known := len(s.strange()), len(s.symbols(terminal))
	return strange > 1 && strange > known
}

// ownPart gives the page without each part that sets another grammar, or nil if it has none.
// Such a part runs up to where the problem is restated. Its corrections stay.
func (p *page) ownPart() *page {
	problem, listings := rulesOf(p.Grammar), p.copy().listings()
	restated := slices.IndexFunc(listings, func(s *shown) bool { return s.restates(problem) })
	isOthers := make([]bool, len(p.lines))
	leaveOut := func(from, to int) {
		for i := from; i < to; i++ {
			isOthers[i] = !Corrects(p.lines[i].Text)
		}
	}
	names := slices.Clone(problem.heads) // those of the part in hand
	from, previous := -1, 0              // where the other part starts, if one is in hand; and where the last listing ended
	for k, s := range listings {
		switch {
		case from >= 0 && s.restates(problem):
			leaveOut(from, s.from)
			from = -1
		case from >= 0:
		case k < restated && !s.inSentence() && (s.isForeign() || p.Shape != answer.GrammarShape && s.isOtherGrammar(problem)):
			from = 0
		case p.Shape != answer.GrammarShape && restated >= 0 && k > restated && s.isOtherGrammar(problem):
			from = s.from
		case p.setsOtherProblem(s, names):
			from = p.labelAbove(s, min(previous, s.from))
		}
		if from < 0 {
			names = append(names, s.heads...)
		}
		previous = s.to
	}
	if from >= 0 {
		leaveOut(from, len(p.lines))
	}
	if !slices.Contains(isOthers, true) {
		return nil
	}
	return p.without(isOthers)
}

// isOtherGrammar reports whether a listing is a whole grammar, with a choice, and with rules that the problem lacks.
func (s *shown) isOtherGrammar(problem *ruleSet) bool {
	own := problem.keys()
	isNew := func(r rule) bool {
		isAddedRule := r.head == s.heads[0] && !problem.has(r.head) && len(s.bodies[r.head]) == 1 // S' -> S
		return !own[r.key()] && !isAddedRule
	}
	return s.Setting <= listing.Labelled && s.hasChoice() && s.isWhole(s.heads[0]) && slices.ContainsFunc(s.all(), isNew)
}

// setsOtherProblem reports whether a listing is over other terminals, or has none of the nonterminals of the part in hand.
func (p *page) setsOtherProblem(s *shown, names []string) bool {
	if s.isForeign() {
		return true
	}
	lacksTerminals := len(s.symbols(terminal)) < p.Grammar.NumTerminals()
	sharesHead := slices.ContainsFunc(s.heads, func(head string) bool { return slices.Contains(names, head) })
	isUnrelated := s.hasChoice() && !sharesHead
	return s.isWhole(s.heads[0]) && lacksTerminals && (len(s.strange()) > 0 || isUnrelated)
}

// labelAbove gives the line of the label that starts a listing's part, or -1.
func (p *page) labelAbove(s *shown, earliest int) int {
	// A bare number may also label a step, so it takes more to tell the two apart.
	hasFewInCommon := len(s.strange()) > 0 && 2*len(s.symbols(terminal)) <= p.Grammar.NumTerminals()
	for i := s.from; i >= earliest; i-- {
		isNumbered := strings.ContainsFunc(marginOf(p.lines[i].Text), symbols.IsNameRune) && hasFewInCommon && (i < s.from || s.isForeign())
		if isNumbered || startsPart(p.lines[i]) {
			return i
		}
	}
	return -1
}

// accountForRules takes the lines that show the problem's rules, on a page whose answer is no grammar.
// A grammar with other rules is left over, as the sets or the table may be that one's.
func (p *page) accountForRules() (leftovers []Leftover) {
	problem := rulesOf(p.Grammar).keys()
	for _, s := range p.copy().listings() {
		switch {
		case s.Setting != listing.Displayed || p.taken[s.from] || p.lines[s.from].kind == extract.Table:
		case s.isWithin(problem):
			p.take(s.from, s.to)
		case s.hasChoice() && len(s.heads) > 1:
			leftovers = append(leftovers, p.guess(s.from, answer.Place{}, "it shows a grammar with other rules, and may be about that one"))
		}
	}
	return leftovers
}

// A normalForm is one that a later part may ask for.
type normalForm struct {
	topic, names string
	fits         func(body) bool
}

var normalForms = []normalForm{
	{"cnf", "chomsk cnf fnc 乔姆斯基 хомск", func(b body) bool {
		return len(b) == 1 && b[0].kind == terminal || len(b) == 2 && b[0].kind == nonterminal && b[1].kind == nonterminal
	}},
	{"gnf", "greibach gnf fng 格雷巴赫 грейбах", func(b body) bool {
		return len(b) > 0 && b[0].kind == terminal && !slices.ContainsFunc(b[1:], func(x symbol) bool { return x.kind == terminal })
	}},
}

func (f normalForm) mostlyFits(s *shown) bool {
	all := s.all()
	misfits := slices.DeleteFunc(slices.Clone(all), func(r rule) bool { return f.fits(r.body) })
	return 4*len(misfits) < len(all)
}

// laterForm finds a part that names a normal form which was not asked for, and goes on to reach it.
// It gives the number of steps before that part. Chomsky's form is a step towards Greibach's.
func (p *page) laterForm(steps []*shown) (n int, topic string) {
	for k := 1; k < len(steps) && p.Topic != "gnf"; k++ {
		between := p.lines[min(steps[k-1].to, steps[k].from) : steps[k].from+1]
		for _, f := range normalForms {
			isNamed := slices.ContainsFunc(between, func(l line) bool { return hasStem(l.Text, f.names) })
			if isNamed && f.topic != p.Topic && f.mostlyFits(steps[len(steps)-1]) {
				return k, f.topic
			}
		}
	}
	return len(steps), ""
}

// A Span is some lines of a document, counted from 0 through all its blocks.
type Span struct{ From, To int }

// Restatements finds each place where a document shows all the rules of a grammar together.
func Restatements(d extract.Document, g *grammar.Grammar) (spans []Span) {
	d = slices.DeleteFunc(slices.Clone(d), func(b extract.Block) bool { return b.Kind == extract.Picture })
	problem := rulesOf(g)
	for _, s := range newPage(Request{Grammar: g}, Document{Blocks: d}).listings() {
		if len(problem.heads) > 0 && problem.isWithin(s.keys()) {
			spans = append(spans, Span{s.from, s.to})
		}
	}
	return spans
}
