package formula

import (
	"strconv"
	"strings"
	"sync"
)

// table reads lines that each give a sign, and then its other spellings.
func table(text string) func() map[string]string {
	return sync.OnceValue(func() map[string]string {
		signs := map[string]string{}
		for line := range strings.Lines(text) {
			for _, spelling := range strings.Fields(line) {
				signs[spelling] = strings.Fields(line)[0]
			}
		}
		return signs
	})
}

// signs are the spellings that are more than one character, or that stand for another.
var signs = table(`
≤ <= =< ⩽ ≦ \le \leq \leqslant
≥ >= ⩾ ≧ \ge \geq \geqslant
≠ != /= <> =/= \ne \neq
< \lt
> \gt
= ==
≡ \equiv
∈ ∊ \in
∉ \notin
| ∣ │ ｜ \mid \vert \lvert \rvert \|
: \colon
∪ ⋃ \cup \union
∩ ⋂ \cap
- − – ∖ \setminus \backslash \smallsetminus
* ∗ ⋆ \ast \star \*
· ⋅ ∘ ◦ × \cdot \circ \times
^ ˆ
# \# \sharp
_ \_
and ∧ && & \& \land \wedge
or ∨ \lor \vee
not ¬ \neg \lnot
mod % \% \mod \bmod
∀ \forall
∃ \exists
ℕ \N \Nat
ℤ \Z
Σ ∑ \Sigma \sum
ε λ Λ \epsilon \varepsilon \eps \lambda \Lambda
∅ Ø ⌀ \emptyset \varnothing
′ \prime
complement \overline \bar
`)

// spaces are the commands of LaTeX that mean nothing here.
const spaces = ` \, \; \: \! \quad \qquad \space \left \right \middle \big \Big \bigl \bigr \Bigl \Bigr \bigm \bigg \displaystyle \( \) \[ \] \\ \tt \rm \bf \it \sf `

// fonts are those that only say how their argument looks.
const fonts = ` \text \textrm \texttt \textit \textbf \textsf \textnormal \mbox \mathrm \mathtt \mathit \mathbf \mathsf \mathcal \mathbb \operatorname \emph \ensuremath `

// keywords are the words that are never read as letters. Some have no meaning here, but would
// show that a text is prose, which must not pass for a string of terminals.
const keywords = ` and or not mod in is are even odd contain contains does start starts begin begins end ends with substring subword prefix suffix prefixes suffixes of ` +
	`for every all each any some such that where the length number numbers has have at least most exactly more fewer less than as many twice ` +
	`equal equals same palindrome divisible by multiple over complement rev no both an to one two three four five six ` +
	`string strings word words set language palindromes balanced if then but either prime symbol symbols letter letters followed occurrences do different its middle which whose alphabet there form binary non ` +
	`having containing starting beginning ending `

func isIn(list, word string) bool { return strings.Contains(list, " "+word+" ") }

// Raised and lowered characters, each over the plain one that it stands for.
const (
	raised     = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴿ"
	raisedFor  = "0123456789+-()abcdefghijklmnoprstuvwxyzR"
	lowered    = "₀₁₂₃₄₅₆₇₈₉ₐₑₒₓ"
	loweredFor = "0123456789aeox"
)

// Indexed gives a variable's name with a number below it, as in w₁.
func Indexed(name string, index int) string {
	low, _ := translate(strconv.Itoa(index), loweredFor, lowered)
	return name + low
}

// translate changes each character of from into the one at its place in to. It reports false if the text has another.
func translate(text, from, to string) (string, bool) {
	var b strings.Builder
	for _, r := range text {
		at := strings.IndexRune(from, r)
		if at < 0 {
			return "", false
		}
		b.WriteRune([]rune(to)[len([]rune(from[:at]))])
	}
	return b.String(), true
}
