package classes

import (
	"slices"
	"testing"
)

func TestAClassIsReadAndWrittenBack(t *testing.T) {
	for inner, want := range map[string]string{
		`a-c`: `[a-c]`, `ba`: `[ab]`, `a-a`: `[a]`, `+-`: `[+#x2D]`, `^a`: `[^a]`,
		`\d`: `[0-9]`, `\d.`: `[.0-9]`, `\w`: `[0-9A-Z_a-z]`, `\s`: `[#x9-#xD#x20]`,
		`#x41-#x5A`: `[A-Z]`, `\x41`: `[A]`, `\n`: `[#xA]`, `a\-c`: `[#x2D#x61#x63]`, `\]\.`: `[.#x5D]`, `\`: `[#x5C]`, `#x`: `[#x23x]`,
		` a`: `[#x20#x61]`, ` g`: `[#x20g]`, `^#x0-#x10FFFE`: "[^#x0-#x10FFFE]", `#x10FFFF`: "[^#x0-#x10FFFE]",
	} {
		set, ok := Parse(inner)
		name := nameOf(set)
		if !ok || name != want {
			t.Errorf("[%s] is %s (%v), not %s", inner, name, ok, want)
		} else if back, _ := Parse(name[1 : len(name)-1]); !slices.Equal(back, set) {
			t.Errorf("%s reads back as %v, not %v", name, back, set)
		}
	}
	for _, inner := range []string{"", "^", "z-a", "0b-a", "^#x0-#x10FFFF"} {
		if set, ok := Parse(inner); ok {
			t.Errorf("[%s] is read as %v", inner, set)
		}
	}
}

func TestAClassIsToldFromAnOption(t *testing.T) {
	for _, c := range []struct {
		inner            string
		plainly, perhaps bool
	}{
		{"a-z", true, false}, {"A-Z", true, false}, {"1-9", true, true}, {"_a-z", true, false}, {"a-zxy", true, false},
		{"a-z ", true, false}, {"a-z'", true, false}, {"a-z '", true, false}, {"a-c-e", true, false}, {"'+-", false, true}, {`"+-`, false, true}, {`a-z "`, true, false}, {`a-z""`, true, false},
		{"^a", true, false}, {"^ ", true, false}, {`^ \t`, true, true},
		{"^ a", false, false}, {"^ + -", false, false}, // an optional power
		{"E-T", false, false}, {"else-part", false, false}, {"a-Z", false, false}, {"0-z", false, false}, {"z-a", false, false},
		{"a-z [b", false, false}, {"a-z 'b'", false, false}, {`a-z "b"`, false, false}, {"'a-z'", false, false},
		{"+-", false, true}, {"+-/", false, true}, {"01", false, true}, {"eE", false, true}, {` \t`, false, true}, {`'"`, false, true}, {"''", false, true},
		{"ee", false, false}, {"ab", false, false}, {"1", false, false}, {"+ -", false, false}, {"'+'", false, false}, {`"+"`, false, false}, {"[1", false, false},
		{"9-0", false, false},
	} {
		if plainly, perhaps := IsPlainly(c.inner), IsPerhaps(c.inner); plainly != c.plainly || perhaps != c.perhaps {
			t.Errorf("[%s] is a class plainly: %v, and perhaps: %v", c.inner, plainly, perhaps)
		}
	}
}
