package read

// What the exact readers share. They take data, a short form, and what grepl prints, and make no guess about prose.

import (
	"errors"
	"slices"
	"strings"

	"grepl/engine/extract"
	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
	"grepl/engine/notation/listing"
)

// exact gives the reader of such a shape. The function for a page takes the lines that it uses.
func exact(ofPage func(*page) (answer.Value, error), ofData func(*page, answer.Data) (answer.Value, error)) reader {
	data := func(p *page, d answer.Data) (Attempt, error) {
		v, err := ofData(p, d)
		return attemptOf(v), err
	}
	return reader{data: data, page: exactPage(func(p *page) ([]Attempt, error) {
		v, err := ofPage(p)
		if err != nil {
			return nil, err
		}
		return []Attempt{p.exactAttempt(v)}, nil
	})}
}

// exactPage reads a text that is all JSON as data. Otherwise it looks first under a line "Answer:", as what is above that is working.
func exactPage(find func(*page) ([]Attempt, error)) func(*page) ([]Attempt, error) {
	return func(p *page) ([]Attempt, error) {
		if d, ok := p.asJSON(); ok {
			return p.Data(d)
		}
		if at := p.answerTitle(); at > 0 {
			isWorking := slices.Concat(slices.Repeat([]bool{true}, at), make([]bool, len(p.lines)-at))
			if attempts, err := find(p.without(isWorking)); err == nil {
				return attempts, nil
			}
		}
		return find(p.copy())
	}
}

// answerTitle gives the index of the line "Answer:" if the page has just one, and else -1.
func (p *page) answerTitle() int {
	isTitle := func(l line) bool { return strings.TrimSpace(l.Text) == "Answer:" }
	if at := slices.IndexFunc(p.lines, isTitle); !slices.ContainsFunc(p.lines[at+1:], isTitle) {
		return at
	}
	return -1
}

func (p *page) asJSON() (answer.Data, bool) {
	d, err := answer.ParseJSON(p.source)
	_, isText := d.(answer.Text)
	return d, err == nil && !isText
}

// exactAttempt leaves over each line that was not taken. One inside the answer could change it either way,
// and one that is joined to it, or names a symbol, could mend it.
func (p *page) exactAttempt(v answer.Value) Attempt {
	from, to := slices.Index(p.taken, true), len(p.taken)
	for !p.taken[to-1] {
		to--
	}
	a := attemptOf(v)
	a.Start = p.lines[from].Excerpt
	for i, l := range p.lines {
		why := notUnderstood(l.Text)
		isJoined := l.block == p.lines[from].block || l.block == p.lines[to-1].block
		isLabel := startsPart(l) && p.words.named(listing.WithoutMargin(l.Text)) == nil
		isTitle := i < from && (l.kind == extract.Heading || strings.HasSuffix(l.Text, ":") || isLabel)
		switch {
		case p.taken[i] || l.Text == "":
		case from < i && i < to:
			a.leave(p.rival(i, answer.Place{}, why))
		case isTitle || i < from && p.rulesIn("", l.Text) != nil:
			p.take(i, i+1)
		case isJoined || i < from && p.words.named(l.Text) != nil:
			a.leave(p.guess(i, answer.Place{}, why))
		}
	}
	a.leave(p.leftovers(from, to, nil)...)
	return a
}

// namesIn cuts a text into symbols, and drops its ε. In data, a letter that is no symbol stays for the judge
// to find fault with. On a page it may be a remark, so the text is not read.
func (p *page) namesIn(text string) ([]string, bool) {
	tokens := p.words.cut(text)
	names := []string{}
	for _, t := range tokens {
		isEmpty, isSure := p.words.meansEmpty(t.name)
		switch {
		case t.kind == empty || isStrange(t) && isEmpty && (isSure || len(tokens) == 1):
		case t.kind == word || p.isForeign(t) && len(p.lines) > 0:
			return nil, false
		default:
			names = append(names, p.words.nameOf(t.symbol))
		}
	}
	return names, true
}

// isForeign reports whether a token is no symbol. A bare | is one if the problem has it, as these shapes have no alternatives.
func (p *page) isForeign(t token) bool {
	_, isName := p.Grammar.Lookup(t.name)
	return isStrange(t) && !isName
}

// nameIn reads a text that is one symbol. Any other stays as it is.
func (p *page) nameIn(text string) string {
	text = strings.TrimSpace(text)
	if _, isName := p.Grammar.Lookup(text); isName && p.words.spellings[text].kind == empty {
		return text
	}
	if x, known := p.words.spellings[p.words.tidy(text)]; known {
		return p.words.nameOf(x)
	}
	return text
}

// headOf cuts a rule at its arrow. The head is a nonterminal, or one word that is no symbol.
func (p *page) headOf(text string) (head, body string, ok bool) {
	text = strings.TrimSpace(p.words.tidy(text))
	head, body = p.headAt(text)
	if head != "" {
		return head, body, true
	}
	head, body, ok = symbols.CutRule(text)
	return strings.TrimSpace(head), body, ok && len(strings.Fields(head)) == 1
}

// ruleIn reads a text that is one rule, which need not be the problem's.
func (p *page) ruleIn(text string) (answer.Rule, bool) {
	head, body, ok := p.headOf(text)
	if !ok || len(p.lines) > 0 && p.words.nonterminal(head) == "" {
		return answer.Rule{}, false
	}
	names, ok := p.namesIn(body)
	return answer.Rule{Head: head, Body: names}, ok
}

// lookaheadOf names a terminal or the end marker. Anything else stays as it was written.
func (p *page) lookaheadOf(text string) string {
	if name := p.words.lookahead(p.words.tidy(text)); name != "" {
		return name
	}
	return strings.TrimSpace(text)
}

// fieldsOfDict gives the values of a dict that has just these keys, in their order.
func fieldsOfDict(data answer.Data, keys ...string) ([]answer.Data, bool) {
	entries, _ := data.(answer.Entries)
	values := make([]answer.Data, len(keys))
	for _, e := range entries {
		if at := slices.Index(keys, strings.Join(e.Key, " ")); at >= 0 {
			values[at] = e.Value
		}
	}
	return values, len(entries) == len(keys) && !slices.ContainsFunc(values, func(v answer.Data) bool { return v == nil })
}

// withRowsSpread turns a dict of rows, each a dict of cells, into a dict from (row, column).
func withRowsSpread(data answer.Data) answer.Data {
	entries, isDict := data.(answer.Entries)
	if !isDict {
		return data
	}
	spread := answer.Entries{}
	for _, row := range entries {
		cells, isRow := row.Value.(answer.Entries)
		if !isRow {
			spread = append(spread, row)
		} else if len(cells) == 0 {
			cells = answer.Entries{{Key: []string{"$"}, Value: answer.List{}}} // a blank row is still a row
		}
		for _, cell := range cells {
			spread = append(spread, answer.Entry{Key: slices.Concat(row.Key, cell.Key), Value: cell.Value})
		}
	}
	return spread
}

func onlyOne[T answer.Value](found []T, errNone error) (answer.Value, error) {
	switch len(found) {
	case 0:
		return nil, errNone
	case 1:
		return found[0], nil
	}
	return nil, errors.New("it shows more than one answer, and does not say which is meant")
}
