// What a name with no rule is, and whether that is sure.

package lenient

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"grepl/engine/display/spell"
	"grepl/engine/extract"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/draft"
	"grepl/engine/notation/internal/source"
	"grepl/engine/notation/internal/strict"
)

// settleNames makes a terminal of each name with no rule. In a grammar of single letters with
// no spelt-out word, a capital is a nonterminal all the same.
func (d *reading) settleNames() {
	allLetters, hasWords := true, false
	for name := range d.heads {
		allLetters = allLetters && d.bareHeads[name] && symbols.IsShort(name)
	}
	for _, r := range d.Rules {
		hasWords = hasWords || slices.ContainsFunc(r.Body, isSpeltOut)
	}
	for _, r := range d.Rules {
		for i, x := range r.Body {
			switch {
			case x.Role != strict.Unquoted:
			case d.cutter.Declared[x.Name] || d.cutter.Hinted[x.Name] || d.described[x.Name]:
				r.Body[i].Role = strict.Terminal
			case !allLetters || !symbols.IsShort(x.Name):
			case hasWords && d.Options.Known == nil:
				d.Decide(nameAsTerminal, r.Line, x.Name)
			default:
				r.Body[i].Role = strict.Nonterminal
				d.Decide(capitalAsVariable, r.Line, x.Name)
			}
		}
	}
}

// isSpeltOut reports whether a symbol is a terminal such as if or then. Textbooks have id among their letters.
func isSpeltOut(x strict.Symbol) bool {
	isWord := symbols.IsKeyword(x.Name) || symbols.SoundsLikeWord(x.Name)
	return x.Role != strict.Nonterminal && isWord && !symbols.StandsForText(x.Name)
}

// A terminalCheck knows how a reading uses its bare terminals.
type terminalCheck struct {
	*reading
	uses      map[string]int
	inCompany map[string]bool // it is not always a whole body
	signs     int             // the uses of those that are signs
	hasChoice bool            // some head has two rules
}

// checkTerminals records a decision for each bare terminal that is not sure.
func (d *reading) checkTerminals() {
	d.checkHoles()
	c := terminalCheck{reading: d, uses: map[string]int{}, inCompany: map[string]bool{}, hasChoice: len(d.Heads()) < len(d.Rules)}
	for _, r := range d.Rules {
		for _, x := range r.Body {
			if x.Role == strict.Unquoted {
				c.uses[x.Name]++
				if !symbols.IsNameRune(symbols.First(x.Name)) {
					c.signs++
				}
				c.inCompany[x.Name] = c.inCompany[x.Name] || len(r.Body) > 1
			}
		}
	}
	doubts := map[string]*draft.Kind{}
	for name := range c.uses {
		doubts[name] = c.doubtOf(name)
	}
	for _, r := range d.Rules {
		for i, x := range r.Body {
			if x.Role == strict.Unquoted {
				c.check(r, i, doubts[x.Name])
			}
		}
		c.checkPhrases(r)
	}
	c.checkPartners()
}

// checkHoles goes by the lines, as a hole may have been taken for part of a name, or for a remark.
func (d *reading) checkHoles() {
	for i, line := range d.lines {
		if strings.Contains(line, extract.Hole) {
			d.Decide(unreadable, int32(i+1), extract.Hole)
		}
	}
}

// doubtOf gives nil for a terminal that is sure wherever it stands: a word, a number or an operator.
// For any other it gives the likeliest way in which it is misread.
func (c terminalCheck) doubtOf(name string) *draft.Kind {
	first := symbols.First(name)
	switch {
	case c.HasDecided(name):
		return nil
	case strings.ContainsFunc(name, symbols.LooksLikeBar):
		return strokeAsTerminal
	case symbols.IsEllipsis(name) || name == "⋮" || name == "etc":
		return ellipsisAsTerminal
	case symbols.IsNameRune(first):
		return c.doubtOfWord(name)
	case c.signs == 1 && len(c.uses) > 2*manyLines && !c.printed && len(c.quotes) == 0:
		return oddSign // all the other terminals are the names of tokens
	case c.mostlyQuoting && !c.printed && c.Options.Known == nil && !strings.Contains("()[]{}", name):
		return bareSign
	case !c.inCompany[name] && first >= utf8.RuneSelf && !strings.ContainsRune(usualSigns, first):
		return emptyAsTerminal
	case strings.TrimFunc(name, isOperatorRune) != "" || containsAny(name, "/*", "*/"):
		return oddSign
	}
	return nil
}

