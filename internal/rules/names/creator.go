package names

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// This file decides whether a name in plain text can become an agent, and what to call it in a note if not.

// isCreatorWord knows the words of labels that say no more than that someone made the material.
var isCreatorWord = prose.OneOf("creator creators created by papers records origination originator origin origine " +
	"name producteur provenienz bestandsbildner urheber archiefvormer archiefvormers vormer vormers productor " +
	"produttore final s")

// makers gives the relator codes of those who count as creators, under another name.
var makers = map[string]string{
	"collector": "col", "compiler": "com", "author": "aut", "photographer": "pht", "artist": "art", "composer": "cmp",
}

var (
	// notOneName matches several names, subdivisions, a sentence, or the lack of a name.
	notOneName = regexp.MustCompile(`(?i);|--|:|\b(?:by|from|recipient|addressee|unknown|various|anonymous)\b`)
)

// roleOf returns what the file calls the part that a name played, or "".
func roleOf(n ead2002.Node) string {
	label := n.Value("label")
	if n.Name() != "origination" {
		label = n.Ancestor("origination").Value("label")
	}
	return strings.TrimRight(prose.OneLine(cmp.Or(n.Value("role"), n.Child("name").Value("role"), label)), ": ")
}

// asAgent returns the element and the relator for a name, where the file's MARC field says whose it is and the importer
// would link it in the role that the file gives. Otherwise the element is "".
func asAgent(n ead2002.Node) (element, relator string) {
	field, text := strings.TrimSpace(n.Value("encodinganalog")), ead.PlainText(n)
	if len(field) < 3 || ead.Sensitive(n) || ead.FirstElement(n).Exists() || notOneName.MatchString(text) ||
		saysSource.MatchString(text) || prose.ImportedLength(text) > prose.MaxField {
		return "", ""
	}
	role := roleOf(n)
	relator = makers[prose.Fold(role)]
	isCreator := n.Name() == "origination" && n.Parent().Name() == "did" && (field[0] == '1' || field[0] == '7') &&
		(relator != "" || prose.AllWords(role, isCreatorWord))
	isSubject := n.Name() == "name" && n.Parent().Name() == "controlaccess" && field[0] == '6'
	if !isCreator && !isSubject {
		return "", ""
	}
	switch words := slices.Collect(prose.Words(strings.ToLower(text))); {
	case field[1:3] == "10" || field[1:3] == "11":
		return "corpname", relator
	case field[1:3] != "00" || slices.Contains(words, "and") || strings.Contains(text, "&"):
		return "", ""
	case slices.Contains(words, "family"):
		return "famname", relator
	}
	return "persname", relator
}

// otherHeads words the labels and codes that would mean nothing as the heading of a note.
var otherHeads = map[string]string{
	"pre": "Earlier creator", "final": "Creator", "cre": "Creator", "dnr": "Donor", "fmo": "Former owner",
	"dpt": "Depositor", "col": "Collector", "pht": "Photographer", "aut": "Author", "ctb": "Contributor",
}

// headForName returns the heading of the note that a name goes into. It keeps the name's role.
func headForName(n ead2002.Node) string {
	role := roleOf(n)
	switch {
	case prose.HasWords(role):
	case n.Name() == "origination" && saysSource.MatchString(ead.PlainText(n)):
		return "Origin"
	default:
		return edit.HeadFor(n)
	}
	return cmp.Or(otherHeads[strings.ToLower(role)], prose.CutToFit(prose.Capital(role), prose.MaxField))
}
