package org.pbcut.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbcut.EnumerationTest;
import org.pbcut.RandomModel;
import org.pbcut.Solver;
import org.pbcut.io.ModelFiles;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.LpAlgorithm;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Sense;
import org.pbcut.model.Settings;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;
import org.pbcut.model.Variable;
import org.pbcut.presolve.RandomProblems;
import org.pbcut.row.Literals;
import org.pbcut.row.Problem;
import org.pbcut.row.Row;
import org.pbcut.row.WideRow;
import org.pbcut.solve.ProofRequest;
import org.pbcut.solve.Request;
import org.pbcut.solve.Solve;

/** VeriPB checks the proofs of random models under every setting. {@code -Dmodels=N} and {@code -DfirstSeed=N} soak. */
class RandomProofsTest {
    private static final int MODELS = Integer.getInteger("models", 5040);
    private static final long FIRST_SEED = Long.getLong("firstSeed", 0);

    /** What has to have been at work in some proven solves. */
    private static final List<String> EVENTS = List.of(
            "status.OPTIMAL",
            "status.INFEASIBLE",
            "status.NODE_LIMIT",
            "ownFile",
            "heuristics.cheapestPoints",
            "tree.prunedAncestors",
            "fixing.root",
            "fixing.local",
            "cores.found",
            "cores.droppedLiterals",
            "cdcl.lpConflicts",
            "cuts.clique",
            "cuts.cycle",
            "cuts.zeroHalf",
            "cuts.mir",
            "cuts.gomory",
            "presolve.restarts",
            "presolve.equivalences",
            "presolve.dualFixings",
            "presolve.dualSubstitutions",
            "presolve.tightenedRows",
            "presolve.dominatedColumns",
            "presolve.shortenedRows",
            "presolve.rowPairFixings",
            "presolve.slackColumns",
            "presolve.cliqueTightenedRows",
            "presolve.splitRows",
            "presolve.extendedCliques",
            "presolve.probingFixings",
            "presolve.probingEquivalences",
            "presolve.liftedCoefficients",
            "presolve.resolvedVariables",
            "presolve.splitEquations");

    private final Map<String, Long> seen = new TreeMap<>();

    @TempDir
    Path folder;

    @Test
    void everyProofIsAccepted() {
        Checker.require();
        for (long seed = FIRST_SEED; seed < FIRST_SEED + MODELS; seed++) {
            try {
                check(seed);
            } catch (IOException | InterruptedException | RuntimeException | AssertionError failure) {
                throw new AssertionError("seed " + seed, failure);
            }
        }
        for (String event : EVENTS) {
            assertTrue(seen.getOrDefault(event, 0L) >= 3, event + " hardly occurred: " + seen);
        }
    }

    void check(long seed) throws IOException, InterruptedException {
        Random random = new Random(seed * 31 + 0x9E3779B97F4A7C15L * seed);
        int family = random.nextInt(4);
        RandomModel truth = family < 2 ? new RandomModel(seed, 14) : null;
        Model model =
                truth != null ? truth.model : family == 2 ? StructuredModel.of(seed) : modelOf(RandomProblems.of(seed));
        Settings.Builder settings = EnumerationTest.settingsFor(seed).threads(1);
        if (family == 3) {
            settings.disabled(random.nextBoolean() ? Set.of() : Set.of(Technique.PROBING));
        } else if (family == 2) {
            settings.nodeLimit(
                    random.nextInt(4) == 0
                            ? 1 + random.nextInt(30)
                            : settings.build().lpAlgorithm() == LpAlgorithm.DUAL ? 5000 : 40);
        }
        Path modelFile = null;
        if (truth == null && random.nextBoolean()) {
            modelFile = folder.resolve("model.opb");
            ModelFiles.write(modelFile, model);
            model = ModelFiles.read(modelFile);
        }
        Path proof = folder.resolve("proof.pbp");
        Result result = solve(model, settings.build(), new ProofRequest(proof, modelFile, random.nextBoolean()));
        if (truth != null) {
            EnumerationTest.assertRight(truth, result);
        }
        Path input = result.proofInput().orElseThrow();
        assertEquals(expectedVerdict(model, result, input), Checker.verdict(input, proof));
        if (random.nextInt(4) == 0) {
            assertSameSearchUnlogged(model, settings, result);
        }
        result.counters().keySet().forEach(name -> seen.merge(name, 1L, Long::sum));
        seen.merge("status." + result.status(), 1L, Long::sum);
        seen.merge(input.equals(modelFile) ? "ownFile" : "besideFile", 1L, Long::sum);
    }

