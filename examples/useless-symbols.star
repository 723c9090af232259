# Useless symbols, and why the order matters

g = grammar("""
S -> A B | a
A -> a
B -> B b
""")

# First drop what derives nothing, and then what cannot be reached.
g.remove_useless().explain()

# The other way round, A is still reachable when we look, and so it stays.
g.remove_unreachable().remove_nonterminating()
