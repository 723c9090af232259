package marking

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/marking/answer"
	"grepl/engine/marking/read"
)

// A Status is one of the three marks.
type Status string

const (
	Right  Status = "right"
	Wrong  Status = "wrong"
	Unread Status = "unread" // there is no telling what the answer is, so a person must look
)

// A Verdict is the mark for one answer.
type Verdict struct {
	Status Status
	// Suggested is the status, or for an unread answer what its likeliest reading would get. It is "" if there is no reading.
	Suggested Status
	Faults    []display.Line   // of an unread answer, the reasons
	Findings  []answer.Finding // those of the likeliest reading, each with its place
	InDoubt   []read.Excerpt   // the lines that a person should look at
	Notes     []string         // the guesses made in reading it
	Basis     []display.Line
	Answer    answer.Data      // what was marked, as Check would take it; nil if it is unread
	Mend      *grammar.Grammar // that of a wrong design, which is not printed
	// Reading is the answer as it was read. It is printed if ShowsReading is set, as where the text held more.
	Reading      []display.Line
	ShowsReading bool
	// Points are those earned on a sheet. They are nil if a person must look, or if the problem is on no sheet.
	Points *float64

	searched              bool // a pass rests on a search that found nothing
	entriesRight, entries int
	entryDoubts           []read.Leftover // what could change the share of right entries, though not the mark
	showsEntries          bool            // its points go by that share
	needsProof            bool            // it is on a sheet, where a search earns no points
	isCarried             bool            // some entry is right only by the student's own earlier sets
	isNear                bool            // it is a wrong grammar that earns half
}

// NotRead is the verdict on work in which no answer could be read.
func NotRead(reason string) *Verdict {
	return &Verdict{Status: Unread, Faults: []display.Line{cannotBeRead(reason)}}
}

func cannotBeRead(reason string) display.Line {
	return display.F("The answer cannot be read: %s.", display.Text(Harmless(reason)))
}

func sentence(reason string) display.Line {
	first, size := utf8.DecodeRuneInString(reason)
	return display.Text(Harmless(string(unicode.ToUpper(first))+reason[size:]) + ".")
}

// verdict words what the gate has found. Of a wrong answer's faults, it names only those that are sure.
func (g gate) verdict(j judged, sure []answer.Finding, doubts []read.Leftover) *Verdict {
	value := j.reading.Value
	if j.Marked != nil {
		value = j.Marked
	}
	v := &Verdict{
		Status:    Wrong,
		Findings:  j.Findings,
		Notes:     slices.Concat(j.reading.Notes, j.Judgement.Notes),
		Basis:     j.Basis,
		Mend:      j.Mend,
		searched:  j.Searched,
		isCarried: j.Carried,
	}
	if j.OK() {
		v.Status = Right
	}
	v.Suggested, v.Answer, v.Reading, v.Faults = v.Status, value.Data(), value.Lines(g.Grammar), faultsOf(sure)
	v.entriesRight, v.entries = j.Share()
	v.entryDoubts = where(j.Leftovers, func(l read.Leftover) bool { return l.Spoils || l.Mends && slices.ContainsFunc(j.Findings, l.Touches) })
	if g.fromPDF && len(sure) < len(j.Findings) {
		v.entryDoubts = append(v.entryDoubts, read.Leftover{Why: "a PDF's text has lost its strikes and spacing, and its points may rest on that"})
	}
	if doubts != nil {
		v.leaveToPerson(doubts)
	}
	if warning := g.Warning(); warning != "" {
		v.Basis = append(v.Basis, display.Text(warning))
	}
	v.makeHarmless()
	return v
}

func faultsOf(findings []answer.Finding) (faults []display.Line) {
	for _, f := range findings {
		if f.Says != nil {
			faults = append(faults, f.Says)
		}
	}
	if len(faults) < len(findings) {
		faults = append(faults, display.Text("There are more faults than these."))
	}
	return faults
}

// Doubt makes a verdict unread, for a reason that lies outside the answer. Its suggestion stays.
func (v *Verdict) Doubt(reason string) {
	var earlier []display.Line
	if v.Status == Unread {
		earlier = v.Faults
	}
	v.leaveToPerson(nil)
	v.Faults = append([]display.Line{display.F("The mark is in doubt: %s.", display.Text(Harmless(reason)))}, earlier...)
}

func (v *Verdict) leaveToPerson(doubts []read.Leftover) {
	const mostShown = 5
	v.Status, v.Answer, v.Points, v.Faults, v.Basis = Unread, nil, nil, nil, nil
	var reasons []string
	for _, l := range doubts {
		if len(reasons) < mostShown && !slices.Contains(reasons, l.Why) {
			reasons, v.Faults = append(reasons, l.Why), append(v.Faults, sentence(l.Why))
		}
		l.Text = Harmless(strings.TrimSpace(strings.ReplaceAll(l.Text, "\t", " ")))
		if len(v.InDoubt) < mostShown && l.Text != "" && !slices.Contains(v.InDoubt, l.Excerpt) {
			v.InDoubt = append(v.InDoubt, l.Excerpt)
		}
	}
}

// OK reports whether the answer is right.
func (v *Verdict) OK() bool { return v.Status == Right }

// Proved reports whether the mark is certain. A fault always is, as it comes with its evidence.
func (v *Verdict) Proved() bool { return v.Status == Wrong || v.OK() && !v.searched }

// makeHarmless keeps the control characters of an answer out of all that is said of it.
func (v *Verdict) makeHarmless() {
	lines := slices.Concat(v.Faults, v.Basis, v.Reading)
	for _, f := range v.Findings {
		lines = append(lines, f.Says)
	}
	harmlessLines(lines)
	for i, note := range v.Notes {
		v.Notes[i] = Harmless(note)
	}
}

// harmlessLines changes the lines in place.
func harmlessLines(lines []display.Line) display.Lines {
	for _, line := range lines {
		for i := range line {
			if safe := Harmless(line[i].Text); safe != line[i].Text {
				line[i].Text = safe
			}
		}
	}
	return lines
}

// Harmless replaces the characters that could drive a terminal, or turn its text around.
func Harmless(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
