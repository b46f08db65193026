package org.pbcut.cli.study.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbcut.cli.study.analysis.Instance;
import org.pbcut.cli.study.analysis.ShiftedMean;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.report.Summary.Section;
import org.pbcut.cli.study.report.Table.Group;
import org.pbcut.cli.study.store.SolverOutput;

/** What the settings learn: Tables 1 and 3 of Mexi et al. (section 4). */
record LearningTables(List<Setting> settings, List<Instance> instances) {
    private static final int LEAST_TREE_NODES = 100;

    /** The solver's counters of analysed conflicts, in the order of the table's columns. */
    private static final List<String> ORIGINS = List.of(
            "conflicts.propagation",
            "conflicts.lp",
            "conflicts.strongBranching",
            "conflicts.heuristic",
            "conflicts.cdcl");

    /** An instance with a failed run lacks figures, and so counts in none of these. */
    LearningTables {
        instances =
                instances.stream().filter(instance -> !instance.hasFailure()).toList();
    }

    /** Tells of the settings that drop most of what they derive, since their figures say little about their reduction. */
    List<Section> droppedRows() {
        List<String> shares = new ArrayList<>();
        boolean paper = false;
        for (int setting = 0; setting < settings.size(); setting++) {
            List<SolverOutput> runs = outputs(instances, setting);
            long dropped =
                    runs.stream().mapToLong(run -> run.conflicts().tooLong()).sum();
            long kept =
                    runs.stream().mapToLong(run -> run.conflicts().learned()).sum();
            if (dropped > kept) {
                shares.add(settings.get(setting).name() + " "
                        + Figures.fixed(Figures.PERCENT * dropped / (dropped + kept), 0) + "%");
                paper |= settings.get(setting).followsThePaper();
            }
        }
        String text =
                "Dropped, of all rows derived: " + String.join(", ", shares) + ". So the verdict says little about"
                        + " what these settings could learn."
                        + (paper
                                ? " The paper's preset keeps only rows of under 15% of the model's variables, which on a small"
                                        + " model is very few. Use larger models, or the default preset."
                                : "");
        return shares.isEmpty() ? List.of() : List.of(Section.prose("Most learned rows were too long", List.of(text)));
    }

    Table usefulness() {
        List<Integer> every = IntStream.range(0, settings.size()).boxed().toList();
        List<Group> groups = new ArrayList<>(List.of(usefulnessGroup("any path", every, instance -> true)));
        List<String> names = settings.stream().map(Setting::name).toList();
        int clausal = names.indexOf("clausal");
        int mir = names.indexOf("mir");
        if (clausal >= 0 && mir >= 0) {
            groups.add(usefulnessGroup(
                    "clausal and mir on the same path, as in the paper",
                    List.of(clausal, mir),
                    instance -> instance.samePath(clausal, mir)));
            if (settings.get(mir).followsThePaper()) {
                groups.add(new Group("the paper's Table 3", List.of(papersRow("clausal"), papersRow("mir"))));
            }
        }
        return new Table(
                "usefulness",
                "Usefulness of learned rows",
                "Over the instances on which one of the settings shown needs " + LEAST_TREE_NODES + " nodes or more and"
                        + " one learns a row. Learned rows are a shifted geometric mean (shift 100); the rest"
                        + " are averages over runs. Shortened and too long are shares of the conflicts analysed.",
                List.of(
                        "setting",
                        "learned",
                        "propagated %",
                        "literals",
                        "non-clausal %",
                        "shortened %",
                        "too long %",
                        "time %"),
                groups);
    }

    private static List<String> papersRow(String name) {
        List<String> row = new ArrayList<>(List.of(name));
        row.addAll(Objects.requireNonNull(PaperFigures.USEFULNESS.get(name)));
        row.addAll(Collections.nCopies(4, Figures.NONE));
        return row;
    }

    private Group usefulnessGroup(String name, List<Integer> shown, Predicate<Instance> member) {
        List<Instance> subset = instances.stream()
                .filter(member)
                .filter(instance ->
                        shown.stream().map(instance::output).anyMatch(run -> run.nodes() >= LEAST_TREE_NODES))
                .filter(instance -> shown.stream()
                        .map(instance::output)
                        .anyMatch(run -> run.conflicts().learned() > 0))
                .toList();
        List<List<String>> rows = shown.stream()
                .map(setting -> usefulnessRow(settings.get(setting).name(), outputs(subset, setting)))
                .toList();
        return new Group(name + " (" + Figures.size(subset) + ")", subset.isEmpty() ? List.of() : rows);
    }

