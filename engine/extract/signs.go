package extract

import (
	"cmp"
	"strings"
	"sync"

	"grepl/engine/extract/internal/tex"
)

// signs gives what each of LaTeX's commands for a sign shows.
var signs = sync.OnceValue(func() map[string]string {
	const table = `→ to rightarrow longrightarrow mapsto longmapsto textrightarrow ra rarr produces rightarrowtail
		⇒ Rightarrow Longrightarrow implies Rarr rArr Ra derives
		::= Coloneqq Coloneq coloncolonequals
		:= coloneqq coloneq
		| mid vert textbar lvert rvert Vert
		ε epsilon varepsilon eps textepsilon upvarepsilon upepsilon
		∅ emptyset varnothing empty O
		' prime textquotesingle textquoteright
		" textquotedbl
		⟨ langle
		⟩ rangle
		{ lbrace textbraceleft
		} rbrace textbraceright
		[ lbrack
		] rbrack
		< lt textless
		> gt textgreater
		\ backslash textbackslash setminus
		* ast star textasteriskcentered
		… dots ldots cdots vdots
		∧ land wedge
		∨ lor vee
		¬ neg lnot
		∪ cup bigcup
		∩ cap bigcap
		≤ le leq
		≥ ge geq
		≠ ne neq
		~ sim textasciitilde
		^ textasciicircum
		$ textdollar
		_ textunderscore
		# sharp
		: colon
		• bullet textbullet
		▸ triangleright blacktriangleright
		✓ checkmark
		← leftarrow gets
		⊆ subseteq subset
		⊇ supseteq supset
		φ phi varphi`
	const singles = "λlambda ΛLambda αalpha βbeta γgamma δdelta σsigma ΣSigma τtau ψpsi ωomega πpi μmu ξxi ΦPhi ×times ·cdot ÷div ±pm ∘circ " +
		"∈in ∉notin ↑uparrow ⊤top ⊥bot ⊥perp ⊢vdash ⊣dashv ∀forall ∃exists ⊕oplus ⊗otimes ↔leftrightarrow ≡equiv " +
		"ζzeta ηeta θtheta ιiota κkappa νnu ρrho χchi ΓGamma ΔDelta ΘTheta ΠPi ΨPsi ΩOmega ℓell ∞infty ⇔iff ⇔Leftrightarrow ⇐Leftarrow ↓downarrow " +
		"∴therefore ≈approx □square □Box ■blacksquare †dagger ⋄diamond §S -textendash -textemdash"
	all := map[string]string{}
	for line := range strings.Lines(table) {
		words := strings.Fields(line)
		for _, name := range words[1:] {
			all[name] = words[0]
		}
	}
	return withNamedSigns(all, singles)
})

// withNamedSigns adds to a table from a list such as "αalpha βbeta".
func withNamedSigns(table map[string]string, list string) map[string]string {
	for entry := range strings.FieldsSeq(list) {
		at := strings.IndexFunc(entry, isLatin)
		table[entry[at:]] = entry[:at]
	}
	return table
}

func sign(command string) string { return signs()[command] }

// Sign gives what a LaTeX command shows, or "" if that is no sign. A macro from another file is judged by its name.
func Sign(command string) string { return cmp.Or(sign(command), signByName(command)) }

// holdsCommand reports whether a text has a backslash before a word or a brace.
func holdsCommand(text string) bool {
	for i := range len(text) - 1 {
		if text[i] == '\\' && (len(tex.CommandAt(text[i:])) > 1 || text[i+1] == '{' || text[i+1] == '}') {
			return true
		}
	}
	return false
}

// withSigns sets the signs that people type by their commands even in code.
func withSigns(text string) string {
	var b strings.Builder
	for {
		at := strings.IndexByte(text, '\\')
		if at < 0 {
			return b.String() + text
		}
		name := tex.CommandAt(text[at:])
		if shown := sign(name); shown != "" && len(name) > 1 {
			b.WriteString(text[:at] + shown)
		} else {
			b.WriteString(text[:at+1+len(name)])
		}
		text = text[at+1+len(name):]
	}
}

// groupLength gives the length of the {…} or […] that starts a text, or 0.
func groupLength(text string, open, close byte) int {
	const longest = 2000 // a paragraph
	return tex.GroupLength(text, open, close, longest)
}
