//go:build unix

package main

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"grepl/engine/limit"
)

func TestAReviewIsSavedAtOnceAndReopenedIfTheWorkChanges(t *testing.T) {
	inMoodleClass(t)
	home, _ := os.Getwd()
	fakeProgram(t, map[bool]string{false: "xdg-open", true: "open"}[runtime.GOOS == "darwin"], `cp "$1" viewed.png`)
	review := []string{"review", "sheet.star", "class.zip", "--roster", "roster.csv"}

	s := start(t, home, review...)
	s.see("Question 1.1 (3 points): Cy Ng (3)", "page.png was not read: it is a picture (.png).", "1 of 5")
	s.press("\r", "no suggestion", "1 of 5")
	s.press("o", "Opened page.png", "1 of 5")
	s.press("7\r", "from 0 to 3", "1 of 5")
	s.press(pasted+"rrr"+unpaste+"1,5\r", "You gave 1.5 of 3")
	s.see("Bo Li", "maybe also b", "Read as the answer", "In doubt", "Suggested: 2 of 2", "2 of 5  enter: accept 2  r: right", "q: quit")
	s.press("c", "Comment: ")
	s.press(pasted+"=Be\nsure"+unpaste+" é\r", "Your comment: =Be sure é", "2 of 5")
	s.press("\r", "You gave 2 of 2", "3 of 5")
	s.press("b", "2 of 5")
	s.press("w", "3 of 5")
	s.press("b", "You gave 0 of 2", "2 of 5  enter: keep 0")
	s.press("p", "Points, of 2: ")
	s.press("1\x1b", "2 of 5")
	s.press("r", "3 of 5")
	s.press("s", "Jane Doe (1) and Bo Li (2)", "As 1 < 2 & so on\ufffd[2J.", "4 of 5")
	s.press("r", "5 of 5")
	s.press(ctrlC)
	if s.status() != 130 || textOfFile(t, "viewed.png") != photo {
		t.Errorf("the status is %d", s.status())
	}
	out, _ := outcomeOf(t, 0, append(gradeWithRoster, "--feedback", "notes")...)
	wantIn(t, out, "Jane Doe,1,6,6,,3,2,1\nBo Li,2,3,6,,0,2,1\nCy Ng,3,1.5,6,2a 2b,1.5,,\n")
	wantIn(t, textOfFile(t, "notes/Bo-Li-2.html"), "=Be sure é")
	decisions := textOfFile(t, "class.settled.csv")
	wantIn(t, decisions, "Bo Li,2a,2,'=Be sure é,2,w")

	// Cy hands in another photo, and Bo another reason. Canvas names the files, and there is no roster.
	inClassroom(t, map[string]string{
		"libo_2_77001_q2a.txt":  strings.TrimSpace(rightSets) + ", maybe also b",
		"libo_2_77002_q2b.txt":  "It halts.",
		"ngcy_3_77003_page.png": photo + "more",
	})
	put(t, "sheet.star", labelledSheet)
	put(t, "class.settled.csv", decisions)
	out, errs := outcomeOf(t, 0, "grade", "sheet.star", "class.zip")
	wantIn(t, out, "libo,2,2,6,1.1 2b,,2,\nngcy,3,0,6,1.1 2a 2b,,,\n")
	wantIn(t, errs, "has changed since 2 decisions", "1 decision on students")

	home, _ = os.Getwd()
	s = start(t, home, review[:3]...)
	s.see("Question 1.1", "libo", "No part of the work", "1 of 5")
	s.press("w", "You gave 0 of 3", "2 of 5")
	s.press("ssss", "That was the last.")
	s.press("xb", "5 of 5")
	s.press("s\r", "Your decisions are in class.settled.csv", "Still open: 4 answers")
}

// fakeProgram puts a shell script first on the PATH.
func fakeProgram(t *testing.T, name, script string) {
	t.Helper()
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, name), []byte("#!/bin/sh\n"+script+"\n"), 0o777); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", folder+string(filepath.ListSeparator)+os.Getenv("PATH"))
}

func TestPdftotextGetsTheBytesAndIsHeldToTheLimit(t *testing.T) {
	fakeProgram(t, "pdftotext", "cat")
	if text, err := pdfText(t.Context(), []byte("S -> a")); text != "S -> a" || err != nil {
		t.Errorf("got %q, %v", text, err)
	}
	fakeProgram(t, "pdftotext", "exec yes")
	if _, err := pdfText(t.Context(), nil); !limit.Met(err) {
		t.Errorf("text without end gives %v", err)
	}
	fakeProgram(t, "pdftotext", "echo "+strings.Repeat("x", 400)+" >&2; exit 1")
	if _, err := pdfText(t.Context(), nil); err == nil || !strings.HasSuffix(err.Error(), ": "+strings.Repeat("x", 299)) {
		t.Errorf("a long complaint gives %v", err)
	}
}
