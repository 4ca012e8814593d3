package schematron

import (
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/finding"
)

// Rules returns the rules whose names are fixed. An assertion with an id, or inside a rule or pattern with one, is
// named after it, as in "schematron-dates"; the rule "schematron" explains all of those.
func Rules() []*finding.Rule { return []*finding.Rule{ruleAssertion, ruleNotEvaluated, ruleNamespace} }

var ruleAssertion = &finding.Rule{
	Name:     "schematron",
	Severity: finding.Error,
	Summary:  "A rule of your own Schematron file is not met",
	Doc: "An assert of the file given with --schematron is false here, or a report is true. The message and the " +
		"severity are the file's own. Where the assertion, its rule or its pattern has an id, the finding is named " +
		"after it, as in schematron-dates. It does not change whether ArchivesSpace imports the file.",
	Remedy: "Follow the message, or ask whoever keeps the Schematron file.",
}

var ruleNotEvaluated = &finding.Rule{
	Name:     "schematron-not-evaluated",
	Severity: finding.Error,
	Summary:  "A rule of your own Schematron file could not be worked out",
	Doc: "The rule met something that its expression does not allow for, such as two dates where it takes one, or " +
		"words where it takes a number. Nothing is known of whether the rule is met there. It is reported once in a " +
		"file, at the first such place, and the other rules still run.",
	Remedy: "Look at this place for a repeated element or an odd value. " +
		"If it is as it should be, have the rule changed to allow for it.",
}

// ruleNamespace is not a finding of the Schematron file, so its name keeps it out of a count of those.
var ruleNamespace = &finding.Rule{
	Name:     "rules-namespace-mismatch",
	Severity: finding.Warning,
	Summary:  "The file's namespace keeps Schematron rules from applying",
	Doc: "To Schematron, <ead> in the namespace of the EAD schema and <ead> with no namespace are different " +
		"elements. Rules written for one pass over the other in silence, so the file can seem faultless when it was " +
		"not checked.",
	Remedy: "Use a Schematron file written for this form of the document, or have its names written as *:name, " +
		"which fits both.",
}

// ruleName makes a finding's rule name from an id.
func ruleName(id string) string {
	words := strings.FieldsFunc(strings.ToLower(id), func(c rune) bool {
		return !unicode.IsLetter(c) && !unicode.IsDigit(c)
	})
	return strings.Join(append([]string{ruleAssertion.Name}, words...), "-")
}

// severityWords are matched at the start of a word, so "warn" covers "warning". None gives a blocker: only the
// importer can reject a file.
var severityWords = []struct {
	severity finding.Severity
	starts   []string
}{
	{finding.Error, []string{"fatal", "err", "must", "mandatory", "required", "critical", "blocker"}},
	{finding.Warning, []string{"warn", "should", "caution", "recommend", "nonfatal", "deprecat"}},
	{finding.Advice, []string{"info", "advice", "advisory", "could", "may", "tip", "hint", "note", "notice", "optional",
		"suggest"}},
}

// severity reads the first of the elements, innermost first, that has a word for one.
func severity(elements ...*element) finding.Severity {
	for _, e := range elements {
		for _, attribute := range []string{"severity", "role", "flag", "icon"} {
			value := strings.ReplaceAll(strings.ToLower(e.node.Value(attribute)), "non-fatal", "nonfatal")
			for word := range strings.FieldsFuncSeq(value, func(c rune) bool { return !unicode.IsLetter(c) }) {
				if level, found := severityOfWord(word); found {
					return level
				}
			}
		}
	}
	return ruleAssertion.Severity
}

func severityOfWord(word string) (finding.Severity, bool) {
	for _, level := range severityWords {
		for _, start := range level.starts {
			if strings.HasPrefix(word, start) {
				return level.severity, true
			}
		}
	}
	return 0, false
}
