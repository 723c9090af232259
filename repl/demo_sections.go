package repl

// Where a demo is, and how it jumps.

import (
	"fmt"
	"slices"
	"strconv"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/script"
)

// A section is the title or a heading, with the scene that it starts.
type section struct {
	name  string
	scene int
}

// cutAtHeadings makes each heading the start of a scene.
func cutAtHeadings(scenes []script.Scene) (cut []script.Scene) {
	for _, scene := range scenes {
		from := 0
		for i, block := range scene.Narration {
			if _, isHeading := block.(display.Section); isHeading && i > 0 {
				cut = append(cut, script.Scene{Narration: scene.Narration[from:i]})
				from = i
			}
		}
		cut = append(cut, script.Scene{Narration: scene.Narration[from:], Entry: scene.Entry})
	}
	return cut
}

// sectionsOf takes scenes that are cut at headings. The first scene always starts a section.
func sectionsOf(scenes []script.Scene) []section {
	sections := []section{{name: "Start"}}
	for i, scene := range scenes {
		if len(scene.Narration) == 0 {
			continue
		}
		switch heading := scene.Narration[0].(type) {
		case display.Title:
			sections[0].name = string(heading)
		case display.Section:
			if i == 0 {
				sections = nil
			}
			sections = append(sections, section{render.PlainLine(display.Line(heading)), i})
		}
	}
	return sections
}

// sectionOf gives the index of the section that a frame is in.
func (d *demo) sectionOf(frame int) int {
	at := 0
	for at+1 < len(d.sections) && d.sections[at+1].scene <= d.moments[frame].scene {
		at++
	}
	return at
}

func (d *demo) legendParts() (place string, keys []string) {
	const longestName = 24
	name := d.sections[d.sectionOf(d.shown-1)].name
	if short := clip(name, longestName); short != name {
		name = short + "…"
	}
	place = fmt.Sprintf("%d/%d %s", d.moments[d.shown-1].scene+1, len(d.scenes), name)
	return place, []string{"space: next", "b: back", "g: go", "p: prompt", "a: all", "q: quit"}
}

// jump shows the start of a section. It runs the statements before that, if they have not run.
func (d *demo) jump(to int) error {
	if to < 0 || to >= len(d.sections) {
		return nil
	}
	isThere := func(m moment) bool { return m.scene >= d.sections[to].scene }
	for !slices.ContainsFunc(d.moments, isThere) && d.more() {
	}
	d.shown = slices.IndexFunc(d.moments, isThere)
	fmt.Fprint(d.terminal.screen, clearScreen) // what was passed over would give results away
	return d.advance()
}

// jumpBack goes to the start of this section, or from there to the one before.
func (d *demo) jumpBack() error { return d.jump(d.sectionOf(max(d.shown-2, 0))) }

// chooseSection lists the sections, and jumps to the one whose number is typed. Any other key goes back.
func (d *demo) chooseSection() error {
	var list display.Lines
	for i, s := range d.sections {
		line := display.Text(fmt.Sprintf("%2d  %s", i+1, s.name))
		if i == d.sectionOf(d.shown-1) {
			line = display.F("%s  %s", line, display.Dim("(here)"))
		}
		list = append(list, line)
	}
	show := func() {
		fmt.Fprintln(d.terminal.screen, clearScreen+d.page(d.terminal.screen).Text(display.Doc{list})+"\n")
	}
	show()
	typed, number := "", 0
	for number*10 <= len(d.sections) { // another digit may follow
		key, err := d.terminal.key(func() string { return "Go to section: " + typed }, show)
		if err != nil {
			return err
		} else if key == "\n" {
			break
		}
		typed += key
		if number, err = strconv.Atoi(typed); err != nil {
			return d.redraw()
		}
	}
	if number < 1 || number > len(d.sections) {
		return d.redraw()
	}
	return d.jump(number - 1)
}
