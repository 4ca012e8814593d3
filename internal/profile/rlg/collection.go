package rlg

import (
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

const did = "archdesc/did/"

func collectionRules(s Settings) []house.Rule {
	return []house.Rule{
		rule("archdesc-attribute", finding.Error, "The collection does not give its audience or type",
			`<archdesc> needs audience="external", and a @type that says what kind of finding aid this is, `+
				`such as "inventory".`,
			"Set the attribute on <archdesc>.",
			house.At("archdesc", house.OneOf("audience", "external"), house.NeedsAttr("type"))),
		rule("summary-element", finding.Error, "A required part of the collection's summary is missing",
			"The collection's <did> needs a heading, a repository with a name and an address, a title, a date, an "+
				"identifier, a <physdesc> with an <extent>, a <langmaterial> with a <language>, and an abstract.",
			"Add the element that the message names.",
			house.At("archdesc/did", house.Needs("head", "repository", "unittitle", "unitid", "physdesc",
				"langmaterial", "abstract"),
				house.NeedsAny("unitdate unittitle/unitdate", "<unitdate>")),
			house.At(did+"repository", house.Needs("corpname", "address")),
			house.At(did+"physdesc", house.Needs("extent")),
			house.At(did+"langmaterial", house.Needs("language"))),
		rule("origination", finding.Warning, "The collection names no creator",
			"<origination> names the person, family or body that made or gathered the material.",
			"If the creator is known, add <origination> to the collection's <did>.",
			house.At("archdesc/did", house.Needs("origination"))),
		rule("repository", finding.Error, "The repository is not named in the archive's way",
			"<repository> has an @id, and its <corpname> has the archive's name as text and its authorized name in "+
				"@normal. The settings repository_id, repository_name and repository_normal give them.",
			"Copy the <repository> element from your template.",
			house.At(did+"repository", attrIs("id", s.RepositoryID)),
			house.At(did+"repository/corpname", textIs(s.RepositoryName), attrIs("normal", s.RepositoryNormal))),
		rule("unitid", finding.Error, "The collection number is not in the archive's form",
			"The collection's <unitid> begins with the setting unitid_prefix.",
			"Correct the collection number, and leave no space before it.",
			house.At(did+"unitid", textStarts(s.UnitIDPrefix))),
		rule("label", finding.Error, "A part of the collection's summary lacks the archive's label",
			"The repository, creator, title, identifier, extent, language and abstract are each shown under their "+
				"@label. The settings under rlg.labels give the words.",
			"Set the @label.",
			house.At(did+"repository", attrIs("label", s.Labels.Repository)),
			house.At(did+"origination", attrIs("label", s.Labels.Origination)),
			house.At(did+"unittitle", attrIs("label", s.Labels.UnitTitle)),
			house.At(did+"unitid", attrIs("label", s.Labels.UnitID)),
			house.At(did+"physdesc", attrIs("label", s.Labels.PhysDesc)),
			house.At(did+"langmaterial", attrIs("label", s.Labels.LangMaterial)),
			house.At(did+"abstract", attrIs("label", s.Labels.Abstract))),
		rule("langcode", finding.Error, "A language has no code",
			"The language of the finding aid and that of the collection's material each need a @langcode.",
			`Add the ISO 639-2 code, such as langcode="eng".`,
			house.At(profiledesc+"/langusage/language "+did+"langmaterial/language", house.NeedsAttr("langcode"))),
		rule("date-normal", finding.Error, "A date has no standard form",
			"The dates of publication, creation and revision, "+
				"of the collection and of numbered components each need a @normal.",
			`Add the date in ISO 8601 form, such as normal="1900/1950".`,
			house.At(publication+"/date "+profiledesc+"/creation/date "+change+"/date "+unitdates,
				house.NeedsAttr("normal"))),
		rule("date-type", finding.Error, "The collection's date has no type",
			"The @type of the collection's <unitdate> says whether it covers all the material or most of it.",
			`Add type="inclusive" or type="bulk".`,
			house.At(did+"unitdate", house.NeedsAttr("type"))),
		rule("date-range-type", finding.Warning, "A range of dates has no type",
			"A <unitdate> with a hyphen in its text is taken for a range, "+
				"which covers either all the material or most of it.",
			`If this is a range, add type="inclusive" or type="bulk".`,
			house.At(unitdates, typedRange)),
	}
}

const unitdates = did + "unitdate archdesc/dsc/c01//unitdate"

func textStarts(setting string) house.Check {
	if setting == "" {
		return house.NotEmpty
	}
	return func(e house.Element) {
		if !strings.HasPrefix(e.Text(), setting) {
			e.Failf(`<%s> reads %s: it should begin with "%s".`, e.Name(), house.Exactly(e.Text()), setting)
		}
	}
}

func typedRange(date house.Element) {
	if _, typed := date.Attr("type"); !typed && strings.Contains(date.Text(), "-") {
		date.Failf("The date %s looks like a range, and has no @type.", finding.Quote(date.Text()))
	}
}
