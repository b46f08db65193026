package org.pbcut.cli.study.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbcut.cli.study.analysis.Evidence;
import org.pbcut.cli.study.analysis.Instance;
import org.pbcut.cli.study.analysis.Screening;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.report.Summary.Section;
import org.pbcut.cli.study.store.ProofCheck;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.cli.study.store.SolverOutput;
import org.pbcut.cli.study.store.StudyFolder;
import org.pbcut.frontend.Wording;

/**
 * What a reader has to know before any figure.
 *
 * @param instances those on which every setting has ended
 * @param build the checksum of the present build
 */
record Alerts(Evidence evidence, List<Instance> instances, List<String> disagreements, String build) {
    private static final int MOST_FAILURES_LISTED = 20;
    private static final int DETAIL_LINES = 2;
    private static final int DETAIL_CHARACTERS = 200;
    /** A run with a core of its own uses at least its wall time in CPU time, since the JVM compiles beside it. */
    private static final double STARVED_SHARE = 0.8;
    /** A shorter wait may be the reading of the model. */
    private static final double STARVED_SECONDS = 0.2;

    List<Section> sections() {
        ProofChecks proofs = new ProofChecks(evidence.checked());
        List<String> rejected = proofs.lines(ProofCheck.REJECTED);
        List<String> unchecked = proofs.lines(ProofCheck.UNCHECKED);
        return Stream.of(
                        new Section(
                                "WRONG ANSWERS: " + Names.count(disagreements.size(), "disagreement"), disagreements),
                        new Section("REJECTED PROOFS: " + rejected.size(), rejected),
                        new Section(Names.count(unchecked.size(), "proof") + " not checked", unchecked),
                        failures(),
                        openScreening(),
                        missingRuns(),
                        otherBuilds(),
                        starvation())
                .filter(section -> !section.items().isEmpty())
                .toList();
    }

    private Section failures() {
        List<String> failures = evidence.checked().entrySet().stream()
                .filter(entry -> entry.getValue().failed())
                .map(entry -> entry.getKey().label() + ": " + cause(entry.getValue()))
                .toList();
        List<String> listed = new ArrayList<>(failures.subList(0, Math.min(failures.size(), MOST_FAILURES_LISTED)));
        if (listed.size() < failures.size()) {
            listed.add("and " + (failures.size() - listed.size()) + " more, in " + StudyFolder.CSV
                    + (evidence.screening() == null ? "" : " and " + StudyFolder.SCREENING));
        }
        return new Section(
                Names.count(failures.size(), "failed run") + ", counted as unsolved until --retry-failed", listed);
    }

    private Section openScreening() {
        Screening screening = evidence.screening();
        int undecided = screening == null ? 0 : screening.nextRuns().size();
        return when(
                undecided > 0,
                "Screening is incomplete",
                Names.count(undecided, "model")
                        + " undecided. Once none is, the same command starts the study proper.");
    }

    private Section missingRuns() {
        int total = evidence.study().runs().size();
        return when(
                evidence.results().size() < total,
                "Incomplete",
                evidence.results().size() + " of " + total + " runs have ended. The tables cover the "
                        + Names.count(instances.size(), "instance") + " on which every setting has."
                        + (evidence.outdated() == 0
                                ? ""
                                : " Among the others are " + evidence.outdated() + " that ended unsolved under a lower"
                                        + " limit, so the tables lean to easy instances."));
    }

    private Section otherBuilds() {
        Collection<RunResult> all = evidence.checked().values();
        List<RunResult> stale =
                all.stream().filter(result -> !result.build().equals(build)).toList();
        return when(
                !stale.isEmpty(),
                "Runs of another build",
                stale.size() + " of " + all.size() + " runs were not made by the present build of pbcut, " + build
                        + ", so they do not show any change to its code since. " + StudyFolder.CSV
                        + " has each run's build. To make them again, add: --rerun " + settingsOf(stale));
    }

    private Section starvation() {
        List<RunResult> starved =
                evidence.results().values().stream().filter(Alerts::isStarved).toList();
        return when(
                !starved.isEmpty(),
                "Runs starved of a core",
                starved.size() + " of " + evidence.results().size() + " runs had a core for less than "
                        + Math.round(Figures.PERCENT * STARVED_SHARE) + "% of their time. "
                        + (evidence.study().limits().countsWork()
                                ? "Their times are too long; their nodes and work are not affected."
                                : "Their times are too long, and they got less far within the limit. Use --work-limit,"
                                        + " or fewer --jobs on a quiet machine with: --rerun " + settingsOf(starved)));
    }

    private static boolean isStarved(RunResult result) {
        SolverOutput output = result.output();
        Double cpu = result.cpuSeconds();
        return output != null
                && cpu != null
                && cpu < STARVED_SHARE * output.seconds()
                && output.seconds() - cpu > STARVED_SECONDS;
    }

    private String settingsOf(List<RunResult> results) {
        Set<String> names = results.stream().map(RunResult::setting).collect(Collectors.toSet());
        return evidence.study().settings().stream()
                .map(Setting::name)
                .filter(names::contains)
                .collect(Collectors.joining(","));
    }

    private static Section when(boolean due, String title, String text) {
        return Section.prose(title, due ? List.of(text) : List.of());
    }

    private static String cause(RunResult failed) {
        String opening =
                failed.detail().lines().limit(DETAIL_LINES).map(String::strip).collect(Collectors.joining(" "));
        return Wording.printable(
                failed.status() + " (" + opening.substring(0, Math.min(opening.length(), DETAIL_CHARACTERS)) + ")");
    }
}
