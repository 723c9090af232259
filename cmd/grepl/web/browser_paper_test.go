package main

import (
	"context"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"grepl/engine/marking"
	"grepl/engine/marking/class"
	"grepl/script"
)

// shapesSheet has a question for each shape of answer, and storedHandIn what the paper made of rightMoves.
const shapesSheet, storedHandIn = "../testdata/paper/shapes.star", "../testdata/paper/version-1.json"

// A move is "@key" for the element with that key, "box=text" to type into the box whose name ends so,
// or else the text of a button in the open menu.
var rightMoves = [][]string{
	{"grammar", "grammar=E -> T R\nR -> +TR | ε\nT -> id"},
	{"own", "@E has $", "@R has $", "@T has +", "@T has $"},
	{"language", "language={ a^n b^n | n >= 0 }"},
	{"words", "1 that is in the language=ε", "2 that is in the language=ab", "3 that is in the language=aabb",
		"1 that is not in the language=a", "2 that is not in the language=b", "3 that is not in the language=ba"},
	{"names", "@name A", "@name B"},
	{"sets", "@S has a", "@S has b", "@S has c", "@A has a", "@A has ε", "@B has b", "@B has ε"},
	{"predict", "@S -> a S b has a", "@S -> ε has b", "@S -> ε has $"},
	{"table", "@S on a", "S → a S b", "@S on b", "S → a S b", "@S on b", "S → ε", "@S on $", "S → ε"},
	{"forms", "@ 0", "S → A B c", "@ 1", "B → b", "@ back", "@ 0", "A → a A", "@ 1", "A → ε", "@ 1", "B → ε"},
	{"tree", "@ 0", "S → a S b", "@ 0.1", "S → a S b", "@undo", "@ 0.1", "S → ε"},
	{"pair", "@0 0", "S → S + S", "@0 0.0", "S → S + S", "@0 0.0.0", "S → x", "@0 0.0.2", "S → x", "@0 0.2", "S → x",
		"@1 0", "S → S + S", "@1 0.0", "S → x", "@1 0.2", "S → S + S", "@1 0.2.0", "S → x", "@1 0.2.2", "S → x"},
	{"down", "@expand", "S → a S b", "@match", "@expand", "S → ε", "@match", "@accept"},
	{"back", "@expand", "S → a b", "@match", "@backtrack", "@expand", "S → a", "@match", "@accept"},
	{"handle", "@rule", "T → id", "@start 2"},
	{"up", "@shift", "@reduce", "S → ε", "@shift", "@reduce", "S → a S b", "@accept"},
	{"items", "@items 0", "S' → • S", "S → • a", "Done", "@lookaheads 0 0", "$", "Done", "@lookaheads 0 1", "$", "Done",
		"@add", "@items 1", "S' → S •", "Done", "@lookaheads 1 0", "$", "Done", "@add", "@items 2", "S → a •", "Done", "@lookaheads 2 0", "$", "Done"},
	{"lr", "0, on a=s2", "0, on b=r2", "0, on $=r2", "0, on S=1", "1, on $=acc", "2, on a=s2", "2, on b=r2", "2, on $=r2", "2, on S=3",
		"3, on b=s4", "4, on b=r1", "4, on $=r1", "@add"},
	{"clash", "@some", "@on", "a", "@between 0", "S → • a S b", "@between 1", "S → •"},
	{"cyk", "@0 0", "A", "Done", "@0 1", "B", "Done", "@0 2", "B", "Done", "@1 0", "S", "Done", "@1 1", "B", "Done", "@2 0", "S", "Done"},
	{"why", "why=It is text."},
}

func controlOf(label string) string { return `.control[aria-label$="question ` + label + `"]` }

// play makes some moves in a question's control, and presses each element in the way given.
func (b *tab) play(press func(element string), label string, moves ...string) {
	b.Helper()
	for _, move := range moves {
		if box, text, isTyped := strings.Cut(move, "="); isTyped {
			b.fill(controlOf(label)+` [aria-label$=`+quoted(box)+`]`, text)
		} else if key, isKey := strings.CutPrefix(move, "@"); isKey {
			press(last(controlOf(label) + ` [data-key="` + key + `"]`))
		} else {
			press(`[...document.querySelectorAll(".choices button")].find(key => key.innerText === ` + quoted(move) + `)`)
		}
	}
}

