package finding

// A Change is one repair at one place.
type Change struct {
	Line    int    `json:"line"`          // in the input
	Row     int    `json:"row,omitempty"` // of a sheet, as a spreadsheet program numbers it
	Rule    string `json:"rule"`
	Message string `json:"message"`
	// Component names the component that it was made in. A certain change has none.
	Component string `json:"component,omitempty"`
	// Before is the source that was taken out, and After what was put in. Separate pieces are joined by " … ".
	Before string `json:"before"`
	After  string `json:"after"`
	// Invented marks a placeholder. It says the same as a Certainty of [Invented].
	Invented  bool      `json:"invented"`
	Certainty Certainty `json:"certainty"`
	// Key is set for an inferred change. The answer "no" under that key keeps it from being made.
	Key string `json:"key,omitempty"`
}

// Certainty says how sure a change is.
type Certainty string

// The grades of certainty.
const (
	Certain  Certainty = "certain"  // the same statement, in the form that the importer reads
	Inferred Certainty = "inferred" // a reading of the file, which a person may want to check
	Answered Certainty = "answered" // a person supplied it
	Invented Certainty = "invented" // a stand-in
)
