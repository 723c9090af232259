// Package class marks the work of many students: whose each file is, which part of it answers which
// question, and the marks and feedback that go back. It knows no task.
//
//	class.go                          where the work is, and the text of a file
//	one_task.go                       one problem, with a row for each file
//	students.go                       who the students are
//	sheet.go marker.go                a sheet for all of them, and for each
//	paper.go source.go                one file's parts, and what a mark rests on
//	handed_in.go                      a hand-in file, and whether it is theirs
//	individual.go                     papers that may have been set under another name
//	review.go settle.go               the answers that wait for a person, and what they decide
//	csv.go marks.go gradescope.go     the marks, as files for other programs
//	pages.go feedback_doc.go overview_doc.go  the pages for the students and the teacher
//
//	roster                the list of a class, and a platform's file of marks
//	settled               the file of a person's decisions
//	internal/handin       the files in a folder or a zip
//	internal/owners       whose each is, by the platforms' names and the folders
//	internal/parts        dividing a document among the questions
//	internal/spreadsheet  tables as spreadsheets save them
package class

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"

	"grepl/engine/extract"
	"grepl/engine/extract/decode"
	"grepl/engine/marking/class/internal/handin"
	"grepl/engine/marking/class/roster"
)

// A Class says where the answers are, and how to get through them.
type Class struct {
	Path   string   // of a folder or a zip
	Except []string // the paths of files that may lie in the folder, and are no answers
	// Roster and Student are for a sheet, and may be left out. All the work is that student's.
	Roster  *roster.Roster
	Student string
	// PDF gives the text of a PDF. The engine starts no program, so without it a PDF is unread.
	PDF func(ctx context.Context, data []byte) (string, error)
	// Progress, unless nil, is called after each file, one call at a time.
	Progress func(done, total int)
}

// each does a job for each number below total, on all cores.
func (c Class) each(ctx context.Context, total int, job func(i int)) {
	var workers sync.WaitGroup
	var mutex sync.Mutex
	todo, done := make(chan int), 0
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for i := range todo {
				job(i)
				mutex.Lock()
				done++
				if c.Progress != nil {
					c.Progress(done, total)
				}
				mutex.Unlock()
			}
		})
	}
	for i := 0; i < total && ctx.Err() == nil; i++ {
		todo <- i
	}
	close(todo)
	workers.Wait()
}

// textOf gives the text of a file, and reports whether that is a PDF.
func (c Class) textOf(ctx context.Context, file handin.File) (text string, isPDF bool, err error) {
	data, err := file.Read()
	switch {
	case err != nil:
		return "", false, err
	case !bytes.HasPrefix(data, []byte(decode.PDFMark)):
		text, err = extract.Text(data, "")
		return text, false, err
	case c.PDF == nil:
		return "", true, errors.New("this is a PDF")
	}
	text, err = c.PDF(ctx, data)
	if err == nil && strings.TrimSpace(text) == "" {
		return "", true, errors.New("this PDF holds only pictures")
	}
	return extract.FromPDF(text), true, err
}

// IsOneStudent reports whether all the work is one student's, as it is when it is one document.
func (c Class) IsOneStudent() bool { return c.Student != "" || c.isOneFile() }

func (c Class) isOneFile() bool {
	info, err := os.Stat(c.Path)
	return err == nil && !info.IsDir() && !strings.EqualFold(filepath.Ext(c.Path), ".zip")
}

func (c Class) open() (*handin.Class, error) {
	if c.isOneFile() {
		return handin.OpenFile(c.Path)
	}
	return handin.Open(c.Path, c.Except...)
}
