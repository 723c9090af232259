# Choosing an order and a method

# The textbook algorithm works in any order, but the size of its result depends on it.
g = grammar("""
S -> E
E -> E + T | T
T -> E - T | F
F -> E * F | id
""")
g.orders()

# Here are the best order and the worst.
ranking = g.orders()
side_by_side(g.remove_left_recursion(order = ranking[0].order), g.remove_left_recursion(order = ranking[-1].order))

# The left-corner method needs no order. It costs little where few nonterminals of a cycle are
# used from outside it, as in the grammars of real languages.
grammar("S -> A a | b; A -> A c | S d | e f").remove_left_recursion(method = "left_corner").explain()

## Hidden recursion

# O can vanish, which leaves S first in its own rule. The bare loop does not see that.
hidden = grammar("""
S -> O S x | y
O -> o | ε
""")
hidden.remove_left_recursion(prepare = False).left_recursion()

# So by default grepl first removes the ε-rules that hide it.
hidden.remove_left_recursion().explain()
