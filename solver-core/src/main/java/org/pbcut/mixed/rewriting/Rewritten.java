package org.pbcut.mixed.rewriting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.pbcut.branching.Priorities;
import org.pbcut.mixed.program.Column;
import org.pbcut.mixed.program.DecimalRow;
import org.pbcut.mixed.program.Indicator;
import org.pbcut.mixed.program.Program;
import org.pbcut.mixed.program.ProgramStore;

/** What rewriting left of a program, and the way back. Its binaries come first, and its continuous columns last. */
public final class Rewritten {
    private final Program program;
    private final boolean infeasible;
    private final List<Removal> removals;
    /** By column, its index in the workspace. */
    private final int[] origins;

    private final int workspaceColumns;
    private final int originalColumns;

    Rewritten(WorkProgram space, int originalColumns, long seed) {
        this.originalColumns = originalColumns;
        workspaceColumns = space.columns.size();
        removals = space.removals;
        List<WorkColumn> left = new ArrayList<>(space.columns);
        left.removeIf(column -> column.removed);
        if (seed != 0) {
            Collections.shuffle(left, new Random(seed));
        }
        left.sort((a, b) -> Integer.compare(rank(a), rank(b)));
        origins = new int[left.size()];
        int[] images = new int[workspaceColumns];
        List<Column> columns = new ArrayList<>();
        for (WorkColumn column : left) {
            images[column.index] = columns.size();
            origins[columns.size()] = column.index;
            columns.add(column.toColumn());
        }
        List<DecimalRow> rows = new ArrayList<>();
        boolean violated = space.infeasible;
        for (WorkRow row : space.rows) {
            DecimalRow range = row.toRange(index -> images[index]);
            if (row.size() == 0) {
                violated |= !row.removed && range.miss(new BigDecimal[0]).compareTo(row.allowance) > 0;
            } else if (row.lower != null || row.upper != null) {
                rows.add(range);
            }
            space.effort.charge(4L + 2L * row.size());
        }
        if (seed != 0) {
            Collections.shuffle(rows, new Random(~seed));
        }
        List<Indicator> indicators = new ArrayList<>();
        for (Indicator link : space.indicators) {
            indicators.add(new Indicator(images[link.binary()], link.value(), images[link.slack()]));
        }
        infeasible = violated;
        program = new Program(columns, rows, indicators, space.offset, space.divisor);
    }

    private static int rank(WorkColumn column) {
        return column.isBinary() ? 0 : column.integer ? 1 : 2;
    }

    public Program program() {
        return program;
    }

    public boolean isInfeasible() {
        return infeasible;
    }

    /** Turns a solution of {@link #program} into one of the original. */
    public BigDecimal[] restore(BigDecimal[] point) {
        BigDecimal[] full = new BigDecimal[workspaceColumns];
        for (int column = 0; column < origins.length; column++) {
            full[origins[column]] = point[column];
        }
        for (int index = removals.size() - 1; index >= 0; index--) {
            removals.get(index).restore(full);
        }
        return Arrays.copyOf(full, originalColumns);
    }

    /**
     * The store of the original, as {@link #program} sees it.
     *
     * @param partName null if the original stands for all of that store's program, so that bounds hold there too; else what
     *     to call the finder of its solutions
     * @param witness a solution of the program that is as good as that store's known one
     */
    public ProgramStore behind(ProgramStore outer, @Nullable String partName, BigDecimal @Nullable [] witness) {
        return new ProgramStore() {
            @Override
            public @Nullable BigDecimal limit() {
                return outer.limit();
            }

            @Override
            public boolean submit(BigDecimal[] point, BigDecimal value, String finder) {
                return outer.submit(restore(point), value, partName == null ? finder : partName);
            }

            @Override
            public void raiseBound(BigDecimal bound) {
                if (partName == null) {
                    outer.raiseBound(bound);
                }
            }

            @Override
            public BigDecimal @Nullable [] guide() {
                BigDecimal[] original = outer.guide();
                return original == null ? null : withinBounds(project(original));
            }

            @Override
            public int @Nullable [] priorities() {
                int[] given = outer.priorities();
                return given == null ? null : Priorities.gather(given, origins.length, column -> origins[column]);
            }

            @Override
            public boolean submitUnbounded(BigDecimal[] point) {
                return outer.submitUnbounded(restore(point));
            }

            @Override
            public void setAside(@Nullable BigDecimal bound) {
                if (partName == null) {
                    outer.setAside(bound);
                }
            }

            @Override
            public BigDecimal @Nullable [] witness() {
                return witness == null || outer.witness() == null ? null : witness;
            }
        };
    }

    /** The way forth. A point may lack the original's last columns, which are then taken as zero. */
    public BigDecimal[] project(BigDecimal[] original) {
        BigDecimal[] full = Arrays.copyOf(original, workspaceColumns);
        Arrays.fill(full, Math.min(original.length, originalColumns), originalColumns, BigDecimal.ZERO);
        if (workspaceColumns > originalColumns) {
            removals.forEach(removal -> removal.defineSuccessor(full));
        }
        BigDecimal[] point = new BigDecimal[origins.length];
        Arrays.setAll(point, column -> full[origins[column]]);
        return point;
    }

    private BigDecimal[] withinBounds(BigDecimal[] point) {
        for (int column = 0; column < point.length; column++) {
            Column target = program.columns().get(column);
            point[column] =
                    target.clamp(target.integer() ? point[column].setScale(0, RoundingMode.HALF_EVEN) : point[column]);
        }
        return point;
    }
}
