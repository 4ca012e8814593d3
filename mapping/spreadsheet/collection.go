package spreadsheet

import (
	"cmp"
	"fmt"
	"regexp"

	"github.com/aspace-preflight/preflight/model"
)

var resourceURI = regexp.MustCompile(`^/repositories/[1-9][0-9]*/resources/[1-9][0-9]*$`)

// settleCollection fills in what the site does not say of the collection, and makes the record that stands for it.
func (l *loader) settleCollection() {
	c := l.site.Collection
	given := cmp.Or(c.URI, c.EADID)
	if !c.OnSite {
		c.EADID = cmp.Or(c.EADID, l.commonest("ead", func(string) bool { return true }))
		c.URI = cmp.Or(c.URI, l.commonest("res_uri", resourceURI.MatchString))
	}
	if found, ok := l.site.Site.FindCollection(cmp.Or(given, c.URI, c.EADID)); ok {
		c = found
	}
	l.onSite = readSite(l.site.Site, c.URI)
	for _, component := range c.Components {
		l.saved.firstRow[refID(component.RefID)] = 0
		l.rehearsed.firstRow[refID(component.RefID)] = 0
	}
	l.Collection = c
	l.resource = model.NewResource(0)
	l.resource.EADID = c.EADID
	l.resource.Title = c.Name()
	l.resource.Level = "collection"
	l.resource.Publish = true
	l.saved.add(l.resource)
}

// commonest returns the text that most rows have in a column. Of two that are as common, it is the earlier.
func (l *loader) commonest(code string, counts func(string) bool) string {
	rows := map[string]int{}
	var texts []string
	for _, row := range l.Rows {
		if text := row.Cell(code); row.Fate != Skipped && text != "" && counts(text) {
			rows[text]++
			texts = append(texts, text)
		}
	}
	best := ""
	for _, text := range texts {
		if rows[text] > rows[best] {
			best = text
		}
	}
	return best
}

// checkCollection returns the fault of a row that does not name the collection. A URI outranks an EAD id.
func (d *draft) checkCollection() []Fault {
	d.take("collection_id") // the template has it only for the people who fill it in
	collection, ead, uri := d.loader.Collection, d.take("ead"), d.take("res_uri")
	f := Fault{Cause: WrongCollection, Code: "ead", Lost: WholeRow}
	switch {
	case uri == "" && ead == "":
		f.Message = "This row is missing BOTH an EAD ID and URI"
	case uri == collection.URI && uri != "", uri == "" && ead == collection.EADID:
		return nil
	case uri != "":
		f.Code = "res_uri"
		f.Message = fmt.Sprintf("Input resource's URI [] does not match row's URI [%s]", uri)
	case collection.EADID == "":
		f.Message = "This form's resource is missing an EAD ID"
	default:
		f.Message = fmt.Sprintf("Form's EAD ID [%s] does not match row's EAD ID [%s]", collection.EADID, ead)
	}
	return []Fault{f}
}
