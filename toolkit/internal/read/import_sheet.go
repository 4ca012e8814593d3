package read

import (
	"io"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// A sheet is the text of a tab-delimited file, in cells.
type sheet struct {
	header     []string
	headerLine int
	rows       []sheetRow
}

type sheetRow struct {
	line  int
	cells []string
}

// headerWithin is how many lines from the top a header is looked for.
const headerWithin = 10

func splitLines(text string) []string {
	return strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n")
}

// findHeader looks for the line that names the key column of either import, and for what separates its cells.
func findHeader(lines []string) (index int, separator string, ok bool) {
	for index, line := range lines[:min(len(lines), headerWithin)] {
		if strings.Contains(strings.ToLower(line), "accession_number_1") { // ArchivesSpace's own sheet
			break
		}
		for _, separator := range []string{"\t", ",", ";", "|"} {
			for name := range strings.SplitSeq(line, separator) {
				switch strings.ToLower(strings.Trim(name, "\" \u00a0")) {
				case "accessionnumber", "accessionnumber1", "digitalobjectid":
					return index, separator, true
				}
			}
		}
	}
	return 0, "", false
}

// readSheet reads a file as people save it, and notes in db whatever would keep the Toolkit from reading it so.
// The sheet is nil if the file has no header.
func readSheet(r io.Reader, encoding string, db *records.Database) (*sheet, error) {
	content, err := sheetText(r, encoding, db)
	if err != nil {
		return nil, err
	}
	lines := splitLines(content)
	top, separator, ok := findHeader(lines)
	if !ok {
		return nil, nil
	}
	if top > 0 {
		notice(db, ruleImportLayout, 1,
			"The column names are on line %d, but the Toolkit takes them from line 1. Delete what is above them.",
			top+1)
	}
	var rows []sheetRow
	if separator == "\t" {
		for i, line := range lines[top:] {
			rows = append(rows, sheetRow{top + i + 1, strings.Split(line, "\t")})
		}
	} else {
		notice(db, ruleImportLayout, top+1,
			"The cells are separated by %q, but the Toolkit splits only at tabs. Save the sheet as \"Text (Tab "+
				"delimited)\".", separator)
		rows = splitCSV(lines[top:], top, separator[0])
	}
	s := &sheet{header: rows[0].cells, headerLine: top + 1}
	for _, r := range rows[1:] {
		for i, value := range r.cells {
			r.cells[i] = text.Trim(unquote(value))
		}
		for len(r.cells) > 0 && r.cells[len(r.cells)-1] == "" {
			r.cells = r.cells[:len(r.cells)-1]
		}
		if len(r.cells) > 0 {
			s.rows = append(s.rows, r)
		}
	}
	return s, nil
}

func sheetText(r io.Reader, encoding string, db *records.Database) (string, error) {
	stream, marked, err := charset.NewReader(r)
	if err != nil {
		return "", err
	}
	data, err := io.ReadAll(stream)
	switch {
	case err != nil:
		return "", err
	case marked == charset.UTF8:
		notice(db, ruleImportLayout, 1,
			"The file begins with a byte-order mark, which the Toolkit takes as part of the first column's name, so "+
				"it ignores that column. Save the sheet as \"Text (Tab delimited)\".")
	case marked != "":
		notice(db, ruleImportLayout, 1,
			"The file is in %s (\"Unicode Text\"), which the Toolkit cannot read. Save the sheet as \"Text (Tab "+
				"delimited)\".", marked)
	}
	first := charset.FirstNonASCII(string(data))
	if first < 0 {
		return string(data), nil
	}
	line := len(splitLines(string(data[:first])))
	switch content, found := charset.DecodeAs(string(data), "", encoding); {
	case found.Doubtful:
		db.Unreadable = true
		notice(db, ruleUnreadable, line,
			"The file is not in UTF-8, and its text makes no sense as %s. %s", found.Name, charset.Remedy)
		return content, nil
	case !utf8.Valid(data):
		notice(db, ruleImportEncoding, line, "The file is not in UTF-8, and was read as %s. "+
			"The Toolkit on a Mac, or on Windows in another region, reads its accented letters differently.",
			found.Name)
		return content, nil
	}
	if marked == "" {
		notice(db, ruleImportEncoding, line,
			"The file is in UTF-8 and has accented letters or other special characters, which the Toolkit on Windows "+
				"garbles.")
	}
	return string(data), nil
}

// splitCSV reads lines whose separator is not a tab. skipped is the number of lines above them.
func splitCSV(lines []string, skipped int, separator byte) []sheetRow {
	parsed, _ := table.ParseCSV(strings.Join(lines, "\n"), separator) // the Toolkit never sees these faults
	rows := make([]sheetRow, len(parsed))
	for i, r := range parsed {
		rows[i].line = skipped + r.Line
		for _, c := range r.Cells {
			rows[i].cells = append(rows[i].cells, c.Text)
		}
	}
	return rows
}

// unquote removes one pair of quotation marks around a cell. Doubled ones inside stay doubled.
func unquote(value string) string {
	if len(value) >= 2 && value[0] == '"' && value[len(value)-1] == '"' {
		return value[1 : len(value)-1]
	}
	return value
}
