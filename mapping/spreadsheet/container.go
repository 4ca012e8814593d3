package spreadsheet

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/model"
)

const (
	containerTypes = "container_type"
	// noIndicator is what the importer writes where a container has a type alone.
	noIndicator = "Unknown"
)

func (d *draft) containers() (instances []*model.Instance) {
	d.eachGroup([]string{"cont_instance_type", "type_1", "barcode"}, func(number int, suffix string) {
		instance, faults, message := d.container(suffix)
		if len(faults) > 0 {
			d.refuseAll(faults, Container, fmt.Sprintf("Unable to create Container Instance %d: [%s]", number, message))
			return
		}
		instances = append(instances, instance)
	})
	return instances
}

// container returns one instance, or its faults and the importer's message. The box is made even so, if it can be.
func (d *draft) container(suffix string) (instance *model.Instance, faults []Fault, message string) {
	sub := &model.SubContainer{Origin2: d.origin(), Origin3: d.origin()}
	instance = &model.Instance{Origin: d.origin(), SubContainer: sub}
	code := "cont_instance_type" + suffix
	d.source[&instance.InstanceType] = code
	if d.Cell(code) == "" {
		faults = []Fault{{Cause: EmptyCell, Code: code, Message: "Missing container instance type"}}
	} else {
		instance.InstanceType, faults = d.lookUpOrAdd("instance_instance_type", code)
	}
	faults = append(faults, d.child(&sub.Type2, &sub.Indicator2, "_2"+suffix)...)
	faults = append(faults, d.child(&sub.Type3, &sub.Indicator3, "_3"+suffix)...)
	message = joined(faults, "; ")

	if bad := d.checkChildren(sub); bad != nil {
		faults = append(faults, bad...)
		message = "undefined method `message' for nil:NilClass"
	}
	box, bad := d.box(suffix)
	if bad != nil {
		faults = append(bad, faults...)
		message = exception(bad, "")
	}
	sub.TopContainer.To = box
	return instance, faults, message
}

// child reads a container inside the box. Without its type, its indicator is passed over.
func (d *draft) child(containerType, indicator *string, suffix string) (faults []Fault) {
	code := "type" + suffix
	d.source[containerType] = code
	if d.Cell(code) == "" {
		return nil
	}
	isNew := d.store.list(containerTypes).meaning[d.Cell(code)] == ""
	*containerType, faults = d.lookUpOrAdd(containerTypes, code)
	if faults != nil {
		d.take("indicator" + suffix)
		return faults
	}
	if isNew {
		d.store.unseenTypes[*containerType] = true
	}
	d.set(indicator, "indicator"+suffix)
	*indicator = cmp.Or(*indicator, noIndicator)
	return nil
}

// checkChildren returns what the schema has against the containers inside a box.
func (d *draft) checkChildren(sub *model.SubContainer) []Fault {
	if sub.Type2 == "" && sub.Type3 == "" {
		return nil
	}
	holder := d.bareComponent()
	holder.Instances = []*model.Instance{{InstanceType: "text", SubContainer: sub}}
	faults := slices.DeleteFunc(d.violations(holder), func(f Fault) bool { return !foundBySchema(f) })
	if len(faults) == 0 {
		return nil
	}
	return faults
}

// box finds or makes a top container. Rows share one only if type, indicator and barcode all agree.
func (d *draft) box(suffix string) (*model.TopContainer, []Fault) {
	box := &model.TopContainer{Header: model.Header{Origin: d.origin()}}
	d.set(&box.Indicator, "indicator_1"+suffix)
	d.set(&box.Barcode, "barcode"+suffix)
	box.Indicator = cmp.Or(box.Indicator, noIndicator)
	var faults []Fault
	if box.ContainerType, faults = d.boxType("type_1" + suffix); faults != nil {
		return nil, faults
	}
	key := box.ContainerType + ": " + box.Indicator
	if box.Barcode != "" {
		key += " " + box.Barcode
	}
	if known := d.store.boxes[key]; known != nil {
		return known, nil
	}
	// A barcode finds any box of the repository, whatever its number. Without one, the box must be the collection's.
	barcode, onSite := barcodeOf(box.Barcode), boxNamed(box.ContainerType, box.Indicator)
	if box.Barcode != "" {
		onSite = barcode
	}
	if known := existing[*model.TopContainer](d, onSite); known != nil {
		return known, nil
	}
	faults = d.violations(box)
	if faults == nil {
		faults = d.store.repeats(barcode, "barcode"+suffix, "barcode A barcode must be unique within a repository")
	}
	if faults != nil {
		return nil, faults
	}
	d.store.firstRow[barcode] = d.Number
	d.store.boxes[key] = box
	d.store.add(box)
	return box, nil
}

// boxType reads the type of a top container. For this the importer keeps a copy of the list, which it renews only
// when it adds a type itself. So it tries to add again a type that came in with a child container, and fails.
func (d *draft) boxType(code string) (string, []Fault) {
	text := d.take(code)
	switch {
	case text == "":
		return "", []Fault{{Cause: EmptyCell, Code: code, Message: "undefined method `strip' for nil:NilClass"}}
	case d.store.unseenTypes[text]:
		return "", addedTwice(containerTypes, code)
	case d.store.list(containerTypes).meaning[text] == "":
		clear(d.store.unseenTypes)
	}
	value, faults := d.lookUpOrAdd(containerTypes, code)
	if faults == nil && d.store.list(containerTypes).meaning[text] == "" {
		d.fault(Fault{Cause: LabelTaken, Code: code, List: containerTypes, Lost: BoxType, Takes: []string{code}})
		return "", nil
	}
	return value, faults
}
