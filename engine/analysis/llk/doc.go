// Package llk is top-down analysis with k tokens in view, where package
// analysis has one.
//
//   - A [Word] is a string of at most k terminals (word.go), and set.go has sets of them.
//   - [First] and [Follow] give FIRST_k and FOLLOW_k (sets.go).
//   - [NewTable] tests for LL(k) and strong LL(k), and gives the parser's [Row]s
//     and each [Conflict] (table.go).
//   - [IsLR] tests for LR(k), as that needs the same sets (lrk.go).
//
// The definitions speak of derivations of sentences, so useless rules count for
// nothing here. The sets can grow as the kth power of the number of terminals,
// and all work is counted against [limit.LookaheadWork].
package llk
