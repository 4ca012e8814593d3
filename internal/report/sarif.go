package report

import (
	"cmp"
	"io"
	"net/url"
	"path/filepath"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
)

// sarifLevels maps five severities to SARIF's three. A result's properties keep the exact one.
var sarifLevels = map[finding.Severity]string{
	finding.Blocker: "error", finding.Error: "error",
	finding.Loss: "warning", finding.Warning: "warning",
	finding.Advice: "note",
}

type (
	sarifText struct {
		Text string `json:"text"`
	}
	sarifResult struct {
		RuleID     string          `json:"ruleId"`
		Level      string          `json:"level"`
		Message    sarifText       `json:"message"`
		Locations  []sarifLocation `json:"locations,omitempty"`
		Properties sarifProperties `json:"properties"`
	}
	sarifProperties struct {
		Severity       finding.Severity        `json:"severity"`
		Fix            finding.Fix             `json:"fix,omitempty"`
		ImporterErrors []finding.ImporterError `json:"importer_errors,omitempty"`
	}
	sarifLocation struct {
		Physical struct {
			Artifact struct {
				URI string `json:"uri"`
			} `json:"artifactLocation"`
			Region sarifRegion `json:"region,omitzero"`
		} `json:"physicalLocation"`
		Logical []sarifName `json:"logicalLocations,omitempty"`
	}
	sarifRegion struct {
		StartLine   int `json:"startLine"`
		StartColumn int `json:"startColumn,omitempty"`
	}
	sarifName struct {
		Name string `json:"fullyQualifiedName"`
	}
	sarifDriver struct {
		Name    string      `json:"name"`
		Version string      `json:"version,omitempty"`
		Rules   []sarifRule `json:"rules"`
	}
	sarifRule struct {
		ID      string    `json:"id"`
		Short   sarifText `json:"shortDescription,omitzero"`
		Full    sarifText `json:"fullDescription,omitzero"`
		Help    sarifText `json:"help,omitzero"`
		Default struct {
			Level string `json:"level"`
		} `json:"defaultConfiguration"`
	}
)

type sarifWriter struct {
	*JSONStream
	options Options
	results int
}

// SARIF starts a log in SARIF 2.1.0, which editors and code-scanning services read.
func SARIF(w io.Writer, options Options) Writer {
	s := &sarifWriter{JSONStream: NewJSONStream(w), options: options}
	s.Raw(`{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0",`)
	s.Raw(`"runs":[{"columnKind":"unicodeCodePoints",`)
	s.Value(`"properties":{"target":`, options.target())
	s.Raw(`},"results":[`)
	return s
}

func (s *sarifWriter) File(f *check.File) error {
	s.findings(f.Path, f.Findings)
	return s.err
}

func (s *sarifWriter) End(summary *check.Summary) error {
	s.findings("", summary.Batch)
	driver := sarifDriver{Name: "preflight", Version: s.options.Version, Rules: []sarifRule{}}
	listed := map[string]bool{}
	for _, used := range summary.Rules {
		if listed[used.Rule] {
			continue
		}
		listed[used.Rule] = true
		rule := sarifRule{ID: used.Rule, Short: sarifText{used.Summary}}
		rule.Default.Level = sarifLevels[used.Severity]
		if r := s.options.rule(used.Rule); r != nil {
			rule.Full, rule.Help = sarifText{r.Doc}, sarifText{r.Remedy}
		}
		driver.Rules = append(driver.Rules, rule)
	}
	s.Value("\n],\n\"tool\":{\"driver\":", driver)
	s.Raw("}}]}\n")
	return s.err
}

func (s *sarifWriter) findings(path string, findings []finding.Finding) {
	for i := range findings {
		f := &findings[i]
		s.Value(lineBefore(s.results), sarifResult{
			RuleID:     f.Rule,
			Level:      sarifLevels[f.Severity],
			Message:    sarifText{strings.TrimSpace(f.Message + " " + f.Remedy)},
			Locations:  sarifLocations(cmp.Or(f.Path, path), f),
			Properties: sarifProperties{f.Severity, f.Fix, f.ImporterErrors},
		})
		s.results++
	}
}

func sarifLocations(path string, f *finding.Finding) []sarifLocation {
	if path == "" {
		return nil
	}
	var location sarifLocation
	location.Physical.Artifact.URI = fileURI(path)
	if line := cmp.Or(f.Line, f.Row); line > 0 {
		location.Physical.Region = sarifRegion{line, f.Column}
	}
	if name := cmp.Or(f.XPath, f.Record, f.ColumnName); name != "" {
		location.Logical = []sarifName{{name}}
	}
	return []sarifLocation{location}
}

// fileURI keeps a relative path relative, which is how services match it to a file of a repository.
func fileURI(path string) string {
	uri := url.URL{Path: filepath.ToSlash(path)}
	if filepath.IsAbs(path) {
		uri.Scheme, uri.Path = "file", "/"+strings.TrimPrefix(uri.Path, "/")
	}
	return uri.String()
}
