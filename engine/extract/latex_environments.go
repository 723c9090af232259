package extract

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"grepl/engine/limit"
)

// An environment is one that is open.
type environment struct {
	table              bool
	arrow              bool // the table sets one after its first column
	tabbing            bool // in which \= sets a tab stop
	numbered, lettered bool // a list
	items              int
	math               bool // as it was outside
}

func (l *latex) begin(name string) {
	e := environment{math: l.math, tabbing: name == "tabbing"}
	closer := `\end{` + name + "}"
	l.err = limit.Nesting.Check(len(l.open))
	if l.err != nil {
		return
	}
	name = strings.TrimSuffix(name, "*")
	hasBrace := listed("cases dcases Bmatrix", name)
	if hasBrace || l.math {
		l.stack(hasBrace)
	}
	switch name {
	case "comment":
		l.skip(l.until(closer))
		return
	case "verbatim", "Verbatim", "lstlisting", "minted", "alltt":
		l.option()
		if name == "minted" {
			l.argument()
		}
		l.verbatim(l.until(closer))
		l.source = max(l.source-1, 0)
		return
	case "forest":
		l.forest(l.until(closer))
		return
	case "tikzpicture", "picture":
		l.skip(l.until(closer))
		l.hole()
		return
	case "tabular", "longtable", "array", "tabularx", "tabu", "tblr":
		if name == "tabularx" {
			l.drop(1)
		}
		l.option()
		columns := l.argument()
		l.skip(columns)
		e.table, e.arrow, l.wide = true, arrowBetweenColumns().MatchString(columns), 1
		l.openTable()
	case "align", "aligned", "alignat", "alignedat", "flalign",
		"gather", "gathered", "equation", "eqnarray", "displaymath", "multline", "split", "cases", "matrix", "math":
		if strings.HasSuffix(name, "at") {
			l.drop(1)
		}
		l.math = true
		l.block(Display)
	case "enumerate", "questions", "parts":
		nested := slices.ContainsFunc(l.open, func(outer environment) bool { return outer.numbered })
		style := l.option()
		e.numbered, e.lettered = true, nested || name == "parts" || strings.Contains(style, "alph") || strings.Trim(style, "().") == "a"
		l.block(Prose)
	case "problem", "exercise", "question", "homeworkProblem":
		l.problems++
		l.block(Heading)
		l.write("Problem " + l.problemNumber())
		l.block(Prose)
	case "minipage", "multicols", "subfigure", "adjustbox":
		l.drop(1)
		l.block(Prose)
	case "adjustwidth":
		l.drop(2)
		l.block(Prose)
	default:
		l.option()
		l.block(Prose)
	}
	l.open = append(l.open, e)
}

// arrowBetweenColumns knows the {l @{$\to$} l} of a table of rules, whose rows then have no arrows of their own.
var arrowBetweenColumns = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:[ |]|@\{\})*(?:>\{[^{}]*\})?(?:[lcrX]|p\{[^{}]*\})(?:<\{[^{}]*\})? *[@!]\{[^{}]*(?:\{\}[^{}]*)?(?:\\to\b|ightarrow|::=|->)`)
})

// problemNumber takes the number that a problem is given, and otherwise counts as LaTeX would.
func (l *latex) problemNumber() string {
	given := l.option()
	if _, err := strconv.Atoi(given); err == nil {
		return given
	}
	if m := bracedNumber().FindStringSubmatch(l.rest); m != nil {
		l.drop(1)
		return m[1]
	}
	return strconv.Itoa(l.problems)
}

var bracedNumber = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\{(\d+)\}`) })

func (l *latex) end() {
	if len(l.open) == 0 {
		return
	}
	e := l.open[len(l.open)-1]
	l.open, l.math = l.open[:len(l.open)-1], e.math
	switch {
	case e.table:
		l.closeTable()
	case !e.math:
		l.block(Prose)
	}
	if e.math {
		l.block(Display)
	}
}

// innermost gives the environment that is open, or the zero one.
func (l *latex) innermost() environment {
	if len(l.open) == 0 {
		return environment{}
	}
	return l.open[len(l.open)-1]
}

// item writes the label of an item, or its number.
func (l *latex) item(label string) {
	if n := len(l.open); label == "" && n > 0 && l.open[n-1].numbered {
		list := &l.open[n-1]
		list.items++
		label = strconv.Itoa(list.items) + "."
		if list.lettered && list.items <= 26 {
			label = "(" + string(rune('a'+list.items-1)) + ")"
		}
	}
	l.read(label)
	l.space()
}
