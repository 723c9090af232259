package bindings

import (
	"maps"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"grepl/script/internal/files"
	"grepl/script/internal/host"
	"grepl/script/internal/lex"
)

// Complete lists what could stand for the word at the end of a line, and gives that
// word. It goes by variables and by the table, and never runs any code.
func Complete(globals *host.Globals, line string) (word string, candidates []string) {
	s := completer{globals}
	var state lex.State
	state.Scan(line)
	if state.Quote != "" {
		word = line[state.StringStart:]
		word, candidates = s.completeString(line[:state.StringStart-len(state.Quote)], word, state)
	} else {
		before := strings.TrimRightFunc(line, lex.IsNameRune)
		word = line[len(before):]
		candidates = s.completeName(before, word, state)
	}
	candidates = slices.DeleteFunc(slices.Clone(candidates), func(c string) bool { return !strings.HasPrefix(c, word) })
	slices.Sort(candidates)
	return word, slices.Compact(candidates)
}

// A completer knows the variables of a session.
type completer struct{ globals *host.Globals }

// An operand is what is known of an expression without running it.
type operand struct {
	value starlark.Value // if it is at hand
	gives string         // else its kind, as a topic gives it
	topic *topic         // if it is a function or a method
	root  *cachedGrammar // the last grammar met on the way to it
}

// operandAt works out the expression that ends a line: a name with members, calls and indexes after it.
func (s completer) operandAt(line string) (o operand) {
	if strings.HasSuffix(line, ")") || strings.HasSuffix(line, "]") {
		var state lex.State
		state.Scan(line[:len(line)-1])
		if len(state.Brackets) == 0 {
			return o
		}
		inner := s.operandAt(line[:state.Brackets[len(state.Brackets)-1]])
		o.root = inner.root
		if inner.topic != nil {
			o.gives = inner.topic.gives
		} else if kind := inner.kind(); kind == "ranking" {
			o.gives = "order"
		} else if strings.HasPrefix(kind, "[") {
			o.gives = strings.Trim(kind, "[]")
		}
		return o
	}
	before := strings.TrimRightFunc(line, lex.IsNameRune)
	name := line[len(before):]
	if owner, ok := strings.CutSuffix(before, "."); ok {
		inner := s.operandAt(owner)
		if kind := sectionNamed(inner.kind()); kind != nil && kind.find(name) != nil {
			o.root = inner.root
			if t := kind.find(name); t.isField() {
				o.gives = t.gives
			} else {
				o.topic = t
			}
		}
		return o
	}
	o.value = s.globals.Get(name)
	switch v := o.value.(type) {
	case *grammarValue:
		o.root = v.of()
	case *method:
		o.topic = v.topic
	}
	return o
}

func (o operand) kind() string {
	if list, ok := o.value.(*starlark.List); ok && list.Len() > 0 {
		return "[" + list.Index(0).Type() + "]"
	} else if o.value != nil {
		return o.value.Type()
	}
	return o.gives
}

func (t *topic) completion() string {
	if t.isField() {
		return t.name
	} else if strings.HasSuffix(t.signature, "()") {
		return t.signature
	}
	return t.name + "("
}

func (s completer) completeName(before, word string, state lex.State) (names []string) {
	if owner, ok := strings.CutSuffix(before, "."); ok {
		o := s.operandAt(owner)
		if kind := sectionNamed(o.kind()); kind != nil {
			for _, t := range kind.topics {
				names = append(names, t.completion())
			}
		} else if members, ok := o.value.(starlark.HasAttrs); ok {
			names = members.AttrNames()
		}
		return names
	}
	if callee, _ := s.enclosingCall(before, state); callee.topic != nil && !strings.HasSuffix(strings.TrimSpace(before), "=") {
		parameters, _ := callee.topic.parameters()
		arguments := before[state.Brackets[len(state.Brackets)-1]:]
		for _, p := range parameters {
			if p.fallback != nil && strings.HasPrefix(p.name, word) && !strings.Contains(arguments, p.name+"=") {
				names = append(names, p.name+"=")
			}
		}
		if len(names) > 0 { // these are likelier than any builtin
			return slices.AppendSeq(names, maps.Keys(s.globals.Own))
		}
	}
	for _, name := range s.globals.Names() {
		if t := functions.find(name); t != nil && !s.globals.Own.Has(name) {
			name = t.completion()
		}
		names = append(names, name)
	}
	return append(names, "load(")
}

// enclosingCall finds the call or index whose bracket is open, and the parameter being given.
func (s completer) enclosingCall(line string, state lex.State) (callee operand, parameter string) {
	for _, at := range slices.Backward(state.Brackets) {
		callee = s.operandAt(line[:at])
		if callee.topic == nil && callee.root == nil {
			continue
		}
		if callee.topic == nil {
			return callee, ""
		}
		parameters, _ := callee.topic.parameters()
		index, argument := lastArgument(line[at+1:])
		if name, rest := lex.FirstWord(argument); strings.HasPrefix(strings.TrimSpace(rest), "=") {
			return callee, name
		} else if index < len(parameters) {
			return callee, parameters[index].name
		}
		return callee, ""
	}
	return operand{}, ""
}

// lastArgument gives the place and the text of the last of some arguments.
func lastArgument(arguments string) (index int, argument string) {
	argument = arguments
	for i, r := range arguments {
		if r != ',' {
			continue
		}
		var before lex.State
		before.Scan(arguments[:i])
		if !before.Open() {
			index++
			argument = arguments[i+1:]
		}
	}
	return index, argument
}

func (s completer) completeString(before, word string, state lex.State) (string, []string) {
	callee, parameter := s.enclosingCall(before, state)
	switch {
	case parameter == "path" || strings.HasSuffix(before, "load("):
		return word, files.WithPrefix(word)
	case callee.topic != nil && callee.topic.name == "help":
		return word, Topics()
	case callee.topic != nil && choices(callee.topic.name, parameter) != nil:
		return word, choices(callee.topic.name, parameter)
	}
	g := callee.root
	if v, ok := s.globals.Own["g"].(*grammarValue); ok && g == nil {
		g = v.of()
	}
	if g == nil {
		return word, nil
	}
	word = word[strings.LastIndexAny(word, " ,")+1:]
	switch parameter {
	case "a", "b", "order", "start":
		return word, g.Names(g.Nonterminals())
	case "input", "t":
		return word, g.Names(g.Terminals())
	}
	return word, append(g.Names(g.Nonterminals()), g.Names(g.Terminals())...)
}
