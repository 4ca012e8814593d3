package accessions

import (
	"cmp"
	"errors"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/extent"
	"github.com/aspace-preflight/preflight/internal/suggest"
)

var extentNumber = &rule{findExtentNumber, finding.Rule{
	Name: "accession-extent-number", Severity: finding.Warning,
	Summary: "An extent is not a number",
	Doc:     "It is stored as it stands, but cannot be added up.",
	Remedy:  "Write the number alone, with a decimal point, and put the rest in extent_container_summary.",
}}

var plainNumber = regexp.MustCompile(`^(?:\d+\.?\d*|\.\d+)$`)

func findExtentNumber(c *checker) {
	for _, v := range c.Used {
		if v.Column.Name != "extent_number" || plainNumber.MatchString(v.Stored()) {
			continue
		}
		f := c.report(v, "The extent %s is not a number, so reports cannot add it up.", quoted(v))
		if c.cell(v.Row, "extent_type").Text != "" { // otherwise the missing type is asked for
			c.askExtent(f)
		}
	}
}

// askExtent asks for a row's number and unit together, and infers them where its cells can be read whole.
func (c *checker) askExtent(f *fault) {
	number, unit := c.cell(f.Row, "extent_number").Text, c.cell(f.Row, "extent_type").Text
	said := strings.TrimSpace(number + " " + strings.ReplaceAll(unit, "_", " "))
	if plainNumber.MatchString(number) && f.at.Index < 0 {
		f.askCell("In which unit are the numbers in extent_number?").forAll().offer(c.choices(f.at.Column)...)
		return
	}
	stated := said
	if number == "" {
		stated = cmp.Or(unit, c.cell(f.Row, "extent_container_summary").Text)
	}
	f.ask("How large is this accession? The sheet says "+finding.Quote(stated)+". Give one number and its unit, "+
		"such as 2.5 linear feet.",
		func(e *editor, answer string) error { return e.setExtent(f.at, answer) })
	statement, ok := extent.Read(stated)
	if number != "" && unit != "" {
		statement, ok = extent.ReadWithUnit(number, strings.ReplaceAll(unit, "_", " "))
	}
	if !ok || len(statement.Amounts) != 1 {
		return
	}
	amount := statement.Amounts[0]
	if number == "" || unit == "" || c.sameUnit(amount.Plural, unit) {
		f.infer(amount.Number + " " + amount.Plural)
	}
}

func (c *checker) sameUnit(a, b string) bool {
	units := c.list(extentTypes)
	return suggest.ValueKey(cmp.Or(units.Same(a), a)) == suggest.ValueKey(cmp.Or(units.Same(b), b))
}

const extentTypes = "extent_extent_type"

// setExtent writes a statement's number and unit. What the cells said beyond those goes into the container summary.
func (e *editor) setExtent(at value, statement string) error {
	read, err := extent.ReadAnswer(statement)
	if err != nil || len(read.Amounts) != 1 {
		return errors.New("it has to be one number and its unit, such as 2.5 linear feet")
	}
	amount := read.Amounts[0]
	number, unit, summary := e.beside(at, "number"), e.beside(at, "type"), e.beside(at, "container_summary")
	said := number.Text
	if said == "" || extent.IsNumber(said) {
		said = strings.TrimSpace(said + " " + strings.ReplaceAll(unit.Text, "_", " "))
	}
	old, _ := extent.Read(said)
	saysMore := !old.Certain || old.Rest != "" || strings.Contains(said, "(")
	if saysMore && !plainNumber.MatchString(said) && !extent.IsUnit(said) && !strings.Contains(summary.Text, said) {
		e.rewrite(summary, strings.TrimSuffix(said+"; "+summary.Text, "; "))
	}
	listed := suggest.NewGuesser(e.options.Target.WithDefaults().Lists, extentTypes).Same(amount.Plural)
	e.rewrite(number, amount.Number)
	e.rewrite(unit, cmp.Or(listed, amount.Plural))
	return nil
}
