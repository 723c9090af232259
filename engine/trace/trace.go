package trace

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/display/spell"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/limit"
	"grepl/engine/limit/advice"
	"grepl/engine/parse"
)

// An Outcome is how a run ends.
type Outcome string

// The outcomes.
const (
	Accepted   Outcome = "accepted"
	Rejected   Outcome = "rejected"
	Loops      Outcome = "loops"      // the parser would go round for ever
	InConflict Outcome = "conflict"   // it met a cell with two entries
	Incomplete Outcome = "incomplete" // Options.Choices ran out
	AtLimit    Outcome = "limit"      // it took too many steps
)

// An Action is what one step does.
type Action string

// The actions.
const (
	Expand    Action = "expand"    // top-down: replace the focus by a body
	Match     Action = "match"     // top-down: read the terminal in focus
	Backtrack Action = "backtrack" // top-down: undo the latest choice
	Shift     Action = "shift"     // LR: push a token
	Reduce    Action = "reduce"    // LR: replace a body by its head
	Fill      Action = "fill"      // CYK: put a nonterminal into a cell
	Predict   Action = "predict"   // Earley: begin a rule
	Scan      Action = "scan"      // Earley: move a dot over a token
	Complete  Action = "complete"  // Earley: move a dot over a nonterminal
	Fail      Action = "error"
	Accept    Action = "accept"
)

// A fact is a small record of what a parser met or concluded. Each parser's file
// declares its own, and the *_doc.go beside it puts them into words.
type fact interface{ line(*Trace) display.Line }

// The facts that all parsers share.
type (
	success    struct{}
	outOfSteps struct{}
	stopped    struct{ fault fault }
	fault      struct {
		position int
		problem  fact
	}
)

// A cell is the top of a stack.
type cell struct {
	symbol grammar.Symbol
	level  int32 // top-down, its depth in the tree; bottom-up, the state
	below  *cell
	parent *frame // the expansion that pushed it, when backtracking
}

func (c *cell) symbols(most int) []grammar.Symbol {
	var symbols []grammar.Symbol
	for ; c != nil && len(symbols) < most; c = c.below {
		symbols = append(symbols, c.symbol)
	}
	return symbols
}

// A Step is an action, with the state before it.
type Step struct {
	Action   Action
	Rule     int // or trees.NoRule
	Position int // the tokens read so far
	stack    *cell
	detail   fact // what the action and the rule leave unsaid, if anything
	standing int  // one more than the index of the latest earlier step that has not been undone
}

// A Trace is one run of a parser.
type Trace struct {
	Grammar *grammar.Grammar // the one that the parser ran on, which for CYK may be a conversion
	Input   parse.Input
	Outcome Outcome
	Rules   []int // those that stand at the end
	Tree    *trees.Node
	Errors  []string
	Notes   []string
	Steps   []Step

	ctx        context.Context
	topDown    bool
	focusApart bool // its table shows the focus apart from the stack
	bottomUp   bool
	end        Step   // the state after the last step
	faults     []fact // they become Errors
	verdict    fact
	layout     func() display.Doc // the parser's own way to show its steps
	chooser    chooser            // nil unless the parser chooses by a table

	performance *performance // nil unless a scheme's actions were run
}

// Options choose the parser.
type Options struct {
	Parser  string // one of Parsers
	Choices []int  // rule indexes for the oracle; nil to be given the right ones
	Recover bool   // go on after an error; only for ParserLL1 and ParserDescent
	K       int    // the tokens that ParserLL has in view; 0 stands for 1
}

// The parsers.
const (
	ParserOracle    = "oracle"    // top-down, and told which rule to use
	ParserBacktrack = "backtrack" // top-down, trying each rule in turn
	ParserLL1       = "ll1"       // predictive, driven by its table
	ParserDescent   = "descent"   // the same moves, shown as calls
	ParserLL        = "ll"        // predictive, with Options.K tokens in view
	ParserLR0       = lr.LR0
	ParserSLR       = lr.SLR
	ParserLALR      = lr.LALR
	ParserLR1       = lr.LR1
	ParserCYK       = "cyk"
	ParserEarley    = "earley"
)

// Parsers lists the names that Options.Parser takes.
var Parsers = []string{
	ParserOracle, ParserBacktrack, ParserLL1, ParserDescent, ParserLL,
	ParserLR0, ParserSLR, ParserLALR, ParserLR1, ParserCYK, ParserEarley,
}

