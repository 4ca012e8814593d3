package predict

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

// A Rule is the text of a rule, and the code that words its findings.
type Rule struct {
	finding.Rule
	say    func(*Fault) string
	advise func(*Fault) string       // a remedy more exact than the rule's, or ""; may be nil
	point  func(*Fault) ead2002.Node // a part of the fault's element to show in its place, if it exists; may be nil
}

// Rules lists every rule of an EAD import.
var Rules = []*Rule{
	XMLMalformed, XMLEncoding, XMLProlog, XMLTrailingText, XMLDoctype, XMLEntity, XMLBareCharacter, XMLControlCharacter,
	XMLUnboundPrefix, XMLRepeatedAttribute, XMLComment, ElementPrefix, NotEAD2002,

	LevelMissing, TitleMissing, IdentifierMissing, DateMissing, ExtentMissing, LanguageMissing, ComponentUntitled, IdentifierTooLong,
	IdentifierRepeated, IDInvalid, IDRepeated, TitleMarkup,
	DateType, DateInvalid, DateReversed,
	ContainerIncomplete, ContainerParentFirst, ContainerLabel, BarcodeRepeated,
	DaoTitleMissing, DaoAddressMissing,
	ElementEmpty, AttributeEmpty, RevisionIncomplete, ListItemIncomplete, IndexEntryIncomplete, AuthorityIDShared,
	ValueTooLong, ListValueTooLong, ListValuePadded, FourByteCharacter,
	ElementMisplaced, ElementLeftOpen, ARKLink, RecordInvalid,

	NoResource, EntityFile, EncodingGarbled,
	TitleDropped, UnitIDDropped, NameDropped, PhysdescTextDropped, ProseDropped, HeadingDropped, HeaderDropped,
	IndexPartDropped, IndexPointerDropped, ListDropped, TextDropped, ContainerDropped,
	NormalDropped, ExtentUnitDropped, AuthorityIDDropped, LinkTitleDropped,
	LiteralMarkup, TitleGap, ExtentMisread, SubjectSubdivided, ReferenceAttached, ContainerNested, ContainerMoved,
	BoxesMerged, BarcodeReused, NamesMerged, IndexEntryMerged, NoteNested, ClosedEarly, InternalPublished,

	BulkOutsideInclusive, BulkWithoutInclusive, DateInFuture, NormalContradicted, TitleTrailingComma,

	AlwaysDropped, HeaderInternal,
}

func blocker(name, summary, doc, remedy string) finding.Rule {
	return finding.Rule{Name: name, Severity: finding.Blocker, Summary: summary, Doc: doc, Remedy: remedy}
}

func loss(name, summary, doc, remedy string) finding.Rule {
	return finding.Rule{Name: name, Severity: finding.Loss, Summary: summary, Doc: doc, Remedy: remedy}
}

func warning(name, summary, doc, remedy string) finding.Rule {
	return finding.Rule{Name: name, Severity: finding.Warning, Summary: summary, Doc: doc, Remedy: remedy}
}

func advice(name, summary, doc, remedy string) finding.Rule {
	return finding.Rule{Name: name, Severity: finding.Advice, Summary: summary, Doc: doc, Remedy: remedy}
}
