\ Three equations, of which one says nothing new.
Minimize
 none: 0 x
Subject To
 total: x + y + z = 1
 equal: x - y = 0
 again: 2 x + z = 1
Bounds
 x free
 y free
 z free
End
