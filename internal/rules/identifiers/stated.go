package identifiers

import (
	"regexp"
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/datetext"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// This file finds the call number that a finding aid states outside its <did>.

const callNumberName = `(?:(?:collection|call|manuscript|record[ _-]?group|reference|catalog(?:ue)?)[ _-]?` +
	`(?:number|num|no|nr|code|id|identifier)|call|shelf[ _-]?mark|cote|signatur|toegangsnummer)`

var (
	// namesCallNumber matches a @type or @label, and labelledNumber a text that begins with one.
	namesCallNumber = regexp.MustCompile(`(?i)^\s*` + callNumberName + `[\s.:#]*$`)
	labelledNumber  = regexp.MustCompile(`(?i)^` + callNumberName + `\b[\s.:#]+(.+)$`)

	// callNumber matches "MS 12", "UA-580.20", "MS101" and "197a", but not the codes of files: "hou01991", "mill_2".
	callNumber = regexp.MustCompile(`^(?:\p{Lu}\pL{0,5}(?:[ ./-]+\p{Lu}\pL{0,5})?[ ./#-]+\d|\p{Lu}{1,4}[1-9]|[1-9])` +
		`\d{0,4}(?:[ ./-]*\pL{1,3}|[ ./-]+\d{1,5})*$`)
	// fileOrAddress matches a file's name or path, a URL, and a URN or the like.
	fileOrAddress = regexp.MustCompile(
		`(?i)\.(?:xml|sgml?|ead|html?|pdf|docx?|txt|rtf)\b|://|\\|^/|^www\.|^(?:urn|ark|hdl|doi|oai|tag|info):|^-//`)
	// publicIdentifier is the form of <eadid> that names the repository, the call number and the title.
	publicIdentifier = regexp.MustCompile(`//TEXT\s*\([^:()]*::[^:()]*::([^:()]+)::`)
)

// canBeIdentifier reports whether a text fits the field, and is no file name or address.
func canBeIdentifier(text string) bool {
	return prose.HasWords(text) && prose.ImportedLength(text) <= prose.MaxIdentifier && !fileOrAddress.MatchString(text)
}

// collectionIdentifier returns the call number that a file states, or "" if it states none, or several that differ.
func collectionIdentifier(p *rule.Prediction, archdesc ead2002.Node) string {
	stated := statedNumbers(p, archdesc)
	if len(stated) == 0 || slices.ContainsFunc(stated, func(s string) bool { return !prose.SameName(s, stated[0]) }) {
		return ""
	}
	return stated[0]
}

// statedNumbers returns the numbers that the header and the title page name as the collection's. If there are none, it
// returns those that look like a call number, from the title or else from the EAD id.
func statedNumbers(p *rule.Prediction, archdesc ead2002.Node) []string {
	root := archdesc.Ancestor("ead")
	header, page := root.Child("eadheader"), root.Child("frontmatter").Child("titlepage")
	var named, inTitle, asEADID []string
	for _, part := range []ead2002.Node{header.Child("filedesc").Child("titlestmt"), page} {
		for n := range ead.Within(part, nil) {
			if n.Name() != "num" && n.Name() != "defitem" || !p.MayReuse(n, archdesc) {
				continue
			}
			text, kind := ead.PublicText(n), n.Value("type")
			if match := labelledNumber.FindStringSubmatch(text); match != nil {
				named = append(named, match[1])
			} else if namesCallNumber.MatchString(kind) {
				named = append(named, text)
			} else if kind == "" && n.Name() == "num" && looksLikeCallNumber(n, text) {
				inTitle = append(inTitle, text)
			}
		}
	}
	if eadid := header.Child("eadid"); p.MayReuse(eadid, archdesc) {
		text := ead.PlainText(eadid)
		if match := publicIdentifier.FindStringSubmatch(text + eadid.Value("publicid")); match != nil {
			text = prose.OneLine(match[1])
		}
		if callNumber.MatchString(text) {
			asEADID = []string{text}
		}
	}
	for _, numbers := range [][]string{named, inTitle, asEADID} {
		numbers = slices.DeleteFunc(numbers, func(s string) bool { return !canBeIdentifier(s) })
		if len(numbers) > 0 {
			return numbers
		}
	}
	return nil
}

var (
	countsParts = regexp.MustCompile(`(?i)^(?:vol|volume|part|box|series|reel|band|teil|tome|deel|local)\b`)
	saysFormer  = regexp.MustCompile(`(?i)\b(?:former(?:ly)?|previous(?:ly)?|old|olim|was|see|also)\W*$`)
)

// looksLikeCallNumber passes over a <num> of a title that is a date, counts its volumes, or is a former number.
func looksLikeCallNumber(num ead2002.Node, text string) bool {
	_, isDate := datetext.Read(text)
	return callNumber.MatchString(text) && !prose.AllDigits(text) && !isDate && !countsParts.MatchString(text) &&
		!saysFormer.MatchString(num.Previous().Text())
}

// suggestedIdentifier returns the likeliest identifier, for a person to confirm. That may be the EAD id, which some
// archives use as their call number, and others make up for the file.
func suggestedIdentifier(p *rule.Prediction, archdesc ead2002.Node) string {
	if stated := statedNumbers(p, archdesc); len(stated) > 0 {
		return stated[0]
	}
	eadid := archdesc.Ancestor("ead").Child("eadheader").Child("eadid")
	if text := ead.PlainText(eadid); p.MayReuse(eadid, archdesc) && canBeIdentifier(text) {
		return text
	}
	return ""
}
