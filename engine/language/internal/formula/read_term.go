package formula

import "slices"

// largest bounds the numbers in a text, and what its factors multiply to.
const largest = 1_000_000

// exponent reads what follows a ^.
func (r *reader) exponent(base *Expr) *Term {
	t := r.peek()
	var times *Term
	switch {
	case r.take("("):
		times = r.sum()
		r.expect(")")
	case t.is("|"):
		times = r.factor()
	case t.isDigit():
		times = Num(r.number())
		isLong := r.ahead(-1).at != t.at
		if isLong && (r.peek().is("^", "*") || base.Op == Letter && token{kind: letter, text: base.Name}.isDigit()) {
			refuse(t.at, "it is not clear which of these digits are the exponent; put it in brackets")
		}
		if next := r.peek(); next.glued && r.scope.isNumber(next.text) {
			times = Named(r.advance().text).Times(times.Value)
		}
	case t.isName():
		times = r.variable()
	default:
		r.unexpected("an exponent")
	}
	hasGluedSign := r.ahead(-1).kind == letter && r.peek().is("+", "-") && r.peek().glued
	if next := r.ahead(1); hasGluedSign && next.glued && (next.isDigit() || r.scope.isNumber(next.text)) {
		refuse(r.peek().at, "it is not clear where this exponent ends; put it in brackets, as in a^(n+1)")
	}
	return times
}

func (r *reader) number() int {
	first := r.peek()
	if !first.isDigit() {
		r.unexpected("a number")
	}
	n := 0
	for t := first; t.isDigit() && (t == first || t.glued); t = r.peek() {
		n = 10*n + int(r.advance().text[0]-'0')
		if n > largest {
			refuse(first.at, "this number is too large: the most is 1,000,000")
		}
	}
	return n
}

func (r *reader) variable() *Term {
	t := r.peek()
	switch {
	case r.scope == nil:
		refuse(t.at, "the variable %s needs a set round it, as in { a^%s | %s ≥ 0 }", t.text, t.text, t.text)
	case r.scope.isWord(t.text):
		fail(t.at, "%s stands for a word, where a number should come; its length is |%s|", t.text, t.text)
	}
	return Named(r.advance().text)
}

func (r *reader) sum() *Term {
	defer r.nested()()
	at := r.peek().at
	sum := Num(0)
	if !r.peek().is("-") {
		sum = r.product()
	}
	for r.peek().is("+", "-") {
		defer r.nested()()
		if r.advance().is("+") {
			sum = sum.Plus(r.product())
		} else {
			sum = sum.Minus(r.product())
		}
		if r.peek().is("mod") {
			refuse(r.peek().at, "it is not clear how much this mod takes in; use brackets, as in (i + j) mod 2")
		}
	}
	if r.take("mod") {
		sum = sum.Mod(r.modulus())
		if r.peek().is("+", "-") {
			refuse(r.peek().at, "it is not clear where this mod ends; use brackets, as in (i mod 2) + j")
		}
	}
	if sum.size() > largest {
		refuse(at, "these numbers come to too much: the most is 1,000,000")
	}
	return sum
}

// size bounds the factors and the constant of a term.
func (t *Term) size() int {
	switch {
	case t == nil:
		return 0
	case t.Operation == Number:
		return max(t.Value, -t.Value)
	case t.Operation == Multiply:
		return min(max(t.Value, -t.Value)*t.Left.size(), largest+1)
	}
	return max(1, t.Left.size()+t.Right.size())
}

func (r *reader) modulus() int {
	at := r.peek().at
	m := r.count()
	if m == 0 {
		refuse(at, "nothing can be divided by 0")
	}
	return m
}

// count reads a number in digits, or a small one in words.
func (r *reader) count() int {
	if n := slices.IndexFunc([]string{"no", "one", "two", "three", "four", "five", "six"}, func(word string) bool { return r.take(word) }); n >= 0 {
		return n
	}
	return r.number()
}

