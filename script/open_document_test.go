package script

import (
	"fmt"
	"strings"
	"testing"
)

func TestOpeningNotesListsTheirFirstGrammars(t *testing.T) {
	t.Chdir(t.TempDir())
	for count, ending := range map[int]string{1: "", 2: "gs[1]  1 rule, from S -> t1", 20: "gs[19]  1 rule, from S -> t19", 21: "S -> t19\n  … up to gs[20]"} {
		var text strings.Builder
		for i := range count {
			fmt.Fprintf(&text, "Here is another one:\n\n```\nS -> t%d\n```\n\n", i)
		}
		if err := WriteFile("notes.md", text.String()); err != nil {
			t.Fatal(err)
		}
		e := openDocument("notes.md")
		if (e == nil) != (ending == "") || e != nil && !strings.HasSuffix(e.notes[0], ending) {
			t.Errorf("with %d grammars, the entry is %v", count, e)
		}
	}
}
