package input

import (
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/internal/table"
)

// A header is the cells of a row that may name columns, as their words joined by underscores.
type header []string

func (h header) has(names ...string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(h, name) })
}

func (h header) hasLike(pattern *regexp.Regexp) bool {
	return slices.ContainsFunc(h, pattern.MatchString)
}

var (
	// The words with which the templates of "Load via Spreadsheet" mark their row of field codes.
	componentsMark     = regexp.MustCompile(`archivesspace_field_code`)
	digitalObjectsMark = regexp.MustCompile(`archivesspace_digital_object_import_field_codes`)

	hierarchyLabel  = regexp.MustCompile(`^hierarchical_relationship`)
	accessionColumn = regexp.MustCompile(`^accession_`)
	// The release after 4.2.1 numbers the parts of an accession that can repeat.
	renamedColumn = regexp.MustCompile(`^(?:accession_id_[1-4]|extent_\d+_extent_type|agent_\d+_agent_type)$`)
)

// templates tells sheets by their column names. The first that fits any row near the top decides.
var templates = []struct {
	fits    func(header) bool
	content Content
}{
	{func(h header) bool { return h[:1].hasLike(componentsMark) && h.has("archival_object_id") },
		other("a sheet that links top containers to components",
			`Load it with "Load via Spreadsheet" on the resource, as a top container sheet.`)},
	{func(h header) bool { return h[:1].hasLike(componentsMark) }, Content{Kind: Components}},
	{func(h header) bool { return h[:1].hasLike(digitalObjectsMark) }, Content{Kind: DigitalObjects}},
	{func(h header) bool { return h.has("accession_number_1") }, Content{Kind: Accessions}},
	{func(h header) bool { return h.has("hierarchy", "level") || h.hasLike(hierarchyLabel) },
		Content{Kind: Components}},
	{func(h header) bool { return h.has("ao_ref_id") || h.has("ao_uri") }, Content{Kind: DigitalObjects}},
	{func(h header) bool { return h.has("digital_object_id") || h.has("digital_object_title") },
		other("a sheet of digital objects", importAs("Digital Object CSV"))},
	{func(h header) bool { return h.hasLike(renamedColumn) && h.hasLike(accessionColumn) },
		other("a sheet of accessions with the column names of a release after 4.2.1, such as accession_id_1",
			"Only such a release imports it. For 4.2.1 and earlier, use the template that has accession_number_1.")},
	{func(h header) bool { return h.has("location_building") },
		other("a sheet of locations", importAs("Location CSV"))},
	{func(h header) bool { return h.has("term_1", "term_type_1") || h.has("subject_source", "term_1") },
		other("a sheet of subjects", importAs("Subject CSV"))},
	{func(h header) bool { return h.has("surveyed_by", "survey_begin") },
		other("a sheet of assessments", importAs("Assessment CSV"))},
	{func(h header) bool { return h.has("key", "rule", "answer") },
		other("a table of preflight's questions", `Give it to "preflight fix" with --answers.`)},
	{func(h header) bool { return h.has("rule", "message", "line") || h.has("old_path", "new_path") },
		other("a report that preflight wrote", "Keep it out of the folder of files to import.")},
}

// ForeignTable is what a sheet of the kind [Accessions] turns out to be if the importer would make nothing of it.
var ForeignTable = other("a table with none of the columns of ArchivesSpace's templates",
	"If it holds accessions, say what its columns are under [columns] in preflight.toml, or in the questions of fix.")

// tellTable tells a sheet's kind, and reports whether its column names show it. Any other is taken for accessions
// under an archive's own names.
func tellTable(data []byte) (content Content, recognised bool) {
	file, err := table.ReadHead(data, accessioncsv.IsColumn)
	if err != nil {
		return other("a workbook that is damaged or too large to read", adviceSpreadsheet), true
	}
	var headers []header
	for _, sheet := range file.Sheets {
		for _, row := range sheet.Rows {
			if h := headerOf(row); len(h) > 0 && (!sheet.Hidden || h[:1].hasLike(componentsMark)) {
				headers = append(headers, h)
			}
		}
		_, known := table.FindHeader(sheet.Rows, accessioncsv.IsColumn)
		_, likely := table.FindHeader(sheet.Rows, accessioncsv.IsLikelyColumn)
		recognised = recognised || known > 0 || likely > 1
	}
	for _, template := range templates {
		if slices.ContainsFunc(headers, template.fits) {
			return template.content, true
		}
	}
	return Content{Kind: Accessions}, recognised
}

func headerOf(row table.Row) (h header) {
	for _, cell := range row.Cells {
		if strings.ContainsAny(cell.Text, "<>") { // XML that mentions a column is no sheet
			cell.Text = ""
		}
		h = append(h, strings.Join(suggest.Words(cell.Text), "_"))
	}
	return h
}
