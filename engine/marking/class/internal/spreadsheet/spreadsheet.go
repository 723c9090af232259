// Package spreadsheet reads a table of text as spreadsheets and course platforms save it, and
// writes it back with some cells changed and every other byte as it was. That is why it does
// not use encoding/csv, which forgets the quotes, the empty rows and the ends of lines.
package spreadsheet

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"grepl/engine/extract/decode"
)

// A File is a table, with the way in which it was saved.
type File struct {
	Rows      []*Row
	separator byte
	encoding  encoding.Encoding
}

// A Row is a line of the file, or several where a cell holds line breaks.
type Row struct {
	Line  int // from 1; 0 for a row that was added
	cells []string
	end   string // of the line
	file  *File
}

// Read takes UTF-8, or UTF-16 with its mark, and cells parted by commas, semicolons or tabs.
func Read(data []byte) (*File, error) {
	if bytes.HasPrefix(data, []byte(decode.ZipMark)) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return nil, errors.New(`this is a workbook; save it as "CSV UTF-8"`)
	}
	_, err := decode.Text(data, "")
	if stray, ok := errors.AsType[*decode.EncodingError](err); ok {
		return nil, fmt.Errorf(`line %d is not UTF-8; save the file as "CSV UTF-8"`, stray.Line)
	} else if errors.Is(err, decode.ErrEmpty) {
		return nil, err
	} else if err != nil {
		return nil, errors.New(`this is not UTF-8 text; save it as "CSV UTF-8"`)
	}
	saved := encodingOf(data)
	text, err := saved.NewDecoder().Bytes(data)
	if err != nil {
		return nil, err
	}
	var best *File
	for _, separator := range []byte("\t;,") {
		f := &File{separator: separator, encoding: saved}
		if failure := f.cut(string(text)); failure != nil {
			err = failure
		} else if best == nil || f.regularity() > best.regularity() {
			best = f
		}
	}
	if best == nil || err != nil && best.regularity() == 0 && bytes.ContainsAny(text, "\t;,") {
		return nil, err
	}
	return best, nil
}

// New starts a file with a row of headings, and the mark by which a spreadsheet knows UTF-8.
func New(headings ...string) *File {
	f := &File{separator: ',', encoding: unicode.UTF8BOM}
	f.Add(headings...)
	return f
}

func encodingOf(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\ufeff")):
		return unicode.UTF8BOM
	}
	return unicode.UTF8
}

// cut parts a text into rows and cells, which keep their quotes.
func (f *File) cut(text string) error {
	for line := 1; text != ""; {
		row := &Row{Line: line, file: f}
		for {
			n, isClosed := cellLength(text, f.separator)
			if !isClosed {
				return fmt.Errorf("line %d opens a quote that is never closed", line)
			}
			row.cells = append(row.cells, text[:n])
			line += strings.Count(text[:n], "\n")
			text = text[n:]
			if text == "" || text[0] != f.separator {
				break
			}
			text = text[1:]
		}
		rest := strings.TrimPrefix(strings.TrimPrefix(text, "\r"), "\n")
		row.end, text = text[:len(text)-len(rest)], rest
		f.Rows = append(f.Rows, row)
		line++
	}
	return nil
}

// cellLength measures the cell that starts a text, up to its separator or the end of its line.
func cellLength(text string, separator byte) (n int, isClosed bool) {
	n = len(text) - len(strings.TrimLeft(text, " "))
	for strings.HasPrefix(text[n:], `"`) { // a doubled quote closes one run and opens the next
		closer := strings.IndexByte(text[n+1:], '"')
		if closer < 0 {
			return 0, false
		}
		n += closer + 2
	}
	for n < len(text) && text[n] != separator && text[n] != '\r' && text[n] != '\n' {
		n++
	}
	return n, true
}

// regularity counts the rows of the commonest width, of those with several cells.
// Only the right separator cuts the headings and all the rows alike.
func (f *File) regularity() (most int) {
	rows := map[int]int{}
	for _, row := range f.Rows {
		if width := len(row.cells); width > 1 {
			rows[width]++
			most = max(most, rows[width])
		}
	}
	return most
}

// Bytes gives the file as it should be saved.
func (f *File) Bytes() ([]byte, error) {
	var text bytes.Buffer
	for _, row := range f.Rows {
		text.WriteString(row.Raw() + row.end)
	}
	return f.encoding.NewEncoder().Bytes(text.Bytes())
}

// UsesSemicolons reports whether the file was saved where numbers have a decimal comma.
func (f *File) UsesSemicolons() bool { return f.separator == ';' }

// Add appends a row, which ends as the first does.
func (f *File) Add(cells ...string) *Row {
	row := &Row{end: "\n", file: f}
	if n := len(f.Rows); n > 0 {
		if f.Rows[0].end != "" {
			row.end = f.Rows[0].end
		}
		if f.Rows[n-1].end == "" {
			f.Rows[n-1].end = row.end
		}
	}
	for i, text := range cells {
		row.Set(i, text)
	}
	f.Rows = append(f.Rows, row)
	return row
}

// Raw gives the row as it was saved.
func (r *Row) Raw() string { return strings.Join(r.cells, string(r.file.separator)) }

// Width counts the cells.
func (r *Row) Width() int { return len(r.cells) }

// Cell gives a cell's text, composed and with no space round it, or "" if the row has no such cell.
func (r *Row) Cell(i int) string {
	if i < 0 || i >= len(r.cells) {
		return ""
	}
	text := strings.TrimSpace(r.cells[i])
	if len(text) > 1 && text[0] == '"' && text[len(text)-1] == '"' {
		text = strings.ReplaceAll(text[1:len(text)-1], `""`, `"`)
	}
	return strings.TrimSpace(decode.Tidy(text))
}

// Cells gives the text of every cell.
func (r *Row) Cells() []string {
	cells := make([]string, len(r.cells))
	for i := range cells {
		cells[i] = r.Cell(i)
	}
	return cells
}

// IsEmpty reports whether no cell holds anything.
func (r *Row) IsEmpty() bool { return !r.HasTextFrom(0) }

// HasTextFrom reports whether a column, or any after it, holds something.
func (r *Row) HasTextFrom(column int) bool {
	return strings.Join(r.Cells()[min(column, r.Width()):], "") != ""
}

// Find gives the first column that has one of some headings, trying them in turn, or -1.
// Capitals, spaces and signs do not matter.
func (r *Row) Find(headings ...string) int {
	cells := r.Cells()
	for i, cell := range cells {
		cells[i] = bare(cell)
	}
	for _, heading := range headings {
		if i := slices.Index(cells, bare(heading)); i >= 0 {
			return i
		}
	}
	return -1
}

// Set changes a cell. One that was quoted stays so.
func (r *Row) Set(i int, text string) {
	for len(r.cells) <= i {
		r.cells = append(r.cells, "")
	}
	if strings.HasPrefix(r.cells[i], `"`) || strings.ContainsAny(text, "\"\r\n"+string(r.file.separator)) {
		text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	r.cells[i] = text
}
