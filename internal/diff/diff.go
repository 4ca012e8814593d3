// Package diff compares what two versions of some finding aids, sheets or databases become in ArchivesSpace.
//
// It pairs the resources of the two sides (entry.go), matches their components (match.go), and compares the fields of
// those whose sums differ (fields.go).
package diff

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/ordered"
)

// A Side is one of the two versions.
type Side struct {
	Name   string // of the file, folder or archive, as it was given
	Inputs []check.Input
}

// isFile reports whether the side is a file that was named by itself.
func (s Side) isFile() bool {
	return len(s.Inputs) == 1 && (s.Inputs[0].Path == s.Name || s.Name == "-")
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
}

// maxHeld is the bytes of input whose records stay in memory between pairing and comparing. Others are read twice.
const maxHeld = 32 << 20

// fewEntries is the most that a file may have to be read again for each: a finding aid, but no sheet or database.
const fewEntries = 4

type comparer struct {
	checker  *check.Checker
	fileRead func()
	top      topFields
	result   *Result
}

// Compare returns the differences between two sides. A file of a folder that cannot be read is listed in the result;
// a side that is such a file is an error.
func Compare(ctx context.Context, before, after Side, options Options) (*Result, error) {
	ignore, err := newIgnoreList(options.Ignore)
	if err != nil {
		return nil, err
	}
	checker, err := check.New(check.Options{Lists: options.Site.Lists, UTF8MB4: options.Site.UTF8MB4, KeepRecords: true, PerRule: 1})
	if err != nil {
		return nil, err
	}
	c := &comparer{checker: checker, fileRead: options.FileRead, top: newTopFields(ignore)}
	c.result = &Result{Old: before.Name, New: after.Name, Comparisons: []Comparison{}, Unpaired: []Unpaired{}, Failures: []Failure{}}

	sources, err := c.survey(ctx, slices.Concat(before.Inputs, after.Inputs))
	if err != nil {
		return nil, err
	}
	oldSources, newSources := sources[:len(before.Inputs)], sources[len(before.Inputs):]
	if err := errors.Join(unreadable(before, oldSources), unreadable(after, newSources)); err != nil {
		return nil, err
	}

	p := pairEntries(entriesOf(oldSources), entriesOf(newSources))
	if before.isFile() && after.isFile() {
		p.byUnique(func(e *entry) uint64 { return min(e.filePath, 1) }) // two finding aids, whatever they are called
	}
	c.listUnpaired(Removed, p.before, p.toAfter, newSources)
	c.listUnpaired(Added, p.after, p.toBefore, oldSources)
	if err := c.comparePairs(ctx, p); err != nil {
		return nil, err
	}
	return c.result, nil
}

func unreadable(side Side, sources []*source) error {
	if side.isFile() && sources[0].err != nil {
		return fmt.Errorf("cannot compare %s: %w", sources[0].input.Path, sources[0].err)
	}
	return nil
}

// survey reads every input to learn what it holds.
func (c *comparer) survey(ctx context.Context, inputs []check.Input) (sources []*source, err error) {
	plan := ordered.Plan[*source]{
		Work: func(i int) *source {
			f, err := c.load(inputs[i])
			if err != nil {
				return &source{input: inputs[i], err: err}
			}
			return newSource(inputs[i], f)
		},
		Weight: func(s *source) int64 { return s.input.Size },
	}
	for _, in := range inputs {
		plan.Sizes = append(plan.Sizes, min(in.Size, check.MaxInputSize))
	}
	var held int64
	err = plan.Run(ctx, func(s *source) error {
		if c.fileRead != nil {
			c.fileRead()
		}
		held += s.input.Size
		if s.err != nil {
			c.result.Failures = append(c.result.Failures, Failure{s.input.Path, s.err.Error()})
		} else if held > maxHeld && len(inputs) > 2 && len(s.entries) <= fewEntries {
			s.file = nil
		}
		sources = append(sources, s)
		return nil
	})
	return sources, err
}

// listUnpaired lists the entries without a partner. It leaves out a resource whose file could not be read on the other
// side, and an agent, subject or the like that the other side has too, but links to.
func (c *comparer) listUnpaired(kind Kind, entries []*entry, partners []int, otherSide []*source) {
	unpaired := free(partners, 0, len(entries))
	if len(unpaired) == 0 {
		return
	}
	failed, linked := map[string]bool{}, map[uint64]bool{}
	for _, s := range otherSide {
		if s.err != nil {
			failed[stem(s.input.Rel)] = true
		}
		for _, sum := range s.linked {
			linked[mix(sum, 0)] = true
		}
	}
	for _, i := range unpaired {
		if e := entries[i]; !failed[stem(e.source.input.Rel)] && !linked[e.sum] {
			e.unpaired.Kind = kind
			c.result.Unpaired = append(c.result.Unpaired, e.unpaired)
			c.result.Totals.Unpaired++
		}
	}
}

// An outcome is the comparison of one pair of entries.
type outcome struct {
	Comparison
	same    int
	failure *Failure
}

func (c *comparer) comparePairs(ctx context.Context, p *pairing[*entry]) error {
	var pairs [][2]*entry
	plan := ordered.Plan[outcome]{
		Work:   func(i int) outcome { return c.comparePair(pairs[i][0], pairs[i][1]) },
		Weight: func(outcome) int64 { return 0 }, // all are kept anyway
	}
	for j, after := range p.after {
		switch i := p.toBefore[j]; {
		case i == none:
		case p.before[i].sum == after.sum:
			c.result.Totals.Same += 1 + after.unpaired.Components
		default:
			pairs = append(pairs, [2]*entry{p.before[i], after})
			plan.Sizes = append(plan.Sizes, p.before[i].source.toRead()+after.source.toRead())
		}
	}
	return plan.Run(ctx, func(o outcome) error {
		c.result.add(o)
		return nil
	})
}

func (c *comparer) comparePair(before, after *entry) outcome {
	var units [2]unit
	for side, e := range [...]*entry{before, after} {
		var err error
		if units[side], err = c.unitOf(e); err != nil {
			return outcome{failure: &Failure{e.source.input.Path, err.Error()}}
		}
	}
	o := outcome{Comparison: Comparison{OldPath: before.source.input.Path, NewPath: after.source.input.Path}}
	if after.isResource() {
		o.Resource = after.unpaired.Name
	}
	o.Changes, o.same = compareTrees(units[0], units[1], c.top.of(units[0].tree[0].record))
	return o
}
