package notation

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"grepl/engine/limit"
)

// A scanner reads the formats that have a specification. It keeps its first
// error and then stands at the end, so that loops need not check each step.
type scanner struct {
	text     string
	at       int
	comments [][2]string // how each kind opens and closes
	depth    int
	err      error
}

var cComments = [][2]string{{"/*", "*/"}, {"//", "\n"}}

func (s *scanner) place(at int) place {
	before := s.text[:at]
	return place{int32(strings.Count(before, "\n") + 1), int32(utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1)}
}

func (s *scanner) fail(at int, format string, args ...any) {
	if s.err == nil {
		s.err = s.place(at).errorf(format, args...)
	}
	s.at = len(s.text)
}

// unexpected fails at the next thing, saying what was wanted there.
func (s *scanner) unexpected(wanted string) {
	found := "the end of the text"
	if s.more() {
		found = excerpt(strings.Fields(s.rest()[:min(len(s.rest()), 200)] + " .")[0])
	}
	s.fail(s.at, "expected %s, but found %s", wanted, found)
}

func (s *scanner) rest() string { return s.text[s.at:] }

// more skips spaces and comments, and reports whether anything is left.
func (s *scanner) more() bool {
	for s.at < len(s.text) {
		if c := s.text[s.at]; c == ' ' || c == '\n' || c == '\t' {
			s.at++
		} else if r, size := utf8.DecodeRuneInString(s.rest()); unicode.IsSpace(r) {
			s.at += size
		} else if !s.comment() {
			return true
		}
	}
	return false
}

func (s *scanner) comment() bool {
	for _, kind := range s.comments {
		open, close := kind[0], kind[1]
		if !strings.HasPrefix(s.rest(), open) {
			continue
		}
		from := s.at
		for depth := 0; s.at < len(s.text); {
			switch {
			case strings.HasPrefix(s.rest(), open) && (depth == 0 || open == "(*"): // ISO comments nest
				depth, s.at = depth+1, s.at+len(open)
			case strings.HasPrefix(s.rest(), close):
				if depth, s.at = depth-1, s.at+len(close); depth == 0 {
					return true
				}
			default:
				s.at++
			}
		}
		if close != "\n" {
			s.fail(from, "this comment is never closed; end it with %s", close)
		}
		return true
	}
	return false
}

func (s *scanner) sees(prefix string) bool { return s.more() && strings.HasPrefix(s.rest(), prefix) }

// take moves past the first of the prefixes that comes next.
func (s *scanner) take(prefixes ...string) bool {
	for _, prefix := range prefixes {
		if s.sees(prefix) {
			s.at += len(prefix)
			return true
		}
	}
	return false
}

func (s *scanner) expect(prefix string) {
	if !s.take(prefix) {
		s.unexpected(prefix)
	}
}

// name reads a name, which may hold the extra characters after its first, or gives "".
func (s *scanner) name(extra string) string {
	s.more()
	from := s.at
	for s.at < len(s.text) {
		r, size := rune(s.text[s.at]), 1
		if r >= utf8.RuneSelf {
			r, size = utf8.DecodeRuneInString(s.rest())
		}
		if !isNameRune(r) && (s.at == from || !strings.ContainsRune(extra, r) || strings.HasPrefix(s.rest(), "->")) {
			break
		}
		s.at += size
	}
	return s.text[from:s.at]
}

// ahead reports what look finds, and then moves back.
func (s *scanner) ahead(look func() bool) bool {
	at, err := s.at, s.err
	found := look()
	s.at, s.err = at, err
	return found
}

func (s *scanner) seesQuote() bool { return s.sees("'") || s.sees(`"`) }

// delimited reads from the next character up to the closer, on one line, and
// gives what is between.
func (s *scanner) delimited(closer byte, escapes bool) string {
	from := s.at
	for i := from + 1; i < len(s.text) && s.text[i] != '\n'; i++ {
		if s.text[i] == closer {
			s.at = i + 1
			return s.text[from+1 : i]
		}
		if s.text[i] == '\\' && escapes {
			i++
		}
	}
	s.fail(from, "this %c is never closed on its line", s.text[from])
	return ""
}

func (s *scanner) quotation(escapes bool) string { return s.delimited(s.text[s.at], escapes) }

// code skips program text in brackets, inside whose strings and comments a bracket does not count.
func (s *scanner) code(open, close byte) {
	from := s.at
	for depth := 0; s.at < len(s.text); {
		switch c := s.text[s.at]; {
		case c == '/' && s.comment():
			continue
		case (c == '"' || c == '\'') && s.ahead(func() bool { return len(s.quotation(true)) < 12 && s.err == nil || c == '"' && s.err == nil }):
			s.quotation(true)
			continue
		case c == open:
			depth++
		case c == close:
			if depth--; depth == 0 {
				s.at++
				return
			}
		}
		s.at++
	}
	s.fail(from, "this %c is never closed", open)
}

// choice reads alternatives, each a sequence of items. An item reports false where there is none.
func (s *scanner) choice(bars []string, item func() (expr, bool)) expr {
	e := expr{op: choice}
	if s.depth++; s.depth > limit.Nesting.Max {
		s.fail(s.at, "%v", limit.Nesting.Err())
	}
	for first := true; first || s.take(bars...); first = false {
		var parts []expr
		for s.err == nil {
			part, ok := item()
			if !ok {
				break
			}
			if part.op != sequence || len(part.parts) > 0 {
				parts = append(parts, part)
			}
		}
		e.parts = append(e.parts, expr{parts: parts})
	}
	s.depth--
	return e
}

// postfix applies a following ?, * or +.
func (s *scanner) postfix(e expr) expr {
	if s.take("?", "*", "+") {
		return wrapped(postfixOp(s.text[s.at-1]), e)
	}
	return e
}

func literal(text string) expr {
	if text == "" {
		return expr{}
	}
	return expr{op: symbol, ref: ref{text, terminal}}
}

// startsLine reports whether some line of the text starts with the prefix.
func startsLine(text, prefix string) bool {
	for at := 0; ; at += len(prefix) {
		n := strings.Index(text[at:], prefix)
		if n < 0 {
			return false
		}
		at += n
		if before := strings.TrimRight(text[:at], " \t"); before == "" || before[len(before)-1] == '\n' {
			return true
		}
	}
}
