package main

import (
	"fmt"
	"slices"

	"grepl/engine/display"
	"grepl/engine/marking/class"
	"grepl/repl"
	"grepl/script"
)

func (v *invocation) review() error {
	if !isForText(v.settledPath()) {
		return misuse("the settled file is a CSV; give --settled a file that ends in .csv")
	}
	people, err := v.readRoster()
	if err != nil {
		return err
	}
	result, err := v.markClass(v.class(people), new(script.FileSet))
	if err != nil {
		return err
	}
	defer result.Close()
	var viewer viewer
	defer viewer.close()
	cases := result.Cases()
	err = v.Review(repl.Review{Cases: cases, Save: v.saveSettled, Open: viewer.open})
	for _, note := range result.Notes() {
		v.Note("note: " + note)
	}
	if slices.ContainsFunc(cases, func(c *class.Case) bool { return c.Points() != nil || c.Comment() != "" }) {
		v.Note(fmt.Sprintf("Your decisions are in %s. To count them:\n  %s", v.settledPath(), v.again("grade")))
	}
	if waiting := result.Waiting(); waiting > 0 {
		v.Note(fmt.Sprintf("Still open: %s.", display.Count(waiting, "answer")))
	} else {
		v.Note("Nothing waits for a person.")
	}
	return err
}
