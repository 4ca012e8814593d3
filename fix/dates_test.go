package fix

import (
	"strings"
	"testing"
)

func TestCircaMargin(t *testing.T) {
	options := Options{Infer: true, Settings: Settings{Dates: DateSettings{CircaYears: 5}}}
	output := repairText(framed("did", "<did><unitdate>circa 1950</unitdate></did>"), options).Output
	if want := `<unitdate normal="1945/1955" certainty="approximate">circa 1950<`; !strings.Contains(output, want) {
		t.Errorf("want %s in\n%s", want, output)
	}
	options.Settings.Dates.CircaYears = -1
	if _, err := New(options); err == nil || !strings.Contains(err.Error(), "circa-years") {
		t.Errorf("a negative margin gives the error %v", err)
	}
}
