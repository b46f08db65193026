package org.pbcut.io.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.NameTable;

/** A row or objective as the file gives it. A null side is no limit; an empty name is none. */
public final class DraftRow extends NameTable.Entry {
    private static final int[] NO_COLUMNS = {};
    private static final BigDecimal[] NO_COEFFICIENTS = {};
    private static final int FIRST_CAPACITY = 4;

    public final long line;
    public int[] columns = NO_COLUMNS;
    public BigDecimal[] coefficients = NO_COEFFICIENTS;
    public int size;

    public @Nullable BigDecimal lower;

    public @Nullable BigDecimal upper;

    /** The sides of 1e20 or more that were taken as no limit, for {@link HugeSides} to judge. */
    public @Nullable BigDecimal hugeLower;

    public @Nullable BigDecimal hugeUpper;

    public @Nullable DraftColumn indicator;

    public boolean indicatorValue;
    public Implication implication = Implication.IF;

    /** For MPS, which gives a row's type, right-hand side and range in three sections. */
    public char type;

    public @Nullable BigDecimal rightSide;

    public @Nullable BigDecimal range;

    private @Nullable List<QuadraticTerm> quadraticTerms;
    private boolean ascending = true;

    /** Whether the row holds if its indicator has the value, only if it has, or exactly then. */
    public enum Implication {
        IF,
        ONLY_IF,
        EXACTLY_IF
    }

    public DraftRow(String name, long line) {
        super(name);
        this.line = line;
    }

    public void add(BigDecimal coefficient, DraftColumn column) {
        if (size == columns.length) {
            int capacity = Math.max(FIRST_CAPACITY, 2 * size);
            columns = Arrays.copyOf(columns, capacity);
            coefficients = Arrays.copyOf(coefficients, capacity);
        }
        ascending &= size == 0 || columns[size - 1] < column.index;
        columns[size] = column.index;
        coefficients[size++] = coefficient;
    }

    public void add(QuadraticTerm term) {
        if (quadraticTerms == null) {
            quadraticTerms = new ArrayList<>();
        }
        quadraticTerms.add(term);
    }

    public List<QuadraticTerm> quadraticTerms() {
        return quadraticTerms == null ? List.of() : quadraticTerms;
    }

    public boolean hasTerms() {
        return size > 0 || quadraticTerms != null;
    }

    /** Returns whether the linear terms and the sides alone say something that always holds. */
    boolean isPlain() {
        return indicator == null && quadraticTerms == null;
    }

    /** Returns whether the sides and the linear coefficients are all integers. */
    public boolean isIntegral() {
        boolean integral = (lower == null || Decimals.isInteger(lower)) && (upper == null || Decimals.isInteger(upper));
        for (int term = 0; term < size; term++) {
            integral &= Decimals.isInteger(coefficients[term]);
        }
        return integral;
    }

    public boolean endsWith(DraftColumn column) {
        return size > 0 && columns[size - 1] == column.index;
    }

    /**
     * Leaves each column once, with the sum of its coefficients or else the first of them.
     *
     * @param places scratch space with an entry for each column; its content does not matter
     * @return the index of a column that was repeated, or -1
     */
    public int mergeRepeats(boolean sum, int[] places) {
        if (ascending) {
            return -1;
        }
        int repeated = -1;
        int kept = 0;
        for (int term = 0; term < size; term++) {
            int column = columns[term];
            int place = places[column];
            if (place < kept && columns[place] == column) {
                repeated = column;
                coefficients[place] = sum ? coefficients[place].add(coefficients[term]) : coefficients[place];
            } else {
                places[column] = kept;
                columns[kept] = column;
                coefficients[kept++] = coefficients[term];
            }
        }
        size = kept;
        return repeated;
    }

    /**
     * Returns whether a side of 1e20 or more, on its open end, is no limit for now: so it is unless the coefficients
     * alone could reach it. {@link HugeSides} looks at it again when the bounds are known.
     */
    public boolean setsAside(BigDecimal side) {
        BigDecimal reach = BigDecimal.ZERO;
        for (int term = 0; term < size; term++) {
            reach = reach.add(coefficients[term].abs());
        }
        if (reach.compareTo(side.abs()) > 0) {
            return false;
        }
        hugeLower = side.signum() < 0 ? side : hugeLower;
        hugeUpper = side.signum() > 0 ? side : hugeUpper;
        return true;
    }

    /** Frees the terms, so that the draft shrinks while the model grows. */
    public void release() {
        columns = NO_COLUMNS;
        coefficients = NO_COEFFICIENTS;
        quadraticTerms = null;
        size = 0;
    }
}
