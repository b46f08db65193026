package org.pbcut.solve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbcut.io.ModelFiles;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;
import org.pbcut.tuning.Speciality;

/**
 * Measures what each technique saves, by counted work; {@code docs/techniques-measured.md} has the rule. The arguments are a work
 * limit, the switches or {@code all}, and lists of models.
 */
final class Ablation {
    private static final int SEEDS = 3;

    /** A technique that saves a quarter of the work takes this much more without it. */
    private static final double WORTHWHILE = 4.0 / 3;

    /** Differences in so little work are over before a user notices. */
    private static final long LEAST_WORK = 2_000_000;

    private static final Set<Status> SOLVED = Set.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);

    private Ablation() {}

    public static void main(String[] arguments) throws IOException {
        long limit = (long) Double.parseDouble(arguments[0]);
        List<Enum<?>> switches = new ArrayList<>(List.of(Technique.values()));
        switches.addAll(List.of(Speciality.values()));
        switches.removeIf(name ->
                !arguments[1].equals("all") && !List.of(arguments[1].split(",")).contains(name.name()));
        Map<String, Path> models = new TreeMap<>();
        for (String list : List.of(arguments).subList(2, arguments.length)) {
            for (String line : Files.readAllLines(Path.of(list))) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    Path file = Path.of(list).resolveSibling(line.strip());
                    models.put(file.getFileName().toString().replaceAll("\\.(mps|opb|wbo|lp).*", ""), file);
                }
            }
        }
        new ArrayList<>(models.keySet()).parallelStream().forEach(name -> {
            try {
                System.out.println(name + "\t" + measure(ModelFiles.read(models.get(name)), limit, switches));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        });
    }

    /** The switches without which every seed takes that much more work, or "unsolved". */
    private static String measure(Model model, long limit, List<Enum<?>> switches) {
        long[] work = new long[SEEDS];
        for (int seed = 0; seed < SEEDS; seed++) {
            Result result = solve(model, seed, limit, null);
            if (!SOLVED.contains(result.status())) {
                return "unsolved";
            }
            work[seed] = Math.max(LEAST_WORK, result.work());
        }
        return switches.stream()
                .filter(off -> IntStream.range(0, SEEDS)
                        .allMatch(seed ->
                                !SOLVED.contains(solve(model, seed, (long) (WORTHWHILE * (double) work[seed]), off)
                                        .status())))
                .map(Enum::name)
                .collect(Collectors.joining(" "));
    }

    private static Result solve(Model model, int seed, long limit, Enum<?> off) {
        Settings settings = Settings.builder()
                .seed(seed)
                .workLimit(limit)
                .disabled(off instanceof Technique technique ? Set.of(technique) : Set.of())
                .build();
        return Solve.run(new Request(
                model,
                settings,
                new SolveListener() {},
                Map.of(),
                null,
                null,
                () -> false,
                Request.enginesOf(settings),
                null,
                null,
                off instanceof Speciality speciality ? Set.of(speciality) : Set.of()));
    }
}
