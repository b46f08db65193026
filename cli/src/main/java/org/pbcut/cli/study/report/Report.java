package org.pbcut.cli.study.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.study.analysis.AnswerCheck;
import org.pbcut.cli.study.analysis.Instance;
import org.pbcut.cli.study.analysis.KnownValue;
import org.pbcut.cli.study.analysis.Screening;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.plan.Study;
import org.pbcut.cli.study.report.Summary.Section;
import org.pbcut.cli.study.store.ProofCheck;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.cli.study.store.StudyFolder;
import org.pbcut.io.atomic.AtomicFiles;
import org.pbcut.io.text.Printable;

/** Everything that is derived from a study's results. It can be made again at any time. */
public final class Report {
    private static final int MOST_FAILURES_LISTED = 20;
    private static final int DETAIL_LINES = 2;
    private static final int DETAIL_CHARACTERS = 200;

    private final Study study;
    private final Map<Run, RunResult> results;
    private final @Nullable Screening screening;
    /** With the screening runs, whose answers and failures matter like any others. */
    private final Map<Run, RunResult> checked;

    private final Map<String, KnownValue> known;
    private final List<Instance> instances;
    private final List<String> disagreements;
    private final Pairs pairs;
    private final Summary summary;

    /**
     * Works out the figures.
     *
     * @param screening what chose the study's models, if anything did
     * @param bracket the T of the subset [T, limit]
     * @param command the command line that asks for this report
     */
    public Report(
            Study study,
            Map<Run, RunResult> results,
            @Nullable Screening screening,
            Map<String, KnownValue> known,
            double bracket,
            String command) {
        this.study = study;
        this.results = results;
        this.screening = screening;
        this.known = known;
        checked = new LinkedHashMap<>(results);
        List<Section> appendix = new ArrayList<>();
        if (screening != null) {
            checked.putAll(screening.results());
            appendix.add(Appendix.screening(screening));
        }
        instances = Instance.complete(study, results);
        disagreements = AnswerCheck.disagreements(checked.values(), known);
        pairs = Pairs.of(study.settings(), instances);
        if (!instances.isEmpty()) {
            appendix.add(Appendix.terms(bracket));
        }
        appendix.add(Appendix.settings(study.settings()));
        appendix.add(Appendix.origin((results.isEmpty() ? checked : results).values(), command));
        summary = new Summary(alerts(), new Verdict(pairs).sections(), overview(), tables(bracket), appendix);
    }

    /** Whether an answer is contradicted, or its proof rejected. */
    public boolean hasDisagreement() {
        return !disagreements.isEmpty()
                || !new ProofChecks(checked).lines(ProofCheck.REJECTED).isEmpty();
    }

    /** The report for a terminal. */
    public String text() {
        return TextFormat.render(summary);
    }

    public void write(StudyFolder folder) throws IOException {
        Path root = folder.root();
        AtomicFiles.writeString(root.resolve(StudyFolder.CSV), RunsCsv.render(results.values()));
        AtomicFiles.writeString(root.resolve(StudyFolder.PAIRS), pairs.csv());
        AtomicFiles.writeString(root.resolve(StudyFolder.MARKDOWN), MarkdownFormat.render(summary));
        AtomicFiles.writeString(root.resolve(StudyFolder.LATEX), LatexFormat.render(summary));
        AtomicFiles.writeString(
                root.resolve(StudyFolder.PAGE), HtmlFormat.render(summary, PageData.of(study, instances)));
        if (screening == null) {
            return;
        }
        AtomicFiles.writeString(
                root.resolve(StudyFolder.SCREENING),
                RunsCsv.render(screening.results().values()));
        if (screening.nextRuns().isEmpty()) {
            AtomicFiles.writeString(
                    root.resolve(StudyFolder.KEPT_LIST), KeptModels.list(study.models(), root.toRealPath()));
            AtomicFiles.writeString(root.resolve(StudyFolder.KEPT_SOLU), KeptModels.solu(study.models(), known));
        }
    }

    private List<Table> tables(double bracket) {
        if (instances.isEmpty()) {
            return List.of();
        }
        Tables tables = new Tables(study.settings(), instances);
        // The main table has the only pair of two settings.
        return study.settings().size() > 2
                ? List.of(tables.mainResults(bracket), pairs.table(), tables.usefulness(), tables.weakening())
                : List.of(tables.mainResults(bracket), tables.usefulness(), tables.weakening());
    }

    private String overview() {
        int knownCount = known.size();
        return Names.count(study.models().size(), "model")
                + (screening == null
                        ? ""
                        : " (screening dropped " + screening.dropped().size() + ")")
                + ", " + study.seeds().text() + ", "
                + Names.count(study.settings().size(), "setting")
                + ", preset " + study.preset() + "; "
                + study.limits().secondsText() + " s and " + study.limits().memoryMiB() + " MiB a run."
                + " Answers are checked against each other"
                + (knownCount == 0 ? " only" : " and against the known values of " + Names.count(knownCount, "model"))
                + (disagreements.isEmpty() ? ": none disagrees." : ".")
                + (study.limits().proves() ? new ProofChecks(checked).overview() : "");
    }

    private List<Section> alerts() {
        List<Section> alerts = new ArrayList<>();
        if (!disagreements.isEmpty()) {
            alerts.add(
                    new Section("WRONG ANSWERS: " + Names.count(disagreements.size(), "disagreement"), disagreements));
        }
        alerts.addAll(new ProofChecks(checked).alerts());
        List<String> failures = checked.entrySet().stream()
                .filter(entry -> entry.getValue().failed())
                .map(entry -> entry.getKey().label() + ": " + cause(entry.getValue()))
                .toList();
        if (!failures.isEmpty()) {
            List<String> listed = new ArrayList<>(failures.subList(0, Math.min(failures.size(), MOST_FAILURES_LISTED)));
            if (listed.size() < failures.size()) {
                listed.add("and " + (failures.size() - listed.size()) + " more, in " + StudyFolder.CSV
                        + (screening == null ? "" : " and " + StudyFolder.SCREENING));
            }
            alerts.add(new Section(Names.count(failures.size(), "failed run") + ", counted as unsolved", listed));
        }
        if (screening != null && !screening.nextRuns().isEmpty()) {
            alerts.add(new Section(
                    "Screening is incomplete",
                    List.of(Names.count(screening.nextRuns().size(), "model")
                            + " undecided. Once none is, the same command" + " starts the study proper.")));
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
        return Printable.of(
                failed.status() + " (" + opening.substring(0, Math.min(opening.length(), DETAIL_CHARACTERS)) + ")");
    }
}
