package diff_test

import (
	"context"
	"fmt"
	"log"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/diff"
)

func ExampleCompare() {
	version := func(name, date string) diff.Side {
		aid := `<ead><archdesc level="collection"><did><unittitle>Lee papers</unittitle></did><dsc>
			<c level="file"><did><unittitle>Letters</unittitle><unitdate>` + date + `</unitdate></did></c>
			</dsc></archdesc></ead>`
		return diff.Side{Name: name, Inputs: []check.Input{check.BytesInput(name, []byte(aid))}}
	}
	before, after := version("old.xml", "1901"), version("new.xml", "1910")
	result, err := diff.Compare(context.Background(), before, after, diff.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, change := range result.Comparisons[0].Changes {
		for _, field := range change.Fields {
			fmt.Printf("%s: %s was %s\n", change.Breadcrumb, field.Field, field.Old)
		}
	}
	fmt.Println(result.Summary())
	// Output:
	// Letters, 1910: dates.expression was 1901
	// Records: 1 changed, 1 the same.
}
