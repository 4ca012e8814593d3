package toolkit

import (
	"strings"
	"testing"
)

func readAs(tb testing.TB, format Format, text string) *Database {
	tb.Helper()
	db, err := format.Read(strings.NewReader(text))
	if err != nil {
		tb.Fatal(err)
	}
	return db
}

func TestSoundImportFiles(t *testing.T) {
	for name, values := range map[string][]string{
		"accessions.txt": {
			`"id_0":"2001","id_1":"014"`, `"accession_date":"2001-05-04"`, `"begin":"1950","end":"1960"`,
			`"term":"Lighthouses"`, `"sort_name":"Müller, Anna"`,
		},
		"accessions.xml": {
			`"id_0":"2001","id_1":"014"`, `"number":"2.5"`, `"title":"Anna Müller papers"`, `"term":"Harbors"`,
			`"role":"source"`,
		},
		"objects.txt": {
			`"digital_object_id":"do1"`, `"label":"Page 1"`, `"file_uri":"https://example.org/1.jpg"`,
			`"type":"userestrict"`,
		},
	} {
		t.Run(name, func(t *testing.T) {
			text := fileText(t, "testdata/"+name)
			db := readAs(t, Sniff([]byte(text)), text)
			if strings.HasSuffix(name, ".txt") {
				assertLines(t, lines(db), list("toolkit-import-encoding 2: in UTF-8"))
			} else {
				assertLines(t, lines(db), nil)
			}
			for _, value := range values {
				if records := mapped(t, db); !strings.Contains(records, value) {
					t.Errorf("%s is not in\n%s", value, records)
				}
			}
		})
	}
}

func TestTabDelimitedFaults(t *testing.T) {
	const head, one = "accessionNumber\taccessionDate", "1\t2001-05-04"
	for name, c := range map[string]struct {
		text string
		want []string
	}{
		"byte-order mark": {"\ufeff" + head + "\n" + one, list("toolkit-import-layout 1: byte-order mark")},
		"UTF-16":          {utf16Of(t, head+"\n"+one), list("toolkit-import-layout 1: UTF-16")},
		"commas": {
			"accessionNumber,accessionDate\n1,", list("toolkit-import-layout 1: tabs",
				"toolkit-required 2: accession date"),
		},
		"code page": {
			head + "\ttitle\n" + one + "\tCaf\xe9", list("toolkit-import-encoding 2: Windows-1252"),
		},
		"doubtful code page": {
			head + "\ttitle\n" + one + "\t\xc2\xe8\xeb\xee \xc2\xee\xf1\xe5\xec\xe0",
			list("toolkit-unreadable 2: --encoding"),
		},
		"number spoilt by Excel": {
			head + "\n2.00101E+11\t2001-05-04", list("toolkit-import-altered 2: spreadsheet program"),
		},
		"title row":       {"Gifts\n" + head + "\n" + one, list("toolkit-import-layout 1: line 2")},
		"letter case":     {head + "\tTitle\n" + one + "\tx", list("toolkit-import-layout 1: exactly title")},
		"unknown column":  {head + "\tdonor\n" + one + "\tx", list(`toolkit-import-ignored 1: "donor"`)},
		"too many cells":  {head + "\n" + one + "\tx", list("toolkit-import-refused 2: 3 cells")},
		"five parts":      {head + "\n1.2/3-4.5\t2001-05-04", list(`toolkit-import-altered 2: "1.2.3.4"`)},
		"repeated number": {head + "\n" + one + "\n" + one, list("toolkit-duplicate 3: (line 2)")},
		"30 February":     {head + "\n1\t2001-02-30", list("toolkit-import-altered 2: 2 March")},
		"month first":     {head + "\n1\t5/4/2001", list("toolkit-import-date-pattern 1: M/d/yyyy")},
		"two patterns":    {head + "\n" + one + "\n2\t5/4/2001", list("toolkit-import-refused 3: yyyy-M-d")},
		"not a number":    {head + "\textentNumber\n" + one + "\t2,5", list("toolkit-import-altered 2: becomes 0")},
		"long text": {
			head + "\tprocessors\n" + one + "\t" + strings.Repeat("x", 256),
			list("toolkit-import-altered 2: cut to 254"),
		},
		"reversed expression": {head + "\tdateExpression\n" + one + "\t1960-1950", list("toolkit-dates-reversed 2")},
		"untyped subject": {
			head + "\tsubjectTerm\n" + one + "\tHarbors", list("toolkit-required 2: subject term type"),
		},
		"untyped name": {
			head + "\tName_personalPrimaryName\n" + one + "\tDoe", list("toolkit-import-refused 2: name type"),
		},
		"component first": {
			"digitalObjectId\tisComponent\tlabel\ndo1\tyes\tPage", list(`toolkit-import-parent 2: "do1"`),
		},
		"something else": {"a\tb\n1\t2", list("toolkit-wrong-input 1")},
	} {
		t.Run(name, func(t *testing.T) { assertLines(t, lines(readAs(t, TabDelimited, c.text)), c.want) })
	}
}

