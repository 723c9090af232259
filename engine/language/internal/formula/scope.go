package formula

import "slices"

// A scope says which letters of one set-builder are variables. It is found before the set is
// read, as a pattern's letters get their meaning from the conditions after it.
type scope struct {
	words, numbers []string
	declared       []string       // numbers that a condition introduces
	places         map[string]int // where each letter first stands
	bar            int            // the index of the token that ends the pattern
}

func (s *scope) isWord(name string) bool   { return s != nil && slices.Contains(s.words, name) }
func (s *scope) isNumber(name string) bool { return s != nil && slices.Contains(s.numbers, name) }

func isComparison(t token) bool { return t.is("=", "≠", "<", "≤", ">", "≥", "≡") }

// ownTokens lists the indexes of the tokens up to the closing brace, without those of inner sets.
func (r *reader) ownTokens() []int {
	var own []int
	depth := 0
	for i := r.next; r.tokens[i].kind != end; i++ {
		if r.tokens[i].is("}") {
			depth--
			if depth < 0 {
				return append(own, i)
			}
		} else if depth == 0 {
			own = append(own, i)
		}
		if r.tokens[i].is("{") {
			depth++
		}
	}
	refuse(r.ahead(-1).at, "this brace is never closed")
	return nil
}

// findBar gives the token that ends the pattern: a bar, or failing that a comma before a comparison, or the brace.
func (r *reader) findBar(own []int) int {
	depth, comma, inExponent := 0, -1, false
	for _, i := range own {
		t := r.tokens[i]
		isAlone := r.tokens[i-1].is("{", ",") && r.tokens[i+1].is(",", "}")
		switch {
		case isAlone:
		case t.is("("):
			depth++
		case t.is(")"):
			depth--
		case depth > 0:
		case t.is("|") && (inExponent || r.tokens[i-1].is("^")): // as in c^|w|
			inExponent = !inExponent
		case t.is("|", ":", ";", "where", "such", "with", "for"):
			return i
		case t.is(",") && comma < 0:
			comma = i
		case comma >= 0 && (isComparison(t) || t.is("∈")):
			return comma
		}
	}
	return own[len(own)-1]
}

// findScope looks through a set, from after its opening brace. It gives nil if that is a mere list.
func (r *reader) findScope() *scope {
	own := r.ownTokens()
	s := &scope{bar: r.findBar(own), places: map[string]int{}}
	for _, i := range slices.Backward(own) {
		s.places[r.tokens[i].text] = r.tokens[i].at
	}
	for _, i := range own {
		if r.tokens[i].is("^") {
			s.addExponent(r.tokens[i+1:])
		}
	}
	for _, i := range own {
		s.addBound(r.tokens, i)
	}
	r.addWords(s, own)
	for _, i := range own {
		// The n of a^2n is a variable if it is compared as one.
		t := r.tokens[i]
		if i > s.bar && t.isName() && !s.isWord(t.text) && (r.tokens[i+1].is("<", "≤", ">", "≥") || r.tokens[i-1].is("<", "≤", ">", "≥")) {
			addTo(&s.numbers, t.text)
		}
	}
	if r.tokens[s.bar].is("}") && len(s.numbers) == 0 && len(s.words) == 0 {
		return nil
	}
	return s
}

// addWords finds the words' variables that no ∈ binds. Each is a letter of the pattern, or of a
// definition such as w = x y, and stands somewhere as only a word's variable would.
func (r *reader) addWords(s *scope, own []int) {
	isFree := func(t token) bool {
		return t.isName() && !s.isNumber(t.text) && !slices.Contains(r.Alphabet, t.text)
	}
	for _, i := range own {
		t := r.tokens[i]
		inPattern := s.places[t.text] < r.tokens[s.bar].at
		if isFree(t) && inPattern && standsAsWord(r.tokens, i, s.bar) {
			addTo(&s.words, t.text)
		}
	}
	inner := r.lettersOfInnerSets(own)
	isDefining, definitionHas := r.definitions(s, own)
	for _, i := range own {
		t := r.tokens[i]
		if !isFree(t) || inner[t.text] {
			continue
		}
		if isReversed(r.tokens, i) || definitionHas[t.text] && !isDefining[i] && standsAsWord(r.tokens, i, s.bar) {
			addTo(&s.words, t.text)
		}
	}
}

