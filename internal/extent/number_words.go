package extent

import (
	"slices"
	"strings"
	"sync"
)

// A numberLanguage has the words that the numbers of one language are made of.
type numberLanguage struct {
	// counting names the numbers from 1 to 19, and tens those from 20 to 90. A slash parts the forms of one.
	counting, tens string
	// hundreds names 100 and, where they are words of their own, its multiples.
	hundreds, thousand string
	// joint may stand between two words of a number.
	joint string
	// onesFirst is for "einundzwanzig", and scores for "quatre-vingt-dix".
	onesFirst, scores bool
}

// numberLanguages begins with English.
var numberLanguages = []numberLanguage{{
	counting: "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen " +
		"seventeen eighteen nineteen",
	tens:     "twenty thirty forty fifty sixty seventy eighty ninety",
	hundreds: "hundred", thousand: "thousand", joint: "and",
}, {
	counting: "un/une deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize dixsept " +
		"dixhuit dixneuf",
	tens:     "vingt/vingts trente quarante cinquante soixante septante huitante nonante",
	hundreds: "cent/cents", thousand: "mille", joint: "et", scores: true,
}, {
	counting: "ein/eine zwei drei vier funf sechs sieben acht neun zehn elf zwolf dreizehn vierzehn funfzehn " +
		"sechzehn siebzehn achtzehn neunzehn",
	tens:     "zwanzig dreißig/dreissig vierzig funfzig sechzig siebzig achtzig neunzig",
	hundreds: "hundert", thousand: "tausend", joint: "und", onesFirst: true,
}, {
	counting: "een twee drie vier vijf zes zeven acht negen tien elf twaalf dertien veertien vijftien zestien " +
		"zeventien achttien negentien",
	tens:     "twintig dertig veertig vijftig zestig zeventig tachtig negentig",
	hundreds: "honderd", thousand: "duizend", joint: "en", onesFirst: true,
}, {
	counting: "un/uno/una dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciseis " +
		"diecisiete dieciocho diecinueve",
	tens: "veinte/veinti treinta cuarenta cincuenta sesenta setenta ochenta noventa",
	hundreds: "cien/ciento doscientos/doscientas trescientos/trescientas cuatrocientos/cuatrocientas " +
		"quinientos/quinientas",
	thousand: "mil", joint: "y",
}, {
	counting: "un/uno/una due tre quattro cinque sei sette otto nove dieci undici dodici tredici quattordici " +
		"quindici sedici diciassette diciotto diciannove",
	tens:     "venti/vent trenta/trent quaranta/quarant cinquanta/cinquant sessanta settanta ottanta novanta",
	hundreds: "cento", thousand: "mille/mila",
}, {
	counting: "um/uma dois/duas tres quatro cinco seis sete oito nove dez onze doze treze catorze quinze dezesseis " +
		"dezessete dezoito dezenove",
	tens:     "vinte trinta quarenta cinquenta sessenta setenta oitenta noventa",
	hundreds: "cem/cento duzentos/duzentas trezentos/trezentas quatrocentos/quatrocentas quinhentos/quinhentas",
	thousand: "mil", joint: "e",
}}

const jointValue = -1

// numberWords has the value of each word, for each of numberLanguages.
var numberWords = sync.OnceValue(func() []map[string]int {
	var all []map[string]int
	for _, language := range numberLanguages {
		values := map[string]int{}
		add := func(list string, first, step int) {
			for i, forms := range strings.Fields(list) {
				for form := range strings.SplitSeq(forms, "/") {
					values[form] = first + i*step
				}
			}
		}
		add(language.counting, 1, 1)
		add(language.tens, 20, 10)
		add(language.hundreds, 100, 100)
		add(language.thousand, 1000, 0)
		add(language.joint, jointValue, 0)
		all = append(all, values)
	}
	return all
})

var articles = setOf("a an single un une una uno um uma ein eine een")

