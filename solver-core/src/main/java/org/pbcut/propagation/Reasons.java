package org.pbcut.propagation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/** Tells conflict analysis why a literal is on the trail, and which row is violated: as a row, or as a clause. */
public final class Reasons {
    /** Clauses of this glue or less are kept anyway, so theirs is not measured again. */
    private static final int SETTLED_GLUE = 2;

    int conflict = Reason.NONE;

    @Nullable
    Extension extension;

    /** The literals whose reasons were built {@linkplain Propagator#aside aside}, and have yet to be paid for. */
    final IntArrayList cachedAside = new IntArrayList();

    private final Trail trail;
    private final Effort effort;
    private final Clauses clauses;
    private final LinearRows linears;
    private final @Nullable Row[] given;
    private final LongRowCauses longRows;

    /** Whether the current trace has listed the decisions. */
    private boolean pathTraced;

    private Row givenConflict = Row.CONTRADICTION;
    private long[] levelStamps = new long[0];
    private long stamp;

    Reasons(Trail trail, Clauses clauses, LinearRows linears, Effort effort) {
        this.effort = effort;
        longRows = new LongRowCauses(trail, effort);
        this.trail = trail;
        this.clauses = clauses;
        this.linears = linears;
        given = new Row[trail.variableCount()];
    }

    void give(Row reason, int term) {
        int variable = Literals.variable(reason.literal(term));
        given[variable] = reason;
        trail.weights[variable] = reason.coefficient(term);
    }

    void defer(int literal) {
        given[Literals.variable(literal)] = null;
    }

    /** The reason of a literal whose row is not in the pool. */
    private Row given(int literal) {
        Row row = given[Literals.variable(literal)];
        if (row == null) {
            row = Objects.requireNonNull(extension).reasonOf(literal);
            int term = 0;
            while (row.literal(term) != literal) {
                term++;
            }
            give(row, term);
            if (effort.isAside()) {
                cachedAside.add(literal);
            }
        }
        return row;
    }

    void setConflict(Row violated) {
        givenConflict = violated;
        conflict = Reason.GIVEN;
    }

    /** Writes the row that propagation found violated. */
    public void loadConflict(MutableRow target) {
        noteUse(conflict);
        load(conflict, clauses.conflictLiteral, givenConflict, target);
        effort.charge(target.size());
    }

    Row conflictRow() {
        MutableRow row = new MutableRow();
        load(conflict, clauses.conflictLiteral, givenConflict, row);
        return row.toRow();
    }

    /** The reason of a true literal, if it is kept as a row. */
    @Nullable
    Row rowOf(int reason, int literal) {
        if (Reason.kind(reason) == Reason.LINEAR) {
            return linears.rows[Reason.payload(reason)];
        }
        return reason == Reason.GIVEN ? given(literal) : null;
    }

    /** The one false literal by which a row of the pool implied this one, or {@link Literals#NONE}. */
    int triggerOf(int literal) {
        int variable = Literals.variable(literal);
        return isExplainedByTrigger(variable) ? linears.triggers[variable] : Literals.NONE;
    }

    /** Writes the row that implied a true literal above the root. */
    public void loadReason(int literal, MutableRow target) {
        int reason = trail.reasons[Literals.variable(literal)];
        load(reason, literal, reason == Reason.GIVEN ? given(literal) : Row.CONTRADICTION, target);
        effort.charge(target.size());
    }

