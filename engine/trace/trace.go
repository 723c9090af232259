// Package trace runs the parsers of a course a step at a time, and keeps the
// record. Steps share their stacks, so a trace grows only with its length.
package trace

import (
	"context"
	"fmt"
	"slices"

	"grepl/engine/derive"
	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/lr"
	"grepl/engine/parse"
	"grepl/engine/spell"
)

// An Outcome is how a run ends.
type Outcome string

const (
	accepted   Outcome = "accepted"
	rejected   Outcome = "rejected"
	loops      Outcome = "loops"
	inConflict Outcome = "conflict"
	incomplete Outcome = "incomplete"
	atLimit    Outcome = "limit"
)

// An Action is what one step does.
type Action string

const (
	expand    Action = "expand"
	match     Action = "match"
	backtrack Action = "backtrack"
	fail      Action = "error"
	accept    Action = "accept"
	shift     Action = "shift"
	reduce    Action = "reduce"
	fill      Action = "fill"
	predict   Action = "predict"
	scan      Action = "scan"
	complete  Action = "complete"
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
	Rule     int // or derive.NoRule
	Position int // the tokens read so far
	stack    *cell
	comment  func() doc.Line
}

// A Trace is one run of a parser.
type Trace struct {
	Grammar *grammar.Grammar // the one that the parser ran on, which for CYK may be a conversion
	Input   parse.Input
	Outcome Outcome
	Rules   []int // those that stand at the end
	Tree    *derive.Node
	Errors  []string
	Notes   []string
	Steps   []Step

	ctx      context.Context
	bottomUp bool
	end      Step // the state after the last step
	verdict  doc.Line
	listed   doc.Lines // the errors, under the verdict
	layout   func() doc.Doc
	row      func(step int) doc.Line // what one step did, in words
}

// Options choose the parser.
type Options struct {
	Parser  string
	Choices []int // rule indexes for the oracle; nil to be given the right ones
	Recover bool
}

// Parsers lists the names that Options.Parser takes.
var Parsers = []string{"oracle", "backtrack", "ll1", "descent", lr.LR0, lr.SLR, lr.LALR, lr.LR1, "cyk", "earley"}

// Run traces a parser on an input.
func Run(ctx context.Context, g *grammar.Grammar, in parse.Input, o Options) (*Trace, error) {
	switch {
	case !slices.Contains(Parsers, o.Parser):
		return nil, fmt.Errorf("there is no parser %q%s", o.Parser, spell.Hint(o.Parser, Parsers))
	case o.Choices != nil && o.Parser != "oracle":
		return nil, fmt.Errorf("the %s parser makes its own choices; leave out parser= to follow yours", o.Parser)
	case o.Recover && o.Parser != "ll1" && o.Parser != "descent":
		return nil, fmt.Errorf(`the %s parser cannot recover from errors; use parser="ll1"`, o.Parser)
	}
	t := &Trace{Grammar: g, Input: in, ctx: ctx}
	var err error
	switch o.Parser {
	case "oracle":
		err = t.oracle(o.Choices)
	case "backtrack":
		t.backtrack()
	case "ll1", "descent":
		err = t.predictive(o.Parser == "descent", o.Recover)
	case "cyk":
		err = t.cyk()
	case "earley":
		err = t.earley()
	default:
		err = t.shiftReduce(o.Parser)
	}
	if err == nil {
		err = ctx.Err()
	}
	return t, err
}

// running reports whether the run may take another step, and ends it at the limit.
func (t *Trace) running() bool {
	if t.Outcome == "" && (len(t.Steps) >= limit.TraceSteps.Max || len(t.Steps)%1024 == 0 && t.ctx.Err() != nil) {
		t.Outcome, t.verdict = atLimit, doc.F("No answer: %s.", doc.Text(limit.TraceSteps.Err().Error()))
	}
	return t.Outcome == ""
}

// record logs a step taken from the present state, which is t.end.
func (t *Trace) record(action Action, rule int, comment func() doc.Line) {
	t.Steps = append(t.Steps, Step{action, rule, t.end.Position, t.end.stack, comment})
}

func saying(line doc.Line) func() doc.Line { return func() doc.Line { return line } }

func (t *Trace) accept() {
	t.record(accept, derive.NoRule, nil)
	t.Outcome, t.verdict = accepted, doc.Text("Accepted.")
}

// report records an error, at the token in hand.
func (t *Trace) report(problem doc.Line) {
	t.record(fail, derive.NoRule, saying(problem))
	t.Errors = append(t.Errors, doc.F("%s: %s", t.where(t.end.Position), problem).String())
}

