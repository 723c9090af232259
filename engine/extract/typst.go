package extract

import (
	"strings"
	"sync"
	"unicode"
)

// typstSigns gives what each of Typst's names for a sign shows.
var typstSigns = sync.OnceValue(func() map[string]string {
	const table = "→arrow →arrow.r →arrow.long →arrow.r.long ⇒arrow.double ⇒arrow.r.double ⇒arrow.double.long ⇒arrow.r.double.long ⇒arrow.long.double " +
		"|bar |bar.v |divides εepsilon εepsilon.alt λlambda αalpha βbeta γgamma ∅emptyset ∅nothing ∪union ∈in 'prime *ast ×times …dots $dollar #hash"
	return withNamedSigns(map[string]string{"quad": "  ", "space": " ", "thin": " "}, table)
})

// typstAsText drops Typst's comments and what it strikes out or hides, and sets its formulas. Of its other functions, only tables and pictures are read.
func typstAsText(source string) string {
	var b strings.Builder
	inFormula, displayed := false, false
	for rest := source; rest != ""; {
		shown, n := rest[:1], 1
		switch {
		case strings.HasPrefix(rest, "//") && !strings.HasSuffix(source[:len(source)-len(rest)], ":"): // not in an address
			shown, n = "", lengthThrough(rest, 0, "\n")
			if strings.HasSuffix(rest[:n], "\n") {
				n--
			}
		case strings.HasPrefix(rest, "/*"):
			shown, n = "", lengthThrough(rest, 2, "*/")
		case rest[0] == '`' && !inFormula:
			fence := rest[:len(rest)-len(strings.TrimLeft(rest, "`"))]
			n = lengthThrough(rest, len(fence), fence)
			shown = rest[:n]
		case rest[0] == '\\' && len(rest) > 1 && unicode.IsSpace(rune(rest[1])):
			shown, n = "\n", len(rest)-len(strings.TrimLeft(rest[1:], " \t\n"))
		case rest[0] == '\\' && len(rest) > 1:
			shown, n = rest[1:2], 2
		case !inFormula && startsTypstTable(source, rest):
			shown, n = typstTable(rest)
		case !inFormula && strings.HasPrefix(strings.TrimPrefix(rest, "#"), "image(\""):
			shown, n = "![picture]()", lengthThrough(rest, 0, ")")
		case strings.HasPrefix(rest, "#strike[") || strings.HasPrefix(rest, "#hide["):
			n = typstMarkupLength(rest)
			shown = strings.Repeat("\n", strings.Count(rest[:n], "\n"))
		case !inFormula && rest[0] == '#':
			shown, n = typstSign(rest)
		case rest[0] == '$':
			inFormula = !inFormula
			if inFormula {
				displayed = strings.HasPrefix(rest, "$ ") || strings.HasPrefix(rest, "$\n")
			}
			shown = ""
			if displayed {
				shown = "\n\n"
			}
		case inFormula:
			shown, n = typstFormulaPart(rest)
		}
		b.WriteString(shown)
		rest = rest[n:]
	}
	return b.String()
}

// typstSign sets #epsilon or #sym.arrow. Any other # stays.
func typstSign(text string) (shown string, n int) {
	name := strings.TrimPrefix(text[1:], "sym.")
	if name != "" && isLatin(rune(name[0])) {
		if sign, length := typstFormulaPart(name); sign != name[:length] {
			return sign, len(text) - len(name) + length
		}
	}
	return "#", 1
}

// lengthThrough measures a text through the first closer at or after an offset, or to its end.
func lengthThrough(text string, from int, closer string) int {
	if at := strings.Index(text[from:], closer); at >= 0 {
		return from + at + len(closer)
	}
	return len(text)
}

// typstFormulaPart sets the name, string or sign that starts the rest of a formula.
func typstFormulaPart(text string) (shown string, n int) {
	switch {
	case text[0] == '&':
		return "", 1
	case text[0] == '"':
		n = lengthThrough(text, 1, `"`)
		return strings.Trim(text[:n], `"`), n
	case isLatin(rune(text[0])):
		run := text[:len(text)-len(strings.TrimLeftFunc(text, func(r rune) bool { return isLatin(r) || r == '.' }))]
		name := strings.TrimRight(run, ".")
		if sign, ok := typstSigns()[name]; ok {
			return sign, len(name)
		}
		return name, len(name)
	}
	return text[:1], 1
}
