package sqldump

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"
)

// rows reads a dump into one line of text for each row.
func rows(r io.Reader) (out []string, err error) {
	err = Read(r, Options{Table: func(t Table) RowFunc {
		return func(line int, values [][]byte) {
			text := fmt.Sprintf("%d %s", line, strings.TrimPrefix(t.Database+"."+t.Name, "."))
			for i, v := range values {
				if v == nil {
					text += " " + t.Columns[i] + "=NULL"
				} else {
					text += fmt.Sprintf(" %s=%q", t.Columns[i], v)
				}
			}
			out = append(out, text)
		}
	}})
	return out, err
}

var readable = []struct{ name, dump, want string }{
	{"extended", "CREATE TABLE `t` (`a` decimal(1,2) DEFAULT ',', `key` enum('x)','y'), PRIMARY KEY (`a`), KEY `k` " +
		"(`a`,`key`));\nINSERT INTO `t` VALUES (1,''),\n(-2.5e-3,NULL);",
		`2 t a="1" key=""|3 t a="-2.5e-3" key=NULL`},
	{"empty text first", "INSERT INTO t (a) VALUES ('');INSERT INTO t (a) VALUES ('');", `1 t a=""|1 t a=""`},
	{
		"column lists", "insert ignore into t (b,a) values (1,2);\r\nREPLACE INTO \"t\" (\"a\",\"b\") VALUES (3,null);",
		`1 t b="1" a="2"|2 t a="3" b=NULL`,
	},
	{"bits", "INSERT INTO t (a,b,c,d,e,f,g,h) VALUES ('\\0','\x01',_binary '\\0',b'1',0x01,X'00',0b1,TRUE);",
		`1 t a="\x00" b="\x01" c="\x00" d="\x01" e="\x01" f="\x00" g="\x01" h="1"`},
	{"hex", "INSERT INTO t (a,b) VALUES (0x6869,_binary 0x1);", `1 t a="hi" b="\x01"`},
	{
		"escapes", `INSERT INTO t (a) VALUES ('it''s \'a\' \"b\"\n\\ \Z\% ); -- /*');`,
		`1 t a="it's 'a' \"b\"\n\\ \x1a\\% ); -- /*"`,
	},
	{"latin1", "/*!40101 SET NAMES latin1 */;INSERT INTO t (a) VALUES ('\x93caf\xe9');", `1 t a="“café"`},
	{"databases", "USE `x`;INSERT INTO t (a) VALUES (1);INSERT INTO y.t (a) VALUES (2);", `1 x.t a="1"|1 y.t a="2"`},
	{
		"routines",
		"DELIMITER ;;\nCREATE PROCEDURE p() BEGIN SET @a=1; INSERT INTO t (a) VALUES (1); END ;;\nDELIMITER " +
			";\nINSERT INTO t (a) VALUES (2);", `4 t a="2"`,
	},
	{
		"warning on top",
		"mysqldump: [Warning] Using a password on the command line interface can be insecure.\nINSERT INTO t (a) " +
			"VALUES (1);", `2 t a="1"`,
	},
	{"carriage returns", "-- c\r# d\rINSERT INTO t (a) VALUES (1);", `3 t a="1"`},
}

func TestRead(t *testing.T) {
	for _, c := range readable {
		got, err := rows(strings.NewReader(c.dump))
		if err != nil || strings.Join(got, "|") != c.want {
			t.Errorf("%s: got %q, %v; want %s", c.name, got, err, c.want)
		}
	}
}

var unreadable = []struct {
	dump string
	want Error
}{
	{"INSERT INTO t (a) VALUES\n('secret", Error{2, true, "middle of a statement"}},
	{"INSERT INTO t (a) VALUES (1),", Error{1, true, "middle of a statement"}},
	{"-- MySQL dump 10.13\nDROP TABLE t;\n", Error{3, true, "lines that close"}},
	{"LOCK TABLES t WRITE;", Error{1, true, "lines that close"}},
	{"/*!40101 SET", Error{1, true, "lines that close"}},
	{"\n<html></html>", Error{2, false, "not an SQL statement"}},
	{"INSERT INTO t (a) VALUES (1,'secret');", Error{1, false, "2 values for 1 columns"}},
	{"INSERT INTO t (a) VALUES (secret);", Error{1, false, "value 1 in a row"}},
	{"INSERT INTO t (a) VALUES ('a'secret');", Error{1, false, "not closed"}},
	{"SET NAMES sjis;\nDROP TABLE t;", Error{1, false, `"SJIS"`}},
	{"mysqldump: Got error: 1045: Access denied\n", Error{1, false, "error message"}},
}

func TestReadRefuses(t *testing.T) {
	for _, c := range unreadable {
		_, err := rows(strings.NewReader(c.dump))
		var got *Error
		if !errors.As(err, &got) || got.Line != c.want.Line || got.Truncated != c.want.Truncated ||
			!strings.Contains(got.Reason, c.want.Reason) || strings.Contains(got.Reason, "secret") {
			t.Errorf("%q: got %#v, want %#v", c.dump, err, c.want)
		}
	}
}

func TestReadPassesOnReadErrors(t *testing.T) {
	broken := errors.New("disk fault")
	if _, err := rows(io.MultiReader(strings.NewReader("INSERT INTO t"), iotest.ErrReader(broken))); !errors.Is(err,
		broken) {
		t.Errorf("got %v", err)
	}
}

// FuzzRead holds that any input gives rows or an *Error, and the same ones however it is cut into reads.
func FuzzRead(f *testing.F) {
	for _, c := range readable {
		f.Add(c.dump)
	}
	for _, c := range unreadable {
		f.Add(c.dump)
	}
	f.Fuzz(func(t *testing.T, dump string) {
		whole, err := rows(strings.NewReader(dump))
		var fault *Error
		if err != nil && (!errors.As(err, &fault) || fault.Line < 1 || fault.Reason == "") {
			t.Fatalf("error %#v", err)
		}
		piecemeal, err2 := rows(iotest.OneByteReader(strings.NewReader(dump)))
		if diff := cmp.Diff(whole, piecemeal); diff != "" || fmt.Sprint(err) != fmt.Sprint(err2) {
			t.Fatalf("%v, then %v\n%s", err, err2, diff)
		}
	})
}
