package extent

import (
	"slices"
	"strings"
)

// A joint is what stands between two clauses.
type joint int

const (
	adjacent joint = iota
	comma
	semicolon // or a full stop, or a dash
	andJoint
	plusJoint
)

func (j joint) adds() bool { return j >= andJoint }

// A parser reads this grammar. It gives up at any number that has no place in it.
//
//	statement = clause { joint clause }
//	clause    = [ opening | label ":" ] amount { remark }    "The collection consists of 3 boxes of letters"
//	          | unit ":" number                              "Boxes: 7"
//	          | words "(" statement ")"                      "16mm film (3 reels)"
//	          | { remark }                                   "black and white"
//	remark    = word | format | year | "(" anything ")" | contents
//	contents  = ( "in" | "including" | ":" | ... ) amounts   "in 2 boxes and 1 folder"
type parser struct {
	tokens  []token // those that are left
	amounts []amount
	// heading holds the words that came before the first amount in clauses of their own: "16mm film, 3 reels".
	heading []token
	// describing is set while the last thing read was a describing word, which an "and" may go on from.
	describing bool
}

// parse returns the amounts of a statement, without those that only say what another holds or is held in.
func parse(tokens []token) ([]amount, bool) {
	p := parser{tokens: openBrackets(tokens)}
	for first := true; ; first = false {
		j := adjacent
		if !first {
			j = p.joint()
		}
		if len(p.tokens) == 0 {
			return p.amounts, len(p.amounts) > 0 && !j.adds()
		}
		if left := len(p.tokens); !p.clause(j) || len(p.tokens) == left {
			return nil, false
		}
	}
}

// openBrackets takes the brackets off a whole statement, and off an addition: "3 boxes (plus 1 folder)".
func openBrackets(tokens []token) []token {
	alone := !slices.ContainsFunc(tokens[min(1, len(tokens)):], func(t token) bool { return t.class != mark })
	if at(tokens, 0).class == bracket && alone {
		return openBrackets(tokens[0].inside)
	}
	var opened []token
	for _, t := range tokens {
		if first := at(t.inside, 0).key; plus[first] || and[first] {
			opened = append(opened, t.inside...)
		} else {
			opened = append(opened, t)
		}
	}
	return opened
}

func (p *parser) next() token { return at(p.tokens, 0) }
func (p *parser) skip(n int)  { p.tokens = p.tokens[n:] }

func (p *parser) last() *amount { return &p.amounts[len(p.amounts)-1] }

// jointAt returns the joint that the tokens begin with, or adjacent.
func (p *parser) jointAt(tokens []token) joint {
	switch key := at(tokens, 0).key; {
	case key == ",":
		return comma
	case key == ";", key == ".", key == "-", key == "–", key == "—":
		return semicolon
	case and[key], key == "en" && p.inDutch():
		return andJoint
	case plus[key]:
		return plusJoint
	}
	return adjacent
}

func (p *parser) joint() joint {
	strongest := adjacent
	for j := p.jointAt(p.tokens); j != adjacent; j = p.jointAt(p.tokens) {
		strongest = max(strongest, j)
		p.skip(1)
		if key := p.next().key; key == "que" || key == "qu" { // "ainsi que"
			p.skip(1)
		}
	}
	return strongest
}

// inDutch reports whether "en" means "and". In French and Spanish it means "in".
func (p *parser) inDutch() bool {
	onlyDutch := func(u unit) bool { return u.in("nl") && !u.in("fr") && !u.in("es") && !u.in("en") }
	for i := range p.tokens {
		if u, _ := unitAt(p.tokens[i:]); onlyDutch(u) {
			return true
		}
	}
	return slices.ContainsFunc(p.amounts, func(a amount) bool { return onlyDutch(a.unit) })
}

func (p *parser) clause(j joint) bool {
	for _, read := range []func() (amount, int){p.labelledNumber, p.ledAmount, p.labelledAmount, p.bracketedAmount} {
		a, taken := read()
		if taken == 0 {
			continue
		}
		if len(p.amounts) == 0 && len(p.heading) > 0 {
			if j.adds() || !a.canMeasure(p.heading) {
				return false
			}
			a.reworded = true
		}
		a.joint = j
		p.amounts = append(p.amounts, a)
		p.skip(taken)
		p.describing = false
		return p.remarks()
	}
	return p.description(j)
}

