package accessions

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/datetext"
	"github.com/aspace-preflight/preflight/internal/table"
)

// The orders in which a date like 5/4/2001 can be meant.
const (
	monthFirstOrder = "month first"
	dayFirstOrder   = "day first"
	mixedOrder      = "mixed"
)

// columnOrders returns, by column, the order that its dates with only one reading show, or mixedOrder.
func (c *checker) columnOrders() map[int]string {
	if c.orders != nil {
		return c.orders
	}
	c.orders = map[int]string{}
	c.eachCell(func(v value, _ table.Cell) {
		if !v.Column.HoldsDate() {
			return
		}
		monthFirst, dayFirst := c.inOrder(v, monthFirstOrder), c.inOrder(v, dayFirstOrder)
		order := monthFirstOrder
		if monthFirst == "" {
			order = dayFirstOrder
		}
		// 25/4/01 shows nothing: it could begin with its year.
		if (monthFirst == "") == (dayFirst == "") || order == dayFirstOrder && couldBeginWithYear(v.Text) {
			return
		}
		if earlier := c.orders[v.Index]; earlier != "" && earlier != order {
			order = mixedOrder
		}
		c.orders[v.Index] = order
	})
	return c.orders
}

func couldBeginWithYear(text string) bool {
	m := accessioncsv.Figures(text)
	return len(m[2]) == 2 && m[2] <= "31"
}

// inOrder returns the day that a date in figures means in an order, or "". A year of two figures is the latest that
// is not to come, but in the user-defined dates, which may lie ahead.
func (c *checker) inOrder(v value, order string) string {
	m := accessioncsv.Figures(v.Text)
	if m == nil || len(m[0]) > 2 {
		return ""
	}
	var d accessioncsv.Day
	d.Month, _ = strconv.Atoi(m[0]) // the pattern allows only digits
	d.Day, _ = strconv.Atoi(m[1])
	d.Year, _ = strconv.Atoi(m[2])
	if order == dayFirstOrder {
		d.Month, d.Day = d.Day, d.Month
	}
	if len(m[2]) == 2 && !strings.HasPrefix(v.Column.Name, "user_defined") {
		d = c.inThePast(d)
	}
	if d.Year < earliestYear || !d.Exists() {
		return ""
	}
	return d.ISO()
}

// earliestYear is that of the first date that is not taken for a slip of typing.
const earliestYear = 1000

// inThePast gives a day the latest century in which it is not to come.
func (c *checker) inThePast(d accessioncsv.Day) accessioncsv.Day {
	today := accessioncsv.DayOf(c.target.Today)
	d.Year = today.Year/100*100 + d.Year%100
	if d.ISO() > today.ISO() {
		d.Year -= 100
	}
	return d
}

// askDay asks which day a cell means. For dates in figures, that is one question about the order of a whole column.
func (c *checker) askDay(f *fault) {
	v := f.at
	monthFirst, dayFirst := c.inOrder(v, monthFirstOrder), c.inOrder(v, dayFirstOrder)
	shown := c.columnOrders()[v.Index]
	if monthFirst == "" && dayFirst == "" || shown == mixedOrder {
		f.askCell("Which day is meant by %s in %s?", quoted(v), v.Column.Name)
		if shown != mixedOrder || monthFirst == "" && dayFirst == "" {
			f.infer(c.impliedDay(v))
		}
		return
	}
	text := "Does the day or the month come first in the dates of " + v.Column.Name + ", such as " + quoted(v) + "?"
	f.ask(text, func(e *editor, answer string) error {
		order, err := ask.Choose(answer, monthFirstOrder, dayFirstOrder)
		if err == nil { // a date with one reading keeps that
			e.rewrite(v, cmp.Or(c.inOrder(v, order), monthFirst, dayFirst))
		}
		return err
	}).forAll("order").offer(monthFirstOrder, dayFirstOrder)
	if shown != "" && c.inOrder(v, shown) != "" {
		f.infer(shown)
	}
}

// impliedDay returns the one day that a cell gives in words, or as Excel's number, or "".
func (c *checker) impliedDay(v value) string {
	const from1927, to2064 = 10_000, 60_000
	text := strings.TrimSpace(v.Text)
	if days, err := strconv.Atoi(text); err == nil && len(text) == 5 && days >= from1927 && days < to2064 {
		day := table.Cell{Type: table.Day, Number: float64(days)}
		if day.Time().After(c.target.Today) {
			return ""
		}
		return day.Value()
	}
	d, ok := accessioncsv.ParseDay(text, c.target.Today)
	if ok && shortYearLast.MatchString(text) && v.Column.Field == "accession_date" {
		return c.inThePast(d.Day).ISO()
	}
	return oneDay(text)
}

// shortYearLast is Excel's 4-May-55.
var shortYearLast = regexp.MustCompile(`^\d{1,2}-` + excelMonth + `-\d\d$`)

// oneDay returns the day that a text plainly gives, or "".
func oneDay(text string) string {
	r, ok := datetext.Read(text)
	if !ok || r.Begin != r.End || r.Begin.Day == 0 || r.Certainty != "" || r.Limit {
		return ""
	}
	return r.Begin.String()
}
