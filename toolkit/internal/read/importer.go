package read

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// An importer makes the records that the Toolkit would make from an import file. They are numbered from 1.
type importer struct {
	db       *records.Database
	current  records.Row // the accession or digital object being read
	names    map[records.NameParts]int64
	subjects map[string]int64
	// readDay turns a date as the file has it into YYYY-MM-DD, or reports it and returns "".
	readDay func(cell) string
	// unreadNumber is what a number column gets for text that is no number.
	unreadNumber string
}

// A cell is one value of an import file.
type cell struct {
	name, value string
	line        int
}

// A draft is a row being put together: values as MySQL would write them, by column name.
type draft map[string]string

// importRepository stands for the repository of whoever runs the import.
const importRepository = "1"

func newImporter() *importer {
	im := &importer{db: records.NewDatabase(), names: map[records.NameParts]int64{}, subjects: map[string]int64{}}
	im.db.Imported = true
	return im
}

// begin starts the next main record.
func (im *importer) begin(s *records.Store, line int) draft {
	im.current = records.Row{Store: s, ID: int64(s.Len() + 1), Line: int32(line)}
	return draft{"repositoryId": importRepository}
}

func (im *importer) report(line int, rule *finding.Rule, format string, args ...any) {
	at := im.current
	at.Line = int32(line)
	im.db.Notices.Add(at, rule, fmt.Sprintf(format, args...), nil)
}

// save adds the draft to a table, and returns its primary key.
func (im *importer) save(s *records.Store, line int, d draft) int64 {
	var numbers []int
	var values [][]byte
	for name, value := range d {
		if value != "" {
			numbers, values = append(numbers, s.Column(name)), append(values, []byte(value))
		}
	}
	id := int64(s.Len() + 1)
	s.Add(id, line, numbers, values) // set lets through only values of the column's type
	return id
}

// savePart adds a row that belongs to the current record.
func (im *importer) savePart(s *records.Store, line int, d draft) {
	d[im.current.Store.PrimaryKey] = strconv.FormatInt(im.current.ID, 10)
	im.save(s, line, d)
}

// importable finds the column that an import file can fill under this name, in any letter case.
func importable(s *records.Store, name string) *records.Column {
	n := s.Column(name)
	if n < 0 || s.Columns[n].Kind == records.KeyColumn || strings.HasPrefix(s.Columns[n].Name, "created") {
		return nil
	}
	return &s.Columns[n]
}

// set converts a cell to its column's type and puts it in the draft.
func (im *importer) set(d draft, col *records.Column, c cell) {
	if c.value == "" {
		return
	}
	switch col.Kind {
	case records.DayColumn:
		if d[col.Name] = im.readDay(c); d[col.Name] == "" && col.Name == "accessionDate" {
			d[col.Name] = records.UnreadDay
		}
	case records.FlagColumn:
		d[col.Name] = im.readFlag(c)
	case records.IntegerColumn:
		_, err := strconv.ParseInt(c.value, 10, 32)
		d[col.Name] = im.readNumber(c, err == nil, "a whole number")
	case records.NumberColumn:
		_, err := strconv.ParseFloat(c.value, 64)
		d[col.Name] = im.readNumber(c, err == nil && decimal.MatchString(c.value), "a number written like 1250.5")
	default:
		d[col.Name] = im.fit(c, col.Limit)
	}
}

var decimal = regexp.MustCompile(`^[-+]?[\d.]+([eE][-+]?\d+)?$`)

func (im *importer) readNumber(c cell, ok bool, want string) string {
	if ok {
		return c.value
	}
	outcome := "is left out"
	if im.unreadNumber != "" {
		outcome = "becomes " + im.unreadNumber
	}
	im.report(c.line, ruleImportAltered, "The %s %s is not %s, and %s.", c.name, text.Quote(c.value), want, outcome)
	return im.unreadNumber
}

func (im *importer) readFlag(c cell) string {
	switch strings.ToLower(c.value) {
	case "true", "yes", "y", "on", "1":
		return "1"
	case "false", "no", "n", "off", "0":
	default:
		im.report(c.line, ruleImportAltered, "The %s %s is neither true nor false, and is read as false.",
			c.name, text.Quote(c.value))
	}
	return "0"
}

// fit cuts text as the Toolkit does: what is over the limit is cut to one character under it.
func (im *importer) fit(c cell, limit int) string {
	if limit == 0 || text.Length(c.value) <= limit {
		return c.value
	}
	kept, room := c.value, limit-1
	for i, r := range c.value {
		if room -= text.Length(string(r)); room < 0 {
			kept = c.value[:i]
			break
		}
	}
	im.report(c.line, ruleImportAltered, "The %s %s has %d characters where %d are allowed, and is cut to %d.",
		c.name, text.Quote(c.value), text.Length(c.value), limit, limit-1)
	return kept
}

