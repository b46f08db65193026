package org.pbcut.cli.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pbcut.cli.output.ColumnCounts;
import org.pbcut.frontend.GivenValues;
import org.pbcut.frontend.Wording;
import org.pbcut.io.ListedValues;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;

/**
 * Finds the faults of a listed solution. An unlisted variable is 0. Floating-point solvers write values like
 * 0.9999999997, so those are rounded first; the rows are then held against the rounded point in exact arithmetic.
 */
final class SolutionCheck {
    /** Six digits, the fewest that solvers print, leave a row of some terms within this tolerance. */
    private static final BigDecimal COARSEST_PRINT = new BigDecimal("1e-4");
    /** Solvers that compute in doubles still write integers below this exactly. */
    private static final BigDecimal EXACT_IN_DOUBLES = new BigDecimal("1e15");
    /** The share of the objective's terms that a sum in doubles may lose to cancellation. */
    private static final BigDecimal CANCELLATION = new BigDecimal("1e-13");

    private final Model model;
    private final ListedValues listed;
    private final BigDecimal tolerance;
    private final Solution point;
    private final List<String> valueFaults = new ArrayList<>();
    private int roundedCount;

    SolutionCheck(Model model, ListedValues listed, BigDecimal tolerance) {
        this.model = model;
        this.listed = listed;
        this.tolerance = tolerance;
        point = GivenValues.point(model, listed.values(), tolerance);
        for (Variable variable : model.variables()) {
            BigDecimal miss = deviation(variable);
            if (miss.compareTo(GivenValues.REACH) > 0) {
                valueFaults.add(describe(variable));
            } else if (miss.signum() > 0) {
                roundedCount++;
            }
        }
    }

    int roundedCount() {
        return roundedCount;
    }

    String objective() {
        return Wording.plain(point.objective());
    }

    /** Returns a line for each fault. Rows are judged only once every value is one that its variable can take. */
    List<String> faults() {
        if (!valueFaults.isEmpty()) {
            return valueFaults;
        }
        List<String> faults = new ArrayList<>();
        for (Constraint row : point.violated(tolerance)) {
            BigDecimal activity = point.value(row.expression());
            boolean below =
                    row.lower().isPresent() && activity.compareTo(row.lower().get()) < 0;
            BigDecimal side = (below ? row.lower() : row.upper()).orElseThrow();
            faults.add("row " + quote(row.name()) + " is violated by "
                    + Wording.plain(activity.subtract(side).abs()) + ": " + Wording.plain(activity)
                    + (below ? " < " : " > ")
                    + Wording.plain(side));
        }
        BigDecimal claimed = listed.objective().orElse(null);
        if (claimed != null && !isObjective(claimed)) {
            faults.add(
                    "the file claims the objective " + Wording.plain(claimed) + ", but its values give " + objective());
        }
        return faults;
    }

    /**
     * Returns the least power of ten at which continuous values pass as printed with too few digits, if there is one.
     */
    Optional<BigDecimal> sufficientTolerance() {
        if (valueFaults.isEmpty() && ColumnCounts.of(model).continuous() > 0) {
            for (BigDecimal wider = Settings.defaults().tolerance();
                    wider.compareTo(COARSEST_PRINT) <= 0;
                    wider = wider.movePointRight(1)) {
                if (wider.compareTo(tolerance) > 0
                        && new SolutionCheck(model, listed, wider).faults().isEmpty()) {
                    return Optional.of(wider);
                }
            }
        }
        return Optional.empty();
    }

    private BigDecimal listedValue(Variable variable) {
        return listed.values().getOrDefault(variable, BigDecimal.ZERO);
    }

    private BigDecimal deviation(Variable variable) {
        boolean derived = variable.isHelper() && !listed.values().containsKey(variable);
        return derived
                ? BigDecimal.ZERO
                : listedValue(variable).subtract(point.value(variable)).abs();
    }

    private String describe(Variable variable) {
        boolean forced = variable.isHelper() || model.fixedValue(variable).isPresent();
        return "variable " + quote(variable.name()) + " is " + Wording.plain(listedValue(variable))
                + (listed.values().containsKey(variable) ? "" : " (not listed)")
                + ", but must be " + (forced ? Wording.plain(point.value(variable)) : domain(variable));
    }

    private static String domain(Variable variable) {
        if (variable.type() == VariableType.BINARY) {
            return "0 or 1";
        }
        String range = variable.lower().map(Wording::plain).orElse("-inf") + ".."
                + variable.upper().map(Wording::plain).orElse("inf");
        return (variable.type() == VariableType.INTEGER ? "an integer in " : "in ") + range;
    }

    private boolean isContinuous(Variable variable) {
        return variable.type() == VariableType.CONTINUOUS
                && model.fixedValue(variable).isEmpty();
    }

    /** Allows for the digits that the writer dropped and for the values that were rounded here. */
    private boolean isObjective(BigDecimal claimed) {
        BigDecimal actual = point.objective();
        boolean exact = isInteger(actual) && isInteger(claimed) && actual.abs().compareTo(EXACT_IN_DOUBLES) < 0;
        Expression costs = model.objective();
        for (int term = 0; term < costs.size(); term++) {
            exact &= !isContinuous(costs.variable(term));
        }
        BigDecimal slack = exact ? BigDecimal.ZERO : actual.abs().multiply(GivenValues.REACH);
        for (int term = 0; term < costs.size(); term++) {
            Variable variable = costs.variable(term);
            BigDecimal share = isContinuous(variable) ? tolerance.max(CANCELLATION) : CANCELLATION;
            BigDecimal noise =
                    exact ? BigDecimal.ZERO : point.value(variable).abs().multiply(share);
            slack = slack.add(
                    costs.coefficient(term).abs().multiply(deviation(variable).add(noise)));
        }
        return claimed.subtract(actual).abs().compareTo(slack) <= 0;
    }

    private static boolean isInteger(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }

    private static String quote(String name) {
        return "'" + Wording.printable(name) + "'";
    }
}
