package script

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// typeIn runs an entry, :undo or :step as the prompt does. Showing the word stop is Ctrl-C.
func typeIn(s *Session, text string) error {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	host := s.host.(*transcript)
	host.onShow = func() {
		if strings.HasSuffix(host.out.String(), "stop\n") {
			cancel()
		}
	}
	if text == ":undo" {
		_, err := s.Undo()
		return err
	}
	if text == ":redo" {
		_, err := s.Redo()
		return err
	}
	if expression, ok := strings.CutPrefix(text, ":step "); ok {
		d, err := s.Walk(ctx, expression)
		if err != nil {
			return err
		}
		return host.Show(ctx, Output{Doc: d})
	}
	lines := fixedLines(strings.Split(text, "\n"))
	e, _ := NewReader("<prompt>", &lines).Next()
	return s.Run(ctx, e)
}

// checkReplay types entries, some of which are meant to fail. The saved script must show the
// same and leave the same values, whether it is run or loaded at another prompt and saved again.
func checkReplay(t *testing.T, typed ...string) (saved string) {
	t.Helper()
	live := &transcript{}
	s := New(live, nil)
	s.Record()
	for _, text := range typed {
		_ = typeIn(s, text)
	}
	saved = s.Script()
	for script, round := saved, 0; round < 2; round++ {
		replay := &transcript{}
		again := New(replay, nil)
		again.Record()
		err := runIn(again, script)
		if err != nil || replay.out.String() != live.out.String() {
			t.Fatalf("typed:\n%s\n\nsaved:\n%s\nshowed:\n%s\nreplays (%v):\n%s", strings.Join(typed, "\n"), script, live.out.String(), err, replay.out.String())
		}
		for name, v := range s.top.Own {
			if got := again.top.Own[name]; got == nil || got.String() != v.String() {
				t.Fatalf("typed:\n%s\n\nsaved:\n%s\n%s replays as %v, not %v", strings.Join(typed, "\n"), script, name, got, v)
			}
		}
		script = again.Script()
	}
	return saved
}

func TestASavedSessionReplaysToTheSameOutput(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := WriteFile("tally.star", "seen = []\ndef tally():\n    seen.append(0)\n    return len(seen)\n"); err != nil {
		t.Fatal(err)
	}
	statements := []string{
		"g = g.remove_left_recursion()", "g = g.add('S -> c')", "h = g.to_cnf()", "g", "h.explain()", "g.first('S')",
		"x = 1", "x += 1", "x", "_", "_ = x", "_.append(3)", "print('é', x)", "y = float('nan')", "y",
		"xs += [x]", "xs.append(2)", "xs", "ys = xs", "ys = [xs, ys]", "ys.append(ys)", "ys", "d['k'] = xs", "d", "args.append(x)", "args",
		"f = lambda: x + len(xs)", "f = xs.pop", "f = lambda kept=[]: kept.append(x) or kept", "f()", "load('tally.star', 'tally')", "tally()",
		"x = x // 0", "oops", "[xs.append(1), oops]", "len = 3", "grammar = 'mine'", "attempt = 0", "checkpoint = 0", "_undo_1 = 5", "_grammar = 6",
	}
	whole := []string{
		"S -> S a | b", "S \\to x S \\mid y", `S -> '"' S | """`, "def f():\n    return x + len(xs)", "x = (", "# a comment", ":undo", ":undo", ":undo", ":undo", ":redo", ":redo",
		":step g.remove_left_recursion() # why", ":step g if x else g.to_cnf();", ":step '#' # a string", ":step g.first('S')", ":step g.first_follow()",
		":step xs.append(4)", ":step [xs.append(5), oops]", "while True:\n    xs.append(x)\n    print('stop')\n    for i in range(1 << 40): pass",
	}
	for seed := range 400 {
		random := rand.New(rand.NewPCG(uint64(seed), 5))
		pick := func() string { return statements[random.IntN(len(statements))] }
		typed := []string{"x, xs, ys, d = 0, [], [], {}", "S -> S a | b"}
		for range 16 {
			switch random.IntN(6) {
			case 0, 1:
				typed = append(typed, whole[random.IntN(len(whole))])
			case 2:
				typed = append(typed, pick()+"; "+pick()+"; "+pick()+" # three")
			case 3:
				typed = append(typed, "for i in range(3):\n    "+pick()+"\n    "+pick()+"\n    1 // (1 - i)")
			default:
				typed = append(typed, pick())
			}
		}
		checkReplay(t, typed...)
	}
}

