package predict

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
)

func problemMessage(f *Fault) string { return f.Problem.Message }

// Rules of the file as XML.
var (
	XMLMalformed = &Rule{say: problemMessage, Rule: blocker("xml-malformed", "The file is not well-formed XML",
		"The tags do not pair up, the file is cut short or empty, or it is no XML at all. The importer stops at once. "+
			"Nothing after this place can be checked, so other faults may show once it is mended.",
		"Mend the place in an XML editor, or get a whole copy of the file, and check it again.")}

	XMLEncoding = &Rule{say: problemMessage, Rule: blocker("xml-encoding", "The file is not saved as UTF-8",
		"The importer reads every file as UTF-8, whatever its first line declares, and stops at the first byte that is not.",
		`Save the file as UTF-8, and make its first line say encoding="UTF-8".`)}

	XMLProlog = &Rule{say: problemMessage, Rule: blocker("xml-prolog", "The start of the file is not as XML demands",
		"If a file has the line <?xml … ?>, that has to come first, before even a blank line, and be well-formed. No text may stand before the first element.",
		`Begin the file with exactly <?xml version="1.0" encoding="UTF-8"?>, and put any other text in a comment after it.`)}

	XMLTrailingText = &Rule{say: problemMessage, Rule: blocker("xml-trailing-text", "Something stands after the end of the finding aid",
		"Only comments may follow the last end tag. Two finding aids pasted into one file are a common cause.",
		"Remove what follows the last end tag, or move it to a file of its own.")}

	XMLDoctype = &Rule{say: problemMessage, Rule: blocker("xml-doctype", "The DOCTYPE has a public identifier and no file name",
		"SGML allowed a public identifier on its own. XML demands a file name after it, though the importer never opens that file.",
		`Add "ead.dtd", in quotation marks, after the public identifier.`)}

	XMLEntity = &Rule{say: problemMessage, Rule: blocker("xml-entity", "An entity such as &eacute; is not declared in the file",
		"The importer does not load ead.dtd or its character sets, so it knows only &amp;, &lt;, &gt;, &quot;, &apos; and the entities that the file itself declares.",
		"Type the character itself in place of the entity, or declare the entity in the file's DOCTYPE.")}

	XMLBareCharacter = &Rule{say: problemMessage, Rule: blocker("xml-bare-character", `An "&" or "<" is not escaped`,
		"In XML these characters begin an entity or a tag. That holds in web addresses too.",
		`Write &amp; for "&", &lt; for "<" and &gt; for ">".`)}

	XMLControlCharacter = &Rule{say: problemMessage, Rule: blocker("xml-control-character", "The file holds an invisible control character",
		"XML forbids most control characters. They come in with text pasted from word processors and databases.",
		"Delete the character, or put a space in its place.")}

	XMLUnboundPrefix = &Rule{say: problemMessage, Rule: blocker("xml-unbound-prefix", "A prefix such as xlink: is not declared",
		"Every prefix has to be declared on the element that uses it, or on one around it.",
		`Declare the prefix on <ead>; for links, xmlns:xlink="http://www.w3.org/1999/xlink".`)}

	XMLRepeatedAttribute = &Rule{say: problemMessage, Rule: blocker("xml-attribute-repeated", "An element has the same attribute twice",
		"XML allows each attribute once on an element.", "Keep one of the two.")}

	XMLComment = &Rule{say: problemMessage, Rule: blocker("xml-comment", "A comment holds two hyphens",
		`XML allows "--" only at the end of a comment. Subject headings that were commented out are a common cause.`,
		"Put a space between the hyphens.")}

	ElementPrefix = &Rule{
		Rule: blocker("element-prefix", "The elements have a prefix, as in <ead:c>",
			"This is valid XML, but the importer crashes on the first prefixed element that it makes a record of. The rest of the file is checked as if it had no prefixes.",
			`Take the prefix off every element, and declare xmlns="urn:isbn:1-931666-22-9" on <ead>.`),
		say: func(f *Fault) string {
			return fmt.Sprintf("The importer crashes on elements that have a prefix, such as %s.", tag(f.Node))
		}}

	EntityFile = &Rule{
		Rule: loss("entity-file", "Text that stands in another file is left out",
			"The importer gets the one file that you upload. It puts nothing where an entity refers to another file or to the DTD, and says nothing.",
			"Paste the text in place of the entity."),
		say: func(f *Fault) string { return f.Problem.Message + " The importer leaves it out." }}

	EncodingGarbled = &Rule{
		Rule: loss("encoding-garbled", "The file is UTF-8 but says otherwise, so accents are garbled",
			`The importer believes the file's first line, and reads each accented letter as two or three others: "é" becomes "Ã©".`,
			`Make the first line say encoding="UTF-8".`),
		say: problemMessage}
)

