package symbols

import (
	"slices"
	"strings"
	"testing"
)

// How sure a cut is.
const (
	sure  = ""
	split = "split" // a word was split that might be one symbol
	kept  = "kept"  // a word was kept that might be several
)

// A cutCase is some heads and some alternatives. The last run of the last alternative is cut.
type cutCase struct{ heads, alternatives, want, doubt string }

func setOf(names string) map[string]bool {
	set := map[string]bool{}
	for name := range strings.FieldsSeq(names) {
		set[name] = true
	}
	return set
}

func checkCuts(t *testing.T, v Vocabulary, cases []cutCase) {
	t.Helper()
	for _, c := range cases {
		v.Heads = setOf(c.heads)
		v.Letters = !slices.ContainsFunc(strings.Fields(c.heads), func(head string) bool { return !IsShort(head) })
		cutter := NewCutter(v)
		var runs []string
		for alternative := range strings.SplitSeq(c.alternatives, " | ") {
			if runs = strings.Fields(alternative); len(runs) > 1 {
				cutter.SeeSpace()
			}
			for word := range strings.FieldsFuncSeq(alternative, func(r rune) bool { return !IsNameRune(r) && r != '\'' }) {
				cutter.SeeWord(word)
			}
		}
		got, doubt := cutter.Cut(runs[len(runs)-1], len(runs) > 1), sure
		if got.Split != nil {
			doubt = split
		} else if got.Kept != nil {
			doubt = kept
		}
		if names := strings.Join(got.Names, " "); names != c.want || doubt != c.doubt {
			t.Errorf("with the heads %s, %q ends in %q (%s), not %q (%s)", c.heads, c.alternatives, names, doubt, c.want, c.doubt)
		}
	}
}

func TestHeadsOfOneLetterAmongOtherLetters(t *testing.T) {
	checkCuts(t, Vocabulary{}, []cutCase{
		{"S", "aSb", "a S b", sure},
		{"S", "aXb", "a X b", sure},
		{"S", "mnS", "m n S", sure},
		{"S", "idS", "id S", sure},
		{"S", "SID", "S ID", sure},
		{"S", "aS₁", "a S₁", sure},
		{"S", "a b | aSb", "a S b", sure},
		{"S", "a b | aXb", "a X b", split},
		{"S", "c aSb", "a S b", split},
		{"S S'", "c aS'", "a S'", sure},
		{"A B", "c AB", "A B", sure},
		// An index belongs to a capital if its siblings have one.
		{"S A0", "aA3", "a A3", sure},
		{"S A1", "aA3", "a A3", sure},
		{"S A2", "aA3", "a A3", sure},
		{"S B1", "aA3", "a A 3", sure},
		{"S A1", "aAb", "a A b", sure},
		// A word of the usual kind, unless the heads say otherwise.
		{"S", "ID", "ID", sure},
		{"S I", "Id", "Id", sure},
		{"S I", "If", "I f", sure},
		{"S I", "c If", "If", sure},
		{"S I", "IF", "IF", sure},
		{"S T", "Then", "Then", sure},
		{"I D", "ID", "I D", sure},
		{"I D", "c ID", "ID", sure},
		// A name that starts with a head.
		{"S", "Sam", "Sam", kept},
		{"S", "a b | Sam", "Sam", sure},
		{"S", "aSm | Sam", "S a m", split},
		{"S", "aSb | Sam", "Sam", kept},
		{"S", "a | m | Sam", "Sam", kept},
		{"S", "aSm | Pam", "Pam", kept},
		{"S", "aSm | b Sam", "Sam", kept},
		// A word beside a head.
		{"S", "fooS", "foo S", split},
		{"S", "aSfoo", "aSfoo", kept},
		{"S", "c fooS", "fooS", sure},
		{"S", "a b | fooS", "fooS", sure},
	})
}

func TestRunsOfCapitals(t *testing.T) {
	checkCuts(t, Vocabulary{}, []cutCase{
		{"A B", "XY", "X Y", split},
		{"A B", "c XY", "XY", sure},
		{"A B", "c AX", "A X", sure},
		{"A B", "XYZ", "X Y Z", split},
		{"A B", "FOO", "FOO", kept},
		{"A B", "AMK", "A M K", sure},
		{"A B", "c AMK", "AMK", sure},
		{"A B", "ABXY", "A B X Y", sure},
		{"A B", "AXYZ", "AXYZ", kept},
		{"A B", "a b | ABXY", "ABXY", sure},
		{"list A B", "c AB", "AB", sure},
		{"list A B", "AB", "A B", sure},
		{"list A B'", "c AB'", "A B'", sure},
		{"list A", "AX", "AX", sure},
	})
}

