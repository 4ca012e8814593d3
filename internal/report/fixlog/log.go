// Package fixlog writes the log of a repair.
package fixlog

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/table"
)

// A Log writes the change log of a run, file by file.
type Log = report.Stream[*fix.Result, *fix.Summary]

// Write writes a whole log.
func Write(log Log, results []*fix.Result, summary *fix.Summary) error {
	for _, r := range results {
		if err := log.File(r); err != nil {
			return err
		}
	}
	return log.End(summary)
}

type csvLog struct{ *table.CSV }

// CSV returns a log with a row for each change, and one for each rule that is left to a person.
func CSV(w io.Writer) Log {
	return csvLog{table.NewCSV(w, "file", "line", "rule", "status", "message", "before", "after")}
}

func (l csvLog) File(r *fix.Result) error {
	for _, c := range r.Changes {
		status := "repaired"
		if c.Invented {
			status = "invented"
		}
		l.Add(r.Path, strconv.Itoa(c.Line), c.Rule, status, c.Message, c.Before, c.After)
	}
	for _, left := range r.Remaining {
		message := left.Message + others(left.Count) + " " + advice(left)
		l.Add(r.Path, strconv.Itoa(left.Line), left.Rule, "left "+left.Severity.String(), message, "", "")
	}
	return l.Flush()
}

func (l csvLog) End(*fix.Summary) error { return l.Flush() }

type jsonLog struct {
	w     io.Writer
	files int
	err   error
}

// JSON returns a log that is one JSON object, with "files" and "summary".
func JSON(w io.Writer) Log { return &jsonLog{w: w} }

// put writes some punctuation and then a value. Changes go one by one, as a file can have a million.
func (l *jsonLog) put(lead string, value any) {
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	if l.err == nil {
		l.err = encoder.Encode(value)
	}
	if l.err == nil {
		_, l.err = io.WriteString(l.w, lead+strings.TrimSuffix(b.String(), "\n"))
	}
}

func (l *jsonLog) File(r *fix.Result) error {
	lead := "},\n"
	if l.files++; l.files == 1 {
		lead = `{"files": [` + "\n"
	}
	l.put(lead+`{"path": `, r.Path)
	l.put(`, "output": `, r.Name)
	l.put(`, "verdict_before": `, r.Before)
	l.put(`, "verdict_after": `, r.After)
	lead = `, "changes": [`
	for i := range r.Changes {
		l.put(lead+"\n  ", &r.Changes[i])
		lead = ","
	}
	l.put(strings.TrimSuffix(lead, ",")+`], "remaining": `, append([]fix.Remainder{}, r.Remaining...))
	return l.err
}

func (l *jsonLog) End(s *fix.Summary) error {
	lead := "}\n"
	if l.files == 0 {
		lead = `{"files": [`
	}
	if l.put(lead+`], "summary": `, s); l.err == nil {
		_, l.err = fmt.Fprintln(l.w, "}")
	}
	return l.err
}
