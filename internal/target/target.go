// Package target describes the installation that files are to go into.
package target

import (
	"cmp"
	"time"

	"github.com/aspace-preflight/preflight/model"
)

// A Target holds all that varies between sites and releases. It is made once, and passed down.
type Target struct {
	// Site is what the repository holds already. It is nil for an empty one.
	Site *Site
	// Release says how the importers differ from the newest.
	Release Release
	// Name is what reports call the release: "ArchivesSpace 4.2.1".
	Name string
	// Lists holds the site's controlled lists.
	Lists *model.Lists
	// UTF8MB4 says that the site's database can store four-byte characters.
	UTF8MB4 bool
	// Today is the day of the import. A later date lies in the future.
	Today time.Time
	// Collection is the resource that a "Load via Spreadsheet" sheet goes into. If it is empty, the sheet says.
	Collection Collection

	// Encoding is that of the site's files which are not Unicode, if the user has stated it.
	Encoding string
	// Columns gives the accession template's column for each of the site's own names, or "" for one to leave out.
	Columns map[string]string
}

// WithDefaults fills in what is not set with the values of a new installation, today.
func (t Target) WithDefaults() Target {
	t.Lists = cmp.Or(t.Lists, model.DefaultLists())
	if t.Today.IsZero() {
		t.Today = time.Now()
	}
	return t
}
