package automaton

import (
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
)

// MostStates bounds the work of a conversion that is only worth having if it is quick.
const MostStates = 2000

// FromGrammar converts a strongly regular grammar: one in which each recursive group
// of nonterminals recurses only on the left, or only on the right (Nederhof, 2000).
// The automaton starts in state 0, accepts in state 1, and knows each letter by its index.
func FromGrammar(g *grammar.Grammar, letters []string) (*NFA, bool) {
	g, _ = analysis.Reduced(g)
	return fromForm(g, []grammar.Symbol{g.Start()}, letters)
}

// A path is the words of some symbols, which are to lead from one state to another.
type path struct {
	from, to int
	symbols  []grammar.Symbol
}

// fromForm is [FromGrammar] for the words of some symbols. Only the nonterminals that they reach matter.
func fromForm(g *grammar.Grammar, form []grammar.Symbol, letters []string) (*NFA, bool) {
	codes := map[string]int{}
	for code, letter := range letters {
		codes[letter] = code
	}
	groups := recursiveGroups(g)
	n := &NFA{}
	for todo := []path{{n.Add(), n.Add(), form}}; len(todo) > 0; todo = todo[1:] {
		switch p := todo[0]; {
		case n.States() > MostStates:
			return nil, false
		case len(p.symbols) == 0:
			n.Link(p.from, p.to)
		case len(p.symbols) > 1:
			middle := n.Add()
			todo = append(todo, path{p.from, middle, p.symbols[:1]}, path{middle, p.to, p.symbols[1:]})
		case p.symbols[0].IsTerminal():
			n.Move(p.from, codes[g.Bare(p.symbols[0])], p.to)
		default:
			own := groups[p.symbols[0]]
			if !own.isLeftLinear && !own.isRightLinear {
				return nil, false
			}
			todo = append(todo, n.expand(g, own, p)...)
		}
	}
	return n, true
}

// A group is nonterminals that all use one another.
type group struct {
	members       []grammar.Symbol
	isLeftLinear  bool // in their bodies, a member stands only first
	isRightLinear bool // or only last
}

// recursiveGroups gives the group of each nonterminal.
func recursiveGroups(g *grammar.Grammar) []*group {
	groups := make([]*group, g.NumNonterminals())
	for _, members := range g.Uses().Components().Members {
		own := &group{isLeftLinear: true, isRightLinear: true}
		for _, a := range members {
			own.members = append(own.members, grammar.Symbol(a))
			groups[a] = own
		}
	}
	for _, r := range g.Rules() {
		own := groups[r.Head]
		for at, x := range r.Body {
			if !x.IsTerminal() && groups[x] == own {
				own.isLeftLinear = own.isLeftLinear && at == 0
				own.isRightLinear = own.isRightLinear && at == len(r.Body)-1
			}
		}
	}
	return groups
}

// expand replaces the path of one nonterminal by a state for each member of its group, and a path for each of their rules.
// In a left-linear group, a member's state is reached after its words. In a right-linear one, it is reached before them.
func (n *NFA) expand(g *grammar.Grammar, own *group, p path) (paths []path) {
	state := map[grammar.Symbol]int{}
	for _, a := range own.members {
		state[a] = n.Add()
	}
	isMember := func(x grammar.Symbol) bool {
		_, ok := state[x]
		return ok
	}
	if own.isLeftLinear {
		n.Link(state[p.symbols[0]], p.to)
	} else {
		n.Link(p.from, state[p.symbols[0]])
	}
	for _, a := range own.members {
		for _, i := range g.RulesOf(a) {
			body := g.Rule(i).Body
			switch at := slices.IndexFunc(body, isMember); {
			case own.isLeftLinear && at >= 0:
				paths = append(paths, path{state[body[at]], state[a], body[1:]})
			case own.isLeftLinear:
				paths = append(paths, path{p.from, state[a], body})
			case at >= 0:
				paths = append(paths, path{state[a], state[body[at]], body[:at]})
			default:
				paths = append(paths, path{state[a], p.to, body})
			}
		}
	}
	return paths
}
