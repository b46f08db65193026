package org.pbcut.io.mps;

import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.DraftColumn;
import org.pbcut.io.draft.DraftRow;
import org.pbcut.io.draft.Gate;
import org.pbcut.io.draft.OrderedSet;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Messages;
import org.pbcut.io.text.Source;
import org.pbcut.io.text.TextInput;
import org.pbcut.model.Sense;

/**
 * Reads MPS. The whole file is taken as free format, and as fixed format only if that fails: a guess for each line
 * would read short free fields as one name with blanks.
 */
public final class MpsReader {
    private static final String REPEATED_ENTRY =
            "has two entries in one row: the first is used (SCIP adds them, Cbc and GLPK refuse)";

    private final MpsLines line;
    private final Draft draft;
    private final MpsRows rows;
    private final MpsBounds bounds;
    private final MpsQuadratics quadratics;
    private final MpsMarkers markers;
    private final MpsSenseComment senseComment;
    private String section = "";
    private boolean sawRows;
    private boolean sawColumns;
    private @Nullable DraftColumn column;
    private @Nullable Sense sense;
    /** Whether OBJSENSE or OBJNAME has yet to get its value. */
    private boolean awaitsValue;

    private MpsReader(TextInput in, boolean fixed) {
        line = new MpsLines(in, fixed);
        draft = new Draft(in.messages);
        rows = new MpsRows(line, draft);
        bounds = new MpsBounds(line, draft);
        quadratics = new MpsQuadratics(line, draft, rows);
        markers = new MpsMarkers(line, in.messages);
        senseComment = new MpsSenseComment(line);
    }

    /** The flag says whether PuLP's comment on the sense counts. */
    public static Draft read(Source source, boolean obeysComment) throws IOException {
        return scanInEitherLayout(source).finish(obeysComment);
    }

    private static MpsReader scanInEitherLayout(Source source) throws IOException {
        TextInput in = source.start();
        try {
            return new MpsReader(in, false).scan();
        } catch (FormatException asFree) {
            if (asFree.line() == Messages.NO_LINE || !source.canRestart()) {
                throw asFree;
            }
            try {
                TextInput again = source.start();
                again.messages.warnOnce(
                        asFree.line(), "MPS", "is read by fixed columns, as this line is not free format");
                return new MpsReader(again, true).scan();
            } catch (FormatException asFixed) {
                // The reading that got further is likelier to be the intended one.
                boolean further = asFixed.line() > asFree.line() || asFixed.line() == Messages.NO_LINE;
                throw further ? asFixed : asFree;
            }
        }
    }

    private MpsReader scan() throws IOException {
        while (!section.equals("ENDATA")) {
            if (!line.next()) {
                throw line.error("the file ends without ENDATA, so it may be truncated; if it is whole, add that line");
            }
            if (line.isComment()) {
                if (!sawRows) {
                    senseComment.readComment();
                }
            } else if (line.isHeader()) {
                readHeader();
            } else {
                readRecord();
                senseComment.readRecord();
            }
        }
        if (!sawRows || !sawColumns) {
            throw line.error("ENDATA comes without a " + (sawRows ? "COLUMNS" : "ROWS") + " section; add one");
        }
        readTrailer();
        return this;
    }

    private Draft finish(boolean obeysComment) throws FormatException {
        markers.requireClosed();
        draft.sets.addAll(0, markers.sets);
        rows.finish();
        bounds.finish();
        quadratics.finish();
        draft.declareIndicators();
        draft.mergeRepeats(false, REPEATED_ENTRY);
        if (sense != null) {
            draft.sense = sense;
        } else if (obeysComment) {
            senseComment.applyTo(draft);
        }
        return draft;
    }

    private void readHeader() throws FormatException {
        if (awaitsValue) {
            readValue(0);
            return;
        }
        String word = line.keyword(0);
        switch (word) {
            case "NAME" -> draft.name = line.count() > 1 ? line.rawRest(1) : "";
            case "OBJSENSE", "OBJSENS", "OBJNAME" -> awaitsValue = true;
            case "ROWS",
                    "LAZYCONS",
                    "USERCUTS",
                    "COLUMNS",
                    "RHS",
                    "RANGES",
                    "BOUNDS",
                    "SOS",
                    "INDICATORS",
                    "GENCONS",
                    "ENDATA" -> {
                line.cutComment(1, null);
                if (line.count() > 2) {
                    throw line.error(line.quotedLine() + " starts in column 1 like a section; indent it if it is data");
                }
            }
            case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX" -> quadratics.readHeader(word);
            case "CSECTION", "PWLOBJ", "PWLNAM", "PWLCON" ->
                throw line.error("section " + word + " makes the model non-linear; write it with linear rows")
                        .asUnsupported();
            default ->
                throw line.error(line.quoted(0) + " is not an MPS section that pbcut knows;"
                        + " indent the line if it is data, or start it with * if it is a comment");
        }
        section = word;
        sawRows |= word.equals("ROWS");
        sawColumns |= word.equals("COLUMNS");
        if (awaitsValue && line.count() > 1 && !line.raw(1).startsWith("$")) {
            readValue(1);
        }
    }

