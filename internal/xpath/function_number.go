package xpath

import (
	"math"
	"math/big"
	"regexp"
	"strings"
)

var numberFunctions = map[string]*function{
	"number":        {most: 1, onContext: true, typ: numberType, body: toNumber},
	"floor":         onNumber(math.Floor),
	"ceiling":       onNumber(math.Ceil),
	"round":         onNumber(round),
	"abs":           onNumber(math.Abs),
	"sum":           {least: 1, most: 2, body: sum},
	"avg":           {least: 1, most: 1, typ: numberType, body: average},
	"min":           extreme(less),
	"max":           extreme(greater),
	"format-number": {least: 2, most: 2, typ: otherType, prepare: preparePicture, body: formatWithPicture},
}

func toNumber(a args) sequence {
	if item, found := a.item(0); found {
		return sequence{doubleItem(a.number(item))}
	}
	return sequence{doubleItem(math.NaN())}
}

func onNumber(f func(float64) float64) *function {
	return &function{least: 1, most: 1, typ: numberType, body: func(a args) sequence {
		if n, found := a.operand(a.items(0), a.name); found {
			return sequence{numberItem(n.kind, f(n.num))}
		}
		return nil
	}}
}

func (a args) total(items sequence) Item {
	total := integerItem(0)
	for _, item := range items {
		total = a.calculate("+", total, a.numeric(item, a.name))
	}
	return total
}

func sum(a args) sequence {
	items := a.items(0)
	if len(items) == 0 && a.has(1) {
		return a.atoms(a.items(1))
	}
	return sequence{a.total(items)}
}

func average(a args) sequence {
	items := a.items(0)
	if len(items) == 0 {
		return nil
	}
	return sequence{a.calculate("div", a.total(items), integerItem(len(items)))}
}

func extreme(better relation) *function {
	return &function{least: 1, most: 1, collation: true, body: func(a args) (best sequence) {
		var widest kind // numbers of several types all become the widest
		for _, item := range a.items(0) {
			if item = a.atom(item); item.kind == untypedKind {
				item = a.numeric(item, a.name)
			}
			if best == nil || a.compare(item, best[0], better) || math.IsNaN(item.num) {
				best = sequence{item}
			}
			widest = max(widest, item.kind)
			best[0].kind = widest
		}
		return best
	}}
}

// A picture is the second argument of format-number, in its plain forms, such as 00 and #,##0.00.
type picture struct{ wholeDigits, groupSize, leastDecimals, mostDecimals int }

var pictureForm = regexp.MustCompile(`^(#*|#+,#*|#*0+,)0+(\.(0+#*|#+))?$|^(#+,)?#+$`).MatchString

func parsePicture(text string) picture {
	if !pictureForm(text) || len(text) > 40 {
		fail("the picture %q of format-number() is not supported: only forms such as 00 and #,##0.00 are", text)
	}
	whole, fraction, _ := strings.Cut(text, ".")
	_, group, _ := strings.Cut(whole, ",")
	return picture{max(strings.Count(whole, "0"), 1), len(group), strings.Count(fraction, "0"), len(fraction)}
}

func preparePicture(_ *parser, c *call) {
	if text, ok := c.constantText(1); ok {
		parsePicture(text)
	}
}

func formatWithPicture(a args) sequence {
	n, _ := a.operand(a.items(0), a.name)
	p := parsePicture(a.str(1))
	if math.IsNaN(n.num) || math.IsInf(n.num, 0) {
		return str(formatNumber(n, true))
	}
	a.spend(50)
	digits := roundHalfToEven(decimal(math.Abs(n.num)), p.mostDecimals).String()
	digits = strings.Repeat("0", max(p.wholeDigits+p.mostDecimals-len(digits), 0)) + digits
	text, fraction := digits[:len(digits)-p.mostDecimals], digits[len(digits)-p.mostDecimals:]
	for i := len(text) - p.groupSize; p.groupSize > 0 && i > 0; i -= p.groupSize {
		text = text[:i] + "," + text[i:]
	}
	if fraction = fraction[:max(len(strings.TrimRight(fraction, "0")), p.leastDecimals)]; fraction != "" {
		text += "." + fraction
	}
	if math.Signbit(n.num) {
		text = "-" + text
	}
	return str(text)
}

// roundHalfToEven returns n, which is not negative, in units of its last decimal place.
func roundHalfToEven(n *big.Rat, decimals int) *big.Int {
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(decimals)), nil)
	units, rest := new(big.Int).QuoRem(scale.Mul(scale, n.Num()), n.Denom(), new(big.Int))
	if half := rest.Lsh(rest, 1).Cmp(n.Denom()); half > 0 || half == 0 && units.Bit(0) == 1 {
		units.Add(units, big.NewInt(1))
	}
	return units
}
