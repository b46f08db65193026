package org.pbcut.io.lp;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.DraftColumn;
import org.pbcut.io.draft.DraftRow;
import org.pbcut.io.draft.OrderedSet;
import org.pbcut.io.lp.LpLexer.Kind;
import org.pbcut.io.lp.LpLexer.Section;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Messages;
import org.pbcut.io.text.RawText;
import org.pbcut.io.text.Source;
import org.pbcut.io.text.TextScanner;
import org.pbcut.model.Sense;

/** Reads CPLEX LP format, section by section. */
public final class LpReader {
    private final TextScanner text;
    private final Draft draft;
    private final LpLexer token;
    private final LpConstraints rows;
    private final List<DraftColumn> binaries = new ArrayList<>();

    private LpReader(TextScanner text, OddNames oddNames) {
        this.text = text;
        draft = new Draft(text.messages);
        token = new LpLexer(text, draft, oddNames);
        rows = new LpConstraints(text, token, draft);
    }

    /** Reads the text by CPLEX's rules for names and, if that fails, its source again with the {@link OddNames}. */
    public static Draft read(TextScanner text, Source source) throws IOException {
        try {
            return new LpReader(text, new OddNames()).read();
        } catch (FormatException strict) {
            if (strict.line() == Messages.NO_LINE || !source.canRestart()) {
                throw strict;
            }
            OddNames odd = oddNames(source, strict);
            TextScanner again = new TextScanner(source.start());
            again.messages.warnOnce(
                    Messages.NO_LINE, odd.first(), "is no name in CPLEX's rules: as it is declared, it is read as one");
            return new LpReader(again, odd).read();
        }
    }

    private static OddNames oddNames(Source source, FormatException strict) throws IOException {
        OddNames odd;
        try {
            odd = OddNames.declaredIn(new TextScanner(source.start()));
        } catch (FormatException damaged) {
            throw strict;
        }
        if (odd.isEmpty() || !source.canRestart()) {
            throw strict;
        }
        return odd;
    }

    private Draft read() throws IOException {
        token.next();
        if (token.kind() != Kind.SECTION || token.section() == Section.END) {
            throw token.expected("Minimize or Maximize");
        }
        while (token.section() != Section.END) {
            readSection();
            if (token.kind() == Kind.END_OF_FILE) {
                throw text.error("the file ends without End, so it may be truncated; if it is whole, add that line");
            }
        }
        token.next();
        if (token.kind() != Kind.END_OF_FILE) {
            throw text.error(text.describeNext() + " follows End; remove it, or move End to the last line");
        }
        binaries.forEach(DraftColumn::narrowToZeroOne);
        token.constant.turnBack(draft);
        draft.declareIndicators();
        draft.mergeRepeats(true, "is repeated in a sum: its coefficients are added (Cbc and GLPK refuse)");
        return draft;
    }

    private void readSection() throws IOException {
        Section section = token.section();
        if (section == Section.UNSUPPORTED) {
            throw text.error(text.describeNext() + " opens a section of non-linear parts; write them as linear rows")
                    .asUnsupported();
        }
        token.next();
        if (section == Section.MINIMIZE || section == Section.MAXIMIZE) {
            draft.sense = section == Section.MINIMIZE ? Sense.MINIMIZE : Sense.MAXIMIZE;
            rows.readObjective();
        }
        int setsBefore = draft.sets.size();
        while (token.kind() != Kind.SECTION && token.kind() != Kind.END_OF_FILE) {
            switch (section) {
                case CONSTRAINTS -> draft.rows.add(rows.readConstraint());
                case USER_CUTS -> {
                    DraftRow cut = rows.readConstraint();
                    draft.warn(cut, Draft.USER_CUT);
                }
                case BOUNDS -> readBound();
                case GENERALS -> takeListedColumn().integer = true;
                case BINARIES -> {
                    DraftColumn column = takeListedColumn();
                    column.integer = true;
                    binaries.add(column);
                }
                case SOS -> readSetItem(draft.sets.size() > setsBefore);
                case GENERAL_CONSTRAINTS -> draft.gates.add(new LpGates(text, token).read());
                case SEMI_CONTINUOUS -> takeListedColumn().semiContinuous = true;
                default -> throw token.expected("a section");
            }
        }
    }

