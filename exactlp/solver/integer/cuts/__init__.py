"""Strengthening the root's relaxation, with a proof for each step.

rounds       the loop: solve, separate, keep the best cuts
ledger       the exact bounds, rows and cuts so far, and the steps that prove them
tightening   bound propagation, coefficient tightening and reduced-cost fixing
separation   floats choose sums of rows to round: Gomory's cuts, flow covers and knapsack covers
rounding     the exact mixed-integer rounding of such a sum
preamble     the steps that a tree uses, as part of its certificate
"""
