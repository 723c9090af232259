package script

import (
	"slices"
	"strings"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/notation"
	"grepl/script/internal/host"
	"grepl/script/internal/lex"
)

// endsRules reports whether a line, met among rules, must be the next entry.
func endsRules(line string) bool {
	if isCommand(line) && lex.IndentOf(line) == "" || strings.TrimRight(line, " \t") == "g" {
		return true
	}
	if !isPlainlyCode(line) {
		return false
	}
	word, _ := lex.FirstWord(line)
	if slices.Contains(blockWords, word) && !strings.HasSuffix(strings.TrimSpace(line), ":") {
		return false
	}
	return !notation.StartsRule(strings.Replace(line, "=", "", 1))
}

// takeRules takes rules up to an empty line, and past it where those ahead carry on the same grammar.
func (r *Reader) takeRules() error {
	for !lex.IsBlank(r.last()) {
		if next, seen := r.lines.Ahead(0); seen && endsRules(next) {
			return nil
		}
		if err := r.take(); err != nil {
			return err
		}
		if endsRules(r.last()) {
			r.untake()
			return nil
		}
	}
	return r.takeMore(r.sameGrammarAhead())
}

// A paragraph is the lines between empty ones.
type paragraph struct {
	text string
	end  int // the number of lines ahead up to its end
}

func (r *Reader) rulesAhead() []paragraph {
	var found []paragraph
	for i := 0; ; {
		line, seen := r.lines.Ahead(i)
		if seen && (lex.IsBlank(line) || lex.IsComment(line)) {
			i++
			continue
		}
		if !seen || kindOf(line) != Rules && !continuesRule(line) {
			return found
		}
		var text strings.Builder
		for ; seen && !lex.IsBlank(line) && (text.Len() == 0 || !endsRules(line)); line, seen = r.lines.Ahead(i) {
			text.WriteString(line + "\n")
			i++
		}
		found = append(found, paragraph{text.String(), i})
	}
}

func continuesRule(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "|") }

// sameGrammarAhead counts the lines ahead that belong to the rules taken. A new
// grammar starts only where the rules so far stand alone, and nothing that follows
// gives a rule to a symbol that they use.
func (r *Reader) sameGrammarAhead() int {
	ahead := r.rulesAhead()
	if len(ahead) == 0 {
		return 0
	}
	first := strings.Join(r.taken, "\n")
	g, err := notation.Read(first, notation.Options{})
	if err != nil || len(analysis.Terminating(g).Others()) > 0 {
		return ahead[len(ahead)-1].end
	}
	for _, p := range ahead {
		h, err := notation.Read(p.text, notation.Options{})
		isUsedAbove := func(a grammar.Symbol) bool {
			if x, known := g.Lookup(h.Bare(a)); known {
				return x != g.Start()
			}
			return len(h.Bare(a)) > 1 && strings.Contains(first, h.Bare(a)) // without a rule, the name was cut up
		}
		if err != nil || slices.ContainsFunc(h.Rules(), func(r grammar.Rule) bool { return isUsedAbove(r.Head) }) {
			return ahead[len(ahead)-1].end
		}
	}
	return 0
}

// isGrammar reports whether pasted lines are one grammar with no code in it. They may then start with a title,
// or be another tool's file. A line such as expr = term is a rule if the grammar has a use for it.
func isGrammar(lines []string) bool {
	if len(lines) < 2 {
		return false
	}
	text := strings.Join(lines, "\n")
	if _, err := host.Dialect.Parse("", text, 0); err == nil {
		return false
	}
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		return false
	}
	if !slices.ContainsFunc(lines, endsRules) {
		return true
	}
	isCode := make([]bool, len(lines)+1)
	for i, line := range lines {
		isCode[i+1] = endsRules(line)
	}
	for i, line := range g.Source().Lines {
		if int(line) < len(isCode) && isCode[line] && isLinked(g, g.Rule(i)) {
			isCode[line] = false
		}
	}
	return !slices.Contains(isCode, true)
}

// isLinked reports whether a rule uses a nonterminal or is used by one, and is no call on g.
func isLinked(g *grammar.Grammar, r grammar.Rule) bool {
	isCall := slices.ContainsFunc(g.Names(r.Body), func(name string) bool { return name == "g" || strings.HasPrefix(name, "g.") || name == "grammar" })
	usesHead := func(other grammar.Rule) bool { return other.Head != r.Head && slices.Contains(other.Body, r.Head) }
	hasNonterminal := slices.ContainsFunc(r.Body, func(x grammar.Symbol) bool { return !x.IsTerminal() })
	return !isCall && g.NumNonterminals() >= manyHeads && (hasNonterminal || slices.ContainsFunc(g.Rules(), usesHead))
}

// manyHeads are too many for a few assignments that stand beside a grammar.
const manyHeads = 5
