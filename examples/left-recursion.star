# Removing left recursion, one move at a time

# S is left-recursive through A, and A both directly and through S.
g = grammar("""
S -> A a | b
A -> A c | S d | ε
""")
g.left_recursion()

## By hand

# Take the order S, A. The rule `A -> S d` starts with an earlier nonterminal, so we
# put the alternatives of S in its place.
halfway = g.substitute("A", "S")
halfway

# All the recursion is now direct, and one more move removes it.
h = halfway.remove_direct_left_recursion("A")
h

## By the algorithm

# The double loop makes the same two moves.
expect(g.remove_left_recursion(order = "S, A"), h)
g.remove_left_recursion(order = "S, A").explain()

# A top-down parser can now be run on it.
h.trace("bda")
