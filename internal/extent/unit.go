package extent

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
)

// A kind says what sort of thing a unit counts. It decides whether two amounts add up or describe the same material.
type kind int

const (
	unknown  kind = iota // a word that is not in units.txt
	thing                // letters, photographs
	item                 // a general word for things: items, pieces
	page                 // pages, leaves
	carrier              // volumes, reels, disks
	folder               // folders, bundles
	box                  // boxes, drawers
	shelving             // linear feet
	length               // feet and metres, of shelving or of film
	size                 // inches and centimetres, which mostly measure one object
	bytes                // gigabytes
	duration             // minutes
)

var kindNames = map[string]kind{
	"thing": thing, "item": item, "page": page, "carrier": carrier, "folder": folder, "box": box,
	"shelving": shelving, "length": length, "size": size, "bytes": bytes, "time": duration,
}

func (k kind) isMeasure() bool   { return k >= shelving }
func (k kind) isContainer() bool { return k == box || k == folder }
func (k kind) holdsThings() bool { return k == carrier || k.isContainer() }

// A unit is one form of a word that extents are counted in.
type unit struct {
	kind kind
	// name is the plural, written out.
	name string
	// An abbreviation, or a word that does not change, is neither singular nor plural.
	singular, plural, abbreviated bool
	// ambiguous is set if the form has another plural in another language: a Dutch "map" is a folder.
	ambiguous bool
	languages []string
}

func (u unit) in(language string) bool { return slices.Contains(u.languages, language) }

// comesFirst reports whether the words that describe the unit follow it, as in "cartes anciennes".
func (u unit) comesFirst() bool {
	return !u.in("en") && (u.in("fr") || u.in("es") || u.in("it") || u.in("pt"))
}

//go:embed units.txt
var unitTable string

// units holds every form of every unit by its key. A form that several languages have keeps its first meaning.
var units = sync.OnceValue(func() map[string]unit {
	byKey := map[string]unit{}
	for line := range strings.Lines(unitTable) {
		heading, list, ok := strings.Cut(strings.TrimSpace(line), ": ")
		if !ok || strings.HasPrefix(line, "#") {
			continue
		}
		language, kindName, _ := strings.Cut(heading, " ")
		for entry := range strings.SplitSeq(list, ", ") {
			addUnit(byKey, entry, language, kindNames[kindName])
		}
	}
	return byKey
})

func addUnit(byKey map[string]unit, entry, language string, k kind) {
	forms := strings.Split(entry, "/")
	if stem, ending, ok := strings.Cut(forms[0], "+"); ok {
		forms = append([]string{stem, stem + ending}, forms[1:]...)
	}
	name := forms[min(1, len(forms)-1)]
	for i, form := range forms {
		key := fold(form)
		u, known := byKey[key]
		if !known {
			u = unit{kind: k, name: name, singular: i == 0 && len(forms) > 1, plural: i == 1, abbreviated: i > 1}
		}
		if fold(u.name) != fold(name) && (u.kind != k || !u.in("en")) {
			u.ambiguous = true
			u.singular = u.singular && (i != 1 || u.in("en")) // "120 carte" is Italian
		}
		u.languages = append(u.languages, language)
		byKey[key] = u
	}
}

// unitAt returns the longest unit that the tokens begin with, and the number of its words, which is 0 if there is none.
func unitAt(tokens []token) (found unit, words int) {
	const longest = 3
	key := ""
	for i, t := range tokens[:min(len(tokens), longest)] {
		if t.class != word {
			break
		}
		key += t.key
		if u, ok := units()[key]; ok {
			found, words = u, i+1
		}
	}
	switch {
	case words == 0 && key != "":
		return compoundUnit(tokens[0])
	case words == 1 && tokens[0].key == "in" && !tokens[0].stop && len(tokens) > 1 && tokens[1].class != mark:
		return unit{}, 0 // not inches
	case words > 0 && strings.HasSuffix(tokens[words-1].text, "s)"): // "volume(s)"
		found.singular = false
	}
	return found, words
}

// compoundUnit finds the unit at the end of a German or Dutch word, such as "Archivkartons".
func compoundUnit(t token) (found unit, words int) {
	const shortestStart, shortestEnd = 3, 4
	for at := shortestStart; at <= len(t.key)-shortestEnd; at++ {
		if u, ok := units()[t.key[at:]]; ok && !u.in("en") && (u.in("de") || u.in("nl")) && !u.kind.isMeasure() {
			u.name = t.text
			return u, 1
		}
	}
	return unit{}, 0
}
