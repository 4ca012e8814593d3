package suggest

import "golang.org/x/text/language"

// bibliographicCodes gives the ISO 639-2 codes that ArchivesSpace lists, where a language has two.
var bibliographicCodes = map[string]string{
	"sqi": "alb", "hye": "arm", "eus": "baq", "mya": "bur", "zho": "chi", "ces": "cze", "nld": "dut",
	"fra": "fre", "kat": "geo", "deu": "ger", "ell": "gre", "isl": "ice", "mkd": "mac", "mri": "mao",
	"msa": "may", "fas": "per", "ron": "rum", "slk": "slo", "bod": "tib", "cym": "wel",
}

// relatorCodes gives the MARC codes of the roles that finding aids most often spell out.
var relatorCodes = map[string]string{
	"author": "aut", "creator": "cre", "collector": "col", "compiler": "com", "contributor": "ctb",
	"correspondent": "crp", "donor": "dnr", "editor": "edt", "illustrator": "ill", "interviewee": "ive",
	"interviewer": "ivr", "photographer": "pht", "publisher": "pbl", "artist": "art", "architect": "arc",
	"composer": "cmp", "formerowner": "fmo", "addressee": "rcp", "recipient": "rcp", "translator": "trl",
	"printer": "prt", "producer": "pro", "depositor": "dpt", "originator": "org",
}

// standardCode returns the code that a list of codes has for a language or a role given in another way, or "".
func standardCode(list, key string) string {
	switch list {
	case "linked_agent_archival_record_relators":
		return relatorCodes[key]
	case "language_iso639_2":
		base, err := language.ParseBase(key)
		if err != nil {
			return ""
		}
		if code := bibliographicCodes[base.ISO3()]; code != "" {
			return code
		}
		return base.ISO3()
	}
	return ""
}
