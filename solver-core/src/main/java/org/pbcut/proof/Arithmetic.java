package org.pbcut.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The step {@code pol}: a derivation in postfix notation. */
record Arithmetic(Derivation derivation) implements Step {
    @Override
    public void listPremises(Consumer<Line> target) {
        listPremises(derivation, target);
    }

    private static void listPremises(Derivation last, Consumer<Line> target) {
        Derivation current = last;
        while (current instanceof Link link) {
            if (link.operand instanceof Derivation summand) {
                listPremises(summand, target);
            }
            current = link.before;
        }
        target.accept(((Fact) current).line);
    }

    @Override
    public void write(ProofText text) {
        write(derivation, text.word("pol"));
        text.endRow();
    }

    private static void write(Derivation last, ProofText text) {
        if (last instanceof Fact fact) {
            text.number(fact.line.id);
            return;
        }
        List<Link> links = new ArrayList<>();
        Derivation first = last;
        while (first instanceof Link link) {
            links.add(link);
            first = link.before;
        }
        write(first, text);
        int next = links.size() - 1;
        while (next >= 0) {
            Link link = links.get(next);
            switch (link.rule) {
                case PLUS, AXIOM -> next = writeSum(links, next, text) + 1;
                case WEAKEN -> {
                    link.scope.writeLiteral(text, link.literal & ~1);
                    text.sign('w');
                }
                case TIMES -> writeNumber(link, text).sign('*');
                case DIVIDE -> writeNumber(link, text).sign('d');
                case ROUND -> writeNumber(link, text).sign('n');
                case SATURATE -> text.sign('s');
            }
            next--;
        }
    }

    private static ProofText writeNumber(Link link, ProofText text) {
        return link.operand instanceof BigInteger wide ? text.number(wide) : text.number(link.number);
    }

    /**
     * Writes a run of additions, and returns the index of the link after it. The checker merges two rows in the time of
     * their length, so they are added in pairs, then the pairs in pairs, and so on. It takes a run of axioms at once.
     */
    private static int writeSum(List<Link> links, int start, ProofText text) {
        int end = start;
        int summands = 0;
        for (; end >= 0 && isAddition(links.get(end)); end--) {
            if (links.get(end).operand instanceof Derivation summand) {
                write(summand, text);
                writeMultiplier(links.get(end), text);
                for (int pairs = Integer.numberOfTrailingZeros(++summands); pairs > 0; pairs--) {
                    text.sign('+');
                }
            }
        }
        for (int open = Integer.bitCount(summands); open > 0; open--) {
            text.sign('+');
        }
        for (int index = start; index > end; index--) {
            Link link = links.get(index);
            if (link.rule == Link.Rule.AXIOM) {
                link.scope.writeLiteral(text, link.literal);
                writeMultiplier(link, text);
                text.sign('+');
            }
        }
        return end;
    }

    private static boolean isAddition(Link link) {
        return link.rule == Link.Rule.PLUS || link.rule == Link.Rule.AXIOM;
    }

    private static void writeMultiplier(Link link, ProofText text) {
        if (link.number != 1) {
            text.number(link.number).sign('*');
        }
    }
}
