package eas

import (
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

func TestSpelling(t *testing.T) {
	for list, spellings := range map[*codeList]map[string]string{
		languages["iso639-1"]: {"fr": "fr", "FR": "fr", "fre": "fr", "fra": "fr", "iw": "he", "tl": "tl", "no": "no",
			"haw": "", "xx": "", "": ""},
		languages["iso639-2b"]: {"fre": "fre", "fra": "fre", "fr": "fre", "ENG": "eng", "sla": "sla", "und": "und",
			"qab": "qab", "yue": "", "English": "", "": ""},
		languages["iso639-3"]: {"fra": "fra", "fre": "fra", "de": "deu", "yue": "yue", "zxx": "zxx", "sla": "",
			"zzz": "", "": ""},
		languages["ietf-bcp-47"]: {
			"fr-CA": "fr-CA", "zh-hant-tw": "zh-hant-tw", "haw": "haw", "de-1996": "de-1996", "x-local": "x-local",
			"fr_CA": "fr-CA", "fre-CA": "fr-CA", "fra": "fr", "en-Abcd": "", "root": "", "en-": "", "": "",
		},
		&countries: {"US": "US", "us": "US", "USA": "US", "UK": "GB", "SS": "SS", "YU": "", "EU": "", "XX": "",
			"ZZ": "", "": ""},
		&scripts: {"Latn": "Latn", "latn": "Latn", "Zyyy": "Zyyy", "Abcd": "", "Latin": "", "": ""},
	} {
		for code, want := range spellings {
			if got := list.spell(code); got != want {
				t.Errorf("%s for %q: got %q, want %q", list.name, code, got, want)
			}
		}
	}
}

func TestAgencyCodes(t *testing.T) {
	for code, want := range map[string]string{
		"US-InU-Ar": "", "oclc-12": "", "SzB-a:b/c": "", "US-12345678901": "",
		"": "a hyphen", "InU": "a hyphen", "US-": "a hyphen", "us-inu": "in capitals", "ZZ-1": "country code",
		"O-1": "three or four", "abcde-1": "three or four", "a1b-1": "three or four", "US-a b": "only the letters",
		"US-123456789012": "at most 11",
	} {
		if got := isilProblem(code); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%q: got %q, want %q", code, got, want)
		}
	}
}

func TestDates(t *testing.T) {
	for want, values := range map[string][]string{
		"": {
			"0100", "-0044", "+1950", "1234567890", "192X", "1950-XX", "1950-1X-3X", "1950-41", "2000-02-29",
			"19XX-02-29", "1950-04-31",
			"~1950?", "1950-?05-04%", "1950-05-04T10:30:00Z", "1950-05-04 23:59:60-05:00", "..1820", "1800..",
			"1950/1950",
			"1950-05/1950", "1950/195X", "195X/1950", "-0100/-0044", "9999/10000", "1950-24/1950-25", "1950-21/1950-03",
			"19500504/1951",
		},
		"the form 1950":         {"", "circa", "1950??", "1800,1802", "1950-", "1950T10:30:00Z", "1900 / 1950"},
		"4 to 10 digits":        {"100", "12345678901"},
		"begin with 0":          {"01234"},
		`written with "/"`:      {"1900-1950"},
		"a month is":            {"1950-00", "1950-13", "1950-42", "1950-5", "1950-2X"},
		"cannot have a day":     {"1950-21-04"},
		"01 to 31":              {"1950-05-32", "1950-05-00", "1950-05-4X"},
		"01 to 29":              {"2000-02-30"},
		"01 to 28":              {"1900-02-29", "1950-02-3X"},
		"and a zone":            {"1950-05-04T10:30:00", "1950-05-04T25:00:00Z", "1950-05-04T"},
		`has "19", which`:       {"1900/19"},
		"only one":              {"1800/1820..1830", "../1820"},
		"no date at either end": {"..", "/"},
		"an open end":           {"/1820", "1800/"},
		"ends before it begins": {"1820/1800", "1950-05..1950-04-30", "196X/195X", "-0044/-0100", "1951/19500504",
			"1950?/1900~"},
	} {
		for _, value := range values {
			got := ""
			doc := ead2002.Parse(`<eac><date standardDate="` + value + `"/></eac>`)
			Profile{}.Check(doc, func(_ *finding.Rule, _ ead2002.Node, message string) { got += message })
			if !strings.Contains(got, want) || want == "" && got != "" {
				t.Errorf("%q: got %q, want %q", value, got, want)
			}
		}
	}
}
