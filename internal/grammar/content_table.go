package grammar

import "fmt"

// Groups of elements. Each ends in a space, so that they can be joined with +.
const (
	marks    = "emph extptr lb ptr "
	abridged = marks + "abbr expan "
	links    = "archref bibref extref linkgrp ref title "
	phrases  = abridged + links
	terms    = "corpname famname function genreform geogname name occupation persname subject "
	facts    = terms + "date num origination repository unitdate unittitle "
	displays = "address chronlist list note table "
	blocks   = displays + "blockquote p "
	unlinked = abridged + facts + displays + "blockquote "
	objects  = "dao daogrp "
	locators = "arc extptrloc extrefloc ptrloc refloc resource "

	didParts = objects + "abstract container langmaterial materialspec note origination physdesc physloc " +
		"repository unitdate unitid unittitle "
	notes = "accessrestrict accruals acqinfo altformavail appraisal arrangement bibliography bioghist controlaccess " +
		"custodhist descgrp fileplan index odd originalsloc otherfindaid phystech prefercite processinfo " +
		"relatedmaterial scopecontent separatedmaterial userestrict "
	description = notes + objects + "dsc note "
	components  = "c c01 c02 c03 c04 c05 c06 c07 c08 c09 c10 c11 c12 "
)

// A contentRow gives the content model that some elements share.
type contentRow struct {
	elements string
	content  term
}

func contentTable() []contentRow {
	rows := append(structureRows(), textRows()...)
	for name, extra := range map[string]string{
		"accessrestrict": "legalstatus", "custodhist": "acqinfo", "controlaccess": terms + "title", "descgrp": notes,
		"bioghist": objects, "odd": objects, "scopecontent": objects + "arrangement",
		"bibliography": links, "otherfindaid": links, "relatedmaterial": links, "separatedmaterial": links,
		"accruals": "", "acqinfo": "", "altformavail": "", "appraisal": "", "arrangement": "", "fileplan": "",
		"originalsloc": "", "phystech": "", "prefercite": "", "processinfo": "", "userestrict": "",
	} {
		// A note has a heading, then blocks, notes of its own kind, and what is special to it.
		rows = append(rows, contentRow{name, headed(some(blocks + name + " " + extra))})
	}
	for depth := 1; depth < 12; depth++ {
		rows = append(rows, contentRow{fmt.Sprintf("c%02d", depth), component(fmt.Sprintf("c%02d", depth+1))})
	}
	return rows
}

func headed(rest ...term) term { return inOrder(maybe("head"), inOrder(rest...)) }

func component(child string) term {
	return headed(one("did"), many(description), optional(repeated(maybe("thead"), some(child))))
}

