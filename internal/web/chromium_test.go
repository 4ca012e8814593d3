package web

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/aspace-preflight/preflight/internal/testenv"
)

// patience is how long a test waits for one thing to happen. A busy machine needs that much.
const patience = 2 * time.Minute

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
		chromedp.Flag("disable-quic", true), chromedp.DisableGPU, chromedp.WSURLReadTimeout(patience),
	})
	ctx, endDeadline := context.WithTimeout(context.Background(), 3*patience)
	ctx, endBrowser := chromedp.NewExecAllocator(ctx, options...)
	t.ctx, _ = chromedp.NewContext(ctx)

	messages, logged := chromedp.Console(t.ctx), make(chan []string)
	go func() {
		var list []string
		for message, err := range messages {
			text := fmt.Sprintf("%+v", message)
			if err == nil && !strings.Contains(text, "status of 400") { // a refusal that a test asks for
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
	allow := browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: t.downloads}
	if _, err := chromedp.CallBrowser(t.ctx, browser.SetDownloadBehavior, allow); err != nil {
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

// waitFor waits until the page has an element, and its scripts have run.
func (t tab) waitFor(selector string) {
	t.Helper()
	found := fmt.Sprintf(`String(document.readyState == "complete" && !!document.querySelector(%q))`, selector)
	t.waitUntil(selector, func() bool { return t.text(found) == "true" })
}

func (t tab) click(selector string) {
	t.Helper()
	t.waitFor(selector)
	t.do(chromedp.Click(chromedp.CSS(selector)))
}

// focus fails the test unless the keyboard can reach the element.
func (t tab) focus(selector string) {
	t.Helper()
	script := `(e => (e.focus(), String(e == document.activeElement && e.tabIndex >= 0)))(document.querySelector(%q))`
	t.waitFor(selector)
	t.waitUntil("the focus on "+selector, func() bool { return t.text(fmt.Sprintf(script, selector)) == "true" })
}

func (t tab) keys(keys string) {
	t.Helper()
	t.do(chromedp.KeyEvent(keys))
}

// press uses a link or a button by keyboard.
func (t tab) press(selector string) {
	t.Helper()
	t.focus(selector)
	t.keys(kb.Enter)
}

// drop drops a file or a folder on the page's first zone.
func (t tab) drop(path string) {
	t.Helper()
	t.waitFor(".drop")
	corner := t.text(`(r => r.x + 20 + " " + (r.y + 20))(document.querySelector(".drop").getBoundingClientRect())`)
	event := input.DispatchDragEventParams{
		Data: &input.DragData{Items: []*input.DragDataItem{}, Files: []string{path}, DragOperationsMask: 1},
	}
	if _, err := fmt.Sscan(corner, &event.X, &event.Y); err != nil {
		t.Fatal(err)
	}
	for _, event.Type = range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		if _, err := chromedp.Call(t.ctx, input.DispatchDragEvent, event); err != nil {
			t.Fatal(err)
		}
	}
}

var screenshots = flag.String("screenshots", "", "write a picture of each step into this `folder`")

// look fails the test if the page is too wide for a telephone or a desk, and takes its pictures if they are wanted.
func (t tab) look(name string) {
	t.Helper()
	for _, width := range []int64{420, 1200} {
		t.do(chromedp.EmulateViewport(width, 800))
		if t.text(`String(document.documentElement.scrollWidth > innerWidth)`) != "false" {
			t.Errorf("%s is wider than %d pixels", name, width)
		}
		if *screenshots == "" {
			continue
		}
		picture, err := chromedp.Run(t.ctx, chromedp.FullScreenshot(100))
		if err == nil {
			err = os.WriteFile(filepath.Join(*screenshots, fmt.Sprintf("%s-%d.png", name, width)), picture, 0o600)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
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
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(30 * time.Millisecond) {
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

func (t tab) choose(selector string, paths ...string) {
	t.Helper()
	t.waitFor(selector)
	t.do(chromedp.SetUploadFiles(chromedp.CSS(selector), paths))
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
