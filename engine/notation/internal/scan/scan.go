// Package scan has the scanner that the readers of specified formats share.
package scan

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"grepl/engine/grammar/symbols"
	"grepl/engine/limit"
	"grepl/engine/notation/internal/expr"
	"grepl/engine/notation/internal/source"
)

// A Scanner reads the formats that have a specification. It keeps its first
// error and then stands at the end, so that loops need not check each step.
type Scanner struct {
	Text     string
	At       int
	Comments [][2]string // how each kind opens and closes
	depth    int
	counted  int   // the offset up to which Line has counted
	breaks   int32 // the line breaks before that
	Err      error
}

// CComments are the two kinds of comment in C.
var CComments = [][2]string{{"/*", "*/"}, {"//", "\n"}}

// Place gives the line and column of an offset.
func (s *Scanner) Place(at int) source.Place { return source.PlaceAt(s.Text, at) }

// Line gives the line on which the next thing stands. It counts on from where it last stopped, so Ahead must not call it.
func (s *Scanner) Line() int32 {
	s.More()
	s.breaks += int32(strings.Count(s.Text[s.counted:s.At], "\n"))
	s.counted = s.At
	return s.breaks + 1
}

// Fail keeps the first error, and moves to the end.
func (s *Scanner) Fail(at int, format string, args ...any) {
	if s.Err == nil {
		s.Err = s.Place(at).Errorf(format, args...)
	}
	s.At = len(s.Text)
}

// Unexpected fails at the next thing, saying what was wanted there.
func (s *Scanner) Unexpected(wanted string) {
	found := "the end of the text"
	if s.More() {
		found = source.Excerpt(strings.Fields(s.Rest()[:min(len(s.Rest()), 200)] + " .")[0])
	}
	s.Fail(s.At, "expected %s, but found %s", wanted, found)
}

// Rest gives what is still unread.
func (s *Scanner) Rest() string { return s.Text[s.At:] }

// More skips spaces and comments, and reports whether anything is left.
func (s *Scanner) More() bool {
	for s.At < len(s.Text) {
		r, size := utf8.DecodeRuneInString(s.Rest())
		if unicode.IsSpace(r) {
			s.At += size
		} else if !s.comment() {
			return true
		}
	}
	return false
}

func (s *Scanner) comment() bool {
	for _, kind := range s.Comments {
		open, close := kind[0], kind[1]
		if !strings.HasPrefix(s.Rest(), open) {
			continue
		}
		from := s.At
		_, rest, closed := strings.Cut(s.Rest()[len(open):], close)
		s.At = len(s.Text) - len(rest)
		if !closed && close != "\n" {
			s.Fail(from, "this comment is never closed; end it with %s", close)
		}
		return true
	}
	return false
}

// Sees reports whether the prefix comes next.
func (s *Scanner) Sees(prefix string) bool { return s.More() && strings.HasPrefix(s.Rest(), prefix) }

// Take moves past the first of the prefixes that comes next.
func (s *Scanner) Take(prefixes ...string) bool {
	for _, prefix := range prefixes {
		if s.Sees(prefix) {
			s.At += len(prefix)
			return true
		}
	}
	return false
}

// Expect moves past the prefix, or fails.
func (s *Scanner) Expect(prefix string) {
	if !s.Take(prefix) {
		s.Unexpected(prefix)
	}
}

// Name reads a name, which may hold the extra characters after its first, or gives "".
func (s *Scanner) Name(extra string) string {
	s.More()
	from := s.At
	for s.At < len(s.Text) {
		r, size := utf8.DecodeRuneInString(s.Rest())
		if !symbols.IsNameRune(r) && (s.At == from || !strings.ContainsRune(extra, r) || strings.HasPrefix(s.Rest(), "->")) {
			break
		}
		s.At += size
	}
	return s.Text[from:s.At]
}

