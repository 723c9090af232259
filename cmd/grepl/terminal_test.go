//go:build unix

package main

import (
	"cmp"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/term"
)

// A screen is grepl on a real pseudo-terminal.
type screen struct {
	*testing.T
	command *exec.Cmd
	keys    *os.File
	output  chan string
	unread  string
}

var escapes = regexp.MustCompile(`\x1b\[[0-9;?]*[A-Za-z]|\r`)

// start leaves the terminal's size at 0 by 0, on which readline alone would spin.
func start(t *testing.T, home string, args ...string) *screen {
	return startWith(t, keepingOutput, home, args...)
}

// keepingOutput stops the terminal from emptying its queues at Ctrl-C. It does so just after
// it has sent the signal, and on a busy machine grepl's reply can be in them by then.
func keepingOutput(terminal *os.File) error {
	stty := exec.Command("stty", "noflsh")
	stty.Stdin = terminal
	return stty.Run()
}

// withoutSignals lets keys that come while an entry runs reach the prompt as they are.
func withoutSignals(terminal *os.File) error {
	_, err := term.MakeRaw(int(terminal.Fd()))
	return err
}

func startWith(t *testing.T, prepare func(terminal *os.File) error, home string, args ...string) *screen {
	s := &screen{T: t, command: exec.Command("grepl", args...), output: make(chan string, 1024)}
	s.command.Dir, s.command.Env = home, append(os.Environ(), "TERM=xterm", "PAGER=tr x y", "GREPL_HISTORY=", "XDG_STATE_HOME="+home)
	keys, terminal, err := pty.Open()
	if err != nil {
		t.Skip("there is no pseudo-terminal here:", err)
	}
	defer terminal.Close()
	s.keys = keys
	s.command.Stdin, s.command.Stdout, s.command.Stderr = terminal, terminal, terminal
	s.command.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	if err := cmp.Or(prepare(terminal), s.command.Start()); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { s.command.Process.Kill(); s.keys.Close() })
	go func() {
		defer close(s.output)
		for buffer := make([]byte, 1<<16); ; {
			n, err := s.keys.Read(buffer)
			if s.output <- string(buffer[:n]); err != nil {
				return
			}
		}
	}()
	return s
}

// see waits for each text in turn, and gives all that came before the last.
func (s *screen) see(texts ...string) (passed string) {
	s.Helper()
	for _, text := range texts {
		for giveUp := time.After(time.Minute); !strings.Contains(s.unread, text); {
			select {
			case more, open := <-s.output:
				if s.unread = escapes.ReplaceAllString(s.unread+more, ""); !open {
					s.Fatalf("ended before %q:\n%s", text, s.unread)
				}
			case <-giveUp:
				s.Fatalf("no %q in:\n%s", text, s.unread)
			}
		}
		before, after, _ := strings.Cut(s.unread, text)
		passed, s.unread = passed+before, after
	}
	return passed
}

// press sends keys, and then waits as see does.
func (s *screen) press(keys string, texts ...string) string {
	s.Helper()
	s.keys.WriteString(keys)
	return s.see(texts...)
}

func (s *screen) status() int {
	s.command.Wait()
	return s.command.ProcessState.ExitCode()
}

const (
	prompt          = "grepl> "
	up, left        = "\x1b[A", "\x1b[D"
	ctrlC, ctrlD    = "\x03", "\x04"
	pasted, unpaste = "\x1b[200~", "\x1b[201~"
)

