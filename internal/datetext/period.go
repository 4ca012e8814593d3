package datetext

import "slices"

// readPeriods makes one token of each decade and century.
func readPeriods(tokens []token) []token {
	if !slices.ContainsFunc(tokens, mayMarkPeriod) {
		return tokens
	}
	tokens = readDecades(readFractions(tokens))
	for i, t := range tokens {
		// "19th c." and "s. XIX"
		abbreviated := t.kind == letterS || t.kind == circa && i > 0 && tokens[i-1].ordinal
		if t.kind != centuryWord && !abbreviated {
			continue
		}
		tokens[i].kind = unreadable
		if markCenturies(tokens, i, -1) || markCenturies(tokens, i, +1) {
			tokens[i].kind = filler
		}
	}
	for i, t := range tokens {
		if t.kind == roman && t.ordinal && t.value > 10 { // French leaves the word out: "XVIe"
			tokens[i] = century(t)
		}
	}
	return without(tokens, filler)
}

func mayMarkPeriod(t token) bool {
	return t.ordinal || t.kind == letterS || t.kind == decadeWord || t.kind == centuryWord
}

func without(tokens []token, k kind) []token {
	return slices.DeleteFunc(tokens, func(t token) bool { return t.kind == k })
}

// readFractions makes a part of "first half" and "3rd quarter".
func readFractions(tokens []token) []token {
	for i := range tokens {
		for _, pattern := range []string{"nh", "n.h", "nq", "n.q"} {
			if !startsWith(tokens[i:], pattern) {
				continue
			}
			size := 25
			if pattern[len(pattern)-1] == byte(halfWord) {
				size = 50
			}
			if n := tokens[i].value; n >= 1 && n*size <= 100 {
				for j := range pattern {
					tokens[i+j].kind = filler
				}
				tokens[i] = token{kind: part, value: (n - 1) * size, until: n * size}
			}
		}
	}
	return without(tokens, filler)
}

// readDecades reads "1950s", "the 1950s and 60s" and "années 1950".
func readDecades(tokens []token) []token {
	var announced bool // by a word before the years
	var latest int
	for i := range tokens {
		t := &tokens[i]
		if t.kind == decadeWord {
			announced, t.kind = true, filler
		}
		plural := i+1 < len(tokens) && tokens[i+1].kind == letterS && !tokens[i+1].spaced
		if t.kind == number && plural && latest > 0 && t.value > latest%100 {
			t.kind, t.value = year, latest/100*100+t.value
		}
		if t.kind != year {
			continue
		}
		latest = t.value
		if t.value%10 == 0 && t.until == 0 && (plural || announced) {
			t.until = t.value + 9
			if plural {
				tokens[i+1].kind = filler
			}
		}
	}
	tokens = without(tokens, filler)
	settleHundreds(tokens)
	return tokens
}

// settleHundreds decides whether "1800s" or "1900s" is a decade or a century. Beside other years it is a decade. With
// "early", "mid" or "late" it is a century, and so it is alone, but for "1900s", which is as often one as the other.
func settleHundreds(tokens []token) {
	for i, t := range tokens {
		if t.kind != year || t.digits != 4 || t.value%100 != 0 || t.until != t.value+9 || t.value >= 2000 {
			continue
		}
		var besideYear, besideHundreds bool
		for j, other := range tokens {
			if j != i && other.kind == year {
				roundNumber := other.value%100 == 0 && other.until != 0
				besideHundreds = besideHundreds || roundNumber
				isNear := other.value >= t.value-100 && other.value < t.value+100
				besideYear = besideYear || isNear && !roundNumber
			}
		}
		hasPart := i > 0 && tokens[i-1].kind == part || i > 1 && startsWith(tokens[i-2:], "p-")
		switch {
		case besideYear && !hasPart:
		case hasPart || besideHundreds || t.value < 1900:
			tokens[i].until = t.value + 99
		default:
			tokens[i].kind = unreadable
		}
	}
}

func century(t token) token {
	if t.value < 11 || t.value > 21 {
		return token{kind: unreadable}
	}
	return token{kind: year, value: (t.value - 1) * 100, until: t.value*100 - 1, spaced: t.spaced}
}

// markCenturies makes centuries of the numbers on one side of a word for "century", as in "17th-19th century" and
// "siglos XVIII y XIX". It reports whether there were any.
func markCenturies(tokens []token, word, step int) (found bool) {
	for i := word + step; i >= 0 && i < len(tokens); i += step {
		switch t := tokens[i]; t.kind {
		case number, roman:
			if found && t.kind == number && !t.ordinal && tokens[i-step].kind == comma {
				return found // "May 15, 19th century"
			}
			tokens[i], found = century(t), true
		case dot, hyphen, to, slash, and, comma, part:
		default:
			return found
		}
	}
	return found
}
