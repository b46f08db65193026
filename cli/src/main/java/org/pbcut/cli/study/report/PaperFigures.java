package org.pbcut.cli.study.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pbcut.cli.study.analysis.Comparison;
import org.pbcut.cli.study.analysis.Instance;
import org.pbcut.cli.study.analysis.Measure;
import org.pbcut.cli.study.plan.Conditions;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.report.Table.Group;

/** Sets a study under the paper's preset beside the results that Mexi et al. report for SCIP in their section 4. */
record PaperFigures(List<Setting> settings, List<Instance> instances) {
    /** The order of the figures below. */
    private static final List<String> CONFLICTS = List.of("none", "clausal", "saturation", "division", "mir");

    private static final List<Subset> MAIN_RESULTS = List.of(
            new Subset(
                    "all",
                    instance -> true,
                    975,
                    List.of(394, 405, 418, 419, 420),
                    List.of(1.0, 0.92, 0.91, 0.92, 0.91),
                    List.of(1.0, 0.87, 0.88, 0.87, 0.86)),
            new Subset(
                    "affected",
                    Instance::affected,
                    295,
                    List.of(259, 270, 283, 284, 285),
                    List.of(1.0, 0.76, 0.74, 0.74, 0.74),
                    List.of(1.0, 0.71, 0.67, 0.65, 0.64)),
            new Subset(
                    "all-optimal",
                    Instance::allSolved,
                    374,
                    List.of(374, 374, 374, 374, 374),
                    List.of(1.0, 0.88, 0.87, 0.88, 0.88),
                    List.of(1.0, 0.81, 0.77, 0.77, 0.75)));

    /** The paper's Table 3: the rows learned, the percentage that propagated, and their length. */
    static final Map<String, List<String>> USEFULNESS =
            Map.of("clausal", List.of("290.77", "34.54", "82.45"), "mir", List.of("169.61", "58.54", "80.20"));

    /** The paper's Table 1: the percentage of literals weakened. */
    static final Map<String, String> WEAKENED = Map.of("saturation", "99.7", "division", "98.0", "mir", "97.3");

    /** One part of the paper's Table 2, with its quotients over {@code none}. */
    private record Subset(
            String name,
            Predicate<Instance> member,
            int size,
            List<Integer> solved,
            List<Double> time,
            List<Double> nodes) {}

    /** Nothing unless two of the settings are the paper's. */
    Optional<Table> table() {
        List<Integer> shown = IntStream.range(0, settings.size())
                .filter(setting -> placeInPaper(setting) >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(this::placeInPaper))
                .toList();
        if (shown.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(new Table(
                "paper",
                "Beside the paper",
                "The paper's figures are from Table 2 of Mexi et al., for SCIP on 195 models of MIPLIB 2017. Its models,"
                        + " limits and solver differ from this study's. Quotients are over the setting "
                        + settings.get(shown.get(0)).name() + ".",
                List.of("setting", "solved %", "paper", "time quot", "paper", "nodes quot", "95% CI", "paper"),
                MAIN_RESULTS.stream().map(subset -> group(subset, shown)).toList()));
    }

    private Group group(Subset paper, List<Integer> shown) {
        List<Instance> subset = instances.stream().filter(paper.member()).toList();
        int baseline = shown.get(0);
        int base = placeInPaper(baseline);
        List<List<String>> rows = new ArrayList<>();
        for (int setting : shown) {
            int place = placeInPaper(setting);
            Comparison nodes = Measure.NODES.compare(subset, setting, baseline);
            rows.add(List.of(
                    settings.get(setting).name(),
                    Figures.fixed(Figures.PERCENT * Instance.solvedCount(subset, setting) / subset.size(), 1),
                    Figures.fixed(Figures.PERCENT * paper.solved().get(place) / paper.size(), 1),
                    Figures.fixed(
                            Measure.TIME.compare(subset, setting, baseline).quotient(), 2),
                    Figures.fixed(paper.time().get(place) / paper.time().get(base), 2),
                    Figures.fixed(nodes.quotient(), 2),
                    setting == baseline ? "" : Figures.interval(nodes),
                    Figures.fixed(paper.nodes().get(place) / paper.nodes().get(base), 2)));
        }
        return new Group(
                paper.name() + " (" + Names.count(subset.size(), "instance") + "; " + paper.size() + " in the paper)",
                rows);
    }

    /** Negative unless the setting is one of the paper's, with no flag added. */
    private int placeInPaper(int setting) {
        Setting given = settings.get(setting);
        String conflict = given.value("--conflict").orElse("");
        String budget = given.value("--memory-budget").orElse("");
        List<String> plain = List.of(
                "--preset",
                Conditions.PAPER_PRESET,
                "--search",
                "tree",
                "--conflict",
                conflict,
                "--memory-budget",
                budget);
        boolean unchanged = plain.containsAll(given.flags());
        return given.followsThePaper() && unchanged ? CONFLICTS.indexOf(conflict) : -1;
    }
}
