// Package analysis answers the questions that need no parser. Each answer can
// show why it is so.
//
//   - [Nullable], [Terminating] and [Reachable] give a [Marking]; [Reduced] drops
//     the useless rules (marks.go).
//   - [FindSets] gives FIRST and FOLLOW as [Sets] (sets.go). [SetTable.Explain]
//     works them out as the textbook does (first_follow.go), and [Sets.WhyFirst]
//     and [Sets.WhyFollow] derive one member (why.go).
//     [Sets.Supposing] goes on from sets that a student gives (supposed.go).
//   - [NewLL1] gives the predictive table, and each [Conflict] in it (ll1.go).
//     The other ll1_*.go files find the inputs that show a conflict, and judge preferences.
//   - [Sets.Predict] gives the lookaheads of one rule (predict.go).
//   - [LeftRecursion] and [Cycles] find what a top-down parser loops on (leftrec.go).
//   - [FindShortest] gives a shortest string of each nonterminal (shortest.go),
//     and [Shortest.Contexts] a shortest sentence that uses it (contexts.go).
//
// Rules are indexes from 0. The files named *_doc.go put results into words.
package analysis
