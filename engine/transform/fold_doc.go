package transform

import (
	"errors"
	"fmt"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
)

func extractTitle(g *grammar.Grammar, run body) heading {
	return heading(display.F("Extracting %s", g.Show().Form(run)))
}

func absorbTitle(g *grammar.Grammar, a symbol) heading {
	return heading(display.F("Absorbing what follows %s", g.Show().Symbol(a)))
}

func (s foldStep) title(show speller) display.Line {
	if s.absorbed && s.isNew {
		return display.F("Absorb %s into the %s before it", show.Form(s.run[1:]), show.Symbol(s.run[0]))
	}
	return display.F("Write %s for %s", show.Symbol(s.made), show.Form(s.run))
}

func (s foldStep) explain(show speller) display.Doc {
	made, run := show.Symbol(s.made), show.Form(s.run)
	switch {
	case !s.isNew:
		return say("%s has come up again, and %s already stands for it.", run, made)
	case s.absorbed:
		first := show.Symbol(s.run[0])
		return say("Let %s stand for %s: it has each alternative of %s, with %s after it. The choice of where %s ends is now a choice among the alternatives of %s.",
			made, run, first, show.Form(s.run[1:]), first, made)
	}
	return say("%s derives just %s, so it can stand wherever that does.", made, run)
}

func (e *editor) checkExtract(run body, users []symbol, name string) error {
	switch {
	case len(run) == 0:
		return errors.New("there is no symbol to extract")
	case len(users) == 0:
		return fmt.Errorf("no body holds %s", e.show().Form(run))
	case name == "":
		return errors.New("the new nonterminal needs a name")
	case e.taken[name]:
		return fmt.Errorf("the name %s is taken; choose another", name)
	}
	return nil
}

func (e *editor) checkAbsorb(a symbol, followers []symbol, name string) error {
	if len(followers) > 0 {
		return e.checkName(name, nil)
	}
	users := e.otherUsers(a)
	if len(users) == 0 {
		return fmt.Errorf("no symbol stands after %s in any body, so it has nothing to absorb", e.from.Name(a))
	}
	return fmt.Errorf("no symbol stands after %s in any body, so it has nothing to absorb; it ends %s, so try %s",
		e.from.Name(a), e.from.Name(users[0]), advice.Absorb.With(e.from.Name(users[0])))
}
