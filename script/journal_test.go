package script

import (
	"context"
	"math/rand/v2"
	"strings"
	"testing"
)

func typeIn(s *Session, text string) error {
	lines := fixedLines(strings.Split(text, "\n"))
	e, _ := NewReader("<prompt>", &lines).Next()
	return s.Run(context.Background(), e)
}

func TestASavedSessionReplaysToTheSameOutput(t *testing.T) {
	moves := []string{
		"S -> S a | b", "S \\to x S \\mid y", `S -> '"' S | """`, "g = g.remove_left_recursion()", "g = g.add('S -> c')", "g", "g.size",
		"x = 1", "x += 1", "x", "_", "xs += [x]", "xs.append(2)", "xs", "d['k'] = len(xs)", "d", "def f():\n    return x + len(xs)", "f()",
		"x = x // 0", "for i in range(3):\n    x += i\n    xs.append(x)\n    1 // (1 - i)", "g = g.to_cnf(); nothing", "x = (", "# a comment",
		"len = 3", "len", ":undo", ":undo", ":undo",
	}
	for seed := range 300 {
		random, live := rand.New(rand.NewPCG(uint64(seed), 5)), &transcript{}
		s := New(live, nil)
		if s.Record(); typeIn(s, "x, xs, d = 0, [], {}") != nil {
			t.Fatal("the opening failed")
		}
		var typed []string
		for range 14 {
			move := moves[random.IntN(len(moves))]
			if typed = append(typed, move); move == ":undo" {
				_, _ = s.Undo()
			} else {
				_ = typeIn(s, move) // some are meant to fail
			}
		}
		if replay, err := run(s.Script()); err != nil || replay.out.String() != live.out.String() {
			t.Fatalf("typed:\n%s\n\nsaved:\n%s\nshowed:\n%s\nreplays (%v):\n%s", strings.Join(typed, "\n"), s.Script(), live.out.String(), err, replay.out.String())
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
