package script

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/toolkit/internal/records"
)

// name quotes the name of a table or a column.
func name(s string) string { return "`" + strings.ReplaceAll(s, "`", "``") + "`" }

// table names a table in the letter case of the input, which matters to a server on Linux.
func table(s *records.Store) string { return name(s.Spelling) }

// isRow is the condition that picks one row.
func isRow(at records.Row) string { return fmt.Sprintf("%s = %d", name(at.Store.PrimaryKey), at.ID) }

// literal writes text so that it stays the same text whatever the server's SQL mode and the client's character set.
// All but the plainest is written in hexadecimal.
func literal(s string) string {
	if strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' || r == '\\' || r == '\'' }) {
		return fmt.Sprintf("_utf8mb4 X'%X'", s)
	}
	return "'" + s + "'"
}

// equals is the condition that a column holds exactly this text. MySQL's own = ignores letter case.
func equals(column, value string) string {
	return fmt.Sprintf("CAST(CONVERT(%s USING utf8mb4) AS BINARY) = %s", name(column), literal(value))
}

// update sets a column of one row, if the row still has the fault that the condition describes.
func update(at records.Row, column, value, condition string) string {
	return fmt.Sprintf("UPDATE %s SET %s = %s WHERE %s AND %s;",
		table(at.Store), name(column), value, isRow(at), condition)
}

// remove deletes one row, if it still has the fault that the condition describes.
func remove(at records.Row, condition string) string {
	return fmt.Sprintf("DELETE FROM %s WHERE %s AND %s;", table(at.Store), isRow(at), condition)
}

// comment writes text as one line of comment. Nothing in the text can end the line, or command a terminal.
func comment(text string) string {
	visible := func(r rune) rune {
		if unicode.IsGraphic(r) {
			return r
		}
		return ' '
	}
	return "-- " + strings.Map(visible, text) + "\n"
}
