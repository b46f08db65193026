package org.pbcut.io.draft;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.text.NameTable;
import org.pbcut.rounded.RoundedNumber;

/** A column as the file declares it. A null bound is no limit. */
public final class DraftColumn extends NameTable.Entry {
    /** Its position in {@link Draft#columns}. */
    public int index;
    /** The line of its last bound, or else where it first occurs. */
    public long line;

    public boolean integer;

    public @Nullable BigDecimal lower = BigDecimal.ZERO;

    public @Nullable BigDecimal upper;

    public boolean lowerGiven;
    public boolean upperGiven;
    /** Whether it may also be 0, whatever its bounds. */
    public boolean semiContinuous;

    /** Whether a row was made that says what the file does only within the column's final bounds. */
    public boolean reliedOn;

    boolean helper;

    /** The bounds before they were rounded, or narrowed by rows. */
    @Nullable
    BigDecimal writtenLower;

    @Nullable
    BigDecimal writtenUpper;

    DraftColumn(String name, int index, long line) {
        super(name);
        this.index = index;
        this.line = line;
    }

    public DraftColumn makeBinary() {
        integer = true;
        upper = BigDecimal.ONE;
        return this;
    }

    /** For a column that is declared binary, and may have tighter bounds too. */
    public void narrowToZeroOne() {
        lower = lower == null ? BigDecimal.ZERO : lower.max(BigDecimal.ZERO);
        upper = upper == null ? BigDecimal.ONE : upper.min(BigDecimal.ONE);
    }

    /** Returns whether it is one of the {@link Helpers}. */
    public boolean isHelper() {
        return helper;
    }

    /** Takes an integer's bounds to the integers that they allow, and joins bounds that cross only by their rounding. */
    void roundInward() {
        if (integer) {
            lower = RoundedNumber.integerBound(lower, -1);
            upper = RoundedNumber.integerBound(upper, 1);
        } else if (RoundedNumber.meetingPoint(lower, upper) != null) {
            lower = RoundedNumber.meetingPoint(lower, upper);
            upper = lower;
        }
    }

    boolean isCrossed() {
        return lower != null && upper != null && lower.compareTo(upper) > 0;
    }

    /** Returns the one value that the bounds allow, if they allow just one. */
    public @Nullable BigDecimal fixedValue() {
        return lower != null && upper != null && lower.compareTo(upper) == 0 ? lower : null;
    }

    /** Returns whether a 0-1 model can hold the column: it is binary, fixed, or without any value. */
    boolean isSettled() {
        return (lower != null && upper != null && lower.compareTo(upper) >= 0) || isBinary();
    }

    /** Returns whether it is an integer whose bounds lie within 0 and 1. */
    public boolean isBinary() {
        return integer && lower != null && upper != null && lower.signum() >= 0 && upper.compareTo(BigDecimal.ONE) <= 0;
    }

    /** Returns whether it has no value other than 0 and 1. */
    boolean isZeroOne() {
        BigDecimal fixed = fixedValue();
        return fixed == null ? isSettled() : fixed.signum() == 0 || fixed.compareTo(BigDecimal.ONE) == 0;
    }

    /** Returns its type and bounds, for a message. */
    String domain() {
        return (integer ? "integer in " : "continuous in ") + (lower == null ? "-inf" : lower) + ".."
                + (upper == null ? "inf" : upper);
    }
}
