package toolkit

import (
	"bufio"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/aspace-preflight/preflight/toolkit/internal/records"
)

var keepDump = flag.String("keep-dump", "", "write the benchmark's dump to this `file`, and leave it there")

var columnDefinition = regexp.MustCompile("(?m)^  `(\\w+)`")

// writeRows writes extended inserts with all of the table's columns. set is like a row of soundRows, with fmt verbs
// that take what values returns for each key.
func writeRows(w io.Writer, schema, table string, rows int, set string, values func(id int) []any) {
	_, definition, _ := strings.Cut(schema, "CREATE TABLE `"+table+"` (")
	definition, _, _ = strings.Cut(definition, ";")
	fmt.Fprintf(w, "CREATE TABLE `%s` (%s;\n", table, definition)
	given := map[string]string{
		records.NewDatabase().Table(table).PrimaryKey: "%[1]d", "version": "0", "createdBy": "'staff'",
		"lastUpdatedBy": "'staff'",
		"created":       "'2012-03-04 10:00:00'", "lastUpdated": "'2012-03-04 10:00:00'",
	}
	for _, m := range assignment.FindAllStringSubmatch(strings.ReplaceAll(soundRows[table], "#", "%[1]d")+" "+set, -1) {
		given[m[1]] = m[2]
	}
	var literals []string
	for _, m := range columnDefinition.FindAllStringSubmatch(definition, -1) {
		literal, ok := given[m[1]]
		if !ok {
			literal = "NULL"
		}
		literals = append(literals, literal)
	}
	format := "(" + strings.Join(literals, ",") + ")"
	const perInsert = 4000
	for id := 1; id <= rows; id++ {
		if id%perInsert == 1 {
			fmt.Fprintf(w, "INSERT INTO `%s` VALUES ", table)
		}
		fmt.Fprintf(w, format, append([]any{id}, values(id)...)...)
		if id%perInsert == 0 || id == rows {
			fmt.Fprint(w, ";\n")
		} else {
			fmt.Fprint(w, ",")
		}
	}
}

// writeLargeDump makes resources of ten series with 99 files each. Every component has a date and a barcoded box and
// folder, one in ten has a note, and one in a hundred has its years reversed.
func writeLargeDump(w io.Writer, schema string, components int) {
	none := func(int) []any { return nil }
	writeRows(w, schema, "Repositories", 1, "", none)
	writeRows(w, schema, "NotesEtcTypes", 1, "notesEtcName='Scope and Contents note' notesEtcLabel='Scope'", none)
	writeRows(w, schema, "Resources", components/1000, "", none)
	writeRows(w, schema, "ResourcesComponents", components,
		`title='Correspondence with the harbor board, file %[1]d' persistentId='ref%[1]d'
		resourceId=%[2]v parentResourceComponentId=%[3]v hasChild=%[4]v internalOnly='\0'
		dateExpression='1920-1935' dateBegin=1920 dateEnd=%[5]d`,
		func(id int) []any {
			if id%100 == 1 {
				return []any{id/1000 + 1, "NULL", "'\x01'", 1835}
			}
			return []any{"NULL", (id-1)/100*100 + 1, `'\0'`, 1935}
		})
	writeRows(w, schema, "ArchDescriptionInstances",
		components, `resourceId=NULL resourceComponentId=%[1]d container1NumericIndicator=%[2]d
		barcode='3900%010[3]d' container2Type='Folder' container2NumericIndicator=%[4]d`,
		func(id int) []any { return []any{(id-1)%1000/20 + 1, (id - 1) / 20, (id-1)%20 + 1} })
	writeRows(w, schema, "ArchDescriptionRepeatingData", components/10,
		"resourceId=NULL resourceComponentId=%[2]d noteContent='"+
			strings.Repeat("Letters about the dredging of the harbor. ", 5)+"'",
		func(id int) []any { return []any{id * 10} })
}

func BenchmarkMillionComponents(b *testing.B) {
	const components = 1_000_000
	path := *keepDump
	if path == "" {
		path = filepath.Join(b.TempDir(), "million.sql")
	}
	file, err := os.Create(path)
	if err != nil {
		b.Fatal(err)
	}
	defer file.Close()
	w := bufio.NewWriter(file)
	writeLargeDump(w, fileText(b, "testdata/sample.sql"), components)
	if err := w.Flush(); err != nil {
		b.Fatal(err)
	}
	size, _ := file.Seek(0, io.SeekCurrent)
	b.SetBytes(size)
	for b.Loop() {
		db, err := ReadDump(io.NewSectionReader(file, 0, size))
		if err != nil {
			b.Fatal(err)
		}
		reversed := 0
		for f := range db.Findings(time.Now()) {
			if f.Rule == "migration-date-changed" {
				reversed++
			}
		}
		if reversed != components/100 {
			b.Fatalf("found %d reversed dates, want %d", reversed, components/100)
		}
	}
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(memory.Sys>>20), "peak-MB")
}
