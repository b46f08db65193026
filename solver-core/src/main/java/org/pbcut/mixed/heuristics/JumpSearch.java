package org.pbcut.mixed.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pbcut.heuristics.local.IndexSet;
import org.pbcut.mixed.domain.ColumnIndex;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;

/**
 * Feasibility jump over all kinds of column (Luteberget and Sartor; Lin, Zou and Cai, "Local-MIP"). A move takes one column
 * just far enough to mend a violated row. It is judged by the weights of the rows that it mends and breaks, and rows that
 * stay violated gain weight. Counting rows, and not their violations, keeps a big M from drowning the rest.
 */
public final class JumpSearch {
    private static final int NONE = -1;
    private static final double NOISE = 1e-9;
    private static final double LARGEST_VALUE = 1e9;
    private static final int ROW_SAMPLE = 3;
    private static final int TERM_SAMPLE = 25;
    private static final int WEIGHT_SAMPLE = 100;

    /** A column does not turn back for at least this many moves, and at random for up to so many more. */
    private static final int LEAST_TENURE = 3;

    private static final int FURTHER_TENURE = 10;

    /** What a row counts for if it stays violated, but by less or more than before. */
    private static final double PARTLY = 0.5;

    private final FloatProgram program;
    private final ColumnIndex index;
    private final Effort effort;
    private final SplittableRandom random;
    private final double[] point;
    private final double[] activities;
    private final double[] lowers;
    private final double[] uppers;
    private final double[] weights;
    private final IndexSet violated;

    /** By signed column, the move from which it may rise again. */
    private final long[] tabuUntil;

    private long moves;
    private int chosen;
    private double chosenStep;
    private double chosenScore;

    public JumpSearch(FloatProgram program, long seed, Effort effort) {
        this.program = program;
        this.effort = effort;
        index = program.byColumn;
        random = new SplittableRandom(seed);
        point = new double[program.columnCount];
        lowers = program.rows.stream().mapToDouble(row -> eased(row.lower)).toArray();
        uppers = program.rows.stream().mapToDouble(row -> -eased(-row.upper)).toArray();
        activities = new double[lowers.length];
        weights = new double[lowers.length];
        violated = new IndexSet(lowers.length);
        tabuUntil = new long[2 * point.length];
    }

    private static double eased(double lower) {
        return lower - NOISE * Math.max(1, Math.abs(lower));
    }

    /** Starts near the given values, with fresh weights. */
    public void startFrom(IntToDoubleFunction values) {
        for (int column = 0; column < point.length; column++) {
            double value = values.applyAsDouble(column);
            point[column] = withinBounds(column, program.isInteger(column) ? Math.rint(value) : value);
        }
        Arrays.fill(weights, 1);
        for (int row = 0; row < activities.length; row++) {
            setActivity(row, program.rows.get(row).activity(point));
        }
        effort.charge(2 * program.nonZeros + point.length);
    }

    /** Goes on for about this much work. Returns its own point once that seems to meet every row, and else null. */
    public double @Nullable [] search(long work) {
        long end = effort.work() + work;
        long before = moves;
        while (violated.size() > 0 && effort.work() < end) {
            step();
        }
        effort.count("local.jumps", moves - before);
        return violated.size() == 0 ? point : null;
    }

    private void step() {
        chosen = NONE;
        for (int sample = Math.min(ROW_SAMPLE, violated.size()); sample > 0; sample--) {
            considerRepairs(anyViolated());
        }
        if (chosen == NONE || chosenScore <= 0) {
            int count = Math.min(WEIGHT_SAMPLE, violated.size());
            for (int place = 0; place < count; place++) {
                weights[count == violated.size() ? violated.get(place) : anyViolated()]++;
            }
            effort.charge(2L * count);
            chosen = NONE;
            considerRepairs(anyViolated());
        }
        moves++;
        if (chosen != NONE) {
            move(chosen, chosenStep);
        }
    }

    private int anyViolated() {
        return violated.get(random.nextInt(violated.size()));
    }

    private void considerRepairs(int rowIndex) {
        LinearRow row = program.rows.get(rowIndex);
        double missing = (activities[rowIndex] < row.lower ? row.lower : row.upper) - activities[rowIndex];
        int term = random.nextInt(row.size());
        int visited = 0;
        for (int seen = 0; visited < row.size() && seen < TERM_SAMPLE; visited++) {
            int column = row.columns[term];
            double step = missing / row.values[term];
            if (program.isInteger(column)) {
                step = Math.copySign(Math.max(1, Math.ceil(Math.abs(step) - NOISE)), step);
            }
            step = withinBounds(column, point[column] + step) - point[column];
            if (step != 0 && tabuUntil[Literals.of(column, step > 0)] <= moves) {
                consider(column, step);
                seen++;
            }
            term = term + 1 == row.size() ? 0 : term + 1;
        }
        effort.charge(10 + 6L * visited);
    }

    private double withinBounds(int column, double value) {
        double near = Math.max(-LARGEST_VALUE, Math.min(LARGEST_VALUE, value));
        return Math.max(
                program.least(Literals.positive(column)), Math.min(-program.least(Literals.negative(column)), near));
    }

    /** Makes a move the chosen one if it is better, or as good and cheaper. */
    private void consider(int column, double step) {
        double score = 0;
        for (int entry = index.start(column); entry < index.end(column); entry++) {
            int row = index.row(entry);
            double before = violation(row, activities[row]);
            double after = violation(row, activities[row] + step * index.value(entry));
            if (before != after) {
                score += (after < before ? weights[row] : -weights[row]) * (before > 0 && after > 0 ? PARTLY : 1);
            }
        }
        effort.charge(4L * index.size(column));
        if (chosen == NONE
                || score > chosenScore
                || (score == chosenScore && step * program.costs[column] < chosenStep * program.costs[chosen])) {
            chosen = column;
            chosenStep = step;
            chosenScore = score;
        }
    }

    private double violation(int row, double activity) {
        return activity < lowers[row] ? lowers[row] - activity : activity > uppers[row] ? activity - uppers[row] : 0;
    }

    private void move(int column, double step) {
        point[column] += step;
        for (int entry = index.start(column); entry < index.end(column); entry++) {
            setActivity(index.row(entry), activities[index.row(entry)] + step * index.value(entry));
        }
        tabuUntil[Literals.of(column, step < 0)] = moves + LEAST_TENURE + random.nextInt(FURTHER_TENURE);
        effort.charge(6L * index.size(column));
    }

    private void setActivity(int row, double activity) {
        activities[row] = activity;
        if (violation(row, activity) > 0) {
            violated.add(row);
        } else {
            violated.remove(row);
        }
    }
}