// usualSigns are those of logic, sets and arithmetic, which may well be a whole body.
const usualSigns = "×÷±·∘∧∨¬∪∩≤≥≠≡⊤⊥∞⊕⊗∀∃←→↔⇒⇔↑√"

func isOperatorRune(r rune) bool {
	if r < utf8.RuneSelf {
		return !strings.ContainsRune("'\"`", r)
	}
	return r != utf8.RuneError && (unicode.IsSymbol(r) || unicode.IsPunct(r)) && !strings.ContainsRune("‘’“”", r)
}

func (c terminalCheck) doubtOfWord(name string) *draft.Kind {
	r, size := utf8.DecodeRuneInString(name)
	spellsName := func(alphabet string) bool { return strings.Trim(name, alphabet) == "" }
	isRun := len(name) > 1 && slices.ContainsFunc([]string{"01", "ab", "xy"}, spellsName)
	isForeign := size == len(name) && r >= utf8.RuneSelf && !unicode.Is(unicode.Lo, r) && !strings.ContainsRune("αβγπ", r)
	switch {
	case isRun && c.Options.Style != symbols.Spaced && !(name[0] == '1' && c.uses["9"]+c.uses["12"] > 0): // 10, beside 9, is a number
		return wholeWord
	case !c.inCompany[name] && (isForeign && !c.sharesScript(r) || name == "L" && c.letters):
		return emptyAsTerminal
	case c.nearHead(name) != "":
		return likelyTypo
	}
	return nil
}

// sharesScript reports whether another terminal is in the same alphabet, other than the Latin.
func (c terminalCheck) sharesScript(r rune) bool {
	const block = 128 // the small alphabets each lie within so many code points
	for name := range c.uses {
		if other := symbols.First(name); other != r && other/block == r/block && unicode.IsLetter(other) {
			return !unicode.Is(unicode.Latin, r)
		}
	}
	return false
}

