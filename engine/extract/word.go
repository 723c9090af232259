package extract

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// A word reads the body of a .docx file, by ECMA-376. An element that it does not list is a hole.
// Comments, headers and footers are kept in other parts, and so are never seen.
type word struct {
	*page
	styles wordStyles
	lists  map[string]*wordList

	paragraphStyle string
	ground         colour // behind the paragraph in hand
	run            runStyle
	fields         []wordField // that are open
	aligned        bool        // in an array of equations, where & marks a column
}

// A wordField is an instruction, and then the result that Word last worked out for it.
type wordField struct {
	instruction string
	inResult    bool
	hasResult   bool
}

const (
	// wordWrappers show just what they hold.
	wordWrappers = "body hyperlink ins moveTo smartTag customXml sdt sdtContent dir bdo"
	// wordMarks show nothing. Nor do the properties, whose names end in Pr.
	wordMarks = `del moveFrom delText delInstrText bookmarkStart bookmarkEnd commentRangeStart commentRangeEnd commentReference annotationRef
		moveFromRangeStart moveFromRangeEnd moveToRangeStart moveToRangeEnd customXmlInsRangeStart customXmlInsRangeEnd
		customXmlDelRangeStart customXmlDelRangeEnd permStart permEnd proofErr lastRenderedPageBreak softHyphen tblGrid tblPrEx background`
)

func readWord(data []byte) (Document, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, fmt.Errorf("this Word file or zip archive is damaged: %w", err)
	}
	document, name, err := related(archive, "", "officeDocument", "word/document.xml")
	if err != nil {
		return nil, err
	}
	if document.child("body") == nil {
		return nil, refuseArchive(archive)
	}
	styles, _, err := related(archive, name, "styles", "styles.xml")
	if err != nil {
		return nil, err
	}
	numbering, _, _ := related(archive, name, "numbering", "numbering.xml") // without it, the text is still whole
	w := &word{page: &page{}, styles: newWordStyles(styles), lists: wordLists(numbering), ground: wordColour(document.child("background").attribute("color"))}
	w.children(document)
	if len(w.fields) > 0 && !w.fields[0].inResult {
		w.hole() // a field that never ends has taken the rest
	}
	return w.finish(), nil
}

func (w *word) children(e *element) {
	if e == nil {
		return
	}
	for _, child := range e.children {
		w.element(child)
	}
}

func (w *word) element(e *element) {
	switch e.name {
	case "p":
		w.paragraph(e)
	case "r":
		outer := w.run
		w.run = w.styleOf(e)
		w.children(e)
		w.run = outer
	case "t":
		if w.aligned {
			w.show(strings.ReplaceAll(e.text, "&", ""))
		} else {
			w.show(e.text)
		}
	case "sym":
		w.sign(e)
	case "tab", "ptab":
		w.show("\t")
	case "noBreakHyphen":
		w.show("-")
	case "br", "cr":
		if !w.run.hidden {
			w.newline()
		}
	case "tbl":
		w.table(e)
	case "AlternateContent": // each Choice needs an extension of the standard
		if fallback := e.child("Fallback"); fallback != nil && len(fallback.children) > 0 {
			w.children(fallback)
		} else {
			w.show(Hole)
		}
	case "fldSimple":
		w.fields = append(w.fields, wordField{instruction: e.attribute("instr"), inResult: true})
		w.children(e)
		w.endField()
	case "fldChar", "instrText":
		w.fieldPart(e)
	case "drawing", "pict", "object":
		w.show(Hole)
		if !w.run.hidden {
			w.textBoxes(e)
		}
	case "oMath", "oMathPara":
		w.equation(e)
	default:
		w.other(e)
	}
}

func (w *word) other(e *element) {
	switch {
	case strings.HasSuffix(e.name, "Pr") || listed(wordMarks, e.name):
	case listed(wordWrappers, e.name):
		w.children(e)
	case !w.formula(e):
		w.show(Hole)
	}
}

