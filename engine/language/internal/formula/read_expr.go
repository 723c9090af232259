package formula

import (
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/notation"
)

// union reads a language. Unions and differences go from left to right, and ∩ binds tighter.
// A bar is a union only where it cannot be a set-builder's.
func (r *reader) union(barsJoin bool) *Expr {
	defer r.nested()()
	e := r.intersection()
	for {
		switch at := r.peek().at; {
		case r.take("∪", "+") || barsJoin && r.take("|"):
			e = Make(Union, e, r.intersection())
		case r.take("-"):
			defer r.nested()()
			e = r.closed(at, Make(Difference, e, r.intersection()))
		default:
			return e
		}
	}
}

func (r *reader) intersection() *Expr {
	e := r.concat()
	for at := r.peek().at; r.take("∩"); at = r.peek().at {
		defer r.nested()()
		e = r.closed(at, Make(Intersection, e, r.concat()))
	}
	return e
}

// closed refuses an operator whose parts have variables.
func (r *reader) closed(at int, e *Expr) *Expr {
	if !e.Free().None() {
		refuse(at, "this sign joins whole languages, and here one has a variable; if it is a terminal, put it in quotes")
	}
	return e
}

func startsAtom(t token) bool {
	return t.kind == letter || t.kind == quoted || t.is("(", "{", "ε", "∅", "Σ", "#", "complement")
}

func (r *reader) concat() *Expr {
	parts := []*Expr{r.repeated()}
	for r.take("·") || startsAtom(r.peek()) && !r.ahead(1).is("mod") {
		parts = append(parts, r.repeated())
	}
	return Make(Concat, parts...)
}

func (r *reader) repeated() *Expr {
	e := r.atom()
	for {
		at := r.peek().at
		switch {
		case r.take("*", "^ *", "^ ( * )"):
			e = Make(Star, e)
		case r.take("^ +", "^ ( + )") || r.peek().is("+") && r.plusRepeats() && r.take("+"):
			e = Make(Plus, e)
		case r.take("?"):
			e = Make(Union, e, Word())
		case r.take("^ R", "^ ( R )", "^ rev", "^ ( rev )") || len(e.Free().Words) > 0 && r.take("^ r", "^ ( r )"):
			e = Make(Reverse, e)
		case r.take("^"):
			e = Raised(e, r.exponent(e))
		default:
			return e
		}
		defer r.nested()()
		isFixedPower := e.Op == Power && e.Times.Operation == Number && e.Times.Value >= 1
		if e.Op != Reverse && !isFixedPower && len(e.Part().Free().Words) > 0 {
			refuse(at, "a word's variable can be repeated only a fixed number of times")
		}
	}
}

// plusRepeats says whether the next + means "one or more", or else a union, as it does in many
// textbooks. Where its place does not tell, the rest of the text must.
func (r *reader) plusRepeats() bool {
	repeats, joins, depth, isBracketed := false, false, 0, false
	for i, t := range r.tokens[:len(r.tokens)-1] {
		after := r.tokens[i+1]
		switch {
		case t.is("("):
			depth++
		case t.is(")"):
			depth--
		case t.is("+") && i > 0 && !r.tokens[i-1].is("^", "("):
			surelyRepeats, surelyJoins := !startsAtom(after) || t.glued && !after.glued, !t.glued
			if i == r.next && (surelyRepeats || surelyJoins) {
				return surelyRepeats
			}
			repeats, joins = repeats || surelyRepeats, joins || surelyJoins
			isBracketed = isBracketed || i == r.next && depth > 0
			joins = joins || depth > 0 && r.scope == nil
		case r.scope == nil && t.is("?", "|", "∪"):
			repeats = true
		}
	}
	betweenSets := r.ahead(-1).is("}") && r.ahead(1).is("{")
	if !repeats && (isBracketed || joins) {
		r.note("+ between two expressions was read as a union; write ^+ for one or more")
		return false
	}
	if !repeats || betweenSets || r.scope != nil {
		refuse(r.peek().at, "this + could be a union, or one or more, or part of an exponent; write ∪ or ^+, or put the exponent in brackets")
	}
	return true
}

func (r *reader) atom() *Expr {
	t := r.peek()
	switch {
	case t.is("L") && r.ahead(1).is("(") && r.ahead(2).kind == quoted && strings.Contains(r.ahead(2).text, "->"):
		return r.rules()
	case r.take("("):
		if r.take(")") {
			refuse(t.at, "these brackets hold nothing; write ε for the empty word, or put a bracket that is a terminal in quotes")
		}
		e := r.union(true)
		r.expect(")")
		return e
	case t.is("{"):
		return r.set()
	case r.take("ε"):
		return Word()
	case r.take("∅"):
		return Make(Union)
	case r.take("Σ"):
		return OneOf(r.sigma(t.at, "Σ")...)
	case r.take("the complement of", "complement of", "complement"):
		defer r.nested()()
		return r.closed(t.at, Make(Difference, All(r.sigma(t.at, "a complement")), r.atom()))
	case t.kind == letter && r.scope.isWord(t.text):
		return Var(r.advance().text)
	case t.kind == letter && r.scope.isNumber(t.text):
		fail(t.at, "%s stands for a number, so it cannot be a terminal too; put a long exponent in brackets, or a terminal in quotes", t.text)
	case t.kind == letter && len([]rune(t.text)) > 1:
		fail(t.at, "nothing says what %s stands for", t.text)
	case t.kind == letter || t.kind == quoted || t.is("#"):
		return r.terminal()
	}
	r.unexpected("a word or a set")
	return nil
}

func (r *reader) terminal() *Expr {
	t := r.advance()
	if r.Alphabet != nil && !slices.Contains(r.Alphabet, t.text) {
		if i := slices.IndexFunc(r.Alphabet, func(name string) bool { return strings.HasPrefix(name, t.text) }); i >= 0 {
			fail(t.at, "%s is not in the alphabet; put a terminal such as %s in quotes", t.text, grammar.Quote(r.Alphabet[i]))
		}
		fail(t.at, "%s is not in the alphabet", t.text)
	}
	return Word(t.text)
}

// sigma gives the alphabet, which something needs.
func (r *reader) sigma(at int, needer string) []string {
	if r.Alphabet == nil {
		refuse(at, "%s needs an alphabet; give one, or add \"over {a, b}\" to the text", needer)
	}
	return r.Alphabet
}

// rules reads L("S -> …"), which is how a grammar's language is written.
func (r *reader) rules() *Expr {
	r.take("L (")
	t := r.advance()
	g, err := notation.Read(t.text, notation.Options{})
	if err != nil {
		refuse(t.at, "in these rules, %v", err)
	}
	r.expect(")")
	return &Expr{Op: Derived, Grammar: g}
}

// set reads what stands in braces.
func (r *reader) set() *Expr {
	defer r.nested()()
	outer := r.scope
	defer func() { r.scope = outer }()
	r.expect("{")
	r.scope = r.findScope()
	if r.scope != nil {
		return r.builder()
	}
	return r.list()
}

// list reads the members of a set, and its closing brace. A sign that stands alone is a terminal.
func (r *reader) list() *Expr {
	var members []*Expr
	for !r.take("}") {
		if members != nil && !r.take(",") {
			r.unexpected("a comma or }")
		}
		if t := r.peek(); t.kind == sign && r.ahead(1).is(",", "}") && len(t.text) == 1 && !t.is("{", "}", ",") {
			members = append(members, r.terminal())
		} else {
			members = append(members, r.union(false))
		}
	}
	return Make(Union, members...)
}
