package main

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"grepl/examples"
)

func firstProblem(b *tab) {
	b.open("")
	b.see("#report", "Left recursion")
	b.fill("#grammar", "L -> L a | b | null")
	b.see("#reading", "null is read as ε")
	b.fill("#grammar", "L -> L a | b")
	b.see(bestMove, "left recursion of L;")
	b.click(bestMove)
	b.see("#changes", "L'→a L' | ε")
	b.holds("#grammar", "L -> b L'\nL' -> a L' | ε")

	b.fill("#sentence", "ba")
	b.keys(kb.Enter)
	b.see(latest, "Expand L by rule 1")
	b.keys(kb.ArrowRight)
	picture := b.download("tree.svg", func() { b.press(latest, "Download the picture") })
	if strings.Count(picture, "<text") != 3 || !strings.HasPrefix(picture, `<svg xmlns=`) || strings.Contains(b.shown(latest), "Accepted") {
		b.Errorf("after one step the picture is %s, in %s", picture, b.shown(latest))
	}
	b.keys(strings.Repeat(kb.ArrowRight, 6))
	b.see(latest, "Accepted")

	b.fill("#answer", "L -> b R\nR -> a R | a")
	b.click("#check button")
	b.see(latest, "The sentence b is lost")
	b.press("#grammar-pane", "FIRST and FOLLOW")
	b.see(latest+":last-child > div:nth-child(2)", "{ a, ε }")
	b.rest()

	// The input stays the user's through an edit, so a retry is of the same string.
	b.fill("#grammar", "L -> c L | d")
	b.see("#report", "2 rules")
	b.rest()
	b.click("#parse [type=submit]")
	b.see(latest+" .typed", `g.trace("ba"`)
	b.click("#sample")
	b.holds("#sentence", "c c d")
	if outside := b.value(`performance.getEntriesByType("resource").filter(r => !r.name.startsWith(location.origin)).length`); outside != "0" {
		b.Errorf("it made %s outside requests", outside)
	}
}

// The table is wider than its room, and its column of states stays under its own heading.
func steppingAnLRParse(b *tab) {
	b.do(chromedp.EmulateViewport(360, 640))
	b.open("")
	b.choose("#parser", "slr")
	b.fill("#sentence", "id * id")
	b.keys(kb.Enter)
	b.see(latest+" button:focus", "Next")
	b.keys(strings.Repeat(kb.ArrowRight, 3))
	b.see(latest+" .stacks > .now", "0 T 2")
	b.value(last(".stage > .scroll") + ".scrollLeft = 1000")
	leftOf := func(selector string) string {
		return b.value("Math.round(" + last(selector) + ".getBoundingClientRect().left)")
	}
	if heading, state := leftOf(".stage thead th:first-child"), leftOf(".stage tbody th"); heading != state {
		b.Errorf("the states are at %s, and their heading is at %s", state, heading)
	}

	b.enter("g.lr()")
	if picture := b.download("automaton.svg", func() { b.rest(); b.press(latest, "Download the picture") }); !strings.HasPrefix(picture, "<svg xmlns=") {
		b.Errorf("the automaton is %s", picture)
	}
}

func checkingATrace(b *tab) {
	b.open("")
	b.fill("#grammar", "S -> a S | b")
	b.choose("#task", "trace")
	b.holds("#method", "ll1")
	b.choose("#method", "slr")
	b.fill("#given", "a b")
	b.fill("#answer", "shift\nshift\nreduce S -> b\nreduce S -> a S\naccept")
	b.click("#check button")
	b.see(latest, `input="a b", parser="slr") Right`)

	b.choose("#task", "first")
	b.fill("#answer", "FIRST(S) = {a, b}")
	b.click("#check button")
	b.see(latest, `b}") Right`)
}

const statements = `# my language
stmt -> id = expr | call | if expr then stmt
call -> id ( )
expr -> expr + term | term
term -> id | num`

func movesByKeyboard(b *tab) {
	b.open("")
	b.fill("#grammar", statements)
	b.pressEnter(withControl)
	b.see(bestMove+":focus", "left recursion of expr")
	b.keys(kb.Enter)
	b.see(bestMove+":focus", "Leaves no conflict")
	b.keys(kb.Enter)
	b.see("#moves:focus", "no conflict to mend")
	b.see("#history li", "no conflict")

	b.click("#history li:first-child button")
	b.holds("#grammar", statements)
	b.press("#last-move", "Undo")
	b.see("#moves", "no conflict to mend")
	b.rest() // or the page may still save, and ask before it is left
	b.reload()
	b.see("#history li:nth-child(2)", "remove_left_recursion")
	b.see("#report", "Top-down: LL(1)")
}

