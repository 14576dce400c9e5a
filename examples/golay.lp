\ Delsarte's bound on the size of a binary code of length 24 and distance 8, with even distances.
\ Ai is the mean number of codewords at distance i from a codeword. Row Kk holds the values of
\ Krawtchouk's polynomial of degree k; at even i, that of degree 24 - k is the same.
Maximize
 size: A8 + A10 + A12 + A14 + A16 + A18 + A20 + A22 + A24 + 1
Subject To
 K1: 8 A8 + 4 A10 - 4 A14 - 8 A16 - 12 A18 - 16 A20 - 20 A22 - 24 A24 >= -24
 K2: 20 A8 - 4 A10 - 12 A12 - 4 A14 + 20 A16 + 60 A18 + 116 A20 + 188 A22 + 276 A24 >= -276
 K3: -8 A8 - 36 A10 + 36 A14 + 8 A16 - 148 A18 - 496 A20 - 1100 A22 - 2024 A24 >= -2024
 K4: -126 A8 - 14 A10 + 66 A12 - 14 A14 - 126 A16 + 114 A18 + 1346 A20 + 4466 A22 + 10626 A24
   >= -10626
 K5: -168 A8 + 140 A10 - 140 A14 + 168 A16 + 348 A18 - 2224 A20 - 13244 A22 - 42504 A24 >= -42504
 K6: 196 A8 + 140 A10 - 220 A12 + 140 A14 + 196 A16 - 1076 A18 + 1444 A20 + 29260 A22 + 134596 A24
   >= -134596
 K7: 680 A8 - 300 A10 + 300 A14 - 680 A16 + 900 A18 + 2736 A20 - 47652 A22 - 346104 A24 >= -346104
 K8: 239 A8 - 465 A10 + 495 A12 - 465 A14 + 239 A16 + 1071 A18 - 8721 A20 + 53295 A22 + 735471 A24
   >= -735471
 K9: -1072 A8 + 360 A10 - 360 A14 + 1072 A16 - 3128 A18 + 10336 A20 - 28424 A22 - 1307504 A24
   >= -1307504
 K10: -1240 A8 + 888 A10 - 792 A12 + 888 A14 - 1240 A16 + 2040 A18 - 2584 A20 - 28424 A22
   + 1961256 A24 >= -1961256
 K11: 560 A8 - 168 A10 + 168 A14 - 560 A16 + 2040 A18 - 10336 A20 + 90440 A22 - 2496144 A24
   >= -2496144
 K12: 1820 A8 - 1092 A10 + 924 A12 - 1092 A14 + 1820 A16 - 4420 A18 + 16796 A20 - 117572 A22
   + 2704156 A24 >= -2704156
End
