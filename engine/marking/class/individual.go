package class

// A name seeds a student's own problems. If their paper was set under another
// form of it, then right answers look wrong. Such answers go to a person.

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/marking"
	"grepl/engine/marking/answer"
)

func (k marker) hasIndividualProblems() bool {
	return slices.Contains(slices.Collect(maps.Values(k.individual())), true)
}

// individualQuestions runs the sheet for a few names, and says of each label whether its question differs.
func (k marker) individualQuestions() map[string]bool {
	const enough = 12 // to meet both forms of a sheet that has only two
	var names []string
	for _, s := range k.students[:min(len(k.students), enough)] {
		names = append(names, s.Name)
	}
	if len(names) < enough {
		names = append(names, "sample")
	}
	first, differs := map[string]string{}, map[string]bool{}
	for _, name := range names {
		questions, _ := k.sheet(k.ctx, name) // a student's own failure is reported when they are marked
		for _, q := range questions {
			problem := asSet(q)
			if first[q.Name()] == "" {
				first[q.Name()] = problem
			}
			differs[q.Name()] = differs[q.Name()] || first[q.Name()] != problem
		}
	}
	return differs
}

// doubtTheName looks for a paper on which more of the answers are right. With no roster to vouch for
// the name, it also doubts a wrong answer that is not in its problem's symbols.
func (k marker) doubtTheName(marks *Marks) {
	if !slices.ContainsFunc(marks.scores, func(m score) bool { return m.verdict != nil && !m.IsByHand() && !m.verdict.OK() }) {
		return
	}
	var own []*score
	for i := range marks.scores {
		if m := &marks.scores[i]; m.verdict != nil && !m.IsByHand() && !m.sources[0].isHandIn && k.individual()[m.Name()] {
			own = append(own, m)
		}
	}
	right := countRight(own)
	for _, name := range marks.otherNames() {
		if right == len(own) {
			return
		}
		if others := k.markAs(name, own); countRight(others) > right {
			for i, other := range others {
				other.verdict.Doubt(fmt.Sprintf("the work fits the paper for %q, which is shown here, better than that for %q", name, marks.Name))
				*own[i] = *other
			}
			return
		}
	}
	for _, m := range own {
		if marks.person == nil && m.verdict.Status == marking.Wrong && !fits(m.verdict.Answer, m.Question) {
			m.verdict.Doubt(fmt.Sprintf("it is not in the symbols of the problem for %q, so the paper may have been set under another name; give --roster", marks.Name))
			m.verdict.Suggested = ""
		}
	}
}

func countRight(scores []*score) (right int) {
	for _, m := range scores {
		if m.verdict.Suggested == marking.Right {
			right++
		}
	}
	return right
}

// markAs marks the same parts against the paper for another name, or gives nil if there is none like it.
func (k marker) markAs(name string, own []*score) (others []*score) {
	questions, _ := k.sheet(k.ctx, name) // a sheet may know only its own students
	for _, m := range own {
		i := slices.IndexFunc(questions, func(q marking.Question) bool { return q.Name() == m.Name() && q.Points == m.Points })
		if i < 0 {
			return nil
		}
		others = append(others, &score{Question: questions[i], verdict: m.sources[0].check(k.ctx, questions[i], ""), sources: m.sources})
	}
	return others
}

// otherNames gives the names under which a teacher is likely to have set the paper, beside the student's own.
func (s Student) otherNames() []string {
	names := slices.Clone(s.aliases)
	if s.person != nil {
		names = append(names, s.person.OtherNames()...)
	} else {
		names = append(names, spacedNames(s.Name, s.ID != "")...)
		names = append(names, s.ID)
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return name == s.Name || name == "" })
}

// spacedNames gives Jane Doe for jane_doe, and among others for Canvas's doejane.
func spacedNames(name string, isPlatforms bool) (names []string) {
	const shortest, longest = 2, 30
	title := cases.Title(language.Und).String
	words := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) })
	if len(words) == 0 {
		return nil
	}
	names = append(names, title(strings.Join(words, " ")), title(strings.Join(append(words[1:], words[0]), " ")))
	if letters := []rune(name); isPlatforms && name == strings.ToLower(words[0]) && len(letters) <= longest {
		for at := shortest; at <= len(letters)-shortest; at++ {
			names = append(names, title(string(letters[at:])+" "+string(letters[:at])))
		}
	}
	return names
}

// shapesOfRules hold rules as text. On a page, those are read only if they are in the problem's symbols.
var shapesOfRules = []answer.Shape{answer.RuleSetsShape, answer.HandleShape, answer.ClashShape, answer.ItemsShape, answer.ActionsShape}

// fits reports whether an answer is in the symbols of its problem.
func fits(data answer.Data, q marking.Question) bool {
	if written, ok := data.(answer.Grammar); ok {
		return fitsGrammar(written.Grammar, q.Grammar)
	}
	if slices.Contains(shapesOfRules, q.Task.Shape) {
		return true
	}
	isSymbol := func(name string) bool {
		_, isKnown := q.Grammar.Lookup(name)
		return isKnown || !strings.ContainsFunc(name, unicode.IsLetter) || name == grammar.Epsilon
	}
	return !slices.ContainsFunc(namesIn(data, q.Task.Shape), func(name string) bool { return !isSymbol(name) })
}

// fitsGrammar wants the problem's useful terminals and no others. Nonterminals come and go, but not all at once.
func fitsGrammar(written, problem *grammar.Grammar) bool {
	has := func(g *grammar.Grammar, name string) bool {
		_, isKnown := g.Lookup(name)
		return isKnown
	}
	if slices.ContainsFunc(written.Names(written.Terminals()), func(name string) bool { return !has(problem, name) }) {
		return false
	}
	useful, _ := analysis.Reduced(problem)
	kept, lost := 0, 0
	for _, r := range useful.Rules() {
		for _, x := range r.Body {
			switch isKept := has(written, useful.Name(x)); {
			case x.IsTerminal() && !isKept:
				return false
			case x.IsTerminal() || x == useful.Start():
			case isKept:
				kept++
			default:
				lost++
			}
		}
	}
	return kept > 0 || lost == 0
}

// namesIn gives the symbols that an answer names. Those of a table are its rows and columns, and no state is one.
func namesIn(data answer.Data, shape answer.Shape) (names []string) {
	switch data := data.(type) {
	case answer.Text:
		return []string{string(data)}
	case answer.List:
		for _, item := range data {
			names = append(names, namesIn(item, shape)...)
		}
	case answer.Entries:
		for _, entry := range data {
			switch shape {
			case answer.LRShape:
				names = append(names, entry.Key[1:]...)
			case answer.TableShape:
				names = append(names, entry.Key...)
			default:
				names = slices.Concat(names, entry.Key, namesIn(entry.Value, shape))
			}
		}
	}
	return names
}
