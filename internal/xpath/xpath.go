// Package xpath evaluates XPath 1.0, and the part of XPath 2.0 and 3.0 that Schematron files use, on the flat node
// array of an [ead2002.Document].
//
// What it does not support is an error of [Compile], wherever that can be told from the expression. Compiled values
// are safe for concurrent use; all that changes during evaluation is in a [Run].
package xpath

import "fmt"

// An Env is what an expression may refer to. The zero Env is XPath 2.0 with no variables, keys or documents.
type Env struct {
	// Version1 selects the conversions of XPath 1.0: a node set stands for its first node, and every number is a
	// double. The later syntax stays available, as in the compatibility mode of XPath 2.0.
	Version1 bool
	// Namespaces maps prefixes to namespace names. The prefixes xml, xs, xsd and fn need no entry.
	Namespaces map[string]string
	// Variable finds a variable by its name as written. It returns nil for one that is not declared.
	Variable func(name string) (*Variable, error)
	// Keys holds the declarations for key(). Every name must be present before an expression that uses it is compiled.
	Keys map[string][]Key
	// Document opens another file for document() and doc(). It must give the same Tree for the same file, and an
	// error that matches [io/fs.ErrNotExist] for a file that is merely absent.
	Document func(href string) (*Tree, error)
}

// An Expr is a compiled expression.
type Expr struct {
	term     term
	version1 bool
}

// A Key indexes the nodes that match a pattern by the values of an expression.
type Key struct {
	Match *Pattern
	Use   *Expr
}

// Compile parses an expression.
func Compile(source string, env *Env) (compiled *Expr, err error) {
	defer catch(&err)
	p := newParser(source, env)
	return &Expr{p.whole(), env.Version1}, nil
}

// A Variable is a named value. It is computed when it is first needed, so a fault in an unused one does no harm.
type Variable struct {
	term   term
	global bool
}

// Global returns a variable that is evaluated once in a run, at the document node.
func Global(value *Expr) *Variable { return &Variable{value.term, true} }

// Local returns a variable that is evaluated at the node given to [Run.Test], [Run.Text] or [Run.Select].
func Local(value *Expr) *Variable { return &Variable{value.term, false} }

// Nodes returns a variable that holds the given nodes.
func Nodes(nodes []Item) *Variable {
	return &Variable{term: term{expr: literal(nodes), typ: nodesType}}
}

// A failure unwinds the parser or the evaluator to the nearest exported function.
type failure struct{ err error }

func fail(format string, args ...any) { panic(failure{fmt.Errorf(format, args...)}) }

func catch(err *error) {
	switch thrown := recover().(type) {
	case nil:
	case failure:
		*err = thrown.err
	default:
		panic(thrown)
	}
}

// attempt runs f, and returns its failure.
func attempt(f func()) (err error) {
	defer catch(&err)
	f()
	return nil
}
