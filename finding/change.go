package finding

// A Change is one repair at one place.
type Change struct {
	Line    int    `json:"line"` // in the input
	Rule    string `json:"rule"`
	Message string `json:"message"`
	// Before is the source that was taken out, and After what was put in. Separate pieces are joined by " … ".
	Before string `json:"before"`
	After  string `json:"after"`
	// Invented marks a placeholder.
	Invented bool `json:"invented"`
}
