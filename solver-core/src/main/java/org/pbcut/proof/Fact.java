package org.pbcut.proof;

/** A row that has a line in the proof, or can be given one. It is the simplest derivation: the row's number. */
public final class Fact extends Derivation {
    final Line line;

    Fact(Scope scope, Line line) {
        super(scope);
        this.line = line;
    }

    /** The same row as another scope numbers its literals. */
    public Fact in(Scope other) {
        return new Fact(other, line);
    }

    @Override
    public Fact toFact() {
        return this;
    }

    /**
     * Writes the row now, and has it stay until a {@link #release}. A fact that cites a held one has to be held itself,
     * or used up, before that is released.
     */
    public Fact hold() {
        scope.lines.hold(line);
        return this;
    }

    /** Holds the row once more if it is being held, and returns whether it is. */
    public boolean holdAgain() {
        line.holders += line.life == Line.Life.HELD ? 1 : 0;
        return line.life == Line.Life.HELD;
    }

    /** Ends one {@link #hold}. Does nothing for a row that is not held. */
    public void release() {
        scope.lines.release(line);
    }

    /** Has the row stay for good once it is written. */
    public Fact lasting() {
        line.life = line.life == Line.Life.INPUT ? line.life : Line.Life.LASTING;
        line.holders++;
        line.step = line.id == 0 ? line.step : null;
        return this;
    }

    /** Writes the row now, for good. */
    public Fact keep() {
        scope.lines.write(lasting().line);
        return this;
    }

    /** Has a fact that was derived from this one take its place with one holder. Returns that fact. */
    public Fact handOverTo(Fact derived) {
        if (line.life == Line.Life.HELD) {
            derived.hold();
            release();
        }
        return derived;
    }
}
