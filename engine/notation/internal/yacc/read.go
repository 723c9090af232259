// Package yacc reads and writes (write.go) the grammar files of yacc and bison. Reading takes the
// declarations (declarations.go) and the rules (read.go), and then settles what each name is (resolve.go).
// It notes where each part stands (layout.go), so that a changed grammar can be written back into its file (rewrite.go).
package yacc

import (
	"strconv"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/notation/internal/draft"
	"grepl/engine/notation/internal/scan"
	"grepl/engine/notation/internal/source"
	"grepl/engine/notation/internal/strict"
)

// Detect reports whether a text has the %% or the actions of a yacc file.
func Detect(text string) bool {
	if scan.StartsLine(text, "%%") {
		s := scan.Scanner{Text: text[strings.Index(text, "%%")+2:], Comments: comments}
		if scan.StartsLine(text, "%{") || scan.StartsLine(text, "%token") || s.Sees("%") {
			return true
		}
		hasHead := s.Name(".-") != ""
		return hasHead && (s.Sees(":") && !s.Sees("::=") || s.Sees("["))
	}
	hasColon := strings.Contains(text, ":") && !strings.Contains(text, "::=")
	return hasColon && strings.Contains(text, "$$") && strings.Contains(strings.ReplaceAll(text, " ", ""), "{$$=")
}

// comments are C's, and the marks of lines that a preprocessor leaves.
var comments = append(scan.CComments[:2:2], [2]string{"#line", "\n"})

// endToken is bison's own name for token 0.
const endToken = "YYEOF"

// The names of the nonterminals that stand for an action in the middle of a rule, and for several start symbols.
const midRulePrefix, jointStart = "$@", "$start"

// A reader reads the grammar files of yacc and bison.
type reader struct {
	scan.Scanner
	layout
	d        *draft.Draft
	tokens   map[string]bool
	aliases  map[string]string // by the string, with a " before it
	midRules int

	ends          []string // the names of token 0, the end of the input
	starts        []string
	nonterminals  map[string]bool // those that %nterm declares
	noDefaultPrec bool
}

// Read adds the rules of a file to a draft.
func Read(text string, d *draft.Draft) error {
	y := newReader(text, d)
	y.read()
	return y.Err
}

func newReader(text string, d *draft.Draft) *reader {
	y := &reader{Scanner: scan.Scanner{Text: text, Comments: comments}, d: d, aliases: map[string]string{}, nonterminals: map[string]bool{}}
	y.tokens, y.ends = map[string]bool{grammar.Recovery: true, endToken: true}, []string{endToken}
	y.rulesAt, d.CountsRepeats = -1, true
	return y
}

func (y *reader) read() {
	if strings.Contains(y.Text, "%%") {
		for y.More() && !y.Sees("%%") {
			y.declaration()
		}
		y.rulesAt = y.At
		y.Take("%%")
	}
	for y.More() && !y.Sees("%%") {
		if y.Sees("%") || y.Sees(";") {
			y.declaration()
		} else {
			y.rule()
		}
	}
	if y.Err == nil {
		y.resolve()
		y.joinStarts()
		y.keepDollar()
		y.nameEnd()
		y.dropDefaultPrecedence()
	}
}

// symbol reads a name, or a literal with its opening quote left on to mark it.
func (y *reader) symbol() string {
	if !y.SeesQuote() {
		return y.Name(".-")
	}
	at, quote := y.At, y.Rest()[:1]
	text := source.Unescape(y.Quotation(true))
	if text == "" {
		y.Fail(at, "an empty literal is no token; write %%empty for an empty body")
	}
	return quote + text
}

func (y *reader) seesHead() bool {
	return y.Ahead(func() bool {
		if y.Name(".-") == "" {
			return false
		}
		if y.Sees("[") {
			y.Delimited(']', false)
		}
		return y.Sees(":")
	})
}

func (y *reader) rule() {
	if !y.seesHead() {
		y.Unexpected("a rule, such as list: list item | item ;")
		return
	}
	group := groupLayout{span: span{from: y.At}}
	head := y.Name(".-")
	if y.Sees("[") {
		y.Delimited(']', false)
	}
	opened := y.Line()
	group.head, group.colon = head, y.At
	y.Expect(":")
	if len(y.d.Rules) == 0 {
		y.d.Add(strict.Rule{Head: head, NoRule: true}) // a mid-rule action must not become the start symbol
	}
	for first := true; first || y.Take("|"); first = false {
		alternative := y.alternative(head, opened)
		group.to = alternative.to
		if y.Sees("|") || y.Sees(";") {
			alternative.to = y.At
		}
		for y.Take(";") {
			group.to = y.At
		}
		group.alternatives = append(group.alternatives, alternative)
		opened = y.Line()
	}
	y.groups = append(y.groups, group)
}

// alternative reads a body, whose colon or bar is on the line opened.
func (y *reader) alternative(head string, opened int32) alternativeLayout {
	place := alternativeLayout{span: span{y.At, y.At}, symbolsEnd: y.At}
	p := strict.Rule{Head: head, Line: y.Line()}
	if y.Sees("|") || y.Sees(";") {
		p.Line = opened
	}
	afterAction := false
	// An action with anything after it is an empty nonterminal, whose rule comes first.
	addMidRule := func() {
		if afterAction {
			y.midRules++
			name := midRulePrefix + strconv.Itoa(y.midRules)
			y.d.Add(strict.Rule{Head: name, Line: p.Line})
			p.Body = append(p.Body, strict.Symbol{Name: name, Role: strict.Nonterminal})
			place.symbols = append(place.symbols, span{})
			afterAction = false
		}
	}
	add := func() alternativeLayout {
		place.rule = len(y.d.Rules)
		y.d.Add(p)
		return place
	}
	for ; y.More() && !y.Sees("|") && !y.Sees(";") && !y.seesHead(); place.to = y.At {
		from := y.At
		switch c := y.Rest()[0]; {
		case c == '{' || c == '=' && y.Ahead(func() bool { return y.Take("=") && y.Sees("{") }):
			y.Take("=") // as the first yacc had it
			y.More()
			addMidRule()
			y.Code('{', '}')
			afterAction, place.hasAction = true, true
		case c == '<':
			y.tag()
		case c == '[':
			y.Delimited(']', false)
			if !afterAction {
				place.symbolsEnd = y.At
			}
		case c != '%':
			name := y.symbol()
			if name == "" {
				y.Unexpected("a symbol, an action, | or ;")
			}
			addMidRule()
			p.Body = append(p.Body, strict.Symbol{Name: name, Role: strict.ByName})
			place.symbols, place.symbolsEnd = append(place.symbols, span{from, y.At}), y.At
		case y.Take("%empty", "%merge"):
		case y.Take("%?"):
			y.d.Note("the semantic predicate on line %d is not context-free, and is taken as always true", y.Place(y.At).Line)
		case y.Take("%dprec", "%expect-rr", "%expect"):
			y.Name("")
		case !y.Sees("%precedence") && y.Take("%prec"):
			p.Prec = y.symbol()
			if p.Prec == "" {
				y.Unexpected("a token after %prec")
			}
			place.prec = span{from, y.At}
		default:
			return add()
		}
	}
	return add()
}