    private void load(int reason, int literal, Row givenRow, MutableRow target) {
        int payload = Reason.payload(reason);
        target.reset(1);
        if (Reason.kind(reason) == Reason.BINARY) {
            target.append(1, literal).append(1, payload);
        } else if (Reason.kind(reason) == Reason.CLAUSE) {
            for (int place = payload + Clauses.HEADER; place < clauses.next(payload); place++) {
                target.append(1, clauses.arena[place]);
            }
        } else if (reason == Reason.PATH) {
            target.named("(the decisions)").append(1, literal);
            for (int level = 0; level < trail.levelOf(literal); level++) {
                int decision = trail.decisionAt(level + 1);
                if (decision != Literals.NONE) {
                    target.append(1, Literals.not(decision));
                }
            }
        } else {
            target.set(reason == Reason.GIVEN ? givenRow : linears.rows[payload]);
            if (target.name() == null && (reason == Reason.GIVEN || !Usage.isLearned(linears.usages[payload]))) {
                target.named(reason == Reason.GIVEN ? Row.FROM_LP : Row.FROM_PRESOLVE);
            }
        }
        TrailProof proof = effort.isAside() ? null : trail.proof;
        if (proof != null && Reason.kind(reason) == Reason.BINARY) {
            target.derivedBy(proof.clauseFacts.ofPair(literal, payload));
        } else if (proof != null && Reason.kind(reason) == Reason.CLAUSE) {
            target.derivedBy(proof.clauseFacts.ofClause(payload));
        } else if (proof != null && reason == Reason.PATH) {
            target.derivedBy(proof.scope().byPropagation(target.claim(), proof.reasonOf(literal)));
        }
    }

    /** Whether the reason of a true literal above the root is a clause. */
    public boolean isClause(int literal) {
        int reason = trail.reasons[Literals.variable(literal)];
        return reason == Reason.GIVEN ? given(literal).isClause() : Reason.kind(reason) != Reason.LINEAR;
    }

    /** Writes false literals that, with a propagated literal above the root, make a valid clause; returns how many. */
    public int explain(int literal, int[] target) {
        int variable = Literals.variable(literal);
        int reason = trail.reasons[variable];
        int payload = Reason.payload(reason);
        int count = 0;
        if (Reason.kind(reason) == Reason.BINARY) {
            target[count++] = payload;
        } else if (Reason.kind(reason) == Reason.CLAUSE) {
            int[] arena = clauses.arena;
            int first = payload + Clauses.HEADER;
            count = arena[payload + Clauses.SIZE] - 1;
            target[0] = arena[first] ^ arena[first + 1] ^ literal;
            System.arraycopy(arena, first + 2, target, 1, count - 1);
        } else if (reason == Reason.PATH) {
            for (int level = 0; level < trail.levelOf(literal); level++) {
                int decision = trail.decisionAt(level + 1);
                if (decision != Literals.NONE) {
                    target[count++] = Literals.not(decision);
                }
            }
        } else if (reason == Reason.GIVEN) {
            count = explain(given(literal), literal, target);
        } else if (isExplainedByTrigger(variable)) {
            target[count++] = linears.triggers[variable];
        } else {
            count = explain(linears.rows[payload], literal, target);
        }
        effort.charge(8 + count);
        return count;
    }

    /** Like {@link #explain}, with every literal of the reason that was false, whether it is needed or not. */
    public int explainFully(int literal, int[] target) {
        int variable = Literals.variable(literal);
        int reason = trail.reasons[variable];
        if (reason != Reason.GIVEN && Reason.kind(reason) != Reason.LINEAR) {
            return explain(literal, target);
        }
        Row row = reason == Reason.GIVEN ? given(literal) : linears.rows[Reason.payload(reason)];
        int count = 0;
        for (int term = 0; term < row.size(); term++) {
            if (trail.wasFalse(row.literal(term), trail.positionOf(literal))) {
                target[count++] = row.literal(term);
            }
        }
        effort.charge(8L + row.size());
        return count;
    }

    /** Takes the heaviest literals that were false before the implied one, until they force it. */
    private int explain(Row row, int literal, int[] target) {
        long left = row.spare() - trail.weights[Literals.variable(literal)];
        int position = trail.positionOf(literal);
        int count = 0;
        int term = 0;
        for (; left >= 0; term++) {
            if (trail.wasFalse(row.literal(term), position)) {
                target[count++] = row.literal(term);
                left -= row.coefficient(term);
            }
        }
        effort.charge(term);
        return count;
    }

    /** Starts a trace: a walk back along the trail that collects the causes of the literals that it passes. */
    public void beginTrace() {
        longRows.clear();
        pathTraced = false;
    }

    /**
     * Like {@link #explain}, for a literal before all that this trace has explained. It may leave out causes that the
     * trace has listed already, so that a whole trace costs no more than the length of its reasons, each counted once.
     */
    public int trace(int literal, int[] target) {
        if (trail.reasons[Literals.variable(literal)] == Reason.PATH) {
            boolean first = !pathTraced;
            pathTraced = true;
            return first ? explain(literal, target) : 0;
        }
        Row row = longReason(literal);
        return row == null ? explain(literal, target) : longRows.list(row, literal, target);
    }

