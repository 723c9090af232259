package read

// Words in a language and out of it: two lists, each after its label.

import (
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
	"grepl/engine/notation/listing"
	"grepl/engine/parse"
)

var sideLabel = pattern(`(?i)^\s*(?:(in|members|accepted)|out|outside|not in|non-members|rejected)(?: L| the language)?\s*[:=]`)

func (p *page) examples() ([]Attempt, error) {
	var lists map[string][]string
	if json.Unmarshal([]byte(p.source), &lists) == nil && len(lists) == 2 && lists["in"] != nil && lists["out"] != nil {
		return []Attempt{attemptOf(answer.Words{p.wordsOfTexts(lists["in"]), p.wordsOfTexts(lists["out"])})}, nil
	}
	leftovers := p.accountForRules()
	var words answer.Words
	var lines [2][]int
	isNoTerminal := func(name string) bool {
		_, ok := p.Grammar.LookupTerminal(name)
		return !ok
	}
	for i, l := range p.lines {
		text := listing.WithoutMargin(l.Text)
		label := sideLabel().FindStringSubmatch(text)
		if label == nil {
			continue
		}
		side := 1
		if label[1] != "" {
			side = 0
		}
		words[side] = p.wordsOfList(text[len(label[0]):])
		lines[side] = append(lines[side], i)
		p.take(i, i+1)
		if len(lines[side]) > 1 {
			leftovers = append(leftovers, p.rival(i, answer.Place{}, "it has two lists of one kind"))
		}
		if slices.ContainsFunc(slices.Concat(words[side]...), isNoTerminal) || p.words.is(",", terminal) {
			leftovers = append(leftovers, p.guess(i, answer.Set(answer.WordSides[side]), "its list may have more in it than words and commas"))
		}
	}
	if lines[0] == nil || lines[1] == nil {
		return nil, p.missing(`no two lists of words, after "in:" and "out:"`)
	}
	a := attemptOf(words)
	from, to := min(lines[0][0], lines[1][0]), max(lines[0][0], lines[1][0])+1
	isMoreWords := func(text string, _ []string) bool { return p.words.covers(strings.ReplaceAll(text, ",", " ")) }
	a.leave(append(leftovers, p.leftovers(from, to, isMoreWords)...)...)
	return []Attempt{a}, nil
}

// wordsOfList cuts a list at its commas, or at semicolons if it has those and they are no terminals.
func (p *page) wordsOfList(text string) [][]string {
	text = strings.TrimSpace(text)
	if !p.words.is(".", terminal) {
		text = strings.TrimSuffix(text, ".")
	}
	if inner, ok := strings.CutPrefix(text, "{"); ok && !p.words.is("{", terminal) {
		text = strings.TrimSuffix(inner, "}")
	}
	joint := ","
	if strings.Contains(text, ";") && !p.words.is(";", terminal) {
		joint = ";"
	}
	return p.wordsOfTexts(slices.DeleteFunc(strings.Split(text, joint), func(item string) bool { return strings.TrimSpace(item) == "" }))
}

// wordsOfTexts cuts each text into terminals. What is none stays as it was written.
func (p *page) wordsOfTexts(texts []string) (words [][]string) {
	lexer := parse.NewLexer(p.Grammar)
	for _, text := range texts {
		text = strings.TrimSpace(text)
		if len(text) > 1 && text[0] == '"' && text[len(text)-1] == '"' && !p.words.is(`"`, terminal) {
			text = text[1 : len(text)-1]
		}
		word := []string{}
		if _, isTerminal := p.Grammar.LookupTerminal(text); isTerminal || !symbols.ClearlyEmpty(text) && !p.words.is(text, empty) {
			word = p.terminalsOf(lexer.Text(text))
		}
		words = append(words, word)
	}
	return words
}

func (p *page) terminalsOf(input parse.Input) []string {
	names := []string{}
	for _, token := range input.Tokens {
		if token.Symbol == parse.Unknown {
			names = append(names, token.Text)
		} else {
			names = append(names, p.Grammar.Bare(token.Symbol))
		}
	}
	return names
}

func (p *page) examplesOfData(data answer.Data) (Attempt, error) {
	errShape := errors.New(`it should be a dict with a list of words for "in", and one for "out"`)
	entries, _ := data.(answer.Entries)
	if len(entries) != len(answer.WordSides) {
		return Attempt{}, errShape
	}
	var words answer.Words
	for _, entry := range entries {
		side := slices.Index(answer.WordSides[:], strings.Join(entry.Key, " "))
		list, isList := entry.Value.(answer.List)
		if side < 0 || !isList {
			return Attempt{}, errShape
		}
		for _, item := range list {
			texts, err := textsIn(item)
			if err != nil {
				return Attempt{}, errShape
			}
			words[side] = append(words[side], p.wordsOfTexts([]string{strings.Join(texts, " ")})...)
		}
	}
	return attemptOf(words), nil
}
