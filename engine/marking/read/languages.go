package read

// A description is a line, or a few, that package language can read from end to end.

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/language"
	"grepl/engine/marking/answer"
	"grepl/engine/notation"
)

// setSigns are those of which a description has at least one, where it does not stand alone.
const setSigns = "{*^|+∪∅⁺ⁿ"

func (p *page) descriptions() ([]Attempt, error) {
	// The source still has the stars and braces that would be markup on a page.
	alone, errAlone := p.description(p.source, 0)
	if errAlone == nil {
		if label := bulletOrLabel().FindString(p.source); label != "" {
			alone.leave(p.guess(0, answer.Place{}, quote(label)+" is read as the start of the answer, and may be a label"))
		}
		return []Attempt{alone}, nil
	}
	rivals := p.accountForRules()
	var attempts []Attempt
	from, to := 0, 0
	for i := 0; i < len(p.lines); i++ {
		if a, end, ok := p.descriptionAt(i); ok {
			attempts, from, to = append(attempts, a), i, end
			p.take(from, to)
			i = end - 1
		}
	}
	if fault, ok := errors.AsType[*notation.Error](errAlone); ok && attempts == nil && len(p.lines) == 1 {
		return nil, errors.New(placed(fault))
	}
	if attempts == nil {
		return nil, p.missing("no set or regular expression")
	}
	goesOn := func(text string, _ []string) bool {
		return strings.ContainsAny(text, setSigns+"<>=≤≥≠") && len(wordsOf(text)) < shortLine || hasWord(text, "where except unless without")
	}
	last := &attempts[len(attempts)-1]
	last.leave(slices.Concat(rivals, p.leftovers(from, to, goesOn))...)
	if len(attempts) > 1 && !last.Announced {
		last.leave(p.guess(from, answer.Place{}, "it has several descriptions, which may be parts of one"))
	}
	for i, l := range p.lines {
		if !p.taken[i] && (i >= to || strings.ContainsAny(l.Text, setSigns) && !symbols.HasRuleArrow(l.Text)) {
			last.leave(p.guess(i, answer.Place{}, notUnderstood(l.Text)))
		}
	}
	hasLostStars := strings.Count(p.source, "*") > strings.Count(p.blocks.String(), "*")
	if hasLostStars && !strings.Contains(p.source, strings.TrimSpace(p.lines[from].Text)) {
		last.leave(p.rival(from, answer.Place{}, "some of its stars may have been taken for markup"))
	}
	return latestFirst(attempts), nil
}

// placed words a fault with the text at which it lies, if there is any.
func placed(fault *notation.Error) string {
	rest := string([]rune(fault.Source + " ")[fault.Column-1:])
	if strings.TrimSpace(rest) == "" {
		return fault.Message
	}
	return "at " + quote(rest) + ", " + fault.Message
}

// leadIn is the words that may stand before a description.
var leadIn = pattern(`(?i)^\s*(?:(?:so|thus|hence|therefore),? )?(?:(?:(?:the|my|final) )*(?:answer|solution|language|regular expression|regex)(?: of (?:G|the grammar))?(?: is:?|:)|(?:it|G|the grammar) (?:generates|derives|describes):?)`)

// bulletOrLabel is narrower than the margin of a rule, as a description may start with a brace, a digit or a bracket.
var bulletOrLabel = pattern(`^\s*(?:[-*+•◦▪●∴]|\(?(?:\d{1,3}|[a-h])[.):])\s+`)

// descriptionAt takes the most lines from one on that are a description.
func (p *page) descriptionAt(from int) (a Attempt, to int, ok bool) {
	const mostLines = 4
	first := bulletOrLabel().ReplaceAllString(p.lines[from].Text, "")
	lead := leadIn().FindString(first)
	for to = min(from+mostLines, len(p.lines)); to > from; to-- {
		text, isOne := first[len(lead):], true
		for _, l := range p.lines[from+1 : to] {
			// Two whole lines are two answers, and not their concatenation.
			isOne = isOne && isUnfinished(text, l.Text)
			text += " " + l.Text
		}
		if !isOne || slices.Contains(p.taken[from:to], true) || lead == "" && !strings.ContainsAny(text, setSigns) {
			continue
		}
		if a, err := p.description(text, from); err == nil {
			a.Start, a.Announced = p.lines[from].Excerpt, p.isAnnounced(from, lead)
			return a, to, true
		}
	}
	return a, from, false
}

// isUnfinished reports whether a text plainly goes on in the next line.
func isUnfinished(text, next string) bool {
	text, next = strings.TrimSpace(text), strings.TrimSpace(next)
	isJoint := func(sign string) bool { return strings.HasSuffix(text, sign) || strings.HasPrefix(next, sign) }
	isOpen := strings.Count(text, "{")+strings.Count(text, "(") > strings.Count(text, "}")+strings.Count(text, ")")
	return isOpen || slices.ContainsFunc([]string{"∪", "∩", "|", "=", `\cup`}, isJoint)
}

// description reads a text over the problem's terminals. It leaves a doubt where those may have been taken for something else.
func (p *page) description(text string, at int) (Attempt, error) {
	lines := strings.Split(strings.TrimSpace(text), "\n")
	for i := 1; i < len(lines); i++ {
		if !isUnfinished(strings.Join(lines[:i], " "), lines[i]) {
			return Attempt{}, errors.New("it has several parts")
		}
	}
	alphabet := []string{}
	for _, t := range p.Grammar.Terminals() {
		alphabet = append(alphabet, p.Grammar.Bare(t))
	}
	s, err := language.ReadSet(text, alphabet)
	if err != nil {
		overOtherLetters, errToo := language.ReadSet(text, nil)
		if errToo != nil || !strings.ContainsAny(text, setSigns) {
			return Attempt{}, err
		}
		s = overOtherLetters
	}
	a := attemptOf(answer.Language{Set: s}, s.Notes()...)
	needsQuotes := func(name string) bool {
		return len([]rune(name)) > 1 || !unicode.IsLetter(symbols.First(name)) && !unicode.IsDigit(symbols.First(name))
	}
	foreign := slices.DeleteFunc(slices.Clone(s.Alphabet()), func(name string) bool { return slices.Contains(alphabet, name) })
	if i := slices.IndexFunc(alphabet, needsQuotes); i >= 0 && !strings.ContainsAny(text, `'"`) {
		a.leave(p.guess(at, answer.Place{}, "a terminal such as "+grammar.Quote(alphabet[i])+" needs quotes in a set"))
	} else if len(foreign) > 0 {
		a.leave(p.guess(at, answer.Place{}, quote(foreign[0])+" is no terminal of the problem, and nothing makes it a variable"))
	}
	return a, nil
}

func (p *page) descriptionOfData(answer.Data) (Attempt, error) {
	return Attempt{}, errors.New("it should be a language, or its text")
}
