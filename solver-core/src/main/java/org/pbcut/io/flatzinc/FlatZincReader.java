package org.pbcut.io.flatzinc;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.pbcut.io.draft.Draft;
import org.pbcut.io.draft.DraftColumn;
import org.pbcut.io.flatzinc.FlatZincFile.Output;
import org.pbcut.io.flatzinc.FlatZincFile.ValueType;
import org.pbcut.io.text.CountingInput;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Messages;
import org.pbcut.io.text.Source;
import org.pbcut.io.text.TextScanner;
import org.pbcut.model.Sense;

/** Reads the items of a file: declarations, constraints, and last of all the goal. */
public final class FlatZincReader {
    private final TermParser in;
    private final Draft draft;
    private final ConstraintRows rows;
    private final List<Output> outputs = new ArrayList<>();
    private final Map<Integer, BigDecimal> start = new HashMap<>();

    private FlatZincReader(TextScanner text) {
        in = new TermParser(text);
        draft = new Draft(text.messages);
        rows = new ConstraintRows(draft, text);
    }

    public static FlatZincFile read(Source source) throws IOException {
        return new FlatZincReader(new TextScanner(source.start())).read();
    }

    private FlatZincFile read() throws IOException {
        while (!in.take("solve")) {
            CountingInput.stopIfInterrupted();
            if (in.take("predicate")) {
                while (in.next() != ';' && in.next() != TextScanner.END) {
                    in.text.take(1);
                }
            } else if (in.take("constraint")) {
                if (!(in.term() instanceof Argument.Call constraint)) {
                    throw in.text.error("a constraint is a call, such as int_le(x, 1)");
                }
                rows.add(constraint);
                in.annotations();
            } else {
                readDeclaration();
            }
            in.expect(";");
        }
        return readGoal();
    }

    private void readDeclaration() throws IOException {
        boolean array = in.take("array");
        if (array) {
            in.term();
            in.expect("of");
        }
        boolean variable = in.take("var");
        if (in.take("set")) {
            if (variable) {
                throw in.text
                        .error("set variables are not solved; add 'include \"nosets.mzn\";' to the model")
                        .asUnsupported();
            }
            in.expect("of");
        }
        Argument domain = in.term();
        ValueType type = typeOf(domain);
        in.expect(":");
        String name = in.word();
        List<Argument> annotations = in.annotations();
        Argument value;
        if (variable && !array) {
            value = new Argument.Column(addColumn(name, type, domain));
            if (in.take("=")) {
                rows.add(new Argument.Call("float_eq", List.of(value, in.term())));
            }
        } else {
            in.expect("=");
            value = in.term();
        }
        in.declare(name, value);
        for (Argument annotation : annotations) {
            if (annotation instanceof Argument.Call call && call.name().matches("output_(var|array)")) {
                addOutput(name, type, value, call.arguments());
            }
        }
    }

    private ValueType typeOf(Argument domain) throws FormatException {
        if (domain instanceof Argument.Range range) {
            return range.integer() ? ValueType.INT : ValueType.FLOAT;
        }
        if (domain instanceof Argument.Items) {
            return ValueType.INT;
        }
        String word = domain instanceof Argument.Call call ? call.name() : "";
        return switch (word) {
            case "bool" -> ValueType.BOOL;
            case "int" -> ValueType.INT;
            case "float" -> ValueType.FLOAT;
            default ->
                throw in.text.error("expected a declaration, a constraint or 'solve', but found "
                        + (word.isEmpty() ? "a value" : Messages.quoteRaw(word)));
        };
    }

    private DraftColumn addColumn(String name, ValueType type, Argument domain) throws FormatException {
        DraftColumn column = draft.columnNamed(name, in.text.line());
        column.integer = type != ValueType.FLOAT;
        column.lower = type == ValueType.BOOL ? BigDecimal.ZERO : null;
        column.upper = type == ValueType.BOOL ? BigDecimal.ONE : null;
        if (domain instanceof Argument.Range range) {
            column.lower = Decimals.unlessHuge(range.first(), -1);
            column.upper = Decimals.unlessHuge(range.last(), 1);
        } else if (domain instanceof Argument.Items members) {
            SortedSet<BigDecimal> values = new TreeSet<>();
            for (Argument member : members.items()) {
                if (!(member instanceof Argument.Constant constant) || !Decimals.isInteger(constant.value())) {
                    throw in.text.error("the set of values of " + column + " has a member that is no integer");
                }
                values.add(constant.value());
            }
            rows.restrict(column, values);
        }
        return column;
    }

    private void addOutput(String name, ValueType type, Argument value, List<Argument> arguments)
            throws FormatException {
        List<String> indexSets = new ArrayList<>();
        for (Argument set : arguments.isEmpty() ? arguments : itemsOf(arguments.get(0))) {
            indexSets.add(
                    set instanceof Argument.Range range
                            ? Decimals.plain(range.first()) + ".." + Decimals.plain(range.last())
                            : "1..0");
        }
        List<Argument> values = itemsOf(value);
        if (!values.stream().allMatch(item -> item instanceof Argument.Constant || item instanceof Argument.Column)) {
            throw in.text.error(Messages.quoteRaw(name) + " is to be shown, but holds more than numbers and variables");
        }
        outputs.add(new Output(name, type, values, indexSets));
    }

    private static List<Argument> itemsOf(Argument term) {
        return term instanceof Argument.Items array ? array.items() : List.of(term);
    }

    private FlatZincFile readGoal() throws IOException {
        rows.dropCopies();
        collectStarts(in.annotations());
        DraftColumn goal = null;
        if (!in.take("satisfy")) {
            draft.statesObjective = true;
            if (in.take("maximize")) {
                draft.sense = Sense.MAXIMIZE;
            } else if (!in.take("minimize")) {
                throw in.text.expected("satisfy, minimize or maximize");
            }
            Argument objective = in.term();
            if (objective instanceof Argument.Column variable) {
                goal = rows.original(variable.column());
                rows.optimize(goal);
            } else if (objective instanceof Argument.Constant constant) {
                draft.constant = constant.value();
            } else {
                throw in.text.error("the objective is neither a declared variable nor a number");
            }
        }
        in.expect(";");
        if (in.next() != TextScanner.END) {
            throw in.text.expected("nothing after the goal");
        }
        return new FlatZincFile(draft, start, outputs, rows::original, goal);
    }

    /**
     * A start may stand inside other annotations, such as {@code seq_search}. How to search is left to the solver. Names
     * let terms nest to any depth and share their parts, so each is visited once, and without recursion.
     */
    private void collectStarts(List<Argument> annotations) {
        Set<Argument> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Argument> pending = new ArrayDeque<>(annotations);
        while (!pending.isEmpty()) {
            if (pending.pop() instanceof Argument.Call call) {
                List<Argument> arguments = call.arguments();
                if (call.name().equals("warm_start") && arguments.size() == 2) {
                    addStart(itemsOf(arguments.get(0)), itemsOf(arguments.get(1)));
                } else if (arguments.size() == 1 && seen.add(arguments.get(0))) {
                    List<Argument> inner = itemsOf(arguments.get(0));
                    for (int i = inner.size() - 1; i >= 0; i--) {
                        pending.push(inner.get(i));
                    }
                }
            }
        }
    }

    private void addStart(List<Argument> variables, List<Argument> values) {
        for (int i = 0; i < Math.min(variables.size(), values.size()); i++) {
            if (variables.get(i) instanceof Argument.Column variable
                    && values.get(i) instanceof Argument.Constant value) {
                start.put(rows.original(variable.column()).index, value.value());
            }
        }
    }
}
