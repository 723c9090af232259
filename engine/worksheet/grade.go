package worksheet

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"

	"grepl/engine/limit"
	"grepl/engine/notation"
)

// A Row is the mark for one file.
type Row struct {
	file    string // relative to the folder, with forward slashes
	OK      bool
	remarks string // the faults, and then the guesses made in reading
}

// Grade marks every file under a folder but one, on all cores. A file is only
// ever read as text. After each it calls progress, one call at a time.
func (p Problem) Grade(ctx context.Context, folder, except string, progress func(done, total int)) ([]Row, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	if info, err := os.Stat(folder); err != nil || !info.IsDir() {
		return nil, fmt.Errorf("%s is no folder", folder)
	}
	skipped, _ := os.Stat(except)
	var rows []Row
	err := fs.WalkDir(os.DirFS(folder), ".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil && path == ".":
			return err
		case err != nil:
			rows = append(rows, Row{file: path, remarks: "The folder cannot be read."})
		case entry.IsDir():
		case !entry.Type().IsRegular():
			rows = append(rows, Row{file: path, remarks: "This is a link or a device, not a plain file, and it was not opened."})
		default:
			if info, err := entry.Info(); err != nil || skipped == nil || !os.SameFile(info, skipped) {
				rows = append(rows, Row{file: path})
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	var workers sync.WaitGroup
	var mutex sync.Mutex
	todo, done := make(chan *Row), 0
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for row := range todo {
				if row.remarks == "" && ctx.Err() == nil {
					p.mark(ctx, filepath.Join(folder, filepath.FromSlash(row.file)), row)
				}
				mutex.Lock()
				done++
				progress(done, len(rows))
				mutex.Unlock()
			}
		})
	}
	for i := range rows {
		todo <- &rows[i]
	}
	close(todo)
	workers.Wait()
	return rows, ctx.Err()
}

func (p Problem) mark(ctx context.Context, path string, row *Row) {
	defer func() {
		if fault := recover(); fault != nil {
			row.remarks = fmt.Sprintf("grepl failed on this answer, so mark it by hand: %v.", fault)
		}
	}()
	text, err := notation.ReadFile(path, limit.AnswerSize)
	var verdict *Verdict
	if err == nil {
		verdict, err = p.Check(ctx, Text(text))
	}
	if err != nil {
		row.remarks = "The answer cannot be read: " + err.Error() + "."
		return
	}
	var remarks []string
	for _, fault := range verdict.Faults {
		remarks = append(remarks, fault.String())
	}
	for _, note := range verdict.Notes {
		remarks = append(remarks, "Note: "+note+".")
	}
	row.OK, row.remarks = verdict.OK(), strings.Join(remarks, " ")
}

// WriteCSV writes the rows so that no cell is a formula. A spreadsheet needs the
// byte-order mark to know that the file is UTF-8.
func WriteCSV(w io.Writer, rows []Row, mark bool) error {
	const longestCell = 30_000 // Excel holds 32,767 characters
	var err error
	if mark {
		_, err = io.WriteString(w, "\ufeff")
	}
	cell := func(text string) string {
		text = strings.ToValidUTF8(text[:min(len(text), longestCell)], "\ufffd")
		if strings.IndexAny(strings.TrimLeft(text, " "), "=+-@\t\r\n＝＋－＠") == 0 {
			return "'" + text
		}
		return text
	}
	records := [][]string{{"file", "ok", "faults"}}
	for _, row := range rows {
		records = append(records, []string{cell(row.file), strconv.FormatBool(row.OK), cell(row.remarks)})
	}
	return errors.Join(err, csv.NewWriter(w).WriteAll(records))
}
