package org.pbcut.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.Technique;
import org.pbcut.propagation.Trail;
import org.pbcut.relaxation.Relaxation;
import org.pbcut.relaxation.Relaxation.Outcome;
import org.pbcut.row.Effort;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;

/** Cutting planes for one relaxation. Every cut holds for each solution that agrees with the trail's root level. */
public final class Separation {
    private static final int BASE_LENGTH = 60;
    private static final double LENGTH_PER_VARIABLE = 0.15;
    private static final long BASE_WORK = 300_000;
    private static final long WORK_PER_TERM = 20;
    private static final int TREE_WORK_DIVISOR = 4;
    private static final int ROOT_CUTS = 2000;
    private static final int TREE_CUTS = 10;
    private static final long BASE_TERMS = 2000;
    private static final double TERMS_PER_TERM = 0.3;
    private static final int POOL_ROUNDS = 20;
    private static final int MAX_PAUSE = 32;

    /** A separator and its record. One whose cuts are not chosen sits out a doubling number of rounds. */
    private static final class Family {
        final String counter;
        final Supplier<Separator> factory;

        @Nullable
        Separator separator;

        int failures;
        int pause;

        Family(String counter, Supplier<Separator> factory) {
            this.counter = counter;
            this.factory = factory;
        }
    }

    private final Problem problem;
    private final Relaxation relaxation;
    private final Effort effort;
    private final List<Family> families = new ArrayList<>();
    private final SeparationRound round;
    private final CutPool pool;
    private final Selection selection;
    private final long workPerSeparator;
    private final long termsPerRound;
    private final boolean off;
    private @Nullable RootLoop rootLoop;

    public Separation(Problem problem, Trail trail, Relaxation relaxation, Set<Technique> disabled, Effort effort) {
        this.problem = problem;
        this.relaxation = relaxation;
        this.effort = effort;
        int variableCount = problem.variableCount();
        long terms = problem.nonZeros();
        workPerSeparator = BASE_WORK + WORK_PER_TERM * terms;
        termsPerRound = BASE_TERMS + (long) (TERMS_PER_TERM * terms);
        round = new SeparationRound(trail, BASE_LENGTH + (int) (LENGTH_PER_VARIABLE * variableCount), effort);
        pool = new CutPool(POOL_ROUNDS * termsPerRound);
        selection = new Selection(round);
        if (!disabled.contains(Technique.CLIQUE_CUTS)) {
            families.add(new Family("cuts.clique", () -> new CliqueSeparator(round, problem)));
        }
        if (!disabled.contains(Technique.ZERO_HALF_CUTS)) {
            families.add(new Family("cuts.cycle", () -> new CycleSeparator(round, problem.rows())));
            families.add(new Family("cuts.zeroHalf", () -> new ZeroHalfSeparator(round)));
        }
        if (!disabled.contains(Technique.MIR_CUTS)) {
            families.add(
                    new Family("cuts.mir", () -> new MirSeparator(round, !disabled.contains(Technique.LIFTED_COVERS))));
        }
        if (!disabled.contains(Technique.GOMORY_CUTS)) {
            families.add(new Family("cuts.gomory", () -> new GomorySeparator(round, relaxation::tableauRow)));
        }
        off = disabled.contains(Technique.CUTS) || families.isEmpty();
    }

    /** Starts the rounds of cuts at the root, straight after {@link Outcome#OPTIMAL}. */
    public RootLoop startRootLoop() {
        boolean useless = problem.objective().isConstant();
        RootLoop.Source source = new RootLoop.Source() {
            private List<Row> found = List.of();

            @Override
            public boolean find() {
                found = useless ? List.of() : separate(true);
                return !found.isEmpty();
            }

            @Override
            public void add() {
                relaxation.addCuts(found);
            }
        };
        RootLoop loop = new RootLoop(relaxation, source, problem.nonZeros(), 1, effort);
        rootLoop = useless ? null : loop;
        return loop;
    }

    /**
     * One round at the relaxation's point, straight after {@link Outcome#OPTIMAL}. Returns the chosen cuts, for the
     * caller to add; none if cuts did nothing for the root.
     */
    public List<Row> separate(boolean atRoot) {
        if (off || (!atRoot && rootLoop != null && !rootLoop.hasPaid())) {
            return List.of();
        }
        round.start(relaxation.point(), relaxation.rows(), atRoot);
        if (round.fractionalCount == 0) {
            return List.of();
        }
        List<Cut> violated = new ArrayList<>();
        pool.collectViolated(round, violated);
        List<Family> called = atRoot || violated.size() < TREE_CUTS ? runSeparators(atRoot) : List.of();
        for (Cut cut : round.found) {
            if (pool.add(cut)) {
                violated.add(cut);
            }
        }
        List<Cut> chosen = atRoot
                ? selection.choose(violated, ROOT_CUTS, termsPerRound)
                : selection.choose(violated, TREE_CUTS, termsPerRound / TREE_WORK_DIVISOR);
        List<Row> rows = new ArrayList<>();
        for (Cut cut : chosen) {
            cut.age = 0;
            rows.add(cut.row);
        }
        for (Family family : families) {
            record(family, chosen, called.contains(family));
        }
        return rows;
    }

    private List<Family> runSeparators(boolean atRoot) {
        List<Family> called = new ArrayList<>();
        for (Family family : families) {
            if (family.pause > 0) {
                family.pause--;
                continue;
            }
            if (family.separator == null) {
                family.separator = family.factory.get();
            }
            round.openBudget(family.counter, atRoot ? workPerSeparator : workPerSeparator / TREE_WORK_DIVISOR);
            family.separator.separate();
            called.add(family);
        }
        return called;
    }

    private void record(Family family, List<Cut> chosen, boolean wasCalled) {
        int count = 0;
        for (Cut cut : chosen) {
            count += cut.counter.equals(family.counter) ? 1 : 0;
        }
        effort.count(family.counter, count);
        if (wasCalled) {
            family.failures = count > 0 ? 0 : Math.min(MAX_PAUSE, 2 * family.failures + 1);
            family.pause = family.failures / 2;
        }
    }
}
