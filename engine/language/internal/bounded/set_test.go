package bounded

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"grepl/engine/language/internal/presburger"
	"grepl/engine/limit"
)

func holds(f presburger.Formula, values []int) bool {
	return slices.ContainsFunc(f, func(c presburger.Conjunction) bool { return c.Holds(values) })
}

func TestWithinAndEndingAgreeWithTrial(t *testing.T) {
	const most = 4 // of each variable
	for seed := range uint64(100) {
		r, d := rand.New(rand.NewPCG(seed, 2)), decider(t)
		p, y := randomPiece(r), Set{randomPiece(r), randomPiece(r)}
		y[0].Powers = p.Powers
		theirs, within := words(y), d.Within(p, y)
		isEven := d.Ending(p, parity{}, func(state int) bool { return state == 0 })
		for i := range most * most {
			values := []int{i / most, i % most}
			word, hasWord := spell(p, values)
			if len(word) <= longest && holds(within, values) != (hasWord && theirs[word]) {
				t.Fatalf("seed %d: %q at %v is within the set: %v", seed, word, values, holds(within, values))
			}
			if holds(isEven, values) != (hasWord && len(word)%2 == 0) {
				t.Fatalf("seed %d: %q at %v is even: %v", seed, word, values, holds(isEven, values))
			}
		}
	}
}

// parity is in state 0 after an even number of letters.
type parity struct{}

func (parity) Next(state int, _ string) int { return 1 - state }

func TestLengthsAndWordsAgreeWithTrial(t *testing.T) {
	for seed := range uint64(60) {
		r, d := rand.New(rand.NewPCG(seed, 3)), decider(t)
		x := Set{randomPiece(r), randomPiece(r)}
		want, got := words(x), map[string]bool{}
		for length, found := d.NextLength(x, 0); found && length <= longest; length, found = d.NextLength(x, length+1) {
			ofLength := d.OfLength(x, length)
			if len(ofLength) == 0 {
				t.Fatalf("seed %d: no word has the length %d", seed, length)
			}
			for _, word := range ofLength {
				got[strings.Join(word, "")] = len(word) == length
			}
		}
		if !maps.Equal(got, want) || d.Err() != nil {
			t.Fatalf("seed %d: got %v, want %v, %v", seed, got, want, d.Err())
		}
	}
}

func TestSetsAreEqualOnlyIfEachIncludesTheOther(t *testing.T) {
	d := decider(t)
	joined := d.Concat(Set{powers("a:n")}, Set{powers("b:n"), powers("c:1")})
	whole, part := Set{powers("a:n b:m"), powers("a:n c:1")}, Set{powers("a:n b:n"), powers("a:n c:1")}
	if !d.Equal(joined, whole) || d.Equal(joined, part) || d.Equal(part, joined) {
		t.Errorf("a* (b* | c) is %v", joined)
	}
}

func TestSortedKeepsTheCountOfEachLetter(t *testing.T) {
	if got, _ := spell(Sorted(Set{powers("ba:n b:1")}, []string{"a", "b"})[0], []int{2, 0}); got != "aabbb" {
		t.Errorf("babab is sorted as %q", got)
	}
}

func TestMergedJoinsNeighboursFromTheFirst(t *testing.T) {
	if got := powers("a:n a:1 b:1 b:m").Merged().Powers; len(got) != 2 {
		t.Errorf("got %v", got)
	}
}

func TestOfTwoShortestWordsTheFirstIsGiven(t *testing.T) {
	if got, _ := decider(t).Shortest(Set{powers("a:n+1"), powers("b:n+1")}); !slices.Equal(got, []string{"a"}) {
		t.Errorf("got %v", got)
	}
}

func TestPowersWithConstantExponentsAreReadInFull(t *testing.T) {
	d := decider(t)
	for _, pair := range [][2]string{{"ab:3", "a:1 ba:2 b:1"}, {"a:0 b:2", "bb:1"}} {
		if !d.Equal(Set{powers(pair[0])}, Set{powers(pair[1])}) || d.Includes(Set{powers("c:1")}, Set{powers(pair[0])}) {
			t.Errorf("%s is not just %s", pair[0], pair[1])
		}
	}
}

// After c a, the frame of c* (ca)* a b* goes to one state on a and on b.
func TestPathsThatDifferOnlyInALetterAreOtherWords(t *testing.T) {
	p, cab := powers("c:n ca:m a:1 b:n"), []int{1, 0}
	for other, want := range map[string]bool{"c:1 a:2": false, "cab:1": true} {
		if got := holds(decider(t).Within(p, Set{powers(other)}), cab); got != want {
			t.Errorf("c a b is within %s: %v", other, got)
		}
	}
}

func TestAShortestWordThatIsTooLongMeetsTheLimit(t *testing.T) {
	d := decider(t)
	long := Piece{Powers: []Power{{[]string{"a"}, presburger.Number(limit.SentenceLength.Max + 1)}}}
	if _, found := d.Shortest(Set{long}); found || !limit.Met(d.Err()) {
		t.Errorf("got %v, %v", found, d.Err())
	}
}

func TestAFrameHasOneStateForEachSetOfPlaces(t *testing.T) {
	f := newFrame(powers("a:n b:n a:m"))
	if once := f.Next(0, "a"); once != 0 || f.Next(once, "a") != 0 {
		t.Errorf("a* b* a* has the states %v", f.subsets)
	}
}
