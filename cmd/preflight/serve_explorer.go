package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/internal/terminal"
)

func init() {
	cobra.MousetrapHelpText = "" // cobra would tell the user to open a terminal
	if !mousetrap.StartedByExplorer() {
		return
	}
	root.SetArgs(explorerArgs(os.Args[1:]))
	ownWindow = true
}

// ownWindow says that Windows opened a console for this program, which closes with it.
var ownWindow bool

// explorerArgs returns the command line for a start from Windows Explorer. A double-click gives no arguments, and
// files dropped on the program give their full paths: both mean serve. A shortcut may name a command of its own.
func explorerArgs(args []string) []string {
	if len(args) > 0 && !strings.ContainsAny(args[0], `\/`) {
		return args
	}
	return append([]string{"serve"}, args...)
}

// holdWindow shows an error until the user has read it, if the window would otherwise close on it.
func holdWindow(cmd *cobra.Command, err error) error {
	if err == nil || !ownWindow {
		return err
	}
	fmt.Fprintf(cmd.ErrOrStderr(), "preflight: %s\nPress Enter to close this window.\n",
		terminal.SafeLines(err.Error()))
	bufio.NewScanner(cmd.InOrStdin()).Scan()
	return exitTrouble
}
