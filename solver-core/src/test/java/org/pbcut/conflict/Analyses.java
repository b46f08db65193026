package org.pbcut.conflict;

import java.util.List;
import org.pbcut.model.Settings;
import org.pbcut.propagation.Propagator;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;
import org.pbcut.trace.Names;
import org.pbcut.trace.TraceLog;

/** Analysers for tests that build their own trail. Variables are called a, b, c and so on. */
public final class Analyses {
    private Analyses() {}

    static Workbench workbench(Propagator propagator, Settings settings, TraceLog log) {
        Names letters = new Names() {
            @Override
            public String nameOf(int literal) {
                return (Literals.isPositive(literal) ? "" : "~") + (char) ('a' + Literals.variable(literal));
            }

            @Override
            public List<Row> givenRows() {
                return List.of();
            }
        };
        return new Workbench(propagator, settings, log, letters, null);
    }

    static Analyzer analyzer(Propagator propagator, Settings settings, int maxLength) {
        return workbench(propagator, settings, TraceLog.off()).newAnalyzer(settings, maxLength);
    }

    public static LearnedRow ofViolatedRow(Propagator propagator, Settings settings, int maxLength) {
        return analyzer(propagator, settings, maxLength).analyze(null, false);
    }
}
