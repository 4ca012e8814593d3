package htmlreport

import (
	"cmp"
	"io"
	"slices"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/report"
)

// Where lists are cut, unless [report.Options.All] is set.
const (
	maxPerRule     = 100     // findings of one rule in one file
	maxFilesNamed  = 20      // by one finding about the whole job
	maxDropped     = 500     // passages of one file
	maxPreviewed   = 2000    // records of one file
	maxNoteLength  = 600     // characters of a note in a preview
	maxPreviewRoom = 8 << 20 // compressed bytes of all previews and dropped text
)

// Prepare sets the options that make a checker's results hold what the page shows, and no more.
func Prepare(options *check.Options, all bool) {
	options.KeepRecords, options.ListDropped, options.PerRule = true, true, maxPerRule
	if all {
		options.PerRule = 0
	}
}

// A Report is the page for a check. It is a [report.Writer] that keeps what it is given, compressed, since the page
// opens with the summary. Once ended, it can be written any number of times.
type Report struct {
	options     report.Options
	files       []*fileView
	previewRoom int
	view        checkView
}

// NewReport starts an empty report.
func NewReport(options report.Options) *Report {
	return &Report{options: options, previewRoom: maxPreviewRoom}
}

// Check starts a report that is written to w when it ends.
func Check(w io.Writer, options report.Options) report.Writer {
	return writeAtEnd(NewReport(options), w, options)
}

type fileView struct {
	Path     string
	Outcome  outcome
	Counts   string
	Totals   []check.Total
	Creates  string
	Passages int
	NoRoom   bool // for its preview and dropped text
	Open     bool

	Findings, Preview, Dropped *Section
}

// File implements [report.Writer].
func (r *Report) File(f *check.File) (err error) {
	view := &fileView{
		Path: f.Path, Outcome: outcomeOf(f), Totals: f.Totals, Counts: report.CountBySeverity(f.Totals),
		Creates: creates(f.Creates), Passages: len(f.Dropped),
	}
	r.files = append(r.files, view)
	if view.Findings, err = render("findings", r.groups(f.Findings, f.Totals)); err != nil {
		return err
	}
	if view.NoRoom = r.previewRoom <= 0 && !r.options.All; view.NoRoom {
		return nil
	}
	if f.Records != nil && len(f.Records.Records) > 0 {
		if view.Preview, err = render("preview", newPreview(f.Records, r.options.All)); err != nil {
			return err
		}
		r.previewRoom -= len(view.Preview.packed)
	}
	if len(f.Dropped) > 0 {
		if view.Dropped, err = render("dropped", shorten(f.Dropped, maxDropped, r.options.All)); err != nil {
			return err
		}
		r.previewRoom -= len(view.Dropped.packed)
	}
	return nil
}

// End implements [report.Writer].
func (r *Report) End(summary *check.Summary) error {
	r.view = checkView{Summary: summary, Tiles: tiles(r.files), Creates: creates(summary.Creates)}
	r.view.Bars, r.view.MoreBars = bars(summary)
	r.view.Headline = headline(r.files)
	slices.SortStableFunc(r.files, func(a, b *fileView) int { return cmp.Compare(a.Outcome, b.Outcome) })
	r.view.Rows = r.files
	if len(summary.Batch) > 0 {
		totals := totalsOf(summary.Batch)
		findings, err := render("findings", r.groups(summary.Batch, totals))
		if err != nil {
			return err
		}
		together := &fileView{
			Path: "When imported together", Outcome: wholeJob,
			Totals: totals, Counts: report.CountBySeverity(totals), Findings: findings,
		}
		r.view.Rows = slices.Concat([]*fileView{together}, r.files)
		for _, f := range summary.Batch {
			if f.Severity == finding.Blocker {
				r.view.Clashes++
			}
		}
	}
	var first, later []*Section
	for _, row := range r.view.Rows {
		row.Open = len(r.files) == 1
		first, later = append(first, row.Findings), append(later, row.Dropped, row.Preview)
	}
	KeepFirstPlain(append(first, later...))
	return nil
}

// Write writes the page of a report that has ended.
func (r *Report) Write(w io.Writer, frame Frame) error {
	title := "Check of " + describe.Count(len(r.files), "file")
	if len(r.files) == 1 {
		title = "Check of " + r.files[0].Path
	}
	return frame.writeTemplate(w, title, "check", r.view)
}

// A shortened list is the first items of a longer one.
type shortened[T any] struct {
	Items []T
	Of    int
}

func shorten[T any](items []T, limit int, all bool) shortened[T] {
	if all {
		limit = len(items)
	}
	return shortened[T]{items[:min(len(items), limit)], len(items)}
}
