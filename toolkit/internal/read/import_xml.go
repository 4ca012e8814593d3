package read

import (
	"cmp"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// AccessionXML reads a file whose root is <accessionRecords>.
func AccessionXML(r io.Reader, encoding string) (*records.Database, error) {
	data, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	doc := ead2002.ParseAs(string(data), encoding)
	x := xmlImporter{newImporter()}
	for _, problem := range doc.Problems {
		if problem.Kind == ead2002.NotUTF8 && statesItsEncoding(doc.Encoding) {
			continue
		}
		line, column := doc.Position(problem.Span.Start)
		notice(x.db, ruleUnreadable, line, "%s", describeProblem(problem, column))
	}
	root := doc.Root()
	switch {
	case !doc.Complete():
		x.db.Unreadable = true
		return x.db, nil
	case root.Name() != "accessionRecords":
		return refused(ruleNotToolkit, lineOf(root),
			"This is not the Toolkit's accession XML: its outermost element is <%s>, not <accessionRecords>.",
			root.Name()), nil
	case root.Namespace() != "":
		notice(x.db, ruleImportLayout, lineOf(root),
			"The elements are in the namespace %s, and the Toolkit expects none. Remove the xmlns attribute.",
			text.Quote(root.Namespace()))
	}
	x.readDay = x.schemaDay
	for e := range root.Elements() {
		if e.Name() == "record" {
			x.record(e)
		} else {
			notice(x.db, ruleImportIgnored, lineOf(e),
				"The Toolkit ignores <%s> here, with all that it holds. It expects <record>.", e.Name())
		}
	}
	if x.db.Accessions.Len() == 0 {
		notice(x.db, ruleImportLayout, lineOf(root), "The file has no <record> elements.")
	}
	return finish(x.db), nil
}

// statesItsEncoding reports whether a file that is not in UTF-8 says so, which is enough for the Toolkit.
func statesItsEncoding(e ead2002.Encoding) bool {
	declared := strings.ToUpper(e.Declared)
	if e.Actual == "UTF-16" {
		return declared == "" || strings.HasPrefix(declared, e.Actual)
	}
	return declared != "" && !strings.HasPrefix(declared, "UTF") && !strings.HasSuffix(declared, "ASCII")
}

// describeProblem avoids the XML reader's own message wherever that may quote text, which could be a donor's address.
func describeProblem(p ead2002.Problem, column int) string {
	cause := "a tag may be misspelled or left open, or the file cut short"
	switch p.Kind {
	case ead2002.BadDeclaration, ead2002.NoContent, ead2002.OverLimit:
		return p.Message
	case ead2002.NotUTF8:
		cause = "the text is not in the encoding that the file declares. Save it as UTF-8"
	case ead2002.BareCharacter, ead2002.UndeclaredEntity, ead2002.ExternalEntity:
		cause = "in text, write & as &amp; and < as &lt;, and type other characters as they are"
	case ead2002.IllegalCharacter:
		cause = "it has a control character, which XML does not allow"
	case ead2002.TextBeforeRoot, ead2002.TextAfterRoot:
		cause = "there is text outside <accessionRecords>"
	}
	return fmt.Sprintf("The XML is not well-formed at character %d of this line: %s.", column, cause)
}

type xmlImporter struct{ *importer }

func lineOf(e ead2002.Node) int {
	line, _ := e.Document().Position(e.Span().Start)
	return line
}

// cellOf collapses white space, line breaks included, as the Toolkit does.
func cellOf(e ead2002.Node) cell {
	words := strings.FieldsFunc(e.Text(), func(r rune) bool { return r <= ' ' })
	return cell{e.Name(), strings.Join(words, " "), lineOf(e)}
}

func (x xmlImporter) ignore(e ead2002.Node) {
	x.report(lineOf(e), ruleImportIgnored, "The Toolkit knows no <%s> in <%s>, and ignores it.",
		e.Name(), e.Parent().Name())
}

// field puts an element in the draft, if the table has a column of exactly that name.
func (x xmlImporter) field(d draft, s *records.Store, name string, e ead2002.Node) {
	col := importable(s, name)
	if col == nil || col.Name != name {
		x.ignore(e)
		return
	}
	if d[name] != "" {
		x.report(lineOf(e), ruleImportIgnored, "There is more than one <%s>, and only the last is kept.", e.Name())
	}
	x.set(d, col, cellOf(e))
}

func (x xmlImporter) record(record ead2002.Node) {
	accessions := &x.db.Accessions.Store
	d := x.begin(accessions, lineOf(record))
	for e := range record.Elements() {
		switch e.Name() {
		case "accessionNumber":
			x.number(d, e)
		case "resourceIdentifier": // names a resource in the database, which is not at hand
		case "subjectLink":
			s := draft{}
			for part := range e.Elements() {
				x.field(s, &x.db.Subjects.Store, part.Name(), part)
			}
			x.linkSubject(lineOf(e), s)
		case "nameLink":
			x.nameLink(e)
		default:
			x.field(d, accessions, e.Name(), e)
		}
	}
	x.save(accessions, lineOf(record), d)
}

func (x xmlImporter) number(d draft, number ead2002.Node) {
	for e := range number.Elements() {
		part, isPart := strings.CutPrefix(e.Name(), "part")
		switch _, err := strconv.Atoi(part); {
		case e.Name() == "composite":
			x.splitNumber(d, cellOf(e))
		case isPart && err == nil:
			x.field(d, &x.db.Accessions.Store, "accessionNumber"+part, e)
		default:
			x.ignore(e)
		}
	}
	if c := cellOf(number); c.value != "" && d["accessionNumber1"] == "" {
		x.report(c.line, ruleImportIgnored, "The accession number %s must stand inside <composite> or <part1>.",
			text.Quote(c.value))
	}
}

func (x xmlImporter) nameLink(parent ead2002.Node) {
	link, n := draft{}, draft{}
	for e := range parent.Elements() {
		if e.Name() != "name" {
			column := cmp.Or(map[string]string{"nameLinkRole": "role", "nameLinkForm": "form"}[e.Name()], e.Name())
			x.field(link, &x.db.NameLinks.Store, column, e)
			continue
		}
		for part := range e.Elements() {
			if col, known := x.nameField(part.Name()); !known {
				x.ignore(part)
			} else if col != nil {
				x.set(n, col, cellOf(part))
			}
		}
	}
	x.linkName(lineOf(parent), link, n)
}

var schemaDate = regexp.MustCompile(`^(\d{4}-\d\d-\d\d)(T[\d:.]+)?(Z|[-+]\d\d:\d\d)?$`)

func (x xmlImporter) schemaDay(c cell) string {
	if match := schemaDate.FindStringSubmatch(c.value); match != nil {
		if _, err := time.Parse(time.DateOnly, match[1]); err == nil {
			return match[1]
		}
	}
	rule, outcome := ruleImportAltered, "is left out"
	if c.name == "accessionDate" {
		rule, outcome = ruleImportRefused, "the Toolkit requires one"
	}
	x.report(c.line, rule, "The %s %s is not a date written like 2001-05-04, and %s.",
		c.name, text.Quote(c.value), outcome)
	return ""
}
