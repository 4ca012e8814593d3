package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/config"
)

// settingFlags holds the flags that stand for settings of preflight.toml.
type settingFlags struct {
	cmd   *cobra.Command
	file  string
	given config.Settings
}

// addSiteFlags adds the flags that describe the ArchivesSpace site: --config, --lists, --resource and the like.
func addSiteFlags(cmd *cobra.Command) *settingFlags {
	s := &settingFlags{cmd: cmd}
	flags := cmd.Flags()
	flags.StringVar(&s.file, "config", "", "read settings from `FILE` "+
		"(default: "+config.FileName+" in the current folder, if it is there)")
	flags.StringVar(&s.given.Lists, "lists", "", "your site's controlled lists: "+
		"a `FILE` with its reply to GET /config/enumerations")
	flags.StringVar(&s.given.Target, "target", "", "the `RELEASE` of ArchivesSpace to predict: "+
		strings.Join(check.Releases(), ", ")+" (default: the site's, or the newest)")
	completeWith(cmd, "target", check.Releases)
	flags.BoolVar(&s.given.UTF8MB4, "utf8mb4", false, "your site's database can store four-byte characters, "+
		"such as emoji")
	flags.StringVar(&s.given.Encoding, "encoding", "",
		"read files that are not Unicode in the encoding `NAME`, such as windows-1250")
	flags.StringVar(&s.given.Resource, "resource", "",
		"the `EAD-ID` or URI of the collection that a spreadsheet is loaded into (default: "+
			"the one that most rows name)")
	return s
}

// withRuleFlags adds the flags that choose rules: --profile, --schematron, --phase, --ignore and --existing.
func (s *settingFlags) withRuleFlags() *settingFlags {
	flags := s.cmd.Flags()
	flags.StringSliceVar((*[]string)(&s.given.Profiles), "profile", nil,
		"also apply the rule sets `NAME,...`: "+strings.Join(check.Profiles(), ", "))
	flags.StringArrayVar((*[]string)(&s.given.Schematron), "schematron", nil,
		"also apply the Schematron rules in `FILE` (may be repeated)")
	flags.StringVar(&s.given.Phase, "phase", "", "run only the Schematron phase `NAME`")
	flags.StringSliceVar((*[]string)(&s.given.Ignore), "ignore", nil,
		"leave out the findings of `RULE,...`; verdicts stay as they are")
	s.addExistingFlag()
	completeWith(s.cmd, "profile", check.Profiles)
	completeWith(s.cmd, "ignore", func() []string { return ruleNames(check.Rules()) })
	return s
}

func (s *settingFlags) addExistingFlag() {
	s.cmd.Flags().StringVar(&s.given.Existing, "existing", "",
		"identifiers and EAD ids already in the repository: a list or a saved report, in `FILE`")
}

// load reads the settings file and lets the flags that were given replace its values.
// [config.Settings.Options] turns the result into a checker's options.
func (s *settingFlags) load() (*config.Settings, error) {
	settings, err := config.Load(s.file)
	if err != nil {
		return nil, err
	}
	override(s.cmd, "lists", &settings.Lists, s.given.Lists)
	override(s.cmd, "existing", &settings.Existing, s.given.Existing)
	override(s.cmd, "target", &settings.Target, s.given.Target)
	notify(s.cmd, check.Options{Release: settings.Target}.ReleaseNotice())
	override(s.cmd, "utf8mb4", &settings.UTF8MB4, s.given.UTF8MB4)
	override(s.cmd, "encoding", &settings.Encoding, s.given.Encoding)
	override(s.cmd, "resource", &settings.Resource, s.given.Resource)
	if s.cmd.Flags().Lookup("profile") != nil { // without the rule flags, --ignore may mean something else
		override(s.cmd, "profile", &settings.Profiles, s.given.Profiles)
		override(s.cmd, "schematron", &settings.Schematron, s.given.Schematron)
		override(s.cmd, "phase", &settings.Phase, s.given.Phase)
		override(s.cmd, "ignore", &settings.Ignore, s.given.Ignore)
	}
	return settings, nil
}

// override replaces a setting with the value of a flag, if that flag was given.
func override[T any](cmd *cobra.Command, flag string, setting *T, value T) {
	if cmd.Flags().Changed(flag) {
		*setting = value
	}
}