func (t *Trace) stop(outcome Outcome, problem doc.Line) {
	t.report(problem)
	t.Outcome, t.verdict = outcome, doc.F("%s %s: %s.", doc.Bad(map[Outcome]string{rejected: "Rejected", inConflict: "Conflict"}[outcome]), t.where(t.end.Position), problem)
}

func (t *Trace) where(position int) doc.Line {
	if position >= len(t.Input.Tokens) || t.Input.Tokens[position].Symbol == t.Grammar.End() {
		return doc.Text("at the end of the input")
	}
	return doc.F("at token %s (%s)", doc.Int(position+1), t.token(position))
}

// next gives the lookahead: a terminal, the end marker, or parse.Unknown.
func (t *Trace) next() grammar.Symbol {
	if t.end.Position < len(t.Input.Tokens) {
		return t.Input.Tokens[t.end.Position].Symbol
	}
	return t.Grammar.End()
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

// Doc shows the run and how it ended.
func (t *Trace) Doc() doc.Doc {
	d := append(t.layout(), doc.Para(t.verdict))
	if t.listed != nil {
		d = append(d, doc.Indent{t.listed})
	}
	return d
}

// StepDoc shows one step by itself.
func (t *Trace) StepDoc(i int) doc.Doc {
	s := t.Steps[i]
	line := doc.F("%s; input %s", t.row(i), t.unread(s.Position, true))
	if s.stack != nil {
		line = doc.F("%s; stack %s", line, t.stack(s.stack))
	}
	return doc.Doc{doc.Lines{line}}
}

// shown is the most symbols that one cell of a table holds.
const shown = 12

func (t *Trace) token(i int) doc.Line {
	if i >= len(t.Input.Tokens) {
		return doc.Mark(grammar.EndMarker)
	}
	if text := t.Input.Tokens[i].Text; text != "" {
		return doc.Line{grammar.Spell(text, true)}
	}
	return doc.Text(`""`)
}

func spaced(parts []doc.Line) doc.Line { return doc.Join(parts, doc.Text(" ")) }

// unread writes the input from a position on, perhaps with the end marker.
func (t *Trace) unread(from int, marker bool) doc.Line {
	to := len(t.Input.Tokens)
	if marker && (!t.Grammar.OwnsEnd() || from == to) {
		to++
	}
	var parts []doc.Line
	for i := from; i < to; i++ {
		if len(parts) == shown {
			return spaced(append(parts, doc.Mark("…")))
		}
		parts = append(parts, t.token(i))
	}
	return spaced(parts)
}

// read writes the last tokens before a position, by their texts or as terminals.
func (t *Trace) read(to int, asTerminals bool) []doc.Line {
	var parts []doc.Line
	if to > shown {
		parts = append(parts, doc.Mark("…"))
	}
	for i := max(to-shown, 0); i < to; i++ {
		if x := t.Input.Tokens[i].Symbol; asTerminals && x != parse.Unknown {
			parts = append(parts, t.Grammar.Show().Symbol(x))
		} else {
			parts = append(parts, t.token(i))
		}
	}
	return parts
}

// stack writes a stack with its top on the left, or for a bottom-up parser on the right.
func (t *Trace) stack(top *cell) doc.Line {
	parts := t.Grammar.Show().Each(top.symbols(shown + 1))
	if len(parts) > shown {
		parts[shown] = doc.Mark("…")
	}
	if t.bottomUp {
		slices.Reverse(parts)
	}
	return spaced(parts)
}

func number(rule int) doc.Line { return doc.Text(fmt.Sprint(rule + 1)) }

// table lays out a row for each step, up to the limit on printed output.
func (t *Trace) table(head []string, first []doc.Line, row func(i int, after Step) []doc.Line) doc.Doc {
	table := doc.Table{Head: doc.Headings(head...), Stepped: true}
	if first != nil {
		table.Rows = append(table.Rows, first)
	}
	most := limit.PrintedRows.Max
	if t.Outcome == atLimit {
		most = 40 // enough to see how it goes on
	}
	for i := range t.Steps {
		if i == most {
			return doc.Doc{table, doc.Cut(most, len(t.Steps), "step", ".steps")}
		}
		after := t.end
		if i+1 < len(t.Steps) {
			after = t.Steps[i+1]
		}
		if cells := row(i, after); cells != nil {
			table.Rows = append(table.Rows, cells)
		}
	}
	return doc.Doc{table}
}

// key lists the rules whose numbers the steps cite.
func (t *Trace) key() doc.Rules {
	cited := map[int]bool{}
	for _, s := range t.Steps[:min(len(t.Steps), limit.PrintedRows.Max)] {
		cited[s.Rule] = true
	}
	return t.Grammar.Key(func(rule int) bool { return cited[rule] })
}
