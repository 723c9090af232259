package parts

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"grepl/engine/extract"
	"grepl/engine/grammar/symbols"
)

// questionWords come before a question's number. "Step" and its like are not among them.
const questionWords = `q|qn|que|ques|question|p|prob|problem|ex|exercise|task|part|no|answer|ans|sol|solution|` +
	`aufgabe|lösung|exercice|ejercicio|exercício|exercicio|esercizio|questão|questao|pregunta|problema|opgave|oppgave|uppgift|zadanie|soru|soal|câu|bài|` +
	`задача|задание|вопрос|упражнение|άσκηση|문제|問題|問|问题|题|习题`

type patterns struct{ worded, bare, file *regexp.Regexp }

var labels = sync.OnceValue(func() patterns {
	const lead, tail = `^[\s#*_=-]*`, `(?:\s*\(?[a-z]\))?[\s*_.:)）、：．–—-]*`
	return patterns{
		worded: regexp.MustCompile(`(?i)` + lead + `(?:(?:answer|solution) (?:to|for|of) )?(` + questionWords + `|第)[\s.#№:-]*(\d{1,2})(?:\s*[题題])?` + tail),
		bare:   regexp.MustCompile(`^( *)[#*]* ?([(\[（]?)(\d{1,2})([.):\]）、．]|\s|$)` + tail),
		file:   regexp.MustCompile(`(?i)^(?:(?:.*[\s_.\d-])?(?:` + questionWords + `)[\s_.-]*(\d{1,2})(?:[\s_-]\D.*|-\d)?|(\d{1,2}))$`),
	}
})

// OfFile gives the number of the question that a file, or a folder above it, is named for, or 0.
func OfFile(name string) int {
	for _, element := range slices.Backward(strings.Split(name, "/")) {
		if m := labels().file.FindStringSubmatch(strings.TrimSuffix(element, path.Ext(element))); m != nil {
			n, _ := strconv.Atoi(m[1] + m[2])
			return n
		}
	}
	return 0
}

// A label is a number at the start of a line.
type label struct {
	place
	number, length int
	style          string // labels that are written alike belong to one numbering
	rank           rank
}

// A rank says how surely a label numbers a question.
type rank int

const (
	worded  rank = iota // Problem 3
	heading             // a heading that starts 3
	bare                // a line that starts 3.
)

func findLabels(d extract.Document) (found []label) {
	for i, block := range d {
		for k, line := range block.Lines {
			if l, ok := labelOf(line.Text, block.Kind); ok && block.Kind != extract.Table {
				l.place = place{i, k}
				found = append(found, l)
			}
		}
	}
	return found
}

const longestLabel = 60 // bytes

func labelOf(text string, kind extract.Kind) (label, bool) {
	start := text[:min(len(text), longestLabel)]
	if m := labels().worded.FindStringSubmatch(start); m != nil && standsAlone(m[0], text[len(m[0]):]) && !isSymbol(m[1], m[0], text, kind) {
		n, _ := strconv.Atoi(m[2])
		return label{number: n, length: len(m[0]), style: strings.ToLower(m[1]), rank: worded}, true
	}
	m := labels().bare.FindStringSubmatch(start)
	if m == nil || !standsAlone(m[0], text[len(m[0]):]) {
		return label{}, false
	}
	n, _ := strconv.Atoi(m[3])
	l := label{number: n, length: len(m[0]), style: m[1] + m[2] + strings.TrimSpace(m[4]), rank: bare}
	if kind == extract.Heading {
		l.style, l.rank = "heading", heading
	}
	return l, kind == extract.Heading || strings.TrimSpace(m[4]) != ""
}

// standsAlone tells a label from the start of 1.2, 100 or Q1x.
func standsAlone(label, rest string) bool {
	if rest == "" {
		return true
	}
	last, next := label[len(label)-1], rest[0]
	isDigit := func(c byte) bool { return '0' <= c && c <= '9' }
	return !isDigit(last) && !(last == '.' && isDigit(next))
}

// isSymbol tells a label from a nonterminal such as Q1 or P2 that starts a rule or a row.
func isSymbol(word, label, line string, kind extract.Kind) bool {
	rest := line[len(label):]
	if n, _ := symbols.ArrowAt(rest); n > 0 || strings.IndexAny(rest, ">=|{") == 0 {
		return true
	}
	return strings.EqualFold(word, "p") && kind != extract.Heading && rest != ""
}

