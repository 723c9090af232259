package lr

import (
	"context"
	"slices"
)

// A Cause is why a conflict is there.
type Cause string

// Each cause but the last is proved.
const (
	Ambiguity Cause = "ambiguity" // some sentence has a tree by way of each of two actions
	WeakTable Cause = "table"     // a stronger kind of table has no conflict there
	Lookahead Cause = "lookahead" // at most one action is right, but one token does not tell which
	Unknown   Cause = "unknown"
)

// A Diagnosis is a conflict with its cause, and the evidence.
type Diagnosis struct {
	Conflict
	Cause Cause
	// Parses are the two trees of an ambiguity. For a weak table there is one for each action that is ever right.
	// Otherwise they are two sentences that are alike up to the token, if such were found.
	Parses []Parse
	// Stronger is the weakest kind of table that lacks the conflict, if one does.
	Stronger string
	// IsRepeat is set if a yacc file has the rule twice, and so the trees are alike.
	IsRepeat bool
}

// The work for one pair of actions. Most ambiguities show in a quick search, and the proof is tried only after that.
const (
	quickForks = 4_000
	mostForks  = 40_000
	proofSteps = 400_000
	// strongerItems bounds a table that is built only for comparison.
	strongerItems = 1_500_000
	// mostActions bounds the pairs of a cell that are tried.
	mostActions = 6
)

// Diagnose finds the cause. A table with many conflicts gives each less work.
func (c Conflict) Diagnose(ctx context.Context) Diagnosis {
	const fewConflicts = 40
	share := 1 + len(c.Table.Conflicts)/fewConflicts
	actions := c.Actions()
	if d, ok := c.asWeakTable(ctx, actions, SLR, LALR); ok {
		return d
	}
	d := Diagnosis{Conflict: c, Cause: Lookahead}
	if len(actions) > mostActions {
		d.Cause, actions = Unknown, actions[:mostActions]
	}
	for i, first := range actions {
		for _, second := range actions[i+1:] {
			found := c.compare(ctx, [2]Action{first, second}, share)
			if found.Cause == Ambiguity {
				return found
			}
			if d.Parses == nil || found.Cause == Unknown && found.Parses != nil {
				d.Parses = found.Parses
			}
			if found.Cause == Unknown {
				d.Cause = Unknown
			}
		}
	}
	if d.Parses == nil { // with them, one stack allows two actions, as it would in any table
		if weak, ok := c.asWeakTable(ctx, actions, LR1); ok {
			return weak
		}
	}
	return d
}

// QuickAmbiguity gives two trees of one sentence, if a short search between the first two actions finds them.
func (c Conflict) QuickAmbiguity(ctx context.Context) []Parse {
	actions := [2]Action(c.Actions())
	s := c.searchForks(actions)
	if merged := s.run(ctx, quickForks/8); merged != nil {
		return s.parses(merged, actions)
	}
	return nil
}

// compare looks for an ambiguity between two actions, and for a proof that there is none.
func (c Conflict) compare(ctx context.Context, actions [2]Action, share int) Diagnosis {
	d := Diagnosis{Conflict: c, Cause: Unknown, IsRepeat: actions[0] == actions[1]}
	s := c.searchForks(actions)
	merged := s.run(ctx, quickForks)
	if merged == nil && s.alike == nil {
		// Precedence may stop one of two parses before it reads the token. The conflict is still the grammar's.
		if plain, ok := c.withoutPrecedence(ctx); ok {
			s = plain.searchForks(actions)
			merged = s.run(ctx, quickForks)
		}
	}
	isApart := merged == nil && !d.IsRepeat && s.conflict.staysApart(ctx, actions, proofSteps/share)
	if merged == nil && (!isApart || s.alike == nil) {
		merged = s.run(ctx, mostForks/share)
	}
	shown := s.alike
	switch {
	case merged != nil:
		d.Cause, shown = Ambiguity, merged
	case isApart || s.isExhausted() && !d.IsRepeat:
		d.Cause = Lookahead
	}
	if shown != nil {
		d.Parses = s.parses(shown, actions)
	}
	return d
}

// asWeakTable tries those of the kinds that are stronger than the conflict's own.
func (c Conflict) asWeakTable(ctx context.Context, actions []Action, kinds ...string) (Diagnosis, bool) {
	for _, kind := range kinds {
		if slices.Index(Kinds, kind) <= slices.Index(Kinds, c.Table.Kind) {
			continue
		}
		stronger := c.Table.sibling(ctx, variant{kind: kind})
		if stronger == nil || slices.ContainsFunc(stronger.Conflicts, c.IsLike) {
			continue
		}
		d := Diagnosis{Conflict: c, Cause: WeakTable, Stronger: kind}
		for _, action := range actions {
			s := c.searchForks([2]Action{action, action})
			if f := s.run(ctx, mostForks); f != nil {
				d.Parses = append(d.Parses, s.parse(f, 0, action))
			}
		}
		return d, true
	}
	return Diagnosis{}, false
}

// withoutPrecedence finds the conflict in the table that ignores the declarations, if those settle anything.
func (c Conflict) withoutPrecedence(ctx context.Context) (Conflict, bool) {
	if c.Table.Resolved == 0 {
		return c, false
	}
	plain := c.Table.sibling(ctx, variant{kind: c.Table.Kind, noPrecedence: true})
	if plain == nil {
		return c, false
	}
	return plain.Conflicts[slices.IndexFunc(plain.Conflicts, c.IsLike)], true
}

// A variant names a table of the same grammar.
type variant struct {
	kind         string
	noPrecedence bool
}

// sibling builds another table of the same grammar, once. It gives nil if that is too large.
func (t *Table) sibling(ctx context.Context, v variant) *Table {
	if known, ok := t.others.Load(v); ok {
		return known.(*Table)
	}
	other, _ := construct(ctx, t.g, v.kind, options{items: strongerItems, noPrecedence: v.noPrecedence})
	if ctx.Err() == nil {
		t.others.Store(v, other)
	}
	return other
}
