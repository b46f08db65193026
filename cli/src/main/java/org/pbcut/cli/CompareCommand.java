package org.pbcut.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.ExitCode;
import org.pbcut.cli.error.FileErrors;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.study.analysis.KnownValues;
import org.pbcut.cli.study.analysis.Screening;
import org.pbcut.cli.study.plan.Limits;
import org.pbcut.cli.study.plan.ListedModel;
import org.pbcut.cli.study.plan.ModelList;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.plan.Seeds;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.plan.SettingList;
import org.pbcut.cli.study.plan.Study;
import org.pbcut.cli.study.report.Report;
import org.pbcut.cli.study.run.Dispatcher;
import org.pbcut.cli.study.run.Dispatcher.Backlog;
import org.pbcut.cli.study.run.Jvm;
import org.pbcut.cli.study.run.SbatchOptions;
import org.pbcut.cli.study.run.SlurmClient;
import org.pbcut.cli.study.run.SolverProcess;
import org.pbcut.cli.study.store.FolderLock;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.cli.study.store.StudyFolder;
import org.pbcut.model.Preset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pbcut compare}: carries out the runs that a folder lacks, checks all answers and reports. */
@Command(
        name = "compare",
        sortOptions = false,
        description = "Compares settings on a set of models. The same command resumes or extends the study.")
@SuppressWarnings("NullAway.Init")
final class CompareCommand implements Callable<Integer> {
    private static final int LEAST_MEMORY_MIB = 16;
    private static final int MOST_SEEDS = 10_000;
    private static final double CHECK_SECONDS = 600;
    /** The T of Mexi et al., whose runs take up to hours. */
    private static final double LARGEST_DEFAULT_BRACKET = 100;

