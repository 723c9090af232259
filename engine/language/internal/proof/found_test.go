package proof_test

import (
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/recorded"
	"grepl/engine/language/internal/induction"
	"grepl/engine/notation"
)

func TestFoundProofsReadAsRecorded(t *testing.T) {
	var got recorded.Outputs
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
		got.Add(texts[0]+"  and  "+texts[1], certificate.Doc(display.Text("Equal."), g, h))
	}
	got.Check(t, "testdata/found.txt")
}
