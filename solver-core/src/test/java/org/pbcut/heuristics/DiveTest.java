package org.pbcut.heuristics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbcut.Examples;
import org.pbcut.Solver;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Settings;
import org.pbcut.model.Technique;

class DiveTest {
    private static final int COLUMNS = 120;

    private static Model cover() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("Min;" + sum(IntStream.range(0, COLUMNS), " + ") + ";st;");
        for (int row = 0; row < 100; row++) {
            text.append(sum(random.ints(0, COLUMNS).distinct().limit(6), " + ")).append(" >= 1;");
        }
        return Examples.lp(text + "Binary;" + sum(IntStream.range(0, COLUMNS), " "));
    }

    private static String sum(IntStream columns, String separator) {
        return columns.mapToObj(column -> "x" + column).collect(Collectors.joining(separator));
    }

    private static Result solveRoot(Technique... alsoOff) {
        Set<Technique> off = EnumSet.of(
                Technique.ROUNDING, Technique.FEASIBILITY_JUMP, Technique.NEIGHBOURHOODS, Technique.STRONG_BRANCHING);
        off.addAll(Set.of(alsoOff));
        Settings settings = Settings.builder()
                .search(SearchStrategy.TREE)
                .nodeLimit(1)
                .disabled(off)
                .build();
        return new Solver(cover(), settings).solve();
    }

    @Test
    void findsASolutionAtTheRootOfAZeroOneTree() {
        assertTrue(solveRoot().solution().isPresent());
        Result without = solveRoot(Technique.DIVING);
        assertTrue(without.solution().isEmpty());
        assertEquals(0, without.counters().getOrDefault("heuristics.dives", 0L));
    }
}
