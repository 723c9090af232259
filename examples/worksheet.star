# An individual worksheet, with its model solution

#! A comment that starts like this one stays out of the handout.
#! Each student's name or number gives problems of their own, the same in every release:
#!     grepl export worksheet 1042 --blank -o sheet-1042.html
#!     grepl export worksheet 1042 -o solution-1042.html
student = args[0] if args else "sample"

## Problem 1

# Remove the left recursion from this grammar, taking the nonterminals as they are written.
first = exercise("left_recursion", student, level = 2)
first
first.remove_left_recursion().explain()

## Problem 2

# Work out the nullable nonterminals, FIRST and FOLLOW for this grammar.
second = exercise("follow", student, level = 2)
second
second.sets()
