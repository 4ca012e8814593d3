package rule

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
)

// A Repair mends the faults of one rule. An answer goes before what the file itself says, that before an inference
// that the user has to allow, and that before a placeholder. Any of the functions may be nil.
type Repair struct {
	Stage Stage
	// Can says whether and how a fault can be mended. Nil means always, if there is a Mend. It runs in every check, so
	// it has to be cheap.
	Can func(*Prediction, *Fault) finding.Fix
	// Mend drafts the edits, and says what it did. It drafts none for a fault that goes away with another.
	Mend func(*Mender, *Fault)
	// Infer is like Mend, and runs with --infer for a fault that Can does not call automatic.
	Infer func(*Mender, *Fault)
	// Ask runs for every fault before the others, and calls [Mender.Ask] if a person could settle it.
	Ask func(*Mender, *Fault)
	// Sweep goes through the whole file once in a round, and commits its own drafts.
	Sweep func(*Mender)
}

// A Stage is a set of repairs. One begins when those before it have nothing to do, since their faults cause others.
type Stage int8

// The stages, in their order. Most repairs are of content.
const (
	Syntax Stage = iota - 2
	Structure
	Content
)

// A Mender is what a repair works with: the prediction for the text as it stands, and an editor of that text.
type Mender struct {
	*edit.Editor
	*Prediction
	*Options
	// FileName is the file's slash-separated path below the folder that was given.
	FileName string
	Asker    *ask.Asker

	question string // the key of the open question that the draft would settle
	answered bool
}

// Options holds the user's choices for the repairs.
type Options struct {
	// Infer allows the inferences that mend no blocker and no loss, and those of levels.
	Infer bool
	// Invent allows Placeholders for what a file lacks and the importer demands.
	Invent       bool
	Placeholders Placeholders
	// CircaYears is the margin on each side of a year marked "circa".
	CircaYears int
	// Values gives, by the name of a controlled list, the value to write in place of each value found.
	Values map[string]map[string]string
	// Off holds the names of the rules that are not to be mended.
	Off map[string]bool
}

// Mends says whether a fault can be mended from the file itself, only with a placeholder, or not at all.
func (p *Prediction) Mends(f *Fault) finding.Fix {
	switch repair := f.Rule.Repair; {
	case repair == nil, p.Doc.Encoding.Doubtful: // no copy is made from a doubtful guess
		return ""
	case repair.Can == nil:
		return AutomaticIf(repair.Mend != nil)
	default:
		return repair.Can(p, f)
	}
}

// AutomaticIf is the answer of a repair that either works from the file itself or not at all.
func AutomaticIf(can bool) finding.Fix {
	if can {
		return finding.FixAutomatic
	}
	return ""
}

// AutomaticOrPlaceholder is the answer of a repair that can invent what the file does not say.
func AutomaticOrPlaceholder(fileSays bool) finding.Fix {
	if fileSays {
		return finding.FixAutomatic
	}
	return finding.FixPlaceholder
}

// IfInTag is the Can of a repair to an attribute, which cannot be made to a default from the doctype.
func IfInTag(_ *Prediction, f *Fault) finding.Fix {
	_, inTag := ead.Written(f.Node, f.Attr)
	return AutomaticIf(inTag || f.Node.Borrowed())
}

// IfPlaceForNote is the Can of a repair that may need a note.
func IfPlaceForNote(_ *Prediction, f *Fault) finding.Fix {
	return AutomaticIf(ead.HasPlaceForNote(f.Node))
}

// FromFile returns the Can of a repair that gives a collection a value, which find looks for elsewhere in the file.
func FromFile(find func(p *Prediction, archdesc ead2002.Node) string) func(*Prediction, *Fault) finding.Fix {
	return func(p *Prediction, f *Fault) finding.Fix {
		archdesc := ead.UnitOf(f.Node)
		if archdesc.Name() != "archdesc" {
			return ""
		}
		return AutomaticOrPlaceholder(find(p, archdesc) != "")
	}
}
