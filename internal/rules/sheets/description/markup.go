package description

import (
	"html"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// Markup reports that the tags in a note or a title are broken.
var Markup = &sheet.Rule{
	Rule: rule.Loss("sheet-markup", "The tags in a note or a title are broken",
		"A note with a tag such as <p> is read as XML, and dropped if a tag is not closed or an & stands alone. A "+
			"word in angle brackets, such as <illegible>, counts as a tag. Broken tags in a title lose the whole row.",
		"Close each tag, write &amp; for &, and write &lt; for a < that starts no tag."),
	Refused: func(r sheet.Refusal) *sheet.Fault {
		if r.Cause != spreadsheet.BadMarkup && !r.Violates(model.BadMarkup) {
			return nil
		}
		if r.Text() == "" {
			return sheet.Harmless // a digital object has taken its row's title, which is reported
		}
		f := r.Because("%s has tags that are broken or not allowed", r.Cell).AskForCell()
		mended, certainty := wellFormed(r.Text())
		if spreadsheet.NoteProblem(mended) == nil {
			f.Mend(certainty, "Mended the tags.", r.Set(mended)).Suggest(mended)
		}
		return f
	},
}

var (
	tag          = regexp.MustCompile(`<(/?)([A-Za-z][\w:.-]*)((?:\s[^<>]*?)?)(/?)>`)
	ampersand    = regexp.MustCompile(`&(?:#?\w+;)?`)
	bareValue    = regexp.MustCompile(`=\s*([^\s"']+)`)
	attributes   = regexp.MustCompile(`^(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*\s*$`)
	straightened = strings.NewReplacer("“", `"`, "”", `"`, "‘", "'", "’", "'")

	// inlineTags holds the elements that people type into a cell. Any other name alone in brackets is a remark.
	inlineTags = strings.Fields(`p emph title i b em strong u sup sub persname corpname famname geogname date
		extref ref a blockquote list item head`)
	refusedTags = strings.Fields(`applet base button embed fieldset form iframe input label link meta object optgroup
		option script select style textarea`)
)

// wellFormed returns a text as sound XML that shows the same words. Closing a tag is an inference about where it ends.
func wellFormed(text string) (string, finding.Certainty) {
	type opened struct {
		name, source string
		piece        int
	}
	var pieces []string
	var open []opened
	certainty := finding.Certain
	// closeFrom ends the open elements from an index on. One that is no markup turns out to be words.
	closeFrom := func(index int) {
		for _, o := range slices.Backward(open[index:]) {
			if slices.Contains(inlineTags, o.name) {
				pieces, certainty = append(pieces, "</"+o.name+">"), finding.Inferred
			} else {
				pieces[o.piece] = escaped(o.source)
			}
		}
		open = open[:index]
	}
	end := 0
	for _, at := range tag.FindAllStringSubmatchIndex(text, -1) {
		pieces, end = append(pieces, escaped(text[end:at[0]])), at[1]
		source, name, closing, empty := text[at[0]:at[1]], text[at[4]:at[5]], at[3] > at[2], at[9] > at[8]
		attrs := text[at[6]:at[7]]
		if !attributes.MatchString(attrs) {
			attrs = bareValue.ReplaceAllString(straightened.Replace(attrs), `="$1"`)
		}
		same := slices.IndexFunc(open, func(o opened) bool { return o.name == name })
		switch {
		case strings.EqualFold(name, "br"), name == "lb" && !closing:
			pieces = append(pieces, "<lb/>")
		case slices.Contains(refusedTags, strings.ToLower(name)), !attributes.MatchString(attrs), closing && same < 0 &&
			!slices.Contains(inlineTags, name):
			pieces = append(pieces, escaped(source))
		case closing && same < 0:
			certainty = finding.Inferred // it closes nothing, and is left out
		case closing:
			for i, o := range open {
				if o.name == name {
					same = i // the innermost
				}
			}
			closeFrom(same + 1)
			pieces, open = append(pieces, "</"+name+">"), open[:same]
		case empty:
			pieces = append(pieces, "<"+name+escapedAmpersands(attrs)+"/>")
		default:
			if name == "p" && same >= 0 {
				closeFrom(same)
			}
			open = append(open, opened{name, source, len(pieces)})
			pieces = append(pieces, "<"+name+escapedAmpersands(attrs)+">")
		}
	}
	pieces = append(pieces, escaped(text[end:]))
	closeFrom(0)
	return strings.Join(pieces, ""), certainty
}

func escaped(text string) string {
	return strings.NewReplacer("<", "&lt;", ">", "&gt;").Replace(escapedAmpersands(text))
}

// escapedAmpersands keeps XML's own references, and writes those of HTML as their characters.
func escapedAmpersands(text string) string {
	return ampersand.ReplaceAllStringFunc(text, func(reference string) string {
		switch char := html.UnescapeString(reference); {
		case char == reference, strings.HasSuffix(char, ";"):
			return "&amp;" + reference[1:]
		case strings.ContainsAny(char, `&<>"'`), reference[1] == '#':
			return reference
		default:
			return char
		}
	})
}
