package rlg

// Settings are an archive's own values. Where one is left empty, any value passes, but there still has to be one.
type Settings struct {
	CountryCode      string `toml:"country_code"`      // the @countrycode of <eadid>
	AgencyCode       string `toml:"agency_code"`       // its @mainagencycode
	IdentifierPrefix string `toml:"identifier_prefix"` // how its @identifier begins
	Publisher        string `toml:"publisher"`         // the text of <publisher>
	RepositoryID     string `toml:"repository_id"`     // the @id of <repository>
	RepositoryName   string `toml:"repository_name"`   // the text of its <corpname>
	RepositoryNormal string `toml:"repository_normal"` // the @normal of that <corpname>
	UnitIDPrefix     string `toml:"unitid_prefix"`     // how the collection's <unitid> begins

	Headings Headings `toml:"headings"`
	Labels   Labels   `toml:"labels"`
}

// Headings are the texts of the <head> of three parts of <archdesc>.
type Headings struct {
	Did           string `toml:"did"`
	ControlAccess string `toml:"controlaccess"`
	DescGrp       string `toml:"descgrp"`
}

// Labels are the values of @label on the elements of the collection's <did>.
type Labels struct {
	Repository   string `toml:"repository"`
	Origination  string `toml:"origination"`
	UnitTitle    string `toml:"unittitle"`
	UnitID       string `toml:"unitid"`
	PhysDesc     string `toml:"physdesc"`
	LangMaterial string `toml:"langmaterial"`
	Abstract     string `toml:"abstract"`
}
