package web

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"

	"github.com/aspace-preflight/preflight/internal/testenv"
)

// A tab is a page in Chromium. Anything that the page logs, such as a breach of its policy, fails the test.
type tab struct {
	testing.TB
	ctx       context.Context
	downloads string
}

func openTab(tb testing.TB) tab {
	tb.Helper()
	t := tab{TB: tb, downloads: tb.TempDir()}
	options := slices.Concat(chromedp.DefaultExecAllocatorOptions[:], []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(testenv.Program(tb, "chromium", "chromium-browser", "google-chrome")),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // as root it does not start otherwise
		chromedp.Flag("disable-background-networking", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-quic", true), chromedp.DisableGPU, chromedp.WSURLReadTimeout(time.Minute),
	})
	ctx, endDeadline := context.WithTimeout(context.Background(), 5*time.Minute)
	ctx, endBrowser := chromedp.NewExecAllocator(ctx, options...)
	t.ctx, _ = chromedp.NewContext(ctx)

	messages, logged := chromedp.Console(t.ctx), make(chan []string)
	go func() {
		var list []string
		for message, err := range messages {
			if text := fmt.Sprintf("%+v", message); err == nil && !strings.Contains(text, "status of 400") { // a refusal that a test asks for
				list = append(list, text)
			}
		}
		logged <- list
	}()
	tb.Cleanup(func() {
		endBrowser()
		endDeadline()
		if list := <-logged; list != nil {
			tb.Errorf("the page logged: %q", list)
		}
	})
	_, err := chromedp.CallBrowser(t.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: t.downloads})
	if err != nil {
		tb.Fatal(err)
	}
	return t
}

func (t tab) do(steps ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	if err := chromedp.Do(t.ctx, steps...); err != nil {
		t.Fatal(err)
	}
}

func (t tab) click(selector string) {
	t.Helper()
	t.do(chromedp.Click(chromedp.CSS(selector)))
}

// text evaluates an expression. It returns "" while one page gives way to the next.
func (t tab) text(expression string) string {
	text, _ := chromedp.Run(t.ctx, chromedp.Evaluate[string](expression))
	return text
}

func (t tab) visible() string {
	return t.text(`document.readyState == "complete" ? document.body.innerText : ""`)
}

func (t tab) waitUntil(what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(30 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("waited in vain for %s; the page says:\n%.3000s", what, t.visible())
		}
	}
}

// see waits until the page shows all the texts.
func (t tab) see(texts ...string) {
	t.Helper()
	for _, text := range texts {
		t.waitUntil(text, func() bool { return strings.Contains(t.visible(), text) })
	}
}

func (t tab) seeNo(text string) {
	t.Helper()
	t.waitUntil("the end of "+text, func() bool { return !strings.Contains(t.visible(), text) })
}

func (t tab) choose(input string, paths ...string) {
	t.Helper()
	t.do(chromedp.SetUploadFiles(chromedp.CSS(input), paths))
}

// download follows the link to a file, and returns where the browser has put it.
func (t tab) download(name string) string {
	t.Helper()
	t.click(`a[href$="` + name + `"]`)
	path := filepath.Join(t.downloads, name)
	t.waitUntil(name, func() bool {
		info, err := os.Stat(path)
		return err == nil && info.Size() > 0
	})
	return path
}
