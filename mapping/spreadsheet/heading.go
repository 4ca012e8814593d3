package spreadsheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/aspace-preflight/preflight/model"
)

const notFound = "%s ID %s NOT FOUND. This is a PLACEHOLDER"

// agentKinds holds the words with which the agents' field codes start, in the order in which the importer reads them.
var agentKinds = []struct{ prefix, recordType string }{
	{"people", model.AgentPerson},
	{"corporate_entities", model.AgentCorporateEntity},
	{"families", model.AgentFamily},
}

func unableToCreate(why string) string { return "Unable to create: [" + why + "]" }

// recordID reads the id of an agent or a subject. Like Ruby's Integer(), it takes "010" for eight.
func (d *draft) recordID(code string) (string, []Fault) {
	id, err := strconv.ParseInt(d.Cell(code), 0, 64)
	if d.Cell(code) == "" || !errors.Is(err, strconv.ErrSyntax) {
		return strconv.FormatInt(id, 10), nil
	}
	message := unableToCreate(fmt.Sprintf("invalid value for Integer(): %q", d.Cell(code)))
	return "", []Fault{{Cause: BadRecordID, Code: code, Message: message}}
}

func (d *draft) agents() (links []*model.LinkedAgent) {
	for _, kind := range agentKinds {
		for number := 1; ; number++ {
			code := func(field string) string { return kind.prefix + "_agent_" + field + "_" + strconv.Itoa(number) }
			if !d.hasAny("", code("record_id"), code("header")) {
				break
			}
			d.part(func() {
				link := d.agentLink(code("role"), code("relator"))
				agent, faults := d.agent(kind.recordType, code("record_id"), code("header"))
				switch {
				case faults != nil:
					d.refuseAll(faults, Agent, fmt.Sprintf("Error processing %s Agent %d: %s",
						kind.prefix, number, faults[0].Message))
				case link != nil:
					link.Agent.To = agent
					links = append(links, link)
				}
			})
		}
	}
	return links
}

// agentLink returns nil for a bad role or relator. The agent is then made all the same, and linked to nothing.
func (d *draft) agentLink(roleCode, relatorCode string) *model.LinkedAgent {
	sound := true
	lookUp := func(list, code, ifEmpty, name string) string {
		value, bad := d.lookUp(list, code, ifEmpty)
		if bad != nil {
			d.report(bad[0].Message)
			d.refuseAll(bad, Agent, fmt.Sprintf("Unable to create agent link: '%s' is not a valid %s",
				d.Cell(code), name))
			sound = false
		}
		return value
	}
	link := &model.LinkedAgent{Origin: d.origin(), Role: lookUp("linked_agent_role", roleCode, "creator", "Role")}
	if d.Cell(relatorCode) != "" {
		link.Relator = lookUp("linked_agent_archival_record_relators", relatorCode, "", "Relator")
	}
	if !sound {
		return nil
	}
	return link
}

// agent finds or makes an agent. The importer remembers each under both its id and its name, so that a name which
// once stood beside an id means that record from then on.
func (d *draft) agent(recordType, idCode, nameCode string) (*model.Agent, []Fault) {
	id, name := d.take(idCode), d.take(nameCode)
	known := d.store.agents
	agent := cmp.Or(known[recordType+id], known[recordType+name])
	if agent == nil {
		number, faults := d.recordID(idCode)
		if faults != nil {
			return nil, faults
		}
		if agent = existing[*model.Agent](d, agentID(recordType, number)); agent == nil {
			d.noteUnknown(idCode)
			agent = existing[*model.Agent](d, uniqueValue{recordType, name})
		}
		if agent == nil {
			if agent, faults = d.newAgent(recordType, idCode, nameCode); faults != nil {
				return nil, faults
			}
		}
	}
	if name == "" {
		name = agent.Names[0].Primary()
	}
	known[recordType+name] = agent
	if id != "" {
		known[recordType+id] = agent
	}
	return agent, nil
}

// noteUnknown notes a record id that finds no record, if the row has one.
func (d *draft) noteUnknown(idCode string) {
	if d.Cell(idCode) != "" {
		d.fault(Fault{Cause: UnknownRecordID, Code: idCode})
	}
}

func nameHeader(source string) model.NameHeader {
	return model.NameHeader{Source: source, Authorized: true, IsDisplayName: true, SortNameAutoGenerate: true}
}

