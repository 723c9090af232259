package formula

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"grepl/engine/limit"
	"grepl/engine/notation"
)

// A fault stops the reader at a place. It is raised as a panic, and caught in Read or by an attempt.
type fault struct {
	at      int
	message string
	isFinal bool // no other reading is to be tried
}

func fail(at int, format string, args ...any) {
	panic(fault{at: at, message: fmt.Sprintf(format, args...)})
}

// refuse is fail for text that was understood, and cannot be taken.
func refuse(at int, format string, args ...any) {
	panic(fault{at, fmt.Sprintf(format, args...), true})
}

// A Reading is what a text says.
type Reading struct {
	Expr     *Expr
	Alphabet []string // that was given or declared, if any
	Notes    []string
}

// A reader descends through the tokens, with a method for each part of the notation.
type reader struct {
	Reading
	tokens []token
	next   int
	scope  *scope // of the set-builder that is being read, or nil
	depth  int
	steps  int
}

// Read reads a language. The alphabet may be nil. A fault is a [*notation.Error].
func Read(text string, alphabet []string) (reading Reading, err error) {
	if err := limit.SetText.Check(len(text)); err != nil {
		return reading, err
	}
	defer func() {
		switch f := recover().(type) {
		case nil:
		case fault:
			start := strings.LastIndexByte(text[:f.at], '\n') + 1
			line, _, _ := strings.Cut(text[start:], "\n")
			err = &notation.Error{Line: 1 + strings.Count(text[:start], "\n"), Column: 1 + utf8.RuneCountInString(text[start:f.at]), Source: line, Message: f.message}
		default:
			panic(f)
		}
	}()
	r := &reader{Reading: Reading{Alphabet: alphabet}, tokens: tokenise(text, alphabet)}
	r.refuseRules()
	r.takeAlphabet()
	r.skipName()
	r.spellOutSet()
	r.Expr = r.whole()
	r.take(".", ";", ",")
	if r.peek().kind != end {
		r.unexpected("the end")
	}
	return r.Reading, nil
}

// whole reads a language, which may be a set that lacks its braces, as in aⁿ bᵐ, n ≤ m.
func (r *reader) whole() *Expr {
	if !r.lacksBraces() {
		return r.union(true)
	}
	at := r.peek().at
	r.enclose(token{text: "{", at: at})
	e := r.set()
	isPower := func(item *Expr) bool { return item.Free().None() || item.Op == Power && item.Part().Free().None() }
	if e.Op != Builder || slices.ContainsFunc(e.Part().Items(), func(item *Expr) bool { return !isPower(item) }) {
		refuse(at, "it is not clear how far each variable reaches; put braces round each set, as in { a^n b^n | n ≥ 0 }")
	}
	return e
}

// lacksBraces reports whether the rest of the text has a variable in an exponent, and no brace.
func (r *reader) lacksBraces() bool {
	hasVariable := false
	for i, t := range r.tokens[r.next:] {
		if t.is("{") {
			return false
		}
		// The variable may come after a bracket and a factor, as in a^(2n).
		name := r.ahead(i + 1)
		for n := 2; name.is("(") || name.isDigit() && r.ahead(i+1).is("("); n++ {
			name = r.ahead(i + n)
		}
		hasVariable = hasVariable || t.is("^") && name.isName() && !name.is("R", "r")
	}
	return hasVariable
}

// enclose puts some tokens before the rest of the text, and a closing brace after it.
func (r *reader) enclose(opening ...token) {
	last := len(r.tokens) - 1
	if last > r.next && r.tokens[last-1].is(".", ";", ",") {
		last--
	}
	r.tokens = slices.Insert(r.tokens, last, token{text: "}", at: r.tokens[last].at})
	r.tokens = slices.Insert(r.tokens, r.next, opening...)
}

func (r *reader) peek() token { return r.ahead(0) }

// ahead gives a token near the next, or the end if there is none there.
func (r *reader) ahead(n int) token {
	if r.next+n < 0 || r.next+n >= len(r.tokens) {
		return r.tokens[len(r.tokens)-1]
	}
	return r.tokens[r.next+n]
}

