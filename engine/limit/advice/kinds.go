package advice

// Transforms.
const (
	RemoveLeftRecursion  Kind = "removing left recursion"
	LeftFactor           Kind = "left factoring"
	RemoveCycles         Kind = "removing cycles"
	RemoveUseless        Kind = "removing useless symbols"
	RemoveUnreachable    Kind = "removing unreachable symbols"
	ToLL1                Kind = "the search for an LL(1) grammar"
	ToCNF                Kind = "the grammar in that form"
	WithPrecedence       Kind = "building in precedence"
	ResolveDanglingElse  Kind = "resolving the dangling else"
	Absorb               Kind = "absorbing what follows %s"
	Moves                Kind = "the search for moves"
	MovesTowards         Kind = "the search for moves towards %s"
	Prefer               Kind = "preferring %s"
	MapBackTo            Kind = "mapping back to a given grammar"
	MapBack              Kind = "mapping back"
	WithoutActions       Kind = "the bare grammar"
	Scheme               Kind = "reading it as a scheme"
	Substitution         Kind = "substitution"
	Substitute           Kind = "substituting in %s for %s"
	SubstituteEverywhere Kind = "substituting everywhere in %s for %s"
)

// The calls of a move, with all their arguments.
const (
	OnGrammar         Kind = "%s"
	Then              Kind = "%s, then %s"
	Inline            Kind = "inlining %s"
	FactorRow         Kind = "factoring %s"
	FactorAs          Kind = "factoring %s into %s"
	FactorOnceAs      Kind = "factoring one prefix of %s into %s"
	AbsorbAs          Kind = "absorbing what follows %s into %s"
	MendRow           Kind = "mending the row of %s"
	PreferNumbers     Kind = "preferring the rules %s"
	RemoveRecursionBy Kind = "removing left recursion by the %s method"
	RemoveRecursionAs Kind = "removing left recursion by the %s method, with the suffix %s"
	WithTiers         Kind = "building in %s"
	WithNamedTiers    Kind = "building in %s, with the names %s"
	WholeTier         Kind = "a %s tier of %s"
	Turn              Kind = "turning the list %s"
	Split             Kind = "splitting %s by context"
	RemoveRedundant   Kind = "removing the redundant rule %s"
	Narrow            Kind = "narrowing %s to %s"
	Declare           Kind = "declaring %s"
	DeclareWithPrecs  Kind = "declaring %s, with %s"
	RulePrec          Kind = "%s at the level of %s"
	Item              Kind = "“%s”"
)

// Their options.
const (
	Everywhere Kind = "substituting everywhere"
	Unprepared Kind = "the bare method"
	NewName    Kind = "the new name"
	Method     Kind = "the %s method"
	Order      Kind = "the order %s"
	BestOrder  Kind = "the best-ranked order"
	Tier       Kind = "a %s tier for %s"
	Tiers      Kind = "a left tier for + and -, then one for *"
)

// Options for reading a grammar.
const (
	Style     Kind = "the %s style"
	Format    Kind = "the %s format"
	Terminal  Kind = "%s among the terminals"
	Terminals Kind = "the list of terminals"
	Start     Kind = "a start symbol"
	StartAt   Kind = "the start symbol %s"
	Encoding  Kind = "the encoding %s"
	Reading   Kind = "the grammar's reading"
)

// Analyses and parsers.
const (
	Ambiguity       Kind = "searching"
	LL1Table        Kind = "LL(1) analysis"
	LRTable         Kind = "the LR construction"
	LR1Table        Kind = "canonical LR(1)"
	TableOfKind     Kind = "the %s table"
	ReportLALR      Kind = "the report for LALR(1)"
	ExplainConflict Kind = "the explanation of conflict %s"
	LALRTable       Kind = "LALR(1)"
	Parse           Kind = "the general parser"
	Recognise       Kind = "recognising or counting"
	TraceLL1        Kind = "a trace of the LL(1) parser"
	TraceChoices    Kind = "a trace with those choices"
	Parser          Kind = "the %s parser"
	AnyParser       Kind = "the parser"
	FewerSentences  Kind = "length or count"
)

// Parts of a result, which hold what is too large to print.
const (
	Steps       Kind = "its steps"
	Rules       Kind = "its rules"
	RulesOrTree Kind = "its rules or its tree"
	Children    Kind = "its children"
	Conflicts   Kind = "its conflicts"
	Sets        Kind = "the sets of each nonterminal"
	State       Kind = "a state"
	LL1Cell     Kind = "a cell of a row"
	Explanation Kind = "its explanation"
	Mend        Kind = "the mend"
	LRCell      Kind = "a cell of a state"
)
