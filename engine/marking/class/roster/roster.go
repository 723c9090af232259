// Package roster reads the list of a class (roster.go), says who on it handed in some
// work (match.go), and fills marks into a platform's own file (fill.go).
package roster

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"grepl/engine/marking/class/internal/spreadsheet"
)

// A Platform is a system that hands work over, and takes marks back. It is "" for none.
type Platform string

const (
	Moodle     Platform = "Moodle"
	Canvas     Platform = "Canvas"
	Blackboard Platform = "Blackboard"
	Gradescope Platform = "Gradescope"
)

// A Person is one student on a roster.
type Person struct {
	Name, ID string
	group    string
	others   []string // a login, an address and their like
	row      *spreadsheet.Row
}

// A Roster is a class, in the order of its file.
type Roster struct {
	People   []Person
	Platform Platform
	file     *spreadsheet.File
	head     *spreadsheet.Row // nil for a bare list of names
}

// The headings that are known, the surest first.
var (
	fullNames = []string{"full name", "student name", "student", "students", "vollständiger name", "nom complet", "nombre completo", "nome completo", "姓名", "氏名"}
	bareNames = []string{"name", "names", "nom", "nombre", "nome", "naam"}
	firsts    = []string{"first name", "given name", "forename", "first", "vorname", "prénom", "voornaam"}
	lasts     = []string{"last name", "surname", "family name", "last", "nachname", "apellidos", "apellido", "cognome", "achternaam"}
	ids       = []string{"id", "student id", "sid", "user id", "id number", "student number", "matrikelnummer"}
	logins    = []string{"username", "login", "sis login id", "netid", "sis user id", "email", "email address", "e-mail-adresse"}
	groups    = []string{"group", "gruppe", "groupe", "grupo", "gruppo", "groep"}
)

// Read takes a platform's download, a table with a column of names, or one name to a line.
func Read(data []byte) (*Roster, error) {
	file, err := spreadsheet.Read(data)
	if err != nil {
		return nil, err
	}
	r := &Roster{file: file}
	rows := slices.DeleteFunc(slices.Clone(file.Rows), (*spreadsheet.Row).IsEmpty)
	if at := headingsAt(rows); at >= 0 {
		r.head = rows[at]
		r.Platform = platformOf(r.head, rows[at+1:])
		err = r.readTable(rows[at+1:])
	} else {
		err = r.readList(rows)
	}
	if err == nil && len(r.People) == 0 {
		err = errors.New("it names no student")
	}
	return r, cmp.Or(err, r.checkDistinct())
}

// headingsAt passes over title rows, which are narrower than the headings, or as narrow as can be. It gives -1 if there are none.
func headingsAt(rows []*spreadsheet.Row) int {
	const mostTitles = 10
	found, widest := -1, 0
	for i, row := range rows[:min(len(rows), mostTitles)] {
		width := len(slices.DeleteFunc(row.Cells(), func(cell string) bool { return cell == "" }))
		isKnown := row.Find(slices.Concat(fullNames, bareNames, lasts, logins[:1])...) >= 0 || isMoodle(row, rows[i+1:])
		if isKnown && (width > widest || found < 0 && width == 1 && widest == 1) {
			found = i
		}
		widest = max(widest, width)
	}
	return found
}

func platformOf(head *spreadsheet.Row, rows []*spreadsheet.Row) Platform {
	switch {
	case isMoodle(head, rows):
		return Moodle
	case head.Find("id") > 0 && head.Find("section") > head.Find("id") && head.Find("student", "last name") == 0:
		return Canvas
	case head.Find("username") >= 0 && slices.ContainsFunc(head.Cells(), isBlackboardColumn):
		return Blackboard
	}
	return ""
}

// isMoodle goes by the cells, as the headings are in the teacher's language.
func isMoodle(head *spreadsheet.Row, rows []*spreadsheet.Row) bool {
	at := identifierColumn(head)
	if len(rows) == 0 || participant(head.Cell(at)) != "" || slices.ContainsFunc(rows, func(row *spreadsheet.Row) bool { return participant(row.Cell(at)) == "" }) {
		return false
	}
	const fewestColumns = 6
	return head.Find("identifier") >= 0 || head.Width() >= fewestColumns && maximumColumn(head, rows) >= 0
}

// identifierColumn is the first, unless a spreadsheet has moved it.
func identifierColumn(head *spreadsheet.Row) int { return max(head.Find("identifier"), 0) }

// participant gives the number that ends an identifier such as Participant 311, or "".
func participant(identifier string) string {
	word := strings.TrimRight(identifier, "0123456789")
	if len(word) < len("ID ") || strings.ContainsFunc(word, unicode.IsDigit) {
		return ""
	}
	return identifier[len(word):]
}

