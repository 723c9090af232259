package render

import (
	"fmt"
	"slices"
	"strings"

	"grepl/engine/display"
)

const latexPreamble = `\documentclass[11pt,a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{lmodern}
\usepackage{amsmath,amssymb}
\usepackage[margin=2.2cm]{geometry}
\usepackage{longtable}
\usepackage{forest}
\setlength{\parindent}{0pt}
\setlength{\parskip}{.7ex}
\setcounter{LTchunksize}{1000} % so that columns line up on the first run
\setlength{\LTleft}{1em}
\setlength{\LTpre}{.5ex}
\setlength{\LTpost}{.5ex}
% Starts a new page unless so many lines fit on this one.
\newcommand{\keeplines}[1]{\par\penalty0\begingroup\dimen0=\dimexpr\pagegoal-\pagetotal\relax
  \ifdim\dimen0<#1\baselineskip\ifdim\dimen0>0pt\vfil\fi\break\fi\endgroup}
% \shrink{width}{box} makes a box no wider than that.
\newcommand{\shrink}[2]{\resizebox{\ifdim\width>\dimexpr#1\relax\dimexpr#1\relax\else\width\fi}{!}{#2}}
\newcommand{\fittable}[1]{\hspace*{1em}\shrink{\linewidth-1em-\leftskip}{#1}}
\raggedright
\raggedbottom
\begin{document}
`

// latexWidth is about how many characters of a table fit across the page.
const latexWidth = 84

// latexChangeSign stands for display.ChangeMark, which beside a rule would look like the terminal *.
const latexChangeSign = `$\triangleright$`

// A latexWriter needs no package but forest, for trees, and longtable where
// tables may run over pages.
type latexWriter struct {
	strings.Builder
	paged    bool
	shrinks  bool   // the document has \shrink, for what would be too wide
	coloured bool   // and the colours of slides
	spare    int    // columns by which a table may be too wide, and be shrunk and not folded
	margin   string // for lines that are set in
}

func latex(d display.Doc, paged bool) string {
	w := &latexWriter{paged: paged, shrinks: paged}
	w.doc(d)
	return w.String()
}

func (w *latexWriter) doc(d display.Doc) {
	for i, block := range d {
		if w.paged && leadsIn(block) && (i == 0 || !leadsIn(d[i-1])) {
			fmt.Fprintf(w, "\\keeplines{%d}\n", linesToKeep(d[i:]))
		}
		switch b := block.(type) {
		case display.Title:
			fmt.Fprintf(w, "{\\LARGE\\bfseries %s\\par}\\bigskip\n\n", latexText(string(b), false))
		case display.Section:
			fmt.Fprintf(w, "\\section*{%s}\n\n", latexLine(display.Line(b)))
		case display.Items:
			w.WriteString("\\begin{itemize}\n")
			for _, item := range b {
				w.WriteString("\\item{} " + latexLine(item) + "\n")
			}
			w.WriteString("\\end{itemize}\n\n")
		case display.Heading:
			fmt.Fprintf(w, "\\medskip\\noindent\\textbf{%s}\\par\\nopagebreak\n\n", latexLine(display.Line(b)))
		case display.Omission:
			w.WriteString(latexLine(b.Line()) + "\n\n")
		case display.Para:
			w.WriteString(latexLine(display.Line(b)) + "\n\n")
		case display.Lines:
			for _, line := range b {
				w.WriteString("{\\parskip=0pt" + w.margin + "\\noindent\\hangindent=2em " + latexLine(line) + "\\par}\n")
			}
			w.WriteString("\\smallskip\n\n")
		case display.Indent:
			outer := w.margin
			w.margin = `\leftskip=1.5em`
			w.doc(display.Doc(b))
			w.margin = outer
		case display.Source:
			w.typed(string(b), `\makebox[1em][l]{\textcolor{gray}{\smash{\rule[-.35\baselineskip]{1.5pt}{\baselineskip}}}}`)
		case display.Output:
			w.typed(string(b), "")
		case display.Rules:
			w.rules(b)
		case display.Table:
			for _, panel := range panels(b, latexWidth-8) {
				for _, part := range w.narrowable(panel) {
					w.table(part)
				}
			}
		case *display.Tree:
			w.tree(b, 1)
		case display.Graph:
			w.automaton(b)
		case display.Columns:
			w.columns(b)
		default:
			for _, part := range partsOf(block) {
				w.doc(part)
			}
		}
	}
}

