package main

import (
	"context"
	"fmt"
	"strings"

	"grepl/engine/display"
	"grepl/engine/marking/class"
	"grepl/script"
)

const namePlace = "{}"

// exportForRoster writes a paper for each student, or if the sheet fails for any, none.
func (v *invocation) exportForRoster() error {
	if !strings.Contains(v.output, namePlace) {
		return misuse(`with --roster, -o needs {} for each student's name, as in -o "papers/{}.html"`)
	}
	if len(v.args) > 1 {
		return misuse("with --roster, the script's one argument is each student's name, so leave out %q", v.args[1])
	}
	people, err := v.readRoster()
	if err != nil {
		return err
	}
	var namer class.Namer
	type paper struct{ path, text string }
	var papers []paper
	host := v.newOnce()
	err = v.Work(nil, func(ctx context.Context) error {
		for _, person := range people.People {
			path := strings.ReplaceAll(v.output, namePlace, namer.Name(person.Name, person.ID))
			entries, err := v.scriptOrExample()
			if err != nil {
				return err
			}
			text, err := v.exported(ctx, entries, path, []string{person.Name}, host)
			if err != nil {
				v.Note(fmt.Sprintf("No paper was written, as that for %q could not be.", person.Name))
				return err
			}
			papers = append(papers, paper{path, text})
			v.Status(fmt.Sprintf("Set %d of %d.", len(papers), len(people.People)))
		}
		return nil
	})
	if err != nil {
		return err
	}
	for _, p := range papers {
		if err := script.WriteFile(p.path, p.text); err != nil {
			return err
		}
	}
	v.Note(fmt.Sprintf("Wrote %s, starting with %s. Give grade the same roster.", display.Count(len(papers), "paper"), papers[0].path))
	return nil
}
