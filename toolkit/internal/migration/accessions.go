package migration

import (
	"strings"

	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
	"github.com/aspace-preflight/preflight/toolkit/internal/vocabulary"
)

func (m *migrator) copyAccessions() {
	m.accessions = map[int64]copied[model.Accession]{}
	for _, a := range m.db.Accessions.All() {
		if a.AccessionDate == "" || a.AccessionDate == records.UnreadDay {
			m.report(a.Row, ruleSkipped, "The accession has no accession date, so it is not copied.")
			continue
		}
		m.begin("The accession is not copied.")
		if record := m.accession(a); m.send(a.Row, record) {
			m.accessions[a.ID] = copied[model.Accession]{record, a.RepositoryID}
			m.copyEvents(a, record)
		}
	}
}

func (m *migrator) accession(a *records.Accession) *model.Accession {
	o := a.AsOwner()
	r := model.NewAccession(a.Origin())
	id := m.accessionNumber(a)
	r.ID0, r.ID1, r.ID2, r.ID3 = id[0], id[1], id[2], id[3]
	r.Title, r.AccessionDate = m.invent(a.Row, "title", a.Title, unspecified), string(a.AccessionDate)
	r.Publish, r.ExternalIDs = new(false), externalID(a.Row, "ACCESSION")
	r.AcquisitionType = m.controlled(a.Row, vocabulary.AcquisitionTypes, a.AcquisitionType)
	if r.ResourceType = m.controlled(a.Row, vocabulary.ResourceTypes, a.ResourceType); r.ResourceType == "" {
		r.ResourceType = "collection"
		m.reportOnce(a.Row, ruleInvented, `The resource type is empty, and becomes "collection".`)
	}
	r.ContentDescription = a.Description
	r.ConditionDescription = a.ConditionNote
	r.Disposition = a.AccessionDispositionNote
	r.Inventory = a.Inventory
	r.RetentionRule = a.RetentionRule
	r.RestrictionsApply = new(a.RestrictionsApply == records.Yes)
	r.AccessRestrictions, r.AccessRestrictionsNote = new(a.AccessRestrictions == records.Yes), a.AccessRestrictionsNote
	r.UseRestrictions, r.UseRestrictionsNote = new(a.UseRestrictions == records.Yes), a.UseRestrictionsNote
	r.GeneralNote = a.GeneralAccessionNote + "\n\nAT record created by: " + a.CreatedBy + ".\n"

	r.Extents = m.mainExtents(a.Row, o, measure{a.ExtentNumber, a.ExtentType, a.ContainerSummary})
	r.Dates = m.dates(&a.Described, o)
	r.LinkedAgents, r.Subjects, r.Instances = m.linkedAgents(o), m.linkedSubjects(o), m.accessionInstances(a)
	r.Deaccessions, r.ExternalDocuments, r.RightsStatements = m.deaccessions(o), m.externalDocuments(o), m.rights(a)
	r.CollectionManagement = &model.CollectionManagement{
		Plan: a.ProcessingPlan, Processors: a.Processors,
		Priority: m.controlled(a.Row, vocabulary.Priorities, a.ProcessingPriority),
		Status:   m.controlled(a.Row, vocabulary.Statuses, a.ProcessingStatus),
	}
	r.UserDefined = userDefined(a)
	m.drop(a.Row, "cataloged note", a.CatalogedNote, "")
	return r
}

func userDefined(a *records.Accession) *model.UserDefined {
	ifSet := func(set bool, value string) string {
		if set {
			return value
		}
		return ""
	}
	whole := func(i records.Integer) string { return ifSet(i.Set, i.String()) }
	decimal := func(n records.Number) string { return ifSet(n.Set, text.JavaDouble(n.N)) }
	return &model.UserDefined{
		Boolean1: a.UserDefinedBoolean1.Optional(), Boolean2: a.UserDefinedBoolean2.Optional(),
		Integer1: whole(a.UserDefinedInteger1), Integer2: whole(a.UserDefinedInteger2),
		Real1: decimal(a.UserDefinedReal1), Real2: decimal(a.UserDefinedReal2),
		String1: a.UserDefinedString1, String2: a.UserDefinedString2, String3: a.UserDefinedString3,
		Text1: a.UserDefinedText1, Text2: a.UserDefinedText2, Text3: a.UserDefinedText3, Text4: a.UserDefinedText4,
		Date1: string(a.UserDefinedDate1), Date2: string(a.UserDefinedDate2),
	}
}

