package accessions

import (
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
	textencoding "golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/target"
)

func clean(data []byte) ([]byte, []Change, error) {
	r := Repair(data, Options{Target: target.Target{Today: today}})
	return r.Output, r.Changes, r.Err
}

func TestEveryFormGivesTheSameRecords(t *testing.T) {
	const plain = "accession_number_1,accession_title,accession_accession_date\n1,Café “Ré”,2001-05-04\n"
	encoded := func(e textencoding.Encoding, text string) string {
		out, err := e.NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		return out
	}
	tabs := strings.ReplaceAll(plain, ",", "\t")
	want := string(batchJSON(t, Check([]byte(plain), target.Target{}).Batch))
	for name, sheet := range map[string]string{
		"semicolons": strings.ReplaceAll(plain, ",", ";"),
		"quoted semicolons": `"` + strings.NewReplacer(",", `";"`, "\n",
			"\"\n\"").Replace(strings.TrimSpace(plain)) + `"`,
		"Windows-1252":    encoded(charmap.Windows1252, plain),
		"Unicode Text":    encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), tabs),
		"unmarked UTF-16": encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), plain),
		"title row":       "Gifts of 2001\n\n" + tabs,
		"capitals":        strings.Replace(plain, "accession_title", "Accession Title", 1),
	} {
		result := Check([]byte(sheet), target.Target{})
		if !rejected(result) || string(batchJSON(t, result.Batch)) != want {
			t.Errorf("%s: %+v\n%s", name, result.Findings, batchJSON(t, result.Batch))
		}
		output, changes, err := clean([]byte(sheet))
		if got := strings.TrimPrefix(string(output), "\uFEFF"); err != nil || got != plain || len(changes) == 0 {
			t.Errorf("%s: cleaned to %q, %v, %v", name, got, changes, err)
		}
	}
}

func TestRepair(t *testing.T) {
	for _, c := range []struct{ sheet, want string }{
		{with("accession_title", `"Needless quotes"`), with("accession_title", `"Needless quotes"`)},
		{dated("5/4/01") + "2,5/4/2001\n3,25/4/2001\n", dated("5/4/01") + "2,5/4/2001\n3,25/4/2001\n"},
		{dated("25/4/2001"), dated("2001-04-25")},
		{with(",Shelf Mark,Notes,accession_title", "a,b,c,d"),
			with("column_c,shelf_mark,column_notes,accession_title", "a,b,c,d")},
		{with("accession_title", `12" discs`, `"A "b", c"`), with("accession_title", `"12"" discs"`, `"A ""b"", c"`)},
		{with("accession_use_restrictions,extent_type", `TRUE,""`),
			with("accession_use_restrictions,extent_type", "1,")},
		{with("agent_name_primary_name,agent_role,agent_type", "Doe,source ,Family"),
			with("agent_type,agent_name_primary_name,agent_role", "agent_family,Doe,source")},
	} {
		got, changes, err := clean([]byte(c.sheet))
		if diff := cmp.Diff(c.want, string(got)); err != nil || diff != "" || (changes == nil) != (c.sheet == c.want) {
			t.Errorf("%q: %v, %v\n%s", c.sheet, changes, err, diff)
		}
	}
	for _, sheet := range []string{with("accession_title", `"Open`), with("accession_title", "Caf\x8e"),
		with("accession_title", "Café \xff"),
		with("accession_title,extent_type", "Two\rlines,"), "Name,Age\n"} {
		if _, _, err := clean([]byte(sheet)); err == nil {
			t.Errorf("%q was cleaned by guessing", sheet)
		}
	}
}

func TestChangesHaveTheInputsPlaces(t *testing.T) {
	r := Repair([]byte("Gifts\n"+with("accession_use_restrictions,accession_title", "yes,\"A\nB\"", "ask,")), Options{})
	want := []Change{
		{Change: finding.Change{Rule: "accession-title-row", Line: 1, Row: 1, Certainty: finding.Certain,
			Message: `Removed the row above the column names: "Gifts".`}},
		{Change: finding.Change{Rule: "accession-flag-ignored", Line: 3, Row: 3, Certainty: finding.Certain,
			Message: `Changed "yes" to "1".`, Before: "yes", After: "1"}, Column: "accession_use_restrictions"},
	}
	if diff := cmp.Diff(want, r.Changes); diff != "" {
		t.Error(diff)
	}
	if left := r.After[0]; left.Row != 4 || left.Line != 5 {
		t.Errorf("what is left is not at its place in the input: %+v", left)
	}
}

func TestWorkbook(t *testing.T) {
	must := func(_ int, err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	book := excelize.NewFile()
	header := []any{"accession_number_1", "accession_accession_date", "accession_use_restrictions",
		"accession_number_2", "user_defined_string_1"}
	must(0, book.SetCellValue("Sheet1", "A1", "Instructions"))
	for _, name := range []string{"2001", "2002"} {
		must(book.NewSheet(name))
		must(0, book.SetSheetRow(name, "A2", &header))
	}
	must(0, book.SetSheetRow("2001", "A3", &[]any{2001, time.Date(2001, 5, 4, 0, 0, 0, 0, time.UTC), true, 7,
		39002012345678}))
	for address, format := range map[string]string{"B3": "d/m/yy", "D3": "000"} {
		style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &format})
		must(style, err)
		must(0, book.SetCellStyle("2001", address, address, style))
	}
	data, err := book.WriteToBuffer()
	must(0, err)

	const findings = "workbook 1 fix, other-sheet 1, flag-ignored 3 accession_use_restrictions fix"
	if got, _ := outline(Check(data.Bytes(), target.Target{}).Findings); got != findings {
		t.Error(got)
	}
	output, _, err := clean(data.Bytes())
	if !strings.HasSuffix(string(output), "_1\r\n2001,2001-05-04,1,007,39002012345678\r\n") {
		t.Errorf("%q, %v", output, err)
	}
}
