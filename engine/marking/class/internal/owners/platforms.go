package owners

// The names that Moodle, Blackboard and Canvas give to work.

import (
	"cmp"
	"path"
	"regexp"
	"strings"
	"sync"
	"unicode"

	"grepl/engine/marking/class/internal/handin"
	"grepl/engine/marking/class/roster"
)

type namings struct {
	moodle, blackboard, receipt             *regexp.Regexp
	canvasAnonymous, canvasQuiz, canvasText *regexp.Regexp
	canvasNumbers, year, legacyByte         *regexp.Regexp
	section, ordinary                       *regexp.Regexp
}

var patterns = sync.OnceValue(func() namings {
	return namings{
		moodle:          regexp.MustCompile(`^(?:.*?/)??(([^/]+?)(?:_(\d+))?)_assignsubmission_(?:file|onlinetext)_?/?(.*)$`),
		blackboard:      regexp.MustCompile(`^(?:.*?/)??([^/]*_[^/]+?)_attempt_(\d{4}(?:-\d\d){5})(?:_(.+)|\.txt)$`),
		receipt:         regexp.MustCompile(`^\x{feff}?[^:\n]{1,20}: *(.*?) *\(([^()\n]+)\)\s*(?:\n|$)`),
		canvasAnonymous: regexp.MustCompile(`^(?:LATE_)?anon_(?:LATE_)?([[:alnum:]]{5})_(?:\d+_(.+)|((?:text|link)\.html))$`),
		canvasQuiz:      regexp.MustCompile(`^([^/]*?[^\d/])_?(\d+)_question_\d+_\d+_(.+)$`),
		canvasText:      regexp.MustCompile(`^([^/]+?)(?:_(?i:late))?_(\d+)_((?:text|link)\.html)$`),
		canvasNumbers:   regexp.MustCompile(`^(?:_(?i:late))?_(\d+)_(\d{3,})_(.+)$`),
		year:            regexp.MustCompile(`^20[0-4]\d(?:[01]\d[0-3]\d)?$`),
		legacyByte:      regexp.MustCompile(`%[89A-F][0-9A-F]`),
		section:         regexp.MustCompile(`(?i)(?:^|[^\pL])(?:` + sectionWords + `)(?:$|[^\pL]|\pL$)`),
		ordinary:        regexp.MustCompile(`(?i)^(?:[^\pL]|` + ordinaryWords + `)*$`),
	}
})

// platforms reads each name with what the others show.
type platforms struct {
	receipts   map[string][2]string // Blackboard's name and username, by what stands before _attempt_
	titles     map[string]bool      // of the assignments that those receipts are for
	shared     string               // what all Blackboard's names start with
	lookalikes map[string]bool      // starts like Canvas's, but on the files of several people
}

func newPlatforms(files []handin.File) *platforms {
	p := &platforms{receipts: map[string][2]string{}, titles: map[string]bool{}, lookalikes: map[string]bool{}}
	writers := map[string]string{}
	for _, f := range files {
		if m := patterns().blackboard.FindStringSubmatch(f.Name); m != nil {
			p.readBlackboard(f, m[1], m[3] == "")
		} else if at, ok := byCanvas(f); ok && isPersonal(at.Own) {
			// Canvas gives each file a number of its own.
			start, writer := startOf(at), stem(strings.Split(at.Own, "/")[0])
			p.lookalikes[start] = p.lookalikes[start] || writers[start] != "" && writers[start] != writer
			writers[start] = writer
		}
	}
	return p
}

func startOf(at placed) string { return strings.TrimSuffix(at.Name, at.Own) }

func (p *platforms) readBlackboard(f handin.File, start string, isReceipt bool) {
	p.shared = cmp.Or(p.shared, start)
	for !strings.HasPrefix(start, p.shared) && len(p.shared) > 1 {
		p.shared = p.shared[:len(p.shared)-1]
	}
	if !isReceipt {
		return
	}
	data, _ := f.Read() // it is listed later, if it cannot be read
	if m := patterns().receipt.FindSubmatch(data); m != nil {
		if title, ok := strings.CutSuffix(start, "_"+string(m[2])); ok {
			p.receipts[start], p.titles[title] = [2]string{string(m[1]), string(m[2])}, true
		}
	}
}

