g = read_grammar("loaded.txt")
x = 2

def double(n):
    return x * n
