package org.pbcut.worker;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.frontend.FailedAudit;
import org.pbcut.propagation.Trail;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;
import org.pbcut.trace.TraceText;

/**
 * The checking mode: holds a known solution against every learned row, cut, fixing and pruned node, for as long as it
 * is wanted. A derivation that cuts it off throws {@link IllegalStateException}.
 */
public final class DebugSolution {
    private final Supplier<@Nullable IntPredicate> witness;
    private final Trail trail;
    private final IntFunction<String> names;
    private final boolean on;
    private long checks;

    /**
     * Is on if there is a known solution now.
     *
     * @param witness gives the literals that hold at the solution, or null once it is no longer wanted. Where the solution
     *     does not decide a variable, both its literals hold.
     */
    public DebugSolution(Supplier<@Nullable IntPredicate> witness, Trail trail, IntFunction<String> names) {
        this.witness = witness;
        this.trail = trail;
        this.names = names;
        on = witness.get() != null;
    }

    public boolean isOn() {
        return on;
    }

    /** The literals that hold at the solution, or null if there is none to check. */
    @Nullable
    IntPredicate literals() {
        return on ? witness.get() : null;
    }

    public long checks() {
        return checks;
    }

    public void checkRow(Row row, String what) {
        IntPredicate holds = literals();
        if (holds == null) {
            return;
        }
        checks++;
        long sum = 0;
        for (int term = 0; term < row.size(); term++) {
            sum += holds.test(row.literal(term)) ? row.coefficient(term) : 0;
        }
        if (sum < row.degree()) {
            String text = TraceText.whole(new MutableRow().set(row), trail, names);
            throw new FailedAudit("the " + what + " " + text + " cuts off the known solution");
        }
    }

    /** Checks that decisions which agree with the known solution have implied nothing against it. */
    public void checkFixings() {
        agreesUpTo(trail.level());
    }

    public void checkPruned(int level) {
        if (agreesUpTo(level)) {
            throw new FailedAudit("a pruned node at level " + level + " holds the known solution");
        }
    }

    private boolean agreesUpTo(int level) {
        IntPredicate holds = literals();
        if (holds == null) {
            return false;
        }
        checks++;
        for (int position = 0; position < trail.sizeAt(level); position++) {
            int literal = trail.literal(position);
            if (trail.isDecision(literal) && holds.test(Literals.not(literal))) {
                return false;
            }
            if (!holds.test(literal)) {
                throw new FailedAudit("fixing " + names.apply(literal) + " cuts off the known solution");
            }
        }
        return true;
    }
}