    private static List<String> usefulnessRow(String name, List<SolverOutput> runs) {
        ToDoubleFunction<SolverOutput> learned = run -> run.conflicts().learned();
        ToDoubleFunction<SolverOutput> analyzed = run -> run.conflicts().analyzed();
        double length = runs.stream()
                .filter(run -> run.conflicts().learned() > 0)
                .mapToDouble(run -> run.conflicts().meanLength())
                .average()
                .orElse(Double.NaN);
        return List.of(
                name,
                Figures.fixed(ShiftedMean.COUNTS.of(runs.stream().mapToDouble(learned)), 1),
                meanShare(runs, run -> run.conflicts().propagated(), learned),
                Figures.fixed(length, 1),
                meanShare(runs, run -> run.conflicts().nonClausal(), learned),
                meanShare(runs, run -> run.conflicts().shortened(), analyzed),
                meanShare(runs, run -> run.conflicts().tooLong(), analyzed),
                meanShare(runs, run -> run.conflicts().seconds(), SolverOutput::seconds));
    }

    Table origins() {
        List<List<String>> rows = new ArrayList<>();
        ToDoubleFunction<SolverOutput> all = run ->
                ORIGINS.stream().mapToDouble(origin -> count(run, origin)).sum();
        for (int setting = 0; setting < settings.size(); setting++) {
            List<SolverOutput> runs = outputs(instances, setting).stream()
                    .filter(run -> all.applyAsDouble(run) > 0)
                    .toList();
            if (!runs.isEmpty()) {
                List<String> row =
                        new ArrayList<>(List.of(settings.get(setting).name(), Integer.toString(runs.size())));
                ORIGINS.forEach(origin -> row.add(meanShare(runs, run -> count(run, origin), all)));
                rows.add(row);
            }
        }
        return new Table(
                "origins",
                "Where the conflicts arose",
                rows.isEmpty()
                        ? "No run counted a conflict by its origin."
                        : "Shares of a run's analysed conflicts, averaged over the instances that have any. Propagation and"
                                + " LP are those of the tree's own nodes.",
                List.of(
                        "setting",
                        "instances",
                        "propagation %",
                        "LP %",
                        "strong branching %",
                        "heuristics %",
                        "conflict-driven %"),
                rows.isEmpty() ? List.of() : List.of(new Group("", rows)));
    }

    private static double count(SolverOutput run, String counter) {
        return run.counters().getOrDefault(counter, BigDecimal.ZERO).doubleValue();
    }

    Table weakening() {
        List<List<String>> rows = new ArrayList<>();
        Set<List<String>> papers = new LinkedHashSet<>();
        for (int setting = 0; setting < settings.size(); setting++) {
            DoubleSummaryStatistics shares = outputs(instances, setting).stream()
                    .map(run -> run.conflicts().neededWeakening())
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .summaryStatistics();
            if (shares.getCount() > 0) {
                rows.add(List.of(
                        settings.get(setting).name(),
                        Long.toString(shares.getCount()),
                        Figures.fixed(Figures.PERCENT * shares.getAverage(), 1)));
                Setting given = settings.get(setting);
                String conflict = given.value("--conflict").orElse("mir");
                if (given.followsThePaper() && PaperFigures.WEAKENED.containsKey(conflict)) {
                    papers.add(List.of(conflict, Figures.NONE, PaperFigures.WEAKENED.get(conflict)));
                }
            }
        }
        return new Table(
                "weakening",
                "Literals that had to be weakened",
                rows.isEmpty()
                        ? "No run measured this. It takes a setting that weakens one literal at a time, such as"
                                + " iter=\"--conflict mir --weakening iterative\", and a reason to reduce."
                        : "The share of a reason's true or unassigned literals, averaged over a run's reductions and"
                                + " then over instances. Only iterative weakening measures it.",
                List.of("setting", "instances", "weakened %"),
                Stream.of(new Group("", rows), new Group("the paper's Table 1", List.copyOf(papers)))
                        .filter(group -> !group.rows().isEmpty())
                        .toList());
    }

    private static List<SolverOutput> outputs(List<Instance> subset, int setting) {
        return subset.stream().map(instance -> instance.output(setting)).toList();
    }

    /** The average percentage, over the runs that have a whole to take a share of. */
    private static String meanShare(
            List<SolverOutput> runs, ToDoubleFunction<SolverOutput> part, ToDoubleFunction<SolverOutput> whole) {
        double share = runs.stream()
                .filter(run -> whole.applyAsDouble(run) > 0)
                .mapToDouble(run -> part.applyAsDouble(run) / whole.applyAsDouble(run))
                .average()
                .orElse(Double.NaN);
        return Figures.fixed(Figures.PERCENT * share, 1);
    }
}
