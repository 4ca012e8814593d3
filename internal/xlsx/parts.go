package xlsx

import (
	"fmt"
	"strings"
)

const (
	declaration       = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	schemas           = "http://schemas.openxmlformats.org/"
	mainNamespace     = schemas + "spreadsheetml/2006/main"
	relationTypes     = schemas + "officeDocument/2006/relationships"
	contentTypePrefix = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

// styles has a cell format for each [Style]. Excel demands the two fills, and number format 49 is text.
const styles = `<styleSheet xmlns="` + mainNamespace + `">` +
	`<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
	`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
	`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>` +
	`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
	`<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>` +
	`<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>` +
	`<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>` +
	`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`

// A part is one small file of the archive.
type part struct{ name, xml string }

func sheetPath(index int) string { return fmt.Sprintf("worksheets/sheet%d.xml", index+1) }

func relation(id, kind, target string) string {
	return fmt.Sprintf(`<Relationship Id="%s" Type="%s/%s" Target="%s"/>`, id, relationTypes, kind, target)
}

func relations(list string) string {
	return `<Relationships xmlns="` + schemas + `package/2006/relationships">` + list + `</Relationships>`
}

func contentType(path, kind string) string {
	return fmt.Sprintf(`<Override PartName="/xl/%s" ContentType="%s%s+xml"/>`, path, contentTypePrefix, kind)
}

// parts returns all but the sheets themselves.
func (b *Workbook) parts() []part {
	var types, links, sheets, filters strings.Builder
	for i, s := range b.sheets {
		id := fmt.Sprintf("rId%d", i+1)
		types.WriteString(contentType(sheetPath(i), "worksheet"))
		links.WriteString(relation(id, "worksheet", sheetPath(i)))
		fmt.Fprintf(&sheets, `<sheet name="%s" sheetId="%d" r:id="%s"/>`, escape(s.name), i+1, id)
		if s.table { // Excel cannot sort by a filter that lacks this name
			fmt.Fprintf(&filters, `<definedName name="_xlnm._FilterDatabase" localSheetId="%d" hidden="1">'%s'!$A$1:$%s$%d</definedName>`,
				i, escape(s.name), ColumnLetters(s.columns-1), s.rows)
		}
	}
	names := filters.String()
	if names != "" {
		names = "<definedNames>" + names + "</definedNames>"
	}
	return []part{
		{"[Content_Types].xml", `<Types xmlns="` + schemas + `package/2006/content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Default Extension="xml" ContentType="application/xml"/>` +
			contentType("workbook.xml", "sheet.main") + contentType("styles.xml", "styles") + types.String() + `</Types>`},
		{"_rels/.rels", relations(relation("rId1", "officeDocument", "xl/workbook.xml"))},
		{"xl/workbook.xml", `<workbook xmlns="` + mainNamespace + `" xmlns:r="` + relationTypes + `">` +
			`<bookViews><workbookView/></bookViews><sheets>` + sheets.String() + `</sheets>` + names + `</workbook>`},
		{"xl/_rels/workbook.xml.rels", relations(links.String() + relation(fmt.Sprintf("rId%d", len(b.sheets)+1), "styles", "styles.xml"))},
		{"xl/styles.xml", styles},
	}
}