// automaton needs TikZ, which only a whole document is sure to have. A wide one is turned on its side.
func (w *latexWriter) automaton(graph display.Graph) {
	if !w.paged {
		return
	}
	a := layOutGraph(graph, handoutStates)
	if a == nil {
		return
	}
	const pageWidth, pageHeight, fullSize, smallest = 470.0, 690.0, 0.7, 0.45 // points, and scales
	scale := min(fullSize, pageWidth/float64(a.Width), pageHeight/float64(a.Height))
	turned, angle := min(fullSize, pageHeight/float64(a.Width), pageWidth/float64(a.Height)), 0
	if scale < smallest && turned > scale {
		scale, angle = turned, 90
	}
	fmt.Fprintf(w, "\\begin{center}\\rotatebox{%d}{\\scalebox{%.3f}{%s}}\\end{center}\n\n", angle, scale, a.tikz())
}

// typed sets lines in a typewriter face. A verbatim environment could be closed from inside.
func (w *latexWriter) typed(text, margin string) {
	w.WriteString("\\medskip{\\small\\ttfamily\\parskip=0pt\n")
	for line := range strings.SplitSeq(strings.ReplaceAll(text, "\t", "    "), "\n") {
		w.WriteString(`\noindent\hangindent=3em\mbox{}` + margin + strings.ReplaceAll(breakable(line, true), " ", `\ `) + "\\mbox{}\\par\n")
	}
	w.WriteString("}\\smallskip\n\n")
}

func (w *latexWriter) columns(columns display.Columns) {
	tooWide := func(d display.Doc) bool {
		return len(blocksIn[*display.Tree](d)) == 0 && widest(layOut(d, latexWidth))*len(columns) > latexWidth
	}
	if len(columns) == 1 || slices.ContainsFunc(columns, tooWide) {
		w.doc(slices.Concat(columns...))
		return
	}
	w.WriteString("\\noindent\n")
	for _, column := range columns {
		fmt.Fprintf(w, "\\begin{minipage}[t]{%.2f\\linewidth}\\vspace{0pt}\\raggedright\n", 0.97/float64(len(columns)))
		inner := &latexWriter{shrinks: w.shrinks, coloured: w.coloured}
		if trees := blocksIn[*display.Tree](column); len(trees) == 1 && len(column) == 1 {
			inner.tree(trees[0], len(columns))
		} else {
			inner.doc(column)
		}
		w.WriteString(strings.TrimSpace(inner.String()) + "\n\\end{minipage}\\hfill\n")
	}
	w.WriteString("\n")
}

// latexOutline draws an outline in signs that pdflatex has. Colons fill its indents,
// as spaces do not survive a copy.
var latexOutline = strings.NewReplacer("├ ", "⊢ ", "└ ", "⊢ ", " ─ ", " --- ")

// tree draws with forest, which cannot hold a very large tree.
func (w *latexWriter) tree(t *display.Tree, share int) {
	const mostColumns, mostLevels = 240, 24
	p := place(t)
	_, width := p.extent()
	if width > mostColumns || len(p.left) > mostLevels {
		w.typed(latexOutline.Replace(outlineText(t, ": ")), "")
		return
	}
	var b strings.Builder
	var write func(t *display.Tree)
	write = func(t *display.Tree) {
		b.WriteString("[{" + latexLine(t.Label) + "}")
		for _, c := range t.Children {
			b.WriteByte(' ')
			write(c)
		}
		b.WriteByte(']')
	}
	write(t)
	picture := "\\begin{forest} for tree={parent anchor=south, child anchor=north, l sep=1.8ex, l=0, s sep=.6em, inner sep=2pt}\n" + b.String() + "\n\\end{forest}"
	if width*share > 60 || w.shrinks {
		picture = "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{" + picture + "}"
	}
	w.WriteString("\\noindent " + picture + "\n\n")
}
