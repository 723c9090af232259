package yacc

import (
	"strings"
	"unicode"

	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
	"grepl/engine/notation/internal/strict"
)

// declaration reads one, from its % up to the next.
func (y *reader) declaration() {
	at := y.At
	switch {
	case y.Take(";"):
		return
	case y.Take("%{"):
		y.prologue(at)
		return
	case !y.Take("%"):
		y.Unexpected("a declaration, or %% before the rules")
		return
	}
	directive := y.directive()
	place := declarationLayout{span: span{at, y.At}, word: span{at, y.At}, directive: directive}
	_, isLevel := strict.AssocOf(directive)
	listsTokens := isLevel || directive == "token"
	var list []string
	tag := ""
	for ; y.More() && !y.Sees("%") && !y.Take(";") && !y.seesHead(); place.to = y.At {
		from := y.At
		switch c := y.Rest()[0]; {
		case c == '{':
			y.Code('{', '}')
		case c == '<':
			y.tag()
			tag = y.Text[from:y.At]
		case y.Take("_("): // round an alias that is to be translated
		case y.SeesQuote() && !listsTokens:
			y.Quotation(true)
		default:
			name := y.symbol()
			switch {
			case name == "": // a comma, or some other sign
				y.At = min(y.At+1, len(y.Text))
			case !unicode.IsDigit(rune(name[0])):
				list = append(list, name)
				place.names = append(place.names, nameLayout{span{from, y.At}, name, tag})
			case strings.Trim(name, "0x") == "" && directive == "token" && len(list) > 0: // the token before has the number 0
				y.ends = append(y.ends, list[len(list)-1])
			}
		}
	}
	y.More()
	place.next = y.At
	y.declarations = append(y.declarations, place)
	y.declare(directive, list, at)
}

// prologue skips the code after the %{ at an offset. A %} in one of its strings does not end it.
func (y *reader) prologue(at int) {
	isClosed := func() bool {
		y.Quotation(true)
		return y.Err == nil
	}
	for y.More() && !y.Sees("%}") {
		if y.SeesQuote() && y.Ahead(isClosed) {
			y.Quotation(true)
		} else {
			y.At++
		}
	}
	if !y.Take("%}") {
		y.Fail(at, "this %%{ is never closed; end it with %%}")
	}
}

// directive reads the name after a %, and gives today's name for an old one.
func (y *reader) directive() string {
	switch {
	case y.Take("<"):
		return "left"
	case y.Take(">"):
		return "right"
	}
	switch name := strings.ReplaceAll(y.Name("-"), "_", "-"); name {
	case "binary", "2":
		return "nonassoc"
	case "0", "term":
		return "token"
	case "define":
		y.tableType()
		return name
	default:
		return name
	}
}

// tableType points out a file that asks for another table than LALR(1), which is the default here too.
func (y *reader) tableType() {
	if !y.Take("lr.type") {
		return
	}
	line, _, _ := strings.Cut(y.Rest(), "\n")
	if !strings.Contains(line, "lalr") {
		y.d.Note("%%define lr.type is skipped, so a table is LALR(1) unless %s is asked for, and may have conflicts that bison's has not", advice.LR1Table)
	}
}

// tag skips a <type>, which may hold others and the -> of C++.
func (y *reader) tag() {
	from := y.At
	for depth := 0; y.At < len(y.Text); y.At++ {
		if c := y.Text[y.At]; c == '<' {
			depth++
		} else if c == '>' && y.Text[y.At-1] != '-' {
			depth--
			if depth == 0 {
				y.At++
				return
			}
		}
	}
	y.Fail(from, "this < is never closed")
}

func (y *reader) declare(directive string, list []string, at int) {
	assoc, isLevel := strict.AssocOf(directive)
	switch {
	case directive == "start" && len(list) > 0:
		y.starts, y.d.StartAt = append(y.starts, list...), y.Place(at)
	case directive == "nterm":
		for _, name := range list {
			y.nonterminals[name] = true
		}
	case directive == "no-default-prec" || directive == "default-prec":
		y.noDefaultPrec = directive == "no-default-prec"
	case isLevel && len(list) > 0:
		y.d.Levels = append(y.d.Levels, grammar.Level{Assoc: assoc, Terminals: list})
		fallthrough
	case directive == "token":
		for i, name := range list {
			y.tokens[name] = true
			if !isLevel && name[0] == '"' && i > 0 && list[i-1][0] != '"' {
				y.aliases[name] = list[i-1]
			}
		}
	}
}
