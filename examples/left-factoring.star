# Left factoring

# A parser that sees `a` cannot choose between the first three alternatives.
g = grammar("S -> a b c | a b d | a x | y")
g.report()

# The longest common prefix goes first.
g.left_factor(once = True)

# Here is the whole working.
g.left_factor().explain()

## A prefix behind a nonterminal

# No two alternatives of S look alike, yet both start with `id`. `to_ll1` substitutes to uncover that.
statements = grammar("""
S -> id = num | C
C -> id ( )
""")
statements.to_ll1().explain()
