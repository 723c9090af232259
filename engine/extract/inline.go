package extract

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/html"

	"grepl/engine/extract/internal/tex"
	"grepl/engine/grammar/symbols"
)

// An inline reads within the lines of Markdown. It takes a mark for markup only where
// that is plain, since *, _, <, $ and ` are also the symbols of grammars.
type inline struct {
	*page
	source   string
	markdown bool           // false in a web page, whose text can hold only formulas
	lineEnd  int            // of the line in hand
	closers  map[int]int    // the lengths of the emphasis marks ahead that close one seen
	ahead    map[string]int // where each closer that was sought comes next, or -1
}

func newInline(p *page, source string, markdown bool) *inline {
	return &inline{page: p, source: source, markdown: markdown, closers: map[int]int{}, ahead: map[string]int{}}
}

// read reads to the end of a line, and gives that offset. Markup may carry it over several.
func (in *inline) read(at int) int {
	in.lineEnd = -1
	for {
		if at > in.lineEnd {
			in.lineEnd = at + strings.IndexByte(in.source[at:], '\n')
			if in.lineEnd < at {
				in.lineEnd = len(in.source)
			}
		}
		if at == in.lineEnd {
			return at
		}
		before := in.page.source
		n := in.markupAt(at)
		if n == 0 {
			_, n = utf8.DecodeRuneInString(in.source[at:])
			in.write(in.source[at : at+n])
		} else if before > 0 {
			in.page.source = before + strings.Count(in.source[at:at+n], "\n")
		}
		at += n
	}
}

// next gives the offset of the first closer from an offset on, or -1. As the offsets
// only grow, it remembers its answers, and never searches a stretch twice.
func (in *inline) next(closer string, from int) int {
	at, sought := in.ahead[closer]
	if !sought || 0 <= at && at < from {
		at = strings.Index(in.source[from:], closer)
		if at >= 0 {
			at += from
		}
		in.ahead[closer] = at
	}
	return at
}

// find is next for a closer that must end by an offset.
func (in *inline) find(closer string, from, to int) int {
	if at := in.next(closer, from); at+len(closer) <= to {
		return at
	}
	return -1
}

// markupAt reads the markup at an offset and gives its length, or 0 if there is none.
func (in *inline) markupAt(at int) int {
	if n := in.closers[at]; n > 0 {
		return n
	}
	switch c := in.source[at]; {
	case strings.IndexByte(in.kept, c) >= 0:
	case c == '$':
		return in.dollars(at)
	case c == '\\':
		return in.backslash(at)
	case !in.markdown:
	case c == '`':
		return in.code(at)
	case c == '*' || c == '_':
		return in.emphasis(at)
	case c == '~':
		return in.enclosed(at, "~~", "~~", in.lineEnd)
	case c == '!':
		return in.image(at)
	case c == '&':
		return in.entity(at)
	case c == '<':
		return max(in.enclosed(at, "<!--", "-->", len(in.source)), in.tag(at))
	}
	return 0
}

// enclosed measures the text from an opener at an offset through its closer, or gives 0.
func (in *inline) enclosed(at int, opener, closer string, to int) int {
	if !strings.HasPrefix(in.source[at:], opener) {
		return 0
	}
	if end := in.find(closer, at+len(opener), to); end >= 0 {
		return end + len(closer) - at
	}
	return 0
}

// code reads a code span. A backtick after a letter is a prime.
func (in *inline) code(at int) int {
	rest := in.source[at:in.lineEnd]
	ticks := rest[:markLength(rest)]
	end := in.find(ticks, at+len(ticks), in.lineEnd)
	if end < 0 || at > 0 && (isLatin(rune(in.source[at-1])) || in.source[at-1] == '`') {
		return 0
	}
	inner := in.source[at+len(ticks) : end]
	if first, _, _ := strings.Cut(inner, " "); strings.HasSuffix(first, "'") && strings.HasSuffix(inner, " ") {
		return 0 // the next one opens too, as in LaTeX's `do' S `od'
	}
	in.write(withSigns(strings.TrimSpace(inner)))
	return end + len(ticks) - at
}

// markLength counts how often a text repeats its first character, up to the three of *** and ```.
func markLength(text string) int {
	start := text[:min(len(text), 3)]
	return len(start) - len(strings.TrimLeft(start, text[:1]))
}