func choosingAnOrder(b *tab) {
	b.open("")
	b.fill("#grammar", "S -> A a | b\nA -> A c | S d | f")
	b.see("#report", "5 rules")
	b.click("#ordering summary")
	b.see("#ranking", "Every order was tried")
	b.see("#order-size", "size 16")
	b.click(`[aria-label="Put S later"]`)
	b.see("#order-size", "size 21")
	b.click("#apply-order")
	b.see("#last-move", `g = g.remove_left_recursion(order=["A", "S"])`)
	b.enter("g.size + 1000")
	b.see(latest, "1021")
}

func onAPhone(b *tab) {
	b.do(chromedp.EmulateViewport(360, 640, chromedp.EmulateMobile, chromedp.EmulateTouch))
	b.open("")
	check := func() {
		b.Helper()
		const small = `[...document.querySelectorAll("button:not(.skip, .link), select, summary, input")]
			.filter(e => e.checkVisibility() && Math.min(e.offsetWidth, e.offsetHeight) < 44).map(e => e.outerHTML)`
		if controls, width := b.value(small), b.value("document.documentElement.scrollWidth"); controls != "" || width != "360" {
			b.Errorf("the page is %s wide, and these are too small to touch: %s", width, controls)
		}
	}
	top := last("#grammar") + ".getBoundingClientRect().top"
	before := b.value(top)
	b.fill("#grammar", statements)
	b.see("#reading", "8 rules")
	b.rest()
	if after := b.value(top); after != before {
		b.Errorf("a paste moved the box from %s to %s", before, after)
	}
	check()
	b.click("#see-moves")
	b.click(bestMove)
	b.see(bestMove, "Leaves no conflict")
	check()
	b.press("#views", "Grammar")
	b.fill("#sentence", "if id + num then id ( )")
	b.keys(kb.Enter)
	b.see(latest+" button:focus", "Next")
	b.until(last(latest+" figure")+".getBoundingClientRect().bottom < innerHeight", "true")
	b.click("#show-help")
	b.press("#help", "List every call")
	b.see(latest, "remove_left_recursion")
	check()
}

func longRules(b *tab) {
	const overhang = `[...document.querySelectorAll("#changes :is(var, samp)")]
		.filter(e => e.getBoundingClientRect().right > document.getElementById("changes").getBoundingClientRect().right).map(e => e.innerText)`
	b.open("")
	b.fill("#grammar", "loop-statement -> repeat list-of-statements until condition | repeat list-of-statements for ever and ever")
	b.see(bestMove, "loop-statement")
	b.click(bestMove)
	b.see("#changes", "No LL(1) conflict left")
	for _, width := range []int64{1200, 360} {
		b.do(chromedp.EmulateViewport(width, 640))
		if symbols := b.value(overhang); symbols != "" {
			b.Errorf("on a screen %d wide, these stick out: %s", width, symbols)
		}
	}
}

func typing(b *tab) {
	b.open("")
	b.fill("#line", "x = [40]")
	b.keys(kb.Enter)
	b.see(latest, "x = [40]")
	b.keys("g.nonte" + kb.Tab)
	b.holds("#line", "g.nonterminals")
	b.keys(kb.Enter)
	b.see(latest, `["E", "T", "F"]`)

	b.enter("while True: pass")
	b.see(latest, "while")
	b.see("#stop", "Stop")
	b.click("#stop")
	b.see(latest, "Your variables are kept")

	// Nesting this deep ends the worker, and a new one catches up.
	b.enter("y = []\nfor i in range(9000): y = [y]")
	b.enter("len(str(y))")
	b.enter("x[0] + 3")
	b.see(latest, "43")

	b.fill("#line", "unsent")
	b.rest()
	b.reload()
	b.see(latest, "43")
	b.holds("#line", "unsent")
	b.do(chromedp.Focus(chromedp.CSS("#line")))
	b.keys(kb.ArrowUp)
	b.holds("#line", "x[0] + 3")
}

func buttonsFollowTheBox(b *tab) {
	const table = `[data-ask="g.ll1()"]`
	b.open("#code=1")
	b.enter("N -> n")
	b.holds("#grammar", "N -> n")

	b.fill("#grammar", "this is no grammar")
	b.see("#reading .error", "no rule")
	for range 2 {
		b.click(table)
		b.rest()
		b.see(latest+" .typed", `grammar("this is no grammar")`)
	}

	b.enter("g = grammar('S ->' + ' a' * 20000)")
	b.holds("#grammar", "")
	b.until(last("#grammar")+".placeholder", "g is too large")
	b.enter("S -> a S | b\n\n:derive a b")
	b.see("#question", "rule>")
	b.click(table)
	b.see(latest+" .typed", "grepl> g.ll1()")
}

