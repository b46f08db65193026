package org.pbcut.io.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Limits;
import org.pbcut.io.text.Messages;
import org.pbcut.io.text.Printable;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Variable;
import org.pbcut.rounded.RoundedNumber;

/** A model on its way into a file: what the three writers share. */
public final class Export {
    /** The usual spelling of a side that is no limit. */
    public static final String NO_LIMIT = "1e+30";

    private static final int MOST_PLAIN_ZEROS = 12;

    public final WrittenNames variables;
    /** What the user should know about how the model was written. */
    public final List<String> notes = new ArrayList<>();

    private final Model model;
    private final Syntax syntax;
    private final Messages messages;

    public Export(Model model, Syntax syntax, String target) {
        this.model = model;
        this.syntax = syntax;
        messages = new Messages(target);
        variables = new WrittenNames(
                syntax.naming(),
                "variable",
                model.variables().stream().map(Variable::name).toList());
        if (model.variables().stream().anyMatch(Variable::isHelper)) {
            notes.add(
                    "each helper, such as a product of literals, is written as a variable, with the rows that define it");
        }
    }

    public String name(Variable variable) {
        return variables.get(variable.index());
    }

    public FormatException refusal(String loss, String fix) {
        return messages.error(Messages.NO_LINE, syntax.name() + " would lose " + loss + "; " + fix);
    }

    /** Returns the number with all its digits, and with an exponent where that saves many zeros. */
    public String number(BigDecimal number) throws FormatException {
        BigDecimal shortest = RoundedNumber.shortest(number);
        long exponent = (long) shortest.precision() - shortest.scale() - 1;
        long digits = shortest.scale() > 0 ? Math.max(shortest.precision(), shortest.scale() + 1L) : exponent + 1;
        boolean scientific = syntax.exponents()
                && digits - shortest.precision() > MOST_PLAIN_ZEROS
                && Math.abs(exponent) <= Limits.EXPONENT;
        if ((scientific ? shortest.precision() : digits) > Limits.DIGITS) {
            throw refusal("a number with more digits than the limit of " + Limits.DIGITS, "rescale the model");
        }
        return scientific ? shortest.toString() : shortest.toPlainString();
    }

    /** Returns a variable's bound or fixed value, which MPS and LP would read as infinite from 1e20 on. */
    public String bound(Variable variable, BigDecimal value) throws FormatException {
        if (Decimals.isHuge(value)) {
            throw refusal("a bound of " + Messages.quote(variable.name()) + ", 1e20 or more", "rescale it");
        }
        return number(value);
    }

    /**
     * Returns the rows for MPS or LP, each with one side, equal sides, no side or, for MPS, a range. Any other row
     * becomes two of the same name. A side of 1e20 or more is dropped if it cannot bind, and refused otherwise.
     */
    public List<Constraint> simpleRows() throws FormatException {
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : model.constraints()) {
            BigDecimal lower = finite(row, row.lower().orElse(null), -1);
            BigDecimal upper = finite(row, row.upper().orElse(null), 1);
            BigDecimal width = lower == null || upper == null ? BigDecimal.ZERO : upper.subtract(lower);
            if (width.signum() == 0
                    || (syntax.ranges()
                            && width.signum() > 0
                            && !Decimals.isHuge(width)
                            && isExact(lower, upper, width))) {
                rows.add(withSides(row, lower, upper));
            } else {
                rows.add(withSides(row, lower, null));
                rows.add(withSides(row, null, upper));
            }
        }
        if (rows.size() > model.constraints().size()) {
            notes.add((rows.size() - model.constraints().size()) + " two-sided rows are written as two rows each");
        }
        if (rows.stream().anyMatch(row -> row.indicator().isPresent())) {
            notes.add("the file has indicator rows, which Cbc and GLPK do not read"
                    + (model.isZeroOne() ? "; OPB output has none" : ""));
        }
        return rows;
    }

    public WrittenNames rowNames(List<Constraint> rows) {
        return new WrittenNames(
                syntax.naming(), "row", rows.stream().map(Constraint::name).toList());
    }

    private @Nullable BigDecimal finite(Constraint row, @Nullable BigDecimal side, int direction)
            throws FormatException {
        if (side == null || !Decimals.isHuge(side)) {
            return side;
        }
        BigDecimal extreme = extreme(row.expression(), direction);
        if (extreme == null || extreme.compareTo(side) == direction) {
            throw refusal(
                    "a side of row " + Messages.quote(row.name()) + ", as solvers read 1e20 or more as no limit",
                    model.isZeroOne() ? "write OPB, or rescale the row" : "rescale the row");
        }
        return null;
    }

    /** Returns the largest value of a sum for direction 1, and the smallest for -1; null if there is none. */
    private @Nullable BigDecimal extreme(Expression sum, int direction) {
        BigDecimal extreme = BigDecimal.ZERO;
        for (int term = 0; term < sum.size(); term++) {
            BigDecimal coefficient = sum.coefficient(term);
            Variable variable = sum.variable(term);
            Optional<BigDecimal> bound = coefficient.signum() == direction ? variable.upper() : variable.lower();
            BigDecimal best = model.fixedValue(variable).orElse(bound.orElse(null));
            if (best == null) {
                return null;
            }
            extreme = extreme.add(coefficient.multiply(best));
        }
        return extreme;
    }

    private static Constraint withSides(Constraint row, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
        Constraint copy = Constraint.between(row.name(), lower, row.expression(), upper);
        return row.indicator()
                .map(indicator -> copy.onlyIf(indicator, row.indicatorValue()))
                .orElse(copy);
    }

    /** Returns the model's name, fit for the rest of a line. */
    public String modelName() {
        String name = Printable.of(model.name()).strip();
        return name.substring(0, Math.min(name.length(), Limits.TOKEN / 4));
    }

    /** Returns each variable's cost, zeros included. */
    public BigDecimal[] costs() {
        BigDecimal[] costs = new BigDecimal[model.variables().size()];
        Arrays.fill(costs, BigDecimal.ZERO);
        Expression objective = model.objective();
        for (int term = 0; term < objective.size(); term++) {
            costs[objective.variable(term).index()] = objective.coefficient(term);
        }
        return costs;
    }

    /** A range would not tell how each of two sides was rounded. */
    private static boolean isExact(@Nullable BigDecimal... numbers) {
        return Arrays.stream(numbers).noneMatch(number -> number != null && RoundedNumber.isRounded(number));
    }
}
