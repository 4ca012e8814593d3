package site_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/site"
)

// This checks a folder against a repository before the import, and verifies it afterwards.
func Example() {
	ctx := context.Background()
	client, err := site.SignIn(ctx, site.Login{
		Address: "https://archives.example.edu/api", Repository: "sc",
		User: "lee", Password: os.Getenv("PREFLIGHT_SITE_PASSWORD"),
	})
	if err != nil {
		log.Print(err)
		return
	}
	defer client.SignOut()
	inputs := check.Collect([]string{"finding-aids"}, nil)
	defer inputs.Close()

	held, err := client.Read(ctx)
	if err != nil {
		log.Print(err)
		return
	}
	checker, err := check.New(check.Options{Site: held})
	if err != nil {
		log.Print(err)
		return
	}
	if summary, err := checker.Run(ctx, inputs, nil); err == nil {
		fmt.Println(len(summary.Batch), "findings concern the job or the site")
	}

	if result, err := client.Verify(ctx, inputs, site.VerifyOptions{}); err == nil {
		fmt.Println(result.Summary())
	}
}