// show writes text of the run in hand.
func (w *word) show(text string) {
	for i := range w.fields {
		if !w.fields[i].inResult {
			return
		}
		w.fields[i].hasResult = w.fields[i].hasResult || strings.TrimSpace(text) != ""
	}
	w.styled(text, w.run)
}

// sign writes a character that is given by its place in a font.
func (w *word) sign(e *element) {
	code, err := strconv.ParseUint(e.attribute("char"), 16, 16)
	font := fontNamed(e.attribute("font"))
	if err != nil || font == textFont && code >= 0xf000 {
		w.show(Hole)
		return
	}
	outer := w.run.font
	w.run.font = font
	w.show(string(rune(code)))
	w.run.font = outer
}

func (w *word) fieldPart(e *element) {
	switch kind, last := e.attribute("fldCharType"), len(w.fields)-1; {
	case kind == "begin":
		w.fields = append(w.fields, wordField{})
	case last < 0:
		w.show(Hole)
	case kind == "separate":
		w.fields[last].inResult = true
	case kind == "end":
		w.endField()
	default:
		w.fields[last].instruction += e.text
	}
}

func (w *word) endField() {
	if len(w.fields) == 0 {
		return
	}
	field := w.fields[len(w.fields)-1]
	w.fields = w.fields[:len(w.fields)-1]
	if !field.hasResult {
		w.field(field.instruction, w.run)
	}
}

// paragraph keeps paragraphs together as the lines of a block, up to an empty one.
func (w *word) paragraph(e *element) {
	properties := e.child("pPr")
	outerStyle, outerGround := w.paragraphStyle, w.ground
	defer func() { w.paragraphStyle, w.ground = outerStyle, outerGround }()
	w.paragraphStyle = properties.child("pStyle").valueOr(w.styles.usualParagraph)
	w.ground = shading(w.ground, w.styles.property(w.paragraphStyle, "pPr", "shd"), properties.child("shd"))
	if w.styles.isHeading(w.paragraphStyle) {
		w.block(Heading)
	}
	before := len(w.lines)
	w.number(properties.child("numPr"))
	w.children(e)
	if mark := properties.child("rPr"); w.kind == Prose && (mark.child("del") != nil || mark.child("vanish").isOn()) {
		return // with its mark gone, it runs on into the next
	}
	w.newline()
	if len(w.lines) == before || w.kind != Prose {
		w.block(Prose)
	}
}

// textBoxes reads the text that a drawing holds.
func (w *word) textBoxes(e *element) {
	for _, child := range e.children {
		if child.name != "txbxContent" {
			w.textBoxes(child)
			continue
		}
		outer := w.ground
		w.ground = unknownColour
		w.newline()
		w.children(child)
		w.ground = outer
	}
}

func (w *word) table(e *element) {
	outer := w.ground
	w.openTable()
	for y, row := range w.members(e, "tr") {
		if row.child("trPr", "del") != nil {
			continue
		}
		if skipped, _ := strconv.Atoi(row.child("trPr", "gridBefore").value()); skipped > 0 {
			w.endCell(skipped, 1)
		}
		for x, cell := range w.members(row, "tc") {
			ground := w.styles.cellGround(outer, e.child("tblPr", "tblStyle").value(), x, y)
			w.ground = shading(ground, e.child("tblPr", "shd"), cell.child("tcPr", "shd"))
			w.children(cell)
			wide, _ := strconv.Atoi(cell.child("tcPr", "gridSpan").value())
			w.endCell(wide, 1)
		}
		w.endRow()
	}
	w.closeTable()
	w.ground = outer
}

// members gives the rows of a table or the cells of a row, out of their wrappers. It reads whatever else is among them.
func (w *word) members(e *element, name string) (found []*element) {
	for _, child := range e.children {
		switch {
		case child.name == name:
			found = append(found, child)
		case listed(wordWrappers, child.name):
			found = append(found, w.members(child, name)...)
		default:
			w.element(child)
		}
	}
	return found
}
