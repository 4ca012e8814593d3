package accessions

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

const (
	base   = "accession_number_1,accession_accession_date"
	family = "agent_role,agent_type,agent_name_primary_name"
)

var today = time.Date(2020, 6, 10, 0, 0, 0, 0, time.UTC)

// with returns a sound sheet with more columns. Its rows start at 2.
func with(header string, rows ...string) string {
	sheet := base + "," + header + "\n"
	for i, cells := range rows {
		sheet += fmt.Sprintf("%d,2001-05-04,%s\n", i+1, cells)
	}
	return sheet
}

func dated(date string) string { return base + "\n1," + date + "\n" }

// Each finding is "rule row column", and then "fix" if it is automatic. says is part of a message or a remedy.
var ruleCases = []struct{ sheet, want, says string }{
	{with("accession_title", "Gift"), "", ""},
	{"", "no-rows 1", ""},
	{"PK\x03\x04 cut short", "workbook 1", "damaged"},
	{with("accession_title", "Caf\xe9"), "encoding 2 accession_title fix", "Windows-1252"},
	{with("accession_title", "\xc0\xf0\xf5\xe8\xe2"), "encoding 2 accession_title", "cannot be told"},
	{"sep=;\naccession_number_1;accession_accession_date\n;2001-05-04",
		"title-row 1 fix, delimiter 2 fix, required 3 accession_number_1", ""},
	{with("accession_title", `12" discs`, `"A "b", c"`, ` "d, e"`),
		"quote 2 accession_title fix, quote 3 accession_title fix, quote 4 accession_title fix", ""},
	{with("accession_title", `"Open`, "Next"), "quote 2 accession_title", "not closed"},
	{with("accession_title", "A\r", "B\r"), "line-ends 2 fix", "Windows"},
	{with("Accession Title,Notes", "A,B"), "header 1 Accession Title fix, header 1 Notes fix, unknown-column 1 Notes",
		"Rename the column accession_title"},
	{with("acession_provenance,date_1_begins,provenance_", "A,B,C"),
		"unknown-column 1 acession_provenance, unknown-column 1 date_1_begins, unknown-column 1 provenance_",
		"mean date_1_begin?"},
	{with("accession_title", "A,B"), "unknown-column 1 D", "no name"},
	{with(",accession_title", ",A"), "blank-header 1 C fix", ""},
	{with("accession_title,,", "A,,"), "", ""},
	{with("accession_title,accession_title", "A,B", ",C"), "repeated-column 2 accession_title", `drops "A"`},
	{with("extent_number,subject_term,agent_type,date_1_type", `"","",""," "`), "blank-cell 2 agent_type fix", ""},
	{with("date_1_label,date_1_begin", `"",1900`), "blank-cell 2 date_1_label fix", ""},
	{with("agent_name_primary_name,agent_role,agent_type", "Doe,source,agent_family"),
		"column-order 2 agent_name_primary_name fix", "Move the column agent_type"},
	{with(family+",agent_contact_fax,agent_contact_name", "source,agent_family,Doe,555,Jo"),
		"column-order 2 agent_contact_fax fix", ""},
	{with(family+",agent_contact_telephone", "source,agent_family,Doe,555"), "required 2 agent_contact_name",
		"no column"},
	{with(family, "source,,", ",agent_family,Doe", "source,agent_family,"),
		"required 2 agent_type, required 3 agent_role, required 4 agent_name_primary_name", ""},
	{with(family+",agent_name_description_citation", "source,agent_family,Doe,A book"),
		"required 2 agent_name_description_note", ""},
	{with(family, "source,Family,Doe", "source,donor,Doe"), "agent-type 2 agent_type fix, agent-type 3 agent_type", ""},
	{with(family+",agent_name_authority_id", "source,agent_family,Doe,n1", "source,agent_family,Roe,n1",
		"source,agent_corporate_entity,Doe,n1"),
		"agent-merged 3 agent_name_primary_name, authority-clash 4 agent_name_authority_id", "in row 2"},
	{with(family+",agent_name_suffix,agent_name_sort_name", "source,agent_family,Doe,Jr,D"),
		"cell-ignored 2 agent_name_suffix, cell-ignored 2 agent_name_sort_name", ""},
	{with("accession_number_2,accession_number_3", ",7"), "number-gap 2 accession_number_2", ""},
	{base + "\né,2001-05-04\nE,2001-05-04", "number-repeated 3 accession_number_1", "row 2"},
	{with("user_defined_string_1", strings.Repeat("x", 256)), "too-long 2 user_defined_string_1", "256 characters"},
	{with("accession_inventory", strings.Repeat("é", 40000)), "too-long 2 accession_inventory", "80000 bytes"},
	{with("accession_title", "😀", "<untitled>"), "character 2 accession_title, title-markup 3 accession_title",
		"U+1F600"},
	{with("user_defined_real_1,accession_processing_hours_total", `"1,5",2 h`),
		"not-a-number 2 user_defined_real_1, not-a-number 2 accession_processing_hours_total", ""},
	{with("date_1_begin,date_1_end,date_1_type,date_1_label", "1950,1900,,", "25/4/1900,5/4/1901,Single,",
		",,,creation", "37015,,,"),
		"date-reversed 2 date_1_end, date-invalid 3 date_1_begin fix, date-invalid 3 date_1_end, " +
			"date-type 3 date_1_type fix, date-empty 4 date_1_label, date-future 5 date_1_begin", ""},
	{with("accession_acquisition_type", "gift ", "Gift", "Gift", " gift"),
		"list-padding 2 accession_acquisition_type fix, new-list-value 3 accession_acquisition_type fix, " +
			"new-list-value 5 accession_acquisition_type fix", `Write "gift"`},
	{with("extent_number,extent_type", "2,lin. ft."), "new-list-value 2 extent_type", `mean "linear_feet"`},
	{with("extent_number,extent_type", "two,reels"), "extent-number 2 extent_number", ""},
	{with("accession_use_restrictions", "TRUE", "FALSE", "Ask first"),
		"flag-ignored 2 accession_use_restrictions fix, flag-ignored 4 accession_use_restrictions", ""},
	{with("accession_title,accession_number_2", "#REF!,Jan-01", "CafÃ©,2.00101E+11"),
		"formula 2 accession_title, number-mangled 2 accession_number_2, garbled 3 accession_title, " +
			"number-mangled 3 accession_number_2", `"Café"`},
	{with("date_1_expression", "1900-1950", "undated", "1960"), "date-unsearchable 2 date_1_expression", "2 dates"},
	{with(family+",agent_contact_name,agent_contact_fax", "source,agent_family,Doe,Jo,555",
		"source,agent_family,Doe,Jo,556", "source,agent_family,Doe,Al,557"),
		"contact-dropped 3 agent_contact_fax", "row 2"},
	{with("accession_publish", "TRUE", "x", "0", "no"),
		"flag-ignored 3 accession_publish fix, publish-default 4 accession_publish", ""},
	{with("accession_processed,accession_processed_date", "0,2002-01-01", "1,", "1,5/4/2002", "1,5/24/2002"),
		"cell-ignored 2 accession_processed_date, carried-over 3 accession_processed_date, " +
			"date-altered 4 accession_processed_date, date-altered 5 accession_processed_date fix", `"4/5/2002"`},
	{with("date_1_begin", "1900") + ",,1950", "stray-row 3 date_1_begin", ""},
	{"accession_number_1\n1\n2", "date-missing 2 accession_accession_date", "every accession"},
	{dated(""), "date-missing 2 accession_accession_date", "9999-12-31"},
	{dated("4/25/2001"), "", ""},
	{dated("4 May 2001"), "", ""},
	{dated("2001-05-04T10:30:00Z"), "", ""},
	{dated("2021-05-04"), "date-future 2 accession_accession_date", ""},
	{dated("5/4/01"), "date-ambiguous 2 accession_accession_date", "1 April 2005"},
	{dated("5/4/98"), "date-invalid 2 accession_accession_date", ""},
	{dated("5/4/2001"), "date-assumed 2 accession_accession_date", "stores 4 May 2001"},
	{dated("5.4.2001"), "date-assumed 2 accession_accession_date", "stores 5 April 2001"},
	{dated("5/4/2001 0:00"), "date-ambiguous 2 accession_accession_date", "stores 5 April 2001"},
	{dated("4-May-55"), "date-assumed 2 accession_accession_date", "4 May 2055"},
	{dated("May 2001"), "date-altered 2 accession_accession_date", "1 May 2001"},
	{dated("1201"), "date-altered 2 accession_accession_date", "1 December 2020"},
	{dated("37015"), "date-altered 2 accession_accession_date", "Excel"},
	{dated("before 2001-05-04"), "date-altered 2 accession_accession_date", ""},
	{dated("20011-05-04"), "date-invalid 2 accession_accession_date", "year 20011"},
	{dated("25/4/2001"), "date-invalid 2 accession_accession_date fix", "month before the day"},
	{dated("25/4/2001") + "2,5/4/2001", "date-invalid 2 accession_accession_date, " +
		"date-assumed 3 accession_accession_date", "other dates"},
	{with("user_defined_date_1", "5/4/2001", "4/25/2001"),
		"date-ambiguous 2 user_defined_date_1, date-invalid 3 user_defined_date_1", "day before the month"},
}

