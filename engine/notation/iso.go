package notation

import (
	"slices"
	"strconv"
	"strings"

	"grepl/engine/limit"
)

// standardEBNF returns the reader for ISO or W3C EBNF if the text is in either.
// The EBNF of lecture notes is left to the reader of plain text.
func standardEBNF(text string, asked bool) reader {
	switch {
	case looksLikeISO(text, asked):
		return readISO
	case looksLikeW3C(text, asked):
		return readW3C
	}
	return nil
}

// An iso reads EBNF as ISO/IEC 14977 defines it.
type iso struct {
	scanner
	d       *draft
	repeats int
}

func newISO(text string, d *draft) *iso {
	return &iso{scanner: scanner{text: text, comments: [][2]string{{"(*", "*)"}}}, d: d}
}

// looksLikeISO asks for what only that notation has: = for its arrow, and
// commas between items in a text that quotes its terminals.
func looksLikeISO(text string, asked bool) bool {
	r := newISO(text, &draft{})
	if r.identifier() == "" || !r.take("=") || r.sees(">") {
		return false
	}
	commas, quotes, ends := false, false, false
	for r.more() {
		if r.seesQuote() {
			r.quotation(false)
			quotes = true
			continue
		}
		commas, ends = commas || r.sees(","), ends || r.sees(";") || r.sees(".")
		r.at++
	}
	return ends && r.err == nil && (commas && (quotes || asked) || quotes && readISO(text, &draft{}) == nil && !strings.ContainsAny(text, "\\") && hasNoSpacedUse(text))
}

// hasNoSpacedUse reports whether every name of several words has a rule. If not,
// they are several names, as Wirth writes them.
func hasNoSpacedUse(text string) bool {
	d := &draft{}
	_ = readISO(text, d) // the caller has seen it succeed
	heads := map[string]bool{}
	for _, p := range d.productions {
		heads[p.head] = true
	}
	return !slices.ContainsFunc(d.productions, func(p production) bool {
		return slices.ContainsFunc(p.body, func(x ref) bool {
			return x.role == byName && !heads[x.name] && (strings.Contains(x.name, " ") || clearlyEmpty(x.name))
		})
	})
}

func readISO(text string, d *draft) error {
	r := newISO(text, d)
	var definitions []definition
	for r.more() {
		head := r.identifier()
		if head == "" {
			r.unexpected(`a rule, such as list = item, {",", item};`)
		}
		r.expect("=")
		definitions = append(definitions, definition{head, r.definitions()})
		if !r.take(";", ".") && r.more() {
			r.unexpected("a comma, | or ;")
		}
	}
	if r.err != nil {
		return r.err
	}
	return lower(definitions, d)
}

// identifier reads a name, which may be several words.
func (r *iso) identifier() string {
	var words []string
	for r.more() && (len(words) > 0 || r.rest()[0] < '0' || r.rest()[0] > '9') {
		w := r.name("-")
		if w == "" {
			break
		}
		words = append(words, w)
	}
	return strings.Join(words, " ")
}

func (r *iso) definitions() expr {
	first := true
	return r.choice([]string{"|", "!", "/ "}, func() (expr, bool) {
		if !first && !r.take(",") {
			first = true
			return expr{}, false
		}
		first = false
		e := r.factor()
		if at := r.at; r.take("-") {
			exception := r.factor()
			if e.op == star && exception.op == sequence && len(exception.parts) == 0 {
				return wrapped(plus, e.parts[0]), true // {x}- is the standard's "one or more"
			}
			noteException(r.d, r.place(at))
		}
		return e, true
	})
}

func noteException(d *draft, at place) {
	d.note("line %d: an exception, A - B, is not context-free; it is read as A, so the grammar may accept more", at.line)
}

func (r *iso) factor() expr {
	if !r.more() || r.rest()[0] < '0' || r.rest()[0] > '9' {
		return r.primary()
	}
	at := r.at
	count, err := strconv.Atoi(r.name(""))
	if err != nil || !r.take("*") {
		r.fail(at, `a number here must be a count, as in 3 * digit; quote it if it is a terminal`)
		return expr{}
	}
	e, size := r.primary(), 0
	e.each(func(*expr) { size++ })
	if r.repeats += min(count, limit.GrammarSize.Max+1) * size; r.repeats > limit.GrammarSize.Max {
		r.fail(at, "%v", limit.GrammarSize.Err())
		return expr{}
	}
	return expr{parts: slices.Repeat([]expr{e}, count)}
}

func (r *iso) primary() expr {
	for _, kind := range []struct {
		open, close string
		op          operation
	}{{"(/", "/)", option}, {"(:", ":)", star}, {"[", "]", option}, {"{", "}", star}, {"(", ")", sequence}} {
		if r.take(kind.open) {
			e := r.definitions()
			r.expect(kind.close)
			return wrapped(kind.op, e)
		}
	}
	switch {
	case r.seesQuote():
		return literal(r.quotation(false))
	case r.sees("?"):
		text := strings.TrimSpace(r.delimited('?', false))
		r.d.note("the special sequence ? %s ? is read as one terminal", text)
		return literal(text)
	}
	if name := r.identifier(); name != "" && name != "ε" {
		return expr{op: symbol, ref: ref{name, byName}}
	}
	return expr{}
}
