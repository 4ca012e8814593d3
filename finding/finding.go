// Package finding holds the vocabulary that every check shares: rules, findings, severities and source spans.
package finding

import "fmt"

// A Span is the half-open byte range [Start, End) of a source text.
type Span struct{ Start, End int }

// A Rule names one kind of fault and explains it. The explain command and the rule reference print this text.
type Rule struct {
	Name     string   `json:"name"`     // lower case with hyphens, and stable across releases
	Severity Severity `json:"severity"` // of its findings
	Summary  string   `json:"summary"`  // one line, with no full stop
	Doc      string   `json:"doc"`      // what goes wrong, and why
	Remedy   string   `json:"remedy"`   // how to mend it; a finding may have a more exact one
}

// Findingf starts a finding of this rule. The caller adds its place.
func (r *Rule) Findingf(format string, args ...any) Finding {
	return Finding{Rule: r.Name, Severity: r.Severity, Message: fmt.Sprintf(format, args...), Remedy: r.Remedy}
}

// A Finding is one fault at one place. Which of the place fields are set depends on the kind of input.
type Finding struct {
	Rule     string   `json:"rule"`
	Severity Severity `json:"severity"`

	Path        string `json:"path,omitempty"`         // the file, where a finding is about a whole job
	Line        int    `json:"line,omitempty"`         // from 1; where the start tag or the row begins
	Column      int    `json:"column,omitempty"`       // from 1, in characters
	XPath       string `json:"xpath,omitempty"`        // the element to edit
	Row         int    `json:"row,omitempty"`          // of a sheet, as a spreadsheet program numbers it
	ColumnName  string `json:"column_name,omitempty"`  // of a sheet
	Record      string `json:"record,omitempty"`       // of a Toolkit database: table and primary key
	RecordLabel string `json:"record_label,omitempty"` // the identifier and title by which staff find Record

	// Files lists every file that a finding about a whole job concerns, if there may be several.
	Files []string `json:"files,omitempty"`

	// Value is what clashes, in a finding about a value that only one record may have.
	Value string `json:"value,omitempty"`

	Message string `json:"message"`
	Remedy  string `json:"remedy,omitempty"`
	Fix     Fix    `json:"fix,omitempty"`

	ImporterErrors []ImporterError `json:"importer_errors,omitempty"`
	Source         Excerpt         `json:"source,omitzero"`
}

// Fix says whether the fix command can mend a finding. It is empty where a person has to.
type Fix string

// The ways in which a finding can be mended.
const (
	FixAutomatic   Fix = "automatic"   // from what the file itself says
	FixPlaceholder Fix = "placeholder" // by inventing a value, which the user has to allow, if no answer gives it
	FixInfer       Fix = "infer"       // by working out what the file implies, which the user has to allow
)

// An ImporterError is a fault in the importer's own words, as its job log has it.
// RecordType and Field are empty where the importer crashes rather than validates.
type ImporterError struct {
	RecordType string `json:"record_type,omitempty"`
	Field      string `json:"field,omitempty"`
	Message    string `json:"message"`
}

// An Excerpt is the source line of a finding, shortened if it is long.
type Excerpt struct {
	Text  string `json:"text"`
	Start int    `json:"start"` // Text[Start:End] is the part at fault
	End   int    `json:"end"`
}
