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
import org.pbcut.Solver;
import org.pbcut.io.ModelFiles;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;

/**
 * Measures what each technique saves, by counted work; {@code docs/techniques-measured.md} has the rule. The arguments are a work
 * limit, the switches or {@code all}, and lists of models.
 */
final class Ablation {
    private static final int SEEDS = 3;

    /** A technique that saves a quarter of the work takes this much more without it. */
    private static final double WORTHWHILE = 4.0 / 3;

    /** On a model that stays unsolved, a gap counts as wider from this factor on. */
    private static final double WIDER_GAP = 1.1;

    /** Differences in so little work are over before a user notices. */
    private static final long LEAST_WORK = 2_000_000;

    private static final Set<Status> SOLVED = Set.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);

    private Ablation() {}

    public static void main(String[] arguments) throws IOException {
        long limit = (long) Double.parseDouble(arguments[0]);
        List<Technique> switches = new ArrayList<>(List.of(Technique.values()));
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

    /** The switches without which no seed catches up with the default, though it gets that much more work. */
    private static String measure(Model model, long limit, List<Technique> switches) {
        List<Result> defaults = IntStream.range(0, SEEDS)
                .mapToObj(seed -> solve(model, seed, limit, Set.of()))
                .toList();
        return switches.stream()
                .filter(off -> IntStream.range(0, SEEDS).allMatch(seed -> lags(model, seed, off, defaults.get(seed))))
                .map(Technique::name)
                .collect(Collectors.joining(" "));
    }

    private static boolean lags(Model model, int seed, Technique off, Result usual) {
        Result without =
                solve(model, seed, (long) (WORTHWHILE * (double) Math.max(LEAST_WORK, usual.work())), Set.of(off));
        return !SOLVED.contains(without.status())
                && (SOLVED.contains(usual.status())
                        || Math.min(1, without.gap()) > WIDER_GAP * Math.min(1, usual.gap()));
    }

    private static Result solve(Model model, int seed, long limit, Set<Technique> off) {
        return new Solver(
                        model,
                        Settings.builder()
                                .seed(seed)
                                .workLimit(limit)
                                .disabled(off)
                                .build())
                .solve();
    }
}
