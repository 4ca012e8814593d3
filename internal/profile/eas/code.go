package eas

import (
	"strings"

	"golang.org/x/text/language"

	"github.com/aspace-preflight/preflight/model"
)

// A codeList is a standard set of codes.
type codeList struct {
	name    string
	example string
	// spell returns a code as the list has it, also where it is given in another case or from a sister list.
	// It returns "" for one that it cannot make out.
	spell func(code string) string
}

var (
	countries = codeList{"ISO 3166-1 country code", "US", spellCountry}
	scripts   = codeList{"ISO 15924 script code", "Latn", spellScript}

	// languages is keyed by the name under which a file declares the list.
	languages = map[string]*codeList{
		"iso639-1":    {"ISO 639-1 language code", "fr", spellISO6391},
		"iso639-2b":   {"ISO 639-2b language code", "fre", spellISO6392B},
		"iso639-3":    {"ISO 639-3 language code", "fra", spellISO6393},
		"ietf-bcp-47": {"BCP 47 language tag", "fr-CA", spellBCP47},
	}
)

// bibliographic gives the ISO 639-2b code of the twenty languages that have another in ISO 639-3.
var bibliographic = map[string]string{
	"bod": "tib", "ces": "cze", "cym": "wel", "deu": "ger", "ell": "gre", "eus": "baq", "fas": "per",
	"fra": "fre", "hye": "arm", "isl": "ice", "kat": "geo", "mkd": "mac", "mri": "mao", "msa": "may",
	"mya": "bur", "nld": "dut", "ron": "rum", "slk": "slo", "sqi": "alb", "zho": "chi",
}

// families are the codes of ISO 639-2 and 639-5 for groups of languages, which ISO 639-3 leaves out.
const families = "aav afa alg alv apa aqa aql art ath auf aus awd azc bad bai bat ber bih bnt btk cai cau cba ccn " +
	"ccs cdc cdd cel cmc cpe cpf cpp crp csu cus day dmn dra egx esx euq fiu fox gem gme gmq gmw grk him hmx hok " +
	"hyx iir ijo inc ine ira iro itc jpx kar kdo khi kro map mkh mno mun myn nah nai ngf nic nub omq omv oto paa " +
	"phi plf poz pqe pqw pra qwe roa sai sal sdv sem sgn sio sit sla smi son sqj ssa syd tai tbq trk tup tut tuw " +
	"urj wak wen xgn xnd ypk zhx zle zls zlw znd"

// withdrawn gives today's code for those that ISO 639-1 has replaced.
var withdrawn = map[string]string{"in": "id", "iw": "he", "ji": "yi", "jw": "jv", "mo": "ro"}

// baseOf finds the language of a code from any part of ISO 639.
func baseOf(code string) (language.Base, bool) {
	code = strings.ToLower(code)
	if current, found := withdrawn[code]; found {
		code = current
	}
	for terminological, b := range bibliographic {
		if code == b {
			code = terminological
		}
	}
	base, err := language.ParseBase(code)
	return base, err == nil
}

func spellISO6391(code string) string {
	if base, known := baseOf(code); known && len(base.String()) == 2 {
		return base.String()
	}
	return ""
}

func spellISO6392B(code string) string {
	listed := func(code string) bool { return model.DefaultLists().Has("language_iso639_2", code) }
	if listed(code) {
		return code
	}
	base, known := baseOf(code)
	switch code = base.ISO3(); {
	case known && bibliographic[code] != "":
		return bibliographic[code]
	case known && (listed(code) || base.IsPrivateUse()):
		return code
	}
	return ""
}

func spellISO6393(code string) string {
	if base, known := baseOf(code); known && !strings.Contains(families, base.ISO3()) {
		return base.ISO3()
	}
	return ""
}

// spellBCP47 keeps the letter case of a good tag, as that carries no meaning.
func spellBCP47(tag string) string {
	tag = strings.ReplaceAll(tag, "_", "-")
	first, _, _ := strings.Cut(tag, "-")
	if len(first) == 3 {
		// A language that has a code of two letters is known only by that.
		if base, known := baseOf(first); known && len(base.String()) == 2 {
			tag = base.String() + tag[len(first):]
		}
	}
	if _, err := language.Raw.Parse(tag); err != nil || len(first) > 3 {
		return ""
	}
	return tag
}

func spellCountry(code string) string {
	const dissolved = "AN CS NT SU YU"
	region, err := language.ParseRegion(code)
	region = region.Canonicalize()
	if err != nil || !region.IsCountry() || region.IsPrivateUse() || region.M49() == 0 ||
		strings.Contains(dissolved, region.String()) {
		return ""
	}
	return region.String()
}

func spellScript(code string) string {
	script, err := language.ParseScript(code)
	if err != nil {
		return ""
	}
	return script.String()
}

// isilProblem says why code is not an identifier of ISO 15511, or returns "" if it is one.
func isilProblem(code string) string {
	const longest, letters = 11, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	prefix, identifier, _ := strings.Cut(code, "-")
	switch {
	case identifier == "" || prefix == "":
		return "it needs a prefix, a hyphen and an identifier"
	case len(prefix) == 2 && spellCountry(prefix) != prefix:
		return "a prefix of two letters must be a country code in capitals"
	case strings.Trim(prefix, letters) != "" || len(prefix) < 2 || len(prefix) > 4:
		return "the prefix must be a country code, or three or four letters"
	case strings.Trim(identifier, letters+"0123456789:/-") != "":
		return `after the prefix it may have only the letters A to Z, digits, ":", "/" and "-"`
	case len(identifier) > longest:
		return "after the prefix it may have at most 11 characters"
	}
	return ""
}
