package notation

import (
	"slices"
	"strings"
	"unicode"
)

// commandAt gives the name of the LaTeX command whose backslash is at an offset.
func commandAt(text string, at int) string {
	rest := text[at+1:]
	return rest[:len(rest)-len(strings.TrimLeftFunc(rest, func(r rune) bool { return r < 128 && unicode.IsLetter(r) }))]
}

func looksLikeLaTeX(lines []line) bool {
	return occurs(lines, `\$_`, func(text string, at int) bool {
		switch trimmed := strings.TrimSpace(text); text[at] {
		case '$':
			return len(trimmed) > 2 && trimmed[0] == '$' && trimmed[1] != ' ' && strings.Count(trimmed, "$")%2 == 0
		case '_':
			return strings.HasPrefix(text[at:], "_{")
		}
		name := commandAt(text, at)
		return latexSign(name) != "" || isFontCommand(name) || name == "begin"
	})
}

func latexSign(name string) string {
	switch name {
	case "to", "rightarrow", "longrightarrow", "Rightarrow", "Longrightarrow", "mapsto", "longmapsto", "implies",
		"textrightarrow", "ra", "rarr", "produces":
		return "→"
	case "Coloneqq", "Coloneq", "coloncolonequals":
		return "::="
	case "coloneqq", "coloneq":
		return ":="
	case "mid", "vert", "textbar", "alt", "lvert", "rvert":
		return "|"
	case "epsilon", "varepsilon", "eps", "textepsilon":
		return "ε"
	case "emptyset", "varnothing":
		return "∅"
	case "prime":
		return "'"
	}
	const table = " langle⟨ rangle⟩ lambdaλ LambdaΛ alphaα betaβ gammaγ deltaδ sigmaσ SigmaΣ tauτ phiφ varphiφ psiψ omegaω piπ muμ" +
		" times× ast* star* cdot· div÷ pm± circ∘ land∧ wedge∧ lor∨ vee∨ neg¬ lnot¬ cup∪ cap∩ in∈ le≤ leq≤ ge≥ geq≥ ne≠ neq≠" +
		" lt< gt> textless< textgreater> lbrace{ rbrace} lbrack[ rbrack] uparrow↑ sim~ top⊤ bot⊥ vdash⊢ dashv⊣ forall∀ exists∃" +
		" oplus⊕ otimes⊗ dots… ldots… cdots… colon: leftrightarrow↔ textdollar$ sharp# "
	for entry := range strings.FieldsSeq(table) {
		if sign := string(lastRune(entry)); name != "" && entry == name+sign {
			return sign
		}
	}
	return ""
}

func isFontCommand(name string) bool {
	return slices.Contains(strings.Fields("text texttt textbf textit textrm textsf textsc textnormal emph mbox hbox underline "+
		"mathbf mathit mathrm mathtt mathsf mathcal mathbb boldsymbol bm operatorname ensuremath"), name)
}

// groupAt gives the length of the {…} or […] at the start of the text, or 0.
func groupAt(text string, open, close byte) int {
	const longest = 400
	depth := 0
	for i := 0; i < min(len(text), longest) && text[0] == open; i++ {
		switch text[i] {
		case '\\':
			i++
		case open:
			depth++
		case close:
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}

// stripLaTeX leaves what the page would show. It also returns the words that
// were set as one, as in \mathbf{id}.
func stripLaTeX(lines []line, d *draft) (out []line, words []string) {
	var unknown []string
	dollars := false // whether, on this line, they open and close mathematics
	out = rewrite(lines, nil, func(text string, at int) (string, int) {
		if at == 0 {
			dollars = (strings.Count(text, "$")-strings.Count(text, `\$`))%2 == 0 || strings.HasPrefix(strings.TrimSpace(text), "$")
		}
		switch rest := text[at:]; {
		case rest[0] == '%' && directiveAt(rest) == "":
			return "", len(rest)
		case rest[0] == '$' && dollars, rest[0] == '{', rest[0] == '}':
			return "", 1
		case rest[0] == '&', rest[0] == '~':
			return " ", 1
		case strings.HasPrefix(rest, "``"):
			return "“", 2
		case rest[0] == '^' && (strings.HasPrefix(strings.TrimLeft(rest, "^{ "), `\prime`) || strings.HasPrefix(rest, "^{'") || strings.HasPrefix(rest, "^'")):
			return "", len(rest) - len(strings.TrimLeft(rest, "^{ "))
		case rest[0] != '\\':
			return "", 0
		}
		name := commandAt(text, at)
		n := 1 + len(name)
		if name == "" {
			return latexEscape(text[at:])
		}
		group := groupAt(text[at+n:], '{', '}')
		if isFontCommand(name) {
			inner := strings.TrimSpace(text[at+n+min(group, 1) : at+n+max(group-1, 0)])
			if inner == "|" && name == "texttt" {
				return " '|' ", n + group
			}
			if soundsLikeWord(inner) && inner == strings.ToLower(inner) {
				words = append(words, inner)
			}
			return "", n
		}
		switch name {
		case "begin", "end", "documentclass", "usepackage", "label", "tag", "hspace", "vspace", "phantom", "section", "subsection", "color", "textcolor":
			n += groupAt(text[at+n:], '[', ']')
			n += groupAt(text[at+n:], '{', '}')
			if name == "begin" {
				n += groupAt(text[at+n:], '{', '}')
			}
			return " ", n
		case "newline", "cr", "par", "item":
			return "\n", n
		case "quad", "qquad":
			return "  ", n
		case "enspace", "space", "hfill", "thinspace":
			return " ", n
		case "left", "right", "middle", "big", "Big", "bigl", "bigr", "bigm", "Bigm", "noindent", "displaystyle", "nonumber", "notag",
			"hline", "centering", "bf", "tt", "it", "rm", "sf", "mathrel", "mathbin", "mathop", "small", "large":
			return "", n
		}
		if sign := latexSign(name); sign != "" {
			return sign, n
		}
		unknown = append(unknown, `\`+name)
		words = append(words, name)
		return " " + name, n
	})
	d.noteAll(unknown, "the LaTeX command %s is unknown, and is read as a symbol of that name",
		"the LaTeX commands %s are unknown, and are read as symbols of those names")
	return out, words
}

// latexEscape reads a backslash before something other than a letter.
func latexEscape(rest string) (string, int) {
	if len(rest) == 1 {
		return "", 1
	}
	switch rest[1] {
	case '\\':
		if n := groupAt(rest[2:], '[', ']'); n > 2 && unicode.IsDigit(rune(rest[3])) {
			return "\n", 2 + n
		}
		return "\n", 2
	case ' ', ',', ';', ':', '>':
		return " ", 2
	case '[', ']', '(', ')', '!', '/':
		return "", 2
	}
	sign := string(firstRune(rest[1:]))
	return sign, 1 + len(sign)
}