// definitions marks what stands to the right of "w =", where w is a word's variable: each token's index, and its text.
func (r *reader) definitions(s *scope, own []int) (indexes map[int]bool, texts map[string]bool) {
	indexes, texts = map[int]bool{}, map[string]bool{}
	isOpen := false
	for _, i := range own {
		t := r.tokens[i]
		if t.is(",", ";", "and", "or", "for", "where", "with", "such") {
			isOpen = false
		}
		if isOpen {
			indexes[i], texts[t.text] = true, true
		}
		isOpen = isOpen || t.is("=") && s.isWord(r.tokens[i-1].text)
	}
	return indexes, texts
}

// lettersOfInnerSets marks the letters of the sets within this one, such as the a and b of { w ∈ {a, b}* | … }.
func (r *reader) lettersOfInnerSets(own []int) map[string]bool {
	letters := map[string]bool{}
	for k := 1; k < len(own); k++ {
		for _, t := range r.tokens[own[k-1]+1 : own[k]] {
			letters[t.text] = true
		}
	}
	return letters
}

// addExponent takes as numbers the letters of the exponent that the tokens start with, but for those of |w| and #a(w).
func (s *scope) addExponent(tokens []token) {
	depth, inCount := 0, false
	for i, t := range tokens[:len(tokens)-1] {
		switch {
		case t.is("("):
			depth++
		case t.is(")"):
			depth, inCount = depth-1, false
		case t.is("#", "_") || t.isName() && tokens[i+1].is("_"):
			inCount = true
		case t.isName() && !inCount && !t.is("R") && !isInLength(tokens, i):
			addTo(&s.numbers, t.text)
		}
		if depth <= 0 {
			return
		}
	}
}

// isInLength reports whether the letter at i has only letters between it and a bar on each side, as in |x y|.
func isInLength(tokens []token, i int) bool {
	before, after := i, i
	for before > 0 && tokens[before].kind == letter {
		before--
	}
	for tokens[after].kind == letter {
		after++
	}
	return tokens[before].is("|") && tokens[after].is("|")
}

// addBound takes the variables that the token at i binds, if it is an ∈ or a word such as "prefix".
func (s *scope) addBound(tokens []token, i int) {
	if tokens[i].is("prefix", "suffix", "prefixes", "suffixes") && tokens[i+1].isName() {
		addTo(&s.words, tokens[i+1].text)
	}
	if !tokens[i].is("∈") {
		return
	}
	// Go back through the list of names, as in x, y ∈ Σ*.
	for at := i - 1; at > 0 && tokens[at].isName() && canPrecedeVariable(tokens[at-1]); at -= 2 {
		if name := tokens[at].text; namesNumbers(tokens[i+1]) {
			addTo(&s.numbers, name)
		} else if !s.isNumber(name) {
			addTo(&s.words, name)
		}
		if !tokens[at-1].is(",") || at-1 == s.bar {
			return
		}
	}
}

func namesNumbers(t token) bool {
	return t.is("ℕ", "ℕ₀", "ℕ₁", "ℤ", "N", "N₀", "N₁", "Z")
}

func canPrecedeVariable(t token) bool {
	return t.is("{", "|", ":", ";", ",", "(", "and", "or", "some", "∃", "where", "that", "with", "for")
}

// isReversed reports whether ^R or ^(R) follows the token at i.
func isReversed(tokens []token, i int) bool {
	return tokens[i+1].is("^") && (tokens[i+2].is("R") || tokens[i+2].is("(") && tokens[i+3].is("R"))
}

// standsAsWord reports whether the letter at i stands where only a word's variable would.
func standsAsWord(tokens []token, i, bar int) bool {
	before, after := tokens[i-1], tokens[i+1]
	if isReversed(tokens, i) {
		return true
	}
	if i < bar {
		return before.is("{") && i+1 == bar && !after.is("}") // it is the whole pattern
	}
	startsClause := i-1 == bar || before.is(",", "and", "or", "not", "that")
	isMeasured := before.is("|") && after.is("|") && i-1 != bar                      // |w|
	isCountedIn := before.is("(") && after.is(")") && !tokens[i+2].is("(")           // #a(w)
	isSubject := startsClause && (after.is("=", "≠", "∉") || isVerb(after))          // w contains a
	isObject := before.is("of", "∈") && after.kind != letter && !after.is("'s", "∈") // a prefix of w
	return isMeasured || isCountedIn || isSubject || isObject
}
