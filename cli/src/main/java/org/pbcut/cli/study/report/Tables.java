package org.pbcut.cli.study.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pbcut.cli.study.analysis.Comparison;
import org.pbcut.cli.study.analysis.Comparison.Pair;
import org.pbcut.cli.study.analysis.Instance;
import org.pbcut.cli.study.analysis.ShiftedMean;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.report.Table.Group;
import org.pbcut.cli.study.store.SolverOutput;

/** The three tables of Mexi et al. (section 4), with an interval and a test beside each quotient. */
record Tables(List<Setting> settings, List<Instance> instances) {
    private static final int LEAST_TREE_NODES = 100;
    private static final double PERCENT = 100;

    private interface Measure {
        double of(Instance instance, int setting);
    }

    Table mainResults(double bracket) {
        String least = BigDecimal.valueOf(bracket).stripTrailingZeros().toPlainString();
        return new Table(
                "Main results",
                "Shifted geometric means of time (shift 1 s) and nodes (shift 100), and quotients over the baseline, "
                        + settings.get(0).name() + ". Unsolved runs count at the time limit; nodes compare fairly only"
                        + " on all-optimal. The bootstrap interval and the Wilcoxon signed-rank p are by model, and"
                        + " say little on fewer than ten models. An interval that holds 1 may be noise.",
                List.of("setting", "solved", "time (s)", "quot", "95% CI", "p", "nodes", "quot", "95% CI", "p"),
                List.of(
                        mainGroup("all", instance -> true),
                        mainGroup("affected", Instance::affected),
                        mainGroup("[" + least + ", limit]", instance -> instance.inBracket(bracket)),
                        mainGroup("all-optimal", Instance::allSolved)));
    }

    private Group mainGroup(String name, Predicate<Instance> member) {
        List<Instance> subset = select(member);
        List<Instance> counted =
                subset.stream().filter(instance -> !instance.hasFailure()).toList();
        return group(name + " (" + size(subset) + ")", subset, setting -> {
            List<String> cells = new ArrayList<>();
            cells.add(Long.toString(
                    subset.stream().filter(instance -> instance.solved(setting)).count()));
            cells.addAll(measured(subset, setting, Instance::seconds, ShiftedMean.SECONDS, 2));
            cells.addAll(measured(
                    counted,
                    setting,
                    (instance, index) -> instance.output(index).nodes(),
                    ShiftedMean.COUNTS,
                    0));
            return cells;
        });
    }

    private static List<String> measured(
            List<Instance> subset, int setting, Measure measure, ShiftedMean mean, int decimals) {
        List<Pair> pairs = subset.stream()
                .map(instance -> new Pair(instance.model(), measure.of(instance, 0), measure.of(instance, setting)))
                .toList();
        String value = Figures.fixed(mean.of(pairs.stream().mapToDouble(Pair::setting)), decimals);
        if (setting == 0) {
            return List.of(value, pairs.isEmpty() ? Figures.NONE : Figures.fixed(1, 2), "", "");
        }
        Comparison comparison = Comparison.of(pairs, mean);
        return List.of(
                value,
                Figures.fixed(comparison.quotient(), 2),
                Figures.interval(comparison),
                Figures.probability(comparison.p()));
    }

    Table usefulness() {
        List<Instance> subset = select(instance -> !instance.hasFailure()
                && someRun(instance, run -> run.nodes() >= LEAST_TREE_NODES)
                && someRun(instance, run -> run.conflicts().learned() > 0));
        Group group = group("", subset, setting -> {
            List<SolverOutput> runs = outputs(subset, setting);
            ToDoubleFunction<SolverOutput> learned = run -> run.conflicts().learned();
            ToDoubleFunction<SolverOutput> analyzed = run -> run.conflicts().analyzed();
            double length = runs.stream()
                    .filter(run -> run.conflicts().learned() > 0)
                    .mapToDouble(run -> run.conflicts().meanLength())
                    .average()
                    .orElse(Double.NaN);
            return List.of(
                    Figures.fixed(ShiftedMean.COUNTS.of(runs.stream().mapToDouble(learned)), 1),
                    meanShare(runs, run -> run.conflicts().propagated(), learned),
                    Figures.fixed(length, 1),
                    meanShare(runs, run -> run.conflicts().nonClausal(), learned),
                    meanShare(runs, run -> run.conflicts().shortened(), analyzed),
                    meanShare(runs, run -> run.conflicts().tooLong(), analyzed),
                    meanShare(runs, run -> run.conflicts().seconds(), SolverOutput::seconds));
        });
        return new Table(
                "Usefulness of learned rows",
                "Over " + size(subset) + " on which some setting needs " + LEAST_TREE_NODES + " nodes or more and some"
                        + " setting learns a row. Learned rows are a shifted geometric mean (shift 100); the rest"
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
                List.of(group));
    }

    Table weakening() {
        List<Instance> subset = select(instance -> !instance.hasFailure()
                && someRun(instance, run -> run.conflicts().weakenable() > 0));
        Group group = group(
                "",
                subset,
                setting -> List.of(meanShare(
                        outputs(subset, setting),
                        run -> run.conflicts().weakened(),
                        run -> run.conflicts().weakenable())));
        return new Table(
                "Literals weakened",
                "The share of the reasons' non-false literals that were weakened, averaged over " + size(subset)
                        + ". Only under iterative weakening is this the share that had to be.",
                List.of("setting", "weakened %"),
                List.of(group));
    }

    private Group group(String heading, List<Instance> subset, IntFunction<List<String>> figures) {
        List<List<String>> rows = new ArrayList<>();
        for (int setting = 0; setting < settings.size() && !subset.isEmpty(); setting++) {
            List<String> row = new ArrayList<>(List.of(settings.get(setting).name()));
            row.addAll(figures.apply(setting));
            rows.add(row);
        }
        return new Group(heading, rows);
    }

    private List<Instance> select(Predicate<Instance> member) {
        return instances.stream().filter(member).toList();
    }

    private boolean someRun(Instance instance, Predicate<SolverOutput> test) {
        return IntStream.range(0, settings.size()).mapToObj(instance::output).anyMatch(test);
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
        return Figures.fixed(PERCENT * share, 1);
    }

    private static String size(List<Instance> subset) {
        return Names.count(subset.size(), "instance") + " of "
                + Names.count(subset.stream().map(Instance::model).distinct().count(), "model");
    }
}
