"""Exact branch and bound, which `exactlp.solve` uses for integer variables. Nothing here is public.

entry                the cases that the root's relaxation decides
search               the loop, and how a subproblem is closed
selection, reserve   which subproblem comes next; when to stop
tree, incumbent      the subproblems; the best point
relaxation           the linear program at a node, guessed in floats or solved exactly
branching            what to branch on
restarts, splits, lattice   combinations of variables to branch on, so that the search ends
proof                from the search to a certificate

The objective is always minimized here, with its constant left out. The index t is that of the
verifier's `Region`: a variable, a row or a split.
"""
