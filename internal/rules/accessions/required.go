package accessions

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/suggest"
)

var required = &rule{findRequired, finding.Rule{
	Name: "accession-required", Severity: finding.Blocker,
	Summary: "A row lacks a value that it needs",
	Doc: "Every row needs accession_number_1. Any cell of an agent, contact, extent, subject or language starts " +
		"that part, which then needs its own required columns.",
	Remedy: "Fill in the column, or empty the cells that call for it.",
}}

// examples says what to put in the required columns that take one of a few values.
var examples = map[string]string{
	"agent_type":            "agent_person, agent_family or agent_corporate_entity",
	"agent_role":            "creator, source or subject",
	"agent_name_name_order": "inverted or direct",
	"extent_type":           "a unit such as linear_feet",
	"subject_source":        "a source such as lcsh or local",
	"subject_term_type":     "a type such as topical or geographic",
}

func findRequired(c *checker) {
	for _, i := range c.incidents(accessioncsv.Missing) {
		name := i.Column.Name
		lack, action := name+" is empty", "Fill in "+name
		if i.Index < 0 {
			lack, action = "The sheet has no column "+name, "Add that column and fill it in"
		}
		if example := examples[name]; example != "" {
			action += " with " + example
		}
		reason := "the importer needs it for the rest of the row"
		if name == "accession_number_1" {
			reason = "every row needs an accession number"
		} else if cause := i.Other.Column; cause != nil {
			reason = "the importer needs it because " + cause.Name + " is filled in"
		}
		c.askMissing(c.explain(i, "%s, and %s.", lack, reason).remedy("%s.", action))
	}
}

// askMissing asks for a cell that a row needs.
func (c *checker) askMissing(f *fault) {
	name := c.cell(f.Row, "agent_name_primary_name")
	switch column := f.at.Column; column.Name {
	case "accession_number_1":
		c.askNumber(f, "What is the number of this accession?")
	case "extent_number", "extent_type":
		c.askExtent(f)
	case "agent_type":
		c.askAgentType(f)
		if role := c.cell(f.Row, "agent_role"); role.Text == "" && name.Text != "" {
			next := c.report(role, "") // the importer asks for it once it has the type
			next.silent = true
			c.askMissing(next)
		}
	case "agent_role":
		f.askCell("What are the people and bodies that the sheet names to its accessions?").forAll().
			offer(c.choices(column)...).presume(c.roleInHeader(name))
	case "agent_name_name_order":
		order := "direct"
		if strings.Contains(name.Text, ",") || c.cell(f.Row, "agent_name_rest_of_name").Text != "" {
			order = "inverted"
		}
		f.askCell("Is the name %s to be shown surname first (inverted), or as it is spoken (direct)?", quoted(name)).
			forAll(order).offer(c.choices(column)...)
		if name.Text != "" && slices.Contains(c.choices(column), order) {
			f.presume(order)
		}
	case "subject_source":
		f.askCell("From which vocabulary are the subjects that have no source?").forAll().offer(c.choices(column)...)
	case "subject_term_type":
		term := c.cell(f.Row, "subject_term")
		f.askCell("What kind of term is %s?", quoted(term)).forAll(term.Text).offer(c.choices(column)...)
	default:
		f.askCell("%s What should it hold?", f.Message).offer(c.choices(column)...)
		if column.Name == "agent_contact_name" && ask.Text(name.Text, longestShortField) == nil {
			f.infer(strings.TrimSpace(c.cell(f.Row, "agent_name_rest_of_name").Text + " " + name.Text))
		}
	}
}

// roleInHeader returns the role that the archive's own name for its column of names gives, as "Donor" does, or "".
func (c *checker) roleInHeader(name value) (role string) {
	if name.Text == "" {
		return ""
	}
	switch words := suggest.Words(cmp.Or(c.sheet.FormerNames[name.Column.Name], c.NameOf(name.Index))); {
	case slices.ContainsFunc(words, isDonorWord):
		role = "source"
	case slices.Contains(words, "creator"):
		role = "creator"
	}
	if !slices.Contains(c.choices(accessioncsv.ColumnNamed("agent_role")), role) {
		return ""
	}
	return role
}

var isDonorWord = prose.OneOf("donor donated source")
