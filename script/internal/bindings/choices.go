package bindings

import (
	"grepl/engine/analysis"
	"grepl/engine/analysis/lr"
	"grepl/engine/codegen"
	"grepl/engine/display"
	"grepl/engine/marking/task"
	"grepl/engine/notation"
	"grepl/engine/trace"
	"grepl/engine/transform"
)

// choices lists what a string argument can be, or nil if it is free.
func choices(function, parameter string) []string {
	switch {
	case parameter == "format" && function == "render":
		return renderFormats
	case parameter == "format":
		return notation.Formats
	}
	switch parameter {
	case "cells":
		return cellStyles
	case "part":
		return analysis.SetNames
	case "style":
		return notation.Styles
	case "form":
		return task.Forms()
	case "task":
		return task.Names()
	case "parser":
		return trace.Parsers
	case "language":
		return codegen.Languages
	case "kind":
		return lr.Kinds
	case "method":
		return transform.Methods
	}
	return nil
}

var cellStyles = []string{string(display.RuleCells), string(display.BodyCells), string(display.NumberCells)}
