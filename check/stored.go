package check

import (
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/rules/names"
	"github.com/aspace-preflight/preflight/model"
)

// stored is what an import of a file would store that concerns the job's other files too.
// Its strings are copies, so that a job does not keep the files' text in memory.
type stored struct {
	unique     []uniqueUse
	headings   []headingUse
	values     []valueUse
	valueIndex map[listValue]int
	mentions   []names.Mention
	subjects   map[string]bool // by their merge keys
}

// A uniqueUse is a place that has a value which only one record of a repository may have.
type uniqueUse struct {
	model.UniqueValue
	value  string
	parts  []string
	holder string // the box that has the value
	path   string
	line   int
	row    int // of an accession, in its sheet
}

type listValue struct{ list, value string }

// A valueUse counts the uses of a value that is not in its controlled list. The place is that of the first.
type valueUse struct {
	listValue
	count, line int
	paths       []string
	fix         finding.Fix
}

func (s *stored) addUnique(record model.Record, records *Records) {
	switch record.(type) {
	case *model.Component: // its ref id concerns only its own resource
		return
	case *model.Agent: // whether it takes its authority id depends on the job's other agents
		return
	}
	model.EachUniqueValue(record, func(unique model.UniqueValue, field *string) {
		value, holder, row := *field, "", 0
		if unique.Key.Kind == model.RepeatedIdentifier {
			value = describe.Identifier(record)
		}
		switch r := record.(type) {
		case *model.Accession:
			row = int(r.Origin)
		case *model.TopContainer:
			holder = strings.TrimSpace(r.ContainerType + " " + r.Indicator)
		}
		s.unique = append(s.unique, uniqueUse{
			UniqueValue: unique, value: strings.Clone(value), holder: strings.Clone(holder),
			parts: partsOf(record, field), line: records.lineOfField(record, field), row: row,
		})
	})
}

func (r *Records) lineOfField(record model.Record, field *string) int {
	if r.fieldLine != nil {
		return r.fieldLine(record, field)
	}
	return r.Line(record.Identity().Origin)
}

// useValue counts a use of a new value of a controlled list. first is asked, of the first use only, for its line
// and whether the fix command puts a known value in its place.
func (s *stored) useValue(list, value string, first func() (int, finding.Fix)) {
	i, seen := s.valueIndex[listValue{list, value}]
	if !seen {
		if s.valueIndex == nil {
			s.valueIndex = map[listValue]int{}
		}
		key := listValue{list, strings.Clone(value)}
		i, s.valueIndex[key] = len(s.values), len(s.values)
		line, fix := first()
		s.values = append(s.values, valueUse{listValue: key, line: line, fix: fix})
	}
	s.values[i].count++
}

func (s *stored) addMentions(record model.Record, records *Records) {
	for _, mention := range names.MentionsIn(record) {
		mention.Line = records.Line(mention.Origin)
		mention.Internal = records.internal != nil && records.internal(mention.Origin)
		s.mentions = append(s.mentions, mention)
	}
	if _, ok := record.(*model.Subject); ok {
		if s.subjects == nil {
			s.subjects = map[string]bool{}
		}
		s.subjects[model.MergeKey(record)] = true
	}
}

// countAgents returns how many agents the file makes in an empty repository.
func (s *stored) countAgents() int {
	var saved names.Saved
	for i := range s.mentions {
		saved.Save(&s.mentions[i])
	}
	return saved.Agents()
}
