package org.pbcut.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.plan.Study;
import org.pbcut.cli.study.run.SbatchOptions;
import org.pbcut.cli.study.store.Cluster;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.frontend.Wording;
import picocli.CommandLine.Option;

/** The options that say which runs are made, and where. */
public final class RunOptions {
    @Option(
            names = "--jobs",
            paramLabel = "N",
            description =
                    "Runs at a time. Default: 1. With --slurm it holds for each array, and the default is no limit.")
    private @Nullable Integer jobs;

    @Option(names = "--report-only", description = "Reports on the stored runs, and starts none.")
    private boolean reportOnly;

    @Option(
            names = "--rerun",
            paramLabel = "SETTING",
            split = ",",
            description =
                    "Discards the stored runs of these settings and makes them again, as after a change of the code.")
    private List<String> rerun = new ArrayList<>();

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

    /** Throws {@link UserError} if the options do not fit each other or the study. */
    public void check(Study study) {
        UserError.require(jobs == null || jobs >= 1, "--jobs must be at least 1, not " + jobs);
        SbatchOptions sbatch = new SbatchOptions(0, sbatchOptions());
        UserError.require(onSlurm || sbatch.given().isEmpty(), "--partition, --account and --sbatch need --slurm");
        UserError.require(
                !reportOnly || (rerun.isEmpty() && !retryFailed),
                "--report-only starts no run, so it does not go with --rerun or --retry-failed");
        List<String> names = study.settings().stream().map(Setting::name).toList();
        for (String name : rerun) {
            UserError.require(
                    names.contains(name),
                    "--rerun: the study has no setting '" + Wording.printable(name) + "'; it has "
                            + Names.listed(names));
        }
    }

    public boolean reportsOnly() {
        return reportOnly;
    }

    public int localJobs() {
        return Objects.requireNonNullElse(jobs, 1);
    }

    /** Whether the user asks for this run to be made again. */
    public boolean repeats(RunResult result) {
        return rerun.contains(result.setting()) || (retryFailed && result.failed());
    }

    /**
     * How to submit the runs, or null to make them here.
     *
     * @param remembered what to go on with, unless the command has options for Slurm of its own
     */
    public @Nullable Cluster cluster(@Nullable Cluster remembered) {
        if (remembered != null && sbatchOptions().isEmpty()) {
            return new Cluster(Objects.requireNonNullElse(jobs, remembered.throttle()), remembered.options());
        }
        return onSlurm ? new Cluster(Objects.requireNonNullElse(jobs, 0), sbatchOptions()) : null;
    }

    private List<String> sbatchOptions() {
        List<String> options = new ArrayList<>(otherSbatchOptions);
        if (partition != null) {
            options.add("--partition=" + partition);
        }
        if (account != null) {
            options.add("--account=" + account);
        }
        return options;
    }
}
