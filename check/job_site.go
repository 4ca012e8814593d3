package check

import (
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

var barcodeExists = &finding.Rule{
	Name: "barcode-exists", Severity: finding.Warning,
	Summary: "A barcode is on a box that the repository has already",
	Doc: "The importer makes no second box: it puts the components into the one that has the barcode. " +
		"That is right for a box that collections share. If that box has another type or number, the file's are lost.",
	Remedy: "If it is another box, correct the barcode. If it is the same, give it the same type and number.",
}

// A siteRecord is a record of the repository's that has a unique value.
type siteRecord struct {
	model.Record
	value string   // as the repository has it
	holds []string // the collections that have material in a box
}

// uniqueValuesOf indexes a site by its identifiers, EAD ids and barcodes.
func uniqueValuesOf(site *Site) map[model.UniqueKey]siteRecord {
	if site == nil {
		return nil
	}
	index := map[model.UniqueKey]siteRecord{}
	add := func(record model.Record, holds []string) {
		model.EachUniqueValue(record, func(use model.UniqueValue, field *string) {
			value := *field
			if use.Key.Kind == model.RepeatedIdentifier {
				value = describe.Identifier(record)
			}
			index[use.Key] = siteRecord{record, value, holds}
		})
	}
	identifiers := map[string]string{}
	for record := range site.Identified() {
		identifiers[record.Identity().URI] = describe.Identifier(record)
		add(record, nil)
	}
	for _, box := range site.Boxes {
		var holds []string
		for _, link := range box.Collections {
			if identifier := identifiers[link.URI]; identifier != "" {
				holds = append(holds, identifier)
			}
		}
		add(&model.TopContainer{
			Header: model.Header{URI: box.URI}, ContainerType: box.Type, Indicator: box.Indicator, Barcode: box.Barcode,
		}, holds)
	}
	return index
}

// clashWithSite reports a value that a record of the site has, and says whether there is one.
func (j *Job) clashWithSite(use *uniqueUse) bool {
	held, found := j.checker.onSite[use.Key]
	if !found {
		return false
	}
	if box, ok := held.Record.(*model.TopContainer); ok {
		j.summary.Creates.TopContainers--
		j.report(use, barcodeFinding(use, box, held.holds))
		return true
	}
	f := identifierExists.Findingf("The %s %s is in the repository already, on %s (%s).",
		use.identifierName(), finding.Quote(use.value), finding.Quote(describe.Record(held.Record)),
		held.Identity().URI)
	if held.value != use.value {
		f.Message += " It is written " + finding.Quote(held.value) + " there, which the database takes for the same."
	}
	j.report(use, f)
	return true
}

func barcodeFinding(use *uniqueUse, box *model.TopContainer, holds []string) finding.Finding {
	name := strings.TrimSpace(box.ContainerType + " " + box.Indicator)
	where := finding.Quote(name)
	if len(holds) > 0 {
		where += " of " + describe.Shorten(strings.Join(holds, ", "), 100)
	}
	f := barcodeExists.Findingf("The barcode %s is on %s in the repository already (%s). "+
		"The components go into that box",
		finding.Quote(use.value), where, box.URI)
	if !strings.EqualFold(name, use.holder) {
		f.Severity = finding.Loss
		f.Message += ", and " + finding.Quote(use.holder) + " is not made"
	}
	f.Message += "."
	return f
}
