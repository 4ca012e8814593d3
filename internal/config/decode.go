package config

import (
	"errors"
	"fmt"
	"strings"

	"github.com/BurntSushi/toml"
)

// decode fills in the settings from TOML text. Its errors name the file and the line.
func decode(file, text string, s *Settings) error {
	meta, err := toml.Decode(text, s)
	if parseErr, ok := errors.AsType[toml.ParseError](err); ok {
		return fmt.Errorf("%s, line %d: %s", file, parseErr.Position.Line, parseErr.Message)
	}
	if err != nil {
		return fmt.Errorf("%s: %s", file, strings.TrimPrefix(err.Error(), "toml: "))
	}
	if unknown := meta.Undecoded(); len(unknown) > 0 {
		return fmt.Errorf("%s: there is no setting %q", file, unknown[0].String())
	}
	return nil
}
