package validate

import (
	"fmt"

	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// checkGarbled reports each record whose text went through the wrong character set on its way here.
func checkGarbled(db *records.Database, out *records.Report) {
	for _, t := range db.Tables {
		s := t.Rows()
		for position := range s.Len() {
			for v := range s.Values(position, records.TextColumn) {
				if found, meant := charset.Garbled(v.Text); found != "" {
					out.Add(s.RowAt(position), ruleGarbled, fmt.Sprintf(
						"The %s has %s, which was once %s: UTF-8 was read as Latin-1, and so was encoded twice.",
						records.FieldName(v.Column.Name), text.Quote(found), text.Quote(meant)), nil)
					break
				}
			}
		}
	}
}
