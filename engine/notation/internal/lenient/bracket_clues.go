// What one pair of brackets looks like by itself: notation, or terminals. brackets.go weighs that against the whole text.

package lenient

import (
	"slices"
	"strings"

	"grepl/engine/grammar/symbols"
)

// A clue is what a pair of brackets looks like by itself.
type clue int

const (
	likeTerminals clue = iota - 1
	noClue
	likeNotation
	plainlyNotation
)

func (d *reading) clueTo(p pair) clue {
	inner := p.inner()
	if len(inner) == 0 || inner[0].isBar() && len(inner) == 1 {
		return likeTerminals
	}
	first, last := inner[0], inner[len(inner)-1]
	isRepeated := p.opener() == "{" || p.after().is("*")
	repeatsItem := isRepeated && len(inner) > 1 && last.kind != sign && last.text == p.before().text
	// A grammar printed in format version 1 may have such brackets bare beside a head with a hyphen.
	isBetweenHeads := d.isHead(p.before()) && d.isHead(p.after()) && !(d.printed && strings.Contains(p.before().text+p.after().text, "-"))
	switch {
	case repeatsItem && !d.isHead(first): // item { , item }
		return plainlyNotation
	case p.holdsChoice() && isBetweenHeads && p.body[p.open].gap > 0: // E (+ | -) T
		return plainlyNotation
	case p.holdsChoice() && p.opener() != "(" && first.gap == 0 && p.body[p.bar-1].kind == sign: // [+ | -]
		return plainlyNotation
	case p.holdsChoice() && (!d.letters || first.gap == 0), d.postfix && d.postfixAt(p.rawRule, p.close+1):
		return likeNotation
	case p.opener() == "(":
		return likeTerminals
	case repeatsItem,
		p.opener() == "{" && len(inner) == 1 && first.text == p.before().text,                         // x { x }
		first.kind == sign && !first.isOpener() && !first.is("<", "*") && len(inner) <= longestRemark, // [ , x ]
		first.is("*") && len(inner) > 1:
		return likeNotation
	case len(inner) == 1 && first.text == p.name && (d.letters || p.before().isBar()): // S -> [ S ]
		return likeTerminals
	case p.opener() == "[":
		return d.clueToSquare(p)
	}
	return d.clueToBraces(p)
}

// clueToSquare tells the index of id [ expr ] from the option of [ else stmt ] and return [ expr ].
func (d *reading) clueToSquare(p pair) clue {
	inner, before := p.inner(), p.before()
	first := inner[0]
	isOneName := first.isName() && len(names(inner)) == 1
	name := strings.ToLower(spelt(inner[:min(len(inner), longestRemark)]))
	namesNumber := containsAny(name, "num", "int", "size", "index", "const", "digit", "dim", "整数", "数字")
	isSize := isOneName && namesNumber && !containsAny(name, "decl", "def", "part", "list", "print")
	isValue := isExpression(inner) && !d.lists[first.text]
	isKeyword := func(t token) bool {
		return t.kind == quoted || t.kind == word && !d.isHead(t) && symbols.IsKeyword(t.text) && !symbols.StandsForText(t.text)
	}
	isIndexed := before.is("]") || before.isName() && !isKeyword(before) || p.isDoubled()
	isBounds := len(inner) > 2 && first.isName() && strings.Contains(name, "..") && !strings.Contains(name, "...") // array [ low .. high ]
	switch {
	case isBounds, isSize && (isIndexed || !d.isHead(first)), isValue && isIndexed, isOneName && d.nullable[first.text]:
		return likeTerminals
	case isKeyword(first), first.is("[") && p.body[p.close-1].is("]"):
		return likeNotation
	}
	return noClue
}

// isExpression reports whether some tokens are one name, such as an index would have.
func isExpression(tokens []token) bool {
	if len(tokens) > longestRemark || !tokens[0].isName() || len(names(tokens)) > 1 {
		return false
	}
	name := strings.ToLower(spelt(tokens))
	return containsAny(name, "exp", "表达式") && !strings.Contains(name, "list") || symbols.IsShort(tokens[0].text)
}

// clueToBraces knows a block: what is inside repeats already, or the braces are where a body goes.
func (d *reading) clueToBraces(p pair) clue {
	inner := p.inner()
	inner = inner[:min(len(inner), 3*longestRemark)]
	isBlock := containsAny(strings.ToLower(p.name), "block", "compound", "body", "复合") && p.before().isBar() && p.after().isBar()
	if p.isDoubled() {
		return likeNotation
	}
	for i, t := range inner {
		repeats := t.is("{") && i == 0 || d.postfix && t.is("*", "+") && d.postfixAt(p.rawRule, p.open+1+i) && !at(inner, i+1).is(",")
		if repeats {
			return likeTerminals
		}
	}
	all := slices.DeleteFunc(names(inner), func(name string) bool { return name == p.name })
	hasNullable := slices.ContainsFunc(all, func(name string) bool { return d.nullable[name] })
	hasList := slices.ContainsFunc(all, func(name string) bool { return d.lists[name] })
	hasOtherHead := slices.ContainsFunc(all, func(name string) bool { return d.heads[name] && !d.lists[name] })
	holdsList := hasNullable && !p.before().isBar() && !d.isHead(p.before()) || hasList && !hasOtherHead
	if isBlock || holdsList && !d.isHead(p.after()) || p.before().is(")") && !p.after().is(";") {
		return likeTerminals
	}
	return noClue
}