// Ahead reports what look finds, and then moves back.
func (s *Scanner) Ahead(look func() bool) bool {
	at, err := s.At, s.Err
	found := look()
	s.At, s.Err = at, err
	return found
}

// SeesQuote reports whether a quotation comes next.
func (s *Scanner) SeesQuote() bool { return s.Sees("'") || s.Sees(`"`) }

// Delimited reads from the next character up to the closer, on one line, and
// gives what is between.
func (s *Scanner) Delimited(closer byte, escapes bool) string {
	from := s.At
	for i := from + 1; i < len(s.Text) && s.Text[i] != '\n'; i++ {
		if s.Text[i] == closer {
			s.At = i + 1
			return s.Text[from+1 : i]
		}
		if s.Text[i] == '\\' && escapes {
			i++
		}
	}
	s.Fail(from, "this %c is never closed on its line", s.Text[from])
	return ""
}

// Quotation reads the quotation that comes next, and gives what is inside.
func (s *Scanner) Quotation(escapes bool) string { return s.Delimited(s.Text[s.At], escapes) }

// Code skips program text in brackets, inside whose strings and comments a bracket does not count.
func (s *Scanner) Code(open, close byte) {
	from := s.At
	for depth := 0; s.At < len(s.Text); {
		switch c := s.Text[s.At]; {
		case c == '/' && s.comment():
			continue
		case (c == '"' || c == '\'') && s.Ahead(s.stringOrCharacter):
			s.Quotation(true)
			continue
		case c == '`' && s.rawString() > 0:
			s.At += s.rawString()
			continue
		case c == open:
			depth++
		case c == close:
			depth--
			if depth == 0 {
				s.At++
				return
			}
		}
		s.At++
	}
	s.Fail(from, "this %c is never closed", open)
}

// stringOrCharacter reads a quotation, and reports whether a program would have it. A long one
// in single quotes is likelier the text between two apostrophes, such as Rust's lifetimes.
func (s *Scanner) stringOrCharacter() bool {
	const longestCharacter = 11 // as in '\u{10FFFF}'
	isString := s.Text[s.At] == '"'
	inner := s.Quotation(true)
	return s.Err == nil && (isString || len(inner) <= longestCharacter)
}

// rawString gives the length of the raw string of Go or JavaScript that comes next, or 0.
// A backquote just after a name, or before a capital as in OCaml's `Tag, opens none.
func (s *Scanner) rawString() int {
	const longest = 2000
	rest := s.Rest()[1:min(len(s.Rest()), longest)]
	end := strings.IndexByte(rest, '`')
	if end < 0 || symbols.IsNameRune(symbols.Last(s.Text[:s.At])) || unicode.IsUpper(symbols.First(rest[end+1:])) {
		return 0
	}
	return end + len("``")
}

// Choice reads alternatives, each a sequence of items. An item reports false where there is none.
func (s *Scanner) Choice(bars []string, item func() (expr.Expr, bool)) expr.Expr {
	e := expr.Expr{Op: expr.Choice}
	s.depth++
	if s.depth > limit.Nesting.Max {
		s.Fail(s.At, "%v", limit.Nesting.Err())
	}
	for first := true; first || s.Take(bars...); first = false {
		var parts []expr.Expr
		line := s.Line()
		for s.Err == nil {
			part, ok := item()
			if !ok {
				break
			}
			if part.Op != expr.Sequence || len(part.Parts) > 0 {
				parts = append(parts, part)
			}
		}
		e.Parts = append(e.Parts, expr.Expr{Parts: parts, Line: line})
	}
	s.depth--
	return e
}

// Postfix applies a following ?, * or +.
func (s *Scanner) Postfix(e expr.Expr) expr.Expr {
	if s.Take("?", "*", "+") {
		return expr.Wrapped(expr.PostfixOp(s.Text[s.At-1]), e)
	}
	return e
}

// StartsLine reports whether some line of the text starts with the prefix.
func StartsLine(text, prefix string) bool {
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
