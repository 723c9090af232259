package lenient

import "grepl/engine/notation/internal/draft"

// This file has every kind of choice that a text can leave open, and its wording.

func kind(one, many, other string) *draft.Kind {
	return &draft.Kind{One: one, Many: many, Other: other}
}

func harmless(one, many, other string) *draft.Kind {
	return &draft.Kind{One: one, Many: many, Other: other, Harmless: true}
}

// Text that was dropped.
var (
	strayLine       = kind("%s is not a rule, and is skipped", "%s are not rules, and are skipped", "")
	skippedLead     = harmless("%s before the rule is skipped", "%s before the rules are skipped", "")
	remarkLine      = harmless("%s is read as a remark, and skipped", "%s are read as remarks, and skipped", "")
	commentedRule   = harmless("the rule %s is in a comment, and is skipped", "the rules %s are in comments, and are skipped", "")
	trailingRemark  = kind("%s is read as a remark, and skipped", "%s are read as remarks, and skipped", "quote what is a terminal")
	trailingComment = kind("%s is read as a comment", "%s are read as comments", "quote its mark if that is a terminal")
	tableCell       = harmless("the table's cell %s is skipped", "the table's cells %s are skipped", "")
	droppedAction   = kind("%s is read as an action, and skipped", "%s are read as actions, and skipped", "{scheme} keeps actions; quote what is a terminal")
	closingMark     = kind("the closing %s is read as ending its rule", "", "quote it, or pass {terminal}, if it is a terminal")
	closingTerminal = kind("the closing %s is read as a terminal", "", "remove it if it only ends its rule, or quote it")
	leadingBar      = kind("a | before the first alternative is read as adding nothing", "", "write ε for an empty alternative")
	described       = kind("%s is described and not defined, so it is read as a terminal", "%s are described and not defined, so they are read as terminals", "quote the words of a body that is meant")
	exception       = kind("the exception %s is not context-free, and is skipped, so the grammar may accept more", "the exceptions %s are not context-free, and are skipped, so the grammar may accept more", "")
	constraint      = harmless("constraints, [WFC: …] and [VC: …], are not context-free, and are skipped", "", "")
)

// Markup.
var (
	italics        = kind("%s is read as Markdown's italics", "%s are read as Markdown's italics", "put spaces round a * that is a terminal")
	escapeInQuotes = kind("the backslash in %s is read as Markdown's, and dropped", "the backslashes in %s are read as Markdown's, and dropped", "double it to keep it")
	unknownCommand = kind("the LaTeX command %s is unknown, and is read as a symbol of that name", "the LaTeX commands %s are unknown, and are read as symbols of those names", "")
	lookAlike      = harmless("a Cyrillic or Greek look-alike of %s is read as that Latin letter", "Cyrillic or Greek look-alikes of %s are read as those Latin letters", "quote it to keep it apart")
)

// Where rules and alternatives start.
var (
	oddArrow        = harmless("%s is read as the arrow of a rule", "%s are read as arrows of rules", "")
	halfAngled      = harmless("the head %s lacks a bracket, and is read as if it had both", "the heads %s lack a bracket, and are read as if they had both", "")
	setsLine        = harmless("%s is a set of lookaheads, and is skipped", "%s are sets of lookaheads, and are skipped", "")
	arrowThenEquals = kind("::== is read as ::= and then the terminal =", "", "put a space after it if it is the arrow")
	arrowAsTerminal = kind("the second %s on a line is read as a terminal", "%s after the arrow of a rule are read as terminals", "put a new rule on a line of its own")
	barBetweenRules = kind("the | before %s is read as parting two rules, not as adding ε", "", "")
	stackedLines    = kind("each line under a head is read as an alternative of its own", "", "put | between alternatives to be sure")
	continuedLine   = kind("a line with no | is read as going on with the one above", "", "start it with | if it is another alternative")
	nameWithSpaces  = kind("%s is read as one name", "%s are each read as one name", "")
	slashAsBar      = kind("/ is read as parting alternatives", "", "pass {terminal} if it is a terminal")
	commaAsBar      = kind("each comma is read as parting alternatives", "", "pass {terminal} if it is a terminal")
	doubleBarAsBar  = kind("|| is read as parting alternatives", "", "quote it if it is a terminal")
	barAsTerminal   = kind("%s is read as a terminal", "%s are read as terminals", "write | ε | for an empty alternative")
)

