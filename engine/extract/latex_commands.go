package extract

import (
	"slices"
	"strconv"
	"strings"

	"grepl/engine/extract/internal/tex"
)

func (l *latex) command() {
	name := tex.CommandAt(l.rest)
	l.rest = l.rest[1+len(name):]
	if name == "" {
		l.escape()
		return
	}
	if m, ok := l.macros[name]; ok && name != "keeplines" { // grepl's own, which shows nothing
		l.expand(m)
		return
	}
	if shown := sign(name); shown != "" {
		if shown == "'" && l.math {
			l.glue()
		}
		l.write(shown)
		return
	}
	if !l.layoutCommand(name) && !l.conditional(name) && !l.colouring(name) && !l.hidingCommand(name) && !l.decoration(name) && !isSilent(name) {
		l.unknown(name)
	}
}

// escape reads a backslash before something other than a letter.
func (l *latex) escape() {
	switch {
	case l.take(`\`):
		l.lineBreak()
	case l.take("["):
		l.display(true)
	case l.take("]"):
		l.display(false)
	case l.take("("):
		l.math = true
	case l.take(")"):
		l.math = l.formula
	case l.take(" "), l.take(","), l.take(";"), l.take(":"), l.take(">"), l.innermost().tabbing && l.take("="):
		l.space()
	case l.rest == "", l.rest[0] == '\n', l.take("!"), l.take("/"), l.take("-"):
	case !l.math && strings.IndexByte("'`\"~", l.rest[0]) >= 0 && len(l.rest) > 1 && (isLatin(rune(l.rest[1])) || l.rest[1] == '{'):
		marks := map[string]string{"'": "\u0301", "`": "\u0300", `"`: "\u0308", "~": "\u0303"}
		l.accented(l.readArgument, marks[l.character()])
	default:
		l.write(l.character())
	}
}

func (l *latex) layoutCommand(name string) bool {
	switch name {
	case "begin":
		l.begin(l.argument())
	case "end":
		if l.argument() == "document" {
			l.rest = ""
		}
		l.end()
	case "chapter", "section", "subsection", "subsubsection", "paragraph", "subparagraph", "title":
		l.take("*")
		l.option()
		l.block(Heading)
		l.readArgument()
		l.block(Prose)
	case "item", "question", "part":
		l.block(Prose)
		l.item(l.option())
	case "par", "newline", "linebreak":
		l.newline()
	case "tabularnewline", "cr":
		l.lineBreak()
	case "kill":
		l.dropRow()
	case "left", "right":
		l.rest = strings.TrimPrefix(strings.TrimLeft(l.rest, " "), ".") // a dot stands for no bracket
	case "alt":
		l.write("| ")
	case "quad", "qquad", "hfill", "tab", "indent":
		l.gap()
	case "space", "enspace", "thinspace":
		l.space()
	case "hspace":
		l.drop(1)
		l.gap()
	case "multicolumn":
		l.wide, _ = strconv.Atoi(l.argument())
		l.drop(1)
	case "makecell", "shortstack", "thead", "substack":
		l.option()
		l.open = append(l.open, environment{math: l.math})
		l.readArgument()
		l.end()
	case "includegraphics", "includepdf", "input", "include", "lstinputlisting", "verbatiminput", "ref", "eqref", "cite", "footnote", "todo":
		l.drop(1)
		l.hole()
	case "caption":
		l.option()
		l.block(Prose)
		l.readArgument()
		l.block(Prose)
	case "verb", "lstinline":
		l.option()
		if strings.HasPrefix(l.rest, "{") {
			l.write(l.argument())
		} else {
			l.write(strings.ReplaceAll(l.until(l.character()), "\n", " "))
		}
	case "newcommand", "renewcommand", "providecommand", "DeclareMathOperator", "def":
		l.define(name == "def")
	default:
		return false
	}
	return true
}

// hidingCommand reads the commands with arguments that do not show, or show struck out.
func (l *latex) hidingCommand(name string) bool {
	switch name {
	case "label", "tag", "vspace", "phantom", "hphantom", "vphantom", "sout", "st", "xout", "cancel", "bcancel", "xcancel", "index",
		"cline", "hhline", "usepackage", "documentclass", "pagestyle", "thispagestyle", "pagenumbering", "parbox", "scalebox", "rotatebox", "raisebox", "href",
		"keeplines", "needspace", "author", "date", "lstset", "linespread":
		l.drop(1)
	case "cmidrule":
		l.option()
		l.rest = l.rest[groupLength(l.rest, '(', ')'):] // which of its ends are trimmed
		l.drop(1)
	case "setlength", "setcounter", "addtolength", "multirow", "resizebox", "rule", "diagbox", "backslashbox":
		l.drop(2)
	case "makebox", "framebox", "nolinebreak":
		l.option()
		l.option()
	case "parskip", "hangindent", "leftskip", "parindent":
		l.rest = strings.TrimLeft(l.rest, "=0123456789.")
		if unit := l.rest[:min(len(l.rest), 2)]; isUnit(unit) {
			l.take(unit)
		}
	default:
		return false
	}
	return true
}

