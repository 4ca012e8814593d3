package ehri

import "github.com/aspace-preflight/preflight/internal/profile/house"

func headerRules() []house.Rule {
	return []house.Rule{
		mustWP19.rule("eadid", "The finding aid has no identifier",
			"The text of <eadid> tells this finding aid from the archive's others.",
			"Put the finding aid's identifier in <eadid>.",
			house.At(".", house.NeedsAny("eadheader", "<eadheader>, and so no <eadid>")),
			house.At("eadheader", house.Needs("eadid")),
			house.At("eadheader/eadid", house.NotEmpty)),
		shouldWP17.rule("eadid-agency", "The finding aid's identifier has no agency code",
			"The @mainagencycode of <eadid> says which institution keeps the finding aid.",
			`Add your institution's ISIL to <eadid>, in the form mainagencycode="NL-AsdNIOD".`,
			house.At("eadheader/eadid", house.NeedsValue("mainagencycode"))),
		mustWP19.rule("profiledesc", "The header has no profile description",
			"<profiledesc> says who made the finding aid, and in which language.",
			"Add <profiledesc> after <filedesc>, with <creation> and <langusage> in it.",
			house.At("eadheader", house.Needs("profiledesc"))),
		mustWP19.rule("langusage", "The header does not give the language of the description",
			"<langusage> says which language the finding aid is written in. It needs a <language> inside it.",
			`Add to <profiledesc>, for example: <langusage>`+
				`<language langcode="eng" scriptcode="Latn">English</language></langusage>.`,
			house.At("eadheader",
				house.NeedsAny("profiledesc/langusage/language", "<langusage> with a <language> in it"))),
		shouldWP17.rule("creation", "The header does not say how the finding aid was made",
			"<creation> names who encoded the finding aid.",
			"Add <creation> at the start of <profiledesc>.",
			house.At("eadheader", house.NeedsAny("profiledesc/creation", "<creation>"))),
		could.rule("creation-date", "The header does not say when the finding aid was made",
			"A <date> in <creation> shows how old the description is.",
			"Put the date in <creation>, inside <date>.",
			house.At("eadheader", house.NeedsText("profiledesc/creation/date", "<date> in <creation>"))),
		shouldWP17.rule("publisher", "The header names no publisher",
			"<publisher> names the institution that issues the finding aid.",
			"Add <publicationstmt> with a <publisher> to <filedesc>.",
			house.At("eadheader", house.NeedsText("filedesc/publicationstmt/publisher", "<publisher>"))),
		shouldWP17.rule("revision-date", "A revision has no date",
			"Each <change> in <revisiondesc> needs a <date> with text, and so does a list of revisions.",
			"Add the date of the revision, inside <date>.",
			house.At("eadheader/revisiondesc/change", house.NeedsText("date", "<date>")),
			house.At("eadheader/revisiondesc", datedList)),
	}
}

func datedList(revisions house.Element) {
	if !revisions.Has("change") {
		house.NeedsText(".//date", "<date>")(revisions)
	}
}
