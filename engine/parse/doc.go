// Package parse cuts input into tokens, and parses it with any grammar at all.
//
// A [Lexer] makes an [Input]. [New] prepares a [Parser], and [Parser.Run] gives a
// [Forest], which yields trees, counts them, or has an [Error] that says where
// the input goes wrong.
//
//	input.go     tokens
//	lexer.go     text to tokens; lexer_names.go by what names suggest, and antlr.go by a lexer's rules
//	earley.go    the chart
//	forest.go    the chart as a forest; trees.go reads trees from it, and count.go their number
//	shortcut.go  an LALR(1) parser, for long inputs where one will do
//	forks.go     the same, taking every way at a conflict
//	form.go      sentential forms; form_input.go reads them
//	spine.go     those that a leftmost or rightmost derivation gives
//	handle.go    handles and phrases
//	regroup.go   ANTLR's precedence, applied to a tree
//	fault.go     what is wrong with a rejected input; fault_doc.go says it
//
// The parser is Earley's (1970), with one token of lookahead, the treatment of
// ε-rules of Aycock and Horspool (2002), and Leo's (1991) shortcut for right
// recursion. It is linear on the grammars that LL and LR parsers take, and cubic
// at worst. Its chart is also the shared forest of all the parse trees.
package parse
