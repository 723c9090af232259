package marking

// The gate counts what was not understood. It does not try to understand more.
//
//	Right needs a likely reading with no finding, and nothing left over that could spoil it.
//	Wrong needs a finding in every reading, and nothing left over that could mend them all.
//	Either needs no rival attempt that would get the other mark.
//	All else is unread, with the likeliest mark as a suggestion.

import (
	"context"
	"slices"

	"grepl/engine/limit"
	"grepl/engine/marking/answer"
	"grepl/engine/marking/read"
)

type gate struct {
	Problem
	ctx     context.Context
	fromPDF bool
}

// A judged is an attempt, with the reading of it that counts.
type judged struct {
	read.Attempt
	reading read.Reading
	answer.Judgement
}

// mark takes what a reader gives: some attempts, or why there are none.
func (g gate) mark(attempts []read.Attempt, whyNone error) (*Verdict, error) {
	if whyNone != nil {
		return NotRead(whyNone.Error()), nil
	}
	v, err := g.pass(attempts)
	if limit.Met(err) {
		v, err = NotRead("it is too large to mark ("+err.Error()+")"), nil
	}
	if err != nil {
		return nil, err
	}
	return v, g.ctx.Err()
}

func (g gate) pass(attempts []read.Attempt) (*Verdict, error) {
	own, at, err := g.choose(attempts)
	if err != nil {
		return nil, err
	}
	doubts, sure := g.weigh(own)
	if doubts == nil {
		doubts, err = g.rivals(own, attempts[at+1:])
	}
	return g.verdict(own, sure, doubts), err
}

// choose takes the latest attempt, but passes over those that answer another task.
func (g gate) choose(attempts []read.Attempt) (latest judged, at int, err error) {
	for i, a := range attempts {
		j, err := g.judge(a, false)
		if err != nil || !j.Elsewhere || a.Announced {
			return j, i, err
		}
		if i == 0 {
			latest = j
		}
	}
	return latest, 0, nil
}

// judge gives the first likely reading that is right, or else the likeliest.
// If only a doubtful one is right, that doubt goes with it.
func (g gate) judge(a read.Attempt, brief bool) (judged, error) {
	var likeliest judged
	for i, r := range a.Readings {
		problem := g.Problem.Problem
		problem.Brief = brief || i > 0
		j, err := g.Task.Judge(g.ctx, problem, r.Value)
		switch {
		case err != nil:
			return judged{}, err
		case j.OK() && r.Doubt == "":
			return judged{a, r, j}, nil
		case i == 0:
			likeliest = judged{a, r, j}
		case j.OK():
			likeliest.Doubt = r.Doubt
		}
	}
	return likeliest, nil
}

// weigh gives what is left over that could change the mark. If there is none, it gives the findings that nothing could mend.
func (g gate) weigh(j judged) (doubts []read.Leftover, sure []answer.Finding) {
	if j.OK() {
		return where(j.Leftovers, func(l read.Leftover) bool { return l.Spoils }), nil
	}
	if j.Doubt != "" {
		return []read.Leftover{{Excerpt: j.Start, Why: j.Doubt}}, nil
	}
	menders := where(j.Leftovers, func(l read.Leftover) bool { return l.Mends })
	sure = where(j.Findings, func(f answer.Finding) bool {
		return !slices.ContainsFunc(menders, func(l read.Leftover) bool { return l.Touches(f) })
	})
	if sure == nil {
		return where(menders, func(l read.Leftover) bool { return slices.ContainsFunc(j.Findings, l.Touches) }), nil
	}
	if g.fromPDF {
		sure = where(sure, func(f answer.Finding) bool { return f.Omission })
	}
	if sure == nil {
		return []read.Leftover{{Why: "a PDF's text has lost its strikes and spacing, and the fault may rest on that"}}, nil
	}
	return nil, sure
}

// rivals finds an earlier attempt that is finished, and would get the other mark. It does not count if only the later one is called the answer.
func (g gate) rivals(own judged, earlier []read.Attempt) ([]read.Leftover, error) {
	for _, a := range earlier {
		isOverruled := own.Announced && !own.Elsewhere && !a.Announced
		if isOverruled || own.OK() && a.IsPiece {
			continue
		}
		j, err := g.judge(a, true)
		if err != nil {
			return nil, err
		}
		if j.OK() != own.OK() && !j.Unfinished && !j.Elsewhere {
			const why = "it shows two answers that would get different marks, and does not say which is meant"
			return []read.Leftover{{Excerpt: a.Start, Why: why}, {Excerpt: own.Start, Why: why}}, nil
		}
	}
	return nil, nil
}

// where gives the items that pass a test, or nil.
func where[T any](items []T, pass func(T) bool) (kept []T) {
	for _, item := range items {
		if pass(item) {
			kept = append(kept, item)
		}
	}
	return kept
}
