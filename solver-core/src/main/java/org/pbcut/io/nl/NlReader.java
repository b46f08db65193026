package org.pbcut.io.nl;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.DraftColumn;
import org.pbcut.io.draft.DraftRow;
import org.pbcut.io.draft.OrderedSet;
import org.pbcut.io.text.ByteInput;
import org.pbcut.io.text.CountingInput;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Messages;
import org.pbcut.io.text.RawText;
import org.pbcut.io.text.Source;
import org.pbcut.io.text.TextScanner;
import org.pbcut.model.Sense;
import org.pbcut.rounded.RoundedNumber;

/** Reads a file into a draft. Each distinct product of binaries gets one helper column. */
public final class NlReader {
    private final NlHeader header;
    private final NlNames names;
    private final NlSegments segments;
    private final Draft draft;

    private NlReader(NlInput in, Source source) throws IOException {
        header = new NlHeader(in);
        if (in instanceof NlBinary binary) {
            binary.setArithmetic(header.arithmetic);
        }
        names = new NlNames(source.file(), header, in.messages);
        segments = new NlSegments(in, header, names);
        draft = new Draft(in.messages);
    }

    public static NlFile read(Source source) throws IOException {
        ByteInput bytes = source.startBytes();
        CountingInput head = bytes.stream();
        boolean binary = head.peek(0) == 'b' && RawText.isDigit(head.peek(1));
        return new NlReader(binary ? new NlBinary(bytes) : new NlText(source.start()), source).build();
    }

    /** Returns whether the text starts like {@code g3 1 1 0} or {@code b3 1 1 0}. */
    public static boolean recognises(TextScanner text) throws IOException {
        return (text.peek(0) == 'g' || text.peek(0) == 'b')
                && RawText.isDigit(text.peek(1))
                && RawText.isBlank(text.peek(2))
                && RawText.isDigit(text.peek(text.pastBlanks(2)));
    }

    private NlFile build() throws IOException {
        for (int index = 0; index < header.columns; index++) {
            addColumn(index, segments.bounds.get(index));
        }
        requireBinaryFactors();
        if (header.objectives > 0) {
            draft.statesObjective = true;
            draft.sense = segments.maximizes ? Sense.MAXIMIZE : Sense.MINIMIZE;
            draft.constant = fill(draft.objective, NlSegments.OBJECTIVE);
        }
        for (int index = 0; index < header.rows; index++) {
            NlSegments.Range sides = segments.sides.get(index);
            DraftRow row = new DraftRow(names.row(index), sides.line());
            BigDecimal constant = fill(row, index);
            row.lower = sides.lower() == null ? null : RoundedNumber.sideAt(sides.lower(), constant.negate(), -1);
            row.upper = sides.upper() == null ? null : RoundedNumber.sideAt(sides.upper(), constant.negate(), 1);
            draft.rows.add(row);
        }
        addSets();
        return new NlFile(draft, header.options, header.rows, header.columns, segments.start, segments.priorities);
    }

    private void addColumn(int index, NlSegments.Range bounds) {
        DraftColumn column = draft.addColumn(names.column(index), bounds.line());
        column.integer = header.isInteger(index);
        column.lower = Decimals.unlessHuge(bounds.lower(), -1);
        column.upper = Decimals.unlessHuge(bounds.upper(), 1);
        if (header.isDeclaredBinary(index)) {
            column.narrowToZeroOne();
        }
    }

    private void requireBinaryFactors() throws FormatException {
        for (Map.Entry<Integer, NlExpressions.Use> factor : segments.expressions.factors.entrySet()) {
            DraftColumn column = draft.column(factor.getKey());
            column.reliedOn = true;
            if (!column.isBinary()) {
                throw draft.messages
                        .error(
                                factor.getValue().line(),
                                factor.getValue().owner() + " has a product with " + column + ", which is not binary"
                                        + NlExpressions.WHAT_IS_SOLVED)
                        .asUnsupported();
            }
        }
    }

    /** Moves a body's terms into the row, and returns its constant. */
    private BigDecimal fill(DraftRow row, int position) throws IOException {
        CountingInput.stopIfInterrupted();
        NlSegments.Body body = Objects.requireNonNull(segments.bodies.remove(position));
        for (int term = 0; term < body.columns.size(); term++) {
            if (body.coefficients.get(term).signum() != 0) {
                row.add(body.coefficients.get(term), draft.column(body.columns.getInt(term)));
            }
        }
        Polynomial expression = Objects.requireNonNull(body.expression);
        for (Map.Entry<Monomial, BigDecimal> term : expression.terms().entrySet()) {
            Monomial monomial = term.getKey();
            if (monomial.degree() > 0) {
                row.add(term.getValue(), monomial.degree() == 1 ? draft.column(monomial.column(0)) : helper(monomial));
            }
        }
        return expression.constant();
    }

    private DraftColumn helper(Monomial product) {
        SortedSet<Integer> literals = new TreeSet<>();
        for (int factor = 0; factor < product.degree(); factor++) {
            literals.add(2 * product.column(factor));
        }
        return draft.helpers.product(literals, Messages.NO_LINE);
    }

    /** A value of 0 is the same as none: AMPL leaves it out. */
    private void addSets() throws FormatException {
        Map<BigDecimal, OrderedSet> sets = new TreeMap<>();
        for (Map.Entry<Integer, BigDecimal> member : segments.setNumbers.entrySet()) {
            BigDecimal number = member.getValue();
            if (number.signum() != 0) {
                String name = "sos" + (sets.size() + 1);
                OrderedSet set = sets.computeIfAbsent(
                        number, absent -> new OrderedSet(name, number.signum() < 0, Messages.NO_LINE));
                BigDecimal weight = segments.setWeights.getOrDefault(member.getKey(), BigDecimal.ZERO);
                set.add(draft.column(member.getKey()), weight, Messages.NO_LINE, draft.messages);
            }
        }
        draft.sets.addAll(sets.values());
    }
}
