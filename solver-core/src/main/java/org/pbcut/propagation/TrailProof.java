package org.pbcut.propagation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;
import org.pbcut.row.Literals;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Row;

/**
 * The proof's view of a trail: the fact behind each literal, and from those the hints by which the checker repeats a
 * propagation. It counts no work and changes nothing, so a search takes the same path with it as without.
 */
public final class TrailProof {
    final ClauseFacts clauseFacts = new ClauseFacts();
    final RootUnits units;

    /** Why the propagator is refuted, once it is. */
    @Nullable
    Fact contradiction;

    private final Scope scope;
    private final Trail trail;
    private final Clauses clauses;
    private final Reasons reasons;

    /** By variable whose reason is the path: a held row that implies its literal under the decisions alone. */
    private final @Nullable Fact[] pathFacts;

    /** The positions of the literals whose reasons the present analysis has used, root literals among them. */
    private final IntArrayList cited = new IntArrayList();

    private final boolean[] isCited;
    private final boolean[] seen;
    private final IntConsumer marker = this::mark;
    private int open;

    TrailProof(Scope scope, Trail trail, Clauses clauses, Reasons reasons, boolean lasting) {
        this.scope = scope;
        this.trail = trail;
        this.clauses = clauses;
        this.reasons = reasons;
        units = new RootUnits(trail, this, scope, lasting);
        pathFacts = new Fact[trail.variableCount()];
        isCited = new boolean[trail.variableCount()];
        seen = new boolean[trail.variableCount()];
    }

    public Scope scope() {
        return scope;
    }

    /** The fact that fixes a literal's variable at the root. */
    public Fact unit(int literal) {
        return units.of(literal);
    }

    void noteRefuted(Fact reason) {
        contradiction = reason;
        if (units.areLasting()) {
            scope.proof().refute(reason);
        }
    }

    void notePath(int literal, Fact implication) {
        Fact former = pathFacts[Literals.variable(literal)];
        pathFacts[Literals.variable(literal)] = implication.hold();
        if (former != null) {
            former.release();
        }
    }

    /** The reason of a true literal, unless it is a clause of the pool or the path. */
    @Nullable
    Row rowBehind(int literal) {
        return reasons.rowOf(trail.reasons[Literals.variable(literal)], literal);
    }

    Fact reasonOf(int literal) {
        int reason = trail.reasons[Literals.variable(literal)];
        return switch (Reason.kind(reason)) {
            case Reason.BINARY -> clauseFacts.ofPair(literal, Reason.payload(reason));
            case Reason.CLAUSE -> clauseFacts.ofClause(Reason.payload(reason));
            default -> {
                Row row = rowBehind(literal);
                yield row != null ? row.requireFact() : Objects.requireNonNull(pathFacts[Literals.variable(literal)]);
            }
        };
    }

    /** Lists the literals that were false in the reason of a true one. */
    void listCauses(int literal, IntConsumer target) {
        int reason = trail.reasons[Literals.variable(literal)];
        int payload = Reason.payload(reason);
        Row row = rowBehind(literal);
        if (row != null && Reason.kind(reason) == Reason.LINEAR && reasons.triggerOf(literal) != Literals.NONE) {
            target.accept(reasons.triggerOf(literal));
        } else if (row != null) {
            listFalse(row, trail.positionOf(literal), target);
        } else if (Reason.kind(reason) == Reason.BINARY) {
            target.accept(payload);
        } else if (Reason.kind(reason) == Reason.CLAUSE) {
            for (int place = payload + Clauses.HEADER; place < clauses.next(payload); place++) {
                if (clauses.arena[place] != literal) {
                    target.accept(clauses.arena[place]);
                }
            }
        } else {
            for (int level = trail.levelOf(literal); level > 0; level--) {
                if (trail.decisionAt(level) != Literals.NONE) {
                    target.accept(Literals.not(trail.decisionAt(level)));
                }
            }
        }
    }

    private void listFalse(Row row, int trailSize, IntConsumer target) {
        for (int term = 0; term < row.size(); term++) {
            if (trail.wasFalse(row.literal(term), trailSize)) {
                target.accept(row.literal(term));
            }
        }
    }

    /** Starts to collect the hints for what an analysis concludes. */
    public void beginCiting() {
        for (int index = 0; index < cited.size(); index++) {
            isCited[cited.getInt(index)] = false;
        }
        cited.clear();
    }

