\ How many crates of each kind to load. Half a crate is of no use.
Maximize
 profit: 5 large + 4 small
Subject To
 weight: 6 large + 4 small <= 24
 space: large + 2 small <= 6
General
 large small
End
