//go:build unix

package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
)

// A findingAid is one finding aid to generate.
type findingAid struct {
	id      int
	size    int  // in bytes, about
	revised bool // one title in a hundred differs from that of the unrevised one
}

func (a findingAid) title(n int) string {
	if a.revised && n%100 == 0 {
		return fmt.Sprintf("Postcards from correspondent %d, with enclosures", n)
	}
	return fmt.Sprintf("Letters from correspondent %d, with enclosures", n)
}

// A shape is a way for a finding aid to be large. Its parts are repeated between open and close, inside <archdesc>.
type shape struct {
	name        string
	open, close string
	part        func(a findingAid, n int) string
	oneLine     bool
}

var (
	siblings = shape{name: "siblings", open: "<dsc>\n", close: "</dsc>\n", part: soundComponent}
	faulty   = shape{name: "faults", open: "<dsc>\n", close: "</dsc>\n", part: faultyComponent}
	shapes   = []shape{
		siblings,
		{name: "deep", open: "<dsc>\n", close: "</dsc>\n", part: nestedComponents},
		{name: "list", open: "<odd><list type=\"ordered\">\n", close: "</list></odd>\n", part: listItem},
		{name: "one-line", open: "<dsc>", close: "</dsc>", part: soundComponent, oneLine: true},
		faulty,
	}
)

const header = `<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
<eadheader><eadid>ms%[1]d</eadid>
<filedesc><titlestmt><titleproper>Guide %[1]d</titleproper></titlestmt></filedesc></eadheader>
<archdesc level="collection">
<did><unittitle>Papers %[1]d</unittitle><unitid>MS %[1]d</unitid>
<unitdate normal="1900/1999" type="inclusive">1900-1999</unitdate>
<physdesc><extent>2 cubic_feet</extent></physdesc>
<langmaterial><language langcode="eng">English</language></langmaterial></did>
`

// component returns an unclosed component with the usual fields of a folder list.
func component(a findingAid, n int, attributes string, begin, end int) string {
	return fmt.Sprintf(`<c id="c%[1]d"%[2]s>
  <did>
    <unittitle>%[3]s</unittitle>
    <unitdate normal="%[4]d/%[5]d" type="inclusive">%[4]d-%[5]d</unitdate>
    <container type="box">%[6]d</container>
    <container type="folder">%[7]d</container>
  </did>
`, n, attributes, a.title(n), begin, end, n/40+1, n%40+1)
}

func soundComponent(a findingAid, n int) string {
	return component(a, n, ` level="file"`, 1900+n%50, 1950+n%50) + "</c>\n"
}

// faultyComponent has no level, and a reversed date.
func faultyComponent(a findingAid, n int) string {
	return component(a, n, "", 1950+n%50, 1900+n%50) + "</c>\n"
}

// nestedComponents is a chain nearly as deep as the limit on nesting allows.
func nestedComponents(a findingAid, n int) string {
	const depth = 900
	var chain strings.Builder
	for i := n * depth; i < (n+1)*depth; i++ {
		chain.WriteString(component(a, i, ` level="file"`, 1900, 1950))
	}
	return chain.String() + strings.Repeat("</c>\n", depth)
}

func listItem(a findingAid, n int) string { return "<item>" + a.title(n) + "</item>\n" }

func (s shape) write(w io.Writer, a findingAid) error {
	buffered := bufio.NewWriter(w)
	written := 0
	put := func(text string) {
		if s.oneLine {
			text = strings.ReplaceAll(text, "\n", " ")
		}
		_, _ = buffered.WriteString(text) // Flush has the error
		written += len(text)
	}
	put(fmt.Sprintf(header, a.id) + s.open)
	for n := 0; written < a.size; n++ {
		put(s.part(a, n))
	}
	put(s.close + "</archdesc>\n</ead>\n")
	return buffered.Flush()
}

func (s shape) writeFile(path string, a findingAid) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	return errors.Join(s.write(file, a), file.Close())
}
