package edit

import (
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

var (
	// The groups are: "%" or nothing, the name, the value with its quotation marks, and the file with its own.
	entityDeclaration = regexp.MustCompile(`(?s)<!--.*?-->|<!ENTITY\s+(%\s+)?([^\s%]+)\s+` +
		`(?:("[^"]*"|'[^']*')|(?:SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))\s+("[^"]*"|'[^']*'))`)
	// EntityReference matches a reference to an entity, and the places in which one does not count.
	EntityReference = regexp.MustCompile(`(?s)<!--.*?-->|<!\[CDATA\[.*?]]>|<\?.*?\?>|&([^\s&;#<]+);`)
)

// An Entity is declared with a text, or with the name of a file.
type Entity struct{ Text, File string }

// Declarations returns the general entities that a piece of DTD declares, and the files of its parameter entities.
func Declarations(dtd string) (entities map[string]Entity, files []string) {
	entities = map[string]Entity{}
	unquote := func(quoted string) string { return quoted[min(len(quoted), 1):max(len(quoted)-1, 0)] }
	for _, match := range entityDeclaration.FindAllStringSubmatch(dtd, -1) {
		_, known := entities[match[2]]
		switch {
		case match[1] != "" && match[4] != "":
			files = append(files, unquote(match[4]))
		case match[1] == "" && match[2] != "" && !known:
			entities[match[2]] = Entity{unquote(match[3]), unquote(match[4])}
		}
	}
	return entities, files
}

// MayGrow counts the bytes that entities add, and reports whether they are within the parser's limit.
func (e *Editor) MayGrow(size int) bool {
	e.revision.grown += max(size, 0)
	return e.revision.grown <= ead2002.MaxExpansion
}

// SpellOutEntities replaces the references to the file's own entities that hold elements, if a repair of this round had
// to wait for that.
func (e *Editor) SpellOutEntities() {
	if e.metEntity == "" {
		return
	}
	entities, _ := Declarations(DoctypeOf(e.doc))
	body := e.doc.Doctype.Span.End
	for _, match := range EntityReference.FindAllStringSubmatchIndex(e.source[body:], -1) {
		if match[2] < 0 {
			continue
		}
		text := markupReferences.Replace(entities[e.source[body+match[2]:body+match[3]]].Text)
		if (strings.Contains(text, "<") || leadsToMarkup(text, entities)) && e.MayGrow(len(text)) {
			e.Replace(finding.Span{Start: body + match[0], End: body + match[1]}, text)
			e.Say("Wrote out the entity, as something in it needs repair.")
			e.Commit(e.metEntity, body+match[0])
		}
	}
}

// markupReferences resolves the references that become markup when an entity is declared.
var markupReferences = strings.NewReplacer("&#60;", "<", "&#x3C;", "<", "&#x3c;", "<", "&#62;", ">", "&#x3E;", ">",
	"&#x3e;", ">",
	"&#38;", "&", "&#x26;", "&", "&#34;", `"`, "&#x22;", `"`, "&#39;", "'", "&#x27;", "'")

// leadsToMarkup reports whether text refers to an entity that has a tag or a further reference in it, or is a file.
func leadsToMarkup(text string, entities map[string]Entity) bool {
	for _, match := range EntityReference.FindAllStringSubmatch(text, -1) {
		inner := entities[match[1]]
		hasTag := strings.Contains(markupReferences.Replace(inner.Text), "<")
		if inner.File != "" || hasTag || EntityReference.MatchString(inner.Text) {
			return true
		}
	}
	return false
}

// DoctypeOf returns the source of a document's doctype.
func DoctypeOf(doc *ead2002.Document) string {
	return doc.Source[doc.Doctype.Span.Start:doc.Doctype.Span.End]
}

// EntityFile returns the file that the doctype declares for an entity, or "".
func (e *Editor) EntityFile(name string) string {
	if e.entities == nil {
		e.entities, _ = Declarations(DoctypeOf(e.doc))
	}
	return e.entities[name].File
}
