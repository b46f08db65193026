package org.pbcut.cli.study.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.study.analysis.AnswerCheck;
import org.pbcut.cli.study.analysis.Evidence;
import org.pbcut.cli.study.analysis.Instance;
import org.pbcut.cli.study.analysis.Measure;
import org.pbcut.cli.study.analysis.Screening;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.plan.RunLimits;
import org.pbcut.cli.study.plan.Study;
import org.pbcut.cli.study.plan.StudyModel;
import org.pbcut.cli.study.report.Summary.Section;
import org.pbcut.cli.study.store.ProofCheck;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.cli.study.store.StudyFolder;
import org.pbcut.frontend.Outputs;
import org.pbcut.frontend.Wording;

/** Everything that is derived from a study's results. It can be made again at any time. */
public final class Report {
    /** The T of Mexi et al., whose runs take up to hours. */
    private static final double LARGEST_DEFAULT_SECONDS = 100;

    private final Evidence evidence;
    private final Study study;
    private final List<Instance> instances;
    private final List<String> disagreements;
    private final Pairs pairs;
    private final Verdict verdict;
    private final Summary summary;

    /**
     * Works out the figures.
     *
     * @param bracket the T of the subset [T, limit], or null for the default
     * @param command the command line that asks for this report
     * @param build the checksum of the present build
     */
    public Report(Evidence evidence, @Nullable Double bracket, String command, String build) {
        this.evidence = evidence;
        study = evidence.study();
        instances = Instance.complete(study, evidence.results());
        disagreements = AnswerCheck.disagreements(evidence.checked().values(), evidence.known());
        pairs = Pairs.of(study.settings(), instances, Measure.limitedBy(study.limits()));
        verdict = new Verdict(pairs);
        double least = bracket != null ? bracket : defaultBracket(study.limits());
        List<Section> findings = new ArrayList<>(verdict.sections());
        findings.addAll(new LearningTables(study.settings(), instances).droppedRows());
        summary = new Summary(
                new Alerts(evidence, instances, disagreements, build).sections(),
                findings,
                overview(),
                instances.isEmpty() ? List.of() : tables(least),
                appendix(least, command));
    }

    /** Whether an answer is contradicted, or its proof rejected. */
    public boolean hasDisagreement() {
        return !disagreements.isEmpty()
                || !new ProofChecks(evidence.checked())
                        .lines(ProofCheck.REJECTED)
                        .isEmpty();
    }

    /** The report for a terminal. */
    public String text() {
        return TextFormat.render(summary);
    }

    /** Writes all files into a folder that exists. */
    public void write(Path root) throws IOException {
        Plots plots = new Plots(study.settings(), instances, verdict.measure());
        Outputs.writeText(
                root.resolve(StudyFolder.CSV), RunsCsv.render(evidence.results().values()));
        Outputs.writeText(root.resolve(StudyFolder.PAIRS), pairs.csv());
        Outputs.writeText(root.resolve(StudyFolder.MARKDOWN), MarkdownFormat.render(summary));
        Outputs.writeText(root.resolve(StudyFolder.LATEX), LatexFormat.render(summary));
        Outputs.writeText(root.resolve(StudyFolder.PAGE), HtmlFormat.render(summary, PageData.of(plots)));
        List<Table> tables = new ArrayList<>(summary.tables());
        plots.measures().forEach(measure -> tables.add(new ModelTables(study.settings(), instances).means(measure)));
        new FigureFiles(root).write(tables, plots.all());
        Screening screening = evidence.screening();
        if (screening == null) {
            return;
        }
        Outputs.writeText(
                root.resolve(StudyFolder.SCREENING),
                RunsCsv.render(screening.results().values()));
        if (screening.nextRuns().isEmpty() && study.models().stream().allMatch(StudyModel::hasPath)) {
            Outputs.writeText(root.resolve(StudyFolder.KEPT_LIST), KeptModels.list(study.models(), root.toRealPath()));
            Outputs.writeText(root.resolve(StudyFolder.KEPT_SOLU), KeptModels.solu(study.models()));
        }
    }

    /** The largest power of ten that is at most a tenth of the limit. */
    private static double defaultBracket(RunLimits limits) {
        double power = Math.pow(10, Math.floor(Math.log10(limits.budget())) - 1);
        return limits.countsWork() ? power : Math.min(LARGEST_DEFAULT_SECONDS, power);
    }

    private List<Table> tables(double bracket) {
        Tables main = new Tables(study.settings(), instances);
        LearningTables learning = new LearningTables(study.settings(), instances);
        List<Table> tables = new ArrayList<>(List.of(main.mainResults(bracket)));
        new PaperFigures(study.settings(), instances).table().ifPresent(tables::add);
        // The main table has the only pair of two settings.
        if (study.settings().size() > 2) {
            tables.add(pairs.table());
        }
        if (study.seeds().count() > 1 && study.models().size() < Verdict.LEAST_UNITS) {
            tables.add(new ModelTables(study.settings(), instances).spread(verdict.measure()));
        }
        tables.addAll(List.of(main.effort(), learning.usefulness(), learning.origins(), learning.weakening()));
        return tables;
    }

    private List<Section> appendix(double bracket, String command) {
        List<Section> appendix = new ArrayList<>();
        if (evidence.screening() != null) {
            appendix.add(Appendix.screening(evidence.screening()));
        }
        if (!instances.isEmpty()) {
            appendix.add(
                    Appendix.terms(bracket, study.limits(), instances.get(0).unitNoun()));
        }
        appendix.add(Appendix.settings(study.settings()));
        Map<Run, RunResult> results = evidence.results().isEmpty() ? evidence.checked() : evidence.results();
        appendix.add(Appendix.origin(results.values(), study.conditions(), command));
        return appendix;
    }

    private String overview() {
        int knownCount = evidence.known().size();
        Screening screening = evidence.screening();
        RunLimits limits = study.limits();
        return Names.count(study.models().size(), "model")
                + (screening == null
                        ? ""
                        : " (screening dropped " + screening.dropped().size() + ")")
                + ", " + study.seeds().text() + ", "
                + Names.count(study.settings().size(), "setting")
                + ", preset " + Wording.printable(study.conditions().preset()) + "; "
                + Figures.amount(limits.budget(), limits) + " and " + limits.memoryMiB() + " MiB a run."
                + " Answers are checked against each other"
                + (knownCount == 0 ? " only" : " and against the known values of " + Names.count(knownCount, "model"))
                + (disagreements.isEmpty() ? ": all agree." : ".")
                + (limits.proves() ? new ProofChecks(evidence.checked()).overview() : "");
    }
}
