package class

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"grepl/engine/display/render"
	"grepl/engine/extract"
	"grepl/engine/marking"
	"grepl/engine/marking/answer"
	"grepl/engine/marking/class/internal/owners"
)

// A source is a file of a student's, or the part of one that answers a question.
type source struct {
	name     string
	file     owners.Work
	blocks   extract.Document
	isPDF    bool
	isHandIn bool
	question int    // the index of the one that the file is named for, or -1
	problem  string // why it could not be read
	format   string // what it is, if that has no reader
	isEmpty  bool
}

func (s source) hasPicture() bool {
	return slices.ContainsFunc(s.blocks, func(b extract.Block) bool { return b.Kind == extract.Picture })
}

// digest stands for what a person judges: the problem, and the work as they are shown it. Where that
// is more than text, it takes in the whole file. The names of files do not count, as platforms change them.
func digest(q marking.Question, sources []source) string {
	hash := sha256.New()
	fmt.Fprintln(hash, q.Task.Name, q.Points)
	if g := q.Grammar; g != nil {
		fmt.Fprintf(hash, "%q\n", g.Name(g.Start()))
		for _, r := range g.Rules() {
			fmt.Fprintf(hash, "%q %q\n", g.Name(r.Head), g.Names(r.Body))
		}
	}
	if q.Language != nil { // whose grammar holds only the alphabet
		fmt.Fprintf(hash, "%q\n", q.Language.Line().String())
	}
	if q.Input != nil {
		for _, token := range q.Input.Tokens {
			fmt.Fprintf(hash, "%q", token.Text)
		}
	}
	if q.Sentential != nil {
		fmt.Fprintf(hash, "%q", q.Grammar.Names(q.Symbols()))
	}
	fmt.Fprintln(hash, q.Parser, q.Only, q.Levels, q.Order, q.Form, q.DropEmpty)
	isLinedUp := slices.Contains([]answer.Shape{answer.TableShape, answer.LRShape, answer.TreeShape, answer.PairShape}, q.Task.Shape)
	for _, s := range sources {
		for line := range strings.Lines(s.blocks.String()) {
			if !isLinedUp {
				line = strings.Join(strings.Fields(line), " ")
			}
			line = strings.TrimRight(line, " \n")
			if line != "" {
				fmt.Fprintf(hash, "%q\n", line)
			}
		}
		if s.problem != "" || s.isPDF || s.hasPicture() {
			data, err := s.file.Read()
			if err != nil {
				data = []byte(s.file.Name) // so that no other student's is taken for the same
			}
			fmt.Fprintf(hash, "%x\n", sha256.Sum256(data))
		}
	}
	// The letter keeps a spreadsheet from taking it for a number.
	return fmt.Sprintf("w%x", hash.Sum(nil)[:8])
}

// asSet is equal for two students just if they were set the same question. Unlike a digest, it changes with the wording.
func asSet(q marking.Question) string { return digest(q, nil) + render.Plain(q.Statement()) }

// text gives the lines, and says where something could not be read.
func (s source) text() string {
	const picture = "[a picture or an equation]"
	text := strings.ReplaceAll(s.blocks.String(), extract.Hole, picture)
	if s.hasPicture() && !strings.Contains(text, picture) {
		text += "\n" + picture
	}
	return strings.Trim(text, "\n")
}
