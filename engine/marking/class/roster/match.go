package roster

// Who on the roster handed in some work. A match that could be either of two is no match.

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A Claim is what the names of some files say of whose they are.
type Claim struct {
	Name, ID string
	Platform Platform
	Aliases  []string // other names that the download gives, the surest first
	IsPart   bool     // the files are named for questions, so their owner may have more
}

// A certainty says how a claim fits a person. Lower is surer.
type certainty int

const (
	byID        certainty = iota // or by group
	byName                       // letter for letter
	byLetters                    // but for capitals, accents and signs
	byOrder                      // with the family name at the other end
	byASCII                      // as a platform or a zip has dropped the other letters
	withinWords                  // as in hw3_jane_doe
	certainties
)

// An index gives the people that each key fits, at each certainty.
type index [certainties]map[string][]int

func (x *index) add(how certainty, key string, person int) {
	if x[how] == nil {
		x[how] = map[string][]int{}
	}
	if key != "" && !slices.Contains(x[how][key], person) {
		x[how][key] = append(x[how][key], person)
	}
}

// words gives the runs of letters and digits, in small letters and with no accents.
func words(name string) []string {
	plain := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) && r <= '\u036f' || r == '\'' || r == '’' {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(name))
	return strings.FieldsFunc(plain, func(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) })
}

func letters(name string) string { return strings.Join(words(name), "") }

func onlyASCII(name string) string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII {
			return -1
		}
		return r
	}, name)
}

// inMoodleZip gives a group's name as its folder has it. The other signs stay, as Team 1.1 is not Team 11.
func inMoodleZip(group string) string {
	kept := strings.Map(func(r rune) rune {
		if strings.ContainsRune("&<>\"`|':\\/", r) {
			return -1
		}
		return r
	}, strings.ReplaceAll(group, "_", " "))
	return strings.Join(strings.Fields(kept), " ")
}

// orders gives a name's letters, starting from each of its words.
func orders(name string) (all []string) {
	parts := words(name)
	for i := range parts {
		all = append(all, strings.Join(slices.Concat(parts[i:], parts[:i]), ""))
	}
	return all
}

// IsAlike reports whether two names could be one person's: they have the same letters, with either end first,
// or one has all the words of the other, as hw3_jane_doe has.
func IsAlike(a, b string) bool {
	hasAll := func(long, short string) bool {
		return len(words(short)) > 0 && !slices.ContainsFunc(words(short), func(w string) bool { return !slices.Contains(words(long), w) })
	}
	sameLetters := letters(a) != "" && (slices.Contains(orders(b), letters(a)) || slices.Contains(orders(onlyASCII(b)), letters(a)))
	return sameLetters || hasAll(a, b) || hasAll(b, a)
}

func (r *Roster) index() (x index, groups map[string][]int) {
	groups = map[string][]int{}
	for i, p := range r.People {
		x.add(byID, strings.ToLower(p.ID), i)
		x.add(byName, p.Name, i)
		for _, name := range append([]string{p.Name, p.ID}, p.others...) {
			x.add(byLetters, letters(name), i)
			x.add(withinWords, letters(name), i)
		}
		for _, order := range orders(p.Name) {
			x.add(byOrder, order, i)
			x.add(withinWords, order, i)
		}
		for _, order := range orders(onlyASCII(p.Name)) {
			x.add(byASCII, order, i)
		}
		if p.group != "" {
			groups[inMoodleZip(p.group)] = append(groups[inMoodleZip(p.group)], i)
		}
	}
	return x, groups
}

// Knows gives a function that reports whether a name, such as a folder's, is that of someone on the roster.
func (r *Roster) Knows() func(name string) bool {
	x, _ := r.index()
	return func(name string) bool { return x[byLetters][letters(name)] != nil || x[byOrder][letters(name)] != nil }
}

