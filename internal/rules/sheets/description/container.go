package description

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// ContainerIncomplete reports that a container lacks a cell that it needs.
var ContainerIncomplete = &sheet.Rule{
	Rule: rule.Loss("sheet-container", "A container lacks a cell that it needs",
		"Each row needs its instance type, and the type and number of its box, even if the row above has the same. A "+
			"folder without a box, and a number without its type, are dropped without a word. A type without a "+
			`number gets the number "Unknown".`,
		"Fill in the instance type, and a type and a number for each container."),
	Refused: refusedContainer,
	Unread:  unreadContainer,
	Filled:  containerWithoutNumber,
}

func refusedContainer(r sheet.Refusal) *sheet.Fault {
	if r.Column().Group != sheet.ContainerGroup {
		return nil
	}
	switch {
	case r.Violates(model.EmptyInstance):
		f := r.Because("%s is only for digital objects, not for a box", r.Cell)
		f.Remedy = "Give the box another instance type, such as Computer Disks. " +
			"The rows under this one are rejected too."
		return askForValue(f, "Which instance type do the boxes have that are given as digital objects?",
			sheet.InstanceList, nil).
			Shared("digital object")
	case r.Violates(model.IncompleteContainer):
		f := r.Because("it has a grandchild container, and %s", r.Emptiness())
		if r.Beside("indicator_2").Text() != "" {
			return supplyType(f)
		}
		grandchild := []sheet.Cell{r.Beside("type_3"), r.Beside("indicator_3")}
		return f.Mend(finding.Certain, "Made the grandchild container the child.",
			append(sheet.EmptiedCells(grandchild),
				r.Set(grandchild[0].Text()), r.Beside("indicator_2").Set(grandchild[1].Text()))...)
	case r.Cause != spreadsheet.EmptyCell:
		return nil
	}
	f := r.Because("%s", r.Emptiness())
	switch {
	case r.Beside("indicator_1").Text() != "" || r.Beside("barcode").Text() != "":
		return supplyType(f)
	case r.Beside("indicator_2").Text() != "" || r.Beside("indicator_3").Text() != "":
		return supplyBox(f)
	}
	f.Severity = finding.Warning
	f.Message = r.Faultf("The importer reports an error for %s: it names a kind of container, but no container.",
		sheet.RowName(r.Row)).Message
	return f.Mend(finding.Certain, "Emptied the types of a container that is not there.",
		r.Beside("cont_instance_type").Set(""), r.Beside("type_1").Set(""))
}

func unreadContainer(cells []sheet.Cell) *sheet.Fault {
	c := cells[0]
	if c.Column().Group != sheet.ContainerGroup {
		return nil
	}
	if c.HasPart(sheet.ContainerGroup, c.Column().Number) || c.Column().Code == "indicator_1" {
		containerType := c.Beside(strings.Replace(c.Column().Code, "indicator", "type", 1))
		return supplyType(containerType.Faultf("%s is dropped: %s.", c, containerType.Emptiness()))
	}
	if box := c.Beside("indicator_1"); box.Text() == "" {
		return supplyBox(box.Faultf("%s is dropped: the row names no box for it.", c))
	}
	return sheet.Harmless
}

func containerWithoutNumber(c sheet.Cell) *sheet.Fault {
	if !c.Column().Is(sheet.ContainerGroup, "type_1", "type_2", "type_3") || c.IsUnread() {
		return nil
	}
	number := c.Beside(strings.Replace(c.Column().Code, "type", "indicator", 1))
	if number.Text() != "" {
		return nil
	}
	f := number.Faultf(`%s goes into %s "Unknown": %s.`, sheet.RowName(c.Row), c.Text(), number.Emptiness())
	if c.Column().Code == "type_1" && c.Beside("barcode").Text() == "" {
		return supplyBox(f)
	}
	text := "What is the number of the " + c.Text() + " of " + sheet.RowName(c.Row) +
		`? Answer "none" if there is no such container.`
	f.Ask(text, func(answer string) ([]sheet.Edit, error) {
		if sheet.IsNone(answer) {
			return []sheet.Edit{c.Set("")}, nil
		}
		return []sheet.Edit{number.Set(answer)}, nil
	})
	if c.Column().Code == "type_1" {
		f.Write(finding.Inferred, number.Agreed(c.Beside("barcode").FieldCode))
	}
	return f
}

// supplyType fills in the type of an instance or a container as the other rows have it: those of the same box, or all.
func supplyType(f *sheet.Fault) *sheet.Fault {
	c, list := f.At, sheet.BoxList
	if c.Column().Code == "cont_instance_type" {
		list = sheet.InstanceList
	}
	text := "What is the " + c.Column().Name + " in the rows that have none?"
	askForValue(f, text, list, func(answer string) []sheet.Edit {
		return []sheet.Edit{c.Set(answer)}
	}).Shared(c.FieldCode)
	f.StandIn = func(p rule.Placeholders) []sheet.Edit { return []sheet.Edit{c.Set(p.ContainerType)} }
	return f.Write(finding.Inferred,
		cmp.Or(c.Agreed(c.Beside("indicator_1").FieldCode), c.Agreed(c.Beside("type_1").FieldCode),
			c.Agreed("")))
}

// supplyBox gives a row the box of the rows above, if its folder's number runs on from theirs.
func supplyBox(f *sheet.Fault) *sheet.Fault {
	c := f.At
	first, box := c.Beside("indicator_2"), sheet.Cell{}
	for {
		above, ok := first.Above()
		folder, err := strconv.Atoi(first.Text())
		if !ok || err != nil || above.Text() != strconv.Itoa(folder-1) && above.Text() != first.Text() {
			break
		}
		if above.Beside("indicator_1").Text() != "" {
			box = above
			break
		}
		first = above
	}
	f.Ask("In which box is "+sheet.RowName(first.Row)+`, with the folders that follow it? Answer as in "Box 3".`,
		func(answer string) ([]sheet.Edit, error) { return readBox(c, answer) })
	f.Shared(c.Sheet.RowKeys[first.Row.Number], c.Beside("indicator_1").FieldCode)
	if box.Row == nil {
		return f
	}
	var edits []sheet.Edit
	for _, field := range []string{"cont_instance_type", "type_1", "indicator_1", "barcode"} {
		if to := c.Beside(field); to.Text() == "" {
			edits = append(edits, to.Set(box.Beside(field).Text()))
		}
	}
	name := strings.TrimSpace(box.Beside("type_1").Text() + " " + box.Beside("indicator_1").Text())
	f.Remedy = "Repeat the box in each of its rows. This is most likely " + name + ", since the folder numbers run on."
	return f.Mend(finding.Inferred, "Put it in "+name+", since its folder's number runs on from that box.",
		edits...).Suggest(name)
}

// readBox reads an answer such as "Box 3" or "3".
func readBox(c sheet.Cell, answer string) ([]sheet.Edit, error) {
	if sheet.IsNone(answer) {
		var edits []sheet.Edit
		for _, f := range sheet.ContainerGroup.Fields {
			edits = append(edits, c.Beside(f.Code).Set(""))
		}
		return edits, nil
	}
	words := strings.Fields(answer)
	number := slices.IndexFunc(words, func(word string) bool { return strings.ContainsAny(word, "0123456789") })
	if number < 0 {
		return nil, errors.New(`it has to have the box's number, as in "Box 3"`)
	}
	edits := []sheet.Edit{c.Beside("indicator_1").Set(strings.Join(words[number:], " "))}
	if number > 0 {
		edits = append(edits, c.Beside("type_1").Set(strings.Join(words[:number], " ")))
	}
	return edits, nil
}