// The model is two stacks of values.
func TestRedoIsTheReverseOfUndo(t *testing.T) {
	for seed := range 300 {
		random := rand.New(rand.NewPCG(uint64(seed), 6))
		s := New(&transcript{}, nil)
		s.Record()
		var typed, done, undone []string
		for step := range 24 {
			entry := []string{":undo", ":undo", ":redo", ":redo", "x", "# a remark", fmt.Sprint("x = ", step)}[random.IntN(7)]
			switch {
			case step < 3 || strings.HasPrefix(entry, "x ="):
				entry = fmt.Sprint("x = ", step)
				done, undone = append(done, fmt.Sprint(step)), nil
			case entry == ":undo" && len(done) > 0:
				done, undone = done[:len(done)-1], append(undone, done[len(done)-1])
			case entry == ":redo" && len(undone) > 0:
				done, undone = append(done, undone[len(undone)-1]), undone[:len(undone)-1]
			}
			typed = append(typed, entry)
			_ = typeIn(s, entry)
			if x := s.top.Own["x"]; (x == nil) != (len(done) == 0) || x != nil && x.String() != done[len(done)-1] {
				t.Fatalf("after %q, x is %v; want the last of %v", typed, x, done)
			}
		}
		checkReplay(t, typed...)
	}
}

func TestWhatIsSaved(t *testing.T) {
	for want, typed := range map[string][]string{
		"_grammar = grammar\ngrammar = 1\n\ng = _grammar(\"\"\"\nS -> a\n\"\"\")\n": {"grammar = 1", "S -> a"},
		"a = []\nb = a\n":                    {"a = []", "b = a; oops; c = a", "oops"},
		"x = 1\nx\n":                         {"x = 1", "x", ":undo", ":redo"},
		"xs = []\nxs.append(1)\n":            {"xs = []", "y = 1", ":undo", "xs.append(1)", ":redo"},
		"i = 2\n":                            {"for i in range(5): 1 // (2 - i)"},
		"attempt(\"for i in [[]]: oops\")\n": {"for i in [[]]: oops"},
		"_undo_1 = checkpoint()\nx = 1\n\nx\n_undo_1()\n": {"x = 1", "x", ":undo"},
		"grammar('S -> a').to_cnf().explain()  # why\n":   {":step grammar('S -> a').to_cnf() # why"},
	} {
		if got := checkReplay(t, typed...); got != want {
			t.Errorf("%q is saved as\n%s", typed, got)
		}
	}
}

func TestRunawaysAndHugeListsReplay(t *testing.T) {
	checkReplay(t, "xs = []", "def f():\n    xs.append(0)\n    f()", "y = len(xs); f()", "len(xs)")
	checkReplay(t, "xs = []", "for i in range(1 << 40):\n    xs = [i]\n    if i == 9: print('stop')", "xs")
	checkReplay(t, "xs = [0] * 60000", "y = xs.pop()", ":undo", "[xs.pop(), oops]", "len(xs)")
}

