package handin

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"grepl/engine/limit"
)

// listed gives each file's name with what reading it gives, and then the litter.
func listed(t *testing.T, root string, except ...string) string {
	t.Helper()
	c, err := Open(root, except...)
	if err != nil {
		return err.Error()
	}
	defer c.Close()
	var lines []string
	for _, f := range c.WithEmptyFolders() {
		data, err := f.Read()
		if err != nil {
			data = []byte(err.Error())
		}
		lines = append(lines, f.Name+": "+string(data))
	}
	return strings.Join(append(lines, c.Litter...), "\n")
}

func write(t *testing.T, path string, data []byte) string {
	t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, data, 0o666)); err != nil {
		t.Fatal(err)
	}
	return path
}

// zipOf has entries with no bytes in them, whatever their headers say.
func zipOf(t *testing.T, headers ...zip.FileHeader) []byte {
	t.Helper()
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	for _, header := range headers {
		if _, err := archive.CreateRaw(&header); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

func TestAFolderIsListedWithoutItsLitter(t *testing.T) {
	root := t.TempDir()
	for _, name := range []string{"ann/.git/HEAD", "ann/.notes", "ann/hw.grepl", "ann/Thumbs.db", "._a", "~$hw.docx", ".~lock.hw#", ".marks.csv.grepl", "marks.csv"} {
		write(t, filepath.Join(root, name), []byte("x"))
	}
	write(t, filepath.Join(root, "bo.zip"), zipOf(t))
	if err := errors.Join(os.MkdirAll(filepath.Join(root, "late", "cy"), 0o777), os.Symlink("marks.csv", filepath.Join(root, "di.txt"))); err != nil {
		t.Fatal(err)
	}
	want := "ann/.notes: x\nann/hw.grepl: x\nbo.zip: this zip is empty\ndi.txt: " + notPlain + "\nlate/cy/: this folder is empty\n" +
		"._a\n.marks.csv.grepl\n.~lock.hw#\nann/.git\nann/Thumbs.db\n~$hw.docx"
	if got := listed(t, root, filepath.Join(root, "marks.csv")); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestWhatAZipCannotGiveIsStillListed(t *testing.T) {
	const password, lzma = 1, 14
	link := zip.FileHeader{Name: "link"}
	link.SetMode(fs.ModeSymlink)
	path := write(t, filepath.Join(t.TempDir(), "work.zip"), zipOf(t, link,
		zip.FileHeader{Name: "__MACOSX/"}, zip.FileHeader{Name: "__MACOSX/a"}, zip.FileHeader{Name: "ann/"}, zip.FileHeader{Name: `ann\hw`}, zip.FileHeader{Name: "bo/"},
		zip.FileHeader{Name: "locked.zip", Flags: password}, zip.FileHeader{Name: "packed", Method: lzma}))
	want := "ann/hw: \nlink: " + notPlain + "\nlocked.zip: the zip has a password\npacked: " + zip.ErrAlgorithm.Error() + "\nbo/: this folder is empty\n__MACOSX/a"
	if got := listed(t, path); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestWhatIsNoClassIsRefused(t *testing.T) {
	var videos []zip.FileHeader
	for range limit.ZipSize.Max/limit.HandedIn.Max + 1 {
		videos = append(videos, zip.FileHeader{Name: "video", UncompressedSize64: uint64(limit.HandedIn.Max)})
	}
	for want, data := range map[string][]byte{"is no folder or zip": []byte("text"), "unpack it": zipOf(t, videos...)} {
		if got := listed(t, write(t, filepath.Join(t.TempDir(), "work.zip"), data)); !strings.Contains(got, want) {
			t.Errorf("got %.100s, not %s", got, want)
		}
	}
	if _, err := OpenFile(filepath.Join(t.TempDir(), "gone.txt")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
}

func TestOnlyAZipIsSaidToBeOne(t *testing.T) {
	folder := t.TempDir()
	path := write(t, filepath.Join(folder, "work.zip"), zipOf(t, zip.FileHeader{Name: "ann.txt"}))
	for root, want := range map[string]bool{folder: false, path: true} {
		c, err := Open(root)
		if err != nil || c.IsZip() != want {
			t.Fatalf("%s should give %t (%v)", root, want, err)
		}
		c.Close()
		if _, err := c.Files[0].Read(); want && err == nil {
			t.Error("the zip is still open")
		}
	}
}

func TestTheZipsOfAFolderShareOneLimit(t *testing.T) {
	video := zip.FileHeader{Name: "video", UncompressedSize64: uint64(limit.HandedIn.Max)}
	rest := zip.FileHeader{Name: "rest", UncompressedSize64: uint64(limit.ZipSize.Max % limit.HandedIn.Max)}
	root := t.TempDir()
	write(t, filepath.Join(root, "ann.zip"), zipOf(t, append(slices.Repeat([]zip.FileHeader{video}, limit.ZipSize.Max/limit.HandedIn.Max), rest)...))
	write(t, filepath.Join(root, "bo.zip"), zipOf(t, video))
	c, err := Open(root)
	if err != nil {
		t.Fatal(err)
	}
	first, last := c.Files[0], c.Files[len(c.Files)-1]
	if _, err := last.Read(); first.Name != "ann.zip/rest" || last.Name != "bo.zip" || !strings.Contains(fmt.Sprint(err), "unpack it") {
		t.Errorf("the files run from %s to %s, which gives %v", first.Name, last.Name, err)
	}
}
