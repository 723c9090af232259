package proof_test

import (
	"flag"
	"os"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/language/internal/induction"
	"grepl/engine/notation"
)

var update = flag.Bool("update", false, "record the proofs in testdata")

func TestFoundProofsReadAsRecorded(t *testing.T) {
	var got strings.Builder
	for _, texts := range [][2]string{
		{"S -> S S | ( S ) | ε", "S -> ( S ) S | ε"},
		{"E -> E + T | T; T -> ( E ) | id", "E -> T R; R -> + E | ε; T -> ( E ) | id"},
		{"A1 -> A1 B A1 | x | U; B -> b B c | d; U -> U u", "A1 -> x B A1 | x; B -> b B c | d"},
		{"S -> S S S | a S b | c", "S -> T S S | T; T -> a S b | c"},
	} {
		g, err := notation.Read(texts[0], notation.Options{})
		h, otherErr := notation.Read(texts[1], notation.Options{})
		if err != nil || otherErr != nil {
			t.Fatal(err, otherErr)
		}
		certificate := induction.ProveBriefly(t.Context(), g, h, induction.Usual)
		if certificate == nil || certificate.Check(g, h) != nil {
			t.Fatalf("%s is not proved", texts)
		}
		got.WriteString("# " + texts[0] + "\n# " + texts[1] + "\n" + render.Plain(certificate.Doc(display.Text("Equal."), g, h)) + "\n\n")
	}
	const record = "testdata/found.txt"
	if *update {
		if err := os.WriteFile(record, []byte(got.String()), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if want, _ := os.ReadFile(record); strings.ReplaceAll(string(want), "\r", "") != got.String() {
		t.Errorf("these differ from %s:\n%s", record, &got)
	}
}
