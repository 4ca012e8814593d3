package api

import (
	"context"
	"net/url"
	"strconv"
)

// A treeNode is a resource or a component. Its children come in pages, which ArchivesSpace calls waypoints.
type treeNode struct {
	URI       string `json:"uri"`
	Waypoints int    `json:"waypoints"`
}

// Tree returns the URIs of a resource's components, level by level.
//
// It does not ask for ordered_records, which would take one request, because that leaves out what is unpublished.
func (c *Client) Tree(ctx context.Context, resource string) ([]string, error) {
	var root treeNode
	if err := c.Get(ctx, resource+"/tree/root", nil, &root); err != nil {
		return nil, err
	}
	var uris []string
	seen := map[string]bool{}
	for queries := waypoints("", root.Waypoints); len(queries) > 0; {
		level, err := gather(ctx, queries, func(ctx context.Context, query url.Values) (nodes []treeNode, err error) {
			err = c.Get(ctx, resource+"/tree/waypoint", query, &nodes)
			return nodes, err
		})
		if err != nil {
			return nil, err
		}
		queries = nil
		for _, node := range level {
			if !seen[node.URI] { // staff may move a component while the tree is being read
				seen[node.URI] = true
				uris = append(uris, node.URI)
				queries = append(queries, waypoints(node.URI, node.Waypoints)...)
			}
		}
	}
	return uris, nil
}

// waypoints returns the queries for the children of a component, or of the resource if parent is empty.
func waypoints(parent string, count int) (queries []url.Values) {
	for offset := range count {
		query := url.Values{"offset": {strconv.Itoa(offset)}}
		if parent != "" {
			query.Set("parent_node", parent)
		}
		queries = append(queries, query)
	}
	return queries
}
