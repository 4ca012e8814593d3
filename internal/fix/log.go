package fix

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// A Log writes the change log of a run, file by file.
type Log interface {
	File(*Result) error
	End(*Summary) error
}

// A Summary counts the results of a run.
type Summary struct {
	Files    int `json:"files"`
	Changed  int `json:"changed"`
	Rejected int `json:"rejected_before"`
	Repaired int `json:"repaired"` // rejected before, and now importable
	Blocked  int `json:"blocked"`  // with a blocker left
	// NeedPlaceholders counts the blocked files whose every blocker a placeholder would mend.
	NeedPlaceholders int `json:"need_placeholders"`
	Changes          int `json:"changes"`
	Invented         int `json:"invented"`
}

// Add counts one file.
func (s *Summary) Add(r *Result) {
	count := func(total *int, is bool) {
		if is {
			*total++
		}
	}
	s.Files++
	s.Changes += len(r.Changes)
	count(&s.Changed, len(r.Changes) > 0)
	count(&s.Rejected, r.Before == Rejected)
	count(&s.Repaired, r.Before == Rejected && r.After == Imports)
	count(&s.Blocked, r.Blocked())
	count(&s.NeedPlaceholders, r.needsOnlyPlaceholders())
	for i := range r.Changes {
		count(&s.Invented, r.Changes[i].Invented)
	}
}

// WriteLog writes a whole log.
func WriteLog(log Log, results []*Result) error {
	var summary Summary
	for _, r := range results {
		summary.Add(r)
		if err := log.File(r); err != nil {
			return err
		}
	}
	return log.End(&summary)
}

type csvLog struct{ w *csv.Writer }

// CSVLog returns a log with a row for each change, and one for each rule that is left to a person.
func CSVLog(w io.Writer) Log {
	l := csvLog{csv.NewWriter(w)}
	l.w.UseCRLF = true
	// The byte-order mark has Excel read the file as UTF-8.
	l.row("\uFEFFfile", "line", "rule", "status", "message", "before", "after")
	return l
}

func (l csvLog) row(cells ...string) {
	for i, cell := range cells {
		if cell != "" && strings.ContainsRune("=+-@\t\r", rune(cell[0])) { // or a spreadsheet would take it for a formula
			cells[i] = "'" + cell
		}
	}
	_ = l.w.Write(cells) // Error reports it
}

func (l csvLog) File(r *Result) error {
	for _, c := range r.Changes {
		l.row(r.Path, strconv.Itoa(c.Line), c.Rule, map[bool]string{false: "repaired", true: "invented"}[c.Invented], c.Message, c.Before, c.After)
	}
	for _, left := range r.Remaining {
		l.row(r.Path, strconv.Itoa(left.Line), left.Rule, "left "+left.Severity.String(), left.Message+left.others()+" "+left.advice(), "", "")
	}
	return l.End(nil)
}

func (l csvLog) End(*Summary) error {
	l.w.Flush()
	return l.w.Error()
}

type jsonLog struct {
	w     io.Writer
	files int
	err   error
}

// JSONLog returns a log that is one JSON object, with "files" and "summary".
func JSONLog(w io.Writer) Log { return &jsonLog{w: w} }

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

func (l *jsonLog) File(r *Result) error {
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
	l.put(strings.TrimSuffix(lead, ",")+`], "remaining": `, append([]Remainder{}, r.Remaining...))
	return l.err
}

func (l *jsonLog) End(s *Summary) error {
	lead := "}\n"
	if l.files == 0 {
		lead = `{"files": [`
	}
	if l.put(lead+`], "summary": `, s); l.err == nil {
		_, l.err = fmt.Fprintln(l.w, "}")
	}
	return l.err
}
