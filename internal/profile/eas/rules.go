package eas

import "github.com/aspace-preflight/preflight/finding"

var rules = []*finding.Rule{
	ruleLanguage, ruleCountry, ruleScript, ruleAgencyCode, ruleID, ruleReference, ruleTarget,
	ruleAgency, ruleEventDate, ruleEra, ruleDate, ruleRange, ruleRangePlace, ruleReversed, ruleEAC2010,
}

var (
	ruleLanguage = &finding.Rule{
		Name: "eas-language-code", Severity: finding.Error,
		Summary: "A language code is not in the list that the file declares",
		Doc: "The @languageEncoding of <control> chooses ISO 639-1 (fr), ISO 639-2b (fre), ISO 639-3 (fra) or BCP 47 " +
			"(fr-CA). With any other value, or none, codes are not checked. In EAD 2002 the choice is the " +
			"@langencoding of <eadheader>, and ISO 639-2b where there is none.",
		Remedy: "Use the code from the declared list, or declare the list that you use.",
	}
	ruleCountry = &finding.Rule{
		Name: "eas-country-code", Severity: finding.Error,
		Summary: "A country code is not in ISO 3166-1",
		Doc: "A country code is two capital letters, such as US or GB, " +
			"unless the file declares another encoding for countries.",
		Remedy: "Use the country's ISO 3166-1 code, in capitals.",
	}
	ruleScript = &finding.Rule{
		Name: "eas-script-code", Severity: finding.Error,
		Summary: "A script code is not in ISO 15924",
		Doc: "A script code is a capital and three small letters, such as Latn or Cyrl, " +
			"unless the file declares another encoding for scripts.",
		Remedy: "Use the script's ISO 15924 code.",
	}
	ruleAgencyCode = &finding.Rule{
		Name: "eas-agency-code", Severity: finding.Error,
		Summary: "An agency code does not have the form of ISO 15511",
		Doc: "An ISIL is a prefix, a hyphen, and up to 11 letters, digits, colons, slashes and hyphens. The prefix " +
			"is a country code, or three or four letters. The form is not checked where the file declares another " +
			"encoding for repositories.",
		Remedy: "Use the institution's whole ISIL, such as US-DLC, or declare another encoding for repositories.",
	}
	ruleID = &finding.Rule{
		Name: "eas-id-repeated", Severity: finding.Error,
		Summary: "Two elements have the same id",
		Doc:     "An id names one element, so that references can point at it.",
		Remedy:  "Give one of the elements another id, and change the references that are meant for it.",
	}
	ruleReference = &finding.Rule{
		Name: "eas-reference", Severity: finding.Error,
		Summary: "A reference does not point at an element of its kind",
		Doc: "@conventionDeclarationReference, @localTypeDeclarationReference and @maintenanceEventReference hold " +
			"ids of the elements that they are named after. @sourceReference holds ids of <source> or <citedRange>.",
		Remedy: "Correct the reference, or add the element with that id to <control>.",
	}
	ruleTarget = &finding.Rule{
		Name: "eas-target", Severity: finding.Error,
		Summary: "A target is not the id of any element",
		Doc:     "@target holds ids of elements in the same record or finding aid.",
		Remedy:  "Correct the @target, or give that id to the element that is meant.",
	}
	ruleAgency = &finding.Rule{
		Name: "eas-maintenance-agency", Severity: finding.Error,
		Summary: "The record does not say who maintains it",
		Doc:     "<maintenanceAgency> needs a code or a name, and may have both.",
		Remedy:  "Put the institution's name in <agencyName>, or its ISIL in <agencyCode>.",
	}
	ruleEventDate = &finding.Rule{
		Name: "eas-event-date", Severity: finding.Error,
		Summary: "A maintenance event has no date",
		Doc:     "<eventDateTime> gives its date as text, in @standardDateTime, or both.",
		Remedy:  `Add the date, as in standardDateTime="2020-05-04".`,
	}
	ruleEra = &finding.Rule{
		Name: "eas-era", Severity: finding.Error,
		Summary: "An era is neither ce nor bce",
		Doc:     "@era has two values, both in small letters.",
		Remedy:  `Write "ce" for AD and "bce" for BC.`,
	}
	ruleDate = &finding.Rule{
		Name: "eas-date", Severity: finding.Error,
		Summary: "A standard date is not in the TS-EAS profile of ISO 8601",
		Doc: "@standardDate, @notBefore and @notAfter, and the @normal of an EAD date, hold a year (1950), a month " +
			"or season (1950-05, 1950-21), a day (1950-05-04), or a day with a time and zone. X stands for an " +
			"unknown digit, and ?, ~ or % beside a part marks it as uncertain, approximate or both. Dates are not " +
			"checked where the file declares another encoding for them.",
		Remedy: "Write the date as year-month-day, and keep words such as \"circa\" for the element's text.",
	}
	ruleRange = &finding.Rule{
		Name: "eas-date-range", Severity: finding.Error,
		Summary: "A range of dates is not in the TS-EAS profile of ISO 8601",
		Doc: `A range is two dates with "/" or ".." between them. ` +
			`Only ".." can leave an end open, and an attribute holds only one range.`,
		Remedy: "Write one range, such as 1900/1950, and give each further date an element of its own.",
	}
	ruleRangePlace = &finding.Rule{
		Name: "eas-date-range-place", Severity: finding.Error,
		Summary: "A range stands where a single date belongs",
		Doc: "Only the @standardDate of <date> can hold a range. " +
			"@notBefore, @notAfter, <fromDate> and <toDate> are each one end of a range.",
		Remedy: "Give a single date here. For an uncertain one, use @notBefore and @notAfter together.",
	}
	ruleReversed = &finding.Rule{
		Name: "eas-date-reversed", Severity: finding.Error,
		Summary: "A range of dates ends before it begins",
		Doc:     "The first date of a range cannot be later than the second.",
		Remedy:  "Put the earlier date first.",
	}
	ruleEAC2010 = &finding.Rule{
		Name: "eas-eac-cpf-2010", Severity: finding.Error,
		Summary: "The record is EAC-CPF 2010, not 2.0",
		Doc: "The TS-EAS tests are written for EAC-CPF 2.0, whose elements and attributes have other names. " +
			"None was made on this record.",
		Remedy: "Convert the record to EAC-CPF 2.0, for example with the TS-EAS migration stylesheet.",
	}
)
