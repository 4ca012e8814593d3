package diff

// Join returns the result of several plain comparisons taken together, under new names for the sides.
func Join(before, after string, parts ...*Result) *Result {
	r := &Result{Old: before, New: after, Comparisons: []Comparison{}, Unpaired: []Unpaired{}, Failures: []Failure{}}
	for _, part := range parts {
		r.Comparisons = append(r.Comparisons, part.Comparisons...)
		r.Unpaired = append(r.Unpaired, part.Unpaired...)
		r.Failures = append(r.Failures, part.Failures...)
		r.Totals.Same += part.Totals.Same
		r.Totals.Unpaired += part.Totals.Unpaired
	}
	for _, comparison := range r.Comparisons {
		for _, change := range comparison.Changes {
			r.Totals.count(change)
		}
	}
	r.ByField = totalsByField(r.Comparisons)
	return r
}
