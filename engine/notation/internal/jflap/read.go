// Package jflap reads the grammars that JFLAP saves.
package jflap

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"

	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/draft"
	"grepl/engine/notation/internal/source"
	"grepl/engine/notation/internal/strict"
)

// Detect reports whether a text is XML, as JFLAP saves it.
func Detect(text string) bool {
	text = strings.TrimSpace(text)
	startsAsJFLAP := strings.HasPrefix(text, "<structure") || strings.HasPrefix(text, "<!--")
	return strings.HasPrefix(text, "<?xml") || startsAsJFLAP && strings.Contains(text, "</structure>")
}

// A jflapFile is what JFLAP 7 (left, right) or JFLAP 8 (lhs, rhs, alphabets) saves.
type jflapFile struct {
	kind, start string
	alphabet    []strict.Symbol // its variables and terminals
	rules       []jflapRule
}

type jflapRule struct {
	left, right string
	isVersion7  bool
	source.Place
}

func parseJFLAP(text string) (jflapFile, error) {
	var f jflapFile
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // it is decoded already
	var section, content string
	var rule jflapRule
	for {
		line, column := decoder.InputPos()
		at := source.Place{Line: int32(line), Column: int32(column)}
		t, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return f, nil
		} else if e, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return f, source.Place{Line: int32(e.Line), Column: 1}.Errorf("this JFLAP file is damaged: %s", e.Msg)
		} else if err != nil {
			return f, at.Errorf("this JFLAP file is damaged: %v", err)
		}
		switch t := t.(type) {
		case xml.StartElement:
			content = ""
			if t.Name.Local == "production" {
				rule = jflapRule{Place: at}
			}
			if i := slices.IndexFunc(t.Attr, func(a xml.Attr) bool { return a.Name.Local == "type" }); i >= 0 {
				section = t.Attr[i].Value
				if f.kind == "" {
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
				if name == "right" && !strings.Contains(content, "\n") {
					rule.right, rule.isVersion7 = content, true // in JFLAP 7 a space is a terminal
				}
			case name == "production":
				f.rules = append(f.rules, rule)
			case name == "value" && section == "start_var":
				f.start = value
			case name == "symbol" && section == "variable_alph":
				f.alphabet = append(f.alphabet, strict.Symbol{Name: value, Role: strict.Nonterminal})
			case name == "symbol" && section == "terminal_alph":
				f.alphabet = append(f.alphabet, strict.Symbol{Name: value, Role: strict.Terminal})
			}
		}
	}
}

// cut takes the longest symbols of the file's alphabets. JFLAP 7 has none: there each character is
// a symbol, and capitals are variables.
func (f jflapFile) cut(text string, spaceIsSymbol bool) []strict.Symbol {
	if text == "λ" || text == grammar.Epsilon {
		return nil
	}
	var body []strict.Symbol
	for text != "" {
		x := strict.Symbol{Name: string(symbols.First(text)), Role: strict.Terminal}
		if unicode.IsUpper(symbols.First(text)) {
			x.Role = strict.Nonterminal
		}
		for _, known := range f.alphabet {
			if len(known.Name) >= len(x.Name) && strings.HasPrefix(text, known.Name) {
				x = known
			}
		}
		body, text = append(body, x), text[len(x.Name):]
		if !spaceIsSymbol {
			text = strings.TrimSpace(text)
		}
	}
	return body
}

// Read adds the rules of a file to a draft.
func Read(text string, d *draft.Draft) error {
	f, err := parseJFLAP(text)
	if err != nil {
		return err
	}
	if strings.EqualFold(strings.ReplaceAll(f.kind, "-", ""), "lsystem") {
		return source.Place{}.Errorf("this JFLAP file holds an L-system, which rewrites all its symbols at once and so is no context-free grammar")
	}
	if f.kind != "grammar" && (f.kind != "" || len(f.rules) == 0) {
		return source.Place{}.Errorf("this XML file holds no JFLAP grammar (its type is %q); in JFLAP, convert it to a grammar first", f.kind)
	}
	for _, r := range f.rules {
		left := f.cut(r.left, false)
		if len(left) != 1 || left[0].Role != strict.Nonterminal {
			return r.Errorf("the left side %q is not one variable, so this grammar is not context-free", r.left)
		}
		d.Add(strict.Rule{Head: left[0].Name, Body: f.cut(r.right, r.isVersion7), Line: r.Line})
	}
	d.Start = f.start
	return nil
}
