package model

import "encoding/json"

// An Instance says where material is: in a container, or online.
type Instance struct {
	Origin Origin `json:"-" validate:"-"`
	// Bare marks the instance that the EAD importer makes of a <daogrp>. Its JSON has no type and no defaults.
	Bare             bool               `json:"-" validate:"-"`
	IsRepresentative bool               `json:"is_representative" validate:"-"`
	InstanceType     string             `json:"instance_type,omitempty" validate:"required,list=instance_instance_type"`
	SubContainer     *SubContainer      `json:"sub_container,omitempty"`
	DigitalObject    Ref[DigitalObject] `json:"digital_object,omitzero" validate:"-"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*Instance) RecordType() string { return "instance" }

// MarshalJSON implements [json.Marshaler].
func (i *Instance) MarshalJSON() ([]byte, error) {
	if i.Bare {
		return json.Marshal(struct {
			InstanceType  string             `json:"instance_type"`
			DigitalObject Ref[DigitalObject] `json:"digital_object"`
		}{i.InstanceType, i.DigitalObject})
	}
	type fields Instance
	return json.Marshal(struct {
		Type TypeName[*Instance] `json:"jsonmodel_type"`
		*fields
	}{fields: (*fields)(i)})
}

// A SubContainer is a place in a top container, up to two levels down: a folder, and an item in it.
type SubContainer struct {
	Type         TypeName[*SubContainer] `json:"jsonmodel_type" validate:"-"`
	TopContainer Ref[TopContainer]       `json:"top_container,omitzero" validate:"-"`
	// Origin2 and Origin3 are where the second and the third level came from.
	Origin2    Origin `json:"-" validate:"-"`
	Origin3    Origin `json:"-" validate:"-"`
	Type2      string `json:"type_2,omitempty" validate:"omitempty,list=container_type" origin:"Origin2"`
	Indicator2 string `json:"indicator_2,omitempty" validate:"omitempty,varchar" origin:"Origin2"`
	Type3      string `json:"type_3,omitempty" validate:"omitempty,list=container_type" origin:"Origin3"`
	Indicator3 string `json:"indicator_3,omitempty" validate:"omitempty,varchar" origin:"Origin3"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*SubContainer) RecordType() string { return "sub_container" }

// A TopContainer is a box or the like: what is shelved and fetched.
type TopContainer struct {
	Type          TypeName[*TopContainer] `json:"jsonmodel_type" validate:"-"`
	Header        `validate:"-"`
	ContainerType string `json:"type,omitempty" validate:"omitempty,list=container_type"`
	Indicator     string `json:"indicator,omitempty" validate:"required,varchar"`
	Barcode       string `json:"barcode,omitempty" validate:"omitempty,varchar"`

	Locations []*ContainerLocation `json:"container_locations,omitempty" validate:"-"`
}

// RecordType implements [Record].
func (*TopContainer) RecordType() string { return "top_container" }

// A DigitalObject describes one or more files.
type DigitalObject struct {
	Type   TypeName[*DigitalObject] `json:"jsonmodel_type" validate:"-"`
	Header `validate:"-"`
	// DigitalObjectID is empty after an EAD import, which draws a random one.
	DigitalObjectID string         `json:"digital_object_id,omitempty" validate:"omitempty,varchar"`
	Title           string         `json:"title,omitempty" validate:"required,max=16384,title_column"`
	Publish         bool           `json:"publish" validate:"-"`
	IsSlugAuto      bool           `json:"is_slug_auto" validate:"-"`
	Restrictions    bool           `json:"restrictions" validate:"-"`
	FileVersions    []*FileVersion `json:"file_versions,omitempty" validate:"omitempty,dive"`
	Notes           Notes          `json:"notes,omitempty" validate:"omitempty,dive"`

	ObjectType string    `json:"digital_object_type,omitempty" validate:"list=digital_object_digital_object_type"`
	Level      string    `json:"level,omitempty" validate:"list=digital_object_level"`
	Extents    []*Extent `json:"extents,omitempty" validate:"omitempty,dive"`
	ObjectDescription
}

// NewDigitalObject returns a digital object with ArchivesSpace's defaults.
func NewDigitalObject(origin Origin) *DigitalObject {
	return &DigitalObject{Header: Header{Origin: origin}, IsSlugAuto: true}
}

// RecordType implements [Record].
func (*DigitalObject) RecordType() string { return "digital_object" }

// A FileVersion is the address of one file of a digital object.
type FileVersion struct {
	Origin       Origin `json:"-" validate:"-"`
	Publish      bool   `json:"publish" validate:"-"`
	FileURI      string `json:"file_uri,omitempty" validate:"required,max=16384,utf8mb3"`
	UseStatement string `json:"use_statement,omitempty" validate:"omitempty,list=file_version_use_statement"`
	XLinkActuate string `json:"xlink_actuate_attribute,omitempty" validate:"list=file_version_xlink_actuate_attribute"`
	XLinkShow    string `json:"xlink_show_attribute,omitempty" validate:"list=file_version_xlink_show_attribute"`

	IsRepresentative bool   `json:"is_representative,omitempty" validate:"-"`
	FormatName       string `json:"file_format_name,omitempty" validate:"list=file_version_file_format_name"`
	FormatVersion    string `json:"file_format_version,omitempty" validate:"omitempty,varchar"`
	SizeBytes        *int64 `json:"file_size_bytes,omitempty" validate:"-"`
	Checksum         string `json:"checksum,omitempty" validate:"omitempty,varchar"`
	ChecksumMethod   string `json:"checksum_method,omitempty" validate:"list=file_version_checksum_methods"`
	Caption          string `json:"caption,omitempty" validate:"omitempty,max=16384,column=255,utf8mb3"`
}
