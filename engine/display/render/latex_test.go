package render

import (
	"strings"
	"testing"

	"grepl/engine/display"
)

func latexFragment(blocks ...display.Block) string { return latex(blocks, false) }

func latexDocument(blocks ...display.Block) string { return latex(blocks, true) }

func TestLaTeXSpellsWhatItWouldMisread(t *testing.T) {
	for text, want := range map[string]string{
		`{$&#%_}`:   `\{\$\&\#\%\_\}`,
		`[a]*`:      `{[}a{]}{*}`,
		"a-b--c,,d": "a-b-{}-c,{},d",
		"é ñ it's":  "é ñ it's",
		"語 ǎ ð ё":   "{[U+8A9E]} {[U+01CE]} {[U+00F0]} {[U+0451]}",
		"a\x1bb":    `a\textbackslash{}x1bb`,
		"x₀y²z⁹":    "x$_0$y$^2$z$^9$",
		"α…➔┌":      `\ensuremath{\alpha}\dots{}\ensuremath{\to}+`,
	} {
		wantText(t, latexText(text, false), want)
	}
}

func TestEachKindOfSpanHasItsFaceInLaTeX(t *testing.T) {
	long := strings.Repeat("abcdefgh", 5)
	for want, line := range map[string]display.Line{
		`\textit{E\/$''$\/} \ensuremath{\to} \texttt{a\textquotesingle{}}`: symbols("E'' -> a'"),
		`\textit{A\/$'$b\/$'$\/}`:          symbols("A'b'"),
		`\textit{A\$\/$'$\/}`:              symbols("A$'"),
		`\texttt{f(\textquotesingle{})}`:   display.Code("f(')"),
		`\textbf{it's}`:                    display.Bold("it's"),
		`\textbf{\textup{no}}`:             display.Bad("no"),
		`\emph{a}\textbf{\emph{b}}`:        {{Text: "a", Kind: display.Italic}, {Text: "b", Kind: display.BoldItalic}},
		`$\triangleright$ $_1$$_2$`:        display.F("%s %s", display.Line{display.ChangeMark}, display.Mark("12")),
		`\(a^{n}\)\$\textbackslash{}foo\$`: {{Text: "a^n", Kind: display.Math}, {Text: `\foo`, Kind: display.Math}},
		long:                               display.Text(long),
		"unbroken " + long[1:] + " x":      display.Text("unbroken " + long[1:] + " x"),
		strings.Repeat(`abcdefgh\allowbreak{}`, 5) + "abcdefgh": display.Text(long + "abcdefgh"),
	} {
		wantText(t, latexLine(line), want)
	}
}

func TestProseInLaTeX(t *testing.T) {
	line := display.Lines{display.Text("x")}
	wantText(t, latexFragment(
		display.Title("T"), display.Section(display.Text("S")), display.Heading(display.Text("H")), display.Items{display.Text("[i]")},
		display.Indent{line}, line, display.Steps{{say("One.")}, {display.Ending{say("Two.")}}}, display.Output("a b\n\tc"),
	), `
{\LARGE\bfseries T\par}\bigskip

\section*{S}

\medskip\noindent\textbf{H}\par\nopagebreak

\begin{itemize}
\item{} {[}i{]}
\end{itemize}

{\parskip=0pt\leftskip=1.5em\noindent\hangindent=2em x\par}
\smallskip

{\parskip=0pt\noindent\hangindent=2em x\par}
\smallskip

One.

Two.

\medskip{\small\ttfamily\parskip=0pt
\noindent\hangindent=3em\mbox{}a\ b\mbox{}\par
\noindent\hangindent=3em\mbox{}\ \ \ \ c\mbox{}\par
}\smallskip`)
}

func TestAHeadingIsKeptWithTheStartOfItsResult(t *testing.T) {
	heading, rows := display.Heading(display.Text("H")), display.Lines(times(20, display.Text("x")))
	// Each block counts its lines and one of space.
	for _, c := range []struct {
		doc  display.Doc
		want string
	}{
		{display.Doc{heading}, "2"},
		{display.Doc{say("x"), display.Source("a\nb"), heading, say("x"), rows}, "7"},
		{display.Doc{heading, rows}, "17"}, // the rest of it may go on the next page
		{display.Doc{heading, chain(10)}, "22"},
		{display.Doc{heading, chain(20)}, "30"},
		{display.Doc{display.Source(strings.Repeat("x\n", 19))}, "21"},
		{display.Doc{heading, display.Columns{{say("x")}, {rows}}}, "23"},
		{display.Doc{heading, display.Steps{{say("x")}, {rows}}}, "4"},
		{display.Doc{heading, display.Steps{}}, "3"},
	} {
		wantCounts(t, latexDocument(c.doc...), map[string]int{`\keeplines`: 1, `\keeplines{` + c.want + "}": 1})
		wantCounts(t, latexFragment(c.doc...), map[string]int{`\keeplines`: 0})
	}
}

