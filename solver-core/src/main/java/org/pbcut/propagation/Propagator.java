package org.pbcut.propagation;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;
import org.pbcut.row.Effort;
import org.pbcut.row.Inequality;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;

/**
 * Unit propagation over a pool of rows, and the only way to change the trail.
 *
 * <p>A level is opened only on a trail that is fully propagated. After a conflict, {@link Reasons} has the violated
 * row, and the caller backtracks at least one level; a conflict at the root is final. Clauses run to their fixpoint
 * before the other rows get a turn, as they are cheaper both to propagate and to resolve on.
 */
public final class Propagator {
    private final Trail trail;
    private final Effort effort;
    private final Clauses clauses;
    private final LinearRows linears;
    private final WideRows wides;
    private final Reasons reasons;
    private final Pool pool;
    private final MutableRow scratch = new MutableRow();
    private final int[] clauseBuffer;

    private IntConsumer beforeUndo = level -> {};
    private @Nullable Extension extension;
    private int clauseHead;
    private int linearHead;
    private int cutoffNumber = -1;
    private int wideCutoffNumber = -1;
    private boolean refuted;
    private long propagations;

    /** Starts without rows. All its work is charged to the effort. */
    public Propagator(int variableCount, Effort effort) {
        this.effort = effort;
        trail = new Trail(variableCount);
        clauses = new Clauses(trail, effort);
        linears = new LinearRows(trail, effort);
        wides = new WideRows(trail, effort);
        reasons = new Reasons(trail, clauses, linears, effort);
        pool = new Pool(trail, clauses, linears);
        clauseBuffer = new int[variableCount];
    }

    /** Loads and propagates a problem's rows, and writes no proof. */
    public static Propagator of(Problem problem, Effort effort) {
        return of(problem.withoutProof(), 0, effort);
    }

    /** Loads and propagates a problem's rows, with room for further variables. It writes to the problem's proof. */
    public static Propagator of(Problem problem, int spareVariables, Effort effort) {
        Propagator propagator = new Propagator(problem.variableCount() + spareVariables, effort);
        Scope scope = problem.proof();
        if (scope != null) {
            propagator.startProof(scope, true);
        }
        for (Row row : problem.rows()) {
            propagator.add(row);
        }
        for (WideRow row : problem.wideRows()) {
            propagator.add(row);
        }
        return propagator;
    }

    TrailProof startProof(Scope scope, boolean lasting) {
        trail.proof = new TrailProof(scope, trail, clauses, reasons, lasting);
        return trail.proof;
    }

    public Trail trail() {
        return trail;
    }

    public Reasons reasons() {
        return reasons;
    }

    public Pool pool() {
        return pool;
    }

    /** Whether a row is violated at the root, so that no solution is left. */
    public boolean isRefuted() {
        return refuted;
    }

    public Effort effort() {
        return effort;
    }

    /** Runs a step that asks for reasons, and leaves no mark of it: on the counted work, the ages of rows, or what is cached. */
    public void aside(Runnable step) {
        int cached = reasons.cachedAside.size();
        effort.aside(step);
        while (reasons.cachedAside.size() > cached) {
            reasons.defer(reasons.cachedAside.popInt());
        }
    }

    /** Literals propagated so far. */
    public long propagations() {
        return propagations;
    }

    /** Backtracks to the root, adds a row for good, and propagates. Returns false if that refutes the problem. */
    public boolean add(Inequality row) {
        addAtRoot(row.relaxation(), Usage.PERMANENT);
        if (row instanceof WideRow wide) {
            wides.add(wide);
        }
        return propagate();
    }

    /** Like {@link #add}, for a row that was learned elsewhere and may age out of the pool. */
    public boolean addTemporary(Row row, int glue) {
        addAtRoot(row, Usage.learned(glue, false));
        return propagate();
    }

    /** Like {@link #add}, in place of the former and weaker cutoff row. */
    public boolean setCutoff(Row row) {
        backtrack(0);
        if (cutoffNumber >= 0) {
            if (trail.proof != null) {
                trail.proof.units.catchUp();
            }
            linears.remove(cutoffNumber);
        }
        int stored = addAtRoot(row, Usage.PERMANENT);
        cutoffNumber = Reason.kind(stored) == Reason.LINEAR ? Reason.payload(stored) : -1;
        return propagate();
    }

