package org.pbcut.node;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;
import org.pbcut.relaxation.BoundProof;
import org.pbcut.row.Literals;
import org.pbcut.row.Row;

/**
 * A node as the proof sees it. A closed node is a clause of its negated decisions, and two closed children close their
 * parent, so the root ends as a contradiction. An open node keeps the reason for its bound.
 */
public final class Branch {
    /** What the open nodes of one tree share. */
    private static final class Tree {
        final Scope scope;
        long boundSize;

        Tree(Scope scope) {
            this.scope = scope;
        }
    }

    private final Tree tree;
    private final @Nullable Branch parent;
    private final int decision;
    private final List<Branch> children = new ArrayList<>(0);

    /** For each of the node's fixings, a held row that implies it under the decisions. One that stays true needs none. */
    private final List<@Nullable Row> fixings = new ArrayList<>(0);

    /** Whether it or an ancestor is closed. */
    private boolean ended;

    private @Nullable Fact clause;
    private @Nullable BoundProof boundProof;
    private long bound = Long.MIN_VALUE;

    private Branch(Tree tree, @Nullable Branch parent, int decision) {
        this.tree = tree;
        this.parent = parent;
        this.decision = decision;
        ended = parent != null && parent.ended;
    }

    static Branch root(Scope scope) {
        return new Branch(new Tree(scope), null, Literals.NONE);
    }

    Branch child(int literal) {
        Branch child = new Branch(tree, this, literal);
        children.add(child);
        return child;
    }

    boolean isOpen() {
        return !ended;
    }

    /** About how many numbers it takes to prove the bounds of all open nodes. */
    public long boundSize() {
        return tree.boundSize;
    }

    /** Takes a better bound, in steps. */
    public void raiseBound(long steps, BoundProof reason) {
        dropBound();
        bound = steps;
        boundProof = reason;
        tree.boundSize += reason.size();
        if (ended) {
            dropBound();
        }
    }

    private void dropBound() {
        if (boundProof != null) {
            tree.boundSize -= boundProof.size();
            boundProof.release();
            boundProof = null;
        }
    }

    void addFixings(@Nullable Row implication, int count) {
        for (int index = 0; index < count && !ended; index++) {
            if (implication != null) {
                implication.requireFact().hold();
            }
            fixings.add(implication);
        }
    }

    @Nullable
    Row fixing(int index) {
        return fixings.get(index);
    }

    /** Closes the shallowest node above this one, or this one, whose bound is past the cutoff. There may be none. */
    public void closeByBound(Row cutoff, long limitSteps) {
        Branch shallowest = null;
        for (Branch branch = this; branch != null && !ended; branch = branch.parent) {
            shallowest = branch.bound > limitSteps ? branch : shallowest;
        }
        if (shallowest != null) {
            shallowest.close(Objects.requireNonNull(shallowest.boundProof).refute(cutoff));
        }
    }

    /** Closes the node with a clause of some of its negated decisions. */
    void close(Fact refutation) {
        Fact fact = refutation;
        for (Branch branch = this; !branch.ended; branch = branch.parent) {
            fact.hold();
            branch.end();
            branch.clause = fact;
            if (branch.parent == null) {
                tree.scope.proof().refute(fact);
                return;
            }
            List<Branch> pair = branch.parent.children;
            Fact first = pair.get(0).clause;
            Fact second = pair.size() < 2 ? null : pair.get(1).clause;
            if (first == null || second == null) {
                return;
            }
            fact = tree.scope.byPropagation(branch.parent.negatedDecisions(), first, second);
        }
    }

    private Claim negatedDecisions() {
        IntList literals = new IntArrayList();
        for (Branch branch = this; branch.parent != null; branch = branch.parent) {
            literals.add(Literals.not(branch.decision));
        }
        return Claim.clause(literals.toIntArray());
    }

    /** Lets go of all that the subtree holds. */
    private void end() {
        List<Branch> stack = new ArrayList<>(List.of(this));
        while (!stack.isEmpty()) {
            Branch branch = stack.remove(stack.size() - 1);
            branch.ended = true;
            branch.dropBound();
            for (Row row : branch.fixings) {
                if (row != null) {
                    row.requireFact().release();
                }
            }
            branch.fixings.clear();
            if (branch.clause != null) {
                branch.clause.release();
                branch.clause = null;
            }
            stack.addAll(branch.children);
            branch.children.clear();
        }
    }

    /** Closes all that is open below the root, by a cutoff that every open node's bound is past. */
    public Fact refute(Row cutoff, long limitSteps) {
        List<Branch> stack = new ArrayList<>(List.of(this));
        while (!stack.isEmpty()) {
            Branch branch = stack.remove(stack.size() - 1);
            if (!branch.ended && branch.bound > limitSteps) {
                branch.close(Objects.requireNonNull(branch.boundProof).refute(cutoff));
            }
            stack.addAll(branch.children);
        }
        return Objects.requireNonNull(clause, "the proof lacks the bound of an open node");
    }
}
