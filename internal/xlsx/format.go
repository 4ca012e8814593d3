package xlsx

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
)

type styleSheet struct {
	Custom []struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Cells []struct {
		Format int `xml:"numFmtId,attr"`
	} `xml:"cellXfs>xf"`
}

// builtInFormats holds those of Excel's own number formats that change what a number means.
var builtInFormats = map[int]string{
	2: "0.00", 9: "0%", 10: "0.00%", 14: "m/d/yy", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 22: "m/d/yy h:mm",
	18: "h:mm", 19: "h:mm:ss", 20: "h:mm", 21: "h:mm:ss", 45: "mm:ss", 46: "h:mm:ss",
	27: "yyyy m d", 30: "m/d/yy", 31: "yyyy m d", 36: "yyyy m d", 57: "yyyy m d", 58: "yyyy m d", // East Asian dates
}

func (s *styleSheet) formats() []numberFormat {
	custom := map[int]string{}
	for _, format := range s.Custom {
		custom[format.ID] = format.Code
	}
	formats, parsed := make([]numberFormat, len(s.Cells)), map[int]numberFormat{}
	for i, cell := range s.Cells {
		format, known := parsed[cell.Format]
		if !known {
			format = parseFormat(cmp.Or(custom[cell.Format], builtInFormats[cell.Format]))
			parsed[cell.Format] = format
		}
		formats[i] = format
	}
	return formats
}

// A numberFormat says how to show a number. It keeps what bears on meaning, such as the zeros of an identifier, and
// leaves out currency signs and thousands separators. It never rounds a digit away.
type numberFormat struct {
	layout  string // of a date or time
	percent bool
	// mask has a 0 for each digit that is always shown, among characters that stand for themselves: "000", "A-0000.00".
	mask string
}

var (
	literals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].`)
	maskForm = regexp.MustCompile(`^(?:[0 ./-]|"[^"0.]*"|\\[^0])+$`)
)

func parseFormat(code string) numberFormat {
	const longest = 255 // Excel's limit
	code, _, _ = strings.Cut(code[:min(len(code), longest)], ";")
	switch bare := strings.ToLower(literals.ReplaceAllString(code, "")); {
	case strings.Contains(bare, "d"):
		return numberFormat{layout: time.DateOnly}
	case strings.Contains(bare, "y") && strings.Contains(bare, "m"):
		return numberFormat{layout: "2006-01"}
	case strings.Contains(bare, "y"):
		return numberFormat{layout: "2006"}
	case strings.Contains(bare, "s"):
		return numberFormat{layout: time.TimeOnly}
	case strings.Contains(bare, "h"):
		return numberFormat{layout: "15:04"}
	case strings.Contains(bare, "%"):
		return numberFormat{percent: true}
	case strings.Contains(bare, "0") && maskForm.MatchString(code):
		return numberFormat{mask: strings.NewReplacer(`"`, "", `\`, "").Replace(code)}
	}
	return numberFormat{}
}

func (f numberFormat) show(number float64, from1904 bool) string {
	const lastSerial = 2958466 // after 31 December 9999
	switch {
	case f.layout != "" && number >= 0 && number < lastSerial:
		return serialTime(number, from1904).Format(f.layout)
	case f.percent:
		return digits(number*100) + "%"
	case f.mask != "" && number >= 0:
		return masked(digits(number), f.mask)
	}
	return digits(number)
}

// digits writes a number in full, to the 15 places that Excel keeps.
func digits(number float64) string {
	number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 15, 64), 64)
	return strconv.FormatFloat(number, 'f', -1, 64)
}

func masked(number, mask string) string {
	whole, fraction, _ := strings.Cut(number, ".")
	wholeMask, fractionMask, pointed := strings.Cut(mask, ".")
	first := strings.IndexByte(wholeMask, '0')
	if first < 0 || strings.Trim(fractionMask, "0") != "" || fraction != "" && !strings.HasSuffix(wholeMask, "0") {
		return number
	}
	shown := []byte(wholeMask)
	for i := len(shown) - 1; i >= 0 && whole != ""; i-- {
		if shown[i] == '0' {
			shown[i], whole = whole[len(whole)-1], whole[:len(whole)-1]
		}
	}
	text := string(shown[:first]) + whole + string(shown[first:])
	if pointed || fraction != "" {
		text += "." + fraction + fractionMask[min(len(fraction), len(fractionMask)):]
	}
	return text
}

// serialTime reads a count of days. Excel believes in a 29 February 1900, so the days before it are one out.
func serialTime(days float64, from1904 bool) time.Time {
	start := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if from1904 {
		start = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	} else if days < 61 {
		start = start.AddDate(0, 0, 1)
	}
	whole, part := math.Modf(days)
	return start.AddDate(0, 0, int(whole)).Add(time.Duration(math.Round(part*24*60*60)) * time.Second)
}
