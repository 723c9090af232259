package marking

// A problem, and whether it can be set.

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/marking/task"
)

// A Problem is a task, with what it is set on.
type Problem struct {
	Task *task.Task
	task.Problem
}

// Validate reports an option that the task does not take.
func (p Problem) Validate() error {
	return cmp.Or(
		p.takes(p.Order != nil, "an order goes", func(o task.Options) bool { return o.Order }),
		p.takes(p.Input != nil || p.Sentential != nil, "an input goes", func(o task.Options) bool { return o.Input }),
		p.takes(p.DropEmpty, "dropping the empty sentence goes", func(o task.Options) bool { return o.DropEmpty }),
		p.takes(p.Language != nil, "a language as the problem goes", func(o task.Options) bool { return o.Language }),
		p.takes(p.Form != "", "the form "+strconv.Quote(p.Form)+" goes", func(o task.Options) bool { return slices.Contains(o.Forms, p.Form) }),
		p.takes(p.Only != nil, "asking for only some nonterminals goes", func(o task.Options) bool { return o.Only }),
		p.takes(p.Levels != nil, "levels go", func(o task.Options) bool { return o.Levels }),
		p.validateParser(),
		p.validateInput(),
	)
}

func (p Problem) validateParser() error {
	parsers := p.Task.Options.Parsers
	if parsers != nil && p.Parser != "" && !slices.Contains(parsers, p.Parser) {
		return fmt.Errorf("the parser of %q is %s, and not %q", p.Task.Name, display.Or(quoted(parsers)), p.Parser)
	}
	return p.takes(p.Parser != "", "a parser goes", func(o task.Options) bool { return o.Parsers != nil })
}

func (p Problem) validateInput() error {
	if p.Task.Options.NeedsInput && p.Input == nil && p.Sentential == nil {
		return fmt.Errorf("%q needs an input", p.Task.Name)
	}
	return nil
}

func (p Problem) takes(isGiven bool, option string, has func(task.Options) bool) error {
	if !isGiven || has(p.Task.Options) {
		return nil
	}
	names := task.NamesWhere(func(t *task.Task) bool { return has(t.Options) })
	return fmt.Errorf("%s only with %s", option, display.And(quoted(names)))
}

func quoted(names []string) []display.Line {
	return display.Each(names, func(name string) display.Line { return display.Text(strconv.Quote(name)) })
}

// Fit says why no answer could be right, or gives nil.
func (p Problem) Fit(ctx context.Context) error {
	if p.Task.Fit == nil {
		return nil
	}
	return p.Task.Fit(ctx, p.Task.Stated(p.Problem))
}

// Warning says what makes the problem unfit to be set, or gives "".
func (p Problem) Warning() string {
	g := p.Grammar
	if g == nil || p.Language != nil || analysis.Terminating(g).Has(g.Start()) {
		return ""
	}
	return "The problem's own language is empty, as " + g.Name(g.Start()) + " derives no sentence."
}
