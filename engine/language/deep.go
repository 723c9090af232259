package language

// Probes for a fault that lies deep: sentences that use each rule under each place where
// its head stands, up to three levels down, and sentences that go many times round each cycle.

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/internal/graph"
)

const (
	nestingDepth  = 3
	mostPerLevel  = 600 // probes of one depth, and cycles
	longestProbe  = 1000
	deepBuildWork = 3_000_000
	largestProbed = 30_000 // symbols in a grammar
)

// A frame is the terminals on either side of a nonterminal.
type frame struct {
	before, after Sentence
	hole          grammar.Symbol
}

// around gives the frame that results from putting another in the hole.
func (f frame) around(inner frame) frame {
	return frame{slices.Concat(f.before, inner.before), slices.Concat(inner.after, f.after), inner.hole}
}

func (f frame) length() int { return len(f.before) + len(f.after) }

// A pump is the sentences u vⁿ w xⁿ y.
type pump struct {
	outer, cycle frame
	core         Sentence
}

func (p pump) times(n int) Sentence {
	return slices.Concat(p.outer.before, slices.Repeat(p.cycle.before, n), p.core, slices.Repeat(p.cycle.after, n), p.outer.after)
}

// A probe is a sentence, and the pump that it came from, if any.
type probe struct {
	sentence Sentence
	pump     *pump
	times    int
}

// leastSuch gives the probe's sentence, pumped as few times as still leaves it with some property.
func (p probe) leastSuch(has func(Sentence) bool) Sentence {
	if p.pump == nil {
		return p.sentence
	}
	without, with := 0, p.times
	for with-without > 1 {
		if middle := (without + with) / 2; has(p.pump.times(middle)) {
			with = middle
		} else {
			without = middle
		}
	}
	return p.pump.times(with)
}

type prober struct {
	g        *grammar.Grammar
	shortest analysis.Shortest
	sampler  *sampler
	frames   [][]frame // by nonterminal: one for each nonterminal in each of its bodies
	outer    []*frame  // by nonterminal: its shortest context, if it has one
	work     int
}

