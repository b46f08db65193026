package org.pbcut.proof;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Writes each line after those that it cites, and deletes the lines that are no longer needed. */
final class Lines implements Consumer<Line> {
    /** A period ends after so many new passing lines. Those that were not cited in it are deleted. */
    private static final int PERIOD_LENGTH = 200;

    private static final int DELETIONS_PER_STEP = 100;

    final ProofText text;

    /** Stands for the negated claim inside a subproof, which gives it its number. */
    final Line negation = new Line(null);

    private final Line[] inputs;
    private final List<Line> stack = new ArrayList<>();
    private final List<Line> passing = new ArrayList<>();
    private final LongArrayList deleted = new LongArrayList();
    private int period;
    private int periodEnd = PERIOD_LENGTH;
    private long written;
    private boolean deleting = true;
    private boolean deletingInputs;

    Lines(ProofText text, int inputRows) {
        this.text = text;
        inputs = new Line[inputRows];
        negation.id = Line.IN_SUBPROOF;
    }

    /** A row of the input, counted from 1. */
    Line input(int id) {
        Line line = new Line(null);
        line.id = id;
        line.life = Line.Life.INPUT;
        inputs[id - 1] = line;
        return line;
    }

    /** The number of lines written so far. */
    long written() {
        return written;
    }

    /** Sees that the checker has a line, and returns its number. */
    long write(Line wanted) {
        if (passing.size() >= periodEnd) {
            endPeriod();
        }
        stack.clear();
        accept(wanted);
        while (!stack.isEmpty()) {
            int size = stack.size();
            Line line = stack.get(size - 1);
            if (line.id == 0) {
                Step step = Objects.requireNonNull(line.step, "the proof cites a row that it has deleted");
                step.listPremises(this);
                if (stack.size() > size) {
                    continue;
                }
                write(line, step);
            }
            stack.remove(size - 1);
        }
        return wanted.id;
    }

    /** Takes note of a premise. */
    @Override
    public void accept(Line line) {
        line.period = period;
        if (line.id == 0) {
            stack.add(line);
        }
    }

    private void write(Line line, Step step) {
        step.write(text.begin());
        line.id = text.commit();
        written++;
        if (line.life == Line.Life.PASSING) {
            passing.add(line);
        } else {
            line.step = null;
        }
    }

    void hold(Line line) {
        line.life = line.life == Line.Life.PASSING ? Line.Life.HELD : line.life;
        line.holders++;
        write(line);
        line.step = null;
    }

    void release(Line line) {
        boolean input = line.life == Line.Life.INPUT;
        if ((input || line.life == Line.Life.HELD) && --line.holders == 0 && (deletingInputs || !input)) {
            delete(line);
        }
    }

    private void endPeriod() {
        int kept = 0;
        for (int index = 0; index < passing.size(); index++) {
            Line line = passing.get(index);
            if (line.life == Line.Life.PASSING && line.period == period) {
                passing.set(kept++, line);
            } else if (line.life == Line.Life.PASSING) {
                delete(line);
            }
        }
        passing.subList(kept, passing.size()).clear();
        period++;
        periodEnd = kept + Math.max(PERIOD_LENGTH, kept / 2);
    }

    /** Deletes every line that is neither held nor lasting, those of the input too. */
    void deleteUnheld() {
        deletingInputs = true;
        period++;
        endPeriod();
        for (int index = 0; index < inputs.length; index++) {
            Line line = inputs[index];
            if (line == null) {
                line = input(index + 1);
            }
            if (line.id != 0 && line.holders <= 0) {
                delete(line);
            }
        }
        writeDeletions();
    }

    /** The checker allows no deletion inside a subproof. */
    void stopDeleting() {
        deleting = false;
    }

    private void delete(Line line) {
        if (!deleting) {
            return;
        }
        deleted.add(line.id);
        line.id = 0;
        if (deleted.size() >= DELETIONS_PER_STEP) {
            writeDeletions();
        }
    }

    void writeDeletions() {
        if (!deleted.isEmpty()) {
            text.begin().word("del id");
            for (int index = 0; index < deleted.size(); index++) {
                text.number(deleted.getLong(index));
            }
            text.endLine();
            text.commit();
            deleted.clear();
        }
    }
}
