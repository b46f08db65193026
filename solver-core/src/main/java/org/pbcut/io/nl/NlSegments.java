package org.pbcut.io.nl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Messages;

/**
 * Collects the segments after the header, which may come in any order. No mark ends a file, so a truncated one shows
 * only against the header's counts.
 */
final class NlSegments {
    /** The position of the objective among the {@link #bodies}. */
    static final int OBJECTIVE = -1;

    /** A suffix's kind says what it belongs to in its low bits, and in the next one that its values are reals. */
    private static final int OWNER_BITS = 3;

    private static final int REAL_BIT = 4;

    final NlExpressions expressions;
    final Map<Integer, Body> bodies = new HashMap<>();
    final List<Range> sides = new ArrayList<>();
    final List<Range> bounds = new ArrayList<>();
    final Map<Integer, BigDecimal> start = new HashMap<>();
    /** By column: the number of its ordered set, which is negative for type 2, and its weight there. */
    final Map<Integer, BigDecimal> setNumbers = new TreeMap<>();

    final Map<Integer, BigDecimal> setWeights = new HashMap<>();
    final Map<Integer, BigDecimal> priorities = new HashMap<>();
    boolean maximizes;

    private final NlInput in;
    private final NlHeader header;
    private final NlNames names;
    private long expressionCount;
    private long rowTerms;
    private long objectiveTerms;

    /** A null end is no limit. */
    record Range(@Nullable BigDecimal lower, @Nullable BigDecimal upper, long line) {}

    /** A row or the objective: its expression plus its linear terms. */
    static final class Body {
        @Nullable
        Polynomial expression;

        final IntArrayList columns = new IntArrayList();
        final List<BigDecimal> coefficients = new ArrayList<>();
    }

    NlSegments(NlInput in, NlHeader header, NlNames names) throws IOException {
        this.in = in;
        this.header = header;
        this.names = names;
        expressions = new NlExpressions(in, header);
        for (int letter = in.letter(); letter != NlInput.END; letter = in.letter()) {
            readSegment(letter);
        }
        require(expressionCount, (long) header.rows + header.objectives, "C and O segments");
        require(sides.size(), header.rows, "ranges of rows");
        require(bounds.size(), header.columns, "bounds of variables");
        require(rowTerms, header.rowTerms, "terms in J segments");
        require(objectiveTerms, header.objectiveTerms, "terms in G segments");
    }

    private void require(long found, long announced, String kind) throws FormatException {
        if (found != announced) {
            throw in.error("the file has " + found + " " + kind + ", but its header announces " + announced
                    + ": it may be truncated or damaged");
        }
    }

    private void readSegment(int letter) throws IOException {
        switch (letter) {
            case 'C' -> {
                int row = in.index(header.rows, "row");
                readExpression(row, "row " + Messages.quoteRaw(names.row(row)));
            }
            case 'O' -> {
                in.index(header.objectives, "objective");
                maximizes = in.count() != 0;
                readExpression(OBJECTIVE, "the objective");
            }
            case 'V' -> expressions.readDefinition();
            case 'J' -> rowTerms += readTerms(in.index(header.rows, "row"));
            case 'G' -> {
                in.index(header.objectives, "objective");
                objectiveTerms += readTerms(OBJECTIVE);
            }
            case 'r' -> readRanges(sides, header.rows);
            case 'b' -> readRanges(bounds, header.columns);
            case 'x' -> readValues(in.count(), header.columns, true, start);
            case 'd' -> readValues(in.count(), header.rows, true, null);
            case 'S' -> readSuffix();
            case 'k', 'K' -> skipColumnSizes();
            default -> throw in.unexpected(letter, "the letter of a segment");
        }
    }

    private Body body(int position) {
        return bodies.computeIfAbsent(position, absent -> new Body());
    }

    private void readExpression(int position, String owner) throws IOException {
        in.endRecord();
        Body body = body(position);
        if (body.expression != null) {
            throw in.error(owner + " has a second expression; check the step that wrote it");
        }
        body.expression = expressions.read(owner);
        expressionCount++;
    }

    /** Returns how many there are. */
    private int readTerms(int position) throws IOException {
        int size = in.count();
        in.endRecord();
        Body body = body(position);
        if (!body.columns.isEmpty()) {
            throw in.error("this row or objective has had its linear terms already; check the step that wrote it");
        }
        for (int term = 0; term < size; term++) {
            body.columns.add(in.index(header.columns, "variable"));
            body.coefficients.add(in.number());
            in.endRecord();
        }
        return size;
    }

    private void readRanges(List<Range> ranges, int size) throws IOException {
        in.endRecord();
        for (int i = 0; i < size; i++) {
            int kind = in.letter();
            ranges.add(
                    switch (kind) {
                        case '0' -> new Range(end(-1), end(1), in.line());
                        case '1' -> new Range(null, end(1), in.line());
                        case '2' -> new Range(end(-1), null, in.line());
                        case '3' -> new Range(null, null, in.line());
                        case '4' -> {
                            BigDecimal value = in.number();
                            yield new Range(value, value, in.line());
                        }
                        default -> throw in.unexpected(kind, "a kind of bound from 0 to 4");
                    });
            in.endRecord();
        }
    }

    /** Reads the end of a range that is open if it is infinite with this sign. */
    private @Nullable BigDecimal end(int openSign) throws IOException {
        BigDecimal end = in.limit();
        if (Decimals.isInfinite(end) && end.signum() != openSign) {
            throw in.error("a lower limit is infinity or an upper one minus infinity, which no value meets");
        }
        return Decimals.isInfinite(end) ? null : end;
    }

    /**
     * Only the suffixes of ordered sets are part of the model. The rest are hints, of which the priorities are kept.
     */
    private void readSuffix() throws IOException {
        int kind = in.count();
        int size = in.count();
        String name = in.name();
        boolean ofColumns = (kind & OWNER_BITS) == 0;
        Map<Integer, BigDecimal> kept = switch (ofColumns ? name : "") {
            case "sosno" -> setNumbers;
            case "ref" -> setWeights;
            case "priority" -> priorities;
            default -> null;
        };
        readValues(size, ofColumns ? header.columns : Math.max(1, header.rows), (kind & REAL_BIT) != 0, kept);
    }

    private void readValues(int size, int owners, boolean real, @Nullable Map<Integer, BigDecimal> kept)
            throws IOException {
        in.endRecord();
        for (int i = 0; i < size; i++) {
            int index = in.index(owners, "variable or row");
            BigDecimal value = real ? in.limit() : in.integer(Integer.BYTES);
            if (kept != null && !Decimals.isInfinite(value)) {
                kept.put(index, value);
            }
            in.endRecord();
        }
    }

    private void skipColumnSizes() throws IOException {
        int size = in.count();
        in.endRecord();
        for (int i = 0; i < size; i++) {
            in.count();
            in.endRecord();
        }
    }
}
