package org.pbcut.conflict;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.pbcut.proof.Derivation;
import org.pbcut.proof.Scope;
import org.pbcut.proof.Subproof;
import org.pbcut.propagation.Reasons;
import org.pbcut.propagation.Trail;
import org.pbcut.propagation.TrailProof;
import org.pbcut.row.Effort;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;

/**
 * Finds the false literals that a learned row can do without (Sörensson and Biere, "Minimizing Learned Clauses").
 *
 * <p>A <em>support</em> is a false literal that satisfies the row on its own. If the supports being false imply that
 * another literal is false, then that literal being true makes a support true, and its term can go at no cost.
 */
final class Minimizer {
    private static final byte UNKNOWN = 0;
    private static final byte IMPLIED = 1;
    private static final byte NOT_IMPLIED = 2;
    private static final int MAX_DEPTH = 60;
    private static final int MAX_PENDING = 1 << 20;

    /** Each literal may cost a scan of a long reason, so a row gets this much work, and the rest of it stays. */
    private static final long WORK_PER_ROW = 300_000;

    private final Trail trail;
    private final Reasons reasons;
    private final Effort effort;
    private long workEnd;
    private final byte[] states;
    private final IntArrayList marked = new IntArrayList();
    private final int[] explanation;
    /** The explanations of the literals on the current path of the search, one after the other. */
    private int[] pending = new int[1024];
    /** By level, the position of its first support. Nothing before that can follow from the supports. */
    private int[] firstSupports = new int[0];

    Minimizer(Trail trail, Reasons reasons, Effort effort) {
        this.effort = effort;
        this.trail = trail;
        this.reasons = reasons;
        states = new byte[trail.variableCount()];
        explanation = new int[trail.variableCount()];
    }

    /** Removes the redundant literals of a false clause, the first one excepted, and returns its new size. */
    int minimize(int[] clause, int size) {
        start();
        for (int index = 1; index < size; index++) {
            addSupport(clause[index]);
        }
        int kept = 1;
        for (int index = 1; index < size; index++) {
            if (!followsFromSupports(clause[index], 0, 0)) {
                clause[kept++] = clause[index];
            }
        }
        return kept;
    }

    /** Removes the redundant false literals of a row. */
    void minimize(MutableRow row) {
        TrailProof proof = trail.proof();
        Derivation whole = row.derivation();
        if (proof != null) {
            proof.beginCiting();
        }
        start();
        for (int term = 0; term < row.size(); term++) {
            if (trail.isFalse(row.literal(term)) && row.coefficient(term) >= row.degree()) {
                addSupport(row.literal(term));
            }
        }
        for (int term = 0; term < row.size() && !marked.isEmpty(); term++) {
            if (trail.isFalse(row.literal(term)) && followsFromSupports(row.literal(term), 0, 0)) {
                row.dropImplied(term);
            }
        }
        row.compact();
        if (proof != null && whole != null && row.derivation() == null) {
            // With the shorter row negated, the supports are false, and the whole row needs a literal that has gone.
            Scope scope = proof.scope();
            Subproof subproof = new Subproof(scope, row.claim());
            row.derivedBy(
                    subproof.conclude(List.of(proof.citations(subproof.derive(whole.plus(1, scope.negation()))))));
        }
    }

    private void start() {
        workEnd = effort.work() + WORK_PER_ROW;
        if (firstSupports.length <= trail.level()) {
            firstSupports = new int[2 * trail.level() + 1];
        }
        Arrays.fill(firstSupports, 0, trail.level() + 1, Integer.MAX_VALUE);
        for (int index = 0; index < marked.size(); index++) {
            states[marked.getInt(index)] = UNKNOWN;
        }
        marked.clear();
    }

    private void addSupport(int literal) {
        mark(literal, IMPLIED);
        int level = trail.levelOf(literal);
        firstSupports[level] = Math.min(firstSupports[level], trail.positionOf(literal));
    }

    private void mark(int literal, byte state) {
        states[Literals.variable(literal)] = state;
        marked.add(Literals.variable(literal));
    }

    /** Whether supports that precede a false literal on the trail force it false. */
    private boolean followsFromSupports(int literal, int depth, int from) {
        if (trail.positionOf(literal) <= firstSupports[trail.levelOf(literal)]
                || trail.isDecision(literal)
                || depth > MAX_DEPTH
                || from > MAX_PENDING
                || effort.work() > workEnd) {
            return false;
        }
        int count = reasons.explain(Literals.not(literal), explanation);
        if (from + count > pending.length) {
            pending = Arrays.copyOf(pending, 2 * (from + count));
        }
        int end = from;
        for (int index = 0; index < count; index++) {
            int cause = explanation[index];
            byte state = states[Literals.variable(cause)];
            if (state == NOT_IMPLIED) {
                return false;
            }
            if (state == UNKNOWN && trail.levelOf(cause) > 0) {
                pending[end++] = cause;
            }
        }
        TrailProof proof = trail.proof();
        if (proof != null) {
            proof.citeFixed(explanation, count);
        }
        for (int index = from; index < end; index++) {
            int cause = pending[index];
            if (states[Literals.variable(cause)] == UNKNOWN) {
                mark(cause, followsFromSupports(cause, depth + 1, end) ? IMPLIED : NOT_IMPLIED);
            }
            if (states[Literals.variable(cause)] == NOT_IMPLIED) {
                return false;
            }
        }
        if (proof != null) {
            proof.cite(literal);
        }
        return true;
    }
}
