package org.pbcut.cli.study.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.study.analysis.Instance;
import org.pbcut.cli.study.analysis.ShiftedMean;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.plan.Study;
import org.pbcut.cli.study.store.RunResult;

/** What the page's script draws from. Each list of cells follows the order of the settings. */
record PageData(
        List<String> settings,
        double timeLimit,
        Map<String, Double> shifts,
        List<InstanceRow> instances,
        List<ModelRow> models) {
    record InstanceRow(String model, int seed, List<Cell> cells) {}

    record ModelRow(String model, int seeds, long affected, List<Cell> cells) {}

    /** One run, or the means over a model's seeds. Failed runs have no node count. */
    record Cell(long solved, double seconds, @Nullable Double nodes) {}

    static PageData of(Study study, List<Instance> instances) {
        int settings = study.settings().size();
        Map<String, List<Instance>> byModel = new LinkedHashMap<>();
        List<InstanceRow> instanceRows = new ArrayList<>();
        for (Instance instance : instances) {
            byModel.computeIfAbsent(instance.model(), model -> new ArrayList<>())
                    .add(instance);
            instanceRows.add(new InstanceRow(instance.model(), instance.seed(), cells(List.of(instance), settings)));
        }
        List<ModelRow> modelRows = new ArrayList<>();
        byModel.forEach((model, seeds) -> modelRows.add(new ModelRow(
                model, seeds.size(), seeds.stream().filter(Instance::affected).count(), cells(seeds, settings))));
        Map<String, Double> shifts = new LinkedHashMap<>();
        shifts.put("seconds", ShiftedMean.SECONDS.shift());
        shifts.put("nodes", ShiftedMean.COUNTS.shift());
        return new PageData(
                study.settings().stream().map(Setting::name).toList(),
                study.limits().seconds(),
                shifts,
                instanceRows,
                modelRows);
    }

    private static List<Cell> cells(List<Instance> seeds, int settings) {
        return IntStream.range(0, settings)
                .mapToObj(setting -> cell(seeds, setting))
                .toList();
    }

    private static Cell cell(List<Instance> seeds, int setting) {
        List<RunResult> runs =
                seeds.stream().map(seed -> seed.results().get(setting)).toList();
        double nodes = ShiftedMean.COUNTS.of(
                runs.stream().map(RunResult::output).filter(Objects::nonNull).mapToDouble(output -> output.nodes()));
        return new Cell(
                runs.stream().filter(RunResult::solved).count(),
                ShiftedMean.SECONDS.of(seeds.stream().mapToDouble(seed -> seed.seconds(setting))),
                Double.isNaN(nodes) ? null : nodes);
    }
}
