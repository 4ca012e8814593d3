package model

import (
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/chars"
)

// Tags that ArchivesSpace refuses in a title, because browsers act on them.
var refusedTags = strings.Fields(`applet base button embed fieldset form iframe input label link meta object optgroup
	option script select style textarea`)

// markupError returns ArchivesSpace's code for what is wrong with the tags in a title, or "".
// Like ArchivesSpace, it looks only at what seems to be a tag, and is no XML parser.
func markupError(title string) string {
	var open []string
	sound := true
	for rest, tagEnd := title, len(title); ; {
		_, after, found := strings.Cut(rest, "<")
		if !found {
			break
		}
		inTag := len(after) >= tagEnd
		after, closing := strings.CutPrefix(after, "/")
		name := after[:tagNameLength(after)]
		if slices.Contains(refusedTags, strings.ToLower(name)) {
			return "mixed_content_disallowed_tag"
		}
		rest = after[len(name):]
		if name == "" || inTag {
			continue
		}
		attributes, beyond, closed := strings.Cut(rest, ">")
		tagEnd = len(beyond)
		switch last := len(open) - 1; {
		case !closed:
		case closing && (last < 0 || open[last] != name):
			sound = false
		case closing:
			open = open[:last]
		default:
			sound = sound && wellQuoted(attributes)
			if !strings.HasSuffix(strings.TrimSpace(attributes), "/") {
				open = append(open, name)
			}
		}
	}
	if !sound || len(open) > 0 {
		return "mixed_content_invalid_inline_ead"
	}
	return ""
}

func tagNameLength(text string) int {
	for i, r := range text {
		if !chars.IsASCIILetter(r) && (i == 0 || r == '.' || chars.RefusedInRefID(r)) {
			return i
		}
	}
	return len(text)
}

// A backslash hides the character after it, even a closing quotation mark.
var quotedAttribute = regexp.MustCompile(`\s+[A-Za-z_:][\w:.-]*\s*=\s*(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')`)

func wellQuoted(attributes string) bool {
	if strings.ContainsAny(attributes, "“”‘’") {
		return false
	}
	return !strings.Contains(quotedAttribute.ReplaceAllString(attributes, " "), "=")
}
