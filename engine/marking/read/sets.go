package read

// FIRST and FOLLOW. The last statement about each set stands.

import (
	"errors"
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
)

// setsSaid holds what stands so far of each set, by its label and then its nonterminal.
type setsSaid struct {
	*page
	standing map[string]map[string]statement
	rivals   map[string][]Leftover // by label
}

func (p *page) sets() ([]Attempt, error) {
	all := p.statements()
	nullable, _ := p.copy().nullableSaid(all)
	others := p.accountForRules()
	s := &setsSaid{page: p, standing: map[string]map[string]statement{}, rivals: map[string][]Leftover{}}
	var labels []string
	for _, made := range all {
		if made.of == "" || p.words.nonterminal(made.of) != made.of {
			continue
		}
		if s.standing[made.label] == nil {
			s.standing[made.label], labels = map[string]statement{}, append(labels, made.label)
		}
		s.record(made)
	}
	var attempts []Attempt
	labels = s.labelsFor(slices.DeleteFunc(labels, func(label string) bool { return len(s.standing[label]) == 0 }))
	for _, label := range lastFew(labels, mostAttempts) {
		a := s.attempt(label, nullable)
		a.leave(others...)
		attempts = append(attempts, a)
	}
	if attempts == nil {
		title := strings.ToUpper(p.Topic)
		return nil, p.missing("no " + title + " sets, such as " + title + "(A) = { a, b }")
	}
	return latestFirst(attempts), nil
}

// record lets a statement stand. Sets only grow as they are worked out, so one that loses a member is a second answer.
func (s *setsSaid) record(made statement) {
	old, had := s.standing[made.label][made.of]
	if made.isDenied {
		l := s.guess(made.line, answer.Set(made.of), quote(s.lines[made.line].Text)+" may give a set, or may deny it")
		l.Spoils = had
		s.rivals[made.label] = append(s.rivals[made.label], l)
		return
	}
	if made.announced && !made.adds && made.value != nil && !old.announced {
		s.rivals[made.label] = slices.DeleteFunc(s.rivals[made.label], func(l Leftover) bool { return l.At == answer.Set(made.of) })
	}
	if had && made.inPassing && !old.inPassing {
		return
	}
	if old.value != nil && made.value != nil {
		was := s.members(old.value, made.label)
		made.value = made.value.withOwn(made.label, made.of, was)
		if made.adds {
			made.value = expression{{members: was}, {inner: made.value}}
		}
		now := s.members(made.value, made.label)
		switch {
		case !made.value.isWrittenOut() && old.value.isWrittenOut() && !made.adds && isSubset(now, was):
			return // it is the working for a set that has been given
		case !isSubset(was, now) && !made.announced && old.value.isWrittenOut() && !old.inPassing:
			s.rivals[made.label] = append(s.rivals[made.label], s.rival(made.line, answer.Set(made.of), "it gives two different sets for "+made.of))
		}
		if made.value.isWrittenOut() {
			made.value = expression{{members: now}}
		}
	} else if old.value != nil {
		namesMore := func(_ string, names []string) bool { return s.lacksOneOf(made.label, made.of, names) }
		for _, l := range s.remark(made.line, made.text, namesMore) {
			l.At, l.Names = answer.Set(made.of), nil
			s.rivals[made.label] = append(s.rivals[made.label], l)
		}
		return
	}
	s.standing[made.label][made.of] = made
}

// labelsFor gives the label of the sets that were asked for. If no word names them, it gives those that
// no word names at all, and that have no member which only the other kind has.
func (s *setsSaid) labelsFor(labels []string) []string {
	if slices.Contains(labels, s.Topic) {
		return []string{s.Topic}
	}
	end := s.Grammar.LookaheadName(s.Grammar.End())
	return slices.DeleteFunc(labels, func(label string) bool {
		start := s.standing[label][s.Grammar.Bare(s.Grammar.Start())]
		hasEnd := slices.Contains(s.members(start.value, followSets), end)
		return kindOf(label) != "" || label == otherSets || hasEnd != (s.Topic == followSets) && !s.Grammar.OwnsEnd()
	})
}

