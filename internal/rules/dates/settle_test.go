package dates

import (
	"testing"

	"github.com/aspace-preflight/preflight/internal/datetext"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

var normals = []struct{ normal, text, want string }{
	{"19000131", "", "1900-01-31"},
	{"19000100/19500000", "", "1900-01/1950"},
	{"1900-1950", "", "1900/1950"},
	{"1900-01-31 – 1950-2-1", "", "1900-01-31/1950-02-01"},
	{"1900 / 1950", "", "1900/1950"},
	{"1900/01/31", "", "1900-01-31"},
	{"2001-02-03T10:00:00Z", "", "2001-02-03"},
	{"845/1781", "", "0845/1781"},
	{"1869 January 17", "", "1869-01-17"},
	{"1950-06/1900-02", "1900-1950", "1900-02/1950-06"},
	{"1979/1919", "1979-2015", "1979/2015"},
	{"1900-02-30", "3 février 1900", "1900-02-03"},
	{"1998/1902", "1998-02", "1998/2002"},
	{"1950/1900", "1900, 1920 and 1950", "1900/1950"},
	{"03/04/1900", "03/04/1900", "1900"},
	{"1900-50", "", "1900/1950"},
	{"1850s/1980s", "1850s-1980s", "1850/1989"},
	{"1947-01-01/1948-12-31,1949-01-01/1949-12-31", "1947-1948, 1949", "1947-01-01/1949-12-31"},
	{"YYYY/YYYY", "1863-1987.", "1863/1987"},
	{"1992-", "1992-1993", "1992/1993"},
	{"157805", "1578 mei", "1578-05"},

	{"1950/1900", "", ""},
	{"1950/1900", "1950-1900", ""},
	{"1950/1900", "1820-1830", ""},
	{"1900-02-30", "February 30, 1900", ""},
	{"1900-50", "1960", ""},
	{"1950/1903", "1950-03", ""},
	{"1958-05-31/1958-05-01", "before June 1958", ""},
	{"-2345/1993", "2345 B.C.-1993", ""},
	{"0000/0000", "undated", ""},
}

func TestSettleNormal(t *testing.T) {
	for _, c := range normals {
		if got := settleNormal(datetext.Reader{}, c.normal, c.text).normal; got != c.want {
			t.Errorf("normal %q with the text %q: got %q, want %q", c.normal, c.text, got, c.want)
		}
	}
}

func FuzzSettleNormal(f *testing.F) {
	for _, c := range normals {
		f.Add(c.normal, c.text)
	}
	f.Fuzz(func(t *testing.T, normal, text string) {
		RepeatsNormal(text, normal)
		settled := settleNormal(datetext.Reader{}, normal, text).normal
		if settled == "" {
			return
		}
		begin, end := mapping.ReadNormal(settled)
		if badBegin, badEnd, reversed := model.DateFaults(begin, end); badBegin || badEnd || reversed ||
			(period{begin, end}).String() != settled {
			t.Errorf("the importer does not take %q", settled)
		}
		if again := settleNormal(datetext.Reader{}, settled, text).normal; again != settled {
			t.Errorf("%q is then changed to %q", settled, again)
		}
	})
}
