// Package diff compares what two versions of some finding aids, sheets or databases become in ArchivesSpace.
//
// It pairs the resources of the two sides, matches their components, and compares the fields of each pair.
package diff

import (
	"context"
	"errors"
	"fmt"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/align"
	"github.com/aspace-preflight/preflight/internal/ordered"
)

// A Side is one of the two versions.
type Side struct {
	Name   string // of the file, folder or archive, as it was given
	Inputs []check.Input
	// Records, if set, stands in the place of Inputs. [Compare] rewrites their URIs and the ids that an export adds,
	// so the two sides must not share any.
	Records *check.Records
}

// isFile reports whether the side is a file that was named by itself.
func (s Side) isFile() bool {
	return s.Records != nil || len(s.Inputs) == 1 && (s.Inputs[0].Path == s.Name || s.Name == "-")
}

// Options says how to compare.
type Options struct {
	// Site describes the installation. Its choice of rules is not used.
	Site check.Options
	// FileRead, if set, is called each time that an input has been read.
	FileRead func()
	// Ignore names fields to leave out, wherever they are: "publish", "dates.expression". It also takes "order", for
	// the order within a record's lists, and "spacing", for runs of white space.
	Ignore []string
	// RoundTrip says that one side holds ArchivesSpace's EAD exports of the other. What its exporter adds or cannot
	// carry is then no difference, nor is spacing, and [Result.SetAside] lists it.
	RoundTrip bool
}

// maxHeld is the bytes of input whose records stay in memory between pairing and comparing. Others are read twice.
const maxHeld = 32 << 20

// fewEntries is the most that a file may have to be read again for each: a finding aid, but no sheet or database.
const fewEntries = 4

type comparer struct {
	checker  *check.Checker
	fileRead func()
	ignore   *ignoreList
	result   *Result
}

// Compare returns the differences between two sides. A file of a folder that cannot be read is listed in the result;
// a side that is such a file is an error.
func Compare(ctx context.Context, before, after Side, options Options) (*Result, error) {
	ignore, err := newIgnoreList(options.Ignore)
	if err != nil {
		return nil, err
	}
	checker, err := check.New(options.Site.ForRecords())
	if err != nil {
		return nil, err
	}
	if options.RoundTrip {
		ignore.spacing, ignore.roundTrip = true, true
	}
	c := &comparer{checker: checker, fileRead: options.FileRead, ignore: ignore}
	c.result = &Result{
		Old: before.Name, New: after.Name,
		Comparisons: []Comparison{}, Unpaired: []Unpaired{}, Failures: []Failure{},
	}
	oldSources, newSources, err := c.survey(ctx, before, after)
	if err != nil {
		return nil, err
	}

	p := pairEntries(entriesOf(oldSources), entriesOf(newSources))
	if before.isFile() && after.isFile() {
		p.ByUnique(func(e *entry) string { // two finding aids, whatever they are called
			if e.filePath == "" {
				return ""
			}
			return "resource"
		})
	}
	c.listUnpaired(Removed, p.Before, p.ToAfter, newSources)
	c.listUnpaired(Added, p.After, p.ToBefore, oldSources)
	if err := c.comparePairs(ctx, p); err != nil {
		return nil, err
	}
	c.result.ByField = totalsByField(c.result.Comparisons)
	return c.result, nil
}

func unreadable(side Side, sources []*source) error {
	if side.isFile() && sources[0].err != nil {
		return fmt.Errorf("cannot compare %s: %w", sources[0].input.Path, sources[0].err)
	}
	return nil
}