// canMeasure reports whether an amount can be that of what the words name, rather than one more thing in a list.
func (a amount) canMeasure(words []token) bool {
	const longest = 12
	if len(words) > longest || slices.ContainsFunc(words, isNumberWord) ||
		slices.ContainsFunc(words, isMeasurement) && !namesUnit(words) {
		return false
	}
	if a.unit.kind != thing {
		return !a.number.article && a.unit.kind != size
	}
	for i := range words {
		if u, _ := unitAt(words[i:]); u.name == a.unit.name {
			return true
		}
	}
	// "Glass plates, 40 negatives" is one thing, but "Diaries, letters, 3 photographs" are three.
	return slices.ContainsFunc(words, func(t token) bool { return t.class == format })
}

// isMeasurement reports whether a token gives a height and a width.
func isMeasurement(t token) bool { return t.class == format && strings.ContainsAny(t.text, "xX×") }

// namesUnit reports whether the words before the first bracket have a unit among them.
func namesUnit(words []token) bool {
	for i := 0; i < len(words) && words[i].class != bracket; i++ {
		if _, taken := unitAt(words[i:]); taken > 0 {
			return true
		}
	}
	return false
}

// ledAmount reads an amount. The first one may have the opening of a sentence before it.
func (p *parser) ledAmount() (amount, int) {
	for i, t := range p.tokens {
		if a, taken := amountAt(p.tokens[i:]); taken > 0 && (i == 0 || !a.number.article || a.unit.kind != item) {
			a.reworded = a.reworded || i > 0
			return a, i + taken
		}
		if len(p.amounts) > 0 || !opening[t.key] && !total[t.key] {
			break
		}
	}
	return amount{}, 0
}

// label returns the words before a colon.
func (p *parser) label() []token {
	const longest = 6
	for i, t := range p.tokens[:min(len(p.tokens), longest+1)] {
		if t.key == ":" {
			return p.tokens[:i]
		}
		if t.class != word && t.class != format || including[t.key] {
			break
		}
	}
	return nil
}

func hasTotal(tokens []token) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return total[t.key] })
}

// labelledNumber reads "Total boxes: 7". "Box: 7" is where something is kept.
func (p *parser) labelledNumber() (amount, int) {
	label := p.label()
	if len(label) == 0 {
		return amount{}, 0
	}
	taken := len(label) + 1
	for roughly[at(p.tokens, taken).key] {
		taken++
	}
	n, words := numberAt(p.tokens[taken:])
	taken += words
	rest := parser{tokens: p.tokens[taken:]}
	switch next := rest.next(); {
	case next.text == "feet" && next.end-next.start < len(next.text): // "Linear feet: 5'"
		taken++
	case next.class == word && len(rest.label()) == 0 && !isJoint(next), next.class == format:
		return amount{}, 0
	case next.key == "-", next.key == "–", next.key == "to": // "Boxes: 1-5"
		return amount{}, 0
	}
	a, ok := countOf(label, n)
	if words == 0 || !ok {
		return amount{}, 0
	}
	a.end = p.tokens[taken-1].end
	return a, taken
}

// countOf makes an amount of a number and the words before it, if those are a unit.
func countOf(label []token, n number) (amount, bool) {
	a := amount{number: n, reworded: true, isTotal: hasTotal(label)}
	for counting[at(label, 0).key] || total[at(label, 0).key] {
		label = label[1:]
	}
	ok := len(label) > 0 && a.readUnit(label) == len(label)
	return a, ok && a.unit.kind != unknown && !a.unit.singular && !n.article && a.settle()
}

