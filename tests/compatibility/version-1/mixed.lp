\ Problem: mixed
Maximize
 gain: x + 1/3 y + 0.25 n + 5
Subject To
 cap: x + y + 2 n <= 4.5
 mix: x - 2/7 y >= 1
Bounds
 -inf <= x <= 3
 -2 <= n <= 5
General
 n
End
