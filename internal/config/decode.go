package config

import (
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/BurntSushi/toml"

	"github.com/aspace-preflight/preflight/internal/suggest"
)

const backslashHint = "write a Windows path in single quotation marks, as in 'C:\\Archives\\lists.json'"

// decode fills in the settings from TOML text. Its errors name the file, and the line or the key.
func decode(file, text string, s *Settings) error {
	meta, err := toml.Decode(text, s)
	if parseErr, ok := errors.AsType[toml.ParseError](err); ok {
		message := parseErr.Message
		if strings.Contains(message, "escape") || strings.Contains(message, "hexadecimal") {
			message += "; " + backslashHint
		}
		return fmt.Errorf("%s, line %d: %s", file, parseErr.Position.Line, message)
	}
	if err != nil {
		return fmt.Errorf("%s, %s", file, strings.TrimPrefix(err.Error(), "toml: "))
	}
	if unknown := meta.Undecoded(); len(unknown) > 0 {
		return fmt.Errorf("%s: %w", file, unknownKey(unknown[0]))
	}
	for _, path := range append(s.inputPaths(), &s.Output) {
		if strings.ContainsAny(*path, "\b\t\n\f\r\x1b") { // "C:\tables" is valid TOML, with a tab in it
			return fmt.Errorf("%s: the path %q is garbled; %s", file, *path, backslashHint)
		}
	}
	return nil
}

// unknownKey returns an error that says which keys there are in the place of this one.
func unknownKey(key toml.Key) error {
	table, depth := reflect.TypeFor[Settings](), 0
	for ; depth < len(key)-1; depth++ {
		inner, ok := tableIn(table, key[depth])
		if !ok {
			break
		}
		table = inner
	}
	where := ""
	if depth > 0 {
		where = " under [" + key[:depth].String() + "]"
	}
	var known []string
	for _, field := range reflect.VisibleFields(table) {
		if name := keyOf(field); name != "" {
			known = append(known, name)
		}
	}
	if near := suggest.Name(key[depth], known); near != "" {
		where += " (did you mean " + near + "?)"
	}
	return fmt.Errorf("there is no setting %q%s; the settings there are %s",
		key[depth], where, strings.Join(known, ", "))
}

func tableIn(table reflect.Type, key string) (reflect.Type, bool) {
	for _, field := range reflect.VisibleFields(table) {
		if strings.EqualFold(keyOf(field), key) && field.Type.Kind() == reflect.Struct {
			return field.Type, true
		}
	}
	return nil, false
}

func keyOf(field reflect.StructField) string {
	name, _, _ := strings.Cut(field.Tag.Get("toml"), ",")
	return strings.TrimPrefix(name, "-")
}

// A List is a setting with several values. A single one needs no brackets.
type List []string

// UnmarshalTOML implements [toml.Unmarshaler].
func (l *List) UnmarshalTOML(value any) error {
	items, ok := value.([]any)
	if !ok {
		items = []any{value}
	}
	for _, item := range items {
		text, ok := item.(string)
		if !ok {
			return fmt.Errorf(`%v is not text: write a list as ["one", "two"]`, item)
		}
		*l = append(*l, text)
	}
	return nil
}
