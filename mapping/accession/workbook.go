package accession

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/xlsx"
)

var (
	zipMagic = []byte("PK\x03\x04")
	oleMagic = []byte("\xD0\xCF\x11\xE0") // of .xls files, and of workbooks with a password
)

func isWorkbook(data []byte) bool { return bytes.HasPrefix(data, zipMagic) && xlsx.Is(data) }

func openWorkbook(data []byte) *sheet {
	s := &sheet{header: -1, bom: true, lineEnd: "\r\n"}
	fault := formFault{rule: ruleWorkbook, row: 1, index: -1}
	name, err := s.readWorkbook(data)
	if err != nil {
		s.rows, s.header, s.faults = nil, -1, nil
		fault.message = fmt.Sprintf("The importer reads only CSV, and this file's rows could not be checked: %v.", err)
	} else {
		fault.message = fmt.Sprintf("This is an Excel workbook, and the importer reads only CSV. Its sheet %s was checked.", finding.Quote(name))
		fault.change = fmt.Sprintf("Saved the sheet %s as CSV, with its dates as YYYY-MM-DD.", finding.Quote(name))
	}
	s.faults = append(s.faults, fault)
	return s
}

// readWorkbook takes the first worksheet that names columns of the importer's, and returns its name.
func (s *sheet) readWorkbook(data []byte) (chosen string, err error) {
	if !isWorkbook(data) {
		return "", errors.New("it is damaged, has a password, or is in a format such as .xls or .ods")
	}
	tables, err := xlsx.Read(data)
	if err != nil {
		return "", fmt.Errorf("the workbook is damaged or too large (%w)", err)
	}
	for _, table := range tables {
		name, rows := table.Name, rowsOf(table)
		switch header, known := findHeader(rows); {
		case known == 0:
		case chosen == "":
			chosen, s.rows, s.header = name, rows, header
		default:
			s.faults = append(s.faults, formFault{rule: ruleOtherSheet, row: 1, index: -1,
				message: fmt.Sprintf("The sheet %s has accession columns too. It was not checked, and is not part of a CSV of %s.", finding.Quote(name), finding.Quote(chosen))})
		}
	}
	if chosen == "" {
		return "", errors.New("none of its sheets has a row of the importer's column names, such as accession_number_1")
	}
	return chosen, nil
}

func rowsOf(table xlsx.Table) []row {
	rows := make([]row, len(table.Rows))
	for r, texts := range table.Rows {
		rows[r] = row{number: r + 1, line: r + 1, cells: make([]cell, len(texts))}
		for c, text := range texts {
			rows[r].cells[c].text = text
		}
	}
	return rows
}
