package spreadsheet

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/internal/chars"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

const cannotCreateObject = "Cannot create the digital object "

// attachedObject maps the digital object columns of the archival object template.
func (d *draft) attachedObject(c *model.Component) (instances []*model.Instance) {
	if !d.hasAny("", "digital_object_title", "rep_file_uri", "nonrep_file_uri", "digital_object_id") {
		return nil
	}
	d.part(func() {
		object := model.NewDigitalObject(d.origin())
		if d.saveObject(object, cmp.Or(c.DisplayString(), "-"), DigitalObject) {
			instances = []*model.Instance{d.instanceOf(object)}
		} else {
			d.report("Digital Object would not be created")
		}
	})
	return instances
}

func (d *draft) instanceOf(object *model.DigitalObject) *model.Instance {
	link := model.Ref[model.DigitalObject]{To: object}
	return &model.Instance{Origin: d.origin(), InstanceType: "digital_object", DigitalObject: link}
}

// loadDigitalObject maps a row of the digital object template.
func (d *draft) loadDigitalObject() {
	faults := d.checkCollection()
	ref, uri := d.take("ao_ref_id"), d.take("ao_uri")
	if ref == "" && uri == "" {
		const message = "Neither an archival object URI nor a Ref ID was provided"
		faults = append(faults, Fault{Cause: EmptyCell, Code: "ao_ref_id", Lost: WholeRow, Message: message})
	}
	d.rejectFor(faults)
	component := d.findComponent(ref, uri)
	if !d.masked {
		d.loader.succeeded++ // whatever becomes of the object
	}

	// The importer forgets its agents and subjects after each row, and the search index does not have them yet.
	clear(d.store.agents)
	clear(d.store.subjects)
	object := model.NewDigitalObject(d.origin())
	object.Restrictions = d.flag("restrictions", false)
	d.set(&object.Level, "level")
	d.set(&object.ObjectType, "digital_object_type")
	object.Dates = d.dates()
	object.Notes = d.objectNotes()
	object.Extents = d.extents()
	object.Subjects = d.subjects()
	object.LinkedAgents = d.agents()
	if !d.saveObject(object, component.Title, WholeRow) {
		d.giveUp(Rejected)
	}
	if d.masked {
		return
	}
	d.Fate, d.Record = Created, object
	if component.Instances == nil {
		d.store.add(component)
	}
	component.Instances = append(component.Instances, d.instanceOf(object))
}

// existingComponents holds the records that stand for the components that rows name, by ref id and by number.
type existingComponents map[uniqueValue]*model.Component

func componentNumber(number int64) uniqueValue {
	return uniqueValue{"uri", strconv.FormatInt(number, 10)}
}

// findComponent returns the record that stands for the component that a row names, and rejects the row if the
// collection has none such. A URI, or just its number, outranks a ref id. If the collection's components are not
// known, any that could exist is taken to.
func (d *draft) findComponent(ref, uri string) *model.Component {
	l := d.loader
	if l.components == nil {
		l.components = existingComponents{}
		for _, known := range l.Collection.Components {
			number, _ := leadingInteger(path.Base(known.URI))
			l.components[refID(known.RefID)] = l.standIn(known)
			l.components[componentNumber(number)] = l.components[refID(known.RefID)]
		}
	}
	key, possible := refID(ref), strings.IndexFunc(ref, chars.RefusedInRefID) < 0
	f := Fault{Cause: NoComponent, Code: "ao_ref_id", Lost: WholeRow}
	f.Message = "Cannot find archival object Cannot find archival object "
	if uri != "" {
		number, err := strconv.ParseInt(numberIn(uri), 0, 64)
		key, possible, ref = componentNumber(number), err == nil && number > 0, ""
		f.Code = "ao_uri"
		f.Message += " with uri " + uri
	}
	if l.components[key] == nil && l.Collection.Components == nil && possible {
		l.components[key] = l.standIn(target.SiteComponent{RefID: ref, DisplayString: "Component " + cmp.Or(uri, ref)})
	}
	if component := l.components[key]; component != nil {
		return component
	}
	if ref != "" || uri != "" {
		d.refuse(f)
	}
	d.giveUp(Rejected)
	return d.bareComponent()
}

// numberIn returns the part of a component's URI that the importer takes for its number.
func numberIn(uri string) string {
	switch parts := strings.Split(uri, "/"); {
	case len(parts) == 1:
		return uri
	case len(parts) > 4:
		return parts[4]
	}
	return ""
}

func (l *loader) standIn(known target.SiteComponent) *model.Component {
	c := model.NewComponent(0)
	c.Title, c.RefID, c.Publish, c.Resource.To = known.DisplayString, known.RefID, true, l.resource
	return c
}