func TestAccessionXMLFaults(t *testing.T) {
	record := func(more string) string {
		return "<accessionRecords><record><accessionNumber><part1>1</part1></accessionNumber>" +
			"<accessionDate>2001-05-04</accessionDate>\n" + more + "</record></accessionRecords>"
	}
	for name, c := range map[string]struct {
		text string
		want []string
	}{
		"unknown element": {record("<donor>Doe</donor>"), list("toolkit-import-ignored 2: <donor>")},
		"repeated": {
			record("<title>a</title><title>b</title>"), list("toolkit-import-ignored 2: more than one"),
		},
		"bad date": {
			record("<catalogedDate>5/4/01</catalogedDate>"), list(`toolkit-import-altered 2: "5/4/01"`),
		},
		"half a range": {record("<dateBegin>1950</dateBegin>"), list("toolkit-dates-incomplete 1")},
		"no source": {
			record("<subjectLink><subjectTerm>a</subjectTerm><subjectTermType>b</subjectTermType></subjectLink>"),
			list("toolkit-required 2: subject source"),
		},
		"malformed":          {record("<title>"), list("toolkit-unreadable 2")},
		"declared Latin-1":   {"<?xml version='1.0' encoding='ISO-8859-1'?>" + record("<title>M\xfcller</title>"), nil},
		"UTF-16":             {utf16Of(t, record("")), nil},
		"undeclared Latin-1": {record("<title>M\xfcller</title>"), list("toolkit-unreadable 2: UTF-8")},
		"no records":         {"<accessionRecords/>", list("toolkit-import-layout 1: no <record>")},
		"something else":     {"<ead/>", list("toolkit-wrong-input 1: <ead>")},
	} {
		t.Run(name, func(t *testing.T) { assertLines(t, lines(readAs(t, AccessionXML, c.text)), c.want) })
	}
}

func FuzzImportFiles(f *testing.F) {
	for _, name := range []string{"accessions.txt", "accessions.xml", "objects.txt"} {
		f.Add(fileText(f, "testdata/"+name))
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, format := range []Format{AccessionXML, TabDelimited} {
			db := readAs(t, format, text)
			if findings := db.Check(); !db.Readable() && len(findings) == 0 {
				t.Error("unreadable, with no finding")
			}
			mapped(t, db)
		}
	})
}

func TestStatedEncoding(t *testing.T) {
	const lodz = "\xa3\xf3d\x9f"
	for format, text := range map[Format]string{
		Dump:         sqlOf("Resources/1 title='" + lodz + "'"),
		TabDelimited: "digitalObjectId\ttitle\ndo1\t" + lodz,
	} {
		db, err := format.ReadAs(strings.NewReader(text), "windows-1250")
		if err != nil || !strings.Contains(mapped(t, db), "Łódź") {
			t.Errorf("format %d: the title was not read as Łódź: %v", format, err)
		}
	}
}
