package org.pbcut.cli.study.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbcut.cli.UserError;
import org.pbcut.cli.study.plan.Names;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.run.SlurmTask.Batch;
import org.pbcut.cli.study.store.JsonFiles;
import org.pbcut.cli.study.store.StudyFolder;
import org.pbcut.io.atomic.AtomicFiles;

/**
 * Submits runs as job arrays and finds those that are still in the queue.
 *
 * <p>Each array is written to the folder under a unique name before it is submitted under that name. So the queue
 * itself says which runs are under way, at whatever moment a compare was killed, and job numbers are not needed.
 */
public record Slurm(StudyFolder folder, SlurmClient client, PrintWriter log) {
    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d+)");
    private static final Pattern QUEUED_TASK = Pattern.compile("(?m)^(pbcut-[0-9a-f-]+) (\\d+)\\s*$");
    /** Options by which a batch's tasks are found, which must therefore stay ours. */
    private static final Pattern OWN_OPTION = Pattern.compile("--(?:array|job-name|wrap)(?:=.*)?|-[aJ].*");

    private static final int TASK_HEAP_MIB = 128;
    /** The task's own JVM, and what the solver's JVM needs beside its heap. */
    private static final int OVERHEAD_MIB = 640;

    private static final int SPARE_MINUTES = 2;
    private static final double SECONDS_PER_MINUTE = 60;

    public static void checkOptions(List<String> options) {
        for (String option : options) {
            if (!option.startsWith("-")) {
                throw new UserError("--sbatch takes one option as one word, such as --qos=long, not '" + option + "'");
            }
            if (OWN_OPTION.matcher(option).matches()) {
                throw new UserError("--sbatch " + option + ": compare names and numbers its job arrays itself");
            }
        }
    }

    /**
     * The {@linkplain Run#label labels} of the runs that are waiting or running. Ask before reading results: a task
     * that ends between the two is then seen in one or both, never in neither.
     */
    public Set<String> queued() throws IOException, InterruptedException {
        List<String> names = batchNames();
        if (names.isEmpty()) {
            return Set.of();
        }
        String queue;
        try {
            queue = client.call(List.of(
                    "squeue", "--all", "--noheader", "--array", "--format=%j %K", "--name=" + String.join(",", names)));
        } catch (IOException notInstalled) {
            // The folder has been copied off the cluster.
            return Set.of();
        }
        Map<String, Batch> batches = new HashMap<>();
        Set<String> labels = new HashSet<>();
        for (Matcher task = QUEUED_TASK.matcher(queue); task.find(); ) {
            Batch batch = batches.get(task.group(1));
            if (batch == null) {
                batch = Batch.read(folder.slurmFolder().resolve(task.group(1)));
                batches.put(task.group(1), batch);
            }
            labels.add(batch.runs().get(Integer.parseInt(task.group(2))).label());
        }
        return labels;
    }

    /**
     * Submits the runs in as few arrays as the cluster allows.
     *
     * @param throttle how many tasks of an array may run at once, or 0 for no limit
     * @param options for sbatch; they come last, so they override the computed time and memory
     */
    public void submit(List<Run> runs, SolverProcess solver, int throttle, List<String> options)
            throws IOException, InterruptedException {
        int limit = arrayLimit();
        if (!batchNames().isEmpty()) {
            log.println("Submitting " + Names.count(runs.size(), "new or lost run")
                    + "; the logs of earlier tasks are in " + folder.slurmFolder());
        }
        for (int from = 0; from < runs.size(); from += limit) {
            List<Run> part = runs.subList(from, from + Math.min(limit, runs.size() - from));
            String name = "pbcut-" + UUID.randomUUID();
            Path place = folder.slurmFolder().resolve(name).toAbsolutePath();
            JsonFiles.write(place.resolve(Batch.FILE), new Batch(solver, part));
            Path script = place.resolve("task.sh");
            AtomicFiles.writeString(script, script(solver.jvm(), name));
            List<String> command = new ArrayList<>(List.of(
                    "sbatch",
                    "--job-name=" + name,
                    "--array=0-" + (part.size() - 1) + (throttle > 0 ? "%" + throttle : ""),
                    "--chdir=" + place,
                    "--output=" + place.toString().replace("%", "%%") + "/%a.log",
                    "--time=" + ((long) Math.ceil(solver.killSeconds() / SECONDS_PER_MINUTE) + SPARE_MINUTES),
                    "--mem=" + ((long) solver.limits().memoryMiB() + OVERHEAD_MIB) + "M"));
            command.addAll(options);
            command.add(script.toString());
            log.println(client.call(command).strip() + " (" + Names.count(part.size(), "run") + ")");
        }
    }

    private String script(Jvm jvm, String batchName) {
        List<String> command = jvm.command(TASK_HEAP_MIB, SlurmTask.class);
        command.addAll(List.of(folder.root().toAbsolutePath().toString(), batchName));
        return command.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "#!/bin/sh\nexec ", " \"$SLURM_ARRAY_TASK_ID\"\n"));
    }

    private int arrayLimit() throws InterruptedException {
        String configuration;
        try {
            configuration = client.call(List.of("scontrol", "show", "config"));
        } catch (IOException notInstalled) {
            throw new UserError("--slurm needs Slurm's scontrol, sbatch and squeue on the PATH", notInstalled);
        }
        int limit = ARRAY_LIMIT
                .matcher(configuration)
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .min()
                .orElse(0);
        if (limit == 0) {
            throw new UserError(
                    "this cluster allows no job arrays: 'scontrol show config' gives no MaxArraySize above 0");
        }
        return limit;
    }

    private List<String> batchNames() throws IOException {
        if (!Files.isDirectory(folder.slurmFolder())) {
            return List.of();
        }
        try (Stream<Path> places = Files.list(folder.slurmFolder())) {
            return places.filter(place -> Files.exists(place.resolve(Batch.FILE)))
                    .map(place -> place.getFileName().toString())
                    .toList();
        }
    }
}
