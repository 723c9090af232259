package extract

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// A tag is a tag of HTML that stands in Markdown.
type tag struct {
	html.Token
	closing bool
	length  int
}

// tagAt reads the tag that a text starts with, if HTML has one of that name.
func tagAt(text string) (tag, bool) {
	const longest = 2000
	end := strings.IndexAny(text[min(len(text), 1):min(len(text), longest)], "<>") + 1
	if end == 0 || text[0] != '<' || text[end] != '>' {
		return tag{}, false
	}
	tokens := html.NewTokenizer(strings.NewReader(text[:end+1]))
	kind := tokens.Next()
	t := tag{Token: tokens.Token(), closing: kind == html.EndTagToken, length: end + 1}
	return t, t.DataAtom != 0
}

// tag reads HTML within Markdown. A tag that is never closed is a name in angle brackets.
func (in *inline) tag(at int) int {
	if strings.HasPrefix(in.source[at:], "<img ") { // whose data may be very long
		in.hole()
		return in.enclosed(at, "<", ">", len(in.source))
	}
	t, ok := tagAt(in.source[at:])
	switch {
	case !ok:
		return 0
	case t.DataAtom == atom.Br || t.DataAtom == atom.Hr || t.closing && isParagraph(t.DataAtom):
		in.newline()
		return t.length
	case t.closing:
		return t.length
	}
	end := in.elementEnd(at, t)
	if end < 0 {
		return 0
	}
	whole := []atom.Atom{atom.Table, atom.Pre, atom.Math, atom.Sub, atom.Sup, atom.Ul, atom.Ol}
	style := styleWithin(t.Attr, runStyle{})
	changesText := style.font != textFont || style.ink.near(white) || style.ground.near(black)
	if !slices.Contains(whole, t.DataAtom) && !listed(htmlUnread, t.Data) && !changesText && !isHidden(t.DataAtom, t.Attr) {
		return t.length
	}
	end = in.matchingEnd(at, end, t)
	if err := readHTML(in.page, in.source[at:end]); err != nil {
		in.hole()
	}
	return end - at
}

// elementEnd gives the offset after the next tag that could close one, or -1.
func (in *inline) elementEnd(from int, t tag) int {
	closer := "</" + t.Data + ">"
	if end := in.next(closer, from); end >= 0 {
		return end + len(closer)
	}
	return -1
}

// matchingEnd moves an element's end past the elements of its own name inside it.
func (in *inline) matchingEnd(at, end int, t tag) int {
	opened := func(text string) int {
		return strings.Count(text, "<"+t.Data+">") + strings.Count(text, "<"+t.Data+" ")
	}
	for open := opened(in.source[at:end]); open > 1; {
		next := in.elementEnd(end, t)
		if next < 0 {
			break
		}
		open += opened(in.source[end:next]) - 1
		end = next
	}
	return end
}