// check looks at a bare terminal in its place.
func (c terminalCheck) check(r strict.Rule, i int, doubt *draft.Kind) {
	name, between := r.Body[i].Name, i > 0 && i+1 < len(r.Body)
	switch {
	case doubt == ellipsisAsTerminal && name == ".." && between && (r.Body[i-1].Role == strict.Nonterminal || symbols.IsWord(r.Body[i-1].Name)):
		// Pascal's operator.
	case doubt == nil && c.heads[name] && name != r.Head && i > 0 && !c.printed:
		c.Decide(nameLikeHead, r.Line, name)
	case doubt == likelyTypo:
		c.Decide(doubt, r.Line, name+" (did you mean "+c.nearHead(name)+"?)")
	case doubt != nil:
		c.Decide(doubt, r.Line, name)
	case name == "." && i > 0 && r.Body[i-1] == r.Body[i]:
		c.Decide(ellipsisAsTerminal, r.Line, ". . .")
	case name == "=" && i > 0 && r.Body[i-1].Role == strict.Unquoted && slices.Contains([]string{"!", "<", "=", ":"}, r.Body[i-1].Name):
		c.Decide(splitOperator, r.Line, r.Body[i-1].Name+" =")
	case !c.hasChoice && between && slices.Contains([]string{"l", "I", "!", `\`, "or", "OR", "∨", "‖", "∥"}, name):
		c.Decide(strokeAsTerminal, r.Line, name)
	}
}

// nearHead gives the head that a name with no rule is a slip away from, or "".
func (d *reading) nearHead(name string) string {
	const shortest, longest, mostHeads = 4, 40, 2000
	isPrimed := strings.HasSuffix(name, "'")
	if len(name) < shortest && !isPrimed || len(name) > longest || len(d.heads) > mostHeads || unicode.IsDigit(symbols.Last(name)) {
		return ""
	}
	if meant, known := d.near[name]; known {
		return meant
	}
	meant := ""
	for head := range d.heads {
		if isSlip(name, head) && (meant == "" || head < meant) {
			meant = head
		}
	}
	if d.near == nil {
		d.near = map[string]string{}
	}
	d.near[name] = meant
	return meant
}

func isSlip(name, head string) bool {
	if name == head || max(len(name), len(head))-min(len(name), len(head)) > 1 || isCaseless(name) {
		return false
	}
	sameCase := unicode.IsUpper(symbols.First(name)) == unicode.IsUpper(symbols.First(head)) && (name != strings.ToUpper(name) || name == head+"'")
	return sameCase && head != name+"s" && !symbols.IsKeyword(name) && spell.Distance(name, head) == 1
}

// checkPhrases finds words that read like a remark: several in a row that the text has nowhere else,
// or one in brackets at the end of a body, as in E + E (addition).
func (c terminalCheck) checkPhrases(r strict.Rule) {
	isUnknownWord := func(x strict.Symbol) bool {
		return x.Role == strict.Unquoted && c.uses[x.Name] == 1 && symbols.SoundsLikeWord(x.Name) && !symbols.IsKeyword(x.Name)
	}
	var words []string
	for _, x := range r.Body {
		words = append(words, x.Name)
	}
	unknown := 0
	for i, x := range r.Body {
		if !isUnknownWord(x) {
			continue
		}
		unknown++
		describesText := slices.Contains(describing, x.Name) && len(r.Body) > phrase || isCaseless(x.Name) && utf8.RuneCountInString(x.Name) > 2*phrase+1
		switch {
		case c.opensRemark(words, i, r.Line):
			c.Decide(wordsAsSymbols, r.Line, words[i-1]+strings.Join(words[i:len(words)-1], " ")+words[len(words)-1])
			return
		case describesText || unknown > phrase+1 || c.quoting && unknown >= phrase:
			c.Decide(wordsAsSymbols, r.Line, source.Excerpt(strings.Join(words[slices.IndexFunc(r.Body, isUnknownWord):], " ")))
			return
		}
	}
}

// opensRemark reports whether the word at i is set tight in brackets that follow a space and end the body.
func (c terminalCheck) opensRemark(words []string, i int, line int32) bool {
	if i < 2 || line == 0 || len(words)-i > longestRemark {
		return false
	}
	opener, closer := words[i-1], words[len(words)-1]
	isEnclosed := slices.Contains([]string{"(", "[", "{"}, opener) && slices.Contains([]string{")", "]", "}"}, closer)
	return isEnclosed && containsAny(c.lines[line-1], " "+opener+words[i], "\t"+opener+words[i])
}

// checkPartners finds a bracket that nothing could match. Its partner may be in another rule, as after left factoring.
func (c terminalCheck) checkPartners() {
	for _, pair := range [][2]string{{"(", ")"}, {"[", "]"}, {"{", "}"}, {"⟨", "⟩"}, {"«", "»"}, {"【", "】"}} {
		opener, closer := pair[0], pair[1]
		if c.uses[opener]+c.uses[closer] == 0 {
			continue
		}
		var unclosed, unopened []int32 // their lines
		for _, r := range c.Rules {
			depth := 0
			for _, x := range r.Body {
				switch {
				case x.Role != strict.Nonterminal && strings.HasSuffix(x.Name, opener):
					depth++
				case x.Name == closer && depth > 0:
					depth--
				case x.Name == closer:
					unopened = append(unopened, r.Line)
				}
			}
			unclosed = append(unclosed, slices.Repeat([]int32{r.Line}, depth)...)
		}
		// In S -> ( S | ( S ), the dangling else in brackets, the text does have partners.
		isDangling := c.uses[closer] > 0 && c.uses[opener] <= 2*len(unclosed)
		mayBeFactored := len(unclosed) > 0 && len(unopened) > 0 && !c.extended
		for _, line := range unopened {
			if c.uses[closer] > 0 && !mayBeFactored {
				c.Decide(loneBracket, line, closer)
			}
		}
		for _, line := range unclosed {
			if c.uses[opener] > 0 && !mayBeFactored && !isDangling {
				c.Decide(loneBracket, line, opener)
			}
		}
	}
}
