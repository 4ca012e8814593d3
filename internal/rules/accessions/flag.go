package accessions

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/ask"
)

var flagIgnored = &rule{findFlagIgnored, finding.Rule{
	Name: "accession-flag-ignored", Severity: finding.Loss,
	Summary: "A yes is read as no",
	Doc: "The restriction columns, accession_rights_determined and the user-defined booleans take only 1 for " +
		"yes. Excel's TRUE is dropped, so restricted material is recorded as open. The publish and event columns " +
		"also take T, Y, YES and TRUE.",
	Remedy: "Write 1 for yes and 0 for no. Put any explanation in a note column.",
}}

// The ways in which people write yes. Access writes -1.
var (
	plainYes  = []string{"1", "T", "Y", "YES", "TRUE", "1.0"}
	likelyYes = []string{"X", "-1"}
)

func findFlagIgnored(c *checker) {
	for _, i := range c.incidents(accessioncsv.NotYes) {
		if i.SaysNo() {
			continue
		}
		word, shown, accepted := strings.TrimSpace(i.Text), quoted(i.Value), "1"
		if word != i.Text {
			shown += ", with spaces around it,"
		}
		if i.Column.TakesYesWords() {
			accepted = "1, T, Y, YES or TRUE"
		}
		f := c.explain(i, "%s in %s is dropped, and the answer is taken to be no. "+
			"The importer reads only %s as yes there.", shown, i.Column.Name, accepted)
		f.askCell("Does %s in %s mean yes?", quoted(i.Value), i.Column.Name).forAll(word).offer(ask.Yes, ask.No)
		word = strings.ToUpper(word)
		if slices.Contains(plainYes, word) {
			f.rewrite("1")
		} else if slices.Contains(likelyYes, word) {
			f.rewrite("1").presume(ask.Yes)
		}
	}
}

var publishDefault = &rule{findPublishDefault, finding.Rule{
	Name: "accession-publish-default", Severity: finding.Advice,
	Summary: "A no in accession_publish does not keep an accession unpublished",
	Doc: `The importer takes anything but a yes for an empty cell, and the preference "Publish?" then decides. ` +
		"It is off in a new installation.",
	Remedy: `Make sure that the preference "Publish?" is off for the user who runs the import.`,
}}

func findPublishDefault(c *checker) {
	for _, i := range c.incidents(accessioncsv.NotYes) {
		if i.Column.Field == "publish" && !i.Blank() && i.SaysNo() {
			c.explain(i, "%s in accession_publish counts as an empty cell, here and in every row. "+
				"These accessions will be published if the repository publishes new records by default.",
				quoted(i.Value))
			return
		}
	}
}