func TestThePrompt(t *testing.T) {
	home := t.TempDir()
	s := start(t, home)
	s.see("grepl demo tour", prompt)
	s.press(pasted+"Exercise 3:\r\n\r\nS\t-> Aa | b\r\n\r\nA -> Ac | Sd | ε\r\n"+unpaste, "Sd | ε\n  ...> ")
	s.press("\r", "g has 5 rules", prompt)
	s.press("def f():\r\n\tx = 6\r\n\r\n\treturn x * 7\r\nf()\r\n", "\n42\n", prompt)

	s.press("g = g.subs\t", "substitute(")
	s.press("\"A\", \"S\")\r", "\n"+prompt)
	s.press("g\r", "A a d", prompt)
	s.press(":undo\r", "Undone: g", prompt)

	// Delete and Ctrl-Space on an empty line are not the end of the input.
	s.press("\x1b[3~\x00", prompt)
	s.press("13"+left+"2\r", "\n123\n", prompt)
	s.press("half a line"+ctrlC, "^C", prompt)

	s.press("while True: pass\r", "Working for 1 s")
	s.press(ctrlC, "Interrupted", prompt)
	s.press("g.size * 100\r", "\n900\n", prompt)

	s.press("'x\\n' * 1000 + 'end'\r", "y\nend", prompt) // through the pager

	if shown := s.press(":step g.remove_left_recursion()\r", "1 of 4"); strings.Contains(shown, "Step 1") {
		t.Errorf("a step came before its key:\n%s", shown)
	}
	s.press(" ", "Step 1", "2 of 4")
	s.press(left, "1 of 4")
	if err := pty.Setsize(s.keys, &pty.Winsize{Cols: 45, Rows: 40}); err != nil {
		t.Fatal(err)
	}
	s.see("1 of 4   space: next   b: back   q: quit") // with no key pressed
	s.press("q", prompt)
	if s.press(ctrlD); s.status() != 0 {
		t.Error("Ctrl-D is no clean exit")
	}

	if info, err := os.Stat(filepath.Join(home, "grepl", "history")); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the history is not private: %v, %v", info, err)
	}
}

func TestTwoPromptsShareAHistory(t *testing.T) {
	home := t.TempDir()
	first, second := start(t, home), start(t, home)
	first.see(prompt)
	second.see(prompt)
	first.press("for i in [6]:\r    print(i * 7)\r\r", "\n42\n", prompt)
	second.press("50 + 5\r", "\n55\n", prompt)
	third := start(t, home)
	third.see(prompt)
	third.press(up+up+"\r", "print(i * 7)\n  ...> ")
	third.press("\r", "42\n")
}

