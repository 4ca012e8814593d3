package fix_test

import (
	"fmt"
	"log"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
)

func Example() {
	fixer, err := fix.New(fix.Options{})
	if err != nil {
		log.Fatal(err)
	}
	result := fixer.Fix(check.BytesInput("ms101.xml", []byte(`<ead><archdesc level="collection"><did>
  <unittitle>Harbor Survey records</unittitle> <unitid>MS 101</unitid>
  <unitdate type="Inclusive" normal="1900/1950">1900-1950</unitdate>
  <physdesc><extent>2 volumes</extent></physdesc>
</did></archdesc></ead>`)))

	fmt.Printf("%s, and now %s\n", result.Before, result.After)
	for _, change := range result.Changes {
		fmt.Printf("line %d: %s\n", change.Line, change.After)
	}
	// Output:
	// rejected, and now imports
	// line 3: <unitdate type="inclusive" normal="1900/1950">
}
