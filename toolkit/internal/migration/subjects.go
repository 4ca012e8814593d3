package migration

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
	"github.com/aspace-preflight/preflight/toolkit/internal/vocabulary"
)

func (m *migrator) copySubjects() {
	m.subjects = map[int64]*model.Subject{}
	taken := map[string]records.Row{}
	for _, s := range m.db.Subjects.All() {
		m.begin("Its links to records are lost with it.")
		record := model.NewSubject(s.Origin())
		record.Publish, record.ExternalIDs = false, externalID(s.Row, "SUBJECT")
		record.Source, record.ScopeNote, record.Terms = m.subjectSource(s), s.SubjectScopeNote, m.terms(s)

		key := []string{record.Source}
		for _, t := range record.Terms {
			key = append(key, t.Term, t.TermType)
		}
		if !m.send(s.Row, record) {
			continue
		}
		m.subjects[s.ID] = record
		if first, repeated := reserve(taken, strings.Join(key, "\x00"), s.Row); repeated {
			m.report(s.Row, ruleCollision,
				"With the type %s and the source %s, this subject becomes a duplicate of %s. Its links go to that one.",
				record.Terms[0].TermType, record.Source, m.db.Mention(first))
		}
	}
}

var termSeparator = regexp.MustCompile(`\s*--\s*`)

func (m *migrator) terms(s *records.Subject) []*model.Term {
	termType := vocabulary.TermTypes.Match(s.SubjectTermType)
	if strings.Contains(s.SubjectTermType, "Genre") {
		termType = "genre_form"
	}
	termType = m.matched(s.Row, "subject term type", s.SubjectTermType, termType, "topical")

	parts := termSeparator.Split(s.SubjectTerm, -1)
	for len(parts) > 1 && parts[len(parts)-1] == "" {
		parts = parts[:len(parts)-1]
	}
	if len(parts) > 1 {
		m.reportOnce(s.Row, ruleOption,
			`The subject is split at "--", and every part gets the type of the first, unless you run the migrator `+
				`with -term_untyped.`)
	}
	terms := make([]*model.Term, len(parts))
	for i, part := range parts {
		terms[i] = &model.Term{Term: part, TermType: termType, Vocabulary: model.Vocabulary}
	}
	return terms
}

func (m *migrator) subjectSource(s *records.Subject) string {
	m.controlled(s.Row, vocabulary.SubjectSourceField, s.SubjectSource)
	return m.matched(s.Row, "subject source", s.SubjectSource, m.knownSource(s.SubjectSource), localSource)
}

const localSource = "local"

// knownSource is the code of a subject's source, or "" if the migrator finds none.
func (m *migrator) knownSource(source string) string {
	itemCode := strings.ReplaceAll(m.itemCodes[text.Trim(source)], ".", "")
	return cmp.Or(vocabulary.SubjectSources.Find(source), vocabulary.Code(itemCode))
}

func (m *migrator) sourceCode(source string) string {
	return cmp.Or(m.knownSource(source), localSource)
}

// matched returns the code that was found for a value, or else reports that the fallback takes its place.
func (m *migrator) matched(at records.Row, field, value, found, fallback string) string {
	switch {
	case found != "":
		return found
	case text.Trim(value) == "":
		return m.invent(at, field, "", fallback)
	case vocabulary.Code(value) != fallback:
		m.report(at, ruleValueChanged, "The migrator has no match for the %s %s, which becomes %q.",
			field, text.Quote(value), fallback)
	}
	return fallback
}

func (m *migrator) linkedSubjects(o records.Owner) []model.LinkedSubject {
	var links []model.LinkedSubject
	for _, l := range m.db.SubjectsOf.Of(o) {
		if subject := m.subjects[l.SubjectID]; subject != nil {
			links = append(links, model.LinkedSubject{Ref: model.Ref[model.Subject]{To: subject}, Origin: l.Origin()})
		} else if !m.db.Subjects.Row(l.SubjectID).Missing() {
			m.report(l.Row, ruleLinkDropped, "The subject is not copied, so this link to it is lost.")
		}
	}
	return links
}
