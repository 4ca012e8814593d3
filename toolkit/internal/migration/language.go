package migration

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
)

const (
	undetermined = "und"
	languageList = "language_iso639_2"
)

// commonLanguages stand in for the Toolkit's list where the input lacks it, as an import file does.
const commonLanguages = `
	Arabic=ara Armenian=arm Bulgarian=bul Catalan=cat Chinese=chi Czech=cze Danish=dan Dutch=dut English=eng
	Finnish=fin French=fre German=ger Hawaiian=haw Hebrew=heb Hindi=hin Hungarian=hun Irish=gle Italian=ita
	Japanese=jpn Korean=kor Latin=lat Lithuanian=lit Norwegian=nor Persian=per Polish=pol Portuguese=por
	Romanian=rum Russian=rus Sanskrit=san Spanish=spa Swahili=swa Swedish=swe Tagalog=tgl Thai=tha Turkish=tur
	Ukrainian=ukr Vietnamese=vie Welsh=wel Yiddish=yid`

// languageCodes gives the code for each language on the Toolkit's list.
func languageCodes(db *records.Database) map[string]string {
	codes := map[string]string{}
	for _, item := range db.ItemsOf("Language") {
		codes[item.ListItem] = item.Code
	}
	for _, item := range db.ItemsOf("Language codes") {
		codes[item.ListItem] = cmp.Or(item.Code, item.ListItem)
	}
	if len(codes) == 0 {
		for _, pair := range words(commonLanguages) {
			name, code, _ := strings.Cut(pair, "=")
			codes[name] = code
		}
	}
	return codes
}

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
