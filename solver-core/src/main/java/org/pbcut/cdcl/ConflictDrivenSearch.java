package org.pbcut.cdcl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.BooleanSupplier;
import org.pbcut.branching.Activity;
import org.pbcut.conflict.Backjumper;
import org.pbcut.conflict.LearnedRow;
import org.pbcut.conflict.Origin;
import org.pbcut.propagation.Propagator;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Literals;
import org.pbcut.worker.SearchFingerprint;
import org.pbcut.worker.ZeroOneState;

/** Depth-first search that decides the most active variable, learns from each conflict, and restarts. It can pause. */
final class ConflictDrivenSearch implements Backjumper.Listener {
    enum Outcome {
        /** Every variable is assigned and no row is violated. */
        SOLUTION,
        /** The next assumption is false. */
        FAILED_ASSUMPTION,
        /** No wanted solution is left. */
        REFUTED,
        /** A new epoch begins, at the root. */
        NEW_EPOCH,
        PAUSED
    }

    /** What a heap operation or an undone assignment costs in counted work. */
    private static final int HEAP_WORK = 12;

    /** Decided first, one a level. Change them at the root only. */
    final IntArrayList assumptions = new IntArrayList();

    final Phases phases;
    final RestartPolicy restarts = new RestartPolicy();

    private final ZeroOneState state;
    private final Propagator propagator;
    private final Trail trail;
    private final Activity activity;
    private final SearchFingerprint hash;

    ConflictDrivenSearch(ZeroOneState state, SearchFingerprint hash) {
        this.state = state;
        this.hash = hash;
        propagator = state.propagator;
        trail = state.trail;
        activity = state.activity;
        int variables = state.exchange.searched().variableCount();
        phases = new Phases(trail, state.exchange.searched().objective(), variables);

        for (int variable = 0; variable < variables; variable++) {
            activity.offer(variable);
        }
        propagator.beforeUndo(this::release);
        state.backjumper.enter(Origin.CONFLICT_DRIVEN);
        state.observe(this);
    }

    private void release(int level) {
        for (int position = trail.sizeAt(level); position < trail.size(); position++) {
            phases.save(trail.literal(position));
            activity.offer(Literals.variable(trail.literal(position)));
        }
        state.effort.charge(4L * (trail.size() - trail.sizeAt(level)));
    }

    @Override
    public void refuted(int level) {}

    @Override
    public void analyzed(LearnedRow learned) {
        restarts.noteConflict(learned.glue());
        phases.noteConflict();

        hash.record(learned.size());
    }

    /**
     * Searches until the worker's work reaches the end.
     *
     * @param beforeDecision asked at each fixpoint; it may move the trail, and then returns false
     */
    Outcome run(long workEnd, BooleanSupplier beforeDecision) {
        while (state.work() < workEnd) {
            state.backjumper.propagate();
            if (propagator.isRefuted()) {
                return Outcome.REFUTED;
            }
            if (restarts.isDue()) {
                if (restart()) {
                    return Outcome.NEW_EPOCH;
                }
            } else if (trail.level() < assumptions.size()) {
                if (trail.isFalse(assumptions.getInt(trail.level()))) {
                    return Outcome.FAILED_ASSUMPTION;
                }
                propagator.decide(assumptions.getInt(trail.level()));
                state.effort.charge(HEAP_WORK);
            } else if (!dropAssigned()) {
                return Outcome.SOLUTION;
            } else if (beforeDecision.getAsBoolean()) {
                propagator.decide(phases.literalOf(activity.peek()));
            }
        }
        return Outcome.PAUSED;
    }

    /** Brings a free variable to the top of the heap, and returns whether there is one. */
    private boolean dropAssigned() {
        while (!activity.isEmpty() && !trail.isFree(Literals.positive(activity.peek()))) {
            activity.poll();
            state.effort.charge(HEAP_WORK);
        }
        return !activity.isEmpty();
    }

    /** Keeps the levels that would be decided the same again (van der Tak, Ramos and Heule). */
    private boolean restart() {
        boolean newEpoch = restarts.restart();
        if (newEpoch || state.needsSynchronizing()) {
            state.synchronize();
            return newEpoch;
        }
        int level = Math.min(assumptions.size(), trail.level());
        while (level < trail.level()
                && dropAssigned()
                && activity.isMoreActive(Literals.variable(trail.decisionAt(level + 1)), activity.peek())) {
            level++;
        }
        propagator.backtrack(level);
        return false;
    }
}
