package page

import (
	"context"
	"html"
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/repl/internal/commands"
	"grepl/script"
)

// mostShown is about as much HTML, in bytes, as a browser lays out in a second.
const mostShown = 2 << 20

// A screen is the host of a page's sessions.
type screen struct {
	send       func(Reply)
	shown      int      // bytes, for the entry in hand
	printed    []string // lines that have not been sent
	transcript strings.Builder
	spacer     commands.Spacer
	recording  bool
}

func (s *screen) begin(r Request) {
	s.shown = 0
	s.recording = r.Do == doType || r.Do == doRun
}

func fragment(d display.Doc) string {
	text, _ := render.Fragment(d, render.HTML) // every document can be written so
	return text
}

// Show keeps printed lines back, as a loop may print thousands.
func (s *screen) Show(ctx context.Context, out script.Output) error {
	if s.shown > mostShown {
		return ctx.Err()
	}
	if s.recording {
		text := render.Plain(out.Doc)
		if s.spacer.Parts(out, text) {
			text = "\n" + text
		}
		s.transcript.WriteString(text + "\n")
	}
	if text, isPlain := plainOutput(out.Doc); isPlain {
		text = strings.ToValidUTF8(text[:min(len(text), mostShown+1)], "")
		s.printed = append(s.printed, text)
		s.count(len(text) + 1)
	} else {
		s.write(fragment(out.Doc))
	}
	return ctx.Err()
}

func plainOutput(d display.Doc) (string, bool) {
	if len(d) != 1 {
		return "", false
	}
	text, ok := d[0].(display.Output)
	return string(text), ok
}

func (s *screen) count(bytes int) {
	s.shown += bytes
	if s.shown > mostShown {
		s.say(display.Doc{display.Say("The rest of this entry's output is too long to show. %s saves a value whole.", display.Code(`write("out.txt", …)`))})
	}
}

func (s *screen) flush() {
	if len(s.printed) > 0 {
		text := strings.Join(s.printed, "\n")
		s.printed = nil
		s.send(Reply{HTML: fragment(display.Doc{display.Output(text)})})
	}
}

func (s *screen) write(html string) {
	s.emit(html)
	s.count(len(html))
}

func (s *screen) emit(html string) {
	s.flush()
	s.send(Reply{HTML: html})
}

// say shows what is no result.
func (s *screen) say(d display.Doc) { s.emit(`<div class="aside">` + fragment(d) + "</div>") }

func (s *screen) tell(text string) { s.say(display.Doc{display.Para(display.Text(text))}) }

func preformatted(class, text string) string {
	return `<pre class="` + class + `">` + "\n" + html.EscapeString(text) + "</pre>"
}

func (s *screen) message(class, text string) { s.emit(preformatted(class, text)) }

func (s *screen) Note(text string) {
	if s.shown <= mostShown {
		s.message("note", text)
		s.count(len(text))
	}
}

func (s *screen) report(err error) { s.message("error", commands.ErrorText(err)) }

// echo shows an entry as it was typed, and gives it an allowance of its own.
func (s *screen) echo(prompt, text string) {
	s.shown = 0
	s.emit(`<pre class="typed"><span class="faint">` + html.EscapeString(prompt) + "</span>" + html.EscapeString(text) + "</pre>")
}
