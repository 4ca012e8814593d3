package lists

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/labels"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/model"
)

// AddIt is the answer that lets the import add a value to its list.
const AddIt = "add it"

// AddAs returns the answer that adds a value in another spelling, so that several new values become one.
func AddAs(spelling string) string { return AddIt + " as " + spelling }

// maxValueLength is the most characters that ArchivesSpace stores of a list's value.
const maxValueLength = 255

// names gives controlled lists the names that staff know, where the internal one does not say enough.
var names = map[string]string{
	"accession_acquisition_type":                "acquisition types",
	"accession_resource_type":                   "resource types",
	"agent_contact_salutation":                  "salutations",
	"archival_record_level":                     "levels",
	"collection_management_processing_priority": "processing priorities",
	"collection_management_processing_status":   "processing statuses",
	"container_type":                            "container types",
	"date_calendar":                             "calendars",
	"date_certainty":                            "date certainties",
	"date_label":                                "date labels",
	"date_type":                                 "date types",
	"extent_portion":                            "extent portions",
	"file_version_checksum_methods":             "checksum methods",
	"file_version_file_format_name":             "file formats",
	"linked_agent_role":                         "agent roles",
	"restriction_type":                          "restriction types",
	"subject_term_type":                         "subject types",
	"date_era":                                  "eras",
	"extent_extent_type":                        "extent types",
	"file_version_use_statement":                "use statements",
	"file_version_xlink_actuate_attribute":      "XLink actuate values",
	"file_version_xlink_show_attribute":         "XLink show values",
	"instance_instance_type":                    "instance types",
	"language_iso639_2":                         "languages",
	"linked_agent_archival_record_relators":     "agent relators",
	"name_rule":                                 "name rules",
	"name_source":                               "name sources",
	"note_multipart_type":                       "note types",
	"note_orderedlist_enumeration":              "list numerations",
	"resource_finding_aid_description_rules":    "description rules",
	"resource_finding_aid_status":               "finding aid statuses",
	"script_iso15924":                           "scripts",
	"subject_source":                            "subject sources",
}

// Name returns what the values of a list are called, as in "the list of extent types".
func Name(list string) string {
	return cmp.Or(names[list], strings.ReplaceAll(list, "_", " ")+" values")
}

// A List asks about the values that a controlled list lacks. It is not safe for concurrent use.
type List struct {
	name    string
	values  []string
	guesser *suggest.Guesser
	// These hold what has been worked out so far, since one value often recurs by the thousand.
	same      map[string]string
	questions map[string]finding.Question
	choices   []string
}

// NewList returns the list of that name.
func NewList(lists *model.Lists, name string) *List {
	return &List{
		name: name, values: lists.Values(name), guesser: suggest.NewGuesser(lists, name),
		same: map[string]string{}, questions: map[string]finding.Question{},
	}
}

// Same returns the list's value that surely means the same as another, or "".
func (l *List) Same(value string) string {
	same, known := l.same[value]
	if !known {
		same = l.guesser.Same(value)
		l.same[value] = same
	}
	return same
}

// choice shows a value with its label, if that says more: "Author (aut)".
func (l *List) choice(value string) string {
	if label := labels.Of(l.name, value); !prose.SameName(label, value) {
		return label + " (" + value + ")"
	}
	return value
}

func questionKey(list, value string) string { return ask.JobKey("value", list, value) }

// Question returns the question about a new value. It is the same for every file of a job.
func (l *List) Question(value string) finding.Question {
	if q, known := l.questions[value]; known {
		return q
	}
	if l.choices == nil {
		for _, known := range l.values {
			l.choices = append(l.choices, l.choice(known))
		}
		slices.Sort(l.choices)
		l.choices = slices.Insert(l.choices, 0, AddIt)
	}
	q := finding.Question{
		Key: questionKey(l.name, value), Rule: newValueName, Choices: l.choices, List: l.name, Value: value,
		Text: fmt.Sprintf("%s is not in the list of %s. Choose a value that is, or %q.",
			finding.Quote(value), Name(l.name), AddIt),
	}
	if same := l.Same(value); same != "" {
		q.Suggestion = l.choice(same)
	} else if likely := l.guesser.Likely(value); likely != "" {
		q.Text += fmt.Sprintf(" It looks like %q.", likely)
	}
	l.questions[value] = q
	return q
}

// ReadAnswer returns the value that an answer chooses for a new one, or "" if it says to add that as it is.
func (l *List) ReadAnswer(value, answer string) (string, error) {
	if slices.Contains(l.values, answer) {
		return answer, nil
	}
	if prose.SameName(answer, AddIt) || prose.SameName(answer, "add") {
		return "", nil
	}
	if spelling, respelt := strings.CutPrefix(answer, AddAs("")); respelt {
		if spelling = strings.Trim(spelling, `"“”`); spelling == value {
			return "", nil
		}
		if err := ask.Text(spelling, maxValueLength); err != nil {
			return "", err
		}
		return spelling, nil
	}
	if same := l.Same(answer); same != "" {
		return same, nil
	}
	return "", fmt.Errorf("it is not in the list of %s: choose a value that is, or %q", Name(l.name), AddIt)
}

// askAbout asks about a use of a new value, and reports whether an answer has settled it.
func askAbout(m *rule.Mender, use *rule.ValueUse, same string) bool {
	list := listOf(m.Prediction, use.List)
	q := list.Question(use.Value)
	if same != "" {
		q.Suggestion = list.choice(same)
	}
	if !ead.IsUnit(use.Node) && ead.HasWords(use.Node) {
		q.Context = "For example: " + ead.Excerpt(use.Node)
	}
	return m.Ask(use.Node, q, func(answer string) error {
		value, err := list.ReadAnswer(use.Value, answer)
		if err != nil || value == "" {
			return err
		}
		if !fits(use, value) {
			return fmt.Errorf("the importer cannot read %q from this place in a finding aid", value)
		}
		write(m, use, value)
		m.Say("Wrote the value from the answers.")
		return nil
	})
}
