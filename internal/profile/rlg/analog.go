package rlg

import (
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

const analog = "encodinganalog"

func analogRule() house.Rule {
	is := func(path, value string) house.Test { return house.At(path, house.OneOf(analog, value)) }
	starts := func(path string, fields ...string) house.Test { return house.At(path, attrStarts(analog, fields...)) }
	return rule("encodinganalog", finding.Error, "An element does not name its MARC or Dublin Core field",
		"Catalog records are made from a finding aid by its @encodinganalog attributes: Dublin Core in the header, "+
			"and MARC in the collection's summary, notes and index terms.",
		"Set @encodinganalog to the value that the message gives.",
		is(eadid, "identifier"),
		is(titlestmt+"/titleproper", "title"),
		is(titlestmt+"/author", "creator"),
		is(publication+"/publisher", "publisher"),
		is(publication+"/date", "date"),
		is(profiledesc+"/langusage/language", "language"),

		is(did+"repository", "850"),
		starts(did+"origination/persname", "100"),
		starts(did+"origination/corpname", "110"),
		is(did+"unittitle", "245$a"),
		starts(did+"unitdate", "245"),
		is(did+"unitid", "099"),
		starts(did+"physdesc", "300"),
		is(did+"langmaterial", "546"),
		starts(did+"abstract", "520"),

		starts("archdesc/accessrestrict", "506"),
		is("archdesc/bioghist", "545"),
		starts("archdesc/arrangement", "351"),
		starts("archdesc/scopecontent", "520"),
		starts("archdesc/separatedmaterial", "544"),
		is("archdesc/relatedmaterial", "544 1"),
		is(descgrp+"accruals", "584"),
		is(descgrp+"acqinfo", "541"),
		is(descgrp+"userestrict", "540"),
		starts(descgrp+"prefercite", "524"),
		is(descgrp+"custodhist", "561"),
		is(descgrp+"appraisal", "583$a"),
		is(descgrp+"processinfo", "583"),

		starts(persons, "100", "600", "700"),
		starts(terms+"famname", "100", "600", "700"),
		starts(terms+"corpname", "110", "111", "610", "611", "710", "711"),
		starts(terms+"subject", "650"),
		starts(terms+"geogname", "651"),
		starts(terms+"genreform", "655"),
		starts(terms+"occupation", "656"),
		starts(terms+"function", "657"),
		starts(terms+"title", "630"))
}