    /** Reads to the end, which also lets the decompressor check its sum. Old files put quadratic parts here. */
    private void readTrailer() throws IOException {
        while (line.next()) {
            if (line.isComment()) {
                continue;
            }
            String word = line.isHeader() ? line.keyword(0) : "";
            switch (word) {
                case "ROWS",
                        "COLUMNS",
                        "RHS",
                        "RANGES",
                        "BOUNDS",
                        "SOS",
                        "INDICATORS",
                        "LAZYCONS",
                        "OBJSENSE",
                        "GENCONS",
                        "QUADOBJ",
                        "QMATRIX",
                        "QSECTION",
                        "QCMATRIX",
                        "CSECTION" ->
                    throw line.error("section " + word + " follows ENDATA; keep one model in a file, with ENDATA last");
                default -> line.warnOnce(0, "and whatever else follows ENDATA is ignored");
            }
        }
    }

    private void readValue(int field) throws FormatException {
        awaitsValue = false;
        if (section.equals("OBJNAME")) {
            rows.chooseObjective(line.rawRest(field));
            return;
        }
        Sense given = switch (line.keyword(field)) {
            case "MAX", "MAXIMIZE", "MAXIMISE", "MAXIMUM" -> Sense.MAXIMIZE;
            case "MIN", "MINIMIZE", "MINIMISE", "MINIMUM" -> Sense.MINIMIZE;
            default -> throw line.error(line.quoted(field) + " is not a sense; OBJSENSE takes MAX or MIN");
        };
        if (sense != null && sense != given) {
            throw line.error(line.quoted(field) + " contradicts an earlier OBJSENSE; keep one");
        }
        sense = given;
    }

    private void readRecord() throws FormatException {
        if (awaitsValue) {
            readValue(0);
            return;
        }
        splitRecord();
        if (line.count() == 0) {
            return;
        }
        switch (section) {
            case "COLUMNS" -> readEntries();
            case "ROWS", "LAZYCONS", "USERCUTS" -> rows.readDeclaration(section.equals("USERCUTS"));
            case "RHS", "RANGES" -> rows.readSides(section.equals("RANGES"));
            case "BOUNDS" -> bounds.read();
            case "SOS" -> readSetRecord();
            case "INDICATORS" -> readIndicator();
            case "GENCONS" -> readGateRecord();
            default -> quadratics.readRecord();
        }
    }

    /** Splits the record and cuts off its comment, which may be all of it. */
    private void splitRecord() throws FormatException {
        switch (section) {
            case "COLUMNS", "RHS", "RANGES" -> line.splitRecord(1, rows.table);
            case "ROWS", "LAZYCONS", "USERCUTS" -> line.splitRecord(2, null);
            case "BOUNDS", "SOS" -> line.splitRecord(2, draft.columns);
            case "INDICATORS" -> line.splitRecord(4, null);
            case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX" -> line.splitRecord(1, draft.columns);
            case "GENCONS" -> line.cutComment(1, draft.columns);
            default ->
                throw line.error(
                        line.quotedLine() + " is in no section that takes data; start section names in column 1");
        }
    }

    private void readEntries() throws FormatException {
        int count = line.count();
        if (markers.read()) {
            column = null;
            return;
        }
        int first = line.omitsName() ? 0 : 1;
        DraftColumn current = first == 0 ? column : namedColumn();
        if (current == null || (count - first) % 2 != 0 || count - first > 4) {
            throw line.expected("a column and one or two pairs of row and number");
        }
        for (int field = first; field < count; field += 2) {
            DraftRow row = rows.declared(field);
            BigDecimal value = line.value(field + 1);
            if (row.endsWith(current)) {
                draft.messages.warnOnce(line.number(), current.name, REPEATED_ENTRY);
            } else {
                row.add(value, current);
            }
        }
    }

