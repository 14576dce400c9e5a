\ Three jobs share one machine. A binary variable says which job of a pair goes first.
Minimize
 starts: cut + drill + paint
Subject To
 cut_then_drill: cut - drill + 20 cut_first <= 17
 drill_then_cut: drill - cut - 20 cut_first <= -4
 cut_then_paint: cut - paint + 20 cut_early <= 17
 paint_then_cut: paint - cut - 20 cut_early <= -2
 drill_then_paint: drill - paint + 20 drill_early <= 16
 paint_then_drill: paint - drill - 20 drill_early <= -2
 cut_due: cut <= 3
 drill_due: drill <= 2
 paint_due: paint <= 12
Binary
 cut_first cut_early drill_early
End
