package model

import (
	"strconv"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/internal/testenv"
)

var collationPairs = []struct {
	a, b string
	same bool
}{
	{"Café 1 ", "CAFE 1", true},
	{"MS 1", "MS-1", false},
	{" MS", "MS", false},
	{"Бой", "Бои", false},
	{"Бой", "БОЙ", true},
	{"Ёж", "еж", true},
	{"Straße", "Strase", true},
	{"Straße", "Strasse", false},
	{"Øst", "Ost", false},
	{"Cafe\u0301", "Café", false},
	{"1 \u212A", "1 K", false},
}

func TestCollation(t *testing.T) {
	for _, pair := range collationPairs {
		if same := CollationKey(pair.a) == CollationKey(pair.b); same != pair.same {
			t.Errorf("%q and %q: same is %v", pair.a, pair.b, same)
		}
	}
}

func TestCollationIsMariaDBs(t *testing.T) {
	server := testenv.StartMariaDB(t)
	query := func(sql string) string {
		return server.Run(t, sql, "mariadb", "-N", "--default-character-set=utf8mb3", "mysql")
	}
	for _, pair := range collationPairs {
		reply := query("SELECT '" + pair.a + "' = '" + pair.b + "' COLLATE utf8mb3_general_ci")
		if (reply == "1\n") != pair.same {
			t.Errorf("%q and %q: MariaDB says %q", pair.a, pair.b, reply)
		}
	}

	// Over all that three-byte UTF-8 can hold, two characters must have one key exactly when they have one weight.
	rows := query(`SELECT seq,
		HEX(WEIGHT_STRING(CONVERT(CHAR(seq USING ucs2) USING utf8mb3) COLLATE utf8mb3_general_ci))
		FROM seq_0_to_65535 WHERE seq NOT BETWEEN 0xD800 AND 0xDFFF`)
	keyOfWeight, weightOfKey, count := map[string]string{}, map[string]string{}, 0
	for row := range strings.Lines(rows) {
		code, weight, _ := strings.Cut(strings.TrimSpace(row), "\t")
		number, err := strconv.Atoi(code)
		if err != nil {
			t.Fatal(err)
		}
		key := CollationKey(string(rune(number)) + ".")
		if earlier, seen := keyOfWeight[weight]; seen && earlier != key {
			t.Errorf("%U has the key %q, and another character of its weight has %q", number, key, earlier)
		}
		if earlier, seen := weightOfKey[key]; seen && earlier != weight {
			t.Errorf("%U weighs %s, and another character with its key weighs %s", number, weight, earlier)
		}
		keyOfWeight[weight], weightOfKey[key] = key, weight
		count++
	}
	if count != 0x10000-0x800 {
		t.Errorf("compared only %d characters", count)
	}
}
