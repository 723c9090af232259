package read

// The statements that a page makes about sets: in lines, under headings and in grids.

import (
	"strconv"
	"strings"
	"unicode"

	"grepl/engine/extract"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/listing"
)

// A statement gives one nonterminal's set.
type statement struct {
	label, of string
	value     expression // nil if it could not be read
	text      string     // the value as written
	aside     string     // what follows the value
	adds      bool       // to what the set had before
	inPassing bool       // it stands in the working of another set
	announced bool
	isDenied  bool // the words before it may turn it round
	line      int
}

// A statementReader goes down a page, and remembers the headings that it is under.
type statementReader struct {
	*page
	said    []statement
	kind    string // that the last heading named, or a label of its own if that named none
	under   string // the nonterminal that a heading named
	underAt int    // the line of that heading
	isFinal bool   // the last heading announced the answer
}

// unlabelled gives a label to the sets under the i-th line, where no word says their kind.
func unlabelled(i int) string { return "under " + strconv.Itoa(i) }

func isUnlabelled(label string) bool { return strings.HasPrefix(label, "under ") }

func (p *page) statements() []statement {
	r := &statementReader{page: p, kind: unlabelled(0)}
	grids := p.grids(p.layoutOfSets())
	for i := 0; i < len(p.lines); {
		for len(grids) > 0 && grids[0].from < i {
			grids = grids[1:]
		}
		if len(grids) > 0 && grids[0].from == i && r.readGrid(grids[0]) {
			p.take(i, grids[0].to)
			i = grids[0].to
			continue
		}
		text, end := p.joinedLine(i)
		if r.readLine(text, i) {
			p.take(i, end)
			r.takeHeading()
		} else {
			r.readHeading(i)
			end = i + 1
		}
		i = end
	}
	return r.said
}

// joinedLine gives a line with those that go on with its statement, and the index after them.
func (p *page) joinedLine(i int) (string, int) {
	const mostLines = 40
	text, end := strings.TrimSpace(p.lines[i].Text), i+1
	for ; end < min(len(p.lines), i+mostLines) && len(text) < longestCell; end++ {
		next := strings.TrimSpace(p.lines[end].Text)
		if p.subjectAt(listing.WithoutMargin(next), true).length > 0 && !strings.ContainsRune("=∪", symbols.Last(text)) {
			break
		}
		value, rest := p.expressionAt(next, 0)
		isValue := value != nil && strings.Trim(rest, " .") == ""
		isOpen := strings.Count(text, "{") > strings.Count(text, "}") && !p.words.is("{", terminal)
		switch {
		case isOpen && strings.Contains(next, "}") || strings.ContainsRune("=∪", symbols.First(next)) && !strings.HasPrefix(next, "=="):
		case isValue && (isOpen || strings.ContainsRune("=∪,:", symbols.Last(text))):
		case isValue && strings.HasSuffix(text, "?"):
			text = strings.TrimSuffix(text, "?") + " ="
		default:
			return text, end
		}
		text += " " + next
	}
	return text, end
}

// A subject is what a statement is about, with the sign or word after it. One of label and of may be left to a heading.
type subject struct {
	label, of string
	adds      bool
	length    int
	isOfForm  bool // it is the set of a terminal or of several symbols, so no heading says whose it is
}

func (s subject) needsHeading() bool { return s.label == "" || s.of == "" && !s.isOfForm }

var (
	linkPattern = pattern(`^\s*(?:([+∪]=|(?:also )?(?:contains|gains))|:?=>?|:|is\b|are\b|es\b|\{)`)
	loneLabel   = pattern(`^\pL{2,12}`)
)

// linkAt measures what joins a subject to its value, or gives -1.
func linkAt(text string) (length int, adds bool) {
	if match := linkPattern().FindStringSubmatch(text[:min(len(text), longestName)]); match != nil {
		return len(strings.TrimSuffix(match[0], "{")), match[1] != ""
	}
	rest := strings.TrimLeft(text, " ")
	if n, family := symbols.ArrowAt(rest); family == symbols.Pointed {
		return len(text) - len(rest) + n, false
	}
	return -1, false
}

// subjectAt reads FIRST(A) =. Where a statement may start, it also reads A = and FIRST =.
func (p *page) subjectAt(text string, mayStart bool) subject {
	if r, n := p.referenceAt(text); n > 0 {
		if link, adds := linkAt(text[n:]); link >= 0 {
			return subject{label: r.label, of: r.nonterminal(), adds: adds, length: n + link, isOfForm: r.nonterminal() == ""}
		}
		return subject{}
	}
	if label := loneLabel().FindString(text[:min(len(text), longestName)]); kindOf(label) != "" {
		if link, adds := linkAt(text[len(label):]); link >= 0 {
			return subject{label: kindOf(label), adds: adds, length: len(label) + link}
		}
	}
	x, n := p.words.at(text)
	if x.kind != nonterminal || !mayStart {
		return subject{}
	}
	link, _ := linkAt(text[n:])
	after := strings.TrimLeft(text[n+max(link, 0):], " \t")
	isRule := link >= 0 && !strings.ContainsAny(text[n:n+link], "=:")
	switch {
	case isRule && !strings.HasPrefix(after, "{"):
		return subject{}
	case link >= 0:
		return subject{of: x.name, length: n + link}
	case strings.HasPrefix(after, "| "):
		return subject{of: x.name, length: len(text) - len(after) + 1}
	case followsGap(text[:len(text)-len(after)]):
		return subject{of: x.name, length: n}
	}
	return subject{}
}

