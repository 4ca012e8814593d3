package input

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/internal/table"
)

func workbookOf(t *testing.T, rows ...[]any) string {
	t.Helper()
	book := table.NewWorkbook()
	page := book.NewPage("Sheet")
	for _, row := range rows {
		page.Add(row...)
	}
	var out bytes.Buffer
	if err := book.Write(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestTell(t *testing.T) {
	stored := func(name string) string {
		data, err := os.ReadFile(filepath.Join("testdata", name))
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	const marker = "ArchivesSpace field code (please don't edit this row)"
	for _, c := range []struct {
		name, data string
		kind       Kind
		says       string
	}{
		{"a.xml", "<ead/>", XML, ""},
		{"a.csv", "<OAI-PMH><e:ead xmlns:e='x'></e:ead></OAI-PMH>", XML, ""},
		{"a.txt", "Warning: slow\n<ead>\n</ead>", XML, ""},
		{"a.xml", "<eac-cpf/>", XML, ""},
		{"a.xml", "", XML, ""},
		{"a.xml", "<html><body>Not found</body></html>", XML, ""},
		{"a.xml", stored("word.docx"), Other, "Word document"},
		{"a.csv", stored("doc.pdf"), Other, "PDF"},
		{"a.xml", `{\rtf1 <ead>}`, Other, "RTF"},
		{"a.xml", "\xFF\xD8\xFF\xE0", Other, "JPEG"},
		{"a.xlsx", "\xD0\xCF\x11\xE0", Other, ".xls format"},
		{"a.xlsx", "PK\x03\x04 cut", Other, "damaged"},
		{"a.xml", stored("marc.xml"), Other, "MarcXML Bibliographic"},
		{"a.xml", `<OAI-PMH><m:mods xmlns:m="http://www.loc.gov/mods/v3"/></OAI-PMH>`, Other, "MODS"},
		{"a.xml", "<inventory>R & D</inventory>", Other, "<inventory>"},
		{"a.mrc", "00714cam a2200205 a 4500", Other, "MARC records"},
		{"a.txt", "Dear Sir,\nthank you.", Other, "plain text"},
		{"a.txt", "accession_number_1\taccession_title\n", Accessions, ""},
		{"a.txt", stored("own-columns.csv"), Accessions, ""},
		{"a.csv", stored("load-via-spreadsheet.csv"), Components, ""},
		{"a.txt", "Notes\n" + marker + ";ead;title\n", Components, ""},
		{"a.xlsx", workbookOf(t, []any{"About"}, []any{marker, "ead"}), Components, ""},
		{"a.csv", "ead,title,hierarchy,level\n", Components, ""},
		{"a.csv", "ArchivesSpace digital object import field codes,digital_object_id\n", DigitalObjects, ""},
		{"a.csv", marker + ",archival_object_id,ref_id\n", Other, "top containers"},
		{"a.csv", "digital_object_id;agent_role;agent_type\n", Other, "Digital Object CSV"},
		{"a.xlsx", workbookOf(t, []any{"location_building", "location_floor"}), Other, "Location CSV"},
		{"a.csv", "subject_source,term_1,term_type_1\n", Other, "Subject CSV"},
		{"a.csv", "accession_title,accession_id_1\n", Other, "after 4.2.1"},
		{"a.csv", "key,rule,file,required,suggestion,answer\n", Other, "--answers"},
	} {
		got := Tell(c.name, []byte(c.data))
		if got.Kind != c.kind || !strings.Contains(got.What+got.Advice, c.says) {
			t.Errorf("%s, %.50q: got kind %d, %s. %s", c.name, c.data, got.Kind, got.What, got.Advice)
		}
	}
}

func TestReadIdentifiers(t *testing.T) {
	for _, c := range []struct{ list, want string }{
		{"MS 1\r\n\r\n\"MS 2\",,\r\nMS 1\r\n", "MS 1|MS 2"},
		{"RG 1, Series 2\nRG 3, Series 4\n", "RG 1, Series 2|RG 3, Series 4"},
		{"ID 1\nID 2\n", "ID 1|ID 2"},
		{"identifier,title\r\nMS 1,Lee family papers\r\n", "MS 1"},
		{"Resources\n\nid\tTitle\tIdentifier\tEAD ID\n7\tLee, Ann\tMS 1\u00a0\tms1\n", "MS 1|ms1"},
		{"\xFF\xFEi\x00d\x00;\x00x\x00\n\x00\xC9\x001\x00;\x00y\x00", "É1"},
		{"id_0,id_1,id_2\n2001,001,\n", "2001-001"},
		{"identifier\n\"[\"\"2001\"\",\"\"001\"\",null,null]\"\n", "2001-001"},
		{`["2001","001",null,null]`, "2001-001"},
		{"MS 1\tLee papers\nMS 2\tMill ledgers\n", "MS 1|MS 2"},
		{workbookOf(t, []any{"Title", "Accession Number"}, []any{"Harbor", "2001.010"}), "2001.010"},
	} {
		got, err := ReadIdentifiers([]byte(c.list), "")
		if want := strings.Split(c.want, "|"); err != nil || !slices.Equal(got, want) {
			t.Errorf("%.60q: got %q (%v), want %q", c.list, got, err, want)
		}
	}
	for list, want := range map[string]string{
		"":                             "no identifiers",
		"identifier,title\n":           "no identifiers",
		"Titel;Signatur\nBriefe;N 1\n": "not clear which",
		"identifier\n2.00101E+11\n":    "spreadsheet program",
		"\xD4\xEE\xED\xE4 1\n":         "--encoding",
		`[{"id_0": "MS 1"}]`:           "as CSV",
		"%PDF-1.4":                     "PDF",
	} {
		if got, err := ReadIdentifiers([]byte(list), ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %q (%v), want an error with %q", list, got, err, want)
		}
	}
}
