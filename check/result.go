package check

import (
	"io"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
)

// Kind says what an input turned out to be.
type Kind string

// The kinds of input.
const (
	KindEAD        Kind = "ead"        // a finding aid, or what was meant to be one
	KindEAC        Kind = "eac"        // an EAC-CPF record
	KindAccessions Kind = "accessions" // a sheet for ArchivesSpace's accession importer
	KindToolkit    Kind = "toolkit"    // an Archivists' Toolkit database, or a file for its accession import
	KindUnknown    Kind = "unknown"

	KindComponents     Kind = "components"      // a sheet of archival objects for "Load via Spreadsheet"
	KindDigitalObjects Kind = "digital_objects" // a sheet of digital objects for the same
)

// Verdict is the answer for one input, on its own and in an empty repository.
type Verdict string

// The verdicts. EAC-CPF and Toolkit inputs are valid or invalid; the others import or are rejected.
const (
	Imports    Verdict = "imports"
	Rejected   Verdict = "rejected"
	Valid      Verdict = "valid"
	Invalid    Verdict = "invalid"
	NotChecked Verdict = "not checked" // it is of another kind, is unreadable or too large, or preflight failed
)

// A File is the result for one input.
type File struct {
	Path    string  `json:"path"`
	Kind    Kind    `json:"kind"`
	Verdict Verdict `json:"verdict"`

	// Findings are in the order of the source. [Options.PerRule] may have left some out.
	Findings []finding.Finding `json:"findings"`
	// Totals counts all findings, those left out too: the gravest rule first, then the commonest.
	Totals []Total `json:"totals,omitempty"`
	// Dropped is all source text that reaches no record. It is empty unless [Options.ListDropped] is set.
	Dropped []Passage `json:"dropped"`
	// LostAttributes is every attribute that says something and reaches no record. It too needs [Options.ListDropped].
	LostAttributes []LostAttribute `json:"lost_attributes,omitempty"`
	// Creates counts what the input becomes; for a rejected one, what it would become once mended.
	Creates Counts `json:"creates,omitzero"`

	// Rows holds, of a sheet for "Load via Spreadsheet", the rows that the importer reads. LoadsInto is the EAD id or
	// the URI of the collection.
	Rows      []Row  `json:"rows,omitzero"`
	LoadsInto string `json:"loads_into,omitempty"`

	// Records is what the input becomes. It is nil unless [Options.KeepRecords] is set, or if nothing can be mapped.
	Records *Records `json:"-"`
	// Err says why the input could not be opened or read. Findings says the same, for reports.
	Err error `json:"-"`

	stored stored
}

// Gravest returns the severity of the file's gravest finding, or zero if it has none.
func (f *File) Gravest() finding.Severity {
	if len(f.Totals) == 0 {
		return 0
	}
	return f.Totals[0].Severity
}

// A Total counts the findings of one rule.
type Total struct {
	Rule     string           `json:"rule"`
	Severity finding.Severity `json:"severity"`
	Findings int              `json:"findings"`
	// Automatic counts those that the fix command mends, and Placeholder those that it mends only by inventing a value.
	Automatic   int `json:"fix_automatic,omitempty"`
	Placeholder int `json:"fix_placeholder,omitempty"`
}

// A Passage is a run of source text.
type Passage struct {
	Line  int    `json:"line"`
	XPath string `json:"xpath"` // of the element that holds it
	Text  string `json:"text"`
}

// A LostAttribute is an attribute that the importer makes no use of.
type LostAttribute struct {
	Line  int    `json:"line"`
	XPath string `json:"xpath"` // of its element
	Name  string `json:"name"`
	Value string `json:"value"`
}

// Counts says how many records of each type an import creates.
type Counts struct {
	Resources      Tally `json:"resources,omitzero"`
	Components     Tally `json:"components,omitzero"`
	Accessions     Tally `json:"accessions,omitzero"`
	DigitalObjects Tally `json:"digital_objects,omitzero"`
	Notes          Tally `json:"notes,omitzero"`
	TopContainers  int   `json:"top_containers,omitempty"`
	Agents         int   `json:"agents,omitempty"`   // different ones: an import merges equal names
	Subjects       int   `json:"subjects,omitempty"` // likewise
}

// A Tally splits a count by whether the public will see the records. A component or note that is marked as published
// but lies under an unpublished record counts as unpublished.
type Tally struct {
	Published   int `json:"published"`
	Unpublished int `json:"unpublished"`
}

// Sum returns the number of records.
func (t Tally) Sum() int { return t.Published + t.Unpublished }

// Records is the ArchivesSpace records that an input becomes.
type Records struct {
	*model.Batch
	line      func(model.Origin) int
	fieldLine func(model.Record, *string) int // more exact than the record's line; may be nil
	write     func(io.Writer) error
	internal  func(model.Origin) bool // whether the input marks a place as not for the public; may be nil
}

// Line returns the line or row of the input that a record or a part of one came from, or zero if it has none.
func (r *Records) Line(origin model.Origin) int {
	if r.line == nil || origin == 0 {
		return 0
	}
	return r.line(origin)
}

// WriteJSON writes the array that the importer's converter makes.
func (r *Records) WriteJSON(w io.Writer) error {
	if r.write != nil {
		return r.write(w)
	}
	return r.Batch.WriteJSON(w)
}

// A Summary is the result for all the inputs, taken as one import job.
type Summary struct {
	// Batch holds the findings that concern several files, or the job as a whole. Each names a file in Path.
	Batch []finding.Finding `json:"batch"`

	Files      int             `json:"files"`
	PassedOver int             `json:"passed_over"` // files in folders and archives that are no kind of input
	Verdicts   map[Verdict]int `json:"verdicts"`
	// Existing counts the identifiers of the repository that the files were held against.
	Existing int `json:"existing_identifiers,omitempty"`
	// Losing counts the files that import, but with a loss.
	Losing int `json:"importing_with_loss"`
	// Rules counts findings by rule, those of Batch too: the gravest first, then by the number of files affected.
	Rules []RuleSummary `json:"rules"`
	// Creates counts what the job creates once no file is rejected.
	Creates Counts `json:"creates,omitzero"`
}

// Gravest returns the severity of the job's gravest finding, or zero if it has none.
func (s *Summary) Gravest() finding.Severity {
	if len(s.Rules) == 0 {
		return 0
	}
	return s.Rules[0].Severity
}

// A RuleSummary counts one rule's findings across a job.
type RuleSummary struct {
	Total
	Files   int    `json:"files"`
	Summary string `json:"summary"` // the rule's own
}
