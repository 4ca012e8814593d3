package htmlreport

import (
	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
)

// Mender returns a function for [report.Options.Mended], which repairs one of the inputs in memory and checks the copy.
func Mender(inputs *check.Inputs, options fix.Options) (func(path string) *check.File, error) {
	fixer, err := fix.New(options)
	if err != nil {
		return nil, err
	}
	site := options.Check
	site.Profiles, site.Schematron, site.SchematronTexts, site.Phase = nil, nil, nil, ""
	site.KeepRecords, site.ListDropped, site.PerRule, site.Ignore = true, false, 1, nil
	checker, err := check.New(site)
	if err != nil {
		return nil, err
	}
	byPath := make(map[string]check.Input, len(inputs.List))
	for _, in := range inputs.List {
		byPath[in.Path] = in
	}
	return func(path string) *check.File {
		in, ok := byPath[path]
		if !ok {
			return nil
		}
		result := fixer.Fix(in)
		if len(result.Changes) == 0 {
			return nil
		}
		return checker.Check(check.BytesInput(result.Name, []byte(result.Output)))
	}, nil
}
