# Functions see later and rebound globals, however the statements are compiled.

def get():
    return x

x = 1
x = 2
expect(get(), 2)

def even(n):
    return n == 0 or odd(n - 1)

def odd(n):
    return n != 0 and even(n - 1)

expect(even(10), True)

def version():
    return version

first = version

def version():
    return 0

expect(first()(), 0, "a function's own name is a global too")
expect(str(first), "<function version>")

# Locals, parameters and keywords that share a global's name stay apart from it.
def shadow(x, len = 3):
    return [x + len for x in [x]]

expect((shadow(x = 5), x), ([8], 2))

for (a, [b, c]) in [(1, [2, 3])]:
    if a:
        def inner():
            return a + b + c
a += 10
expect(inner(), 16)

items = [1]
alias = items
items += [2]
expect(alias, [1, 2])

n = 0
while n < 3:
    n += 1
expect((n, len(set([1, 1])), json.decode("[1]"), args, sum([1, 2])), (3, 1, [1], [], 3))

load("lib/helper.star", "double", renamed = "g")
expect((double(2), renamed.start), (4, "Loaded"))
