package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

func init() {
	rules := &cobra.Command{
		Use:     "rules [WORD]",
		Short:   "List the rules, or those that mention a word",
		Example: "  preflight rules\n  preflight rules container",
		Args:    needArgs(0, 1, "at most one word"),
	}
	out := addOutputFlags(rules, "text", "json")
	rules.RunE = func(cmd *cobra.Command, args []string) error { return listRules(cmd, out, strings.Join(args, "")) }

	root.AddCommand(rules, &cobra.Command{
		Use:     "explain RULE",
		Short:   "Say what a rule means, why it matters and how to mend it",
		Example: "  preflight explain date-reversed",
		Args:    needArgs(1, 1, "the name of one rule"),
		RunE:    explain,
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return ruleNames(check.Rules()), cobra.ShellCompDirectiveNoFileComp
		},
	})
}

func listRules(cmd *cobra.Command, out *output, word string) error {
	format, err := out.chooseFormat()
	if err != nil {
		return err
	}
	groups := rulesThatMention(word)
	if len(groups) == 0 {
		return fmt.Errorf("no rule has %q in its name or summary", word)
	}
	return out.write(cmd, nil, func(w io.Writer) error {
		if format == "json" {
			return report.RuleListJSON(w, groups)
		}
		return report.RuleList(w, groups, report.Options{Colour: out.colour(cmd)})
	})
}

func explain(cmd *cobra.Command, args []string) error {
	name := strings.ToLower(strings.Trim(args[0], "[]")) // as copied from a report
	if strings.HasPrefix(name, "schematron-") && !slices.Contains(ruleNames(check.Rules()), name) {
		name = "schematron" // the rest of the name is from the user's own file
	}
	w := cmd.OutOrStdout()
	for _, group := range check.Rules() {
		if i := slices.IndexFunc(group.Rules, func(r *finding.Rule) bool { return r.Name == name }); i >= 0 {
			return report.Explain(w, group, group.Rules[i], report.Options{Colour: terminal.Colour(w), Width: terminal.Width(w)})
		}
	}
	const mostSuggested = 8
	if similar := ruleNames(rulesThatMention(name)); len(similar) > 0 && len(similar) <= mostSuggested {
		return fmt.Errorf("there is no rule %q; did you mean %s?", name, strings.Join(similar, " or "))
	}
	return fmt.Errorf(`there is no rule %q; "preflight rules" lists them`, name)
}

func rulesThatMention(word string) []check.RuleGroup {
	var groups []check.RuleGroup
	for _, group := range check.Rules() {
		group.Rules = slices.DeleteFunc(slices.Clone(group.Rules), func(r *finding.Rule) bool {
			return !strings.Contains(strings.ToLower(r.Name+" "+r.Summary), strings.ToLower(word))
		})
		if len(group.Rules) > 0 {
			groups = append(groups, group)
		}
	}
	return groups
}

func ruleNames(groups []check.RuleGroup) []string {
	var names []string
	for _, group := range groups {
		for _, rule := range group.Rules {
			names = append(names, rule.Name)
		}
	}
	return names
}
