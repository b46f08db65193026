package org.pbcut.cli.study.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.solving.Interruption;
import org.pbcut.cli.study.plan.Conditions;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.plan.RunLimits;
import org.pbcut.cli.study.store.JsonFiles;
import org.pbcut.cli.study.store.StudyFolder;

/** What one task of a job array does on its node: carries out one run and stores the result. */
public final class SlurmTask {
    private SlurmTask() {}

    /** A job array. Task {@code i} carries out {@code runs.get(i)}. */
    record Batch(SolverProcess solver, List<Run> runs) {
        static final String FILE = "batch.json";

        Batch {
            Objects.requireNonNull(solver, "solver");
            runs = List.copyOf(runs);
        }

        static Batch read(Path folder) throws IOException {
            Path file = folder.resolve(FILE);
            Optional<Batch> batch = JsonFiles.read(file, Batch.class);
            if (batch.isEmpty()) {
                batch = JsonFiles.read(file, FirstFormat.class).map(FirstFormat::migrated);
            }
            return batch.orElseThrow(() -> new UserError(file + " is damaged"));
        }
    }

    /** A batch of format 1, whose tasks may still be in the queue. It has limits in the place of conditions. */
    private record FirstFormat(Solver solver, List<Run> runs) {
        private record Solver(Jvm jvm, RunLimits limits, double killSeconds) {}

        Batch migrated() {
            boolean paper = runs.stream().allMatch(run -> run.setting().followsThePaper());
            Conditions conditions = new Conditions(
                    solver.limits(), paper ? Conditions.PAPER_PRESET : Conditions.DEFAULT_PRESET, Map.of());
            return new Batch(new SolverProcess(solver.jvm(), conditions, solver.killSeconds()), runs);
        }
    }

    /** Takes the study's folder, the batch's name and the task's index. */
    public static void main(String[] arguments) throws IOException {
        StudyFolder folder = new StudyFolder(Path.of(arguments[0]));
        Batch batch = Batch.read(folder.slurmFolder().resolve(arguments[1]));
        Run run = batch.runs().get(Integer.parseInt(arguments[2]));
        // Slurm may requeue a task that has already stored its result.
        if (folder.isFinished(run)) {
            return;
        }
        // Slurm kills a job's other processes once this one has ended, so it has to remove its proof itself.
        try (Interruption interruption = new Interruption(ChronoUnit.FOREVER.getDuration())) {
            interruption.cancelWith(Thread.currentThread()::interrupt);
            try {
                folder.store(run, batch.solver().execute(run));
            } catch (InterruptedException stopped) {
                System.err.println("pbcut: " + run.label() + " was stopped, and has no result");
            }
        }
    }
}
