package read

import (
	"cmp"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// TabDelimited reads a tab-delimited file of accessions or digital objects.
func TabDelimited(r io.Reader, encoding string) (*records.Database, error) {
	t := &tabImporter{importer: newImporter(), objects: map[string]int64{}}
	s, err := readSheet(r, encoding, t.db)
	switch {
	case err != nil:
		return nil, err
	case t.db.Unreadable:
		return t.db, nil
	case s == nil:
		return refused(ruleNotToolkit, 1,
			"This is not one of the Toolkit's tab-delimited files: it has no column named accessionNumber, "+
				"accessionNumber1 or digitalObjectId."), nil
	case len(s.rows) == 0:
		notice(t.db, ruleImportLayout, s.headerLine, "The file has column names but no rows.")
	}
	t.main = &t.db.Accessions.Store
	if slices.ContainsFunc(s.header, func(name string) bool { return suggest.ValueKey(name) == "digitalobjectid" }) {
		t.main = &t.db.DigitalObjects.Store
	}
	t.readHeader(s)
	t.unreadNumber, t.readDay = "0", t.dayReader(t.datePattern(s))
	for _, row := range s.rows {
		t.readRow(row)
	}
	return finish(t.db), nil
}

type tabImporter struct {
	*importer
	main    *records.Store
	columns []string         // for each cell, the Toolkit's name for its column, or "" if it is ignored
	objects map[string]int64 // digital objects by ID
}

const namePrefix = "Name_"

// noteColumns are the note columns of the digital object import, with the names of their note types.
var noteColumns = map[string]string{
	"abstract": "Abstract", "biographicalHistorical": "Biographical/Historical note",
	"conditionsGoverningAccess": "Conditions Governing Access note",
	"conditionsGoverningUse":    "Conditions Governing Use note",
	"custodialHistory":          "Custodial History note", "dimensions": "Dimensions note",
	"existenceLocationCopies":    "Existence and Location of Copies note",
	"existenceLocationOriginals": "Existence and Location of Originals note",
	"generalNote":                "General note", "genPhysDesc": "General Physical Description note",
	"languageOfMaterials": "Language of Materials note", "legalStatus": "Legal Status note",
	"materialSpecificDetails": "Material Specific Details note", "physFacet": "Physical Facet note",
	"physCharacteristics":   "Physical Characteristics and Technical Requirements note",
	"preferredCitation":     "Preferred Citation note",
	"processingInformation": "Processing Information note", "relatedMaterials": "Related Archival Materials note",
	"scopeContents": "Scope and Contents note", "sourceAcquisition": "Immediate Source of Acquisition note",
}

var fileVersionColumns = []string{"uri", "useStatement", "eadDaoActuate", "eadDaoShow"}

// specialColumns are those that are not plain fields of the record. They match in any letter case.
func (t *tabImporter) specialColumns() []string {
	shared := []string{
		"dateExpression", "subjectTerm", "subjectTermType", "subjectSource", "nameFunction", "nameRole", "nameForm",
	}
	if t.main == &t.db.Accessions.Store {
		return append(shared, "accessionNumber", "resourceIdentifier")
	}
	return slices.Concat(shared, []string{"digitalObjectId", "isComponent"}, fileVersionColumns,
		slices.Collect(maps.Keys(noteColumns)))
}

// recognise returns the column that a header cell stands for, and whether the Toolkit would know it as written.
func (t *tabImporter) recognise(written string) (name string, exact bool) {
	for _, name := range t.specialColumns() {
		if suggest.ValueKey(name) == suggest.ValueKey(written) {
			return name, strings.EqualFold(name, written)
		}
	}
	if col := importable(t.main, suggest.ValueKey(written)); col != nil {
		return col.Name, col.Name == written
	}
	if field, ok := strings.CutPrefix(written, namePrefix); ok {
		if _, known := t.nameField(field); known {
			return written, true
		}
	}
	if field, ok := strings.CutPrefix(suggest.ValueKey(written), "name"); ok {
		if col, _ := t.nameField(field); col != nil {
			return namePrefix + strings.Replace(col.Name, "nameNumber", "number", 1), false
		}
	}
	return "", false
}

func (t *tabImporter) readHeader(s *sheet) {
	for i, written := range s.header {
		name, exact := t.recognise(written)
		used := func(r sheetRow) bool { return i < len(r.cells) && r.cells[i] != "" }
		switch {
		case name == "" && slices.ContainsFunc(s.rows, used):
			notice(t.db, ruleImportIgnored, s.headerLine,
				"The Toolkit knows no column named %s (column %d), and ignores its values.",
				finding.Quote(written), i+1)
		case name != "" && !exact:
			notice(t.db, ruleImportLayout, s.headerLine,
				"Column %d is named %.70q, which the Toolkit ignores. Name it exactly %s, with no spaces or "+
					"quotation marks.", i+1, written, name)
		case name != "" && slices.Contains(t.columns, name):
			notice(t.db, ruleImportIgnored, s.headerLine,
				"There is more than one column named %s, and only one value is kept for each row.", name)
		}
		t.columns = append(t.columns, name)
	}
}

// A tabRow is the cells of one row that hold something, by column.
type tabRow map[string]cell

func (t *tabImporter) readRow(r sheetRow) {
	if len(r.cells) > len(t.columns) {
		notice(t.db, ruleImportRefused, r.line, "The row has %d cells, but there are only %d column names.",
			len(r.cells), len(t.columns))
		return
	}
	d, cells := t.begin(t.main, r.line), tabRow{}
	for i, value := range r.cells {
		name := t.columns[i]
		if name == "" || value == "" {
			continue
		}
		cells[name] = cell{name, value, r.line}
		if col := importable(t.main, name); col != nil {
			t.set(d, col, cell{name, strings.ReplaceAll(value, "|", "\n"), r.line})
		}
		if strings.Contains(value, `""`) && !strings.HasPrefix(name, namePrefix+"contact") {
			t.report(r.line, ruleImportAltered,
				"The %s has doubled quotation marks, as a spreadsheet program saves them, and the Toolkit leaves "+
					"them doubled.", name)
		}
	}
	if begin, end, ok := yearsOf(cells["dateExpression"].value); ok {
		d["dateBegin"], d["dateEnd"] = cmp.Or(d["dateBegin"], begin), cmp.Or(d["dateEnd"], end)
	}
	t.splitNumber(d, cells["accessionNumber"])
	if t.main == &t.db.DigitalObjects.Store {
		t.readObject(d, cells, r.line)
	}
	t.readSubjects(cells)
	t.readName(cells, r.line)
	t.save(t.main, r.line, d)
}

// copyCells fills a draft of table s from the cells; fields maps a cell's column to the draft's.
func (t *tabImporter) copyCells(s *records.Store, cells tabRow, fields ...[2]string) draft {
	d := draft{}
	for _, f := range fields {
		t.set(d, importable(s, f[1]), cells[f[0]])
	}
	return d
}

func (t *tabImporter) readSubjects(cells tabRow) {
	terms := cells["subjectTerm"]
	for term := range strings.SplitSeq(terms.value, "|") {
		if text.Blank(term) {
			continue
		}
		s := t.copyCells(&t.db.Subjects.Store, cells, [2]string{"subjectTermType", "subjectTermType"},
			[2]string{"subjectSource", "subjectSource"})
		t.set(s, importable(&t.db.Subjects.Store, terms.name), cell{terms.name, text.Trim(term), terms.line})
		if !slices.Contains(t.columns, "subjectSource") {
			s["subjectSource"] = ingestSource
		}
		t.linkSubject(terms.line, s)
	}
}

func (t *tabImporter) readName(cells tabRow, line int) {
	n := draft{}
	for _, column := range t.columns {
		if field, ok := strings.CutPrefix(column, namePrefix); ok {
			if col, _ := t.nameField(field); col != nil {
				t.set(n, col, cells[column])
			}
		}
	}
	if len(n) > 0 {
		t.linkName(line, t.copyCells(&t.db.NameLinks.Store, cells,
			[2]string{"nameFunction", "nameLinkFunction"}, [2]string{"nameRole", "role"},
			[2]string{"nameForm", "form"}), n)
	}
}

func (t *tabImporter) readObject(d draft, cells tabRow, line int) {
	id := cells["digitalObjectId"]
	switch parent, isPart := t.objects[text.KeyOf(id.value)], strings.ToLower(cells["isComponent"].value); {
	case isPart != "true" && isPart != "yes":
		t.set(d, importable(t.main, "metsIdentifier"), id)
		t.objects[text.KeyOf(id.value)] = cmp.Or(parent, t.current.ID)
	case parent == 0:
		t.report(line, ruleImportParent, "No earlier row has the digitalObjectId %s of which this row is a component.",
			finding.Quote(id.value))
		parent = -1
		fallthrough
	default:
		d["parentDigitalObjectId"] = strconv.FormatInt(parent, 10)
	}
	file := draft{}
	for _, name := range fileVersionColumns {
		t.set(file, importable(&t.db.FileVersions.Store, name), cells[name])
	}
	if len(file) > 0 {
		t.savePart(&t.db.FileVersions.Store, line, file)
	}
	for i, column := range t.columns {
		if typeName := noteColumns[column]; typeName != "" && cells[column].value != "" {
			typeID := t.save(&t.db.NoteTypes.Store, 0, draft{"notesEtcName": typeName, "notesEtcLabel": typeName})
			t.savePart(&t.db.Notes.Store, line, draft{
				"descriminator": records.PlainNote, "notesEtcTypeId": strconv.FormatInt(typeID, 10),
				"noteContent":    cells[column].value,
				"sequenceNumber": strconv.Itoa(i), "internalOnly": "0",
			})
		}
	}
}
