package web

import (
	"fmt"
	"net/http"
	"strings"

	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
)

// guard keeps other web sites away from the server. A site can make a browser send requests to this computer, and can
// point a name of its own at it; the first shows in Origin or Sec-Fetch-Site, and the second in Host.
func guard(port int, next http.Handler) http.Handler {
	policy := htmlreport.Policy("'self'") + "; connect-src 'self'; form-action 'self'; frame-ancestors 'none'"
	suffix := fmt.Sprint(":", port)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", policy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "same-origin") // with no-referrer, a form's Origin would be "null"
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("Cache-Control", "no-store") // results stay out of the browser's cache on disk

		name, hasPort := strings.CutSuffix(strings.ToLower(r.Host), suffix)
		origin, site := r.Header.Get("Origin"), r.Header.Get("Sec-Fetch-Site")
		toStart := r.Method == http.MethodGet && r.URL.Path == "/" // a link from elsewhere may lead there
		switch {
		case name != "127.0.0.1" && name != "localhost", !hasPort && port != 80:
			http.Error(w, "preflight answers only at http://127.0.0.1"+suffix+"/", http.StatusForbidden)
		case origin != "" && origin != "http://"+r.Host, (site == "cross-site" || site == "same-site") && !toStart:
			const refusal = "preflight answers only its own page, and this request came from another site."
			http.Error(w, refusal, http.StatusForbidden)
		default:
			next.ServeHTTP(w, r)
		}
	})
}
