package render

import (
	_ "embed"
	"fmt"
	"html"
	"net/url"
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
)

var (
	//go:embed page.css
	pageStyle string
	//go:embed stepper.js
	stepperScript string
)

// Assets gives the style and the script that a page needs for fragments of HTML. The script
// defines addSteppers(element), for fragments that come after the page has loaded.
func Assets() (style, script string) { return pageStyle, stepperScript }

// changeSign stands for display.ChangeMark, which beside a rule would look like the terminal *.
const changeSign = "▸"

func htmlPage(d display.Doc, title string) string {
	return htmlShell(title, pageStyle, "<main>\n"+htmlFragment(d)+"</main>\n", stepperScript)
}

// htmlShell writes a page that needs no other file.
func htmlShell(title, style, body, script string) string {
	return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>` + html.EscapeString(monospace.Printable(title)) + "</title>\n<style>\n" + style + "</style>\n</head>\n<body>\n" +
		body + "<script>\n" + script + "</script>\n</body>\n</html>\n"
}

func htmlFragment(d display.Doc) string {
	var b strings.Builder
	writeHTML(&b, d)
	return b.String()
}

// htmlTags open and close a span of each kind.
var htmlTags = [...][2]string{
	display.Nonterminal: {"<var>", "</var>"},
	display.Terminal:    {"<samp>", "</samp>"},
	display.Sign:        {`<span class="sign">`, "</span>"},
	display.Program:     {"<code>", "</code>"},
	display.Strong:      {"<b>", "</b>"},
	display.Bolded:      {"<b>", "</b>"},
	display.Italic:      {"<i>", "</i>"},
	display.BoldItalic:  {"<b><i>", "</i></b>"},
	display.Faint:       {`<span class="faint">`, "</span>"},
	display.Alert:       {"<mark>", "</mark>"},
}

func htmlLine(line display.Line) string {
	if hasCue(line) {
		return htmlCued(line)
	}
	var b strings.Builder
	for _, s := range line {
		if isMath(s) {
			b.WriteString(mathIn(HTML, s.Text))
			continue
		}
		tags := htmlTags[s.Kind]
		if s.Kind == display.Link {
			tags = [2]string{`<a href="./` + html.EscapeString(url.PathEscape(s.Text)) + `">`, "</a>"}
		}
		if s == display.ChangeMark {
			s.Text = changeSign
		}
		b.WriteString(tags[0] + html.EscapeString(typeset(s)) + tags[1])
	}
	return b.String()
}

func writeHTML(b *strings.Builder, d display.Doc) {
	within := func(class string, parts []display.Doc, each string) {
		fmt.Fprintf(b, "<div class=%q>\n", class)
		for _, part := range parts {
			fmt.Fprintf(b, "<%s>\n", each)
			writeHTML(b, part)
			fmt.Fprintf(b, "</%s>\n", each)
		}
		b.WriteString("</div>\n")
	}
	for _, block := range d {
		switch block := block.(type) {
		case display.Title:
			fmt.Fprintf(b, "<h1>%s</h1>\n", htmlLine(display.Text(string(block))))
		case display.Section:
			fmt.Fprintf(b, "<h2>%s</h2>\n", htmlLine(display.Line(block)))
		case display.Heading:
			fmt.Fprintf(b, "<h3>%s</h3>\n", htmlLine(display.Line(block)))
		case display.Omission:
			fmt.Fprintf(b, "<p>%s</p>\n", htmlLine(block.Line()))
		case display.Para:
			fmt.Fprintf(b, "<p>%s</p>\n", htmlLine(display.Line(block)))
		case display.Lines:
			for _, line := range block {
				fmt.Fprintf(b, "<div class=\"line\">%s</div>\n", htmlLine(line))
			}
		case display.Items:
			b.WriteString("<ul>\n")
			for _, item := range block {
				fmt.Fprintf(b, "<li>%s</li>\n", htmlLine(item))
			}
			b.WriteString("</ul>\n")
		case display.Source:
			fmt.Fprintf(b, "<pre class=\"source\"><code>%s</code></pre>\n", html.EscapeString(string(block)))
		case display.Output:
			fmt.Fprintf(b, "<pre>\n%s</pre>\n", html.EscapeString(string(block)))
		case display.Indent:
			within("indent", partsOf(block), "div")
		case display.Ending:
			within("ending", partsOf(block), "div")
		case display.Columns:
			within("columns", block, "div")
		case display.Steps:
			within("steps", block, "section")
		case display.Varying:
			writeHTML(b, block(display.Notation{}))
		case display.Rules:
			writeHTMLRules(b, block)
		case display.Table:
			if film := filmOf(block); film != nil {
				writeHTMLFilm(b, film)
			}
			writeHTMLTable(b, block)
			writePaperPanels(b, block)
		case display.Graph:
			if a := layOutGraph(block, handoutStates); a != nil {
				b.WriteString(`<figure class="automaton" tabindex="0">` + a.svg() + "</figure>\n")
			}
		case *display.Tree:
			b.WriteString("<figure>" + svg([]*display.Tree{block}) + "</figure>\n")
		}
	}
}

func writeHTMLRules(b *strings.Builder, rows display.Rules) {
	b.WriteString("<table class=\"rules\">\n")
	for _, r := range rows {
		class, margin := "", strings.TrimSpace(r.Margin)
		if r.Changed {
			class, margin = ` class="changed"`, changeSign
		}
		var bodies []string
		for _, body := range monospace.Bodies(r) {
			bodies = append(bodies, `<span class="body">`+htmlLine(body)+"</span>")
		}
		fmt.Fprintf(b, "<tr%s><td class=\"faint\">%s</td><td>%s</td><td>%s</td><td>%s</td></tr>\n",
			class, html.EscapeString(margin), htmlLine(r.Head), html.EscapeString(typeset(r.Sign())), strings.Join(bodies, ` <span class="bar">|</span> `))
	}
	b.WriteString("</table>\n")
}

func writeHTMLTable(b *strings.Builder, t display.Table) {
	class := "plain"
	if t.Panels {
		class = "grid"
	} else if t.Head != nil {
		class = "list"
	}
	if t.Stepped {
		class += " stepped"
	}
	if outgrowsPaper(t) {
		class += " wide"
	}
	fmt.Fprintf(b, "<div class=\"scroll\"><table class=%q>\n", class)
	if t.Head != nil {
		b.WriteString("<thead><tr>")
		for _, cell := range t.Head {
			b.WriteString(`<th scope="col">` + htmlLine(cell) + "</th>")
		}
		b.WriteString("</tr></thead>\n")
	}
	b.WriteString("<tbody>\n")
	for _, row := range t.Rows {
		b.WriteString("<tr>")
		for x, cell := range row {
			if x < t.Keys {
				b.WriteString(`<th scope="row">` + htmlLine(cell) + "</th>")
			} else {
				b.WriteString("<td>" + htmlLine(cell) + "</td>")
			}
		}
		b.WriteString("</tr>\n")
	}
	b.WriteString("</tbody></table></div>\n")
}
