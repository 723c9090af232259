package transform

import (
	"fmt"

	"grepl/engine/display"
	"grepl/engine/grammar"
)

func turnTitle(g *grammar.Grammar, a symbol) heading {
	return heading(display.F("Turning the list %s", g.Show().Symbol(a)))
}

func (s turnStep) title(show speller) display.Line {
	if s.isMirrored {
		return display.F("Make %s left-recursive", show.Symbol(s.head))
	}
	return display.F("Make %s right-recursive", show.Symbol(s.head))
}

func (s turnStep) explain(show speller) display.Doc {
	if s.isMirrored {
		return say("%s derives the same lists, built from the front. An LR parser now reduces each item as it comes, and need not know whether it is the last.", show.Symbol(s.head))
	}
	return say("%s derives the same lists, built from the back. An LR parser now shifts the whole list before it reduces any of it.", show.Symbol(s.head))
}

func notAList(g *grammar.Grammar, a symbol) error {
	return fmt.Errorf("%s is no list: it must start some of its own bodies or end some, but not both, and have a body with neither", g.Name(a))
}
