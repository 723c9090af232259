package read

// What stands beside the last grammar, or is unsure in it.

import (
	"slices"
	"strings"

	"grepl/engine/extract"
	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
	"grepl/engine/notation/listing"
)

// leftoversOf gives what is left of the page, once the last step has made the answer.
func (w *working) leftoversOf(last *shown, answered *ruleSet) []Leftover {
	whole, kept := answer.Place{}, answered.keys()
	found := slices.Concat(last.guesses, w.strangeSymbols(last, answered), w.guessesIn(last))
	for _, s := range slices.Concat(w.steps, w.restated) {
		w.take(s.from, s.to)
	}
	for _, r := range w.problem.all() {
		kept[r.key()] = kept[r.key()] || !answered.has(r.head) // it cannot be reached, so it changes nothing
	}
	inOwnPart := func(s *shown) bool {
		return s.from >= last.from && !w.answersOtherTask(w.lines[s.from]) && !slices.ContainsFunc(w.lines[min(last.to, s.from+1):s.from+1], startsPart)
	}
	for _, s := range w.quoted {
		if s != last && inOwnPart(s) && !s.isWithin(kept) {
			found = append(found, w.rival(s.from, whole, "a sentence after its last grammar has another rule, "+quote(s.Rows[0].String())))
		} else if s.from < last.from && len(w.steps) == 1 && !s.isWithin(kept) && !slices.ContainsFunc(s.heads, last.has) {
			found = append(found, w.guess(s.from, whole, "a sentence has a rule that its grammar lacks, "+quote(s.Rows[0].String())))
		}
	}
	for _, s := range w.recalled {
		text := w.lines[s.from].Text
		switch {
		case s == last || !inOwnPart(s):
		case !s.isWithin(kept) && (!s.inSentence() || adds(text)):
			found = append(found, w.rival(s.from, whole, quote(s.Rows[0].String())+" follows its last grammar, and may be part of it"))
		case s.isWithin(kept) && hasWord(text, "remove drop without omit") && len(wordsOf(text)) < shortLine:
			found = append(found, w.rival(s.from, whole, quote(text)+" may take a rule back"))
		case s.Setting == listing.Displayed && !retracts(text):
			w.take(s.from, s.to)
		}
	}
	for _, i := range w.unparsed {
		found = append(found, w.guess(i, whole, "some of its rules could not be read"))
	}
	for _, s := range w.foreign {
		if s != last && (inOwnPart(s) || s.to == last.from) {
			found = append(found, w.guess(s.from, whole, "a grammar beside its answer has symbols that are not the problem's"))
		}
	}
	isMoreRules := func(text string, _ []string) bool {
		return strings.HasPrefix(listing.WithoutMargin(text), "|") && w.words.covers(strings.ReplaceAll(text, "|", ""))
	}
	return append(found, w.leftovers(last.from, last.to, isMoreRules)...)
}

// strangeSymbols doubts what the problem lacks, in the last step or in the rules that the answer keeps from an earlier one.
func (w *working) strangeSymbols(last *shown, answered *ruleSet) (found []Leftover) {
	for _, name := range slices.Concat(last.strange(), answered.symbols(terminal)) {
		_, isKnown := w.Grammar.LookupTerminal(name)
		if !isKnown && !isSlip(name) && name != extract.Hole { // a hole is left over with its line
			found = append(found, w.guess(last.from, answer.Place{}, quote(name)+" stands in a rule, and is no symbol of the problem"))
		}
	}
	return found
}

// guessesIn finds what is unsure in the lines of the last step itself.
func (w *working) guessesIn(last *shown) (found []Leftover) {
	whole := answer.Place{}
	if last.Stray != "" {
		found = append(found, w.guess(last.from, whole, "the line "+quote(last.Stray)+", beside its last grammar, may be part of it"))
	}
	for _, r := range w.rowsAbove(last) {
		found = append(found, w.guess(r.Line, whole, "the line "+quote(w.lines[r.Line].Text)+", above its last grammar, may be part of it"))
	}
	if len(w.steps) > 1 && (len(last.strange()) > 0 || !slices.ContainsFunc(last.heads, w.before(len(w.steps)-1).has)) {
		found = append(found, w.guess(last.from, whole, "its last rules have other symbols than those before them, and may answer another question"))
	}
	asides := map[int]string{}
	for _, r := range last.Rows {
		if _, seen := asides[r.Line]; !seen {
			asides[r.Line] = w.lines[r.Line].Text
		}
		if _, rest, found := strings.Cut(asides[r.Line], r.Arrow); found && !r.Continues {
			asides[r.Line] = rest
		}
		_, asides[r.Line], _ = strings.Cut(asides[r.Line], r.Body)
		if strings.HasSuffix(r.Body, "|") {
			found = append(found, w.guess(r.Line, whole, "a bar ends a rule, and may not be meant for ε"))
		}
		if w.words.is("'|'", terminal) && strings.Contains(r.Body, "|") && !strings.ContainsAny(r.Body, `'"`) {
			found = append(found, w.guess(r.Line, whole, "the terminal | cannot be told from the bar between alternatives"))
		}
		if hasBarInBrackets(r.Body) {
			found = append(found, w.guess(r.Line, whole, "a bar stands within brackets, which may be those of EBNF"))
		}
	}
	offersMore := func(text string, names []string) bool {
		return len(names) > 0 && (hasWord(text, "or") || strings.Contains(text, "|") && !symbols.HasRuleArrow(text))
	}
	for i := last.from; i < last.to; i++ {
		if aside := strings.Trim(asides[i], " \t.,;}"); aside != "" && !listing.IsSetTag(strings.TrimSpace(asides[i])) && !w.opensWithSet(aside) {
			found = append(found, w.remark(i, aside, offersMore)...)
		}
	}
	return found
}

// isSlip reports whether a name that is no symbol of the problem is one letter, which can mean nothing else.
func isSlip(name string) bool {
	return len(name) == 1 && symbols.IsNameRune(rune(name[0])) && !symbols.EmptyInAnswer(name)
}

// hasBarInBrackets finds a bar between a bracket and the one that closes it.
func hasBarInBrackets(text string) bool {
	depth, barDepth := 0, 0
	for _, c := range text {
		switch c {
		case '(', '[', '{':
			depth++
		case '|':
			barDepth = depth
		case ')', ']', '}':
			if depth > 0 && depth == barDepth {
				return true
			}
			depth = max(depth-1, 0)
		}
	}
	return false
}
