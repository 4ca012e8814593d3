package ask

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/internal/prose"
)

// The answers to a question of yes or no.
const (
	Yes = "yes"
	No  = "no"
)

var (
	// IsYes reports whether an answer agrees.
	IsYes = prose.OneOf("yes y ok keep true")
	// IsNo reports whether an answer turns a suggestion down.
	IsNo = prose.OneOf("no n undo false")
)

// Text returns an error unless an answer can be stored in a field that holds limit characters.
func Text(answer string, limit int) error {
	switch length := prose.ImportedLength(answer); {
	case !prose.HasWords(answer):
		return errors.New("it has no letter or digit")
	case length > limit:
		return fmt.Errorf("it has %d characters, and ArchivesSpace holds %d here", length, limit)
	case strings.Contains(answer, "<"):
		return errors.New(`it has a "<", which ArchivesSpace would take for the start of a tag`)
	case strings.ContainsFunc(answer, func(r rune) bool {
		return r >= unicode.ReplacementChar || unicode.IsControl(r)
	}):
		return errors.New("it has an emoji or another character that ArchivesSpace cannot store")
	}
	return nil
}

// Choose returns the choice that an answer means, whatever its letter case and spacing, or an error that lists them.
func Choose(answer string, choices ...string) (string, error) {
	for _, choice := range choices {
		if prose.SameName(answer, choice) || choice == Yes && IsYes(answer) || choice == No && IsNo(answer) {
			return choice, nil
		}
	}
	return "", fmt.Errorf("it has to be one of: %s", strings.Join(choices, ", "))
}