var problemRules = map[ead2002.ProblemKind]*Rule{
	ead2002.NotUTF8: XMLEncoding, ead2002.BadDeclaration: XMLProlog, ead2002.TextBeforeRoot: XMLProlog,
	ead2002.TextAfterRoot: XMLTrailingText, ead2002.NoSystemID: XMLDoctype, ead2002.UndeclaredEntity: XMLEntity,
	ead2002.ExternalEntity: EntityFile, ead2002.BareCharacter: XMLBareCharacter, ead2002.IllegalCharacter: XMLControlCharacter,
	ead2002.UnboundPrefix: XMLUnboundPrefix, ead2002.RepeatedAttribute: XMLRepeatedAttribute, ead2002.BadComment: XMLComment,
	ead2002.Malformed: XMLMalformed, ead2002.NoContent: XMLMalformed, ead2002.OverLimit: XMLMalformed,
}

func (p *Prediction) findXMLFaults() {
	doc := p.Doc
	if !doc.Complete() {
		// What came before may be a part of the same fault, as when the file is no XML at all.
		last := &doc.Problems[len(doc.Problems)-1]
		if format, _ := doc.Format(); format == ead2002.HTML && last.Kind != ead2002.OverLimit {
			p.add(Fault{Rule: NotEAD2002, Problem: last, Value: "a web page (HTML)"})
		} else {
			p.add(Fault{Rule: XMLMalformed, Problem: last})
		}
		return
	}
	for i := range doc.Problems {
		problem := &doc.Problems[i]
		switch {
		case problem.Kind == ead2002.IllegalCharacter && collapsed(doc.Source, problem.Span.Start):
		case problem.Kind == ead2002.UndeclaredEntity && problem.InAttribute && doc.Doctype.Incomplete:
			p.add(Fault{Rule: EntityFile, Problem: problem})
		default:
			p.add(Fault{Rule: problemRules[problem.Kind], Problem: problem})
		}
	}
	if misread := doc.Misread(); misread != nil {
		body := strings.TrimPrefix(doc.Source, "\uFEFF")
		first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(body, func(r rune) bool { return r < utf8.RuneSelf }))
		char := string(first)
		p.add(Fault{Rule: EncodingGarbled, Problem: &ead2002.Problem{Span: doc.Encoding.DeclaredSpan, Message: fmt.Sprintf(
			"The file is saved as UTF-8 but declares %s, so %s will be stored as %s, and so on for every such character.",
			quote(doc.Encoding.Declared), quote(char), quote(misread(char)))}})
	}
}

// collapsed reports whether the character is a vertical tab or form feed beside other white space. The importer
// replaces such a run by a space before its parser can object.
func collapsed(source string, at int) bool {
	const space = " \t\n\v\f\r"
	return (source[at] == '\v' || source[at] == '\f') &&
		(at > 0 && strings.ContainsRune(space, rune(source[at-1])) || at+1 < len(source) && strings.ContainsRune(space, rune(source[at+1])))
}
