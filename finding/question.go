package finding

// A Question asks a person for what a file does not settle, or offers an inferred change to be overruled.
type Question struct {
	// Key says what the question is about. It stays the same from run to run, and when other parts of the file change.
	Key  string `json:"key"`
	Rule string `json:"rule"`
	// Required says that a file or the job is refused until the question is answered.
	Required bool `json:"required"`
	// Review marks an inferred change that has been made. The answer "no" undoes it.
	Review bool `json:"review,omitempty"`

	// File is empty for a question about the whole job. Collection is the title of what the file describes.
	File       string `json:"file,omitempty"`
	Line       int    `json:"line,omitempty"` // or the row of a sheet
	Collection string `json:"collection,omitempty"`
	// Count is the number of places that the answer settles.
	Count int `json:"count"`

	// Text is the question, and Context what the file says nearby. Neither holds XML.
	Text    string `json:"text"`
	Context string `json:"context,omitempty"`
	// Suggestion is what the file implies, in words that would do as the answer.
	Suggestion string `json:"suggestion,omitempty"`
	// Choices lists the usual answers, if they are few enough to choose from.
	Choices []string `json:"choices,omitempty"`
	// List names a controlled list, if the question is about a Value that the list lacks.
	List  string `json:"list,omitempty"`
	Value string `json:"value,omitempty"`

	// Answer is the one that was given, if any. Problem says why it could not be used.
	Answer  string `json:"answer,omitempty"`
	Problem string `json:"problem,omitempty"`
}

// Open reports whether the question still lacks an answer that can be used.
func (q *Question) Open() bool { return q.Answer == "" || q.Problem != "" }
