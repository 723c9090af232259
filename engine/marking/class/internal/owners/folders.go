package owners

// Work that no platform has named. The owner is the first folder that does not hold
// several people's work, or else the file itself.

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"grepl/engine/marking/class/internal/handin"
	"grepl/engine/marking/class/roster"
)

const (
	// sectionWords name a part of a class.
	sectionWords = `sections?|sec|sect|groups?|grp|gruppe|groupe|grupo|tutorials?|tut|tutorium|labs?|recitation|discussion|seminar|class|cohort|stream|period|turma|` +
		`monday|tuesday|wednesday|thursday|friday|morning|afternoon|evening|late|submissions`
	// ordinaryWords are what anyone might call their work.
	ordinaryWords = `hw|homework|assignment|sheet|worksheet|ps|pset|lab|quiz|exam|week|blatt|abgabe|answers?|solutions?|sol|submission|work|report|main|readme|notes?|` +
		`draft|final|fixed|new|old|again|copy|version|v|try|attempt|part|page|my|photo|picture|image|img|scan|screenshot|figure|fig|document|doc|file|text|src|` +
		`q|question|problem|exercise|ex|task|grammar|first|follow|sets|table|tree|derivation|` +
		`left|right|most|recursion|recursive|rec|factor(?:ing|ed)?|useless|epsilon|units?|nullable|cnf|gnf|ll|s?lr|lalr|cyk|ambigu(?:ous|ity)|pars(?:er?|ing)|proof|explanation|and`
)

// isPersonal is MayName for a file's name, with its ending.
func isPersonal(file string) bool { return MayName(stem(file)) }

// MayName reports whether some words could be a person's name. A long number could be theirs too.
func MayName(name string) bool {
	const shortestNumber = 5
	return !patterns().ordinary.MatchString(name) || len(name) >= shortestNumber && strings.Trim(name, "0123456789") == ""
}

type folders struct {
	Hints
	inside   map[string][]string // the names in each folder, by its path with a slash after it
	isShared map[string]bool     // the same folders, if they hold several people's work
	sharing  map[string]int      // how many files have each path, less its question and its ending
	isWhole  bool                // no file is a platform's
}

func newFolders(files []handin.File, hints Hints, isWhole bool) *folders {
	t := &folders{Hints: hints, inside: map[string][]string{}, isShared: map[string]bool{}, sharing: map[string]int{}, isWhole: isWhole}
	seen := map[string]bool{}
	for _, f := range files {
		folder := ""
		for name := range strings.SplitAfterSeq(f.Name, "/") {
			if !seen[folder+name] && name != "" {
				seen[folder+name] = true
				t.inside[folder] = append(t.inside[folder], name)
			}
			folder += name
		}
		above, name := path.Split(f.Name)
		t.sharing[above+cmp.Or(t.BeforeQuestion(name), stem(name))]++
	}
	for folder := range t.inside {
		t.isShared[folder] = folder != "" && t.holdsSeveral(folder)
	}
	return t
}

// nameOf gives whom a file or folder is named after. Only a folder that was a zip has an ending.
func nameOf(element string) string {
	folder, isFolder := strings.CutSuffix(element, "/")
	if isFolder && !strings.EqualFold(path.Ext(folder), ".zip") {
		return folder
	}
	return stem(folder)
}

// personIn gives the name in a file's or a folder's that could be a person's: the jane of jane.txt or jane_q2.txt. It gives "" for none.
func (t *folders) personIn(element string) string {
	name, owner := nameOf(element), t.BeforeQuestion(element)
	switch {
	case t.isOnRoster(name):
		return name
	case t.isOnRoster(owner) || MayName(owner):
		return owner
	case MayName(name) && !t.IsQuestion(strings.TrimSuffix(element, "/")):
		return name
	}
	return ""
}

func (t *folders) isOnRoster(name string) bool { return t.IsStudent != nil && t.IsStudent(name) }

func (t *folders) isStudent(element string) bool { return t.isOnRoster(t.personIn(element)) }

func (t *folders) mayBeStudent(element string) bool { return t.personIn(element) != "" }

// isForQuestion takes q1 and Problem 2, but not a bare 1, which could number a student.
func (t *folders) isForQuestion(name string) bool {
	return t.IsQuestion(name) && strings.Trim(name, "0123456789") != "" && (!MayName(name) || len(name) <= len("q10b"))
}

func (t *folders) holdsSeveral(folder string) bool {
	above, _ := path.Split(strings.TrimSuffix(folder, "/"))
	element, inside := folder[len(above):], t.inside[folder]
	name := nameOf(element)
	people := map[string]bool{}
	for _, each := range inside {
		if t.mayBeStudent(each) || strings.HasSuffix(each, "/") && t.holdsSeveral(folder+each) {
			people[cmp.Or(t.personIn(each), each)] = true
		}
	}
	switch {
	case t.isStudent(element):
		return false
	case t.hasStudent(folder):
		return true
	case patterns().section.MatchString(name) || t.isForQuestion(name):
		return len(people) > 0
	}
	// Zipping a class's folder puts one folder round it all.
	isAlone := t.isWhole && len(t.inside[above]) == 1 && (above == "" || !MayName(name))
	switch {
	case !isAlone:
		return false
	case !MayName(name):
		return len(people) > 0
	}
	hasQuestion := slices.ContainsFunc(inside, func(each string) bool { return t.IsQuestion(strings.TrimSuffix(each, "/")) && !t.mayBeStudent(each) })
	return t.IsZip && len(people) > 1 && !hasQuestion && name+"/" == element
}

func (t *folders) hasStudent(folder string) bool {
	return t.IsStudent != nil && slices.ContainsFunc(t.inside[folder], func(each string) bool {
		return t.isStudent(each) || strings.HasSuffix(each, "/") && t.hasStudent(folder+each)
	})
}

// isNamedAfter reports whether a file in a folder, such as jane/Jane_part2.txt, names nobody but the folder's owner.
func isNamedAfter(element, owner string) bool {
	rest := strings.ReplaceAll(strings.ToLower(nameOf(element)), strings.ToLower(owner), "")
	return !MayName(rest)
}

// place gives nothing for an empty folder that is no student's.
func (t *folders) place(f handin.File) []placed {
	elements := strings.SplitAfter(f.Name, "/")
	var folder, section, question string
	for len(elements) > 1 && t.isShared[folder+elements[0]] {
		folder += elements[0]
		if t.isForQuestion(nameOf(elements[0])) {
			question += elements[0]
		} else {
			section += elements[0]
		}
		elements = elements[1:]
	}
	name := nameOf(elements[0])
	// Alone, jane_ex3.txt may be all of a sheet that is called Exercise 3.
	if owner := t.BeforeQuestion(elements[0]); len(elements) == 1 && MayName(owner) && t.sharing[folder+owner] > 1 {
		name = owner
	}
	if strings.HasSuffix(f.Name, "/") && (!t.mayBeStudent(elements[0]) || patterns().section.MatchString(name)) {
		return nil
	}
	w := Work{File: f, Own: question + strings.Join(elements[min(1, len(elements)-1):], "")}
	if len(elements) > 1 && !t.isStudent(elements[0]) && t.mayBeStudent(elements[1]) && !isNamedAfter(elements[1], name) {
		w.Writer = t.personIn(elements[1])
	}
	claim := roster.Claim{Name: name, IsPart: len(elements) == 1 && name == nameOf(elements[0]) && t.IsQuestion(elements[0])}
	return []placed{{w, "plain/" + section + name, claim, strings.TrimSuffix(section, "/")}}
}
