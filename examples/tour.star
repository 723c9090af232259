# A tour of grepl

# grepl works on context-free grammars and shows its working. Here is a grammar as
# it might stand on a slide. Put one of your own in its place, and the rest of the
# tour follows it.
g = grammar("""
E -> E + T | T
T -> T * F | F
F -> ( E ) | id
""")

# The first thing to ask of a new grammar is its report: what stands between it and
# a top-down parser, and which call mends that.
g.report()

## Sentences and trees

# These are its shortest sentences.
g.sentences(limit = 6)

# We take a longer one to parse. Text such as `"a + b * c"` would do as well.
sentence = g.sentences(limit = 6)[-1]

# Any grammar can be parsed, left-recursive or not.
g.parse(sentence)

# A derivation gives the same tree one rule at a time.
g.derive(sentence)

## Left recursion

# A top-down parser that tries the alternatives in order goes round in circles on a
# left-recursive rule.
g.trace(sentence, parser = "backtrack")

# A transform gives a new grammar, which remembers how it was made. `explain()` is
# the solution that a student would hand in.
h = g.remove_left_recursion()
h.explain()

# Is it still the same language? grepl says "equal" only when it has a proof.
g.compare(h)

## Predictive parsing

# FIRST and FOLLOW tell a parser which rule to choose.
h.sets()

# They fill the LL(1) table.
h.ll1()

# With the table, the parser never has to go back.
h.trace(sentence, parser = "ll1")

## Checking an answer

# `check` marks an answer by its form and its language, so any right answer passes.
# This one has lost a rule, and is told what that costs.
answer = h.remove(len(h.rules))
g.check("left_recursion", answer)

## Where next

# - `grepl` opens the prompt. Paste a grammar there, and press Tab after `g.`
# - `grepl examples` lists more scripts like this one.
# - `grepl export tour -o tour.html` turns this tour into a handout.