    /** The one false literal that {@link #explain} gives, or {@link Literals#NONE} if it gives another number. */
    public int soleCause(int literal, int[] buffer) {
        int variable = Literals.variable(literal);
        if (trail.reasons[variable] == Reason.PATH && trail.levelOf(literal) > LongRowCauses.MIN_SIZE) {
            return Literals.NONE;
        }
        Row row = longReason(literal);
        if (row == null) {
            return explain(literal, buffer) == 1 ? buffer[0] : Literals.NONE;
        }
        long left = row.spare() - trail.weights[variable];
        for (int term = 0; term < LongRowCauses.MIN_SIZE && left >= 0 && row.coefficient(term) > left; term++) {
            effort.charge(1);
            if (trail.wasFalse(row.literal(term), trail.positionOf(literal))) {
                return row.literal(term);
            }
        }
        return Literals.NONE;
    }

    /** The reason of a literal, if it is a row that is dear to scan. */
    private @Nullable Row longReason(int literal) {
        int variable = Literals.variable(literal);
        int reason = trail.reasons[variable];
        Row row = reason == Reason.GIVEN ? given(literal) : null;
        if (Reason.kind(reason) == Reason.LINEAR && !isExplainedByTrigger(variable)) {
            row = linears.rows[Reason.payload(reason)];
        }
        return row != null && row.size() >= LongRowCauses.MIN_SIZE ? row : null;
    }

    private boolean isExplainedByTrigger(int variable) {
        return linears.rows[Reason.payload(trail.reasons[variable])].isAtMostOneFalse()
                && linears.triggers[variable] != Literals.NONE;
    }

    /** Tells the proof, if there is one, that the analysis uses a literal's reason with these causes. */
    public void cite(int literal, int[] causes, int count) {
        if (trail.proof != null) {
            trail.proof.cite(literal);
            trail.proof.citeFixed(causes, count);
        }
    }

    /** Tells the pool that conflict analysis resolved on the reason of this literal. */
    public void noteResolved(int literal) {
        noteUse(trail.reasons[Literals.variable(literal)]);
    }

    private void noteUse(int reason) {
        if (effort.isAside()) {
            return;
        }
        int payload = Reason.payload(reason);
        if (Reason.kind(reason) == Reason.LINEAR && Usage.isLearned(linears.usages[payload])) {
            linears.usages[payload] = Usage.afterResolving(linears.usages[payload], Integer.MAX_VALUE);
        } else if (Reason.kind(reason) == Reason.CLAUSE && Usage.isLearned(clauses.arena[payload + Clauses.USAGE])) {
            int usage = clauses.arena[payload + Clauses.USAGE];
            int glue = Usage.glue(usage) <= SETTLED_GLUE
                    ? SETTLED_GLUE
                    : countLevels(clauses.arena, payload + Clauses.HEADER, clauses.next(payload));
            clauses.arena[payload + Clauses.USAGE] = Usage.afterResolving(usage, glue);
        }
    }

    /** The glue of a range of assigned literals: the number of distinct levels among them. */
    public int countLevels(int[] literals, int from, int to) {
        if (levelStamps.length <= trail.level()) {
            levelStamps = Arrays.copyOf(levelStamps, 2 * trail.level() + 1);
        }
        stamp++;
        int count = 0;
        for (int index = from; index < to; index++) {
            int level = trail.levelOf(literals[index]);
            count += levelStamps[level] == stamp ? 0 : 1;
            levelStamps[level] = stamp;
        }
        effort.charge(to - from);
        return count;
    }

    /** Takes the variables that are fixed at the root out of a row. */
    public void removeFixed(MutableRow row) {
        for (int term = 0; term < row.size(); term++) {
            if (trail.isFixed(row.literal(term))) {
                if (trail.isTrue(row.literal(term))) {
                    row.weaken(term);
                } else {
                    row.dropFalse(term, trail.unit(row.literal(term)));
                }
            }
        }
        row.compact();
        effort.charge(row.size());
    }
}
