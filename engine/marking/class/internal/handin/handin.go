// Package handin lists the files that a class has handed in, in a folder or a zip.
// A zip is read where it lies and never unpacked, so its names lead nowhere.
package handin

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"grepl/engine/extract/decode"
	"grepl/engine/limit"
)

// A File is one that was handed in.
type File struct {
	Name string // below the folder or zip, with forward slashes
	Read func() ([]byte, error)
}

// A Class is all the files, in the order of their names. Close it when they have been read.
type Class struct {
	Files    []File
	Folders  []string // each with a slash after it, as far as a zip lists them
	Litter   []string // what systems and editors leave behind
	unpacked uint64
	archive  *os.File
}

// Open lists a folder or a zip, and the zips in it. It leaves out the files at the paths in except.
func Open(root string, except ...string) (*Class, error) {
	c := &Class{}
	info, err := os.Stat(root)
	switch {
	case err == nil && info.IsDir():
		err = c.addFolder(root, except)
	case err == nil && info.Mode().IsRegular():
		err = c.addZipFile(root, info.Size())
	case errors.Is(err, fs.ErrNotExist):
		err = fmt.Errorf("there is no file or folder %s", root)
	default:
		err = fmt.Errorf("%s is no folder or zip", root)
	}
	if err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

// OpenFile is Open for one file that is no zip.
func OpenFile(name string) (*Class, error) {
	if _, err := os.Stat(name); err != nil {
		return nil, err
	}
	return &Class{Files: []File{{filepath.Base(name), func() ([]byte, error) { return decode.File(name, limit.HandedIn) }}}}, nil
}

func (c *Class) Close() {
	if c.archive != nil {
		c.archive.Close()
	}
}

func unreadable(name, reason string) File {
	return File{name, func() ([]byte, error) { return nil, errors.New(reason) }}
}

const notPlain = "this is a link or a device, not a plain file, and it was not opened"

// IsZip reports whether the work came as one zip.
func (c *Class) IsZip() bool { return c.archive != nil }

// isLitter knows what macOS, Windows, Office, Jupyter, git and grepl itself leave in folders and zips.
func isLitter(name string) bool {
	return slices.ContainsFunc(strings.Split(name, "/"), func(element string) bool {
		starts := func(prefix string) bool { return strings.HasPrefix(element, prefix) }
		return slices.Contains([]string{"__macosx", ".ds_store", "thumbs.db", "desktop.ini", ".ipynb_checkpoints", ".git"}, strings.ToLower(element)) ||
			starts("._") || starts("~$") || starts(".~lock.") || starts(".") && path.Ext(element) == ".grepl"
	})
}

func (c *Class) addFolder(root string, except []string) error {
	var skipped []fs.FileInfo
	for _, path := range except {
		if info, err := os.Stat(path); err == nil {
			skipped = append(skipped, info)
		}
	}
	return filepath.WalkDir(root+string(filepath.Separator), func(full string, entry fs.DirEntry, err error) error {
		name, _ := filepath.Rel(root, full)
		name = filepath.ToSlash(name)
		switch {
		case err != nil && name == ".":
			return err
		case err != nil:
			c.Files = append(c.Files, unreadable(name, "this folder could not be opened"))
		case name == ".":
		case isLitter(name):
			c.Litter = append(c.Litter, name)
			if entry.IsDir() {
				return fs.SkipDir
			}
		case entry.IsDir():
			c.Folders = append(c.Folders, name+"/")
		case !entry.Type().IsRegular():
			c.Files = append(c.Files, unreadable(name, notPlain))
		default:
			info, err := entry.Info()
			if err != nil || !slices.ContainsFunc(skipped, func(other fs.FileInfo) bool { return os.SameFile(info, other) }) {
				c.add(File{name, func() ([]byte, error) { return decode.File(full, limit.HandedIn) }}, 0)
			}
		}
		return nil
	})
}

// WithEmptyFolders lists the files, and after them each folder that holds none, as a File that cannot be read.
func (c *Class) WithEmptyFolders() []File {
	isFilled := map[string]bool{}
	fill := func(name string) {
		for i := range len(name) - 1 {
			if name[i] == '/' {
				isFilled[name[:i+1]] = true
			}
		}
	}
	for _, f := range c.Files {
		fill(f.Name)
	}
	for _, folder := range c.Folders {
		fill(folder)
	}
	all := slices.Clone(c.Files)
	for _, folder := range c.Folders {
		if !isFilled[folder] {
			all = append(all, unreadable(folder, "this folder is empty"))
		}
	}
	return all
}
