package rlg

import (
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

const (
	eadid       = "eadheader/eadid"
	titlestmt   = "eadheader/filedesc/titlestmt"
	publication = "eadheader/filedesc/publicationstmt"
	profiledesc = "eadheader/profiledesc"
	change      = "eadheader/revisiondesc/change"
)

func headerRules(s Settings) []house.Rule {
	identifier := house.NeedsValue("identifier")
	if s.IdentifierPrefix != "" {
		identifier = attrStarts("identifier", s.IdentifierPrefix)
	}
	return []house.Rule{
		rule("root-attributes", finding.Error, "The root element has no attributes",
			"A finding aid made from the archive's template names its schema on <ead>. "+
				"Namespace declarations do not count.",
			"Copy the start tag of <ead>, with its @xsi:schemaLocation, from your template.",
			house.At(".", hasAttributes)),
		rule("header-attribute", finding.Error, "The header does not give its date encoding or status",
			`<eadheader> needs dateencoding="iso8601", which says how every @normal date is written, `+
				`and a @findaidstatus.`,
			"Set the attribute on <eadheader>.",
			house.At("eadheader", house.OneOf("dateencoding", "iso8601"), house.NeedsAttr("findaidstatus"))),
		rule("eadid-codes", finding.Error, "The finding aid's identifier lacks the archive's country or agency code",
			"The @countrycode and @mainagencycode of <eadid> make the identifier unique in the world. "+
				"The settings country_code and agency_code give their values.",
			"Set the attribute on <eadid>.",
			house.At(eadid, attrIs("countrycode", s.CountryCode), attrIs("mainagencycode", s.AgencyCode))),
		rule("eadid-identifier", finding.Error, "The finding aid's identifier is not in the archive's form",
			"<eadid> has the same identifier as its text and in @identifier. "+
				"It begins with the setting identifier_prefix.",
			"Write the same identifier in <eadid> and in its @identifier, with no spaces around it.",
			house.At(eadid, identifier, repeatsIdentifier)),
		rule("header-element", finding.Error, "A required part of the header is missing",
			"The title statement needs a title, a date in the title or subtitle, and an author. The publication "+
				"statement needs a date. The profile needs a dated <creation> and a <langusage> with a <language>. "+
				"A revision history needs a <change>, and each of those a <date> and an <item>.",
			"Add the element that the message names.",
			house.At(titlestmt, house.Needs("titleproper", "author"),
				house.NeedsAny("titleproper/date subtitle/date", "<date> in its <titleproper> or <subtitle>")),
			house.At(publication+" "+profiledesc+"/creation", house.Needs("date")),
			house.At(profiledesc, house.Needs("creation", "langusage")),
			house.At(profiledesc+"/langusage", house.Needs("language")),
			house.At("eadheader/revisiondesc", house.Needs("change")),
			house.At(change, house.Needs("date", "item"))),
		rule("subtitle", finding.Warning, "The finding aid has no subtitle",
			"A subtitle belongs in <subtitle>, and not in <titleproper>.",
			"If the finding aid has a subtitle, put it in <subtitle>.",
			house.At(titlestmt, house.Needs("subtitle"))),
		rule("publisher", finding.Error, "The publisher is not the archive's",
			"Every finding aid names its publisher in the same words, which the setting publisher gives.",
			"Correct the text of <publisher>.",
			house.At(publication+"/publisher", textIs(s.Publisher))),
		rule("rights-note", finding.Error, "The header's notes have no rights statement",
			`Where the header has a <notestmt>, one of its notes states the rights in the finding aid.`,
			`Add <note encodinganalog="rights"> to <notestmt>.`,
			house.At("eadheader/filedesc/notestmt",
				house.NeedsAny("note[@encodinganalog='rights']", `<note> with @encodinganalog "rights"`))),
	}
}

func hasAttributes(ead house.Element) {
	for a := range ead.Attrs() {
		if !a.DeclaresNamespace() {
			return
		}
	}
	ead.Failf("<ead> has no attributes, so it names no schema.")
}

func repeatsIdentifier(e house.Element) {
	if a, found := e.Attr("identifier"); !found || a.Value() != e.Text() {
		e.Failf("<eadid> reads %s and has %s: they should be the same.",
			house.Exactly(e.Text()), e.Describe("identifier"))
	}
}
