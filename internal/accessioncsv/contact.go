package accessioncsv

import (
	"github.com/aspace-preflight/preflight/model"
)

func (c *converter) buildContact(d *draft) {
	k := &model.AgentContact{}
	c.fill(d, fields{"name": &k.Name, "salutation": &k.Salutation, "address_1": &k.Address1, "address_2": &k.Address2,
		"address_3": &k.Address3, "city": &k.City, "region": &k.Region, "country": &k.Country, "post_code": &k.PostCode,
		"email": &k.Email})
	c.linkToAgent(d, "agent_contacts", func(agent *model.Agent) { agent.Contacts = append(agent.Contacts, k) })
}

func (c *converter) buildTelephone(d *draft, field, numberType string) bool {
	if !c.hasLead(d, field) {
		return false
	}
	t, number := &model.Telephone{NumberType: numberType}, d.get(field)
	d.record = &model.LooseTelephone{Header: model.Header{Origin: c.origin()}, Telephone: t}
	if c.fill(d, fields{field: &t.Number}); d.part == telephonePart {
		c.fill(d, fields{"telephone_ext": &t.Ext})
	}
	if t.Number == "" { // the database has no room for a telephone without a number
		c.blameBlank(number)
	}
	c.linkToAgent(d, "agent_contacts", func(agent *model.Agent) {
		name := columnOf(contactPart, "name")
		switch contact := c.drafts[contactPart]; {
		case len(agent.Contacts) > 0:
			agent.Contacts[0].Telephones = append(agent.Contacts[0].Telephones, t)
		case number.Blank():
			c.blameBlank(number).crashes(nilCrash("[]"))
		case contact == nil || contact.row != c.row.number:
			c.needs(d, name).crashes(nilCrash("[]"))
		default:
			first, later := c.firstInRow(d), c.firstInRow(contact)
			if named := contact.get("name"); named != nil {
				later = named
			}
			c.noteTooEarly(number.Column, first, later.Column).crashes(nilCrash("[]"))
		}
	})
	return true
}

func (c *converter) buildNote(d *draft) {
	note, text := &model.UnmarkedNote{}, &model.UnmarkedText{}
	c.row.note, note.Origin, note.Subnotes = note, c.origin(), model.Subnotes{text}
	c.fill(d, fields{"note": &text.Content})
	c.linkToAgent(d, "notes", func(agent *model.Agent) { agent.Notes = append(agent.Notes, note) })
}

func (c *converter) buildCitation(d *draft) {
	citation := &model.UnmarkedCitation{Citation: model.Citation{Content: []string{""}}}
	if c.fill(d, fields{"citation": &citation.Content[0]}); citation.Content[0] == "" {
		citation.Content = nil
	}
	d.link = func() {
		if c.row.note == nil {
			c.needs(d, columnOf(notePart, "note")).crashes(nilCrash("subnotes"))
			return
		}
		c.row.note.Subnotes = append(c.row.note.Subnotes, citation)
	}
}