    /** Like {@link #setCutoff(Row)}, for an objective too wide for {@code long}. The left side stays the same. */
    public boolean setCutoff(WideRow row) {
        backtrack(0);
        if (wideCutoffNumber < 0) {
            wideCutoffNumber = wides.add(row);
        } else {
            wides.replace(wideCutoffNumber, row);
        }
        return propagate();
    }

    private int addAtRoot(Row row, int usage) {
        backtrack(0);
        if (!propagate()) {
            return Reason.NONE;
        }
        boolean plain = row.largest() <= row.degree();
        for (int term = 0; term < row.size() && plain; term++) {
            plain = trail.isFree(row.literal(term));
        }
        effort.charge(row.size());
        if (!plain) {
            reasons.removeFixed(scratch.set(row));
        }
        return store(plain ? row : scratch.normalize().toRow(), usage);
    }

    /**
     * Adds a learned row and assigns what it implies. The trail is fully propagated and stands at the first level at
     * which the row implies anything. Call {@link #propagate} next. The pool takes over the hold on its fact. */
    public void learn(Row row, int glue) {
        store(row, Usage.learned(glue, true));
    }

    /** Like {@link #learn(Row, int)}, for a clause whose first literal is free and whose second is the last false. */
    public void learnClause(int[] literals, int size, int glue, @Nullable Fact fact) {
        pool.noteLearned(size, true);
        if (size == 1) {
            assignUnit(literals[0], fact);
        } else {
            trail.assign(literals[0], clauses.add(literals, size, Usage.learned(glue, true), fact));
        }
        clauses.firstPropagations += size == 1 ? 1 : 0;
    }

    private void assignUnit(int literal, @Nullable Fact fact) {
        if (trail.proof != null) {
            trail.proof.units.put(literal, Objects.requireNonNull(fact));
        }
        trail.assign(literal, Reason.PATH);
    }

    /** Returns the row's reason code, or {@link Reason#NONE} if it did not have to be kept. */
    private int store(Row row, int usage) {
        if (row.isTautology()) {
            return Reason.NONE;
        }
        if (row.isContradiction()) {
            if (trail.proof != null) {
                trail.proof.noteRefuted(row.requireFact());
            }
            refuted = true;
            return Reason.NONE;
        }
        if (Usage.isLearned(usage)) {
            pool.noteLearned(row.size(), row.isClause());
        }
        if (row.isClause()) {
            return storeClause(row, usage);
        }
        int number = linears.add(row, usage);
        if (!linears.check(number, Literals.NONE)) {
            reasons.conflict = Reason.of(Reason.LINEAR, number);
        }
        return Reason.of(Reason.LINEAR, number);
    }

    private int storeClause(Row row, int usage) {
        int[] literals = clauseBuffer;
        for (int term = 0; term < row.size(); term++) {
            literals[term] = row.literal(term);
        }
        Fact fact = trail.proof == null ? null : row.requireFact();
        if (fact != null && row.largest() > 1) {
            Fact plain = fact.scope().byPropagation(Claim.clause(Arrays.copyOf(literals, row.size())), fact);
            fact = Usage.isLearned(usage) ? fact.handOverTo(plain) : plain;
        }
        int reason = Reason.PATH;
        if (row.size() > 1) {
            moveBestWatch(literals, 0, row.size());
            moveBestWatch(literals, 1, row.size());
            reason = clauses.add(literals, row.size(), usage, fact);
        } else if (Usage.neverPropagated(usage)) {
            clauses.firstPropagations++;
        }
        if (trail.isFalse(literals[0])) {
            reasons.setConflict(row);
        } else if (trail.isFree(literals[0]) && row.size() == 1) {
            assignUnit(literals[0], fact);
        } else if (trail.isFree(literals[0]) && trail.isFalse(literals[1])) {
            trail.assign(literals[0], reason);
        }
        return reason;
    }

    /** Brings to a place the first literal from there on that is not false, or else the last to have turned false. */
    private void moveBestWatch(int[] literals, int place, int size) {
        for (int term = place + 1; term < size && trail.isFalse(literals[place]); term++) {
            int literal = literals[term];
            if (!trail.isFalse(literal) || trail.positionOf(literal) > trail.positionOf(literals[place])) {
                literals[term] = literals[place];
                literals[place] = literal;
            }
        }
    }

