package site

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

// This file verifies sheets for "Load via Spreadsheet". They add to a collection, whose other parts are not compared.

func (v *verifier) verifyLoad(ctx context.Context, in check.Input, file *check.File) error {
	a := Arrival{Path: file.Path, RecordType: "resource", Identifier: file.LoadsInto}
	resource, _ := v.options.Site.FindResource(file.LoadsInto)
	units, err := v.client.fetch(ctx, []string{resource.URI})
	if err != nil {
		return err
	}
	stored := units[resource.URI]
	if stored == nil {
		v.addMissing(a)
		return nil
	}
	if file.Kind == check.KindDigitalObjects {
		if file, err = v.checkAgainst(stored, in); err != nil {
			return err
		}
	}
	if file.Records == nil {
		v.addFailure(file)
		return nil
	}
	expected := unitsOf(file.Records.Batch)[0]
	a.URI, a.Identifier, a.Title = resource.URI, describe.Identifier(stored[0]), describe.Record(stored[0])
	a.Components = len(expected) - 1
	for _, side := range []unit{expected, stored} {
		*side[0].(*model.Resource) = model.Resource{Title: resource.Title}
	}
	var repeated []*model.Component
	if file.Kind == check.KindDigitalObjects {
		stored = withAttachedObjects(expected, stored)
	} else {
		repeated = repeatedRows(expected, stored)
	}
	differences, err := v.compare(ctx, &a, file.Records, expected, stored)
	if err != nil {
		return err
	}
	v.add(a, ofLoadedRows(differences, expected, file.Records))

	last := &v.arrivals[len(v.arrivals)-1]
	if len(repeated) > 0 {
		last.Status = Differs
		last.Remarks = append(last.Remarks, fmt.Sprintf(`The collection has %s more often than the sheet does, `+
			`such as %s. The sheet may have been loaded twice.`,
			describe.Count(len(repeated), "row"), finding.Quote(describe.Record(repeated[0]))))
	}
	if file.Verdict == check.Rejected {
		refused := slices.DeleteFunc(slices.Clone(file.Rows), func(row check.Row) bool { return row.Created })
		last.Status = Differs
		last.Remarks = append(last.Remarks, fmt.Sprintf(`The importer does not load all of this sheet (%s refused). `+
			`"preflight check" says why.`, describe.Count(len(refused), "row")))
	}
	return nil
}

// repeatedRows returns the sheet's components that the collection has more often than the sheet, in one place.
func repeatedRows(expected, stored unit) (repeated []*model.Component) {
	type placed struct{ parent, label string }
	inPlace, mostInOnePlace := map[placed]int{}, map[string]int{}
	for _, c := range stored.components() {
		place := placed{label: labelOf(c)}
		if c.Parent.To != nil {
			place.parent = labelOf(c.Parent.To)
		}
		inPlace[place]++
		mostInOnePlace[place.label] = max(mostInOnePlace[place.label], inPlace[place])
	}
	inSheet := map[string]int{}
	for _, c := range expected.components() {
		inSheet[labelOf(c)]++
	}
	return slices.DeleteFunc(expected.components(), func(c *model.Component) bool {
		label := labelOf(c)
		return mostInOnePlace[label] <= inSheet[label]
	})
}

// labelOf returns what tells a component from its neighbours in a container list.
func labelOf(c *model.Component) string {
	parts := []string{c.Level, c.ComponentID, c.DisplayString()}
	for _, instance := range c.Instances {
		parts = append(parts, describe.Instance(instance))
	}
	return strings.Join(parts, "\n")
}

// checkAgainst maps a sheet again, now that the components which its rows name are known.
func (v *verifier) checkAgainst(collection unit, in check.Input) (*check.File, error) {
	components := []target.SiteComponent{}
	for _, c := range collection.components() {
		components = append(components, target.SiteComponent{
			URI: c.URI, RefID: c.RefID, DisplayString: c.DisplayString(),
		})
	}
	options := v.options
	options.Site = new(*options.Site)
	options.Site.Components = map[string][]target.SiteComponent{collection[0].Identity().URI: components}
	checker, err := check.New(options)
	if err != nil {
		return nil, err
	}
	return checker.Check(in), nil
}

// withAttachedObjects returns the expected components, each with the digital objects that the site's has last.
func withAttachedObjects(expected, stored unit) unit {
	objects := map[string][]*model.Instance{}
	for _, c := range stored.components() {
		objects[c.RefID] = slices.DeleteFunc(c.Instances, func(i *model.Instance) bool {
			return i.DigitalObject.To == nil
		})
	}
	attached := unit{stored[0]}
	for _, want := range expected.components() {
		got, all := *want, objects[want.RefID]
		got.Origin, got.Resource.To = 0, stored[0].(*model.Resource)
		got.Instances = all[max(len(all)-len(want.Instances), 0):]
		attached = append(attached, &got)
	}
	return attached
}

// ofLoadedRows leaves out the collection's other components, and where in it the sheet's top rows were put.
func ofLoadedRows(r *diff.Result, expected unit, records *check.Records) *diff.Result {
	topLines := map[int]bool{}
	for _, c := range expected.components() {
		topLines[records.Line(c.Origin)] = c.Parent.To == nil
	}
	kept := &diff.Result{Totals: diff.Totals{Same: r.Totals.Same}}
	for _, comparison := range r.Comparisons {
		var changes []diff.Change
		for _, change := range comparison.Changes {
			if change.Kind == diff.Moved && topLines[change.OldLine] {
				change.Kind, change.From, change.To = diff.Changed, "", ""
			}
			switch {
			case change.Kind == diff.Changed && len(change.Fields) == 0:
				kept.Totals.Same++
			case change.Kind != diff.Added:
				changes = append(changes, change)
			}
		}
		if comparison.Changes = changes; changes != nil {
			kept.Comparisons = append(kept.Comparisons, comparison)
		}
	}
	return kept
}
