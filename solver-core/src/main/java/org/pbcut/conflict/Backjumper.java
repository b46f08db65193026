package org.pbcut.conflict;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Settings;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.propagation.TrailProof;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/**
 * Gets from a conflict back to a consistent trail: analyse, backjump, learn, propagate, and again if need be. Where no
 * row is learned, it takes back the last decision that matters and assigns its negation.
 *
 * <p>Every method leaves the trail fully propagated, or the propagator refuted.
 */
public final class Backjumper {
    /** Hears of each conflict while the trail still stands. */
    public interface Listener {
        /** No wanted solution agrees with the decisions up to this level. */
        void refuted(int level);

        void analyzed(LearnedRow learned);
    }

    private final Propagator propagator;
    private final Trail trail;
    private final @Nullable Analyzer analyzer;
    private final Workbench workbench;
    private final Listener listener;
    private final Map<Origin, Long> analysesByOrigin = new EnumMap<>(Origin.class);
    private Origin phase = Origin.PROPAGATION;
    private boolean clausesOnly;
    private long conflicts;

    /** For the proof: the row behind the conflict at hand, which is violated up to a level. */
    private Supplier<Row> violated = () -> Row.CONTRADICTION;

    private int violatedLevel;

    public Backjumper(Propagator propagator, Settings settings, int maxLength, Workbench workbench, Listener listener) {
        this.workbench = workbench;
        this.propagator = propagator;
        this.listener = listener;
        trail = propagator.trail();
        analyzer = settings.conflictAnalysis() == ConflictAnalysis.NONE
                ? null
                : workbench.newAnalyzer(settings, maxLength);
    }

    public Propagator propagator() {
        return propagator;
    }

    public boolean learns() {
        return analyzer != null;
    }

    public ConflictCounts counts() {
        return analyzer == null ? new ConflictCounts() : analyzer.counts();
    }

    /** The number of conflicts so far, analysed or not. */
    public long conflicts() {
        return conflicts;
    }

    public long analysesFrom(Origin origin) {
        return analysesByOrigin.getOrDefault(origin, 0L);
    }

    /** Says where the conflicts from now on arise. Under {@link Origin#PROPAGATION}, those of the LP count apart. */
    public void enter(Origin origin) {
        phase = origin;
    }

    /** Whether violated rows are analysed with clauses for the time being, which is cheaper. */
    public void useClausesOnly(boolean only) {
        clausesOnly = only;
    }

    /** Propagates. Returns false if there was a conflict, after which the trail stands at a lower level. */
    public boolean propagate() {
        if (propagator.propagate()) {
            return true;
        }
        do {
            if (propagator.isRefuted()) {
                listener.refuted(0);
                break;
            }
            conflicts++;
            if (analyzer == null) {
                TrailProof proof = trail.proof();
                violated = proof == null ? violated : proof::conflict;
                flip(trail.level());
            } else {
                learnFrom(analyzer, null, phase);
            }
        } while (!propagator.propagate());
        return false;
    }

    /** Recovers from a valid row, not in the pool, that the trail violates. */
    public void refute(MutableRow proof) {
        conflicts++;
        if (analyzer == null || trail.level() == 0) {
            violated = trail.proof() == null ? violated : () -> falsePart(proof);
            flip(trail.level());
        } else {
            learnFrom(analyzer, proof, phase == Origin.PROPAGATION ? Origin.LP : phase);
        }
        propagate();
    }

    private Row falsePart(MutableRow source) {
        MutableRow row = new MutableRow().set(source);
        for (int term = 0; term < row.size(); term++) {
            if (!trail.isFalse(row.literal(term))) {
                row.weaken(term);
            }
        }
        return row.toRow();
    }

    /** While the listener hears of a refuted level, and a proof is being written: a clause of negated decisions. */
    public Row refutation() {
        return Objects.requireNonNull(trail.proof()).refute(violated.get(), violatedLevel);
    }

    /** Like {@link #refuteLevel()}, with the violated row that a proof needs. */
    public void refuteLevel(@Nullable Row row) {
        violated = row == null ? violated : () -> row;
        refuteLevel();
    }

    /** Recovers from a current level that is proven to hold no wanted solution, with no row to show for it. */
    public void refuteLevel() {
        flip(trail.level());
        propagate();
    }

    private void learnFrom(Analyzer source, @Nullable MutableRow proof, Origin origin) {
        LearnedRow learned = workbench.analyze(source, proof, clausesOnly, origin);
        analysesByOrigin.put(origin, analysesFrom(origin) + 1);
        listener.analyzed(learned);
        violated = trail.proof() == null ? violated : learned::toRow;
        if (learned.isKept()) {
            violatedLevel = learned.conflictLevel();
            report(violatedLevel);
            source.learn();
        } else {
            flip(learned.conflictLevel());
        }
    }

    private void flip(int refutedLevel) {
        int level = refutedLevel;
        while (level > 0 && trail.decisionAt(level) == Literals.NONE) {
            level--;
        }
        violatedLevel = refutedLevel;
        Row clause = trail.proof() == null ? Row.CONTRADICTION : refutation();
        violated = trail.proof() == null ? violated : () -> clause;
        report(level);
        if (level == 0) {
            propagator.add(clause);
            return;
        }
        int decision = trail.decisionAt(level);
        propagator.backtrack(level - 1);
        propagator.implyByDecisions(Literals.not(decision), clause);
    }

    private void report(int refutedLevel) {
        TrailProof proof = trail.proof();
        if (refutedLevel == 0 && proof != null) {
            proof.scope().proof().refute(refutation().requireFact());
        }
        listener.refuted(refutedLevel);
    }
}
