package org.pbcut.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.pbcut.cli.error.ExitCode;

/**
 * Does what short solves do, so that the launcher can record the classes that they load. The model is a small one. A class that is missed here costs about half a millisecond in each solve that needs it.
 */
final class Rehearsal {
    private static final int PIGEONS = 9;
    private static final int ASSORTED_MODELS = 24;
    private static final int ASSORTED_VARIABLES = 24;
    private static final String KNAPSACK = "min: +4 x1 +5 x2 +7 x3 ;\n+3 x1 +4 x2 +6 x3 >= 7 ;\n";

    private static final String MIXED = """
            Min
             30 p + 41 q + 7 n + 2.5 x + 3 y
            st
             x + y + 2 n >= 17.5
             x - 40 p <= 0
             y - 40 q <= 0
             3 x - 2 y + n <= 9.5
             x + 3 y - 7 n + s = 4
            Binaries
             p q
            Generals
             n
            End
            """;

    private Rehearsal() {}

    /** Returns whether all went well. */
    static boolean play(String model) {
        try {
            Path folder = Files.createTempDirectory("pbcut");
            Path opb = Files.writeString(folder.resolve("pigeons.opb"), pigeons());
            Path knapsack = Files.writeString(folder.resolve("knapsack.opb"), KNAPSACK);
            Path mixed = Files.writeString(folder.resolve("mixed.lp"), MIXED);
            Path lp = folder.resolve("example.lp.gz");
            Path proof = folder.resolve("example.pbp");
            boolean well = run("convert", model, lp.toString())
                    && run("solve", lp.toString(), "--json", "--time-limit", "1")
                    && run("solve", model, "--node-limit", "100", "--search", "cdcl")
                    && run(
                            "solve",
                            opb.toString(),
                            "--conflict=none",
                            "--disable=presolve,symmetry,cuts",
                            "--time-limit=0.5")
                    && run("solve", model, "--node-limit", "100", "--proof", proof.toString())
                    && run("solve", opb.toString(), "--node-limit", "20", "--proof", proof.toString())
                    && run("solve", mixed.toString())
                    && run("solve", mixed.toString(), "--disable", "presolve", "--search", "cdcl")
                    && run("solve", knapsack.toString(), "--disable", "presolve")
                    && run("solve", opb.toString(), "--competition", "--time-limit", "1")
                    && run("solve", opb.toString(), "--disable", "symmetry,cuts", "--node-limit", "100");
            for (int seed = 0; seed < ASSORTED_MODELS && well; seed++) {
                well = run("solve", Files.writeString(opb, assorted(seed)).toString(), "--proof", proof.toString());
            }
            Files.delete(opb);
            Files.delete(knapsack);
            Files.delete(mixed);
            Files.deleteIfExists(lp);
            Files.deleteIfExists(proof);
            Files.deleteIfExists(folder.resolve("example.pbp.opb"));
            Files.delete(folder);
            return well;
        } catch (IOException noTemporaryFolder) {
            return run("solve", model, "--json", "--time-limit", "1");
        }
    }

    private static boolean run(String... line) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return Main.run(nowhere, nowhere, line) == ExitCode.DONE;
    }

    /** Short rows of several kinds, on which most of presolve finds something. */
    private static String assorted(int seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("min:");
        for (int variable = 1; variable <= ASSORTED_VARIABLES; variable++) {
            text.append(' ').append(random.nextInt(5) - 2).append(" x").append(variable);
        }
        for (int row = 0; row < 10 + 2 * seed; row++) {
            int kind = random.nextInt(8);
            int first = random.nextInt(ASSORTED_VARIABLES);
            text.append(" ;\n");
            for (int term = 2 + random.nextInt(kind < 3 ? 2 : 8); term > 0; term--) {
                text.append(kind < 6 ? 1 : 1 + random.nextInt(9)).append(kind == 0 && term == 1 ? " ~x" : " x");
                text.append(1 + (first + term * (1 + kind % 2)) % ASSORTED_VARIABLES)
                        .append(' ');
            }
            text.append(kind == 5 ? ">= 1" : kind < 5 ? "<= 1" : "<= 10");
        }
        return text + " ;\n";
    }

    /** Pigeons and holes, the last of which costs: clauses, equations, cliques and symmetry. */
    private static String pigeons() {
        StringBuilder objective = new StringBuilder("min:");
        StringBuilder rows = new StringBuilder();
        for (int pigeon = 0; pigeon < PIGEONS; pigeon++) {
            objective.append(" +1 x").append((pigeon + 1) * PIGEONS);
            for (int hole = 1; hole <= PIGEONS; hole++) {
                rows.append("+1 x").append(pigeon * PIGEONS + hole).append(' ');
            }
            rows.append("= 1 ;\n");
            for (int variable = 1; variable <= pigeon * PIGEONS; variable++) {
                int rival = pigeon * PIGEONS + 1 + (variable - 1) % PIGEONS;
                rows.append("-1 x")
                        .append(variable)
                        .append(" -1 x")
                        .append(rival)
                        .append(" >= -1 ;\n");
            }
        }
        return objective + " ;\n" + rows;
    }
}
