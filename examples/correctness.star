# Is this grammar right?

# The language we want has as many a's as b's.
def as_many(w):
    return len([t for t in w if t == "a"]) == len([t for t in w if t == "b"])

# A grammar is sound if it derives only such strings, and complete if it derives them all.
first_try = grammar("S -> a S b | b S a | ε")
first_try.compare(as_many)

# One more rule mends it. A search can refute a grammar, but never prove it right.
second_try = first_try.add("S -> S S")
second_try.compare(as_many, max_length = 10)

## Is the key wrong?

# This answer key has lost a rule on the way.
problem = grammar("""
S -> A a | b
A -> A c | S d | ε
""")
key = grammar("""
S  -> A a | b
A  -> b d A' | a d A' | c A'
A' -> c A' | a d A' | ε
""")
problem.compare(key)
