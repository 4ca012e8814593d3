package check

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/names"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// merges follows the saving of a job's agents and subjects, which all files share with each other and with the site.
type merges struct {
	saved      names.Saved
	siteAgents int
	subjects   map[string]bool // true for one that the job makes, and false for one of the site's
	reported   map[mergeKey]int
	ofLastFile []names.Merge
}

// A mergeKey is one loss, however many files have it.
type mergeKey struct {
	rule  *rule.Rule
	first *names.Mention
	says  string
}

func newMerges(site *Site) *merges {
	m := &merges{subjects: map[string]bool{}, reported: map[mergeKey]int{}}
	if site == nil {
		return m
	}
	save := func(record model.Record, uri string) {
		for _, mention := range names.MentionsIn(record) {
			mention.Path = uri
			m.saved.Save(&mention)
		}
	}
	for _, held := range site.Agents {
		agent := &model.Agent{Type: held.Type, Names: held.Names}
		if held.HasDetails { // which keep it apart from any agent of the same name
			agent.Contacts = []*model.AgentContact{{Name: held.URI}}
		}
		save(agent, held.URI)
	}
	for _, held := range site.Subjects {
		subject := &model.Subject{Source: held.Source, Terms: held.Terms}
		m.subjects[model.MergeKey(subject)] = false
		save(subject, held.URI)
	}
	m.siteAgents = m.saved.Agents()
	return m
}

func (m *merges) count() (agents, subjects int) {
	for _, made := range m.subjects {
		if made {
			subjects++
		}
	}
	return m.saved.Agents() - m.siteAgents, subjects
}

// addMentions reports what a file's names and terms lose to those of earlier files, or of the site.
func (j *Job) addMentions(f *File) {
	j.merges.ofLastFile = nil
	for key := range f.stored.subjects {
		if _, known := j.merges.subjects[key]; !known {
			j.merges.subjects[key] = true
		}
	}
	for _, later := range f.stored.mentions {
		later.Path = f.Path
		first, rules := j.merges.saved.Save(&later)
		for _, broken := range rules {
			if concernsJob(f.Kind, broken, first, &later) {
				j.reportMerge(broken, first, &later)
			}
		}
	}
}

// LastMerges returns what the file added last loses to the names and terms of earlier files. It serves the package
// fix, and is of no use outside this module.
func (j *Job) LastMerges() []names.Merge { return j.merges.ofLastFile }

// concernsJob leaves out what a file's own findings say. Of a site's agents it is not known whether they are published.
func concernsJob(kind Kind, broken *rule.Rule, first, later *names.Mention) bool {
	switch {
	case kind != KindEAD && kind != KindAccessions:
		return false // a migration, or a load that looks its names up in its own way
	case first.Path == later.Path:
		return kind == KindAccessions && broken != names.AuthorityIDShared && broken != names.Merged
	}
	return broken != names.PublicationLost || first.Line > 0
}

func (j *Job) reportMerge(broken *rule.Rule, first, later *names.Mention) {
	where, files := fmt.Sprintf("in %s, at line %d", first.Path, first.Line), []string{first.Path, later.Path}
	if first.Line == 0 {
		where, files = "on the site ("+first.Path+")", files[1:]
	}
	message := names.Explain(broken, first, later, where)
	if first.Line > 0 && first.Path != later.Path && broken.Severity < finding.Blocker {
		merge := names.Merge{Rule: broken, First: first, Later: later, Message: message}
		j.merges.ofLastFile = append(j.merges.ofLastFile, merge)
	}
	key := mergeKey{broken, first, message}
	if broken.Severity == finding.Blocker {
		key.says += later.Path // each such file has to be kept out of the job
	}
	if i, known := j.merges.reported[key]; known {
		if earlier := &j.summary.Batch[i]; !slices.Contains(earlier.Files, later.Path) {
			earlier.Files = append(earlier.Files, later.Path)
		}
		return
	}
	f := broken.Findingf("%s", message)
	f.Path, f.Line, f.Files = later.Path, later.Line, slices.Compact(files)
	f.Value = cmp.Or(later.AuthorityID, later.Text)
	j.merges.reported[key] = len(j.summary.Batch)
	j.summary.Batch = append(j.summary.Batch, f)
}
