package org.pbcut.model;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Why a model has no solution: some of its constraints and fixed variables that have none by themselves, within some of
 * the bounds. Or why it has no best one: a ray.
 */
public final class Explanation {
    /** What is known of the model and of the set. */
    public enum Verdict {
        /** The set has no solution, and it has one once any member is dropped. */
        IRREDUCIBLE,
        /** The set has no solution, but the search stopped before it had tried to drop every member. */
        POSSIBLY_REDUCIBLE,
        /** The model has a solution. The set is empty, and there is a ray if the model is unbounded. */
        FEASIBLE,
        /** The search stopped before it knew whether the model has a solution. The set is empty. */
        UNKNOWN
    }

    private final Verdict verdict;
    private final List<Constraint> constraints;
    private final List<Variable> fixedVariables;
    private final List<Variable> lowerBounds;
    private final List<Variable> upperBounds;
    private final Map<Variable, BigDecimal> ray;

    /** Bundles a verdict with its set. */
    public Explanation(Verdict verdict, List<Constraint> constraints, List<Variable> fixedVariables) {
        this(verdict, constraints, fixedVariables, List.of(), List.of(), Map.of());
    }

    /** Bundles a verdict with its set, the set's bounds and a ray. */
    public Explanation(
            Verdict verdict,
            List<Constraint> constraints,
            List<Variable> fixedVariables,
            List<Variable> lowerBounds,
            List<Variable> upperBounds,
            Map<Variable, BigDecimal> ray) {
        this.verdict = verdict;
        this.constraints = List.copyOf(constraints);
        this.fixedVariables = List.copyOf(fixedVariables);
        this.lowerBounds = List.copyOf(lowerBounds);
        this.upperBounds = List.copyOf(upperBounds);
        this.ray = Collections.unmodifiableMap(new LinkedHashMap<>(ray));
    }

    /** Returns what is known of the model and of the set. */
    public Verdict verdict() {
        return verdict;
    }

    /** Returns the constraints of the set, in the model's order. */
    public List<Constraint> constraints() {
        return constraints;
    }

    /**
     * Returns the variables whose fixing is in the set, in the model's order. To drop a fixing is to let the variable
     * be 0 or 1. A constant other than those cannot be dropped, and is listed whenever a constraint of the set has it.
     */
    public List<Variable> fixedVariables() {
        return fixedVariables;
    }

    /**
     * Returns the integer and continuous variables whose lower bounds have a part in it, in the model's order. The set
     * has no solution even without all bounds that neither this nor {@link #upperBounds} lists. A listed one is needed,
     * unless that took too much work to decide.
     */
    public List<Variable> lowerBounds() {
        return lowerBounds;
    }

    /** Like {@link #lowerBounds}, for upper bounds. */
    public List<Variable> upperBounds() {
        return upperBounds;
    }

    /** Returns the {@linkplain Result#ray ray} of a model that was found unbounded. It is empty otherwise. */
    public Map<Variable, BigDecimal> ray() {
        return ray;
    }

    @Override
    public String toString() {
        return verdict + " " + constraints.stream().map(Constraint::name).toList() + " " + fixedVariables
                + (lowerBounds.isEmpty() ? "" : ", lower bounds " + lowerBounds)
                + (upperBounds.isEmpty() ? "" : ", upper bounds " + upperBounds)
                + (ray.isEmpty() ? "" : ", ray " + ray);
    }
}
