package accession

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/model"
)

var (
	importersYes = []string{"1", "T", "Y", "YES", "TRUE"}
	peoplesYes   = []string{"1", "T", "Y", "YES", "TRUE", "X", "1.0", "-1"} // Access writes -1
	peoplesNo    = []string{"", "0", "F", "N", "NO", "FALSE", "0.0"}
)

// readYesWord reports whether the importer reads a cell as yes. It takes any other for an empty one.
func (c *converter) readYesWord(v *value) bool {
	if slices.Contains(importersYes, strings.ToUpper(strings.TrimSuffix(v.cell, "\n"))) {
		return true
	}
	c.checkIgnoredFlag(v, "1, T, Y, YES or TRUE")
	if v.column.field == "publish" && !v.blank() && isNo(v) && c.firstTime(rulePublishDefault.Name, "") {
		c.report(rulePublishDefault, v.at, "%s in accession_publish counts as an empty cell, here and in every row. These accessions will be published if the repository publishes new records by default.", v.quoted())
	}
	return false
}

// readDigit returns a flag as the importer reads it: false if the cell is empty, and nil if it is neither 1 nor 0.
func (c *converter) readDigit(d *draft, field string) *bool {
	v := d.get(field)
	if v == nil || v.cell == "0" || v.cell == "1" {
		return new(v != nil && v.cell == "1")
	}
	c.checkIgnoredFlag(v, "1")
	return nil
}

func isNo(v *value) bool {
	return slices.Contains(peoplesNo, strings.ToUpper(strings.TrimSpace(v.cell)))
}

func (c *converter) checkIgnoredFlag(v *value, accepted string) {
	if isNo(v) {
		return
	}
	shown := v.quoted()
	if strings.TrimSpace(v.cell) != v.cell {
		shown += ", with spaces around it,"
	}
	f := c.lose(ruleFlagIgnored, v, "%s in %s is dropped, and the answer is taken to be no. The importer reads only %s as yes there.", shown, v.column.name, accepted)
	if slices.Contains(peoplesYes, strings.ToUpper(strings.TrimSpace(v.cell))) {
		f.rewrite("1")
	}
}

// checkListValue reports, once, a value that the import would add to a controlled list.
func (c *converter) checkListValue(use model.ListUse) {
	text := *use.Value
	if c.Lists.Has(use.List, text) || c.Lists.Has(use.List, strings.TrimRight(text, " ")) {
		return // the second is a clash
	}
	s, found := c.sourceOf(use.Value)
	if !found || s.value() == nil || use.List == "date_type" {
		return
	}
	v := s.value()
	padded := rubytext.Strip(text) != text
	if !c.firstTime(use.List, text) && !padded {
		return
	}
	f := c.report(ruleNewListValue, v.at, "%s is not in the list %s. The import adds it, for every repository.", v.quoted(), use.List)
	if padded {
		f.Message = v.quoted() + " has spaces around it. The import adds it to the list " + use.List + ", spaces and all."
		f.rewrite(rubytext.Strip(text))
		f.Remedy = ruleListPadding.Remedy
		return
	}
	values := c.Lists.Values(use.List)
	switch near := nearest(text, values); {
	case near != "":
		f.remedy("Did you mean %s?", finding.Quote(near))
	case use.List == "language_iso639_2":
		f.remedy("Use the language's three-letter code, such as eng, fre or spa.")
	case use.List == "script_iso15924":
		f.remedy("Use the script's four-letter code, such as Latn or Cyrl.")
	case len(values) > 0 && len(values) <= 12:
		f.remedy("Use %s, unless you want the new value.", alternatives(values))
	}
}
