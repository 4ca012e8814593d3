package syntax

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Rules of entities.
var (
	Entity = &rule.Rule{
		Rule: rule.Blocker("xml-entity", "An entity such as &eacute; is not declared in the file",
			"The importer does not load ead.dtd or its character sets, so it knows only &amp;, &lt;, &gt;, &quot;, "+
				"&apos; and the entities that the file itself declares.",
			"Type the character itself in place of the entity, or declare the entity in the file's DOCTYPE."),
		Message: problemMessage,
		Find:    findUnknownEntities,
		Repair:  &rule.Repair{Stage: rule.Syntax, Can: canResolveEntity, Mend: resolveEntity},
	}

	EntityFile = &rule.Rule{
		Rule: rule.Loss("entity-file", "Text that stands in another file is left out",
			"The importer gets the one file that you upload. "+
				"It puts nothing where an entity refers to another file or to the DTD, and says nothing.",
			"Paste the text in place of the entity."),
		Message: func(f *rule.Fault) string { return f.Problem.Message + " The importer leaves it out." },
		Find:    findEntitiesLeftOut,
		Repair:  &rule.Repair{Stage: rule.Syntax, Can: canResolveEntity, Mend: resolveEntity},
	}
)

var textDeclaration = regexp.MustCompile(`^\x{FEFF}?\s*(?:<\?xml\s[^>]*>)?`)

// readSibling returns the text of a file beside the input, as UTF-8 and without its declaration.
func readSibling(p *rule.Prediction, name string) (text string, ok bool) {
	if p.Siblings == nil || name == "" {
		return "", false
	}
	data, err := p.Siblings(name)
	if err != nil || len(data) > ead2002.MaxExpansion {
		return "", false
	}
	doc := ead2002.ParseAs(string(data), p.Target.Encoding)
	if doc.Encoding.Doubtful {
		return "", false
	}
	text = doc.Source
	return strings.Trim(text[len(textDeclaration.FindString(text)):], edit.Space), true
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
func entityText(p *rule.Prediction, problem *ead2002.Problem) (text string, ok bool) {
	return resolve(p, entityUse{problem.Name, problem.Kind == ead2002.ExternalEntity, problem.InAttribute})
}

// resolve also spells out the files that the text refers to in turn. One that leads back to itself cannot be had.
func resolve(p *rule.Prediction, use entityUse) (text string, ok bool) {
	resolved := rule.Once(p, func(*rule.Prediction) map[entityUse]entityValue { return map[entityUse]entityValue{} })
	if value, known := resolved[use]; known {
		return value.text, value.ok
	}
	resolved[use] = entityValue{}
	text, ok = ownText(p, use)
	if ok && edit.EntityReference.MatchString(text) {
		declared, _ := edit.Declarations(edit.DoctypeOf(p.Doc))
		size := len(text)
		text = edit.EntityReference.ReplaceAllStringFunc(text, func(reference string) string {
			name := strings.Trim(reference, "&;")
			own, isDeclared := declared[name]
			_, isCharacter := ead2002.CharacterEntity(name)
			if reference[0] != '&' || !ok || own.File == "" && (isDeclared || isCharacter) {
				return reference
			}
			var inner string
			inner, ok = resolve(p, entityUse{cmp.Or(own.File, name), isDeclared, use.inAttribute})
			size += len(inner)
			ok = ok && size <= ead2002.MaxExpansion
			return inner
		})
	}
	resolved[use] = entityValue{text, ok}
	return text, ok
}

func ownText(p *rule.Prediction, use entityUse) (text string, ok bool) {
	if use.isFile {
		text, ok = readSibling(p, use.name)
	} else if char, known := ead2002.CharacterEntity(use.name); known {
		return strings.NewReplacer(`"`, "&quot;", "'", "&apos;", "%", "&#37;").Replace(edit.EscapeText(char)), true
	} else {
		text, ok = declaredElsewhere(p, use.name)
	}
	if use.inAttribute {
		return strings.NewReplacer(`"`, "&quot;", "'", "&apos;").Replace(text), ok && !strings.Contains(text, "<")
	}
	wrapped := ead2002.Parse(edit.Element("text", text))
	return text, ok && wrapped.Complete() && wrapped.Root().Span().End == len(wrapped.Source)
}

// declaredElsewhere looks for an entity in the files of declarations that the doctype names.
func declaredElsewhere(p *rule.Prediction, name string) (text string, ok bool) {
	_, files := edit.Declarations(edit.DoctypeOf(p.Doc))
	for _, file := range append(files, p.Doc.Doctype.SystemID) {
		dtd, _ := readSibling(p, file)
		if !strings.Contains(dtd, name) {
			continue
		}
		entities, _ := edit.Declarations(dtd)
		if found, declared := entities[name]; declared && found.File == "" {
			return found.Text, true
		} else if declared && !strings.Contains(found.File, ":") && !path.IsAbs(found.File) {
			return readSibling(p, path.Join(path.Dir(file), found.File))
		}
	}
	return "", false
}

func canResolveEntity(p *rule.Prediction, f *rule.Fault) finding.Fix {
	_, ok := entityText(p, f.Problem)
	return rule.AutomaticIf(ok)
}

func resolveEntity(m *rule.Mender, f *rule.Fault) {
	text, _ := entityText(m.Prediction, f.Problem)
	s := f.Problem.Span
	if !isReference(m.Raw(s)) || s.End <= m.Doc.Doctype.Span.End && strings.ContainsAny(text, `"'%`) {
		m.WaitForEntities()
	} else if m.MayGrow(len(text) - (s.End - s.Start)) {
		m.Replace(s, text)
		m.Say("Wrote out the text that the entity stands for.")
	}
}

// isReference is false of the source of a problem that only comes about when an entity is declared.
func isReference(source string) bool {
	return strings.HasPrefix(source, "&") && strings.Count(source, ";") == 1
}

// isLeftOut reports whether the importer's parser passes over a reference. It does in an attribute, if the entity may
// be declared in a part of the DTD that it has not read.
func isLeftOut(doc *ead2002.Document, problem *ead2002.Problem) bool {
	return problem.Kind == ead2002.ExternalEntity || problem.InAttribute && doc.Doctype.Incomplete
}

var findEntities = rule.OnProblem(ead2002.UndeclaredEntity, ead2002.ExternalEntity)

func findUnknownEntities(p *rule.Prediction) []rule.Fault {
	return slices.DeleteFunc(findEntities(p), func(f rule.Fault) bool { return isLeftOut(p.Doc, f.Problem) })
}

func findEntitiesLeftOut(p *rule.Prediction) []rule.Fault {
	return slices.DeleteFunc(findEntities(p), func(f rule.Fault) bool { return !isLeftOut(p.Doc, f.Problem) })
}
