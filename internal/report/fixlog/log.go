// Package fixlog writes the log of a repair.
package fixlog

import (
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
	return csvLog{table.NewCSV(w, "file", "line", "rule", "status", "message", "before", "after", "certainty")}
}

func (l csvLog) File(r *fix.Result) error {
	for _, c := range r.Changes {
		status := "repaired"
		if c.Invented {
			status = "invented"
		}
		l.Add(r.Path, strconv.Itoa(c.Line), c.Rule, status, c.Message, c.Before, c.After, string(c.Certainty))
	}
	if r.Kept {
		l.Add(r.Path, "0", "", "kept", KeptAdvice, "", "", "")
	}
	for _, left := range Left(r) {
		message := left.Message + others(left.Count) + " " + left.Remedy
		l.Add(r.Path, strconv.Itoa(left.Line), left.Rule, "left "+left.Severity.String(), message, "", "", "")
	}
	return l.Flush()
}

func (l csvLog) End(*fix.Summary) error { return l.Flush() }

type jsonLog struct {
	*report.JSONStream
	files int
}

// JSON returns a log that is one JSON object, with "files" and "summary".
func JSON(w io.Writer) Log { return &jsonLog{JSONStream: report.NewJSONStream(w)} }

// File writes the changes one by one, as a file can have a million.
func (l *jsonLog) File(r *fix.Result) error {
	lead := "},\n"
	if l.files++; l.files == 1 {
		lead = `{"files": [` + "\n"
	}
	l.Value(lead+`{"path": `, r.Path)
	l.Value(`, "output": `, r.Name)
	if r.Title != "" {
		l.Value(`, "title": `, r.Title)
	}
	if r.Kept {
		l.Value(`, "kept": `, true)
	}
	l.Value(`, "verdict_before": `, r.Before)
	l.Value(`, "verdict_after": `, r.After)
	lead = `, "changes": [`
	for i := range r.Changes {
		l.Value(lead+"\n  ", &r.Changes[i])
		lead = ","
	}
	l.Value(strings.TrimSuffix(lead, ",")+`], "remaining": `, append([]fix.Remainder{}, r.Remaining...))
	return l.Err()
}

func (l *jsonLog) End(s *fix.Summary) error {
	lead := "}\n"
	if l.files == 0 {
		lead = `{"files": [`
	}
	l.Value(lead+`], "summary": `, s)
	l.Raw("}\n")
	return l.Err()
}
