package report

import (
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// SplitExcerpt returns a source line, without its indentation, in three parts.
func SplitExcerpt(source finding.Excerpt) (before, fault, after string) {
	start := min(max(source.Start, 0), len(source.Text))
	end := min(max(source.End, start), len(source.Text))
	return strings.TrimLeft(source.Text[:start], " \t\r\n"), source.Text[start:end], source.Text[end:]
}

// excerpt writes a finding's source line, with the part at fault underlined.
func (t *textWriter) excerpt(f *finding.Finding) {
	if strings.TrimSpace(f.Source.Text) == "" {
		return
	}
	before, fault, after := SplitExcerpt(f.Source)
	before, fault, after = terminal.Safe(before), terminal.Safe(fault), terminal.Safe(after)

	label := ""
	if f.Line > 0 {
		label = strconv.Itoa(f.Line)
	}
	margin := "    " + label + " | "
	if t.Width > 0 { // a line that the terminal broke would part from its underline
		before, fault, after = fit(before, fault, after, t.Width-len(margin))
	}
	t.line(t.Paint(terminal.Faint, margin) + strings.TrimRight(before+fault+after, " "))
	if fault != "" {
		underline := t.Paint(severityStyles[f.Severity], strings.Repeat("^", max(terminal.Columns(fault), 1)))
		margin = strings.Repeat(" ", len(margin)-2) + "| "
		t.line(t.Paint(terminal.Faint, margin), strings.Repeat(" ", terminal.Columns(before)), underline)
	}
}

// fit shortens the three parts of a line to a width. It takes from what surrounds the fault first.
func fit(before, fault, after string, width int) (string, string, string) {
	const leastContext = 12
	before = keepEnd(before, max(width-terminal.Columns(fault+after), leastContext))
	room := width - terminal.Columns(before)
	if terminal.Columns(fault) >= room {
		return before, keepStart(fault, room), ""
	}
	return before, fault, keepStart(after, room-terminal.Columns(fault))
}

func keepStart(text string, width int) string {
	if terminal.Columns(text) <= width {
		return text
	}
	for i, r := range text {
		if width -= terminal.Columns(string(r)); width < 1 {
			return text[:i] + "…"
		}
	}
	return text
}

func keepEnd(text string, width int) string {
	excess := terminal.Columns(text) - width
	if excess <= 0 {
		return text
	}
	for i, r := range text {
		if excess < 0 {
			return "…" + text[i:]
		}
		excess -= terminal.Columns(string(r))
	}
	return "…"
}
