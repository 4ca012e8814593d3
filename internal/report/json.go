package report

import (
	"bytes"
	"encoding/json"
	"io"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
)

// A JSONStream writes a JSON document piece by piece, so that it is never whole in memory. It keeps its first error.
type JSONStream struct {
	w       io.Writer
	buffer  bytes.Buffer
	encoder *json.Encoder
	err     error
}

// NewJSONStream starts a document.
func NewJSONStream(w io.Writer) *JSONStream {
	s := &JSONStream{w: w}
	s.encoder = json.NewEncoder(&s.buffer)
	s.encoder.SetEscapeHTML(false)
	return s
}

// Err returns the first error.
func (s *JSONStream) Err() error { return s.err }

// Raw writes text that is JSON already.
func (s *JSONStream) Raw(text string) {
	if s.err == nil {
		_, s.err = io.WriteString(s.w, text)
	}
}

// Value writes raw text, and then v as JSON.
func (s *JSONStream) Value(before string, v any) { s.encode(before, v, "\n") }

// openObject is Value for a struct, but leaves off the closing brace so that more keys can follow.
func (s *JSONStream) openObject(before string, v any) { s.encode(before, v, "}\n") }

func (s *JSONStream) encode(before string, v any, leaveOff string) {
	s.buffer.Reset()
	s.buffer.WriteString(before)
	if s.err == nil {
		s.err = s.encoder.Encode(v)
	}
	if s.err == nil {
		_, s.err = s.w.Write(bytes.TrimSuffix(s.buffer.Bytes(), []byte(leaveOff)))
	}
}

// lineBefore returns what leads to the element of an array that has so many before it. Each has a line of its own.
func lineBefore(count int) string {
	if count == 0 {
		return "\n"
	}
	return ",\n"
}

// writeArray writes raw text, and then the items as an array. It is [] if there are none, never null.
func writeArray[T any](s *JSONStream, before string, items []T) {
	s.Raw(before + "[")
	for i := range items {
		s.Value(lineBefore(i), &items[i])
	}
	s.Raw("]")
}

type jsonWriter struct {
	*JSONStream
	files int
}

// JSON starts a report for programs. It lists dropped passages if the checker does.
func JSON(w io.Writer, options Options) Writer {
	j := &jsonWriter{JSONStream: NewJSONStream(w)}
	j.Value(`{"target":`, options.target())
	j.Value(`,"version":`, options.Version)
	j.Raw(`,"files":[`)
	return j
}

func (j *jsonWriter) File(f *check.File) error {
	// The shallower fields hide the file's long lists, which are then written an element at a time.
	head := struct {
		*check.File
		Findings []finding.Finding `json:"findings,omitempty"`
		Dropped  []check.Passage   `json:"dropped,omitempty"`
	}{File: f}
	j.openObject(lineBefore(j.files), head)
	j.files++
	writeArray(j.JSONStream, `,"findings":`, f.Findings)
	writeArray(j.JSONStream, `,"dropped":`, f.Dropped)
	j.Raw("}")
	return j.err
}

func (j *jsonWriter) End(s *check.Summary) error {
	writeArray(j.JSONStream, "\n],\n\"batch\":", s.Batch)
	j.Value(",\n\"summary\":", struct {
		*check.Summary
		Batch []finding.Finding   `json:"batch,omitempty"`
		Rules []check.RuleSummary `json:"rules"`
	}{Summary: s, Rules: append([]check.RuleSummary{}, s.Rules...)})
	j.Raw("}\n")
	return j.err
}
