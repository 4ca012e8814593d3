package toolkit

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// collate makes a key that is equal where MySQL's default collation finds the values equal: it ignores letter case,
// accents and trailing spaces.
func collate(values ...string) string {
	var b strings.Builder
	for _, value := range values {
		for _, r := range norm.NFD.String(strings.TrimRight(value, " ")) {
			if !unicode.Is(unicode.Mn, r) {
				b.WriteRune(unicode.ToLower(r))
			}
		}
		b.WriteByte(0)
	}
	return b.String()
}

// keyWithin is the key of values that are unique for one parent, or "" if they are all blank.
func keyWithin(parent int64, values ...string) string {
	if join("", values...) == "" {
		return ""
	}
	return strconv.FormatInt(parent, 10) + "\x00" + collate(values...)
}

func keyOf(values ...string) string { return keyWithin(0, values...) }

// unique reports each record whose key an earlier one has. A zero key is not compared: another rule reports it.
func unique[T any, K comparable](out *report, t *table[T], what string, key func(*T) K) {
	var zero K
	first := map[K]row{}
	for _, r := range t.all() {
		k, at := key(r), *any(r).(record).place()
		if earlier, seen := first[k]; seen {
			out.add(at, ruleDuplicate, fmt.Sprintf("It has the same %s as %s.", what, out.db.mention(earlier)))
		} else if k != zero {
			first[k] = at
		}
	}
}

func (db *Database) checkUniqueKeys(out *report) {
	unique(out, &db.repositories, "name", func(r *repository) string { return keyOf(r.RepositoryName) })
	unique(out, &db.repositories, "short name", func(r *repository) string { return keyOf(r.ShortName) })
	unique(out, &db.users, "user name", func(u *user) string { return keyOf(u.UserName) })
	unique(out, &db.lists, "name", func(l *lookupList) string { return keyOf(l.ListName) })
	unique(out, &db.names, "type and name parts", func(n *name) nameParts { return n.nameParts })
	unique(out, &db.subjects, "term, type and source", func(s *subject) string {
		return keyOf(s.SubjectTerm, s.SubjectTermType, s.SubjectSource)
	})
	unique(out, &db.accessions, "repository and accession number", func(a *accession) string {
		id := a.identifier()
		return keyWithin(a.RepositoryID, id[:]...)
	})
	unique(out, &db.resources, "repository and identifier", func(r *resource) string {
		id := r.identifier()
		return keyWithin(r.RepositoryID, id[:]...)
	})
	unique(out, &db.accessionResources, "accession and resource", func(l *accessionResource) owners { return l.owners })
	unique(out, &db.locations, "place, coordinates, classification number and barcode", func(l *location) string {
		values := []string{l.Building, l.Floor, l.Room, l.Area, l.ClassificationNumber, l.Barcode}
		for _, c := range l.coordinates() {
			values = append(values, c.label, c.text, coordinate{numeric: c.numeric}.indicator())
		}
		return keyOf(values...)
	})
	db.checkUniqueObjectIDs(out)
}

// checkUniqueObjectIDs reports every object that shares its ID. No database key guards the ID, so several objects can
// have it, and the Toolkit then refuses to save any of them. An import adds the first and refuses the rest.
func (db *Database) checkUniqueObjectIDs(out *report) {
	sharing := map[string][]row{}
	for _, d := range db.digitalObjects.all() {
		if key := keyOf(d.MetsIdentifier); key != "" && d.ParentID == 0 {
			sharing[key] = append(sharing[key], d.row)
		}
	}
	for _, rows := range sharing {
		if len(rows) > 1 && !db.imported {
			out.add(rows[0], ruleDuplicate, "It has the same digital object ID as "+db.mention(rows[1])+".")
		}
		for _, at := range rows[1:] {
			out.add(at, ruleDuplicate, "It has the same digital object ID as "+db.mention(rows[0])+".")
		}
	}
}
