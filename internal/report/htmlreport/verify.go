package htmlreport

import (
	"io"

	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/site"
)

// NewVerification returns the page of a comparison that begins with what became of each collection and accession.
func NewVerification(v *site.Verification) (*Comparison, error) {
	c := new(Comparison)
	c.view.Verification = v
	return c, report.WriteDiff(c, &v.Result)
}

// Verify writes that page.
func Verify(w io.Writer, options report.Options, v *site.Verification) error {
	page, err := NewVerification(v)
	if err != nil {
		return err
	}
	return page.Write(w, Frame{Version: options.Version})
}