// Run traces a parser on an input. A rejected input is an Outcome, not an error.
func Run(ctx context.Context, g *grammar.Grammar, in parse.Input, o Options) (*Trace, error) {
	switch {
	case !slices.Contains(Parsers, o.Parser):
		return nil, fmt.Errorf("there is no parser %q%s", o.Parser, spell.Hint(o.Parser, Parsers))
	case o.Choices != nil && o.Parser != ParserOracle:
		return nil, fmt.Errorf("the %s parser makes its own choices; leave out %v to follow yours", o.Parser, advice.AnyParser)
	case o.Recover && o.Parser != ParserLL1 && o.Parser != ParserDescent:
		return nil, fmt.Errorf(`the %s parser cannot recover from errors; use %s`, o.Parser, advice.Parser.With(ParserLL1))
	case o.K > 1 && o.Parser != ParserLL:
		return nil, fmt.Errorf("the %s parser takes no k; for %d tokens of lookahead use %s", o.Parser, o.K, advice.Parser.With(ParserLL))
	}
	t := &Trace{Grammar: g, Input: in, ctx: ctx}
	var err error
	switch o.Parser {
	case ParserOracle:
		err = t.oracle(o.Choices)
	case ParserBacktrack:
		t.backtrack()
	case ParserLL1, ParserDescent:
		err = t.predictive(o.Parser == ParserDescent, o.Recover)
	case ParserLL:
		err = t.llk(cmp.Or(o.K, 1))
	case ParserCYK:
		err = t.cyk()
	case ParserEarley:
		err = t.earley()
	default:
		err = t.shiftReduce(o.Parser)
	}
	for _, f := range t.faults {
		t.Errors = append(t.Errors, f.line(t).String())
	}
	if err == nil {
		err = ctx.Err()
	}
	return t, err
}

// running reports whether the run may take another step, and ends it at the limit.
func (t *Trace) running() bool {
	const pollEvery = 1024 // steps, as asking the context costs more than a step
	if t.Outcome != "" {
		return false
	}
	interrupted := len(t.Steps)%pollEvery == 0 && t.ctx.Err() != nil
	if interrupted || len(t.Steps) >= limit.TraceSteps.Max {
		t.finish(AtLimit, outOfSteps{})
		return false
	}
	return true
}

// record logs a step taken from the present state, which is t.end.
func (t *Trace) record(action Action, rule int, detail fact) {
	t.Steps = append(t.Steps, Step{action, rule, t.end.Position, t.end.stack, detail, t.end.standing})
	t.end.standing = len(t.Steps)
}

func (t *Trace) finish(outcome Outcome, verdict fact) {
	t.Outcome = outcome
	t.verdict = verdict
}

func (t *Trace) accept() {
	t.record(Accept, trees.NoRule, nil)
	t.finish(Accepted, success{})
}

// stop ends the run with an error at the token in hand.
func (t *Trace) stop(outcome Outcome, problem fact) { t.stopAt(t.end.Position, outcome, problem) }

// stopAt is stop for an error that the parser sees further on.
func (t *Trace) stopAt(position int, outcome Outcome, problem fact) {
	f := fault{position, problem}
	t.record(Fail, trees.NoRule, problem)
	t.faults = append(t.faults, f)
	t.finish(outcome, stopped{f})
}

// allRead reports whether no token is left.
func (t *Trace) allRead() bool { return t.end.Position == len(t.Input.Tokens) }

// next gives the lookahead: a terminal, the end marker, or parse.Unknown.
func (t *Trace) next() grammar.Symbol {
	if t.end.Position < len(t.Input.Tokens) {
		return t.Input.Tokens[t.end.Position].Symbol
	}
	return t.Grammar.End()
}

// after gives the state that the i-th step leads to.
func (t *Trace) after(i int) Step {
	if i+1 < len(t.Steps) {
		return t.Steps[i+1]
	}
	return t.end
}

// Focus gives the symbol that a top-down step works on, if there is one.
func (t *Trace) Focus(s Step) (grammar.Symbol, bool) {
	if t.bottomUp || s.stack == nil {
		return 0, false
	}
	return s.stack.symbol, true
}

// Stack lists a step's stack, top first, without the focus.
func (t *Trace) Stack(s Step) []grammar.Symbol {
	if _, ok := t.Focus(s); ok {
		return s.stack.below.symbols(limit.ListSize.Max)
	}
	return s.stack.symbols(limit.ListSize.Max)
}
