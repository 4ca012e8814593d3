package vocabulary

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/toolkit/internal/records"
)

// commonLanguages stand in for the Toolkit's list where the input lacks it, as an import file does.
const commonLanguages = `
	Arabic=ara Armenian=arm Bulgarian=bul Catalan=cat Chinese=chi Czech=cze Danish=dan Dutch=dut English=eng
	Finnish=fin French=fre German=ger Hawaiian=haw Hebrew=heb Hindi=hin Hungarian=hun Irish=gle Italian=ita
	Japanese=jpn Korean=kor Latin=lat Lithuanian=lit Norwegian=nor Persian=per Polish=pol Portuguese=por
	Romanian=rum Russian=rus Sanskrit=san Spanish=spa Swahili=swa Swedish=swe Tagalog=tgl Thai=tha Turkish=tur
	Ukrainian=ukr Vietnamese=vie Welsh=wel Yiddish=yid`

// LanguageCodes gives the code for each language on the Toolkit's list.
func LanguageCodes(db *records.Database) map[string]string {
	codes := map[string]string{}
	for _, item := range db.ItemsOf("Language") {
		codes[item.ListItem] = item.Code
	}
	for _, item := range db.ItemsOf("Language codes") {
		codes[item.ListItem] = cmp.Or(item.Code, item.ListItem)
	}
	if len(codes) == 0 {
		for _, pair := range strings.Fields(commonLanguages) {
			name, code, _ := strings.Cut(pair, "=")
			codes[name] = code
		}
	}
	return codes
}
