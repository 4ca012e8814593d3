package model

// The types of this file are shapes that only the accession sheet importer makes.

// A LooseCollectionManagement is a second copy of an accession's [CollectionManagement], made as a record of its own.
type LooseCollectionManagement struct {
	Header                `validate:"-"`
	*CollectionManagement `validate:"-"`
}

// A LooseTelephone is a second copy of a contact's [Telephone], made as a record of its own.
type LooseTelephone struct {
	Header     `validate:"-"`
	*Telephone `validate:"-"`
}

// An UnmarkedNote is a [BioghistNote] that does not say whether it is published. The repository's preference decides.
type UnmarkedNote struct {
	BioghistNote
	Publish struct{} `json:"publish,omitzero" validate:"-"`
}

// An UnmarkedText is the [TextSubnote] of an [UnmarkedNote].
type UnmarkedText struct {
	TextSubnote
	Publish struct{} `json:"publish,omitzero" validate:"-"`
}

// An UnmarkedCitation is the [Citation] of an [UnmarkedNote].
type UnmarkedCitation struct {
	Citation
	Publish struct{} `json:"publish,omitzero" validate:"-"`
}
