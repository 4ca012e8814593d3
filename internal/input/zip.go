package input

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// The limits on one zip archive. The unpacked size is that of its inputs, which is checked before any is read:
// archive/zip refuses an entry that grows past the size it declares.
const (
	maxZipEntries  = 200_000
	maxZipUnpacked = 8 << 30
)

// addIfArchive reports whether a file is a zip archive, and if so adds the inputs in it.
// An Excel workbook or other office document is a zip archive too, but does not count as one.
func (s *Inputs) addIfArchive(file Input, content io.ReaderAt) bool {
	var magic [4]byte
	_, _ = content.ReadAt(magic[:], 0) // a short file is no archive
	if string(magic[:]) != "PK\x03\x04" && string(magic[:]) != "PK\x05\x06" {
		return false
	}
	archive, err := zip.NewReader(content, file.Size)
	if errors.Is(err, zip.ErrInsecurePath) {
		err = nil // addMembers reports each such name
	}
	var members []Input
	switch {
	case strings.HasSuffix(strings.ToLower(file.Path), ".xlsx"),
		err == nil && slices.ContainsFunc(archive.File, marksOfficeDocument):
		return false
	case err != nil:
		err = errors.New("it is a zip archive that is damaged or cut short")
	default:
		members, err = zipMembers(file, archive)
	}
	if err != nil {
		file.Open = failedInput(file.Path, err).Open
		file.Size = 0
		s.List = append(s.List, file)
	}
	s.addMembers(members)
	return true
}

func marksOfficeDocument(entry *zip.File) bool {
	return entry.Name == "[Content_Types].xml" || entry.Name == "mimetype"
}

func zipMembers(file Input, archive *zip.Reader) ([]Input, error) {
	if len(archive.File) > maxZipEntries {
		return nil, fmt.Errorf("it has more than the limit of %d entries for one zip archive", maxZipEntries)
	}
	var members []Input
	room := uint64(maxZipUnpacked)
	for _, entry := range archive.File {
		name := zipEntryName(entry)
		if strings.HasSuffix(name, "/") {
			continue
		}
		if isInputName(name) {
			if entry.UncompressedSize64 > room {
				return nil, fmt.Errorf("it unpacks to more than the limit of %d GB for one zip archive",
					maxZipUnpacked>>30)
			}
			room -= entry.UncompressedSize64
		}
		members = append(members, Input{
			Path:   file.Path + "/" + name,
			Rel:    name,
			OnDisk: file.OnDisk,
			Size:   int64(min(entry.UncompressedSize64, maxZipUnpacked)),
			Open:   func() (io.ReadCloser, error) { return openZipEntry(entry) },
		})
	}
	return members, nil
}

// zipEntryName reads a name as Windows may have written it: in the DOS code page, and with backslashes.
func zipEntryName(entry *zip.File) string {
	name := entry.Name
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage850.NewDecoder().String(name) // every byte has a meaning
	}
	return strings.ReplaceAll(name, `\`, "/")
}

func openZipEntry(entry *zip.File) (io.ReadCloser, error) {
	const encrypted = 1
	switch {
	case entry.Flags&encrypted != 0:
		return nil, errors.New("it is protected by a password; unpack the archive first")
	case entry.Mode()&fs.ModeSymlink != 0:
		return nil, errors.New("it is a link, and links in a zip archive are not followed")
	}
	r, err := entry.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, errors.New("it is compressed by a method that preflight does not read; unpack the archive first")
	}
	if err != nil {
		return nil, zipDamage(err)
	}
	return zipEntryReader{r}, nil
}

// A zipEntryReader says of a read error that the archive, and not the file in it, is at fault.
type zipEntryReader struct{ io.ReadCloser }

func (r zipEntryReader) Read(p []byte) (int, error) {
	n, err := r.ReadCloser.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = zipDamage(err)
	}
	return n, err
}

func zipDamage(err error) error { return fmt.Errorf("the zip archive is damaged (%w)", err) }