func TestRunsOfSmallLetters(t *testing.T) {
	checkCuts(t, Vocabulary{}, []cutCase{
		{"S", "ab", "a b", split},
		{"S", "mn", "m n", split},
		{"S", "aSb | ab", "a b", sure},
		{"S", "aSb | cd", "c d", sure},
		{"S", "aSb | mn", "m n", split},
		{"S", "mSn | mn", "m n", sure},
		{"S", "a b | ab", "a b", split},
		{"S", "x y | ab", "a b", split},
		{"S", "x y | mn", "mn", sure},
		{"S", "x ab", "ab", kept},
		{"S", "x mn", "mn", sure},
		{"S", "aSb | x cd", "c d", split},
		{"S", "aSb | x mn", "mn", sure},
		{"S", "cat", "cat", kept},
		{"S", "x cat", "cat", sure},
		{"S", "cS | aS | tS | cat", "c a t", sure},
		{"S", "x1", "x1", kept},
		{"S", "01", "0 1", split},
		{"S", "aSb | a1", "a 1", sure},
		{"S", "aSb | m1", "m1", kept},
		{"S", "idnum", "id num", split},
		{"S", "aSb | aid", "a id", split},
		{"S", "aSb | mid", "mid", kept},
		{"list", "ab", "ab", sure},
		{"list", "a | b | ab", "a b", split},
		{"list", "a b | ab", "ab", sure},
	})
}

func TestLongHeads(t *testing.T) {
	checkCuts(t, Vocabulary{}, []cutCase{
		{"Expr Term", "ExprTerm", "Expr Term", split},
		{"Expr Term", "aTerm", "a Term", split},
		{"Expr Term", "c ExprTerm", "ExprTerm", sure},
		{"Expr Term", "a b | ExprTerm", "ExprTerm", sure},
		{"Expr Term", "subTerm", "sub Term", split},
		{"Expr Term", "innerTerm", "innerTerm", sure},
		{"Expr Term", "Terms", "Terms", sure},
		{"Expr' Term", "c TermExpr'", "Term Expr'", sure},
		{"expr term", "exprterm", "exprterm", sure},
	})
}

func TestSignsWithinARun(t *testing.T) {
	checkCuts(t, Vocabulary{}, []cutCase{
		{"expr term", "expr-term", "expr - term", sure},
		{"expr", "expr-1", "expr - 1", sure},
		{"expr", "a-b", "a - b", sure},
		{"expr", "end-if", "end-if", kept},
		{"expr", "expr-list", "expr-list", kept},
		{"expr", "end-", "end -", sure},
		{"my-list", "end-if", "end-if", sure},
		{"my-list", "id-num", "id-num", sure},
		{"my-list", "a-b", "a - b", sure},
		{"my-list", "my-list;", "my-list ;", sure},
		{"my-list", "my-lists", "my-lists", sure},
		{"expr", "2.5", "2.5", kept},
		{"expr", "a.b", "a . b", sure},
		{"expr", "id.length", "id . length", sure},
		{"my-list", "System.out", "System.out", kept},
		{"S", "x end-if", "end-if", sure},
		{"S", "end-if", "end - if", sure},
		{"S", "x end.if", "end . if", sure},
		{"S", "x a-b", "a - b", sure},
		{"S", "x num-one", "num - one", sure},
		{"expr", "#define", "#define", sure},
		{"expr", "#other", "# other", sure},
		{"S", "S--S", "S - - S", sure},
		{"S", "S==S", "S == S", sure},
		{"S", "S&&S", "S && S", sure},
		{"S", "S||S", "S || S", sure},
		{"S", "S<=S", "S <= S", sure},
		{"S", "a S++", "S ++", sure},
		{"expr", "expr++", "expr ++", sure},
		{"S", "a +-+", "+-+", sure},
		{"S", "+-+", "+ - +", sure},
		{"S", "a ()", "( )", sure},
	})
}

func TestWhatTheUserSaysDecidesACut(t *testing.T) {
	checkCuts(t, Vocabulary{Style: Spaced}, []cutCase{{"S", "aSb", "aSb", sure}})
	checkCuts(t, Vocabulary{Style: Compact}, []cutCase{
		{"S", "c Sam", "S a m", sure},
		{"S", "if", "i f", sure},
		{"S", "id<=id", "id < = id", sure},
		{"S", "a <=", "< =", sure},
		{"S", "%empty", "%empty", sure},
		{"list", "a-b", "a - b", sure},
		{"list", "c XY", "X Y", sure},
	})
	checkCuts(t, Vocabulary{Style: Compact, Closed: true}, []cutCase{{"S", "id", "i d", sure}})
	checkCuts(t, Vocabulary{Declared: setOf("ab abc cd +-")}, []cutCase{
		{"S", "abcd", "ab cd", sure},
		{"S", "abcS", "abc S", sure},
		{"S", "(ab)", "( ab )", sure},
		{"S", "x+-y", "x +- y", sure},
		{"S", "xabS", "x ab S", sure},
	})
	checkCuts(t, Vocabulary{Hinted: setOf("aSb mn")}, []cutCase{{"S", "(aSb)", "( aSb )", sure}, {"S", "mnSmn", "mn S mn", sure}})
}

func TestAKnownNameIsTakenWholeFromARun(t *testing.T) {
	checkCuts(t, Vocabulary{}, []cutCase{
		{"expr a-b", "(a-b)", "( a-b )", sure},
		{"stmt if-part", "if-part-list;", "if-part-list ;", sure},
		{"S", "aS | none", "none", sure},
		{"S", "a b | c SID", "S ID", split},
		{"S", "aS | my_very_long_S", "my_very_long_S", kept},
	})
	checkCuts(t, Vocabulary{Declared: setOf("end-if aSb")}, []cutCase{
		{"stmt", "end-if;", "end-if ;", sure},
		{"S", "aSb+", "aSb +", sure},
	})
	checkCuts(t, Vocabulary{Hinted: setOf("aSb")}, []cutCase{{"S", "aSb+", "aSb +", sure}})
}
