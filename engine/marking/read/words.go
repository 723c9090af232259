package read

// The words of human languages are only hints at what a line is. One that is missed can
// cost a pass, as the line is then left over.

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/extract"
)

func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })
}

// hasWord reports whether a text has one of some words, which are parted by spaces.
func hasWord(text, words string) bool {
	return slices.ContainsFunc(wordsOf(text), func(w string) bool { return isAmong(w, words) })
}

func isAmong(word, words string) bool { return strings.Contains(" "+words+" ", " "+word+" ") }

// hasStem is hasWord for pieces of words, in any case.
func hasStem(text, stems string) bool {
	text = strings.ToLower(text)
	for stem := range strings.FieldsSeq(stems) {
		if strings.Contains(text, stem) {
			return true
		}
	}
	return false
}

// announces reports whether words call what follows them the answer.
func announces(text string) bool {
	const stems = "final answer result corrected correction rather meant antwort ergebnis respuesta resposta réponse ответ итог 最终 答案 结果"
	if clauses := strings.Split(strings.Trim(text, " :.,"), ", "); hasStem(clauses[len(clauses)-1], stems) {
		text = clauses[len(clauses)-1]
	}
	return hasStem(text, stems) && !hasWord(text, "wrong not first alternative another either") && len(wordsOf(text)) < 3*shortLine
}

// Corrects reports whether a line opens by saying that something before it is to be changed.
func Corrects(text string) bool {
	const opening = 4 // words
	const signals = "oops whoops correction erratum disregard typo korrektur corrección correção исправление"
	words := wordsOf(text)
	start := strings.Join(words[:min(len(words), opening)], " ")
	return hasWord(start, signals) || hasStem(text, "edit: update: 更正 订正")
}

// startsAgain reports whether a label brings in another try.
func startsAgain(label string) bool {
	return retracts(label) || hasWord(label, "again better instead redo or")
}

// retracts reports whether words take something back, or are unsure of it.
func retracts(text string) bool {
	return Corrects(text) || hasWord(text, "ignore delete scratch wrong incorrect mistake actually maybe might perhaps unsure falsch incorrecto errado faux")
}

// strikes knows the words with which a rule is marked as gone.
func strikes(aside string) bool {
	words := wordsOf(aside)
	return len(words) > 0 && isAmong(words[len(words)-1], "removed deleted dropped goes eliminated")
}

// adds reports whether words give something more.
func adds(text string) bool {
	return hasWord(text, "also too add plus well need forgot ps auch también também aussi также") || hasStem(text, "还有 也")
}

func isAnd(word string) bool { return isAmong(word, "and y e et und") }

// offersChoice knows a line that only joins two answers.
func offersChoice(text string) bool {
	return isAmong(strings.ToLower(strings.Trim(text, " -:,.")), "or either alternatively oder ou или 或 或者")
}

// nonterminalWord has a negation in it that negates nothing.
var nonterminalWord = pattern(`(?i)\pL{2,5}[ -]?termina\pL*|非终[结止]符?`)

const negations = "not non no none neither nor ni ne cannot never nicht kein keine weder não nao nem pas nie не ни isn aren"

func isNegated(text string) bool {
	text = nonterminalWord().ReplaceAllString(text, "")
	return strings.ContainsAny(text, "不非¬∉") || hasWord(text, negations)
}

var partLabel = pattern(`^[\s#]*(?:\(?[b-h]\)|[b-h]\.\s|\d+\.\d+[\d.]*(?:$|\s)|\d+\. ?- \pL|[(（][2-9][)）]\s*\p{Han}|` +
	`Q\d+\s*$|(?i:exerc\pL+|ex\.?|ejercicio|esercizio|problem\pL?|question|questão|pregunta|aufgabe|zadanie|задача|задание|练习|习题)\s*\d|第.{1,3}题|[二三四五六七八九十][、,])`)

// startsPart reports whether a line opens with a label such as (b) or Exercise 2.
func startsPart(l line) bool { return l.kind != extract.Table && partLabel().MatchString(l.Text) }

// The kinds of set that a label can name. Those that are tasks have the tasks' topics.
const (
	firstSets   = "first"
	followSets  = "follow"
	nullableSet = "nullable"
	otherSets   = "other"
)

var setStems = [][2]string{
	{otherSets, "firstvt lastvt first+ select predict director lookahead 选择"},
	{firstSets, "first fisrt frist primer primeir premier 首符 首终结 개시 перв"},
	{followSets, "follow folow siguient seguint seguid suivant 后继 后跟 随符 след"},
	{nullableSet, "nullab nulab anulab anuláv annulab 可空 обнул"},
}

// kindsNamed lists the kinds of set that a text names.
func kindsNamed(text string) (kinds []string) {
	text = strings.ToLower(text)
	for _, entry := range setStems {
		for stem := range strings.FieldsSeq(entry[1]) {
			if strings.Contains(text, stem) && !slices.Contains(kinds, entry[0]) {
				kinds, text = append(kinds, entry[0]), strings.ReplaceAll(text, stem, "")
			}
		}
	}
	return kinds
}

// kindOf gives the one kind of set that a label names, in full or in short, or "".
func kindOf(label string) string {
	switch strings.ToLower(strings.Trim(label, ":=? ")) {
	case "fi", "fst", "prim", "inizi", "ilk":
		return firstSets
	case "fo", "fol", "flw", "sig", "seg", "suiv", "seguiti", "takip":
		return followSets
	case "null", "eps":
		return nullableSet
	}
	if kinds := kindsNamed(label); len(kinds) == 1 {
		return kinds[0]
	}
	return ""
}

// truthOf reads a yes or a no.
func truthOf(text string) (truth, ok bool) {
	text = strings.ToLower(strings.Trim(text, " .,;"))
	if isAmong(text, "yes y true t 1 ✓ ✔ ✅ ☑ √ ja oui sí si sim да tak 是 nullable") {
		return true, true
	}
	return false, text == "" || isAmong(text, "no n false f 0 - ✗ ✘ ✖ ✕ ❌ × nein non não nao нет nie 否")
}

// sidesNamed reports whether a label names the leftmost derivation, and the rightmost.
func sidesNamed(text string) (left, right bool) {
	left = hasWord(text, "lm lmd left") || hasStem(text, "leftmost 左 izquierd esquerd gauche links sinistr лев lewo 좌")
	right = hasWord(text, "rm rmd right") || hasStem(text, "rightmost 右 derech direit droite rechts destr правост правый prawo 우측 우단")
	return left, right
}

// isBlank knows a cell with nothing in it, and the entries for errors and for recovery from them.
func isBlank(cell string) bool {
	cell = strings.ToLower(strings.Trim(cell, " \t\n-/.×✗∅"))
	return cell == "" || isAmong(cell, `error er err erro erreur fehler ошибка 出错 错误 报错 synch sync syn pop scan n/a \`)
}
