package script

import (
	"slices"
	"strings"
	"testing"
)

// keystrokes gives lines as a terminal does: none can be seen before it is typed.
type keystrokes struct{ fixedLines }

func (*keystrokes) Ahead(int) (string, bool) { return "", false }

// paste gives lines that came all at once.
type paste struct{ fixedLines }

func (p *paste) Pasted() []string { return p.fixedLines }

// entriesFrom writes each entry that is not blank as its kind's initial and its text, with ¶ between lines.
func entriesFrom(lines Lines) (entries []string) {
	for r := NewReader("", lines); ; {
		e, err := r.Next()
		if err != nil {
			return entries
		}
		if e.Kind != Blank {
			initial := map[Kind]string{Comment: "#", Code: "C", Rules: "R", Command: ":"}[e.Kind]
			entries = append(entries, initial+" "+strings.ReplaceAll(e.Text, "\n", "¶")+strings.Repeat(" (noted)", len(e.notes)))
		}
	}
}

func TestWhereEntriesEnd(t *testing.T) {
	const seen, typed, pasted = "seen ahead", "typed", "pasted"
	for _, c := range []struct {
		how, text string
		want      []string
	}{
		// Blocks.
		{seen, "if a:¶  b¶elif c:¶  d¶else:¶  e¶f", []string{"C if a:¶  b¶elif c:¶  d¶else:¶  e", "C f"}},
		{seen, "if a: b¶else:¶  c¶¶  d¶e", []string{"C if a: b¶else:¶  c¶¶  d", "C e"}},
		{seen, "if a:¶  b¶# why¶  c¶# next¶d", []string{"C if a:¶  b¶# why¶  c", "# # next", "C d"}},
		{seen, "if a:¶  b¶  # last¶d", []string{"C if a:¶  b¶  # last", "C d"}},
		{seen, "if a:¶  b = [¶1]¶c", []string{"C if a:¶  b = [¶1]", "C c"}},
		{seen, "  if a:¶    b¶  c", []string{"C   if a:¶    b", "C   c"}},
		{seen, "if a:¶  b¶# left over¶", []string{"C if a:¶  b", "# # left over"}},
		{typed, "if a:¶  b¶c", []string{"C if a:¶  b", "C c"}},
		{typed, "if a: b¶c", []string{"C if a: b", "C c"}},
		{typed, "def f():¶  b¶¶  c", []string{"C def f():¶  b", "C   c"}},

		// A line that is code but for what it leaves open.
		{typed, "x = f(a,¶b)", []string{"C x = f(a,¶b)"}},
		{typed, "x = f('''a¶b''')", []string{"C x = f('''a¶b''')"}},
		{typed, "A = a b'''¶B = c¶", []string{"R A = a b'''¶B = c"}},
		{typed, "A = b'''¶", []string{"R A = b'''"}},
		{typed, "L = a ( b¶", []string{"R L = a ( b"}},

		// Rules go on past an empty line only if what follows belongs to them.
		{seen, "S -> a B¶¶B -> b¶print(g)", []string{"R S -> a B¶¶B -> b", "C print(g)"}},
		{seen, "S -> a¶¶T -> b", []string{"R S -> a", "R T -> b (noted)"}},
		{seen, "S -> a¶¶S -> b", []string{"R S -> a", "R S -> b (noted)"}},
		{seen, "S -> aSb | aRest¶¶Rest -> b", []string{"R S -> aSb | aRest¶¶Rest -> b"}},
		{seen, "Sum -> a¶¶S -> b", []string{"R Sum -> a", "R S -> b (noted)"}},
		{seen, "S -> a¶¶Other -> b", []string{"R S -> a", "R Other -> b (noted)"}},
		{seen, "S -> a¶¶# two¶T -> b", []string{"R S -> a", "# # two", "R T -> b (noted)"}},
		{seen, "S -> a¶¶g¶T -> b", []string{"R S -> a", "C g", "R T -> b"}},
		{typed, "S -> a¶g.report()¶:quit", []string{"R S -> a", "C g.report()", ": :quit"}},

		// A paste that is one grammar may start with anything.
		{pasted, "My grammar¶S -> a", []string{"R My grammar¶S -> a"}},
		{pasted, "¶S -> a¶S -> b", []string{"R S -> a¶S -> b"}},
		{pasted, "S -> A B C D¶A -> a¶B -> b¶C -> c¶D = [A]", []string{"R S -> A B C D¶A -> a¶B -> b¶C -> c¶D = [A]"}},
		{pasted, "S -> A B C¶A -> a¶B -> b¶C -> c¶A = g.start", []string{"R S -> A B C¶A -> a¶B -> b¶C -> c", "C A = g.start"}},
	} {
		all := fixedLines(strings.Split(c.text, "¶"))
		lines := map[string]Lines{seen: &all, typed: &keystrokes{all}, pasted: &paste{all}}[c.how]
		if got := entriesFrom(lines); !slices.Equal(got, c.want) {
			t.Errorf("%s, %s: got %q", c.text, c.how, got)
		}
	}
}
