package toolkit

import (
	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/aspace-preflight/preflight/model"
)

const (
	undetermined = "und"
	languageList = "language_iso639_2"
)

// languageCodes gives the code for each language on the Toolkit's list. For an input that lacks the list, such as an
// import file, the languages' usual English names stand in.
func (db *Database) languageCodes() map[string]string {
	codes := db.codesOf("Language", "Language codes")
	if len(codes) > 0 {
		return codes
	}
	names := display.English.Languages()
	for _, code := range model.DefaultLists().Values(languageList) {
		if tag, err := language.Parse(code); err == nil {
			if name := names.Name(tag); codes[name] == "" {
				codes[name] = code
			}
		}
	}
	return codes
}

func (m *migrator) langMaterials(at row, name string) []*model.LangMaterial {
	if name == "" {
		return nil
	}
	code, listed := m.languages[name]
	if listed && code == "" {
		code = name
	}
	if !model.DefaultLists().Has(languageList, code) {
		code = ""
	}
	code = m.matched(at, "language", name, code, undetermined)
	return []*model.LangMaterial{{Origin: at.origin(), LanguageAndScript: &model.LanguageAndScript{Language: code}}}
}
