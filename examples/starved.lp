\ A cell must spend 6 units of energy, and one unit of sugar gives 4. The rows are balances.
Maximize
 growth: grow
Subject To
 sugar: uptake - burn - grow = 0
 energy: 4 burn - 2 grow - upkeep = 0
Bounds
 uptake <= 1
 upkeep >= 6
End
