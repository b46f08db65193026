package org.pbcut.mixed.domain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import org.pbcut.propagation.Propagator;
import org.pbcut.row.Literals;

/**
 * The literals that stand for bounds. A binary column is its own variable. For any other, a variable is made when the
 * search needs one, and stands for {@code x >= k} if the column is integer and {@code x > k} if it is continuous. Clauses
 * tie it to its two neighbours, so a range costs memory only where it is split.
 */
public final class BoundLiterals {
    /** Propagation makes no more literals for a column that has this many, and settles for weaker ones. */
    private static final int MOST_FOR_PROPAGATION = 1000;
    /** Enough for all the trials of one branching. */
    private static final int RESERVE = 200;

    private static final int BASE_ROOM = 4000;
    private static final int ROOM_PER_COLUMN = 12;
    private static final int MOST_FINE_ROOM = 1 << 19;
    private static final int BYTES_PER_LITERAL = 200;

    private final FloatProgram program;
    private final Propagator propagator;
    private final int[] columnOf;
    private final double[] splits;
    /** By column that is not binary, its variables by rising split. */
    private final IntArrayList[] chains;

    private int count;

    BoundLiterals(FloatProgram program, Propagator propagator) {
        this.program = program;
        this.propagator = propagator;
        columnOf = new int[propagator.trail().variableCount()];
        splits = new double[columnOf.length];
        for (; count < program.binaryCount; count++) {
            columnOf[count] = count;
            splits[count] = 1;
        }
        chains = new IntArrayList[program.columnCount - program.binaryCount];
        for (int index = 0; index < chains.length; index++) {
            chains[index] = new IntArrayList(0);
        }
    }

    /**
     * How many literals a search should have room for.
     *
     * @param spareBytes memory for splitting the integer columns finely, without which their bounds hardly propagate
     */
    public static long roomFor(FloatProgram program, long spareBytes) {
        double splits = 0;
        for (int column = program.binaryCount; column < program.integerCount; column++) {
            double range = -program.least(Literals.negative(column)) - program.least(Literals.positive(column));
            splits += 2 * Math.min(range, MOST_FOR_PROPAGATION);
        }
        long splittable = program.integerCount == 0 ? 0 : program.columnCount - program.binaryCount;
        return BASE_ROOM
                + ROOM_PER_COLUMN * splittable
                + Math.min((long) splits, Math.min(MOST_FINE_ROOM, spareBytes / BYTES_PER_LITERAL));
    }

    /** How many variables there are so far. */
    public int count() {
        return count;
    }

    /** Whether the room for literals is about to run out. */
    public boolean isScarce() {
        return columnOf.length - count < RESERVE;
    }

    /** The signed column that a literal bounds from below. */
    public int signedColumnOf(int literal) {
        return Literals.of(columnOf[Literals.variable(literal)], Literals.isPositive(literal));
    }

    /** The lower bound that a literal gives its signed column. */
    public double boundOf(int literal) {
        int variable = Literals.variable(literal);
        return Literals.isPositive(literal) ? splits[variable] : gap(columnOf[variable]) - splits[variable];
    }

    private double gap(int column) {
        return program.isInteger(column) ? 1 : 0;
    }

    /** The literal for a lower bound of a signed column. If it has to be made, the bound must split the column's present range. */
    public int literalFor(int signedColumn, double bound) {
        int column = Literals.variable(signedColumn);
        if (column < program.binaryCount) {
            return signedColumn;
        }
        double split = Literals.isPositive(signedColumn) ? bound : gap(column) - bound;
        IntArrayList chain = chains[column - program.binaryCount];
        int place = firstFrom(chain, split);
        if (place == chain.size() || splits[chain.getInt(place)] != split) {
            insert(column, chain, place, split);
        }
        return Literals.of(chain.getInt(place), Literals.isPositive(signedColumn));
    }

    private void insert(int column, IntArrayList chain, int place, double split) {
        if (program.isInteger(column) && Math.abs(split) >= LinearRow.EXACT) {
            throw FloatProgram.outOfReach(program.program.columns().get(column));
        }
        int variable = count++;
        columnOf[variable] = column;
        splits[variable] = split;
        if (place > 0) {
            propagator.addBinaryClause(Literals.negative(variable), Literals.positive(chain.getInt(place - 1)));
        }
        if (place < chain.size()) {
            propagator.addBinaryClause(Literals.negative(chain.getInt(place)), Literals.positive(variable));
        }
        chain.add(place, variable);
    }

    /** Whether propagation or a shared row may make a literal for this column. Half of the room is kept for branching. */
    public boolean hasRoomFor(int column) {
        return column < program.binaryCount
                || (2 * count < columnOf.length + program.binaryCount
                        && chains[column - program.binaryCount].size() < MOST_FOR_PROPAGATION);
    }

    /** The strongest literal there is that a lower bound of a signed column implies, or {@link Literals#NONE}. */
    int impliedBy(int signedColumn, double bound) {
        int column = Literals.variable(signedColumn);
        if (column < program.binaryCount) {
            return bound >= boundOf(signedColumn) ? signedColumn : Literals.NONE;
        }
        IntArrayList chain = chains[column - program.binaryCount];
        int place = Literals.isPositive(signedColumn)
                ? firstFrom(chain, bound + gap(column)) - 1
                : firstFrom(chain, gap(column) - bound);
        return place < 0 || place == chain.size()
                ? Literals.NONE
                : Literals.of(chain.getInt(place), Literals.isPositive(signedColumn));
    }

    /** The place of the first variable whose split is at least this one. */
    private int firstFrom(IntArrayList chain, double split) {
        int low = 0;
        int high = chain.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (splits[chain.getInt(middle)] < split) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A literal as people would write it. */
    public String nameOf(int literal) {
        int column = Literals.variable(signedColumnOf(literal));
        String name = program.program.columns().get(column).name();
        String split = BigDecimal.valueOf(splits[Literals.variable(literal)])
                .stripTrailingZeros()
                .toPlainString();
        return (Literals.isPositive(literal) ? "" : "~")
                + (column < program.binaryCount
                        ? name
                        : "[" + name + (program.isInteger(column) ? ">=" : ">") + split + "]");
    }
}
