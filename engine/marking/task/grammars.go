package task

// The tasks whose answer is a grammar. It is right if it has the task's form and the problem's language.

import (
	"context"

	"grepl/engine/advise"
	"grepl/engine/transform"
)

var leftRecursion = rewriting{
	name:    "left_recursion",
	title:   "Removing left recursion",
	wording: "Remove all left recursion from this grammar, keeping its language.",
	options: Options{Order: true, EBNF: true},
	form:    (*judge).noLeftRecursion,
	solve: func(ctx context.Context, p Problem) (*transform.Result, error) {
		return transform.RemoveLeftRecursion(ctx, p.Grammar, transform.Removal{Order: p.Order, Method: transform.Textbook, Suffix: transform.DefaultSuffix})
	},
	patterns: recursivePatterns,
}.task()

var leftFactor = rewriting{
	name:    "left_factor",
	title:   "Left factoring",
	wording: "Left-factor this grammar, so that no two alternatives of a nonterminal start alike.",
	options: Options{EBNF: true},
	form:    (*judge).noCommonPrefix,
	solve: func(ctx context.Context, p Problem) (*transform.Result, error) {
		return transform.LeftFactor(ctx, p.Grammar, transform.Factoring{})
	},
	patterns: prefixPatterns,
}.task()

var useless = rewriting{
	name:          "useless",
	title:         "Removing useless symbols",
	wording:       "Remove the useless symbols from this grammar.",
	form:          (*judge).noUselessSymbol,
	solve:         byTransform(transform.RemoveUseless),
	patterns:      uselessPatterns,
	uselessCounts: true,
}.task()

var epsilon = rewriting{
	name:    "epsilon",
	title:   "Removing ε-rules",
	wording: "Remove the ε-rules from this grammar, keeping its language. If it derives ε, the start symbol may keep one.",
	options: Options{DropEmpty: true},
	form:    (*judge).noEpsilonRule,
	solve: func(ctx context.Context, p Problem) (*transform.Result, error) {
		return transform.RemoveEpsilon(ctx, p.Grammar, !p.DropEmpty)
	},
	patterns: nullablePatterns,
}.task()

var units = rewriting{
	name:     "units",
	title:    "Removing unit rules",
	wording:  "Remove the unit rules from this grammar, keeping its language.",
	form:     (*judge).noUnitRule,
	solve:    byTransform(transform.RemoveUnits),
	patterns: unitPatterns,
}.task()

var chomsky = rewriting{
	name:       "cnf",
	title:      "Chomsky form",
	wording:    "Put this grammar into Chomsky normal form, keeping its language.",
	options:    Options{DropEmpty: true},
	form:       (*judge).inChomskyForm,
	solve:      byTransform(transform.ToCNF),
	patterns:   mixedPatterns,
	normalForm: true,
}.task()

var greibach = rewriting{
	name:       "gnf",
	title:      "Greibach form",
	wording:    "Put this grammar into Greibach normal form, keeping its language.",
	options:    Options{DropEmpty: true},
	form:       (*judge).inGreibachForm,
	solve:      byTransform(transform.ToGNF),
	patterns:   mixedPatterns,
	normalForm: true,
}.task()

var predictive = rewriting{
	name:    "ll1",
	title:   "An LL(1) form",
	wording: "Give an LL(1) grammar for the language of this one.",
	options: Options{EBNF: true},
	form:    (*judge).noConflict,
	solve: func(ctx context.Context, p Problem) (*transform.Result, error) {
		return advise.ToLL1(ctx, p.Grammar, transform.LL1Options{})
	},
	patterns: conflictPatterns,
}.task()

var unambiguous = rewriting{
	name:     "unambiguous",
	title:    "An unambiguous form",
	wording:  "Give an unambiguous grammar for the language of this one.",
	options:  Options{EBNF: true},
	form:     (*judge).noAmbiguity,
	patterns: ambiguousPatterns,
}.task()

var equivalent = rewriting{
	name:     "equivalent",
	title:    "An equivalent form",
	wording:  "Give a grammar for the language of this one.",
	options:  Options{EBNF: true},
	patterns: recursivePatterns,
}.task()
