package org.pbcut.explain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.Constraint;
import org.pbcut.model.Explanation;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;

/**
 * What an explanation chooses from, by number: the model's own constraints, then its fixings to 0 or 1, and after those
 * <em>members</em> the bounds of its integer and continuous variables. The rows that define helpers, the types and
 * other constants are background and always hold.
 */
final class Members {
    private final Model model;
    private final List<Constraint> background = new ArrayList<>();
    private final List<Constraint> members = new ArrayList<>();
    private final List<Variable> fixings = new ArrayList<>();
    private final int constraintCount;

    Members(Model model) {
        this.model = model;
        for (Constraint constraint : model.constraints()) {
            (definesProduct(constraint) ? background : members).add(constraint);
        }
        constraintCount = members.size();
        for (Variable variable : model.variables()) {
            BigDecimal value = model.fixedValue(variable).orElse(null);
            if (value != null && !isOtherConstant(variable)) {
                fixings.add(variable);
                members.add(Constraint.between(variable.name(), value, Expression.sum(List.of(variable)), value));
            }
        }
    }

    private boolean definesProduct(Constraint constraint) {
        int dot = constraint.name().lastIndexOf('.');
        return dot >= 0
                && model.variable(constraint.name().substring(0, dot))
                        .filter(Variable::isHelper)
                        .isPresent();
    }

    private boolean isOtherConstant(Variable variable) {
        BigDecimal value = model.fixedValue(variable).orElse(BigDecimal.ZERO);
        return variable.type() == VariableType.BINARY
                ? value.signum() != 0 && value.compareTo(BigDecimal.ONE) != 0
                : model.fixedValue(variable).isPresent();
    }

    int size() {
        return members.size();
    }

    /** A member as a row. */
    Constraint row(int member) {
        return members.get(member);
    }

    /** The number of a variable's lower bound. That of its upper one comes next. */
    int lowerBoundOf(Variable variable) {
        return size() + 2 * variable.index();
    }

    private boolean isGeneral(Variable variable) {
        return variable.type() != VariableType.BINARY
                && model.fixedValue(variable).isEmpty();
    }

    /** All members and bounds. */
    BitSet all() {
        BitSet all = new BitSet();
        all.set(0, size());
        for (Variable variable : model.variables()) {
            if (isGeneral(variable)) {
                all.set(lowerBoundOf(variable), variable.lower().isPresent());
                all.set(lowerBoundOf(variable) + 1, variable.upper().isPresent());
            }
        }
        return all;
    }

    /** The chosen ones, less the bounds of the variables that no row then has. */
    BitSet withoutIdleBounds(BitSet chosen) {
        BitSet used = new BitSet();
        used.set(0, size());
        List<Constraint> rows = new ArrayList<>(background);
        chosen.get(0, size()).stream().forEach(member -> rows.add(members.get(member)));
        for (Constraint row : rows) {
            for (int term = 0; term < row.expression().size(); term++) {
                int lower = lowerBoundOf(row.expression().variable(term));
                used.set(lower, lower + 2);
            }
        }
        used.and(chosen);
        return used;
    }

    /**
     * A variable's least value, or its greatest, where only the chosen bounds hold and no fixing does; null if none.
     */
    @Nullable
    BigDecimal end(Variable variable, boolean upper, BitSet chosen) {
        if (isOtherConstant(variable)) {
            return model.fixedValue(variable).orElseThrow();
        }
        boolean holds = !isGeneral(variable) || chosen.get(lowerBoundOf(variable) + (upper ? 1 : 0));
        return holds ? (upper ? variable.upper() : variable.lower()).orElse(null) : null;
    }

    /** The model of the chosen members and bounds, without an objective. */
    Model restrictedTo(BitSet chosen) {
        Copy copy = new Copy(0, chosen);
        chosen.get(0, size()).stream().forEach(member -> copy.add(members.get(member), null));
        return copy.builder.build();
    }

    /** The model in which member {@code m} holds only where variable {@code m} is 1. */
    Model withSelectors() {
        Copy copy = new Copy(size(), all());
        for (int member = 0; member < size(); member++) {
            copy.add(members.get(member), copy.selectors.get(member));
        }
        return copy.builder.build();
    }

    Explanation describe(Explanation.Verdict verdict, BitSet chosen) {
        List<Constraint> constraints = new ArrayList<>();
        BitSet fixed = new BitSet();
        for (int member : chosen.get(0, size()).stream().toArray()) {
            if (member >= constraintCount) {
                fixed.set(fixings.get(member - constraintCount).index());
                continue;
            }
            constraints.add(members.get(member));
            Expression terms = members.get(member).expression();
            for (int term = 0; term < terms.size(); term++) {
                if (isOtherConstant(terms.variable(term))) {
                    fixed.set(terms.variable(term).index());
                }
            }
        }
        return new Explanation(
                verdict,
                constraints,
                fixed.stream().mapToObj(model.variables()::get).toList(),
                bounded(chosen, 0),
                bounded(chosen, 1),
                Map.of());
    }

    private List<Variable> bounded(BitSet chosen, int offset) {
        return model.variables().stream()
                .filter(variable -> chosen.get(lowerBoundOf(variable) + offset))
                .toList();
    }

    /** A model under construction that has the variables and the background. Its names are serial numbers. */
    private final class Copy {
        private final Model.Builder builder = Model.builder(model.name());
        private final List<Variable> selectors = new ArrayList<>();
        private final List<Variable> images = new ArrayList<>();
        private int serial;

        Copy(int selectorCount, BitSet chosen) {
            while (selectors.size() < selectorCount) {
                selectors.add(builder.addBinary(nextName()));
            }
            for (Variable variable : model.variables()) {
                Variable image = copyOf(variable, chosen);
                images.add(image);
                if (isOtherConstant(variable)) {
                    builder.fix(image, model.fixedValue(variable).orElseThrow());
                }
            }
            for (Constraint constraint : background) {
                add(constraint, null);
            }
        }

        private Variable copyOf(Variable variable, BitSet chosen) {
            if (!isGeneral(variable)) {
                return builder.addBinary(nextName());
            }
            BigDecimal lower = end(variable, false, chosen);
            BigDecimal upper = end(variable, true, chosen);
            return variable.type() == VariableType.INTEGER
                    ? builder.addInteger(nextName(), lower, upper)
                    : builder.addContinuous(nextName(), lower, upper);
        }

        private String nextName() {
            return Integer.toString(serial++);
        }

        void add(Constraint constraint, @Nullable Variable selector) {
            Expression.Builder terms = Expression.builder();
            Expression original = constraint.expression();
            for (int term = 0; term < original.size(); term++) {
                terms.add(
                        original.coefficient(term),
                        images.get(original.variable(term).index()));
            }
            Constraint row = Constraint.between(
                    nextName(),
                    constraint.lower().orElse(null),
                    terms.build(),
                    constraint.upper().orElse(null));
            Variable indicator = constraint.indicator().orElse(null);
            if (indicator == null) {
                builder.add(selector == null ? row : row.onlyIf(selector, true));
                return;
            }
            Variable image = images.get(indicator.index());
            if (selector == null || isOtherConstant(indicator)) {
                builder.add(row.onlyIf(image, constraint.indicatorValue()));
                return;
            }
            Variable both = constraint.indicatorValue()
                    ? builder.addProduct(nextName(), List.of(selector, image), List.of())
                    : builder.addProduct(nextName(), List.of(selector), List.of(image));
            builder.add(row.onlyIf(both, true));
        }
    }
}
