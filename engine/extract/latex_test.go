package extract

import (
	"strings"
	"testing"

	"grepl/engine/limit"
)

func TestLaTeXCommands(t *testing.T) {
	wantOutlines(t, "hw.tex", [][2]string{
		{`\verb|S -> a_1 % b| and \lstinline{A_b} and \lstinline[language=C]!x$y!`, "P:S -> a_1 % b and A_b and x$y"},
		{`A\textsubscript{1}b E\textsuperscript{2} T\textsuperscript{'}`, "P:A_1 b E^2 T'"},
		{`a\enspace{}b\quad{}c\hspace*{1cm}d\,e\;f\!g\-h~i`, "P:a b c d e fgh i"},
		{`$E ' \to T \prime \mid F^{\prime\prime} \mid a^{n}$`, "P:E' → T' | F'' | a^n"},
		{`$\tilde{A} \widehat{B} \overline{C}$`, "P:A\u0303 B\u0302 C\u0304"},
		{`$a \hat{} b \tilde{} c$`, "P:a^ b~ c"},
		{`$R \to R \texttt{|} R \alt \texttt{id}$`, "P:R → R '|' R | id"},
		{`$\first(A) = \follow{B} = \First{}(C) = \nullable{(D)}$`, "P:first(A) = follow(B) = First(C) = nullable(D)"},
		{`$S \lmd a \rmd b \yields c$`, "P:S ⇒_lm a ⇒_rm b ⇒ c"},
		{`$S \goesto \emptystring$`, "P:S → ε"},
		{`$S \derivstar a \derivplus b$`, "P:S ? a ? b"},
		{`$S \xRightarrow{*} a \overset{+}{\Rightarrow} b \stackrel{\ast}{\Rightarrow} c$`, "P:S ⇒^* a ⇒^* b ⇒^* c"},
		{`$S \xRightarrow[lm]{} a \underset{rm}{\Rightarrow} b \xrightarrow{3} c$`, "P:S ⇒_lm a ⇒_rm b → c"},
		{`$\left( a \right. \left\{ b \right\}$`, "P:( a { b }"},
		{`$a$$b$ c $$d$$ e \[f\] g \(h_1\) i_j`, "P:ab c\nD:d\nP:e\nD:f\nP:g h_1 i_j"},
		{"\\noindent a\nb\n\nc\\par d\\newline e\\\\*[1em]f\\\\[g]", "P:a / b\nP:c / d / e / f / [g]"},
		{"$a\n\\to b$", "P:a → b"},
		{"\\noindent ``a", "P:“a"},
		{`\section*{A}a\subsection[short]{B}b\caption[short]{C}c`, "H:A\nP:a\nH:B\nP:b\nP:C\nP:c"},
		{`a\label{x}\setlength{\parskip}{1em}\parindent=0pt\makebox[2cm][l]{b}\href{x}{c}`, "P:abc"},
		{`\includegraphics[width=3cm]{tree.png}`, "X:?"},
		{`see \ref{x}`, "P:see ?\nX:"},
		{`$S \Derives a \xRightarrow{\text{lm}} b \xRightarrow{\rm 1} c$`, "P:S ⇒ a ⇒_lm b ⇒ c"},
		{`\noindent ` + strings.Repeat(`$a_1$`, limit.Nesting.Max+1), "P:" + strings.Repeat("a_1 ", limit.Nesting.Max) + "a_1"},
	})
}

func TestLaTeXMacros(t *testing.T) {
	wantOutlines(t, "hw.tex", [][2]string{
		{`\def\p#1#2{#1 \to #2}$\p{S}{a}$`, "P:S → a"},
		{`\newcommand*{\p}[2]{#2 #1}\p a b`, "P:b a"},
		{`\newcommand{\e}{x}\renewcommand{\e}{y}\e`, "P:y"},
		{`\newcommand{\p}[2][S]{#1 \to #2}$\p{a}$, $\p[A]{b}$, $\p[]{c}$`, "P:S → a, A → b, → c"},
		{`\newcommand{\p}[2][]{#1#2}\p{a}b`, "P:ab"},
		{"\\newcommand{\\p}{a\nb}\\p", "P:a b"},
		{`\title{T}$\begin{document}a_b\end{document}c`, "P:a_b"},
	})
}