// Signs that could be notation or terminals.
var (
	bracketsAsEBNF      = kind("%s is read as EBNF", "%s are read as EBNF", "quote the brackets that are terminals, or pass {plain}")
	lettersAsOption     = kind("%s is read as an optional terminal, and not as a class of characters", "%s are read as optional terminals, and not as classes of characters", "quote the word, or write each character as an alternative")
	bracketsAsTerminals = kind("the brackets of %s are read as terminals", "", "pass {ebnf}, or quote the others, if they are an option or a repetition")
	signAsPostfix       = kind("%s is read as EBNF", "%s are read as EBNF", "quote a * + or ? that is a terminal, or pass {plain}")
	signAsTerminal      = kind("the sign in %s is read as a terminal", "the signs in %s are read as terminals", "pass {ebnf} if it repeats what is before it, or quote it")
	stackedOperators    = kind("%s is read as one group, with the sign after it", "%s are each read as one group, with the sign after it", "quote the brackets if they are terminals")
	listWithCommas      = kind("%s is read as a list with commas between its items", "%s are read as lists with commas between their items", "quote the comma if it just follows")
	anglesAsOption      = kind("%s is read as an option", "%s are read as options", "remove the angle brackets from what must be there")
	anglesAsName        = kind("%s is read as the nonterminal of that name", "%s are read as the nonterminals of those names", "write [ ] for an option")
	suffixAsOption      = harmless("%s is read as an option", "%s are read as options", "")
	commasAsISO         = kind("each , is read as parting two symbols, as in ISO's EBNF", "", "quote it if it is a terminal")
	missingComma        = kind("%s has no comma between its parts, and is read as if it had", "%s have no comma between their parts, and are read as if they had", "")
	specialSequence     = harmless("the special sequence %s is read as one terminal", "the special sequences %s are each read as one terminal", "")
	regularExpression   = harmless("%s is read as a terminal that matches its regular expression", "%s are read as terminals that match their regular expressions", "")
	quotesAsTerminals   = kind("the quote marks of %s are read as terminals", "", "remove the spaces, or the name's rule, if it is one terminal")
	patternInQuotes     = kind("%s is in quotes, so it is a terminal that matches just that text", "%s are in quotes, so each is a terminal that matches just that text", "remove them to make a class of characters")
)

// What means ε.
var (
	nameAsEmpty     = kind("%s is read as ε", "%s are read as ε", "pass {terminal} if it is a terminal")
	emptyAsTerminal = kind("%s is read as a terminal", "%s are read as terminals", "write ε if it means the empty string, or quote it")
	nothingAsEmpty  = harmless("an alternative with nothing in it is read as ε", "", "write ε to be sure")
	barAsEmpty      = kind("the | with nothing beside it gives %s an empty alternative", "a | with nothing beside it gives %s an empty alternative", "write ε if that is meant, or else remove it")
	emptySetAsNone  = kind("∅ among the alternatives of %s is read as no rule at all", "", "write ε for the empty string")
)

// Where symbols end, and what a name with no rule is.
var (
	indexAsHead       = kind("%s is read as its head, with an index", "%s are read as their heads, with indexes", "quote it if it is a terminal")
	splitWord         = kind("%s is read as several symbols", "%s are each read as several symbols", "pass {spaced} to keep it whole")
	splitSigns        = kind("%s is read as several terminals", "%s are each read as several terminals", "quote it if it is one, or else put spaces in it")
	wholeWord         = kind("%s is read as one terminal", "%s are each read as one terminal", "pass {compact}, or add spaces, to split it")
	capitalAsVariable = kind("%s has no rule, and is read as a nonterminal that derives nothing", "%s have no rule, and are read as nonterminals that derive nothing", "name it in {terminals} if it is a terminal")
	nameAsTerminal    = kind("%s has no rule, and is read as a terminal", "%s have no rule, and are read as terminals", "")
	likelyTypo        = kind("a name with no rule is a terminal: %s", "a name with no rule is a terminal: %s", "mend it, or quote it")
	keywordLikeHead   = kind("%s at the start of its own rule is read as a keyword, or it would derive nothing", "%s at the start of their own rules are read as keywords, or they would derive nothing", "quote it to be sure")
	declaringKeyword  = kind("%s at the start of a declaration is read as a keyword, though it has a rule", "%s at the start of declarations are read as keywords, though they have rules", "write it in angle brackets, with its head, if it is the nonterminal")
	bareNameOfHead    = kind("%s lacks its angle brackets, and is read as the nonterminal", "%s lack their angle brackets, and are read as the nonterminals", "quote it if it is a terminal")
	nameLikeHead      = kind("%s has no angle brackets, so it is read as a terminal", "%s have no angle brackets, so they are read as terminals", "add them if it is the nonterminal, or quote it")
	otherStart        = kind("the start symbol is taken to be %s", "", "pass {start} for another")
)

// Terminals that are not sure.
var (
	ellipsisAsTerminal = kind("%s is read as a terminal, as there is no telling what it leaves out", "%s are read as terminals, as there is no telling what they leave out", "write that in full, or quote it")
	strokeAsTerminal   = kind("%s is read as a terminal", "%s are read as terminals", "write | if it parts alternatives")
	loneBracket        = kind("a %s has no partner, and is read as a terminal", "%s have no partners, and are read as terminals", "quote it if it is one")
	bareSign           = kind("%s has no quotes, though other terminals do, and is read as a terminal", "%s have no quotes, though other terminals do, and are read as terminals", "quote it if it is one")
	splitOperator      = kind("%s is read as two terminals", "%s are each read as two terminals", "remove the space if it is one, or quote them")
	oddSign            = kind("%s is read as a terminal", "%s are read as terminals", "quote it if it is one")
	unreadable         = kind("%s stands for something that the file shows and that cannot be read, such as an equation or a drawing", "%s stand for things that the file shows and that cannot be read, such as equations or drawings", "type it as text")
	commentAsSymbols   = kind("%s is read as symbols", "%s are read as symbols", "put spaces inside its marks if it is a comment")
	wordsAsSymbols     = kind("%s is read as a part of its rule", "%s are read as parts of their rules", "remove it, or put // before it, if it is a remark")
)