// attempt gathers the sets that stand under one label.
func (s *setsSaid) attempt(label string, nullable []string) Attempt {
	sets, a := answer.Sets{Title: strings.ToUpper(s.Topic)}, Attempt{Leftovers: s.rivals[label]}
	var notes []string
	from, to := len(s.lines), 0
	for _, x := range s.Grammar.Nonterminals() {
		name := s.Grammar.Bare(x)
		made, given := s.standing[label][name]
		if !given {
			if len(s.lines) > len(s.standing[label]) {
				a.leave(Leftover{Why: "no set was found for " + name, Mends: true, At: answer.Set(name)})
			}
			continue
		}
		from, to = min(from, made.line), max(to, made.line+1)
		members := s.evaluate(made.value, s.Topic, map[setName]bool{{label, name}: true})
		sets.Rows = append(sets.Rows, answer.SetRow{Of: name, Members: members})
		for _, t := range made.value {
			notes = append(notes, s.words.nameMembers(t.members, s.Topic).notes...)
		}
		a.leave(s.guessesIn(made)...)
	}
	a.Start = s.lines[from].Excerpt
	a.Readings = s.conventions(Reading{Value: sets, Notes: slices.Compact(notes)}, nullable)
	if label != s.Topic {
		a.leave(s.guess(from, answer.Place{}, "nothing says that these sets are "+sets.Title))
	}
	a.leave(s.conventionsInDoubt(a.Readings[0].Value.(answer.Sets), from)...)
	a.leave(s.leftovers(from, to, func(text string, names []string) bool { return s.addsMember(label, text, names) })...)
	return a
}

// hasDoubtfulComma reports whether the comma is a terminal, and the layout leaves open if one is meant as a member.
func (s *setsSaid) hasDoubtfulComma(made statement) bool {
	if !s.words.is(",", terminal) {
		return false
	}
	if !strings.ContainsAny(made.text, "{[") {
		return true
	}
	return strings.Contains(made.text, " , ") && !slices.Contains(s.members(made.value, s.Topic), ",")
}

// guessesIn finds what is unsure in one statement.
func (s *setsSaid) guessesIn(made statement) (found []Leftover) {
	at, name := answer.Set(made.of), strings.ToUpper(s.Topic)+"("+made.of+")"
	switch {
	case made.value == nil:
		return []Leftover{s.rival(made.line, at, "there is no telling what it gives for "+name)}
	case !made.value.isWrittenOut():
		found = append(found, s.guess(made.line, at, name+" is not written out"))
	case s.hasDoubtfulComma(made):
		found = append(found, s.guess(made.line, at, "a comma in "+name+" may be a member, or may part two"))
	}
	for _, t := range made.value {
		for _, member := range s.words.nameMembers(t.members, s.Topic).strange {
			found = append(found, s.guess(made.line, at, quote(member)+" stands in "+name+", and is no symbol of the problem"))
		}
	}
	aside := strings.Trim(made.aside, " \t,;.")
	if aside == "" || isAnd(aside) {
		return found
	}
	// More members are bare or in braces, or come with a word that adds them. Any other words are a reason.
	isJoinedOn := hasWord(aside, "and or") && len(wordsOf(aside)) < 4
	isMore := len(wordsOf(aside)) == 0 || s.words.covers(aside) || adds(aside) || isJoinedOn
	offersOtherSet := hasWord(aside, "or") && strings.Contains(aside, "{")
	l := s.guess(made.line, at, quote(aside)+" stands after "+name+", and was not understood")
	l.Spoils = retracts(aside) || offersOtherSet || isMore && s.lacksOneOf(made.label, made.of, s.words.named(aside))
	return append(found, l)
}

// lacksOneOf reports whether some names have a terminal or ε that a set has not.
func (s *setsSaid) lacksOneOf(label, of string, names []string) bool {
	members := s.members(s.standing[label][of].value, s.Topic)
	return slices.ContainsFunc(names, func(name string) bool {
		isMember := s.words.lookahead(name) != "" && !strings.Contains("(){}-", name) || isEpsilon(name) && s.Topic == firstSets
		return isMember && !slices.Contains(members, name)
	})
}

// addsMember reports whether a sentence may put into a set something that the set lacks.
func (s *setsSaid) addsMember(label, text string, names []string) bool {
	if !adds(text) && !strings.Contains(text, "∈") || isNegated(text) {
		return false
	}
	if kinds := kindsNamed(text); len(kinds) > 0 && !slices.Contains(kinds, s.Topic) {
		return false
	}
	return slices.ContainsFunc(names, func(name string) bool {
		made, given := s.standing[label][name]
		isLater := slices.ContainsFunc(s.lines[made.line+1:], func(l line) bool { return l.Text == text })
		return given && isLater && s.lacksOneOf(label, name, names)
	})
}

