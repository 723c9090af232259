package notation

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"
)

func looksLikeJFLAP(text string) bool {
	text = strings.TrimSpace(text)
	return strings.HasPrefix(text, "<?xml") || strings.Contains(text, "</structure>") && (strings.HasPrefix(text, "<structure") || strings.HasPrefix(text, "<!--"))
}

// A jflapFile is what JFLAP 7 (left, right) or JFLAP 8 (lhs, rhs, alphabets) saves.
type jflapFile struct {
	kind, start          string
	variables, terminals []string
	rules                []jflapRule
}

type jflapRule struct {
	left, right string
	place
}

func parseJFLAP(text string) (jflapFile, error) {
	var f jflapFile
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // it is decoded already
	var section, content string
	var rule jflapRule
	for {
		line, column := decoder.InputPos()
		at := place{int32(line), int32(column)}
		t, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return f, nil
		} else if e, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return f, place{int32(e.Line), 1}.errorf("this JFLAP file is damaged: %s", e.Msg)
		} else if err != nil {
			return f, at.errorf("this JFLAP file is damaged: %v", err)
		}
		switch t := t.(type) {
		case xml.StartElement:
			if content = ""; t.Name.Local == "production" {
				rule = jflapRule{place: at}
			}
			if i := slices.IndexFunc(t.Attr, func(a xml.Attr) bool { return a.Name.Local == "type" }); i >= 0 {
				if section = t.Attr[i].Value; f.kind == "" {
					f.kind = section
				}
			}
		case xml.CharData:
			content += string(t)
		case xml.EndElement:
			switch name, value := t.Name.Local, strings.TrimSpace(content); {
			case name == "type":
				f.kind = value
			case name == "left" || name == "lhs":
				rule.left = value
			case name == "right" || name == "rhs":
				rule.right = value
			case name == "production":
				f.rules = append(f.rules, rule)
			case name == "value" && section == "start_var":
				f.start = value
			case name == "symbol" && section == "variable_alph":
				f.variables = append(f.variables, value)
			case name == "symbol" && section == "terminal_alph":
				f.terminals = append(f.terminals, value)
			}
		}
	}
}

// symbols cuts by the file's alphabets. JFLAP 7 has none: there each character is
// a symbol, and capitals are variables.
func (f jflapFile) symbols(text string) []ref {
	var body []ref
	for ; text != "" && text != "λ" && text != "ε"; text = strings.TrimSpace(text) {
		x := ref{string(firstRune(text)), terminal}
		if unicode.IsUpper(firstRune(text)) {
			x.role = nonterminal
		}
		for i, names := range [][]string{terminal: f.terminals, nonterminal: f.variables} {
			for _, name := range names {
				if len(name) >= len(x.name) && strings.HasPrefix(text, name) {
					x = ref{name, role(i)}
				}
			}
		}
		body, text = append(body, x), text[len(x.name):]
	}
	return body
}

func readJFLAP(text string, d *draft) error {
	f, err := parseJFLAP(text)
	if err != nil {
		return err
	}
	if len(f.rules) == 0 && f.kind != "grammar" {
		return place{}.errorf("this XML file holds no JFLAP grammar (its type is %q); in JFLAP, convert it to a grammar first", f.kind)
	}
	for _, r := range f.rules {
		left := f.symbols(r.left)
		if len(left) != 1 || left[0].role != nonterminal {
			return r.errorf("the left side %q is not one variable, so this grammar is not context-free", r.left)
		}
		d.add(production{head: left[0].name, body: f.symbols(r.right)})
	}
	d.start = f.start
	noteRuleless(d)
	return nil
}