// decoration reads what is set over or under an arrow or a letter.
func (l *latex) decoration(name string) bool {
	switch name {
	case "xRightarrow", "xrightarrow", "xLongrightarrow", "xlongrightarrow":
		below, above := l.option(), l.argument()
		l.write(sign(name[1:]))
		l.annotate(below + above)
	case "overset", "underset", "stackrel":
		note := l.argument()
		l.readArgument()
		l.annotate(note)
	case "bar", "overline", "hat", "widehat", "tilde", "widetilde":
		l.accented(l.readArgument, accent(name))
	case "textsubscript":
		l.subscript(l.readArgument)
	case "textsuperscript":
		l.superscript(l.readArgument)
	default:
		return false
	}
	return true
}

func accent(command string) string {
	switch strings.TrimPrefix(command, "wide") {
	case "hat":
		return "\u0302"
	case "tilde":
		return "\u0303"
	}
	return "\u0304"
}

// isSilent knows the commands that change only how their surroundings look.
func isSilent(name string) bool {
	const silent = " middle big Big bigg Bigg bigl bigr bigm Bigl Bigr Bigm noindent displaystyle textstyle nonumber notag limits " +
		"hline toprule midrule bottomrule endhead endfirsthead centering raggedright raggedleft bf tt it rm sf em sc bfseries itshape ttfamily rmfamily " +
		"tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge smallskip medskip bigskip nopagebreak newpage clearpage pagebreak " +
		"maketitle relax xspace protect strut linewidth textwidth baselineskip " +
		"sffamily scshape slshape upshape mdseries normalfont boldmath scriptstyle biggl biggr Biggl Biggr nolimits allowbreak allowdisplaybreaks sloppy " +
		"vfill hfil hrule hrulefill dotfill break nobreak null leavevmode ignorespaces unskip arraybackslash addlinespace endfoot endlastfoot " +
		"noalign tightlist begingroup endgroup makeatletter makeatother appendix qed qedhere frenchspacing onehalfspacing doublespacing singlespacing "
	return strings.Contains(silent, " "+name+" ")
}

// latexFonts are the commands that show their argument as it is.
const latexFonts = `text textrm textsf texttt textbf textit textsl textsc textup textmd textnormal emph underline uline hl url
	mathrm mathsf mathtt mathbf mathit mathcal mathbb mathscr mathfrak mathnormal boldsymbol bm pmb operatorname ensuremath
	mathrel mathbin mathord mathop mathopen mathclose mathpunct mbox hbox fbox boxed centerline intertext shortintertext smash rlap llap`

// unknown reads a command that has no effect of its own here. Unless it is a font or its name says what it shows, it is a hole.
func (l *latex) unknown(name string) {
	if namesSet(name) && strings.HasPrefix(l.rest, "{") {
		l.space()
		l.write(name)
		if !l.take("{}") {
			l.read("(" + strings.Trim(l.argument(), "()") + ")")
		}
		return
	}
	switch {
	case name == "texttt" && strings.HasPrefix(strings.TrimLeft(l.rest, " "), "{|}"):
		l.write("'|'")
		l.argument()
	case listed(latexFonts, name):
	case namesSet(name) || listed("LaTeX TeX log min max gcd mod sin cos tan exp ln", name):
		l.space()
		l.write(name)
	case signByName(name) != "":
		l.space()
		l.write(signByName(name))
	default:
		pictured := l.pictured // one command is a sign, and no picture
		l.space()
		l.hole()
		l.pictured = pictured
	}
}

// namesSet knows the macros \first{} and \follow{A} of another file, which show their own names.
func namesSet(command string) bool {
	return slices.Contains([]string{"first", "follow", "nullable"}, strings.ToLower(command))
}

// signByName gives the sign that a macro from another file most likely stands for, or "".
func signByName(name string) string {
	name = strings.ToLower(name)
	startsWith := func(stems ...string) bool {
		return slices.ContainsFunc(stems, func(stem string) bool { return strings.HasPrefix(name, stem) })
	}
	switch {
	case strings.HasSuffix(name, "star"), strings.HasSuffix(name, "plus"):
		return ""
	case startsWith("lmd", "lmstep", "leftmost"):
		return "⇒_lm "
	case startsWith("rmd", "rmstep", "rightmost"):
		return "⇒_rm "
	case startsWith("deriv", "yield", "yld"):
		return "⇒"
	case startsWith("produces", "goesto", "arrow", "rarrow"):
		return "→"
	case startsWith("emptystr", "emptyword", "veps", "vareps"):
		return "ε"
	}
	return ""
}
