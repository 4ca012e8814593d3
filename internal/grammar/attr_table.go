package grammar

import "slices"

// An attrRow gives some attributes to some elements. An element gathers those of every row that names it.
type attrRow struct {
	elements string
	attrs    []attr
}

func row(elements string, groups ...[]attr) attrRow {
	return attrRow{elements, slices.Concat(groups...)}
}

const (
	// analogous lists the elements that have @encodinganalog and the common attributes.
	analogous = notes + terms + components + "abstract archdesc author bibref bibseries change chronlist container " +
		"creation date descrules did dimensions dsc eadheader edition editionstmt extent filedesc imprint " +
		"langmaterial language langusage materialspec note notestmt num origination physdesc physfacet physloc " +
		"profiledesc publicationstmt publisher repository revisiondesc seriesstmt sponsor subarea subtitle title " +
		"titleproper titlestmt unitdate unitid unittitle "
	// plain lists the other elements that have the common attributes.
	plain = objects + locators +
		"abbr address addressline archref blockquote chronitem daodesc daoloc defitem div ead " +
		"entry event eventgrp expan extptr extref frontmatter head head01 head02 indexentry item label legalstatus " +
		"linkgrp list listhead namegrp p ptr ptrgrp ref row runner table tbody tgroup thead titlepage "

	levels = "class collection file fonds item otherlevel recordgrp series subfonds subgrp subseries"
	styles = "altrender bold bolddoublequote bolditalic boldsinglequote boldsmcaps boldunderline doublequote italic " +
		"nonproport singlequote smcaps sub super underline"
)

func attrTable() []attrRow { return slices.Concat(descriptiveAttrs(), layoutAttrs(), linkAttrs()) }

func descriptiveAttrs() []attrRow {
	return []attrRow{
		row(analogous+plain+"emph", typed(ownID, "id"), text("altrender")),
		row(analogous+plain, oneOf("audience", "external internal")),
		row(analogous+"eadid", text("encodinganalog")),
		row("abstract accessrestrict altformavail date descgrp dimensions extent genreform materialspec note num odd "+
			"originalsloc physfacet physloc phystech processinfo relatedmaterial separatedmaterial title titleproper "+
			"unitid unittitle userestrict", text("type")),
		row("archdesc container legalstatus", words("type")),
		row("abstract container dimensions extent langmaterial materialspec note origination physdesc physfacet "+
			"physloc repository unitdate unitid unittitle", text("label")),

		row("archdesc ead eadheader", text("relatedencoding")),
		row("eadheader",
			words("countryencoding dateencoding findaidstatus langencoding repositoryencoding scriptencoding")),
		row("eadid", text("identifier publicid url urn"), words("countrycode mainagencycode")),

		row("archdesc", required(oneOf("level", levels)), words("otherlevel")),
		row(components, oneOf("level", levels), words("otherlevel tpattern")),
		row("dsc", oneOf("type", "analyticover combined in-depth othertype"), words("othertype tpattern")),
		row("unitid", text("identifier"), words("countrycode repositorycode")),
		row("container physloc", typed(manyRefs, "parent")),
		row("dimensions extent physfacet", text("unit")),
		row("abstract language", words("langcode")),
		row("language", words("scriptcode")),
		row("date unitdate", words("calendar era"), text("certainty"),
			only(dtdForm, text("normal")), only(schemaForm, typed(isoDate, "normal"))),
		row("unitdate", oneOf("type", "bulk inclusive"), text("datechar")),

		row(terms+"title physdesc physfacet", words("rules source")),
		row(terms+"title", text("authfilenumber normal")),
		row("corpname famname geogname name persname runner", text("role")),
		row("abbr", text("expan")),
		row("expan", text("abbr")),
	}
}

func layoutAttrs() []attrRow {
	return []attrRow{
		row("emph title titleproper", oneOf("render", styles)),
		row("head", text("althead")),
		row("runner", oneOf("placement", "footer header watermark")),
		row("note", oneOf("show", "embed new"), oneOf("actuate", "onload onrequest")),
		row("list", oneOf("type", "deflist marked ordered simple"), oneOf("continuation", "continues starts"),
			oneOf("numeration", "arabic loweralpha lowerroman upperalpha upperroman"), text("mark")),
		row("table", oneOf("frame", "all bottom none sides top topbot"), words("pgwide")),
		row("tgroup", required(words("cols"))),
		row("colspec entry table tgroup", words("colsep")),
		row("colspec entry row table tgroup", words("rowsep")),
		row("colspec entry tgroup", oneOf("align", "center char justify left right")),
		row("entry row tbody thead", oneOf("valign", "bottom middle top")),
		row("colspec entry", words("charoff colname"), text("char")),
		row("colspec", words("colnum"), text("colwidth")),
		row("entry", words("morerows nameend namest")),
	}
}

// linkAttrs has the attributes that the DTD form writes bare and the schema form takes from XLink.
func linkAttrs() []attrRow {
	const (
		inward, outward       = "ptr ref ", "archref bibref dao extptr extref title "
		inwardLoc, outwardLoc = "ptrloc refloc ", "daoloc extptrloc extrefloc "
		simple, locator       = inward + outward, inwardLoc + outwardLoc
		group                 = "daogrp linkgrp "
	)
	both := func(elements string, dtd, schema []attr) attrRow {
		return row(elements, only(dtdForm, dtd), only(schemaForm, schema))
	}
	kind := func(elements, value string) attrRow {
		return both(elements, oneOf("linktype", value), oneOf("xlink:type", value))
	}
	return []attrRow{
		row(inward+inwardLoc, typed(oneRef, "target"), text("xpointer")),
		row(outward+outwardLoc, typed(entityRef, "entityref"), text("xpointer")),
		kind(simple, "simple"), kind(locator, "locator"), kind(group, "extended"),
		kind("arc", "arc"), kind("resource", "resource"),
		both(simple, text("href"), typed(address, "xlink:href")),
		both(locator, text("href"), required(typed(address, "xlink:href"))),
		both(simple+locator+group+"resource", text("role title"), text("xlink:role xlink:title")),
		both(locator+"resource", words("label"), text("xlink:label")),
		both("arc", slices.Concat(words("from to"), text("title")), text("xlink:from xlink:title xlink:to")),
		both(simple+"arc", text("arcrole"), text("xlink:arcrole")),
		both(simple+"arc", oneOf("show", "embed new replace shownone showother"),
			oneOf("xlink:show", "embed new none other replace")),
		both(simple+"arc", oneOf("actuate", "actuatenone actuateother onload onrequest"),
			oneOf("xlink:actuate", "none onLoad onRequest other")),
	}
}
