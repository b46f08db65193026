package org.pbcut.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.pbcut.propagation.Trail;
import org.pbcut.row.MutableRow;

/** A traced conflict for the eye. */
public final class TraceText {
    static final int MOST_STEPS = 50;
    private static final int MOST_TERMS = 8;
    private static final int LABEL_WIDTH = 13;

    private TraceText() {}

    static List<String> of(TracedConflict conflict) {
        TracedConflict.Analysis analysis = conflict.analysis();
        List<String> lines = new ArrayList<>();
        lines.add("Conflict " + conflict.number() + " at level " + conflict.level() + ", from " + conflict.origin());
        lines.add(labelled("decisions", decisions(conflict.decisions())));
        lines.add("  " + analysis.violated() + " is violated");
        String firstPivot =
                analysis.steps().isEmpty() ? "" : analysis.steps().get(0).pivot();
        addForms(analysis.start(), firstPivot, lines);
        for (TracedConflict.Step step : analysis.steps()
                .subList(0, Math.min(MOST_STEPS, analysis.steps().size()))) {
            lines.add("  " + step.pivot() + " was implied at level " + step.level() + " by " + step.reason());
            addForms(step.rows(), step.pivot(), lines);
        }
        if (analysis.stepCount() > MOST_STEPS) {
            lines.add("  and " + (analysis.stepCount() - MOST_STEPS) + " more steps");
        }
        analysis.remarks().forEach(remark -> lines.add("  " + remark));
        lines.add(labelled("learned", outcome(analysis)));
        if (!conflict.compared().isEmpty()) {
            lines.add("  from the same trail, each setting learns");
            conflict.compared().forEach(other -> lines.add(labelled(other.setting(), outcome(other))));
        }
        return lines;
    }

    /** A row in the user's names, for a message. */
    public static String whole(MutableRow row, Trail trail, IntFunction<String> names) {
        StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
        TracedRow.of(row, trail, trail.size(), names).terms().forEach(term -> sum.add(term(term)));
        return sum + " >= " + row.degree();
    }

    private static String decisions(List<String> all) {
        int hidden = Math.max(0, all.size() - MOST_TERMS);
        return all.isEmpty()
                ? "none"
                : (hidden > 0 ? "(" + hidden + " more), " : "") + String.join(", ", all.subList(hidden, all.size()));
    }

    private static void addForms(List<TracedConflict.Form> forms, String pivot, List<String> lines) {
        for (TracedConflict.Form form : forms) {
            lines.add(labelled(
                    form.stage(),
                    inequality(form.row(), pivot) + "   slack " + form.row().slack()));
        }
    }

    private static String outcome(TracedConflict.Analysis analysis) {
        String effect = analysis.assertionLevel() == null
                ? "nothing is left"
                : analysis.kept() ? "back to level " + analysis.assertionLevel() : "too long to keep";
        return inequality(analysis.learned(), "") + "   " + effect;
    }

    private static String labelled(String label, String text) {
        return "    " + label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + text;
    }

    /** A long row shows the pivot's variable, then its latest false literals, then its heaviest others. */
    private static String inequality(TracedRow row, String pivot) {
        Comparator<TracedRow.Term> dullness = Comparator.comparing(
                        (TracedRow.Term term) -> !variableOf(term.literal()).equals(variableOf(pivot)))
                .thenComparingInt(term -> term.isFalse() ? -Objects.requireNonNull(term.level()) : 1)
                .thenComparingLong(term -> -term.coefficient());
        List<TracedRow.Term> ranked = row.terms().stream().sorted(dullness).toList();
        List<TracedRow.Term> shown = ranked.subList(0, Math.min(MOST_TERMS, ranked.size()));
        List<TracedRow.Term> hidden = ranked.subList(shown.size(), ranked.size());
        StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
        row.terms().stream().filter(shown::contains).forEach(term -> sum.add(term(term)));
        if (!hidden.isEmpty()) {
            long falseOnes = hidden.stream().filter(TracedRow.Term::isFalse).count();
            sum.add("(" + hidden.size() + " more, " + falseOnes + " of them false)");
        }
        return sum + " >= " + row.degree();
    }

    private static String variableOf(String literal) {
        return literal.startsWith("~") ? literal.substring(1) : literal;
    }

    private static String term(TracedRow.Term term) {
        String state = term.value() == null ? "" : "{" + (term.isFalse() ? "F" : "T") + term.level() + "}";
        return (term.coefficient() == 1 ? "" : term.coefficient() + " ") + term.literal() + state;
    }
}
