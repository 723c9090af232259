// What each step does, as data, for whatever has to move along with the rules: package scheme carries actions by it.
// Symbols here are those of the grammar before the transform, with the new nonterminals numbered after them.

package transform

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
)

// An Effect is one of the types below.
type Effect interface{ effect() }

type (
	// An Expansion puts each body of a nonterminal at some places, counted from 0, of some rules.
	Expansion struct {
		Expanded symbol
		Places   func(head symbol, b body) []int
	}
	// A Turn makes A -> A α | β into A -> β A' and A' -> α A' | ε. The tail is the head if there is no α or no β.
	Turn struct{ Head, Tail symbol }
	// A Factor moves what follows a prefix in some bodies to the tail, which may have had such rules before.
	Factor struct {
		Head, Tail symbol
		Prefix     body
		Sharing    []body
		IsReused   bool
	}
	// A Fold writes one nonterminal for a run, at the places that Starts gives. If it is new it gets
	// the run for its body, or, if the run is absorbed, that with the first symbol expanded.
	Fold struct {
		Made              symbol
		Run               body
		Starts            func(b body) []int
		IsNew, IsAbsorbed bool
	}
	// A Split sorts the rules of nonterminals among new ones, which unit rules join. Of maps each new one to its old one.
	Split struct{ Of map[symbol]symbol }
	// A Merge writes one nonterminal for others that have its rules.
	Merge struct{ Into map[symbol]symbol }
	// A Selection keeps some rules as they are. The others are useless, or else have been copied to where they were used.
	Selection struct{ DropsUseless bool }
)

func (Expansion) effect() {}
func (Turn) effect()      {}
func (Factor) effect()    {}
func (Fold) effect()      {}
func (Split) effect()     {}
func (Merge) effect()     {}
func (Selection) effect() {}

// Effect gives nil for a step that is none of those.
func (s Step) Effect() Effect {
	switch s := s.logEntry().step.(type) {
	case substitutionStep:
		return expansionOf(s.expanded, s)
	case inlineStep:
		return expansionOf(s.inlined, s.users...)
	case directStep:
		return Turn{s.head, s.tail}
	case factorStep:
		return Factor{s.head, s.tail, s.prefix, s.sharing, s.isReused}
	case foldStep:
		return Fold{s.made, s.run, s.starts, s.isNew, s.absorbed}
	case tierStep:
		return Split{map[symbol]symbol{s.next: s.here}}
	case layersStep:
		of := map[symbol]symbol{}
		for _, a := range s.layers[1:] {
			of[a] = s.layers[0]
		}
		return Split{of}
	case statementStep:
		of := map[symbol]symbol{}
		for _, a := range s.statements {
			of[s.matched[a]], of[s.open[a]] = a, a
		}
		return Split{of}
	case equalStep:
		into := map[symbol]symbol{}
		for _, a := range s.merged {
			into[a] = s.leader[a]
		}
		return Merge{into}
	case terminatingStep, reachableStep:
		return Selection{DropsUseless: true}
	case strandedStep, preferStep, declareStep:
		return Selection{}
	}
	return nil
}

func expansionOf(expanded symbol, steps ...substitutionStep) Expansion {
	return Expansion{expanded, func(head symbol, b body) []int {
		at := slices.IndexFunc(steps, func(s substitutionStep) bool { return s.head == head })
		if at < 0 || !holds(steps[at].before, b) {
			return nil
		}
		return steps[at].places(b)
	}}
}

// starts gives the places in a body at which the runs that are folded begin.
func (s foldStep) starts(b body) []int {
	_, places := s.fold(b)
	for i := range places {
		places[i] += i * (len(s.run) - 1)
	}
	return places
}

// Changes gives the bodies of each head that the step changed.
func (s Step) Changes() map[symbol][]body {
	changes := map[symbol][]body{}
	for _, c := range s.logEntry().changes {
		changes[c.head] = c.new
	}
	return changes
}

// Names gives the names of the symbols that effects speak of.
func (r *Result) Names() grammar.Spec { return r.editor.names }

// Show spells those symbols.
func (r *Result) Show() grammar.Speller { return r.editor.show().Speller }

// An Annotation is what has moved along with the rules. The working shows it.
type Annotation interface {
	// Bodies writes those of a head after so many steps.
	Bodies(steps int, head symbol) []display.Line
	// Remark says how it came through the step of that number.
	Remark(step int) display.Doc
}

// Annotated gives the same result, with more in its working.
func (r *Result) Annotated(a Annotation) *Result {
	annotated := *r
	annotated.annotation, annotated.Steps = a, slices.Clone(r.Steps)
	for i := range annotated.Steps {
		annotated.Steps[i].result = &annotated
	}
	return &annotated
}

// Annotation gives that of the step's result, or nil.
func (s Step) Annotation() Annotation { return s.result.annotation }

// Number counts from 1.
func (s Step) Number() int { return s.number }

// Hindrance names the left recursion for which the grammar was prepared, if that was before this step. Otherwise it is nil.
func (s Step) Hindrance() display.Line {
	for _, e := range slices.Backward(s.result.editor.log[:s.entry]) {
		if r, ok := e.remark.(failureRemark); ok {
			return describe(r.left)
		}
	}
	return nil
}
