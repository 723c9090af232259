// Package owners says whose each file of a class is: by a course platform's naming
// (platforms.go, gradescope.go), or else by its folders and its own name (folders.go).
// Where the names leave it open, files are kept apart, as a row too many does less harm than a row too few.
package owners

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"grepl/engine/marking/class/internal/handin"
	"grepl/engine/marking/class/roster"
)

// An Owner is one person's, or one group's, share of what was handed in.
type Owner struct {
	roster.Claim
	Files  []Work
	Folder string // Moodle's name for their share, under which it takes feedback back
}

// A Work is a file of one owner's.
type Work struct {
	handin.File
	Own     string // its name, less what says whose it is
	Wrapper Wrapper
	// Writer is the name of a file or folder that could be a person's, inside a folder that could be a section's.
	Writer  string
	attempt string // Blackboard's time stamp
}

// A Wrapper is words of the platform's around the student's.
type Wrapper int

const (
	Unwrapped Wrapper = iota
	Titled            // Canvas puts a heading above typed text
	Receipt           // Blackboard's has typed text, if any, in one of its fields
)

// An Unused file is nobody's answer.
type Unused struct{ Name, Why string }

// Hints are what is known of a class beside its files.
type Hints struct {
	IsZip          bool
	IsQuestion     func(name string) bool   // of a name such as q1.txt, which is no student's
	BeforeQuestion func(name string) string // gives the jane of jane_q2.txt, or ""
	IsStudent      func(name string) bool   // of a name on the roster; nil if there is none
}

// A placed file has been given to an owner.
type placed struct {
	Work
	key    string // equal for the files of one owner
	claim  roster.Claim
	folder string // Moodle's, or the section's
}

// Find shares the files out, in the order of their first. A name that ends in a slash is an empty folder.
func Find(files []handin.File, hints Hints) (all []Owner, unused []Unused) {
	files = slices.Clone(files)
	for i := range files {
		files[i].Name = readable(files[i].Name)
	}
	files, export, unused := takeGradescope(files)
	p := newPlatforms(files)
	var plain []handin.File
	for _, f := range files {
		if _, named := p.place(f); !named && export.place(f) == nil {
			plain = append(plain, f)
		}
	}
	folders := newFolders(plain, hints, len(plain) == len(files))
	index := map[string]int{}
	for _, f := range files {
		places := export.place(f)
		if one, named := p.place(f); named && places == nil {
			places = []placed{one}
		} else if places == nil {
			places = folders.place(f)
		}
		for _, at := range places {
			if _, known := index[at.key]; !known {
				index[at.key] = len(all)
				all = append(all, Owner{Claim: at.claim, Folder: at.folder})
			}
			if !strings.HasSuffix(f.Name, "/") {
				all[index[at.key]].Files = append(all[index[at.key]].Files, at.Work)
			}
		}
	}
	for i := range all {
		unused = append(unused, all[i].dropEarlierAttempts()...)
	}
	tellNamesakesApart(all)
	return all, unused
}

// AllOf gives every file to one student.
func AllOf(files []handin.File, name string) (Owner, []Unused) {
	owner := Owner{Claim: roster.Claim{Name: norm.NFC.String(name)}}
	p := newPlatforms(files)
	for _, f := range files {
		f.Name = readable(f.Name)
		if at, named := p.place(f); named && !strings.HasSuffix(f.Name, "/") {
			owner.Files = append(owner.Files, at.Work)
		} else if !strings.HasSuffix(f.Name, "/") {
			owner.Files = append(owner.Files, Work{File: f, Own: f.Name})
		}
	}
	return owner, owner.dropEarlierAttempts()
}

// readable composes accents, which macOS takes apart. A byte of some legacy code page
// is written as a number, so that two names which differ only in such bytes stay two.
func readable(name string) string {
	var b strings.Builder
	for name != "" {
		r, size := utf8.DecodeRuneInString(name)
		if r == utf8.RuneError && size == 1 {
			fmt.Fprintf(&b, "%%%X", name[0])
		} else {
			b.WriteRune(r)
		}
		name = name[size:]
	}
	return norm.NFC.String(b.String())
}

func (o *Owner) dropEarlierAttempts() (unused []Unused) {
	last := ""
	for _, w := range o.Files {
		last = max(last, w.attempt)
	}
	o.Files = slices.DeleteFunc(o.Files, func(w Work) bool {
		isEarlier := w.attempt != "" && w.attempt != last
		if isEarlier {
			unused = append(unused, Unused{w.Name, "a later attempt stands"})
		}
		return isEarlier
	})
	return unused
}

// tellNamesakesApart gives those of one name their sections as IDs.
func tellNamesakesApart(all []Owner) {
	count := map[[2]string]int{}
	for _, o := range all {
		count[[2]string{o.Name, o.ID}]++
	}
	for i, o := range all {
		if count[[2]string{o.Name, o.ID}] > 1 {
			all[i].ID = cmp.Or(o.Folder, o.ID)
		}
		if o.Platform != roster.Moodle {
			all[i].Folder = ""
		}
		if ascii := patterns().legacyByte.ReplaceAllString(o.Name, ""); ascii != o.Name {
			all[i].Aliases = append(o.Aliases, ascii)
		}
	}
}
