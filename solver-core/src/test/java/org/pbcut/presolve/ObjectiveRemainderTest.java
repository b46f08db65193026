package org.pbcut.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pbcut.row.Congruence;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.Objective;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

class ObjectiveRemainderTest {
    /** Each vertex of a complete graph on four is in exactly one chosen edge. */
    private static Problem matching(long... costs) {
        List<Row> rows = new ArrayList<>();
        for (int[] edges : new int[][] {{0, 1, 2}, {0, 3, 4}, {1, 3, 5}, {2, 4, 5}}) {
            int[] literals = Arrays.stream(edges).map(Literals::positive).toArray();
            rows.add(Row.clause(literals));
            rows.add(Row.atMostOne(literals));
        }
        BigInteger[] exact = Arrays.stream(costs).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
        return new Problem(costs.length, rows, List.of(), new Objective(exact, BigInteger.valueOf(100)));
    }

    private static Congruence find(Problem problem) {
        return ObjectiveRemainder.find(problem, new Effort(() -> false));
    }

    /** Only halves of the equations show that a matching has two edges. The three cost 102, 112 and 132. */
    @Test
    void halvesOfEquationsShowTheModulus() {
        Congruence values = find(matching(1, 11, 1, 31, 1, 1));
        assertEquals(BigInteger.TEN, values.modulus());
        assertEquals(BigInteger.valueOf(102), values.floor(BigInteger.valueOf(111)));
        assertEquals(BigInteger.valueOf(-8), values.floor(BigInteger.ONE));
        assertEquals(BigInteger.valueOf(112), values.ceiling(BigInteger.valueOf(103)));
        assertEquals(BigInteger.valueOf(112), values.ceiling(BigInteger.valueOf(112)));
    }

    @Test
    void anObjectiveThatTheEquationsFixHasOneValue() {
        Congruence values = find(matching(3, 3, 3, 3, 3, 3));
        assertEquals(BigInteger.valueOf(106), values.ceiling(BigInteger.valueOf(100)));
        assertEquals(BigInteger.valueOf(106), values.floor(BigInteger.valueOf(118)));
    }

    @Test
    void aCostOutsideTheEquationsCounts() {
        assertEquals(BigInteger.TWO, find(matching(1, 11, 1, 31, 1, 1, 4)).modulus());
        assertNull(find(matching(1, 11, 1, 31, 1, 1, 7)));
    }
}
