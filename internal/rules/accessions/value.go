package accessions

import (
	"errors"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/chars"
	"github.com/aspace-preflight/preflight/model"
)

var tooLong = &rule{findTooLong, finding.Rule{
	Name: "accession-too-long", Severity: finding.Blocker,
	Summary: "A cell is too long",
	Doc: "Each part of an accession number may have 50 characters, a title 8,192, most short fields 255 and " +
		"notes 65,000.",
	Remedy: "Shorten it, and move the rest to a note.",
}}

func findTooLong(c *checker) {
	for _, i := range c.violations(model.TooManyBytes) {
		f := c.explain(i, "%s takes %d bytes, and the database has room for %s.",
			i.Column.Name, len(i.Violation.Value), i.Violation.Param)
		f.askCell(askForText, f.Message)
	}
	overLimit := c.violations(model.TooLong, model.ListValueTooLong, model.IdentifierTooLong,
		model.TooLongForColumn, model.DisplayStringTooLong)
	for _, i := range overLimit {
		length, limit := utf8.RuneCountInString(i.Violation.Value), i.Violation.Param
		if i.Violation.Fault == model.ListValueTooLong {
			limit = "255"
		}
		f := c.explain(i, "%s has %d characters, and the limit is %s.", i.Column.Name, length, limit)
		f.askCell(askForText, f.Message)
	}
}

var character = &rule{findCharacter, finding.Rule{
	Name: "accession-character", Severity: finding.Blocker,
	Summary: "A cell has a character that the database cannot store",
	Doc:     "A default installation stores three-byte UTF-8, which has no emoji and lacks some rare letters.",
	Remedy:  "Replace the character.",
}}

func findCharacter(c *checker) {
	for _, i := range c.violations(model.FourByteCharacter) {
		r, _ := utf8.DecodeRuneInString(i.Violation.Value[chars.FirstFourByte(i.Violation.Value):])
		f := c.explain(i, "%s holds the character %c (%U), which the database cannot store.", i.Column.Name, r, r)
		f.askCell(askForText, f.Message)
	}
}

var titleMarkup = &rule{findTitleMarkup, finding.Rule{
	Name: "accession-title-markup", Severity: finding.Blocker,
	Summary: "A title has broken tags",
	Doc: "ArchivesSpace takes text such as <untitled> for an EAD tag, and refuses a title whose tags are not " +
		"closed.",
	Remedy: "Close the tag, or use square brackets.",
}}

func findTitleMarkup(c *checker) {
	for _, i := range c.violations(model.BadMarkup) {
		f := c.explain(i, "The title %s has what ArchivesSpace takes for a tag, "+
			"and one that is unclosed or not allowed.",
			quoted(i.Value))
		f.askCell(askForText, f.Message)
	}
}

var notANumber = &rule{findNotANumber, finding.Rule{
	Name: "accession-not-a-number", Severity: finding.Blocker,
	Summary: "A number column holds something else",
	Doc: "Processing hours, processing extent, and the user-defined integers and reals take only digits, a minus " +
		"sign and, but for integers, a decimal point.",
	Remedy: "Write the number alone, with no unit and no comma.",
}}

func findNotANumber(c *checker) {
	for _, i := range c.violations(model.NotInteger) {
		f := c.explain(i, "%s in %s is not a whole number in plain digits.", quoted(i.Value), i.Column.Name)
		f.askCell(askForText, f.Message)
	}
	for _, i := range c.violations(model.NotDecimal) {
		f := c.explain(i, "%s in %s is not a number with at most nine digits before a decimal point and five after it.",
			quoted(i.Value), i.Column.Name)
		f.askCell(askForText, f.Message)
		if text := i.Stored(); commaDecimal.MatchString(text) {
			f.infer(strings.Replace(text, ",", ".", 1))
		}
	}
}

var (
	wholeNumber   = regexp.MustCompile(`^-?\d{1,9}$`)
	decimalNumber = regexp.MustCompile(`^-?\d{1,9}(?:\.\d{1,5})?$`)
	// commaDecimal has no three digits after its comma, which could be thousands.
	commaDecimal = regexp.MustCompile(`^-?\d{1,9},\d\d?$`)
)

func readNumber(column *accessioncsv.Column, answer string) (string, error) {
	switch {
	case strings.HasPrefix(column.Field, "integer") && !wholeNumber.MatchString(answer):
		return "", errors.New("it has to be a whole number in plain digits")
	case commaDecimal.MatchString(answer):
		return strings.Replace(answer, ",", ".", 1), nil
	case !decimalNumber.MatchString(answer):
		return "", errors.New("it has to be a number in plain digits, such as 1250.5")
	}
	return answer, nil
}

const askForText = "%s What should the cell hold?"
