package org.pbcut.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pbcut.frontend.Wording;
import org.pbcut.model.Model;
import org.pbcut.model.Variable;

/** The ray of an unbounded model, for people and as JSON. */
public final class RayText {
    private RayText() {}

    /** A sentence, and a line for each variable that moves. Nothing for an empty ray. */
    public static List<String> lines(Map<Variable, BigDecimal> ray, Model model) {
        if (ray.isEmpty()) {
            return List.of();
        }
        BigDecimal change = BigDecimal.ZERO;
        for (int term = 0; term < model.objective().size(); term++) {
            BigDecimal step = ray.getOrDefault(model.objective().variable(term), BigDecimal.ZERO);
            change = change.add(step.multiply(model.objective().coefficient(term)));
        }
        List<String> lines = new ArrayList<>();
        lines.add("No row or bound stops this step, which changes the objective by " + signed(change) + " each time:");
        ray.forEach((variable, step) -> lines.add(Wording.printable("  " + variable.name() + " " + signed(step))));
        return lines;
    }

    private static String signed(BigDecimal number) {
        return (number.signum() > 0 ? "+" : "") + Wording.plain(number);
    }

    /** Writes the key {@code ray}, unless the ray is empty. */
    public static void writeJson(JsonWriter json, Map<Variable, BigDecimal> ray) throws IOException {
        if (!ray.isEmpty()) {
            json.name("ray").beginObject();
            for (Map.Entry<Variable, BigDecimal> step : ray.entrySet()) {
                json.name(step.getKey().name()).jsonValue(Wording.plain(step.getValue()));
            }
            json.endObject();
        }
    }
}
