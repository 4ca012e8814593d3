package site

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// VerifyOptions says how to verify.
type VerifyOptions struct {
	// Name is what the result calls the inputs.
	Name string
	// Check describes the installation at the time of the import. What it leaves open is taken from the site.
	// Its choice of rules is not used.
	Check check.Options
	// Ignore names fields to leave out, as [diff.Options.Ignore] does.
	Ignore []string
}

// Verify compares what each input should have become with what the site holds. A collection is found by its
// identifier or else its EAD id, and an accession by its identifier.
//
// An input that makes no records is listed in the result. An error means that the site could not be read.
func (c *Client) Verify(ctx context.Context, inputs *check.Inputs, options VerifyOptions) (*Verification, error) {
	if _, err := diff.Compare(ctx, diff.Side{}, diff.Side{}, diff.Options{Ignore: options.Ignore}); err != nil {
		return nil, err // a field to ignore is misspelt
	}
	collections, err := check.CollectionsNamed(inputs, options.Check)
	if err != nil {
		return nil, err
	}
	read := c.readIdentifiers
	if collections != nil { // a sheet's rows link to the site's boxes, names and subjects
		read = c.Read
	}
	held, err := read(ctx)
	if err != nil {
		return nil, err
	}
	options.Check.Site = held
	options.Check = options.Check.ForRecords()
	checker, err := check.New(options.Check)
	if err != nil {
		return nil, err
	}
	v := &verifier{client: c, options: options.Check, ignore: options.Ignore, uris: map[model.UniqueKey]string{}}
	for record := range held.Identified() {
		model.EachUniqueValue(record, func(use model.UniqueValue, _ *string) {
			v.uris[use.Key] = record.Identity().URI
		})
	}
	done := 0
	_, err = checker.Run(ctx, inputs, func(file *check.File) error {
		c.progress("files", done, len(inputs.List))
		done++
		if file.LoadsInto != "" {
			return v.verifyLoad(ctx, inputs.List[done-1], file)
		}
		return v.verifyFile(ctx, file)
	})
	if err != nil {
		return nil, err
	}
	where := fmt.Sprintf("%s, repository %s", held.Address, held.Repository)
	return &Verification{Arrivals: append([]Arrival{}, v.arrivals...),
		Result: *diff.Join(options.Name, where, v.parts...)}, nil
}

type verifier struct {
	client  *Client
	options check.Options
	ignore  []string
	uris    map[model.UniqueKey]string // of the repository's resources and accessions

	arrivals []Arrival
	parts    []*diff.Result
}

// find returns the URI of a resource or accession in the repository, or "".
func (v *verifier) find(record model.Record) (uri string) {
	model.EachUniqueValue(record, func(use model.UniqueValue, _ *string) { uri = cmp.Or(uri, v.uris[use.Key]) })
	return uri
}

func (v *verifier) verifyFile(ctx context.Context, file *check.File) error {
	var units []unit
	if file.Records != nil {
		units = unitsOf(file.Records.Batch)
	}
	if len(units) == 0 {
		v.addFailure(file)
		return nil
	}
	// A sheet has many accessions, which take few requests if they are fetched together.
	const unitsAtOnce = 250
	for some := range slices.Chunk(units, unitsAtOnce) {
		var uris []string
		for _, u := range some {
			uris = append(uris, v.find(u[0]))
		}
		stored, err := v.client.fetch(ctx, uris)
		if err != nil {
			return err
		}
		for i, expected := range some {
			arrival := newArrival(file, expected)
			if stored[uris[i]] == nil {
				v.addMissing(arrival)
				continue
			}
			arrival.URI = uris[i]
			differences, err := v.compare(ctx, &arrival, file.Records, expected, stored[uris[i]])
			if err != nil {
				return err
			}
			v.add(arrival, differences)
		}
	}
	return nil
}

func newArrival(file *check.File, u unit) Arrival {
	a := Arrival{
		Path: file.Path, Line: file.Records.Line(u[0].Identity().Origin),
		RecordType: u[0].RecordType(), Identifier: strings.Clone(describe.Identifier(u[0])),
	}
	switch r := u[0].(type) {
	case *model.Resource:
		a.Title, a.Components = strings.Clone(describe.Record(r)), len(u)-1
	case *model.Accession:
		a.Title = strings.Clone(describe.OneLine(describe.Plain(r.Title)))
	}
	if file.Verdict == check.Rejected {
		a.Remarks = []string{"The importer refuses this file as it is. If you imported a repaired copy, verify that."}
	}
	return a
}

// compare returns the differences of one unit, and adds to its remarks. records gives the lines of the expected one.
func (v *verifier) compare(
	ctx context.Context, a *Arrival, records *check.Records, expected, stored unit,
) (*diff.Result, error) {
	stored, remarks := setAside(expected, stored, v.client.api.SeesContacts)
	a.Remarks = append(a.Remarks, remarks...)
	want := *records
	want.Batch = expected.batch()
	return diff.Compare(ctx,
		diff.Side{Name: a.Path, Records: &want},
		diff.Side{Name: a.URI, Records: &check.Records{Batch: stored.batch()}},
		diff.Options{Ignore: v.ignore})
}

func (v *verifier) add(a Arrival, differences *diff.Result) {
	a.Status = Whole
	if differences.Differs() {
		a.Status = Differs
	}
	v.arrivals, v.parts = append(v.arrivals, a), append(v.parts, differences)
}

func (v *verifier) addFailure(file *check.File) {
	failure := diff.Failure{Path: file.Path, Reason: whyNoRecords(file)}
	v.parts = append(v.parts, &diff.Result{Failures: []diff.Failure{failure}})
}

func (v *verifier) addMissing(a Arrival) {
	a.Status = NotFound
	missing := diff.Unpaired{
		Kind: diff.Removed, RecordType: a.RecordType, Name: a.Title, Identifier: a.Identifier,
		Path: a.Path, Line: a.Line, Components: a.Components,
	}
	v.arrivals = append(v.arrivals, a)
	v.parts = append(v.parts, &diff.Result{Unpaired: []diff.Unpaired{missing}, Totals: diff.Totals{Unpaired: 1}})
}

func whyNoRecords(file *check.File) string {
	const none = "It makes no collection and no accession."
	if len(file.Findings) == 0 {
		return none
	}
	gravest := slices.MaxFunc(file.Findings, func(a, b finding.Finding) int {
		return cmp.Compare(a.Severity, b.Severity)
	})
	switch {
	case file.Verdict == check.NotChecked:
		return gravest.Message
	case gravest.Severity == finding.Blocker:
		return none + " " + gravest.Message
	}
	return none
}
