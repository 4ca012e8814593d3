// Package eas makes the tests that the Technical Subcommittee on Encoded Archival Standards (TS-EAS) adds to the
// schema of EAC-CPF 2.0, and makes them on the matching attributes of EAD 2002 too.
package eas

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

// Profile is the eas profile.
type Profile struct{}

// Rules returns the profile's rules.
func (Profile) Rules() []*finding.Rule { return rules }

// Check reports the findings of each EAC-CPF record or finding aid in a document.
func (Profile) Check(doc *ead2002.Document, report func(*finding.Rule, ead2002.Node, string)) {
	c := &checker{found: report}
	c.findRecords(doc.Node(0))
}

type checker struct {
	found func(*finding.Rule, ead2002.Node, string)

	// Of the current record:
	ids        map[string]ead2002.Node // the first element with each
	attributes map[string]attributeCheck
}

// An attributeCheck looks at one attribute of an element. The value has no spaces around it.
type attributeCheck func(n ead2002.Node, name, value string)

// findRecords checks the outermost records, of which a wrapper such as OAI-PMH can hold several.
func (c *checker) findRecords(within ead2002.Node) {
	for n := range within.Elements() {
		switch n.Name() {
		case "eac":
			c.checkEAC(n)
		case "ead":
			c.checkEAD(n)
		case "eac-cpf":
			c.report(ruleEAC2010, n, "This is an EAC-CPF 2010 record. Only EAC-CPF 2.0 can be checked.")
		default:
			c.findRecords(n)
		}
	}
}

// checkEAC holds a record to each standard unless its <control> opts out. Languages have no default standard.
func (c *checker) checkEAC(eac ead2002.Node) {
	control := eac.Child("control")
	declared := func(attribute string) string { return strings.TrimSpace(control.Value(attribute)) }
	c.attributes = map[string]attributeCheck{}
	c.on(true, c.era, "era")
	c.on(true, c.reference(), "target")
	c.on(true, c.reference("conventionDeclaration"), "conventionDeclarationReference")
	c.on(true, c.reference("localTypeDeclaration"), "localTypeDeclarationReference")
	c.on(true, c.reference("maintenanceEvent"), "maintenanceEventReference")
	c.on(true, c.reference("source", "citedRange"), "sourceReference")
	list := languages[declared("languageEncoding")]
	c.on(list != nil, c.code(ruleLanguage, list), "languageCode", "languageOfElement")
	c.on(declared("countryEncoding") != "otherCountryEncoding", c.code(ruleCountry, &countries), "countryCode")
	c.on(declared("scriptEncoding") != "otherScriptEncoding", c.code(ruleScript, &scripts), "scriptCode",
		"scriptOfElement")
	c.on(declared("dateEncoding") != "otherDateEncoding", c.date, "standardDate", "notBefore", "notAfter")
	c.checkAttributes(eac)

	for n := range control.Descendants() {
		switch n.Name() {
		case "maintenanceAgency":
			c.maintenanceAgency(n)
		case "eventDateTime":
			c.eventDateTime(n)
		}
	}
	if declared("repositoryEncoding") != "otherRepositoryEncoding" {
		for n := range eac.Descendants() {
			if n.Kind() == ead2002.ElementNode && n.Name() == "agencyCode" {
				c.agencyCode(n, "", strings.TrimSpace(n.Text()))
			}
		}
	}
}

// checkEAD holds a finding aid to each standard unless its <eadheader> names another. EAD 2002 has them as defaults.
func (c *checker) checkEAD(ead ead2002.Node) {
	declared := func(attribute string) string {
		return strings.ToLower(strings.Join(strings.Fields(ead.Child("eadheader").Value(attribute)), ""))
	}
	follows := func(attribute, standard string) bool {
		return declared(attribute) == "" || strings.HasPrefix(declared(attribute), standard)
	}
	list := languages[declared("langencoding")]
	if follows("langencoding", "iso639-2") {
		list = languages["iso639-2b"]
	}
	c.attributes = map[string]attributeCheck{}
	c.on(true, c.era, "era")
	c.on(true, c.reference(), "target")
	c.on(list != nil, c.code(ruleLanguage, list), "langcode")
	c.on(follows("countryencoding", "iso3166"), c.code(ruleCountry, &countries), "countrycode")
	c.on(follows("scriptencoding", "iso15924"), c.code(ruleScript, &scripts), "scriptcode")
	c.on(follows("repositoryencoding", "iso15511"), c.agencyCode, "mainagencycode", "repositorycode")
	c.on(follows("dateencoding", "iso8601"), c.normal, "normal")
	c.checkAttributes(ead)
}

func (c *checker) on(wanted bool, check attributeCheck, names ...string) {
	if wanted {
		for _, name := range names {
			c.attributes[name] = check
		}
	}
}

// checkAttributes takes two passes over a record, as a reference can point forward.
func (c *checker) checkAttributes(record ead2002.Node) {
	doc := record.Document()
	c.ids = map[string]ead2002.Node{}
	for i := record.Index(); i < record.Limit(); i++ {
		c.noteID(doc.Node(i))
	}
	for i := record.Index(); i < record.Limit(); i++ {
		for a := range doc.Node(i).Attrs() {
			if check := c.attributes[a.QName()]; check != nil {
				check(doc.Node(i), a.QName(), strings.TrimSpace(a.Value()))
			}
		}
	}
}

func (c *checker) report(rule *finding.Rule, at ead2002.Node, format string, args ...any) {
	c.found(rule, at, fmt.Sprintf(format, args...))
}
