package xpath

import (
	"math"
	"math/big"
	"strconv"
)

type arithmetic struct {
	operator    string
	left, right term
}

func (a *arithmetic) eval(r *Run, f focus) sequence {
	x, hasX := r.operand(r.eval(a.left, f), a.operator)
	y, hasY := r.operand(r.eval(a.right, f), a.operator)
	if !hasX || !hasY {
		return nil
	}
	return sequence{r.calculate(a.operator, x, y)}
}

// operand returns the number in a sequence. Only in XPath 2.0 can there be none.
func (r *Run) operand(items sequence, user string) (number Item, found bool) {
	item, found := r.single(items, user)
	if !found {
		return doubleItem(math.NaN()), r.version1
	}
	return r.numeric(item, user), true
}

func (r *Run) numeric(item Item, user string) Item {
	switch item = r.atom(item); {
	case item.kind.temporal():
		fail("arithmetic on dates is not supported, and %s is given %s", user, r.describe(item))
	case r.version1:
		return doubleItem(r.number(item))
	case item.kind == untypedKind:
		return r.cast(item, atomicType{kind: doubleKind})
	case !item.kind.numeric():
		fail("%s takes a number, but is given %s", user, r.describe(item))
	}
	return item
}

func (r *Run) calculate(operator string, x, y Item) Item {
	k := max(x.kind, y.kind)
	if y.num == 0 && (operator == "idiv" || k != doubleKind && (operator == "div" || operator == "mod")) {
		fail("%s is divided by zero", r.describe(x))
	}
	if operator == "div" {
		k = max(k, decimalKind)
	}
	var n float64
	if k == decimalKind {
		r.spend(50)
		n = calculateExactly(operator, decimal(x.num), decimal(y.num))
	} else {
		n = calculateFloat(operator, x.num, y.num)
	}
	if operator == "idiv" {
		k = integerKind
	}
	return numberItem(k, n)
}

func calculateFloat(operator string, x, y float64) float64 {
	switch operator {
	case "+":
		return x + y
	case "-":
		return x - y
	case "*":
		return x * y
	case "div":
		return x / y
	case "idiv":
		return math.Trunc(x / y)
	}
	return math.Mod(x, y)
}

// decimal returns the shortest decimal that n stands for, so that 0.1 + 0.2 is 0.3. n must be finite.
func decimal(n float64) *big.Rat {
	exact, _ := new(big.Rat).SetString(strconv.FormatFloat(n, 'g', -1, 64))
	return exact
}

func calculateExactly(operator string, x, y *big.Rat) float64 {
	z := new(big.Rat)
	switch operator {
	case "+":
		z.Add(x, y)
	case "-":
		z.Sub(x, y)
	case "*":
		z.Mul(x, y)
	default:
		if z.Quo(x, y); operator != "div" {
			z.SetInt(new(big.Int).Quo(z.Num(), z.Denom()))
		}
		if operator == "mod" {
			z.Sub(x, z.Mul(z, y))
		}
	}
	n, _ := z.Float64()
	return n
}

// round is XPath's: a half goes towards positive infinity.
func round(n float64) float64 {
	whole := math.Floor(n)
	if n-whole >= 0.5 {
		whole++
	}
	return math.Copysign(whole, n)
}
