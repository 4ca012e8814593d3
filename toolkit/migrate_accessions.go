package toolkit

import (
	"strings"

	"github.com/aspace-preflight/preflight/model"
)

func (m *migrator) copyAccessions() {
	m.accessions = map[int64]copied[model.Accession]{}
	for _, a := range m.db.accessions.all() {
		if a.AccessionDate == "" || a.AccessionDate == unreadDay {
			m.report(a.row, ruleSkipped, "The accession has no accession date, so it is not copied.")
			continue
		}
		m.begin("")
		if record := m.accession(a); m.send(a.row, record) {
			m.accessions[a.id] = copied[model.Accession]{record, a.RepositoryID}
			m.copyEvents(a, record)
		}
	}
}

func (m *migrator) accession(a *accession) *model.Accession {
	o := owner{a.id, accessionKind}
	r := model.NewAccession(a.origin())
	id := m.accessionNumber(a)
	r.ID0, r.ID1, r.ID2, r.ID3 = id[0], id[1], id[2], id[3]
	r.Title, r.AccessionDate = m.invent(a.row, "title", a.Title, unspecified), string(a.AccessionDate)
	r.Publish, r.ExternalIDs = new(false), externalID(a.row, "ACCESSION")
	r.AcquisitionType = m.controlled(a.row, acquisitionTypes, a.AcquisitionType)
	if r.ResourceType = m.controlled(a.row, resourceTypes, a.ResourceType); r.ResourceType == "" {
		r.ResourceType = "collection"
		m.reportOnce(a.row, ruleInvented, `The resource type is empty, and becomes "collection".`)
	}
	r.ContentDescription, r.ConditionDescription, r.Disposition = a.Description, a.ConditionNote, a.AccessionDispositionNote
	r.Inventory, r.RetentionRule, r.RestrictionsApply = a.Inventory, a.RetentionRule, new(a.RestrictionsApply == yes)
	r.AccessRestrictions, r.AccessRestrictionsNote = new(a.AccessRestrictions == yes), a.AccessRestrictionsNote
	r.UseRestrictions, r.UseRestrictionsNote = new(a.UseRestrictions == yes), a.UseRestrictionsNote
	r.GeneralNote = a.GeneralAccessionNote + "\n\nAT record created by: " + a.CreatedBy + ".\n"

	r.Extents, r.Dates = m.mainExtents(a.row, o, measure{a.ExtentNumber, a.ExtentType, a.ContainerSummary}), m.dates(&a.described, o)
	r.LinkedAgents, r.Subjects, r.Instances = m.linkedAgents(o), m.linkedSubjects(o), m.accessionInstances(a)
	r.Deaccessions, r.ExternalDocuments, r.RightsStatements = m.deaccessions(o), m.externalDocuments(o), m.rights(a)
	r.CollectionManagement = &model.CollectionManagement{
		Plan: a.ProcessingPlan, Processors: a.Processors,
		Priority: m.controlled(a.row, priorities, a.ProcessingPriority), Status: m.controlled(a.row, statuses, a.ProcessingStatus),
	}
	r.UserDefined = a.userDefined()
	m.drop(a.row, "cataloged note", a.CatalogedNote, "")
	return r
}

func (a *accession) userDefined() *model.UserDefined {
	ifSet := func(set bool, text string) string {
		if set {
			return text
		}
		return ""
	}
	whole := func(i integer) string { return ifSet(i.set, i.String()) }
	decimal := func(n number) string { return ifSet(n.set, javaDouble(n.n)) }
	return &model.UserDefined{
		Boolean1: a.UserDefinedBoolean1.optional(), Boolean2: a.UserDefinedBoolean2.optional(),
		Integer1: whole(a.UserDefinedInteger1), Integer2: whole(a.UserDefinedInteger2),
		Real1: decimal(a.UserDefinedReal1), Real2: decimal(a.UserDefinedReal2),
		String1: a.UserDefinedString1, String2: a.UserDefinedString2, String3: a.UserDefinedString3,
		Text1: a.UserDefinedText1, Text2: a.UserDefinedText2, Text3: a.UserDefinedText3, Text4: a.UserDefinedText4,
		Date1: string(a.UserDefinedDate1), Date2: string(a.UserDefinedDate2),
	}
}

