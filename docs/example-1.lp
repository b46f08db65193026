\ Example 1 of Mexi et al. The cost makes the search try x1 = 0 first. See workbench.md.
Minimize
 cost: x1
Subject To
 R: x1 + x2 + 2 x3 >= 2
 C: x1 - 2 x3 + x4 + x5 >= 1
Binary
 x1 x2 x3 x4 x5
End
