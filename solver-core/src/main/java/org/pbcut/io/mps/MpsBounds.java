package org.pbcut.io.mps;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.DraftColumn;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;

/** Reads the records of an MPS file's BOUNDS section. */
final class MpsBounds {
    private static final String OPEN_SEMI =
            "is semi-continuous with an upper bound of 0 or none: it has no upper bound";

    private final MpsLines line;
    private final Draft draft;
    private final MpsSetName set = new MpsSetName("BOUNDS");

    /** The semi-continuous columns whose upper bound is given as 0. What that means depends on the lower one. */
    private final Set<DraftColumn> semisUpToZero = new HashSet<>();

    private boolean previousWasUnnamed;

    MpsBounds(MpsLines line, Draft draft) {
        this.line = line;
        this.draft = draft;
    }

    static DraftColumn declaredColumn(MpsLines line, int field, Draft draft) throws FormatException {
        DraftColumn column = line.find(field, draft.columns);
        if (column == null) {
            throw line.error(
                    "column " + line.quoted(field) + " is not declared in COLUMNS; check its spelling and letter case");
        }
        return column;
    }

    void read() throws FormatException {
        String type = line.keyword(0);
        boolean valued = switch (type) {
            case "UP", "LO", "FX", "LI", "UI" -> true;
            case "BV", "MI", "PL", "FR", "SC", "SI" -> false;
            default ->
                throw line.error(
                        line.quoted(0) + " is not a bound type; use UP, LO, FX, BV, LI, UI, MI, PL, FR, SC or SI");
        };
        int count = line.count();
        if (count > 4 || count < (valued ? 3 : 2) || (valued && count == 3 && lacksValue())) {
            throw line.expected("the type, a set name, the column" + (valued ? " and a number" : ""));
        }
        boolean named = count == 4 || (count == 3 && !valued && namesSetAndColumn());
        previousWasUnnamed = !named;
        boolean hasValue = count == (named ? 4 : 3);
        BigDecimal value = hasValue ? line.limit(count - 1) : BigDecimal.ZERO;
        if (set.accepts(line, named, 1)) {
            apply(type, column(named ? 2 : 1), value, hasValue);
        }
    }

    /** Writers leave a column out of COLUMNS if it has no entries. */
    private DraftColumn column(int field) {
        DraftColumn column = line.find(field, draft.columns);
        if (column != null) {
            return column;
        }
        line.warnOnce(field, "is new in BOUNDS: it is added as a column (Cbc and GLPK refuse); check its spelling");
        return draft.addColumn(line.raw(field), line.number());
    }

    private boolean lacksValue() {
        return line.find(1, draft.columns) == null && (line.find(2, draft.columns) != null || set.isKnown(line, 1));
    }

    /** Tells {@code BV set x} from {@code BV x 1}. Where both could be meant, the section's habit decides. */
    private boolean namesSetAndColumn() throws FormatException {
        if (!line.isNumber(2)) {
            return true;
        }
        if (line.find(1, draft.columns) == null) {
            return line.find(2, draft.columns) != null || set.isKnown(line, 1);
        }
        return line.find(2, draft.columns) != null && (set.isKnown(line, 1) || !previousWasUnnamed);
    }

    private void apply(String type, DraftColumn column, BigDecimal value, boolean hasValue) throws FormatException {
        column.line = line.number();
        switch (type) {
            case "UP", "UI" -> {
                if (value.signum() < 0 && !column.lowerGiven) {
                    draft.warn(
                            column, "has a negative upper bound and no lower bound: the lower bound is taken as -inf");
                    column.lower = null;
                }
                setUpper(column, value);
            }
            case "LO", "LI" -> setLower(column, value);
            case "FX" -> {
                setLower(column, value);
                setUpper(column, value);
            }
            case "BV" -> narrowToZeroOne(column);
            case "SC", "SI" -> {
                setUpper(column, value.signum() == 0 ? null : value);
                column.semiContinuous = true;
                if (!hasValue) {
                    draft.warn(column, OPEN_SEMI);
                } else if (value.signum() == 0) {
                    semisUpToZero.add(column);
                }
            }
            case "MI" -> setLower(column, null);
            case "PL" -> setUpper(column, null);
            default -> {
                setLower(column, null);
                setUpper(column, null);
            }
        }
        column.integer |= type.equals("BV") || type.equals("LI") || type.equals("UI") || type.equals("SI");
    }

    /** Gurobi writes a fixed binary as FX and then BV, so BV widens no bound. */
    private void narrowToZeroOne(DraftColumn column) throws FormatException {
        if (column.lower == null || column.lower.signum() < 0) {
            setLower(column, BigDecimal.ZERO);
        }
        if (column.upper == null || column.upper.compareTo(BigDecimal.ONE) > 0) {
            setUpper(column, BigDecimal.ONE);
        }
        column.lowerGiven = true;
    }

    private void setLower(DraftColumn column, @Nullable BigDecimal bound) throws FormatException {
        warnIfRepeated(column, column.lowerGiven);
        column.lower = bound == null ? null : side(bound, -1);
        column.lowerGiven = true;
    }

    private void setUpper(DraftColumn column, @Nullable BigDecimal bound) throws FormatException {
        warnIfRepeated(column, column.upperGiven);
        column.upper = bound == null ? null : side(bound, 1);
        column.upperGiven = true;
        semisUpToZero.remove(column);
    }

    private @Nullable BigDecimal side(BigDecimal bound, int openDirection) throws FormatException {
        if (!Decimals.isHuge(bound)) {
            return bound;
        }
        if (bound.signum() != openDirection) {
            throw line.error(line.quotedLine() + " asks for an infinite value; check the sign and the bound type");
        }
        return null;
    }

    private void warnIfRepeated(DraftColumn column, boolean repeated) {
        if (repeated) {
            draft.warn(column, "has two bounds on one side: the last is used (HiGHS uses the first)");
        }
    }

    /** Gives the marker columns that no record has named their default, 0..1, and settles SC bounds of 0. */
    void finish() {
        for (DraftColumn column : draft.columns.inOrder()) {
            if (column.semiContinuous && semisUpToZero.contains(column)) {
                if (column.lower == null || column.lower.signum() < 0) {
                    column.upper = BigDecimal.ZERO;
                } else {
                    draft.warn(column, OPEN_SEMI);
                }
            } else if (column.integer && !column.upperGiven) {
                if (column.lowerGiven) {
                    draft.warn(column, "is integer with only a lower bound: it has no upper bound (GLPK keeps 1)");
                } else {
                    column.upper = BigDecimal.ONE;
                }
            }
        }
    }
}
