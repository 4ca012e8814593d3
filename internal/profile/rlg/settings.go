// Package rlg holds finding aids to the RLG Best Practice Guidelines for EAD, as Indiana University applies them.
package rlg

// Settings are an archive's own values. The check of a value that is left empty is not made.
type Settings struct {
	CountryCode string `toml:"country_code"` // of <eadid>
}
