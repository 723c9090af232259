# Top-down parsing: oracle, choices and backtracking

g = grammar("""
S -> c A d
A -> a b | a
""")

# With an oracle, the machine is always told the right rule.
g.trace("cad")

# Give it the rules yourself, and it shows where a wrong choice fails.
g.trace("cad", choices = [1, 2])

# With no one to ask, it tries the alternatives in order and undoes its dead ends.
g.trace("cad", parser = "backtrack")

## Derivations and trees

sums = grammar("""
E -> E + T | T
T -> id
""")

# The leftmost and the rightmost derivation use the same rules in another order.
side_by_side(sums.derive("a + b"), sums.derive("a + b", rightmost = True))

# Both describe one tree.
sums.parse("a + b")