    /** Opens a level with a literal that is not false. If it is true already the level stays empty. */
    public void decide(int literal) {
        trail.openLevel();
        if (trail.isFree(literal)) {
            trail.assign(literal, Reason.DECISION);
        }
    }

    /** Assigns the free literals of a valid row, which need not be in the pool and implies them all now. */
    public void imply(Row reason) {
        for (int term = 0; term < reason.size(); term++) {
            if (trail.isFree(reason.literal(term))) {
                reasons.give(reason, term);
                trail.assign(reason.literal(term), Reason.GIVEN);
            }
        }
        effort.charge(reason.size());
    }

    /** Has an extension take part in propagation from now on. */
    public void extend(Extension other) {
        extension = other;
        reasons.extension = other;
    }

    /** Assigns a free literal whose reason the extension will give if it is needed. */
    public void implyLazily(int literal) {
        reasons.defer(literal);
        trail.assign(literal, Reason.GIVEN);
    }

    /** Makes the conflict a valid row that the trail violates, and that need not be in the pool. */
    public void violate(Row row) {
        reasons.setConflict(row);
    }

    /** Adds a clause of two literals for good, at any level. Neither of them is false. */
    public void addBinaryClause(int first, int second) {
        clauses.add(new int[] {first, second}, 2, Usage.PERMANENT, null);
    }

    /** Assigns a free literal that has been proven to follow from the decisions on the trail. */
    public void implyByDecisions(int literal) {
        trail.assign(literal, Reason.PATH);
    }

    /** Like {@link #implyByDecisions(int)}, with the row that says so where a proof is being written. */
    public void implyByDecisions(int literal, @Nullable Row implication) {
        if (trail.proof != null) {
            trail.proof.notePath(literal, Objects.requireNonNull(implication).requireFact());
        }
        implyByDecisions(literal);
    }

    /** Propagates to the fixpoint. Returns false if a row is violated. */
    public boolean propagate() {
        int conflict = reasons.conflict;
        int headBefore = clauseHead;
        while (conflict == Reason.NONE && !refuted) {
            if (clauseHead < trail.size) {
                int falsified = Literals.not(trail.literals[clauseHead++]);
                conflict = clauses.propagateBinary(falsified);
                if (conflict == Reason.NONE) {
                    conflict = clauses.propagateWatched(falsified);
                }
            } else if (linearHead < trail.size) {
                conflict = linears.propagate(Literals.not(trail.literals[linearHead++]));
            } else if (!wides.isEmpty() && propagateWide()) {
                conflict = reasons.conflict;
            } else if (extension != null && extension.propagate()) {
                conflict = reasons.conflict;
            } else {
                break;
            }
        }
        propagations += clauseHead - headBefore;
        reasons.conflict = conflict;
        if (conflict != Reason.NONE && trail.level() == 0 && !refuted) {
            refuted = true;
            TrailProof proof = trail.proof;
            if (proof != null) {
                proof.noteRefuted(proof.refute(proof.conflict(), 0).requireFact());
            }
        }
        return conflict == Reason.NONE && !refuted;
    }

    /** Returns whether a wide row implied a literal or is violated. */
    private boolean propagateWide() {
        Row implication = wides.findImplication();
        if (implication == null) {
            return false;
        }
        int size = trail.size;
        imply(implication);
        if (trail.size == size) {
            reasons.setConflict(implication);
        }
        return true;
    }

    /** Sets what is told the target level of each backtrack, while the trail still stands. */
    public void beforeUndo(IntConsumer listener) {
        beforeUndo = listener;
    }

    /** Undoes every level above the given one. */
    public void backtrack(int level) {
        if (level >= trail.level()) {
            return;
        }
        beforeUndo.accept(level);
        int size = trail.sizeAt(level);
        linears.undo(size, linearHead);
        wides.undo(size);
        if (extension != null) {
            extension.undo(size);
        }
        trail.backtrack(level);
        clauseHead = Math.min(clauseHead, size);
        linearHead = Math.min(linearHead, size);
        reasons.conflict = Reason.NONE;
    }
}
