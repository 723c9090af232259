package script

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"go.starlark.net/starlark"

	"grepl/engine/derive"
	"grepl/engine/doc"
	"grepl/engine/notation"
	"grepl/engine/render"
)

const yacc, antlr = "yacc", "antlr"

var renderFormats = []string{render.Text, render.Markdown, render.LaTeX, render.HTML, render.DOT, render.SVG, yacc, antlr}

// FormatOf gives the format that a file's ending names.
func FormatOf(path string) string {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".md", ".markdown":
		return render.Markdown
	case ".tex":
		return render.LaTeX
	case ".html", ".htm":
		return render.HTML
	case ".dot", ".gv":
		return render.DOT
	case ".svg":
		return render.SVG
	case ".y", ".yy":
		return yacc
	case ".g4":
		return antlr
	}
	return render.Text
}

// render writes the argument value as a fragment, or as a whole file if that has a title.
func (c *call) render(format, title string) string {
	v := c.arg("value")
	if format == yacc || format == antlr {
		g, ok := v.(*grammarValue)
		if !ok {
			c.wrongType("value", "a grammar, for "+format)
		}
		if format == yacc {
			return must(notation.Yacc(g.of.Grammar))
		}
		content, notes, err := notation.ANTLR(g.of.Grammar, cmp.Or(title, "Grammar"))
		c.note(notes...)
		return must(content, err)
	}
	if r, ok := v.(result); ok && (format == render.SVG || format == render.DOT) {
		if tree, ok := r.field("tree").(*object[derive.Tree]); ok {
			v = tree
		}
	}
	d := describe(v)
	if s, ok := v.(starlark.String); ok && format != render.Text && !strings.Contains(string(s), "\n") {
		d = doc.Doc{doc.Para(doc.Text(string(s)))}
	}
	if title == "" {
		return must(render.Fragment(d, format))
	}
	return must(render.File(d, format, title))
}

func (c *call) write() starlark.Value {
	path := c.text("path")
	ending := filepath.Ext(path)
	content, isText := c.arg("value").(starlark.String)
	if !isText {
		if slices.Contains([]string{".pdf", ".png", ".jpg", ".jpeg", ".docx", ".json", ".csv", ".jff"}, strings.ToLower(ending)) {
			c.blame("path", fmt.Errorf("grepl cannot write a value as %s; use .txt, .md, .tex, .html, .svg, .dot, .y or .g4", ending))
		}
		content = starlark.String(c.render(FormatOf(path), cmp.Or(strings.TrimSuffix(filepath.Base(path), ending), "grepl")))
	}
	check(c.ctx.Err())
	c.blame("path", writeBelow(path, string(content)))
	c.spoke = true
	return starlark.None
}

// writeBelow writes only below the current folder, wherever its links may lead.
func writeBelow(path, content string) error {
	inside := path
	if here, err := os.Getwd(); err == nil && filepath.IsAbs(path) {
		inside, _ = filepath.Rel(here, path)
	}
	if !filepath.IsLocal(inside) {
		return fmt.Errorf("%s is outside the current folder, and scripts write only below it", path)
	}
	return replaceIn(".", filepath.Clean(inside), content)
}

// WriteFile replaces a file all at once, so that a failure leaves the old one whole.
func WriteFile(path, content string) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		return os.WriteFile(path, []byte(content), 0) // a pipe or a device
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return replaceIn(filepath.Dir(path), filepath.Base(path), content)
}

func replaceIn(folder, path, content string) (err error) {
	defer func() {
		if inner, ok := errors.AsType[*fs.PathError](err); ok {
			err = inner.Err
		}
		if err != nil {
			err = fmt.Errorf("cannot write %s: %w", filepath.Join(folder, path), err)
		}
	}()
	root, err := os.OpenRoot(folder)
	if err != nil {
		return err
	}
	defer root.Close()
	mode := fs.FileMode(0o666)
	if old, err := root.Stat(path); err == nil && !old.Mode().IsRegular() {
		return errors.New("it is a folder or a device")
	} else if err == nil {
		mode = old.Mode().Perm()
	} else if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := root.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	draft := filepath.Join(filepath.Dir(path), ".grepl-"+strconv.FormatUint(rand.Uint64(), 36))
	file, err := root.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer root.Remove(draft)
	_, err = file.WriteString(content)
	if err := cmp.Or(err, file.Close()); err != nil {
		return err
	}
	return root.Rename(draft, path)
}
