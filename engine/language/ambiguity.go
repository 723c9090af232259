package language

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/analysis/lr"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/language/internal/overlap"
	"grepl/engine/parse"
)

// An Ambiguity is what is known of whether some sentence has two trees.
type Ambiguity struct {
	Verdict Verdict
	Reason  string // the proof, if there is none
	Witness *Witness
	Trees   []trees.Tree
	Checked int      // every sentence up to this length was parsed
	probed  int      // and so many longer ones
	doubts  []string // about how the grammar was read

	reduced  *grammar.Grammar // which the proof is about
	method   method
	overlaps *overlap.Proof
}

// QuickTable is the work, in items, within which an LR table takes a fraction of a second.
const QuickTable = 1_500_000

// An ambiguitySearch parses sentences until one has two trees.
type ambiguitySearch struct {
	*Ambiguity
	ctx     context.Context
	g       *grammar.Grammar
	parser  *parse.Parser
	shape   *shape
	list    *enumerator
	length  int // to which every sentence is tried, work allowing
	work    int // that the parser may do on those
	longest int // of all the sentences
}

// FindAmbiguity looks for a proof that g is unambiguous, and for a sentence with two trees: among all
// the short ones, then those that lead into its LR conflicts, then samples, nested and pumped.
func FindAmbiguity(ctx context.Context, g *grammar.Grammar, maxLength int) (*Ambiguity, error) {
	reduced, _ := analysis.Reduced(g)
	a := &Ambiguity{Verdict: Unknown, Checked: -1, doubts: g.Doubts(), reduced: withoutPrecedence(reduced)}
	table, err := a.proveQuickly(ctx, a.reduced)
	if err != nil {
		return nil, err
	}
	if a.proved(g) {
		return a, nil
	}
	s, err := newAmbiguitySearch(ctx, a, g, maxLength)
	if err != nil {
		return nil, err
	}
	s.enumerate(glanceWork)
	if a.Witness != nil {
		return a, nil
	}
	suspects := s.suspects(table)
	known, isAmbiguous := s.firstAmbiguous(suspects)
	if isAmbiguous && maxLength == Unbounded && s.isOutOfReach(known) {
		s.try(known, 0)
		return a, nil
	}
	// On a larger grammar the slow proofs cost more than all the searches, so they come last.
	const tiny = 200
	proveEarly := a.reduced.Size() <= tiny
	if !isAmbiguous && !s.exhausted() && proveEarly {
		a.proveSlowly(ctx, a.reduced)
		if a.proved(g) {
			return a, nil
		}
	}
	s.enumerate(s.work)
	if a.Witness != nil {
		return a, nil
	}
	if s.exhausted() {
		a.Verdict, a.method, a.Reason = Unambiguous, byListing, "its language is finite, and each sentence has one tree"
		return a, nil
	}
	s.parser.Work = 0
	if s.tryAll(suspects, probeWork/2) {
		s.tryAll(probes(ctx, s.shape, nil, a.Checked, probeCount/3), probeWork/2)
	}
	if a.Witness == nil {
		s.probeDeep()
	}
	if a.Witness == nil && !proveEarly {
		a.proveSlowly(ctx, a.reduced)
		a.proved(g)
	}
	return a, ctx.Err()
}

// firstAmbiguous finds a suspect that has two trees, which spares the search for a proof.
func (s *ambiguitySearch) firstAmbiguous(suspects []Sentence) (Sentence, bool) {
	spent := s.parser.Work
	defer func() { s.parser.Work = spent }()
	for _, sentence := range suspects {
		pair, ok := s.twoTrees(sentence)
		if pair != nil || !ok || s.parser.Work > spent+probeWork/20 {
			return sentence, pair != nil
		}
	}
	return nil, false
}

// isOutOfReach reports whether listing all sentences would hardly get far enough to find a shorter witness.
func (s *ambiguitySearch) isOutOfReach(witness Sentence) bool {
	const exerciseSize, moreLengths = 100, 3
	return s.g.Size() > exerciseSize && len(witness) > s.Checked+moreLengths
}

