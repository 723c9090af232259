package scheme

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"grepl/engine/notation"
)

// An Error is a fault at a place in the text of a scheme.
type Error struct {
	Fault *notation.Error
	Text  string
}

func (e *Error) Error() string { return e.Fault.Error() }
func (e *Error) Unwrap() error { return e.Fault }

func (p Place) fault(format string, args ...any) error {
	message := fmt.Sprintf(format, args...)
	if p.Text == nil {
		return errors.New(message)
	}
	before := (*p.Text)[:p.Offset]
	start := strings.LastIndexByte(before, '\n') + 1
	return &Error{Text: *p.Text, Fault: &notation.Error{
		Line:    strings.Count(before, "\n") + 1,
		Column:  utf8.RuneCountInString(before[start:]) + 1,
		Source:  restOfLine((*p.Text)[start:]),
		Message: message,
	}}
}
