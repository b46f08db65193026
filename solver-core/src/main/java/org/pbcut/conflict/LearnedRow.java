package org.pbcut.conflict;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Fact;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/** What one analysis found: a valid row that the trail violates, and where it takes effect. Instances are reused. */
public final class LearnedRow {
    /** The row, unless it is the clause below. */
    @Nullable
    Row row;

    /** The asserting literal first, and a literal of the next highest level second. */
    final int[] clause;

    int clauseSize;

    /** The clause in the proof, if one is being written. */
    @Nullable
    Fact clauseFact;

    int conflictLevel;
    int assertionLevel;
    int glue;
    boolean kept;

    private final IntArrayList involved = new IntArrayList();
    private final boolean[] isInvolved;
    private final LevelProfile profile;

    LearnedRow(Trail trail) {
        profile = new LevelProfile(trail);
        int variableCount = trail.variableCount();
        clause = new int[variableCount];
        isInvolved = new boolean[variableCount];
    }

    void clear() {
        for (int index = 0; index < involved.size(); index++) {
            isInvolved[involved.getInt(index)] = false;
        }
        involved.clear();
        row = null;
        kept = true;
    }

    void involve(int literal) {
        int variable = Literals.variable(literal);
        if (!isInvolved[variable]) {
            isInvolved[variable] = true;
            involved.add(variable);
        }
    }

    /** Takes a row that the trail violates, and works out its levels. */
    void setRow(Row violated) {
        row = violated;
        profile.clear();
        for (int term = 0; term < violated.size(); term++) {
            profile.add(violated.coefficient(term), violated.literal(term));
        }
        profile.finish(violated.degree());
        conflictLevel = profile.conflictLevel();
        assertionLevel = profile.assertionLevel();
        glue = profile.glue();
    }

    /** Gives the row a name, by which later traces refer to it, and returns it. */
    Row name(String name) {
        Row named = toRow().named(name);
        row = row == null ? null : named;
        return named;
    }

    void copyTo(MutableRow target) {
        target.set(toRow());
    }

    /** The shallowest level at which the row is violated. At level 0 no solution is left. */
    public int conflictLevel() {
        return conflictLevel;
    }

    /** The shallowest level at which the row propagates, and at most the one below the conflict level. */
    public int assertionLevel() {
        return assertionLevel;
    }

    /** The number of levels among the false literals. */
    public int glue() {
        return glue;
    }

    /** Whether the row is short enough for the pool. */
    public boolean isKept() {
        return kept;
    }

    public int size() {
        return row == null ? clauseSize : row.size();
    }

    public boolean isClause() {
        return row == null || row.size() == 0 || row.isClause();
    }

    public Row toRow() {
        return row == null ? Row.clause(Arrays.copyOf(clause, clauseSize)).provenBy(clauseFact) : row;
    }

    /** The variables whose false literals took part in the analysis. The list is this object's own. */
    public IntArrayList involved() {
        return involved;
    }
}