// proved gives the verdict, if a proof has left its reason.
func (a *Ambiguity) proved(g *grammar.Grammar) bool {
	if a.Reason == "" {
		return false
	}
	a.Verdict = Unambiguous
	if len(a.reduced.Rules()) < len(g.Rules()) {
		a.Reason = "without its useless rules, " + a.Reason
	}
	return true
}

func newAmbiguitySearch(ctx context.Context, a *Ambiguity, g *grammar.Grammar, maxLength int) (*ambiguitySearch, error) {
	const stepsPerWord = 6 // that the parser is allowed, for each unit of work on listing words
	p, err := parse.New(g)
	if err != nil {
		return nil, err
	}
	_, work := bounds(maxLength)
	s := &ambiguitySearch{Ambiguity: a, ctx: ctx, g: g, parser: p, shape: newShape(g), work: stepsPerWord * work}
	s.list = newEnumerator(s.shape, newAlphabet(g), work, work)
	s.longest = s.shape.longest()
	s.length = lengthToList(maxLength, s.longest)
	return s, nil
}

func (s *ambiguitySearch) exhausted() bool { return s.Checked == s.longest }

// twoTrees gives two trees of a sentence, or none. It reports false if the parser was stopped.
func (s *ambiguitySearch) twoTrees(sentence Sentence) ([]trees.Tree, bool) {
	const stepsPerToken = 10 // for building the trees
	s.parser.Work += stepsPerToken * len(sentence)
	forest, err := s.parser.Run(s.ctx, parse.Sentence(s.g, sentence))
	if err != nil {
		return nil, false
	}
	found, err := forest.Trees(s.ctx, 2)
	if len(found) < 2 {
		return nil, err == nil
	}
	return found, true
}

// try takes a sentence as the witness if it has two trees, and reports whether the search may go on.
func (s *ambiguitySearch) try(sentence Sentence, work int) bool {
	pair, ok := s.twoTrees(sentence)
	if pair != nil {
		s.Verdict, s.Witness, s.Trees = Ambiguous, &Witness{s.g, sentence, len(sentence) == s.Checked+1}, pair
	}
	return ok && pair == nil && s.parser.Work < work
}

// enumerate tries every sentence, a length at a time, and starts no length once so much work is done.
func (s *ambiguitySearch) enumerate(work int) {
	for s.Witness == nil && s.Checked < s.length && s.parser.Work < work {
		words, going := s.list.next(s.ctx)
		for i := 0; going && i < words.count; i++ {
			going = s.try(s.list.alphabet.decode(s.g, words.at(i)), s.work)
		}
		if going || s.Witness != nil {
			s.Checked++
		} else {
			s.length = s.Checked
		}
	}
}

// probe is try for a longer sentence, which is counted only if it was seen to have one tree.
func (s *ambiguitySearch) probe(sentence Sentence, work int) bool {
	going := s.try(sentence, work)
	if going {
		s.probed++
	}
	return going
}

func (s *ambiguitySearch) tryAll(sentences []Sentence, work int) bool {
	for _, sentence := range sentences {
		if !s.probe(sentence, work) {
			return false
		}
	}
	return true
}

// suspects gives sentences that lead into the conflicts of the reduced grammar's table, shortest first.
func (s *ambiguitySearch) suspects(table *lr.Table) []Sentence {
	if table == nil {
		return nil
	}
	var suspects []Sentence
	for _, sentence := range table.Suspects(s.ctx, 4*QuickTable) {
		suspects = append(suspects, SentenceOf(s.g, bareNames(s.reduced, sentence)))
	}
	slices.SortStableFunc(suspects, func(x, y Sentence) int { return len(x) - len(y) })
	return suspects
}

func (s *ambiguitySearch) probeDeep() {
	ambiguous := func(sentence Sentence) bool {
		pair, _ := s.twoTrees(sentence)
		return pair != nil
	}
	s.parser.Work = 0
	for _, each := range deepProbes(s.ctx, s.shape, s.Checked, s.g.Size()) {
		if s.probe(each.sentence, deepWork/4) {
			continue
		}
		if s.Witness != nil {
			s.try(each.leastSuch(ambiguous), 0)
		}
		return
	}
}
