// Package nltk reads the grammars of the Natural Language Toolkit.
package nltk

import (
	"strconv"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/limit/advice"
	"grepl/engine/notation/internal/draft"
	"grepl/engine/notation/internal/scan"
	"grepl/engine/notation/internal/strict"
)

// Detect goes by the file's ending or by probabilities, and in both cases
// wants quoted terminals: students give the ending .cfg to plain text too.
func Detect(text string, byEnding bool) bool {
	if !byEnding && !strings.Contains(text, " [0.") && !strings.Contains(text, " [1.0]") {
		return false
	}
	for line := range strings.Lines(text) {
		if head, body, ok := strings.Cut(line, "->"); ok && !strings.Contains(head, "#") {
			if _, after, ok := strings.Cut(strings.ReplaceAll(body, `"`, "'"), " '"); ok && strings.Contains(after, "'") {
				return true
			}
		}
	}
	return false
}

const hasFeatures = "features such as NP[NUM=?n] are not context-free; remove them to read the grammar's skeleton"

// lineEnd gives the offset after the line that starts at from, and after those that a backslash joins to it.
func lineEnd(text string, from int) int {
	end := from
	for line := range strings.Lines(text[from:]) {
		end += len(line)
		if !strings.HasSuffix(strings.TrimSpace(line), `\`) || strings.HasPrefix(line, "#") {
			break
		}
	}
	return end
}

// Read reads what nltk.CFG.fromstring and nltk.PCFG.fromstring do. There,
// whatever has no quotes is a nonterminal.
func Read(text string, d *draft.Draft) error {
	const extra = "/^<>-"
	s := &scan.Scanner{Comments: [][2]string{{"#", "\n"}}}
	for end := 0; end < len(text) && s.Err == nil; {
		from := end
		end = lineEnd(text, from)
		s.Text, s.At = text[:end], from
		if !s.More() {
			continue
		}
		if s.Take("%") {
			d.StartAt = s.Place(s.At)
			if s.Name("") != "start" {
				s.Fail(from, "NLTK has only one directive, %%start")
			}
			d.Start = s.Name(extra)
			continue
		}
		p := strict.Rule{Line: s.Line(), Head: s.Name(extra)}
		if s.Sees("[") {
			s.Fail(s.At, hasFeatures)
		}
		if p.Head == "" || !s.Take("->") {
			s.Unexpected("a rule, such as NP -> Det N | 'she'")
		}
		for s.More() {
			switch at := s.At; {
			case s.SeesQuote():
				if word := s.Quotation(false); word != "" {
					p.Body = append(p.Body, strict.Symbol{Name: word, Role: strict.Terminal})
				}
			case s.Take("|"):
				d.Add(p)
				p.Body = nil
			case s.Take(`\`, "ε"):
			case s.Sees("["):
				if _, err := strconv.ParseFloat(s.Delimited(']', false), 64); err != nil {
					s.Fail(at, hasFeatures)
				}
				d.Note("the probabilities of the rules are skipped")
			default:
				name := s.Name(extra)
				if name == "" {
					s.Unexpected(`a nonterminal, a quoted terminal or |; pass ` + advice.Format.With("plain") + ` if this is not NLTK's format`)
				}
				p.Body = append(p.Body, strict.Symbol{Name: name, Role: strict.Nonterminal})
			}
		}
		d.Add(p)
	}
	keepWordsLiteral(d)
	return s.Err
}

// keepWordsLiteral stops a word such as 'number' from matching what its name suggests.
func keepWordsLiteral(d *draft.Draft) {
	seen := map[string]bool{}
	for _, r := range d.Rules {
		for _, x := range r.Body {
			if x.Role == strict.Terminal && !seen[x.Name] && symbols.Suggests(x.Name) {
				seen[x.Name] = true
				d.Patterns = append(d.Patterns, grammar.Pattern{Terminal: x.Name, Text: x.Name, Literal: true})
			}
		}
	}
}
