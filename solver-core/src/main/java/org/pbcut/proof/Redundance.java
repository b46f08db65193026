package org.pbcut.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The step {@code red}: a clause may be added because a point that violates it stays a solution, and gets no worse, once
 * the witness's literals are made true.
 */
public final class Redundance implements Step {
    private final Scope scope;
    private final Claim claim;
    private final IntArrayList witness = new IntArrayList();
    private final List<Fact> goals = new ArrayList<>();
    private final List<Fact> hints = new ArrayList<>();

    public Redundance(Scope scope, Claim claim) {
        this.scope = scope;
        this.claim = claim;
    }

    public Redundance makeTrue(int literal) {
        witness.add(literal);
        return this;
    }

    /** Names a row that loses weight by the witness. All of them have to be named, unless that is plainly harmless. */
    public Redundance answerFor(Fact row) {
        goals.add(row);
        return this;
    }

    /** Adds a row that propagates, from the negated claim, what those rows and the objective need. */
    public Redundance hint(Fact row) {
        hints.add(row);
        return this;
    }

    /** Writes the step, and holds its row. */
    public Fact hold() {
        scope.lines.writeDeletions();
        return scope.fact(this).hold();
    }

    @Override
    public void listPremises(Consumer<Line> target) {
        for (Fact hint : hints) {
            target.accept(hint.line);
        }
    }

    @Override
    public void write(ProofText text) {
        claim.writeTo(text.word("red"), scope);
        text.sign(':');
        for (int index = 0; index < witness.size(); index++) {
            scope.writeLiteral(text, witness.getInt(index) & ~1);
            text.word("->").number(~witness.getInt(index) & 1);
        }
        if (witness.size() > 1 || !goals.isEmpty()) {
            long negation = text.openSubproof();
            if (scope.proof().hasObjective()) {
                writeConflict(negation, text.word("proofgoal #2").openGoal(), text);
            }
            for (Fact row : goals) {
                long violated = text.word("proofgoal").number(row.line.id).openGoal();
                text.word("pol").number(violated).number(row.line.id).sign('+').endRow();
                writeConflict(negation, violated, text);
            }
            text.word("qed");
        }
        text.endRow();
    }

    /** The negated goal is violated, or else the step after it. */
    private void writeConflict(long negation, long negatedGoal, ProofText text) {
        text.word("rup >= 1 :").number(negation);
        for (Fact hint : hints) {
            text.number(hint.line.id);
        }
        for (long id = text.lastId(); id >= negatedGoal; id--) {
            text.number(id);
        }
        long conflict = text.endRow();
        text.word("qed :").number(conflict).endLine();
    }
}