// Match gives, for each person, the claims that are theirs. A group's claim goes to all its members.
func (r *Roster) Match(claims []Claim) [][]int {
	x, groups := r.index()
	matched := make([][]int, len(r.People))
	surest := slices.Repeat([]certainty{certainties}, len(r.People))
	for i, claim := range claims {
		// A group's number may be some student's too, so its name comes first.
		people, how := groups[inMoodleZip(claim.Name)], byID
		if people == nil || claim.Platform != Moodle {
			people, how = r.fit(x, claim)
			if len(people) != 1 {
				continue
			}
		}
		for _, p := range people {
			if how < surest[p] {
				surest[p], matched[p] = how, nil
			}
			if how == surest[p] {
				matched[p] = append(matched[p], i)
			}
		}
	}
	for p, theirs := range matched {
		mayBeAnothers := func(i int) bool { return !claims[i].IsPart || claims[i].ID != "" }
		if len(theirs) > 1 && surest[p] != byID && slices.ContainsFunc(theirs, mayBeAnothers) {
			matched[p] = nil
		}
	}
	return matched
}

// fit gives the people whom a claim fits most surely.
func (r *Roster) fit(x index, claim Claim) ([]int, certainty) {
	if claim.Platform != "" && claim.Platform == r.Platform && claim.ID != "" {
		return r.fitID(x, claim), byID
	}
	names := append([]string{claim.Name}, claim.Aliases...)
	// Another system's number can be equal by chance, so it only tells namesakes apart.
	numbered := x[byID][strings.ToLower(claim.ID)]
	for how := byName; how < certainties; how++ {
		for _, name := range names {
			people := x.lookUp(how, name)
			if len(numbered) == 1 && slices.Contains(people, numbered[0]) {
				return numbered, byID
			} else if people != nil {
				return people, how
			}
		}
	}
	if r.Platform == "" && claim.Platform != Moodle && claim.Platform != "" {
		return numbered, withinWords
	}
	return nil, certainties
}

// fitID matches work and a roster that come from one platform, where a name can cast doubt on an ID, but not outweigh it.
func (r *Roster) fitID(x index, claim Claim) []int {
	people := x[byID][strings.ToLower(claim.ID)]
	switch {
	case claim.Platform == Blackboard:
		for _, username := range claim.Aliases {
			if found := x[byID][strings.ToLower(username)]; found != nil {
				return found
			}
		}
	case claim.Platform == Moodle && len(people) == 1:
		if named := x[byLetters][letters(claim.Name)]; named != nil && !slices.Contains(named, people[0]) {
			return nil // the number is one student's, and the name another's
		}
		// The number of a group that the roster does not name is no student's.
		name, folder := r.People[people[0]].Name, letters(claim.Name)
		isBlind := participant(name) != "" || strings.ContainsRune(claim.Name, '%') || strings.HasPrefix(folder, "participant")
		if !isBlind && !slices.ContainsFunc(words(name), func(word string) bool { return slices.Contains(words(claim.Name), word) }) {
			return nil
		}
	}
	return people
}

func (x index) lookUp(how certainty, name string) (people []int) {
	switch how {
	case byName:
		return x[how][name]
	case withinWords:
		const shortest = 3 // letters; a shorter run, such as the 3 of hw_3, fits by chance
		parts := words(name)
		for from := range parts {
			for to := from + 1; to <= len(parts); to++ {
				if run := strings.Join(parts[from:to], ""); len(run) >= shortest {
					people = append(people, x[how][run]...)
				}
			}
		}
		slices.Sort(people)
		return slices.Compact(people)
	}
	return x[how][letters(name)]
}

// Unexplained gives the words of a file's name that are no part of the person's name, ID or logins.
func (p Person) Unexplained(name string) string {
	known := slices.Concat(orders(p.Name), orders(onlyASCII(p.Name)), []string{letters(p.ID)})
	for _, other := range p.others {
		known = append(known, letters(other))
	}
	isKnown := func(word string) bool {
		return slices.ContainsFunc(known, func(whole string) bool { return strings.Contains(whole, word) })
	}
	return strings.Join(slices.DeleteFunc(words(name), isKnown), " ")
}

// OtherNames gives the names under which a paper may have been set for a person, beside the roster's.
func (p Person) OtherNames() (names []string) {
	if family, given, ok := strings.Cut(p.Name, ", "); ok {
		names = append(names, given+" "+family)
	} else if i := strings.LastIndexByte(p.Name, ' '); i > 0 {
		names = append(names, p.Name[i+1:]+", "+p.Name[:i])
	}
	if p.ID != "" && p.ID != p.Name {
		names = append(names, p.ID)
	}
	return names
}
