package htmlreport

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"html/template"
	"io"
	"sync"
)

// maxPlain is the bytes of sections that a page has as plain HTML, which can be read without JavaScript.
const maxPlain = 1 << 20

// A Section is the content of a part of a page that starts folded. Unless it is among the first, the page has it
// compressed, and its script unpacks it when it is opened. That keeps a report on hundreds of files quick, and small
// enough to mail.
type Section struct {
	packed []byte
	size   int
	plain  bool
}

var packers = sync.Pool{New: func() any { return gzip.NewWriter(nil) }}

// NewSection packs HTML that a template has made.
func NewSection(html template.HTML) *Section {
	var packed bytes.Buffer
	packer := packers.Get().(*gzip.Writer)
	defer packers.Put(packer)
	packer.Reset(&packed)
	_, _ = io.WriteString(packer, string(html)) // writing to memory cannot fail
	_ = packer.Close()
	return &Section{packed: bytes.Clone(packed.Bytes()), size: len(html)}
}

// KeepFirstPlain chooses which of a page's sections, given by importance, are not compressed. It passes over nil.
func KeepFirstPlain(sections []*Section) {
	room := maxPlain
	for _, s := range sections {
		if s != nil && s.size <= room {
			s.plain, room = true, room-s.size
		}
	}
}

// HTML returns the element that holds the section.
func (s *Section) HTML() (template.HTML, error) {
	if !s.plain {
		return template.HTML(`<div class="section" data-packed="` + base64.StdEncoding.EncodeToString(s.packed) +
			`"><p class="aside">This part opens in a current browser with JavaScript turned on.</p></div>`), nil
	}
	unpacker, err := gzip.NewReader(bytes.NewReader(s.packed))
	if err != nil {
		return "", err
	}
	html, err := io.ReadAll(unpacker)
	return template.HTML(`<div class="section">` + string(html) + `</div>`), err
}