// labelledAmount reads "Extent: 2 boxes".
func (p *parser) labelledAmount() (amount, int) {
	label := p.label()
	if len(label) == 0 {
		return amount{}, 0
	}
	a, taken := amountAt(p.tokens[len(label)+1:])
	if _, counted := amountAt(label); taken == 0 || counted > 0 {
		return amount{}, 0
	}
	a.reworded = true
	a.described = !every(label, func(t token) bool { return opening[t.key] || total[t.key] || t.key == "volume" })
	a.isTotal = a.isTotal || hasTotal(label)
	return a, len(label) + 1 + taken
}

// bracketedAmount reads "16mm film (3 reels)" and "Photographs (40)".
func (p *parser) bracketedAmount() (amount, int) {
	words := slices.IndexFunc(p.tokens, func(t token) bool { return t.class != word && t.class != format })
	if year, _ := readDigits(p.next().text); sizeLength(p.tokens) > 0 || year.mayBeYear() {
		words = slices.IndexFunc(p.tokens, func(t token) bool { return t.class == bracket || t.class == mark })
	}
	if words <= 0 || p.tokens[words].class != bracket || len(p.amounts) > 0 && !p.last().described {
		return amount{}, 0
	}
	label, inside := p.tokens[:words], p.tokens[words].inside
	count := withoutRoughly(inside)
	if n, taken := numberAt(count); taken > 0 && taken == len(count) && !n.mayBeYear() {
		if a, ok := countOf(label, n); ok && !a.unit.kind.isMeasure() {
			a.described, a.end = true, p.tokens[words].end
			return a, words + 1
		}
	}
	amounts, ok := parse(inside)
	if !ok || len(amounts) != 1 || !amounts[0].canMeasure(label) || amounts[0].unit.kind == duration {
		return amount{}, 0
	}
	a := amounts[0]
	a.reworded, a.described = true, true
	return a, words + 1
}

// description reads a clause that has no amount. It fails if the clause adds something that it does not count.
func (p *parser) description(j joint) bool {
	before := p.tokens
	if j == plusJoint || j == andJoint && !p.describing {
		return false
	}
	if !p.remarks() {
		return false
	}
	words := before[:len(before)-len(p.tokens)]
	if len(p.amounts) == 0 {
		p.heading = append(p.heading, words...)
		return true
	}
	for i, t := range words {
		if isJoint(t) || t.class == format || t.key == ":" {
			break
		}
		// "3 boxes, oversize folder", but not "36 photographs; album 18 x 27 cm"
		u, _ := unitAt(words[i:])
		if u.kind.isContainer() && at(words, i+1).class != format {
			return false
		}
	}
	return true
}

// remarks passes over what follows up to the next clause.
func (p *parser) remarks() bool {
	for len(p.tokens) > 0 && p.jointAt(p.tokens) == adjacent {
		t := p.next()
		if len(p.amounts) > 0 {
			if _, taken := numberAt(p.tokens); at(p.tokens, taken).key == "of" && at(p.tokens, taken+1).key == "which" {
				return p.skipList(false) // "2 of which are oversize"
			}
			if found, ok := p.contents(); found {
				return ok
			}
			if _, taken := p.labelledNumber(); taken > 0 && !p.describing { // "Books: 3 Boxes: 1"
				return true
			}
		}
		a, taken := amountAt(p.tokens)
		switch n, _ := readDigits(t.text); {
		case p.describing && sizeLength(p.tokens) > 0, taken == 0 && sizeLength(p.tokens) > 0:
			p.skip(sizeLength(p.tokens) - 1)
		case taken > 0 && len(p.amounts) > 0 && !p.describing && !a.number.article:
			return true
		case taken > 0 && a.unit.kind != unknown && !a.number.article, t.class == digits && !n.mayBeYear():
			return false
		case t.class == bracket && len(p.amounts) == 0 && hasDigits(t.inside):
			return false
		}
		p.describing = p.describing || t.class != bracket
		if len(p.amounts) > 0 && t.class != bracket {
			a := p.last()
			a.described = a.described || of[t.key]
			a.remarked = true
		}
		p.skip(1)
	}
	return true
}

func withoutRoughly(tokens []token) []token {
	for roughly[at(tokens, 0).key] {
		tokens = tokens[1:]
	}
	return tokens
}

func hasDigits(tokens []token) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return t.class == digits })
}
