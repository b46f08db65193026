package org.pbcut.worker;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.pbcut.lp.LpEngine;
import org.pbcut.model.Settings;
import org.pbcut.model.Technique;
import org.pbcut.trace.TraceLog;

/**
 * What every worker is given, whatever its problem.
 *
 * @param takeNode counts a node, and is false at the node limit
 * @param modelVariables the number of variables in the user's model
 */
public record SearchContext(
        Settings settings,
        Function<double[], LpEngine> engines,
        BooleanSupplier takeNode,
        MemoryBudget memory,
        int modelVariables,
        TraceLog traceLog) {

    /** For a part of the problem, which is searched on one thread, uncounted and untraced, without some techniques. */
    public SearchContext forPart(Set<Technique> off) {
        Set<Technique> disabled = EnumSet.copyOf(off);
        disabled.addAll(settings.disabled());
        Settings own = settings.toBuilder().threads(1).disabled(disabled).build();
        return new SearchContext(own, engines, () -> true, memory, modelVariables, TraceLog.off());
    }

    public boolean uses(Technique technique) {
        return !settings.disabled().contains(technique);
    }

    public boolean usesHeuristic(Technique technique) {
        return uses(Technique.HEURISTICS) && uses(technique);
    }
}
