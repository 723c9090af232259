# FIRST, FOLLOW and predictive parsing

g = grammar("""
E  -> T E'
E' -> + T E' | ε
T  -> ( E ) | id
""")

# The sets grow round by round, until a round adds nothing.
g.sets().explain()

# Why can `)` follow T? A derivation shows it.
g.why_follow("T", ")")

# A rule goes into the cells of the terminals that can start it. An ε-rule goes under FOLLOW.
g.ll1()

# The table drives the parser.
g.trace("a + b", parser = "ll1")

# Recursive descent makes the same choices, as calls.
g.trace("a + b", parser = "descent")

# With panic-mode recovery it reports an error, skips to a token that it can use, and goes on.
g.trace("a + + b", parser = "ll1", recover = True)

## A conflict

# After factoring, the dangling else is left as two rules in one cell.
grammar("S -> if c S | if c S else S | x").left_factor().ll1()
