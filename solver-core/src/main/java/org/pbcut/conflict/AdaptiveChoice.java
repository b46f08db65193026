package org.pbcut.conflict;

import java.util.List;
import java.util.Locale;
import org.pbcut.model.AdaptiveRule;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.row.Effort;
import org.pbcut.row.MutableRow;

/**
 * Chooses the reduction anew at each step, as the paper's conclusion proposes: it tries them all on the reason, and
 * keeps the one whose resolvent an {@link AdaptiveRule} likes best.
 */
final class AdaptiveChoice {
    /** The first wins a tie. */
    private static final List<ConflictAnalysis> SETTINGS = List.of(
            ConflictAnalysis.MIR, ConflictAnalysis.DIVISION, ConflictAnalysis.SATURATION, ConflictAnalysis.CMIR);

    /** Reduces a reason. */
    interface Reducer {
        void reduce(Reduction reduction, MutableRow reason, int pivotLiteral);
    }

    private final AdaptiveRule rule;
    private final Reducer reducer;
    private final Resolvent resolvent;
    private final Effort effort;
    private final List<Reduction> reductions =
            SETTINGS.stream().map(Reduction::of).toList();
    private final List<String> counters = SETTINGS.stream()
            .map(setting -> "adaptive." + setting.name().toLowerCase(Locale.ROOT))
            .toList();
    private final MutableRow trial = new MutableRow();

    AdaptiveChoice(AdaptiveRule rule, Reducer reducer, Resolvent resolvent, Effort effort) {
        this.rule = rule;
        this.reducer = reducer;
        this.resolvent = resolvent;
        this.effort = effort;
    }

    Reduction choose(MutableRow reason, int pivotLiteral) {
        Resolvent.Preview best = null;
        int chosen = 0;
        for (int index = 0; index < reductions.size(); index++) {
            reducer.reduce(reductions.get(index), trial.set(reason).derivedBy(null), pivotLiteral);
            Resolvent.Preview preview = resolvent.preview(trial, pivotLiteral);
            if (best == null || isBetter(preview, best)) {
                best = preview;
                chosen = index;
            }
        }
        effort.count(counters.get(chosen), 1);
        return reductions.get(chosen);
    }

    private boolean isBetter(Resolvent.Preview one, Resolvent.Preview other) {
        int order = switch (rule) {
            case SLACK -> 0;
            case LENGTH -> Integer.compare(one.growth(), other.growth());
            case COEFFICIENTS -> Long.compare(one.total(), other.total());
        };
        return order != 0
                ? order < 0
                : (double) one.slack() * (double) other.total() < (double) other.slack() * (double) one.total();
    }
}
