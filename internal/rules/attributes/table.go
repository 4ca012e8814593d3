// Package attributes holds the rules of attributes that the importer passes over or damages.
package attributes

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// A class says whether some attributes of some elements say anything about the material.
type class struct {
	names    string // without prefixes
	elements string // or empty for all
	// says reports whether a value says more than the importer assumes or the text repeats. Nil means never.
	says func(n ead2002.Node, value string) bool
	// what names the thing that is lost. It is empty if a rule of its own reports the loss.
	what string
}

const (
	terms = "corpname famname function genreform geogname name occupation persname subject title"
)

// classes has every attribute of EAD 2002. The first row that fits counts.
var classes = []class{
	{names: "audience", says: isInternal},
	{names: "datechar", says: isOtherKindOfDate},
	{names: "label", elements: "unitdate", says: labelsOtherKindOfDate},
	{names: "unit", says: notInText},
	{names: "label", elements: "dimensions", says: isTellingLabel},
	{names: "label", elements: "origination", says: isTellingLabel},
	{names: "title", elements: "daogrp daoloc", says: notInText},

	{names: "normal", elements: terms, says: notInText, what: "standard form"},
	{names: "normal", says: hasNoNumber, what: "date"},
	{names: "calendar era", says: isOtherCalendar, what: "calendar or era"},
	{names: "certainty", says: notInText, what: "certainty"},
	{names: "authfilenumber", says: notInText, what: "authority id"},
	{names: "role", elements: "corpname famname geogname name persname", says: isOtherRole, what: "role"},
	{names: "identifier urn publicid", says: isPersistentID, what: "persistent identifier"},
	{names: "href", says: notInText, what: "address"},
	{names: "entityref", says: hasNoAddress, what: "link to the file"},
	{names: "target", says: notInText, what: "reference"},
	{names: "id", says: func(ead2002.Node, string) bool { return true }}, // if a link points to it
	{names: "langcode scriptcode", elements: "language", says: hasNoText, what: "language"},
	{names: "abbr expan", says: notInText, what: "other form"},
	{names: "label", elements: "extent materialspec note physdesc physfacet", says: isTellingLabel, what: "label"},
	{names: "type", elements: "abstract accessrestrict materialspec note odd userestrict", says: isTellingType,
		what: "kind of note"},
	// EAD 1.0 gave these as attributes of a unit.
	{names: "langmaterial legalstatus otherlegalstatus", says: isOnUnit, what: "statement"},

	// The importer reads these wherever it makes a record or a field of their element.
	{names: "level otherlevel findaidstatus url numeration parent"},
	// These name a field, or a kind of element, that ArchivesSpace has its own name for.
	{names: "label type othertype encodinganalog relatedencoding"},
	// These name the repository or a standard. The language of an abstract shows in its text.
	{names: "countrycode mainagencycode repositorycode source rules langcode scriptcode " +
		"countryencoding dateencoding langencoding repositoryencoding scriptencoding"},
	// These say how a link behaves.
	{names: "actuate show arcrole linktype from to xpointer role title"},
	// These are layout.
	{names: "altrender render althead placement continuation mark tpattern align valign char charoff colname " +
		"colnum cols colsep colwidth frame morerows nameend namest pgwide rowsep"},
}

var classesByName = func() map[string][]*class {
	index := map[string][]*class{}
	for i := range classes {
		for name := range strings.FieldsSeq(classes[i].names) {
			index[name] = append(index[name], &classes[i])
		}
	}
	return index
}()

// classOf returns nil for an attribute that is not EAD's.
func classOf(element, attribute string) *class {
	for _, c := range classesByName[attribute] {
		if c.elements == "" || slices.Contains(strings.Fields(c.elements), element) {
			return c
		}
	}
	return nil
}

func isInternal(n ead2002.Node, _ string) bool { return ead.Internal(n) }

func notInText(n ead2002.Node, value string) bool {
	return prose.HasWords(value) && !prose.Says(norm.NFC.String(n.Text()), norm.NFC.String(value))
}

func hasNoText(n ead2002.Node, _ string) bool { return !ead.HasWords(n) }

func hasNoAddress(n ead2002.Node, _ string) bool { return ead.LinkValue(n, "href") == "" }

func hasNoNumber(n ead2002.Node, _ string) bool { return !strings.ContainsAny(n.Text(), "0123456789") }

func isOtherCalendar(n ead2002.Node, value string) bool {
	return !slices.Contains([]string{"gregorian", "ce", "ad"}, prose.Fold(value)) && notInText(n, value)
}

func isOtherRole(n ead2002.Node, value string) bool {
	return !slices.Contains([]string{"subject", "sujet"}, prose.Fold(value)) && notInText(n, value)
}

var persistentID = regexp.MustCompile(`(?i)^(ark:|hdl:|doi:|urn:|https?://)\S+$`)

func isPersistentID(n ead2002.Node, value string) bool {
	_, name, _ := strings.Cut(value, ":")
	return persistentID.MatchString(value) && !prose.Says(n.Text()+n.Value("url"), name)
}

func isOnUnit(n ead2002.Node, _ string) bool { return ead.IsUnit(n) }

// isStockWord knows the words of labels that only name their field.
var isStockWord = prose.OneOf("a and of the de du des d l van der extent extents quantity size volume amount linear " +
	"total collection physical description characteristics general statement note notes odd add other abstract " +
	"summary text material materials specific details specifications mathematical data label dimensions dimension " +
	"measurements physfacet physdesc materialspec accessrestrict userestrict access use didnote generalnote creator " +
	"creators origination origin originator provenance created by papers records physique importance matérielle " +
	"étendue métrage linéaire producteur origine omvang soort archiefmateriaal vormer vormers archiefvormer " +
	"archiefvormers umfang provenienz bestandsbildner descripción física volumen extensión productor consistenza")

func isTellingLabel(n ead2002.Node, value string) bool {
	for word := range prose.Words(strings.ToLower(value)) {
		if !isStockWord(word) {
			return notInText(n, value)
		}
	}
	return false
}

// isTellingType is false of a note with a heading or a label, which says in words what its type says in code.
func isTellingType(n ead2002.Node, value string) bool {
	return !ead.HasWords(n.Child("head")) && !ead.HasAttr(n, "label") && isTellingLabel(n, value)
}