func fixing(b *tab) {
	b.open("")
	b.enter("S -> S a | b c | b d")
	b.enter(":fix")
	b.see("#question", "move>")
	b.enter("1")
	b.see(latest, "1 LL(1) conflict, as before")
	b.rest()
	b.reload()
	b.see(latest+" .typed", "g = g.remove_left_recursion(")
	b.enter(":history")
	b.see(latest, "as read 1 4 1 remove_left_recursion(")
}

func slowLoad(b *tab) {
	b.slow.Lock()
	b.visit("")
	b.see("#saved", "Nothing to save")
	b.do(chromedp.Focus(chromedp.CSS("#line")))
	b.keys("S -> a A" + kb.Enter + "A -> b B" + kb.Enter + "B -> c" + kb.Enter + kb.Enter + "g.start" + kb.Enter)
	b.keys("X -> x Y" + kb.Enter + "Y -> y" + kb.Enter + "Z ->")
	b.reload()
	b.see("#waiting", "S -> a A A -> b B")
	b.slow.Unlock()
	b.see(latest, "g.start S")
	b.holds("#grammar", "S -> a A\nA -> b B\nB -> c")
	b.holds("#line", "X -> x Y\nY -> y\nZ ->")
}

func link(b *tab) {
	b.open("#code=" + url.PathEscape("S -> '<img src=x>' S | S a | ε\n\nwrite('a.txt', g)\nprint('100%', len(g.rules))") + "%20#&more=%")
	b.see(results, "100% 3")
	b.see(results, "Download a.txt")
	if images := b.value(`document.images.length`); images != "0" {
		b.Errorf("the page has %s images", images)
	}
	b.enter("n = 41")
	b.rest() // as it ends, an entry brings the results forward
	b.fill("#sentence", "a & a")
	b.press("#views", "Moves")
	b.press("#moves-pane", "Remove left recursion")
	b.see("#history li", "remove_left_recursion")
	moved := b.value(last("#grammar") + ".value")
	b.click("#link")
	b.see("#linked", "opens at your work")

	friend := b.another()
	friend.do(chromedp.Navigate(b.value(last("#linked a") + ".href")))
	friend.see("#history li", "remove_left_recursion")
	friend.holds("#grammar", moved)
	friend.holds("#sentence", "a & a")
	friend.press("#views", "Results")
	friend.enter("n + 1")
	friend.see(latest, "42")
	friend.rest()

	// Work that began from a link outlives its tab.
	later := b.another()
	later.open("")
	later.see(latest, "42")
	if ran := later.value(`(document.head.append(Object.assign(document.createElement("script"), {text: "self.ran = 1"})), self.ran)`); ran != "undefined" {
		b.Error("the page runs a script that was put into it")
	}
}

func livePage(b *tab) {
	const answer, edited = ".answer input", `g = grammar("S -> a S | b | c")`
	b.open("talk.html")
	b.play(b.activate, "1", "@S has a")
	b.see(".verdict", "press Check")
	b.press(".asked", "Check")
	b.see(".verdict", "missing b")
	b.play(b.activate, "1", "@S has b")
	b.see(".verdict", "Right")

	b.fill(".code", `g = gramar("S -> a")`)
	b.see(".results .error", "gramar")
	isRed := `getComputedStyle(` + last(".results .error") + `).color !== getComputedStyle(` + last("#saved") + `).color`
	b.until(`[document.querySelectorAll(".results .error").length, document.querySelectorAll(".results.stale").length, `+isRed+`]`, "1,2,false")
	b.do(chromedp.Focus(chromedp.CSS(answer)))
	b.until(isRed, "true")

	b.fill(".code", edited)
	b.see(results, "{ a, b, c }")
	b.see(results, "stays as it was set")
	b.see(".answer thead", "FIRST a b $ ε")
	b.play(b.activate, "1", "@S has ε")
	b.press(".asked", "Check")
	b.see(".verdict", "should not hold ε")

	b.press("header", "Undo my changes")
	b.holds(".code:first-of-type", `g = grammar("S -> a S | b")`)
	b.press("header", "Bring my changes back")
	b.reload()
	b.holds(".code:first-of-type", edited)
	b.see(".verdict", "should not hold ε")
}

func sameAsCommandLine(b *tab) {
	b.open("#code=")
	before := ""
	for _, name := range examples.Names() {
		source, _ := examples.Source(name)
		want, err := os.ReadFile(filepath.Join("../../../examples", name+".out"))
		if err != nil {
			b.Fatal(err)
		}
		all := b.download("grepl.txt", func() {
			b.enter(source)
			b.click("#transcript")
		})
		if got := strings.TrimPrefix(strings.TrimPrefix(all, before), "\n"); got != string(want) {
			b.Errorf("%s prints\n%s", name, got)
		}
		before = all
	}
}
