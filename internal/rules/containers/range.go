package containers

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// BoxRange reports that a range of boxes becomes one box.
var BoxRange = &rule.Rule{
	Rule: rule.Loss(boxRangeName, "A range of boxes becomes one box",
		`The importer makes one top container with the number "1-5". It is none of the boxes 1 to 5, so it cannot be `+
			"given their barcodes or locations, and a request for it names no real box.",
		"Give each box a <container> of its own, each with an @id."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("The %s of %s will be one container, not %d.",
			ead.BoxName(f.Node), ead.UnitName(f.Node), len(boxesIn(f.Value)))
	},
	Find:   findBoxRanges,
	Repair: &rule.Repair{Can: canSplitRange, Mend: splitRange, Infer: inferRange, Ask: askIfRange},
}

const (
	boxRangeName = "box-range"
	longestRange = 200
)

// isShelved knows the types of container that are fetched one by one.
var isShelved = prose.OneOf("box boxes carton cartons case cases volume volumes reel reels tube tubes drawer drawers " +
	"boîte boite boîtes doos dozen kasten karton caja cajas caixa busta scatola")

var (
	listJoint   = regexp.MustCompile(`\s*(?:,\s*and|,|;|&amp;|&|\band\b)\s*`)
	numberRange = regexp.MustCompile(`^([1-9]\d{0,3})(?:\s*(?:-|–|to)\s*([1-9]\d{0,3}))?$`)
)

func namesSeveralBoxes(indicator string) bool {
	return !prose.AllDigits(indicator) && len(boxesIn(indicator)) > 1
}

// boxesIn returns the numbers of a list or range such as "1-3, 7", or nil if the text is not one that counts upward.
func boxesIn(indicator string) (boxes []int) {
	for _, part := range listJoint.Split(indicator, -1) {
		match := numberRange.FindStringSubmatch(part)
		if match == nil {
			return nil
		}
		from, _ := strconv.Atoi(match[1])
		to, err := strconv.Atoi(match[2])
		if err != nil {
			to = from
		} else if to <= from {
			return nil
		}
		if len(boxes) > 0 && from <= boxes[len(boxes)-1] || len(boxes)+to-from > longestRange {
			return nil
		}
		for box := from; box <= to; box++ {
			boxes = append(boxes, box)
		}
	}
	return boxes
}

// A numbering says how a file numbers the containers of one type.
type numbering struct {
	plain, ranges int
	// compound counts numbers such as "3-1" and "2-2", which show that a hyphen joins two parts of one number.
	compound int
}

type numberings map[string]*numbering

var hyphenated = regexp.MustCompile(`^\d+-\d+$`)

func findNumberings(p *rule.Prediction) numberings {
	byType := numberings{}
	for top := range rule.Records[*model.TopContainer](p) {
		kind := strings.ToLower(top.ContainerType)
		if !isShelved(kind) {
			continue
		}
		if byType[kind] == nil {
			byType[kind] = &numbering{}
		}
		switch {
		case prose.AllDigits(top.Indicator):
			byType[kind].plain++
		case namesSeveralBoxes(top.Indicator):
			byType[kind].ranges++
		case hyphenated.MatchString(top.Indicator):
			byType[kind].compound++
		}
	}
	return byType
}

func findBoxRanges(p *rule.Prediction) (faults []rule.Fault) {
	byType := rule.Once(p, findNumberings)
	for description := range p.Descriptions() {
		for _, instance := range description.Instances {
			if instance.SubContainer == nil {
				continue
			}
			top := instance.SubContainer.TopContainer.To
			n := byType[strings.ToLower(top.ContainerType)]
			if n == nil || n.ranges == 0 || n.compound*4 > n.ranges || top.Barcode != "" ||
				!namesSeveralBoxes(top.Indicator) {
				continue
			}
			faults = append(faults, rule.Fault{
				Node: p.Node(instance.Origin), Other: p.Node(instance.SubContainer.Origin2), Value: top.Indicator,
			})
		}
	}
	return faults
}

// isSplittable is false of boxes with folders, since the file does not say which folder is in which.
func isSplittable(f *rule.Fault) bool {
	return !f.Other.Exists() && f.Node.Parent().Name() == "did" && !ead.FirstElement(f.Node).Exists()
}

// canSplitRange is sure of a range where the file gives plain numbers to most of its boxes.
func canSplitRange(p *rule.Prediction, f *rule.Fault) finding.Fix {
	n := rule.Once(p, findNumberings)[strings.ToLower(f.Node.Value("type"))]
	switch {
	case !isSplittable(f):
		return ""
	case n != nil && n.plain > n.ranges && n.compound == 0:
		return finding.FixAutomatic
	}
	return finding.FixInfer
}

func inferRange(m *rule.Mender, f *rule.Fault) {
	if isSplittable(f) {
		splitRange(m, f)
	}
}

// splitRange gives each further box an id, without which the importer would put it inside the one before.
func splitRange(m *rule.Mender, f *rule.Fault) {
	boxes := boxesIn(f.Value)
	m.SetContent(f.Node, strconv.Itoa(boxes[0]))
	var further strings.Builder
	for _, box := range boxes[1:] {
		id := edit.Attribute("id", m.NewID("box"))
		fmt.Fprintf(&further, "%s<container%s%s>%d</container>",
			m.Indent(f.Node), id, m.AttrsFor(f.Node, "container", "id"), box)
	}
	m.Insert(m.SpanOf(f.Node).End, further.String())
	m.SayInferred("Made a container of each box of the range " + finding.Quote(f.Value) + ".")
}

func askIfRange(m *rule.Mender, f *rule.Fault) {
	if canSplitRange(m.Prediction, f) != finding.FixInfer {
		return
	}
	const several, one = "several boxes", "one box"
	m.Ask(f.Node, finding.Question{
		Key: m.Asker.Key("boxrange"), Rule: boxRangeName, Context: ead.BoxName(f.Node),
		Text:       "Does a number such as " + finding.Quote(f.Value) + " stand for several boxes, or for one?",
		Suggestion: several, Choices: []string{several, one},
	}, func(answer string) error {
		choice, err := ask.Choose(answer, several, one)
		if choice == several {
			splitRange(m, f)
		}
		return err
	})
}
