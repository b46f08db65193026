package org.pbcut.cli.compare;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbcut.cli.error.ExitCode;
import org.pbcut.cli.error.FileErrors;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.solve.SolveFlags;
import org.pbcut.cli.solving.Interruption;
import org.pbcut.cli.study.Publisher;
import org.pbcut.cli.study.RunOptions;
import org.pbcut.cli.study.StudyOptions;
import org.pbcut.cli.study.plan.Conditions;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.plan.Study;
import org.pbcut.cli.study.plan.StudyModel;
import org.pbcut.cli.study.run.Dispatcher;
import org.pbcut.cli.study.run.Dispatcher.Backlog;
import org.pbcut.cli.study.run.Jvm;
import org.pbcut.cli.study.run.SbatchOptions;
import org.pbcut.cli.study.run.Slurm;
import org.pbcut.cli.study.run.SlurmClient;
import org.pbcut.cli.study.run.SolverProcess;
import org.pbcut.cli.study.store.Cluster;
import org.pbcut.cli.study.store.FolderLock;
import org.pbcut.cli.study.store.Holdings;
import org.pbcut.cli.study.store.StudyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pbcut compare}: carries out the runs that a folder lacks, checks all answers and reports. */
@Command(
        name = "compare",
        sortOptions = false,
        description = "Compares settings on a set of models. The same command resumes or extends the study.")
@SuppressWarnings("NullAway.Init")
public final class CompareCommand implements Callable<Integer> {
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./,:=+@%-]+");
    /** For a stopped study to end its runs and write its reports. */
    private static final Duration GRACE = Duration.ofMinutes(1);

    @Spec
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "FOLDER", description = "Where results and reports go.")
    private Path out;

    @Mixin
    private final StudyOptions studyOptions = new StudyOptions();

    @Mixin
    private final RunOptions runOptions = new RunOptions();

    private final Jvm jvm;
    private final Map<String, String> properties;
    private final SlurmClient slurmClient;

    public CompareCommand() {
        this(Jvm.current(), Jvm.givenProperties(), SlurmClient.installed());
    }

    public CompareCommand(Jvm jvm, Map<String, String> properties, SlurmClient slurmClient) {
        this.jvm = jvm;
        this.properties = properties;
        this.slurmClient = slurmClient;
    }

    @Override
    public Integer call() throws InterruptedException {
        try {
            return compare(new StudyFolder(out));
        } catch (IOException failure) {
            throw FileErrors.writing(out, failure);
        }
    }

    /** Everything is checked before the folder is created or locked. */
    private int compare(StudyFolder folder) throws IOException, InterruptedException {
        String version = folder.version();
        Holdings stored = folder.open(log()).orElse(null);
        Study before = stored == null ? null : stored.study();
        UserError.require(
                before != null || !(studyOptions.namesNoModels() || runOptions.reportsOnly()),
                out + " holds no study to go on with; name the models to run");
        Conditions conditions = studyOptions.conditions(before == null ? null : before.conditions(), properties);
        Holdings holdings = stored == null ? folder.begin(conditions) : stored;
        Study study = studyOptions.enter(holdings, conditions);
        runOptions.check(study);
        if (before != null && runOptions.reportsOnly()) {
            UserError.require(
                    !raisesOrAdds(before, holdings.study()), "--report-only cannot raise a limit or add a setting");
            return publish(folder, holdings, study);
        }
        if (before != null && !study.models().stream().allMatch(StudyModel::hasPath)) {
            // The folder must not take on runs that cannot be made, since its reports would shrink meanwhile.
            UserError.require(
                    !raisesOrAdds(before, holdings.study())
                            && before.seeds().values().containsAll(study.seeds().values()),
                    Dispatcher.NO_PATHS);
        }
        study.settings().forEach(setting -> SolveFlags.check(setting, conditions.limits()));
        FolderLock lock = folder.lock(log());
        try (lock) {
            UserError.require(folder.version().equals(version), "another compare has just changed " + out);
            return conduct(folder, holdings, study);
        }
    }

    private static boolean raisesOrAdds(Study before, Study after) {
        return !after.conditions().equals(before.conditions())
                || !before.settings().containsAll(after.settings());
    }

    private int conduct(StudyFolder folder, Holdings holdings, Study study) throws IOException, InterruptedException {
        Slurm slurm = new Slurm(folder, slurmClient, log());
        // The runs of a study on a cluster must not start on its login node merely because the command is short.
        boolean staysOnCluster = studyOptions.namesNoModels() && holdings.cluster() != null && slurm.isInstalled();
        Cluster cluster = runOptions.cluster(staysOnCluster ? holdings.cluster() : null);
        holdings.setCluster(cluster);
        folder.save(holdings);
        Dispatcher dispatcher = new Dispatcher(
                folder,
                SolverProcess.of(jvm, study.conditions()),
                slurm,
                cluster == null ? null : new SbatchOptions(cluster.throttle(), cluster.options()),
                runOptions.localJobs(),
                log());
        try (Interruption interruption = new Interruption(GRACE)) {
            Backlog backlog = Backlog.NONE;
            interruption.cancelWith(Thread.currentThread()::interrupt);
            try {
                backlog = dispatcher.conduct(study, result -> !holdings.stands(result) || runOptions.repeats(result));
            } catch (InterruptedException stopped) {
                log().println("Stopped. To go on: " + continuation());
            } catch (UserError failure) {
                backlog = new Backlog(0, 0, failure);
            }
            interruption.cancelWith(() -> {});
            Thread.interrupted();
            int exitCode = publish(folder, holdings, study);
            tellOf(backlog, slurm);
            terminal().flush();
            return exitCode;
        }
    }

    private int publish(StudyFolder folder, Holdings holdings, Study study) throws IOException {
        String command = shellLine(
                spec.commandLine().getParseResult().originalArgs().stream().skip(spec.parent() == null ? 0 : 1));
        boolean wrong = new Publisher(folder, holdings, command, jvm.build(), terminal(), log()).publish(study);
        return wrong ? ExitCode.WRONG_ANSWER : ExitCode.DONE;
    }

    private void tellOf(Backlog backlog, Slurm slurm) throws IOException, InterruptedException {
        if (backlog.queued() > 0) {
            terminal()
                    .println("Slurm has " + Names.count(backlog.queued(), "run") + " to do. To collect them: "
                            + continuation());
            slurm.queue().summary().forEach(line -> terminal().println("  " + line));
        }
        if (backlog.failure() != null) {
            throw backlog.failure();
        }
        if (backlog.unsubmitted() > 0) {
            terminal()
                    .println(Names.count(backlog.unsubmitted(), "run") + " did not fit under the cluster's limit on"
                            + " submitted jobs. That command submits more as the queue empties.");
        }
    }

    private String continuation() {
        return shellLine(Stream.of("--out", out.toString()));
    }

    /** A compare with these arguments, as a POSIX shell would take it. */
    private static String shellLine(Stream<String> arguments) {
        return arguments
                .map(word -> PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "pbcut compare ", ""));
    }

    private PrintWriter terminal() {
        return spec.commandLine().getOut();
    }

    private PrintWriter log() {
        return spec.commandLine().getErr();
    }
}
