package org.pbcut.io.mps;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.DraftRow;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Messages;
import org.pbcut.io.text.NameTable;
import org.pbcut.rounded.RoundedNumber;

/** The rows of an MPS file, whose types, right-hand sides and ranges arrive in separate sections. */
final class MpsRows {
    /** The type given to user cuts, which the model's other rows imply. */
    private static final char CUT = 'C';

    final NameTable<DraftRow> table = new NameTable<>();

    private final MpsLines line;
    private final Draft draft;
    private final MpsSetName rightSideSet = new MpsSetName("RHS");
    private final MpsSetName rangeSet = new MpsSetName("RANGES");
    private @Nullable String objectiveName;
    private long objectiveNameLine;

    MpsRows(MpsLines line, Draft draft) {
        this.line = line;
        this.draft = draft;
        draft.keepsHugeSides = false;
    }

    DraftRow declared(int field) throws FormatException {
        DraftRow row = line.find(field, table);
        if (row == null) {
            throw line.error(
                    "row " + line.quoted(field) + " is not declared in ROWS; check its spelling and letter case");
        }
        return row;
    }

    void chooseObjective(String name) {
        objectiveName = name;
        objectiveNameLine = line.number();
    }

    void readDeclaration(boolean userCut) throws FormatException {
        if (line.count() == 6 && line.is(0, "N") && line.isNumber(2)) {
            throw line.error(line.quotedLine() + " is one of several objectives; keep one, or add them up with weights")
                    .asUnsupported();
        }
        if (line.count() != 2) {
            throw line.expected("a type (N, L, G or E) and a name");
        }
        String type = line.keyword(0);
        if (type.length() != 1 || !"NLGE".contains(type)) {
            throw line.error(line.quoted(0) + " is not a row type; use N, L, G or E");
        }
        DraftRow earlier = line.find(1, table);
        if (earlier != null) {
            throw line.error("row " + earlier + " is already declared on line " + earlier.line + "; rename one");
        }
        table.add(new DraftRow(line.raw(1), line.number())).type = userCut ? CUT : type.charAt(0);
    }

    /** Reads a record of RHS or RANGES. */
    void readSides(boolean ranges) throws FormatException {
        int count = line.count();
        if (count < 2 || count > 5) {
            throw line.expected("a set name and one or two pairs of row and number");
        }
        boolean named = count % 2 == 1;
        if (!named && line.find(0, table) == null && line.find(1, table) != null) {
            throw line.expected("a number after each row");
        }
        boolean counts = (ranges ? rangeSet : rightSideSet).accepts(line, named, 0);
        for (int field = named ? 1 : 0; field < count; field += 2) {
            DraftRow row = declared(field);
            BigDecimal value = line.limit(field + 1);
            if (!counts) {
                continue;
            }
            if ((ranges ? row.range : row.rightSide) != null) {
                line.warnOnce(field, "has a second right-hand side or range: the first is used (SCIP uses the last)");
            } else if (ranges) {
                row.range = value;
            } else {
                row.rightSide = value;
            }
        }
    }

    /** Hands the objective and the constraints to the draft. */
    void finish() throws FormatException {
        DraftRow objective = null;
        for (DraftRow row : table.inOrder()) {
            if (row.type == CUT) {
                draft.warn(row, Draft.USER_CUT);
            } else if (row.type != 'N') {
                setSides(row);
                draft.rows.add(row);
            } else if (objective == null && (objectiveName == null || objectiveName.equals(row.name))) {
                objective = row;
            } else if (objectiveName == null) {
                draft.warn(row, "is a further N row: it is dropped with its RHS, and the first is the objective");
            } else {
                draft.warn(row, "is an N row that OBJNAME does not name: it is dropped (HiGHS ignores OBJNAME)");
            }
        }
        if (objective != null) {
            setObjective(objective);
        } else if (objectiveName != null) {
            throw draft.messages.error(
                    objectiveNameLine,
                    "OBJNAME " + Messages.quoteRaw(objectiveName) + " is not an N row; check its spelling");
        }
    }

    private void setObjective(DraftRow row) throws FormatException {
        draft.objective = row;
        if (row.range != null) {
            draft.warn(row, "is the objective: its range is ignored");
        }
        if (row.rightSide != null && row.rightSide.signum() != 0) {
            draft.constant = finite(row, row.rightSide).negate();
            draft.warn(row, "is the objective and has an RHS: its negative is the constant (GLPK keeps the sign)");
        }
    }

    private void setSides(DraftRow row) throws FormatException {
        BigDecimal side = row.rightSide == null ? BigDecimal.ZERO : row.rightSide;
        int openDirection = row.type == 'L' ? 1 : -1;
        if (row.type != 'E' && side.signum() == openDirection && Decimals.isHuge(side)) {
            row.hugeLower = row.type == 'G' ? side : null;
            row.hugeUpper = row.type == 'L' ? side : null;
            if (row.range != null) {
                draft.warn(row, "has a range on an infinite right-hand side: the row has no limits");
            }
            return;
        }
        row.lower = row.type == 'L' ? null : finite(row, side);
        row.upper = row.type == 'G' ? null : finite(row, side);
        if (row.range != null) {
            BigDecimal width = row.range.abs();
            boolean open = Decimals.isHuge(width);
            if (row.type == 'L' || (row.type == 'E' && row.range.signum() < 0)) {
                row.lower = open ? null : RoundedNumber.sideAt(side, width.negate(), -1);
                row.hugeLower = open ? width.negate() : null;
            } else {
                row.upper = open ? null : RoundedNumber.sideAt(side, width, 1);
                row.hugeUpper = open ? width : null;
            }
        }
    }

    private BigDecimal finite(DraftRow row, BigDecimal side) throws FormatException {
        if (Decimals.isInfinite(side)) {
            throw draft.messages.error(
                    row.line, "the RHS of row " + row + " asks for an infinite value; check its sign and the row type");
        }
        return side;
    }
}
