\ A workshop makes chairs and tables from limited labor, wood and machine time.
Maximize
 profit: 5 chairs + 4 tables
Subject To
 labor: chairs + 2 tables <= 120
 wood: chairs + tables <= 70
 machine: 2 chairs + tables <= 100
End
