package rule

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"path"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/mapping"
)

// Placeholders holds the values to invent. The package fix has the same fields, with their documentation.
type Placeholders struct {
	Level, CollectionLevel, ContainerType, ContainerNumber string
	Extent, Date, Title, Identifier                        string
}

const fileMark = "{file}"

// IdentifierFor returns the identifier to invent for a file. A name that does not fit ends in a digest of itself.
func (p *Placeholders) IdentifierFor(name string) string {
	stem := strings.Map(func(r rune) rune {
		if r <= 0xFFFF && prose.IsAlphanumeric(r) || strings.ContainsRune("-./ ", r) {
			return r
		}
		return '_'
	}, strings.TrimSuffix(name, path.Ext(name)))
	room := prose.MaxIdentifier - prose.ImportedLength(p.Identifier) + len(fileMark)
	if utf8.RuneCountInString(stem) > room {
		digest := sha256.Sum256([]byte(name))
		stem = fmt.Sprintf("%.*s-%x", room-9, path.Base(stem), digest[:4])
	}
	return strings.Replace(p.Identifier, fileMark, stem, 1)
}

const unspecified = "unspecified"

// Complete fills in the defaults, and refuses a value that the importer or EAD would.
func (p *Placeholders) Complete() error {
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
		{"container-type", &p.ContainerType, unspecified, prose.IsToken, oneWord + "folder"},
		{"container-number", &p.ContainerNumber, unspecified, nil, ""},
		{"extent", &p.Extent, "0 " + unspecified, isExtent, `a number, a space and a unit, such as "0 linear_feet"`},
		{"date", &p.Date, "[Date " + unspecified + "]", nil, ""},
		{"title", &p.Title, "[Title " + unspecified + "]", nil, ""},
		{"identifier", &p.Identifier, unspecified + "-" + fileMark, isPattern,
			"at most 40 characters, with " + fileMark + " once among them"},
	} {
		value := cmp.Or(strings.TrimSpace(*field.value), field.standard)
		if slices.Contains(ead.Levels, strings.ToLower(value)) && strings.HasSuffix(field.key, "level") {
			value = strings.ToLower(value)
		}
		if field.usable != nil && !field.usable(value) {
			return fmt.Errorf("%q cannot be the placeholder for %s: it has to be %s", value, field.key, field.want)
		}
		if len(value) > prose.MaxField || strings.ContainsFunc(value, func(r rune) bool {
			return r == '<' || r > 0xFFFD || unicode.IsControl(r)
		}) {
			return fmt.Errorf(`%q cannot be the placeholder for %s: `+
				`it has to be one short line, with no "<" and no emoji`, value, field.key)
		}
		*field.value = value
	}
	return nil
}

func isLevel(value string) bool { return prose.IsToken(value) && value != "otherlevel" }

func isExtent(value string) bool {
	_, _, ok := mapping.SplitExtent(value)
	return ok
}

func isPattern(value string) bool {
	return strings.Count(value, fileMark) == 1 && prose.ImportedLength(value) <= 40
}
