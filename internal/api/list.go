package api

import (
	"context"
	"errors"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/sync/errgroup"
)

// pageSize is the most records that ArchivesSpace gives at a time, unless a site has lowered that.
const pageSize = 250

var errTooManyIDs = errors.New("too many records were asked for at once")

type page[T any] struct {
	Last    int `json:"last_page"`
	Total   int `json:"total"`
	Results []T `json:"results"`
}

func getPage[T any](ctx context.Context, c *Client, list string, number, size int) (p page[T], err error) {
	err = c.Get(ctx, list, url.Values{"page": {strconv.Itoa(number)}, "page_size": {strconv.Itoa(size)}}, &p)
	return p, err
}

// Count returns the number of records in a list, such as /subjects.
func (c *Client) Count(ctx context.Context, list string) (int, error) {
	p, err := getPage[struct{}](ctx, c, list, 1, 1)
	return p.Total, err
}

// List returns all the records of a list, in its order. It calls progress as they arrive.
func List[T any](ctx context.Context, c *Client, list string, progress func(done, total int)) ([]T, error) {
	first, err := getPage[T](ctx, c, list, 1, pageSize)
	if err != nil {
		return nil, err
	}
	records := first.Results
	progress(len(records), first.Total)
	for next := 2; next <= first.Last; next += atOnce {
		var numbers []int
		for number := next; number < next+atOnce && number <= first.Last; number++ {
			numbers = append(numbers, number)
		}
		more, err := gather(ctx, numbers, func(ctx context.Context, number int) ([]T, error) {
			p, err := getPage[T](ctx, c, list, number, pageSize)
			return p.Results, err
		})
		if err != nil || len(more) == 0 {
			return records, err
		}
		records = append(records, more...)
		progress(len(records), first.Total)
	}
	return records, nil
}

// Records returns the records at some URIs, in no particular order. It leaves out those that are gone, or are
// suppressed and hidden from the user.
func Records[T any](ctx context.Context, c *Client, uris []string) ([]T, error) {
	byList := map[string][]string{}
	for _, uri := range uris {
		byList[path.Dir(uri)] = append(byList[path.Dir(uri)], path.Base(uri))
	}
	var sets []idSet
	for list, ids := range byList {
		for some := range slices.Chunk(ids, pageSize) {
			sets = append(sets, idSet{list, some})
		}
	}
	return gather(ctx, sets, func(ctx context.Context, set idSet) ([]T, error) { return getSet[T](ctx, c, set) })
}

type idSet struct {
	list string
	ids  []string
}

// getSet asks for each half by itself where the site's limit is lower than the usual one.
func getSet[T any](ctx context.Context, c *Client, set idSet) ([]T, error) {
	var records []T
	err := c.Get(ctx, set.list, url.Values{"id_set": {strings.Join(set.ids, ",")}}, &records)
	if half := len(set.ids) / 2; errors.Is(err, errTooManyIDs) && half > 0 {
		halves := []idSet{{set.list, set.ids[:half]}, {set.list, set.ids[half:]}}
		return gather(ctx, halves, func(ctx context.Context, set idSet) ([]T, error) { return getSet[T](ctx, c, set) })
	}
	return records, err
}

// gather fetches a few items at a time, and joins the results in the order of the items.
func gather[I, T any](ctx context.Context, items []I, fetch func(context.Context, I) ([]T, error)) ([]T, error) {
	results := make([][]T, len(items))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(atOnce)
	for i, item := range items {
		group.Go(func() (err error) {
			results[i], err = fetch(ctx, item)
			return err
		})
	}
	err := group.Wait()
	return slices.Concat(results...), err
}