// numbered gives the ways in which a document's labels can number the questions.
func numbered(labels []label, questions int) [][]cut {
	var styles [][]label
	for _, l := range labels {
		if i := slices.IndexFunc(styles, func(s []label) bool { return s[0].style == l.style }); i >= 0 {
			styles[i] = append(styles[i], l)
		} else {
			styles = append(styles, []label{l})
		}
	}
	slices.SortStableFunc(styles, func(a, b []label) int { return cmp.Compare(a[0].rank, b[0].rank) })

	var words []label
	for _, l := range labels {
		if l.rank == worded {
			words = append(words, l)
		}
	}
	// "Part 2" is a step of a question, if questions have a word of their own.
	isMinor := func(l label) bool { return l.style == "part" || l.style == "no" || l.style == "p" }
	if major := slices.DeleteFunc(slices.Clone(words), isMinor); len(major) > 1 || len(major) == 1 && major[0].place != (place{}) {
		words = major
	}
	// A first line such as "Exercise 3", alone of its kind, may name the sheet.
	mayBeTitle := len(words) > 0 && words[0].place == place{} && !slices.ContainsFunc(words[1:], func(l label) bool { return l.style == words[0].style })
	if mayBeTitle && len(words) > 1 && words[1].number <= words[0].number {
		words, mayBeTitle = words[1:], false
	}
	if len(words) > 1 || len(words) == 1 && !mayBeTitle {
		return [][]cut{cutsAt(words, questions)}
	}
	var ways [][]cut
	if len(words) == 1 && words[0].number <= questions {
		ways = append(ways, cutsAt(words, questions))
	}
	for _, style := range styles {
		if style[0].rank == worded {
			continue
		}
		if outer := outerLists(style, questions); outer != nil {
			for _, list := range outer {
				ways = append(ways, cutsAt(list, questions))
			}
			break
		}
	}
	slices.SortStableFunc(ways, func(a, b []cut) int { return len(b) - len(a) })
	return ways
}

func cutsAt(labels []label, questions int) []cut {
	var cuts []cut
	for _, l := range labels {
		c := cut{place: l.place, label: l.length}
		if 1 <= l.number && l.number <= questions {
			c.questions = []int{l.number - 1}
		}
		cuts = append(cuts, c)
	}
	return cuts
}

// outerLists gives the ways to take some labels of one style for questions, in rising
// order, so that the others are lists of steps within them: 1, 2, … with at least two items.
func outerLists(labels []label, questions int) (lists [][]label) {
	const mostLists, mostWork = 4, 10_000
	work := 0
	var extend func(outer, rest []label, step int)
	extend = func(outer, rest []label, step int) {
		work++
		if work > mostWork || len(lists) == mostLists {
			return
		}
		if len(rest) == 0 {
			if step != 1 && len(outer) > 0 {
				lists = append(lists, outer)
			}
			return
		}
		n := rest[0].number
		rises := len(outer) == 0 || n > outer[len(outer)-1].number
		if step != 1 && rises && 1 <= n && n <= questions {
			extend(append(slices.Clip(outer), rest[0]), rest[1:], 0)
		}
		if len(outer) > 0 && (n == step+1 || n == 1 && step != 1) {
			extend(outer, rest[1:], n)
		}
	}
	extend(nil, labels, 0)
	if lists == nil && isShuffled(labels, questions) {
		return [][]label{labels}
	}
	return lists
}

// isShuffled reports whether the labels are questions' numbers, each once, in any order.
func isShuffled(labels []label, questions int) bool {
	seen := map[int]bool{}
	for _, l := range labels {
		if seen[l.number] || l.number < 1 || l.number > questions {
			return false
		}
		seen[l.number] = true
	}
	return true
}

// IsHeaded reports whether a document names two questions or more in words, whatever its file is called.
func IsHeaded(d extract.Document, questions int) bool {
	seen := map[int]bool{}
	for _, l := range findLabels(d) {
		if l.rank == worded && 1 <= l.number && l.number <= questions {
			seen[l.number] = true
		}
	}
	return len(seen) > 1
}
