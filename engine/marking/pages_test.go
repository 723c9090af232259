package marking

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/extract"
	"grepl/engine/marking/answer"
	"grepl/engine/marking/read"
	"grepl/engine/parse"
)

var update = flag.Bool("update", false, "record in testdata how each page is read now")

// setProblems are the grammars that the pages in testdata answer, by name.
var setProblems = map[string]string{
	"cycle":   cycle,
	"options": options,
	"postfix": postfix,
	"list":    "L -> L a | c",
	"nested":  "S -> a S b | a b",
	"pair":    "S -> A B\nA -> a | c\nB -> b | ε",
	"sums":    "E -> T E'\nE' -> + T E' | ε\nT -> ( E ) | id",
	"digits":  "N -> D N | ε\nD -> 0 | 1 | 2 | 3",
	"signs":   "L -> '{' R '}' | '[' R ']'\nR -> ',' R | ';' R | ε",
	"either":  "L -> p '||' L | p",
	"parens":  "S -> ( S ) | x",
	"twice":   "S -> C C\nC -> c C | d",
	"added":   "Z -> S\nS -> a S | b",
	"ended":   "Z -> S $\nS -> a S | b",
	"tail":    "S -> a S | b",
	"lone":    "S -> a",
	"looped":  "S -> S | a | b",
	"stars":   "S -> S * S | n",
	"barren":  "S -> a | B\nB -> b B",
	"tokens":  "S -> D V | a",
	"caps":    "S -> NAME PLUS S | NUM",
	"bars":    "S -> a R\nR -> '|' a R | ε",
	"calls":   "E -> E + T | E - T | T\nT -> ( E ) | id",
	"named":   "S -> NAME EQ V\nV -> V PLUS V | LPAR V RPAR | CSTINT",
	"number":  "N -> N D | D\nD -> 0 | 1 | 2 | 3",
	"chain":   "S -> a B | A\nA -> B | b A\nB -> a S | b",
	"marked":  "S -> V L\nL -> L x | x",
	"powers":  "P -> n R\nR -> ** P | ε",
	"whole":   "S -> 'ℤ' | ( S )",
	"words":   "Stmt -> Stmt1 then Stmt | skip\nStmt1 -> test | ε",
}

// outcome gives a mark with all that it rests on: what was read, the guesses, the faults and the lines in doubt.
func outcome(v *Verdict) string {
	lines := []string{string(v.Status)}
	if v.Status == Unread && v.Suggested != "" {
		lines[0] += ", likely " + string(v.Suggested)
	}
	if v.Reading != nil {
		lines[0] += ": " + display.Join(v.Reading, display.Text("; ")).String()
	}
	for _, note := range v.Notes {
		lines = append(lines, "note: "+note)
	}
	for _, fault := range v.Faults {
		lines = append(lines, fault.String())
	}
	for _, line := range v.DoubtLines() {
		lines = append(lines, "see "+line.String())
	}
	return strings.Join(lines, "\n") + "\n"
}

// inDetail gives what the points and the controls of a paper rest on: the share of right entries, each finding's place, and the basis.
func inDetail(v *Verdict) string {
	var lines []string
	if v.entries > 0 {
		lines = append(lines, fmt.Sprintf("entries: %d of %d", v.entriesRight, v.entries))
	}
	if v.Findings != nil {
		places := display.Each(v.Findings, func(f answer.Finding) display.Line {
			return display.Text("[" + f.Place.Row + ", " + f.Place.Column + "]")
		})
		lines = append(lines, "places: "+display.Join(places, display.Text(" ")).String())
	}
	for _, line := range v.Basis {
		lines = append(lines, "basis: "+line.String())
	}
	if v.OK() && !v.Proved() {
		lines = append(lines, "not proved")
	}
	return strings.Join(lines, "\n")
}

