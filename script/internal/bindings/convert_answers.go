package bindings

import (
	"slices"
	"strconv"
	"strings"

	"go.starlark.net/starlark"

	"grepl/engine/analysis"
	"grepl/engine/analysis/lr"
	"grepl/engine/grammar/trees"
	"grepl/engine/language"
	"grepl/engine/limit"
	"grepl/engine/marking/answer"
	"grepl/engine/marking/task"
	"grepl/engine/parse"
	"grepl/engine/trace"
)

// Answers, between Starlark's values and the data that marking takes.

// asAnswer reads a value as the answer to the task of a name.
func (c *call) asAnswer(v starlark.Value, name string, depth int) answer.Data {
	switch v := v.(type) {
	case starlark.String:
		return answer.Text(c.withBackslashes(string(v)))
	case starlark.Int:
		return answer.Text(v.String())
	case *grammarValue:
		return answer.Grammar{Grammar: v.of().Grammar}
	case *languageValue:
		return answer.Text(v.String())
	case *object[*task.Solution]:
		return v.of().Answer
	case *object[rule]:
		return answer.Text(ruleNumber(v.of().index).String())
	case *object[trees.Derivation]:
		return c.asAnswer(v.field("forms"), name, depth)
	case *object[trees.Tree]:
		return task.TreeAnswer(v.of()).Data()
	case *object[*language.Ambiguity]:
		return c.asAnswer(v.field("trees"), name, depth)
	case *object[*parse.Handle]:
		return task.HandleAnswer(v.of()).Data()
	case *object[*trace.Trace]:
		if name == "cyk_table" {
			return task.TriangleAnswer(v.of()).Data()
		}
		return task.RunAnswer(v.of()).Data()
	case *object[lr.State]:
		return c.asAnswer(v.field("items"), name, depth)
	case *table[*lrTable], *table[*analysis.LL1], *object[analysis.PredictTable], *object[analysis.Conflict], *object[lrConflict]:
		return answer.Text(v.String())
	case *object[analysis.SetTable]:
		if sets := v.field(name); sets != nil {
			return c.asAnswer(sets, name, depth)
		}
	}
	return c.containerAsAnswer(v, name, depth)
}

func (c *call) containerAsAnswer(v starlark.Value, name string, depth int) answer.Data {
	items, isContainer := contents(v)
	if !isContainer {
		refuse("an answer is text, a grammar, a list or a dict, not %s", Article(v.Type()))
	}
	check(limit.Nesting.Check(depth))
	if v.Type() != "dict" {
		list := answer.List{}
		for _, item := range items {
			list = append(list, c.asAnswer(item, name, depth+1))
		}
		return list
	}
	entries := answer.Entries{}
	for i := 0; i < len(items); i += 2 {
		entry := answer.Entry{Value: c.asAnswer(items[i+1], name, depth+1)}
		parts, isTuple := items[i].(starlark.Tuple)
		if !isTuple {
			parts = starlark.Tuple{items[i]}
		}
		for at, part := range parts {
			if state, isNumber := part.(starlark.Int); isNumber && at == 0 {
				part = starlark.String(state.String())
			}
			entry.Key = append(entry.Key, strings.TrimSpace(asName(part)))
		}
		entries = append(entries, entry)
	}
	return entries
}

// answerValue is the reverse of asAnswer. Numbers are those of rules in the cells of a table, and a handle's start.
func answerValue(data answer.Data, inCell bool) starlark.Value {
	switch a := data.(type) {
	case answer.Text:
		if n, err := strconv.Atoi(string(a)); err == nil && inCell {
			return number(n)
		}
		return text(a)
	case answer.Grammar:
		return newGrammar(a.Grammar)
	case answer.List:
		return listOf(a, func(item answer.Data) starlark.Value { return answerValue(item, inCell) })
	case answer.Entries:
		dict := starlark.NewDict(len(a))
		isHandle := len(a) == 2 && a[0].Key[0] == "rule"
		for _, entry := range a {
			var key starlark.Value = starlark.Tuple(slices.Collect(texts(entry.Key).Elements()))
			if len(entry.Key) == 1 {
				key = text(entry.Key[0])
			}
			holdsNumbers := len(entry.Key) > 1 || isHandle && entry.Key[0] == "start"
			check(dict.SetKey(key, answerValue(entry.Value, holdsNumbers)))
		}
		return dict
	}
	return starlark.None
}
