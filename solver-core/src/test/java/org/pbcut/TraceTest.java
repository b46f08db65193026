package org.pbcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbcut.conflict.Origin;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.ConflictStatistics;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Preset;
import org.pbcut.model.Result;
import org.pbcut.model.SearchStrategy;
import org.pbcut.model.Settings;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Technique;

/** Traces of whole solves. */
class TraceTest {
    private static final int TRACED = 60;

    private final List<String> text = new ArrayList<>();
    private final List<JsonObject> conflicts = new ArrayList<>();

    private Result trace(Model model, Settings.Builder settings) {
        return new Solver(
                        model,
                        settings.tracedConflicts(TRACED)
                                .comparesReductions(true)
                                .build())
                .listener(new SolveListener() {
                    @Override
                    public void message(String line) {
                        text.add(line);
                    }
                })
                .conflictTrace(
                        line -> conflicts.add(JsonParser.parseString(line).getAsJsonObject()))
                .solve();
    }

    private static List<JsonObject> objects(JsonObject owner, String key) {
        return owner.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "false, CLAUSAL, DEFAULT",
        "false, MIR, DEFAULT",
        "false, ADAPTIVE, PAPER",
        "true, MIR, DEFAULT",
        "true, CLAUSAL, PAPER"
    })
    void tracingAndComparingLeaveTheSearchAlone(boolean mixed, ConflictAnalysis setting, Preset preset) {
        Model model = mixed ? new PlantedModel(3).model : Examples.read("multi-knapsack");
        Settings.Builder settings = Settings.builder()
                .preset(preset)
                .conflictAnalysis(setting)
                .disabled(Set.of(Technique.CUTS))
                .workLimit(30_000_000);
        Result plain = new Solver(model, settings.build()).solve();
        Result traced = trace(model, settings);
        assertTrue(conflicts.size() > 10);
        assertEquals(Math.min(TRACED, plain.conflicts().analyzed()), conflicts.size());
        assertEquals(
                conflicts.size(),
                text.stream().filter(line -> line.startsWith("Conflict ")).count());
        assertEquals(plain.fingerprint(), traced.fingerprint());
        assertEquals(plain.work(), traced.work());
        assertEquals(plain.counters(), traced.counters());
        assertEquals(
                plain.conflicts().analyzed(),
                Stream.of(Origin.values())
                        .mapToLong(origin -> plain.counters().getOrDefault(origin.counter, 0L))
                        .sum());
        for (JsonObject conflict : conflicts) {
            JsonObject own = conflict.getAsJsonObject("analysis");
            List<JsonObject> compared = objects(conflict, "compared");
            assertEquals(ConflictAnalysis.values().length - 1, compared.size());
            assertTrue(compared.contains(own), "its own setting learns the same again");
        }
    }

    /** The rows of a multi-dimensional knapsack share their columns, so only their coefficients tell them apart. */
    @Test
    void aReasonHasTheNameOfItsRow() {
        Model model = Examples.endless();
        trace(model, Settings.builder().search(SearchStrategy.CDCL).seed(1).workLimit(100_000_000));
        int named = 0;
        for (JsonObject conflict : conflicts) {
            for (JsonObject step : objects(conflict.getAsJsonObject("analysis"), "steps")) {
                String name = step.get("reason").getAsString();
                if (name.startsWith("(")) {
                    continue;
                }
                Expression row = model.constraints()
                        .get(Integer.parseInt(name.substring(1)))
                        .expression();
                List<JsonObject> terms = objects(objects(step, "rows").get(0).getAsJsonObject("row"), "terms");
                assertEquals(row.size(), terms.size(), "JSON has the whole row");
                for (JsonObject term : terms) {
                    int column =
                            Integer.parseInt(term.get("literal").getAsString().substring("~x".length()));
                    assertEquals(
                            row.coefficient(column).longValueExact(),
                            term.get("coefficient").getAsLong());
                }
                named++;
            }
        }
        assertTrue(named > 10, "only " + named);
        assertTrue(text.stream().allMatch(line -> line.length() < 400), "the text abridges them");
    }

    @Test
    void clausesHaveNamesToo() {
        Model model = Examples.read("colouring");
        trace(
                model,
                Settings.builder()
                        .search(SearchStrategy.CDCL)
                        .conflictAnalysis(ConflictAnalysis.CLAUSAL)
                        .disabled(Set.of(Technique.PRESOLVE, Technique.SYMMETRY, Technique.CORES)));
        Set<String> names = new HashSet<>();
        conflicts.forEach(conflict -> objects(conflict.getAsJsonObject("analysis"), "steps")
                .forEach(step -> names.add(step.get("reason").getAsString())));
        assertTrue(
                model.constraints().stream()
                                .filter(row -> names.contains(row.name()))
                                .count()
                        > 10,
                names::toString);
        assertTrue(names.stream().anyMatch(name -> name.startsWith("(conflict ")), names::toString);
        assertTrue(!names.contains("(learned)") && !names.contains("(presolve)"), names::toString);
    }

    @Test
    void theLengthLimitIsANumberAndKeepsEveryUnit() {
        Settings.Builder settings = Settings.builder().preset(Preset.PAPER).disabled(Set.of(Technique.CUTS));
        trace(Examples.read("multi-knapsack"), settings.maxLearnedLength(7));
        Set<Boolean> seen = new HashSet<>();
        for (JsonObject conflict : conflicts) {
            JsonObject analysis = conflict.getAsJsonObject("analysis");
            boolean kept = analysis.get("kept").getAsBoolean();
            assertEquals(objects(analysis.getAsJsonObject("learned"), "terms").size() <= 7, kept);
            seen.add(kept);
        }
        assertEquals(2, seen.size());
        Settings tiny = Settings.builder()
                .conflictAnalysis(ConflictAnalysis.CLAUSAL)
                .preset(Preset.PAPER)
                .disabled(Set.of(Technique.PRESOLVE, Technique.SYMMETRY, Technique.CUTS, Technique.HEURISTICS))
                .build();
        Model parity = Examples.lp("Min;a;st;a + b = 1;b + c = 1;a + c = 1;Binary;a b c");
        ConflictStatistics counts = new Solver(parity, tiny).solve().conflicts();
        assertEquals(List.of(1L, 0L), List.of(counts.learned(), counts.tooLong()));
    }
}
