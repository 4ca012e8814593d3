package diff

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/model"
)

// A draft is a component of a test's finding aid. Its serial becomes its line, by which changes are told apart.
type draft struct {
	serial                        int
	id, title, date, folder, note string
	children                      []*draft
}

func (d *draft) clone() *draft {
	c := *d
	c.children = make([]*draft, len(d.children))
	for i, child := range d.children {
		c.children[i] = child.clone()
	}
	return &c
}

// xml writes the draft as the top of a finding aid, with each component on a line of its own. It returns their
// serials by line.
func (d *draft) xml() (source []byte, serials []int) {
	var out bytes.Buffer
	serials = []int{0, 0}
	out.WriteString(`<ead xmlns="urn:isbn:1-931666-22-9"><eadheader><eadid>ms1</eadid></eadheader>` +
		`<archdesc level="collection">` +
		`<did><unittitle>Papers</unittitle><unitid>MS 1</unitid><unitdate>1900</unitdate>` +
		`<physdesc><extent>2 linear feet</extent></physdesc></did><dsc>`)
	var write func(*draft)
	write = func(d *draft) {
		element := func(format, text string) {
			if text != "" {
				fmt.Fprintf(&out, format, text)
			}
		}
		serials = append(serials, d.serial)
		out.WriteString("\n<c level=\"file\"")
		element(` id="%s"`, d.id)
		out.WriteString("><did>")
		element("<unittitle>%s</unittitle>", d.title)
		element("<unitdate>%s</unitdate>", d.date)
		element(`<container type="folder">%s</container>`, d.folder)
		out.WriteString("</did>")
		element("<scopecontent><p>%s</p></scopecontent>", d.note)
		for _, child := range d.children {
			write(child)
		}
		out.WriteString("</c>")
	}
	for _, child := range d.children {
		write(child)
	}
	out.WriteString("</dsc></archdesc></ead>")
	return out.Bytes(), serials
}

func fileSide(name string, data []byte) Side {
	return Side{Name: name, Inputs: []check.Input{check.BytesInput(name, data)}}
}

func jsonSide(tb testing.TB, name string, records ...model.Record) Side {
	tb.Helper()
	var out bytes.Buffer
	if err := (&model.Batch{Records: records}).WriteJSON(&out); err != nil {
		tb.Fatal(err)
	}
	return fileSide(name, out.Bytes())
}

func newChecker(tb testing.TB, options check.Options) *check.Checker {
	tb.Helper()
	checker, err := check.New(options)
	if err != nil {
		tb.Fatal(err)
	}
	return checker
}

func mustCompare(tb testing.TB, before, after Side, ignore ...string) *Result {
	tb.Helper()
	result, err := Compare(tb.Context(), before, after, Options{Ignore: ignore})
	if err != nil {
		tb.Fatal(err)
	}
	return result
}

// changesBySerial compares two drafts, and returns "moved 7" or "changed 7 title" for each difference, sorted.
func changesBySerial(tb testing.TB, before, after *draft) (list []string) {
	tb.Helper()
	oldSource, oldSerials := before.xml()
	newSource, newSerials := after.xml()
	for _, comparison := range mustCompare(tb, fileSide("old.xml", oldSource),
		fileSide("new.xml", newSource)).Comparisons {
		for _, c := range comparison.Changes {
			serial := newSerials[c.NewLine]
			if c.Kind == Removed {
				serial = oldSerials[c.OldLine]
			} else if c.Kind != Added && oldSerials[c.OldLine] != serial {
				list = append(list, fmt.Sprintf("mistook %d for %d", serial, oldSerials[c.OldLine]))
			}
			if c.Kind != Changed {
				list = append(list, fmt.Sprint(c.Kind, " ", serial))
			}
			for _, f := range c.Fields {
				top, _, _ := strings.Cut(f.Field, ".")
				list = append(list, fmt.Sprint("changed ", serial, " ", top))
			}
		}
	}
	slices.Sort(list)
	return slices.Compact(list)
}