// touch taps the middle of an element, and waits until the page has had the tap.
func (b *tab) touch(element string) {
	b.Helper()
	var at [2]float64
	place := b.value(`[` + element + `].map(element => {
		element.scrollIntoView({ block: "center", inline: "center" });
		self.wasTapped = false;
		element.addEventListener("click", () => setTimeout(() => { self.wasTapped = true }), { once: true });
		const box = element.getBoundingClientRect();
		return new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(() => drawn(JSON.stringify([box.x + box.width / 2, box.y + box.height / 2])))));
	})[0]`)
	if err := json.Unmarshal([]byte(place), &at); err != nil {
		b.Fatal(err)
	}
	b.do(chromedp.TapXY(at[0], at[1]))
	b.until("self.wasTapped", "true")
}

// activate is for a live page, on which a verdict may move an element between the aim and the tap.
func (b *tab) activate(element string) { b.Helper(); b.value(element + ".click()") }

func (b *tab) textOfFile(path string) string {
	b.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		b.Fatal(err)
	}
	return string(content)
}

// openPaper exports a sheet, and opens it from a file. Such pages share their storage, so each test has a student of its own.
func (b *tab) openPaper(source string, student ...string) {
	b.Helper()
	entries, err := script.Parse("sheet.star", source)
	if err != nil {
		b.Fatal(err)
	}
	sheet, err := script.Paper(b.ctx, entries, student, true, noteWriter{io.Discard})
	if err != nil {
		b.Fatal(err)
	}
	page, err := sheet.HTML("sheet")
	if err != nil {
		b.Fatal(err)
	}
	path := filepath.Join(b.TempDir(), "paper.html")
	if err := os.WriteFile(path, []byte(page), 0o666); err != nil {
		b.Fatal(err)
	}
	b.do(chromedp.Navigate("about:blank"), chromedp.Navigate("file://"+filepath.ToSlash(path)))
	b.see("#standing", "answered")
}

func (b *tab) handIn(student string) string {
	b.Helper()
	return b.download(student+".json", func() { b.click(".hand-in .main") })
}

func (b *tab) openHandIn(content string) {
	b.Helper()
	path := filepath.Join(b.TempDir(), "work.json")
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		b.Fatal(err)
	}
	b.do(chromedp.SetUploadFiles(chromedp.CSS(".hand-in [type=file]"), []string{path}))
}

// graded gives the row of marks that grade gives to a hand-in file.
func (b *tab) graded(source, handIn string) string {
	b.Helper()
	path := filepath.Join(b.TempDir(), "work.json")
	if err := os.WriteFile(path, []byte(handIn), 0o666); err != nil {
		b.Fatal(err)
	}
	var sheet class.Sheet = func(ctx context.Context, student string) ([]marking.Question, error) {
		entries, _ := script.Parse("sheet.star", source) // the page has run it
		return script.Questions(ctx, entries, student, noteWriter{io.Discard})
	}
	result, err := sheet.Grade(b.ctx, class.Class{Path: path})
	if err != nil {
		b.Fatal(err)
	}
	defer result.Close()
	var marks strings.Builder
	if err := result.WriteMarks(&marks, false); err != nil {
		b.Fatal(err)
	}
	_, row, _ := strings.Cut(strings.TrimSpace(marks.String()), "\n")
	return row
}