func TestLaTeXEnvironments(t *testing.T) {
	wantOutlines(t, "hw.tex", [][2]string{
		{"\\begin{minted}[linenos]{text}\nS -> a_1 % b\n\\end{minted}c", "D:S -> a_1 % b\nP:c"},
		{"\\begin{lstlisting}[frame=single]\n{a}\n\\end{lstlisting}", "D:{a}"},
		{`\begin{forest}[S [a]]\end{forest}`, "X:?"},
		{`\begin{tabularx}{\textwidth}{lX} a & b \end{tabularx}`, "T:a¦b"},
		{`\begin{tabular}[t]{ll} a & b \tabularnewline x & y \kill c & d \\ \end{tabular}`, "T:a¦b / c¦d"},
		{`\begin{tabular}{ll} a & b \\ \cmidrule(lr){1-2} c & d \\ \cmidrule{1-2} e & f\end{tabular}`, "T:a¦b / c¦d / e¦f"},
		{`\begin{tabular}{l@{$\to$}ll} S & a & b \end{tabular}`, "T:S¦→ a¦b"},
		{`\begin{tabular}{ll} S & \begin{tabular}{ll} a & b \\ c & d \end{tabular} \\ T & e \end{tabular}`, "T:S¦a  b\nc  d / T¦e"},
		{`\begin{tabular}{ll} a & b`, "T:a¦b"},
		{`\begin{alignat*}{2} S &\to a_1 \end{alignat*} b_1`, "D:S → a_1\nP:b_1"},
		{`\begin{minipage}[t]{0.5\textwidth}a\end{minipage}\begin{multicols}{2}b\end{multicols}`, "P:a\nP:b"},
		{`\begin{adjustwidth}{1cm}{2cm}a\end{adjustwidth}`, "P:a"},
		{`a\begin{figure}[h]b\end{figure}c`, "P:a\nP:b\nP:c"},
		{`\begin{enumerate}\item a\begin{enumerate}\item b\end{enumerate}\item[7.] c\item d\end{enumerate}`, "P:1. a\nP:(a) b\nP:7. c\nP:2. d"},
		{`\begin{itemize}\item a\begin{enumerate}\item b\end{enumerate}\end{itemize}`, "P:a\nP:1. b"},
		{`\begin{enumerate}[label=\alph*)]\item a\end{enumerate}\begin{parts}\part b\end{parts}`, "P:(a) a\nP:(a) b"},
		{`\begin{problem}a\end{problem}\begin{problem}[Sets]b\end{problem}`, "H:Problem 1\nP:a\nH:Problem 2\nP:b"},
		{`\begin{problem}[4]a\end{problem}\begin{exercise}{7}b\end{exercise}`, "H:Problem 4\nP:a\nH:Problem 7\nP:b"},
		{`\begin{tabbing} XXX \= XX \kill S \= $\to$ a \\ \> $\mid$ b \end{tabbing}`, "P:S → a / | b"},
		{`\begin{tabular}{ll} S & \begin{tabular}{l} a \\ \kill b \end{tabular} \end{tabular}`, "T:S¦a\nb"},
		{`\begin{tabular}{ll} S & $\begin{aligned} a & b \\ c \end{aligned}$ \\ T & \end{tabular}`, "T:S¦a  b\nc / T"},
		{`\begin{tabular}{l} $S \to a$ \\ \makecell{$S \to b$ \\ x $\begin{cases} c \end{cases}$} \end{tabular}`, "T:S → a / S → b\nx\nc"},
		{`\begin{parts}` + strings.Repeat(`\part`, 25) + `\part z\end{parts}`, "P:(" + strings.Join(strings.Split("abcdefghijklmnopqrstuvwxyz", ""), ")\nP:(") + ") z"},
	})
}

func TestWhatLaTeXHides(t *testing.T) {
	wantOutlines(t, "hw.tex", [][2]string{
		{`\newif\ifdraft a`, "P:a"},
		{`\ifdraft{}a\else{}b\fi{}c`, "P:?a?bc\nX:"},
		{`a\fi{}b`, "P:ab"},
		{`a\iffalse b`, "P:a?\nX:"},
		{`\iftrue{}a\iffalse x\else{}b\fi\else y\fi{}c`, "P:abc"},
		{`\textcolor{red}{a}\color{blue}b\colorbox{white}{\textcolor{white}{x}c}`, "P:abc"},
		{`\colorbox{black}{a}\textcolor{white}{x}`, "P:a"},
		{`a{\color{white}x}`, "P:a?x\nX:"},
		{`\pagecolor{black}\textcolor{white}{a}`, "P:?a\nX:"},
		{`\begin{tabular}{ll}\rowcolor{blue}\textcolor{white}{a} & b\end{tabular}`, "T:a¦b"},
		{`\begin{tabular}{ll}\cellcolor{white}\textcolor{white}{x}a & b\end{tabular}`, "T:a¦b"},
	})
}

func TestLaTeXThatIsTooDeepOrTooLargeIsRefused(t *testing.T) {
	for _, source := range []string{
		strings.Repeat(`\bar{`, limit.Nesting.Max) + "a" + strings.Repeat("}", limit.Nesting.Max),
		strings.Repeat(`\begin{center}`, limit.Nesting.Max+2),
		`\def\a#1{` + strings.Repeat("#1", 900) + `}\def\b{\a{` + strings.Repeat("x", 1900) + `}}\b\b\b\b`,
	} {
		if _, err := Parse(source, "hw.tex"); !limit.Met(err) {
			t.Errorf("%.30s… gives %v", source, err)
		}
	}
}

func TestOnlyAPlainTreeOfForestIsRead(t *testing.T) {
	var cases [][2]string
	for nodes, want := range map[string]string{
		"[{S} [{a}] [{T} [{b}]]]": "D:S / └ a / └ T / └ b",
		"[{S}, phantom [{a}]]":    "X:?",
		"[{S} x{a}]]":             "X:?",
		"[{S} []]":                "X:?",
		"[{S}x":                   "X:?",
		"[{S}]] [{T}":             "X:?",
		"[{S} [{a}]":              "X:?",
	} {
		cases = append(cases, [2]string{"\\begin{forest} for tree={parent anchor=south, l=0}\n" + nodes + "\n\\end{forest}", want})
	}
	wantOutlines(t, "hw.tex", cases)
}