    private DraftColumn namedColumn() throws FormatException {
        DraftColumn named = column;
        if (named != null && line.names(0, named)) {
            return named;
        }
        named = line.find(0, draft.columns);
        if (named == null) {
            named = draft.addColumn(line.raw(0), line.number());
            named.integer = markers.enclosesIntegers();
        } else if (named.integer != markers.enclosesIntegers()) {
            throw line.error("column " + named + " occurs both between and outside the integer markers;"
                    + " move its entries together");
        } else {
            line.warnOnce(0, "resumes after other columns: its entries form one column (HiGHS and Cbc make two)");
        }
        markers.enclose(named);
        column = named;
        return named;
    }

    /** Reads {@code S1 [SOS] [name [priority]]}, or a member {@code [set] column weight}. */
    private void readSetRecord() throws FormatException {
        int count = line.count();
        if ((line.is(0, "S1") || line.is(0, "S2")) && (draft.sets.isEmpty() || !looksLikeMember())) {
            int field = count > 2 && line.is(1, "SOS") ? 2 : 1;
            draft.sets.add(new OrderedSet(field < count ? line.raw(field) : "", line.is(0, "S2"), line.number()));
            return;
        }
        if (draft.sets.isEmpty()) {
            throw line.error(line.quotedLine() + " is in no set; open one with S1 or S2 and its name");
        }
        if (line.find(count - 1, draft.columns) == null) {
            line.splitAtColon();
        }
        count = line.count();
        if (count > 3) {
            throw line.expected("a column and its weight");
        }
        OrderedSet set = draft.sets.get(draft.sets.size() - 1);
        if (count == 3 && !set.isNamed(line.raw(0))) {
            throw line.error(line.quoted(0) + " is not the open set; list each set's members after its S1 or S2 line");
        }
        DraftColumn member = MpsBounds.declaredColumn(line, count == 3 ? 1 : 0, draft);
        BigDecimal weight = count == 1 ? BigDecimal.valueOf(set.size() + 1L) : line.value(count - 1);
        set.add(member, weight, line.number(), draft.messages);
    }

    /** Columns and sets may be called S1 or S2 too. */
    private boolean looksLikeMember() throws FormatException {
        int count = line.count();
        if (count == 2) {
            return line.find(0, draft.columns) != null && line.isNumber(1);
        }
        return count == 3
                && draft.sets.get(draft.sets.size() - 1).isNamed(line.raw(0))
                && line.find(1, draft.columns) != null;
    }

    private void readIndicator() throws FormatException {
        DraftRow.Implication implication = switch (line.keyword(0)) {
            case "IF" -> DraftRow.Implication.IF;
            case "OI" -> DraftRow.Implication.ONLY_IF;
            case "FF" -> DraftRow.Implication.EXACTLY_IF;
            default -> null;
        };
        if (line.count() != 4 || implication == null) {
            throw line.error(line.quotedLine() + " is not an indicator; write IF, the row, the column and 0 or 1");
        }
        DraftRow row = rows.declared(1);
        if (row.type == 'N' || row.indicator != null) {
            throw line.error("row " + row + (row.type == 'N' ? " is an N row" : " has an indicator already")
                    + "; give each indicator a constraint of its own");
        }
        BigDecimal value = line.value(3);
        row.indicator = MpsBounds.declaredColumn(line, 2, draft);
        row.indicatorValue = value.signum() != 0;
        row.implication = implication;
        if (row.indicatorValue && value.compareTo(BigDecimal.ONE) != 0) {
            throw line.error(line.quoted(3) + " is no value for an indicator; write 0 or 1");
        }
    }

    /** Reads Gurobi's GENCONS: a kind and a name, and then the result and each operand on a line of its own. */
    private void readGateRecord() throws FormatException {
        String kind = line.keyword(0);
        String name = line.count() > 1 ? line.rawRest(1) : "";
        line.joinFrom(0);
        DraftColumn member = draft.gates.isEmpty() ? null : line.find(0, draft.columns);
        if (member == null && (kind.equals("AND") || kind.equals("OR"))) {
            draft.gates.add(new Gate(name, kind.equals("AND"), line.number()));
        } else if (member == null && (draft.gates.isEmpty() || !name.isEmpty())) {
            throw Gate.otherKind(line.raw(0), line.number(), draft.messages);
        } else {
            draft.gates.get(draft.gates.size() - 1).add(MpsBounds.declaredColumn(line, 0, draft));
        }
    }
}
