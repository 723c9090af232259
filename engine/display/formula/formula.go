// Package formula reads the TeX mathematics of a lecture's narration, and writes it as plain
// text, MathML and LaTeX. It knows a fixed list of commands (commands.go). So every format
// can show each formula that it accepts, and none of them can run anything in LaTeX.
package formula

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
)

// A Formula is a row of terms.
type Formula []term

// A term is a sign, a command with its arguments, or a group. Any of them may carry scripts.
type term struct {
	sign       string    // a character, or a run of digits
	command    string    // without its backslash
	arguments  []Formula // of the command; a group has one, and no command
	words      string    // the argument of a command such as \text
	sub, super Formula
	spaced     bool // a space was typed before it
}

// deepest bounds the nesting of a formula, well within what TeX can take.
const deepest = 20

type reader struct {
	rest  []rune
	depth int
}

// Parse reads what stands between the dollars.
func Parse(tex string) (Formula, error) {
	r := &reader{rest: []rune(tex)}
	f, err := r.row()
	if err == nil && len(r.rest) > 0 {
		err = errors.New("a } closes nothing")
	}
	return f, err
}

func (r *reader) take(c rune) bool {
	if len(r.rest) == 0 || r.rest[0] != c {
		return false
	}
	r.rest = r.rest[1:]
	return true
}

func (r *reader) takeWhile(belongs func(rune) bool) string {
	n := 0
	for n < len(r.rest) && belongs(r.rest[n]) {
		n++
	}
	taken := string(r.rest[:n])
	r.rest = r.rest[n:]
	return taken
}

// row reads terms up to a closing brace, or the end.
func (r *reader) row() (f Formula, err error) {
	for {
		spaced := r.takeWhile(unicode.IsSpace) != ""
		if len(r.rest) == 0 || r.rest[0] == '}' {
			return f, nil
		}
		if r.rest[0] == '_' || r.rest[0] == '^' {
			f, err = r.script(f)
			if err != nil {
				return nil, err
			}
			continue
		}
		t := term{sign: r.takeWhile(unicode.IsDigit)}
		if t.sign == "" {
			if t, err = r.term(); err != nil {
				return nil, err
			}
		}
		t.spaced = spaced
		f = append(f, t)
	}
}

// script reads a subscript or a superscript, and hangs it on the last term of a row.
func (r *reader) script(f Formula) (_ Formula, err error) {
	if len(f) == 0 {
		f = Formula{{arguments: []Formula{nil}}}
	}
	place := &f[len(f)-1].super
	if r.rest[0] == '_' {
		place = &f[len(f)-1].sub
	}
	if *place != nil {
		return nil, fmt.Errorf("one symbol has %c twice", r.rest[0])
	}
	r.rest = r.rest[1:]
	*place, err = r.argument()
	return f, err
}

// argument reads a group, or a single term.
func (r *reader) argument() (Formula, error) {
	r.takeWhile(unicode.IsSpace)
	if len(r.rest) == 0 || strings.ContainsRune("}_^", r.rest[0]) {
		return nil, errors.New("an argument is missing")
	}
	t, err := r.term()
	if t.command == "" && t.arguments != nil {
		return t.arguments[0], err
	}
	return Formula{t}, err
}

func (r *reader) term() (term, error) {
	r.depth++
	defer func() { r.depth-- }()
	switch {
	case r.depth > deepest:
		return term{}, errors.New("it is nested too deeply")
	case r.take('\\'):
		return r.command()
	case r.take('~'):
		return term{command: " "}, nil
	case r.take('{'):
		inner, err := r.row()
		if err == nil && !r.take('}') {
			err = errors.New("a { is never closed")
		}
		return term{arguments: []Formula{inner}}, err
	}
	sign := string(r.rest[0])
	r.rest = r.rest[1:]
	return term{sign: sign}, nil
}

// command reads what follows a backslash.
func (r *reader) command() (term, error) {
	name := r.takeWhile(func(c rune) bool { return c < unicode.MaxASCII && unicode.IsLetter(c) })
	if name == "" && len(r.rest) > 0 {
		name, r.rest = string(r.rest[0]), r.rest[1:]
	}
	if sign, ok := signs()[name]; ok {
		return term{sign: string(sign)}, nil
	}
	t := term{command: name}
	switch c := commands[name]; {
	case name == "left" || name == "right" || name == "big" || name == "Big": // brackets keep their size
		r.take('.')
		return term{arguments: []Formula{nil}}, nil
	case c.kind == unknown:
		return t, fmt.Errorf(`grepl does not know \%s`, name)
	case c.kind == lettering:
		return r.words(t)
	}
	for range commands[name].arguments {
		argument, err := r.argument()
		if err != nil {
			return t, err
		}
		t.arguments = append(t.arguments, argument)
	}
	return t, nil
}

// words reads the argument of a command such as \text, in which only a backslash before a sign is special.
func (r *reader) words(t term) (term, error) {
	r.takeWhile(unicode.IsSpace)
	opened := r.take('{')
	for opened && len(r.rest) > 0 && r.rest[0] != '{' {
		if r.take('}') {
			return t, nil
		}
		if r.take('\\') && (len(r.rest) == 0 || unicode.IsLetter(r.rest[0])) {
			break
		}
		t.words, r.rest = t.words+string(r.rest[0]), r.rest[1:]
	}
	return t, fmt.Errorf(`\%s takes plain words in braces`, t.command)
}