    /** Commas and semicolons may be part of a name, so a list typed with them would declare new variables. */
    private DraftColumn takeListedColumn() throws IOException {
        if (token.kind() == Kind.NUMBER) {
            throw text.error(text.describeNext() + " is a number, not a name; rename variables that consist of digits");
        }
        String name = token.kind() == Kind.NAME ? token.name() : "";
        int mark = name.indexOf(',') >= 0 ? name.indexOf(',') : name.indexOf(';');
        if (mark >= 0
                && text.find(name.length(), draft.columns) == null
                && (mark == 0 || text.find(mark, draft.columns) != null)) {
            throw text.error(
                    Messages.quoteRaw(name) + " is no variable of the model; separate names by blanks, without a "
                            + (name.charAt(mark) == ',' ? "comma" : "semicolon"));
        }
        return token.takeColumn();
    }

    private void readBound() throws IOException {
        long line = text.line();
        int known = draft.columns.inOrder().size();
        DraftColumn column;
        if (token.kind() == Kind.NAME) {
            if (token.isOdd()
                    && text.find(token.name().length(), draft.columns) == null
                    && !RawText.isDigit(text.peek(0))
                    && token.name().indexOf('[') < 0) {
                throw token.expected("one variable in a bound (rows belong under Subject To)");
            }
            column = token.takeColumn();
            if (token.kind() == Kind.NAME && token.isWord("free")) {
                token.next();
                setBound(column, Kind.AT_LEAST, Decimals.INFINITY.negate());
                setBound(column, Kind.AT_MOST, Decimals.INFINITY);
            } else {
                setBound(column, takeOperator(), rows.readValue("a number as the bound"));
            }
        } else {
            BigDecimal value = rows.readValue("a bound like '0 <= x <= 1'");
            Kind operator = takeOperator();
            column = token.takeColumn();
            setBound(column, LpConstraints.mirrored(operator), value);
            if (rows.isOperator()) {
                if (takeOperator() != operator || operator == Kind.EQUALS) {
                    throw text.error("the bounds of " + column + " mix operators; write them like '0 <= x <= 1'");
                }
                setBound(column, operator, rows.readValue("a number as the bound"));
            }
        }
        column.line = line;
        if (column.index >= known) {
            draft.messages.warnOnce(
                    line, column.name, "is new in Bounds: it is added as a variable; check its spelling");
        }
    }

    private Kind takeOperator() throws IOException {
        Kind operator = token.kind();
        if (!rows.isOperator()) {
            throw token.expected("<=, >=, = or free in a bound (rows belong under Subject To)");
        }
        token.next();
        return operator;
    }

    private void setBound(DraftColumn column, Kind operator, BigDecimal value) throws FormatException {
        if (operator != Kind.AT_LEAST) {
            column.upper = bound(column, value, 1);
        }
        if (operator != Kind.AT_MOST) {
            column.lower = bound(column, value, -1);
        }
    }

    private @Nullable BigDecimal bound(DraftColumn column, BigDecimal value, int openDirection) throws FormatException {
        if (!Decimals.isHuge(value)) {
            return value;
        }
        if (value.signum() != openDirection) {
            throw text.error("a bound of " + column + " asks for an infinite value; check the sign and the operator");
        }
        return null;
    }

    /** Reads {@code [name:] S1::}, which opens a set, or a member {@code x:weight}. */
    private void readSetItem(boolean inSet) throws IOException {
        long line = text.line();
        String first = takeLabel();
        if (token.kind() == Kind.LABEL) {
            openSet(first, takeLabel(), line);
        } else if (token.kind() == Kind.COLON || !inSet) {
            openSet("", first, line);
        } else {
            BigDecimal weight = rows.readValue("a number as the weight");
            draft.sets.get(draft.sets.size() - 1).add(draft.columnNamed(first, line), weight, line, draft.messages);
        }
    }

    private String takeLabel() throws IOException {
        if (token.kind() != Kind.LABEL) {
            throw token.expected("a set like 'name: S1:: x:1 y:2'");
        }
        String label = token.name();
        token.next();
        return label;
    }

    private void openSet(String name, String type, long line) throws IOException {
        String upperType = type.toUpperCase(Locale.ROOT);
        if (token.kind() != Kind.COLON || !(upperType.equals("S1") || upperType.equals("S2"))) {
            throw text.error(Messages.quoteRaw(type) + " opens no set; write it like 'name: S1:: x:1 y:2'");
        }
        token.next();
        draft.sets.add(new OrderedSet(name, upperType.equals("S2"), line));
    }
}
