package fix

import (
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/predict"
)

// A repair mends the faults of one rule.
type repair struct {
	stage stage
	// judge says whether and how a fault can be mended. It runs in every check, so it has to be cheap.
	judge func(scene, *fault) finding.Fix
	// mend drafts the edits, and says what it did. It drafts none for a fault that goes away with another.
	mend func(*editor, *fault)
}

// A stage is a set of repairs. One begins when those before it have nothing to do, since their faults cause others.
type stage uint8

const (
	syntax stage = iota
	structure
	content
)

// A scene is what a repair is judged by.
type scene struct {
	p        *predict.Prediction
	siblings ReadSibling
	resolved map[entityUse]entityValue // since a file may use an entity thousands of times
}

func newScene(p *predict.Prediction, siblings ReadSibling) scene {
	return scene{p, siblings, map[entityUse]entityValue{}}
}

var repairs = map[*predict.Rule]repair{
	predict.XMLMalformed:         {syntax, canCloseTags, closeTags},
	predict.XMLEncoding:          {syntax, always, declareUTF8},
	predict.EncodingGarbled:      {syntax, always, declareUTF8},
	predict.XMLProlog:            {syntax, always, mendProlog},
	predict.XMLTrailingText:      {syntax, canDropTrailer, dropTrailer},
	predict.XMLDoctype:           {syntax, always, addSystemID},
	predict.XMLEntity:            {syntax, canResolveEntity, resolveEntity},
	predict.EntityFile:           {syntax, canResolveEntity, resolveEntity},
	predict.XMLBareCharacter:     {syntax, always, escapeCharacter},
	predict.XMLControlCharacter:  {syntax, always, dropControlCharacter},
	predict.XMLUnboundPrefix:     {syntax, canBindPrefix, bindPrefix},
	predict.XMLRepeatedAttribute: {syntax, always, dropRepeatedAttribute},
	predict.XMLComment:           {syntax, always, partHyphens},

	predict.ElementPrefix:    {structure, canDropPrefix, dropPrefix},
	predict.NoResource:       {structure, canLowerNames, lowerNames},
	predict.ClosedEarly:      {structure, always, dropBlank},
	predict.ElementLeftOpen:  {structure, canDropLeftOpen, dropLeftOpen},
	predict.ElementMisplaced: {structure, canMoveMisplaced, moveMisplaced},

	predict.LevelMissing:      {content, canSupplyLevel, supplyLevel},
	predict.TitleMissing:      {content, fromFile(collectionTitle), supplyTitle},
	predict.IdentifierMissing: {content, fromFile(collectionIdentifier), supplyIdentifier},
	predict.DateMissing:       {content, fromFile(someDate), supplyDate},
	predict.ExtentMissing:     {content, canSupplyExtent, supplyExtent},
	predict.ComponentUntitled: {content, canTitleComponent, titleComponent},
	predict.LanguageMissing:   {content, canSupplyLanguage, supplyLanguage},
	predict.IDInvalid:         {content, always, mendID},
	predict.IDRepeated:        {content, always, mendID},

	predict.DateType:      {content, ifWritten, mendDateType},
	predict.DateInvalid:   {content, ifWritten, mendNormal},
	predict.DateReversed:  {content, ifWritten, mendNormal},
	predict.NormalDropped: {content, ifWritten, mendNormal},

	predict.ExtentMisread:       {content, canRereadExtent, rereadExtent},
	predict.ExtentUnitDropped:   {content, always, keepExtentUnit},
	predict.PhysdescTextDropped: {content, ifNotable, inPlace(keepPhysdescText)},

	predict.ContainerIncomplete:  {content, canCompleteContainer, completeContainer},
	predict.ContainerParentFirst: {content, always, regroupContainers},
	predict.ContainerDropped:     {content, ifNotable, regroupContainers},
	predict.ContainerMoved:       {content, always, regroupContainers},
	predict.ContainerNested:      {content, always, regroupContainers},
	predict.ContainerLabel:       {content, ifNotable, dropContainerLabel},
	predict.BarcodeRepeated:      {content, ifNotable, dropBarcode},
	predict.BarcodeReused:        {content, ifNotable, dropBarcode},

	predict.DaoTitleMissing:   {content, always, mendLink},
	predict.DaoAddressMissing: {content, always, mendLink},
	predict.LinkTitleDropped:  {content, always, keepLinkTitle},
	predict.ARKLink:           {content, always, spellOutARK},

	predict.ElementEmpty:       {content, always, mendEmpty},
	predict.AttributeEmpty:     {content, ifWritten, dropEmptyAttribute},
	predict.RevisionIncomplete: {content, ifNotable, mendRevision},
	predict.ListItemIncomplete: {content, always, completePair},

	predict.IdentifierTooLong: {content, always, shortenIdentifier},
	predict.ValueTooLong:      {content, ifNotable, mendLongValue},
	predict.ListValueTooLong:  {content, ifNotable, mendLongValue},
	predict.ListValuePadded:   {content, ifWritten, trimValue},
	predict.FourByteCharacter: {content, ifNotable, spellOutCharacters},
	predict.TitleMarkup:       {content, always, dropTitleMarkup},
	predict.LiteralMarkup:     {content, canKeepBrackets, keepBrackets},

	predict.TitleGap:           {content, canCloseTitleGap, closeTitleGap},
	predict.TitleTrailingComma: {content, canDropComma, dropComma},
	predict.TitleDropped:       {content, ifNotable, keepTitle},
	predict.UnitIDDropped:      {content, ifNotable, typeIdentifier},
	predict.HeaderDropped:      {content, canKeepHeaderText, keepHeaderText},

	predict.NameDropped:        {content, ifNotable, keepName},
	predict.AuthorityIDDropped: {content, ifNotable, keepAuthorityID},
	predict.AuthorityIDShared:  {content, ifWritten, moveAuthorityID},
	predict.NamesMerged:        {content, ifWritten, moveAuthorityID},

	predict.IndexEntryIncomplete: {content, always, splitIndexEntry},
	predict.IndexEntryMerged:     {content, always, splitIndexEntry},
	predict.IndexPointerDropped:  {content, always, splitIndexEntry},
	predict.IndexPartDropped:     {content, always, splitIndexEntry},

	predict.NoteNested:        {content, canUnnestNote, unnestNote},
	predict.ListDropped:       {content, ifNotable, flattenLists},
	predict.ProseDropped:      {content, ifNotable, keepProse},
	predict.HeadingDropped:    {content, ifNotable, keepHeading},
	predict.TextDropped:       {content, ifNotable, keepText},
	predict.ReferenceAttached: {content, canDetachReference, detachReference},
	predict.InternalPublished: {content, canHide, hide},
}

