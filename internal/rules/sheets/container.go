package sheets

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

var containerIncomplete = &sheetRule{
	Rule: rule.Loss("sheet-container", "A container lacks a cell that it needs",
		"Each row needs its instance type, and the type and number of its box, even if the row above has the same. A "+
			"folder without a box, and a number without its type, are dropped without a word. A type without a "+
			`number gets the number "Unknown".`,
		"Fill in the instance type, and a type and a number for each container."),
	refused: refusedContainer,
	unread:  unreadContainer,
	filled:  containerWithoutNumber,
}

func refusedContainer(r refusal) *fault {
	if r.column().group != containerGroup {
		return nil
	}
	switch {
	case r.violates(model.EmptyInstance):
		f := r.because("%s is only for digital objects, not for a box", r.cell)
		f.remedy = "Give the box another instance type, such as Computer Disks. " +
			"The rows under this one are rejected too."
		return f.askForValue("Which instance type do the boxes have that are given as digital objects?",
			instanceList, nil).
			shared("digital object")
	case r.violates(model.IncompleteContainer):
		f := r.because("it has a grandchild container, and %s", r.cell.emptiness())
		if r.beside("indicator_2").text() != "" {
			return supplyType(f)
		}
		grandchild := []cell{r.beside("type_3"), r.beside("indicator_3")}
		return f.mend(finding.Certain, "Made the grandchild container the child.", append(emptiedCells(grandchild),
			r.set(grandchild[0].text()), r.beside("indicator_2").set(grandchild[1].text()))...)
	case r.Cause != spreadsheet.EmptyCell:
		return nil
	}
	f := r.because("%s", r.cell.emptiness())
	switch {
	case r.beside("indicator_1").text() != "" || r.beside("barcode").text() != "":
		return supplyType(f)
	case r.beside("indicator_2").text() != "" || r.beside("indicator_3").text() != "":
		return supplyBox(f)
	}
	f.severity = finding.Warning
	f.message = r.fault("The importer reports an error for %s: it names a kind of container, but no container.",
		rowName(r.row)).message
	return f.mend(finding.Certain, "Emptied the types of a container that is not there.",
		r.beside("cont_instance_type").set(""), r.beside("type_1").set(""))
}

func unreadContainer(cells []cell) *fault {
	c := cells[0]
	if c.column().group != containerGroup {
		return nil
	}
	if c.hasPart(containerGroup, c.column().number) || c.column().field.code == "indicator_1" {
		containerType := c.beside(strings.Replace(c.column().field.code, "indicator", "type", 1))
		return supplyType(containerType.fault("%s is dropped: %s.", c, containerType.emptiness()))
	}
	if box := c.beside("indicator_1"); box.text() == "" {
		return supplyBox(box.fault("%s is dropped: the row names no box for it.", c))
	}
	return harmless
}

func containerWithoutNumber(c cell) *fault {
	if !c.column().is(containerGroup, "type_1", "type_2", "type_3") || c.isUnread() {
		return nil
	}
	number := c.beside(strings.Replace(c.column().field.code, "type", "indicator", 1))
	if number.text() != "" {
		return nil
	}
	f := number.fault(`%s goes into %s "Unknown": %s.`, rowName(c.row), c.text(), number.emptiness())
	if c.column().field.code == "type_1" && c.beside("barcode").text() == "" {
		return supplyBox(f)
	}
	text := "What is the number of the " + c.text() + " of " + rowName(c.row) +
		`? Answer "none" if there is no such container.`
	f.ask(text, func(answer string) ([]edit, error) {
		if isNone(answer) {
			return []edit{c.set("")}, nil
		}
		return []edit{number.set(answer)}, nil
	})
	if c.column().field.code == "type_1" {
		f.write(finding.Inferred, number.agreed(c.beside("barcode").code))
	}
	return f
}

// supplyType fills in the type of an instance or a container as the other rows have it: those of the same box, or all.
func supplyType(f *fault) *fault {
	c, list := f.at, boxList
	if c.column().field.code == "cont_instance_type" {
		list = instanceList
	}
	text := "What is the " + c.column().name + " in the rows that have none?"
	f.askForValue(text, list, func(answer string) []edit { return []edit{c.set(answer)} }).shared(c.code)
	f.standIn = func(p rule.Placeholders) []edit { return []edit{c.set(p.ContainerType)} }
	return f.write(finding.Inferred, cmp.Or(c.agreed(c.beside("indicator_1").code), c.agreed(c.beside("type_1").code),
		c.agreed("")))
}

// supplyBox gives a row the box of the rows above, if its folder's number runs on from theirs.
func supplyBox(f *fault) *fault {
	c := f.at
	first, box := c.beside("indicator_2"), cell{}
	for {
		above, ok := first.above()
		folder, err := strconv.Atoi(first.text())
		if !ok || err != nil || above.text() != strconv.Itoa(folder-1) && above.text() != first.text() {
			break
		}
		if above.beside("indicator_1").text() != "" {
			box = above
			break
		}
		first = above
	}
	f.ask("In which box is "+rowName(first.row)+`, with the folders that follow it? Answer as in "Box 3".`,
		func(answer string) ([]edit, error) { return c.readBox(answer) })
	f.shared(c.sheet.rowKeys[first.row.Number], c.beside("indicator_1").code)
	if box.row == nil {
		return f
	}
	var edits []edit
	for _, field := range []string{"cont_instance_type", "type_1", "indicator_1", "barcode"} {
		if to := c.beside(field); to.text() == "" {
			edits = append(edits, to.set(box.beside(field).text()))
		}
	}
	name := strings.TrimSpace(box.beside("type_1").text() + " " + box.beside("indicator_1").text())
	f.remedy = "Repeat the box in each of its rows. This is most likely " + name + ", since the folder numbers run on."
	return f.mend(finding.Inferred, "Put it in "+name+", since its folder's number runs on from that box.",
		edits...).suggest(name)
}

// readBox reads an answer such as "Box 3" or "3".
func (c cell) readBox(answer string) ([]edit, error) {
	if isNone(answer) {
		var edits []edit
		for _, f := range containerGroup.fields {
			edits = append(edits, c.beside(f.code).set(""))
		}
		return edits, nil
	}
	words := strings.Fields(answer)
	number := slices.IndexFunc(words, func(word string) bool { return strings.ContainsAny(word, "0123456789") })
	if number < 0 {
		return nil, errors.New(`it has to have the box's number, as in "Box 3"`)
	}
	edits := []edit{c.beside("indicator_1").set(strings.Join(words[number:], " "))}
	if number > 0 {
		edits = append(edits, c.beside("type_1").set(strings.Join(words[:number], " ")))
	}
	return edits, nil
}
