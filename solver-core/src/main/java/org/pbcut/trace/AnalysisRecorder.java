package org.pbcut.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbcut.propagation.Trail;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/** Records one analysis as it goes. Each row is seen under the part of the trail that is left at its step. */
public final class AnalysisRecorder {
    private final Trail trail;
    private final IntFunction<String> names;
    private final int mostSteps;
    private final List<TracedConflict.Form> start = new ArrayList<>();
    private final List<TracedConflict.Step> steps = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private String violated = "";
    private @Nullable TracedRow lastForm;
    private int top;
    private int stepCount;

    /** Steps beyond the given number are only counted, since a long analysis costs its length squared. */
    public AnalysisRecorder(Trail trail, IntFunction<String> names, int mostSteps) {
        this.trail = trail;
        this.names = names;
        this.mostSteps = mostSteps;
        top = trail.size();
    }

    public void begin(String name, MutableRow conflict) {
        violated = name;
        note(Stage.CONFLICT, conflict);
    }

    /** Drops the steps so far, when the analysis begins again in another way. */
    public void restart() {
        steps.clear();
        stepCount = 0;
        top = trail.size();
    }

    /** Begins a step. */
    public void resolving(int pivot, Supplier<String> reasonName) {
        top = trail.positionOf(pivot);
        lastForm = null;
        if (++stepCount <= mostSteps) {
            steps.add(new TracedConflict.Step(
                    names.apply(pivot), trail.levelOf(pivot), reasonName.get(), new ArrayList<>()));
        }
    }

    /** Whether the step at hand is kept. */
    public boolean isRecording() {
        return stepCount <= mostSteps;
    }

    /** Adds a row to the step at hand, unless its stage has changed nothing. */
    public void note(Stage stage, MutableRow row) {
        TracedRow traced = isRecording() ? TracedRow.of(row, trail, top, names) : null;
        if (traced != null && (stage.isSum() || !traced.equals(lastForm))) {
            lastForm = stage == Stage.PLAIN_SUM ? lastForm : traced;
            (steps.isEmpty() ? start : steps.get(steps.size() - 1).rows())
                    .add(new TracedConflict.Form(stage.label(), traced));
        }
    }

    public void remark(String text) {
        remarks.add(text);
    }

    /** See {@link TracedConflict.Analysis}. */
    public TracedConflict.Analysis finish(String setting, Row learned, @Nullable Integer assertionLevel, boolean kept) {
        TracedRow row = TracedRow.of(new MutableRow().set(learned), trail, trail.size(), names);
        return new TracedConflict.Analysis(
                setting, violated, start, steps, stepCount, remarks, row, assertionLevel, kept);
    }
}
