package check

import (
	"time"

	"github.com/aspace-preflight/preflight/model"
)

// Options says how to check. The zero value predicts an import into a new installation of ArchivesSpace.
type Options struct {
	// Lists holds the site's controlled lists. Nil means those of a new installation.
	Lists *model.Lists
	// Existing holds the identifiers and EAD ids that the repository has already.
	Existing []string
	// UTF8MB4 says that the site's database can store four-byte characters.
	UTF8MB4 bool

	// Profiles names rule sets to apply as well. [Profiles] lists them.
	Profiles []string
	// Schematron holds the paths of Schematron files to run, and Phase the phase of them to run, if only one.
	Schematron []string
	Phase      string
	// Ignore names rules whose findings are left out. The verdict stays what the importer's would be.
	Ignore []string

	// PerRule is the most findings of one rule that a [File] lists. Zero means all.
	PerRule int
	// ListDropped fills in [File.Dropped], and KeepRecords [File.Records].
	ListDropped, KeepRecords bool
	// Today is the day after which a date lies in the future. Zero means the clock's.
	Today time.Time
}
