package language

import (
	"slices"
	"strings"

	"grepl/engine/display"
	"grepl/engine/limit/advice"
)

// Line gives the verdict in a sentence.
func (a *Ambiguity) Line() display.Line {
	switch a.Verdict {
	case Unambiguous:
		return withDoubts(display.F("Unambiguous, by proof: %s.", display.Text(a.Reason)), a.doubts)
	case Ambiguous:
		return display.F("%s %s has more than one parse tree.", display.Bad("Ambiguous:"), a.Witness.Line())
	}
	if a.Checked < 0 {
		return display.Text("Unknown whether ambiguous: even the shortest sentence has a tree too large to build.")
	}
	return display.F("Unknown whether ambiguous: no sentence up to length %s has two trees, nor have %s.", display.Int(a.Checked), display.Count(a.probed, "longer one"))
}

// Doc gives the verdict, with the two trees if there are two.
func (a *Ambiguity) Doc() display.Doc {
	switch {
	case a.Verdict == Unambiguous:
		return display.Doc{display.Para(a.Line())}
	case a.Verdict == Unknown:
		return display.Doc{display.Say("%s That is a search, not a proof.", a.Line())}
	}
	extent := display.Text("No shorter sentence does.")
	if !a.Witness.shortest {
		extent = display.F("None up to length %s has.", display.Int(a.Checked))
	}
	return display.Doc{display.Say("%s %s", a.Line(), extent), display.Columns{a.Trees[0].Doc(), a.Trees[1].Doc()}}
}

// Extent says how far two languages were seen to agree.
func (c *Comparison) Extent() display.Line {
	line := display.F("no difference up to length %s", display.Int(c.Checked))
	if c.probed > 0 {
		line = display.F("%s, nor in %s", line, display.Count(c.probed, "longer sample"))
	}
	return line
}

// WithDoubts follows a statement of the proof with any doubts about how the grammars were read.
func (c *Comparison) WithDoubts(proof display.Line) display.Line { return withDoubts(proof, c.doubts) }

func (c *Comparison) proofLine() display.Line {
	return c.WithDoubts(display.F("Equal, by proof: %s.", display.Text(c.Reason)))
}

// shortDerivation is the most steps that are shown with a verdict. More would push it off the screen.
const shortDerivation = 12

// Doc gives the verdict, with its proof or its witness.
func (c *Comparison) Doc() display.Doc {
	if c.stated != nil && c.Verdict != Equal {
		return c.statedDoc(false)
	}
	switch c.Verdict {
	case Equal:
		return display.Doc{display.Para(c.proofLine())}
	case Unknown:
		return display.Doc{display.Say("Unknown: %s. That is a search, not a proof.", c.Extent())}
	}
	if c.evidence != nil && len(c.evidence.Rules()) > shortDerivation {
		steps := display.Count(len(c.evidence.Rules()), "step")
		return display.Doc{c.difference(), display.Say("Its derivation has %s, and %s shows them.", steps, display.Code(advice.Explanation.String()))}
	}
	return c.witnessDoc()
}

// witnessDoc is the verdict on different languages, with the whole derivation if there is one.
func (c *Comparison) witnessDoc() display.Doc {
	if c.evidence == nil {
		return display.Doc{c.difference()}
	}
	return display.Doc{c.difference(), display.Indent(c.evidence.Doc())}
}

func (c *Comparison) difference() display.Para {
	w := c.Only[c.Side()]
	claim := [2]string{"Only the first grammar derives %s.", "Only the second grammar derives %s."}
	if c.isAgainstFunction() {
		claim = [2]string{"The grammar is not sound: it derives %s, which the function rejects.", "The grammar is not complete: it does not derive %s, which the function accepts."}
	}
	return display.Say("%s %s %s", display.Bad("Different."), display.F(claim[c.Side()], w.Line()), c.agreement("sentence"))
}

// agreement says whether a shorter witness is ruled out.
func (c *Comparison) agreement(noun string) display.Line {
	if c.Only[c.Side()].shortest {
		return display.F("No shorter %s tells them apart.", display.Text(noun))
	}
	return display.F("They agree up to length %s.", display.Int(c.Checked))
}

// withDoubts follows a proof with the doubts about how its grammars were read: it is
// a proof about the rules as they were taken, which may not be those that were meant.
func withDoubts(proof display.Line, doubts []string) display.Line {
	const most = 3 // the rest were given as notes
	var distinct []string
	for _, doubt := range doubts {
		if len(distinct) < most && !slices.Contains(distinct, doubt) {
			distinct = append(distinct, doubt)
		}
	}
	if len(distinct) == 0 {
		return proof
	}
	return display.F("%s That is for the rules as read, and the reading is in doubt: %s.", proof, display.Text(strings.Join(distinct, ". Also, ")))
}