func outline(findings []finding.Finding) (outline, text string) {
	var items []string
	for _, f := range findings {
		item := strings.TrimSpace(fmt.Sprint(strings.TrimPrefix(f.Rule, "accession-"), " ", f.Row, " ", f.ColumnName))
		if f.Fix == finding.FixAutomatic {
			item += " fix"
		}
		items, text = append(items, item), text+f.Message+" "+f.Remedy+"\n"
	}
	return strings.Join(items, ", "), text
}

func TestFindings(t *testing.T) {
	for _, c := range ruleCases {
		got, text := outline(Check([]byte(c.sheet), target.Target{Today: today}).Findings)
		if got != c.want || !strings.Contains(text, c.says) {
			t.Errorf("%.200q:\n got %s\nwant %s, saying %q\n%s", c.sheet, got, c.want, c.says, text)
		}
	}
}

func TestEveryRuleIsTested(t *testing.T) {
	tested := "other-sheet " // by TestWorkbook
	for _, c := range ruleCases {
		tested += c.want + " "
	}
	for _, rule := range Rules() {
		if !slices.Contains(strings.Fields(tested), strings.TrimPrefix(rule.Name, "accession-")) {
			t.Error(rule.Name, "has no test")
		}
	}
}

func TestSiteOptions(t *testing.T) {
	lists, err := model.ReadLists(strings.NewReader(`[{"name": "accession_acquisition_type", "values": ` +
		`["Bequest"]}, {"name": "date_type", "values": ["single"]}]`))
	if err != nil {
		t.Fatal(err)
	}
	sheet := with("accession_title,accession_acquisition_type,date_1_begin,date_1_type", "😀,Bequest,1900,single",
		",,1900,bulk")
	if got, _ := outline(Check([]byte(sheet), target.Target{Lists: lists,
		UTF8MB4: true}).Findings); got != "date-type 3 date_1_type" {
		t.Error(got)
	}
}

