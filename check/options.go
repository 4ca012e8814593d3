package check

import (
	"time"

	"github.com/aspace-preflight/preflight/internal/profile"
	"github.com/aspace-preflight/preflight/model"
)

// ProfileSettings are the values of the profiles that differ from one archive to the next. The zero value suits any.
// Where a value is left empty any passes, but there still has to be one. The fields are:
//
//	RLG struct {
//		CountryCode      string // the @countrycode of <eadid>
//		AgencyCode       string // its @mainagencycode
//		IdentifierPrefix string // how its @identifier begins
//		Publisher        string // the text of <publisher>
//		RepositoryID     string // the @id of <repository>
//		RepositoryName   string // the text of its <corpname>
//		RepositoryNormal string // the @normal of that <corpname>
//		UnitIDPrefix     string // how the collection's <unitid> begins
//
//		// The text of the <head> of these parts of <archdesc>:
//		Headings struct{ Did, ControlAccess, DescGrp string }
//		// The @label of these elements of the collection's <did>:
//		Labels struct{ Repository, Origination, UnitTitle, UnitID, PhysDesc, LangMaterial, Abstract string }
//	}
type ProfileSettings = profile.Settings

// Options says how to check. The zero value predicts an import into a new installation of ArchivesSpace.
type Options struct {
	// Site is the repository that the files go into. It gives the release and the lists where those are not set,
	// and the records that the files may clash or merge with. Nil means an empty repository.
	Site *Site
	// Release names the release of ArchivesSpace to predict: one of [Releases], or in full, as in "4.1.0".
	// Empty means the site's, or else the newest.
	Release string
	// Lists holds the site's controlled lists. Nil means those of a new installation.
	Lists *model.Lists
	// Existing holds the identifiers and EAD ids that the repository has already. The parts of an identifier
	// may be joined by hyphens, dots or spaces.
	Existing []string
	// UTF8MB4 says that the site's database can store four-byte characters.
	UTF8MB4 bool
	// Encoding names that of the files which are not Unicode and do not declare theirs, such as "windows-1250".
	Encoding string
	// Resource is the EAD id or the URI of the collection that sheets for "Load via Spreadsheet" are loaded into.
	// If it is empty, that is the one which most rows of each sheet name.
	Resource string
	// Columns gives the accession template's column for each of an archive's own names, or "" for one to leave out.
	Columns map[string]string

	// Profiles names rule sets to apply as well. [Profiles] lists them.
	Profiles []string
	// ProfileSettings holds an archive's own values for them.
	ProfileSettings ProfileSettings
	// Schematron holds the paths of Schematron files to run, and Phase the phase of them to run, if only one.
	Schematron []string
	Phase      string
	// SchematronTexts holds more of them, by name, that are not on disk and so cannot include others.
	SchematronTexts map[string][]byte
	// Ignore names rules whose findings are left out. The verdict stays what the importer's would be.
	Ignore []string

	// PerRule is the most findings of one rule that a [File] lists. Zero means all.
	PerRule int
	// ListDropped fills in [File.Dropped], and KeepRecords [File.Records].
	ListDropped, KeepRecords bool
	// Today is the day after which a date lies in the future. Zero means the clock's.
	Today time.Time
}
