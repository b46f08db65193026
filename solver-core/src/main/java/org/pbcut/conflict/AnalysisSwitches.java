package org.pbcut.conflict;

import java.util.Set;
import org.pbcut.model.Settings;
import org.pbcut.model.Technique;

/** Which of pbcut's additions to the paper's analysis are on. Each is the {@link Technique} of the same name. */
record AnalysisSwitches(
        boolean resolventSaturation,
        boolean shortClauses,
        boolean minimization,
        boolean clausalFallback,
        boolean batchedWeakening) {
    static AnalysisSwitches of(Settings settings) {
        Set<Technique> off = settings.disabled();
        return new AnalysisSwitches(
                !off.contains(Technique.RESOLVENT_SATURATION),
                !off.contains(Technique.SHORT_CLAUSES),
                !off.contains(Technique.MINIMIZATION),
                !off.contains(Technique.CLAUSAL_FALLBACK),
                !off.contains(Technique.BATCHED_WEAKENING));
    }
}
