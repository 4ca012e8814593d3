package eas

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

func (c *checker) code(rule *finding.Rule, list *codeList) attributeCheck {
	return func(n ead2002.Node, name, value string) {
		switch proper := list.spell(value); proper {
		case "":
			c.report(rule, n, "@%s %s is not a valid %s, such as %q.",
				name, finding.Quote(value), list.name, list.example)
		case value:
		default:
			c.report(rule, n, "@%s %s is not a valid %s: write %s.",
				name, finding.Quote(value), list.name, finding.Quote(proper))
		}
	}
}

// agencyCode checks an attribute, or the element's text if name is empty.
func (c *checker) agencyCode(n ead2002.Node, name, value string) {
	problem := isilProblem(value)
	if problem == "" {
		return
	}
	// EAD 2002 files often keep the prefix apart.
	if whole := spellCountry(n.Value("countrycode")) + "-" + value; isilProblem(whole) == "" {
		problem += ". With its country code it would be " + finding.Quote(whole)
	}
	subject := "The agency code"
	if name != "" {
		subject = "@" + name
	}
	c.report(ruleAgencyCode, n, "%s %s is not a valid ISO 15511 identifier: %s.",
		subject, finding.Quote(value), problem)
}

func (c *checker) noteID(n ead2002.Node) {
	id := strings.TrimSpace(n.Value("id"))
	if first, taken := c.ids[id]; taken {
		line, _ := n.Document().Position(first.Span().Start)
		c.report(ruleID, n, "The id %s is that of the <%s> on line %d already.", finding.Quote(id), first.Name(), line)
	} else if id != "" {
		c.ids[id] = n
	}
}

// reference wants each id in a list to be that of an element of one of the kinds, or of any element if none is given.
func (c *checker) reference(kinds ...string) attributeCheck {
	rule, wanted := ruleTarget, "element"
	if len(kinds) > 0 {
		rule, wanted = ruleReference, "<"+strings.Join(kinds, "> or <")+">"
	}
	return func(n ead2002.Node, name, value string) {
		if value == "" {
			c.report(rule, n, "@%s is empty, so it points at no %s.", name, wanted)
		}
		for id := range strings.FieldsSeq(value) {
			switch target, found := c.ids[id]; {
			case !found:
				c.report(rule, n, "@%s points at %s, but no %s has that id.", name, finding.Quote(id), wanted)
			case len(kinds) > 0 && !slices.Contains(kinds, target.Name()):
				c.report(rule, n, "@%s points at %s, which is the id of a <%s> and not of a %s.",
					name, finding.Quote(id), target.Name(), wanted)
			}
		}
	}
}

func (c *checker) maintenanceAgency(agency ead2002.Node) {
	for n := range agency.Elements() {
		if (n.Name() == "agencyCode" || n.Name() == "agencyName") && !n.Blank() {
			return
		}
	}
	c.report(ruleAgency, agency, "<maintenanceAgency> has neither an <agencyCode> nor an <agencyName> with text in it.")
}

func (c *checker) eventDateTime(n ead2002.Node) {
	if n.Blank() && strings.TrimSpace(n.Value("standardDateTime")) == "" {
		c.report(ruleEventDate, n, "<eventDateTime> has neither text nor a @standardDateTime.")
	}
}

func (c *checker) era(n ead2002.Node, _, value string) {
	if value != "ce" && value != "bce" {
		c.report(ruleEra, n, `@era is %s: it should be "ce" or "bce".`, finding.Quote(value))
	}
}

// normal checks the @normal of a date. On other elements it holds a name or a term.
func (c *checker) normal(n ead2002.Node, name, value string) {
	if n.Name() == "date" || n.Name() == "unitdate" {
		c.date(n, name, value)
	}
}

func (c *checker) date(n ead2002.Node, name, value string) {
	quoted, ends := finding.Quote(value), splitRange(value)
	isRange := len(ends) > 1
	var dates []date
	for _, end := range ends {
		if isRange && end == "" {
			continue
		}
		d, problem := parseDate(end)
		if problem != "" {
			if isRange {
				quoted += " has " + finding.Quote(end) + ", which"
			}
			c.report(ruleDate, n, "@%s %s is not a standard date: %s.", name, quoted, problem)
			return
		}
		dates = append(dates, d)
	}
	if !isRange {
		return
	}
	switch problem := rangeProblem(value, ends); {
	case name != "normal" && (name != "standardDate" || n.Name() != "date"):
		c.report(ruleRangePlace, n, "@%s of <%s> is the range %s, but can hold only a single date.",
			name, n.Name(), quoted)
	case name == "normal" && len(ends) == 2 && len(dates) == 1 && problem != "":
		// The ".." that mends this in EAC-CPF is unknown to EAD 2002's schema and to ArchivesSpace.
		c.report(ruleRange, n, `@normal %s is not a standard range: give a date on each side of the "/".`, quoted)
	case problem != "":
		c.report(ruleRange, n, "@%s %s is not a standard range: %s.", name, quoted, problem)
	case len(dates) == 2 && dates[0].after(dates[1]):
		c.report(ruleReversed, n, "The range %s in @%s ends before it begins.", quoted, name)
	}
}
