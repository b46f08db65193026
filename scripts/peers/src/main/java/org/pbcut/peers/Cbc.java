package org.pbcut.peers;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code cbc} command. Its answer and its solve time are read from its log. */
final class Cbc {
    private static final Pattern OBJECTIVE = Pattern.compile("(?m)^Objective value:\\s+(\\S+)");
    /** The first match is the solve's own time, or the total where the root LP or presolve settled the model. */
    private static final Pattern SECONDS = Pattern.compile("\\(Wallclock seconds\\):\\s+(\\S+)");

    private static final Pattern INFEASIBLE = Pattern.compile(
            "(?m)^(Result - .* infeasible|Problem is infeasible|Pre-processing says infeasible)");

    private Cbc() {}

    static Answer solve(Problem problem, Duration limit)
            throws IOException, InterruptedException, Problem.Unsupported {
        Path file = Files.createTempFile("model", ".mps");
        Files.writeString(file, minimisationMps(problem));
        double limitSeconds = limit.toMillis() / 1000.0;
        Process process = new ProcessBuilder(
                        "cbc", file.toString(), "-timeMode", "elapsed", "-seconds", "" + limitSeconds, "-solve")
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        process.waitFor();
        Files.delete(file);
        System.out.print(log);

        Matcher time = SECONDS.matcher(log);
        if (!log.contains("read with 0 errors") || !time.find()) {
            throw new IllegalStateException("cbc gave no answer");
        }
        double seconds = Double.parseDouble(time.group(1));
        if (INFEASIBLE.matcher(log).find()) {
            // Cbc also says this when the limit cuts its presolve short.
            return new Answer(seconds < limitSeconds ? Answer.INFEASIBLE : Answer.TIME_LIMIT, null, seconds);
        }
        BigDecimal objective = null;
        Matcher value = OBJECTIVE.matcher(log);
        if (value.find()) {
            BigDecimal minimum = new BigDecimal(value.group(1));
            objective = (problem.maximise() ? minimum.negate() : minimum).add(problem.constant());
        }
        boolean optimal = log.contains("Result - Optimal solution found");
        return new Answer(optimal ? Answer.OPTIMAL : Answer.TIME_LIMIT, objective, seconds);
    }

    /** Free MPS without a constant or a sense, which Cbc 2.10 ignores, and with every digit of the data. */
    private static String minimisationMps(Problem problem) throws Problem.Unsupported {
        StringBuilder rows = new StringBuilder("NAME model FREE\nROWS\n N obj\n");
        StringBuilder sides = new StringBuilder("RHS\n");
        StringBuilder ranges = new StringBuilder("RANGES\n");
        StringBuilder bounds = new StringBuilder("BOUNDS\n");
        List<StringBuilder> columns = new ArrayList<>();
        for (int j = 0; j < problem.columns().size(); j++) {
            double cost = Problem.toDouble(problem.objective().getOrDefault(j, BigDecimal.ZERO));
            columns.add(new StringBuilder(" x" + j + " obj " + (problem.maximise() ? -cost : cost) + "\n"));
            Problem.Column column = problem.columns().get(j);
            if (Double.isInfinite(column.lower()) || Double.isInfinite(column.upper())) {
                throw new Problem.Unsupported("a column is unbounded");
            }
            bounds.append(" LO bound x" + j + " " + column.lower() + "\n");
            bounds.append((column.integer() ? " UI" : " UP") + " bound x" + j + " " + column.upper() + "\n");
        }
        for (int i = 0; i < problem.rows().size(); i++) {
            Problem.Row row = problem.rows().get(i);
            if (row.lower() == null && row.upper() == null) {
                continue;
            }
            boolean twoSided = row.lower() != null && row.upper() != null;
            boolean equality = twoSided && row.lower().compareTo(row.upper()) == 0;
            rows.append((equality ? " E" : row.lower() == null ? " L" : " G") + " r" + i + "\n");
            sides.append(" rhs r" + i + " " + Problem.toDouble(row.lower() == null ? row.upper() : row.lower()) + "\n");
            if (twoSided && !equality) {
                ranges.append(" range r" + i + " " + row.upper().subtract(row.lower()) + "\n");
            }
            for (Map.Entry<Integer, BigDecimal> term : row.terms().entrySet()) {
                columns.get(term.getKey())
                        .append(" x" + term.getKey() + " r" + i + " " + Problem.toDouble(term.getValue()) + "\n");
            }
        }
        return rows + "COLUMNS\n" + String.join("", columns) + sides + ranges + bounds + "ENDATA\n";
    }
}
