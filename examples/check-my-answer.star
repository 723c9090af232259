# Checking your own answer

problem = grammar("""
S -> A a | b
A -> A c | S d | ε
""")

# Give your working as a list, and grepl marks the first step that goes wrong.
step1 = """
S -> A a | b
A -> A c | A a d | b d | ε
"""
step2 = """
S -> A a | b
A -> b d R | R
R -> c R | a d R
"""
problem.check("left_recursion", [step1, step2])

# Any right answer passes, whatever its names.
problem.check("left_recursion", [step1, step2 + "R -> ε"])

# Sets and derivations are checked too.
problem.check("first", "FIRST(S) = { a, b }  FIRST(A) = { a, b, c, ε }")
problem.check("leftmost", "S => Aa => Sda => bda", input = "bda")
