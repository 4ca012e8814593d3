package ead2002

import (
	"strings"
)

// Parse reads a file's bytes. It always returns a document: what is wrong with the input is in its Problems.
// The document refers to data rather than copying it.
func Parse(data string) *Document { return ParseAs(data, "") }

// ParseAs is [Parse] with the name of an encoding, such as "windows-1250". That is used for a file which is not
// Unicode, and does not declare an encoding that fits it.
func ParseAs(data, encoding string) *Document {
	doc := &Document{names: make([]name, 1, 96)}
	p := &parser{doc: doc, nameIDs: make(map[nameKey]uint16, 96)}
	p.run(data, encoding)

	// After a fatal problem, elements are still open.
	for ; len(p.open) > 0; p.open = p.open[:len(p.open)-1] {
		element := &doc.nodes[p.open[len(p.open)-1].node]
		element.limit = uint32(len(doc.nodes))
		element.end = element.content
	}
	if doc.entities != nil {
		doc.Problems = withoutRepeats(doc.Problems)
	}
	doc.nodes[0].end = uint32(len(doc.Source))
	doc.nodes = append(doc.nodes, node{attrs: p.attrsInUse})
	return doc
}

type parser struct {
	doc *Document
	src string // doc.text up to the end of what is being read: the file, or an entity
	pos int

	open       []openElement // the document node first
	attrsInUse uint32        // those of finished start tags
	borrowed   flags         // set while reading an entity
	expansion  int
	standalone bool                      // the XML declaration says that no other file declares anything
	declared   map[string][]declaredAttr // by element name
	written    []writtenAttr             // scratch: the current start tag's

	bindings  []binding
	nameIDs   map[nameKey]uint16
	nameCache [512]uint16
}

type openElement struct {
	node     uint32
	bindings int // how many were in force outside it
}

func (p *parser) run(data, stated string) {
	defer func() {
		if r := recover(); r != nil && r != (stop{}) {
			panic(r)
		}
	}()
	doc := p.doc
	p.open = append(p.open, openElement{})
	if len(data) > MaxSize {
		doc.nodes = []node{{}}
		p.overLimit(0, "The file is larger than the limit of %d MB.", MaxSize>>20)
	}
	source, encoding := toUTF8(data, stated)
	doc.Source, doc.Encoding = source, Encoding{Actual: encoding.Name, Doubtful: encoding.Doubtful}
	doc.text, p.src = doc.Source, doc.Source
	// An element with two tags brings at most three nodes, and one with a single tag two.
	// The rest is room for comments.
	tags := strings.Count(p.src, "<")
	doc.nodes = make([]node, 1, (tags*3+strings.Count(p.src, "/>"))/2+tags/64+16)
	doc.attrs = make([]attr, 0, strings.Count(p.src, `"`)/2)
	if doc.Encoding.Actual != "UTF-8" {
		p.reportConversion(encoding.First)
	}
	p.prolog()
	p.startTag()
	p.content(1, false)
	p.epilog()
}

func (p *parser) at(prefix string) bool { return strings.HasPrefix(p.src[p.pos:], prefix) }

func (p *parser) accept(prefix string) bool {
	found := p.at(prefix)
	if found {
		p.pos += len(prefix)
	}
	return found
}

func (p *parser) skipSpace() (found bool) {
	start := p.pos
	for p.pos < len(p.src) && isSpace(p.src[p.pos]) {
		p.pos++
	}
	return p.pos > start
}

func (p *parser) name() string {
	start := p.pos
	p.pos += nameLength(p.src[start:])
	return p.src[start:p.pos]
}

// skipPast moves beyond the next delimiter, which ends something that began at start.
func (p *parser) skipPast(delimiter string, start int, what string) {
	length := strings.Index(p.src[p.pos:], delimiter)
	if length < 0 {
		p.truncated(start, what)
	}
	p.pos += length + len(delimiter)
}

func (p *parser) add(kind Kind, start int, name uint16, f flags) uint32 {
	index := uint32(len(p.doc.nodes))
	p.doc.nodes = append(p.doc.nodes, node{
		start: uint32(start), end: uint32(p.pos), content: uint32(p.pos),
		parent: p.open[len(p.open)-1].node, limit: index + 1, attrs: p.attrsInUse,
		name: name, kind: kind, flags: f | p.borrowed,
	})
	return index
}

// content reads until only depth nodes are open or, for an entity, until its text ends.
func (p *parser) content(depth int, inEntity bool) {
	for inEntity || len(p.open) > depth {
		p.text()
		if p.pos == len(p.src) {
			if len(p.open) == depth {
				return
			}
			element := p.doc.Node(int(p.open[len(p.open)-1].node))
			p.truncated(int(element.data().start), "the <"+element.QName()+">")
		}
		switch p.src[p.pos+1] {
		case '/':
			if len(p.open) == depth {
				p.malformed(p.pos, p.pos+2, "",
					"This end tag, inside an entity, closes an element that the entity did not open.")
			}
			p.endTag()
		case '!':
			p.comment(true)
		case '?':
			p.instruction(true)
		default:
			p.startTag()
		}
	}
}

func (p *parser) comment(keep bool) {
	start := p.pos
	p.pos += len("<!--")
	p.skipPast("-->", start, "the comment")
	bodyStart := start + len("<!--")
	body := p.src[bodyStart : p.pos-len("->")] // with one hyphen of the end, since ---> is wrong too
	if at := strings.Index(body, "--"); at >= 0 {
		p.report(BadComment, bodyStart+at, bodyStart+at+2, `A comment holds "--", which XML allows only at its end.`).
			ParserError = `The string "--" is not permitted within comments.`
	}
	p.checkCharacters(start, p.pos)
	if keep {
		p.add(CommentNode, start, 0, 0)
	}
}

func (p *parser) instruction(keep bool) {
	start := p.pos
	p.pos += len("<?")
	target := p.name()
	switch {
	case strings.EqualFold(target, "xml"):
		p.malformed(start, p.pos, lateDeclarationError,
			"An XML declaration stands in the middle of the file. Two files may have been joined into one.")
	case target == "" || !p.at("?>") && !p.skipSpace():
		p.malformed(start, p.pos+1, "", `"<?" begins a processing instruction, but no name and space follow it.`)
	}
	p.skipPast("?>", start, "the processing instruction")
	p.checkCharacters(start, p.pos)
	if prefix, _, found := strings.Cut(target, ":"); found {
		problem := p.report(BadInstruction, start, p.pos,
			"The processing instruction <?%s has a colon in its name, which the importer does not allow.", target)
		if strings.EqualFold(prefix, "xml") {
			problem.ParserError = lateDeclarationError
		}
	}
	if keep {
		p.add(InstructionNode, start, p.intern(target, ""), 0)
	}
}
