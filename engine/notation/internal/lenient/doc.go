// Package lenient reads a grammar as people type it: on slides, in BNF, or in any kind of EBNF.
//
// A piece of the text is sure if it is a head, a quoted literal, or a word or a sign between
// spaces, or if it follows a habit that the whole text keeps. Anything else is a decision. It is
// recorded where it is made, with its line, and becomes a note. decisions.go words each kind.
//
// read.go runs these stages in order.
//
//	text to tokens    normalise.go, spelling.go, tokenise.go, quotations.go, angles.go,
//	                  block_comments.go, fonts.go
//	lines to rules    lines.go, with arrows.go, heads.go, comments.go, trailers.go,
//	                  continuation.go, midline.go, declarations.go and checks.go
//	what is no body   actions.go, terminators.go, descriptions.go
//	what signs mean   habits.go, with names.go, bars.go, commas.go, ranges.go, brackets.go,
//	                  bracket_clues.go and postfix.go
//	bodies to rules   parse.go, runs.go
//	what names mean   empty.go, terminals.go
//	other readings    reread.go
//
// prompt.go says whether a line opens a rule.
package lenient
