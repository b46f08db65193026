package org.pbcut.propagation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pbcut.proof.Fact;
import org.pbcut.row.Literals;

/**
 * The partial assignment, in the order in which it was made, with a level and a reason for each literal. Level 0, the
 * root, holds what is true at every node. Only {@link Propagator} changes it.
 */
public final class Trail {
    /** By literal: 1 if true, -1 if false, 0 if free. */
    final byte[] values;

    final int[] literals;
    final int[] reasons;

    /** By variable, its coefficient in its reason, where that is kept as a row. */
    final long[] weights;

    int size;

    @Nullable
    TrailProof proof;

    private final int[] levels;
    private final int[] positions;
    private int[] levelStarts = new int[64];
    private int level;

    Trail(int variableCount) {
        values = new byte[2 * variableCount];
        literals = new int[variableCount];
        reasons = new int[variableCount];
        weights = new long[variableCount];
        levels = new int[variableCount];
        positions = new int[variableCount];
    }

    /** Null unless a proof is being written. */
    public @Nullable TrailProof proof() {
        return proof;
    }

    /** The fact that fixes a literal's variable at the root, if a proof is being written. */
    public @Nullable Fact unit(int literal) {
        return proof == null ? null : proof.unit(literal);
    }

    public int variableCount() {
        return literals.length;
    }

    /** The number of assigned variables. */
    public int size() {
        return size;
    }

    public boolean isComplete() {
        return size == literals.length;
    }

    /** The true literal at a position. */
    public int literal(int position) {
        return literals[position];
    }

    /** 1 if the literal is true, -1 if it is false, and 0 if it is free. */
    public byte value(int literal) {
        return values[literal];
    }

    public boolean isTrue(int literal) {
        return values[literal] > 0;
    }

    public boolean isFalse(int literal) {
        return values[literal] < 0;
    }

    public boolean isFree(int literal) {
        return values[literal] == 0;
    }

    /** Whether the literal was false already when the trail had the given size. */
    public boolean wasFalse(int literal, int formerSize) {
        return values[literal] < 0 && positions[Literals.variable(literal)] < formerSize;
    }

    /** Whether the literal, or its negation, holds at the root. */
    public boolean isFixed(int literal) {
        return values[literal] != 0 && levels[Literals.variable(literal)] == 0;
    }

    public int level() {
        return level;
    }

    /** The level at which a literal or its negation was assigned. */
    public int levelOf(int literal) {
        return levels[Literals.variable(literal)];
    }

    /** The position at which a literal or its negation was assigned. */
    public int positionOf(int literal) {
        return positions[Literals.variable(literal)];
    }

    /** The size of the trail at the end of a level, which is at most the current one. */
    public int sizeAt(int earlierLevel) {
        return earlierLevel == level ? size : levelStarts[earlierLevel];
    }

    /** Whether an assigned literal has no reason. */
    public boolean isDecision(int literal) {
        return reasons[Literals.variable(literal)] == Reason.DECISION;
    }

    /** The decision that opened a level above the root, or none if its literal was true already. */
    public int decisionAt(int openLevel) {
        int position = sizeAt(openLevel - 1);
        return position < sizeAt(openLevel) && isDecision(literals[position]) ? literals[position] : Literals.NONE;
    }

    /** The assignment as a point; free variables are 0. */
    public boolean[] toPoint() {
        boolean[] point = new boolean[literals.length];
        for (int variable = 0; variable < point.length; variable++) {
            point[variable] = isTrue(Literals.positive(variable));
        }
        return point;
    }

    void assign(int literal, int reason) {
        int variable = Literals.variable(literal);
        values[literal] = 1;
        values[Literals.not(literal)] = -1;
        levels[variable] = level;
        positions[variable] = size;
        reasons[variable] = reason;
        literals[size++] = literal;
    }

    void openLevel() {
        if (level == levelStarts.length) {
            levelStarts = Arrays.copyOf(levelStarts, 2 * level);
        }
        levelStarts[level++] = size;
    }

    void backtrack(int target) {
        int keep = sizeAt(target);
        for (int position = keep; position < size; position++) {
            values[literals[position]] = 0;
            values[Literals.not(literals[position])] = 0;
        }
        size = keep;
        level = target;
    }
}
