package org.pbcut.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.lp.Rays;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.DecimalRow;
import org.pbcut.mixed.program.Indicator;
import org.pbcut.mixed.program.Program;
import org.pbcut.mixed.program.ProgramStore;
import org.pbcut.row.Effort;
import org.pbcut.row.Stopped;

/**
 * Decides whether a program is unbounded, which takes a solution and an improving ray. Without indicators any solution
 * will do, since the data are rational. With them, the ray must leave alone the slacks that the solution holds at zero, so
 * both are searched for at once, in a program with a second set of columns.
 */
final class Unboundedness implements ProgramStore {
    private final SolveControl control;
    private final MixedIncumbents incumbents;
    private final Program program;
    private volatile BigDecimal @Nullable [] found;

    private Unboundedness(SolveControl control, MixedIncumbents incumbents, Program program) {
        this.control = control;
        this.incumbents = incumbents;
        this.program = program;
    }

    /**
     * For a program whose relaxation has a ray: the point of a solution from which the value falls for ever, or null if
     * there is none. Throws {@link Stopped} if it cannot tell in time.
     */
    static BigDecimal @Nullable [] find(
            SolveControl control, MixedIncumbents incumbents, ProgramSearch search, Program program) {
        control.report("The relaxation is unbounded; looking for a solution from which the model is too");
        Unboundedness store = new Unboundedness(control, incumbents, program);
        if (!search.search(search.rewrite(store.question(), "Rewritten without costs"), store) && store.found == null) {
            control.presolving.poll();
        }
        return store.found;
    }

    private Program question() {
        int count = program.columns().size();
        List<Column> columns = new ArrayList<>(program.withoutCosts().columns());
        List<DecimalRow> rows = new ArrayList<>(program.rows());
        List<Indicator> indicators = new ArrayList<>(program.indicators());
        if (!indicators.isEmpty()) {
            int[] costed = IntStream.range(0, count)
                    .filter(index -> program.columns().get(index).cost().signum() != 0)
                    .toArray();
            BigDecimal[] costs = Arrays.stream(costed)
                    .mapToObj(index -> program.columns().get(index).cost())
                    .toArray(BigDecimal[]::new);
            rows.add(new DecimalRow(
                    Arrays.stream(costed).map(index -> count + index).toArray(),
                    costs,
                    null,
                    BigDecimal.ONE.negate(),
                    BigDecimal.ZERO));
            program.columns()
                    .forEach(
                            column -> columns.add(Rays.directionOf(column, null).withCost(BigDecimal.ZERO)));
            program.rows().forEach(row -> rows.add(row.forDirections(count)));
            program.indicators()
                    .forEach(link -> indicators.add(new Indicator(link.binary(), link.value(), count + link.slack())));
        }
        return new Program(columns, rows, indicators, BigDecimal.ZERO, BigDecimal.ONE);
    }

    @Override
    public @Nullable BigDecimal limit() {
        return found == null ? null : BigDecimal.ONE.negate();
    }

    @Override
    public synchronized boolean submit(BigDecimal[] point, BigDecimal value, String finder) {
        if (found == null
                && incumbents.check(point) != null
                && (program.indicators().isEmpty()
                        || Rays.exists(
                                switchedAt(program, point), control.request.engines(), new Effort(control.stop)))) {
            found = point;
        }
        return found != null;
    }

    /** The program with the slacks that a point switches off held at zero. */
    static Program switchedAt(Program program, BigDecimal[] point) {
        List<Column> columns = new ArrayList<>(program.columns());
        for (Indicator link : program.indicators()) {
            if ((point[link.binary()].signum() > 0) == link.value()) {
                columns.set(link.slack(), columns.get(link.slack()).between(BigDecimal.ZERO, BigDecimal.ZERO));
            }
        }
        return program.withColumns(columns);
    }

    @Override
    public void raiseBound(BigDecimal bound) {}

    @Override
    public BigDecimal @Nullable [] guide() {
        return null;
    }
}
