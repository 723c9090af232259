package notation

import (
	"regexp"
	"strconv"
	"strings"
)

// A w3c reads the EBNF of section 6 of the XML specification.
type w3c struct {
	scanner
	d        *draft
	extended bool // it has met something that plain BNF lacks
	distinct bool // or that only this notation has
	options  bool // or a [name] that is more likely an option than a class
}

func newW3C(text string, d *draft) *w3c {
	return &w3c{scanner: scanner{text: text, comments: append(cComments[:2:2], [2]string{"# ", "\n"}, [2]string{"#\n", "\n"})}, d: d}
}

func looksLikeW3C(text string, asked bool) bool {
	r := newW3C(text, &draft{})
	if !r.seesHead() {
		return false
	}
	if startsLine(text, "@terminals") {
		return true
	}
	r.definitions()
	return !r.options && (r.distinct || r.err == nil && r.extended && (asked || strings.ContainsAny(text, `'"`)))
}

func readW3C(text string, d *draft) error {
	r := newW3C(text, d)
	syntax, lexical := r.definitions()
	if r.err != nil {
		return r.err
	}
	err := lower(syntax, d)
	addLexical(lexical, "", d)
	return err
}

func (r *w3c) definitions() (syntax, lexical []definition) {
	section := &syntax
	for r.more() {
		switch {
		case r.take("@terminals", "<?TOKENS?>"):
			section, r.d = &lexical, &draft{} // what is lost in a terminal's pattern needs no note
		case r.take("@pass"):
			r.choice([]string{"|"}, r.item)
		case r.seesHead():
			head := r.head()
			*section = append(*section, definition{head, r.choice([]string{"|"}, r.item)})
		default:
			r.unexpected("a rule, such as list ::= item (',' item)*")
		}
	}
	return syntax, lexical
}

// head reads "[12] name ::=", and gives "" if that is not what comes next.
func (r *w3c) head() string {
	if r.sees("[") {
		if number := r.delimited(']', false); number == "" || number[0] < '0' || number[0] > '9' || strings.Contains(number, "-") {
			return ""
		}
	}
	if name := r.name("-."); r.take("::=") {
		return name
	}
	return ""
}

func (r *w3c) seesHead() bool { return r.ahead(func() bool { return r.head() != "" }) }

func (r *w3c) item() (expr, bool) {
	if !r.more() || r.sees("|") || r.sees(")") || r.sees("@") || r.sees("<?") || r.seesHead() {
		return expr{}, false
	}
	at := r.at
	primary := r.primary()
	e := r.postfix(primary)
	r.extended = r.extended || e.op != primary.op
	if r.take("-") {
		r.postfix(r.primary())
		noteException(r.d, r.place(at))
	}
	return e, true
}

func (r *w3c) primary() expr {
	switch {
	case r.seesQuote():
		return literal(r.quotation(false))
	case r.take("("):
		e := r.choice([]string{"|"}, r.item)
		r.expect(")")
		r.extended = r.extended || len(e.parts) > 1
		return e
	case r.take("#x"):
		at := r.at
		code, err := strconv.ParseUint(r.name(""), 16, 21)
		if r.distinct = true; err != nil {
			r.fail(at, "#x needs a character's number in hexadecimal, as in #x20")
		}
		return literal(string(rune(code)))
	case r.sees("["):
		return r.class()
	}
	name := r.name("-.")
	if name == "" {
		r.unexpected("a name, a quoted terminal or a group")
	}
	if name == "ε" {
		return expr{}
	}
	return expr{op: symbol, ref: ref{name, byName}}
}

func (r *w3c) class() expr {
	set := r.delimited(']', false)
	if kind, _, ok := strings.Cut(strings.ToLower(strings.TrimSpace(set)), ":"); ok && (kind == "wfc" || kind == "vc") {
		r.distinct = true
		r.d.note("constraints, [WFC: …] and [VC: …], are not context-free, and are skipped")
		return expr{}
	}
	ranges := regexp.MustCompile(`^\^|#x[0-9a-fA-F]|(^|[^a-z])[a-z]-[a-z]($|[^a-z])|[A-Z]-[A-Z]($|[^a-z])|[0-9]-[0-9]|a-z`).MatchString(set)
	r.distinct, r.extended = r.distinct || ranges, true
	r.options = r.options || !ranges && !r.distinct && (strings.ContainsAny(set, ` '"`) || soundsLikeWord(set))
	pattern := strings.NewReplacer(`\`, `\\`, "[", `\[`).Replace(set)
	pattern = regexp.MustCompile(`#x([0-9a-fA-F]+)`).ReplaceAllString(pattern, `\x{$1}`)
	return expr{op: class, ref: ref{"[" + set + "]", terminal}, pattern: "[" + pattern + "]"}
}