    private static final int LARGEST_FIRST_SEED = 1_000_000_000;
    private static final List<String> PRESETS =
            Stream.of(Preset.values()).map(Text::of).toList();
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./,:=+@%-]+");

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "LIST.test|FOLDER|FILE", description = "The models.")
    private List<Path> sources;

    @Option(names = "--out", required = true, paramLabel = "FOLDER", description = "Where results and reports go.")
    private Path out;

    @Option(
            names = "--settings",
            paramLabel = "A,B",
            defaultValue = SettingList.DEFAULT,
            description = "Values of --conflict, or NAME=\"SOLVE FLAGS\"; the first is the baseline. All use --search"
                    + " tree unless they name another search. Default: none, clausal, saturation, division, mir.")
    private List<String> settingArguments;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description =
                    "The preset of every setting that names none: default, or paper for the analysis of Mexi et al.")
    private String preset = Study.DEFAULT_PRESET;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            defaultValue = "1",
            description = "Permutes each model with N consecutive seeds. Default: ${DEFAULT-VALUE}.")
    private int seeds;

    @Option(
            names = "--first-seed",
            paramLabel = "N",
            defaultValue = "1",
            description = "The first of the seeds; 0 keeps the file's order. Default: ${DEFAULT-VALUE}.")
    private int firstSeed;

    @Option(
            names = "--screen",
            description = "First drops the models that no setting solves on seed 0. Those runs count in no figure.")
    private boolean screen;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            defaultValue = "60",
            description = "For each run. Default: ${DEFAULT-VALUE}.")
    private double timeLimit;

    @Option(
            names = "--memory-limit",
            paramLabel = "MIB",
            defaultValue = "4096",
            description = "Each run's Java heap. Default: ${DEFAULT-VALUE}.")
    private int memoryLimit;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description =
                    "Runs at a time. Default: 1. With --slurm it holds for each array, and the default is no limit.")
    private @Nullable Integer jobs;

    @Option(names = "--solu", paramLabel = "FILE", description = "Known optima. Default: LIST.solu beside LIST.test.")
    private @Nullable Path solu;

    @Option(
            names = "--bracket",
            paramLabel = "T",
            description = "The T of the subset [T, limit], in seconds. Default: by the time limit, at most 100.")
    private @Nullable Double bracket;

    @Option(names = "--proofs", description = "Has each run write a proof, and VeriPB check it.")
    private boolean proofs;

    @Option(names = "--check-limit", paramLabel = "SECONDS", description = "For checking each proof. Default: 600.")
    private @Nullable Double checkLimit;

    @Option(names = "--retry-failed", description = "Repeats the runs that crashed, overran or were refused.")
    private boolean retryFailed;

    @Option(
            names = "--slurm",
            description = "Submits the missing runs as job arrays and reports on those that have ended.")
    private boolean onSlurm;

    @Option(names = "--partition", paramLabel = "NAME", description = "The Slurm partition.")
    private @Nullable String partition;

    @Option(names = "--account", paramLabel = "NAME", description = "The Slurm account.")
    private @Nullable String account;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "Any other option for sbatch, such as --sbatch=--qos=long. May be repeated.")
    private List<String> otherSbatchOptions = new ArrayList<>();

    private final Jvm jvm;
    private final SlurmClient slurmClient;

    CompareCommand() {
        this(Jvm.current(), SlurmClient.installed());
    }

    CompareCommand(Jvm jvm, SlurmClient slurmClient) {
        this.jvm = jvm;
        this.slurmClient = slurmClient;
    }

    @Override
    public Integer call() throws InterruptedException {
        preset = preset.toLowerCase(Locale.ROOT);
        checkOptions();
        Limits limits =
                new Limits(timeLimit, memoryLimit, proofs ? Objects.requireNonNullElse(checkLimit, CHECK_SECONDS) : 0);
        List<Setting> settings = SettingList.withPreset(SettingList.parse(settingArguments), preset);
        settings.forEach(setting -> SolveFlags.check(setting, limits));
        List<ListedModel> models = ModelList.expand(sources);
        KnownValues known = new KnownValues(models, solu);
        StudyFolder folder = new StudyFolder(out);
        try {
            FolderLock lock = folder.lock(log());
            try (lock) {
                return conduct(
                        folder.admit(models, settings, new Seeds(firstSeed, seeds), limits, preset), known, folder);
            }
        } catch (IOException failure) {
            throw FileErrors.writing(out, failure);
        }
    }

    private int conduct(Study listed, KnownValues known, StudyFolder folder) throws IOException, InterruptedException {
        Dispatcher dispatcher = new Dispatcher(
                folder,
                SolverProcess.of(jvm, listed.limits()),
                slurmClient,
                onSlurm ? sbatchOptions() : null,
                Objects.requireNonNullElse(jobs, 1),
                log());
        Study study = listed;
        Screening screening = null;
        Backlog backlog = Backlog.NONE;
        if (screen) {
            Study trial = listed.withSeeds(Seeds.SCREENING);
            backlog = screen(trial, dispatcher);
            screening = new Screening(trial, folder.results(trial.runs(), log()));
            study = listed.withModels(screening.kept());
        }
        if (backlog.equals(Backlog.NONE)) {
            if (retryFailed) {
                dispatcher.forgetFailed(study.runs());
            }
            backlog = dispatcher.carryOut(study.runs());
        }
        Map<Run, RunResult> results = folder.results(study.runs(), log());
        Report report = new Report(study, results, screening, known.byName(listed.models()), bracket(), commandLine());
        return publish(report, folder, backlog);
    }

    /** Screens until every model is decided, or until Slurm has the runs that will decide them. */
    private Backlog screen(Study trial, Dispatcher dispatcher) throws IOException, InterruptedException {
        if (retryFailed) {
            dispatcher.forgetFailed(trial.runs());
        }
        Backlog backlog = Backlog.NONE;
        while (backlog.equals(Backlog.NONE)) {
            Screening state = new Screening(trial, dispatcher.folder().results(trial.runs(), log()));
            log().println("Screening: " + state.kept().size() + " kept, "
                    + state.dropped().size() + " dropped, " + state.nextRuns().size() + " undecided");
            if (state.nextRuns().isEmpty()) {
                break;
            }
            // On a cluster each round would cost a wait in the queue and another command, so all go at once.
            backlog = dispatcher.carryOut(onSlurm ? state.openRuns() : state.nextRuns());
        }
        return backlog;
    }

    private int publish(Report report, StudyFolder folder, Backlog backlog) throws IOException {
        PrintWriter terminal = spec.commandLine().getOut();
        // Printed first, so that a full disk cannot hide a wrong answer.
        terminal.println(report.text());
        report.write(folder);
        terminal.println("Report: " + out.resolve(StudyFolder.PAGE));
        if (backlog.queued() > 0) {
            terminal.println(
                    "Slurm has " + Names.count(backlog.queued(), "run") + " to do. The same command collects them.");
        }
        if (backlog.failure() != null) {
            throw backlog.failure();
        }
        if (backlog.unsubmitted() > 0) {
            terminal.println(Names.count(backlog.unsubmitted(), "run") + " did not fit under the cluster's limit on"
                    + " submitted jobs. The same command submits more as the queue empties.");
        }
        return report.hasDisagreement() ? ExitCode.WRONG_ANSWER : ExitCode.DONE;
    }

    /** This command as a POSIX shell would take it. */
    private String commandLine() {
        return spec.commandLine().getParseResult().originalArgs().stream()
                .skip(spec.parent() == null ? 0 : 1)
                .map(word -> PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "pbcut compare ", ""));
    }

    private void checkOptions() {
        require(seeds >= 1 && seeds <= MOST_SEEDS, "--seeds must be from 1 to " + MOST_SEEDS + ", not " + seeds);
        require(
                firstSeed >= 0 && firstSeed <= LARGEST_FIRST_SEED,
                "--first-seed must be from 0 to " + LARGEST_FIRST_SEED + ", not " + firstSeed);
        require(PRESETS.contains(preset), "--preset must be " + String.join(" or ", PRESETS) + ", not " + preset);
        require(!screen || firstSeed > 0, "--screen uses seed 0 itself, so --first-seed must be at least 1");
        require(
                timeLimit > 0 && Double.isFinite(timeLimit),
                "--time-limit must be a positive number, not " + timeLimit);
        require(
                memoryLimit >= LEAST_MEMORY_MIB,
                "--memory-limit is in MiB and must be at least " + LEAST_MEMORY_MIB + ", not " + memoryLimit);
        require(jobs == null || jobs >= 1, "--jobs must be at least 1, not " + jobs);
        require(bracket() >= 0 && bracket() <= timeLimit, "--bracket must be from 0 to the time limit, not " + bracket);
        require(checkLimit == null || proofs, "--check-limit needs --proofs");
        require(
                checkLimit == null || (checkLimit > 0 && Double.isFinite(checkLimit)),
                "--check-limit must be a positive number, not " + checkLimit);
        SbatchOptions sbatch = sbatchOptions();
        require(onSlurm || sbatch.given().isEmpty(), "--partition, --account and --sbatch need --slurm");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new UserError(message);
        }
    }

    /** By default the largest power of ten that is at most a tenth of the limit. */
    private double bracket() {
        if (bracket != null) {
            return bracket;
        }
        return Math.min(LARGEST_DEFAULT_BRACKET, Math.pow(10, Math.floor(Math.log10(timeLimit)) - 1));
    }

    private SbatchOptions sbatchOptions() {
        List<String> options = new ArrayList<>(otherSbatchOptions);
        if (partition != null) {
            options.add("--partition=" + partition);
        }
        if (account != null) {
            options.add("--account=" + account);
        }
        return new SbatchOptions(Objects.requireNonNullElse(jobs, 0), options);
    }

    private PrintWriter log() {
        return spec.commandLine().getErr();
    }
}
