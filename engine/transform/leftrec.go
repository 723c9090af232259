package transform

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"grepl/engine/analysis"
	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/spell"
)

// The methods of RemoveLeftRecursion.
const (
	Textbook   = "textbook"
	Minimal    = "minimal"
	LeftCorner = "left_corner"
)

// Methods lists them.
var Methods = []string{Textbook, Minimal, LeftCorner}

// Removal holds the choices for RemoveLeftRecursion.
type Removal struct {
	Order     []symbol // may be partial
	Method    string
	Suffix    string
	NoEpsilon bool
	Bare      bool // never prepare the grammar, even if the method then fails
}

// RemoveLeftRecursion removes left recursion of every kind.
func RemoveLeftRecursion(ctx context.Context, g *grammar.Grammar, o Removal) (*Result, error) {
	if !slices.Contains(Methods, o.Method) {
		return nil, fmt.Errorf("there is no method %q%s", o.Method, spell.Hint(o.Method, Methods))
	}
	seen := map[symbol]bool{}
	for _, a := range o.Order {
		if seen[a] {
			return nil, fmt.Errorf("%s stands twice in the order", g.Name(a))
		}
		seen[a] = true
	}
	e := edit(ctx, g)
	if err := e.useSuffix(o.Suffix); err != nil {
		return nil, err
	}
	e.removeLeftRecursion(o)
	if limit.Met(e.err) {
		if better := betterWays(ctx, g, o, limit.GrammarSize.Max); better != "" {
			met := limit.GrammarSize
			met.Advice = better
			return nil, met.Err()
		}
	} else if e.size > 3*g.Size()+100 {
		if better := betterWays(ctx, g, o, e.size/2); better != "" {
			e.note("the grammar grew from %s to %s symbols; %s", doc.Int(g.Size()), doc.Int(e.size), doc.Text(better))
		}
	}
	if o.Method == LeftCorner && o.Order != nil {
		e.note("the left-corner method has no use for an order")
	}
	return e.finish(doc.F("Removing left recursion by the %s method", doc.Text(strings.ReplaceAll(o.Method, "_", "-"))))
}

// removeLeftRecursion tries the method on the grammar as it is, and prepares the
// grammar no more than it must. Every method works on one with no ε-rule or cycle.
func (e *editor) removeLeftRecursion(o Removal) {
	if o.Bare {
		e.applyMethod(o)
		if left := analysis.LeftRecursion(e.snapshot()); len(left) > 0 && e.err == nil {
			e.note("left recursion remains in %s; without prepare=False, ε-rules and cycles are removed first", describe(left))
		}
		return
	}
	g := e.snapshot()
	if barren := slices.DeleteFunc(analysis.Terminating(g).Others(), func(a symbol) bool { return len(e.alts[a]) == 0 }); len(barren) > 0 {
		if at := slices.IndexFunc(barren, analysis.FindCorners(g).Recursive); at >= 0 {
			e.say("%s is left-recursive and derives nothing, so the method would find no β for it. Such nonterminals go first.", e.show().Symbol(barren[at]))
			e.removeNonterminating()
		}
	}
	for stage := 0; e.err == nil; stage++ {
		t := e.trial()
		t.applyMethod(o)
		var left []analysis.Recursion
		if t.err == nil && stage < 2 {
			left = analysis.LeftRecursion(t.snapshot())
		}
		if len(left) == 0 {
			*e = *t
			return
		}
		before := len(e.log)
		e.remark(func() doc.Doc {
			return doc.Doc{doc.Say("On the grammar as it stands, the method would leave left recursion in %s. So the grammar is prepared first.", describe(left))}
		})
		if stage == 0 && !e.mergeCycles() {
			e.log = e.log[:before]
		} else if stage == 1 {
			e.removeEpsilon(true, mostNullable)
			e.mergeCycles()
			e.removeNonterminatingIfAny()
		}
	}
}

func describe(left []analysis.Recursion) doc.Line {
	if len(left) > 1 {
		return doc.F("%s, and in %s more", left[0].Line(), doc.Int(len(left)-1))
	}
	return left[0].Line()
}

func (e *editor) applyMethod(o Removal) {
	if o.Method == LeftCorner {
		e.leftCorner(o.NoEpsilon)
		return
	}
	order, placed := e.living(o.Order), make([]bool, len(e.alts))
	for _, a := range order {
		placed[a] = true
	}
	order = append(order, slices.DeleteFunc(e.order(), func(a symbol) bool { return placed[a] })...)
	wanted := func(ai, aj symbol) bool { return true }
	if o.Method == Minimal {
		wanted = analysis.FindCorners(e.snapshot()).Together
	}
	e.textbook(order, o.NoEpsilon, wanted)
}

// resultSize measures a removal without recording it. It gives up past most symbols.
func resultSize(ctx context.Context, g *grammar.Grammar, o Removal, most int) (size, work int, err error) {
	e := edit(ctx, g)
	e.quiet, e.maxSize = true, most
	e.removeLeftRecursion(o)
	return e.size, *e.written + g.Size(), e.err
}

// betterWays says which order or method gives at most so many symbols.
func betterWays(ctx context.Context, g *grammar.Grammar, o Removal, most int) string {
	var ways []string
	most = min(most, 10*g.Size()+1000)
	try := func(other Removal, call string) {
		if size, _, err := resultSize(ctx, g, other, most); err == nil {
			ways = append(ways, fmt.Sprintf("%s gives %s", call, limit.Commas(size)))
		}
	}
	if o.Method == Textbook {
		order, call := promisingOrders(g)[0], "order=g.orders()[0].order"
		if len(order) <= 8 {
			call = fmt.Sprintf("order=%q", strings.Join(g.Names(order), ", "))
		}
		if try(Removal{Order: order, Method: Textbook, NoEpsilon: o.NoEpsilon}, call); len(order) > 8 && len(ways) > 0 {
			ways[0] = strings.Replace(ways[0], "gives", "gives at most", 1)
		}
		try(Removal{Order: o.Order, Method: Minimal, NoEpsilon: o.NoEpsilon}, `method="minimal"`)
	}
	if o.Method != LeftCorner {
		try(Removal{Method: LeftCorner, NoEpsilon: o.NoEpsilon}, `method="left_corner"`)
	}
	return doc.And(doc.Headings(ways...)).String()
}
