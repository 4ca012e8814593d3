package ead2002

import (
	"regexp"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
)

// The names of encodings that the importer's parser takes, in any letter case. They are fewer than the registered
// ones: "cp1252", "macintosh" and "ISO-8859-10" are not among them. Those of EBCDIC are left out here, since no file
// whose declaration can be read is in one.
var (
	asciiName = regexp.MustCompile(
		`^(?i:(US-|CS)?ASCII|US|ISO646-US|ISO-IR-6|ANSI_X3\.4-19(68|86)|(IBM-?|CP)367)$`)
	otherEncodingName = regexp.MustCompile(`^(?i:` + strings.Join([]string{
		`UTF-8|UTF-16(BE|LE)?`,
		`WINDOWS-125[0-8]`,
		`ISO[-_]8859-([1-9]|15)|ISO-8859-(13|8-I)|(L|LATIN|CSISOLATIN)[1-5]|LATIN-9|(IBM-?|CP)819`,
		`ISO-IR-(100|101|109|110|126|127|138|144|148|149)|(CSISOLATIN)?(CYRILLIC|ARABIC|GREEK|HEBREW)`,
		`GREEK8|ELOT_928|ECMA-11[48]|ASMO-708|KOI8-R|CSKOI8R|TIS-620`,
		`(IBM-?|CP)(437|775|850|852|855|857|86[0-689])|CSIBM(855|857|86[013-689])|IBM-858|(IBM|CP|CCSID)00858`,
		`CSPC(8CODEPAGE437|775BALTIC|850MULTILINGUAL|P852|862LATINHEBREW)|CP-(IS|AR|GR)`,
		`(CS)?BIG5|(CS)?GB2312|GB18030|GBK|(CP|MS|WINDOWS-)936`,
		`SHIFT_JIS|CSSHIFTJIS|MS_KANJI|WINDOWS-31J|CSWINDOWS31J|EUC-JP|CSEUCPKDFMTJAPANESE|ISO-2022-(JP|KR|CN)`,
		`CSISO2022(JP|KR)|EUC-KR|CSEUCKR|KS_C_5601-198[79]|KSC_5601|KOREAN|CSKSC56011987`,
	}, "|") + `)$`)
)

func knownToImporter(name string) bool { return isASCII(name) || otherEncodingName.MatchString(name) }

func isASCII(name string) bool { return asciiName.MatchString(name) }

// registered returns the encoding that the importer's parser reads a name as, or nil.
func registered(name string) encoding.Encoding {
	if !knownToImporter(name) {
		return nil
	}
	if found, _ := ianaindex.IANA.Encoding(strings.Replace(strings.ToUpper(name), "IBM-", "IBM", 1)); found != nil {
		return found
	}
	found, _ := htmlindex.Get(name) // nil where unknown
	return found
}
