package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/input"
	"github.com/aspace-preflight/preflight/internal/safefile"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// jobFolders writes the copies into folders that each import as one job.
type jobFolders struct {
	dir        string
	maxRecords int

	jobs    *fix.Jobs
	folder  *safefile.Folder
	earlier []string // the folders that an earlier run made
	placed  map[string]bool
}

func addJobFlags(cmd *cobra.Command) *jobFolders {
	j := &jobFolders{placed: map[string]bool{}}
	cmd.Flags().StringVar(&j.dir, "jobs", "",
		"sort the repaired copies into numbered folders in `DIR`, each of which imports as one job")
	cmd.Flags().IntVar(&j.maxRecords, "job-records", fix.DefaultJobRecords,
		"with --jobs, the most records, `N`, in one job")
	return j
}

// open refuses a folder that holds an input, since the copies of an earlier run are cleared out of it.
func (j *jobFolders) open(files *safefile.Writer, inputs *check.Inputs) (err error) {
	if j.dir == "" {
		return nil
	}
	for _, path := range inputs.OnDisk() {
		if safefile.Holds(j.dir, path) {
			return fmt.Errorf("%s is one of the inputs; give --jobs a folder that holds none of them", path)
		}
	}
	entries, _ := os.ReadDir(j.dir) // it need not exist yet
	for _, entry := range entries {
		if input.IsJobFolder(entry) {
			j.earlier = append(j.earlier, entry.Name())
		}
	}
	j.jobs = fix.NewJobs(inputs, j.maxRecords)
	j.folder, err = files.Folder(j.dir)
	return err
}

// edited finds a copy that a person has edited, in whichever folder an earlier run put it.
func (j *jobFolders) edited(name string) (place string, content []byte) {
	for _, folder := range j.earlier {
		place = folder + "/" + j.jobs.FileName(name)
		if content, edited := j.folder.Edited(place); edited {
			return place, content
		}
	}
	return "", nil
}

func (j *jobFolders) path(place string) string {
	return filepath.Join(j.dir, filepath.FromSlash(place))
}

// write puts a copy in its place. One that a person has edited is moved there, and its path returned.
func (j *jobFolders) write(ctx context.Context, result *fix.Result) (kept string, err error) {
	if j.jobs == nil {
		return "", nil
	}
	place := j.jobs.Add(result)
	j.placed[place] = true
	from, content := j.edited(result.Name)
	if from == "" || from != place && string(content) != result.Output {
		return "", j.folder.Write(ctx, place, result.Output)
	}
	return j.path(place), j.folder.Move(from, place)
}

// finish clears out the copies of earlier runs, writes the list, and says what to do next.
func (j *jobFolders) finish(cmd *cobra.Command) error {
	if j.jobs == nil {
		return nil
	}
	var list strings.Builder
	name := "jobs.csv"
	for n := 2; ; n++ {
		if _, edited := j.folder.Edited(name); !edited {
			break
		}
		name = fmt.Sprintf("jobs (%d).csv", n)
	}
	err := j.jobs.WriteList(&list)
	if err == nil {
		err = j.folder.Write(cmd.Context(), name, list.String())
	}
	if err == nil {
		err = j.folder.RemoveEarlier(j.placed)
	}
	if err = cmp.Or(err, j.folder.Close()); err != nil {
		return err
	}
	j.reportStrays(cmd)
	jobs, ready, left := j.jobs.Count()
	text := fmt.Sprintf("%s in %s, with %s ready to import.",
		describe.Count(jobs, "job"), j.dir, describe.Count(ready, "file"))
	if left > 0 {
		text += fmt.Sprintf(" Still to be worked on, in %s: %s.", j.path(fix.NeedsWork), describe.Count(left, "file"))
	}
	cmd.PrintErrln(terminal.Safe(text + " " + j.path(name) + " lists them."))
	return nil
}

func (j *jobFolders) reportStrays(cmd *cobra.Command) {
	for _, folder := range j.earlier {
		entries, _ := os.ReadDir(j.path(folder)) // it is gone if it was left empty
		for _, entry := range entries {
			if place := folder + "/" + entry.Name(); !j.placed[place] && !strings.HasPrefix(entry.Name(), ".") {
				cmd.PrintErrln(terminal.Safe("Kept " + j.path(place) +
					", which is not from this run. Take it out before you import that folder."))
			}
		}
	}
}
