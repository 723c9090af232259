package monospace

import "testing"

func TestWidthIsThatOfWhatIsPrinted(t *testing.T) {
	for text, want := range map[string]int{"": 0, "a ~": 3, "ε": 1, "語": 2, "e\u0301": 1, "a\tb": len(`a\tb`), "\x7f": len(`\x7f`)} {
		if got := Width(text); got != want {
			t.Errorf("%q takes %d columns, not %d", text, got, want)
		}
	}
}
