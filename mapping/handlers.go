package mapping

// givesContext lists the elements that some handler looks for around its own. Only the innermost open one counts,
// however far out it is: a <note> in a component is still "in archdesc".
func givesContext(name string) bool {
	switch name {
	case "archdesc", "bibliography", "index", "accessrestrict", "notestmt", "eventgrp", "chronitem", "list", "defitem",
		"publicationstmt", "revisiondesc", "change", "origination", "controlaccess":
		return true
	}
	return false
}

// handlers says what the importer does at each start tag. It passes over any other, and looks inside it.
var handlers = map[string]func(*mapper){
	"ead":       (*mapper).ead,
	"titlepage": func(m *mapper) { m.ignoring = true },
	"archdesc":  (*mapper).archdesc,

	"eadheader":   (*mapper).eadheader,
	"eadid":       (*mapper).eadid,
	"titleproper": (*mapper).titleproper,
	"subtitle":    (*mapper).subtitle,
	"sponsor":     (*mapper).sponsor,
	"editionstmt": (*mapper).editionstmt,
	"seriesstmt":  (*mapper).seriesstmt,
	"author":      (*mapper).author,
	"descrules":   (*mapper).descrules,
	"profiledesc": (*mapper).profiledesc,
	"change":      (*mapper).change,

	"did":          (*mapper).did,
	"unitid":       (*mapper).unitid,
	"unittitle":    (*mapper).unittitle,
	"unitdate":     (*mapper).unitdate,
	"physdesc":     (*mapper).physdesc,
	"langmaterial": (*mapper).langmaterial,
	"container":    (*mapper).container,
	"dao":          (*mapper).dao,
	"daogrp":       (*mapper).daogrp,
	"daodesc":      (*mapper).daodesc,

	"abstract":     (*mapper).singlepartNote,
	"materialspec": (*mapper).singlepartNote,
	"physloc":      (*mapper).singlepartNote,
	"note":         (*mapper).note,
	"legalstatus":  (*mapper).legalstatus,
	"head":         (*mapper).head,
	"p":            (*mapper).paragraph,
	"bibliography": (*mapper).bibliography,
	"bibref":       (*mapper).bibref,
	"index":        (*mapper).index,
	"indexentry":   (*mapper).indexentry,

	"list":      (*mapper).list,
	"item":      (*mapper).item,
	"defitem":   (*mapper).newItem,
	"label":     (*mapper).label,
	"chronlist": (*mapper).chronlist,
	"chronitem": (*mapper).newItem,
	"event":     (*mapper).event,
	"date":      (*mapper).date,

	"persname": (*mapper).agent,
	"famname":  (*mapper).agent,
	"corpname": (*mapper).agent,
}

func handlerOf(name string) func(*mapper) {
	switch name {
	case "c", "c00", "c01", "c02", "c03", "c04", "c05", "c06", "c07", "c08", "c09", "c10", "c11", "c12":
		return (*mapper).component
	case "accessrestrict", "accruals", "acqinfo", "altformavail", "appraisal", "arrangement", "bioghist", "custodhist",
		"fileplan", "odd", "otherfindaid", "originalsloc", "phystech", "prefercite", "processinfo", "relatedmaterial",
		"scopecontent", "separatedmaterial", "userestrict":
		return (*mapper).multipartNote
	}
	if termTypes[name] != "" {
		return (*mapper).subject
	}
	return handlers[name]
}