var withExponent = regexp.MustCompile(`^\d([.,]\d+)?E\+\d+$`)

// splitNumber spreads a whole accession number over its four parts.
func (im *importer) splitNumber(d draft, c cell) {
	if withExponent.MatchString(c.value) {
		im.report(c.line, ruleImportAltered,
			"The accession number %s is a number that a spreadsheet program has rewritten, and is stored so.",
			text.Quote(c.value))
	}
	parts := strings.FieldsFunc(c.value, func(r rune) bool { return r == '.' || r == '/' || r == '-' })
	if len(parts) > len(records.Identifier{}) {
		parts = parts[:len(records.Identifier{})]
		im.report(c.line, ruleImportAltered, "The accession number %s has more than four parts, and becomes %s.",
			text.Quote(c.value), text.Quote(strings.Join(parts, ".")))
	}
	for i, part := range parts {
		d["accessionNumber"+strconv.Itoa(i+1)] = part
	}
}

// ingestSource is the source of a name or subject that comes without one.
const ingestSource = "ingest"

// linkSubject links a subject to the current record, and adds it if it is new.
func (im *importer) linkSubject(line int, s draft) {
	key := text.Collate(s["subjectTerm"], s["subjectTermType"], s["subjectSource"])
	if im.subjects[key] == 0 {
		im.subjects[key] = im.save(&im.db.Subjects.Store, line, s)
	}
	im.savePart(&im.db.SubjectLinks.Store, line, draft{"subjectId": strconv.FormatInt(im.subjects[key], 10)})
}

var contactFields = []string{
	"salutation", "contactAddress1", "contactAddress2", "contactCity", "contactRegion", "contactCountry",
	"contactMailCode", "contactPhone", "contactFax", "contactEmail", "contactName",
}

// nameField finds the column for a field of a name. A contact detail is known, but has no column: it is not read.
func (im *importer) nameField(field string) (col *records.Column, known bool) {
	if field == "number" {
		field = "nameNumber"
	}
	if slices.Contains(contactFields, field) {
		return nil, true
	}
	col = importable(&im.db.Names.Store, field)
	return col, col != nil && col.Name == field
}

// linkName links a name to the current record, and adds it if it is new.
func (im *importer) linkName(line int, link, n draft) {
	given := n["nameType"]
	if n["nameType"] = importedNameType(given); n["nameType"] == "" {
		im.report(line, ruleImportRefused, "The name type %s is not Person, Family or Corporate Body.",
			finding.Quote(given))
		return
	}
	if text.Blank(n["nameSource"]) {
		n["nameSource"] = ingestSource
	}
	if text.Blank(n["sortName"]) {
		n["sortName"] = sortName(n)
	}
	names := &im.db.Names
	id := im.save(&names.Store, line, n)
	if parts := names.Get(id).NameParts; im.names[parts] == 0 {
		im.names[parts] = id
	} else {
		id = im.names[parts]
		names.RemoveLast()
	}
	link["primaryNameId"] = strconv.FormatInt(id, 10)
	im.savePart(&im.db.NameLinks.Store, line, link)
}

func importedNameType(given string) string {
	for start, nameType := range map[string]string{
		"pers": records.PersonType, "corp": records.CorporateType, "family": records.FamilyType,
	} {
		if strings.HasPrefix(given, start) || strings.HasPrefix(given, strings.ToUpper(start[:1])+start[1:]) {
			return nameType
		}
	}
	return ""
}

// sortName builds a sort name from the parts of a name.
func sortName(n draft) string {
	bracketed := func(s string) string {
		if s == "" {
			return ""
		}
		return "(" + s + ")"
	}
	switch n["nameType"] {
	case records.PersonType:
		main := text.Join(", ", n["personalPrimaryName"], n["personalRestOfName"])
		if n["personalDirectOrder"] == "1" {
			main = text.Join(" ", n["personalRestOfName"], n["personalPrimaryName"])
		}
		return text.Join(", ", main, n["personalPrefix"], n["nameNumber"], n["personalSuffix"], n["personalTitle"],
			bracketed(n["personalFullerForm"]), n["personalDates"], n["qualifier"])
	case records.FamilyType:
		return text.Join(" ", text.Join(", ", n["familyName"], n["familyNamePrefix"]), bracketed(n["qualifier"]))
	}
	body := text.Join(". ", n["corporatePrimaryName"], n["corporateSubordinate1"], n["corporateSubordinate2"])
	if body == "" {
		return ""
	}
	return text.Join(" ", body+".", bracketed(n["nameNumber"]), bracketed(n["qualifier"]))
}