func (m *migrator) externalDocuments(o records.Owner) []*model.ExternalDocument {
	var documents []*model.ExternalDocument
	taken := map[string]records.Row{}
	for _, n := range inSequence(m.db.NotesOf.Of(o)) {
		if n.Kind != records.ExternalReference {
			continue
		}
		location := withScheme(n.Href)
		if location != text.Trim(n.Href) {
			m.report(n.Row, ruleValueChanged, "The address %s becomes %s.", text.Quote(n.Href), text.Quote(location))
		}
		title := m.invent(n.Row, "title", n.Title, unspecified)
		if first, repeated := reserve(taken, location+title, n.Row); repeated && location != "" {
			m.reject(n.Row, "ArchivesSpace rejects this document, because %s has the same title and address.",
				m.db.Mention(first))
		}
		documents = append(documents, &model.ExternalDocument{Origin: n.Origin(), Title: title, Location: location})
	}
	return documents
}

// withScheme completes an address as the migrator does.
func withScheme(address string) string {
	scheme := "http://"
	switch {
	case address == "", strings.Contains(address, "://"):
		scheme = ""
	case strings.HasPrefix(address, "/"):
		scheme = "file://"
	case strings.Contains(address, `:\`):
		scheme = "file:///"
	}
	return scheme + text.Trim(address)
}

func (m *migrator) rights(a *records.Accession) []*model.RightsStatement {
	if a.RightsTransferred != records.Yes {
		m.drop(a.Row, "rights transferred note", a.RightsTransferredNote,
			", because the Rights Transferred box is not ticked")
		return nil
	}
	statement := &model.RightsStatement{
		RightsType: "other", OtherBasis: "archivists_toolkit",
		StartDate: m.invent(a.Row, "start of the transferred rights", string(a.RightsTransferredDate), defaultDay),
	}
	if a.RightsTransferredNote != "" {
		statement.Notes = []*model.RightsNote{{
			NoteType: "additional_information", Content: []string{a.RightsTransferredNote},
		}}
	}
	return []*model.RightsStatement{statement}
}

// A milestone is a box and a date on an accession, of which the migrator makes an event.
type milestone struct {
	name, eventType string
	done            bool
	date            records.Day
	note            string
}

func milestones(a *records.Accession) []milestone {
	return []milestone{
		{"Accession Processed", "processed", a.AccessionProcessed == records.Yes, a.AccessionProcessedDate, ""},
		{
			"Acknowledgement Sent", "acknowledgement_sent", a.AcknowledgementSent == records.Yes, a.AcknowledgementDate,
			"",
		},
		{"Agreement Received", "agreement_signed", a.AgreementReceived == records.Yes, a.AgreementReceivedDate, ""},
		{"Agreement Sent", "agreement_sent", a.AgreementSent == records.Yes, a.AgreementSentDate, ""},
		{"Cataloged", "cataloged", a.Cataloged == records.Yes, a.CatalogedDate, ""},
		{"Processing Started", "processing_started", a.ProcessingStartedDate != "", a.ProcessingStartedDate, ""},
		{
			"Rights Transferred", "copyright_transfer", a.RightsTransferred == records.Yes, a.RightsTransferredDate,
			a.RightsTransferredNote,
		},
	}
}

func (m *migrator) copyEvents(a *records.Accession, record *model.Accession) {
	for _, step := range milestones(a) {
		if !step.done {
			m.drop(a.Row, step.name+" date", string(step.date), ", because its box is not ticked")
			continue
		}
		date := m.invent(a.Row, step.name+" date", string(step.date), string(a.AccessionDate))
		// The event's agent is left out: it is the repository's own, which is not among the mapped records.
		m.keep(&model.Event{
			Header: model.Header{Origin: a.Origin()}, EventType: step.eventType, OutcomeNote: step.note,
			Date:          &model.Date{Origin: a.Origin(), DateType: "single", Label: "event", Expression: date},
			LinkedRecords: []*model.EventRecord{{Accession: model.Ref[model.Accession]{To: record}, Role: "source"}},
		})
	}
}