// subjectsIn finds where the statements of a line start. A reference after an operator is part of a value.
func (r *statementReader) subjectsIn(text string) (starts []int) {
	margin := len(text) - len(listing.WithoutMargin(text))
	depth := 0
	for at, c := range text {
		if !r.words.is("{", terminal) {
			depth += strings.Count(string(c), "{") - strings.Count(string(c), "}")
		}
		previous := symbols.Last(text[:at])
		inWord := symbols.IsNameRune(previous) && !unicode.Is(unicode.Han, previous)
		if inWord || !unicode.IsLetter(c) && c != '<' {
			continue
		}
		before := strings.TrimRight(text[:at], " \t")
		followsOperator := strings.ContainsRune(`=∪⋃∧∨+-\∖(`, symbols.Last(before)) || strings.HasSuffix(before, " U")
		inValue := len(starts) > 0 && (followsOperator || strings.HasSuffix(before, "->"))
		inRelation := strings.ContainsRune(`∩∈⊆⊇⊂⊃∪\`, symbols.Last(before)) || strings.HasSuffix(before, ") -")
		mayStart := at <= margin || depth <= 0 && strings.ContainsRune(",;:", symbols.Last(before))
		if !inValue && !inRelation && r.subjectAt(text[at:], mayStart).length > 0 {
			starts = append(starts, at)
		}
	}
	return starts
}

var resultLabel = pattern(`(?i)^(?:final )?(?:result|answer)\s*[:=]\s*(\{.*)`)

// readLine reports whether a line has a statement.
func (r *statementReader) readLine(text string, i int) bool {
	before := len(r.said)
	starts := r.subjectsIn(text)
	if match := resultLabel().FindStringSubmatch(listing.WithoutMargin(text)); match != nil && before > 0 {
		last := r.said[before-1]
		r.add(subject{label: last.label, of: last.of, isOfForm: last.of == ""}, match[1], i, false)
		return true
	}
	if len(starts) == 0 {
		return false
	}
	lead := text[:starts[0]]
	isDenied := isNegated(lead) && !symbols.HasRuleArrow(lead) || retracts(lead) && !Corrects(lead)
	inPassing := false
	for k, at := range starts {
		end := len(text)
		if k+1 < len(starts) {
			end = starts[k+1]
		}
		s := r.subjectAt(text[at:], true)
		if at+s.length > end {
			continue
		}
		value := text[at+s.length : end]
		switch isHeading := strings.TrimSpace(value) == "" && s.needsHeading(); {
		case isHeading && s.of != "":
			r.under, r.underAt = s.of, i
		case isHeading:
			r.kind, r.under = s.label, ""
		case r.add(s, value, i, inPassing):
			last := &r.said[len(r.said)-1]
			last.announced = r.isFinal || announces(lead)
			last.isDenied = isDenied
			inPassing = inPassing || len(wordsOf(last.aside)) > 0 && !isAnd(strings.Trim(last.aside, " ,;"))
		}
	}
	return len(r.said) > before
}

// add reads the value of a subject, which is the last that is written out of those that = joins. It reports whether that was a statement.
func (r *statementReader) add(s subject, text string, i int, inPassing bool) bool {
	byHeading := s.needsHeading()
	if s.label == "" {
		s.label = r.kind
	}
	if s.of == "" && byHeading {
		s.of = r.under
	}
	made := statement{label: s.label, of: s.of, text: text, adds: s.adds, inPassing: inPassing, line: i}
	var alike []string // the nonterminals of FIRST(A) = FIRST(B) = …
	for rest := text; ; {
		value, after := r.expressionAt(rest, 0)
		if value != nil && (made.value == nil || value.isWrittenOut() || !made.value.isWrittenOut()) {
			made.value = value
		}
		made.aside = after
		link, _ := linkAt(after)
		if value == nil || link <= 0 || strings.HasPrefix(strings.TrimSpace(after), ":") {
			// Working that cannot be read may still end in its result.
			link = strings.LastIndex(strings.ReplaceAll(after, "={", "= {"), "= {")
			if link < 0 || made.value != nil && made.value.isWrittenOut() {
				break
			}
			link, made.value = strings.LastIndex(after, "=")+1, nil
		} else if len(value) == 1 && value[0].reference.label == s.label && value[0].reference.nonterminal() != "" {
			alike = append(alike, value[0].reference.nonterminal())
		}
		rest = after[link:]
	}
	isBare := !strings.ContainsAny(text, "{[")
	isNoSet := made.value == nil || isBare && strings.Trim(made.aside, " ,;") != ""
	if byHeading && (s.of == "" || s.label != nullableSet && isNoSet) {
		return false
	}
	for _, other := range alike {
		r.said = append(r.said, statement{label: s.label, of: other, value: made.value, inPassing: true, line: i})
	}
	r.said = append(r.said, made)
	return true
}

// takeHeading accounts for a name on a line of its own, once a statement under it is about that name. Until then it may be a list of one.
func (r *statementReader) takeHeading() {
	if r.under != "" && r.said[len(r.said)-1].of == r.under {
		r.take(r.underAt, r.underAt+1)
	}
}

// readHeading lets a line with no statement say what those under it are about.
func (r *statementReader) readHeading(i int) {
	text := strings.Trim(listing.WithoutMargin(r.lines[i].Text), " :=-*")
	kinds := kindsNamed(text)
	_, n := r.referenceAt(text)
	endsGroup := len(r.said) > 0 && r.said[len(r.said)-1].label == r.kind
	switch {
	case isRuling(text) || symbols.HasRuleArrow(text) || n > 0:
		return
	case r.words.nonterminal(text) != "":
		r.under, r.underAt = r.words.nonterminal(text), i
		return
	case len(kinds) == 1 || kindOf(text) != "":
		r.kind = kindOf(text)
	case len(kinds) > 1 || r.lines[i].kind == extract.Heading || endsGroup || isUnlabelled(r.kind):
		r.kind = unlabelled(i)
	}
	r.under, r.isFinal = "", announces(text)
}
