package htmlreport

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/model"
)

// Where lists are cut, unless [report.Options.All] is set.
const (
	maxPerRule     = 100     // findings of one rule in one file
	maxFilesNamed  = 20      // by one finding about the whole job
	maxDropped     = 500     // passages of one file
	maxPreviewed   = 2000    // records of one file
	maxNoteLength  = 600     // characters of a note in a preview
	maxTitleLength = 160     // characters of a collection's title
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
	Path              string
	Title, Identifier string // of its collection
	Outcome           outcome
	Counts            string
	Load              string // what "Load via Spreadsheet" leaves of it
	Totals            []check.Total
	Creates           string
	Passages          int
	NoRoom            bool // for its preview and dropped text
	Open              bool

	PreviewHeading, PreviewNote string
	Findings, Preview, Dropped  *Section
}

func (v *fileView) FindingCount() (count int) {
	for _, total := range v.Totals {
		count += total.Findings
	}
	return count
}

// name takes the title and identifier of the one collection among the records.
func (v *fileView) name(records *check.Records) {
	if records == nil {
		return
	}
	if resources := slices.Collect(model.Each[*model.Resource](records.Batch)); len(resources) == 1 {
		v.Title = strings.Clone(describe.Shorten(describe.Plain(resources[0].Title), maxTitleLength))
		v.Identifier = strings.Clone(describe.Shorten(describe.Plain(describe.Identifier(resources[0])), maxTitleLength))
	}
}

// addPreview shows the records of a file, or of its repaired copy if the file is rejected.
func (r *Report) addPreview(view *fileView, f *check.File) (err error) {
	shown := f
	view.PreviewHeading = "What ArchivesSpace will hold"
	if view.Outcome.Class() == "bad" {
		view.PreviewHeading = "The records as they stand"
		view.PreviewNote = "ArchivesSpace will not hold them like this: the findings above have to be mended first."
	}
	if f.Verdict == check.Rejected && r.options.Mended != nil {
		if mended := r.options.Mended(f.Path); mended != nil && mended.Records != nil {
			shown = mended
			view.PreviewHeading = "What ArchivesSpace will hold, once it is mended"
			view.PreviewNote = "These are the records of the copy that “preflight fix” writes, with its line numbers."
			if mended.Verdict != check.Imports {
				view.PreviewHeading = "The records, as far as they can be mended without you"
				view.PreviewNote += " That copy is still rejected."
			}
		}
	}
	if shown.Records == nil || len(shown.Records.Records) == 0 {
		return nil
	}
	if f.Records == nil {
		view.name(shown.Records)
	}
	view.Creates = creates(shown.Creates)
	if view.Preview, err = render("preview", newPreview(shown.Records, r.options.All)); err == nil {
		r.previewRoom -= len(view.Preview.packed)
	}
	return err
}

// File implements [report.Writer].
func (r *Report) File(f *check.File) (err error) {
	view := &fileView{
		Path: f.Path, Outcome: outcomeOf(f), Totals: f.Totals, Counts: report.CountBySeverity(f.Totals),
		Passages: len(f.Dropped), Load: report.LoadOutcome(f),
	}
	view.name(f.Records)
	r.files = append(r.files, view)
	if view.Findings, err = render("findings", r.groups(f.Findings, f.Totals)); err != nil {
		return err
	}
	if view.NoRoom = r.previewRoom <= 0 && !r.options.All; view.NoRoom {
		return nil
	}
	if err := r.addPreview(view, f); err != nil {
		return err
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
	r.view.Headline = headline(r.files, r.view.Clashes > 0)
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
