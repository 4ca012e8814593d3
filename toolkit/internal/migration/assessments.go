package migration

import (
	"cmp"
	"regexp"

	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

var sumOfMoney = regexp.MustCompile(`^\d+\.\d\d?$`)

func (m *migrator) reviewAssessments() {
	hasCopiedRecord := m.reviewAssessmentLinks()
	for _, a := range m.db.Assessments.All() {
		if !m.db.Assessed[a.ID] {
			m.report(a.Row, ruleSkipped, "The assessment is linked to no record, so it is not copied.")
			continue
		}
		if boxes := a.NullBoxes(); boxes != nil {
			m.stop(a.Row, script.FillNumber(a.Row, 0, "The boxes are cleared, as the Toolkit shows them.", boxes...),
				"A box of the assessment is neither ticked nor clear: %s.", areNull(boxes))
		}
		if value := text.JavaDouble(a.MonetaryValue.N); !sumOfMoney.MatchString(value) {
			m.report(a.Row, ruleValueChanged, "The monetary value is sent as %s, which ArchivesSpace may refuse: "+
				"it expects plain digits, with at most two decimal places.", value)
		}
		if !hasCopiedRecord[a.ID] {
			m.report(a.Row, ruleLinkDropped, "None of the assessment's records is copied, so it is lost with them.")
		}
		m.reportOnce(a.Row, ruleOption, "The assessment is copied only if you migrate to ArchivesSpace 2.2 or later.")
		m.invent(a.Row, "surveyor", a.WhoDidSurvey, cmp.Or(a.CreatedBy, "unknown"))
		m.invent(a.Row, "date of survey", string(a.DateOfSurvey), cmp.Or(string(a.Created), defaultDay))
	}
}

// reviewAssessmentLinks returns the assessments that are linked to a record which has been copied.
func (m *migrator) reviewAssessmentLinks() map[int64]bool {
	hasCopiedRecord := map[int64]bool{}
	review := func(links *records.Table[records.AssessmentLink], column string) {
		for _, l := range links.All() {
			if l.Owners == (records.Owners{}) && isLoaded(l.Row) {
				m.stopAtEmptyLink(l.Row, column)
			}
			if m.resources[l.ResourceID] || m.accessions[l.AccessionID].record != nil ||
				m.objects[l.DigitalObjectID].record != nil {
				hasCopiedRecord[l.AssessmentID] = true
			}
		}
	}
	review(&m.db.AssessedAccessions, "accessionId")
	review(&m.db.AssessedResources, "resourceId")
	review(&m.db.AssessedObjects, "digitalObjectId")
	return hasCopiedRecord
}
