// Package lr builds LR(0), SLR(1), LALR(1) and canonical LR(1) tables.
//
// [Build] makes a [Table] of one of the [Kinds]. [Table.Actions] and [Table.Goto]
// read its cells, and a [Conflict] is a cell with more than one [Action]. Package
// trace runs a table on an input.
//
//	items.go       CLOSURE, GOTO and the collection of item sets
//	simple.go      the lookaheads of LR(0) and SLR(1)
//	itemsets.go    the item sets as data
//	lalr.go        the lookaheads of LALR(1)
//	table.go       the actions; conflict.go has the cells with several
//	precedence.go  the conflicts that declarations settle
//	example.go     an input that reaches a conflict
//	suspects.go    sentences that may show a conflict to be an ambiguity
//	cause.go       why a conflict is there
//	fork.go        the search for a sentence with two trees; parses.go builds the trees
//	apart.go       the proof that there is none
//	settled.go     the proof that a choice by precedence loses no sentence
//	links.go       the automaton read backwards, for those three, with reductions.go
//	origins.go     the item from which each lookahead comes
//	table_doc.go   the result, printed, with state_doc.go, conflict_doc.go and large_doc.go
//	explain_doc.go the construction, step by step; lookaheads_doc.go has its second half
//	cell_doc.go    why a cell holds what it does
//
// States are numbered as in the Dragon Book. Conflicts are counted as bison
// counts them: without the rules that can never finish, after precedence, and
// in the states that can then still be reached.
package lr
