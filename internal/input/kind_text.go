package input

import (
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
)

// importAs is the advice for a file that another of ArchivesSpace's importers reads.
func importAs(importType string) string {
	return `Import it in a job of its own, with the import type "` + importType + `".`
}

const marcBibliographic = "MarcXML Bibliographic (Resource)"

var (
	// findingAidTag spares nearly every finding aid from being parsed here.
	findingAidTag = regexp.MustCompile(`<(?:\w+:)?ead[\s>]`)
	marcLeader    = regexp.MustCompile(`^\d{5}[a-z]{2}.{13}450`)
)

// tellText tells a file that is no table. head is its start, as UTF-8.
func tellText(name, head string, data []byte) Content {
	head = strings.TrimLeft(head, "\uFEFF \t\r\n")
	switch {
	case head == "", findingAidTag.MatchString(head):
		return Content{Kind: XML}
	case marcLeader.MatchString(head):
		return other("a file of MARC records", "Convert it to MARCXML, for example with MarcEdit. "+
			importAs(marcBibliographic))
	case head[0] == '{' || head[0] == '[':
		return other("a JSON file", `No import type reads it. "preflight diff" compares records in this form.`)
	}
	doc := ead2002.Parse(string(data))
	format, root := doc.Format()
	switch {
	case format != ead2002.Unknown, slices.ContainsFunc(doc.Problems, isOverLimit):
		return Content{Kind: XML}
	case !startsAsXML(head) && strings.Contains(head, "\x00"):
		return other("a file that is not text", "Check that this is the right file.")
	case !startsAsXML(head) && !hasEnding(name, ".xml", ".ead"):
		return other("plain text, which is neither XML nor a sheet with column names that preflight knows",
			"Check that this is the right file. Give a sheet a name that ends in .csv.")
	case !root.Exists(), !doc.Complete() && strings.Contains(doc.Source, "archdesc"):
		return Content{Kind: XML} // the rules of XML say best what is wrong with it
	}
	return tellOtherXML(root)
}

func isOverLimit(p ead2002.Problem) bool { return p.Kind == ead2002.OverLimit }

// vocabularies holds other kinds of XML, by a part of their namespace or else by the name of an element.
var vocabularies = []struct{ namespace, element, what, advice string }{
	{"loc.gov/MARC21", "datafield", "MARCXML", importAs(marcBibliographic) +
		` Authority records take "MarcXML Authority (Agents)" or "MarcXML Authority (Subjects)".`},
	{"loc.gov/METS", "mets", "METS", "ArchivesSpace exports METS, but does not import it. " +
		`Digital objects go in with the import type "Digital Object CSV".`},
	{"loc.gov/mods", "mods", "MODS", "ArchivesSpace exports MODS, but does not import it. " +
		"Convert it to MARCXML or EAD."},
	{"office:spreadsheet", "Workbook", "an Excel sheet saved as XML", adviceSpreadsheet},
	{"wordprocessingml", "wordDocument", "a Word document saved as XML", adviceDocument},
	{"opendocument", "", "an OpenDocument file saved as XML", adviceDocument},
	{"tei-c.org", "TEI", "TEI", adviceDocument},
	{"w3.org/2000/svg", "svg", "an SVG image", adviceMedia},
	{"schematron", "", "a Schematron file", "To apply its rules, name it with --schematron."},
	{"XSL/Transform", "", "an XSLT stylesheet", "It is not for importing."},
	{"2001/XMLSchema", "", "an XML schema", "It is not for importing."},
	{"purl.org/dc/", "dc", "Dublin Core", "ArchivesSpace does not import it. Convert it to MARCXML or EAD."},
	{"", "did", "a part of a finding aid, with no <ead> around it", "Check the whole finding aid that includes it."},
}

// tellOtherXML goes by the first element that it knows, so that a wrapper such as OAI-PMH makes no difference.
func tellOtherXML(root ead2002.Node) Content {
	for n := range root.Parent().Descendants() {
		if n.Kind() != ead2002.ElementNode {
			continue
		}
		for _, v := range vocabularies {
			if n.Name() == v.element || v.namespace != "" && strings.Contains(n.Namespace(), v.namespace) {
				return other(v.what, v.advice)
			}
		}
	}
	return other("XML that begins with <"+root.Name()+"> and holds no <ead>",
		"The EAD importer would create no collection from it. Check that this is the right file.")
}
