package ead2002

import (
	"html"
	"strings"
)

// CharacterEntity returns the character that a name such as "eacute" stands for in the ISO entity sets of the EAD
// 2002 DTD, or in HTML.
func CharacterEntity(name string) (char string, known bool) {
	name = strings.TrimPrefix(name, "b.") // the bold Greek set
	if char, known = isoOnlyEntities[name]; known {
		return char, true
	}
	char = html.UnescapeString("&" + name + ";")
	// HTML also reads a known name at the start of an unknown one, and then leaves the rest.
	if len(char) > 1 && strings.HasSuffix(char, ";") {
		return "", false
	}
	return char, true
}

// isoOnlyEntities holds the names that HTML did not take over: mostly two sets of Greek letters.
var isoOnlyEntities = func() map[string]string {
	entities := map[string]string{
		"sfgr": "ς", "idiagr": "ΐ", "udiagr": "ΰ", "epsis": "∊", "thetas": "θ", "phis": "φ", "ang90": "∟",
	}
	names := strings.Fields(`agr bgr ggr dgr egr zgr eegr thgr igr kgr lgr mgr ngr xgr ogr pgr rgr sgr tgr ugr phgr khgr
		psgr ohgr aacgr eacgr eeacgr iacgr oacgr uacgr ohacgr idigr udigr`)
	for i, letter := range []rune("αβγδεζηθικλμνξοπρστυφχψωάέήίόύώϊϋ") {
		name, capitals := names[i], 1
		if name[1] == 'h' || name[:2] == "ee" || name[:2] == "ps" {
			capitals = 2
		}
		entities[name] = string(letter)
		entities[strings.ToUpper(name[:capitals])+name[capitals:]] = strings.ToUpper(string(letter))
	}
	return entities
}()
