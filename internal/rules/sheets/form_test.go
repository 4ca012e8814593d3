package sheets

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

func rulesOf(p *Prediction) string {
	var names []string
	for _, f := range p.Findings {
		names = append(names, strings.TrimPrefix(f.Rule, "sheet-"))
	}
	return strings.Join(names, " ")
}

// loaded returns the components of a sheet that has no finding, as ArchivesSpace shows them.
func loaded(t *testing.T, data []byte) (shown []string) {
	t.Helper()
	p := predict(t, data)
	if len(p.Findings) > 0 {
		t.Errorf("the copy has the findings %+v", p.Findings)
	}
	for c := range model.Each[*model.Component](p.Load.Batch) {
		shown = append(shown, strings.TrimSpace(c.ComponentID+" "+c.DisplayString()))
	}
	return shown
}

func TestFormsOfCSV(t *testing.T) {
	const codes, row = "ead,title,hierarchy,level\r\n", "ms101,Café,1,file\r\n"
	const sound = string(spreadsheet.Components) + "," + codes + "," + row
	windows, err := charmap.Windows1252.NewEncoder().String(strings.ReplaceAll(sound, ",", ";"))
	must(t, err)
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(sound,
		",", "\t"))
	must(t, err)
	for _, c := range []struct{ text, rules string }{
		{windows, "separator encoding"},
		{wide, "encoding separator"},
		{codes + row, "field-codes"},
		{strings.ToUpper(string(spreadsheet.Components)+","+codes) + "," + row, "field-codes"},
		{"," + codes + "," + row, "field-codes"},
		{strings.Replace(sound, "\r\n,", "\r\n17,", 1), "row-skipped"},
	} {
		if got := rulesOf(predict(t, []byte(c.text))); got != c.rules {
			t.Errorf("%q has the findings %q, want %q", c.text, got, c.rules)
		}
		result, _ := repaired(t, []byte(c.text), Options{}, nil)
		if got := loaded(t, result.Output); !slices.Equal(got, []string{"Café"}) {
			t.Errorf("%q loads %q", result.Output, got)
		}
	}
}

func TestNoCopyFromADoubtfulEncoding(t *testing.T) {
	text, err := charmap.Windows1251.NewEncoder().Bytes(whole(t, []string{"title,publish", "Переписка,Yes"}))
	must(t, err)
	if result, _ := repaired(t, text, Options{}, nil); !bytes.Equal(result.Output, text) || result.Changes != nil {
		t.Errorf("got the changes %+v", result.Changes)
	}
}

func TestWorkbookStaysAWorkbook(t *testing.T) {
	book := excelize.NewFile()
	must(t, book.SetCellStr("Sheet1", "A1", "Read me"))
	_, err := book.NewSheet("List")
	must(t, err)
	day := time.Date(1950, 3, 4, 0, 0, 0, 0, time.UTC)
	for address, cells := range map[string][]any{
		"A1": {string(spreadsheet.Components), "ead", "title", "hierarchy", "level", "begin", "unit_id"},
		"A2": {nil, "ms101", "Minutes", 1, "File", day, 7},
		"A4": {nil, "ms101", "Ledgers", 1, "file", 1950},
	} {
		must(t, book.SetSheetRow("List", address, &cells))
	}
	padded, err := book.NewStyle(&excelize.Style{CustomNumFmt: new("000")})
	must(t, err)
	must(t, book.SetCellStyle("List", "G2", "G2", padded))
	dropDown := excelize.NewDataValidation(true)
	dropDown.SetSqref("E2:E9")
	must(t, dropDown.SetDropList([]string{"File", "Item"}))
	must(t, book.AddDataValidation("List", dropDown))
	input, err := book.WriteToBuffer()
	must(t, err)

	if got, want := rulesOf(predict(t, input.Bytes())), "not-first date-cell number-cell empty-row"; got != want {
		t.Errorf("got the findings %q, want %q", got, want)
	}
	result, _ := repaired(t, input.Bytes(), Options{}, nil)
	if diff := cmp.Diff([]string{"007 Minutes, 1950-03-04", "Ledgers, 1950"}, loaded(t, result.Output)); diff != "" {
		t.Error(diff)
	}
	output, err := excelize.OpenReader(bytes.NewReader(result.Output))
	must(t, err)
	dropDowns, _ := output.GetDataValidations("List")
	if kept, _ := output.GetCellValue("Sheet1", "A1"); kept != "Read me" || len(dropDowns) != 1 {
		t.Errorf("the other worksheet has %q, and there are %d drop-downs", kept, len(dropDowns))
	}
}

func TestWorkbookGetsItsFirstColumnBack(t *testing.T) {
	book := excelize.NewFile()
	must(t, book.SetSheetRow("Sheet1", "A1", &[]any{"ead", "title", "hierarchy", "level", "unit_id"}))
	must(t, book.SetSheetRow("Sheet1", "A2", &[]any{"ms101", "Minutes", 1, "file", true}))
	input, err := book.WriteToBuffer()
	must(t, err)
	result, _ := repaired(t, input.Bytes(), Options{}, nil)
	if diff := cmp.Diff([]string{"1 Minutes"}, loaded(t, result.Output)); diff != "" {
		t.Error(diff)
	}
}

func TestAgainstASite(t *testing.T) {
	const uri = "/repositories/2/resources/5"
	name := model.Names{&model.PersonName{PrimaryName: "Ames"}}
	known := site
	known.Site = &target.Site{
		Resources:  []target.SiteRecord{{URI: uri, EADID: "ms101", Title: "Ames papers"}},
		Components: map[string][]target.SiteComponent{uri: {{RefID: "old"}}},
		Boxes: []target.SiteBox{
			{Type: "box", Indicator: "1", Collections: []target.Link{{URI: uri}}},
			{Type: "box", Indicator: "9", Barcode: "39009"},
		},
		Agents: []target.SiteAgent{{URI: "/agents/people/12", Type: model.AgentPerson, Names: name}},
		Subjects: []target.SiteSubject{{URI: "/subjects/3",
			Terms: []*model.Term{{Term: "Canals", TermType: "topical"}}}},
	}
	data := whole(t, []string{
		"title,ref_id,cont_instance_type,type_1,indicator_1,barcode,people_agent_record_id_1,subject_1_term",
		"A,,Text,Box,1,,12,Canals", "B,,Text,Box,2,39009", "C,OLD", "D,,,,,,13",
	})
	p := Predict(read(t, data), spreadsheet.Components, known)
	if got, want := rulesOf(p), "barcode-on-site ref-id record-id-unknown"; got != want {
		t.Errorf("got the findings %q, want %q", got, want)
	}
	for _, record := range p.Load.Batch.Records {
		if _, isComponent := record.(*model.Component); !isComponent && record.Identity().Origin == 2 {
			t.Errorf("the first row makes a new %s", record.RecordType())
		}
	}

	known.Collection, known.Release = target.Collection{}, target.Release{OnlyOneIsYes: true, AnyTitleMarkup: true}
	data = whole(t, []string{"ead,title,publish", "rg7,<emph>A,TRUE"})
	if got, want := rulesOf(Predict(read(t, data), spreadsheet.Components,
		known)), "collection-not-on-site flag"; got != want {
		t.Errorf("got the findings %q, want %q", got, want)
	}
}
