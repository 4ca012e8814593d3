package table

import (
	"archive/zip"
	"bytes"
	"io"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
)

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func TestWrittenWorkbookReadsBack(t *testing.T) {
	texts := []string{"a & <b>", " padded ", "two\nlines", "_x0041_", "=1+1", "007", "é🗺"}
	book := NewWorkbook()
	list := book.NewTable("A & B", []Column{{Name: "text"}, {Name: "count", Numeric: true},
		{Name: "answer", Typed: true}})
	book.NewPage("Other", 10).Add("bell\a", strings.Repeat("x", 40000))
	var want [][]Cell
	for i, text := range texts {
		list.Add(text, strconv.Itoa(i), "")
		list.Offer(2, []string{"yes, please", "no"})
		want = append(want, []Cell{{Text: text}, {Text: strconv.Itoa(i), Number: float64(i), Type: Number}})
	}
	var out bytes.Buffer
	must(t, book.Write(&out))

	file, err := Read(out.Bytes(), nil)
	must(t, err)
	for i, row := range file.Sheets[0].Rows[1:] {
		if diff := cmp.Diff(want[i], row.Cells); diff != "" {
			t.Error(diff)
		}
	}
	if cells := file.Sheets[1].Rows[0].Cells; cells[0].Text != `bell\x07` || !strings.HasSuffix(cells[1].Text, "x…") {
		t.Errorf("got %.20v", cells)
	}
	if choices := file.Sheets[2]; !choices.Hidden || len(choices.Rows) != 1 {
		t.Errorf("got %+v", choices)
	}
	opened, err := excelize.OpenReader(&out)
	must(t, err)
	dropDowns, _ := opened.GetDataValidations("A & B")
	if len(dropDowns) != len(texts) || dropDowns[0].Sqref != "C2" || dropDowns[0].Formula1 != "Choices!$A$1:$B$1" {
		t.Errorf("got the drop-downs %+v", dropDowns)
	}
	id, _ := opened.GetCellStyle("A & B", "C2")
	if style, _ := opened.GetStyle(id); style.NumFmt != 49 {
		t.Error("an empty answer is not formatted as text")
	}
}

func TestShownAndStoredValues(t *testing.T) {
	day := time.Date(2001, 5, 4, 13, 30, 0, 0, time.UTC)
	cases := []struct {
		stored              any
		format, text, value string
	}{
		{"text", "", "text", "text"},
		{true, "", "TRUE", "TRUE"},
		{0.1 + 0.2, "", "0.3", "0.3"},
		{39002012345678, "", "39002012345678", "39002012345678"},
		{day, "d/m/yy", "4/5/01", "2001-05-04"},
		{day, `[$-409]mmmm\ d\,\ yyyy;@`, "May 4, 2001", "2001-05-04"},
		{day, "mmmm yyyy", "May 2001", "2001-05"},
		{day, "h:mm", "13:30", "13:30"},
		{7, "000", "007", "7"},
		{2001.01, `0.000_);\(0.000\)`, "2001.010", "2001.01"},
		{2001007, "0000-000", "2001-007", "2001007"},
		{12, `"MS "000`, "MS 012", "12"},
		{1200.5, `"$"#,##0.00`, "$1,200.50", "1200.5"},
	}
	for _, from1904 := range []bool{false, true} {
		book := excelize.NewFile()
		must(t, book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}))
		for i, c := range cases {
			address := "C" + strconv.Itoa(i+3)
			must(t, book.SetCellValue("Sheet1", address, c.stored))
			if c.format != "" {
				style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &c.format})
				must(t, err)
				must(t, book.SetCellStyle("Sheet1", address, address, style))
			}
		}
		data, err := book.WriteToBuffer()
		must(t, err)
		file, err := Read(data.Bytes(), nil)
		must(t, err)
		for i, c := range cases {
			if got := file.Sheets[0].Rows[i+2].Cell(2); got.Text != c.text || got.Value() != c.value {
				t.Errorf("%v (from 1904: %v): shown as %q, with the value %q", c, from1904, got.Text, got.Value())
			}
		}
	}
}

func TestAbsentRows(t *testing.T) {
	book := excelize.NewFile()
	stream, err := book.NewStreamWriter("Sheet1")
	must(t, err)
	must(t, stream.SetRow("A2", nil))
	must(t, stream.SetRow("A3", []any{"a"}))
	must(t, stream.Flush())
	data, err := book.WriteToBuffer()
	must(t, err)
	file, err := Read(data.Bytes(), nil)
	must(t, err)
	if rows := file.Sheets[0].Rows; !rows[0].Absent || rows[1].Absent || rows[2].Absent {
		t.Errorf("got %+v", rows)
	}
}

func TestCSVKeepsTextAsText(t *testing.T) {
	var out strings.Builder
	w := NewCSV(&out, "a", "b")
	w.Add(" =1+1", "\x1b[2J")
	must(t, w.Flush())
	if want := "\uFEFFa,b\r\n' =1+1,\\x1b[2J\r\n"; out.String() != want {
		t.Errorf("got %q, want %q", out.String(), want)
	}
}

// withRows returns a workbook whose one sheet has any XML for its rows.
func withRows(tb testing.TB, rows string) []byte {
	tb.Helper()
	empty, err := excelize.NewFile().WriteToBuffer()
	must(tb, err)
	parts, err := zip.NewReader(bytes.NewReader(empty.Bytes()), int64(empty.Len()))
	must(tb, err)
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, part := range parts.File {
		if part.Name != "xl/worksheets/sheet1.xml" {
			must(tb, archive.Copy(part))
			continue
		}
		w, err := archive.Create(part.Name)
		must(tb, err)
		_, err = io.WriteString(w, `<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">`+
			"<sheetData>"+rows+"</sheetData></worksheet>")
		must(tb, err)
	}
	must(tb, archive.Close())
	return out.Bytes()
}

func TestADamagedSheetIsNotReadInPart(t *testing.T) {
	for _, rest := range []string{`<row r="2"><c r="A2"><v>2</c></row>`, `<row r="9999999"/>`,
		`<row><c r="ZZZZ2"/></row>`} {
		if _, err := Read(withRows(t, `<row r="1"><c r="A1"><v>1</v></c></row>`+rest), nil); err == nil {
			t.Errorf("%s is read", rest)
		}
	}
}

func TestDamage(t *testing.T) {
	for cell, want := range map[string]Damage{
		`<c r="A1"><f>B1</f><v></v></c>`:               Uncalculated,
		`<c r="A1" t="e"><f>1/0</f><v>#DIV/0!</v></c>`: ErrorValue,
		`<c r="A1"><v>200101000000</v></c>`:            DigitsLost,
		`<c r="A1"><v>1.23456789012345E+17</v></c>`:    DigitsLost,
		`<c r="A1" t="str"><v>2,00101E+11</v></c>`:     DigitsLost,
		`<c r="A1" t="str"><v>200101000000</v></c>`:    Sound,
		`<c r="A1"><f>B1</f><v>39002012345678</v></c>`: Sound,
	} {
		file, err := Read(withRows(t, `<row r="1">`+cell+`</row>`), nil)
		must(t, err)
		if got := file.Sheets[0].Rows[0].Cells[0]; got.Damage() != want {
			t.Errorf("%s: %+v has the damage %d, want %d", cell, got, got.Damage(), want)
		}
	}
}
