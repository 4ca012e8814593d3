package check_test

import (
	"fmt"
	"log"

	"github.com/aspace-preflight/preflight/check"
)

func Example() {
	checker, err := check.New(check.Options{})
	if err != nil {
		log.Fatal(err)
	}
	file := checker.Check(check.BytesInput("ms101.xml", []byte(`<ead>
  <archdesc level="collection">
    <did>
      <unittitle>Harbor Survey records</unittitle>
      <unitid>MS 101</unitid>
      <unitdate normal="1950/1900">1900-1950</unitdate>
      <physdesc><extent>2 volumes</extent>, bound in calf</physdesc>
    </did>
  </archdesc>
</ead>`)))

	fmt.Println(file.Verdict)
	for _, f := range file.Findings {
		fmt.Printf("line %d, %s: %s\n", f.Line, f.Severity, f.Message)
	}
	// Output:
	// rejected
	// line 6, blocker: The date range 1950/1900 of the collection ends before it begins.
	// line 7, loss: ", bound in calf" in the physical description of the collection is dropped.
}
