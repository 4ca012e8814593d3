// Package script writes the SQL that mends a Toolkit database. It runs none of it.
//
// Each statement names the fault in its condition, so it does nothing to a row that has been mended since.
package script

import (
	"bytes"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
)

// FirstLine is how every script begins.
const FirstLine = "-- Repairs to an Archivists' Toolkit database, written by preflight. Nothing has been changed yet."

const opening = FirstLine + `
--
-- Read this script, and then run it on a COPY of the database, with the Toolkit closed:
--
--     mysql -u USER -p COPY < THIS-FILE          (on Windows in the Command Prompt, not in PowerShell)
--
-- It is one transaction: that command stops at an error, and nothing is then changed.
-- A statement does nothing to a row that someone has mended in the meantime, so the script may be run twice.
-- Text other than plain letters, digits and punctuation is written in hexadecimal, as X'...'.
-- Afterwards, dump the copy and check it again.

START TRANSACTION;
`

// A Step is a repair, and the findings about one record that it removes.
type Step struct {
	Findings []finding.Finding
	Summary  string
	SQL      []string
}

// Write returns the script that takes the steps, each under a comment that names the record and the fault.
func Write(steps []Step) []byte {
	out := bytes.NewBufferString(opening)
	for _, step := range steps {
		out.WriteString("\n")
		out.WriteString(comment(step.Findings[0].Record + ": " + step.Findings[0].RecordLabel))
		for _, f := range step.Findings {
			out.WriteString(comment("Fault (" + f.Rule + "): " + f.Message))
		}
		out.WriteString(comment("Repair: " + step.Summary))
		out.WriteString(strings.Join(step.SQL, "\n") + "\n")
	}
	out.WriteString("\nCOMMIT;\n")
	return out.Bytes()
}