// Each of these has more paths through it than could ever be followed.
func TestValuesThatHoldThemselvesOrShareTheirPartsAreVisitedOnce(t *testing.T) {
	s := New(&transcript{}, nil)
	s.Record()
	for _, text := range []string{"x, t = [], ()", "x.extend([x] * 5000)", "for i in range(99): t = (t, t, x)", "x", "y = x.pop()"} {
		if err := typeIn(s, text); err != nil {
			t.Fatal(err)
		}
	}
	for text, want := range map[string]string{"oops": "undefined", "t": "memory limit", "print(t)": "memory limit", "json.encode(t)": "memory limit"} {
		if err := typeIn(s, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", text, err)
		}
	}
	if names, err := s.Undo(); err != nil || strings.Join(names, " ") != "t x y" || len(s.Variables()) != 1 {
		t.Errorf("undid %v (%v)", names, err)
	}
}

func TestAttemptAndCheckpoint(t *testing.T) {
	for code, want := range map[string]string{
		"xs = []\nattempt(\"for n in [2, 1, 0]: xs.append(6 // n)\")\nxs":  "[3, 6]\n",
		"x = 1\nundo = checkpoint()\nx = 2\nundo()\nx":                     "1\n",
		"attempt('while True: pass', stop_at = 5000)\n1":                   "1\n",
		"def f():\n    attempt('f()')\nf()\n1":                             "1\n",
		"attempt('x = (')":                                                 "cannot be read",
		"attempt('1', 0)":                                                  "numbered from 1",
		"xs = [1]\nundo = checkpoint()\nxs.append(2)\nfor x in xs: undo()": "during iteration",
	} {
		host, err := run(code)
		if err == nil && host.out.String() != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s\nshows %q (%v)", code, host.out.String(), err)
		}
	}
}

func TestUndoGoesBackOneBindingAtATime(t *testing.T) {
	host := &transcript{}
	s := New(host, nil)
	s.Record()
	for _, text := range []string{"xs = [1]", "xs += [2]", "y = 3", "1 // 0"} {
		_ = typeIn(s, text)
	}
	for _, want := range []string{"y", "xs"} {
		if names, err := s.Undo(); err != nil || strings.Join(names, " ") != want {
			t.Errorf("undid %v (%v), not %s", names, err, want)
		}
	}
	if err := typeIn(s, "xs"); err != nil || s.Has("y") || host.out.String() != "[1]\n" || s.Script() != "xs = [1]\nxs\n" {
		t.Errorf("%v: showed %q, and would save %q", err, host.out.String(), s.Script())
	}
}

func TestAHistoryWritesEachCallWithoutItsDefaults(t *testing.T) {
	for call, want := range map[string]string{
		`remove_left_recursion(None, "textbook")`:   `remove_left_recursion()`,
		`remove_left_recursion(order = "E")`:        `remove_left_recursion("E")`,
		`remove_left_recursion(None, "minimal")`:    `remove_left_recursion(method="minimal")`,
		`remove_left_recursion("E", "minimal")`:     `remove_left_recursion("E", method="minimal")`,
		`substitute(b = "T", a = "E")`:              `substitute("E", "T")`,
		`substitute("E", "T", everywhere = True)`:   `substitute("E", "T", everywhere=True)`,
		`remove_left_recursion(order = ["E", "T"])`: `remove_left_recursion(["E", "T"])`,
	} {
		versions := afterTyping(t, nil, "E -> E + T | T; T -> id", "g = g."+call).History("g")
		if len(versions) != 2 || versions[1].Call != want || versions[1].ByHand {
			t.Errorf("%s: got %+v", call, versions)
		}
	}
}

func TestUndoKeepsWhatItCannotTakeBack(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, lasting := range []string{`carry("c.txt", "S -> a")`, `notation(arrow = "::=")`, `write("w.txt", "S -> a")`} {
		if saved := afterTyping(t, nil, "x = "+lasting, "y = 1", ":undo", ":undo").Script(); !strings.Contains(saved, lasting) {
			t.Errorf("%s is lost from:\n%s", lasting, saved)
		}
	}
	if saved := afterTyping(t, nil, "print(1)", "y = 2", ":undo").Script(); saved != "print(1)\n" {
		t.Errorf("got:\n%s", saved)
	}
}
