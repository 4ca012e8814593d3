package spreadsheet

import (
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/internal/table"
)

// SheetOf returns a CSV file or a worksheet as the importer sees it.
func SheetOf(rows []table.Row) Sheet {
	sheet := Sheet{Rows: make([][]string, len(rows))}
	for i, row := range rows {
		if row.Absent && sheet.FirstAbsent == 0 {
			sheet.FirstAbsent = i + 1
		}
		sheet.Rows[i] = make([]string, len(row.Cells))
		for j, cell := range row.Cells {
			sheet.Rows[i][j] = CellText(cell)
		}
	}
	return sheet
}

// CellText returns the value behind a cell as Ruby prints it. How the cell is shown plays no part.
func CellText(cell table.Cell) string {
	switch {
	case cell.IsDate(), cell.Type == table.Clock:
		return cell.Time().Round(time.Second).Format("2006-01-02T15:04:05+00:00")
	case cell.Type == table.Number:
		return rubyNumber(cell.Number)
	case cell.Type == table.Boolean && cell.Text == "TRUE":
		return "1"
	case cell.Type == table.Boolean:
		return "0"
	}
	return cell.Text
}

func rubyNumber(number float64) string {
	if size := math.Abs(number); size == 0 || size >= 1e-4 && size < 1e17 {
		return strconv.FormatFloat(number, 'f', -1, 64)
	}
	digits, exponent, _ := strings.Cut(strconv.FormatFloat(number, 'e', -1, 64), "e")
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	return digits + "e" + exponent
}
