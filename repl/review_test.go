package repl

import (
	"io"
	"strings"
	"testing"
)

func TestAPasteThatComesInPiecesIsNoKeyPress(t *testing.T) {
	for isTyping, want := range map[bool]string{false: "sq", true: "rsr wq"} {
		var pieces []io.Reader
		for _, piece := range []string{pasteStart + "r" + pasteEnd, "s" + pasteStart + "r\n", "w" + pasteEnd + "q"} {
			pieces = append(pieces, strings.NewReader(piece))
		}
		if got, _ := io.ReadAll(&pasteGuard{source: io.MultiReader(pieces...), isTyping: isTyping}); string(got) != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestALegendIsBrokenBeforeItReachesTheEdge(t *testing.T) {
	inside, _ := screenOf(t, 80, 24) // only to be made raw
	var out strings.Builder
	r := &reviewer{Console: NewConsole(inside, &out, &out, "never"), keys: keyboardOf("q")}
	long := strings.Repeat("x", 76)
	if key, err := r.key([]string{"a", long, "bb", long}); key != "q" || err != nil {
		t.Fatal(key, err)
	}
	if want := "a  " + long + "\r\nbb\r\n" + long; !strings.Contains(out.String(), want) {
		t.Errorf("got %q", out.String())
	}
}
