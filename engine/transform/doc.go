// Package transform rewrites grammars. Each function gives a [Result]: the new grammar,
// and the steps that made it, from which [Result.Explain] writes the worked solution.
// Every step keeps the language, unless the transform says otherwise.
//
// A transform is two files. NAME.go has the algorithm, which changes the grammar through an
// editor and records each step as a small value. NAME_doc.go has all that is said to the
// user: it explains those steps, and words the notes and refusals.
//
//	substitute   A -> B γ becomes A -> δ γ for each B -> δ
//	direct       direct left recursion
//	textbook     Paull's double loop over an order of the nonterminals
//	leftcorner   Moore's left-corner transform
//	leftrec      choosing among those, and preparing the grammar for them
//	orders       ranking the orders
//	factor       left factoring
//	epsilon, units, cycles, useless
//	chomsky, greibach
//	inline, fold a nonterminal for its bodies, and the reverse
//	ll1          a bounded search for an LL(1) grammar, in these parts:
//	  survey       finds the conflicts
//	  mend         works on one cause
//	  thin         drops rules where a proof allows
//	  tidy, equal  take out what the search has made in vain
//	prefer       %prefer lines
//	precedence   a nonterminal for each level; operators.go reads the rules, layers.go makes the levels, usual.go guesses them
//	dangling     matched and open statements
//	turn, split, redundant, narrow  the moves for LR parsers
//	declare      precedence lines; lines.go chooses them, and choices.go checks what they do
//
// editor.go is the grammar under change, budget.go holds it to the limits, and log.go keeps
// the steps. A step holds what it takes to turn a tree of the grammar after it into one of
// the grammar before: the symbols that it made, and the alternatives that it started from.
// [MapBack] does that: mapback.go follows the chain of transforms, undo.go has each step's
// undo method, and worktree.go is the tree under change. effects.go gives each step as data, for package scheme.
package transform
