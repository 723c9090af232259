package read

// The nullable nonterminals. A sentence counts only if a known form takes all of it.

import (
	"slices"
	"strings"

	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
	"grepl/engine/notation/listing"
)

// A nullableReader gathers what a page says of each nonterminal.
type nullableReader struct {
	*page
	said      map[string]bool
	saidOn    map[string]int // the last line that settles each
	closed    bool           // a list has been given, so what it leaves out is not nullable
	onlyNot   bool           // all that was said is which are not
	from, to  int
	leftovers []Leftover
}

func (p *page) nullable() ([]Attempt, error) {
	names, r := p.nullableSaid(p.statements())
	if r.to == 0 {
		return nil, p.missing("no list of the nullable nonterminals")
	}
	a := attemptOf(append(answer.Names{}, names...))
	a.Start = p.lines[r.from].Excerpt
	for _, l := range r.leftovers {
		if l.Line == 0 || l.Line >= p.lines[r.lastWord()].Line || l.At != (answer.Place{}) {
			a.leave(l)
		}
	}
	a.leave(p.accountForRules()...)
	a.leave(p.leftovers(r.lastWord(), r.to, r.mayAdd)...)
	return []Attempt{a}, nil
}

// nullableSaid reads the statements such as nullable(A) = yes, and then the lists and sentences.
func (p *page) nullableSaid(statements []statement) (names []string, r *nullableReader) {
	r = &nullableReader{page: p, said: map[string]bool{}, saidOn: map[string]int{}, from: len(p.lines), onlyNot: true}
	for _, s := range statements {
		if s.label == nullableSet && !s.isDenied && p.words.nonterminal(s.of) != "" {
			r.readTruth(s)
		}
	}
	working := 0 // the lines before a statement on every nonterminal
	if len(r.said) == p.Grammar.NumNonterminals() {
		working = r.lastWord()
	}
	for i, l := range p.lines {
		if p.taken[i] || i < working {
			continue
		}
		text := listing.WithoutMargin(l.Text)
		isUnderLabel := i > 0 && !p.taken[i-1] && saysNullable(p.lines[i-1].Text)
		shape, _ := r.shapeOf(text)
		round := roundPattern().FindStringSubmatch(text)
		switch {
		case (shape == "N" || shape == "0") && (len(p.lines) == 1 || isUnderLabel):
			r.readList(text, i)
		case round != nil && p.words.nonterminal(round[1]) == "":
			r.readRound(round[2], i)
		case saysNullable(text) || kindOf(strings.Split(text, " ")[0]) == nullableSet:
			r.readSentences(text, i)
		}
	}
	for _, a := range p.Grammar.Nonterminals() {
		if isNullable, isSaid := r.said[p.Grammar.Bare(a)]; isNullable || !isSaid && r.onlyNot && r.closed {
			names = append(names, p.Grammar.Bare(a))
		}
	}
	return names, r
}

// readList reads names that stand alone or under a label. The list may go on with a name to a line.
func (r *nullableReader) readList(text string, i int) {
	label := "nullable: "
	if i > 0 && isNegated(r.lines[i-1].Text) {
		label = "not " + label
	}
	for next := i + 1; next < len(r.lines) && !r.taken[next] && r.lines[next].block == r.lines[i].block; next++ {
		name := strings.TrimRight(listing.WithoutMargin(r.lines[next].Text), " ,.")
		if r.words.nonterminal(name) == "" {
			break
		}
		text += " " + name
		r.use(next)
	}
	r.readSentences(label+text, i)
}

// lastWord gives the line from which all that stands was said. What comes before it is working.
func (r *nullableReader) lastWord() int {
	from := r.to - 1
	for _, a := range r.Grammar.Nonterminals() {
		from = min(from, max(r.saidOn[r.Grammar.Bare(a)], r.from))
	}
	return from
}

func (r *nullableReader) use(i int) {
	r.from, r.to = min(r.from, i), max(r.to, i+1)
	r.take(i, i+1)
}

func (r *nullableReader) readTruth(s statement) {
	r.use(s.line)
	r.onlyNot = false
	text := strings.TrimSpace(s.text[strings.LastIndex(s.text, "=")+1:])
	truth, ok := truthOf(text)
	r.leftovers = slices.DeleteFunc(r.leftovers, func(l Leftover) bool { return l.At == answer.Set(s.of) })
	if !ok {
		truth = strings.EqualFold(text, "x") // which is a tick to some, and a cross to others
		l := r.guess(s.line, answer.Set(s.of), "there is no telling whether "+s.of+" is nullable")
		l.Spoils = !truth
		r.leftovers = append(r.leftovers, l)
	}
	r.said[s.of] = truth || s.adds && r.said[s.of]
	r.saidOn[s.of] = max(r.saidOn[s.of], s.line)
}

// roundPattern knows the N1 = { A, B } of a fixed point.
var roundPattern = pattern(`^(\pL[\pL_]{0,3}\d*)\s*=.*?(\{[^{}]*\})[^{}]*$`)

func (r *nullableReader) readRound(set string, i int) {
	if shape, lists := r.shapeOf(set); shape == "N" && r.Shape == answer.NamesShape && !slices.ContainsFunc(r.lines, labelsNullable) {
		r.use(i)
		r.list(lists[0], i)
		r.leftovers = append(r.leftovers, r.guess(i, answer.Place{}, "nothing says that this is the set of nullable nonterminals"))
	}
}

func saysNullable(text string) bool { return slices.Contains(kindsNamed(text), nullableSet) }

func labelsNullable(l line) bool {
	return saysNullable(l.Text) && strings.ContainsAny(l.Text, "=:")
}

