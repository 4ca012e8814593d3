package ehri

import "github.com/aspace-preflight/preflight/internal/profile/house"

func collectionRules() []house.Rule {
	return []house.Rule{
		mustWP19.rule("archdesc-level", "The collection has no level",
			"The @level of <archdesc> says what kind of unit the finding aid describes.",
			`Add a @level to <archdesc>, such as "fonds" or "collection".`,
			house.At("archdesc", house.NeedsValue("level"))),
		could.rule("origination", "The collection names no creator",
			"<origination> names who made or gathered the material.",
			"Add <origination> with the creator's name to the collection's <did>.",
			house.At("archdesc", house.NeedsText("did/origination", "<origination>"))),
		shouldWP17.rule("processinfo-date", "The processing note has no date",
			"A <date> in the collection's <processinfo> says when the description was written.",
			"Add the date to a paragraph of <processinfo>, inside <date>.",
			house.At("archdesc", datedProcessing)),
		shouldWP17.rule("archdesc-level-value", "The collection's level is not that of a whole body of records",
			"A finding aid should describe a fonds, a record group or a collection, or else name its own level.",
			"Change the @level of <archdesc>.",
			house.At("archdesc[@level]", house.OneOf("level", "fonds", "recordgrp", "collection", "otherlevel"))),
		could.rule("langmaterial", "The collection does not give the language of its material",
			"<langmaterial> tells readers which languages they will need.",
			"Add <langmaterial> with a <language> to the collection's <did>.",
			house.At("archdesc", house.NeedsAny("did/langmaterial", "<langmaterial>"))),
		note("custodhist", "custodial history", "who held the material before the archive did"),
		note("otherfindaid", "note on other finding aids", "which other guides to the material exist"),
		note("originalsloc", "note on the location of originals", "where the originals of copied material are"),
		note("altformavail", "note on copies", "which copies exist, such as microfilm or scans"),
		note("bibliography", "bibliography", "which publications draw on the material"),
		note("odd", "note of other descriptive data", "what fits no other note"),
		note("note", "general note", "anything else that a reader should know"),
		note("scopecontent", "scope and content note", "what the material is about"),
		note("controlaccess", "index terms", "under which names and subjects the material is found"),
		term("subject", "subject"),
		term("geogname", "place"),
		term("persname", "person"),
		term("corpname", "organization"),
		shouldWP17.rule("processinfo", "The collection has no processing note",
			"<processinfo> says who described the material, and how.",
			"Add <processinfo> with a paragraph of text to <archdesc>.",
			house.At("archdesc", house.NeedsText("processinfo descgrp//processinfo", "<processinfo>"))),
		shouldWP17.rule("processinfo-date-empty", "The date in the processing note is empty",
			"An empty <date> in the collection's <processinfo> does not say when the description was written.",
			"Fill in the date.",
			house.At("archdesc/processinfo//date archdesc/descgrp//processinfo//date", house.NotEmpty)),
		mustWP19.rule("langcode", "A language has no code",
			"Programs know a <language> by its @langcode, not by its name.",
			`Add the ISO 639-2 code, such as langcode="ger".`,
			house.At("//language", house.NeedsValue("langcode"))),
		shouldWP17.rule("scriptcode", "A language has no script code",
			"The @scriptcode of a <language> says which alphabet is used.",
			`Add the ISO 15924 code, such as scriptcode="Latn", "Cyrl" or "Hebr".`,
			house.At("//language", house.NeedsValue("scriptcode"))),
	}
}

// note suggests a note of the collection, which may stand in its <did> or in a <descgrp>.
func note(name, title, tells string) house.Rule {
	return could.rule(name, "The collection has no "+title,
		"<"+name+"> says "+tells+".",
		"If there is something to say, add <"+name+"> to <archdesc>.",
		house.At("archdesc", house.NeedsAny(name+" did/"+name+" descgrp//"+name, "<"+name+">")))
}

// term suggests a kind of index term. All the collection's <controlaccess> elements count as one.
func term(name, kind string) house.Rule {
	return could.rule(name, "The collection's index terms name no "+kind,
		"A <"+name+"> in <controlaccess> lets readers find the collection by "+kind+".",
		"If one applies, add a <"+name+"> to <controlaccess>.",
		house.At("archdesc", func(archdesc house.Element) {
			groups := archdesc.All("controlaccess descgrp//controlaccess")
			if len(groups) > 0 && !archdesc.Has("controlaccess//"+name+" descgrp//controlaccess//"+name) {
				groups[0].Failf("<controlaccess> has no <%s>.", name)
			}
		}))
}

func datedProcessing(archdesc house.Element) {
	notes := archdesc.All("processinfo descgrp//processinfo")
	if len(notes) > 0 && !archdesc.Has("processinfo//date descgrp//processinfo//date") {
		notes[0].Failf("<processinfo> has no <date>.")
	}
}