    /** Takes note that the analysis uses the reason of an assigned literal, or the fact that it is fixed. */
    public void cite(int literal) {
        int position = trail.positionOf(literal);
        if (!isCited[position]) {
            isCited[position] = true;
            cited.add(position);
        }
    }

    /** Cites those of some false literals that are fixed at the root. */
    public void citeFixed(int[] literals, int count) {
        for (int index = 0; index < count; index++) {
            if (trail.levelOf(literals[index]) == 0) {
                cite(literals[index]);
            }
        }
    }

    /** What was cited, in the order of the trail, and after it the violated row if there is one. */
    public Fact[] citations(@Nullable Fact violated) {
        Arrays.sort(cited.elements(), 0, cited.size());
        Fact[] hints = new Fact[cited.size() + 1];
        int count = 0;
        for (int index = 0; index < cited.size(); index++) {
            int literal = trail.literal(cited.getInt(index));
            Fact hint = trail.levelOf(literal) == 0 ? unit(literal) : reasonOf(literal);
            if (count == 0 || !hint.equals(hints[count - 1])) {
                hints[count++] = hint;
            }
        }
        if (violated != null) {
            hints[count++] = violated;
        }
        return count == hints.length ? hints : Arrays.copyOf(hints, count);
    }

    /** The clause of a propagated literal and of one cause that is enough for it. */
    public Fact pairOf(int literal, int cause) {
        return scope.byPropagation(Claim.clause(literal, cause), reasonOf(literal));
    }

    /** The row that propagation found violated. */
    public Row conflict() {
        return reasons.conflictRow();
    }

    /** The clause of the negated decisions, up to a level, under which a row is violated. */
    public Row refute(Row violated, int level) {
        listFalse(violated, trail.sizeAt(level), marker);
        return traceMarked(trail.sizeAt(level)).refute(violated.requireFact());
    }

    /** A row which says that some propagated literals are true unless a decision is false. */
    public Row implication(IntList literals) {
        MutableRow terms = new MutableRow().reset(literals.size());
        for (int index = 0; index < literals.size(); index++) {
            terms.append(1, literals.getInt(index));
        }
        return justify(literals).conclude(terms, scope);
    }

    /** A clause of the negation of a false literal, and of the negated decisions that make it false. */
    public Fact negationOf(int literal) {
        return implication(IntList.of(Literals.not(literal))).requireFact();
    }

    /** Restates such a row so that its false literals are negated decisions, which on another trail they need not be. */
    public Row overDecisions(Row row) {
        boolean plain = true;
        for (int term = 0; term < row.size() && plain; term++) {
            plain = !trail.isFalse(row.literal(term)) || trail.isDecision(row.literal(term));
        }
        if (plain) {
            return row;
        }
        MutableRow terms = new MutableRow().reset(0);
        for (int term = 0; term < row.size(); term++) {
            if (trail.isFree(row.literal(term))) {
                terms.appendSigned(-1, Literals.not(row.literal(term)));
            }
        }
        listFalse(row, trail.size(), marker);
        return traceMarked(trail.size()).conclude(terms, scope, row.requireFact());
    }

    /** Traces assigned literals back to the decisions. */
    public Justification justify(IntList literals) {
        literals.forEach(marker);
        return traceMarked(trail.size());
    }

    private void mark(int literal) {
        open += seen[Literals.variable(literal)] ? 0 : 1;
        seen[Literals.variable(literal)] = true;
    }

    private Justification traceMarked(int trailSize) {
        IntList escapes = new IntArrayList();
        List<Fact> hints = new ArrayList<>();
        Fact last = null;
        boolean pathListed = false;
        for (int position = trailSize - 1; open > 0; position--) {
            int literal = trail.literal(position);
            if (!seen[Literals.variable(literal)]) {
                continue;
            }
            seen[Literals.variable(literal)] = false;
            open--;
            int reason = trail.reasons[Literals.variable(literal)];
            if (position < trail.sizeAt(0)) {
                hints.add(unit(literal));
            } else if (reason == Reason.DECISION) {
                escapes.add(Literals.not(literal));
            } else if (!reasonOf(literal).equals(last)) {
                // The causes of a row's later literal include those of its earlier ones, and so do the path's.
                last = reasonOf(literal);
                hints.add(last);
                if (reason != Reason.PATH || !pathListed) {
                    listCauses(literal, marker);
                }
                pathListed |= reason == Reason.PATH;
            }
        }
        Collections.reverse(hints);
        return new Justification(escapes, hints);
    }
}
