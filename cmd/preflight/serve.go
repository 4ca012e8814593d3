package main

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/web"
)

type serveCommand struct {
	settings  *settingFlags
	login     *loginFlags
	port      uint16
	maxUpload uint16
	noBrowser bool
}

func init() {
	var s serveCommand
	cmd := &cobra.Command{
		Use:   "serve [PATH...]",
		Short: "Check, repair and compare files on a page in your browser",
		Long: `Open a page in your browser that leads from your files to a finished import: see the verdict, answer the
questions, review the changes, download the jobs, and verify. With a PATH, the page opens on the verdict.

Only this computer can reach the page. Files are held in memory, and forgotten when preflight ends.
On Windows, a double-click on the program does the same.`,
		Example: `  preflight serve
  preflight serve finding-aids`,
		RunE: func(cmd *cobra.Command, args []string) error { return holdWindow(cmd, s.run(cmd, args)) },
	}
	s.settings = addSiteFlags(cmd).withRuleFlags()
	s.login = addLoginFlags(cmd, true)
	flags := cmd.Flags()
	flags.Uint16Var(&s.port, "port", 0, "listen on port `N` of 127.0.0.1 (default: a free one)")
	flags.Uint16Var(&s.maxUpload, "max-upload", 512, "take at most `MB` megabytes in one upload")
	flags.BoolVar(&s.noBrowser, "no-browser", false, "print the page's address, but do not open it")
	root.AddCommand(cmd)
}

func (s *serveCommand) run(cmd *cobra.Command, args []string) error {
	if s.maxUpload == 0 {
		return usageErrorf(cmd, "--max-upload has to be at least 1")
	}
	settings, err := s.settings.load()
	if err != nil {
		return err
	}
	options, err := settings.Options()
	if err != nil {
		return err
	}
	inputs := check.Collect(args, cmd.InOrStdin())
	defer inputs.Close()
	if err := inputs.Err(); err != nil && len(args) > 0 {
		return err
	}
	if err := s.login.addSiteTo(&options, inputs); err != nil {
		return err
	}
	server, err := web.Listen(int(s.port), web.Config{
		Options: options, Fix: settings.Fix, MaxUpload: int64(s.maxUpload) << 20, Version: version(),
	})
	if err != nil {
		return err
	}
	address := server.URL()
	if len(args) > 0 {
		address = server.Check(inputs)
	}
	fmt.Fprintf(cmd.OutOrStdout(), "preflight is running at %s\n"+
		"Leave this window open while you use the page. Close it, or press Ctrl-C, to stop.\n", address)
	if !s.noBrowser {
		go func() {
			if err := browserCommand(address).Run(); err != nil {
				fmt.Fprintln(os.Stderr, "No browser could be opened. Copy the address into one.")
			}
		}()
	}
	return server.Serve(cmd.Context())
}

func browserCommand(address string) *exec.Cmd {
	switch runtime.GOOS {
	case "windows":
		return exec.Command("rundll32", "url.dll,FileProtocolHandler", address)
	case "darwin":
		return exec.Command("open", address)
	}
	return exec.Command("xdg-open", address)
}
