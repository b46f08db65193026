package org.pbcut.io.lp;

import java.io.IOException;
import org.pbcut.io.draft.DraftColumn;
import org.pbcut.io.draft.Gate;
import org.pbcut.io.lp.LpLexer.Kind;
import org.pbcut.io.text.TextScanner;

/** Reads Gurobi's General Constraints, such as {@code name: r = AND ( a , b )}. */
record LpGates(TextScanner text, LpLexer token) {
    private static final String FORM = "a general constraint like 'r = AND ( a , b )', with these blanks";

    Gate read() throws IOException {
        long line = text.line();
        String name = token.takeRowName();
        if (takeMark("(")) {
            // Only functions have options, which stand in parentheses before the result.
            while (token.kind() != Kind.END_OF_FILE && !takeMark(")")) {
                token.next();
            }
        }
        DraftColumn result = token.takeColumn();
        if (!token.take(Kind.EQUALS)
                || token.kind() != Kind.NAME
                || token.name().indexOf('(') >= 0) {
            throw token.expected(FORM);
        }
        if (!token.isWord("and") && !token.isWord("or")) {
            throw Gate.otherKind(token.name(), line, text.messages);
        }
        Gate gate = new Gate(name, token.isWord("and"), line);
        gate.add(result);
        token.next();
        readOperands(gate);
        return gate;
    }

    private void readOperands(Gate gate) throws IOException {
        if (!takeMark("(")) {
            throw token.expected(FORM);
        }
        for (boolean first = true; !takeMark(")"); first = false) {
            if (!first && !takeMark(",")) {
                throw token.expected(FORM);
            }
            gate.add(token.takeColumn());
        }
    }

    /** Parentheses and commas may be parts of names, so they count only as whole words. */
    private boolean takeMark(String mark) throws IOException {
        return token.isWord(mark) && token.take(Kind.NAME);
    }
}