// newAgent puts the whole heading into one field of the name. An id without a name makes a placeholder.
func (d *draft) newAgent(recordType, idCode, nameCode string) (*model.Agent, []Fault) {
	agent := model.NewAgent(d.origin(), recordType)
	agent.Publish = new(d.Cell(nameCode) != "")
	header := nameHeader("ingest")
	var heading *string
	switch recordType {
	case model.AgentPerson:
		name := &model.PersonName{NameHeader: header, NameOrder: "direct"}
		agent.Names, heading = model.Names{name}, &name.PrimaryName
	case model.AgentFamily:
		name := &model.FamilyName{NameHeader: header}
		agent.Names, heading = model.Names{name}, &name.FamilyName
	default:
		name := &model.CorporateName{NameHeader: header}
		agent.Names, heading = model.Names{name}, &name.PrimaryName
	}
	d.set(heading, nameCode)
	*heading = cmp.Or(*heading, fmt.Sprintf(notFound, "Agent", d.Cell(idCode)))
	unique := uniqueValue{recordType, *heading}
	return agent, d.saveHeading(agent, unique, d.store.repeats(unique, nameCode, "names Agent must be unique"))
}

// saveHeading saves an agent or a subject, or returns its faults.
func (d *draft) saveHeading(record model.Record, unique uniqueValue, repeated []Fault) []Fault {
	if faults := append(d.violations(record), repeated...); faults != nil {
		faults[0].Message = unableToCreate(unableToCreate(exception(faults, "names/0/")))
		return faults
	}
	d.store.firstRow[unique] = d.Number
	d.store.add(record)
	return nil
}

// subjects maps the first ten subjects. Unlike the other numbered columns, they may have gaps.
func (d *draft) subjects() (links []model.LinkedSubject) {
	for number := 1; number <= 10; number++ {
		prefix := "subject_" + strconv.Itoa(number) + "_"
		if !d.hasAny("", prefix+"record_id", prefix+"term") {
			continue
		}
		d.part(func() {
			subject, faults := d.subject(prefix)
			if faults != nil {
				d.refuseAll(faults, Subject, fmt.Sprintf("Error processing Subject %d: %s", number, faults[0].Message))
				return
			}
			links = append(links, model.LinkedSubject{Ref: model.Ref[model.Subject]{To: subject}, Origin: d.origin()})
		})
	}
	return links
}

// subject finds or makes a subject of one term, however many subdivisions the cell has.
func (d *draft) subject(prefix string) (*model.Subject, []Fault) {
	idCode, termCode := prefix+"record_id", prefix+"term"
	subject, term := model.NewSubject(d.origin()), &model.Term{Vocabulary: model.Vocabulary}
	subject.Terms = []*model.Term{term}
	var badType, badSource []Fault
	term.TermType, badType = d.lookUp("subject_term_type", prefix+"type", "topical")
	subject.Source, badSource = d.lookUp("subject_source", prefix+"source", "ingest")
	d.set(&term.Term, termCode)
	kind := fmt.Sprintf("subject [%s] [%s]", term.TermType, subject.Source)
	term.Term = cmp.Or(term.Term, fmt.Sprintf(notFound, kind, d.Cell(idCode)))
	d.take(idCode)

	unique := uniqueValue{kind, term.Term}
	if known := d.store.subjects[kind+term.Term]; known != nil {
		return known, nil
	}
	number, badID := d.recordID(idCode)
	if known := existing[*model.Subject](d, subjectID(number)); known != nil {
		d.store.subjects[kind+term.Term] = known
		return known, nil
	}
	badValues := slices.Concat(badType, badSource)
	if len(badValues) > 0 {
		badValues[0].Message = unableToCreate(joined(badValues, "; "))
	}
	if faults := slices.Concat(badID, badValues); len(faults) > 0 {
		return nil, faults
	}
	d.noteUnknown(idCode)
	source := subject.Source
	if d.Cell(prefix+"source") == "" {
		source = ""
	}
	if known := existing[*model.Subject](d, subjectHeading(term.Term, term.TermType, source)); known != nil {
		return known, nil
	}
	repeated := d.store.repeats(unique, termCode, "terms Subject must be unique")
	if faults := d.saveHeading(subject, unique, repeated); faults != nil {
		return nil, faults
	}
	d.store.subjects[kind+term.Term] = subject

	// The database takes terms that differ in letter case or accents for one, and keeps the first spelling.
	spelling := term.TermType + " " + model.CollationKey(term.Term)
	term.Term = cmp.Or(d.store.terms[spelling], term.Term)
	d.store.terms[spelling] = term.Term
	return subject, nil
}
