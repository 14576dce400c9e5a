\ A bakery makes bread and cake, by the kilogram, from limited flour, oven time and butter.
Maximize
 profit: 3 bread + 5 cake
Subject To
 flour: 3 bread + 2 cake <= 36
 oven: bread + 3 cake <= 24
 butter: cake <= 7
End
