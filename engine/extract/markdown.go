package extract

import (
	"slices"
	"sort"
	"strings"
	"sync"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"
)

// Plain text is read as Markdown too. So goldmark only says what each line is: its reading
// within lines would take E*T*F for emphasis and <expr> for a tag. See inline.go.
var blockParser = sync.OnceValue(func() parser.Parser {
	return parser.New(parser.WithDefaultParsers(false), parser.WithBlockParsers(
		util.Prioritized(parser.NewSetextHeadingParser(), 100),
		util.Prioritized(parser.NewListParser(), 300),
		util.Prioritized(parser.NewListItemParser(), 400),
		util.Prioritized(parser.NewCodeBlockParser(), 500),
		util.Prioritized(parser.NewATXHeadingParser(), 600),
		util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
		util.Prioritized(parser.NewParagraphParser(), 1000),
	))
})

// A role is what Markdown makes of a line.
type role int

const (
	running role = iota
	title
	indented
	fenced
	formula // in a fence that names mathematics
	drawing // or a language for pictures
)

func readMarkdown(p *page, source string) {
	lines := strings.Split(source, "\n")
	var labels []int // the lines under a tree's branches, whose signs are no markup
	for i, line := range lines {
		if i > 0 && isBranches(lines[i-1]) {
			labels = append(labels, i)
		} else if !strings.Contains(p.kept, ">") {
			lines[i] = unquoted(line)
		}
	}
	roles := rolesOf(lines)
	for i, r := range roles {
		if r == title && strings.Contains(p.kept, "#") {
			roles[i] = running
		}
	}
	for _, i := range labels {
		roles[i] = fenced
	}
	p.source = 1
	readLines(p, strings.Join(lines, "\n"), roles)
}

// isBranches knows the line that joins two levels of a drawn tree. The top of a framed table has no ┴ or ┼.
func isBranches(line string) bool {
	if strings.Trim(line, " │┌─┬┴┼┐") != "" || !strings.ContainsAny(line, "│┴┼") {
		return false
	}
	return strings.Count(line, "┌") == strings.Count(line, "┴")+strings.Count(line, "┼")
}

// unquoted takes the marks of a quotation from a line. Further in than a list would go, a > is a symbol in a column.
func unquoted(line string) string {
	const deepest = 10
	if strings.HasPrefix(line, strings.Repeat(" ", deepest)) {
		return line
	}
	for rest := strings.TrimLeft(line, " "); strings.HasPrefix(rest, ">"); rest = strings.TrimLeft(line, " ") {
		line = strings.TrimPrefix(rest[1:], " ")
	}
	return line
}

func rolesOf(lines []string) []role {
	// The start of a line settles its role, and with no more than that, lists cannot nest without end.
	const enough = 64
	var source strings.Builder
	starts := make([]int, len(lines))
	for i, line := range lines {
		starts[i] = source.Len()
		if len(line) > enough {
			line = line[:enough]
		}
		if startsWithColumnOfSigns(line) {
			line = "x" + line[1:]
		}
		source.WriteString(line + "\n")
	}
	roles := make([]role, len(lines))
	assign := func(segments []text.Segment, r role) {
		for _, s := range segments {
			roles[sort.SearchInts(starts, s.Start+1)-1] = r
		}
	}
	bytes := []byte(source.String())
	_ = ast.Walk(blockParser().Parse(bytes), func(n ast.Node, _ bool) (ast.WalkStatus, error) { // it gives only our errors
		switch n := n.(type) {
		case *ast.Heading:
			if len(n.Source()) == 1 && (n.HeadingKind == ast.HeadingKindATX || !holdsSign(string(n.Source()[0].Bytes(bytes)))) {
				assign(n.Source(), title)
			}
		case *ast.CodeBlock:
			assign(n.Value.Segments(), codeRole(n, bytes))
		}
		return ast.WalkContinue, nil
	})
	return roles
}

// startsWithColumnOfSigns knows the row of a trace that has matched a +, which Markdown would take for a list that holds code.
func startsWithColumnOfSigns(line string) bool {
	cell, _, hasGap := strings.Cut(line, "     ")
	return hasGap && strings.TrimSpace(cell) != "" && strings.Trim(cell, "+-* ") == ""
}

// holdsSign keeps a rule or a set with a line drawn under it from becoming a heading.
func holdsSign(text string) bool { return strings.ContainsAny(text, ">→⇒=|") }

func codeRole(n *ast.CodeBlock, source []byte) role {
	switch {
	case n.CodeBlockKind == ast.CodeBlockKindIndented:
		return indented
	case n.Info.Str(source) == "math":
		return formula
	case slices.Contains([]string{"mermaid", "dot", "graphviz", "plantuml", "tikz"}, n.Info.Str(source)):
		return drawing
	}
	return fenced
}

func isFence(line string) bool {
	line = strings.TrimLeft(line, " \t-*0123456789.")
	return strings.HasPrefix(line, "```") && !strings.Contains(strings.TrimLeft(line, "`"), "`") || strings.HasPrefix(line, "~~~")
}

// isComment knows the link that leads nowhere, in which Markdown's writers hide remarks.
func isComment(line string) bool {
	_, target, found := strings.Cut(line, "]: ")
	return found && strings.HasPrefix(line, "[") && (strings.HasPrefix(target, "# ") || strings.HasPrefix(target, "<> "))
}

// opensComment reports whether a line leaves a comment open, which then hides the lines under it.
func opensComment(line string) bool {
	return strings.LastIndex(line, "<!--") > strings.LastIndex(line, "-->")
}

func (p *page) nextSourceLine() {
	if p.source > 0 {
		p.source++
	}
}

// readLines reads lines that have roles, or with nil, lines that are all as if fenced.
func readLines(p *page, source string, roles []role) {
	lines := strings.Split(source, "\n")
	in := newInline(p, source, true)
	offset := 0
	for y := 0; y < len(lines); {
		r := fenced
		if roles != nil {
			r = roles[y]
		}
		taken := in.readLine(lines[y:], offset, r)
		for _, line := range lines[y : y+taken] {
			offset += len(line) + 1
		}
		y += taken
	}
}

// readLine reads the line at an offset, and counts the lines that it took: a table, a
// formula or a comment may go on for several.
func (in *inline) readLine(lines []string, offset int, r role) int {
	p, line := in.page, lines[0]
	if n := pipeTable(lines); n > 0 && r != title && r < formula && !opensComment(line) {
		readPipeTable(p, lines[:n], in.cell)
		return n
	}
	kind := Display
	switch {
	case strings.TrimSpace(line) == "", r != fenced && (isFence(line) || isComment(line)):
		p.block(Prose)
		p.nextSourceLine()
		return 1
	case r == running:
		kind = Prose
	case r == title:
		kind = Heading
		offset += len(line) - len(strings.TrimLeft(line, "# "))
	}
	if kind != p.kind || kind == Heading {
		p.block(kind)
	}
	taken := 1
	switch {
	case r == drawing:
		p.hole()
	case r == formula:
		readFormula(p, line)
	case r == fenced && !holdsFormula(line):
		p.write(withSigns(line))
	default:
		end := in.read(offset)
		taken += strings.Count(in.source[offset:end], "\n")
	}
	p.newline()
	p.nextSourceLine()
	return taken
}

func (in *inline) cell(text string) { newInline(in.page, text, true).read(0) }
