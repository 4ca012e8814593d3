package fix

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"path"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/mapping"
)

// Settings is the [fix] table of preflight.toml.
type Settings struct {
	Placeholders Placeholders `toml:"placeholders"`
	// Values gives, for the name of a controlled list, the value to write in place of each value found.
	Values map[string]map[string]string `toml:"values"`
}

// Placeholders holds the values to invent. An empty field means the default, which has the word "unspecified" in it.
type Placeholders struct {
	Level           string `toml:"level"`
	CollectionLevel string `toml:"collection-level"`
	ContainerType   string `toml:"container-type"`
	ContainerNumber string `toml:"container-number"`
	Extent          string `toml:"extent"`
	Date            string `toml:"date"`
	Title           string `toml:"title"`
	// Identifier has "{file}" where the file's name goes, since no two collections may have the same.
	Identifier string `toml:"identifier"`
}

const (
	unspecified   = "unspecified"
	fileMark      = "{file}"
	maxIdentifier = 50
	maxField      = 255 // characters in most short fields
)

// Levels lists the levels that EAD 2002 has a name for.
var Levels = []string{"class", "collection", "file", "fonds", "item", "recordgrp", "series", "subfonds", "subgrp", "subseries"}

// complete fills in the defaults, and refuses a value that the importer or EAD would.
func (p *Placeholders) complete() error {
	const oneWord = "one word, such as "
	for _, field := range []struct {
		key      string
		value    *string
		standard string
		usable   func(string) bool
		want     string
	}{
		{"level", &p.Level, unspecified, isLevel, oneWord + "file or item"},
		{"collection-level", &p.CollectionLevel, unspecified, isLevel, oneWord + "collection or fonds"},
		{"container-type", &p.ContainerType, unspecified, isToken, oneWord + "folder"},
		{"container-number", &p.ContainerNumber, unspecified, nil, ""},
		{"extent", &p.Extent, "0 " + unspecified, isExtent, `a number, a space and a unit, such as "0 linear_feet"`},
		{"date", &p.Date, "[Date " + unspecified + "]", nil, ""},
		{"title", &p.Title, "[Title " + unspecified + "]", nil, ""},
		{"identifier", &p.Identifier, unspecified + "-" + fileMark, isPattern, "at most 40 characters, with " + fileMark + " once among them"},
	} {
		value := cmp.Or(strings.TrimSpace(*field.value), field.standard)
		if slices.Contains(Levels, strings.ToLower(value)) && strings.HasSuffix(field.key, "level") {
			value = strings.ToLower(value)
		}
		if field.usable != nil && !field.usable(value) {
			return fmt.Errorf("%q cannot be the placeholder for %s: it has to be %s", value, field.key, field.want)
		}
		if len(value) > maxField || strings.ContainsFunc(value, func(r rune) bool { return r == '<' || r > 0xFFFD || unicode.IsControl(r) }) {
			return fmt.Errorf(`%q cannot be the placeholder for %s: it has to be one short line, with no "<" and no emoji`, value, field.key)
		}
		*field.value = value
	}
	return nil
}

func isToken(value string) bool {
	return !strings.ContainsFunc(value, func(r rune) bool { return !isAlphanumeric(r) && !strings.ContainsRune("-_.:", r) })
}

func isLevel(value string) bool { return isToken(value) && value != "otherlevel" }

func isExtent(value string) bool {
	_, _, ok := mapping.SplitExtent(value)
	return ok
}

func isPattern(value string) bool {
	return strings.Count(value, fileMark) == 1 && importedLength(value) <= 40
}

// importedLength counts characters as the importer does, which stores "&" as "&amp;".
func importedLength(text string) int {
	return utf8.RuneCountInString(text) + 4*strings.Count(text, "&")
}

// identifierFor returns the identifier to invent for a file. A name that does not fit ends in a digest of itself.
func (p *Placeholders) identifierFor(name string) string {
	stem := strings.Map(func(r rune) rune {
		if r <= 0xFFFF && isAlphanumeric(r) || strings.ContainsRune("-./ ", r) {
			return r
		}
		return '_'
	}, strings.TrimSuffix(name, path.Ext(name)))
	room := maxIdentifier - importedLength(p.Identifier) + len(fileMark)
	if utf8.RuneCountInString(stem) > room {
		digest := sha256.Sum256([]byte(name))
		stem = fmt.Sprintf("%.*s-%x", room-9, path.Base(stem), digest[:4])
	}
	return strings.Replace(p.Identifier, fileMark, stem, 1)
}
