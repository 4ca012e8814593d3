package check

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/suggest"
)

// listNames gives controlled lists the names that staff know, where the internal one does not say enough.
var listNames = map[string]string{
	"archival_record_level": "levels", "extent_extent_type": "extent types", "instance_instance_type": "instance types",
	"container_type": "container types", "language_iso639_2": "languages", "script_iso15924": "scripts",
	"linked_agent_archival_record_relators": "agent relators", "name_source": "name sources", "name_rule": "name rules",
	"subject_source": "subject sources", "date_calendar": "calendars", "date_era": "eras",
	"date_certainty":                         "date certainties",
	"resource_finding_aid_description_rules": "description rules",
	"resource_finding_aid_status":            "finding aid statuses",
	"file_version_use_statement":             "use statements", "note_multipart_type": "note types",
	"note_orderedlist_enumeration":         "list numerations",
	"file_version_xlink_actuate_attribute": "XLink actuate values",
	"file_version_xlink_show_attribute":    "XLink show values",
}

func (j *Job) addValues(f *File) {
	for _, use := range f.stored.values {
		sum := j.values[use.listValue]
		if sum == nil {
			sum = &valueUse{listValue: use.listValue, line: use.line, fix: use.fix}
			j.values[use.listValue] = sum
		}
		sum.count += use.count
		sum.paths = append(sum.paths, f.Path)
	}
}

// valueFindings reports each new value once, the most widespread first.
func (j *Job) valueFindings() (findings []finding.Finding) {
	uses := slices.SortedFunc(maps.Values(j.values), func(a, b *valueUse) int {
		return cmp.Or(len(b.paths)-len(a.paths), b.count-a.count, strings.Compare(a.list, b.list),
			strings.Compare(a.value, b.value))
	})
	guessers := map[string]*suggest.Guesser{}
	for _, use := range uses {
		f := newListValue.Findingf("%s will be added to the list of %s (%s in %s).", finding.Quote(use.value),
			cmp.Or(listNames[use.list], strings.ReplaceAll(use.list, "_", " ")+" values"),
			describe.Count(use.count, "use"), describe.Count(len(use.paths), "file"))
		if guessers[use.list] == nil {
			guessers[use.list] = suggest.NewGuesser(j.checker.target.Lists, use.list)
		}
		if likely := guessers[use.list].Likely(use.value); likely != "" {
			f.Message += " It most likely means " + finding.Quote(likely) + "."
			f.Remedy = "Write " + finding.Quote(likely) +
				" instead, or add this value to the list on purpose before the import."
		}
		f.Path, f.Line, f.Files, f.Fix = use.paths[0], use.line, slices.Clone(use.paths), use.fix
		findings = append(findings, f)
	}
	return findings
}
