package script

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
)

// blocksOf gives each block's type and its text, with ¶ between lines.
func blocksOf(d display.Doc) (blocks []string) {
	for _, b := range d {
		kind := strings.TrimPrefix(fmt.Sprintf("%T", b), "display.")
		text := strings.TrimSpace(render.Plain(display.Doc{b}))
		blocks = append(blocks, strings.TrimSpace(kind+" "+strings.ReplaceAll(text, "\n", "¶")))
	}
	return blocks
}

func TestWhatAHandoutHolds(t *testing.T) {
	const talk = "# Why.\nx = 1\ny = 2\nprint(x)\nfor i in [3, 4]: print(i)\n# Then.\nh = grammar('S -> a')\nh\nh\n# The end.\n"
	for _, c := range []struct {
		name           string
		blank, hasCode bool
		want           []string
	}{
		{"a handout", false, true, []string{"Para Why.", "Source x = 1¶y = 2¶print(x)", "Output 1", "Source for i in [3, 4]: print(i)", "Output 3¶4",
			"Para Then.", "Source h = grammar('S -> a')¶h", "Rules S -> a", "Source h", "Rules S -> a", "Para The end."}},
		{"notes", false, false, []string{"Para Why.", "Output 1¶3¶4", "Para Then.", "Rules S -> a", "Para The end."}},
		{"blank notes", true, false, []string{"Para Why.", "Para Then.", "Rules S -> a", "Para The end."}},
	} {
		entries, err := Parse("talk.star", talk)
		if err != nil {
			t.Fatal(err)
		}
		write := LectureNotes
		if c.hasCode {
			write = Handout
		}
		d, err := write(t.Context(), entries, nil, c.blank, &transcript{})
		if got := blocksOf(d); err != nil || !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, %v", c.name, got, err)
		}
	}
}

func TestWhereFramesStart(t *testing.T) {
	for talk, want := range map[string][]string{
		"1\n2":                                 {"Output 1", "Break", "Output 2"},
		"print(1)\nprint(2)\n3\nprint(4)":      {"Output 1¶2¶3", "Break", "Output 4"},
		"print(1)\n# Next.\n2":                 {"Output 1", "Break", "Para Next.", "Output 2"},
		"# One.\nx = 1\n# Two.\nx":             {"Para One.", "Para Two.", "Output 1"},
		"S -> a\n\n# Next.\n1":                 {"Rules S -> a", "Break", "Para Next.", "Output 1"},
		"S -> a\n\nfor i in [1, 2]: print(g)":  {"Rules S -> a", "Rules S -> a", "Break", "Rules S -> a"},
		"print(1)\nprint(2)\n# Next.\nx = 1\n": {"Output 1¶2", "Break", "Para Next."},
	} {
		entries, err := Parse("talk.star", talk)
		if err != nil {
			t.Fatal(err)
		}
		d, err := Slides(t.Context(), entries, nil, false, false, &transcript{})
		if got := blocksOf(d); err != nil || !slices.Equal(got, want) {
			t.Errorf("%q: got %q, %v", talk, got, err)
		}
	}
}
