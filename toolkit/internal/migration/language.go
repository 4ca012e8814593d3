package migration

import (
	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
)

const (
	undetermined = "und"
	languageList = "language_iso639_2"
)

func (m *migrator) langMaterials(at records.Row, name string) []*model.LangMaterial {
	if name == "" {
		return nil
	}
	code := m.languages[name]
	if !model.DefaultLists().Has(languageList, code) {
		code = ""
	}
	code = m.matched(at, "language", name, code, undetermined)
	return []*model.LangMaterial{{Origin: at.Origin(), LanguageAndScript: &model.LanguageAndScript{Language: code}}}
}