// wordsAt reads the longest whole number in words that the tokens begin with.
func wordsAt(tokens []token) (n number, taken int) {
	for i, language := range numberLanguages {
		var values []int
		for words, t := range tokens {
			if t.key == "," && at(tokens, words-1).key == "thousand" {
				continue
			}
			more := splitNumberWord(t.key, numberWords()[i])
			if words == 0 && i == 0 && t.key == "a" {
				more = []int{1}
			}
			if t.class != word || more == nil {
				break
			}
			values = append(values, more...)
			if value, ok := language.add(values); ok && words >= taken {
				n, taken = number{value: float64(value), spelt: true, foreign: i > 0}, words+1
			}
		}
	}
	if taken <= 1 && articles[at(tokens, 0).key] {
		n, taken = number{value: 1, spelt: true, article: true}, 1
	}
	if n.value == 1 && at(tokens, taken).key == "single" {
		taken++
	}
	return n, taken
}

// splitNumberWord returns the values of the words that a word is made of, or nil if it is no number.
func splitNumberWord(key string, values map[string]int) []int {
	const longest = 14
	for end := min(len(key), longest); end > 0; end-- {
		value, ok := values[key[:end]]
		if ok && end == len(key) {
			return []int{value}
		}
		if ok {
			if rest := splitNumberWord(key[end:], values); rest != nil {
				return append([]int{value}, rest...)
			}
		}
	}
	return nil
}

// add returns the number that words of these values make. It fails for words in an order that no number has.
func (l numberLanguage) add(values []int) (sum int, ok bool) {
	if values[0] == jointValue || values[len(values)-1] == jointValue {
		return 0, false
	}
	values = slices.DeleteFunc(slices.Clone(values), func(value int) bool { return value == jointValue })
	thousands, group := 0, 0
	for _, value := range values {
		switch last := group % 100; {
		case value == 1000 && thousands == 0:
			thousands, group = max(group, 1)*1000, 0
		case value == 100 && group < 100:
			group = max(group, 1) * 100
		case value == 20 && last == 4 && l.scores:
			group += 80 - 4
		case group == 0 && value < 1000,
			last == 0 && value < 100,
			last >= 20 && last%10 == 0 && value < 10 && !l.onesFirst,
			last < 10 && value >= 20 && value < 100 && l.onesFirst,
			(last == 60 || last == 80) && value < 20 && l.scores:
			group += value
		default:
			return 0, false
		}
	}
	return thousands + group, true
}

// fractionWords has the fractions in words, with their spaces left out.
var fractionWords = map[string]float64{
	"half": .5, "ahalf": .5, "onehalf": .5, "quarter": .25, "aquarter": .25, "onequarter": .25, "onefourth": .25,
	"threequarters": .75, "threefourths": .75, "athird": .333, "onethird": .333, "twothirds": .667,
	"undemi": .5, "unedemi": .5, "einhalber": .5, "einehalbe": .5, "eenhalve": .5, "anderthalb": 1.5, "anderhalve": 1.5,
}

// fractionWordsAt reads "half a" or "three quarters of a" before a unit. A "half manuscript box" is a kind of box.
func fractionWordsAt(tokens []token) (n number, taken int) {
	if at(tokens, 0).class != word { // "2 half boxes" are two
		return number{}, 0
	}
	value, taken := fractionWords[at(tokens, 0).key+at(tokens, 1).key], 2
	if value == 0 || at(tokens, 1).class != word {
		value, taken = fractionWords[at(tokens, 0).key], 1
	}
	if value == 0 {
		return number{}, 0
	}
	for _, filler := range []string{"of", "a", "an"} {
		if at(tokens, taken).key == filler {
			taken++
		}
	}
	u, _ := unitAt(tokens[taken:])
	if !u.kind.isMeasure() && !u.kind.isContainer() && at(tokens, taken-1).key == "half" {
		return number{}, 0
	}
	return number{value: value, spelt: true}, taken
}
