// Package notation turns text into a grammar, and a grammar into text that reads back.
//
// [Read] gives the one grammar of a text, and [ReadAll] those that a document displays.
// What a reader had to decide is in the grammar's Notes, and [Reading] shows it line by line.
// What it could not read is an [Error].
// [Print], [Yacc] and [ANTLR] write a grammar; quoting.go sees that what Print writes reads back.
//
// This package picks a format. The work is done in internal/, by a package a job:
//
//	strict    what Print writes, and the list of rules that every reader makes
//	lenient   whatever people type: slides, BNF and EBNF
//	yacc, antlr, nltk, jflap   the files of other tools
//	foreign   the notations that are refused by name
//	classes   classes and ranges of characters
//	embedded  which listings of a document are grammars
//
// They share draft (rules, options and decisions), expr (EBNF lowered to rules), scan,
// export and source (places and faults).
package notation