func TestRepairObeysTheLists(t *testing.T) {
	lists, err := model.ReadLists(strings.NewReader(`[{"name": "date_type", "values": ["single", "span"]}]`))
	if err != nil {
		t.Fatal(err)
	}
	const columns = "date_1_begin,date_1_type"
	got := Repair([]byte(with(columns, "1900,Span", "1900,Bulk")),
		Options{Target: target.Target{Lists: lists}}).Output
	if want := with(columns, "1900,span", "1900,Bulk"); string(got) != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestPlacesAndDroppedCells(t *testing.T) {
	result := Check([]byte(with("accession_title,shelf_mark,agent_contact_telephone_ext", "\"Two\nlines\",,",
		"B,A4,247")), target.Target{})
	if diff := cmp.Diff([]Cell{{Line: 4, Row: 3, Column: "shelf_mark", Text: "A4"}}, result.Dropped); diff != "" {
		t.Error(diff)
	}
	if line := result.Line(result.Batch.Records[1].Identity().Origin); line != 4 {
		t.Error("the second accession is on line", line)
	}
	if got, text := outline(result.Findings); !strings.Contains(got, "cell-ignored 3") || strings.Contains(text,
		"247") {
		t.Errorf("the extension should be reported and not shown: %s\n%s", got, text)
	}
}
