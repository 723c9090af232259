# Chomsky and Greibach normal forms

g = grammar("""
S -> a S b | T
T -> c T | ε
""")

# Chomsky form comes in stages: ε-rules, unit rules, terminals, long bodies.
g.to_cnf().explain()

# It is the form that the CYK algorithm needs.
g.to_cnf().trace("acb", parser = "cyk")

# In Greibach form every rule starts with a terminal.
g.to_gnf()