// place reads a file's name as a platform wrote it.
func (p *platforms) place(f handin.File) (placed, bool) {
	if m := patterns().moodle.FindStringSubmatch(f.Name); m != nil {
		claim := roster.Claim{Name: m[2], ID: m[3], Platform: roster.Moodle}
		if _, member, ok := strings.Cut(m[2], "-"); ok { // as in Team A-Jane Doe
			claim.Aliases = []string{member}
		}
		return placed{Work{File: f, Own: m[4]}, "moodle/" + m[1], claim, m[1]}, true
	}
	if m := patterns().blackboard.FindStringSubmatch(f.Name); m != nil {
		w := Work{File: f, Own: cmp.Or(m[3], "typed text"), attempt: m[2]}
		if m[3] == "" {
			w.Wrapper = Receipt
		}
		return placed{w, "blackboard/" + m[1], p.blackboardClaim(m[1]), m[1]}, true
	}
	at, ok := byCanvas(f)
	return at, ok && !p.lookalikes[startOf(at)]
}

// blackboardClaim parts the assignment's title from the username. Each may hold the _ that stands between them.
func (p *platforms) blackboardClaim(start string) roster.Claim {
	if receipt, ok := p.receipts[start]; ok {
		return roster.Claim{Name: receipt[1], ID: receipt[1], Platform: roster.Blackboard, Aliases: []string{receipt[1], receipt[0]}}
	}
	pieces := strings.Split(start, "_")
	before := func(n int) string { return strings.Join(pieces[:n], "_") }
	isOfTitle := func(piece string) bool {
		return !isPersonal(piece) || strings.ContainsFunc(piece, unicode.IsUpper) || strings.Contains(piece, " ")
	}
	n := 1
	for n < len(pieces)-1 && strings.HasPrefix(p.shared, before(n+1)+"_") && isOfTitle(pieces[n]) {
		n++
	}
	claim := roster.Claim{Platform: roster.Blackboard}
	for k := 1; k < len(pieces); k++ {
		claim.Aliases = append(claim.Aliases, strings.Join(pieces[k:], "_"))
		if p.titles[before(k)] {
			n = k
		}
	}
	claim.Aliases = claim.Aliases[:n] // a shorter ending would be someone else's username
	claim.Name, claim.ID = claim.Aliases[n-1], claim.Aliases[n-1]
	return claim
}

// byCanvas tries the name from each of its folders on, as a download may have been put in one.
func byCanvas(f handin.File) (placed, bool) {
	for rest, more := f.Name, true; more; _, rest, more = strings.Cut(rest, "/") {
		if name, id, w := canvasParts(rest); id != "" {
			w.File = f
			return placed{w, "canvas/" + name + "/" + id, roster.Claim{Name: name, ID: id, Platform: roster.Canvas}, ""}, true
		}
	}
	return placed{}, false
}

func canvasParts(file string) (name, id string, w Work) {
	if m := patterns().canvasAnonymous.FindStringSubmatch(file); m != nil {
		w = Work{Own: m[2] + m[3]}
		if m[3] != "" {
			w.Wrapper = Titled
		}
		return "anon_" + m[1], m[1], w
	}
	if m := patterns().canvasText.FindStringSubmatch(file); m != nil {
		return m[1], m[2], Work{Own: m[3], Wrapper: Titled}
	}
	if m := patterns().canvasQuiz.FindStringSubmatch(file); m != nil && !strings.Contains(m[1], "_question_") {
		return m[1], m[2], Work{Own: m[3]}
	}
	// A name may end in a short number, as team_1 does, and a file's own name may start with a date.
	const shortestID = len("100")
	first, _, _ := strings.Cut(file, "/")
	for at := 1; at < len(first) && len(id) < shortestID; at++ {
		if first[at] != '_' {
			continue
		}
		m := patterns().canvasNumbers.FindStringSubmatch(file[at:])
		if m != nil && (id == "" || len(m[1]) >= shortestID) && !patterns().year.MatchString(m[2]) && isPersonal(file[:at]) {
			name, id, w = file[:at], m[1], Work{Own: m[3]}
		}
	}
	return name, id, w
}

// Typed gives the student's text in a Blackboard receipt, or "".
func Typed(receipt string) string {
	_, text, _ := strings.Cut(strings.ReplaceAll(receipt, "\r\n", "\n"), "Submission Field:")
	for _, nextField := range []string{"\nComments:", "\nFiles:"} {
		text, _, _ = strings.Cut(text, nextField)
	}
	if strings.Contains(text, "There is no student submission text") {
		return ""
	}
	return strings.TrimSpace(text)
}

// stem takes off an ending such as .txt. What follows the dot in J. Doe is no ending.
func stem(name string) string {
	ending := path.Ext(name)
	if len(ending) > len(".ipynb") || ending == name || strings.Contains(ending, " ") {
		return name
	}
	return strings.TrimSuffix(name, ending)
}