// deepProbes returns sentences of more than `beyond` terminals, shortest first.
// Cycles are pumped up to 20 times, or up to `reach` if that is more.
func deepProbes(ctx context.Context, sh *shape, beyond, reach int) []probe {
	if sh.g.Size() > largestProbed {
		return nil
	}
	p := newProber(ctx, sh)
	all := p.nested()
	for _, each := range p.pumps() {
		for _, n := range []int{2, 3, 5, 8, 13, 20, 40, 80, 160, 320} {
			if (n <= 20 || n/2 < reach) && n*each.cycle.length() <= longestProbe && p.spend(n*each.cycle.length()) {
				all = append(all, probe{each.times(n), &each, n})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b probe) int { return len(a.sentence) - len(b.sentence) })
	seen := map[uint64]bool{}
	return slices.DeleteFunc(all, func(each probe) bool {
		key := grammar.Hash(0, each.sentence)
		repeated := seen[key]
		seen[key] = true
		return repeated || len(each.sentence) <= beyond || len(each.sentence) > longestProbe
	})
}

func newProber(ctx context.Context, sh *shape) *prober {
	const shortWord = 12
	g := sh.g
	p := &prober{g: g, shortest: analysis.FindShortest(g), sampler: newSampler(sh, 0, deepBuildWork), frames: make([][]frame, g.NumNonterminals()), work: deepBuildWork}
	p.sampler.reach(ctx, shortWord)
	for _, r := range g.Rules() {
		for at, x := range r.Body {
			if x.IsTerminal() || p.shortest.Length(r.Body...) > longestProbe || !p.spend(len(r.Body)) {
				continue
			}
			f := frame{p.word(r.Body[:at]), p.word(r.Body[at+1:]), x}
			p.frames[r.Head] = append(p.frames[r.Head], f)
			if f.length() == 0 && len(r.Body) > 1 { // as in S -> S S | ε, where a cycle would otherwise add nothing
				p.frames[r.Head] = append(p.frames[r.Head], frame{p.nonemptyWord(r.Body[:at]), p.nonemptyWord(r.Body[at+1:]), x})
			}
		}
	}
	p.outer = p.framesFrom(g.Start())
	return p
}

func (p *prober) spend(work int) bool {
	p.work -= work
	return p.work >= 0
}

// word gives the shortest word of symbols that are known to have a short one.
func (p *prober) word(symbols []grammar.Symbol) Sentence {
	word, _ := p.shortest.String(symbols...)
	p.spend(len(word))
	return word
}

// nonemptyWord gives each of some nullable symbols a word that is not empty, where it has a short one.
func (p *prober) nonemptyWord(symbols []grammar.Symbol) (word Sentence) {
	for _, x := range symbols {
		if part := p.sampler.of(x); len(p.sampler.lengths[part]) > 0 {
			word = p.sampler.draw(word, part, p.sampler.lengths[part][0])
		}
	}
	return word
}

// framesFrom gives the shortest frame in which a derives each nonterminal, or nil.
func (p *prober) framesFrom(a grammar.Symbol) []*frame {
	best := make([]*frame, p.g.NumNonterminals())
	best[a] = &frame{hole: a}
	frontier := graph.NewFrontier(len(best))
	frontier.Offer(int(a), 0)
	p.spend(len(best))
	for b := range frontier.Nearest {
		for _, f := range p.frames[b] {
			length := best[b].length() + f.length()
			if p.spend(1) && length <= longestProbe && frontier.Offer(int(f.hole), length) {
				inner := best[b].around(f)
				best[f.hole] = &inner
				p.spend(length)
			}
		}
	}
	return best
}

// spread keeps at most so many of a list, evenly spaced.
func spread[T any](list []T, most int) []T {
	if len(list) <= most {
		return list
	}
	kept := make([]T, most)
	for i := range kept {
		kept[i] = list[i*len(list)/most]
	}
	return kept
}

// deeper puts in each frame every frame of its hole.
func (p *prober) deeper(frames []frame) []frame {
	var next []frame
	for _, outer := range frames {
		for _, inner := range p.frames[outer.hole] {
			if p.spend(1 + outer.length()) {
				next = append(next, outer.around(inner))
			}
		}
	}
	return next
}

func (p *prober) contexts() []frame {
	var frames []frame
	for _, f := range p.outer {
		if f != nil {
			frames = append(frames, *f)
		}
	}
	return frames
}

func (p *prober) nested() []probe {
	var all []probe
	frames := p.contexts()
	for depth := range nestingDepth {
		var level []probe
		frames = spread(p.deeper(frames), mostPerLevel)
		for _, f := range frames {
			for _, i := range p.g.RulesOf(f.hole) {
				body := p.g.Rule(i).Body
				leavesWorkForPumps := p.work > deepBuildWork/2
				if p.shortest.Length(body...) <= longestProbe && leavesWorkForPumps && p.spend(1+f.length()) {
					level = append(level, probe{sentence: slices.Concat(f.before, p.word(body), f.after)})
				}
			}
		}
		all = append(all, spread(level, mostPerLevel*(nestingDepth-depth))...)
	}
	return all
}

// pumps takes each place in a body round its shortest cycle: in the shortest context of
// the body's head, and under each place where that head stands.
func (p *prober) pumps() []pump {
	from := make([][]*frame, p.g.NumNonterminals()) // what framesFrom gives for each, once it is needed
	within := func(contexts []frame) (pumps []pump) {
		for _, outer := range contexts {
			for _, f := range p.frames[outer.hole] {
				if from[f.hole] == nil && p.work > deepBuildWork/4 {
					from[f.hole] = p.framesFrom(f.hole)
				}
				if from[f.hole] == nil || from[f.hole][outer.hole] == nil || !p.spend(1) {
					continue
				}
				if cycle := f.around(*from[f.hole][outer.hole]); cycle.length() > 0 {
					pumps = append(pumps, pump{outer, cycle, p.word([]grammar.Symbol{outer.hole})})
				}
			}
		}
		return pumps
	}
	return slices.Concat(spread(within(p.contexts()), mostPerLevel/2), spread(within(p.deeper(p.contexts())), mostPerLevel/6))
}
