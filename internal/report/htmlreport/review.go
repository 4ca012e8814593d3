package htmlreport

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/report/fixlog"
)

// maxChangeLength is the most characters of the source that a review shows before or after a change.
const maxChangeLength = 600

// A Review is the page for the changes of a repair, and a [fixlog.Log]. Once ended, it can be written many times.
//
// The changes go into the page as compressed JSON, a line for each file, and assets/review.js draws those in view.
type Review struct {
	packed bytes.Buffer
	packer *gzip.Writer
	kinds  fixlog.Kinds
	view   reviewView
}

// NewReview starts an empty review.
func NewReview() *Review {
	r := &Review{}
	r.packer = gzip.NewWriter(&r.packed)
	return r
}

// Repairs starts a review that is written to w when it ends.
func Repairs(w io.Writer, options report.Options) fixlog.Log {
	return writeAtEnd(NewReview(), w, options)
}

// The JSON that review.js reads.
type (
	reviewFile struct {
		Path       string         `json:"path"`
		Title      string         `json:"title"`
		Identifier string         `json:"identifier"`
		Groups     []*reviewGroup `json:"groups"`
	}
	// A reviewGroup is the changes of one rule and certainty in a file.
	reviewGroup struct {
		Rule      string            `json:"rule"`
		Certainty finding.Certainty `json:"certainty"`
		Message   string            `json:"message"` // of the first change
		Changes   []reviewChange    `json:"changes"`
	}
	reviewChange struct {
		Place     string `json:"place,omitempty"`
		Component string `json:"component,omitempty"`
		Message   string `json:"message,omitempty"` // if it is not the group's
		Before    string `json:"before,omitempty"`
		After     string `json:"after,omitempty"`
		Key       string `json:"key,omitempty"`
	}
)

type reviewView struct {
	*fix.Summary
	Headline    string
	Certainties []certaintyView
	Kinds       []*fixlog.Kind
	Rules       []string
	Left        []leftView
	Packed      string
}

type certaintyView struct {
	Name    finding.Certainty
	Changes int
	Meaning string
}

var certaintyMeanings = map[finding.Certainty]string{
	finding.Inferred: "read from the file: check these",
	finding.Invented: "placeholders for what a file lacks",
	finding.Answered: "from your answers",
	finding.Certain:  "the same statement, in the importer’s form",
}

// A leftView is a file in which something is left for a person.
type leftView struct {
	Path, Title, Identifier string
	Class, Label            string
	Findings                *Section
}

// File implements [fixlog.Log].
func (r *Review) File(result *fix.Result) error {
	r.kinds.Add(result)
	title := describe.Shorten(result.Title, maxTitleLength)
	if err := r.addLeft(result, title); err != nil || len(result.Changes) == 0 {
		return err
	}
	file := reviewFile{Path: result.Path, Title: title, Identifier: result.Identifier}
	for _, c := range result.Changes {
		i := slices.IndexFunc(file.Groups, func(g *reviewGroup) bool {
			return g.Rule == c.Rule &&
				g.Certainty == c.Certainty
		})
		if i < 0 {
			i = len(file.Groups)
			file.Groups = append(file.Groups, &reviewGroup{Rule: c.Rule, Certainty: c.Certainty, Message: c.Message})
		}
		change := reviewChange{Place: fixlog.Place(c.Line, c.Row), Component: c.Component, Key: c.Key}
		change.Before, change.After = fixlog.Excerpts(c, maxChangeLength)
		if c.Message != file.Groups[i].Message {
			change.Message = c.Message
		}
		file.Groups[i].Changes = append(file.Groups[i].Changes, change)
	}
	encoder := json.NewEncoder(r.packer)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(file)
}

func (r *Review) addLeft(result *fix.Result, title string) (err error) {
	view := leftView{Path: result.Path, Title: title, Identifier: result.Identifier, Class: "bad"}
	var keptAdvice string
	switch {
	case result.Kept:
		view.Class, view.Label, keptAdvice = "job", "Edited copy kept", fixlog.KeptAdvice
	case result.After == fix.Rejected:
		view.Label = "Still rejected"
	case len(result.Clashes) > 0:
		view.Label = "Clashes"
	case len(result.Remaining) == 0:
		return nil
	case result.Script:
		view.Class, view.Label = "unknown", "Left after the script"
	case result.After == fix.NotRepaired:
		view.Class, view.Label = "unknown", "Only copied"
	default:
		view.Class, view.Label = "lossy", "Imports with loss"
	}
	view.Findings, err = render("left", struct {
		KeptAdvice string
		Left       []fix.Remainder
	}{keptAdvice, fixlog.Left(result)})
	r.view.Left = append(r.view.Left, view)
	return err
}

// End implements [fixlog.Log].
func (r *Review) End(summary *fix.Summary) error {
	if err := r.packer.Close(); err != nil {
		return err
	}
	v := &r.view
	v.Summary, v.Headline, v.Kinds = summary, repairHeadline(summary), r.kinds.List()
	v.Packed = base64.StdEncoding.EncodeToString(r.packed.Bytes())
	for _, certainty := range fixlog.Certainties {
		if changes := r.kinds.Count(certainty); changes > 0 {
			v.Certainties = append(v.Certainties, certaintyView{certainty, changes, certaintyMeanings[certainty]})
		}
	}
	rules := map[string]bool{}
	for _, kind := range v.Kinds {
		rules[kind.Rule] = true
	}
	v.Rules = slices.Sorted(maps.Keys(rules))

	order := []string{"bad", "job", "unknown", "lossy"}
	slices.SortStableFunc(v.Left, func(a, b leftView) int {
		return slices.Index(order, a.Class) - slices.Index(order, b.Class)
	})
	var sections []*Section
	for _, left := range v.Left {
		sections = append(sections, left.Findings)
	}
	KeepFirstPlain(sections)
	return nil
}

func repairHeadline(s *fix.Summary) string {
	changes := describe.Count(s.Changes, "change") + " in " + describe.Count(s.Changed, "file")
	switch {
	case s.Blocked > 0:
		return fmt.Sprintf("%s; %s still rejected", changes, describe.Number(s.Blocked))
	case len(s.Clashes) > 0:
		return changes + ", but the job still has a clash"
	}
	return changes
}

// Write writes the whole page.
func (r *Review) Write(w io.Writer, frame Frame) error {
	return frame.writeTemplate(w, "Review of "+describe.Count(r.view.Changes, "change"), "review", r.view)
}

// WriteChanges writes only the search, the filters and the list of changes, for a page of [Frame.Write] that has other
// content too. That page's script can add a control to each change: see assets/review.js.
func (r *Review) WriteChanges(w io.Writer) error {
	return templates().ExecuteTemplate(w, "review-changes", r.view)
}
