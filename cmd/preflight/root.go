package main

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/internal/terminal"
)

var root = &cobra.Command{
	Use:   "preflight",
	Short: "Learn what ArchivesSpace will refuse or lose, before you import",
	Long: `preflight tells what ArchivesSpace will refuse or lose in finding aids (EAD 2002), accession sheets
and Archivists' Toolkit databases, and repairs what it can. It works offline and never changes an input.`,
	Example: `  preflight check finding-aids
  preflight fix --out repaired finding-aids
  preflight diff finding-aids repaired`,
	SilenceErrors: true,
	SilenceUsage:  true,
}

func init() {
	wrapped := fmt.Sprintf(".FlagUsagesWrapped %d ", terminal.Width(os.Stdout))
	root.SetUsageTemplate(strings.ReplaceAll(root.UsageTemplate(), ".FlagUsages ", wrapped))
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error { return usageErrorf(cmd, "%w", err) })
}

// usageErrorf returns an error in the command line, with a pointer to the command's help.
func usageErrorf(cmd *cobra.Command, format string, args ...any) error {
	hint := fmt.Sprintf(`Run "%s --help" to see how it is used.`, cmd.CommandPath())
	return fmt.Errorf("%w\n%s", fmt.Errorf(format, args...), hint)
}

// needArgs accepts from least to most arguments, or any number from least if most is negative.
// want describes them: "a file, folder or zip archive".
func needArgs(least, most int, want string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return usageErrorf(cmd, "%s needs %s", cmd.Name(), want)
		case most >= 0 && len(args) > most:
			return usageErrorf(cmd, "%s takes %s, but was given %d (a name with spaces needs quotation marks around it)",
				cmd.Name(), want, len(args))
		}
		return nil
	}
}

// completeWith offers fixed values for a flag in shell completion.
func completeWith(cmd *cobra.Command, flag string, values func() []string) {
	complete := func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
		return values(), cobra.ShellCompDirectiveNoFileComp
	}
	if err := cmd.RegisterFlagCompletionFunc(flag, complete); err != nil {
		panic(err) // the flag does not exist
	}
}
