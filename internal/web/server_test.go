package web

import (
	"archive/zip"
	"bytes"
	"html"
	"io"
	"mime/multipart"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// startServer serves on a free port until the test ends.
func startServer(tb testing.TB) *Server {
	tb.Helper()
	s, err := Listen(0, Config{MaxUpload: 1 << 20, Version: "test"})
	if err != nil {
		tb.Fatal(err)
	}
	ended := make(chan error)
	go func() { ended <- s.Serve(tb.Context()) }()
	tb.Cleanup(func() {
		if err := <-ended; err != nil || len(s.runs) > 0 {
			tb.Errorf("the server ended with %v, and kept %d runs", err, len(s.runs))
		}
	})
	return s
}

type reply struct {
	status int
	url    string
	header http.Header
	body   string
}

// do sends a request, and waits out the progress page.
func do(t *testing.T, method, url string, body io.Reader, header ...string) reply {
	t.Helper()
	req, err := http.NewRequestWithContext(t.Context(), method, url, body)
	if err != nil {
		t.Fatal(err)
	}
	for i := 0; i < len(header); i += 2 {
		req.Header.Set(header[i], header[i+1])
	}
	req.Host = req.Header.Get("Host")
	response, err := http.DefaultClient.Do(req)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	data, err := io.ReadAll(response.Body)
	if err != nil {
		t.Fatal(err)
	}
	if bytes.Contains(data, []byte(`id="running"`)) {
		return do(t, http.MethodGet, response.Request.URL.String(), nil)
	}
	return reply{response.StatusCode, response.Request.URL.String(), response.Header, string(data)}
}

// A formPart is a field, a file's name or "" for a plain value, and the content.
type formPart [3]string

func form(parts ...formPart) (body *bytes.Buffer, contentType string) {
	body = &bytes.Buffer{}
	w := multipart.NewWriter(body)
	for _, p := range parts {
		if p[1] == "" {
			_ = w.WriteField(p[0], p[2])
		} else {
			file, _ := w.CreateFormFile(p[0], p[1])
			_, _ = io.WriteString(file, p[2])
		}
	}
	_ = w.Close()
	return body, w.FormDataContentType()
}

func post(t *testing.T, url string, parts ...formPart) reply {
	t.Helper()
	body, contentType := form(parts...)
	return do(t, http.MethodPost, url, body, "Content-Type", contentType)
}

func (r reply) must(t *testing.T, status int, texts ...string) reply {
	t.Helper()
	if r.status != status {
		t.Errorf("%s: status %d, want %d", r.url, r.status, status)
	}
	for _, text := range texts {
		if !strings.Contains(html.UnescapeString(r.body), text) {
			_, content, _ := strings.Cut(r.body, "<main>")
			t.Errorf("%s lacks %q:\n%.1500s", r.url, text, content)
		}
	}
	return r
}

func rejectedFile(t *testing.T) string {
	t.Helper()
	data, err := os.ReadFile("testdata/rejected.xml")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestOnlyItsOwnPageIsAnswered(t *testing.T) {
	url := startServer(t).URL()
	if !strings.HasPrefix(url, "http://127.0.0.1:") {
		t.Errorf("it listens at %s", url)
	}
	port := strings.Trim(strings.TrimPrefix(url, "http://127.0.0.1"), "/")
	policy := do(t, http.MethodGet, url, nil).must(t, http.StatusOK,
		"Choose a folder").header.Get("Content-Security-Policy")
	if !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "unsafe") {
		t.Errorf("the policy is %q", policy)
	}
	do(t, http.MethodGet, url, nil, "Host", "localhost"+port).must(t, http.StatusOK)
	for _, header := range [][]string{
		{"Host", "example.test" + port}, {"Host", "localhost"}, {"Host", "127.0.0.1.example.test" + port},
		{"Origin", "http://example.test"}, {"Origin", "null"}, {"Origin", "http://127.0.0.1:1"},
		{"Sec-Fetch-Site", "cross-site"},
	} {
		do(t, http.MethodPost, url+"check", nil, header...).must(t, http.StatusForbidden)
	}
}

func TestUploadsThatCannotBeUsed(t *testing.T) {
	url, aid := startServer(t).URL(), formPart{"files", "a.xml", rejectedFile(t)}
	large := formPart{"files", "large.xml", strings.Repeat(" ", 1<<20)}
	post(t, url+"check", large).must(t, http.StatusRequestEntityTooLarge, "limit of 1 MB", "--max-upload")
	body, contentType := form(large)
	do(t, http.MethodPost, url+"check", io.MultiReader(body), "Content-Type", contentType).must(t,
		http.StatusRequestEntityTooLarge) // of unknown length
	body, contentType = form(aid)
	do(t, http.MethodPost, url+"check", io.LimitReader(body, 400), "Content-Type", contentType).must(t,
		http.StatusBadRequest, "did not arrive whole")

	post(t, url+"check").must(t, http.StatusBadRequest, "choose at least one file")
	post(t, url+"check", formPart{"files", "scans/a.tif", ""}).must(t, http.StatusBadRequest, "found nothing to read")
	post(t, url+"check", aid, formPart{"profile", "", "none"}).must(t, http.StatusBadRequest, `no profile named "none"`)
	post(t, url+"check", aid, formPart{"schematron", "house.sch", "<schema"}).must(t, http.StatusBadRequest,
		"house.sch")
	post(t, url+"compare", formPart{"old", "a.xml", aid[2]}).must(t, http.StatusBadRequest, "choose the new version")
	do(t, http.MethodGet, url+"runs/none/", nil).must(t, http.StatusNotFound, "this result is gone")
}

func TestNothingIsReadFromDisk(t *testing.T) {
	private := filepath.Join(t.TempDir(), "private.xml")
	if err := os.WriteFile(private, []byte("<p>not for the page</p>"), 0o600); err != nil {
		t.Fatal(err)
	}
	url := startServer(t).URL()
	entity := `<!DOCTYPE ead [<!ENTITY e SYSTEM "` + private + `">]>` + strings.Replace(rejectedFile(t),
		"Ask staff first.", "&e;", 1)
	include := `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><include href="testdata/rejected.xml"/></schema>`
	for _, r := range []reply{
		post(t, url+"check", formPart{"files", "a.xml", entity}).must(t, http.StatusOK),
		post(t, url+"check", formPart{"files", private, ""}),
		post(t, url+"check", formPart{"files", "", private}).must(t, http.StatusBadRequest),
		post(t, url+"check", formPart{"files", "a.xml", entity}, formPart{"schematron", "a.sch", include}).must(t,
			http.StatusBadRequest, "came alone"),
	} {
		if strings.Contains(r.body, "not for the page") {
			t.Errorf("%s shows a file from disk", r.url)
		}
	}
}

func TestCheckAndItsDownloads(t *testing.T) {
	aid := rejectedFile(t)
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	member, _ := w.Create("inner/z.xml")
	_, _ = io.WriteString(member, aid)
	_ = w.Close()
	rules := `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="/*">` +
		`<report test="true()">House rule.</report></rule></pattern></schema>`

	r := post(t, startServer(t).URL()+"check",
		formPart{"files", "a.xml", aid}, formPart{"files", "a.xml", aid}, formPart{"files", "box/b.xml", aid},
		formPart{"files", "box/scan.tif", ""},
		formPart{"files", "more.zip", archive.String()}, formPart{"profile", "", "ehri"},
		formPart{"schematron", "house.sch", rules},
	).must(t, http.StatusOK, "0 of 4 files will import", "a (2).xml", "box/b.xml", "more.zip/inner/z.xml",
		"passed over: 1.", "ehri-", "House rule.")

	saved := do(t, http.MethodGet, r.url+"files/report.html", nil).must(t, http.StatusOK, "0 of 4 files will import")
	if strings.Contains(saved.body, `="/`) {
		t.Error("the saved report refers to the server")
	}
	book, err := excelize.OpenReader(strings.NewReader(do(t, http.MethodGet, r.url+"files/findings.xlsx", nil).body))
	if err != nil {
		t.Fatal(err)
	}
	defer book.Close()
	if rows, _ := book.GetRows("Files"); len(rows) != 5 {
		t.Errorf("the spreadsheet lists these files: %q", rows)
	}
}

func TestCompare(t *testing.T) {
	url, aid := startServer(t).URL()+"compare", rejectedFile(t)
	before, after := formPart{"old", "a.xml", aid}, formPart{"new", "b.xml",
		strings.Replace(aid, `level="file"`, `level="item"`, 1)}
	r := post(t, url, before, after).must(t, http.StatusOK, "<del>file</del>", "<ins>item</ins>")
	do(t, http.MethodGet, r.url+"files/comparison.csv", nil).must(t, http.StatusOK, "level,,file,item")
	post(t, url, before, after, formPart{"ignore", "", "level"}).must(t, http.StatusOK, "The records are the same")
	post(t, url, before, formPart{"new", "cut.xml", "<ead"}).must(t, http.StatusUnprocessableEntity,
		"cannot compare cut.xml")
}

func TestOldResultsAreForgotten(t *testing.T) {
	url := startServer(t).URL() + "check"
	large := formPart{"files", "a.xml", rejectedFile(t) + strings.Repeat(" ", 900_000)}
	first, second := post(t, url, large), post(t, url, large)
	post(t, url, large)
	do(t, http.MethodGet, first.url, nil).must(t, http.StatusNotFound)
	do(t, http.MethodGet, second.url, nil).must(t, http.StatusOK)
}
