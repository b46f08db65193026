package org.pbcut.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Builds {@link Model#relaxation}. */
final class Relaxer {
    private final Model model;
    private final Model.Builder builder;
    private final List<Variable> images = new ArrayList<>();

    private Relaxer(Model model) {
        this.model = model;
        builder = Model.builder(model.name());
    }

    static Model relax(Model model) {
        return new Relaxer(model).build();
    }

    private Model build() {
        for (Variable variable : model.variables()) {
            Bounds bounds = model.columns.relaxedBounds(variable);
            images.add(builder.addContinuous(variable.name(), bounds.lower(), bounds.upper()));
        }
        for (Constraint row : model.constraints()) {
            Variable indicator = row.indicator().orElse(null);
            if (indicator == null || isHeldAt(images.get(indicator.index()), row.indicatorValue())) {
                builder.add(Constraint.between(
                        row.name(),
                        row.lower().orElse(null),
                        image(row.expression()),
                        row.upper().orElse(null)));
            }
        }
        return builder.objective(model.sense(), image(model.objective()), model.objectiveConstant())
                .build();
    }

    private static boolean isHeldAt(Variable variable, boolean one) {
        Predicate<BigDecimal> there = bound -> bound.compareTo(one ? BigDecimal.ONE : BigDecimal.ZERO) == 0;
        return variable.lower().filter(there).isPresent()
                && variable.upper().filter(there).isPresent();
    }

    private Expression image(Expression sum) {
        Expression.Builder terms = Expression.builder();
        for (int term = 0; term < sum.size(); term++) {
            terms.add(sum.coefficient(term), images.get(sum.variable(term).index()));
        }
        return terms.build();
    }
}
