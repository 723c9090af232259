// Package task says what can be asked, and judges answers that have been read. An answer is
// judged by what it must be, never against a key, so that every right one passes. It knows no text.
//
// table.go has the one list of tasks. Each family has a file with its entries, judge and solver:
//
//	grammars.go     a grammar of some form, with rewriting.go, forms.go, language.go, order.go and slips.go
//	sets.go         nullable, FIRST and FOLLOW
//	predictive.go   the LL(1) table
//	predict.go      the lookaheads that choose each rule
//	derivations.go  derivations, from either side or in any order
//	trees.go        a parse tree, and in ambiguous.go two of one sentence
//	trace.go        the run of a parser, with oracle.go, and in cyk.go the CYK table
//	handle.go       the handle of a form
//	conflict.go     whether a grammar is in a class
//	items.go        LR item sets
//	precedence.go   a grammar that groups its operators as it should
//	lr.go           LR tables, with lr_tables.go and lr_faults.go
//	design.go       a grammar for a language, and the language of a grammar
//	members.go      words in a language, and out of it
//
// Some files serve several families: stated.go, inputs.go, only.go for some sets alone, own_sets.go for what
// follows from a student's own, tokens.go for symbols with no rule, and near.go for half marks.
// exercise.go draws individual problems from the patterns in patterns.go.
package task

import (
	"context"
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/limit"
	"grepl/engine/marking/answer"
	"grepl/engine/parse"
	"grepl/engine/transform"
)

// A Task is all that there is to say about one kind of question.
type Task struct {
	Name  string
	Title string // as a menu words it
	Shape answer.Shape
	// Topic is what a heading would call the answer, where a page may have several of its shape.
	Topic   string
	Options Options
	Ask     func(Problem) display.Line
	// Fit says why no answer to a problem could be right. It is nil if every problem has one.
	Fit func(context.Context, Problem) error
	// Judge is given a value of the task's shape.
	Judge func(context.Context, Problem, answer.Value) (answer.Judgement, error)
	// Solve gives nil if grepl has no solution. It is nil itself if grepl never has one.
	Solve    func(context.Context, Problem) (*Solution, error)
	Exercise Generator
}

// Options say what a task takes.
type Options struct {
	Input      bool
	NeedsInput bool // it cannot be set without one
	WantsInput bool // any sentence will do without one, which is too easy for a question
	Sentential bool // its input is a form, which may hold nonterminals
	Order      bool
	Only       bool
	Levels     bool
	Parsers    []string // that it can be about, the usual one first
	RestsOn    []string // the tasks from whose answers its own is worked out
	DropEmpty  bool
	Partial    bool     // its answer is made of entries, each right or wrong by itself, or is a grammar that can be near
	EBNF       bool     // its answer may have groups, which count as new nonterminals
	Language   bool     // it can be set on a language
	Key        bool     // a grammar as its problem stands for its language, and is not shown
	Forms      []string // of which one can be asked of its answer
}

// A Problem is what a task is set on.
type Problem struct {
	Grammar    *grammar.Grammar
	Language   *language.Set    // nil if the task is set on a grammar; see [Task.Stated]
	Form       string           // one of the task's forms, or ""
	Input      *parse.Input     // what a derivation must reach; nil for any sentence
	Order      []grammar.Symbol // in which left recursion must be removed; nil for any method
	DropEmpty  bool             // the answer may lose the empty sentence
	Sentential *parse.Form      // in place of the input, if the task takes a form
	Parser     string           // one of the task's parsers; see [Task.Stated]
	Only       []string         // the nonterminals whose sets or rows are asked for; nil for all
	Levels     []transform.Tier // loosest first; nil for those that the grammar declares
	Own        []OwnSets        // the student's earlier answers on which this one may rest
	// Brief lets a judge stop at the first fault, as only the mark is wanted.
	Brief bool
}

// A Solution is a model answer with its working.
type Solution struct {
	Answer  answer.Data
	working display.Doc
}

// Given makes a solution of a teacher's answer, and of how it is to be shown.
func Given(data answer.Data, shown display.Doc) *Solution { return &Solution{data, shown} }

// Doc gives the working, which ends with the answer.
func (s *Solution) Doc() display.Doc { return s.working }

func asking(wording string) func(Problem) display.Line {
	return func(Problem) display.Line { return display.Text(wording) }
}

// A judge gathers the findings on one answer.
type judge struct {
	Problem
	answer.Judgement
	ctx context.Context
}

// fault records a finding whose wording costs little.
func (j *judge) fault(f answer.Finding, format string, args ...display.Line) {
	j.Add(f, func() display.Line { return display.F(format, args...) })
}

// full reports whether more findings would go unsaid.
func (j *judge) full() bool { return len(j.Findings) > answer.MostSaid }

// anywhere is a finding about the whole answer.
var anywhere = answer.Finding{}

// at is a finding at a place.
func at(place answer.Place) answer.Finding { return answer.Finding{Place: place} }

// about is a finding at a nonterminal's set or rules, for which some more symbols may be at fault.
func about(nonterminal string, symbols ...string) answer.Finding {
	return answer.Finding{Place: answer.Set(nonterminal), Symbols: slices.Concat([]string{nonterminal}, symbols)}
}

// solved ends some working with its answer.
func solved(v answer.Value, p Problem, working display.Doc) *Solution {
	return &Solution{v.Data(), append(working, display.Say("Answer:"), display.Indent{display.Lines(v.Lines(p.Grammar))})}
}

// unlessLimit takes a search that was cut short for one that found nothing.
func unlessLimit(err error) error {
	if limit.Met(err) {
		return nil
	}
	return err
}