func (b *tab) same(got, want string) {
	b.Helper()
	if got != want {
		b.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func paperByTouch(b *tab) {
	stored := b.textOfFile(storedHandIn)
	b.do(chromedp.EmulateViewport(360, 640, chromedp.EmulateMobile, chromedp.EmulateTouch))
	b.openPaper(b.textOfFile(shapesSheet), "Jane Doe")
	for _, moves := range rightMoves {
		b.play(b.touch, moves[0], moves[1:]...)
	}
	const small = `[...document.querySelectorAll("button, label, [type=text]")].filter(e => Math.min(e.offsetWidth, e.offsetHeight) < 44).map(e => e.outerHTML)`
	b.same(b.value(small)+b.value("document.documentElement.scrollWidth"), "360")
	b.same(b.handIn("Jane Doe"), stored)

	b.reloadBy(func() { b.do(chromedp.Reload()) })
	b.see("#standing", "20 of 20 answered")
	b.same(b.handIn("Jane Doe"), stored)

	b.press(".hand-in", "Erase my work")
	b.same(b.value("localStorage.length"), "0")
	for content, why := range map[string]string{
		stored[:99]: "damaged",
		strings.Replace(stored, "Jane", "John", 1):                   "made for John Doe",
		strings.Replace(stored, `"grepl": 1`, `"grepl": 2`, 1):       "later version",
		strings.Replace(stored, `"names": [`, `"names": [[], `, 1):   "question names",
		`{"grepl": 1, "answers": {}, "questions": {"tree": "0123"}}`: "another sheet",
	} {
		b.openHandIn(content)
		b.see(".hand-in p", why)
		b.see("#standing", "0 of 20 answered")
	}
	b.openHandIn(stored)
	b.see("#standing", "20 of 20 answered")
	b.same(b.handIn("Jane Doe"), stored)
	b.press(".hand-in", "Erase my work")
	b.press(".hand-in", "Bring back what was here")
	b.see("#standing", "20 of 20 answered")
}

// The symbols are those that JavaScript, HTML or the text of a rule could take for something else.
func paperByKeyboard(b *tab) {
	const source = `notation(arrow = "::=", epsilon = "e", end = "#", brackets = True)
g = grammar([("constructor", ["|", "__proto__"]), ("__proto__", ["<b>", ",", "__proto__"]), ("__proto__", [])])
question("follow", g, only = ["__proto__"])
question("ll1_table", g)
question("tree", g, input = ["|", "<b>", ","])
own = question("left_recursion", grammar("S -> S a | b"))
question("rightmost", own, input = "b a")
question("lr0_table", grammar("S -> a"))
`
	const tab, down, right, enter = kb.Tab, kb.ArrowDown, kb.ArrowRight, kb.Enter
	b.openPaper(source)
	b.see(controlOf("1"), "FOLLOW '|' <b> ',' # e <__proto__>")
	b.keys(tab + tab + "Kim" + tab + right + right + right + " ")
	b.keys(tab + enter + enter + down + right + enter + enter + right + enter + enter + kb.Delete + right + enter + kb.Escape + enter + down + enter)
	b.see(controlOf("2"), "<__proto__> ::= e")
	b.keys(tab + enter + enter + enter + enter + enter + down + enter)
	b.fill(controlOf("4")+" textarea", "<S> ::= b<R>\n<R>")
	b.keys(tab + enter + "a<R> | e")
	b.see(".own-grammar", "<R> ::= a <R> | e")
	b.do(chromedp.Focus(chromedp.CSS(controlOf("5") + " .open")))
	b.keys(enter + enter + enter + enter + enter + down + enter)
	b.keys(tab + tab + tab + "s2" + right + right + "1" + enter + tab + "acc" + enter + "r1" + tab + "r1")
	b.same(b.graded(source, b.handIn("Kim")), "Kim,,6,6,,1,1,1,1,1,1")
}

func widePaperOnAPhone(b *tab) {
	b.do(chromedp.EmulateViewport(360, 640, chromedp.EmulateMobile, chromedp.EmulateTouch))
	b.openPaper(`question("predict", grammar("Statement -> if ( condition ) Statement else Statement | other"))
question("trace", grammar("S -> ( L ) | a; L -> L , S | S"), input = "((a,a,a))", parser = "slr")`, "Max")

	// Each tick can be seen when the keys come to it, from either side.
	const hasKeysInSight = `[document.activeElement].map(e => {
		const box = e.getBoundingClientRect();
		return String(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2) === e);
	})[0]`
	b.keys(kb.Tab + kb.Tab)
	for _, arrow := range strings.Repeat(kb.ArrowRight, 7) + strings.Repeat(kb.ArrowLeft, 7) {
		b.keys(string(arrow))
		b.until(hasKeysInSight, "true")
	}

	b.play(b.touch, "2", "@shift", "@shift", "@shift", "@reduce", "S → a")
	b.same(b.value(`[...document.querySelectorAll(".scroll:has(.run)")].map(e => e.scrollWidth - e.clientWidth)[0]`), "0")
	b.same(b.value(`document.querySelectorAll(".run tbody tr").length`), "5")
	b.play(b.touch, "2", "@clear")
	b.same(b.value(`document.querySelectorAll(".run tbody tr").length`), "27") // in print
	b.same(b.value(`document.querySelector("header").offsetHeight < 40`), "true")
}

func paperWithNoStorage(b *tab) {
	b.openPaper(`question("nullable", grammar("S -> a")); question("tree", grammar("S -> a S | a"))`, "Lee")
	b.value(`Storage.prototype.setItem = () => { throw new Error("full") }`)
	b.play(b.activate, "2", "@ 0", "S → a S")
	b.see("#standing.alert", "not keeping your work")
	b.handIn("Lee")
	b.see(".hand-in p", "It has no answer to question 1. You have not finished question 2.")
}

func liveSheet(b *tab) {
	source := b.textOfFile(shapesSheet)
	b.open("shapes.html")
	b.openHandIn(b.textOfFile(storedHandIn))
	b.see("#foot", "Points so far: 24 of 25")
	for _, slip := range []struct {
		label, place, finding string
		moves                 []string
	}{
		{"own", `["R",""]`, "FOLLOW(R) should not hold +", []string{"@R has +"}},
		{"predict", `["S -> ε",""]`, "should not hold a", []string{"@S -> ε has a"}},
		{"table", `["S","a"]`, "should not hold rule 2", []string{"@S on a", "Add as well"}},
		{"tree", `["","0.1"]`, "still to be expanded", []string{"@ 0.1", "Take its children away"}},
		{"up", `["","4"]`, "Action 5, error, is wrong", []string{"@back", "@error"}},
		{"lr", `["4","b"]`, "ACTION[4, b] is r2", []string{"4, on b=r2"}},
		{"cyk", `["2","1"]`, "should not hold A", []string{"@1 1", "A", "Done"}},
	} {
		question := `.asked:has(` + controlOf(slip.label) + `)`
		b.play(b.activate, slip.label, slip.moves...)
		b.press(question, "Check")
		b.see(question+" .findings", slip.finding)
		b.until(last(question+" [data-faults]")+"?.dataset.place", slip.place)
	}
	b.see("#foot", "Points so far: 17 of 25")
	b.same(b.graded(source, b.handIn("Jane Doe")), "Jane Doe,,17,25,why,2,2,1,1,1,3,0,0,1,0,1,1,1,1,0,1,0,1,0,")

	// A slip in the grammar costs once: the sets are now right for it.
	b.play(b.activate, "grammar", "grammar=E -> T R\nR -> + T R | R + | ε\nT -> id")
	b.see(`.asked:has(`+controlOf("own")+`) .verdict`, "3 of 3 points")
	b.reload()
	b.see("#foot", "Points so far: 16 of 25")
}

const setsSheet = "../testdata/paper/sets.star"

func liveSlipInSets(b *tab) {
	b.open("sets.html")
	b.fill(`[aria-label="Your name"]`, "Kim")
	b.play(b.activate, "1", "@S has a", "@S has b", "@S has c", "@A has a", "@A has ε", "@B has b")
	b.play(b.activate, "2", "@S has $", "@A has b", "@B has c")
	b.see("#foot", "Points so far: 2 of 3")
	b.same(b.graded(b.textOfFile(setsSheet), b.handIn("Kim")), "Kim,,2,3,,0,2")

	// Once FIRST(B) is mended, FOLLOW(A) no longer follows from it.
	b.play(b.activate, "1", "@B has ε")
	b.see("#foot", "Points so far: 1 of 3")
	b.same(b.graded(b.textOfFile(setsSheet), b.handIn("Kim")), "Kim,,1,3,,1,0")
}
