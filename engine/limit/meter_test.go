package limit

import (
	"context"
	"errors"
	"testing"
)

func TestAMeterStopsPastItsShareAndKeepsTheFirstReason(t *testing.T) {
	m := Limit{Max: 100}.Share(t.Context(), 10)
	if !m.Spend(4) || m.Left() != 6 || !m.Spend(6) || m.Spend(1) {
		t.Errorf("%d is left, and the error is %v", m.Left(), m.Err())
	}
	m.Stop(context.Canceled)
	if !Met(m.Err()) {
		t.Errorf("the reason is %v", m.Err())
	}
}

func TestAMeterHearsOfACancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if m := ParserWork.Meter(ctx); m.Spend(10_000) || !errors.Is(m.Err(), context.Canceled) {
		t.Errorf("the reason is %v", m.Err())
	}
}
