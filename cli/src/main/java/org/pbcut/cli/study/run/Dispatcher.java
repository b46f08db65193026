package org.pbcut.cli.study.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.study.analysis.Screening;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.plan.Study;
import org.pbcut.cli.study.plan.StudyModel;
import org.pbcut.cli.study.run.Slurm.Submission;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.cli.study.store.StudyFolder;

/**
 * Sees to the runs that are neither finished nor in Slurm's queue.
 *
 * @param sbatch how to submit them, or null to carry them out here, {@code jobs} at a time
 */
public record Dispatcher(
        StudyFolder folder,
        SolverProcess solver,
        Slurm slurm,
        @Nullable SbatchOptions sbatch,
        int jobs,
        PrintWriter log) {
    public static final String NO_PATHS = "a folder of format 1 does not say where its models lie; name them once";

    /** The runs that have not ended, and the failure of sbatch to raise once the others are reported. */
    public record Backlog(
            int queued, int unsubmitted, @Nullable UserError failure) {
        public static final Backlog NONE = new Backlog(0, 0, null);
    }

    /** Takes a study through its steps: discards the runs that are to be repeated, screens, and sees to the rest. */
    public Backlog conduct(Study study, Predicate<RunResult> repeated) throws IOException, InterruptedException {
        forget(study.runs(), repeated);
        if (!study.screened()) {
            return carryOut(study.runs());
        }
        Study trial = study.trial();
        forget(trial.runs(), repeated);
        Backlog backlog = Backlog.NONE;
        while (backlog.equals(Backlog.NONE)) {
            Screening state = new Screening(trial, folder.results(trial.runs(), log));
            log.println("Screening: " + state.kept().size() + " kept, "
                    + state.dropped().size() + " dropped, " + state.nextRuns().size() + " undecided");
            if (state.nextRuns().isEmpty()) {
                return carryOut(study.withModels(state.kept()).runs());
            }
            // On a cluster each round would cost a wait in the queue and another command, so all go at once.
            backlog = carryOut(sbatch != null ? state.openRuns() : state.nextRuns());
        }
        return backlog;
    }

    /** Makes the chosen runs missing again, but for those whose model is not there to repeat them on. */
    private void forget(List<Run> runs, Predicate<RunResult> chosen) throws IOException {
        for (Map.Entry<Run, RunResult> ended : folder.results(runs, log).entrySet()) {
            StudyModel model = ended.getKey().model();
            if (chosen.test(ended.getValue())) {
                UserError.require(model.hasPath(), NO_PATHS);
                if (model.isPresent()) {
                    folder.forget(ended.getKey());
                }
            }
        }
    }

    private Backlog carryOut(List<Run> runs) throws IOException, InterruptedException {
        // A finished study is reported even while the cluster is down.
        Set<String> queue = runs.stream().allMatch(folder::isFinished) ? Set.of() : slurm.queued();
        Map<Run, RunResult> finished = folder.results(runs, log);
        List<Run> missing = runs.stream()
                .filter(run -> !finished.containsKey(run) && !queue.contains(run.label()))
                .toList();
        int queued = runs.size() - finished.size() - missing.size();
        log.println(Names.count(runs.size(), "run") + ": " + finished.size() + " finished, "
                + (queued > 0 ? queued + " in the Slurm queue, " : "") + missing.size() + " to do");
        if (missing.stream().anyMatch(run -> !run.model().hasPath())) {
            return new Backlog(queued, missing.size(), new UserError(NO_PATHS));
        }
        if (missing.isEmpty()) {
            return new Backlog(queued, 0, null);
        }
        if (sbatch != null) {
            Submission submission = slurm.submit(missing, solver, sbatch);
            queued += submission.accepted();
            // With none of the study's tasks in the queue, waiting for them makes no room.
            boolean mayWait = submission.metSubmitLimit() && queued > 0;
            return new Backlog(queued, missing.size() - submission.accepted(), mayWait ? null : submission.refusal());
        }
        int threads =
                missing.stream().mapToInt(run -> run.setting().threads()).max().orElseThrow();
        long wanted = (long) Math.min(jobs, missing.size()) * threads;
        int cores = Runtime.getRuntime().availableProcessors();
        if (wanted > cores && !solver.limits().countsWork()) {
            log.println("pbcut: the runs want " + wanted + " cores at once and there are " + cores
                    + ", which distorts their times; lower --jobs, or use --work-limit");
        }
        new LocalRunner(folder, solver, jobs, log).run(missing, finished.values());
        return new Backlog(queued, 0, null);
    }
}