// Rules lists the names of the rules that have a repair for finding aids.
func Rules() []string {
	var names []string
	for _, rule := range predict.Rules {
		if _, ok := repairs[rule]; ok {
			names = append(names, rule.Name)
		}
	}
	return append(names, ListValueRule)
}

// A Judge says which faults of one finding aid can be mended.
type Judge struct{ scene scene }

// NewJudge returns the judge of a prediction's faults.
func NewJudge(p *predict.Prediction, siblings ReadSibling) Judge { return Judge{newScene(p, siblings)} }

// Mends says whether a fault can be mended from the file itself, only with a placeholder, or not at all.
func (j Judge) Mends(f *predict.Fault) finding.Fix {
	if r, ok := repairs[f.Rule]; ok {
		return r.judge(j.scene, f)
	}
	return ""
}

func automaticIf(can bool) finding.Fix {
	if can {
		return finding.FixAutomatic
	}
	return ""
}

func automaticOrPlaceholder(fileSays bool) finding.Fix {
	if fileSays {
		return finding.FixAutomatic
	}
	return finding.FixPlaceholder
}

func always(scene, *fault) finding.Fix { return finding.FixAutomatic }

// ifWritten is for the repair of an attribute, which cannot be made to a default from the doctype.
func ifWritten(_ scene, f *fault) finding.Fix {
	_, ok := written(f.Node, f.Attr)
	return automaticIf(ok || f.Node.Borrowed())
}

// ifNotable is for a repair that may need a note.
func ifNotable(_ scene, f *fault) finding.Fix { return automaticIf(hasPlaceForNote(f.Node)) }
