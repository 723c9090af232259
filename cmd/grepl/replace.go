package main

// What a command may write over. --force lifts each refusal here.

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"grepl/script"
)

const wayOut = "give another file, or add --force"

// isAmong reports whether a file is one of some others, by whatever name or link.
func isAmong(path string, others []string) bool {
	var set script.FileSet
	for _, other := range others {
		set.Add(other)
	}
	return set.Has(path)
}

// checkUnread refuses to write over a file that the run has read.
func (v *invocation) checkUnread(output string, read ...string) error {
	if isAmong(output, read) && !v.force {
		return misuse("%s is read by this command, which never writes over that; %s", output, wayOut)
	}
	return nil
}

// isStream reports whether a path is a pipe or a device, or a name such as /dev/stdout for a file that the shell has opened.
func isStream(path string) bool {
	info, err := os.Stat(path)
	return err == nil && (!info.Mode().IsRegular() || strings.HasPrefix(path, "/dev/std") || strings.HasPrefix(path, "/dev/fd/"))
}

// existing gives what a plain file holds. A stream, and a file that is not there, hold nothing.
func existing(path string) ([]byte, error) {
	if _, err := os.Stat(path); err != nil || isStream(path) {
		return nil, nil
	}
	return os.ReadFile(path)
}

// checkOwn refuses to replace a file that grade did not write.
func (v *invocation) checkOwn(output string, isOwn func([]byte) bool) error {
	old, err := existing(output)
	isBlank := len(old) == 0 && strings.EqualFold(filepath.Ext(output), ".csv")
	switch {
	case err != nil:
		return err
	case v.force || isBlank || len(old) > 0 && isOwn(old):
		return nil
	case isHandedIn(output, v.work()):
		return misuse("%s was handed in, and grade never writes over an answer; %s", output, wayOut)
	case len(old) > 0:
		return misuse("%s is there already, and grade did not write it; %s", output, wayOut)
	}
	return nil
}

// isHandedIn reports whether a file is the work, or in it, by whatever name or link.
func isHandedIn(path, work string) bool {
	var file script.FileSet
	file.Add(path)
	if !file.Has(path) {
		return false
	}
	isFound := file.Has(work)
	_ = filepath.WalkDir(work+string(filepath.Separator), func(each string, _ fs.DirEntry, _ error) error { // marking reports what cannot be opened
		isFound = isFound || file.Has(each)
		return nil
	})
	return isFound
}

// isWithin reports whether a path, which need not exist yet, is a folder or lies under it, by whatever links.
func isWithin(path, folder string) bool {
	outer, err := os.Stat(folder)
	path, absErr := filepath.Abs(path)
	for ; err == nil && absErr == nil && path != filepath.Dir(path); path = filepath.Dir(path) {
		if real, err := filepath.EvalSymlinks(path); err == nil {
			path = real
		}
		if info, err := os.Stat(path); err == nil && os.SameFile(info, outer) {
			return true
		}
	}
	return false
}

// A table has no place for a mark of its own, so a hidden file beside it holds the digest of what grade wrote.
func digestFile(path string) string {
	return filepath.Join(filepath.Dir(path), "."+filepath.Base(path)+".grepl")
}

func digestOf(data []byte) string { return fmt.Sprintf("%x\n", sha256.Sum256(data)) }

func isAsWritten(path string, data []byte) bool {
	recorded, _ := os.ReadFile(digestFile(path))
	return string(recorded) == digestOf(data)
}

// writeTable replaces a file of marks. If that may have been edited, it keeps a copy.
func (v *invocation) writeTable(path, text string) error {
	if isStream(path) {
		return script.WriteFile(path, text)
	}
	old, err := existing(path)
	if err != nil {
		return err
	}
	if len(old) > 0 && string(old) != text && !isAsWritten(path, old) {
		kept, err := keepCopy(path, old)
		if err != nil {
			return err
		}
		v.Note(fmt.Sprintf("note: %s may have been edited, so it is kept as %s. %s", path, kept, v.howToSettle()))
	}
	if err := script.WriteFile(path, text); err != nil {
		return err
	}
	return script.WriteFile(digestFile(path), digestOf([]byte(text)))
}

func (v *invocation) howToSettle() string {
	if len(v.args) > 2 {
		return "Carry your changes over from there. On a sheet, grepl review settles marks so that they last"
	}
	return fmt.Sprintf("To settle a mark so that it lasts, run grepl review, or put it in %s under the headings student,question,points,comment", v.settledPath())
}

func copyName(path string, n int) string {
	ending, number := filepath.Ext(path), ""
	if n > 1 {
		number = fmt.Sprint("-", n)
	}
	return strings.TrimSuffix(path, ending) + ".edited" + number + ending
}

// copiesOf lists the copies that have been kept of a file.
func copiesOf(path string) (copies []string) {
	for n := 1; ; n++ {
		if _, err := os.Lstat(copyName(path, n)); err != nil {
			return copies
		}
		copies = append(copies, copyName(path, n))
	}
}

// keepCopy saves what a file holds under a name that is free.
func keepCopy(path string, data []byte) (string, error) {
	name := copyName(path, len(copiesOf(path))+1)
	return name, script.WriteFile(name, string(data))
}

// checkDistinct refuses one name for two jobs, where the file may not be there yet.
func checkDistinct(paths ...string) error {
	seen := map[string]bool{}
	for _, path := range paths {
		if path == "" {
			continue
		}
		full, err := filepath.Abs(path)
		if err != nil {
			return err
		}
		if seen[full] {
			return misuse("%s is named for two jobs; give each a file of its own", path)
		}
		seen[full] = true
	}
	return nil
}
