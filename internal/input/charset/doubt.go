package charset

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Nothing in a file says which code page it is in. Text in any other than Windows-1252 reads as nonsense in that one,
// and this file looks for such nonsense.

// The marks that western text has beside letters.
const (
	marksInWords     = "’‘´–—…·ºª°\u00a0\u00ad"
	marksBeforeWords = marksInWords + "“”„‚«»‹›¿¡•©§×µ"
	marksAfterWords  = marksInWords + "“”«»‹›•©®™²†×"
)

// alphabets holds the accented letters of each western language. One word has those of only one.
var alphabets = []string{
	"àâæçèéêëîïôœùûüÿ", "äöüßé", "áéíñóúü", "àáâãçéêíóôõúü", "àèéìíòóù", "àçèéíïòóúü", // French to Catalan
	"æøåéèóòô", "äöåéšž", "áéèëíïóöúü", "áæðéíóöúýþ", "šžáéíóúý", // Danish to Icelandic; Czech names
}

// strayWords returns the words of data that have a byte which is not UTF-8.
// A word here is a run of ASCII letters and of anything that is not ASCII.
func strayWords(data string) (words []string) {
	for word := range strings.FieldsFuncSeq(data, endsWord) {
		if !utf8.ValidString(word) {
			words = append(words, word)
		}
	}
	return words
}

func endsWord(r rune) bool { return r < utf8.RuneSelf && !unicode.IsLetter(r) }

// cannotBeWestern reports whether a word has a byte with no meaning in Windows-1252, or is made of accented letters
// and signs, as Cyrillic, Greek and Asian words are.
func cannotBeWestern(word string) bool {
	run := 0
	for _, r := range FromWindows1252(word) {
		if run++; r < utf8.RuneSelf || strings.ContainsRune(marksBeforeWords+marksAfterWords, r) {
			run = 0
		}
		if run >= 4 || r == utf8.RuneError {
			return true
		}
	}
	return false
}

// unlikelyWestern reports whether the words read badly as Windows-1252, as Central European, Turkish, Mac and DOS
// text does. A long text may have a few odd words, which are slips of typing or foreign names.
func unlikelyWestern(words []string) bool {
	const wordsPerSlip = 40
	var all strings.Builder
	odd := 0
	for _, word := range words {
		text := FromWindows1252(word)
		if cannotBeWestern(word) || signForLetter.MatchString(text) {
			return true
		}
		if hasOddMark([]rune(text)) || slices.ContainsFunc(strings.FieldsFunc(text, isMark), hasOddLetter) {
			odd++
		}
		all.WriteString(strings.ToLower(text))
	}
	if odd*wordsPerSlip > len(words) {
		return true
	}
	// Turkish ğ, ı and ş read as Icelandic letters, but Icelandic has others beside them.
	return strings.ContainsAny(all.String(), "ðýþ") && !strings.ContainsAny(all.String(), "áæíóú")
}

// signForLetter finds the signs that Polish and Slovak letters read as, inside a word.
var signForLetter = regexp.MustCompile(`\pL[³¹¿¾¶±£¥¼]\pL`)

func isMark(r rune) bool { return !unicode.IsLetter(r) || strings.ContainsRune("ºªµƒˆ", r) }

// hasOddMark reports whether a sign touches a letter where none does in western text: "Wa³êsa", "Caf‚".
func hasOddMark(word []rune) bool {
	for i, r := range word {
		after, before := i > 0 && !isMark(word[i-1]), i+1 < len(word) && !isMark(word[i+1])
		switch {
		case !isMark(r), r > 0xFF && !inWindows1252(r):
		case strings.ContainsRune("ƒˆ˜¤¦¨¬¯¸", r),
			after && before && !strings.ContainsRune(marksInWords, r),
			after && !strings.ContainsRune(marksAfterWords, r),
			before && !strings.ContainsRune(marksBeforeWords, r):
			return true
		}
	}
	return false
}

func inWindows1252(r rune) bool {
	_, ok := charmap.Windows1252.EncodeRune(r)
	return ok
}

// hasOddLetter reports whether an accented letter stands where no western language has it: "CafŽ", "Poznañ", "Dvoøák".
func hasOddLetter(text string) bool {
	const vowels = "aeiouyáéíóú"
	word, lower := []rune(text), []rune(" "+strings.ToLower(text)+" ")
	accents := ""
	for i, r := range word {
		if r < utf8.RuneSelf {
			continue
		}
		previous, letter, next := lower[i], lower[i+1], lower[i+2]
		accents += string(letter)
		switch {
		case unicode.IsUpper(r) && i > 0 && slices.ContainsFunc(word, unicode.IsLower),
			letter == 'ñ' && !strings.ContainsRune(vowels, next),
			letter == 'õ' && next != 'e',
			(letter == 'ì' || letter == 'ù') && next != ' ',
			letter == 'š' && !strings.ContainsAny(string(previous)+string(next), vowels+" "),
			len(word) == 1 && !strings.ContainsRune("àáåèéíóôøö", letter):
			return true
		}
	}
	if count := utf8.RuneCountInString(accents); count >= 3 && count == len(word) {
		return true
	}
	for _, alphabet := range alphabets {
		if strings.Trim(accents, alphabet) == "" {
			return false
		}
	}
	return true
}
