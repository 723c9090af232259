package bindings

import (
	"fmt"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"go.starlark.net/starlark"
	"golang.org/x/text/unicode/norm"

	"grepl/engine/display/spell"
	"grepl/script/internal/host"
)

// A failure carries an error up to the edge of a builtin, so that each definition
// in the table can be written as its successful path alone.
type failure struct{ error }

func check(err error) {
	if err != nil {
		panic(failure{err})
	}
}

func must[T any](v T, err error) T {
	check(err)
	return v
}

func refuse(format string, args ...any) { check(fmt.Errorf(format, args...)) }

// catch ends a failure in its error, and a bug in a message.
func catch(err *error) {
	switch fault := recover().(type) {
	case nil:
	case failure:
		*err = fault.error
	default:
		*err = host.Bug(fault)
	}
}

// A parameter is one name of a signature. It is required if it has no default.
type parameter struct {
	name     string
	fallback starlark.Value
}

func (t *topic) parameters() (list []parameter, variadic bool) {
	inside := strings.TrimSuffix(t.signature[len(t.name)+1:], ")")
	for text := range strings.SplitSeq(inside, ", ") {
		name, fallback, _ := strings.Cut(text, "=")
		p := parameter{name: name}
		switch n, err := strconv.Atoi(fallback); {
		case name == "":
			continue
		case name[0] == '*':
			variadic = true
			continue
		case err == nil:
			p.fallback = starlark.MakeInt(n)
		case strings.HasPrefix(fallback, `"`):
			p.fallback = starlark.String(fallback[1 : len(fallback)-1])
		default:
			p.fallback = starlark.Universe[fallback]
		}
		list = append(list, p)
	}
	return list, variadic
}

// A call is the arguments of one call of a builtin, matched to its signature.
type call struct {
	*Env
	topic      *topic
	parameters []parameter
	values     []starlark.Value
	rest       starlark.Tuple // those that *name takes
}

// A method is a builtin that knows its place in the table.
type method struct {
	opaque
	topic *topic
	run   func(*call) starlark.Value
}

var _ starlark.Callable = (*method)(nil)

func (t *topic) builtin(run func(*call) starlark.Value) starlark.Value {
	return &method{topic: t, run: run}
}

func (m *method) Name() string   { return m.topic.name }
func (m *method) Type() string   { return "builtin_function_or_method" }
func (m *method) String() string { return "<built-in " + m.topic.signature + ">" }

// CallInternal is how Starlark calls a method. Go code uses starlark.Call.
func (m *method) CallInternal(thread *starlark.Thread, args starlark.Tuple, named []starlark.Tuple) (v starlark.Value, err error) {
	defer catch(&err)
	env := thread.Local(envKey).(*Env)
	outer := env.doing.Swap(&m.topic.name)
	defer env.doing.Store(outer)
	env.Unshown = ""
	c := &call{Env: env, topic: m.topic}
	c.bind(args, named)
	return env.adopt(m.run(c)), nil
}

func (c *call) bind(args starlark.Tuple, named []starlark.Tuple) {
	var variadic bool
	c.parameters, variadic = c.topic.parameters()
	c.values = make([]starlark.Value, len(c.parameters))
	switch {
	case variadic:
		c.rest = args
	case len(args) > len(c.parameters):
		refuse("too many arguments for %s", c.topic.signature)
	default:
		copy(c.values, args)
	}
	for _, pair := range named {
		name := string(pair[0].(starlark.String))
		i := c.indexOf(name)
		if i < 0 {
			var names []string
			for _, p := range c.parameters {
				names = append(names, p.name)
			}
			c.blame(name, fmt.Errorf("%s() has no argument %s%s", c.topic.name, name, spell.Hint(name, names)))
		}
		if c.values[i] != nil {
			c.blame(name, fmt.Errorf("%s() is given %s twice", c.topic.name, name))
		}
		c.values[i] = pair[1]
	}
	for i, p := range c.parameters {
		if c.values[i] == nil && p.fallback == nil {
			refuse("the argument %s is missing from %s", p.name, c.topic.signature)
		} else if c.values[i] == nil {
			c.values[i] = p.fallback
		}
	}
}

func (c *call) indexOf(name string) int {
	return slices.IndexFunc(c.parameters, func(p parameter) bool { return p.name == name })
}

func (c *call) arg(name string) starlark.Value { return c.values[c.indexOf(name)] }

func (c *call) given(name string) bool { return c.arg(name) != starlark.None }

// blame fails the call, pointing at an argument, if there is an error.
func (c *call) blame(name string, err error) {
	if err != nil {
		check(host.ArgumentError{Err: err, Name: name, Index: c.indexOf(name)})
	}
}

// convert reads an argument, and blames it for any failure.
func convert[T any](c *call, name string, read func(starlark.Value) T) (result T) {
	c.blame(name, func() (err error) {
		defer catch(&err)
		result = read(c.arg(name))
		return nil
	}())
	return result
}

func (c *call) wrongType(name, want string) {
	c.blame(name, fmt.Errorf("%s should be %s, not %s", name, want, Article(c.arg(name).Type())))
}

// text gives a string argument, or "" for one that defaults to None.
func (c *call) text(name string) string {
	s, ok := c.arg(name).(starlark.String)
	if !ok && (c.given(name) || c.parameters[c.indexOf(name)].fallback != starlark.None) {
		c.wrongType(name, "a string")
	}
	return string(s)
}

// choice gives a string argument that must be one of a few.
func (c *call) choice(name string) string {
	text, allowed := c.text(name), choices(c.topic.name, name)
	if c.given(name) && !slices.Contains(allowed, text) {
		c.blame(name, fmt.Errorf("there is no %s %q%s", name, text, spell.Hint(text, allowed)))
	}
	return text
}

func (c *call) flag(name string) bool {
	b, ok := c.arg(name).(starlark.Bool)
	if !ok {
		c.wrongType(name, "True or False")
	}
	return bool(b)
}

func (c *call) integer(name string) int64 {
	n, ok := c.arg(name).(starlark.Int)
	if !ok {
		c.wrongType(name, "a whole number")
	}
	small, ok := n.Int64()
	if !ok {
		c.blame(name, fmt.Errorf("%s is too large", name))
	}
	return small
}

// count gives a number that is not negative.
func (c *call) count(name string) int {
	n := c.integer(name)
	if n < 0 {
		c.blame(name, fmt.Errorf("%s cannot be negative", name))
	}
	return int(min(n, 1<<30))
}

// bound is count, with a stand-in for None.
func (c *call) bound(name string, none int) int {
	if !c.given(name) {
		return none
	}
	return c.count(name)
}

func (c *call) note(notes ...string) {
	for _, note := range notes {
		in, line := c.Interpreter.Caller()
		c.Note(in, line, note)
	}
}

// String writes the call again, without the arguments that have their defaults.
func (c *call) String() string {
	var arguments []string
	for i, p := range c.parameters {
		switch v := c.values[i]; {
		case v == p.fallback:
		case i == len(arguments) && (i == 0 || p.fallback == nil):
			arguments = append(arguments, Summary(v))
		default:
			arguments = append(arguments, p.name+"="+Summary(v))
		}
	}
	return c.topic.name + "(" + strings.Join(arguments, ", ") + ")"
}

// seed reads a number, or makes one from a string by FNV-1a. An accent counts alike whether or not macOS has taken it apart.
func (c *call) seed() int64 {
	name, ok := c.arg("seed").(starlark.String)
	if !ok {
		return c.integer("seed")
	}
	hash := fnv.New64a()
	hash.Write([]byte(norm.NFC.String(string(name))))
	return int64(hash.Sum64())
}
