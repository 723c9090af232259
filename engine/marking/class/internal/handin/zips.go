package handin

// Zips, and the zips in them.

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"os"
	"path"
	"slices"
	"strings"

	"grepl/engine/extract/decode"
	"grepl/engine/limit"
)

// deepestZip allows for a student's zip inside a platform's.
const deepestZip = 2

func (c *Class) addZipFile(name string, size int64) (err error) {
	if c.archive, err = os.Open(name); err != nil {
		return err
	}
	archive, err := zip.NewReader(c.archive, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return fmt.Errorf("%s is no folder or zip", name)
	}
	if err := c.addZip(archive, "", 1); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

// add adds a file, or if it is a zip, the files in it. One that cannot be opened harms no other.
func (c *Class) add(f File, depth int) {
	if !strings.EqualFold(path.Ext(f.Name), ".zip") || depth >= deepestZip {
		c.Files = append(c.Files, f)
		return
	}
	before := len(c.Files)
	if err := c.addInnerZip(f, depth); err != nil {
		c.Files = append(c.Files[:before], unreadable(f.Name, err.Error()))
	} else if len(c.Files) == before {
		c.Files = append(c.Files, unreadable(f.Name, "this zip is empty"))
	}
}

func (c *Class) addInnerZip(f File, depth int) error {
	data, err := f.Read()
	if err != nil {
		return err
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return errors.New("this zip is damaged")
	}
	return c.addZip(archive, f.Name+"/", depth+1)
}

func (c *Class) addZip(archive *zip.Reader, prefix string, depth int) error {
	// An entry that is larger than it says fails as it is read, and one that says it is too large is never read.
	unpacked := c.unpacked
	for _, entry := range archive.File {
		if entry.UncompressedSize64 <= uint64(limit.HandedIn.Max) {
			unpacked += entry.UncompressedSize64
		}
	}
	if unpacked > uint64(limit.ZipSize.Max) {
		return limit.ZipSize.Err()
	}
	if err := limit.ZipFiles.Check(len(c.Files) + len(archive.File)); err != nil {
		return err
	}
	c.unpacked = unpacked
	entries := slices.Clone(archive.File)
	slices.SortStableFunc(entries, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	for _, entry := range entries {
		switch name := prefix + strings.ReplaceAll(entry.Name, `\`, "/"); {
		case isLitter(name) && strings.HasSuffix(name, "/"):
		case isLitter(name):
			c.Litter = append(c.Litter, name)
		case strings.HasSuffix(name, "/"):
			c.Folders = append(c.Folders, name)
		case !entry.Mode().IsRegular():
			c.Files = append(c.Files, unreadable(name, notPlain))
		default:
			c.add(File{name, func() ([]byte, error) { return readEntry(entry) }}, depth)
		}
	}
	return nil
}

func readEntry(entry *zip.File) ([]byte, error) {
	const encrypted = 1
	if entry.UncompressedSize64 > uint64(limit.HandedIn.Max) {
		return nil, limit.HandedIn.Err()
	}
	if entry.Flags&encrypted != 0 {
		return nil, errors.New("the zip has a password")
	}
	r, err := entry.Open()
	if err != nil {
		return nil, err
	}
	defer r.Close()
	return decode.All(r, int(entry.UncompressedSize64), limit.HandedIn)
}
