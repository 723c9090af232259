package task

// The input of a problem: its trees, and a good one for a question that is given none.

import (
	"context"
	"errors"
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/language"
	"grepl/engine/marking/answer"
	"grepl/engine/parse"
)

// inputLine sets the tokens as terminals, so that a comma or a bracket among them is not taken for the sentence's own.
func (p Problem) inputLine() display.Line {
	texts := p.Input.Texts(0, len(p.Input.Tokens))
	if len(texts) == 0 {
		return answer.FormLine(nil)
	}
	tokens := display.Each(texts, func(text string) display.Line { return display.Line{{Text: text, Kind: display.Terminal}} })
	return display.Join(tokens, display.Text(" "))
}

func (p Problem) anyInputLine() display.Line {
	if p.Input == nil {
		return display.Text("any sentence")
	}
	return p.inputLine()
}

// isInput reports whether a sentence is the input. With no input, any is.
func (p Problem) isInput(sentence []grammar.Symbol) bool {
	return p.Input == nil || slices.EqualFunc(sentence, p.Input.Tokens, func(x grammar.Symbol, t parse.Token) bool { return x == t.Symbol })
}

// treesOf gives up to so many trees of an input, and none if it is no sentence.
func treesOf(ctx context.Context, g *grammar.Grammar, input parse.Input, most int) ([]trees.Tree, error) {
	parser, err := parse.New(g)
	if err != nil {
		return nil, err
	}
	forest, err := parser.Run(ctx, input)
	if err != nil || !forest.Accepted() {
		return nil, err
	}
	return forest.Trees(ctx, most)
}

func derivesInput(ctx context.Context, p Problem) error {
	if p.Input == nil {
		return nil
	}
	found, err := treesOf(ctx, p.Grammar, *p.Input, 1)
	if err == nil && len(found) == 0 {
		return errors.New("the grammar does not derive this input, so no answer could be right")
	}
	return err
}

// someTree gives a tree of the input, or with none of a short sentence. Its node is nil if there is no such tree.
func (p Problem) someTree(ctx context.Context) (trees.Tree, error) {
	input := p.Input
	if input == nil {
		const someShort = 3 // the very shortest sentence often shows nothing
		sentences, err := language.Sentences(ctx, p.Grammar, language.Unbounded, someShort)
		if len(sentences) == 0 || err != nil {
			return trees.Tree{}, ctx.Err()
		}
		input = new(parse.Sentence(p.Grammar, sentences[len(sentences)-1]))
	}
	found, err := treesOf(ctx, p.Grammar, *input, 1)
	if len(found) == 0 {
		return trees.Tree{}, err
	}
	return found[0], err
}

// WithInput gives a problem the input that its task needs, if it has none. A printed paper rests on the choice, so it may never change.
func (t *Task) WithInput(ctx context.Context, p Problem) (Problem, error) {
	if !t.Options.NeedsInput && !t.Options.WantsInput || p.Input != nil || p.Sentential != nil {
		return p, nil
	}
	tree, err := richestTree(ctx, p.Grammar)
	if err != nil {
		return p, err
	}
	if !t.Options.Sentential {
		p.Input = new(parse.Sentence(p.Grammar, tree.Yield()))
		return p, nil
	}
	rules := tree.Rules(true)
	partway, err := trees.Apply(p.Grammar, rules[:(2*len(rules)+2)/3], true)
	if err != nil {
		return p, err
	}
	p.Sentential = new(parse.NewLexer(p.Grammar).FormList(p.Grammar.Names(partway.Yield())))
	return p, nil
}

// richestTree gives the tree of the short sentence that uses the most rules, and the first of those that are not very short.
func richestTree(ctx context.Context, g *grammar.Grammar) (best trees.Tree, err error) {
	const mostTried, enough, longest = 60, 4, 6
	sentences, err := language.Sentences(ctx, g, language.Unbounded, mostTried)
	if err != nil {
		return best, err
	}
	bestScore := 0
	for _, sentence := range sentences {
		if len(sentence) == 0 || len(sentence) > longest && bestScore > 0 {
			continue
		}
		found, err := treesOf(ctx, g, parse.Sentence(g, sentence), 1)
		if err != nil {
			return best, err
		}
		used := len(slices.Compact(slices.Sorted(slices.Values(found[0].Rules(false)))))
		if score := used*enough + min(len(sentence), enough); score > bestScore {
			best, bestScore = found[0], score
		}
	}
	if bestScore == 0 {
		return best, errors.New("the grammar has no sentence to ask about, so the question needs an input")
	}
	return best, nil
}

// InputFor gives one grammar the input that was cut for another.
func InputFor(g, from *grammar.Grammar, input parse.Input) parse.Input {
	tokens := slices.Clone(input.Tokens)
	for i, t := range tokens {
		tokens[i].Symbol = parse.Unknown
		if t.Symbol == parse.Unknown {
			continue
		}
		if same, known := g.LookupTerminal(from.Bare(t.Symbol)); known {
			tokens[i].Symbol = same
		}
	}
	return parse.Input{Tokens: tokens}
}
