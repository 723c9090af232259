package semilinear

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"grepl/engine/analysis"
	"grepl/engine/internal/naive"
	"grepl/engine/notation"
)

func blocksOf(text string) (blocks []Block) {
	for _, word := range strings.Fields(text) {
		blocks = append(blocks, strings.Split(word, ""))
	}
	return blocks
}

// patternOf reads words such as "a ba* b", in which each starred block has an exponent of its own.
func patternOf(text string) Pattern {
	var p Pattern
	for _, word := range strings.Fields(text) {
		letters, isStarred := strings.CutSuffix(word, "*")
		if isStarred {
			p = p.then(Pattern{blocksOf(letters), Linear{Vector{0}, []Vector{{1}}}})
		} else {
			p = p.then(Literal(strings.Split(letters, "")))
		}
	}
	return p
}

// written gives each block with its least exponent, and a + if that can grow.
func written(patterns []Pattern) string {
	var all []string
	for _, p := range patterns {
		var blocks []string
		for i, block := range p.Blocks {
			blocks = append(blocks, fmt.Sprint(strings.Join(block, ""), p.Base[i]))
			if p.Varies(i) {
				blocks[i] += "+"
			}
		}
		all = append(all, strings.Join(blocks, " "))
	}
	return strings.Join(all, " | ")
}

func wordsOf(patterns []Pattern, longest int) []string {
	found := map[string]bool{}
	for _, p := range patterns {
		visitMembers(p.Linear, p.Length, longest, func(exponents Vector) {
			word := ""
			for i, block := range p.Blocks {
				word += strings.Repeat(strings.Join(block, ""), exponents[i])
			}
			found[word] = true
		})
	}
	return slices.Sorted(maps.Keys(found))
}

func TestPatternsKeepTheirWordsWhenRewritten(t *testing.T) {
	const longest = 8
	random, blocks := rand.New(rand.NewPCG(3, 0)), blocksOf("a b a b ab ba aa aab")
	for range 150 {
		var patterns []Pattern
		for range 2 {
			p := Pattern{Linear: randomLinear(random, 3)}
			for range 3 {
				p.Blocks = append(p.Blocks, blocks[random.IntN(len(blocks))])
			}
			patterns = append(patterns, p)
		}
		tidy := finder(t).TidyPatterns(patterns)
		var framed []Pattern
		for _, p := range tidy {
			over, fits := p.Over(Frame(tidy))
			if !fits {
				t.Fatalf("%v does not fit the frame %v", p, Frame(tidy))
			}
			framed = append(framed, Pattern{Frame(tidy), over})
		}
		want := wordsOf(patterns, longest)
		for name, got := range map[string][]Pattern{"tidied": tidy, "rotated": finder(t).Rotated(tidy), "framed": framed} {
			if !slices.Equal(wordsOf(got, longest), want) {
				t.Fatalf("%v is %s to %v", patterns, name, got)
			}
		}
	}
}

func TestABlockTakesInItsCopies(t *testing.T) {
	for text, want := range map[string]string{
		"a a* a b":     "a2+ b1",
		"ab ab* ab c":  "ab2+ c1",
		"c ab ab ab*":  "c1 ab2+",
		"abab*":        "ab0+",
		"aba*":         "aba0+",
		"a* a* b":      "a0+ b1",
		"a ba* b":      "a1 ba0+ b1",
		"a | a a a*":   "a1+",
		"b | a a* b":   "a0+ b1",
		"a* b* | ab":   "a0+ b0+",
		"a* | a* b* ":  "a0+ b0+",
		"a* b | b b a": "a0+ b1 | b2 a1",
	} {
		var patterns []Pattern
		for each := range strings.SplitSeq(text, "|") {
			patterns = append(patterns, patternOf(each))
		}
		if got := written(finder(t).TidyPatterns(patterns)); got != want {
			t.Errorf("%s gives %s, not %s", text, got, want)
		}
	}
}

func TestABlockIsRotatedToTheLeft(t *testing.T) {
	for text, want := range map[string]string{"a ba* b": "ab1+", "c ab cab* c": "cab1+ c1", "c ab* c": "c1 ab0+ c1"} {
		if got := written(finder(t).Rotated([]Pattern{patternOf(text)})); got != want {
			t.Errorf("%s gives %s, not %s", text, got, want)
		}
	}
}

func TestAFrameIsAShortestThatHoldsEachPattern(t *testing.T) {
	for _, c := range [][3]string{
		{"a* b*", "b* c*", "a b c"},
		{"b* c*", "a* b*", "a b c"},
		{"a* c*", "b* c*", "a b c"},
		{"b* c*", "a* c*", "a b c"},
		{"a* b* c*", "b*", "a b c"},
		{"abb", "a* b*", "a b b"},
		{"x* y* a* b*", "c* a* b* x*", "c x y a b x"},
		{"d* a* b*", "a* b* c*", "d a b c"},
		{"c* a* b*", "a* b* c*", "c a b c"},
		{"a* b* c*", "c* a* b*", "c a b c"},
	} {
		if got := Frame([]Pattern{patternOf(c[0]), patternOf(c[1])}); !slices.EqualFunc(got, blocksOf(c[2]), slices.Equal) {
			t.Errorf("%s and %s get the frame %v", c[0], c[1], got)
		}
	}
}

func TestABoundedGrammarGetsItsWordsAndAnotherIsRefused(t *testing.T) {
	const longest = 9
	for text, isBounded := range map[string]bool{
		"S -> a S b b | c":                                     true,
		"S -> a T | c; T -> b S d | e":                         true,
		"S -> T a | c; T -> d S b | e":                         true,
		"S -> a T x | d; T -> b U y; U -> c S z | e":           true,
		"S -> S S | a b":                                       true,
		"S -> S b S | a":                                       true,
		"S -> A S B | c; A -> a A | ε; B -> b c | b c b c":     true,
		"S -> A S | c; A -> ε | a b":                           true,
		"S -> a T | A; T -> b U | c; U -> c S | a T d; A -> ε": false,
		"S -> A A; A -> a A b | ε":                             true,
		"S -> a S | b S | ε":                                   false,
		"S -> S a | S b | ε":                                   false,
		"S -> a b S | b a S | ε":                               false,
		"S -> a T | ε; T -> b S | c T":                         false,
		"S -> A S | ε; A -> a a | b":                           false,
	} {
		g, err := notation.Read(text, notation.Options{})
		if err != nil {
			t.Fatal(err)
		}
		g, _ = analysis.Reduced(g)
		patterns, ok := finder(t).Derive(g)
		if ok != isBounded {
			t.Errorf("%s is taken to be bounded: %v", text, ok)
		}
		for a, own := range patterns {
			if start := g.Nonterminals()[a]; !slices.Equal(wordsOf(own, longest), naive.Sentences(g.WithStart(start), longest)) {
				t.Errorf("in %s, %s gets %v", text, g.Name(start), own)
			}
		}
	}
}
