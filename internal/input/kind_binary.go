package input

import (
	"archive/zip"
	"bytes"
	"io"
	"strings"
)

const (
	adviceDocument = "No importer of ArchivesSpace reads it. Encode a finding aid as EAD 2002, " +
		`or put its container list in the "Load via Spreadsheet" template.`
	adviceSpreadsheet = `Open it in a spreadsheet program, and save it as .xlsx or as "CSV UTF-8".`
	adviceMedia       = "ArchivesSpace imports no such files. Put it on a web server, " +
		"and link to it from a digital object."
	adviceArchive = "Unpack it, and check the files in it."
)

// marks holds the bytes with which files of other kinds begin.
var marks = []struct{ start, what, advice string }{
	{"%PDF-", "a PDF document", adviceDocument},
	{`{\rtf`, "an RTF document", adviceDocument},
	{"\xFFWPC", "a WordPerfect document", adviceDocument},
	{"\x89PNG", "a PNG image", adviceMedia},
	{"\xFF\xD8\xFF", "a JPEG image", adviceMedia},
	{"\x00\x00\x00\x0CjP  ", "a JPEG 2000 image", adviceMedia},
	{"GIF87a", "a GIF image", adviceMedia},
	{"GIF89a", "a GIF image", adviceMedia},
	{"II*\x00", "a TIFF image", adviceMedia},
	{"MM\x00*", "a TIFF image", adviceMedia},
	{"RIFF", "an image, sound or video file", adviceMedia},
	{"\x1F\x8B", "a gzip file that holds no database dump", adviceArchive},
	{"7z\xBC\xAF", "a 7-Zip archive", adviceArchive},
	{"Rar!\x1A", "a RAR archive", adviceArchive},
	{"SQLite format 3", "an SQLite database", "Export its tables as CSV."},
	{"\x00\x01\x00\x00Standard ", "an Access database", "Export its tables as CSV."},
}

// tellByMark tells the files that are no text, and no .xlsx workbook, by their first bytes.
func tellByMark(name string, data []byte) (Content, bool) {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("PK\x03\x04"):
		return tellZip(data), true
	case starts("\xD0\xCF\x11\xE0"):
		return tellOldOffice(name, data), true
	}
	for _, mark := range marks {
		if starts(mark.start) {
			return other(mark.what, mark.advice), true
		}
	}
	return Content{}, false
}

func tellZip(data []byte) Content {
	archive, _ := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if archive == nil {
		return other("a workbook, document or zip archive that is damaged or cut short", "Copy or save it again.")
	}
	for _, entry := range archive.File {
		switch folder, _, _ := strings.Cut(entry.Name, "/"); folder {
		case "word":
			return other("a Word document", adviceDocument)
		case "ppt":
			return other("a PowerPoint presentation", adviceDocument)
		case "xl":
			return other("an Excel workbook in a format other than .xlsx", adviceSpreadsheet)
		case "mimetype":
			return tellOpenDocument(entry)
		}
	}
	return other("a zip archive", adviceArchive)
}

func tellOpenDocument(mimeType *zip.File) Content {
	var name []byte
	if r, err := mimeType.Open(); err == nil {
		name, _ = io.ReadAll(io.LimitReader(r, 100)) // what cannot be read is some document
		r.Close()
	}
	switch {
	case bytes.Contains(name, []byte("spreadsheet")):
		return other("an OpenDocument spreadsheet (.ods)", adviceSpreadsheet)
	case bytes.Contains(name, []byte("epub")):
		return other("an EPUB book", adviceDocument)
	}
	return other("an OpenDocument document", adviceDocument)
}

// tellOldOffice tells the files that Office wrote up to 2003, and those with a password, by the names of their parts.
func tellOldOffice(name string, data []byte) Content {
	hasPart := func(part string) bool { // names are in UTF-16
		return bytes.Contains(data, []byte(strings.Join(strings.Split(part, ""), "\x00")))
	}
	switch {
	case hasPart("EncryptedPackage"):
		return other("an Office file with a password", "Save a copy without the password.")
	case hasPart("WordDocument"), hasEnding(name, ".doc"):
		return other("a Word document", adviceDocument)
	case hasPart("Workbook"), hasEnding(name, ".xls", ".xlsx", ".csv"):
		return other("an Excel workbook in the old .xls format", adviceSpreadsheet)
	}
	return other("an Office document", adviceDocument)
}
