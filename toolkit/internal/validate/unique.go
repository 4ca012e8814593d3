package validate

import (
	"fmt"

	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// unique reports each record whose key an earlier one has. A zero key is not compared: another rule reports it.
func unique[T any, K comparable](out *records.Report, t *records.Table[T], what string, key func(*T) K) {
	var zero K
	first := map[K]records.Row{}
	for _, r := range t.All() {
		k, at := key(r), *any(r).(records.Record).Place()
		if earlier, seen := first[k]; seen {
			out.Add(at, ruleDuplicate, fmt.Sprintf("It has the same %s as %s.", what, out.DB.Mention(earlier)), nil)
		} else if k != zero {
			first[k] = at
		}
	}
}

func checkUniqueKeys(db *records.Database, out *records.Report) {
	unique(out, &db.Repositories, "name", func(r *records.Repository) string { return text.KeyOf(r.RepositoryName) })
	unique(out, &db.Repositories, "short name", func(r *records.Repository) string { return text.KeyOf(r.ShortName) })
	unique(out, &db.Users, "user name", func(u *records.User) string { return text.KeyOf(u.UserName) })
	unique(out, &db.Lists, "name", func(l *records.LookupList) string { return text.KeyOf(l.ListName) })
	unique(out, &db.Names, "type and name parts", func(n *records.Name) records.NameParts { return n.NameParts })
	unique(out, &db.Subjects, "term, type and source", func(s *records.Subject) string {
		return text.KeyOf(s.SubjectTerm, s.SubjectTermType, s.SubjectSource)
	})
	unique(out, &db.Accessions, "repository and accession number", func(a *records.Accession) string {
		id := a.Identifier()
		return text.KeyWithin(a.RepositoryID, id[:]...)
	})
	unique(out, &db.Resources, "repository and identifier", func(r *records.Resource) string {
		id := r.Identifier()
		return text.KeyWithin(r.RepositoryID, id[:]...)
	})
	unique(out, &db.AccessionResources, "accession and resource", func(l *records.AccessionResource) records.Owners {
		return l.Owners
	})
	unique(out, &db.Locations, "place, coordinates, classification number and barcode",
		func(l *records.Location) string {
			values := []string{l.Building, l.Floor, l.Room, l.Area, l.ClassificationNumber, l.Barcode}
			for _, c := range l.Coordinates() {
				values = append(values, c.Label, c.Text, c.Numeric.Plain())
			}
			return text.KeyOf(values...)
		})
	checkUniqueObjectIDs(db, out)
}

// checkUniqueObjectIDs reports every object that shares its ID. No database key guards the ID, so several objects can
// have it, and the Toolkit then refuses to save any of them. An import adds the first and refuses the rest.
func checkUniqueObjectIDs(db *records.Database, out *records.Report) {
	sharing := map[string][]records.Row{}
	for _, d := range db.DigitalObjects.All() {
		if key := text.KeyOf(d.MetsIdentifier); key != "" && d.ParentID == 0 {
			sharing[key] = append(sharing[key], d.Row)
		}
	}
	for _, rows := range sharing {
		if len(rows) > 1 && !db.Imported {
			out.Add(rows[0], ruleDuplicate, "It has the same digital object ID as "+db.Mention(rows[1])+".", nil)
		}
		for _, at := range rows[1:] {
			out.Add(at, ruleDuplicate, "It has the same digital object ID as "+db.Mention(rows[0])+".", nil)
		}
	}
}
