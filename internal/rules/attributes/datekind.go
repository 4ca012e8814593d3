package attributes

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// DateKind reports that a date of publication, digitizing or the like is stored as one of creation.
var DateKind = &rule.Rule{
	Rule: rule.Loss("date-kind-dropped", "A date of publication, digitizing or the like is stored as one of creation",
		`The importer labels every <unitdate> "Creation", whatever its @datechar or @label says. `+
			"ArchivesSpace's own exports give the label in @datechar, so it does not survive a second import.",
		"Say in the text what the date is, or move it to a note. Change the label after the import."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf(`The date %s of %s is marked %s, and will be labelled "Creation".`,
			finding.Quote(dateText(f.Node)), ead.UnitName(f.Node), finding.Quote(f.Value))
	},
	Find:   findDateKinds,
	Repair: &rule.Repair{Can: canKeepDateKind, Mend: keepDateKind},
}

// ofCreation matches the words for creation in several languages, and those that say only what form a date has.
var ofCreation = regexp.MustCompile(`(?i)cr[eé]a|cria[cç]|produ|entsteh|erstell|laufzeit|verva+rdig|` +
	`^(single|inclusive|bulk|range|span|predominant|circa|approximate|libre|other|unitdate)$|^dates?($|[ _])`)

// ofOtherEvent matches the labels that name another event. Most labels only say "Dates".
var ofOtherEvent = regexp.MustCompile(`(?i)publi|issued|digiti[sz]|numéris|copyright|accumul|broadcast|microfilm|` +
	`reproduc|acqui|accession|deposit|receiv|process|captur|record.?keeping|modifi|revis`)

func isOtherKindOfDate(n ead2002.Node, value string) bool {
	if value == "creation" || value == "single" { // nearly all are
		return false
	}
	return (ofOtherEvent.MatchString(value) || !ofCreation.MatchString(value)) && notInText(n, value)
}

func labelsOtherKindOfDate(n ead2002.Node, value string) bool {
	return ofOtherEvent.MatchString(value) && !ead.HasAttr(n, "datechar") && notInText(n, value)
}

func findDateKinds(p *rule.Prediction) (faults []rule.Fault) {
	for _, loss := range Lost(p) {
		n := loss.Element
		if n.Name() == "unitdate" && (loss.Name() == "datechar" || loss.Name() == "label") && ead.Unit(n).Exists() &&
			ead.Outermost(n, isDid).Exists() && strings.ContainsAny(n.Text()+n.Value("normal"), "0123456789") {
			kind := strings.TrimRight(prose.OneLine(strings.ReplaceAll(loss.Value(), "_", " ")), ": ")
			faults = append(faults, rule.Fault{Node: n, Attr: loss.Name(), Value: kind})
		}
	}
	return faults
}

func dateText(n ead2002.Node) string {
	return cmp.Or(ead.PlainText(n), prose.OneLine(n.Value("normal")))
}

func isDid(n ead2002.Node) bool { return n.Name() == "did" }

func canKeepDateKind(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	fits := prose.ImportedLength(f.Node.Text()+f.Node.Value("normal")+f.Value) < prose.MaxField-len(" ()")
	return rule.AutomaticIf(fits && ead.HasPlaceForNote(f.Node))
}

// keepDateKind moves the date of a known other event to a note if the record has a date of creation too. Otherwise the
// record may need this one, to be found and sorted by, and its text is made to say what it is.
func keepDateKind(m *rule.Mender, f *rule.Fault) {
	n, text := f.Node, dateText(f.Node)
	if ofOtherEvent.MatchString(f.Value) && n.Parent().Name() == "did" && hasDateOfCreation(n.Parent()) {
		m.NoteOn(n, prose.Capital(f.Value), edit.Element("p", edit.EscapeText(text)))
		m.Remove(n)
		m.SayInferred("Moved a date that is not of creation into a note, under its own name.")
		return
	}
	addition := edit.EscapeText(" (" + f.Value + ")")
	if n.Blank() {
		m.SetContent(n, edit.EscapeText(text)+addition)
	} else {
		m.Insert(m.Trimmed(n.Content()).End, addition)
	}
	m.SayInferred(`Added to the text of a date what it is the date of. ArchivesSpace still labels it "Creation".`)
}

func hasDateOfCreation(did ead2002.Node) bool {
	for n := range did.Descendants() {
		kind := n.Value("datechar")
		if ead.IsUnitDate(n) && ead.HasWords(n) && !ead.Sensitive(n) && n.Value("type") != "bulk" &&
			!ofOtherEvent.MatchString(kind+n.Value("label")) && (kind == "" || ofCreation.MatchString(kind)) {
			return true
		}
	}
	return false
}
