package script

import (
	"errors"
	"maps"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"
)

// Starlark gives each compiled program globals of its own, so a function typed
// earlier would not see later ones. Here every global lives in one dictionary
// instead: a use of x reads the predeclared name $x, and x = v becomes $.x = v.

const (
	globalPrefix = "$"
	resultField  = "=" // takes the value of an expression statement
)

var dialect = &syntax.FileOptions{Set: true, While: true, TopLevelControl: true, GlobalReassign: true, Recursion: true}

// A namespace is the globals of one script. Starlark sees it as the value $.
type namespace struct {
	opaque
	own    starlark.StringDict // what the script bound
	live   starlark.StringDict // that over the builtins, by prefixed name
	given  starlark.StringDict // the builtins, likewise
	result starlark.Value
	bound  bool // a variable has been set since this was cleared
}

func (s *Session) newNamespace() *namespace {
	n := &namespace{own: starlark.StringDict{}, given: starlark.StringDict{globalPrefix + "args": texts(s.args)}}
	for name, v := range builtins {
		n.given[globalPrefix+name] = v
	}
	n.given[globalPrefix] = n
	n.live = maps.Clone(n.given)
	return n
}

func (n *namespace) set(name string, v starlark.Value) {
	n.own[name], n.live[globalPrefix+name] = v, v
	n.bound = n.bound || name != "_"
}

func (n *namespace) unset(name string) {
	delete(n.own, name)
	n.live[globalPrefix+name] = n.given[globalPrefix+name]
}

func (n *namespace) String() string      { return n.Type() }
func (n *namespace) Type() string        { return "globals" }
func (n *namespace) AttrNames() []string { return nil }

// Attr is reached by x += v.
func (n *namespace) Attr(name string) (starlark.Value, error) {
	if v := n.live[globalPrefix+name]; v != nil {
		return v, nil
	}
	return nil, errors.New(unboundPrefix + name + unboundSuffix)
}

func (n *namespace) SetField(name string, v starlark.Value) error {
	if name == resultField {
		n.result = v
	} else {
		n.set(name, v)
	}
	return nil
}

// evaluate runs a statement, and gives the value if it is an expression.
func (s *Session) evaluate(in *source, statement syntax.Stmt, names *namespace) (starlark.Value, error) {
	always := func(string) bool { return true }
	file := &syntax.File{Path: in.name, Stmts: []syntax.Stmt{statement}, Options: dialect}
	if err := resolve.File(file, always, always); err != nil {
		return nil, in.syntaxError(err)
	}
	if expression, ok := statement.(*syntax.ExprStmt); ok {
		target := &syntax.Ident{NamePos: syntax.Start(statement), Name: resultField}
		file.Stmts[0] = &syntax.AssignStmt{OpPos: target.NamePos, Op: syntax.EQ, LHS: target, RHS: expression.X}
	}
	file.Stmts = redirectBindings(file.Stmts)
	redirectUses(file)
	in.ran = append(in.ran, file)
	program, err := starlark.FileProgram(file, always)
	if err != nil {
		return nil, in.syntaxError(err)
	}
	names.result = nil
	if _, err := program.Init(s.thread, names.live); err != nil {
		return nil, s.runtimeError(err)
	}
	return names.result, nil
}

// redirectBindings makes the statements outside functions assign to fields of $.
func redirectBindings(statements []syntax.Stmt) []syntax.Stmt {
	var out []syntax.Stmt
	for _, statement := range statements {
		out = append(out, statement)
		switch s := statement.(type) {
		case *syntax.AssignStmt:
			s.LHS = asField(s.LHS)
		case *syntax.ForStmt:
			s.Vars, s.Body = asField(s.Vars), redirectBindings(s.Body)
		case *syntax.WhileStmt:
			s.Body = redirectBindings(s.Body)
		case *syntax.IfStmt:
			s.True, s.False = redirectBindings(s.True), redirectBindings(s.False)
		case *syntax.DefStmt:
			// With no binding, the name is passed over by redirectUses.
			s.Name.Binding = nil
			function := *s.Name
			out = append(out, &syntax.AssignStmt{OpPos: s.Def, Op: syntax.EQ, LHS: asField(s.Name), RHS: &function})
		}
	}
	return out
}

func asField(target syntax.Expr) syntax.Expr {
	var parts []syntax.Expr
	switch t := target.(type) {
	case *syntax.Ident:
		at := t.NamePos
		return &syntax.DotExpr{X: &syntax.Ident{NamePos: at, Name: globalPrefix}, Dot: at, NamePos: at, Name: &syntax.Ident{NamePos: at, Name: t.Name}}
	case *syntax.ParenExpr:
		t.X = asField(t.X)
	case *syntax.TupleExpr:
		parts = t.List
	case *syntax.ListExpr:
		parts = t.List
	}
	for i := range parts {
		parts[i] = asField(parts[i])
	}
	return target
}

func redirectUses(file *syntax.File) {
	syntax.Walk(file, func(n syntax.Node) bool {
		if name, ok := n.(*syntax.Ident); ok {
			if b, ok := name.Binding.(*resolve.Binding); ok && (b.Scope == resolve.Global || b.Scope == resolve.Predeclared) {
				name.Name = globalPrefix + name.Name
			}
		}
		return true
	})
}
