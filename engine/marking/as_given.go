package marking

// The answers of a hand-in file, which were entered in their own shape.

import (
	"context"

	"grepl/engine/display"
	"grepl/engine/marking/answer"
)

// CheckAsGiven is Check for an answer that is all there is to read. Where Check would make a guess, a person must look.
func (q Question) CheckAsGiven(ctx context.Context, data answer.Data) (*Verdict, error) {
	return q.mark(ctx, func() (*Verdict, error) {
		p := q.Problem
		p.Problem = p.Task.Stated(p.Problem)
		return gate{Problem: p, ctx: ctx}.mark(p.request().AsGiven(data))
	})
}

// Unanswered is the verdict on a question that was plainly left blank.
func (q Question) Unanswered() *Verdict {
	if q.IsByHand() {
		return forAPerson()
	}
	finding := answer.Finding{Says: display.Text("No answer was given.")}
	return &Verdict{Status: Wrong, Suggested: Wrong, Faults: []display.Line{finding.Says}, Findings: []answer.Finding{finding}, Points: new(0.0)}
}
