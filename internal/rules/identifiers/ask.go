package identifiers

import (
	"errors"
	"path"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// identifierQuestion is the one question about a collection's identifier, whether that is missing, too long or taken.
// Its key holds what the input had, so that an answer does not replace an identifier that a person has edited since.
func identifierQuestion(m *rule.Mender, archdesc ead2002.Node, name, text string) finding.Question {
	return finding.Question{
		Key:  m.Asker.Key("identifier", m.UnitKey(archdesc), m.OriginalIdentity(archdesc).UnitID),
		Rule: name, Text: text, Context: ead.Nearby(archdesc),
	}
}

func askForIdentifier(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	if archdesc.Name() != "archdesc" {
		return
	}
	q := identifierQuestion(m, archdesc, f.Rule.Name, "The collection has no identifier. What is its call number?")
	q.Required, q.Suggestion = true, suggestedIdentifier(m.Prediction, archdesc)
	m.Ask(f.Node, q, func(answer string) error {
		m.FillIn(archdesc, "unitid", answer)
		m.Say("Gave the collection the identifier that was supplied.")
		return ask.Text(answer, prose.MaxIdentifier)
	})
}

func askForShorter(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	unitid := f.Node
	if unitid.Name() != "unitid" {
		unitid = archdesc.Child("did").Child("unitid")
	}
	q := identifierQuestion(m, archdesc, f.Rule.Name,
		"The identifier is longer than the 50 characters that ArchivesSpace holds. What is the call number alone?")
	q.Required, q.Context = true, describe.Shorten(ead.PlainText(unitid), prose.MaxField)
	m.Ask(unitid, q, func(answer string) error { return replaceIdentifier(m, unitid, answer) })
}

// replaceIdentifier keeps the old identifier in a note.
func replaceIdentifier(m *rule.Mender, unitid ead2002.Node, answer string) error {
	if m.Raw(unitid.Content()) != edit.EscapeText(answer) && unitid.Text() != answer {
		m.KeepInNote(unitid)
		m.SetContent(unitid, edit.EscapeText(answer))
		m.Say("Gave the collection the identifier that was supplied, and kept the old one in a note.")
	}
	return ask.Text(answer, prose.MaxIdentifier)
}

const orLeaveOut = " If the file is a copy, take it out of the folder instead."

// offerOthers gives a collection the identifier and the EAD id that a person has chosen in the place of ones that
// clash. Only the whole job can tell whether they do.
func offerOthers(m *rule.Mender) {
	for resource := range rule.Records[*model.Resource](m.Prediction) {
		archdesc := m.Node(resource.Origin).Child("archdesc")
		if origin, ok := m.Mapped.Source(&resource.ID0); ok && resource.ID0 != "" && !m.Gone(m.Node(origin)) {
			q := identifierQuestion(m, archdesc, repeatedName,
				"Which identifier should this collection have?"+orLeaveOut)
			m.Offer(m.Node(origin), ask.Unique{Field: "id_0", Value: describe.Identifier(resource)}, q,
				func(answer string) error { return replaceIdentifier(m, m.Node(origin), answer) })
		}
		if origin, ok := m.Mapped.Source(&resource.EADID); ok && resource.EADID != "" {
			m.Offer(m.Node(origin), ask.Unique{Field: "ead_id", Value: resource.EADID}, eadIDQuestion(m, archdesc),
				func(answer string) error { return replaceEADID(m, m.Node(origin), answer) })
		}
	}
}

func eadIDQuestion(m *rule.Mender, archdesc ead2002.Node) finding.Question {
	original := m.OriginalIdentity(archdesc).EADID
	q := finding.Question{
		Key: m.Asker.Key("eadid", m.UnitKey(archdesc), original), Rule: repeatedName,
		Text: "Which EAD id should this finding aid have?" + orLeaveOut, Context: ead.Nearby(archdesc),
	}
	stem := strings.TrimSuffix(path.Base(m.FileName), path.Ext(m.FileName))
	if !prose.Says(original, stem) && ask.Text(stem, prose.MaxField) == nil {
		q.Suggestion = stem
	}
	return q
}

func replaceEADID(m *rule.Mender, eadid ead2002.Node, answer string) error {
	if eadid.Text() != answer {
		m.StaffNoteOn(eadid, "Former EAD id", ead.PlainText(eadid))
		m.SetContent(eadid, edit.EscapeText(answer))
		m.Say("Gave the finding aid the EAD id that was supplied, and kept the old one in an internal note.")
	}
	return ask.Text(answer, prose.MaxField)
}

// askWithinFile is for a file of several finding aids, where the clash needs no other file.
func askWithinFile(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	q, replace := identifierQuestion(m, archdesc, f.Rule.Name,
		"Which identifier should this one have?"), replaceIdentifier
	if f.Node.Name() == "eadid" {
		q, replace = eadIDQuestion(m, archdesc), replaceEADID
		q.Suggestion = ""
	} else if f.Node.Name() != "unitid" {
		return
	}
	q.Required, q.Text = true, "Two finding aids in this file have "+finding.Quote(f.Value)+". "+q.Text
	m.Ask(f.Node, q, func(answer string) error {
		if f.Node.Text() == answer {
			return errors.New("another finding aid in the file has it too")
		}
		return replace(m, f.Node, answer)
	})
}
