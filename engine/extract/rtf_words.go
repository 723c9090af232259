// What the control words of RTF do, by version 1.9.1 of its specification.

package extract

import (
	"slices"
	"strings"
)

const (
	// rtfUnseen are the groups that show nothing in the body of the page.
	rtfUnseen = `stylesheet info header headerl headerr headerf footer footerl footerr footerf annotation atnid atnauthor atnref atndate atntime atrfstart atrfend
		generator listtable listoverridetable revtbl rsidtbl filetbl xmlnstbl pgptbl pgdsctbl pgdscno userprops docvar template themedata colorschememapping
		latentstyles datastore defchp defpap expandedcolortbl mmathPr wgrffmtfilter fchars lchars ftnsep ftnsepc ftncn aftnsep aftnsepc aftncn pn pnseclvl
		bkmkstart bkmkend xmlopen xmlclose xmlattrname xmlattrvalue datafield formfield nesttableprops nonesttables nonshppict xe tc listpicture protusertbl
		protstart protend mvfmf mvfml mvtof mvtol oldcprops oldpprops oldtprops oldsprops htmltag mhtmltag hyphen password passwordhash`
	// rtfUnread are the groups that show what is not text.
	rtfUnread = "pict object shp shpgrp shppict do mmath footnote NeXTGraphic"
	// rtfLooks are the switches that change only how the text looks, and rtfLookFamilies the starts of more.
	rtfLooks = `b i ab ai caps scaps outl shad embo impr loch hich dbch noproof revised webhidden cgrid kerning ql qr qc qj qd keep keepn pagebb
		widctlpar nowidctlpar widowctrl wrapdefault aspalpha aspnum adjustright contextualspace hyphpar hyphauto noline nocwrap nowwrap nooverflow nosnaplinegrid
		faauto fahang facenter faroman favar fafixed sectd endnhere titlepg pardirnatural lastrow box sbys linex htmlrtf fldrslt flddirty fldedit fldlock fldpriv
		listtext pntext softline softpage softcol zwj zwnj zwbo zwnbo chatn chbrdr accnone nestrow aenddoc aendnotes enddoc endnotes formshade landscape lndscpsxn facingp`
	rtfLookFamilies = "ul brdr cl tr tbl ts tq tl rtl ltr sect sbk sftn saftn ftn aftn pgn pgbrdr vertal pos ph pv tpos tph tpv wrap abs bg chbg"
)

var rtfCharacterWords = map[string]string{
	"tab": "\t", "lquote": "'", "rquote": "'", "ldblquote": `"`, "rdblquote": `"`, "endash": "-", "emdash": "-",
	"bullet": "•", "enspace": " ", "emspace": " ", "qmspace": " ",
}

// controlWord obeys a word. Of those that it does not know, one with a number sets a measure,
// and one ahead of the first paragraph sets up the document. Any other is a hole.
func (r *rtf) controlWord(name string, number int, numbered, starred bool) {
	switch r.group.destination {
	case toFonts:
		if name == "f" {
			r.group.font = number
		} else if starred {
			r.group.destination = toNowhere
		}
		r.defineFont(r.group.font, name, number)
	case toColours:
		r.defineColour(name, number)
	case toOlderReaders:
		if name == "ud" {
			r.group.destination = toPage
		}
	case toPage:
		switch {
		case r.openDestination(name):
		case starred:
			r.show(Hole)
			r.group.destination = toNowhere
		case r.setProperty(name, number), r.layOut(name, number), numbered, !r.begun && !strings.HasPrefix(name, "ch"), isRTFLook(name):
		default:
			r.show(Hole)
		}
	}
}

func isRTFLook(name string) bool {
	isOfFamily := func(family string) bool { return strings.HasPrefix(name, family) }
	return listed(rtfLooks, name) || slices.ContainsFunc(strings.Fields(rtfLookFamilies), isOfFamily)
}

func (r *rtf) openDestination(name string) bool {
	g := &r.group
	switch {
	case name == "fonttbl":
		g.destination = toFonts
	case name == "colortbl":
		g.destination = toColours
	case name == "upr":
		g.destination = toOlderReaders
	case name == "field":
		g.field = &rtfField{}
	case name == "fldinst" && g.field != nil:
		g.destination = toInstruction
	case name == "background":
		r.pageGround, g.destination = unknownColour, toNowhere
	case listed(rtfUnread, name):
		r.show(Hole)
		g.destination = toNowhere
	case listed(rtfUnseen, name):
		g.destination = toNowhere
	default:
		return name == "cs" || name == "ts" // a style, whose properties follow it in full
	}
	return true
}

func (r *rtf) setProperty(name string, number int) bool {
	g, on := &r.group, number != 0
	switch name {
	case "f":
		g.font = number
	case "deff":
		g.font, r.usualFont = number, number
	case "plain":
		g.rtfCharacters = rtfCharacters{font: r.usualFont}
	case "v":
		g.invisible = on
	case "strike":
		g.struck = on
	case "striked":
		g.doubled = on
	case "deleted":
		g.deleted = on
	case "sub", "super", "nosupersub":
		g.lowered, g.raised = name == "sub" && on, name == "super" && on
	case "cf":
		g.ink = r.colour(number)
	case "highlight":
		g.highlight = r.colour(number)
	case "cb":
		g.background = r.colour(number)
	case "chcbpat":
		g.shadedBy = r.colour(number)
	case "cbpat":
		g.paragraphGround = r.colour(number)
	case "uc":
		g.standIns = number
	case "ansicpg":
		r.codePage = number
	case "mac":
		r.codePage = macRoman
	default:
		return false
	}
	return true
}

func (r *rtf) layOut(name string, number int) bool {
	switch name {
	case "u":
		r.unicode(rune(uint16(number)))
	case "par", "sect":
		r.show("")
		if len(r.text) == 0 {
			r.block(Prose)
		}
		r.newline()
	case "line", "page", "column":
		r.show("")
		r.newline()
	case "pard":
		r.inTable, r.begun, r.group.paragraphGround = false, true, ""
	case "intbl":
		r.inTable = true
	case "trowd":
		r.inTable, r.cellGrounds = true, []colour{""}
	case "clcbpat":
		if n := len(r.cellGrounds); n > 0 {
			r.cellGrounds[n-1] = r.colour(number)
		}
	case "cellx":
		r.cellGrounds = append(r.cellGrounds, "")
	case "cell":
		r.inTable = true
		r.show("")
		r.endCell(1, 1)
		r.column++
	case "nestcell":
		r.gap()
	case "row":
		r.endRow()
		r.column = 0
	default:
		text, known := rtfCharacterWords[name]
		if known {
			r.show(text)
		}
		return known
	}
	return true
}
