package bindings

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"grepl/engine/limit/advice"
)

// eachString visits the string literals of the engine's own code.
func eachString(t *testing.T, folder string, visit func(path, text string)) {
	t.Helper()
	err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			return err
		}
		for n := range ast.Preorder(file) {
			if literal, ok := n.(*ast.BasicLit); ok && literal.Kind == token.STRING {
				text, _ := strconv.Unquote(literal.Value)
				visit(filepath.ToSlash(path), text)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestEveryKindOfAdviceHasItsCall(t *testing.T) {
	kinds := 0
	eachString(t, "../../../engine/limit/advice/kinds.go", func(_, english string) {
		kinds++
		if call, ok := calls[advice.Kind(english)]; !ok || strings.Count(call, "%") != strings.Count(english, "%") {
			t.Errorf("%q is spelt %q", english, call)
		}
	})
	if kinds != len(calls) {
		t.Errorf("there are %d kinds and %d calls", kinds, len(calls))
	}
}

func TestTheEngineSpellsNoCall(t *testing.T) {
	call := regexp.MustCompile(`\b[a-z][a-z_0-9]+\(\)|\b[a-z_]{3,}=(True|False|\[|%q| |$)|\b(style|format|method|parser)="`)
	eachString(t, "../../../engine", func(path, text string) {
		// The writers of other languages have their own calls.
		if call.MatchString(text) && !strings.Contains(path, "/render/") {
			t.Errorf("%s spells %q; use package advice", path, text)
		}
	})
}
