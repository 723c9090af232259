package induction

import "grepl/engine/language/internal/proof"

// A stage says when, in a round, a lemma was proved, and by which inner induction.
type stage struct {
	number int
	inner  proof.Inner
}

// A basis is lemmas that together prove one another.
type basis struct {
	*facts
	stages  []stage
	byStage []*facts // all that was proved by the end of each stage
}

func (b *basis) stageOf(l lemma) stage {
	for i, proved := range b.byStage {
		if proved.holds(l) {
			return b.stages[i]
		}
	}
	return stage{number: len(b.stages)}
}

// sift drops the guesses that induction does not support, until all that are left support
// one another. It gives nil once a start symbol is no longer within the other.
func (p *prover) sift(guesses *facts) *basis {
	for guesses.holds(p.goals[0]) && guesses.holds(p.goals[1]) && !p.work.spent() {
		r := &round{prover: p, guesses: guesses, shorter: newChart(guesses, p.work), cases: map[form]*parsedCase{}}
		b := r.prove()
		if b.equal(guesses) {
			return b
		}
		guesses = b.facts
	}
	return nil
}

// A round takes every guess to hold of shorter words, and sees which then hold of a word of length n.
type round struct {
	*prover
	guesses *facts
	shorter *chart
	cases   map[form]*parsedCase
}

// A parsedCase is a form, with the types of its two sides at each place where it can be cut.
type parsedCase struct {
	form     form
	cuts     []cut
	unfolded [][]*parsedCase // by position, once needed
	types    set             // of the whole, by what `typedBy` had proved
	typedBy  *facts
}

type cut struct {
	at            int
	first, second cell
}

func (r *round) caseOf(f form) *parsedCase {
	if known := r.cases[f]; known != nil {
		return known
	}
	c := &parsedCase{form: f, unfolded: make([][]*parsedCase, len(f))}
	r.work.spend(lookup * (len(f) + 8))
	for at := 1; at < len(f); at++ {
		if first := r.shorter.parse(f[:at]); first != emptyCell {
			if second := r.shorter.parse(f[at:]); second != emptyCell {
				c.cuts = append(c.cuts, cut{at, first, second})
			}
		}
	}
	r.cases[f] = c
	return c
}

// prove goes stage by stage, and tries an inner induction only when nothing else helps.
func (r *round) prove() *basis {
	b := &basis{facts: r.rules, stages: []stage{{}}, byStage: []*facts{r.rules}}
	inners := []proof.Inner{proof.NoInner, proof.OnSecondPart, proof.OnFirstPart}
	for i := 0; i < len(inners) && !b.equal(r.guesses) && !r.work.spent(); {
		more := r.stage(b.facts, inners[i])
		if more.equal(b.facts) {
			i++
			continue
		}
		b.facts = more
		b.stages = append(b.stages, stage{len(b.stages), inners[i]})
		b.byStage = append(b.byStage, more)
		i = 0
	}
	return b
}

// stage adds to what is proved the guesses that follow from it.
func (r *round) stage(proved *facts, inner proof.Inner) *facts {
	s := &pass{round: r, proved: proved, hoped: r.guesses, inner: inner, byProved: map[[2]cell]*set{}}
	for {
		s.byHoped = map[[2]cell]*set{}
		kept := s.run()
		if inner == proof.NoInner || kept.equal(s.hoped) || kept.equal(proved) || r.work.spent() {
			return kept
		}
		s.hoped = kept
	}
}

// A pass tries each hoped-for lemma once. On the whole word it may use those that are proved,
// and those that are hoped for where the part that the inner induction is on has become shorter.
type pass struct {
	*round
	proved, hoped     *facts
	inner             proof.Inner
	byProved, byHoped map[[2]cell]*set // joins that are already made
}

func (s *pass) run() *facts {
	kept := s.proved.clone()
	s.work.spend(len(s.hoped.lefts))
	for i, l := range s.hoped.lefts {
		want := s.hoped.within[i]
		want.drop(&s.proved.within[i])
		if want.empty() || l.y == alone && s.inner != proof.NoInner {
			continue
		}
		for f, at := range s.formsOf(l) {
			want = s.settle(s.caseOf(f), at, s.depth, want)
			if want.empty() {
				break
			}
		}
		kept.within[i].add(&want)
	}
	return kept
}

// settle gives those of the wanted types that hold every word of a case: as it
// stands, or else for every alternative of one of its nonterminals.
func (s *pass) settle(c *parsedCase, at, depth int, want set) set {
	got := s.typesOf(c, at)
	got.keep(&want)
	for i := 0; i < len(c.form) && depth > 0 && got != want && !s.work.spent(); i++ {
		if s.isTerminal(c.form[i]) {
			continue
		}
		rest := want
		rest.drop(&got)
		if c.unfolded[i] == nil {
			c.unfolded[i] = make([]*parsedCase, len(s.unfolded[c.form[i]]))
		}
		for k, alternative := range s.unfolded[c.form[i]] {
			if c.unfolded[i][k] == nil {
				c.unfolded[i][k] = s.caseOf(c.form[:i] + alternative + c.form[i+1:])
			}
			rest = s.settle(c.unfolded[i][k], movedCut(at, i, alternative), depth-1, rest)
			if rest.empty() {
				break
			}
		}
		got.add(&rest)
	}
	return got
}

// movedCut gives the number of symbols in the first part, once the symbol at i is replaced.
func movedCut(at, i int, replacement form) int {
	if i < at {
		return at + len(replacement) - 1
	}
	return at
}

// shrinks reports whether cutting a case at one place, not another, shortens the part that an inner induction is on.
func shrinks(inner proof.Inner, from, to int) bool {
	return inner == proof.OnFirstPart && to < from || inner == proof.OnSecondPart && to > from
}

// typesOf gives the types that hold every word of a case.
func (s *pass) typesOf(c *parsedCase, at int) set {
	s.work.spend(lookup)
	if c.typedBy != s.proved {
		c.typedBy = s.proved
		c.types = set{}
		if len(c.form) == 1 {
			c.types = s.proved.widen(only(typ(c.form[0])), s.work)
		}
		for _, k := range c.cuts {
			c.types.add(s.join(s.proved, s.byProved, k))
		}
	}
	types := c.types
	for _, k := range c.cuts {
		if shrinks(s.inner, at, k.at) {
			types.add(s.join(s.hoped, s.byHoped, k))
		}
	}
	return types
}

func (s *pass) join(f *facts, made map[[2]cell]*set, k cut) *set {
	s.work.spend(lookup)
	key := [2]cell{k.first, k.second}
	if made[key] == nil {
		joined := f.join(&s.shorter.cells[k.first], &s.shorter.cells[k.second], s.work)
		joined = s.proved.widen(joined, s.work)
		made[key] = &joined
	}
	return made[key]
}
