package limit

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"grepl/engine/limit/advice"
)

// The limits are read from the source, so that a new one cannot be left out of the manual.
func TestTheManualListsEveryLimit(t *testing.T) {
	source, err := os.ReadFile("limit.go")
	if err != nil {
		t.Fatal(err)
	}
	manual, err := os.ReadFile("../../docs/performance.md")
	if err != nil {
		t.Fatal(err)
	}
	limits := regexp.MustCompile(`= Limit\{"(.+?)", ([\d_]+)(?: << (\d+))?, "(.+?)"`).FindAllStringSubmatch(string(source), -1)
	if len(limits) != strings.Count(string(source), "= Limit{") || len(limits) == 0 {
		t.Fatalf("only %d limits were understood", len(limits))
	}
	for _, l := range limits {
		bound, _ := strconv.ParseInt(l[2], 0, 64)
		shift, _ := strconv.Atoi(l[3])
		if row := fmt.Sprintf("| %s | %s %s |", l[1], Commas(int(bound<<shift)), l[4]); !strings.Contains(string(manual), row) {
			t.Errorf("docs/performance.md lacks the row %s", row)
		}
	}
}

func TestCheckRefusesOnlyPastTheBound(t *testing.T) {
	l := Limit{"height", 1200, "metres", "climb down"}
	if err := l.Check(1200); err != nil {
		t.Error(err)
	}
	err := l.Check(1201)
	if want := "stopped at the height limit of 1,200 metres: climb down"; !Met(fmt.Errorf("wrapped: %w", err)) || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestAdviceIsSpeltAsTheFrontEndSays(t *testing.T) {
	advice.SpellWith(func(kind advice.Kind, _ []string) string { return "<" + string(kind) + ">" })
	if got := TableTokens.Err().Error(); !strings.HasSuffix(got, ": use <the general parser> for long inputs") {
		t.Errorf("got %s", got)
	}
}
