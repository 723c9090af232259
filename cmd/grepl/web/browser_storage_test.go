package main

import (
	"crypto/rand"
	"os"
	"path/filepath"
	"strings"

	"github.com/chromedp/cdproto/storage"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"grepl/script"
)

// A tab that was only left open keeps what it shows, and does not pass for the latest work.
func anIdleTab(a *tab) {
	a.open("")
	a.fill("#grammar", "S -> older")
	a.rest()
	idle := a.another()
	idle.open("")
	a.toFront()
	a.fill("#grammar", "S -> newer")
	a.rest()
	a.until(`(`+last("#my-work")+`.click(), document.querySelectorAll("#session-list li").length)`, "2")
	latest := a.another()
	latest.visit("")
	latest.holds("#grammar", "S -> newer")
	idle.toFront()
	idle.reload()
	idle.holds("#grammar", "S -> older")
}

func twoTabs(a *tab) {
	a.open("")
	a.enter("S -> first")
	a.rest()
	b := a.another()
	b.open("")
	b.enter("S -> second")
	b.rest()
	a.toFront()
	a.rest()
	a.reload()
	a.holds("#grammar", "S -> first")

	// Each is kept once its tab is gone, and can be opened from any other.
	b.toFront()
	b.open("quiz.html")
	b.fill(".answer textarea", "one answer")
	b.rest()
	a.toFront()
	a.click("#my-work")
	a.until(`document.querySelectorAll("#session-list li").length`, "2")
	a.reloadBy(func() { a.press("#session-list", "Open") })
	a.holds("#grammar", "S -> second")

	a.open("quiz.html")
	a.holds(".answer textarea", "one answer")
	a.fill(".answer textarea", "another answer")
	a.rest()
	b.toFront()
	b.reload()
	b.holds(".answer textarea", "one answer")

	// Erasing empties every tab and every page.
	b.value("self.confirm = () => true")
	b.click("#my-work")
	b.reloadBy(func() { b.click("#erase") })
	a.holds(".answer textarea", "")
	b.open("")
	b.see("#saved", "Nothing to save")
	b.click("#my-work")
	b.see("#sessions", "shared computer")
	if left := b.value(last("#session-list") + ".children.length"); left != "0" {
		b.Errorf("%s sessions are left", left)
	}
}

func fullStore(b *tab) {
	setQuota := func(bytes float64) {
		call(b, storage.OverrideQuotaForOrigin, storage.OverrideQuotaForOriginParams{Origin: b.origin, QuotaSize: &bytes})
	}
	setQuota(1)
	b.open("quiz.html")
	b.fill(".answer textarea", "my answer")
	b.see("#saved", "Not saved")
	b.value("scrollTo(0, 10000)")
	b.until(last("#saved")+".getBoundingClientRect().top >= 0", "true")
	if rescued := b.download("hand-in.json", func() { b.click("#rescue") }); !strings.Contains(rescued, `"1": "my answer"`) {
		b.Errorf("the download is %q", rescued)
	}

	front := b.another()
	front.open("")
	front.enter("for i in range(200): print(i)")
	front.see(latest, "199")
	front.see("#saved", "Not saved")
	front.fill("#answer", "half an\nanswer")
	if rescued := front.download("work.star", func() { front.click("#rescue") }); !strings.HasSuffix(rescued, "print(i)\n\n#! The answer:\n#! half an\n#! answer\n") {
		b.Errorf("the download is %q", rescued)
	}
	setQuota(1e9)
	front.enter("6 * 7")
	front.see("#saved", "Saved in this browser")
	front.rest()
	front.reload()
	front.see(results, "198 199")
}

