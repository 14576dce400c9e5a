\ Beale's example, on which the largest-coefficient rule returns to its first basis.
Minimize
 cost: - 3/4 x1 + 20 x2 - 1/2 x3 + 6 x4
Subject To
 r1: 1/4 x1 - 8 x2 - x3 + 9 x4 <= 0
 r2: 1/2 x1 - 12 x2 - 1/2 x3 + 3 x4 <= 0
 r3: x3 <= 1
End
