package repl

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
	"grepl/engine/display/render"
)

// A stepper reveals frames of text, one a key press, and can take them back.
type stepper struct {
	*prompt
	frames   []render.Slide
	slideOf  []int // for each frame, which of the slides it is a part of
	shown    int
	director director

	doc           display.Doc // what the frames show, if they can be made again
	width, height int         // of the screen, as last seen
	misfit        bool        // some frames were made for another size
}

// A director adds to what a stepper does by itself.
type director interface {
	// more makes further frames, and reports whether it did.
	more() bool
	// endOfResult counts the frames up to the end of the result on the screen.
	endOfResult() int
	// legendParts says where the stepper is, and lists its keys: the most useful first, and the way out last.
	legendParts() (place string, keys []string)
	// action gives what a key of the director's own does, or nil.
	action(key string) func() error
}

// oneResult directs a stepper whose frames are all made.
type oneResult struct{ *stepper }

func (oneResult) more() bool { return false }

func (r oneResult) endOfResult() int { return len(r.frames) }

func (r oneResult) legendParts() (place string, keys []string) {
	keys = []string{"space: next", "b: back", "a: all", "q: quit"}
	if r.shown == len(r.frames) {
		keys[0] = "space: finish"
	}
	return fmt.Sprintf("%d of %d", r.shown, len(r.frames)), keys
}

func (oneResult) action(key string) func() error {
	if key == "p" || key == ":" { // a demo's keys, which should not move a walk on
		return func() error { return nil }
	}
	return nil
}

func (p *prompt) newStepper() *stepper {
	s := &stepper{prompt: p}
	s.director = oneResult{s}
	return s
}

// walk plays a document.
func (s *stepper) walk(d display.Doc) error {
	s.doc = d
	s.add(s.slides(d)...)
	return s.play()
}

// refit draws the screen again if its size has changed, at the same place in the document.
func (s *stepper) refit() {
	width, height := s.terminal.size()
	if width == s.width && height == s.height {
		return
	}
	s.width, s.height = width, height
	if s.doc == nil {
		s.misfit = true
	} else {
		slide, slides := s.slideOf[s.shown-1], s.slideOf[len(s.frames)-1]+1
		s.frames, s.slideOf = nil, nil
		fresh := s.slides(s.doc)
		s.add(fresh...)
		// The slides are as many as before, unless a film has come or ceased to fit.
		s.shown = slices.Index(s.slideOf, slide*len(fresh)/slides) + 1
	}
	_ = s.redraw() // the next write reports a screen that has gone
}

// slides cuts a document for this screen, whose last line is the legend's.
func (s *stepper) slides(d display.Doc) []render.Slide {
	_, height := sizeOf(s.terminal.screen)
	return s.page(s.out).Slides(d, height-1)
}

// add appends frames, cutting any that is taller than the screen.
func (s *stepper) add(frames ...render.Slide) {
	_, height := sizeOf(s.terminal.screen)
	for i, frame := range frames {
		for part := range slices.Chunk(slices.Collect(strings.Lines(frame.Text)), max(height-1, 4)) {
			s.frames = append(s.frames, render.Slide{Text: strings.Join(part, ""), Replaces: frame.Replaces})
			s.slideOf = append(s.slideOf, i)
			frame.Replaces = false
		}
	}
}

func (s *stepper) advance() error {
	frame := s.frames[s.shown]
	if frame.Replaces && s.misfit { // its lines may wrap, so they cannot be counted
		s.shown++
		return s.redraw()
	}
	if frame.Replaces && isTerminal(s.out) {
		frame.Text = fmt.Sprintf("\x1b[%dA\x1b[J", strings.Count(s.frames[s.shown-1].Text, "\n")) + frame.Text
	}
	s.shown++
	return s.write(s.out, frame.Text)
}

// redraw fills the screen with the end of what is shown.
func (s *stepper) redraw() error {
	_, height := sizeOf(s.terminal.screen)
	var lines []string
	for i := s.shown - 1; i >= 0 && len(lines) < height; i-- {
		if i == s.shown-1 || !s.frames[i+1].Replaces {
			lines = append(slices.Collect(strings.Lines(s.frames[i].Text)), lines...)
		}
	}
	_, err := fmt.Fprint(s.terminal.screen, clearScreen+strings.Join(lines[max(len(lines)-height+1, 0):], ""))
	return err
}

// play takes keys until the frames end or the user leaves.
func (s *stepper) play() error {
	s.width, s.height = s.terminal.size()
	hasNext := func() bool { return s.shown < len(s.frames) || s.director.more() }
	if !hasNext() {
		return nil
	}
	err := s.advance()
	if _, isOne := s.director.(oneResult); isOne && len(s.frames) == 1 {
		return err
	}
	for err == nil {
		var key string
		if key, err = s.terminal.key(s.legend, s.refit); err != nil {
			break
		}
		if action := s.director.action(key); action != nil {
			err = action()
			continue
		}
		switch key {
		case "q", "Q", "\x1b", ctrlD:
			return nil
		case ctrlC:
			return errCancelled
		case "b", "h", "k", "\x7f", "\b", "\x1b[D", "\x1b[A", "\x1bOD", "\x1bOA", "\x1b[5~":
			s.shown = max(s.shown-1, 1)
			err = s.redraw()
		case "a", "\x1b[F", "\x1b[4~":
			end := s.director.endOfResult()
			for s.shown < end && err == nil {
				err = s.advance()
			}
		default:
			if !hasNext() {
				return nil
			}
			err = s.advance()
		}
	}
	if err == io.EOF {
		return nil
	}
	return err
}

func (s *stepper) legend() string {
	const gap = "   "
	place, keys := s.director.legendParts()
	page := s.page(s.terminal.screen)
	legend := place + gap + strings.Join(keys, gap)
	for monospace.Width(legend) >= page.Width && len(keys) > 1 {
		keys = slices.Delete(keys, len(keys)-2, len(keys)-1) // the way out goes last
		legend = place + gap + strings.Join(keys, gap)
	}
	return page.Text(display.Doc{display.Lines{display.Dim(clip(legend, max(page.Width, 16)-1))}})
}
