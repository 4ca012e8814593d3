package fix

import (
	"cmp"
	"path"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

var (
	// The groups are: "%" or nothing, the name, the value with its quotation marks, and the file with its own.
	entityDeclaration = regexp.MustCompile(`(?s)<!--.*?-->|<!ENTITY\s+(%\s+)?([^\s%]+)\s+(?:("[^"]*"|'[^']*')|(?:SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))\s+("[^"]*"|'[^']*'))`)
	entityReference   = regexp.MustCompile(`(?s)<!--.*?-->|<!\[CDATA\[.*?]]>|<\?.*?\?>|&([^\s&;#<]+);`)
	textDeclaration   = regexp.MustCompile(`^\x{FEFF}?\s*(?:<\?xml\s[^>]*>)?`)
)

// An entity is declared with a text, or with the name of a file.
type entity struct{ text, file string }

// declarations returns the general entities that a piece of DTD declares, and the files of its parameter entities.
func declarations(dtd string) (entities map[string]entity, files []string) {
	entities = map[string]entity{}
	unquote := func(quoted string) string { return quoted[min(len(quoted), 1):max(len(quoted)-1, 0)] }
	for _, match := range entityDeclaration.FindAllStringSubmatch(dtd, -1) {
		_, known := entities[match[2]]
		switch {
		case match[1] != "" && match[4] != "":
			files = append(files, unquote(match[4]))
		case match[1] == "" && match[2] != "" && !known:
			entities[match[2]] = entity{unquote(match[3]), unquote(match[4])}
		}
	}
	return entities, files
}

func (s scene) doctype() string {
	return s.p.Doc.Source[s.p.Doc.Doctype.Span.Start:s.p.Doc.Doctype.Span.End]
}

// readSibling returns the text of a file beside the input, as UTF-8 and without its declaration.
func (s scene) readSibling(name string) (text string, ok bool) {
	if s.siblings == nil || name == "" {
		return "", false
	}
	data, err := s.siblings(name)
	if err != nil || len(data) > ead2002.MaxExpansion {
		return "", false
	}
	text = ead2002.Parse(string(data)).Source
	return strings.Trim(text[len(textDeclaration.FindString(text)):], xmlSpace), true
}

// An entityUse is a reference to the file, or else to the undeclared entity, of that name.
type entityUse struct {
	name                string
	isFile, inAttribute bool
}

type entityValue struct {
	text string
	ok   bool
}

// entityText returns the markup that a reference stands for, if that can be had and can stand in its place.
func (s scene) entityText(problem *ead2002.Problem) (text string, ok bool) {
	return s.resolve(entityUse{problem.Name, problem.Kind == ead2002.ExternalEntity, problem.InAttribute})
}

// resolve also spells out the files that the text refers to in turn. One that leads back to itself cannot be had.
func (s scene) resolve(use entityUse) (text string, ok bool) {
	if value, known := s.resolved[use]; known {
		return value.text, value.ok
	}
	s.resolved[use] = entityValue{}
	if text, ok = s.ownText(use); ok && entityReference.MatchString(text) {
		declared, _ := declarations(s.doctype())
		size := len(text)
		text = entityReference.ReplaceAllStringFunc(text, func(reference string) string {
			name := strings.Trim(reference, "&;")
			own, isDeclared := declared[name]
			if _, isCharacter := ead2002.CharacterEntity(name); reference[0] != '&' || !ok || own.file == "" && (isDeclared || isCharacter) {
				return reference
			}
			var inner string
			inner, ok = s.resolve(entityUse{cmp.Or(own.file, name), isDeclared, use.inAttribute})
			size += len(inner)
			ok = ok && size <= ead2002.MaxExpansion
			return inner
		})
	}
	s.resolved[use] = entityValue{text, ok}
	return text, ok
}

func (s scene) ownText(use entityUse) (text string, ok bool) {
	if use.isFile {
		text, ok = s.readSibling(use.name)
	} else if char, known := ead2002.CharacterEntity(use.name); known {
		return strings.NewReplacer(`"`, "&quot;", "'", "&apos;", "%", "&#37;").Replace(escapeText(char)), true
	} else {
		text, ok = s.declaredElsewhere(use.name)
	}
	if use.inAttribute {
		return strings.NewReplacer(`"`, "&quot;", "'", "&apos;").Replace(text), ok && !strings.Contains(text, "<")
	}
	wrapped := ead2002.Parse(element("text", text))
	return text, ok && wrapped.Complete() && wrapped.Root().Span().End == len(wrapped.Source)
}

// declaredElsewhere looks for an entity in the files of declarations that the doctype names.
func (s scene) declaredElsewhere(name string) (text string, ok bool) {
	_, files := declarations(s.doctype())
	for _, file := range append(files, s.p.Doc.Doctype.SystemID) {
		dtd, _ := s.readSibling(file)
		if !strings.Contains(dtd, name) {
			continue
		}
		entities, _ := declarations(dtd)
		if found, declared := entities[name]; declared && found.file == "" {
			return found.text, true
		} else if declared && !strings.Contains(found.file, ":") && !path.IsAbs(found.file) {
			return s.readSibling(path.Join(path.Dir(file), found.file))
		}
	}
	return "", false
}

func canResolveEntity(s scene, f *fault) finding.Fix {
	_, ok := s.entityText(f.Problem)
	return automaticIf(ok)
}

func resolveEntity(e *editor, f *fault) {
	text, _ := e.entityText(f.Problem)
	if s := f.Problem.Span; !isReference(e.raw(s)) || s.End <= e.p.Doc.Doctype.Span.End && strings.ContainsAny(text, `"'%`) {
		e.draft.borrowed = true
	} else if e.mayGrow(len(text) - (s.End - s.Start)) {
		e.replace(s, text)
		e.say("Wrote out the text that the entity stands for.")
	}
}

// isReference is false of the source of a problem that only comes about when an entity is declared.
func isReference(source string) bool {
	return strings.HasPrefix(source, "&") && strings.Count(source, ";") == 1
}

// mayGrow counts the bytes that entities add, and reports whether they are within the parser's limit.
func (e *editor) mayGrow(size int) bool {
	e.grown += max(size, 0)
	return e.grown <= ead2002.MaxExpansion
}

// spellOutEntities replaces the references to the file's own entities that hold elements, so that those can be edited.
func (e *editor) spellOutEntities() {
	entities, _ := declarations(e.doctype())
	body := e.p.Doc.Doctype.Span.End
	for _, match := range entityReference.FindAllStringSubmatchIndex(e.source[body:], -1) {
		if match[2] < 0 {
			continue
		}
		text := markupReferences.Replace(entities[e.source[body+match[2]:body+match[3]]].text)
		if (strings.Contains(text, "<") || leadsToMarkup(text, entities)) && e.mayGrow(len(text)) {
			e.replace(span{Start: body + match[0], End: body + match[1]}, text)
			e.say("Wrote out the entity, as something in it needs repair.")
			e.commit(e.metEntity, body+match[0])
		}
	}
}

// markupReferences resolves the references that become markup when an entity is declared.
var markupReferences = strings.NewReplacer("&#60;", "<", "&#x3C;", "<", "&#x3c;", "<", "&#62;", ">", "&#x3E;", ">", "&#x3e;", ">",
	"&#38;", "&", "&#x26;", "&", "&#34;", `"`, "&#x22;", `"`, "&#39;", "'", "&#x27;", "'")

// leadsToMarkup reports whether text refers to an entity that has a tag or a further reference in it, or is a file.
func leadsToMarkup(text string, entities map[string]entity) bool {
	for _, match := range entityReference.FindAllStringSubmatch(text, -1) {
		if inner := entities[match[1]]; inner.file != "" || strings.Contains(markupReferences.Replace(inner.text), "<") || entityReference.MatchString(inner.text) {
			return true
		}
	}
	return false
}
