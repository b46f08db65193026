package org.pbcut.cli.study.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pbcut.cli.study.analysis.AnswerCheck;
import org.pbcut.cli.study.analysis.Instance;
import org.pbcut.cli.study.analysis.KnownValue;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.plan.Study;
import org.pbcut.cli.study.report.Summary.Section;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.cli.study.store.StudyFolder;
import org.pbcut.io.atomic.AtomicFiles;

/** Everything that is derived from a study's results. It can be made again at any time. */
public final class Report {
    private static final int MOST_FAILURES_LISTED = 20;
    private static final int DETAIL_LINES = 2;
    private static final int DETAIL_CHARACTERS = 200;

    private final Study study;
    private final Map<Run, RunResult> results;
    private final List<Instance> instances;
    private final List<String> disagreements;
    private final Summary summary;

    /** The bracket is the T of the subset [T, limit]. */
    public Report(Study study, Map<Run, RunResult> results, Map<String, KnownValue> known, double bracket) {
        this.study = study;
        this.results = results;
        instances = Instance.complete(study, results);
        disagreements = AnswerCheck.disagreements(results.values(), known);
        Tables tables = new Tables(study.settings(), instances);
        List<String> flags = study.settings().stream()
                .map(setting -> setting.name() + ": " + Names.printable(String.join(" ", setting.flags())))
                .toList();
        summary = new Summary(
                alerts(),
                overview(known.size()),
                instances.isEmpty()
                        ? List.of()
                        : List.of(tables.mainResults(bracket), tables.usefulness(), tables.weakening()),
                new Section("Settings", flags));
    }

    public boolean hasDisagreement() {
        return !disagreements.isEmpty();
    }

    /** The report for a terminal. */
    public String text() {
        return TextFormat.render(summary);
    }

    public void write(StudyFolder folder) throws IOException {
        AtomicFiles.writeString(folder.root().resolve(StudyFolder.CSV), RunsCsv.render(results.values()));
        AtomicFiles.writeString(folder.root().resolve(StudyFolder.MARKDOWN), MarkdownFormat.render(summary));
        AtomicFiles.writeString(folder.root().resolve(StudyFolder.LATEX), LatexFormat.render(summary));
        AtomicFiles.writeString(
                folder.root().resolve(StudyFolder.PAGE), HtmlFormat.render(summary, PageData.of(study, instances)));
    }

    private String overview(int knownCount) {
        return Names.count(study.models().size(), "model") + ", " + Names.count(study.seeds(), "seed") + ", "
                + Names.count(study.settings().size(), "setting") + "; "
                + study.limits().secondsText() + " s and " + study.limits().memoryMiB() + " MiB a run."
                + " Answers are checked against each other"
                + (knownCount == 0 ? " only" : " and against the known values of " + Names.count(knownCount, "model"))
                + (hasDisagreement() ? "." : ": none disagrees.");
    }

    private List<Section> alerts() {
        List<Section> alerts = new ArrayList<>();
        if (hasDisagreement()) {
            alerts.add(
                    new Section("WRONG ANSWERS: " + Names.count(disagreements.size(), "disagreement"), disagreements));
        }
        List<String> failures = results.entrySet().stream()
                .filter(entry -> entry.getValue().failed())
                .map(entry -> entry.getKey().label() + ": " + cause(entry.getValue()))
                .toList();
        if (!failures.isEmpty()) {
            List<String> listed = new ArrayList<>(failures.subList(0, Math.min(failures.size(), MOST_FAILURES_LISTED)));
            if (listed.size() < failures.size()) {
                listed.add("and " + (failures.size() - listed.size()) + " more, in " + StudyFolder.CSV);
            }
            alerts.add(new Section(Names.count(failures.size(), "failed run") + ", counted as unsolved", listed));
        }
        int total = study.runs().size();
        if (results.size() < total) {
            alerts.add(new Section(
                    "Incomplete",
                    List.of(results.size() + " of " + total + " runs have ended. The tables cover the "
                            + Names.count(instances.size(), "instance") + " on which every setting has.")));
        }
        long builds = results.values().stream().map(RunResult::build).distinct().count();
        if (builds > 1) {
            alerts.add(new Section(
                    "Mixed builds",
                    List.of("The runs come from " + builds + " builds of pbcut; " + StudyFolder.CSV + " says which.")));
        }
        return alerts;
    }

    private static String cause(RunResult failed) {
        String opening =
                failed.detail().lines().limit(DETAIL_LINES).map(String::strip).collect(Collectors.joining(" "));
        return Names.printable(
                failed.status() + " (" + opening.substring(0, Math.min(opening.length(), DETAIL_CHARACTERS)) + ")");
    }
}
