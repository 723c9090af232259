package repl

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"grepl/engine/limit"
)

// piped gives the lines of a stream, with no editing. It shows prompts only on a dumb terminal.
type piped struct {
	scanner  *bufio.Scanner
	screen   io.Writer // nil for a pipe
	question string
	queue    []string
}

func newPiped(in io.Reader, screen io.Writer) *piped {
	if screen == nil {
		in = transform.NewReader(in, unicode.BOMOverride(transform.Nop))
	}
	p := &piped{scanner: bufio.NewScanner(in), screen: screen}
	p.scanner.Buffer(nil, limit.FileSize.Max)
	return p
}

func (p *piped) ask(prompt string) { p.question = prompt }
func (p *piped) Pasted() []string  { return nil }

func (p *piped) scan() bool {
	if !p.scanner.Scan() {
		return false
	}
	p.queue = append(p.queue, strings.Split(asTyped(p.scanner.Text()), "\n")...)
	return true
}

func (p *piped) Ahead(i int) (string, bool) {
	for p.screen == nil && i >= len(p.queue) && p.scan() {
	}
	if i >= len(p.queue) {
		return "", false
	}
	return p.queue[i], true
}

func (p *piped) Next(continued bool) (string, error) {
	if p.screen != nil {
		fmt.Fprint(p.screen, promptFor(p.question, continued))
	}
	p.question = ""
	if len(p.queue) == 0 && !p.scan() {
		if p.scanner.Err() == bufio.ErrTooLong {
			return "", limit.FileSize.Err()
		}
		return "", cmp.Or(p.scanner.Err(), io.EOF)
	}
	line := p.queue[0]
	p.queue = p.queue[1:]
	return line, nil
}