func (r *reader) product() *Term {
	product := r.factor()
	for {
		t := r.peek()
		follows := t.isName() || t.is("(", "#") && !r.ahead(1).is("mod") || t.is("|") && r.opensLength()
		if !r.take("*", "·") && !(follows && product.Operation == Number) {
			if t.is("^", "/", "!") || t.isName() && t.glued && r.scope.isNumber(t.text) {
				refuse(t.at, "grepl reads only linear terms: sums of variables, each with a whole factor")
			}
			return product
		}
		switch factor := r.factor(); {
		case product.Operation == Number:
			product = factor.Times(product.Value)
		case factor.Operation == Number:
			product = product.Times(factor.Value)
		default:
			refuse(t.at, "grepl reads only linear terms, and this multiplies two variables")
		}
		if product.size() > largest {
			refuse(t.at, "these numbers come to too much: the most is 1,000,000")
		}
	}
}

// opensLength reports whether the next bar opens |…|, and does not close it.
func (r *reader) opensLength() bool { return r.ahead(1).isName() || r.ahead(1).is("#") }

func (r *reader) factor() *Term {
	defer r.nested()()
	t := r.peek()
	switch {
	case t.isDigit():
		return Num(r.number())
	case r.take("("):
		inner := r.sum()
		r.expect(")")
		return inner
	case r.take("|"):
		return either(r, r.length, func() *Term {
			inner := r.sum()
			r.expect("|")
			return inner.Abs()
		})
	case r.take("the length of", "length of"):
		return LengthOf(r.subject())
	case r.take("the number of", "number of"):
		counted := r.plural()
		r.expect("∈")
		return CountOf(r.subject(), counted...)
	case r.take("# _", "#") || t.is("n", "N") && r.take("n _", "N _"):
		return r.countIn()
	case t.is("n", "N") && r.ahead(1).kind == letter && r.ahead(1).glued && r.ahead(2).is("("):
		r.advance() // n_a(w) that has lost its subscript in a copy
		return r.countIn()
	case t.isName():
		return r.variable()
	}
	r.unexpected("a number")
	return nil
}

// length reads the rest of |w| or |w|_a.
func (r *reader) length() *Term {
	word := r.subject()
	r.expect("|")
	if r.take("_") {
		return CountOf(word, r.index()...)
	}
	return LengthOf(word)
}

// countIn reads the a(w) of a count, or the (a, w).
func (r *reader) countIn() *Term {
	var counted []string
	if r.peek().is("(") && r.ahead(2).is(",") {
		r.advance()
		counted = r.index()
		r.advance()
	} else {
		counted = r.index()
		for r.peek().kind == letter && r.peek().glued {
			counted = append(counted, r.advance().text)
		}
		r.expect("(")
	}
	word := r.subject()
	r.expect(")")
	return CountOf(word, counted...)
}

// index reads the letter that is counted, or several in brackets.
func (r *reader) index() (counted []string) {
	isBracketed := r.take("(")
	for counted == nil || isBracketed && !r.take(")") {
		if t := r.peek(); t.kind != letter && t.kind != quoted && !t.is("#") {
			r.unexpected("the letter to count")
		}
		counted = append(counted, r.advance().text)
	}
	return counted
}

// plural reads a's, as, 1s or a.
func (r *reader) plural() []string {
	if r.take("as") {
		return []string{"a"}
	}
	r.take("occurrences of")
	counted := r.index()
	for r.peek().kind == letter && r.peek().glued && !r.peek().is("s") {
		counted = append(counted, r.advance().text)
	}
	r.take("'s", "s")
	return counted
}

// subject reads a word that has a variable.
func (r *reader) subject() *Expr {
	t := r.peek()
	word := r.concat()
	if len(word.Free().Words) == 0 {
		fail(t.at, "nothing says that %s stands for a word; add a condition such as %s ∈ {a, b}*", t.text, t.text)
	}
	return word
}
