package model

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/internal/chars"
)

// A reporter takes the Go name of the field at fault. param is the importer's wording, or a limit.
type reporter func(field string, kind ViolationKind, param string)

// A crossChecker has rules that concern several of its fields.
type crossChecker interface{ crossCheck(report reporter) }

var crossChecked = []crossChecker{
	new(Resource), new(Component), new(Accession), new(Date), new(Instance), new(SubContainer),
	new(CollectionManagement), new(UserDefined), new(RightsRestriction),
	new(NameHeader),
}

func (d *Description) checkLevel(report reporter) {
	if d.Level == "otherlevel" && d.OtherLevel == "" {
		report("OtherLevel", NoOtherLevel, "missing required property")
	}
}

func checkIdentifier(report reporter, parts ...string) {
	if gap := slices.Index(parts, ""); gap >= 0 && strings.Join(parts[gap:], "") != "" {
		report("ID"+strconv.Itoa(gap), IdentifierGap, "")
	}
}

func (r *Resource) crossCheck(report reporter) {
	if len(r.Extents) == 0 {
		report("Extents", NoItems, "")
	}
	if len(r.LangMaterials) == 0 {
		report("LangMaterials", NoItems, "")
	}
	if len(r.Dates) == 0 {
		report("Dates", NoItems, "")
	}
	if !slices.ContainsFunc(r.LangMaterials, func(l *LangMaterial) bool { return l.LanguageAndScript != nil }) {
		report("LangMaterials", NoLanguage, "")
	}
	checkIdentifier(report, r.ID0, r.ID1, r.ID2, r.ID3)
	r.checkLevel(report)
}

func (a *Accession) crossCheck(report reporter) {
	checkIdentifier(report, a.ID0, a.ID1, a.ID2, a.ID3)
	checkDateColumn(report, "AccessionDate", a.AccessionDate)
}

const maxDisplayString = 8192

func (c *Component) crossCheck(report reporter) {
	if c.Resource.To == nil {
		report("Resource", Missing, "")
	}
	if c.Title == "" && len(c.Dates) == 0 {
		report("Dates", NoTitleOrDate, "one or more required (or enter a Title)")
		report("Title", NoTitleOrDate, "must not be an empty string (or enter a Date)")
	}
	c.checkLevel(report)

	if len(c.Dates) > 0 && utf8.RuneCountInString(c.DisplayString()) > maxDisplayString &&
		utf8.RuneCountInString(c.Title) <= maxDisplayString {
		report("Title", DisplayStringTooLong, strconv.Itoa(maxDisplayString))
	}
}

// DisplayString returns the title and dates, as ArchivesSpace shows the component in a tree.
func (c *Component) DisplayString() string {
	parts := make([]string, 0, 4)
	if c.Title != "" {
		parts = append(parts, c.Title)
	}
	for _, d := range c.Dates {
		parts = append(parts, d.String())
	}
	return strings.Join(parts, ", ")
}

func (d *Date) crossCheck(report reporter) {
	badBegin, badEnd, reversed := DateFaults(d.Begin, d.End)
	if badBegin {
		report("Begin", InvalidDate, "not a valid date")
	}
	if badEnd {
		report("End", InvalidDate, "not a valid date")
	}
	if reversed {
		report("End", ReversedDate, "must not be before begin")
	}
	if d.Expression == "" && d.Begin == "" && d.End == "" {
		report("Expression", EmptyDate, "is required unless a begin or end date is given")
		report("Begin", EmptyDate, "is required unless an expression or an end date is given")
		report("End", EmptyDate, "is required unless an expression or a begin date is given")
	}
}

func (i *Instance) crossCheck(report reporter) {
	switch online := i.InstanceType == "digital_object"; {
	case online && i.DigitalObject.To == nil:
		report("DigitalObject", EmptyInstance, "Can't be empty")
	case !online && i.InstanceType != "" && i.SubContainer == nil:
		report("SubContainer", EmptyInstance, "Can't be empty")
	}
}

func (s *SubContainer) crossCheck(report reporter) {
	if (s.Type2 == "") != (s.Indicator2 == "") {
		report("Type2", IncompleteContainer, "container 2 requires both a type and indicator")
	} else if s.Type2 == "" && (s.Type3 != "" || s.Indicator3 != "") {
		report("Type2", IncompleteContainer, "container 2 is required if container 3 is provided")
	}
	if (s.Type3 == "") != (s.Indicator3 == "") {
		report("Type3", IncompleteContainer, "container 3 requires both a type and indicator")
	}
}

// A sort name that is to be generated never reaches the database.
func (h *NameHeader) crossCheck(report reporter) {
	if !h.SortNameAutoGenerate && chars.FirstFourByte(h.SortName) >= 0 {
		report("SortName", FourByteCharacter, "")
	}
}
