# Ambiguity, precedence and the dangling else

g = grammar("E -> E + E | E * E | ( E ) | id")

# A shortest sentence with two trees proves that a grammar is ambiguous.
g.ambiguity()

# The number of trees grows fast: these are the Catalan numbers.
[g.count_parses(" + ".join(["a"] * n)) for n in range(1, 11)]

# One nonterminal for each level of precedence leaves one tree.
h = g.with_precedence([("left", "+"), ("left", "*")])
h.explain()
h.ambiguity()

## The dangling else

statements = grammar("S -> if c S | if c S else S | while c S | x")
statements.ambiguity()

# Matched and open statements tie each `else` to the nearest `if`.
statements.resolve_dangling_else().explain()
