package accessions

import (
	"fmt"
	"maps"
	"slices"

	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/suggest"
)

// CheckColumns returns an error if a site's table of its own column names cannot be used.
func CheckColumns(columns map[string]string) error {
	for _, own := range slices.Sorted(maps.Keys(columns)) {
		switch name := columns[own]; {
		case accessioncsv.IsColumn(own):
			return fmt.Errorf("[columns]: %q is a column of the accession template, and needs no other name", own)
		case name != "" && accessioncsv.ColumnNamed(name) == nil:
			return fmt.Errorf("[columns] %q: %w", own, noSuchColumn(name))
		}
	}
	return nil
}

func noSuchColumn(name string) error {
	if near := nearestColumn(name); near != "" {
		return fmt.Errorf("the accession template has no column %q; did you mean %s?", name, near)
	}
	return fmt.Errorf("the accession template has no column %q", name)
}

// nearestColumn returns the template's column that another name most likely means, or "".
func nearestColumn(name string) string {
	if likely := accessioncsv.LikelyColumn(name); likely != nil {
		return likely.Name
	}
	return suggest.Name(name, accessioncsv.ColumnNames())
}
