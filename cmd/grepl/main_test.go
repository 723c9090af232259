package main

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"grepl/examples"
)

// TestMain puts this test binary on the PATH as grepl.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"grepl": main}) }

func TestTranscripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: map[string]func(*testscript.TestScript, bool, []string){
		// status N ARG… runs grepl, and wants that exit status.
		"status": func(ts *testscript.TestScript, _ bool, args []string) {
			got := 0
			if failure, ok := ts.Exec("grepl", args[1:]...).(*exec.ExitError); ok {
				got = failure.ExitCode()
			}
			if strconv.Itoa(got) != args[0] {
				ts.Fatalf("the exit status is %d", got)
			}
		},
	}})
}

// grepl runs the program with some input, and gives its standard output.
func grepl(t *testing.T, input string, args ...string) string {
	t.Helper()
	var errors strings.Builder
	command := exec.Command("grepl", args...)
	command.Stdin, command.Stderr = strings.NewReader(input), &errors
	out, err := command.Output()
	if err != nil {
		t.Fatalf("grepl %s: %v\n%s%s", strings.Join(args, " "), err, out, errors.String())
	}
	return string(out)
}

func TestExamplesGiveTheirRecordedOutput(t *testing.T) {
	names := len(examples.Names())
	if passed := strings.Count(grepl(t, "", "test", "../../examples"), "ok "); passed != names {
		t.Errorf("%d of %d examples ran", passed, names)
	}
}

func TestTheTourFollowsAnyGrammar(t *testing.T) {
	t.Chdir(t.TempDir())
	opening, rest, _ := strings.Cut(grepl(t, "", "examples", "tour"), "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id")
	for _, rules := range []string{"S -> A a | b\nA -> A c | S d | ε", "S -> x", "S -> S S | ( S ) | ε", "stmt -> if c stmt | if c stmt else stmt | go"} {
		if err := os.WriteFile("mine.star", []byte(opening+rules+rest), 0o666); err != nil {
			t.Fatal(err)
		}
		if out := grepl(t, "", "demo", "mine.star"); strings.Contains(out, "E + T") || !strings.Contains(out, "Where next") {
			t.Errorf("with %q:\n%s", rules, out)
		}
	}
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	var errors strings.Builder
	command := exec.Command("grepl", "-e", "while True: print('y')")
	command.Stderr = &errors
	out, err := command.StdoutPipe()
	if err != nil || command.Start() != nil {
		t.Fatal("cannot start", err)
	}
	var first string
	fmt.Fscan(out, &first)
	out.Close()
	if command.Wait(); first != "y" || errors.Len() > 0 && runtime.GOOS != "windows" {
		t.Errorf("read %q, and then: %s", first, errors.String())
	}
}