func isLatin(r rune) bool { return r < utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsDigit(r)) }

// emphasis drops **marks**, and *marks* that stand clear of the words around them.
func (in *inline) emphasis(at int) int {
	rest := in.source[at:in.lineEnd]
	const boldStar = "*****"
	if strings.HasPrefix(rest, boldStar) && !strings.HasPrefix(rest[len(boldStar):], "*") && symbols.Last(in.source[:at]) != '*' {
		in.write("*")
		return len(boldStar)
	}
	n := markLength(rest)
	end := in.find(rest[:n], at+n, in.lineEnd)
	if end <= at+n || rest[n] == ' ' || in.source[end-1] == ' ' && n == 1 {
		return 0
	}
	before := symbols.Last(in.source[:at])
	isInSet := rest[n] == ',' && end > at+n+1
	isQuoted := strings.ContainsRune(`'"`, before) && rune(rest[n]) == before
	if isInSet || isQuoted {
		return 0 // the operator **
	}
	if n == 1 {
		after := symbols.First(in.source[end+n : in.lineEnd])
		inner := in.source[at+n : end]
		glued := isLatin(before) || isLatin(after) || strings.ContainsRune(`)'>\`, before)
		startsLikeText := unicode.IsLetter(symbols.First(inner)) || inner[0] == '$'
		isPartOfRule := strings.ContainsAny(inner, "|,=") && before != utf8.RuneError && before != '\n'
		if glued || !startsLikeText || isPartOfRule {
			return 0
		}
	}
	in.closers[end] = n
	return n
}

func (in *inline) image(at int) int {
	n := in.enclosed(at, "![", "]", in.lineEnd)
	if n == 0 || !strings.HasPrefix(in.source[at+n:], "(") && !strings.HasPrefix(in.source[at+n:], "]") {
		return 0
	}
	in.hole()
	return n + max(in.enclosed(at+n, "(", ")", in.lineEnd), 1)
}

func (in *inline) entity(at int) int {
	const longest = 20
	n := strings.IndexByte(in.source[at:min(in.lineEnd, at+longest)], ';') + 1
	entity := in.source[at : at+n]
	decoded := html.UnescapeString(entity)
	if n == 0 || utf8.RuneCountInString(decoded) > 1 {
		return 0
	}
	in.write(decoded)
	return n
}

// backslash reads an escape, a formula that has no dollars, or a command that has no formula.
func (in *inline) backslash(at int) int {
	rest := in.source[at:in.lineEnd]
	for _, pair := range [][2]string{{`\(`, `\)`}, {`\[`, `\]`}} {
		if n := in.enclosed(at, pair[0], pair[1], in.paragraphEnd(at)); n > 0 && isFormula(in.source[at+2:at+n-2]) {
			in.formula(in.source[at+2:at+n-2], pair[0] == `\[`)
			return n
		}
	}
	name := tex.CommandAt(rest)
	switch {
	case name == "begin":
		environment := rest[len(`\begin`):][:groupLength(rest[len(`\begin`):], '{', '}')]
		if n := in.enclosed(at, `\begin`, `\end`+environment, len(in.source)); n > 0 && environment != "" {
			in.formula(in.source[at:at+n], true)
			return n
		}
	case sign(name) != "":
		in.write(sign(name))
		return 1 + len(name)
	case !in.markdown:
	case strings.HasPrefix(rest, `\\`) && symbols.Last(strings.TrimRight(in.source[max(at-2, 0):at], " ")) == '$':
		in.newline()
		return 2
	case lineBreakLength(rest) > 0:
		return lineBreakLength(rest)
	case len(rest) > 1 && strings.IndexByte("\\`*_{}[]()<>#+-.!|$~&'=@:", rest[1]) >= 0 && !strings.ContainsRune(`'"`, symbols.Last(in.source[:at])):
		in.write(rest[1:2])
		return 2
	}
	return 0
}

// lineBreakLength measures the \ or \\ that is all the rest of a line, or gives 0.
func lineBreakLength(rest string) int {
	const near = 8 // bytes: what stands further on is in another column
	if mark := strings.TrimSpace(rest[:min(len(rest), near)]); mark == `\` || mark == `\\` {
		return len(mark)
	}
	return 0
}