// maximumColumn finds Moodle's Maximum grade, the last column whose cells are all one number, or gives -1.
func maximumColumn(head *spreadsheet.Row, rows []*spreadsheet.Row) int {
	if known := head.Find("maximum grade", "bestwertung"); known >= 0 {
		return known
	}
	for i := head.Width() - 1; i > 1; i-- {
		_, isNumber := spreadsheet.Number(rows[0].Cell(i))
		if isNumber && !slices.ContainsFunc(rows, func(row *spreadsheet.Row) bool { return row.Cell(i) != rows[0].Cell(i) }) {
			return i
		}
	}
	return -1
}

// columns says where a table has each thing, or holds -1.
type columns struct {
	name, first, last, id, group int
	others                       []int
}

func (r *Roster) columns(rows []*spreadsheet.Row) columns {
	head := r.head
	c := columns{name: head.Find(fullNames...), first: head.Find(firsts...), last: head.Find(lasts...), id: head.Find(ids...), group: head.Find(groups...)}
	switch bare := head.Find(bareNames...); {
	case c.name >= 0:
		// A column headed Student may hold numbers, beside one headed Name.
		if len(rows) > 0 && bare >= 0 && head.Find("student", "students") == c.name {
			c.name, c.others = bare, []int{c.name}
		}
	case c.first >= 0 && c.last < 0:
		c.last = bare
	case c.last >= 0 && c.first < 0:
		c.first = bare
	case c.last < 0:
		c.name = bare
	}
	for _, heading := range slices.Concat(ids, logins) {
		c.others = append(c.others, head.Find(heading))
	}
	if r.Platform == Blackboard || c.id < 0 {
		c.id = head.Find("username")
	}
	// With blind marking there are no names, and the second column holds a status.
	if r.Platform == Moodle && c.name < 0 && c.last < 0 && areMostlyDistinct(rows, 1) {
		c.name = 1
	}
	return c
}

func areMostlyDistinct(rows []*spreadsheet.Row, column int) bool {
	seen := map[string]bool{}
	for _, row := range rows {
		seen[row.Cell(column)] = true
	}
	return len(seen)*3 > len(rows)*2
}

func (r *Roster) readTable(rows []*spreadsheet.Row) error {
	c := r.columns(rows)
	for _, row := range rows {
		p := Person{Name: row.Cell(c.name), ID: row.Cell(c.id), group: row.Cell(c.group), row: row}
		if r.head.Width() == 1 && row.Width() > 1 {
			p.Name = row.Raw() // a name with a comma in it
		} else if row.HasTextFrom(r.head.Width()) {
			return fmt.Errorf("line %d has more cells than there are headings; put quotes round a name with a comma in it", row.Line)
		}
		switch {
		case p.ID == "" && (isPointsPossible(row) || r.Platform == Canvas && row.Cell(0) == ""): // the rows under Canvas's headings
			continue
		case r.Platform == Canvas && c.name < 0:
			p.Name = row.Cell(c.last) + ", " + row.Cell(c.first)
		case c.name < 0:
			p.Name = row.Cell(c.first) + " " + row.Cell(c.last)
		}
		if r.Platform == Moodle {
			identifier := row.Cell(identifierColumn(r.head))
			p.Name, p.ID = cmp.Or(strings.TrimSpace(p.Name), identifier), participant(identifier)
		}
		for _, i := range c.others {
			login, _, _ := strings.Cut(row.Cell(i), "@")
			p.others = append(p.others, row.Cell(i), login)
		}
		p.Name = cmp.Or(tidy(p.Name), p.ID)
		if p.Name == "" {
			return fmt.Errorf("line %d has no name", row.Line)
		}
		if !slices.Equal(row.Cells(), r.head.Cells()) { // the headings again, where two files were joined
			r.People = append(r.People, p)
		}
	}
	return nil
}

func isPointsPossible(row *spreadsheet.Row) bool { return row.Find("points possible") >= 0 }

// readList takes a line as one name, even with a comma in it, as in Doe, Jane.
func (r *Roster) readList(rows []*spreadsheet.Row) error {
	for _, row := range rows {
		name := row.Cell(0)
		if row.HasTextFrom(1) {
			name = row.Raw()
		}
		_, after, _ := strings.Cut(name, ",")
		if strings.ContainsAny(name, ";\t") || after != "" && strings.ContainsAny(name, `@"0123456789`) || strings.Count(name, ",") > 2 {
			return fmt.Errorf("line %d has several cells, but no column is headed Name, Student, or First name and Last name", row.Line)
		}
		r.People = append(r.People, Person{Name: tidy(name), row: row})
	}
	return nil
}

func tidy(name string) string {
	return strings.Join(strings.Fields(norm.NFC.String(spreadsheet.FromText(name))), " ")
}

func (r *Roster) checkDistinct() error {
	lines := map[string]int{}
	for _, p := range r.People {
		who := cmp.Or(p.ID, p.Name)
		if earlier, ok := lines[who]; ok {
			return fmt.Errorf("lines %d and %d are both %q; give each student one row, and namesakes an ID", earlier, p.row.Line, who)
		}
		lines[who] = p.row.Line
	}
	return nil
}
