package notation

import (
	"strconv"
	"strings"
)

// looksLikeNLTK goes by the file's ending or by probabilities, and in both cases
// wants quoted terminals: students give the ending .cfg to plain text too.
func looksLikeNLTK(text string, byEnding bool) bool {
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

// readNLTK reads what nltk.CFG.fromstring and nltk.PCFG.fromstring do. There,
// whatever has no quotes is a nonterminal.
func readNLTK(text string, d *draft) error {
	const extra = "/^<>-"
	s := &scanner{comments: [][2]string{{"#", "\n"}}}
	for end := 0; end < len(text) && s.err == nil; {
		from := end
		for continued := true; continued && end < len(text); {
			line, _, _ := strings.Cut(text[end:], "\n")
			end, continued = min(end+len(line)+1, len(text)), strings.HasSuffix(strings.TrimSpace(line), `\`) && !strings.HasPrefix(line, "#")
		}
		if s.text, s.at = text[:end], from; !s.more() {
			continue
		}
		if s.take("%") {
			if d.startAt = s.place(s.at); s.name("") != "start" {
				s.fail(from, "NLTK has only one directive, %%start")
			}
			d.start = s.name(extra)
			continue
		}
		p := production{head: s.name(extra)}
		if s.sees("[") {
			s.fail(s.at, "features such as NP[NUM=?n] are not context-free; remove them to read the grammar's skeleton")
		}
		if p.head == "" || !s.take("->") {
			s.unexpected("a rule, such as NP -> Det N | 'she'")
		}
		for s.more() {
			switch at := s.at; {
			case s.seesQuote():
				if word := s.quotation(false); word != "" {
					p.body = append(p.body, ref{word, terminal})
				}
			case s.take("|"):
				d.add(p)
				p.body = nil
			case s.take(`\`, "ε"):
			case s.sees("["):
				if _, err := strconv.ParseFloat(s.delimited(']', false), 64); err != nil {
					s.fail(at, "features such as NP[NUM=?n] are not context-free; remove them to read the grammar's skeleton")
				}
				d.note("the probabilities of the rules are skipped")
			default:
				name := s.name(extra)
				if name == "" {
					s.unexpected(`a nonterminal, a quoted terminal or |; pass format="plain" if this is not NLTK's format`)
				}
				p.body = append(p.body, ref{name, nonterminal})
			}
		}
		d.add(p)
	}
	noteRuleless(d)
	return s.err
}

func noteRuleless(d *draft) {
	heads := make(map[string]bool, len(d.productions)/4)
	for _, p := range d.productions {
		heads[p.head] = true
	}
	var ruleless []string
	for _, p := range d.productions {
		for _, x := range p.body {
			if x.role == nonterminal && !heads[x.name] {
				ruleless = append(ruleless, x.name)
			}
		}
	}
	d.noteAll(ruleless, "the nonterminal %s has no rule, so it derives nothing", "the nonterminals %s have no rule, so they derive nothing")
}
