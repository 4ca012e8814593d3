package xlsx

import (
	"bytes"
	"strconv"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
)

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func TestExcelizeReadsWhatIsWritten(t *testing.T) {
	texts := []string{"a & <b>", " padded ", "two\nlines", "bell\a", "_x0041_", "=1+1", "é🗺"}
	var book Workbook
	table, other := book.NewSheet("A & B", []float64{20, 10}, true), book.NewSheet("Other", []float64{10}, false)
	var want [][]string
	for i, text := range texts {
		table.AddRow(Cell{Value: text, Style: TextOnly}, Cell{Value: strconv.Itoa(i), Numeric: true})
		want = append(want, []string{text, strconv.Itoa(i)})
	}
	other.AddRow()
	other.AddRow(Cell{}, Cell{Value: strings.Repeat("x", 40000), Style: Bold})
	var out bytes.Buffer
	must(t, book.Write(&out))

	file, err := excelize.OpenReader(bytes.NewReader(out.Bytes()))
	must(t, err)
	defer file.Close()
	got, err := file.GetRows("A & B")
	must(t, err)
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if long, _ := file.GetCellValue("Other", "B2"); utf8.RuneCountInString(long) != maxCellLength || !strings.HasSuffix(long, "…") {
		t.Errorf("the long text has %d characters", utf8.RuneCountInString(long))
	}
	if tables, err := Read(out.Bytes()); err != nil || !cmp.Equal(tables[0].Rows, want) {
		t.Errorf("read back as %q (%v)", tables[0].Rows, err)
	}
}

func TestReadsWhatExcelizeWrites(t *testing.T) {
	day := time.Date(2001, 5, 4, 13, 30, 0, 0, time.UTC)
	cases := []struct {
		value        any
		format, want string
	}{
		{"text", "", "text"}, {true, "", "TRUE"}, {2001, "", "2001"}, {0.1 + 0.2, "", "0.3"}, {39002012345678, "", "39002012345678"},
		{day, "d/m/yy", "2001-05-04"}, {day, `[$-409]mmmm\ d\,\ yyyy;@`, "2001-05-04"}, {day, "mmm-yy", "2001-05"}, {day, "h:mm", "13:30"},
		{time.Date(1910, 1, 2, 0, 0, 0, 0, time.UTC), "yyyy-mm-dd", "1910-01-02"},
		{7, "000", "007"}, {12345, "000", "12345"}, {2001.1, "0000.000", "2001.100"}, {2.345, "0.00", "2.345"},
		{2001007, "0000-000", "2001-007"}, {12, `"MS "000`, "MS 012"}, {1200.5, `"$"#,##0.00`, "1200.5"}, {0.25, "0%", "25%"},
	}
	for _, from1904 := range []bool{false, true} {
		file := excelize.NewFile()
		must(t, file.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}))
		must(t, file.SetCellRichText("Sheet1", "A1", []excelize.RichTextRun{{Text: "Part "}, {Text: "bold", Font: &excelize.Font{Bold: true}}}))
		want := [][]string{{"Part bold"}, nil}
		for i, c := range cases {
			address := "C" + strconv.Itoa(i+3)
			must(t, file.SetCellValue("Sheet1", address, c.value))
			if want = append(want, []string{"", "", c.want}); c.format != "" {
				style, err := file.NewStyle(&excelize.Style{CustomNumFmt: &c.format})
				must(t, err)
				must(t, file.SetCellStyle("Sheet1", address, address, style))
			}
		}
		data, err := file.WriteToBuffer()
		must(t, err)
		tables, err := Read(data.Bytes())
		must(t, err)
		if diff := cmp.Diff([]Table{{"Sheet1", want}}, tables); diff != "" || !Is(data.Bytes()) {
			t.Errorf("from 1904: %v\n%s", from1904, diff)
		}
	}
}

// FuzzRead puts any XML in the place of a sheet's rows, and any code in the place of a number format.
func FuzzRead(f *testing.F) {
	f.Add(`<row r="3"><c r="B3" t="s"><v>0</v></c><c s="2"><v>1e5</v></c></row>`, `"A"00.0`, 12.5)
	f.Add(`<row r="9999999"><c r="ZZZZ1"><v>1</v></c></row>`, "d", 1e30)
	f.Fuzz(func(t *testing.T, rows, code string, number float64) {
		if parseFormat(code).show(number, false) == "" {
			t.Error("a number is shown as nothing")
		}
		var book Workbook
		book.NewSheet("S", []float64{1}, false).write(rows)
		var out bytes.Buffer
		must(t, book.Write(&out))
		if tables, err := Read(out.Bytes()); err == nil && len(tables[0].Rows) > MaxRows {
			t.Errorf("%d rows", len(tables[0].Rows))
		}
	})
}
