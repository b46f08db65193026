package org.pbcut.cli.study.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pbcut.cli.study.plan.KnownValue;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.cli.study.store.SolverOutput;

/**
 * Checks each run against the known value and against the best solution that any run of its model found. A run that
 * stopped early is checked too: its solution and its bound are claims like any other.
 */
public final class AnswerCheck {
    /** Published values are rounded, and come from solvers that work with tolerances. */
    private static final BigDecimal PUBLISHED_TOLERANCE = new BigDecimal("1e-6");
    /** The gap within which a fractional objective is called optimal. */
    private static final BigDecimal OWN_TOLERANCE = new BigDecimal("1e-9");

    private AnswerCheck() {}

    private record Answer(String source, SolverOutput output) {
        BigDecimal objective() {
            return Objects.requireNonNull(output.objective());
        }

        /** Lower is better, whatever the sense. */
        BigDecimal cost(BigDecimal value) {
            return output.maximizes() ? value.negate() : value;
        }

        boolean isWorse(BigDecimal value, BigDecimal than, BigDecimal tolerance) {
            BigDecimal scale = value.abs().max(than.abs()).max(BigDecimal.ONE);
            return cost(value).subtract(cost(than)).compareTo(tolerance.multiply(scale)) > 0;
        }

        /** Whether this run denies that a solution of this value exists. */
        boolean rulesOut(BigDecimal value, BigDecimal optimumTolerance, BigDecimal boundTolerance) {
            BigDecimal bound = output.bound();
            return output.infeasible()
                    || (output.optimal() && isWorse(objective(), value, optimumTolerance))
                    || (bound != null && isWorse(bound, value, boundTolerance));
        }

        /** Whether this run denies that solutions get better without limit. */
        boolean rulesOutUnbounded() {
            return output.infeasible() || output.optimal() || output.bound() != null;
        }

        String claim() {
            BigDecimal objective = output.objective();
            BigDecimal bound = output.bound();
            return source + " reports " + output.status()
                    + (objective == null ? "" : ", objective " + objective.toPlainString())
                    + (bound == null ? "" : ", bound " + bound.toPlainString());
        }
    }

    /** One sentence for each run that is contradicted. */
    public static List<String> disagreements(Collection<RunResult> results, Map<String, KnownValue> known) {
        Map<String, List<Answer>> byModel = new LinkedHashMap<>();
        for (RunResult result : results) {
            SolverOutput output = result.output();
            if (output != null) {
                byModel.computeIfAbsent(result.instance(), model -> new ArrayList<>())
                        .add(new Answer(result.setting() + " with seed " + result.seed(), output));
            }
        }
        List<String> found = new ArrayList<>();
        byModel.forEach((model, answers) -> {
            Optional<Answer> best = answers.stream()
                    .filter(answer -> answer.output().objective() != null)
                    .min(Comparator.comparing(answer -> answer.cost(answer.objective())));
            Optional<Answer> unbounded = answers.stream()
                    .filter(answer -> answer.output().unbounded())
                    .findFirst();
            for (Answer answer : answers) {
                Optional.ofNullable(known.get(model))
                        .filter(value -> contradicts(answer, value))
                        .map(value -> "the .solu file says " + describe(value))
                        .or(() -> best.filter(other -> contradicts(answer, other))
                                .map(other -> other.source() + " found a solution of "
                                        + other.objective().toPlainString()))
                        .or(() -> unbounded
                                .filter(other -> answer.rulesOutUnbounded())
                                .map(other -> other.source() + " found it unbounded"))
                        .ifPresent(reason -> found.add(model + ": " + answer.claim() + ", but " + reason));
            }
        });
        return found;
    }

    private static boolean contradicts(Answer answer, KnownValue known) {
        SolverOutput output = answer.output();
        boolean hasSolution = output.objective() != null;
        return switch (known.kind()) {
            case INFEASIBLE -> hasSolution;
            case UNBOUNDED -> answer.rulesOutUnbounded();
            case FEASIBLE -> output.infeasible();
            case BEST -> answer.rulesOut(known.value(), PUBLISHED_TOLERANCE, PUBLISHED_TOLERANCE);
            case OPTIMUM ->
                output.unbounded()
                        || (hasSolution && answer.isWorse(known.value(), answer.objective(), PUBLISHED_TOLERANCE))
                        || answer.rulesOut(known.value(), PUBLISHED_TOLERANCE, PUBLISHED_TOLERANCE);
        };
    }

    private static boolean contradicts(Answer answer, Answer best) {
        boolean exact = answer.output().optimal()
                && answer.output().continuousColumns() == 0
                && isInteger(answer.objective())
                && isInteger(best.objective());
        return answer.rulesOut(best.objective(), exact ? BigDecimal.ZERO : OWN_TOLERANCE, OWN_TOLERANCE);
    }

    private static boolean isInteger(BigDecimal value) {
        return value.stripTrailingZeros().scale() <= 0;
    }

    private static String describe(KnownValue known) {
        return switch (known.kind()) {
            case OPTIMUM -> "the optimum is " + known.value().toPlainString();
            case BEST -> "a solution of " + known.value().toPlainString() + " exists";
            case FEASIBLE -> "a solution exists";
            case INFEASIBLE -> "it is infeasible";
            case UNBOUNDED -> "it is unbounded";
        };
    }
}
