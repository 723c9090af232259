// Package language answers questions about what a grammar derives: its
// sentences, whether another has the same, and whether it is ambiguous. None of
// these can be decided in general, so each answer says whether it is a proof or a search.
//
//   - [Sentences] lists the shortest (sentences.go), and [Sample] draws some of one
//     length (sample.go).
//   - [Compare] gives a [Comparison] of two grammars (compare.go and compare_probes.go, with proofs
//     in proof.go, alike.go, regular.go and by_pairs.go), and [CompareWith] of a grammar and a function
//     (function.go).
//   - A [Set] is a language that is stated, as by a set-builder (the files set*.go). [CompareSets]
//     holds it against a grammar or another, [Set.Design] builds a grammar for it, and [Describe]
//     finds one for a grammar. [Comparison.Mend] looks for the one edit that a wrong grammar needs (mend.go).
//   - [FindAmbiguity] gives an [Ambiguity] (ambiguity.go, with proofs in unambiguous.go).
//
// Compare and FindAmbiguity try every short sentence, then the samples of probes.go, and then the
// nested and pumped sentences of deep.go.
// The larger proofs are packages under internal:
//
//	induction  searches for a proof of equality
//	proof      checks it, and sets it out
//	pairs      compares large grammars a pair of nonterminals at a time
//	overlap    no two alternatives share a word, and no body has two cuts
//	automaton  the finite automata that these and the next use
//
// And for stated languages:
//
//	formula     reads and writes them
//	meaning     says what they mean: by definition, as arithmetic, or as an automaton
//	presburger  decides linear arithmetic
//	semilinear  searches for what each nonterminal of a bounded language derives
//	bounded     checks that, and compares bounded languages
//	invariants  sets that proof out
//	insertion   proves a grammar right for a balance of letters
//	construct   builds a grammar
//	describe    guesses a formula
//	mend        tries each small edit
//
// A [Verdict] of [Unknown] means that a search found nothing. verdict_doc.go puts
// verdicts into words, and explain_doc.go gives their grounds.
package language
