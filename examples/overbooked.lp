\ The workshop has promised more than its wood allows.
Maximize
 profit: 5 chairs + 4 tables
Subject To
 labor: chairs + 2 tables <= 120
 wood: chairs + tables <= 70
 machine: 2 chairs + tables <= 110
 chair_order: chairs >= 35
 table_order: tables >= 38
End
