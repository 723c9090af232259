// Package read finds an answer of some shape, in a document or in a script's data. It knows the
// problem's symbols and rules, but never what is right. It does not try to understand every line:
// what it neither uses nor accounts for, it hands on as left over.
//
//	page.go leftovers.go parts.go     a document's lines, what is left of them, and the parts that are another question's
//	vocabulary.go words.go            the problem's symbols however they are spelt, and the words that hint at what a line is
//	listings.go working.go rules.go   where a page shows rules, and what each listing is to the answer
//	grammar*.go                       a grammar and its steps; package notation parses the rules
//	statements.go expressions.go      what a page says of sets; in members.go, what stands between the braces
//	set*.go                           FIRST and FOLLOW
//	names.go                          nullable
//	grids.go cells.go table*.go       rows and columns, and the LL(1) table; in rule_rows.go, a large one
//	lr.go lr_entries.go numbering.go  LR tables, and the numbers of rules
//	forms.go chains.go derivation.go  derivations, and in elisions.go those that grepl shortens
//	languages.go examples.go          a set or a regular expression, and words in a language
//	as_given.go                       the answers of a hand-in file, with no guess
//	exact.go                          what the rest share, which take only data, a short form and what grepl prints
//	trees.go drawings.go              a tree, and two trees or derivations
//	items.go clashes.go               item sets, and a conflict
//	rule_sets.go runs.go triangles.go PREDICT sets and handles; actions; CYK tables
package read

import (
	"errors"
	"slices"

	"grepl/engine/extract"
	"grepl/engine/grammar"
	"grepl/engine/marking/answer"
	"grepl/engine/parse"
)

// A Request says what to look for.
type Request struct {
	Grammar *grammar.Grammar // the problem's
	Shape   answer.Shape
	Topic   string       // what a heading would call the answer, such as "follow"
	Input   *parse.Input // whose tokens a derivation may spell out
	EBNF    bool         // a grammar may have groups
}

// A Document is a student's work, or one question's part of it.
type Document struct {
	Blocks  extract.Document
	Source  string // the whole file, if it is all the answer and may be a tool's
	FromPDF bool   // so its text has lost its strikes and spacing
}

// An Attempt is one answer that the work shows. Work may show several, as when a student starts again.
type Attempt struct {
	Readings  []Reading // the likeliest first; never none
	Leftovers []Leftover
	Start     Excerpt // its first line
	Announced bool    // the words above it call it the answer
	IsPiece   bool    // it shows only some of an answer, and the rest is taken from before it
}

// A Reading is one way to take an attempt.
type Reading struct {
	Value answer.Value
	Notes []string // the guesses made
	// Doubt is "" for a likely reading. Otherwise it says why a person must look, if only this one is right.
	Doubt string
}

// An Excerpt is a line of the work. Line is 0 where the source has no lines to speak of.
type Excerpt struct {
	Line int
	Text string
}

// A reader is the one for a shape. Each function gives attempts, the latest first, or says why there is none.
type reader struct {
	page func(*page) ([]Attempt, error)
	data func(*page, answer.Data) (Attempt, error)
}

func readerOf(shape answer.Shape) reader {
	return map[answer.Shape]reader{
		answer.GrammarShape:  {(*page).grammars, (*page).grammarOfData},
		answer.NamesShape:    {(*page).nullable, (*page).nullableOfData},
		answer.SetsShape:     {(*page).sets, (*page).setsOfData},
		answer.TableShape:    {(*page).tables, (*page).tableOfData},
		answer.LRShape:       {(*page).lrTables, (*page).lrTableOfData},
		answer.FormsShape:    {(*page).derivations, (*page).formsOfData},
		answer.LanguageShape: {(*page).descriptions, (*page).descriptionOfData},
		answer.WordsShape:    {(*page).examples, (*page).examplesOfData},
		answer.TreeShape:     exact((*page).tree, (*page).treeOfData),
		answer.PairShape:     {exactPage((*page).pairs), (*page).pairOfData},
		answer.ClashShape:    exact((*page).clash, (*page).clashOfData),
		answer.ItemsShape:    exact((*page).itemSets, (*page).itemSetsOfData),
		answer.ActionsShape:  exact((*page).actions, (*page).actionsOfData),
		answer.TriangleShape: exact((*page).triangle, (*page).triangleOfData),
		answer.HandleShape:   exact((*page).handle, (*page).handleOfData),
		answer.RuleSetsShape: exact((*page).ruleSets, (*page).ruleSetsOfData),
	}[shape]
}

// Document gives the attempts that a document shows, the latest first. An error says why there is none.
func (r Request) Document(d Document) ([]Attempt, error) {
	whole := newPage(r, d)
	doubts := whole.doubtsOfPrintout()
	find := func(p *page) ([]Attempt, error) {
		attempts, err := readerOf(r.Shape).page(p)
		for i := range attempts {
			attempts[i].leave(doubts...)
		}
		return attempts, err
	}
	own := whole.ownPart()
	if own == nil {
		return find(whole)
	}
	if attempts, err := find(own); err == nil {
		return attempts, nil
	}
	// The page may set all its grammars first, and answer them afterwards.
	attempts, err := find(whole)
	for i := range attempts {
		attempts[i].leave(Leftover{Why: "it sets another grammar too, and may be about that one", Mends: true})
	}
	return attempts, err
}

// Data reads a grammar, a list or a dict. Each text in it is read as it would be on a page.
func (r Request) Data(data answer.Data) ([]Attempt, error) {
	attempt, err := readerOf(r.Shape).data(newPage(r, Document{}), data)
	if err != nil {
		return nil, err
	}
	return []Attempt{attempt}, nil
}

func attemptOf(v answer.Value, notes ...string) Attempt {
	return Attempt{Readings: []Reading{{Value: v, Notes: notes}}}
}

// textsIn gives a text, or those of a list.
func textsIn(data answer.Data) ([]string, error) {
	if text, ok := data.(answer.Text); ok {
		return []string{string(text)}, nil
	}
	list, ok := data.(answer.List)
	texts := make([]string, len(list))
	for i, item := range list {
		text, isText := item.(answer.Text)
		texts[i], ok = string(text), ok && isText
	}
	if !ok {
		return nil, errors.New("each set, form or cell should be text, or a list of names")
	}
	return texts, nil
}

func (a *Attempt) note(note string) {
	for i := range a.Readings {
		a.Readings[i].Notes = append(slices.Clip(a.Readings[i].Notes), note)
	}
}
