package mapping

import (
	"strings"

	"github.com/aspace-preflight/preflight/mapping/internal/fragment"
	"github.com/aspace-preflight/preflight/model"
)

// did gives a resource an undetermined language if it names none. That part stays open to the end of the <did>, which
// changes how containers in it are read.
func (m *mapper) did() {
	if m.within(0) != "archdesc" {
		return
	}
	f := m.top()
	if f.part == nil {
		m.misplaced(nilError("[]"))
	}
	if !holds[*model.Resource](f) {
		return
	}
	if !m.element.Find("langmaterial").Exists() {
		m.addLanguage(f).LanguageAndScript = &model.LanguageAndScript{Language: "und"}
	}
}

func (m *mapper) addLanguage(owner *frame) *model.LangMaterial {
	language := &model.LangMaterial{Origin: m.origin()}
	m.open(language, owner, true)
	owner.description.LangMaterials = append(owner.description.LangMaterials, language)
	return language
}

func (m *mapper) langmaterial() {
	owner := m.record()
	if owner == nil {
		m.misplaced(noRecordError)
		return
	}
	pieces, exact := m.reparse()
	coded := false
	for language := range pieces.All("language") {
		if code, ok := m.pieceAttr(&language[0], "langcode"); ok {
			coded = true
			named := &model.LanguageAndScript{}
			m.addLanguage(owner).LanguageAndScript = named
			m.put(&named.Language, code)
			if script, ok := m.pieceAttr(&language[0], "scriptcode"); ok {
				m.put(&named.Script, script)
			}
		}
	}
	if !coded && holds[*model.Resource](owner) {
		m.addLanguage(owner).LanguageAndScript = &model.LanguageAndScript{Language: "und"}
	}

	// The markup inside a <language> becomes text, and so is escaped a second time.
	content := pieces.Markup(fragment.Style{Replace: func(e fragment.Fragment) (string, bool) {
		if !e[0].Matches("language") {
			return "", false
		}
		return e[1:].Markup(fragment.Style{HTML: true}), true
	}})
	if strings.TrimLeft(content, " \t\n") == "" {
		return
	}
	m.useMarkup(m.element, "language")
	note := &model.LangMaterialNote{NoteType: "langmaterial"}
	m.addLanguage(owner).Notes = []*model.LangMaterialNote{note}
	note.Origin, note.Publish = m.origin(), m.published()
	m.putAttr(&note.PersistentID, "id")
	content, _ = cutHead(content, false)
	note.Content = []string{formatProse(content)}

	f := m.top()
	if f.public = f.public && note.Publish; exact {
		m.keep(m.element, f)
	} else {
		m.keepFound(m.element, content, f, nil)
	}
}