// conventions gives the readings of books that keep ε out of FIRST, or have their own sign for it.
func (s *setsSaid) conventions(plain Reading, nullable []string) []Reading {
	sets := plain.Value.(answer.Sets)
	changed := func(note string, change func(answer.SetRow) []string) Reading {
		other := answer.Sets{Title: sets.Title}
		for _, row := range sets.Rows {
			row.Members = slices.Clone(row.Members)
			other.Rows = append(other.Rows, answer.SetRow{Of: row.Of, Members: change(row)})
		}
		return Reading{Value: other, Notes: append(slices.Clip(plain.Notes), note)}
	}
	switch {
	case s.Topic != firstSets || holdsEpsilon(sets):
	case s.writesEmptyAsEnd():
		return []Reading{changed("$ is read as ε, as it is in the answer's rules", func(row answer.SetRow) []string {
			if at := slices.Index(row.Members, grammar.EndMarker); at >= 0 {
				row.Members[at] = grammar.Epsilon
			}
			return row.Members
		})}
	case len(nullable) > 0:
		return []Reading{changed("no FIRST set holds ε, so it is added to those of the nonterminals given as nullable", func(row answer.SetRow) []string {
			if slices.Contains(nullable, row.Of) {
				return append(row.Members, grammar.Epsilon)
			}
			return row.Members
		})}
	}
	return []Reading{plain}
}

// conventionsInDoubt finds the signs that the sets follow another book than grepl's.
func (s *setsSaid) conventionsInDoubt(sets answer.Sets, from int) (found []Leftover) {
	if s.words.is(grammar.EndMarker, terminal) && !s.Grammar.OwnsEnd() {
		l := s.guess(from, answer.Place{}, "$ is a terminal of the problem, and cannot be told from the end marker")
		l.Names = []string{grammar.EndMarker, grammar.Quote(grammar.EndMarker)}
		found = append(found, l)
	}
	if s.Topic != firstSets || holdsEpsilon(sets) {
		return found
	}
	if i := slices.IndexFunc(s.lines, func(l line) bool { return hasStem(l.Text, "null nulab anul") }); i >= 0 {
		l := s.guess(i, answer.Place{}, "no FIRST set holds ε, and what it says of nullable nonterminals may stand for that")
		l.Names = []string{grammar.Epsilon}
		found = append(found, l)
	}
	return found
}

func holdsEpsilon(sets answer.Sets) bool {
	return slices.ContainsFunc(sets.Rows, func(row answer.SetRow) bool { return slices.ContainsFunc(row.Members, isEpsilon) })
}

// writesEmptyAsEnd reports whether the page has a rule such as A -> a A | $, where $ can only be ε.
func (p *page) writesEmptyAsEnd() bool {
	return !p.words.is(grammar.EndMarker, terminal) && slices.ContainsFunc(p.lines, func(l line) bool {
		_, bodies, isRule := symbols.CutRule(l.Text)
		return isRule && slices.Contains(strings.Split(strings.ReplaceAll(bodies, " ", ""), "|"), grammar.EndMarker)
	})
}

// membersOfData reads a list of names, or a set as text.
func (p *page) membersOfData(data answer.Data) ([]string, error) {
	texts, err := textsIn(data)
	for i := range texts {
		texts[i] = strings.TrimSpace(p.words.tidy(texts[i]))
	}
	if _, isText := data.(answer.Text); !isText {
		return texts, err
	}
	if members, rest, ok := p.words.setAt(texts[0]); ok && rest == "" {
		return members, nil
	}
	return p.words.splitMembers(texts[0]), nil
}

func (p *page) setsOfData(data answer.Data) (Attempt, error) {
	entries, ok := data.(answer.Entries)
	if !ok {
		return Attempt{}, errors.New("it should be a dict, or text")
	}
	sets := answer.Sets{Title: strings.ToUpper(p.Topic)}
	var notes []string
	for _, e := range entries {
		members, err := p.membersOfData(e.Value)
		if err != nil {
			return Attempt{}, err
		}
		named := p.words.nameMembers(members, p.Topic)
		sets.Rows = append(sets.Rows, answer.SetRow{Of: p.keyName(strings.Join(e.Key, " ")), Members: named.names})
		notes = append(notes, named.notes...)
	}
	return attemptOf(sets, notes...), nil
}

// keyName gives the nonterminal that a key of a dict spells, or else the key.
func (p *page) keyName(key string) string {
	if name := p.words.nonterminal(p.words.tidy(key)); name != "" {
		return name
	}
	return key
}
