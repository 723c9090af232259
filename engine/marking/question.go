package marking

import (
	"cmp"
	"context"
	"errors"
	"math"

	"grepl/engine/display"
	"grepl/engine/marking/answer"
	"grepl/engine/marking/read"
	"grepl/engine/marking/task"
)

// A Question is a problem on a sheet.
type Question struct {
	Problem
	Number  int    // from 1
	Label   string // in place of the number, unless ""
	Points  float64
	Text    string         // in place of the standard wording, unless ""
	Partial bool           // points go by the share of right entries, or half go to a grammar that is near
	Model   *task.Solution // the teacher's, or nil
	// Notation is the sheet's when the question was set. Feedback is written in it.
	Notation display.Notation

	// Earlier is the question on whose answer this one is set, or nil. See [Question.FollowUp].
	Earlier *Question
	// RestsOn are the questions on sets, of the same grammar, from whose answers this one may be worked out.
	RestsOn []*Question
	unset   string // why a follow-up has no grammar to be marked on
	isOwn   bool   // its grammar is the student's, which may be shown
	tooEasy bool   // its grammar is wrong, and far smaller than a right one
	// These name a question that it rests on, or are "".
	mostlyWrong string // its sets have more faults than members
	unreadSets  string // its answer was not read
}

// Validate reports what is wrong with the question itself.
func (q Question) Validate() error {
	if !(q.Points >= 0) || math.IsInf(q.Points, 1) {
		return errors.New("points must be a number that is not negative")
	}
	if q.HasKey() && q.Text == "" {
		return errors.New("the grammar is a key that students will not see, so the question needs a text that states the language")
	}
	if q.Language != nil && q.Language.HasFunction() {
		return errors.New("a question cannot be set on a function, which proves nothing; state the language as a set, or give a grammar as the key")
	}
	return cmp.Or(q.validateFollowUp(), q.Problem.Validate(), q.takes(q.Partial, "partial points go", func(o task.Options) bool { return o.Partial }))
}

// IsByHand reports whether only a person can mark the question. Its grammar may then be nil.
func (q Question) IsByHand() bool { return q.Task == task.ByHand }

func forAPerson() *Verdict {
	return &Verdict{Status: Unread, Faults: []display.Line{display.Text("A person marks this question.")}}
}

// HasKey reports whether the problem would give the answer away.
func (q Question) HasKey() bool {
	return q.Task.Options.Key && (q.Language == nil || q.Language.HasGrammar())
}

// Check is the problem's, with the points.
func (q Question) Check(ctx context.Context, data answer.Data) (*Verdict, error) {
	return q.mark(ctx, func() (*Verdict, error) { return q.Problem.Check(ctx, data) })
}

// CheckDocument is the problem's, with the points.
func (q Question) CheckDocument(ctx context.Context, d read.Document) (*Verdict, error) {
	return q.mark(ctx, func() (*Verdict, error) { return q.Problem.CheckDocument(ctx, d) })
}

func (q Question) mark(ctx context.Context, check func() (*Verdict, error)) (*Verdict, error) {
	if q.IsByHand() {
		return forAPerson(), nil
	}
	if q.unset != "" {
		return &Verdict{Status: Unread, Faults: []display.Line{display.F("The answer cannot be marked: %s.", display.Text(Harmless(q.unset)))}}, nil
	}
	v, err := check()
	if err == nil {
		err = q.weighNearMiss(ctx, v)
	}
	if err != nil {
		return nil, err
	}
	q.score(v)
	q.weighEarlier(v)
	return v, nil
}

// weighNearMiss counts a wrong grammar that is near as one right entry of two.
func (q Question) weighNearMiss(ctx context.Context, v *Verdict) (err error) {
	g, isGrammar := v.Answer.(answer.Grammar)
	if !q.Partial || v.Status != Wrong || !isGrammar {
		return nil
	}
	v.isNear, err = q.Task.IsNear(ctx, q.Task.Stated(q.Problem.Problem), g.Grammar)
	if v.isNear {
		v.entriesRight, v.entries = 1, 2
	}
	return err
}

// score gives points only where they are sure: not for a pass that rests on a search, or for a share of entries that are in doubt.
func (q Question) score(v *Verdict) {
	switch {
	case v.Status == Unread:
	case v.OK() && !v.Proved():
		v.needsProof = true
	case v.OK():
		v.Points = new(q.Points)
	case !q.Partial || v.entries == 0:
		v.Points = new(0.0)
	case v.entryDoubts != nil:
		v.leaveToPerson(v.entryDoubts)
	default:
		v.Points, v.showsEntries = new(q.Points*float64(v.entriesRight)/float64(v.entries)), !v.isNear
	}
}

// Suggest gives the points that the likeliest reading of an answer would earn, or nil if there is no reading.
func (q Question) Suggest(v *Verdict) *float64 {
	switch {
	case v.Suggested == "":
		return nil
	case v.Suggested == Right:
		return new(q.Points)
	case q.Partial && v.entries > 0:
		return new(q.Points * float64(v.entriesRight) / float64(v.entries))
	}
	return new(0.0)
}
