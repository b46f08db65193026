package org.pbcut.cli.explain;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.output.RayText;
import org.pbcut.frontend.Wording;
import org.pbcut.model.Constraint;
import org.pbcut.model.Explanation;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;

/** An explanation for people to read. */
final class ExplanationText {
    private static final int SHOWN_TERMS = 8;
    private static final int SHOWN_NAMES = 8;

    private ExplanationText() {}

    static void write(PrintWriter out, Explanation explanation, @Nullable Model model) {
        out.println(
                switch (explanation.verdict()) {
                    case FEASIBLE ->
                        explanation.ray().isEmpty()
                                ? "The model is feasible, so there is nothing to explain."
                                : "The model is feasible, but unbounded.";
                    case UNKNOWN -> "Stopped before it was known whether the model is infeasible.";
                    case IRREDUCIBLE -> "The model is infeasible. This set has no solution, and needs every member:";
                    case POSSIBLY_REDUCIBLE ->
                        "The model is infeasible. This set has no solution; the search stopped early, so it may not be minimal:";
                });
        if (model == null) {
            return;
        }
        for (Constraint constraint : explanation.constraints()) {
            out.println(Wording.printable("  row " + constraint.name() + ": " + formula(constraint)));
        }
        for (Variable variable : explanation.fixedVariables()) {
            BigDecimal value = model.fixedValue(variable).orElseThrow();
            out.println(Wording.printable("  fixed " + variable.name() + " = " + Wording.plain(value)));
        }
        writeColumns(out, explanation, model);
        RayText.lines(explanation.ray(), model).forEach(out::println);
    }

    /** The kind of some columns, and those of their bounds that have a part in the clash. */
    private record Domain(
            boolean integer,
            @Nullable BigDecimal lower,
            @Nullable BigDecimal upper) {}

    /**
     * Columns that are alike share a line. An integer gets one even without a bound, as being whole may be its part.
     */
    private static void writeColumns(PrintWriter out, Explanation explanation, Model model) {
        Set<Variable> inRows = new HashSet<>();
        for (Constraint constraint : explanation.constraints()) {
            for (int term = 0; term < constraint.expression().size(); term++) {
                inRows.add(constraint.expression().variable(term));
            }
        }
        Set<Variable> lowers = Set.copyOf(explanation.lowerBounds());
        Set<Variable> uppers = Set.copyOf(explanation.upperBounds());
        Map<Domain, List<String>> groups = new LinkedHashMap<>();
        for (Variable variable : model.variables()) {
            Domain domain = new Domain(
                    variable.type() == VariableType.INTEGER
                            && model.fixedValue(variable).isEmpty(),
                    lowers.contains(variable) ? variable.lower().orElseThrow().stripTrailingZeros() : null,
                    uppers.contains(variable) ? variable.upper().orElseThrow().stripTrailingZeros() : null);
            if (domain.lower != null || domain.upper != null || (domain.integer && inRows.contains(variable))) {
                groups.computeIfAbsent(domain, absent -> new ArrayList<>()).add(variable.name());
            }
        }
        groups.forEach((domain, names) ->
                out.println(Wording.printable((domain.integer ? "  with integer " : "  with continuous ")
                        + relation(domain.lower, list(names), domain.upper))));
    }

    private static String list(List<String> names) {
        return names.size() <= SHOWN_NAMES
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, SHOWN_NAMES)) + " (and " + (names.size() - SHOWN_NAMES) + " more)";
    }

    private static String formula(Constraint constraint) {
        String row = relation(
                constraint.lower().orElse(null),
                sum(constraint.expression()),
                constraint.upper().orElse(null));
        String condition = constraint.indicatorValue() ? " = 1 -> " : " = 0 -> ";
        return constraint.indicator().map(indicator -> indicator + condition).orElse("") + row;
    }

    private static String relation(@Nullable BigDecimal lower, String middle, @Nullable BigDecimal upper) {
        if (upper == null) {
            return lower == null ? middle : middle + " >= " + Wording.plain(lower);
        }
        if (lower != null && lower.compareTo(upper) == 0) {
            return middle + " = " + Wording.plain(upper);
        }
        return (lower == null ? "" : Wording.plain(lower) + " <= ") + middle + " <= " + Wording.plain(upper);
    }

    private static String sum(Expression terms) {
        List<String> parts = new ArrayList<>();
        for (int term = 0; term < Math.min(SHOWN_TERMS, terms.size()); term++) {
            BigDecimal size = terms.coefficient(term).abs();
            String sign = terms.coefficient(term).signum() < 0 ? "- " : term > 0 ? "+ " : "";
            parts.add(sign
                    + (size.compareTo(BigDecimal.ONE) == 0 ? "" : Wording.plain(size) + " ")
                    + terms.variable(term));
        }
        if (terms.size() > SHOWN_TERMS) {
            parts.add("+ (" + (terms.size() - SHOWN_TERMS) + " more)");
        }
        return parts.isEmpty() ? "0" : String.join(" ", parts);
    }
}
