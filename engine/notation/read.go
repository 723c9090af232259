package notation

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"grepl/engine/display/spell"
	"grepl/engine/extract/decode"
	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/limit"
	"grepl/engine/notation/internal/antlr"
	"grepl/engine/notation/internal/draft"
	"grepl/engine/notation/internal/foreign"
	"grepl/engine/notation/internal/jflap"
	"grepl/engine/notation/internal/lenient"
	"grepl/engine/notation/internal/nltk"
	"grepl/engine/notation/internal/source"
	"grepl/engine/notation/internal/strict"
	"grepl/engine/notation/internal/yacc"
)

// Options settle what a text leaves open. The zero value leaves it all to the reader.
type Options struct {
	Start     string
	Terminals []string
	Style     string // one of Styles
	Format    string // one of Formats
	FileName  string // whose ending hints at the format
	// Known is a grammar whose symbols the text uses, as an answer uses its problem's.
	Known *grammar.Grammar
	// Open gives the text of a file beside FileName, such as an ANTLR parser's lexer. If it is nil, none is read.
	Open func(path string) (string, error)
}

func (o Options) forDraft() draft.Options {
	return draft.Options{Start: o.Start, Terminals: o.Terminals, Style: symbols.Style(o.Style), Known: o.Known, Beside: o.beside}
}

func (o Options) beside(name string) (string, error) {
	if o.Open == nil || o.FileName == "" {
		return "", errors.New("this grammar was not read from a file")
	}
	return o.Open(filepath.Join(filepath.Dir(o.FileName), name))
}

// The values of Options.Format.
const (
	FormatPlain = "plain" // slides and lecture notes, with brackets as terminals
	FormatEBNF  = "ebnf"  // ISO, W3C, or the EBNF of lecture notes
	FormatYacc  = "yacc"  // yacc and bison
	FormatANTLR = "antlr" // ANTLR 4
	FormatNLTK  = "nltk"  // NLTK's CFG and PCFG
	FormatJFLAP = "jflap" // JFLAP 7 and 8
)

// What Options.Format and Options.Style can be.
var (
	Formats = []string{FormatPlain, FormatEBNF, FormatYacc, FormatANTLR, FormatNLTK, FormatJFLAP}
	Styles  = []string{string(symbols.Spaced), string(symbols.Compact)}
)

// An Error is a fault at a place in a text. Both numbers count from 1, in characters.
type Error struct {
	Line, Column int
	Source       string // the whole line
	Message      string
}

func (e *Error) Error() string {
	return fmt.Sprintf("line %d, column %d: %s", e.Line, e.Column, e.Message)
}

// Read makes a grammar from text in any of the formats.
func Read(text string, o Options) (*grammar.Grammar, error) {
	if o.Format != "" && !slices.Contains(Formats, o.Format) {
		return nil, fmt.Errorf("there is no format %q%s", o.Format, spell.Hint(o.Format, Formats))
	}
	if o.Style != "" && !slices.Contains(Styles, o.Style) {
		return nil, fmt.Errorf("there is no style %q%s", o.Style, spell.Hint(o.Style, Styles))
	}
	if err := limit.FileSize.Check(len(text)); err != nil {
		return nil, err
	}
	text = decode.Tidy(text)
	g, _, err := read(text, o)
	if o.Format == "" {
		if refusal := refuseForeign(text, o, g); refusal != nil {
			g, err = nil, refusal
		}
	}
	if err == nil && o.Known == nil {
		g = withUseless(g, o)
	}
	if f, ok := err.(*source.Fault); ok {
		lines := strings.SplitN(text, "\n", f.Line+1)
		return nil, &Error{Line: f.Line, Column: f.Column, Source: lines[min(f.Line, len(lines))-1], Message: f.Message}
	}
	return g, err
}

// read takes a text through the reader for its format. It also gives the words that its decisions are about.
func read(text string, o Options) (g *grammar.Grammar, suspects map[string]bool, err error) {
	whole := text
	text, preferences := cutPreferences(text)
	d := &draft.Draft{Options: o.forDraft()}
	format := formatOf(text, o)
	switch format {
	case FormatJFLAP:
		err = jflap.Read(text, d)
	case FormatANTLR:
		err = antlr.Read(text, d)
	case FormatYacc:
		err = yacc.Read(text, d)
	case FormatNLTK:
		err = nltk.Read(text, d)
	case FormatEBNF:
		err = lenient.Read(text, lenient.EBNFBrackets, d)
	case FormatPlain:
		err = lenient.Read(text, lenient.TerminalBrackets, d)
	default:
		err = lenient.Read(text, lenient.GuessBrackets, d)
	}
	if err != nil {
		return nil, nil, err
	}
	if o.Known != nil && len(d.Rules) == 0 && len(d.Levels)+len(preferences) > 0 {
		// An edit may be directives alone.
		d.Add(strict.Rule{Head: o.Known.Bare(o.Known.Start()), NoRule: true})
	}
	g, err = d.Build(whole, format)
	if err == nil && preferences != nil {
		g, err = withPreferences(g, preferences, o.Known)
	}
	return g, d.Suspects(), err
}

// refuseForeign names a notation that no reader here has. What Print wrote is never
// refused, whatever its file is called; g is how the text was read, or nil.
func refuseForeign(text string, o Options, g *grammar.Grammar) error {
	if jflap.Detect(text) || antlr.Detect(text) && !strings.Contains(text, "org.eclipse.xtext") || o.ending() == ".g4" {
		return nil
	}
	refusal := foreign.Refusal(text, o.ending())
	if refusal != nil && g != nil {
		if printed, err := strict.Read(text); err == nil && len(grammar.Missing(printed, g)) == 0 {
			return nil
		}
	}
	return refusal
}

func (o Options) ending() string { return strings.ToLower(filepath.Ext(o.FileName)) }

// IsToolFile reports whether a text is plainly a file for yacc, ANTLR or JFLAP, and so no document.
func IsToolFile(text string) bool {
	return jflap.Detect(text) || antlr.Detect(text) || yacc.Detect(text)
}

// formatOf goes by the format asked for, then by unmistakable content, then by
// the file's ending. It gives "" for text that may be plain or EBNF.
func formatOf(text string, o Options) string {
	switch ending := o.ending(); {
	case o.Format != "":
		return o.Format
	case jflap.Detect(text) || ending == ".jff" || ending == ".jflap":
		return FormatJFLAP
	case antlr.Detect(text) || ending == ".g4":
		return FormatANTLR
	case yacc.Detect(text) || slices.Contains([]string{".y", ".yy", ".ypp", ".yacc", ".bison"}, ending):
		return FormatYacc
	case ending == ".ebnf":
		return FormatEBNF
	case nltk.Detect(text, slices.Contains([]string{".cfg", ".pcfg", ".fcfg"}, ending)):
		return FormatNLTK
	}
	return ""
}

// Unmarked gives text without its markup, and with one spelling for each character.
func Unmarked(text string) string { return lenient.Unmarked(decode.Tidy(text)) }

// StartsRule reports whether a line opens a grammar rule or directive, as a prompt
// needs to know. With = it must look like nothing else.
func StartsRule(text string) bool { return lenient.StartsRule(text) }

// OnlyInComments reports whether each line that has a mark is a comment and no rule, so that the mark cannot matter.
func OnlyInComments(text, mark string) bool {
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		hasCommentMark := strings.HasPrefix(line, "# ") || strings.HasPrefix(line, "//")
		isComment := hasCommentMark && !strings.Contains(line, "|") && !symbols.HasRuleArrow(line)
		if strings.Contains(line, mark) && !isComment {
			return false
		}
	}
	return true
}
