package ead2002

import "strings"

// Format is what an XML file turns out to be.
type Format uint8

// The formats that users bring.
const (
	Unknown Format = iota
	EAD            // EAD 2002 or EAD 1.0, alone or inside a wrapper such as OAI-PMH or METS
	EAD3
	EAD4
	EACCPF2
	EACCPF2010
	HTML
)

// Format tells the file's format from its elements, and returns the element that shows it.
func (d *Document) Format() (Format, Node) {
	root := d.Root()
	head := strings.ToLower(d.Source[:min(len(d.Source), 512)])
	if strings.EqualFold(root.Name(), "html") || !root.Exists() && strings.Contains(head, "<!doctype html") {
		return HTML, root
	}
	for n := range d.Node(0).Descendants() {
		if n.Kind() != ElementNode {
			continue
		}
		switch name := n.Name(); {
		case strings.EqualFold(name, "ead"):
			return eadVersion(n), n
		case name == "eac":
			return EACCPF2, n
		case name == "eac-cpf":
			return EACCPF2010, n
		}
	}
	return Unknown, root
}

func eadVersion(ead Node) Format {
	switch namespace := ead.Namespace(); {
	case strings.Contains(namespace, "/ead/v4"), ead.Child("archDesc").Exists():
		return EAD4
	case strings.Contains(namespace, "ead3.archivists.org"), ead.Child("control").Exists():
		return EAD3
	}
	return EAD
}
