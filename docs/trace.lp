\ A model whose first conflict tells the reductions apart; see conflict-analysis.md and own-reduction.md.
Minimize
 cost: 10 a + 0 b + 0 c + 0 d + 2 e + f + g
Subject To
 R: 5 a + 4 b + 7 c + d + 6 e >= 13
 L: e - d >= 0
 C: - 2 a + d + f + g >= 1
Binary
 a b c d e f g
End
