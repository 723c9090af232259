package extract

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// FromPDF mends what pdftotext makes of the fonts of TeX, which do not say what they draw.
func FromPDF(text string) string {
	const epsilon = "\x0f" // its place in the italic font
	// A page's number would part a grammar in two.
	text = regexp.MustCompile(`\n\n+ {8,}\d{1,3}\n\f`).ReplaceAllString(text, "\n")
	text = strings.NewReplacer(epsilon, "ε", "\f", "\n", "F IRST", "FIRST", "F irst", "First", "F OLLOW", "FOLLOW", "F ollow", "Follow").Replace(text)
	text = regexp.MustCompile(`(?m)^( *\pL+)\n *(′+)\n`).ReplaceAllString(text, "$1$2") // a prime set above its line
	text = withPrimesLowered(text)
	// Without Unicode, a prime has the place of 0. A head shows that, as "E 0 →" has no other reading.
	if regexp.MustCompile(`(?m)^\s*(?:\d+[.)] +)?[A-Z] 0+ *−?→`).MatchString(text) {
		text = regexp.MustCompile(`[A-Z] ?0+`).ReplaceAllStringFunc(text, func(name string) string {
			return name[:1] + strings.Repeat("'", strings.Count(name, "0"))
		})
	}
	return text
}

// looksCopiedFromPDF knows the faults that FromPDF mends, in text that was pasted from a PDF.
func looksCopiedFromPDF(text string) bool {
	return slices.ContainsFunc([]string{"\x0f", "\f", "F IRST", "F OLLOW", " ′\n", " 0 →"}, func(fault string) bool { return strings.Contains(text, fault) })
}

// withPrimesLowered joins the two lines into which a prime breaks the row of a table: the
// upper has the prime, and the lower has its letter, where the upper has only space.
func withPrimesLowered(text string) string {
	var out []string
	for line := range strings.SplitSeq(text, "\n") {
		if n := len(out) - 1; n >= 0 && strings.Contains(out[n], " ′") {
			if joined, ok := overlaid([]rune(out[n]), []rune(line)); ok {
				out[n] = joined
				continue
			}
		}
		out = append(out, line)
	}
	return strings.Join(out, "\n")
}

func overlaid(upper, lower []rune) (string, bool) {
	const near = 2 // columns, by which a prime may miss its place
	upper = append(upper, slices.Repeat([]rune{' '}, max(len(lower)-len(upper), 0))...)
	var primes []int
	for x, r := range upper {
		if r == '′' && x > 0 && upper[x-1] == ' ' {
			primes, upper[x] = append(primes, x), ' '
		}
	}
	for x, r := range lower {
		if r != ' ' && upper[x] != ' ' {
			return "", false
		} else if r != ' ' {
			upper[x] = r
		}
	}
	for _, x := range primes {
		from := max(x-near, 0)
		letter := slices.IndexFunc(lower[min(from, len(lower)):min(x+near, len(lower))], unicode.IsUpper)
		if letter < 0 || from+letter+1 >= len(upper) || upper[from+letter+1] != ' ' {
			return "", false
		}
		upper[from+letter+1] = '′'
	}
	return string(upper), true
}
