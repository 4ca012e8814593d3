package accessions

import (
	"cmp"
	"errors"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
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
		text := rubytext.Strip(v.Text)
		f := c.report(v.Value, "%s is not in the list of %s. The import adds it, for every repository.",
			quoted(v.Value), lists.Name(v.List))
		if text != v.Text {
			f.Message = quoted(v.Value) + " has spaces around it. " +
				"The import adds it to the list of " + lists.Name(v.List) + ", spaces and all."
			if f.rewrite(text).remedy(removeSpaces); text != "" && !c.target.Lists.Has(v.List, text) {
				f.Fix = "" // it is a new value all the same
			}
			continue
		}
		f.silent, told[[2]string{v.List, text}] = told[[2]string{v.List, text}], true
		c.mendListValue(f, v.List)
	}
}

// mendListValue writes the list's own value where that is clear, and otherwise asks.
func (c *checker) mendListValue(f *fault, list string) {
	text, known := f.at.Text, c.list(list)
	same := known.Same(text)
	if own := lists.FromTable(c.options.Values, list, text); own != "" {
		f.rewrite(own).certainty = finding.Answered
		return
	}
	if same != "" && suggest.ValueKey(same) == suggest.ValueKey(text) {
		f.rewrite(same)
		return
	}
	if !f.silent {
		f.Remedy = cmp.Or(c.listAdvice(list, text), f.Remedy)
	}
	f.question = &question{Question: known.Question(text), apply: func(e *editor, answer string) error {
		meant, err := known.ReadAnswer(text, answer)
		if meant != "" {
			e.rewrite(f.at, meant)
		}
		return err
	}}
	if same != "" {
		f.mendByInference(func(e *editor) { e.rewrite(f.at, same) })
	}
}

// listAdvice says which value to use instead, if it can.
func (c *checker) listAdvice(list, text string) string {
	values := c.target.Lists.Values(list)
	likely := suggest.NewGuesser(c.target.Lists, list).Likely(text)
	likely = cmp.Or(c.list(list).Same(text), likely, suggest.Misspelt(text, values))
	switch {
	case likely != "":
		return "Did you mean " + finding.Quote(likely) + "?"
	case list == "language_iso639_2":
		return "Use the language's three-letter code, such as eng, fre or spa."
	case list == "script_iso15924":
		return "Use the script's four-letter code, such as Latn or Cyrl."
	case len(values) > 0 && len(values) <= fewValues:
		return "Use " + prose.Alternatives(values) + ", unless you want the new value."
	}
	return ""
}

// fewValues is the most that a message lists.
const fewValues = 12

// readListValue returns the value of a list that an answer means.
func readListValue(site *model.Lists, list, answer string) (string, error) {
	values := site.Values(list)
	if list == "date_type" {
		values = accessioncsv.DateTypes(site)
	}
	for _, meant := range []string{answer, suggest.NewGuesser(site, list).Same(answer)} {
		if slices.Contains(values, meant) {
			return meant, nil
		}
	}
	if len(values) <= fewValues {
		return ask.Choose(answer, values...)
	}
	return "", errors.New("it is not in the list of " + lists.Name(list))
}

func (c *checker) list(name string) *lists.List {
	if c.lists[name] == nil {
		c.lists[name] = lists.NewList(c.target.Lists, name)
	}
	return c.lists[name]
}

// askedLists names the list of each column that a row can lack.
var askedLists = map[string]string{
	"agent_role": "linked_agent_role", "agent_name_name_order": "name_person_name_order",
	"extent_type": extentTypes, "accession_processing_total_extent_type": extentTypes,
	"subject_source": "subject_source", "subject_term_type": "subject_term_type",
	"lang_material_language": "language_iso639_2", "date_1_type": "date_type", "date_2_type": "date_type",
}

func listOf(column *accessioncsv.Column) string { return askedLists[column.Name] }

// choices returns the values of a column's list, if it has one.
func (c *checker) choices(column *accessioncsv.Column) []string {
	if listOf(column) == "date_type" {
		return accessioncsv.DateTypes(c.target.Lists)
	}
	return c.target.Lists.Values(listOf(column))
}
