"""Exact branch and bound, which `exactlp.solve` uses for integer variables. Nothing here is public.

search      the loop, and the cases that the root's relaxation decides
tree        the subproblems, and how they become a certificate
relaxation  the linear program at a node, guessed in floats or solved exactly
branching   what to branch on
splits      what to branch on when integer variables are unbounded

The objective is always minimized here, with its constant left out. The index t is that of
`verifier.integer.Region`: a variable, a row or a split.
"""
