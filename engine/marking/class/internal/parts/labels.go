package parts

// A sheet whose questions have labels of the teacher's own, such as 1.1 and 2b.

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"grepl/engine/extract"
	"grepl/engine/grammar"
	"grepl/engine/marking"
)

// A Sheet is what is known of the questions: a label for each, and its grammar or nil.
type Sheet struct {
	Labels   []string
	Problems []*grammar.Grammar
}

type labelPatterns struct{ start, letter, name, file, owned *regexp.Regexp }

var labelled = sync.OnceValue(func() labelPatterns {
	const (
		lead  = `(?i)^[\s#*_=-]*`
		word  = `(?:(?:(?:answer|solution) (?:to|for|of) )?(` + questionWords + `)[\s.#№:-]*)?`
		roman = `[ivx]{2,4}`
		// A letter that stands apart needs a bracket, or it could be the first symbol of the answer.
		piece  = `(?:[a-z]|` + roman + `)`
		parts  = `[.)]?\s*\(?` + piece + `\)|[.-]?` + piece + `\b|[.,:]? part \(?[a-z]\b|[.)] [a-z]\.(?: |$)| [a-z][.:]?$`
		number = `(\d{1,2}(?:[.-]\d{1,2})*(?:` + parts + `)*)`
		tail   = `([\s*_.:)–—]*)`
	)
	return labelPatterns{
		start:  regexp.MustCompile(lead + `\(?` + word + number + tail),
		letter: regexp.MustCompile(`^[\s#*_-]*(?:(?i:part) \(?([a-z])\b|\(?([a-zA-Z]|` + roman + `)\)|([a-z])(?:\.\s|[.:]$))` + tail),
		name:   regexp.MustCompile(lead + `(?:(` + questionWords + `)[\s.#№:-]+)?(\pL[\pL\d]*(?:[.-][\pL\d]+)*)` + tail),
		owned:  regexp.MustCompile(`(?i)^(.+?)[\s_-]+(?:` + questionWords + `)[\s_-]*\d{1,2}(?:[._-]\d{1,2})*[a-z]?(?:\.\pL\w*)?$`),
		file:   regexp.MustCompile(`(?i)^(?:(?:.*[\s_.\d-])?(?:` + questionWords + `)[\s_.-]*)?(\d{1,2}(?:[._-]\d{1,2})*(?:[\s._-]?\(?[a-z]\)?)?)(?:[\s_-]\pL{2}.*)?$`),
	}
})

// key takes the label Q2 for 2, as the Q of a student's heading is no part of its label.
func key(label string) string { return strings.TrimPrefix(marking.LabelKey(label), "q ") }

func (s Sheet) isNumbered() bool {
	for i, label := range s.Labels {
		if key(label) != strconv.Itoa(i+1) {
			return false
		}
	}
	return true
}

func (s Sheet) index(label string) int {
	wanted := key(label)
	return slices.IndexFunc(s.Labels, func(own string) bool { return key(own) == wanted })
}

// Divide is the package's Divide, by the sheet's own labels.
func (s Sheet) Divide(d extract.Document) []Division {
	if s.isNumbered() {
		return Divide(d, s.Problems)
	}
	return divisions(d, [][]cut{s.cuts(d)}, s.Problems)
}

// IsHeaded reports whether a document labels two questions or more, whatever its file is called.
func (s Sheet) IsHeaded(d extract.Document) bool {
	if s.isNumbered() {
		return IsHeaded(d, len(s.Labels))
	}
	seen := map[int]bool{}
	for _, m := range s.findMarks(d) {
		if m.question >= 0 && m.isSure {
			seen[m.question] = true
		}
	}
	return len(seen) > 1
}

// OfFile gives the index of the question that a file, or a folder above it, is named for, or -1.
func (s Sheet) OfFile(name string) int {
	if s.isNumbered() {
		if n := OfFile(name); n <= len(s.Labels) {
			return n - 1
		}
		return -1
	}
	for _, element := range slices.Backward(strings.Split(name, "/")) {
		if label := labelOfFile(element); label != "" {
			return s.index(label)
		}
		stem := strings.TrimSuffix(element, path.Ext(element))
		if i := max(s.index(stem), s.index(strings.TrimLeft(stem, "qQ"))); i >= 0 {
			return i
		}
	}
	return -1
}

// NamesQuestion reports whether a file or a folder is named for a question of any sheet.
func NamesQuestion(element string) bool { return OfFile(element) > 0 || labelOfFile(element) != "" }

// BeforeQuestion gives the jane of jane_q2.txt, or "" if a file's name does not end with a question's.
func BeforeQuestion(name string) string {
	if m := labelled().owned.FindStringSubmatch(name); m != nil {
		return m[1]
	}
	return ""
}

func labelOfFile(element string) string {
	for _, name := range []string{element, strings.TrimSuffix(element, path.Ext(element))} { // the .1 of q1.1 is no ending
		if m := labelled().file.FindStringSubmatch(name); m != nil {
			return m[1]
		}
	}
	return ""
}

// A mark is a label at the start of a line.
type mark struct {
	cut
	question int  // or -1 for a label that the sheet lacks, such as the 2 above 2a
	isSure   bool // it is more than a bare number, which could count a step
	number   int  // that bare number
}

