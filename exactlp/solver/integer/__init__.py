"""Exact branch and bound, which `exactlp.solve` uses for integer variables. Nothing here is public.

entry, strict        the cases that the root's relaxation decides; strict rows
search               the loop, and how a subproblem is closed
selection, reserve   which subproblem comes next; when to stop
tree, incumbent      the subproblems; the best point
relaxation           the linear program at a node, guessed in floats or solved exactly
branching            what to branch on
cuts/                cutting planes and tighter bounds at the root
restarts             when to branch on combinations of variables, so that the search ends; these
                     come from splits, lattice, equations and thin
proof, trace         from the search to a certificate; from a certificate to steps

The objective is always minimized here, with its constant left out. The index t is that of the
verifier's `Region`: a variable, a row or a split.
"""
