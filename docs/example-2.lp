\ Weakening y1 and y2 turns the reason into the row on which Mexi et al. compare division with MIR. See workbench.md.
Minimize
 cost: x1
Subject To
 L: x1 - x2 >= 0
 R: 2 x1 + 6 x2 + 10 x3 + y1 + y2 >= 10
 C: 8 x2 - 8 x3 + 3 z1 + 4 z2 >= 0
Binary
 x1 x2 x3 y1 y2 z1 z2
End
