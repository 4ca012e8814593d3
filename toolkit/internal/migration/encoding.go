package migration

import (
	"slices"
	"strings"

	"golang.org/x/text/encoding/charmap"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
)

// reviewEncoding reports the text that is damaged if Java sends it in the Western code page of Windows, as it does
// unless it is told otherwise. Each of the two outcomes is reported at its first record.
func (m *migrator) reviewEncoding() {
	var accented, foreign tally
	for _, t := range m.db.Tables {
		s := t.Rows()
		// The stock list of languages has accents, but only its codes are sent.
		if _, loaded := loadedTables[s.Name]; !loaded || s == &m.db.ListItems.Store {
			continue
		}
		for position := range s.Len() {
			for v := range s.Values(position, records.TextColumn) {
				if charset.FirstNonASCII(v.Text) < 0 || v.Column.Name == "languageCode" {
					continue
				}
				accented.add(s.RowAt(position), v.Text, func(r rune) bool { return r > '\x7f' && isWestern(r) })
				foreign.add(s.RowAt(position), v.Text, func(r rune) bool { return !isWestern(r) })
			}
		}
	}
	accented.report(m, "which is sent in a form that ArchivesSpace cannot read, and can stop the run")
	foreign.report(m, `which becomes "???"`)
}

func isWestern(r rune) bool {
	_, ok := charmap.Windows1252.EncodeRune(r)
	return ok
}

// A tally counts the rows that have a kind of character.
type tally struct {
	first, last records.Row
	word        string // the first that has such a character
	rows        int
}

func (t *tally) add(at records.Row, value string, isOfKind func(rune) bool) {
	hasKind := func(s string) bool { return strings.ContainsFunc(s, isOfKind) }
	if at == t.last || !hasKind(value) {
		return
	}
	if t.rows == 0 {
		words := strings.Split(value, " ")
		t.first, t.word = at, words[slices.IndexFunc(words, hasKind)]
	}
	t.last = at
	t.rows++
}

func (t *tally) report(m *migrator, outcome string) {
	if t.rows > 0 {
		m.report(t.first, ruleJavaEncoding,
			"Unless Java is started with -Dfile.encoding=UTF-8, the migrator on Windows damages text such as %s, %s. "+
				"There is such text in %s.", finding.Quote(t.word), outcome, describe.Count(t.rows, "record"))
	}
}