// allowed gives the marks that each label allows. A page that a teacher could take either way is labelled unread.
var allowed = map[string][]Status{
	"right": {Right}, "wrong": {Wrong}, "unread": {Unread},
	"not-wrong": {Right, Unread}, "not-right": {Wrong, Unread},
}

// A page is "=== label task problem input", its text, "--->", and its outcome.
// The problem "given" stands before the text, up to "<---".
// Options may follow the input, each after " :: ". Beside those that posed takes, there are "language" for a problem that is a set,
// "data" for an answer in JSON, "handed" for one from a hand-in file, "pdf" for a PDF's text, and "detail" for a longer outcome.
type page struct{ heading, text, outcome string }

const opener, parting = "=== ", "\n--->\n"

// A right mark for a wrong reading is luck, so the reading is held as well. -update records that, but never a label.
func TestHowPagesAreRead(t *testing.T) {
	t.Parallel()
	paths, err := filepath.Glob("testdata/*.pages")
	if err != nil || len(paths) == 0 {
		t.Fatal("there are no pages", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			pages := pagesIn(t, path)
			if *update {
				t.Cleanup(func() { record(t, path, pages) })
			}
			for i := range pages {
				t.Run(strconv.Itoa(i+1), pages[i].check)
			}
		})
	}
}

func pagesIn(t *testing.T, path string) (pages []page) {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range strings.Split("\n"+string(data), "\n"+opener)[1:] {
		heading, rest, _ := strings.Cut(entry, "\n")
		text, recorded, _ := strings.Cut(rest, parting)
		pages = append(pages, page{heading, text, strings.TrimSpace(recorded)})
	}
	return pages
}

func (p *page) check(t *testing.T) {
	t.Parallel()
	status, got := p.marked(t)
	label, _, _ := strings.Cut(p.heading, " ")
	if !slices.Contains(allowed[label], status) || !*update && got != p.outcome {
		t.Errorf("%s\n%s\n\ngot  %s\nwant %s", p.heading, p.text, got, p.outcome)
	}
	p.outcome = got
}

// marked sets the page's problem, and gives its mark and its outcome.
func (p *page) marked(t *testing.T) (Status, string) {
	options := strings.Split(p.heading, " :: ")
	words, options := strings.Fields(options[0]), options[1:]
	name, input := words[1], strings.Join(words[3:], " ")
	rules, text := setProblems[words[2]], p.text
	if words[2] == "given" {
		rules, text, _ = strings.Cut(text, "\n<---\n")
	}
	var problem Problem
	if slices.Contains(options, "language") {
		problem = onText(t, rules, name, "")
	} else {
		problem = setOn(grammarOf(t, rules), name)
	}
	if input != "" {
		problem.Input = new(parse.NewLexer(problem.Grammar).Text(input))
	}
	v := markPage(t, withOptions(problem, options), text, options)
	got := outcome(v)
	if slices.Contains(options, "detail") {
		got += inDetail(v)
	}
	return v.Status, strings.TrimSpace(got)
}

func markPage(t *testing.T, problem Problem, text string, options []string) (v *Verdict) {
	var data Answer = Text(text)
	var err error
	if slices.Contains(options, "data") {
		data, err = answer.ParseJSON(text)
	}
	switch {
	case err != nil:
	case slices.Contains(options, "handed"):
		v, err = Question{Problem: problem}.CheckAsGiven(ctx, data)
	case slices.Contains(options, "pdf"):
		blocks, _ := extract.Parse(text, "")
		v, err = problem.CheckDocument(ctx, read.Document{Blocks: blocks, Source: text, FromPDF: true})
	default:
		v, err = problem.Check(ctx, data)
	}
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func record(t *testing.T, path string, pages []page) {
	var entries []string
	for _, p := range pages {
		entries = append(entries, opener+p.heading+"\n"+p.text+parting+p.outcome+"\n")
	}
	if err := os.WriteFile(path, []byte(strings.Join(entries, "\n")), 0o666); err != nil {
		t.Error(err)
	}
}
