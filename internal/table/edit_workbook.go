package table

import (
	"bytes"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"
)

// EditWorkbook returns a workbook in which one worksheet is as edited, and stands first. before is that worksheet as
// it was read, and inserted the number of columns that have been put before its first. A cell that differs becomes
// text, and all else keeps its formats, formulas and drop-downs. The workbook stores the empty rows too.
func EditWorkbook(data []byte, before, edited *Sheet, inserted int) ([]byte, error) {
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{
		UnzipSizeLimit: maxUnzipped, UnzipXMLSizeLimit: maxUnzipped,
	})
	if err != nil {
		return nil, err
	}
	defer book.Close()
	editor := workbookEditor{book, edited.Name, map[int]int{}}
	if inserted > 0 {
		if err := book.InsertCols(edited.Name, "A", inserted); err != nil {
			return nil, err
		}
	}
	for i, row := range edited.Rows {
		was := Row{Cells: append(make([]Cell, inserted), before.Rows[i].Cells...)}
		if err := editor.editRow(was, row); err != nil {
			return nil, err
		}
	}
	if first := book.GetSheetName(0); first != edited.Name {
		// Choosing a worksheet gives each a view, without which excelize crashes on moving one.
		book.SetActiveSheet(slices.Index(book.GetSheetList(), edited.Name))
		if err := book.MoveSheet(edited.Name, first); err != nil {
			return nil, err
		}
	}
	out, err := book.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

type workbookEditor struct {
	book  *excelize.File
	sheet string
	// asText gives, for each style, the one that is the same but for having the format of text.
	asText map[int]int
}

func (e workbookEditor) editRow(before, edited Row) error {
	if edited.Blank() { // a row with a height is stored, though it has no cell
		const usualHeight = 15
		if err := e.book.SetRowHeight(e.sheet, edited.Number, usualHeight); err != nil {
			return err
		}
	}
	for i := range max(len(before.Cells), len(edited.Cells)) {
		if before.Cell(i) == edited.Cell(i) {
			continue
		}
		if err := e.setText(ColumnLetters(i)+strconv.Itoa(edited.Number), edited.Cell(i).Text); err != nil {
			return err
		}
	}
	return nil
}

// setText also formats the cell as text, so that Excel does not make a date of it when somebody edits it.
func (e workbookEditor) setText(address, text string) error {
	id, err := e.book.GetCellStyle(e.sheet, address)
	if err != nil {
		return err
	}
	if _, known := e.asText[id]; !known {
		const textFormat = 49
		style, err := e.book.GetStyle(id)
		if err != nil {
			style = &excelize.Style{} // the workbook has no styles
		}
		style.NumFmt, style.CustomNumFmt, style.DecimalPlaces = textFormat, nil, nil
		if e.asText[id], err = e.book.NewStyle(style); err != nil {
			return err
		}
	}
	if err := e.book.SetCellStr(e.sheet, address, text); err != nil {
		return err
	}
	return e.book.SetCellStyle(e.sheet, address, address, e.asText[id])
}
