// Finding the indexes in the rules of a scheme: which E1 is an E, and which a name of its own.

package scheme

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"grepl/engine/grammar/symbols"
)

// A word is a name outside the actions.
type word struct {
	at     int
	typed  string
	isHead bool
}

var ruleOpening = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(^|;)[\s(]*(\d+[.):]?\s*)?$`) })

// wordsOutside lists the names that stand in no action. A quoted terminal counts only if it has a subscript.
func wordsOutside(text string, actions []cutting) []word {
	var words []word
	for at := 0; at < len(text); {
		_, step := utf8.DecodeRuneInString(text[at:])
		if len(actions) > 0 && at >= actions[0].from {
			at, actions = actions[0].to, actions[1:]
			continue
		}
		if quoted := quotedAt(text, at); quoted > 0 {
			step = len(text) - at - len(strings.TrimLeft(text[at+quoted:], subscripts))
			if step > quoted {
				words = append(words, word{at: at, typed: text[at : at+step]})
			}
		} else if name := nameStart().FindString(text[at:]); name != "" && !strings.ContainsAny(name, "{}|") {
			step = len(name)
			arrow, _ := symbols.ArrowAt(strings.TrimLeft(text[at+step:], " \t\n"))
			line := text[strings.LastIndexByte(text[:at], '\n')+1 : at]
			words = append(words, word{at, name, arrow > 0 && ruleOpening().MatchString(line)})
		}
		at += step
	}
	return words
}

// cutIndexes finds the names that have an index. On a terminal, a number is one only if an action uses such a name.
func cutIndexes(text string, actions []cutting) []cutting {
	words := wordsOutside(text, actions)
	heads := headsAmong(words)
	isHead := func(name string) bool { return heads[name] != "" }
	var found []cutting
	for _, w := range words {
		c := cutting{from: w.at, to: w.at + len(w.typed), isHead: w.isHead}
		base, index, ok := splitIndex(plainName(w.typed), isHead)
		switch bare := strings.TrimRight(w.typed, subscripts); {
		case ok && index == noIndex, ok && index == 0 && !w.isHead: // B0 is B and a digit
			continue
		case ok:
			c.kept, c.index = heads[base], index
		case bare != w.typed && (quotedAt(text, w.at) > 0 || usesIndexOn(text, bare)):
			c.kept = bare
			c.index, _ = strconv.Atoi(plainName(w.typed[len(bare):]))
		default:
			c.kept, c.index, ok = splitIndex(plainName(w.typed), symbols.StandsForText)
			if !ok || c.index == noIndex || !usesIndexOn(text, c.kept) {
				found = append(found, indexesInRun(text, w, isHead)...)
				continue
			}
		}
		found = append(found, c)
	}
	return found
}

// usesIndexOn reports whether a text has the name with an index and an attribute, as in num2.val.
func usesIndexOn(text, name string) bool {
	return slices.ContainsFunc(strings.Split(text, name)[1:], func(after string) bool {
		rest := strings.TrimLeft(after, "_0123456789"+subscripts)
		return rest != after && strings.HasPrefix(rest, ".")
	})
}

var indexedLetter = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(\p{Lu}'*)([1-9₁-₉])`) })

// indexesInRun finds the S1 of aS1b, if an action uses that name.
func indexesInRun(text string, w word, isHead func(string) bool) (found []cutting) {
	for _, at := range indexedLetter().FindAllStringSubmatchIndex(w.typed, -1) {
		name, digit := w.typed[at[2]:at[3]], w.typed[at[4]:at[5]]
		if isHead(name) && !isHead(plainName(name+digit)) && strings.Contains(text, name+digit+".") {
			index, _ := strconv.Atoi(plainName(digit))
			found = append(found, cutting{from: w.at + at[0], to: w.at + at[1], kept: name, index: index})
		}
	}
	return found
}

// headsAmong maps the plain name of each head to how it was typed. The E1 of E1 -> E2 + T is no head
// of its own: no body has it, E has rules, and E2 has none.
func headsAmong(words []word) map[string]string {
	heads, inBodies := map[string]string{}, map[string]bool{}
	for _, w := range words {
		if w.isHead {
			heads[plainName(w.typed)] = w.typed
		} else {
			inBodies[plainName(w.typed)] = true
		}
	}
	indexed := map[string]bool{}
	for name := range inBodies {
		if base, index, ok := splitIndex(name, func(s string) bool { return heads[s] != "" }); ok && index != noIndex {
			indexed[base] = true
		}
	}
	for name := range heads {
		if _, _, ok := splitIndex(name, func(s string) bool { return s != name && indexed[s] }); ok && !inBodies[name] {
			delete(heads, name)
		}
	}
	return heads
}
