package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

type mapCommand struct {
	settings *settingFlags
	out      *output
	database *database
}

func init() {
	var m mapCommand
	cmd := &cobra.Command{
		Use:   "map FILE",
		Short: "Print the records that a file becomes, as JSON",
		Long: `Print the ArchivesSpace records that a finding aid, an accession sheet or a Toolkit dump becomes, as the JSON
array that the importer's converter makes. They are printed even if there is a blocker, and the exit code is then 1.`,
		Example: "  preflight map ms101.xml --output ms101.json",
		Args:    m.checkArgs,
		RunE:    m.run,
	}
	m.settings, m.out, m.database = addSiteFlags(cmd), addOutputFlags(cmd), addDatabaseFlag(cmd)
	root.AddCommand(cmd)
}

func (m *mapCommand) checkArgs(cmd *cobra.Command, args []string) error {
	if m.database.given() {
		return needArgs(0, 0, "no file with --dsn")(cmd, args)
	}
	return needArgs(1, 1, "one finding aid, accession sheet or Toolkit dump")(cmd, args)
}

func (m *mapCommand) run(cmd *cobra.Command, args []string) error {
	settings, err := m.settings.load()
	if err != nil {
		return err
	}
	options, err := settings.Options()
	if err != nil {
		return err
	}
	checker, err := check.New(options.ForRecords())
	if err != nil {
		return err
	}
	file, onDisk, err := m.read(cmd, checker, args)
	if err != nil {
		return err
	}

	blocked := file.Gravest() == finding.Blocker
	switch {
	case file.Err != nil:
		return fmt.Errorf("cannot read %s: %w", file.Path, file.Err)
	case file.Records == nil && (!blocked || file.Verdict == check.NotChecked):
		return fmt.Errorf("%s makes no records. %s", file.Path, whyNoRecords(file))
	}
	err = m.out.write(cmd, append(onDisk, settings.Files()...), func(w io.Writer) error {
		if file.Records == nil {
			_, err := io.WriteString(w, "[]\n")
			return err
		}
		return file.Records.WriteJSON(w)
	})
	if err != nil || !blocked {
		return err
	}
	message := fmt.Sprintf(`preflight: %s has a blocker. %s Run "preflight check" to see them all.`,
		file.Path, gravestMessage(file))
	cmd.PrintErrln(terminal.Safe(message))
	return exitFindings
}

// read checks the one input, and returns also the files on disk that it came from.
func (m *mapCommand) read(cmd *cobra.Command, checker *check.Checker, args []string) (*check.File, []string, error) {
	if m.database.given() {
		file, err := m.database.check(cmd, checker)
		return file, nil, err
	}
	inputs := check.Collect(args, cmd.InOrStdin())
	defer inputs.Close()
	if err := inputs.Err(); err != nil {
		return nil, nil, err
	}
	if len(inputs.List) > 1 {
		return nil, nil, usageErrorf(cmd, "map takes one file, but %s holds %d", args[0], len(inputs.List))
	}
	return checker.Check(inputs.List[0]), inputs.OnDisk(), nil
}

func whyNoRecords(file *check.File) string {
	if file.Verdict == check.NotChecked {
		return gravestMessage(file)
	}
	return "Only finding aids in EAD 2002, accession sheets and Toolkit databases can be mapped."
}

// gravestMessage returns the message of the first of the file's gravest findings.
func gravestMessage(file *check.File) string {
	var gravest finding.Finding
	for _, f := range file.Findings {
		if f.Severity > gravest.Severity {
			gravest = f
		}
	}
	return gravest.Message
}
