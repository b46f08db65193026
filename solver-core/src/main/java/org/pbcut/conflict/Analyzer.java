package org.pbcut.conflict;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Settings;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Derivation;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Reasons;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Effort;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;
import org.pbcut.trace.Stage;

/**
 * Turns a conflict into a learned row: {@link LinearResolution}, the paper's Algorithm 1, or {@link ClauseResolution},
 * and around them what pbcut adds. That is a shortcut for clauses, a work limit, minimisation, and a fallback for rows
 * over the length limit. The additions that change a single step sit in {@link Resolvent} and {@link ReasonReducer},
 * and {@link AnalysisSwitches} says which are on. Analysing leaves the trail as it is; {@link #learn} changes it.
 */
public final class Analyzer {
    /** No length limit. */
    public static final int ANY_LENGTH = Integer.MAX_VALUE;

    /** After this much work on one conflict, the rest of its analysis is clausal. */
    private static final long WORK_PER_CONFLICT = 500_000;

    final Inspector inspector;
    final int maxLength;
    private final Propagator propagator;
    private final Trail trail;
    private final Effort effort;
    private final Reasons reasons;
    private final boolean linear;
    private final boolean linearFromLp;
    private final ConflictCounts counts = new ConflictCounts();
    private final AnalysisSwitches additions;
    private final LevelProfile profile;
    private final Minimizer minimizer;
    private final Resolvent resolvent;
    private final ClauseResolution clauseResolution;
    private final LinearResolution linearResolution;
    private final Shortening shortening;
    private final MutableRow row = new MutableRow();
    private final LearnedRow learned;
    private long workEnd;

    Analyzer(Propagator propagator, Settings settings, int maxLength, Inspector inspector) {
        this.inspector = inspector;
        this.propagator = propagator;
        this.maxLength = maxLength;
        trail = propagator.trail();
        effort = propagator.effort();
        reasons = propagator.reasons();
        linear = settings.conflictAnalysis() != ConflictAnalysis.CLAUSAL;
        linearFromLp = linear && settings.resolvesLpConflicts();
        additions = AnalysisSwitches.of(settings);
        profile = new LevelProfile(trail);
        minimizer = new Minimizer(trail, reasons, effort);
        resolvent = new Resolvent(trail, additions.resolventSaturation(), effort);
        clauseResolution = new ClauseResolution(trail, reasons, minimizer, additions, inspector);
        linearResolution = new LinearResolution(
                resolvent,
                reasons,
                new ReasonReducer(resolvent, settings, additions, counts, inspector, effort),
                new Steps());
        shortening = new Shortening(trail, reasons);
        learned = new LearnedRow(trail);
    }

    ConflictCounts counts() {
        counts.setPropagated(propagator.pool().propagatedRows());
        return counts;
    }

    /**
     * Analyses a violated row from the LP, or without one the row that propagation found violated.
     *
     * @param asClause whether to use clauses for the latter, whatever the setting
     */
    LearnedRow analyze(@Nullable MutableRow proof, boolean asClause) {
        long start = System.nanoTime();
        learned.clear();
        if (proof == null) {
            loadViolatedRow();
        } else {
            loadProof(proof);
        }
        if (proof == null ? asClause || !linear : !linearFromLp) {
            clauseResolution.resolve(row, false, learned);
        } else if (!resolveClausesAlone()) {
            resolveWithArithmetic();
        }
        if (learned.size() > maxLength && learned.conflictLevel > 0) {
            shorten();
        }
        counts.analyzed++;
        effort.charge(50 + 10L * learned.involved().size());
        counts.nanos += System.nanoTime() - start;
        return learned;
    }

    private void loadViolatedRow() {
        reasons.loadConflict(row);
        reasons.removeFixed(row);
        inspector.begin(row);
    }

    /** A row from the LP is dense, so what the proof can spare is weakened first. */
    private void loadProof(MutableRow proof) {
        reasons.removeFixed(row.set(proof));
        inspector.begin(row.name() == null ? row.named(Row.FROM_LP) : row);
        int level = violatedLevel();
        if (!linearFromLp || row.size() > maxLength) {
            shortening.keepFalse(row, level);
        }
        shortening.weakenSpare(row, level);
        inspector.note(Stage.WEAKENED, row);
        effort.charge(10L * proof.size());
    }

