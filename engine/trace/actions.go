// A top-down parser builds the tree in the order in which a scheme's actions run, so it can run them as it goes.

package trace

import (
	"slices"

	"grepl/engine/scheme"
)

// A performance is what the actions did after each step.
type performance struct {
	effects map[int]scheme.Effect
	cells   map[*scheme.Node]*cell // that stood for each node
	output  []string
	sets    bool // some attribute
}

// IsTopDown reports whether the parser builds its tree from the root, and from the left.
func (t *Trace) IsTopDown() bool { return t.topDown }

// Perform runs the actions along the steps of a top-down parser that were not undone, up to its first error.
// If an action fails, the trace keeps what the others did before it.
func (t *Trace) Perform(s *scheme.Scheme, runner scheme.Runner) error {
	if len(t.Steps) == 0 {
		return nil
	}
	walk := s.NewWalk(runner)
	p := &performance{effects: map[int]scheme.Effect{}, cells: map[*scheme.Node]*cell{walk.Root: t.Steps[0].stack}}
	t.performance = p
	end := t.end
	if at := slices.IndexFunc(t.Steps, func(s Step) bool { return s.Action == Fail }); at >= 0 {
		end = t.Steps[at]
	}
	for _, i := range t.standingAt(end) {
		step, focus := t.Steps[i], walk.Focus()
		if focus == nil {
			break
		}
		var effect scheme.Effect
		var err error
		switch step.Action {
		case Expand:
			effect, err = walk.Expand(step.Rule)
			pushed := t.after(i).stack
			for k := range focus.Children {
				p.cells[&focus.Children[k]], pushed = pushed, pushed.below
			}
		case Match:
			effect, err = walk.Match(t.Input.Tokens[step.Position].Text)
		}
		p.effects[i] = effect
		p.output = append(p.output, effect.Printed...)
		p.sets = p.sets || len(effect.Set) > 0
		if err != nil {
			return err
		}
	}
	return nil
}

// Output gives the lines that the actions printed.
func (t *Trace) Output() []string {
	if t.performance == nil {
		return nil
	}
	return t.performance.output
}

// standingAt lists the steps before one that have not been undone by then.
func (t *Trace) standingAt(s Step) []int {
	var standing []int
	for n := s.standing; n > 0; n = t.Steps[n-1].standing {
		standing = append(standing, n-1)
	}
	slices.Reverse(standing)
	return standing
}
