//go:build unix

package repl

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/script"
)

func entriesOf(t *testing.T, text string) []*script.Entry {
	t.Helper()
	entries, err := script.Parse("talk.star", text)
	if err != nil {
		t.Fatal(err)
	}
	return entries
}

func TestWithNoKeysADemoPlaysUpToItsFirstError(t *testing.T) {
	const talk, want = "# One.\n1\n# Two.\nfail(0)\n3\n", "One.\n\ngrepl> 1\n1\n\nTwo.\n\ngrepl> fail(0)\n"
	dumb, _ := screenOf(t, 80, 24)
	file, err := os.Open(os.DevNull)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	for term, in := range map[string]*os.File{"xterm": file, "dumb": dumb} {
		t.Setenv("TERM", term)
		var out strings.Builder
		if err := NewConsole(in, &out, &out, "never").Demo(entriesOf(t, talk), DemoOptions{}); err == nil || out.String() != want {
			t.Errorf("%s shows %q, and ends with %v", term, out.String(), err)
		}
	}
}

// demoOf plays with some keys, on a screen that is no terminal.
func demoOf(t *testing.T, talk, keys string, noCode bool) (*demo, *strings.Builder) {
	inside, _ := screenOf(t, 80, 24) // only for the stepper to make raw
	out := new(strings.Builder)
	d := newDemo(entriesOf(t, talk), noCode)
	d.direct(&prompt{
		Console:  NewConsole(nil, out, out, "never"),
		terminal: &terminal{keys: keyboardOf(keys), screen: out, fd: int(inside.Fd())},
		session:  script.New(d, nil),
	})
	return d, out
}

func TestWhatEachKeyPressOfADemoShows(t *testing.T) {
	for _, c := range []struct {
		talk   string
		noCode bool
		want   []string
	}{
		{"x = 1\nexpect(x, 1)\nprint(x); print(2)\ny = 3\n# Next.\ny\n# The end.\n", false, []string{
			"grepl> x = 1\n\ngrepl> expect(x, 1)\n\ngrepl> print(x); print(2)\n", "1\n2\n",
			"\ngrepl> y = 3\n\nNext.\n\ngrepl> y\n", "3\n", "\nThe end.\n"}},
		{"# One.\nx = 1\n# Two.\nx\n", false, []string{"One.\n\ngrepl> x = 1\n", "\nTwo.\n\ngrepl> x\n", "1\n"}},
		{"# One.\ng = grammar('S -> a')\ng\nh = g.to_cnf()\n6 * 7\ng\nx = 1\n", true, []string{"One.\n", "\nS -> a\n", "\n42\n", "\nS -> a\n"}},
		{"notation(arrow='::=')\nS -> b\n\n# Two.\n", true, []string{"S ::= b\n", "\nTwo.\n"}},
	} {
		d, out := demoOf(t, c.talk, "", c.noCode)
		for d.more() {
		}
		if !slices.Equal(textsOf(d.frames), c.want) || len(d.moments) != len(c.want) || out.Len() > 0 {
			t.Errorf("the frames of %q are %q, and %q came before its key", c.talk, textsOf(d.frames), out.String())
		}
	}
}

func TestADemoSaysWhereItIsAndJumps(t *testing.T) {
	talk := "# Talk\n\nn = 0\nn\n"
	for i := 2; i <= 11; i++ {
		talk += fmt.Sprintf("## Part %d\nn += 1\nn\n", i)
	}
	talk += "## Only words\n# Yes.\n## A heading that is too long for the legend\n"
	for keys, want := range map[string]struct{ place, frame string }{
		"":        {"2/24 Talk", "grepl> n = 0"},
		"]]":      {"6/24 Part 3", "Part 3"},
		"]] ":     {"6/24 Part 3", "2"},
		"]] [":    {"6/24 Part 3", "Part 3"},
		"]][":     {"4/24 Part 2", "Part 2"},
		"g5 ":     {"10/24 Part 5", "4"},
		"g11 ":    {"22/24 Part 11", "10"},
		"g12":     {"23/24 Only words", "Yes."},
		"g13]":    {"24/24 A heading that is too lo…", "legend"},
		"g9g1\ra": {"2/24 Talk", "0"},
		"]gq":     {"4/24 Part 2", "Part 2"},
		"]g14":    {"4/24 Part 2", "Part 2"},
	} {
		d, _ := demoOf(t, talk, keys, false)
		if err := d.play(); err != nil {
			t.Fatal(err)
		}
		if frame := d.frames[d.shown-1].Text; !strings.HasPrefix(d.legend(), want.place+"   space") || !strings.Contains(frame, want.frame) {
			t.Errorf("%q leads to %q, above %q", keys, frame, d.legend())
		}
	}
}

func textsOf(slides []render.Slide) (texts []string) {
	for _, s := range slides {
		texts = append(texts, s.Text)
	}
	return texts
}

func TestAFullFrameOfResultsStartsAnother(t *testing.T) {
	full := strings.Repeat("x", 4096)
	d := &demo{}
	for _, text := range []string{full, "a", "b", "c"} {
		d.append(text)
	}
	if !slices.Equal(textsOf(d.results), []string{full + "a", "bc"}) {
		t.Errorf("there are %d frames", len(d.results))
	}
}

func TestCtrlCStopsTheWorkInHandAndNothingElse(t *testing.T) {
	var messages strings.Builder
	c := NewConsole(nil, nil, &messages, "never")
	c.live.Store(true)
	for range 2 {
		c.interrupt()
		err := c.Work(nil, func(ctx context.Context) error {
			if ctx.Err() != nil {
				return errors.New("stopped before the key")
			}
			c.interrupt()
			return ctx.Err()
		})
		if err != context.Canceled || messages.Len() > 0 {
			t.Errorf("got %v and %q", err, messages.String())
		}
	}
}

func TestProgressNamesTheWorkAndCountsSeconds(t *testing.T) {
	screen, shown := screenOf(t, 80, 24)
	ctx, stop := context.WithCancel(t.Context())
	NewConsole(nil, screen, screen, "never").showProgress(ctx, func() string { stop(); return "parse" })
	if got := shown(); !strings.HasPrefix(got, clearLine+"Working on parse() for 1 s.") {
		t.Errorf("it shows %q", got)
	}
}

func TestADemoWithAnUndefinedNameDoesNotStart(t *testing.T) {
	var out strings.Builder
	err := NewConsole(nil, &out, &out, "never").Demo(entriesOf(t, "1\nnothing\n"), DemoOptions{})
	if err == nil || !strings.Contains(err.Error(), "nothing is undefined") || out.Len() > 0 {
		t.Errorf("it shows %q, and ends with %v", out.String(), err)
	}
}

func TestTheListOfSectionsMarksThePresentOne(t *testing.T) {
	d, out := demoOf(t, "## One\n1\n## Two\n2\n", "]g0", false)
	if err := d.play(); err != nil || !strings.Contains(out.String(), " 1  One\n 2  Two  (here)\n") || d.sectionOf(d.shown-1) != 1 {
		t.Errorf("%v, after %q", err, out.String())
	}
}

func TestADemoWithNoCodeAndNoKeysShowsNarrationAndGrammars(t *testing.T) {
	var out strings.Builder
	err := NewConsole(nil, &out, &out, "never").playThrough(script.Scenes(entriesOf(t, "# One.\nh = grammar('S -> a')\n1\n")), DemoOptions{NoCode: true})
	if want := "One.\nS -> a\n1\n"; err != nil || out.String() != want {
		t.Errorf("got %q, %v", out.String(), err)
	}
}
