package fix

import (
	"cmp"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/table"
)

// DefaultJobRecords is the most records in one job, unless another limit is given.
const DefaultJobRecords = 20_000

// NeedsWork is the folder of the copies that cannot go into a job yet.
const NeedsWork = "needs-work"

// Jobs sorts the results of one [Fixer.Run] into folders, each of which imports as one job.
type Jobs struct {
	maxRecords int
	stems      map[string]int // how many inputs have each name, whatever their folders and endings

	filling map[check.Kind]*jobFolder
	count   int
	placed  []Placement
}

type jobFolder struct {
	name    string
	records int
}

// A Placement says where a copy goes. It is a row of the list of jobs.
type Placement struct {
	Folder, Name string
	ImportAs     string // the choice to make in ArchivesSpace
	Records      int    // that an import creates
	Reason       string // why the folder is [NeedsWork]

	title, identifier, source string
}

// importTypes gives the choice to make in ArchivesSpace for each kind of file.
var importTypes = map[check.Kind]string{check.KindEAD: "EAD", check.KindAccessions: "Accession CSV"}

// NewJobs returns the sorter for a run's inputs. A job gets at most maxRecords records, or [DefaultJobRecords] if that
// is zero. A file that has more by itself is a job of its own.
func NewJobs(inputs *check.Inputs, maxRecords int) *Jobs {
	j := &Jobs{
		maxRecords: cmp.Or(maxRecords, DefaultJobRecords), stems: map[string]int{},
		filling: map[check.Kind]*jobFolder{},
	}
	for _, in := range inputs.List {
		j.stems[stem(in.Rel)]++
	}
	return j
}

func stem(name string) string {
	before, _, _ := strings.Cut(path.Base(name), ".")
	return strings.ToLower(before)
}

// FileName returns what the copy of that name is called in a job. Jobs are flat, since ArchivesSpace's form takes
// files and not folders, so files of one name have their folders put before it. It is safe for concurrent use.
func (j *Jobs) FileName(name string) string {
	if j.stems[stem(name)] > 1 {
		return strings.ReplaceAll(name, "/", " - ")
	}
	return path.Base(name)
}

// Add finds the place for a copy, and returns its slash-separated path.
func (j *Jobs) Add(r *Result) string {
	p := j.Place(r)
	return path.Join(p.Folder, p.Name)
}

// Place is [Jobs.Add] for a caller that shows the jobs.
func (j *Jobs) Place(r *Result) Placement {
	p := Placement{Folder: NeedsWork, title: r.Title, identifier: r.Identifier, source: r.Path}
	if r.checked != nil {
		p.Records = countRecords(r.checked.Creates)
		p.ImportAs = cmp.Or(importTypes[r.checked.Kind], "Load via Spreadsheet")
	}
	if p.Reason = whyNotReady(r, p.Records); p.Reason == "" {
		p.Folder = j.folderFor(r.checked.Kind, p.Records)
	}
	p.Name = j.FileName(r.Name)
	j.placed = append(j.placed, p)
	return p
}

func countRecords(c check.Counts) int {
	return c.Resources.Sum() + c.Components.Sum() + c.Accessions.Sum() + c.DigitalObjects.Sum() +
		c.TopContainers + c.Agents + c.Subjects
}

func whyNotReady(r *Result, records int) string {
	switch {
	case r.Blocked() || r.After != Imports && len(r.Remaining) > 0:
		return r.Remaining[0].Message
	case len(r.Clashes) > 0:
		return r.Clashes[0].Message
	case r.checked == nil || r.checked.Verdict != check.Imports:
		return "This is no finding aid or sheet that ArchivesSpace imports."
	case records == 0:
		return "An import would make no record of it."
	}
	return ""
}

// folderFor keeps kinds apart, as a job has one import type. "Load via Spreadsheet" takes one sheet at a time.
func (j *Jobs) folderFor(kind check.Kind, records int) string {
	folder := j.filling[kind]
	if folder == nil || importTypes[kind] == "" || folder.records+records > j.maxRecords {
		j.count++
		folder = &jobFolder{name: fmt.Sprintf("job-%03d", j.count)}
		j.filling[kind] = folder
	}
	folder.records += records
	return folder.name
}

// Count returns the number of jobs, of the files in them, and of the files that need work.
func (j *Jobs) Count() (jobs, ready, left int) {
	for _, p := range j.placed {
		if p.Folder == NeedsWork {
			left++
		}
	}
	return j.count, len(j.placed) - left, left
}

// WriteList writes a CSV file with a row for each copy, folder by folder.
func (j *Jobs) WriteList(w io.Writer) error {
	out := table.NewCSV(w, "folder", "file", "import type", "collection", "identifier", "records", "what is left",
		"original")
	byFolder := func(a, b Placement) int { return strings.Compare(a.Folder, b.Folder) }
	for _, p := range slices.SortedStableFunc(slices.Values(j.placed), byFolder) {
		out.Add(p.Folder, p.Name, p.ImportAs, p.title, p.identifier, strconv.Itoa(p.Records), p.Reason, p.source)
	}
	return out.Flush()
}
