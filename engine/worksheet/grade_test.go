package worksheet

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"grepl/engine/limit"
)

func TestEveryFileGetsItsRow(t *testing.T) {
	const right = "L → c R\r\nR → a R | ε\r\n"
	wide := []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode([]rune(right)) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	files := []struct{ name, content, ok, remark string }{
		{"=1+1.txt", right, "true", ""},
		{"binary.png", "\x89PNG\x00\x00\x01\x02\x00\x9f", "false", "binary"},
		{"empty.txt", "", "false", "empty"},
		{"group/wide.txt", string(wide), "true", ""},
		{"guess.txt", "L->cR\nR->aR|#", "true", "Note:"},
		{"huge.txt", strings.Repeat("L -> c\n", limit.AnswerSize.Max), "false", "limit"},
		{"run-me.star", `write("ran.txt", "x")`, "false", "cannot be read"},
		{"wrong.txt", "L -> c R\nR -> a R", "false", "ε"},
	}
	folder := t.TempDir()
	for _, f := range files {
		path := filepath.Join(folder, f.name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(f.content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	reports := 0
	rows, err := Problem{Grammar: read(t, "L -> L a | c"), Task: "left_recursion"}.Grade(ctx, folder, "", func(int, int) { reports++ })
	var out strings.Builder
	if err == nil {
		err = WriteCSV(&out, rows, true)
	}
	text, marked := strings.CutPrefix(out.String(), "\ufeff")
	records, _ := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil || !marked || reports != len(files) || len(records) != len(files)+1 {
		t.Fatalf("%v, after %d reports:\n%s", err, reports, out.String())
	}
	for i, f := range files {
		name := strings.Replace(f.name, "=", "'=", 1)
		if got := records[i+1]; got[0] != name || got[1] != f.ok || !strings.Contains(got[2], f.remark) || f.remark == "" && got[2] != "" {
			t.Errorf("the row for %s is %q", f.name, got)
		}
	}
}
