//go:build unix

package files

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAReplacedFileStaysPrivate(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("key.txt", []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := WriteBelow("key.txt", "new"); err != nil {
		t.Fatal(err)
	}
	info, err := os.Stat("key.txt")
	if err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("got %v, %v", info, err)
	}
}

// link skips the test where links cannot be made.
func link(t *testing.T, target, name string) {
	t.Helper()
	if err := os.Symlink(target, name); err != nil {
		t.Skip(err)
	}
}

func TestAWriteGoesToWhatALinkLeadsTo(t *testing.T) {
	outer := t.TempDir()
	inner := filepath.Join(outer, "real")
	if err := os.MkdirAll(filepath.Join(inner, "sub"), 0o777); err != nil {
		t.Fatal(err)
	}
	link(t, inner, filepath.Join(outer, "alias"))
	t.Chdir(filepath.Join(outer, "alias"))
	link(t, "near.txt", "sub/relative")
	link(t, filepath.Join(inner, "far.txt"), "sub/absolute")
	for name, write := range map[string]func(path, content string) error{"Write": Write, "WriteBelow": WriteBelow} {
		for path, target := range map[string]string{"sub/relative": "sub/near.txt", "sub/absolute": "far.txt", filepath.Join(inner, "full.txt"): "full.txt"} {
			err := write(path, name)
			if got, _ := os.ReadFile(target); err != nil || string(got) != name {
				t.Errorf("%s(%s) leaves %q in %s: %v", name, path, got, target, err)
			}
		}
	}
}

func TestAFailedWriteNamesItsFileOnce(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := Write("plain", ""); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join("plain", "x.txt")
	if err := WriteBelow(path, ""); err == nil || !strings.HasPrefix(err.Error(), "cannot write "+path+": ") || strings.Count(err.Error(), "plain") != 1 {
		t.Errorf("got %v", err)
	}
}

func TestHiddenFilesAreOfferedOnlyAfterADot(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, path := range []string{".hidden", "a.txt", "b/c.txt"} {
		if err := Write(path, ""); err != nil {
			t.Fatal(err)
		}
	}
	for prefix, want := range map[string]string{"": "a.txt b/", ".": ".hidden", "a": "a.txt", "b/": "b/c.txt", "z": ""} {
		if got := strings.Join(WithPrefix(prefix), " "); got != want {
			t.Errorf("%q gives %q", prefix, got)
		}
	}
}
