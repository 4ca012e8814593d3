package report

import (
	"bytes"
	"encoding/json"
	"io"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
)

// A jsonStream writes a JSON document piece by piece, so that it is never whole in memory. It keeps its first error.
type jsonStream struct {
	w       io.Writer
	buffer  bytes.Buffer
	encoder *json.Encoder
	err     error
}

func newJSONStream(w io.Writer) *jsonStream {
	s := &jsonStream{w: w}
	s.encoder = json.NewEncoder(&s.buffer)
	s.encoder.SetEscapeHTML(false)
	return s
}

func (s *jsonStream) raw(text string) {
	if s.err == nil {
		_, s.err = io.WriteString(s.w, text)
	}
}

// value writes raw text, and then v as JSON.
func (s *jsonStream) value(before string, v any) { s.encode(before, v, "\n") }

// openObject is value for a struct, but leaves off the closing brace so that more keys can follow.
func (s *jsonStream) openObject(before string, v any) { s.encode(before, v, "}\n") }

func (s *jsonStream) encode(before string, v any, leaveOff string) {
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
func writeArray[T any](s *jsonStream, before string, items []T) {
	s.raw(before + "[")
	for i := range items {
		s.value(lineBefore(i), &items[i])
	}
	s.raw("]")
}

type jsonWriter struct {
	*jsonStream
	files int
}

// JSON starts a report for programs. It lists dropped passages if the checker does.
func JSON(w io.Writer, options Options) Writer {
	j := &jsonWriter{jsonStream: newJSONStream(w)}
	j.value(`{"target":`, options.target())
	j.value(`,"version":`, options.Version)
	j.raw(`,"files":[`)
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
	writeArray(j.jsonStream, `,"findings":`, f.Findings)
	writeArray(j.jsonStream, `,"dropped":`, f.Dropped)
	j.raw("}")
	return j.err
}

func (j *jsonWriter) End(s *check.Summary) error {
	writeArray(j.jsonStream, "\n],\n\"batch\":", s.Batch)
	j.value(",\n\"summary\":", struct {
		*check.Summary
		Batch []finding.Finding   `json:"batch,omitempty"`
		Rules []check.RuleSummary `json:"rules"`
	}{Summary: s, Rules: append([]check.RuleSummary{}, s.Rules...)})
	j.raw("}\n")
	return j.err
}
