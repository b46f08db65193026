package org.pbcut.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The proof of one solve in the VeriPB 3 format, from its header to its conclusion. Values are those of the solver's
 * objective, which is minimised. One thread writes it; a failure to write is an {@link java.io.UncheckedIOException}.
 */
public final class Proof {
    private static final String HEADER = "pseudo-Boolean proof version 3.0";
    private static final String FOOTER = "end pseudo-Boolean proof";

    /** The reason for a bound, which is written out only if it is still the best at the end. */
    public interface Refutation {
        /** Derives a contradiction from {@code objective <= limit} for a limit below the bound, or from no limit. */
        Fact refute(@Nullable BigInteger limit);
    }

    /** A null value says that no wanted solution is left. */
    private record Bound(@Nullable BigInteger value, Refutation reason) {
        boolean exceeds(@Nullable Bound other) {
            return other == null || (other.value != null && (value == null || value.compareTo(other.value) > 0));
        }
    }

    final Lines lines;

    private final ProofText text;
    private final Input input;
    private final boolean audited;
    private final Scope scope;
    private int scopes;
    private @Nullable Bound best;
    private @Nullable Bound bestShort;
    private @Nullable BigInteger lastLimit;
    private Line lastCutoff = new Line(null);

    /** Inside the subproof of a bound that is not the optimum: the limit that it refutes, and the number of its row. */
    private @Nullable BigInteger refutedLimit;

    private long refutedLimitId;

    /**
     * What the proof speaks of.
     *
     * @param rows how many it has, an equation counting twice
     * @param statesObjective whether it has one, be it without any cost
     */
    public record Input(List<String> names, int rows, InputObjective objective, boolean statesObjective) {}

    /** @param audited whether each derived row is stated too, so that a fault shows at the step that made it */
    public Proof(OutputStream out, Input input, boolean audited) {
        this.input = input;
        this.audited = audited;
        text = new ProofText(out, input.rows);
        lines = new Lines(text, input.rows);
        byte[][] names = new byte[input.names.size()][];
        Arrays.setAll(names, variable -> input.names.get(variable).getBytes(StandardCharsets.US_ASCII));
        scope = new Scope(this, names, null);
        text.begin().word(HEADER).breakLine();
        text.sign('f').number(input.rows).endLine();
        text.commit();
    }

    /** Writes a proof that concludes nothing. */
    public static void writeEmpty(OutputStream out) throws IOException {
        String text = HEADER + "\noutput NONE ;\nconclusion NONE ;\n" + FOOTER + " ;\n";
        out.write(text.getBytes(StandardCharsets.US_ASCII));
    }

    /** The scope of the input. */
    public Scope scope() {
        return scope;
    }

    public boolean isAudited() {
        return audited;
    }

    boolean hasObjective() {
        return input.statesObjective;
    }

    int nextScopeNumber() {
        return scopes++;
    }

    public long bytes() {
        return text.bytes();
    }

    public long steps() {
        return lines.written();
    }

    /** The row {@code objective <= limit}, for a limit that a solution has beaten or that the conclusion refutes. */
    Derivation cutoff(BigInteger limit) {
        return input.objective.toSolver(new Fact(scope, cutoffLine(limit)));
    }

    private Line cutoffLine(BigInteger limit) {
        if (!limit.equals(lastLimit)) {
            lastLimit = limit;
            lastCutoff = new Line(new Cutoff(limit));
            lastCutoff.life = Line.Life.LASTING;
        }
        return lastCutoff;
    }

    private final class Cutoff implements Step {
        private final BigInteger limit;

        Cutoff(BigInteger limit) {
            this.limit = limit;
        }

        @Override
        public void listPremises(Consumer<Line> target) {}

        @Override
        public void write(ProofText target) {
            if (refutedLimit == null) {
                target.word("obji").number(valueAbove(limit));
            } else {
                target.word("pol").number(refutedLimitId);
                if (!limit.equals(refutedLimit)) {
                    target.number(valueAbove(limit).subtract(valueAbove(refutedLimit)))
                            .sign('-');
                }
            }
            target.endRow();
        }
    }

    private BigInteger valueAbove(BigInteger limit) {
        return input.objective.toInput(limit.add(BigInteger.ONE));
    }

    /** Takes note of a row that no point satisfies. */
    public void refute(Fact contradiction) {
        noteBound(null, true, limit -> contradiction);
    }

    /**
     * Takes note that every wanted solution has at least this value, or with null that there is none.
     *
     * @param isShort whether the reason takes no time to speak of to write
     */
    public void noteBound(@Nullable BigInteger value, boolean isShort, Refutation reason) {
        Bound bound = new Bound(value, reason);
        best = bound.exceeds(best) ? bound : best;
        bestShort = isShort && bound.exceeds(bestShort) ? bound : bestShort;
    }

    /**
     * Ends the proof, and returns the lower bound that it shows: null if there is no solution.
     *
     * @param solution the best one, over the input's variables
     * @param hurried whether to settle for the best bound that has a short reason
     */
    public @Nullable BigInteger conclude(boolean @Nullable [] solution, boolean hurried) {
        BigInteger value = solution == null ? null : input.objective.valueOf(solution);
        Bound bound = hurried ? bestShort : best;
        BigInteger least = input.objective.leastValue();
        BigInteger lower = bound == null ? least : bound.value == null ? value : bound.value.max(least);
        lower = lower == null || value == null ? lower : lower.min(value);
        long reason = 0;
        if (lower == null) {
            reason = lines.write(Objects.requireNonNull(bound).reason.refute(null).line);
        } else if (input.statesObjective) {
            reason = proveBound(lower, bound == null || lower.equals(least) ? null : bound.reason, lower.equals(value));
        }
        text.begin().word("output NONE").endLine();
        text.word("conclusion");
        if (input.statesObjective) {
            writeValue(lower, text.word("BOUNDS")).sign(':').number(reason);
            writeValue(value, text);
        } else if (lower == null) {
            text.word("UNSAT :").number(reason);
        } else {
            text.word(solution == null ? "NONE" : "SAT");
        }
        if (solution != null) {
            text.sign(':');
            if (solution.length == 0) {
                text.word("~x1"); // the checker takes an empty solution for none
            }
            for (int variable = 0; variable < solution.length; variable++) {
                scope.writeLiteral(text, 2 * variable + (solution[variable] ? 0 : 1));
            }
        }
        text.endLine();
        text.word(FOOTER).endLine();
        text.commit();
        text.flush();
        return lower;
    }

    /** A bound that no solution meets is proved inside a subproof, where its negation stands in for every cutoff. */
    private long proveBound(BigInteger lower, @Nullable Refutation reason, boolean isMet) {
        BigInteger limit = lower.subtract(BigInteger.ONE);
        if (reason != null && isMet) {
            lines.write(cutoffLine(limit));
            return lines.write(reason.refute(limit).line);
        }
        input.objective.atLeast(lower).writeTo(text.begin().word("pbc"), scope);
        lines.stopDeleting();
        refutedLimit = limit;
        refutedLimitId = text.openSubproof();
        text.commit();
        long contradiction = reason == null ? refutedLimitId : lines.write(reason.refute(limit).line);
        text.begin().word("qed :").number(contradiction).endRow();
        return text.commit();
    }

    private ProofText writeValue(@Nullable BigInteger value, ProofText target) {
        return value == null ? target.word("INF") : target.number(input.objective.toInput(value));
    }
}