func (s Sheet) findMarks(d extract.Document) (found []mark) {
	outer := ""                  // the label that a letter on its own belongs under
	var problem *grammar.Grammar // of the part in hand
	step := 0                    // the last of a list 1, 2, … in that part
	for i, block := range d {
		for k, line := range block.Lines {
			m, label := s.markOf(line.Text[:min(len(line.Text), longestLabel)], block.Kind, outer)
			if label == "" || block.Kind == extract.Table || block.Kind != extract.Heading && isForm(line.Text[:m.label], problem) {
				continue
			}
			m.place = place{i, k}
			found = append(found, m)
			if !m.isSure && outer != "" && m.number == step+1 {
				step++
				continue
			}
			step = 0
			if m.question >= 0 {
				problem = s.Problems[m.question]
			}
			if m.isSure || m.question >= 0 || s.hasParts(label) {
				outer = strings.TrimRight(key(label), " abcdefghijklmnopqrstuvwxyz")
			}
		}
	}
	return found
}

// isForm reports whether a label such as (a), or 2. (a), could be a step of a derivation in a grammar with brackets.
func isForm(label string, g *grammar.Grammar) bool {
	inner, isBracketed := strings.CutPrefix(strings.TrimLeft(label, " 0123456789."), "(")
	if g == nil || !isBracketed {
		return false
	}
	inner, _, _ = strings.Cut(inner, ")")
	_, hasBracket := g.LookupTerminal("(")
	_, isSymbol := g.Lookup(inner)
	return hasBracket && isSymbol
}

func (s Sheet) hasParts(label string) bool {
	return slices.ContainsFunc(s.Labels, func(own string) bool { return strings.HasPrefix(key(own), key(label)+" ") })
}

// markOf gives no label for a line that starts with none.
func (s Sheet) markOf(line string, kind extract.Kind, outer string) (mark, string) {
	p := labelled()
	if m := p.start.FindStringSubmatch(line); m != nil {
		word, label, tail := m[1], m[2], m[3]
		// A letter that ends the line is the answer, if the label is whole without it.
		if at := strings.LastIndexByte(label, ' '); at > 0 && !strings.HasSuffix(label, ")") && s.index(label[:at]) >= 0 {
			m[0], label, tail = m[0][:len(m[0])-len(tail)-len(label)+at+1], label[:at], " "
		}
		label = strings.Replace(strings.ToLower(label), " part ", " ", 1)
		number, err := strconv.Atoi(label)
		isWhole := tail != "" || len(m[0]) == len(line) || strings.HasSuffix(label, ")") || strings.HasSuffix(label, " ")
		isMinor := slices.Contains([]string{"part", "no"}, strings.ToLower(word)) && s.index(label) < 0
		isSure := word != "" && !isMinor || kind == extract.Heading || err != nil && s.index(label) >= 0
		isBare := err == nil && word == "" && (strings.TrimSpace(tail) != "" || len(m[0]) == len(line))
		if isWhole && (isSure || isBare) && !isSymbol(word, m[0], line, kind) {
			return mark{cut{label: len(m[0])}, s.index(label), isSure, number}, label
		}
	}
	if kind == extract.Heading && s.index(outer+" "+line) >= 0 {
		return mark{cut{label: len(line)}, s.index(outer + " " + line), true, 0}, outer + " " + line
	}
	if m := p.letter.FindStringSubmatch(line); m != nil {
		letter := cmp.Or(m[1], m[2], m[3])
		for _, label := range []string{outer + " " + letter, letter} {
			if s.index(label) >= 0 {
				return mark{cut{label: len(m[0])}, s.index(label), true, 0}, label
			}
		}
	}
	if m := p.name.FindStringSubmatch(line); m != nil && s.index(m[2]) >= 0 && !isSymbol("", m[0], line, kind) {
		standsOut := m[1] != "" || kind == extract.Heading || len(m[2]) > 1 && (len(m[0]) == len(line) || strings.ContainsAny(m[3], ":)"))
		if standsOut {
			return mark{cut{label: len(m[0])}, s.index(m[2]), true, 0}, m[2]
		}
	}
	return mark{}, ""
}

// cuts takes a bare number for a label only if it leads on to a later question, and continues no list of steps.
func (s Sheet) cuts(d extract.Document) (cuts []cut) {
	marks := s.findMarks(d)
	// A first line such as "Exercise 3" names the sheet, if nothing stands under it and the questions then start lower.
	if len(marks) > 1 && marks[0].place == (place{}) && marks[1].question < marks[0].question && len(between(d, marks[0].cut, marks[1].place)) == 0 {
		marks = marks[1:]
	}
	numbersAreSure := slices.ContainsFunc(marks, func(m mark) bool { return m.isSure && m.number > 0 && m.question >= 0 })
	reached, step := -1, 0
	for _, m := range marks {
		if !m.isSure {
			leadsOn := m.question > reached || m.question < 0 && s.hasPartAfter(strconv.Itoa(m.number), reached)
			if numbersAreSure || !leadsOn || step > 0 && m.number == step+1 {
				step = m.number
				continue
			}
		}
		step = 0
		if m.question >= 0 {
			m.questions, reached = []int{m.question}, m.question
		}
		cuts = append(cuts, m.cut)
	}
	return cuts
}

// hasPartAfter reports whether the first part of a question, such as the 2a of 2, comes after a place on the sheet.
func (s Sheet) hasPartAfter(label string, reached int) bool {
	return slices.IndexFunc(s.Labels, func(own string) bool { return strings.HasPrefix(key(own), label+" ") }) > reached
}
