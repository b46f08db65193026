package org.pbcut.cli.solve;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.output.ColumnCounts;
import org.pbcut.cli.output.RayText;
import org.pbcut.cli.output.Text;
import org.pbcut.frontend.Wording;
import org.pbcut.model.ConflictStatistics;
import org.pbcut.model.Constraint;
import org.pbcut.model.Duals;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Solution;
import org.pbcut.model.Variable;

/** The result of a solve as one JSON object. Objective values keep all their digits. */
final class JsonAnswer {
    private static final int DECIMALS = 4;

    /** The most variables whose values are printed unasked. */
    static final int FEW_VARIABLES = 1000;

    private JsonAnswer() {}

    /**
     * Writes the object and a line break.
     *
     * @param model null if it was not read to its end
     * @param allValues whether to give the values however many variables there are
     * @param duals whether they were asked for; their keys are then there, and null if the result has none
     */
    static void write(
            PrintWriter out, Result result, @Nullable Model model, double seconds, boolean allValues, boolean duals)
            throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.beginObject();
        json.name("status").value(Text.of(result.status()));
        json.name("sense").value(model == null ? null : Text.of(model.sense()));
        json.name("objective").jsonValue(exact(result.objective()));
        json.name("bound").jsonValue(exact(result.bound()));
        json.name("assumedBounds").value(result.assumedBounds());
        json.name("continuousColumns")
                .value(model == null ? 0 : ColumnCounts.of(model).continuous());
        if (result.proofInput().isPresent()) {
            json.name("proofInput").value(result.proofInput().get().toString());
        }
        json.name("solutions").beginArray();
        for (Solution solution : result.solutions()) {
            json.jsonValue(Wording.plain(solution.objective()));
        }
        json.endArray();
        json.name("nodes").value(result.nodes());
        json.name("lpIterations").value(result.lpIterations());
        json.name("work").value(result.work());
        json.name("seconds").jsonValue(Text.fixed(seconds, DECIMALS));
        writeConflicts(json.name("conflicts"), result.conflicts());
        json.name("fingerprint").beginObject();
        json.name("steps").value(result.fingerprint().steps());
        json.name("hash").value(Long.toHexString(result.fingerprint().hash()));
        json.name("checkpoints").beginArray();
        for (long checkpoint : result.fingerprint().checkpoints()) {
            json.value(Integer.toHexString((int) checkpoint));
        }
        json.endArray().endObject();
        json.name("counters").beginObject();
        for (Map.Entry<String, Long> counter : result.counters().entrySet()) {
            json.name(counter.getKey()).value(counter.getValue().longValue());
        }
        json.endObject();
        writeValues(json.name("values"), result.solution().orElse(null), allValues);
        RayText.writeJson(json, result.ray());
        if (duals) {
            writeDuals(json, result.duals().orElse(null), model);
        }
        json.endObject().flush();
        out.println();
    }

    private static void writeValues(JsonWriter json, @Nullable Solution best, boolean always) throws IOException {
        if (best == null || (!always && best.model().variables().size() > FEW_VARIABLES)) {
            json.nullValue();
            return;
        }
        json.beginObject();
        for (Variable variable : best.model().variables()) {
            if (!variable.isHelper()) {
                json.name(variable.name()).jsonValue(Wording.plain(best.value(variable)));
            }
        }
        json.endObject();
    }

    private static void writeDuals(JsonWriter json, @Nullable Duals duals, @Nullable Model model) throws IOException {
        if (duals == null || model == null) {
            json.name("duals").nullValue();
            json.name("activities").nullValue();
            json.name("reducedCosts").nullValue();
            return;
        }
        writeByName(json.name("duals"), model.constraints(), Constraint::name, duals::dual);
        writeByName(json.name("activities"), model.constraints(), Constraint::name, duals::activity);
        List<Variable> own = model.variables().stream()
                .filter(variable -> !variable.isHelper())
                .toList();
        writeByName(json.name("reducedCosts"), own, Variable::name, duals::reducedCost);
    }

    private static <T> void writeByName(
            JsonWriter json, List<T> items, Function<T, String> name, ToDoubleFunction<T> value) throws IOException {
        json.beginObject();
        for (T item : items) {
            json.name(name.apply(item)).jsonValue(Wording.plain(value.applyAsDouble(item)));
        }
        json.endObject();
    }

    private static void writeConflicts(JsonWriter json, ConflictStatistics conflicts) throws IOException {
        json.beginObject();
        json.name("analyzed").value(conflicts.analyzed());
        json.name("learned").value(conflicts.learned());
        json.name("nonClausal").value(conflicts.nonClausal());
        json.name("propagated").value(conflicts.propagated());
        json.name("meanLength").jsonValue(Text.fixed(conflicts.meanLength(), DECIMALS));
        json.name("weakenable").value(conflicts.weakenable());
        json.name("weakened").value(conflicts.weakened());
        OptionalDouble needed = conflicts.neededWeakening();
        json.name("neededWeakening").jsonValue(needed.isEmpty() ? "null" : Text.fixed(needed.getAsDouble(), DECIMALS));
        json.name("shortened").value(conflicts.shortened());
        json.name("tooLong").value(conflicts.tooLong());
        json.name("seconds").jsonValue(Text.fixed(conflicts.seconds(), DECIMALS));
        json.endObject();
    }

    private static String exact(Optional<BigDecimal> value) {
        return value.isEmpty() ? "null" : Wording.plain(value.get());
    }
}
