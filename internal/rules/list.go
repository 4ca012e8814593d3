// Package rules lists the rules of an EAD import, and runs them. Each topic has a package below it.
package rules

import (
	"cmp"
	"slices"

	"github.com/aspace-preflight/preflight/internal/rules/attributes"
	"github.com/aspace-preflight/preflight/internal/rules/brackets"
	"github.com/aspace-preflight/preflight/internal/rules/containers"
	"github.com/aspace-preflight/preflight/internal/rules/dates"
	"github.com/aspace-preflight/preflight/internal/rules/dropped"
	"github.com/aspace-preflight/preflight/internal/rules/extents"
	"github.com/aspace-preflight/preflight/internal/rules/header"
	"github.com/aspace-preflight/preflight/internal/rules/identifiers"
	"github.com/aspace-preflight/preflight/internal/rules/languages"
	"github.com/aspace-preflight/preflight/internal/rules/levels"
	"github.com/aspace-preflight/preflight/internal/rules/links"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
	"github.com/aspace-preflight/preflight/internal/rules/names"
	"github.com/aspace-preflight/preflight/internal/rules/notes"
	"github.com/aspace-preflight/preflight/internal/rules/publishing"
	"github.com/aspace-preflight/preflight/internal/rules/references"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/structure"
	"github.com/aspace-preflight/preflight/internal/rules/syntax"
	"github.com/aspace-preflight/preflight/internal/rules/titles"
	"github.com/aspace-preflight/preflight/internal/rules/values"
)

// ofXML holds the rules of the file as XML, which need no records.
var ofXML = []*rule.Rule{
	syntax.Malformed,
	syntax.NotUTF8,
	syntax.Prolog,
	syntax.TrailingText,
	syntax.Doctype,
	syntax.Entity,
	syntax.BareCharacter,
	syntax.ControlCharacter,
	syntax.UnboundPrefix,
	syntax.RepeatedAttribute,
	syntax.Comment,
	syntax.Instruction,
	syntax.Namespace,
	syntax.EntityFile,
	syntax.Garbled,
	syntax.AlreadyGarbled,
}

// ofImport holds the other rules, in the order in which they run. A rule with neither Find nor Refusals is found
// by dropped.Find or names.FindMerged.
var ofImport = []*rule.Rule{
	syntax.ElementPrefix,
	syntax.Base,
	structure.NotEAD2002,
	levels.Missing,
	titles.Missing,
	identifiers.Missing,
	dates.Missing,
	extents.Missing,
	languages.Missing,
	titles.Untitled,
	identifiers.TooLong,
	identifiers.Repeated,
	identifiers.IDInvalid,
	identifiers.IDRepeated,
	titles.Markup,
	dates.UnknownType,
	dates.Invalid,
	dates.Reversed,
	containers.Incomplete,
	containers.ParentFirst,
	containers.Label,
	containers.BarcodeRepeated,
	links.TitleMissing,
	links.AddressMissing,
	values.ElementEmpty,
	values.AttributeEmpty,
	header.RevisionIncomplete,
	notes.ListItemIncomplete,
	notes.IndexEntryIncomplete,
	names.AuthorityIDShared,
	values.TooLong,
	values.ListValueTooLong,
	lists.Padded,
	values.FourByteCharacter,
	structure.Misplaced,
	structure.LeftOpen,
	links.ARK,
	structure.RecordInvalid,

	structure.NoResource,
	titles.Dropped,
	identifiers.Dropped,
	names.Dropped,
	extents.TextDropped,
	dropped.Prose,
	dropped.Heading,
	header.Dropped,
	notes.IndexPartDropped,
	notes.IndexPointerDropped,
	notes.ListDropped,
	dropped.Text,
	containers.Dropped,
	dates.NormalDropped,
	extents.UnitDropped,
	extents.DimensionsUnitDropped,
	names.SubjectSubdivided,
	names.AuthorityIDDropped,
	links.TitleDropped,
	brackets.LiteralMarkup,
	titles.Gap,
	extents.Misread,
	references.Attached,
	containers.Nested,
	containers.Moved,
	containers.BoxesMerged,
	containers.BarcodeReused,
	names.Merged,
	notes.IndexEntryMerged,
	notes.Nested,
	structure.ClosedEarly,

	syntax.Include,
	structure.SeriesTwice,
	publishing.DraftPublished,
	publishing.AtoMFieldUnnamed,
	publishing.TitlePageNote,
	identifiers.WrongFirst,
	links.ARKDropped,
	containers.BoxRange,
	containers.FoldersMerged,
	containers.FolderUnboxed,
	notes.LeftEmpty,
	attributes.DateKind,
	attributes.TargetLost,
	attributes.Quote,
	attributes.NamespaceRepeated,
	attributes.PrefixStored,
	names.SourceAsCreator,
	names.CreatorAsSubject,
	names.RoleDropped,
	names.NormalDropped,
	names.TagsStored,
	names.AmpersandStored,
	names.Cut,
	names.NamesakesMerged,
	names.AuthorityIDLost,
	names.PublicationLost,
	names.SpellingReplaced,

	dates.BulkOutsideInclusive,
	dates.BulkWithoutInclusive,
	dates.InFuture,
	dates.NormalContradicted,
	dates.NormalMissing,
	titles.TrailingComma,

	dropped.Always,
}

// ofPublishing holds the rules that run last. Their repairs give way to the others at the same element.
var ofPublishing = []*rule.Rule{publishing.InternalPublished, publishing.HeaderInternal}

// ofTheRest holds the rule of the attributes that no rule before it has spoken of.
var ofTheRest = []*rule.Rule{attributes.Dropped}

// OfFile lists the rules whose findings concern one finding aid, the gravest first.
func OfFile() []*rule.Rule {
	all := slices.Concat(ofXML, ofImport, ofPublishing, ofTheRest)
	slices.SortStableFunc(all, func(a, b *rule.Rule) int { return cmp.Compare(b.Severity, a.Severity) })
	return all
}

// WithRepair lists the rules that have a repair.
func WithRepair() []*rule.Rule {
	return slices.DeleteFunc(append(OfFile(), lists.NewValue), func(r *rule.Rule) bool { return r.Repair == nil })
}