func TestADemo(t *testing.T) {
	home := t.TempDir()
	if err := os.WriteFile(filepath.Join(home, "talk.star"), []byte("# First we count.\nn = 20\nn + 1\n# Then more.\nn + 2\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	const legend = "q: quit"
	s := start(t, home, "demo", "talk.star")
	if shown := s.see("First we count.", "n = 20", "n + 1", "2/3 Start", legend); strings.Contains(shown, "21") {
		t.Error("a result came before its key")
	}
	s.press(" ", "21", legend)
	if shown := s.press("b", legend); strings.Contains(shown, "21") || !strings.Contains(shown, "n + 1") {
		t.Errorf("going back shows:\n%s", shown)
	}
	s.press("p", "resumes", prompt)
	s.press("n = n * 5; n\r", "\n100\n", prompt)
	s.press(":quit\r", legend)
	s.press("   ", "Then more.", "22", legend)
	if s.press(" "); s.status() != 0 {
		t.Error("the demo did not end well")
	}
}

func TestAFilmIsDrawnOverItself(t *testing.T) {
	const legend = "q: quit"
	s := start(t, t.TempDir(), "demo", "welcome")
	s.see(legend)
	s.press("   ", "Expand S", legend)
	if shown := s.press(" ", "┌──┼──┐", legend); strings.Contains(shown, "Expand S") || strings.Contains(shown, "Accepted") {
		t.Errorf("the next shot is:\n%s", shown)
	}
	s.press("   ", "Dead end", legend)
	if shown := s.press("b", "Read it", legend); strings.Count(shown, "Input") != 1 {
		t.Errorf("going back shows:\n%s", shown)
	}
	s.press("a", "undo 2", "Accepted.", legend)
	if s.press("q"); s.status() != 0 {
		t.Error("the demo did not end well")
	}
}

func TestAnInterruptedScriptExits130(t *testing.T) {
	for code, first := range map[string]string{
		"print('going')\nwhile True: pass":                   "going",
		"6 * 7\nwhile True: pass":                            "42",
		"[print('going') for i in range(1 << 40) if i == 0]": "going",
		"g = grammar('S -> V x')\nwhile True: pass":          "note",
	} {
		s := start(t, t.TempDir(), "-e", code)
		s.see(first)
		if s.press(ctrlC, "Interrupted"); s.status() != 130 {
			t.Errorf("after %q the status is %v", code, s.command.ProcessState)
		}
	}
}

func TestAScriptThatHasShownNothingCanBeInterruptedToo(t *testing.T) {
	s := start(t, t.TempDir(), "-e", "while True: pass")
	s.see("Working")
	if s.press(ctrlC, "Interrupted"); s.status() != 130 {
		t.Error("the status is", s.command.ProcessState)
	}
}

// Loading from a pipe that nobody writes to is work that cannot stop.
func TestCtrlCFreesThePromptAndASecondExits(t *testing.T) {
	home := t.TempDir()
	if err := syscall.Mkfifo(filepath.Join(home, "stuck.star"), 0o600); err != nil {
		t.Fatal(err)
	}
	s := start(t, home)
	s.see(prompt)
	s.press("load(\"stuck.star\", \"x\")\r", "Working for 1 s")
	s.press(ctrlC, "Interrupted", prompt)
	s.press("6 * 7\r", "Ctrl-C now exits")
	if s.press(ctrlC, "Interrupted"); s.status() != 130 {
		t.Error("the status is", s.command.ProcessState)
	}
}

func TestRecall(t *testing.T) {
	s := start(t, t.TempDir())
	s.see(prompt)
	for _, n := range []string{"111", "222", "333"} {
		s.press(n+"\r", "\n"+n+"\n", prompt)
	}
	for range 3 {
		s.press(up+"\r", "\n333\n", prompt)
	}
	s.press("for i in [6]:\r    print(i)\r\r", "\n6\n", prompt)
	s.press("0\r", "\n0\n", prompt)
	s.press(up+up+"\r", "print(i)\n  ...> ")
	s.press("    print(i * 7)\r\r", "\n42\n", prompt)
	s.press(up+"\r", "print(i * 7)\n  ...> ")
	s.press("\r", "\n42\n")
}

func TestNoKeyEndsThePrompt(t *testing.T) {
	keys := []string{
		"a", "g.", "g.re", " ", "(", "\"", "文法", "é", "\t", "\t", "\t", "\t", "\r", "\x7f", "x" + left + ctrlD,
		up, left, "\x1b[B", "\x1b[C", "\x1b[H", "\x1b[F", "\x1b[3~", "\x1bb", "\x1bf", "\x1bd", "\x1b\x7f",
	}
	for control := range rune(' ') {
		if control != 'Z'-'@' && control != 'D'-'@' && control != '['-'@' { // these suspend, leave, and take the next key
			keys = append(keys, string(control))
		}
	}
	runs := [][]string{{"a", "\x14", "b"}, {"g.re", "\t", "\t", "\x0b"}, {"文法文法文法", "\t", "\t"}}
	for seed := range uint64(8) {
		random := rand.New(rand.NewPCG(seed, 1))
		var run []string
		for range 150 {
			run = append(run, keys[random.IntN(len(keys))])
		}
		runs = append(runs, run)
	}
	for i, run := range runs {
		t.Run(strconv.Itoa(i), func(t *testing.T) {
			s := startWith(t, withoutSignals, t.TempDir())
			s.see(prompt)
			s.press("g = grammar('S -> a'); kept = 6; 文法文法文法一 = 1; 文法文法文法二 = 2; kept\r", "\n6\n", prompt)
			for _, key := range run {
				s.pressAlone(key)
			}
			for range 3 { // out of a menu, a line and an entry
				s.pressAlone(ctrlC)
			}
			s.pressUntil("print('kept', kept * 7)\r", "kept 42\n")
		})
	}
}

// pressAlone gives grepl a moment to take a key, so that it is seldom read with the next as though pasted.
func (s *screen) pressAlone(key string) {
	s.Helper()
	s.keys.WriteString(key)
	for {
		select {
		case more, open := <-s.output:
			if !open {
				s.Fatalf("ended after %q:\n%s", key, s.unread)
			}
			s.unread += more
		case <-time.After(time.Millisecond):
			return
		}
	}
}

// pressUntil sends keys again until a text is seen, as Ctrl-C drops any that were read with it.
func (s *screen) pressUntil(keys, text string) {
	s.Helper()
	ticker := time.NewTicker(200 * time.Millisecond)
	defer ticker.Stop()
	seen := make(chan struct{})
	defer close(seen)
	go func() {
		for {
			s.keys.WriteString(keys)
			select {
			case <-ticker.C:
			case <-seen:
				return
			}
		}
	}()
	s.see(text)
}
