package read

// Sorting the listings of a page by what they are to the answer.

import (
	"slices"
	"strings"

	"grepl/engine/notation/listing"
)

// A working is a page whose answer is a grammar, with its listings sorted.
type working struct {
	*page
	problem  *ruleSet
	start    string
	steps    []*shown // those that change the grammar, in order
	restated []*shown // the whole problem
	quoted   []*shown // new rules in sentences
	recalled []*shown // rules that were shown before
	foreign  []*shown // mostly over terminals that the problem lacks
}

func (p *page) sortListings() *working {
	w := &working{page: p, problem: rulesOf(p.Grammar), start: p.Grammar.Bare(p.Grammar.Start())}
	seen := w.problem.keys()
	all := p.listings()
	for k, s := range all {
		if k+1 < len(all) && s.leadsInto(all[k+1]) {
			s.Setting = listing.Labelled
		}
		list := w.listFor(s, !s.isWithin(seen))
		*list = append(*list, s)
		if list == &w.steps {
			for _, r := range s.all() {
				seen[r.key()] = true
			}
		}
	}
	return w
}

// leadsInto reports whether the rules that end a sentence are the first of the display under it.
func (s *shown) leadsInto(next *shown) bool {
	isJustAbove := s.Setting == listing.Trailing && next.Setting == listing.Displayed && next.from == s.to
	return isJustAbove && !slices.ContainsFunc(s.heads, next.has)
}

// listFor gives the list in which a listing belongs.
func (w *working) listFor(s *shown, isNew bool) *[]*shown {
	first := s.heads[0]
	hasNewStart := !w.problem.has(first) && (len(s.heads) > 1 || w.isNewStart(first))
	isWhole := s.isWhole(w.start) || hasNewStart && s.isWhole(first)
	isAnnounced := s.Setting != listing.Quoted && w.isAnnounced(s.from, w.leadOf(s))
	switch {
	case s.isForeign():
		return &w.foreign
	case isAnnounced && (len(w.steps) > 0 && s.Setting == listing.Displayed || isWhole && !s.restates(w.problem)):
		return &w.steps
	case s.restates(w.problem):
		return &w.restated
	case !isNew && (s.inSentence() || !isWhole && (s.isAsIn(w.problem) || !s.hasChoice())):
		return &w.recalled
	case s.inSentence():
		return &w.quoted
	}
	return &w.steps
}

// isNewStart reports whether the last step opened with a head, and had it in no body.
func (w *working) isNewStart(head string) bool {
	if len(w.steps) == 0 {
		return false
	}
	last := w.steps[len(w.steps)-1]
	return last.heads[0] == head && len(last.heads) > 1 && !slices.Contains(last.symbols(nonterminal), head)
}

// leadOf gives the words before a listing, on its first line.
func (w *working) leadOf(s *shown) string {
	text := w.lines[s.from].Text
	before, _, _ := strings.Cut(text, s.Rows[0].Arrow)
	return strings.TrimSuffix(strings.TrimSpace(before), s.Rows[0].Head)
}

// lastResort finds an answer on a page that displays no change to the problem. The doubt is "" if it is a sure one.
func (w *working) lastResort() (steps []*shown, doubt string, err error) {
	isAlone := func(list []*shown) bool { return len(list) == 1 && list[0].to-list[0].from == len(w.lines) }
	switch last := lastFew(w.restated, 1); {
	case len(last) > 0 && last[0].to == len(w.lines) && w.isAnnounced(last[0].from, w.leadOf(last[0])):
		return last, "", nil
	case len(w.quoted) > 0:
		return w.quoted, "its rules stand only inside sentences", nil
	case isAlone(w.restated):
		return w.restated, "", nil
	case isAlone(w.foreign):
		return w.foreign, "", nil
	case isAlone(w.recalled):
		return w.recalled, "", nil
	case len(w.restated) > 1:
		return w.restated[1:2], "it shows only the problem's own grammar", nil
	case len(w.foreign) > 0:
		return nil, "", w.missing("no grammar in the problem's symbols")
	case len(w.restated) > 0:
		return nil, "", w.missing("no grammar but the problem's own")
	}
	return nil, "", w.missing("no grammar")
}

// before gives the rules that stand before the n-th step, from 0. Those in sentences stand in for any that are displayed nowhere.
func (w *working) before(n int) *ruleSet {
	all := newRuleSet()
	for _, s := range w.quoted {
		if s.from < w.steps[n].from {
			all.replace(s.ruleSet)
		}
	}
	all.replace(w.problem)
	for _, s := range w.steps[:n] {
		all.replace(s.ruleSet)
	}
	return all
}

// starts lists what the start symbol could be, once a step's rules are put among all the others.
// A new one may be written last, or in an earlier step. Those that are doubtful come apart.
func (w *working) starts(s *shown, step, all *ruleSet) (likely, doubtful []string) {
	const most = 3
	for _, directive := range s.Directives {
		if name, ok := strings.CutPrefix(directive, "%start "); ok && all.has(strings.Trim(name, "<> ")) {
			return []string{strings.Trim(name, "<> ")}, nil
		}
	}
	if renamed := w.newNameOfStart(); step.has(renamed) && !step.has(w.start) {
		return []string{renamed}, nil
	}
	fromOld, opening := all.reach(w.start), step.heads[0]
	isRoot := func(head string) bool { return !slices.Contains(fromOld, head) && !w.problem.has(head) }
	if isRoot(opening) {
		likely = append(likely, opening)
	}
	isReplaced := likely != nil && slices.Contains(all.reach(opening), w.start)
	switch {
	case isReplaced && len(all.reach(opening)) > len(fromOld):
		doubtful = append(doubtful, w.start)
	case likely == nil || slices.ContainsFunc(fromOld, step.has):
		likely = append(likely, w.start)
	}
	used := all.symbols(nonterminal)
	for _, head := range slices.Backward(all.heads) {
		isTop := !slices.Contains(used, head) || step.has(head) && !step.has(w.start)
		if len(likely) < most && head != opening && isTop && isRoot(head) && slices.Contains(all.reach(head), opening) {
			likely = append(likely, head)
		}
	}
	return likely, doubtful
}

var equation = pattern(`([^\s=,;:.]+)\s*=\s*([^\s=,;:.]+)\s*(?:$|[,;.])`)

// newNameOfStart finds S = A1 or A1 = S, with which Greibach's construction starts, or gives "".
func (w *working) newNameOfStart() string {
	for _, l := range w.lines {
		for _, sides := range equation().FindAllStringSubmatch(l.Text, -1) {
			old, other := w.words.nonterminal(sides[1]), w.words.nonterminal(sides[2])
			if other == w.start {
				old, other = other, old
			}
			if old == w.start && other != "" && !w.problem.has(other) {
				return other
			}
		}
	}
	return ""
}