    /** The shallowest level at which the row under analysis is violated. */
    private int violatedLevel() {
        profile.clear();
        for (int term = 0; term < row.size(); term++) {
            profile.add(row.coefficient(term), row.literal(term));
        }
        profile.finish(row.degree());
        return profile.conflictLevel();
    }

    /** While all rows met are clauses, saturated resolvents are clauses too, and need no arithmetic. */
    private boolean resolveClausesAlone() {
        return additions.resolventSaturation() && row.isClause() && clauseResolution.resolve(row, true, learned);
    }

    private void resolveWithArithmetic() {
        if (!resolveWithinWorkLimit()) {
            inspector.remark("it ran out of work, and finished with clauses");
            shortening.keepFalse(row, resolvent.level());
            clauseResolution.resolve(row, false, learned);
        } else if (resolvent.isContradiction()) {
            Derivation violated = row.derivation();
            learned.setRow(Row.CONTRADICTION.provenBy(violated == null ? null : violated.stating(Claim.CONTRADICTION)));
        } else {
            minimize();
            effort.charge(10L * row.size());
            learned.setRow((additions.resolventSaturation() ? row.normalize() : row).toRow());
        }
    }

    /** Returns false if the work ran out. The row is valid and violated either way. */
    private boolean resolveWithinWorkLimit() {
        workEnd = additions.clausalFallback() ? effort.work() + WORK_PER_CONFLICT : Long.MAX_VALUE;

        try {
            linearResolution.analyze(row);
            return true;
        } catch (OutOfWork abandoned) {
            return false;
        } finally {
            resolvent.copyTo(row);
        }
    }

    private void minimize() {
        if (additions.minimization()) {
            minimizer.minimize(row);
        }
    }

    /** The fallback for a row over the length limit. A row that stays too long still prunes, but is not kept. */
    private void shorten() {
        if (inspector.isOn()) {
            inspector.remark("the result has " + learned.size() + " terms, over the limit of " + maxLength
                    + ", and is weakened");
        }
        learned.copyTo(row);
        shortening.keepFalse(row, learned.conflictLevel);
        if (row.size() > maxLength && additions.minimization()) {
            shortening.mergeIntoCauses(row);
            effort.charge(trail.size());
        }
        minimize();
        if (row.size() > maxLength) {
            shortening.weakenSpare(row, learned.conflictLevel);
        }
        learned.setRow(row.normalize().toRow());
        learned.kept = row.size() <= maxLength;
        counts.shortened += learned.kept ? 1 : 0;
        counts.tooLong += learned.kept ? 0 : 1;
    }

    /**
     * Backjumps to the last learned row's assertion level and adds its row to the pool, which assigns what it implies.
     * The caller propagates next.
     */
    void learn() {
        propagator.backtrack(learned.assertionLevel);
        if (learned.conflictLevel == 0) {
            propagator.add(learned.toRow());
            return;
        }
        counts.learned++;
        counts.totalLength += learned.size();
        counts.nonClausal += learned.isClause() ? 0 : 1;
        if (trail.proof() != null) {
            Objects.requireNonNull(learned.row == null ? learned.clauseFact : learned.row.fact())
                    .hold();
        }
        if (learned.row == null) {
            propagator.learnClause(learned.clause, learned.clauseSize, learned.glue, learned.clauseFact);
        } else {
            propagator.learn(learned.row, learned.glue);
        }
    }

    private static final class OutOfWork extends RuntimeException {
        private static final long serialVersionUID = 1;

        OutOfWork() {
            super("out of work", null, false, false);
        }
    }

    /** Holds Algorithm 1 to the work limit, notes for branching which variables take part, and traces. */
    private final class Steps implements LinearResolution.Listener {
        @Override
        public void started(MutableRow conflict) {
            involveFalse(conflict);
            inspector.restart();
        }

        @Override
        public void resolving() {
            if (effort.work() >= workEnd) {
                throw new OutOfWork();
            }
        }

        @Override
        public void found(int literal) {
            inspector.resolving(literal);
        }

        @Override
        public void reduced(int literal, MutableRow reason) {
            involveFalse(reason);
            inspector.checkReduced(literal, reason);
        }

        @Override
        public void resolved() {
            if (inspector.isRecording()) {
                inspector.note(Stage.RESOLVENT, resolvent.copyTo(new MutableRow()));
            }
        }

        private void involveFalse(MutableRow source) {
            for (int term = 0; term < source.size(); term++) {
                if (resolvent.test(source.literal(term))) {
                    learned.involve(source.literal(term));
                }
            }
        }
    }
}
