package org.pbcut.conflict;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbcut.model.ConflictAnalysis;
import org.pbcut.model.Settings;
import org.pbcut.propagation.Propagator;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.trace.AnalysisRecorder;
import org.pbcut.trace.Names;
import org.pbcut.trace.RowNames;
import org.pbcut.trace.TraceLog;
import org.pbcut.trace.TracedConflict;

/** What a researcher may ask of one worker's analyses: a trace, the other settings beside it, and a known solution's verdict. */
public final class Workbench {
    private final Propagator propagator;
    private final Settings settings;
    private final TraceLog log;
    private final Names names;
    private final RowNames rowNames;
    private final @Nullable IntPredicate known;

    /** For the comparison, an analyser of each setting, whose rows are never learned. */
    private final Map<ConflictAnalysis, Analyzer> others = new EnumMap<>(ConflictAnalysis.class);

    /**
     * Does nothing until there is a conflict.
     *
     * @param known the literals that hold at a known solution, if there is one to check
     */
    public Workbench(
            Propagator propagator, Settings settings, TraceLog log, Names names, @Nullable IntPredicate known) {
        this.propagator = propagator;
        this.settings = settings;
        this.log = log;
        this.names = names;
        this.known = known;
        rowNames = new RowNames(propagator.trail(), names);
    }

    Analyzer newAnalyzer(Settings own, int maxLength) {
        return new Analyzer(propagator, own, maxLength, new Inspector(propagator, names, rowNames));
    }

    /** Has the analyser do just what {@link Analyzer#analyze} does, and watches. */
    LearnedRow analyze(Analyzer analyzer, @Nullable MutableRow proof, boolean asClause, Origin origin) {
        OptionalInt number = log.claim();
        AnalysisRecorder recorder = number.isPresent() ? newRecorder() : null;
        boolean compares = recorder != null && settings.comparesReductions();
        // Building a reason may reuse the proof's row.
        MutableRow savedProof = compares && proof != null ? new MutableRow().set(proof) : null;
        analyzer.inspector.prepare(recorder, known);
        LearnedRow learned = analyzer.analyze(proof, asClause);
        if (recorder != null) {
            ConflictAnalysis setting = asClause ? ConflictAnalysis.CLAUSAL : settings.conflictAnalysis();
            log.write(new TracedConflict(
                    number.getAsInt(),
                    origin.inWords,
                    propagator.trail().level(),
                    decisions(),
                    finish(recorder, setting, learned),
                    compares ? compare(savedProof, analyzer.maxLength) : List.of()));
            rowNames.noteLearned(learned.name("(conflict " + number.getAsInt() + ")"));
        }
        return learned;
    }

    private AnalysisRecorder newRecorder() {
        return new AnalysisRecorder(propagator.trail(), names::nameOf, log.mostSteps());
    }

    private List<String> decisions() {
        return IntStream.rangeClosed(1, propagator.trail().level())
                .map(propagator.trail()::decisionAt)
                .filter(decision -> decision != Literals.NONE)
                .mapToObj(names::nameOf)
                .toList();
    }

    private List<TracedConflict.Analysis> compare(@Nullable MutableRow proof, int maxLength) {
        List<TracedConflict.Analysis> analyses = new ArrayList<>();
        for (ConflictAnalysis setting : EnumSet.complementOf(EnumSet.of(ConflictAnalysis.NONE))) {
            Analyzer other = others.computeIfAbsent(
                    setting,
                    key -> newAnalyzer(
                            settings.toBuilder().conflictAnalysis(key).build(), maxLength));
            AnalysisRecorder recorder = newRecorder();
            other.inspector.prepare(recorder, null);
            propagator.aside(() -> analyses.add(finish(recorder, setting, other.analyze(proof, false))));
        }
        return analyses;
    }

    private static TracedConflict.Analysis finish(
            AnalysisRecorder recorder, ConflictAnalysis setting, LearnedRow learned) {
        return recorder.finish(
                setting.name().toLowerCase(Locale.ROOT),
                learned.toRow(),
                learned.conflictLevel() == 0 ? null : learned.assertionLevel(),
                learned.isKept());
    }
}
