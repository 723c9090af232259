package script

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/notation"
)

var blockWords = []string{"def", "if", "elif", "else", "for", "while", "class", "try", "with", "lambda", "return"}

func isNameRune(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

// firstWord splits the name at the start of a line from the rest.
func firstWord(line string) (word, rest string) {
	line = strings.TrimSpace(line)
	rest = strings.TrimLeftFunc(line, isNameRune)
	return line[:len(line)-len(rest)], rest
}

func indentOf(line string) string { return line[:len(line)-len(strings.TrimLeft(line, " \t"))] }

func isBlank(line string) bool { return strings.TrimSpace(line) == "" }

func isComment(line string) bool { return strings.HasPrefix(strings.TrimSpace(line), "#") }

func isCommand(line string) bool {
	word, _ := firstWord(strings.TrimPrefix(strings.TrimSpace(line), ":"))
	return strings.HasPrefix(strings.TrimSpace(line), ":"+word) && word != "" && unicode.IsLower([]rune(word)[0])
}

// kindOf tells from its first line what an entry is. Whatever can be Starlark is Starlark.
func kindOf(line string) Kind {
	switch {
	case isBlank(line):
		return Blank
	case isComment(line):
		return Comment
	case strings.HasPrefix(strings.TrimSpace(line), ":"):
		return Command
	case isPlainlyCode(line):
		return Code
	}
	if _, err := dialect.Parse("", strings.TrimSpace(line), 0); err != nil && notation.StartsRule(line) {
		return Rules
	}
	return Code
}

// isPlainlyCode reports whether a line opens as no rule does: with a call, a
// member, a keyword, or the assignment of one of the first two.
func isPlainlyCode(line string) bool {
	word, rest := firstWord(line)
	after := strings.TrimSpace(rest)
	switch {
	case word == "":
		return strings.HasPrefix(rest, `"""`) || strings.HasPrefix(rest, "'''")
	case unicode.IsDigit(rune(word[0])):
		return false
	case slices.Contains(blockWords, word):
		return !strings.HasPrefix(after, "->") && !strings.HasPrefix(after, "→") && !strings.HasPrefix(after, "::=") && strings.Contains(after, ":")
	case strings.HasPrefix(after, "=") && !strings.HasPrefix(after, "=>"):
		value := strings.TrimSpace(after[1:])
		name, more := firstWord(value)
		return builtins[name] != nil && strings.HasPrefix(more, "(") || name != "" && isMember(more) ||
			strings.Contains(value, `"""`) || strings.IndexAny(value, "[{") == 0 && !strings.ContainsAny(value, "|;")
	}
	return builtins[word] != nil && strings.HasPrefix(rest, "(") || word == "load" && strings.HasPrefix(rest, "(") || isMember(rest)
}

// isMember reports whether text opens with a dot and a name that one of our values has.
func isMember(text string) bool {
	name, _ := firstWord(strings.TrimPrefix(text, "."))
	return strings.HasPrefix(text, "."+name) && len(topicsNamed(name)) > 0
}

// A lexState is what is still open at the end of a line of Starlark.
type lexState struct {
	depth  int
	quote  string
	joined bool // by a backslash
	last   byte // the last character outside strings and comments
	opened []int
	start  int // of the open string
}

func (s *lexState) open() bool { return s.depth > 0 || s.quote != "" || s.joined }

func (s *lexState) scan(line string) {
	s.joined = false
	for i := 0; i < len(line); i++ {
		switch c := line[i]; {
		case c == '\\':
			i++
			s.joined = i == len(line)
		case s.quote != "":
			if strings.HasPrefix(line[i:], s.quote) {
				i, s.quote = i+len(s.quote)-1, ""
			}
		case c == '#':
			return
		case c == '"' || c == '\'':
			if s.quote, s.last = line[i:i+1], c; strings.HasPrefix(line[i:], strings.Repeat(s.quote, 3)) {
				s.quote, i = line[i:i+3], i+2
			}
			s.start = i + 1
		case c == '(' || c == '[' || c == '{':
			s.depth, s.last, s.opened = s.depth+1, c, append(s.opened, i)
		case c == ')' || c == ']' || c == '}':
			s.depth, s.last, s.opened = s.depth-1, c, s.opened[:max(len(s.opened)-1, 0)]
		case c != ' ' && c != '\t':
			s.last = c
		}
	}
}

// takeLogicalLine takes lines until the last one taken has closed all that it opened.
// It reports whether that ends in a colon.
func (r *Reader) takeLogicalLine() (opensBlock bool, err error) {
	var state lexState
	for {
		state.scan(r.last())
		// A short string left open is an error, which no further line can mend.
		if !state.open() || len(state.quote) == 1 && !state.joined {
			return state.last == ':', nil
		}
		if err := r.take(); err != nil {
			return false, err
		}
	}
}

// takeCode takes the rest of a statement. A block goes on for as long as the lines
// ahead belong to it; where they cannot be seen, up to an empty line.
func (r *Reader) takeCode() error {
	margin := len(indentOf(r.taken[0]))
	belongs := func(line string) bool {
		word, _ := firstWord(line)
		return len(indentOf(line)) > margin || word == "else" || word == "elif"
	}
	block, err := r.takeLogicalLine()
	word, _ := firstWord(r.taken[0])
	for err == nil && (block || word == "if") {
		skipped := 0
		next, seen := r.lines.Ahead(0)
		for ; seen && (isBlank(next) || isComment(next) && !belongs(next)); next, seen = r.lines.Ahead(skipped) {
			skipped++
		}
		if seen && !belongs(next) || !seen && !block {
			return nil
		}
		if !seen && skipped > 0 {
			if next, _ = r.lines.Ahead(skipped - 1); isBlank(next) || r.source.isFile {
				return nil
			}
		}
		if err = r.takeMore(skipped + 1); err != nil {
			break
		}
		if !isComment(r.last()) && (isBlank(r.last()) || !belongs(r.last())) {
			r.untake()
			break
		}
		var opens bool
		opens, err = r.takeLogicalLine()
		block = block || opens
	}
	return err
}