func TestRulesInLaTeX(t *testing.T) {
	wantText(t, latexFragment(rules("S -> a | b", "*T -> c"), display.Rules{}), `
\noindent\hspace*{1em}\begin{tabular}{@{}r@{\ }l@{\ }c@{\ }l@{}}
\makebox[1.2em][r]{} & \textit{S\/} & \ensuremath{\to} & \texttt{a} $\;\mid\;$ \texttt{b} \\
\makebox[1.2em][r]{$\triangleright$} & \textit{T\/} & \ensuremath{\to} & \texttt{c} \\
\end{tabular}`)
	// 69 characters fit beside the head S. A bar takes 3, and a capital or an m is wider than the rest.
	const newRow, folded = `& & $\mid$ &`, `\parbox[t]{0.82\linewidth}`
	x := func(n int) string { return strings.Repeat("x", n) }
	for rule, want := range map[string][2]int{
		"S -> " + x(31) + " | " + x(32):                 {0, 0},
		"S -> " + x(32) + " | " + x(32):                 {1, 0},
		"S -> " + x(40) + " | " + x(30) + " | " + x(30): {1, 0},
		"Sxxx -> " + x(31) + " | " + x(32):              {1, 0},
		"S -> " + x(69):                                 {0, 0},
		"S -> " + x(70):                                 {0, 1},
		"S -> " + x(66) + "Xmw":                         {0, 1},
		"S -> " + x(67) + "mm":                          {0, 1},
	} {
		wantCounts(t, latexFragment(rules(rule)), map[string]int{newRow: want[0], folded: want[1]})
	}
}

func TestTablesInLaTeX(t *testing.T) {
	wantText(t, latexFragment(table("", "a;b", "c;d"), table("Empty")), `
{\setlength{\tabcolsep}{4pt}
\noindent\hspace*{1em}\begin{tabular}{ll}
a & b \tabularnewline
c & d \tabularnewline
\end{tabular}\par}`)
	wantText(t, latexDocument(grid("M;a", "S;1", "T;2")), `
{\small\setlength{\tabcolsep}{4pt}
\noindent\fittable{\begin{tabular}{|c|c|}
\hline
M & a \tabularnewline
\hline
S & 1 \tabularnewline
T & 2 \tabularnewline
\hline
\end{tabular}}\par}`)
	words := strings.Repeat("ab ", 40) + "c"
	wantText(t, latexFragment(table("", "1;"+words)), `
{\setlength{\tabcolsep}{4pt}
\noindent\hspace*{1em}\begin{tabular}{lp{0.90\linewidth}}
1 & \raggedright\leavevmode `+words+` \tabularnewline
\end{tabular}\par}`)
}

func TestOnlyALongTableOfADocumentRunsOverPages(t *testing.T) {
	long := table("N;Why", append(times(12, "1;a"), "100;b")...)
	wantText(t, latexDocument(long), `
{\small\setlength{\tabcolsep}{4pt}
\begin{longtable}{ll}
\endfirsthead
100 & Why \kill
\hline
N & Why \tabularnewline
\hline
\endhead
\hline
N & Why \tabularnewline
\hline
`+strings.Repeat("1 & a \\tabularnewline\n", 12)+`100 & b \tabularnewline
\hline
\end{longtable}\par}`)
	wantCounts(t, latexFragment(long), map[string]int{"longtable": 0, "endhead": 0})
	wantCounts(t, latexDocument(table("N", times(12, "1")...)), map[string]int{"longtable": 0, "endhead": 0})
	wantCounts(t, latexDocument(table("", times(13, "1")...)), map[string]int{`\begin{longtable}`: 1, "endhead": 0})
}

func TestALongTableThatMayBeTooWideIsCutSoThatItCanShrink(t *testing.T) {
	for cell, want := range map[string]int{
		strings.Repeat("x", 84):    0,
		strings.Repeat("x", 85):    3,
		strings.Repeat("X", 60):    3,
		strings.Repeat("XXX ", 30): 0, // it is folded
	} {
		wide := table("", times(25, cell)...)
		wantCounts(t, latexDocument(wide), map[string]int{`\fittable`: want, `\tabularnewline`: 25})
		wantCounts(t, latexFragment(wide), map[string]int{`\begin{tabular}`: 1})
	}
}

func TestTreesInLaTeX(t *testing.T) {
	wantText(t, latexFragment(tree("S", tree("a"), tree("T", tree("ε")))), `
\noindent \begin{forest} for tree={parent anchor=south, child anchor=north, l sep=1.8ex, l=0, s sep=.6em, inner sep=2pt}
[{\textit{S\/}} [{\texttt{a}}] [{\textit{T\/}} [{\ensuremath{\varepsilon}}]]]
\end{forest}`)
	const drawn, shrunk = `\begin{forest}`, `\resizebox`
	wide := func(columns int) *display.Tree { return tree(strings.Repeat("x", columns)) }
	wantCounts(t, latexFragment(wide(60), chain(24)), map[string]int{drawn: 2, shrunk: 0})
	wantCounts(t, latexFragment(wide(61), wide(240)), map[string]int{drawn: 2, shrunk: 2})
	wantCounts(t, latexDocument(wide(1)), map[string]int{drawn: 1, shrunk: 1})
	wantCounts(t, latexFragment(wide(241), chain(25)), map[string]int{drawn: 0, `\ttfamily`: 2})
	wantCounts(t, latexFragment(display.Columns{{wide(30)}, {wide(50)}}), map[string]int{`\begin{minipage}`: 2, shrunk: 1})
}

func TestColumnsInLaTeXAreStackedUnlessEachHasRoom(t *testing.T) {
	wantText(t, latexFragment(display.Columns{{say("a")}, {say("b")}}), `
\noindent
\begin{minipage}[t]{0.48\linewidth}\vspace{0pt}\raggedright
a
\end{minipage}\hfill
\begin{minipage}[t]{0.48\linewidth}\vspace{0pt}\raggedright
b
\end{minipage}\hfill`)
	half := strings.Repeat("x ", 20) + "xx"
	wantText(t, latexFragment(display.Columns{{say("a")}}), "a")
	wantText(t, latexFragment(display.Columns{{say("a")}, {say(half + "x")}}), "a\n\n"+half+"x")
	wantCounts(t, latexFragment(display.Columns{{say("Over."), chain(2)}, {say(half)}}), map[string]int{`\begin{minipage}`: 2, "Over.": 1})
}
