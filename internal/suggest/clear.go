package suggest

import (
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/labels"
)

const descriptionRules = "resource_finding_aid_description_rules"

// otherNames holds, by list and as ValueKey leaves them, the names that mean the same as a value of that list.
var otherNames = map[string]map[string]string{
	"name_source": {
		"libraryofcongressnameauthorityfile": "naf", "nacoauthorityfile": "naf", "lcnameauthorityfile": "naf",
		"naco": "naf", "unionlistofartistnames": "ulan", "gettyulan": "ulan", "localsources": "local",
	},
	"name_rule": {
		"angloamericancataloguingrules": "aacr", "angloamericancataloguingrules2nded": "aacr",
		"describingarchivesacontentstandard": "dacs", "resourcedescriptionandaccess": "rda", "localrules": "local",
	},
	"subject_source": {"artandarchitecturethesaurus": "aat", "gettyaat": "aat", "gettytgn": "tgn", "tgmii": "gmgpc"},
	"date_certainty": {
		"approximative": "approximate", "approximately": "approximate", "about": "approximate",
		"environ": "approximate", "estimated": "approximate", "uncertain": "questionable",
	},
	"resource_finding_aid_status": {"complete": "completed", "finished": "completed"},
	"instance_instance_type": {
		"video": "movingimages", "videos": "movingimages", "microfilm": "microform", "microfiche": "microform",
		"soundrecordings": "audio", "photographs": "graphicmaterials",
	},
	"file_version_use_statement": {"thumbnail": "imagethumbnail", "thumb": "imagethumbnail"},
	"linked_agent_archival_record_relators": {
		"auteur": "aut", "autor": "aut", "photographe": "pht", "fotograf": "pht", "donateur": "dnr",
	},
}

// countedLists name things, so that a singular and a plural mean the same. In a list of codes they need not.
var countedLists = []string{"extent_extent_type", "container_type", "instance_instance_type"}

// countryCodes are often written for the country's language, though each is the code of another: "se" is Sami.
var countryCodes = []string{"be", "br", "ch", "ee", "kr", "lu", "sa", "se", "si", "tw", "uk", "za"}

// Same returns the value of the list that means the same as another, or "" if none does for sure. It knows
// abbreviations, plurals, the labels that ArchivesSpace shows, and the names of standards, but no misspellings.
func (g *Guesser) Same(value string) string {
	key := ValueKey(value)
	if g.list == "language_iso639_2" && slices.Contains(countryCodes, key) {
		return ""
	}
	spellings := []string{key, otherNames[g.list][key], synonyms[key], standardCode(g.list, key)}
	if slices.Contains(countedLists, g.list) && key != "" {
		spellings = append(spellings, key+"s", key+"es", strings.TrimSuffix(key, "s"), strings.TrimSuffix(key, "es"))
	}
	if g.list == descriptionRules {
		spellings = append(spellings, onlyStandard(value))
	}
	for _, spelling := range spellings {
		if known := g.byKey[spelling]; known != "" {
			return known
		}
	}
	return g.byLabel(key)
}

// byLabel returns the value that has a label, which the value itself may follow: "Author (aut)".
func (g *Guesser) byLabel(key string) string {
	for _, own := range g.keys {
		known := g.byKey[own]
		if label := ValueKey(labels.Of(g.list, known)); key == label || key == label+own {
			return known
		}
	}
	return ""
}

// standards finds the rules of description in a sentence. Those with no code are known, but not in the usual list.
var standards = []struct {
	code    string
	pattern *regexp.Regexp
}{
	{"dacs", regexp.MustCompile(`(?i)\bDACS\b|describing\s+archives\W+a\s+content\s+standard`)},
	{"isadg", regexp.MustCompile(`(?i)\bISAD\W{0,2}G|general\s+international\s+standard\s+archival\s+description`)},
	{"aacr", regexp.MustCompile(`(?i)\bAACR|anglo-american\s+catalogu?ing\s+rules`)},
	{"rad", regexp.MustCompile(`\bRAD\b|(?i:rules\s+for\s+archival\s+description)`)},
	{"cco", regexp.MustCompile(`\bCCO\b|(?i:catalogu?ing\s+cultural\s+objects)`)},
	{"appm", regexp.MustCompile(`(?i)\bAPPM\b|archives,\s+personal\s+papers`)},
	{"rda", regexp.MustCompile(`\bRDA\b|(?i:resource\s+description\s+(?:and|&)\s+access)`)},
	{"", regexp.MustCompile(`(?i)\b(?:DCRM|local|in-house|not|non|pas|nicht|before|prior|predates|except|partly)\b`)},
}

// onlyStandard returns the code of the one standard that a sentence names without reserve, or "".
func onlyStandard(sentence string) string {
	var named []string
	for _, standard := range standards {
		if standard.pattern.MatchString(sentence) {
			named = append(named, standard.code)
		}
	}
	if len(named) != 1 {
		return ""
	}
	return named[0]
}
