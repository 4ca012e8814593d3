package accessions

import (
	"cmp"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/model"
)

var listPadding = &rule{findListPadding, finding.Rule{
	Name: "accession-list-padding", Severity: finding.Blocker,
	Summary: "A list value ends in spaces",
	Doc: "The database takes the value for the one without the spaces and adds nothing. The importer then looks " +
		"for it with the spaces, and stops.",
	Remedy: "Remove the spaces.",
}}

const removeSpaces = "Remove the spaces."

func findListPadding(c *checker) {
	for _, i := range c.violations(model.ListValueClash) {
		f := c.explain(i, "%s in %s differs from another value of its list only by spaces at the end. "+
			"The importer can neither add it nor find it.", quoted(i.Value), i.Column.Name)
		if trimmed := rubytext.Strip(i.Text); trimmed != i.Text {
			f.rewrite(trimmed).remedy(removeSpaces)
		}
	}
}

var newListValue = &rule{findNewListValue, finding.Rule{
	Name: "accession-new-list-value", Severity: finding.Warning,
	Summary: "The import adds a value to a controlled list",
	Doc: "The importer adds any unknown value to its list, even to one that staff cannot edit. Each new value is " +
		"reported at its first use.",
	Remedy: "Use a value of the list, unless you want the new one.",
}}

func findNewListValue(c *checker) {
	told := map[[2]string]bool{}
	for _, v := range c.NewValues {
		key := [2]string{v.List, v.Text}
		if trimmed := rubytext.Strip(v.Text); trimmed != v.Text {
			c.report(v.Value, "%s has spaces around it. The import adds it to the list %s, spaces and all.",
				quoted(v.Value), v.List).
				rewrite(trimmed).remedy(removeSpaces)
		} else if !told[key] {
			told[key] = true
			f := c.report(v.Value, "%s is not in the list %s. The import adds it, for every repository.",
				quoted(v.Value), v.List)
			f.Remedy = cmp.Or(c.listAdvice(v), f.Remedy)
		}
	}
}

// listAdvice says which value to use instead, if it can.
func (c *checker) listAdvice(v accessioncsv.NewValue) string {
	values := c.target.Lists.Values(v.List)
	likely := suggest.NewGuesser(c.target.Lists, v.List).Likely(v.Text)
	switch likely = cmp.Or(likely, suggest.Misspelt(v.Text, values)); {
	case likely != "":
		return "Did you mean " + finding.Quote(likely) + "?"
	case v.List == "language_iso639_2":
		return "Use the language's three-letter code, such as eng, fre or spa."
	case v.List == "script_iso15924":
		return "Use the script's four-letter code, such as Latn or Cyrl."
	case len(values) > 0 && len(values) <= 12:
		return "Use " + alternatives(values) + ", unless you want the new value."
	}
	return ""
}
