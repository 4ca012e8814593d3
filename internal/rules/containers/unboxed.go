package containers

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of a list that names a box only where it begins. A fault's Other is that box.
var (
	FoldersMerged = &rule.Rule{
		Rule: rule.Loss("folders-merged", "Folders of different boxes become one container",
			"A printed list names a box once, and then only folders. The importer does not carry the box on: it makes "+
				"each such folder a top container, and one of all that have the same number.",
			"Repeat the box before each folder."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The %s of %s follows %s, and becomes one container with %s.",
				ead.BoxName(f.Node), ead.UnitName(f.Node), ead.BoxName(f.Other), f.Value)
		},
		Find:   func(p *rule.Prediction) []rule.Fault { return rule.Once(p, findUnboxed).merged },
		Repair: &rule.Repair{Can: canRepeatBox, Mend: repeatBox, Ask: askForBox},
	}

	FolderUnboxed = &rule.Rule{
		Rule: rule.Warning("folder-without-box", "A folder is not put into the box that was named before it",
			"The importer does not carry a box on to later components, or down to those inside its own. It makes the "+
				"folder a top container, so a request for it names no box.",
			"Repeat the box before each folder."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The %s of %s will be a top container, and not in %s (line %d).",
				ead.BoxName(f.Node), ead.UnitName(f.Node), ead.BoxName(f.Other), ead.Line(f.Other))
		},
		Find:   func(p *rule.Prediction) []rule.Fault { return rule.Once(p, findUnboxed).others },
		Repair: &rule.Repair{Can: canRepeatBox, Mend: repeatBox, Infer: inferBox, Ask: askForBox},
	}
)

var isFolder = prose.OneOf("folder folders file dossier chemise map omslag mappe carpeta pasta")

// unboxed holds the folders that are top containers although a box comes before them.
type unboxed struct {
	merged, others []rule.Fault
	// sure holds those whose numbers go on upward from the box.
	sure map[ead2002.Node]bool
}

// instancesInOrder returns the instances that are containers, in the order of the source.
func instancesInOrder(p *rule.Prediction) (instances []*model.Instance) {
	for c := range rule.Records[*model.Component](p) {
		for _, instance := range c.Instances {
			if instance.SubContainer != nil {
				instances = append(instances, instance)
			}
		}
	}
	slices.SortFunc(instances, func(a, b *model.Instance) int { return cmp.Compare(a.Origin, b.Origin) })
	return instances
}

// An openBox is the box that was named last.
type openBox struct {
	element    ead2002.Node
	top        *model.TopContainer
	lastFolder int
	inOrder    bool // its folders have counted upward so far
}

func findUnboxed(p *rule.Prediction) unboxed {
	u := unboxed{sure: map[ead2002.Node]bool{}}
	type use struct {
		folder ead2002.Node
		box    openBox
	}
	firstUse := map[*model.TopContainer]use{}
	var box openBox
	for _, instance := range instancesInOrder(p) {
		n, top := p.Node(instance.Origin), instance.SubContainer.TopContainer.To
		kind := strings.ToLower(top.ContainerType)
		switch {
		case isShelved(kind) && !ead.HasWords(n): // a box without a number ends the one before it
			box = openBox{}
			continue
		case isShelved(kind):
			several := namesSeveralBoxes(top.Indicator) || box.element.Parent() == n.Parent()
			box = openBox{n, top, leadingNumber(instance.SubContainer.Indicator2), !several}
			continue
		case !isFolder(kind) || top.Barcode != "" || box.top == nil || namesBox(n.Parent()):
			continue
		}
		number := leadingNumber(top.Indicator)
		box.inOrder = box.inOrder && number >= box.lastFolder && number > 0
		box.lastFolder = number
		plain := strings.Trim(top.Indicator, "0123456789.-, ") == ""
		u.sure[n] = box.inOrder && plain &&
			!ead.Sensitive(box.element) && ead.VisibleFrom(box.element, n) &&
			topSeries(n).Parent() == topSeries(box.element).Parent()
		f := rule.Fault{Node: n, Other: box.element}
		if first, used := firstUse[top]; used && first.box.top != box.top {
			f.Value = fmt.Sprintf("that at line %d, which follows %s",
				ead.Line(first.folder), ead.BoxName(first.box.element))
			u.merged = append(u.merged, f)
			continue
		} else if !used {
			firstUse[top] = use{n, box}
		}
		if plain { // one such as "OS 3" may well be shelved on its own
			u.others = append(u.others, f)
		}
	}
	return u
}

// namesBox reports whether a <did> has a box of its own, if only after the folder.
func namesBox(did ead2002.Node) bool {
	for n := range ead.Named(did, "container") {
		if isShelved(strings.ToLower(ead.ContainerType(n))) {
			return true
		}
	}
	return false
}

func leadingNumber(text string) int {
	number, _ := strconv.Atoi(text[:len(text)-len(strings.TrimLeft(text, "0123456789"))])
	return number
}

// hasRoomForBox asks that the folder is the only container of its component, so that nothing else changes place.
func hasRoomForBox(folder ead2002.Node) bool {
	did := folder.Parent()
	return did.Name() == "did" && did.Child("container") == folder &&
		ead.LastOf(ead.Named(did, "container")) == folder &&
		!ead.Holds(ead.Unit(folder).Child("did"), ead.IsObject)
}

// canRepeatBox mends all the folders of a file in which some are merged, so that they are not left half in boxes.
func canRepeatBox(p *rule.Prediction, f *rule.Fault) finding.Fix {
	switch u := rule.Once(p, findUnboxed); {
	case !u.sure[f.Node] || !hasRoomForBox(f.Node):
		return ""
	case u.merged == nil:
		return finding.FixInfer
	}
	return finding.FixAutomatic
}

func inferBox(m *rule.Mender, f *rule.Fault) {
	if canRepeatBox(m.Prediction, f) != "" {
		repeatBox(m, f)
	}
}

// repeatBox ties a folder that has an id to its box by @parent. Any other the importer puts into the box before it.
func repeatBox(m *rule.Mender, f *rule.Fault) {
	attrs := m.AttrsFor(f.Other, "container", "id")
	if ead.HasAttr(f.Node, "id") {
		id := m.NewID("box")
		attrs = edit.Attribute("id", id) + attrs
		m.SetAttr(f.Node, "parent", id)
	}
	m.InsertBefore(f.Node, "<container"+attrs+">"+edit.EscapeText(ead.PlainText(f.Other))+"</container>")
	m.About(f.Other)
	m.SayInferred("Repeated " + ead.BoxName(f.Other) + " before a folder that follows it.")
}

func askForBox(m *rule.Mender, f *rule.Fault) {
	if canRepeatBox(m.Prediction, f) != "" || !hasRoomForBox(f.Node) || ead.Sensitive(f.Other) ||
		namesSeveralBoxes(ead.PlainText(f.Other)) {
		return
	}
	m.Ask(f.Node, finding.Question{
		Key: m.Asker.Key("folderbox"), Rule: f.Rule.Name, Choices: []string{ask.Yes, ask.No},
		Text: "Some folders name no box, and their numbers do not follow on from the box before. " +
			"Is each in the box that was named last?",
		Context: ead.UnitName(f.Node) + ": " + ead.BoxName(f.Node) + ", after " + ead.BoxName(f.Other),
	}, func(answer string) error {
		choice, err := ask.Choose(answer, ask.Yes, ask.No)
		if choice == ask.Yes {
			repeatBox(m, f)
		}
		return err
	})
}
