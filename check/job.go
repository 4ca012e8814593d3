package check

// claims is what a file would take for itself in a repository, and another file may want too.
type claims struct{}

// A Job adds up the results of inputs that are to be imported together. It is not safe for concurrent use.
type Job struct {
	summary Summary
}

// NewJob starts an empty job.
func (c *Checker) NewJob() *Job { return &Job{summary: Summary{Verdicts: map[Verdict]int{}}} }

// Add counts a file in. The job keeps little of it, so that memory does not grow with the number of files.
func (j *Job) Add(f *File) {
	j.summary.Files++
	j.summary.Verdicts[f.Verdict]++
}

// Summary returns the result for the files added.
func (j *Job) Summary() *Summary { return &j.summary }
