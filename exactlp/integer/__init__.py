"""Exact branch and bound, which `exactlp.solve` uses for integer variables. Nothing here is public.

search      the entry points, and the cases that the root's relaxation decides
loop        which subproblem comes next, how it is closed, and when to stop
tree        the subproblems
incumbent   the best point
relaxation  the linear program at a node, guessed in floats or solved exactly
branching   what to branch on
splits      combinations of variables to branch on, so that the search ends
lattice     the reduced bases that those are taken from
proof       from the search to a certificate

The objective is always minimized here, with its constant left out. The index t is that of
`verifier.integer.Region`: a variable, a row or a split.
"""
