"""The revised simplex method, primal and dual, in exact or multiprecision arithmetic.

form      the problem as equations over bounded variables
state     a basis with its factors, values and reduced costs; the pivot
pricing   which variable to improve
ratio     how far it can go
primal, dual, driver   the loops, and how they combine into two phases
proof     from the last basis to a certificate

Index letters: k is any variable, q the entering one; p is a position in the basis, i is a row.
"""
