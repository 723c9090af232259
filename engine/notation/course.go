package notation

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
)

// CheckArrow refuses an arrow that would not be read back.
func CheckArrow(arrow string) error {
	if n, _ := symbols.ArrowAt(arrow); n == 0 || n < len(arrow) || strings.Contains(arrow, " ") {
		return fmt.Errorf("%q would not be read back as an arrow; use one such as ->, →, :, =, => or ::=", arrow)
	}
	return nil
}

// CheckEpsilon refuses a sign for the empty string that would not be read back.
func CheckEpsilon(sign string) error {
	if !symbols.MeansEmpty(sign) {
		return fmt.Errorf("%q would not be read back as the empty string; use one such as ε, λ, Λ, eps or empty", sign)
	}
	return nil
}

// CheckEnd refuses an end marker that would not be read back.
func CheckEnd(sign string) error {
	if !slices.Contains(symbols.EndMarkers, sign) {
		return fmt.Errorf("%q would not be read back as the end of the input; use one of %s", sign, strings.Join(symbols.EndMarkers, " "))
	}
	return nil
}

// Like changes a notation to that in which g was typed. What the text does not show stays as it is.
func Like(g *grammar.Grammar, n display.Notation) (display.Notation, error) {
	if g.Source() == nil {
		return n, errors.New("this grammar was not read from a text, so it has no notation of its own")
	}
	text := Unmarked(g.Source().Text)
	head := g.Bare(g.Nonterminals()[0])
	n.Brackets = strings.Contains(text, "<"+head+">") || strings.Contains(text, "⟨"+head+"⟩")
	n.Arrow = cmp.Or(arrowAfter(head, text), n.Arrow)
	n.Epsilon = cmp.Or(epsilonIn(g, text), n.Epsilon)
	n.Compact = isCompact(g, text, n.Brackets)
	return n, nil
}

// arrowAfter finds the first arrow that follows a head.
func arrowAfter(head, text string) string {
	for _, rest := range strings.Split(text, head)[1:] {
		rest = strings.TrimLeft(strings.TrimPrefix(strings.TrimPrefix(rest, ">"), "⟩"), " \t\n")
		if n, _ := symbols.ArrowAt(rest); n > 0 {
			return strings.ReplaceAll(rest[:n], " ", "")
		}
	}
	return ""
}

// epsilonIn finds the first alternative that is a sign for the empty string.
func epsilonIn(g *grammar.Grammar, text string) string {
	for _, piece := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("|;\n", r) }) {
		for at := range piece {
			if n, _ := symbols.ArrowAt(piece[at:]); n > 0 {
				piece = piece[at+n:]
				break
			}
		}
		words := strings.Fields(piece)
		if len(words) == 0 {
			continue
		}
		mayHaveRemark := symbols.ClearlyEmpty(words[0]) || slices.Contains(symbols.UsuallyEmpty, words[0])
		if len(words) > 1 && !mayHaveRemark {
			continue
		}
		if _, isSymbol := g.Lookup(words[0]); !isSymbol && symbols.MeansEmpty(words[0]) {
			return words[0]
		}
	}
	return ""
}

// isCompact reports whether more neighbours in g's bodies touch in the text than stand apart.
func isCompact(g *grammar.Grammar, text string, brackets bool) bool {
	const enough = 50 // rules to judge by
	typed := func(x grammar.Symbol) string {
		if brackets && !x.IsTerminal() {
			return "<" + g.Bare(x) + ">"
		}
		return g.Bare(x)
	}
	touching, apart := 0, 0
	for _, r := range g.Rules()[:min(len(g.Rules()), enough)] {
		for i := 1; i < len(r.Body); i++ {
			left, right := typed(r.Body[i-1]), typed(r.Body[i])
			if strings.Contains(text, left+" "+right) {
				apart++
			} else if strings.Contains(text, left+right) {
				touching++
			}
		}
	}
	return touching > apart
}
