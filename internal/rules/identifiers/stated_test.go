package identifiers

import "testing"

func TestWhichEADIDsAreCallNumbers(t *testing.T) {
	for text, want := range map[string]bool{
		"MS 12": true, "Mss. 44": true, "APAP-159": true, "UA-580.20.01": true, "MS101": true, "197a": true,
		"BANC MSS 92/894 c": true, "RG 4.2": true,
		"MS12.xml": false, "12.ead": false, "ead/12": false, "hou01991": false, "KCL05780": false, "mill_2": false,
		"FRAD066_1B": false, "Test eadid": false, "http://example.org/12": false, "ark:/13030/tf5d": false,
		"20240101123000": false, "7e9582d9-f672-4730-a8de-8ca3785a20a3": false,
	} {
		if got := callNumber.MatchString(text) && canBeIdentifier(text); got != want {
			t.Errorf("%q: got %t", text, got)
		}
	}
}
