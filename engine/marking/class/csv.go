package class

import (
	"bytes"
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"grepl/engine/marking"
	"grepl/engine/marking/class/internal/spreadsheet"
)

const byteOrderMark = "\ufeff"

// writeRecords can start with the byte-order mark, which a spreadsheet needs to know that the file is UTF-8.
func writeRecords(w io.Writer, records [][]string, mark bool) error {
	if mark {
		if _, err := io.WriteString(w, byteOrderMark); err != nil {
			return err
		}
	}
	return csv.NewWriter(w).WriteAll(records)
}

// WriteCSV writes the rows so that no cell is a formula.
func WriteCSV(w io.Writer, rows []Row, mark bool) error {
	records := [][]string{{"file", "ok", "faults", "status", "proved", "answer"}}
	for _, row := range rows {
		ok, proved := strconv.FormatBool(row.OK), strconv.FormatBool(row.proved)
		records = append(records, []string{cell(row.file), ok, cell(row.remarks), string(row.Status), proved, cell(row.answer)})
	}
	return writeRecords(w, records, mark)
}

// IsCSV reports whether a file has the headings that WriteCSV or WriteMarks gives, in any release, and however a spreadsheet has saved it since.
func IsCSV(data []byte) bool {
	firstLine, _, _ := bytes.Cut(data, []byte("\n"))
	file, err := spreadsheet.Read(firstLine)
	if err != nil || len(file.Rows) == 0 {
		return false
	}
	headings := strings.Join(file.Rows[0].Cells(), ",")
	return strings.HasPrefix(headings, "file,ok,faults") || strings.HasPrefix(headings, "student,id,total,out_of")
}

func cell(text string) string {
	const longest = 30_000 // Excel holds 32,767 characters
	return spreadsheet.AsText(marking.Harmless(text[:min(len(text), longest)]))
}
