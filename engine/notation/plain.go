package notation

import (
	"slices"
	"strings"

	"grepl/engine/limit"
)

// readPlain reads the notations of slides and lecture notes. The format is
// "plain" or "ebnf" if the user has said what brackets mean, and otherwise "".
func readPlain(text, format string, d *draft) error {
	lines, words := normalise(text, d)
	cutter := newTokeniser(lines)
	tokens, err := cutter.cutAll(lines)
	if err != nil {
		return err
	}
	if cutter.unprimed = unprimedHeads(tokens); len(cutter.unprimed) > 0 {
		tokens, _ = cutter.cutAll(lines)
	}
	found, err := findRules(tokens, d)
	if err != nil {
		return err
	}
	rules := found.rules
	dropTerminators(rules, found.separated, d)
	slashesToBars(rules, d)
	extended := format == "ebnf" || format == "" && usesEBNF(rules, d)

	s := newSplitter(rules, append(words, found.terminals...), d)
	if extended {
		err = lowerLecture(rules, s, d)
	} else {
		for _, r := range rules {
			for _, alternative := range alternatives(r.body, d) {
				body, prec := cutPrec(alternative)
				d.add(production{head: r.name, body: s.split(body), prec: prec})
			}
			if err := limit.GrammarSize.Check(d.size - len(d.productions)); err != nil {
				return err
			}
		}
	}
	if err != nil {
		return err
	}
	settleEmpty(d, s.declared)
	return s.settleNames()
}

func (t *tokeniser) cutAll(lines []line) ([][]token, error) {
	tokens := make([][]token, len(lines))
	var opened place
	count := 0
	for i, l := range lines {
		if t.inComment == "" {
			opened = place{l.number, 1}
		}
		// Before cutting, as a token takes far more room than its text.
		if count += len(l.text) / 32; count > limit.GrammarSize.Max || len(l.text) > 4*limit.GrammarSize.Max {
			return nil, limit.GrammarSize.Err()
		}
		tokens[i] = t.cut(l)
		if count += len(tokens[i]) / 3; count > limit.GrammarSize.Max {
			return nil, limit.GrammarSize.Err()
		}
	}
	if t.inComment != "" {
		return nil, opened.errorf("this comment is never closed; end it with %s", t.inComment)
	}
	return tokens, nil
}

// unprimedHeads finds the heads that are followed by a ' which is no prime,
// because no head is named with it.
func unprimedHeads(lines [][]token) map[string]bool {
	heads, unprimed := map[string]bool{}, map[string]bool{}
	var primed []string
	for _, tokens := range lines {
		for i, t := range tokens {
			if t.kind != word {
				continue
			}
			if i+1 < len(tokens) && tokens[i+1].arrow != noArrow {
				heads[t.text] = true
			} else if name, _, ok := strings.Cut(t.text, "'"); ok && (!isShortName(name) || slices.ContainsFunc(tokens, func(t token) bool { return t.kind == quoted || t.is("'") })) {
				primed = append(primed, name)
			}
		}
	}
	for _, name := range primed {
		if heads[name] && !heads[name+"'"] && !heads[name+"''"] {
			unprimed[name] = true
		}
	}
	return unprimed
}

// cutPrec takes a closing %prec from an alternative.
func cutPrec(tokens []token) ([]token, string) {
	for i := max(len(tokens)-6, 0); i+2 < len(tokens); i++ {
		if tokens[i].is("%") && tokens[i+1].text == "prec" && tokens[i+1].gap == 0 {
			return tokens[:i], names(tokens[i+2:])[0]
		}
	}
	return tokens, ""
}

// names reads a list whose items are parted by spaces.
func names(tokens []token) []string {
	var list []string
	for i, t := range tokens {
		if i > 0 && t.gap == 0 && t.kind < quoted && tokens[i-1].kind < quoted {
			list[len(list)-1] += t.text
		} else {
			list = append(list, t.text)
		}
	}
	return list
}
