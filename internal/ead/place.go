package ead

import "github.com/aspace-preflight/preflight/ead2002"

// InRepositoryDetails reports whether n stands where a file names its publisher and its encoder, or on the title page.
// Every import drops that.
func InRepositoryDetails(n ead2002.Node) bool {
	for ; n.Exists(); n = n.Parent() {
		switch n.Name() {
		case "publicationstmt", "titlepage", "creation", "repository":
			return true
		}
	}
	return false
}