var (
	clauseEnd = pattern(`(?i)[.;](?:\s|$)|\b(?:so|hence|therefore|thus)\b`)
	reason    = pattern(`(?i)\b(?:because|since|as|car|weil|porque|pois)\b.*`)
)

func (r *nullableReader) readSentences(text string, i int) {
	var unread []string
	for _, clause := range clauseEnd().Split(text, -1) {
		claim := reason().ReplaceAllString(clause, "")
		isPremise := symbols.HasRuleArrow(claim) && !saysNullable(claim)
		if adds(clause) {
			claim = clause // "as well" opens no reason
		}
		if !isPremise && !r.readClause(claim, i) {
			unread = append(unread, clause)
		}
	}
	if !r.taken[i] {
		return
	}
	for _, clause := range unread {
		r.leftovers = append(r.leftovers, r.remark(i, clause, r.mayAdd)...)
	}
}

// mayAdd reports whether words that were not understood name a nonterminal of which nothing sure was said.
func (r *nullableReader) mayAdd(text string, named []string) bool {
	if isNegated(text) && !retracts(text) || symbols.HasRuleArrow(text) && !saysNullable(text) {
		return false
	}
	isAbout := adds(text) || saysNullable(text) || len(wordsOf(text)) < shortLine/2
	return isAbout && slices.ContainsFunc(named, func(name string) bool { return r.words.nonterminal(name) != "" && !r.said[name] })
}

// fillers are the words that a known form may have anywhere.
const fillers = "is are the a set of and but while whereas both only also too symbol symbols variable variables t s y e et und son são sont sind es as las los les die"

// shapeOf gives a letter for each part of a clause, and the names in each N:
//
//	N nonterminals   K nullable   ! not   0 none   A all   X except   ? anything else
func (r *nullableReader) shapeOf(clause string) (shape string, lists [][]string) {
	clause = nonterminalWord().ReplaceAllString(clause, "")
	if bare := strings.ReplaceAll(clause, " ", ""); strings.Contains(bare, "{}") || strings.HasSuffix(bare, "[]") {
		clause += " none"
	}
	for _, piece := range clausePiece().FindAllString(clause, -1) {
		name, lower := r.words.nonterminal(strings.Trim(piece, `"`)), strings.ToLower(piece)
		if len(piece) > 2 && piece[0] == '\'' && name == "" {
			name = r.words.nonterminal(piece[1 : len(piece)-1])
		}
		switch {
		case name != "" && strings.HasSuffix(shape, "N"):
			lists[len(lists)-1] = append(lists[len(lists)-1], name)
		case name != "":
			shape, lists = shape+"N", append(lists, []string{name})
		case kindOf(piece) == nullableSet:
			shape += "K"
		case isAmong(lower, "none nothing") || isEmptySet(piece):
			shape += "0"
		case lower == "nor" && strings.HasPrefix(shape, "!N"):
		case isAmong(strings.TrimSuffix(lower, "'t"), negations):
			shape += "!"
		case isAmong(lower, "all every"):
			shape += "A"
		case lower == "except":
			shape += "X"
		case !isAmong(lower, fillers):
			shape += "?"
		}
	}
	return shape, lists
}

var clausePiece = pattern(`<[^<>]{1,80}>|[^\s,:={}\[\]()]+`)

// readClause reports whether a clause is in a known form.
func (r *nullableReader) readClause(clause string, i int) bool {
	shape, lists := r.shapeOf(clause)
	isPlainList := !strings.Contains(clause, "(") || strings.HasSuffix(shape, "!")
	switch {
	case shape == "":
		return true
	case shape == "KN" && isPlainList:
		r.list(lists[0], i)
	case slices.Contains([]string{"K0", "0K", "!K"}, shape) && (shape != "!K" || hasWord(clause, "no")):
		r.list(nil, i)
	case shape == "0KXN":
		r.list(lists[0], i)
	case shape == "NK":
		r.say(lists[0], true, i)
	case shape == "!KN":
		r.say(lists[0], false, i)
		r.closed = true
	case shape == "N!K" || shape == "!NK" || shape == "N!" && r.to > 0:
		r.say(lists[0], false, i)
	case shape == "NKN!" || shape == "NKN!K":
		r.say(lists[0], true, i)
		r.say(lists[1], false, i)
	case shape == "AXNK" || shape == "AKXN" || shape == "AK":
		isExcepted := func(name string) bool { return slices.Contains(slices.Concat(lists...), name) }
		r.list(slices.DeleteFunc(r.Grammar.Names(r.Grammar.Nonterminals()), isExcepted), i)
	default:
		return false
	}
	r.use(i)
	return true
}

// list takes all the nullable nonterminals. A list only grows as it is worked out.
func (r *nullableReader) list(names []string, i int) {
	for _, a := range r.Grammar.Names(r.Grammar.Nonterminals()) {
		if r.said[a] && !slices.Contains(names, a) {
			r.say([]string{a}, false, i)
		}
	}
	r.say(names, true, i)
	r.closed, r.onlyNot = true, false
}

func (r *nullableReader) say(names []string, isNullable bool, i int) {
	for _, name := range names {
		if r.said[name] && !isNullable {
			r.leftovers = append(r.leftovers, r.rival(i, answer.Set(name), "it says two things of "+name))
		}
		r.saidOn[name] = max(r.saidOn[name], i)
		r.said[name], r.onlyNot = isNullable, r.onlyNot && !isNullable
	}
}

func (p *page) nullableOfData(data answer.Data) (Attempt, error) {
	members, err := p.membersOfData(data)
	names := answer.Names{}
	for _, member := range members {
		if p.words.nonterminal(member) != "" || !strings.EqualFold(member, "none") && !isEmptySet(member) {
			names = append(names, p.keyName(member))
		}
	}
	return attemptOf(names), err
}
