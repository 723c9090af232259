package script

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.starlark.net/starlark"
)

// Complete lists what could stand for the word at the end of a line, and gives that
// word. It goes by variables and by the table, and never runs any code.
func (s *Session) Complete(line string) (word string, candidates []string) {
	var state lexState
	state.scan(line)
	if state.quote != "" {
		word = line[state.start:]
		word, candidates = s.completeString(line[:state.start-len(state.quote)], word, state)
	} else {
		before := strings.TrimRightFunc(line, isNameRune)
		word = line[len(before):]
		candidates = s.completeName(before, word, state)
	}
	candidates = slices.DeleteFunc(slices.Clone(candidates), func(c string) bool { return !strings.HasPrefix(c, word) })
	slices.Sort(candidates)
	return word, slices.Compact(candidates)
}

// An operand is what is known of an expression without running it.
type operand struct {
	value starlark.Value // if it is at hand
	gives string         // else its kind, as a topic gives it
	topic *topic         // if it is a function or a method
	root  *board         // the last grammar met on the way to it
}

// operandAt works out the expression that ends a line: a name with members, calls and indexes after it.
func (s *Session) operandAt(line string) (o operand) {
	if strings.HasSuffix(line, ")") || strings.HasSuffix(line, "]") {
		var state lexState
		if state.scan(line[:len(line)-1]); len(state.opened) == 0 {
			return o
		}
		inner := s.operandAt(line[:state.opened[len(state.opened)-1]])
		if o.root = inner.root; inner.topic != nil {
			o.gives = inner.topic.gives
		} else if kind := inner.kind(); kind == "ranking" {
			o.gives = "order"
		} else if strings.HasPrefix(kind, "[") {
			o.gives = strings.Trim(kind, "[]")
		}
		return o
	}
	before := strings.TrimRightFunc(line, isNameRune)
	name := line[len(before):]
	if owner, ok := strings.CutSuffix(before, "."); ok {
		inner := s.operandAt(owner)
		if kind := sectionNamed(inner.kind()); kind != nil && kind.find(name) != nil {
			if o.root, o.topic = inner.root, kind.find(name); o.topic.isField() {
				o.gives, o.topic = o.topic.gives, nil
			}
		}
		return o
	}
	switch o.value = s.top.live[globalPrefix+name]; v := o.value.(type) {
	case *grammarValue:
		o.root = v.of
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

func (s *Session) completeName(before, word string, state lexState) (names []string) {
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
		for _, p := range parameters {
			if p.fallback != nil && strings.HasPrefix(p.name, word) && !strings.Contains(before[state.opened[len(state.opened)-1]:], p.name+"=") {
				names = append(names, p.name+"=")
			}
		}
		if len(names) > 0 { // these are likelier than any builtin
			return slices.AppendSeq(names, maps.Keys(s.top.own))
		}
	}
	for _, name := range s.names() {
		if t := functions.find(name); t != nil && !s.Has(name) {
			name = t.completion()
		}
		names = append(names, name)
	}
	return append(names, "load(")
}

// enclosingCall finds the call or index whose bracket is open, and the parameter being given.
func (s *Session) enclosingCall(line string, state lexState) (callee operand, parameter string) {
	for _, at := range slices.Backward(state.opened) {
		if callee = s.operandAt(line[:at]); callee.topic == nil && callee.root == nil {
			continue
		}
		if callee.topic == nil {
			return callee, ""
		}
		parameters, _ := callee.topic.parameters()
		index, start := 0, at+1
		for i := start; i < len(line); i++ {
			var inside lexState
			if line[i] == ',' {
				if inside.scan(line[at+1 : i]); !inside.open() {
					index, start = index+1, i+1
				}
			}
		}
		if name, rest := firstWord(line[start:]); strings.HasPrefix(strings.TrimSpace(rest), "=") {
			return callee, name
		} else if index < len(parameters) {
			return callee, parameters[index].name
		}
		return callee, ""
	}
	return operand{}, ""
}

func (s *Session) completeString(before, word string, state lexState) (string, []string) {
	callee, parameter := s.enclosingCall(before, state)
	switch {
	case parameter == "path" || strings.HasSuffix(before, "load("):
		return word, Paths(word)
	case callee.topic != nil && callee.topic.name == "help":
		return word, Topics()
	case callee.topic != nil && choices(callee.topic.name, parameter) != nil:
		return word, choices(callee.topic.name, parameter)
	}
	g := callee.root
	if v, ok := s.top.own["g"].(*grammarValue); ok && g == nil {
		g = v.of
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

// Paths lists the files and folders whose paths start with a prefix.
func Paths(prefix string) (paths []string) {
	folder, start := filepath.Split(prefix)
	entries, _ := os.ReadDir(filepath.Clean(folder))
	for _, e := range entries {
		if name := e.Name(); strings.HasPrefix(name, start) && (start != "" || name[0] != '.') {
			paths = append(paths, folder+name+map[bool]string{true: "/"}[e.IsDir()])
		}
	}
	return paths
}