    private static Result solve(Model model, Settings settings, ProofRequest proof) {
        return Solve.run(new Request(
                model,
                settings,
                new SolveListener() {},
                Map.of(),
                null,
                null,
                () -> false,
                Request.enginesOf(settings),
                proof,
                null,
                false,
                Map.of()));
    }

    private static void assertSameSearchUnlogged(Model model, Settings.Builder settings, Result logged) {
        Set<Technique> off = EnumSet.of(
                Technique.SYMMETRY,
                Technique.REMAINDERS,
                Technique.DYNAMIC_PROGRAMMING,
                Technique.LIFTED_COVERS,
                Technique.LATE_DUAL_REDUCTIONS);
        off.addAll(settings.build().disabled());
        Result unlogged = new Solver(model, settings.disabled(off).build()).solve();
        assertEquals(unlogged.fingerprint(), logged.fingerprint());
        assertEquals(unlogged.lpIterations(), logged.lpIterations());
    }

    private static String expectedVerdict(Model model, Result result, Path input) throws IOException {
        if (Files.readAllLines(input).stream().noneMatch(line -> line.startsWith("min:"))) {
            return result.status() == Status.INFEASIBLE
                    ? "UNSATISFIABLE"
                    : result.solution().isPresent() ? "SATISFIABLE" : "NO CONCLUSION";
        }
        return "BOUNDS " + written(model, result.bound()) + " <= obj <= " + written(model, result.objective());
    }

    /** These models have integer costs, and a constant that is left out if it is a fraction. */
    private static String written(Model model, Optional<BigDecimal> value) {
        BigDecimal omitted = model.objectiveConstant().remainder(BigDecimal.ONE).signum() == 0
                ? BigDecimal.ZERO
                : model.objectiveConstant();
        return value.map(known -> known.subtract(omitted))
                .map(known -> (model.sense() == Sense.MAXIMIZE ? known.negate() : known)
                        .toBigIntegerExact()
                        .toString())
                .orElse("INF");
    }

    private static Model modelOf(Problem problem) {
        Model.Builder builder = Model.builder("presolve");
        List<Variable> variables = new ArrayList<>();
        Expression.Builder costs = Expression.builder();
        for (int variable = 0; variable < problem.variableCount(); variable++) {
            variables.add(builder.addBinary("x" + (variable + 1)));
            costs.add(new BigDecimal(problem.objective().cost(variable)), variables.get(variable));
        }
        List<WideRow> rows = new ArrayList<>(problem.wideRows());
        for (Row row : problem.rows()) {
            WideRow.Builder wide = new WideRow.Builder().addDegree(BigInteger.valueOf(row.degree()));
            for (int term = 0; term < row.size(); term++) {
                wide.addTerm(BigInteger.valueOf(row.coefficient(term)), row.literal(term));
            }
            rows.add(wide.build());
        }
        for (WideRow row : rows) {
            Expression.Builder sum = Expression.builder();
            BigInteger side = row.degree();
            for (int term = 0; term < row.size(); term++) {
                boolean positive = Literals.isPositive(row.literal(term));
                BigInteger coefficient =
                        positive ? row.coefficient(term) : row.coefficient(term).negate();
                sum.add(new BigDecimal(coefficient), variables.get(Literals.variable(row.literal(term))));
                side = positive ? side : side.add(coefficient);
            }
            builder.add(Constraint.between("r" + rows.indexOf(row), new BigDecimal(side), sum.build(), null));
        }
        return builder.objective(
                        Sense.MINIMIZE,
                        costs.build(),
                        new BigDecimal(problem.objective().offset()))
                .build();
    }
}
