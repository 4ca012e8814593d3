package tac

import "github.com/aspace-preflight/preflight/internal/profile/house"

func resourceRules() []house.Rule {
	return []house.Rule{
		item("resource-extent", "The collection has no extent",
			"rejects the file",
			"Add <physdesc><extent>2 linear feet</extent></physdesc>, with the real amount, to the collection's <did>.",
			inSummary("<extent>", house.NeedsText("physdesc/extent", "<extent>"))),
		item("resource-extent-number", "The collection's extent does not begin with a number",
			"rejects the file, unless the collection has another extent that it can read",
			`Begin the extent with a figure, as in "2 boxes".`,
			house.At("archdesc/did/physdesc/extent", startsWithNumber)),
		item("resource-unitdate", "The collection has no date",
			"rejects the file",
			"Add a <unitdate> to the collection's <did>.",
			inSummary("<unitdate>", needsDate)),
		item("resource-unitid", "The collection has no identifier",
			"rejects the file",
			"Add a <unitid> to the collection's <did>.",
			inSummary("<unitid>", house.NeedsText("unitid", "<unitid>"))),
		item("resource-unitid-length", "The collection's identifier has more than 50 characters",
			"rejects the file",
			"Shorten the identifier.",
			house.At("archdesc/did/unitid", atMost(50))),
		item("resource-title-length", "The collection's title has more than 255 characters",
			"imports a title of up to 8,704 characters",
			"Shorten the title, and move the rest to a note.",
			house.At("archdesc/did/unittitle", atMost(255))),
	}
}

// inSummary makes a check on the collection's <did>. Where there is none, what it should hold is missing too.
func inSummary(what string, check house.Check) house.Test {
	return house.At(".", func(ead house.Element) {
		if dids := ead.All("archdesc/did"); len(dids) > 0 {
			check(dids[0])
		} else {
			ead.Failf("The finding aid has no <archdesc> with a <did>, and so no %s.", what)
		}
	})
}

func needsDate(did house.Element) {
	if !dated(did) {
		did.Failf("<did> has no <unitdate> with a date in it.")
	}
}
