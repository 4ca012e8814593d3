package syntax

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// AlreadyGarbled reports that accents are garbled in the file itself.
var AlreadyGarbled = &rule.Rule{
	Rule: rule.Loss("text-garbled", "Accents are garbled in the file itself",
		`The text was once read in the wrong encoding and saved again, so that "é" became "Ã©". `+
			"The importer stores it as it stands.",
		"Export the file again with the right encoding, or correct the words."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("%s seems to be %s with its characters garbled, and will be stored so.",
			finding.Quote(f.Value), finding.Quote(charset.Ungarble(f.Value)))
	},
	Find: findAlreadyGarbled,
}

// findAlreadyGarbled reports the first garbled word of each element.
func findAlreadyGarbled(p *rule.Prediction) (faults []rule.Fault) {
	if p.Doc.Encoding.Doubtful {
		return nil
	}
	told := map[ead2002.Node]bool{}
	for n := range p.Doc.Root().Descendants() {
		if !ead.IsText(n) || isWrittenInASCII(n) {
			continue
		}
		if found, _ := charset.Garbled(n.Text()); found != "" && !told[n.Parent()] {
			told[n.Parent()] = true
			faults = append(faults, rule.Fault{Node: n.Parent(), Value: strings.Clone(found)})
		}
	}
	return faults
}

func isWrittenInASCII(text ead2002.Node) bool {
	span := text.Span()
	source := text.Document().Source[span.Start:span.End]
	return charset.FirstNonASCII(source) < 0 && !strings.Contains(source, "&")
}