// saveObject reads the columns that both templates have, and reports whether the object is saved.
func (d *draft) saveObject(object *model.DigitalObject, defaultTitle string, lost Part) bool {
	d.set(&object.DigitalObjectID, "digital_object_id")
	d.set(&object.Title, "digital_object_title")
	object.Title = cmp.Or(object.Title, defaultTitle)
	object.Publish = d.flag("digital_object_publish", false)
	prefixes := slices.DeleteFunc([]string{"rep_", "nonrep_"}, func(prefix string) bool {
		return strings.TrimSpace(d.Cell(prefix+"file_uri")) == ""
	})
	listed := true
	var faults []Fault
	for _, prefix := range prefixes {
		file, tooLarge := d.fileVersion(prefix)
		object.FileVersions = append(object.FileVersions, file)
		faults = append(faults, tooLarge...)
		listed = d.checkListed("file_version_file_format_name", prefix+"file_format", lost) && listed
		listed = d.checkListed("file_version_use_statement", prefix+"use_statement", lost) && listed
	}
	if !listed {
		return false
	}
	d.addObjectValues(object, prefixes)

	id := uniqueValue{"digital_object_id", model.CollationKey(object.DigitalObjectID)}
	faults = append(d.violations(object), faults...)
	if len(faults) == 0 || !foundBySchema(faults[0]) {
		faults = append(d.store.repeats(id, "digital_object_id", "digital_object_id Must be unique"), faults...)
	}
	if len(faults) == 0 || slices.IndexFunc(faults, beforeWriting) < 0 {
		d.store.firstRow[id] = d.Number // one that the database refuses half-way stays behind, linked to nothing
	}
	if len(faults) > 0 {
		d.refuseAll(faults, lost, objectError(faults))
		return false
	}
	d.store.add(object)
	return true
}

// beforeWriting reports whether a fault keeps the object's own row out of the database.
func beforeWriting(f Fault) bool {
	return f.Cause == Repeated || foundBySchema(f) || !strings.Contains(f.Violation.Field, "/")
}

func objectError(faults []Fault) string {
	if !foundBySchema(faults[0]) {
		return exception(faults, "")
	}
	if field := faults[0].Violation.Field; strings.HasPrefix(field, "file_versions/") {
		return exception(faults, path.Dir(field)+"/")
	}
	return cannotCreateObject + schemaErrors(faults, "")
}

// checkListed reports whether a cell is empty or names a value of its list.
func (d *draft) checkListed(list, code string, lost Part) bool {
	if d.Cell(code) == "" {
		return true
	}
	_, bad := d.lookUp(list, code, "")
	if bad != nil {
		d.refuseAll(bad, lost, cannotCreateObject+bad[0].Message)
	}
	return bad == nil
}

// addObjectValues adds to their lists the values that are stored as they are typed, even where they are labels.
func (d *draft) addObjectValues(object *model.DigitalObject, prefixes []string) {
	for _, prefix := range prefixes {
		d.addIfNew("file_version_use_statement", prefix+"use_statement")
		d.addIfNew("file_version_xlink_actuate_attribute", prefix+"xlink_actuate_attribute")
		d.addIfNew("file_version_xlink_show_attribute", prefix+"xlink_show_attribute")
		d.addIfNew("file_version_file_format_name", prefix+"file_format")
		d.addIfNew("file_version_checksum_methods", prefix+"checksum_method")
	}
	if object.Level != "" {
		d.addIfNew("digital_object_level", "level")
	}
	if object.ObjectType != "" {
		d.addIfNew("digital_object_digital_object_type", "digital_object_type")
	}
}

// fileVersion returns a file, and the fault of a size that the database cannot hold. The representative file is
// always published.
func (d *draft) fileVersion(prefix string) (*model.FileVersion, []Fault) {
	file := &model.FileVersion{Origin: d.origin(), IsRepresentative: prefix == "rep_"}
	file.Publish = file.IsRepresentative || d.flag("nonrep_publish", false)
	d.set(&file.FileURI, prefix+"file_uri")
	d.set(&file.UseStatement, prefix+"use_statement")
	d.set(&file.XLinkActuate, prefix+"xlink_actuate_attribute")
	d.set(&file.XLinkShow, prefix+"xlink_show_attribute")
	d.set(&file.FormatName, prefix+"file_format")
	d.set(&file.FormatVersion, prefix+"file_format_version")
	d.set(&file.Checksum, prefix+"checksum")
	d.set(&file.ChecksumMethod, prefix+"checksum_method")
	d.set(&file.Caption, prefix+"caption")
	size, fits := leadingInteger(d.take(prefix + "file_size"))
	file.SizeBytes = &size
	if fits {
		return file, nil
	}
	const message = "Java::JavaSql::SQLDataException: Out of range value for column 'file_size_bytes' at row 1"
	v := &model.Violation{Fault: model.TooLongForColumn, Field: "file_versions/0/file_size_bytes", Param: "18"}
	return file, []Fault{{Cause: Invalid, Code: prefix + "file_size", Violation: v, Message: message}}
}
