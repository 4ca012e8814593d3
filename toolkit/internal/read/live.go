package read

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/toolkit/internal/records"

	"github.com/go-sql-driver/mysql"
)

const connectTimeout = 15 * time.Second

// Server reads a live database in one read-only transaction. No error repeats the dsn or the password.
func Server(ctx context.Context, dsn, password string) (*records.Database, error) {
	config, err := connectionConfig(dsn, password)
	if err != nil {
		return nil, err
	}
	connector, err := mysql.NewConnector(config)
	if err != nil {
		return nil, fmt.Errorf("cannot use the database address: %w", err)
	}
	pool := sql.OpenDB(connector)
	defer pool.Close()
	tx, err := pool.BeginTx(ctx, &sql.TxOptions{ReadOnly: true, Isolation: sql.LevelRepeatableRead})
	if err != nil {
		return nil, fmt.Errorf("cannot open database %q on %s: %w", config.DBName, config.Addr, err)
	}
	defer tx.Rollback() //nolint:errcheck // nothing was written

	l := newLoader()
	l.hasSchema = true
	tables, err := listTables(ctx, tx)
	if err != nil {
		return nil, fmt.Errorf("cannot list the tables of database %q: %w", config.DBName, err)
	}
	for _, t := range tables {
		if b := l.bind(t.name, t.columns, 0); b != nil {
			if err := b.readTable(ctx, tx, t); err != nil {
				return nil, fmt.Errorf("cannot read table %s: %w", t.name, err)
			}
		}
	}
	return l.result(), nil
}

// DatabaseName names the database of a dsn for a report, leaving out all that could be secret.
func DatabaseName(dsn string) string {
	config, err := connectionConfig(dsn, "")
	if err != nil {
		return "the database"
	}
	return config.Addr + "/" + config.DBName
}

var urlAddress = regexp.MustCompile(`^(?:(?:jdbc:)?(?:mysql|mariadb)://)?([^/]*@)?([^/()@]+)(/[^@]*)$`)

func connectionConfig(dsn, password string) (*mysql.Config, error) {
	const form = "write it as user@tcp(host:3306)/database"
	config, err := mysql.ParseDSN(urlAddress.ReplaceAllString(dsn, "${1}tcp(${2})${3}"))
	switch {
	case err != nil || config.Net != "tcp" && config.Net != "tcp6" && config.Net != "unix":
		// The driver's own message may quote a password that was typed in the wrong place.
		return nil, errors.New("the database address is not understood: " + form)
	case config.Passwd != "":
		return nil, errors.New("the database address holds a password, where others could see it: give the password " +
			"separately, and " + form)
	case len(config.Params) > 0: // the driver would send these to the server as SQL
		return nil, errors.New("the database address has an option after the ? that is not known: " + form)
	case config.User == "":
		return nil, errors.New("the database address names no user: " + form)
	case config.DBName == "":
		return nil, errors.New("the database address names no database: " + form)
	}
	config.Passwd = password
	config.Timeout = cmp.Or(config.Timeout, connectTimeout)
	config.ParseTime, config.AllowAllFiles, config.MultiStatements = false, false, false
	config.Logger = &mysql.NopLogger{}
	return config, nil
}

type liveTable struct {
	name    string
	columns []string
}

func listTables(ctx context.Context, tx *sql.Tx) ([]liveTable, error) {
	rows, err := tx.QueryContext(ctx, `SELECT table_name, column_name FROM information_schema.columns
		WHERE table_schema = DATABASE() ORDER BY BINARY table_name, ordinal_position`)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	var tables []liveTable
	for rows.Next() {
		var name, column string
		if err := rows.Scan(&name, &column); err != nil {
			return nil, err
		}
		if len(tables) == 0 || tables[len(tables)-1].name != name {
			tables = append(tables, liveTable{name: name})
		}
		last := &tables[len(tables)-1]
		last.columns = append(last.columns, column)
	}
	return tables, rows.Err()
}

func quoteName(name string) string { return "`" + strings.ReplaceAll(name, "`", "``") + "`" }

// query selects the table's columns in their order, but NULL for those not needed and a stand-in for those withheld,
// so that passwords and contact details do not leave the server.
func (b *binding) query(t liveTable) string {
	selected := make([]string, len(t.columns))
	selected[b.key] = quoteName(t.columns[b.key])
	for _, c := range b.dates {
		selected[c.source] = quoteName(t.columns[c.source])
	}
	for i, source := range b.sources {
		selected[source] = quoteName(t.columns[source])
		if b.store.Columns[b.numbers[i]].Kind == records.WithheldColumn {
			selected[source] = fmt.Sprintf("IF(HEX(%s) REGEXP '^(20|09|0A|0B|0C|0D)*$' OR %[1]s IS NULL, '', 'x')",
				selected[source])
		}
	}
	for i := range selected {
		selected[i] = cmp.Or(selected[i], "NULL")
	}
	return "SELECT " + strings.Join(selected, ", ") + " FROM " + quoteName(t.name)
}

func (b *binding) readTable(ctx context.Context, tx *sql.Tx, t liveTable) error {
	rows, err := tx.QueryContext(ctx, b.query(t))
	if err != nil {
		return err
	}
	defer rows.Close()
	raw := make([]sql.RawBytes, len(t.columns))
	targets := make([]any, len(t.columns))
	values := make([][]byte, len(t.columns))
	for i := range raw {
		targets[i] = &raw[i]
	}
	for rows.Next() {
		if err := rows.Scan(targets...); err != nil {
			return err
		}
		for i := range raw {
			values[i] = raw[i]
		}
		b.addRow(0, values)
	}
	return rows.Err()
}
