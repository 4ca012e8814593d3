package datetext

import (
	"slices"
	"strings"
	"sync"

	"github.com/aspace-preflight/preflight/internal/suggest"
)

// The words here are in English, French, German, Dutch, Spanish, Italian and Portuguese, in small letters and without
// accents. In a phrase, "_" stands for a space, a full stop or both.

var monthNames = [12]string{
	"january janvier januar janner januari enero gennaio janeiro jan janv jany ene gen genn",
	"february fevrier februar feber februari febrero febbraio fevereiro feb febr feby fev fevr febb",
	"march mars marz maerz maart marzo marco mar mch mrz mrt",
	"april avril abril aprile apr apl avr abr",
	"may mai mei mayo maggio maio mag magg",
	"june juin juni junio giugno junho jun giu",
	"july juillet juli julio luglio julho jul juil juill lug",
	"august aout augustus agosto aug ago",
	"september septembre septiembre setiembre settembre setembro sep sept set sett",
	"october octobre oktober octubre ottobre outubro oct okt ott out",
	"november novembre noviembre novembro nov",
	"december decembre dezember diciembre dicembre dezembro dec dez dic",
}

var wordsOfKind = map[kind]string{
	season: `spring summer fall autumn winter christmas easter printemps ete automne hiver fruhling fruhjahr sommer
		herbst lente voorjaar zomer herfst najaar primavera verano otono invierno estate autunno inverno verao outono`,
	to:  "to through thru till until a au jusqu_a jusqu_au jusqu_en bis bis_zum tot tot_en_met al hasta ate fino_al",
	and: "and or also et ou und oder sowie en y e o ed",
	circa: `circa c ca cca cir circ approx approximately about abt around vers env environ um etwa gegen ungefahr
		omstreeks omstr rond ongeveer hacia aprox aproximadamente alrededor cerca verso intorno_al por_volta`,
	doubt: "probably prob possibly perhaps presumably presumed likely probablement vermutlich wohl vermoedelijk",
	bulk: `bulk predominant predominantly predominately mostly mainly chiefly primarily majority surtout principalement
		uberwiegend schwerpunkt merendeel voornamelijk principalmente predominante predominan prevalentemente`,
	inclusive: "inclusive incl",
	undated: `undated undate nd n_d no_date no_dates not_dated unknown sans_date s_d sd non_date non_datee ohne_datum
		o_d o_dat o_j ohne_jahr undatiert z_d z_j zd zj zonder_datum zonder_jaar ongedateerd sin_fecha s_f senza_data
		sem_data`,
	ongoing:    "present ongoing current continuing onward onwards ff nos_jours heute heden presente oggi",
	since:      "since from depuis a_partir seit ab vanaf sinds desde dal",
	before:     "before bef pre prior prior_to ante not_after avant vor voor antes prima",
	after:      "after aft post not_before apres nach na despues dopo depois",
	decadeWord: "annees jaren anos anni decada decade",
	centuryWord: `century centuries cent siecle siecles jahrhundert jahrhunderts jh jhd jhdt eeuw siglo siglos secolo
		secoli sec seculo seculos`,
	halfWord:    "half moitie halfte helft mitad meta metade",
	quarterWord: "quarter quart viertel kwart cuarto quarto",
	letterS:     "s",
	filler: `the of in on between within dated date dates year years season semester term written created made
		published issued printed recorded broadcast originally copyright cop ad a_d ce c_e
		le l de d du des entre von vom am im den dem der zwischen jahre laufzeit
		van tussen dd del el los di il tra fra do da em
		monday tuesday wednesday thursday friday saturday sunday mon tue tues wed thu thur thurs fri sat sun
		lundi mardi mercredi jeudi vendredi samedi dimanche montag dienstag mittwoch donnerstag freitag samstag sonntag
		maandag dinsdag woensdag donderdag vrijdag zaterdag zondag lunes martes miercoles jueves viernes sabado domingo
		lunedi martedi mercoledi giovedi venerdi sabato domenica`,
}

// parts gives the words for a part of a decade or century, with where it starts and ends in hundredths of that.
var parts = []struct {
	words    string
	from, to int
}{
	{"early beginning debut anfang fruhes begin principios inizio inicio", 0, 40},
	{"mid middle milieu mitte midden mediados meados", 30, 70},
	{"late end fin ende spates eind einde finales fine fim final", 60, 100},
}

var ordinals = []string{
	"first premiere premier erste eerste primera primer primeira", "second seconde deuxieme zweite tweede segunda",
	"third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth", "eleventh", "twelfth", "thirteenth",
	"fourteenth", "fifteenth", "sixteenth", "seventeenth", "eighteenth", "nineteenth", "twentieth",
}

// ordinalEndings may follow the figures of a day or a century.
var ordinalEndings = strings.Fields("st nd rd th d er re ere e eme ieme de ste o a")

// vocabulary gives the token of each word and phrase.
var vocabulary = sync.OnceValue(func() map[string]token {
	known := map[string]token{}
	add := func(words string, t token) {
		for word := range strings.FieldsSeq(words) {
			known[word] = t
		}
	}
	for k, words := range wordsOfKind {
		add(words, token{kind: k})
	}
	for i, names := range monthNames {
		add(names, token{kind: month, value: i + 1})
	}
	for _, p := range parts {
		add(p.words, token{kind: part, value: p.from, until: p.to})
	}
	for i, words := range ordinals {
		add(words, token{kind: number, value: i + 1, ordinal: true})
	}
	return known
})

// oftenMisspelt lists the words that are known even with a slip in them. Shorter ones are too like other words.
var oftenMisspelt = sync.OnceValue(func() []string {
	const shortest = 7
	words := strings.Fields(strings.Join(monthNames[:], " "))
	words = slices.DeleteFunc(words, func(word string) bool { return len(word) < shortest })
	return append(words, "circa", "undated", "unknown", "approximately")
})

// misspelt returns the token of the word that an unknown one is a slip for, or the zero token.
func misspelt(word string) token {
	sameInitial := slices.DeleteFunc(slices.Clone(oftenMisspelt()), func(w string) bool { return w[0] != word[0] })
	meant := suggest.Misspelt(word, sameInitial)
	if meant == "" || slices.Contains([]string{"updated", "augusta", "javier"}, word) {
		return token{}
	}
	return vocabulary()[meant]
}

var romanNumerals = strings.Fields("i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi")
