package accessions

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

var numberGap = &rule{findNumberGap, finding.Rule{
	Name: "accession-number-gap", Severity: finding.Blocker,
	Summary: "An accession number has an empty part before a filled one",
	Doc:     "The four parts must be filled from the first on.",
	Remedy:  "Move the later parts to the left.",
}}

func findNumberGap(c *checker) {
	for _, i := range c.violations(model.IdentifierGap) {
		f := c.explain(i, "%s is empty, but a later part of the accession number is filled in.", i.Column.Name)
		c.askNumber(f, "A part of this accession number is empty. What is the whole number?")
		if closedUp := c.numberOf(i.Row); c.numbers().rows[model.CollationKey(closedUp)] == i.Row {
			f.suggest(closedUp)
		}
	}
}

var numberRepeated = &rule{findNumberRepeated, finding.Rule{
	Name: "accession-number-repeated", Severity: finding.Blocker,
	Summary: "Two rows have the same accession number",
	Doc: "An accession number must be unique in its repository. Letter case and accents make no difference. The " +
		"whole import is undone.",
	Remedy: "Change one of the numbers, or merge the rows.",
}}

func findNumberRepeated(c *checker) {
	for _, i := range c.violations(model.RepeatedIdentifier) {
		f := c.explain(i, "The accession number %s is also that of row %d.",
			finding.Quote(c.numberOf(i.Row)), i.Violation.Other)
		c.askNumber(f, f.Message+" Which number is this accession to have?")
	}
}

const (
	numberName        = "accession_number_1"
	longestNumberPart = 50
)

// numberParts returns the cells of a row's accession number.
func (c *checker) numberParts(row int) (parts [4]value) {
	for i := range parts {
		parts[i] = c.cell(row, "accession_number_"+strconv.Itoa(i+1))
	}
	return parts
}

// numberOf returns a row's accession number, with hyphens between its parts.
func (c *checker) numberOf(row int) string {
	var texts []string
	for _, part := range c.numberParts(row) {
		if part.Text != "" {
			texts = append(texts, part.Text)
		}
	}
	return strings.Join(texts, "-")
}

// numbersInUse is what the rows' accession numbers are like.
type numbersInUse struct {
	rows  map[string]int // the first with each number, by its key
	parts int            // the most that a number has
}

func (c *checker) numbers() *numbersInUse {
	if c.inUse != nil {
		return c.inUse
	}
	c.inUse = &numbersInUse{rows: map[string]int{}, parts: 1}
	for _, row := range slices.Backward(c.Accessions) {
		c.inUse.rows[model.CollationKey(c.numberOf(row))] = row
		for i, part := range c.numberParts(row) {
			if part.Text != "" {
				c.inUse.parts = max(c.inUse.parts, i+1)
			}
		}
	}
	return c.inUse
}

var partSeparator = regexp.MustCompile(`[-. ]+`)

// askNumber asks for a row's whole accession number. The answer is split into as many parts as the sheet's have.
func (c *checker) askNumber(f *fault, text string) {
	f.ask(text, func(e *editor, answer string) error {
		inUse := c.numbers()
		parts := partSeparator.Split(answer, inUse.parts)
		for _, part := range parts {
			if err := ask.Text(part, longestNumberPart); err != nil {
				return err
			}
		}
		key := model.CollationKey(strings.Join(parts, "-"))
		if row := inUse.rows[key]; row != 0 && row != f.Row {
			return fmt.Errorf("row %d has that number", row)
		}
		inUse.rows[key] = f.Row
		parts = append(parts, "", "", "")
		for i, cell := range c.numberParts(f.Row) {
			e.rewrite(cell, parts[i])
		}
		return nil
	})
	f.question.ofRow = true
}

// offerNumbers has a question ready for each accession number, in case another file or the site has it too.
func (e *editor) offerNumbers(c *checker) {
	e.certainty, e.changeKey = finding.Answered, ""
	for _, record := range c.Batch.Records {
		if a, ok := record.(*model.Accession); ok && a.ID0 != "" {
			row := int(a.Origin)
			e.fault = &fault{Finding: finding.Finding{Rule: numberRepeated.Name, Row: row}}
			c.askNumber(e.fault, "Which number is this accession to have?")
			number := ask.Unique{Field: "id_0", Value: describe.Identifier(a)}
			e.options.Asker.Offer(number, e.word(e.fault), func(answer string) error {
				return e.fault.question.answer(e, answer)
			})
		}
	}
}