// structureRows has the elements that hold no text of their own.
func structureRows() []contentRow {
	listOf := func(name string) term { return inOrder(maybe("thead"), repeated(one(name), maybe("thead"))) }
	return []contentRow{
		{"ead", inOrder(one("eadheader"), maybe("frontmatter"), one("archdesc"))},
		{"eadheader", inOrder(one("eadid"), one("filedesc"), maybe("profiledesc"), maybe("revisiondesc"))},
		{"filedesc", inOrder(one("titlestmt"), maybe("editionstmt"), maybe("publicationstmt"), maybe("seriesstmt"),
			maybe("notestmt"))},
		{"titlestmt", inOrder(some("titleproper"), many("subtitle"), maybe("author"), maybe("sponsor"))},
		{"editionstmt", some("edition p")},
		{"publicationstmt", some("address date num p publisher")},
		{"seriesstmt", some("num p titleproper")},
		{"notestmt", some("note")},
		{"profiledesc", inOrder(maybe("creation"), maybe("langusage"), maybe("descrules"))},
		{"revisiondesc", either(some("change"), one("list"))},
		{"change", inOrder(one("date"), some("item"))},
		{"frontmatter", inOrder(maybe("titlepage"), many("div"))},
		{"titlepage", some(blocks + "author bibseries date edition num publisher sponsor subtitle titleproper")},
		{"div", headed(many(blocks), many("div"))},

		{"archdesc", inOrder(many("runner"), one("did"), many(description))},
		{"did", headed(some(didParts))},
		{"dsc", headed(many(blocks), either(listOf("c"), listOf("c01"), many("dsc")))},
		{"c", component("c")},
		{"c12", headed(one("did"), many(description))},

		{"index", headed(many(blocks), either(inOrder(maybe("listhead"), some("indexentry")), some("index")))},
		{"indexentry", inOrder(one(terms+"namegrp title"), maybe("ptr ptrgrp ref"), many("indexentry"))},
		{"namegrp", some(terms + "note title")},
		{"ptrgrp", some("ptr ref")},

		{"dao daoloc", maybe("daodesc")},
		{"daodesc", headed(some(blocks))},
		{"daogrp", inOrder(maybe("daodesc"), some(locators+"daoloc"))},
		{"linkgrp", some(locators)},
		{"arc colspec extptr extptrloc lb ptr ptrloc", maybe("")},

		{"note", some(blocks)},
		{"blockquote", some(displays + "p")},
		{"address", some("addressline")},
		{"chronlist", headed(maybe("listhead"), some("chronitem"))},
		{"chronitem", inOrder(one("date"), one("event eventgrp"))},
		{"eventgrp", some("event")},
		{"list", headed(either(some("item"), inOrder(maybe("listhead"), some("defitem"))))},
		{"listhead", inOrder(maybe("head01"), maybe("head02"))},
		{"defitem", inOrder(one("label"), one("item"))},
		{"table", headed(some("tgroup"))},
		{"tgroup", inOrder(many("colspec"), maybe("thead"), one("tbody"))},
		{"tbody thead", some("row")},
		{"row", some("entry")},
	}
}

// textRows has the elements that hold text, mixed with other elements in any order.
func textRows() []contentRow {
	return []contentRow{
		{"abbr eadid expan", mixed("")},
		{"resource", mixed("emph lb")},

		{"addressline author date edition head head01 head02 language num publisher runner sponsor subarea",
			mixed(marks)},
		{"famname function genreform geogname name occupation persname subject", mixed(marks)},
		{"corpname", mixed(marks + "subarea")},
		{"legalstatus", mixed(marks + "date")},
		{"title", mixed(marks + "date num")},
		{"bibseries", mixed(marks + "num title")},
		{"imprint", mixed(marks + "date geogname publisher")},
		{"subtitle titleproper", mixed(abridged + "date num")},

		{"abstract container descrules emph extent physloc unitdate unitid", mixed(phrases)},
		{"creation", mixed(phrases + "date")},
		{"dimensions", mixed(phrases + "dimensions")},
		{"langmaterial langusage", mixed(phrases + "language")},
		{"materialspec", mixed(phrases + "materialspec num")},
		{"origination", mixed(phrases + "corpname famname name persname")},
		{"repository", mixed(phrases + "address corpname name subarea")},
		{"physfacet", mixed(phrases + terms + "date")},
		{"physdesc", mixed(phrases + terms + "date dimensions extent physfacet")},
		{"unittitle", mixed(phrases + terms + "bibseries date edition imprint num unitdate")},
		{"label", mixed(phrases + facts)},
		{"entry", mixed(phrases + facts + "address list note")},
		{"event item p", mixed(unlinked + links)},

		{"extrefloc refloc", mixed(unlinked)},
		{"ref", mixed(unlinked + "archref bibref extref title")},
		{"extref", mixed(unlinked + "archref bibref ref title")},
		{"archref", mixed(abridged + didParts + "bibref extref ref title")},
		{"bibref", mixed(abridged +
			"archref bibseries corpname edition extref famname imprint name num persname ref title")},
	}
}