// survey reads the inputs of both sides to learn what they hold.
func (c *comparer) survey(ctx context.Context, before, after Side) (oldSources, newSources []*source, err error) {
	var reads []func() *source
	plan := ordered.Plan[*source]{
		Work:   func(i int) *source { return reads[i]() },
		Weight: func(s *source) int64 { return s.input.Size },
	}
	add := func(in check.Input, load func(check.Input) (*file, error)) {
		plan.Sizes = append(plan.Sizes, min(in.Size, check.MaxInputSize))
		reads = append(reads, func() *source {
			f, err := load(in)
			return newSource(in, f, err)
		})
	}
	addSide := func(side Side) {
		if side.Records != nil {
			add(check.Input{Path: side.Name, Rel: side.Name}, func(check.Input) (*file, error) { return newFile(side.Records) })
			return
		}
		for _, in := range side.Inputs {
			add(in, c.load)
		}
	}
	addSide(before)
	oldCount := len(reads)
	addSide(after)

	var sources []*source
	var held int64
	err = plan.Run(ctx, func(s *source) error {
		if c.fileRead != nil {
			c.fileRead()
		}
		held += s.input.Size
		if s.err != nil {
			c.result.Failures = append(c.result.Failures, Failure{s.input.Path, s.err.Error()})
		} else if held > maxHeld && len(reads) > 2 && len(s.entries) <= fewEntries && s.input.Open != nil {
			s.file = nil
		}
		sources = append(sources, s)
		return nil
	})
	if err != nil {
		return nil, nil, err
	}
	oldSources, newSources = sources[:oldCount], sources[oldCount:]
	return oldSources, newSources, errors.Join(unreadable(before, oldSources), unreadable(after, newSources))
}

// listUnpaired lists the entries without a partner. It leaves out a resource whose file could not be read on the other
// side, and an agent, subject or the like that the other side has too, but links to.
func (c *comparer) listUnpaired(kind Kind, entries []*entry, partners []int, otherSide []*source) {
	failed, linked := map[string]bool{}, map[string]bool{}
	for _, s := range otherSide {
		if s.err != nil {
			failed[stem(s.input.Rel)] = true
		}
		for _, key := range s.linked {
			linked[key] = true
		}
	}
	for i, e := range entries {
		if partners[i] == align.None && !failed[stem(e.source.input.Rel)] && !linked[e.content] {
			e.unpaired.Kind = kind
			c.result.Unpaired = append(c.result.Unpaired, e.unpaired)
			c.result.Totals.Unpaired++
		}
	}
}

// An outcome is the comparison of one pair of entries.
type outcome struct {
	Comparison
	same       int
	failure    *Failure
	hasExport  bool
	byExporter []Change // what a round trip changes
}

func (c *comparer) comparePairs(ctx context.Context, p *align.Pairing[*entry]) error {
	var pairs [][2]*entry
	plan := ordered.Plan[outcome]{
		Work:   func(i int) outcome { return c.comparePair(pairs[i][0], pairs[i][1]) },
		Weight: func(outcome) int64 { return 0 }, // all are kept anyway
	}
	for j, after := range p.After {
		switch i := p.ToBefore[j]; {
		case i == align.None:
		case p.Before[i].content == after.content:
			c.result.Totals.Same += 1 + after.unpaired.Components
		default:
			pairs = append(pairs, [2]*entry{p.Before[i], after})
			plan.Sizes = append(plan.Sizes, p.Before[i].source.toRead()+after.source.toRead())
		}
	}
	return plan.Run(ctx, func(o outcome) error {
		c.result.add(o)
		c.result.setAside(o.byExporter)
		if o.hasExport && !c.ignore.roundTrip && len(o.Changes) > 0 {
			c.result.Exports++
		}
		return nil
	})
}

func (c *comparer) comparePair(before, after *entry) outcome {
	var versions [2]version
	for side, e := range [...]*entry{before, after} {
		f, err := c.fileOf(e)
		if err != nil {
			return outcome{failure: &Failure{e.source.input.Path, err.Error()}}
		}
		versions[side] = version{f.trees[e.tree], f.records.Line}
	}
	o := outcome{Comparison: Comparison{OldPath: before.source.input.Path, NewPath: after.source.input.Path}}
	if after.isResource() {
		o.Resource = after.unpaired.Name
		source := 0
		if !versions[1].tree.isExport() {
			source = 1
		}
		if o.hasExport = versions[1-source].tree.isExport(); o.hasExport && c.ignore.roundTrip {
			versions[source], o.byExporter = c.roundTrip(versions[source])
		}
	}
	o.Changes, o.same = compareTrees(versions[0], versions[1], c.ignore)
	return o
}
