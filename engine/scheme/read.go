package scheme

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/limit"
	"grepl/engine/notation"
)

// Read makes a scheme from a grammar's text in which braces hold actions. It reads the rules twice:
// without the actions, which gives the grammar, and with a terminal for each, which tells where they stand.
func Read(text string, o notation.Options) (*Scheme, error) {
	if err := limit.FileSize.Check(len(text)); err != nil {
		return nil, err
	}
	text = strings.ReplaceAll(strings.TrimPrefix(text, "\uFEFF"), "\r\n", "\n")
	actions, err := cutActions(&text)
	if err != nil {
		return nil, err
	}
	r := reader{text: &text, cuttings: slices.Concat(actions, cutIndexes(text, actions))}
	slices.SortFunc(r.cuttings, func(a, b cutting) int { return a.from - b.from })
	g, err := r.rules(false, o)
	if err != nil {
		return nil, err
	}
	if !hasHelpers(g, text) {
		o.Known = g
	}
	marked, err := r.rules(true, o)
	if err != nil {
		return nil, err
	}
	r.Scheme = Plain(g)
	return r.Scheme, r.placeActions(marked)
}

// hasHelpers reports whether EBNF gave a grammar nonterminals of its own. If those were known, a second reading would name its own otherwise.
func hasHelpers(g *grammar.Grammar, text string) bool {
	text = plainName(" " + text)
	return slices.ContainsFunc(g.Nonterminals(), func(a symbol) bool { return !strings.Contains(text, plainName(g.Bare(a))) })
}

type reader struct {
	*Scheme
	text     *string
	cuttings []cutting
}

func (r reader) rules(marked bool, o notation.Options) (*grammar.Grammar, error) {
	rest := without(*r.text, r.cuttings, marked)
	g, err := notation.Read(string(rest.text), o)
	if fault, ok := errors.AsType[*notation.Error](err); ok {
		return nil, Place{r.text, rest.offsetOf(fault.Line, fault.Column)}.fault("%s", fault.Message)
	}
	return g, err
}

// A markedRule is a rule as it was typed.
type markedRule struct {
	grammar.Rule
	indexes map[int]int // that were written on the places of its body
	actions []placedAction
}

type placedAction struct {
	cutting
	after int
}

func (r reader) placeActions(marked *grammar.Grammar) error {
	marks := map[string]int{}
	for i := range r.cuttings {
		marks[markOf(i)] = i
	}
	placed, isRead := map[int]bool{}, make([]bool, len(r.actions))
	for _, rule := range marked.Rules() {
		m := r.unmark(marked, rule, marks)
		at := r.Grammar.Find(marked, m.Rule)
		if at < 0 || isRead[at] && rule.Preferred { // a %prefer line gives its rule again
			continue
		}
		m.Rule = r.Grammar.Rule(at)
		statements, err := r.statementsOf(m)
		if err != nil {
			return err
		}
		if isRead[at] && !sameActions(statements, r.actions[at]) {
			both := slices.Concat(statements, r.actions[at]) // one of them may have no action
			return both[0].Place.fault("%s is written twice with different actions, and no parser could choose between them", r.Grammar.ShowRule(at))
		}
		r.actions[at], isRead[at] = statements, true
		for _, action := range m.actions {
			placed[action.from] = true
		}
	}
	for _, c := range r.cuttings {
		if c.isAction && !placed[c.from] {
			return Place{r.text, c.from}.fault("this action stands in no rule; write it among the symbols of a body, before any comment")
		}
	}
	return nil
}

func (r reader) unmark(marked *grammar.Grammar, rule grammar.Rule, marks map[string]int) markedRule {
	m := markedRule{Rule: grammar.Rule{Head: rule.Head}, indexes: map[int]int{}}
	for _, x := range rule.Body {
		name := marked.Bare(x)
		_, isSymbol := r.Grammar.Lookup(name)
		switch i, isMark := marks[name]; {
		case isMark && r.cuttings[i].isAction:
			m.actions = append(m.actions, placedAction{r.cuttings[i], len(m.Body)})
		case isMark:
			m.indexes[len(m.Body)] = r.cuttings[i].index
		case isSymbol || !symbols.MeansEmpty(name): // beside a mark, λ may have been taken for a terminal
			m.Body = append(m.Body, x)
		}
	}
	return m
}

// owner finds the symbol of a rule that a name in an action means. It is not ok if the name is none of the rule's.
func (r reader) owner(m markedRule, typed string) (owner int, ok bool, err error) {
	g := r.Grammar
	placesOf := func(name string) (places []int) {
		for i, x := range m.Body {
			if plainName(g.Bare(x)) == name {
				places = append(places, i+1)
			}
		}
		return places
	}
	headName := plainName(g.Bare(m.Head))
	base, index, ok := splitIndex(plainName(typed), func(name string) bool { return name == headName || placesOf(name) != nil })
	if !ok {
		if _, _, isOther := splitIndex(plainName(typed), r.isNonterminal); isOther {
			err = fmt.Errorf("%s is not in the rule %s", typed, g.Show().Rule(m.Rule))
		}
		return 0, false, err
	}
	places := placesOf(base)
	var bare, written []int // the places with no index, and those with this one
	for _, at := range places {
		own, hasIndex := m.indexes[at]
		if !hasIndex {
			bare = append(bare, at)
		} else if own == index {
			written = append(written, at)
		}
	}
	switch {
	case len(written) == 1:
		return written[0], true, nil
	case len(written) > 1:
		return 0, false, fmt.Errorf("%s stands twice in this rule; give each its own number", typed)
	case base == headName && (index == noIndex || index == 0 || r.isHeadIndex(base, index) && len(bare) == 0):
		return head, true, nil
	case index == noIndex && len(bare) == 1:
		return bare[0], true, nil
	case index == noIndex && len(places) == 1:
		return places[0], true, nil
	case index == noIndex:
		return 0, false, fmt.Errorf("%s stands more than once in this rule; say which, as %s1 or %s2", typed, typed, typed)
	case 1 <= index && index <= len(places) && slices.Contains(bare, places[index-1]):
		return places[index-1], true, nil
	}
	return 0, false, fmt.Errorf("there is no %s in the rule %s", typed, g.Show().Rule(m.Rule))
}

func (r reader) isNonterminal(name string) bool {
	x, ok := r.Grammar.Lookup(name)
	return ok && !x.IsTerminal()
}

// isHeadIndex reports whether a head was written with this index.
func (r reader) isHeadIndex(name string, index int) bool {
	return slices.ContainsFunc(r.cuttings, func(c cutting) bool { return c.isHead && c.index == index && plainName(c.kept) == name })
}
