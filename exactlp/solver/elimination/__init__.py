"""Fourier-Motzkin elimination. Users reach it through `exactlp.polyhedra` and `solve`.

constraint   primitive integer rows that remember how they were derived
system       the two steps: substituting an equation, and pairing inequalities
sparse_lp, dense_lp   warm-started LPs over a list of constraints
interior     a relative interior point and the implicit equations, or a contradiction
pruning      redundancy removal: parallel rows, then Clarkson's method
method       `solve(method="fourier-motzkin")`
trace        its steps, as text and LaTeX

No history rule (Chernikov's, Imbert's) is used: they lose rows once any other pruning has run.
"""