func (r *reader) advance() token {
	r.steps++
	if r.steps > 20*limit.SetText.Max {
		refuse(r.peek().at, "%v", limit.Nesting.Err())
	}
	r.next++
	return r.ahead(-1)
}

// take passes over the first of the phrases that comes next, and reports whether one did.
func (r *reader) take(phrases ...string) bool {
	for _, phrase := range phrases {
		count, matches := 0, true
		for word := range strings.SplitSeq(phrase, " ") {
			matches = matches && r.ahead(count).is(word)
			count++
		}
		if matches {
			r.next += count
			return true
		}
	}
	return false
}

func (r *reader) expect(phrases ...string) {
	if !r.take(phrases...) {
		r.unexpected(phrases[0])
	}
}

func (r *reader) unexpected(wanted string) {
	t := r.peek()
	switch {
	case t.kind == end:
		fail(t.at, "the text ends where %s should come", wanted)
	case t.kind == sign && isIn(keywords, t.text):
		fail(t.at, "grepl cannot read the word %q here, where %s should come; write the set in signs, and put a terminal of several letters in quotes", t.text, wanted)
	case t.kind == sign && !t.is("}", "|", ","):
		fail(t.at, "%s stands where %s should come; if it is a terminal, put it in quotes", t.text, wanted)
	}
	fail(t.at, "%s stands where %s should come", t.text, wanted)
}

// nested counts a level of brackets, until the function that it gives is called.
func (r *reader) nested() func() {
	r.depth++
	if r.depth > limit.Nesting.Max {
		refuse(r.peek().at, "%v", limit.Nesting.Err())
	}
	return func() { r.depth-- }
}

// either gives the first reading that succeeds. If none does, it fails as the one that got furthest.
func either[T any](r *reader, readings ...func() T) T {
	start, furthest := r.next, fault{at: -1}
	for _, read := range readings {
		result, f := attempt(read)
		if f == nil {
			return result
		}
		r.next = start
		if f.at > furthest.at {
			furthest = *f
		}
	}
	panic(furthest)
}

func attempt[T any](read func() T) (result T, failure *fault) {
	defer func() {
		raised := recover()
		if f, ok := raised.(fault); ok && !f.isFinal {
			failure = &f
		} else if raised != nil {
			panic(raised)
		}
	}()
	return read(), nil
}

func (r *reader) note(text string) { addTo(&r.Notes, text) }

func (r *reader) refuseRules() {
	for i, t := range r.tokens {
		if t.is("→") || t.is("-") && r.ahead(i+1).is(">") {
			refuse(t.at, "this looks like a grammar's rule, and not like a set or a regular expression")
		}
	}
}

// takeAlphabet removes "Σ = {a, b}" or "over {a, b}" from the tokens, wherever it stands.
func (r *reader) takeAlphabet() {
	for from := range r.tokens {
		r.next = from
		if !r.take("over Σ = {", "over the alphabet Σ = {", "Σ = {", "over {", "over the alphabet {") {
			continue
		}
		at, given := r.ahead(-1).at, r.Alphabet
		names, ok := r.list().Choices()
		if !ok {
			refuse(at, "an alphabet is a list of terminals; put one of several letters in quotes")
		}
		if given == nil {
			r.Alphabet = names
		}
		if from > 0 && r.tokens[from-1].is("(") && r.take(")") {
			from--
		}
		if from > 0 && r.tokens[from-1].is("where", "with", "and") {
			from--
		}
		if from > 0 && r.tokens[from-1].is(",", ";") {
			from--
		} else if from == 0 {
			r.take(",", ";", ".", "and")
		}
		r.tokens = slices.Delete(r.tokens, from, r.next)
		break
	}
	r.next = 0
}

// skipName passes over "L =", "L1 =" or "L(G) =".
func (r *reader) skipName() {
	if !r.peek().isName() {
		return
	}
	n := 1
	for r.ahead(n).isDigit() {
		n++
	}
	if r.ahead(n).is("_") && r.ahead(n+1).kind == letter {
		n += 2
	}
	if r.ahead(n).is("(") && r.ahead(n+1).isName() && r.ahead(n+2).is(")") {
		n += 3
	}
	if r.ahead(n).is(":") {
		n++
	}
	if r.ahead(n).is("=") {
		r.next += n + 1
	}
}