func reopeningAFile(b *tab) {
	path := filepath.Join(b.TempDir(), "g.txt")
	open := func(text string) {
		b.Helper()
		writeFiles(b, filepath.Dir(path), map[string]string{"g.txt": text})
		b.do(chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{path}))
	}
	b.open("")
	open("T\xa1\xfat") // T → t in GBK
	b.see(latest+" .error", "line 1 is not UTF-8")
	open("S -> one")
	b.holds("#grammar", "S -> one")
	b.enter("old = g.terminals")
	b.rest()
	b.fill("#grammar", "S -> a draft")
	open("S -> one")
	b.holds("#grammar", "S -> one")

	var comments strings.Builder
	for comments.Len() < 1<<20 {
		comments.WriteString("# " + strings.Repeat(rand.Text(), 40) + "\n")
	}
	open(comments.String() + "S -> 'two'")
	b.holds("#grammar", "S -> 'two'")
	b.rest()
	b.reload()
	b.rest()
	b.holds("#grammar", "S -> 'two'")
	b.press("#views", "Results")
	b.enter("old + g.terminals")
	b.see(latest, `["one", "two"]`)
	b.see(results, "S -> a draft")

	code := b.download("work.star", func() { b.click("#script") })
	entries, err := script.Parse("work.star", code+`expect(old + g.terminals, ["one", "two"])`)
	if err == nil {
		err = script.New(noteWriter{os.Stderr}, nil).Run(b.ctx, entries...)
	}
	if err != nil {
		b.Errorf("the script does not run by itself: %v", err)
	}
}

func reloadInALoop(b *tab) {
	b.open("")
	b.enter("x = 40\nwhile True: pass\ny = 1")
	b.see(latest+" .typed", "while")
	b.enter("x + 2")
	b.reload()
	b.see(latest, "42")
	b.see(results, "What the rest would have set is missing")
}

// A replay that is stopped says what it has left out, and loses nothing.
func stoppingAReplay(b *tab) {
	// The session is put straight into storage, as only one that never ends is sure to be running when Esc comes.
	b.visit("empty.html")
	b.value(`localStorage["grepl 1 /course/ prompt"] = JSON.stringify({entries: ["x = 40", "while True: pass", "z = 7"].map(text => ({text, done: text}))})`)
	b.visit("")
	b.see(latest+" .typed", "while")
	b.keys(kb.Escape)
	b.see(latest, "What its last 2 steps had set is missing")
	b.enter("x + 3")
	b.see(latest, "43")
	b.rest()
	b.reloadBy(func() { b.press(results, "Open it again") })
	b.see(latest+" .typed", "while")
	b.click("#my-work")
	b.see("#session-list li", "3 steps open in this tab")
}

// The file is what the released site stored, with work on the front page, on a link and on a live page.
func releasedStorage(b *tab) {
	stored, err := os.ReadFile("testdata/released-storage.json")
	if err != nil {
		b.Fatal(err)
	}
	b.visit("empty.html")
	b.value(`Object.entries(` + string(stored) + `).map(([place, items]) => Object.assign(self[place], items))`)
	for range 2 { // the second time, it has been upgraded
		b.open("")
		for id, text := range map[string]string{"grammar": "L -> L a | b | draft", "sentence": "b a a", "answer": "L -> b R", "line": "unsent", "parser": "slr", "task": "first"} {
			b.holds("#"+id, text)
		}
		b.see(results, "L' → a L' | ε")
		b.see(latest, "x + 2 42")
	}
	b.do(chromedp.Focus(chromedp.CSS("#line")))
	b.keys(kb.ArrowUp)
	b.holds("#line", "x + 2")
	b.rest()

	b.open("#code=n%20%3D%207")
	b.see(latest, "77")
	b.open("worksheet.html")
	b.holds("#student", "Jo")
	b.until(`[...document.querySelectorAll("textarea")].map(box => box.value)`, `lists = grammar("S -> mine")`)
	b.see(results, "FOLLOW(A) is missing c")
	if left := b.value(`Object.keys({...localStorage, ...sessionStorage}).filter(key => key.startsWith("grepl 1"))`); left != "" {
		b.Errorf("these were not upgraded: %s", left)
	}
}
