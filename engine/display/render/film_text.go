package render

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
)

// layOutFilm gives a screen for each shot, all of one height, or nil if they do not fit.
func layOutFilm(f *display.Film, width, height int) [][]display.Line {
	s := newStage(f)
	saying := 0
	for _, shot := range f.Shots {
		saying = max(saying, len(wrap(shot.Says, width, 0)))
	}
	const between = 4 // the input and the stack, with an empty line on each side
	room := height - saying - between
	if s.width > width || 2*s.levels-1 > room {
		return nil
	}
	screens := make([][]display.Line, len(f.Shots))
	for i, shot := range f.Shots {
		says := wrap(shot.Says, width, 0)
		says = append(says, make([]display.Line, saying-len(says)+1)...)
		screens[i] = slices.Concat(says, s.state(i, width), []display.Line{nil}, s.withTable(s.tree(i), shot, width, room))
	}
	return screens
}

// Shot draws one shot of a film, without what it says. It gives "" if that needs more than so many lines.
func (p Page) Shot(f *display.Film, shot, height int) string {
	s := newStage(f)
	lines := slices.Concat(s.tree(shot), []display.Line{nil}, s.state(shot, p.Width))
	if s.width > p.Width || len(lines) > height {
		return ""
	}
	return p.lines(lines)
}

// inFocus brackets a label, so that it shows without colour too.
func inFocus(label display.Line, stuck bool) display.Line {
	kind := focused
	if stuck {
		kind = display.Alert
	}
	return display.Line{{Text: "[" + label.String() + "]", Kind: kind}}
}

func (s *stage) tree(shot int) []display.Line {
	out := newCanvas(s.levels)
	s.each(func(p *placed, x, level int) {
		if !s.isSeen(p.node, shot) {
			return
		}
		label, from := p.label, x+p.left[0]
		switch look := s.lookOf(p, shot); look {
		case inHand, deadEnd:
			label = inFocus(label, look == deadEnd)
			from--
		case doomed:
			label = display.Bad(label.String())
		}
		out.label(level, from, label)
		out.branches(level, x, s.seenChildren(p, shot))
	})
	return out
}

// state gives a line for the input and one for the stack.
func (s *stage) state(shot, width int) []display.Line {
	const labels = len("Input ")
	stack := s.Shots[shot].Stack
	if cut := wrap(stack, width-labels-len(" … "), 0); len(cut) > 1 {
		stack = display.F("%s %s", cut[0], display.Mark("…"))
	}
	return []display.Line{
		display.F("%s %s", display.Dim("Input"), s.tape(s.Shots[shot].Cursor, width-labels)),
		display.F("%s  %s", display.Dim("Stack"), stack),
	}
}

// tape writes the input with its cursor: all of it, or as much round the cursor as fits.
func (s *stage) tape(cursor, width int) display.Line {
	room := width - 2*len("… ")
	from := min(max(cursor, 0), len(s.Input))
	to := from
	for grew := true; grew; {
		grew = false
		if to < len(s.Input) && room >= monospace.LineWidth(s.Input[to])+2 {
			room -= monospace.LineWidth(s.Input[to]) + 2
			to++
			grew = true
		}
		if from > 0 && room >= monospace.LineWidth(s.Input[from-1])+2 {
			from--
			room -= monospace.LineWidth(s.Input[from]) + 2
			grew = true
		}
	}
	var line display.Line
	if from > 0 {
		line = display.Mark(" …")
	}
	for i := from; i < to; i++ {
		switch token := s.Input[i]; {
		case i == cursor:
			line = append(line, inFocus(token, false)...)
		case (i < cursor) != s.FromRight:
			line = append(line, display.F(" %s ", display.Dim(token.String()))...)
		default:
			line = append(line, display.F(" %s ", token)...)
		}
	}
	if to < len(s.Input) {
		line = append(line, display.Mark("…")...)
	}
	return line
}

// withTable sets the parser's table beside the tree or under it, if there is room.
func (s *stage) withTable(tree []display.Line, shot display.Shot, width, height int) []display.Line {
	const gap = 3
	if s.Table == nil {
		return tree
	}
	table := markedTable(*s.Table, shot)
	switch {
	case s.width+gap+widest(table) <= width && len(table) <= height:
		return abreast([][]display.Line{tree, table}, []int{s.width, 0}, gap)
	case widest(table) <= width && len(tree)+1+len(table) <= height:
		return slices.Concat(tree, []display.Line{nil}, table)
	}
	return tree
}

// markedTable leaves room round each cell, so that the brackets move nothing.
func markedTable(t display.Table, shot display.Shot) []display.Line {
	widths := columnWidths(t)
	var out []display.Line
	for y, row := range allRows(t) {
		var line display.Line
		for x, cell := range row {
			switch {
			case y == 0:
				cell = display.F(" %s", emphasise(cell))
			case y == shot.Row+1 && x == shot.Column:
				cell = inFocus(monospace.Pad(cell, widths[x]), shot.Stuck)
			default:
				cell = display.F(" %s", cell)
			}
			line = append(line, monospace.Pad(cell, widths[x]+2)...)
		}
		out = append(out, line)
	}
	return out
}
