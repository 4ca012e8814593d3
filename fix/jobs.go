package fix

import (
	"cmp"
	"fmt"
	"io"
	"path"
	"regexp"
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
	placed  []placement
}

type jobFolder struct {
	name    string
	records int
}

// A placement is a row of the list of jobs.
type placement struct {
	folder, name, importAs, title, identifier, source, reason string
	records                                                   int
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

var jobFolderName = regexp.MustCompile(`^job-\d{3,}$`)

// IsJobFolder reports whether a folder has one of the names that [Jobs.Add] gives.
func IsJobFolder(name string) bool { return name == NeedsWork || jobFolderName.MatchString(name) }

// Add finds the place for a copy, and returns its slash-separated path.
func (j *Jobs) Add(r *Result) string {
	p := placement{folder: NeedsWork, title: r.Title, identifier: r.Identifier, source: r.Path}
	if r.checked != nil {
		p.records = countRecords(r.checked.Creates)
		p.importAs = cmp.Or(importTypes[r.checked.Kind], "Load via Spreadsheet")
	}
	if p.reason = whyNotReady(r, p.records); p.reason == "" {
		p.folder = j.folderFor(r.checked.Kind, p.records)
	}
	p.name = j.FileName(r.Name)
	j.placed = append(j.placed, p)
	return path.Join(p.folder, p.name)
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
		if p.folder == NeedsWork {
			left++
		}
	}
	return j.count, len(j.placed) - left, left
}

// WriteList writes a CSV file with a row for each copy, folder by folder.
func (j *Jobs) WriteList(w io.Writer) error {
	out := table.NewCSV(w, "folder", "file", "import type", "collection", "identifier", "records", "what is left",
		"original")
	byFolder := func(a, b placement) int { return strings.Compare(a.folder, b.folder) }
	for _, p := range slices.SortedStableFunc(slices.Values(j.placed), byFolder) {
		out.Add(p.folder, p.name, p.importAs, p.title, p.identifier, strconv.Itoa(p.records), p.reason, p.source)
	}
	return out.Flush()
}