func (m *migrator) externalDocuments(o owner) []*model.ExternalDocument {
	var documents []*model.ExternalDocument
	taken := map[string]row{}
	for _, n := range inSequence(m.db.notesOf.of(o)) {
		if n.Kind != externalReference {
			continue
		}
		location := withScheme(n.Href)
		if location != trim(n.Href) {
			m.report(n.row, ruleValueChanged, "The address %s becomes %s.", quote(n.Href), quote(location))
		}
		if first, repeated := claim(taken, location, n.row); repeated && location != "" {
			m.reject(n.row, "ArchivesSpace rejects the accession, because %s has the same address, %s.", m.db.mention(first), quote(location))
		}
		documents = append(documents, &model.ExternalDocument{Origin: n.origin(), Title: m.invent(n.row, "title", n.Title, unspecified), Location: location})
	}
	return documents
}

func withScheme(address string) string {
	switch address = trim(address); {
	case address == "", strings.Contains(address, "://"):
		return address
	case strings.HasPrefix(address, "/"):
		return "file://" + address
	case strings.Contains(address, `:\`):
		return "file:///" + address
	}
	return "http://" + address
}

func (m *migrator) rights(a *accession) []*model.RightsStatement {
	if a.RightsTransferred != yes {
		m.drop(a.row, "rights transferred note", a.RightsTransferredNote, ", because the Rights Transferred box is not ticked")
		return nil
	}
	statement := &model.RightsStatement{
		RightsType: "other", OtherBasis: "archivists_toolkit",
		StartDate: m.invent(a.row, "start of the transferred rights", string(a.RightsTransferredDate), defaultDay),
	}
	if a.RightsTransferredNote != "" {
		statement.Notes = []*model.RightsNote{{NoteType: "additional_information", Content: []string{a.RightsTransferredNote}}}
	}
	return []*model.RightsStatement{statement}
}

// A milestone is a box and a date on an accession, of which the migrator makes an event.
type milestone struct {
	name, eventType string
	done            bool
	date            day
	note            string
}

func (a *accession) milestones() []milestone {
	return []milestone{
		{"Accession Processed", "processed", a.AccessionProcessed == yes, a.AccessionProcessedDate, ""},
		{"Acknowledgement Sent", "acknowledgement_sent", a.AcknowledgementSent == yes, a.AcknowledgementDate, ""},
		{"Agreement Received", "agreement_signed", a.AgreementReceived == yes, a.AgreementReceivedDate, ""},
		{"Agreement Sent", "agreement_sent", a.AgreementSent == yes, a.AgreementSentDate, ""},
		{"Cataloged", "cataloged", a.Cataloged == yes, a.CatalogedDate, ""},
		{"Processing Started", "processing_started", a.ProcessingStartedDate != "", a.ProcessingStartedDate, ""},
		{"Rights Transferred", "copyright_transfer", a.RightsTransferred == yes, a.RightsTransferredDate, a.RightsTransferredNote},
	}
}

func (m *migrator) copyEvents(a *accession, record *model.Accession) {
	for _, step := range a.milestones() {
		if !step.done {
			m.drop(a.row, step.name+" date", string(step.date), ", because its box is not ticked")
			continue
		}
		date := m.invent(a.row, step.name+" date", string(step.date), string(a.AccessionDate))
		// The event's agent is left out: it is the repository's own, which is not among the mapped records.
		m.keep(&model.Event{
			Header: model.Header{Origin: a.origin()}, EventType: step.eventType, OutcomeNote: step.note,
			Date:          &model.Date{Origin: a.origin(), DateType: "single", Label: "event", Expression: date},
			LinkedRecords: []*model.EventRecord{{Accession: model.Ref[model.Accession]{To: record}, Role: "source"}},
		})
	}
}
