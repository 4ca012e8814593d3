package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/site"
)

// mostComponents is the size of repository up to which all components are saved: 100 requests.
const mostComponents = 25_000

type siteCommand struct {
	login *loginFlags
	out   *output
}

func init() {
	var s siteCommand
	cmd := &cobra.Command{
		Use:   "site --site ADDRESS --repository CODE --user NAME --output FILE [COLLECTION...]",
		Short: "Save what your ArchivesSpace holds, to check against it offline",
		Long: `Save the release, controlled lists, identifiers, boxes, names and subjects of your ArchivesSpace.
"preflight check --site FILE" then works offline. The site is only read, and the file holds no password, session or
contact details.

For "Load via Spreadsheet", the components are saved too. In a repository of more than 25,000, only those of the
collections that you name, by EAD id or URI, are.`,
		Example: `  preflight site --site https://archives.example.edu/api --repository sc --user lee --output site.json
  preflight check --site site.json finding-aids`,
		RunE: s.run,
	}
	s.login = addLoginFlags(cmd, false)
	s.out = addOutputFlags(cmd)
	root.AddCommand(cmd)
}

func (s *siteCommand) run(cmd *cobra.Command, collections []string) error {
	if s.out.path == "" {
		return usageErrorf(cmd, "site needs --output, with the name of the file to save")
	}
	var held *check.Site
	var complete bool
	err := s.out.write(cmd, nil, func(w io.Writer) error {
		return s.login.signedIn(func(client *site.Client) (err error) {
			if held, err = client.Read(cmd.Context()); err != nil {
				return err
			}
			for _, name := range collections {
				if _, found := held.FindResource(name); !found {
					return fmt.Errorf("the repository has no collection with the EAD id or URI %q", name)
				}
			}
			if complete, err = client.ReadAllCollections(cmd.Context(), held, mostComponents); err != nil {
				return err
			}
			if err := client.ReadCollections(cmd.Context(), held, collections...); err != nil {
				return err
			}
			return site.WriteFile(w, held)
		})
	})
	if err != nil {
		return err
	}
	notify(cmd, fmt.Sprintf("Saved the repository %s of ArchivesSpace %s: %s, %s, %s, %s and %s.",
		held.Repository, held.Version,
		describe.Count(len(held.Resources), "collection"), describe.Count(len(held.Accessions), "accession"),
		describe.Count(len(held.Boxes), "top container"),
		describe.Count(len(held.Agents), "name"), describe.Count(len(held.Subjects), "subject")))
	if !complete && len(collections) == 0 {
		notify(cmd, "It has too many components to save. To check a spreadsheet offline, "+
			"add the EAD id of its collection to this command.")
	}
	notify(cmd, check.Options{Site: held}.ReleaseNotice())
	return nil
}
