package render

// A deck of slides is planned once, as frames of overlays of panes, and then written for Beamer
// (deck_beamer.go) or a browser (deck_html.go). The plan goes by estimates. Only TeX or the
// browser knows the true size of a pane's content, and each shrinks what would not fit.

import (
	"fmt"
	"slices"

	"grepl/engine/display"
)

// A frame is a run of overlays under one title, each drawn in place of the one before.
// With no overlay, it shows its title alone.
type frame struct {
	title    display.Line
	isCover  bool
	overlays []overlay
}

// An overlay is what one key press shows.
type overlay []pane

// A pane holds a document, or else one shot of a film's tree.
type pane struct {
	area
	doc   display.Doc
	stage *stage
	shot  int
}

// An area is a part of a frame's body, in hundredths of its width and height.
type area struct{ left, top, width, height int }

var (
	wholeBody = area{0, 0, 100, 100}
	leftHalf  = area{0, 0, 48, 100}
	rightHalf = area{52, 0, 48, 100}
)

// mostOverlays bounds a frame, as Beamer reads all of a frame again for each of its overlays.
const mostOverlays = 60

// Deck writes a document as slides, in LaTeX or HTML. Each Title, Section and Break starts a frame.
func Deck(d display.Doc, format, title string) (string, error) {
	frames := planDeck(d, display.Text(title))
	switch format {
	case LaTeX:
		return beamer(frames, title), nil
	case HTML:
		return htmlDeck(frames, title), nil
	}
	return "", fmt.Errorf("there are no slides in the format %q", format)
}

func planDeck(d display.Doc, title display.Line) (frames []frame) {
	var waiting display.Doc
	flush := func() {
		for _, overlays := range planFrames(flatten(waiting)) {
			for part := range slices.Chunk(overlays, mostOverlays) {
				frames = append(frames, frame{title: title, overlays: part})
			}
		}
		waiting = nil
	}
	for _, block := range d {
		switch b := block.(type) {
		case display.Title:
			flush()
			frames = append(frames, frame{title: display.Text(string(b)), isCover: true})
		case display.Section:
			flush()
			title = display.Line(b)
			frames = append(frames, frame{title: title})
		case display.Break:
			flush()
		default:
			waiting = append(waiting, block)
		}
	}
	flush()
	if frames == nil {
		return []frame{{title: title, isCover: true}}
	}
	return frames
}

// planFrames gives the overlays of each frame for one result, with what leads up to it.
func planFrames(d display.Doc) (frames [][]overlay) {
	for at, block := range d {
		switch b := block.(type) {
		case display.Steps:
			return planSteps(d[:at], b, d[at+1:])
		case display.Table:
			if shots := planFilm(b); shots != nil {
				b.Stepped, b.Film = false, nil
				return slices.Concat(planFrames(d[:at]), [][]overlay{shots}, planFrames(slices.Concat(display.Doc{b}, d[at+1:])))
			}
		}
	}
	if beside := besideItsLead(d); beside != nil {
		return [][]overlay{{beside}}
	}
	for _, page := range paginate(d) {
		frames = append(frames, rowByRow(page))
	}
	return frames
}

// planSteps gives the steps one frame. What leads up to them goes with the first, and what follows goes
// with the last, unless it has steps of its own.
func planSteps(lead display.Doc, steps display.Steps, rest display.Doc) [][]overlay {
	steps = withEarlierGrammars(steps)
	steps[0] = slices.Concat(lead, steps[0])
	if !slices.ContainsFunc(rest, hasSteps) {
		steps[len(steps)-1], rest = slices.Concat(steps[len(steps)-1], rest), nil
	}
	var overlays []overlay
	for _, step := range steps {
		planned := slices.Concat(planFrames(flatten(step))...)
		if len(planned) == 1 && overlays != nil {
			planned[0] = under(overlays[len(overlays)-1], planned[0])
		}
		overlays = append(overlays, planned...)
	}
	return append([][]overlay{overlays}, planFrames(rest)...)
}

// under sets a step below what the overlay before it shows, as on a board, while there is room.
// A step in columns has the earlier grammar beside it already.
func under(earlier, step overlay) overlay {
	const roomForHeadings = 2
	if earlier[0].area != wholeBody || step[0].area != wholeBody || len(blocksIn[display.Columns](step[0].doc)) > 0 {
		return step
	}
	both := slices.Concat(earlier[0].doc, step[0].doc)
	if heightOf(both, frameColumns) > frameLines-roomForHeadings {
		return step
	}
	return overlay{{area: wholeBody, doc: both}}
}

func hasSteps(block display.Block) bool {
	table, _ := block.(display.Table)
	_, isSteps := block.(display.Steps)
	return isSteps || table.Stepped
}

// besideItsLead sets a tall, narrow result to the right of its narration. It gives nil for any other.
func besideItsLead(d display.Doc) overlay {
	const half = frameColumns / 2
	if len(d) < 2 || heightOf(d, frameColumns) <= frameLines {
		return nil
	}
	lead, result := d[:len(d)-1], d[len(d)-1:]
	if _, isTree := result[0].(*display.Tree); !isTree && heightOf(result, frameColumns) > crowdedLines {
		return nil
	}
	if hasSteps(result[0]) || slices.ContainsFunc(lead, isResult) || !isResult(result[0]) ||
		heightOf(lead, half) > frameLines || widest(layOut(result, widestTree)) > half {
		return nil
	}
	return overlay{{area: leftHalf, doc: lead}, {area: rightHalf, doc: result}}
}

func isResult(block display.Block) bool {
	switch block.(type) {
	case display.Rules, display.Table, *display.Tree:
		return true
	}
	return false
}

// rowByRow gives a page an overlay for each row of its stepped table. What follows the table waits for its last row.
func rowByRow(page display.Doc) (overlays []overlay) {
	if at := slices.IndexFunc(page, hasSteps); at >= 0 {
		table := page[at].(display.Table)
		for row := range len(table.Rows) - 1 {
			shown := slices.Concat(page[:at], display.Doc{upToRow(table, row)})
			overlays = append(overlays, overlay{{area: wholeBody, doc: shown}})
		}
	}
	return append(overlays, overlay{{area: wholeBody, doc: page}})
}

// withEarlierGrammars sets the grammar before each step of a transform beside the one after it,
// as a slide has no earlier step to look back at.
func withEarlierGrammars(steps display.Steps) display.Steps {
	steps = slices.Clone(steps)
	isUnchanged := func(r display.RuleRow) bool { return !r.Changed }
	var before display.Rules
	for i, step := range steps {
		if len(step) == 0 {
			continue
		}
		found := blocksIn[display.Rules](step[len(step)-1:])
		if len(found) != 1 {
			before = nil
			continue
		}
		after := slices.Clone(found[0])
		// Of a large grammar, a step shows only the changed rules.
		isWhole := slices.ContainsFunc(before, isUnchanged) || slices.ContainsFunc(after, isUnchanged)
		if before != nil && isWhole && slices.ContainsFunc(after, func(r display.RuleRow) bool { return r.Changed }) {
			for k := range before {
				before[k].Changed, before[k].Margin = false, ""
			}
			both := display.Columns{{display.Lines{display.Dim("Before")}, before}, {display.Lines{display.Dim("After")}, found[0]}}
			if fitsAbreast(both) {
				steps[i] = slices.Concat(step[:len(step)-1], display.Doc{both})
			}
		}
		before = after
	}
	return steps
}
