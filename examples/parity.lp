\ No number is both even and odd.
Minimize
 nothing: 0 n
Subject To
 even: n - 2 a = 0
 odd: n - 2 b = 1
Bounds
 n free
 a free
 b free
General
 n a b
End
