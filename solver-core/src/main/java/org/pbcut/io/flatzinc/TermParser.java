package org.pbcut.io.flatzinc;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Messages;
import org.pbcut.io.text.RawText;
import org.pbcut.io.text.TextScanner;

/** Reads words, marks and terms, and knows the declared names. */
final class TermParser {
    private static final boolean[] WORD = TextScanner.wordClass("_");
    private static final int DEEPEST = 100;

    final TextScanner text;

    private final Map<String, Argument> declared = new HashMap<>(Map.of(
            "true", new Argument.Constant(BigDecimal.ONE),
            "false", new Argument.Constant(BigDecimal.ZERO)));
    private boolean sawFloat;

    TermParser(TextScanner text) {
        this.text = text;
    }

    void declare(String name, Argument value) throws FormatException {
        if (declared.putIfAbsent(name, value) != null) {
            throw text.error(Messages.quoteRaw(name) + " is declared twice");
        }
    }

    /** Skips to the next token and returns its first byte. */
    int next() throws IOException {
        while (text.skipSpace() == '%') {
            text.skipComment();
        }
        return text.peek(0);
    }

    /** Consumes a mark or a whole word, if it lies ahead. */
    boolean take(String token) throws IOException {
        next();
        boolean found = text.lookingAt(0, token)
                && text.raw(0, token.length()).equals(token)
                && (!WORD[token.charAt(0)] || text.span(0, WORD) == token.length());
        if (found) {
            text.take(token.length());
        }
        return found;
    }

    void expect(String token) throws IOException {
        if (!take(token)) {
            throw text.expected("'" + token + "'");
        }
    }

    String word() throws IOException {
        next();
        int length = text.span(0, WORD);
        if (length == 0) {
            throw text.expected("a name or a value");
        }
        return text.takeRaw(length);
    }

    /** Consumes the {@code :: annotation} parts that lie ahead. */
    List<Argument> annotations() throws IOException {
        List<Argument> annotations = new ArrayList<>();
        while (take("::")) {
            annotations.add(term());
        }
        return annotations;
    }

    Argument term() throws IOException {
        return term(0);
    }

    private Argument term(int depth) throws IOException {
        if (depth > DEEPEST) {
            throw text.error("brackets nest deeper than the limit of " + DEEPEST);
        }
        int c = next();
        if (c == '[' || c == '{') {
            text.take(1);
            return new Argument.Items(list(c == '[' ? "]" : "}", depth));
        }
        if (c == '"') {
            skipString();
            return new Argument.Call("", List.of());
        }
        if (c == '-' || c == '+' || RawText.isDigit(c)) {
            sawFloat = false;
            BigDecimal first = number();
            return take("..") ? new Argument.Range(first, number(), !sawFloat) : new Argument.Constant(finite(first));
        }
        String name = word();
        if (take("(")) {
            return new Argument.Call(name, list(")", depth));
        }
        Argument value = declared.get(name);
        return value != null ? value : new Argument.Call(name, List.of());
    }

    private List<Argument> list(String end, int depth) throws IOException {
        List<Argument> items = new ArrayList<>();
        while (!take(end)) {
            if (!items.isEmpty() && !take(",")) {
                throw text.expected("',' or '" + end + "'");
            }
            items.add(term(depth + 1));
        }
        return items;
    }

    private void skipString() throws IOException {
        text.take(1);
        boolean escaped = false;
        for (int c = text.peek(0); c != '"' || escaped; c = text.peek(0)) {
            if (c == '\n' || c == TextScanner.END) {
                throw text.expected("the '\"' that ends the string");
            }
            escaped = c == '\\' && !escaped;
            text.take(1);
        }
        text.take(1);
    }

    private BigDecimal finite(BigDecimal number) throws FormatException {
        if (Decimals.isInfinite(number)) {
            throw text.error("a coefficient or side is infinite; only a bound may be");
        }
        return number;
    }

    /** A point belongs to the number unless it starts the {@code ..} of a range. */
    private BigDecimal number() throws IOException {
        boolean negative = !take("+") && take("-");
        BigDecimal number = Decimals.INFINITY;
        if (!take("infinity")) {
            int length = text.span(0, WORD);
            if (text.peek(length) == '.' && text.peek(length + 1) != '.') {
                length = text.span(length + 1, WORD);
            }
            if (length > 0 && "eE".indexOf(text.peek(length - 1)) >= 0) {
                length = text.span(length + 1, WORD);
            }
            if (length == 0) {
                throw text.expected("a number");
            }
            for (int i = 0; i < length; i++) {
                sawFloat |= !RawText.isDigit(text.peek(i));
            }
            number = text.takeNumber(length);
        }
        return negative ? text.decimals.negated(number) : number;
    }
}
